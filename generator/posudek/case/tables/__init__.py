"""Tables: read as text, filtered and extended as the case says, and converted by field."""
