"""From a folder to a validated case: YAML with line numbers, tables and formulas."""
