"""A calculation kept line by line, so that its table, its sheet and its trace cannot differ."""
