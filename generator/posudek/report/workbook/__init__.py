"""The report's tables as a workbook: real numbers, and live formulas for a reviewer."""

from datetime import datetime, time
from io import BytesIO

import xlsxwriter

from posudek.report.assets import Page
from posudek.report.results import Results
from posudek.report.workbook.live import write_live_sheets
from posudek.report.workbook.printed import write_printed_tables
from posudek.report.workbook.sheets import Book


def render_workbook(results: Results, page: Page) -> bytes:
    report, data = results.case.report, BytesIO()
    title = results.words.filters["text"](report.title)
    with xlsxwriter.Workbook(data, {"in_memory": True}) as file:
        created = datetime.combine(report.date, time()) if report.date else datetime(2000, 1, 1)
        file.set_properties({"title": title, "created": created})
        book = Book(file, title, page.words)
        write_live_sheets(book, results, page)
        write_printed_tables(book, page)
    return data.getvalue()
