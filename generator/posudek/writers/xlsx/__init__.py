"""The report's tables as a workbook: real numbers, and live formulas for a reviewer."""

from datetime import datetime, time
from io import BytesIO

import xlsxwriter

from posudek.report.composing import Document
from posudek.writers.xlsx.printed import write_printed_tables
from posudek.writers.xlsx.sheets import Book


def write_xlsx(document: Document) -> bytes:
    report, data = document.case.report, BytesIO()
    title = document.say.format.text(report.title)
    with xlsxwriter.Workbook(data, {"in_memory": True}) as file:
        created = datetime.combine(report.date, time()) if report.date else datetime(2000, 1, 1)
        file.set_properties({"title": title, "created": created})
        book = Book(file, title, document.say)
        document.write_live_sheets(book)
        write_printed_tables(book, document.blocks)
    return data.getvalue()
