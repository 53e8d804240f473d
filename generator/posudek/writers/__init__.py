"""Each writer turns a document into the bytes of one format. None knows a method."""
