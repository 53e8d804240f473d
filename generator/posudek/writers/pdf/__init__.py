"""report.pdf. A helper process imports `layout`, so this file must not bring the analyses in."""
