"""From results to a document: number formats, words, numbering, HTML and PDF."""
