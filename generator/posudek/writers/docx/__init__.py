"""report.docx: the document for Word, with styles, fields and equations that stay editable."""

from posudek.report.composing import Document
from posudek.writers.docx.package import Package
from posudek.writers.docx.pages import Pages
from posudek.writers.docx.paging import with_page_numbers


def write_docx(document: Document) -> bytes:
    package = Package(document)
    pages = Pages(document, package)
    body = with_page_numbers(pages.body())
    return package.packed(body, pages.header(), pages.footer())
