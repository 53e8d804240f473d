"""What surrounds a build: skipping, writing safely, many cases at once, and watching."""
