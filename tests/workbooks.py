"""Builds a case's workbook, and has LibreOffice calculate one."""

import shutil
import subprocess

import openpyxl
import pytest

import posudek

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


def workbook(case, folder):
    return posudek.build(case, folder, "xlsx", "en").files["report.xlsx"]


def recalculated(path, edit=lambda book: None):
    """Saving through openpyxl drops our own values, so LibreOffice has to compute them."""
    edit(book := openpyxl.load_workbook(path))
    book.save(bare := path.with_name("bare.xlsx"))
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "done", bare]
    subprocess.run(command, cwd=path.parent, check=True, capture_output=True)
    return openpyxl.load_workbook(path.parent / "done" / "bare.xlsx", data_only=True)


def formulas(path):
    book = openpyxl.load_workbook(path)
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return [(cell.parent.title, cell.coordinate) for cell in cells if cell.data_type == "f"]


def assert_recalculates(path):
    ours, theirs = openpyxl.load_workbook(path, data_only=True), recalculated(path)
    cells = formulas(path)
    assert len(cells) > 10
    expected = {(sheet, at): ours[sheet][at].value for sheet, at in cells}
    assert {(s, at): theirs[s][at].value for s, at in cells} == pytest.approx(expected, abs=1e-6)
