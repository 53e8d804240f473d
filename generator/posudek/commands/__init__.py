"""The command line, terminal output, and the commands that build no report."""
