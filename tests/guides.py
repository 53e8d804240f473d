"""Follows a guide as its reader would. Run as a program, it draws the guides' pictures anew.

A comment before a block or a table says what the reader does with it:

    <!-- file: PATH -->          saves the block as that file
    <!-- blocks: PATH -->        replaces the blocks of those keys, or adds them
    <!-- sheet: PATH -->         replaces the rows under the workbook's heads
    <!-- new workbook: PATH -->  saves the table as a workbook
"""

import os
import re
import shlex
import subprocess
import tempfile
from contextlib import chdir
from datetime import datetime
from pathlib import Path

import openpyxl
from PIL import Image, ImageOps

from helpers import CHROMIUM, ROOT, replace_in, run
from posudek.building.options import Options
from posudek.building.preview import serving
from posudek.building.watch import Watcher
from posudek.case.messages import speaking

DOCS = ROOT / "docs"
GUIDES = sorted(
    page for page in DOCS.glob("*/*.md") if re.search("^posudek new", page.read_text("utf-8"), re.M)
)
_STEP = re.compile(
    r"```sh\n(?P<commands>.*?)```|<!-- (?P<action>[a-z ]+): (?P<path>\S+) -->\n"
    r"(?:```\w+\n(?P<block>.*?)```|(?P<table>(?:\|[^\n]*\n)+))",
    re.DOTALL,
)
# For each picture: its guide, the case's folder, and the pages to show.
PICTURES = {
    "flat": ("byt", "byt", (1, 2, 5)),
    "bank": ("zastava", "zastava", (1, 2, 4)),
    "inheritance": ("dedictvi", "dedictvi", (1, 2, 8)),
    "tenement": ("cinzovni-dum", "dum", (2, 4, 5)),
    "market": ("velky-trh", "trh", (2, 4, 6)),
    "archiving": ("archivace", "byt-2027", (2, 6, 7)),
}


def follow(guide):
    """In the current folder. Raises AssertionError if a command fails."""
    for step in _STEP.finditer(guide.read_text("utf-8")):
        if step["commands"]:
            for command in step["commands"].splitlines():
                _, *words = (w for w in shlex.split(command) if w not in ("--watch", "--open"))
                result = run(*words)
                assert result.exit_code == (words[0] == "diff"), f"{command}\n{result.output}"
        elif step["table"]:
            _fill(Path(step["path"]), step["table"], is_new=step["action"] == "new workbook")
        elif step["action"] == "blocks":
            _replace_blocks(Path(step["path"]), step["block"])
        else:
            Path(step["path"]).parent.mkdir(exist_ok=True)
            Path(step["path"]).write_text(step["block"], "utf-8")


def _fill(path, table, is_new):
    heads, _, *rows = ([c.strip() for c in line.split("|")[1:-1]] for line in table.splitlines())
    book = openpyxl.Workbook() if is_new else openpyxl.load_workbook(path)
    sheet = book.active
    assert is_new or [cell.value for cell in sheet[1]] == heads
    sheet.delete_rows(2, sheet.max_row)
    for line, cells in enumerate([heads, *rows], start=1):
        for column, text in enumerate(cells, start=1):
            _type_in(sheet.cell(line, column), text)
    book.save(path)


def _type_in(cell, text):
    """As a Czech Excel takes it."""
    if re.fullmatch(r"\d[\d ]*", text):
        cell.value = int(text.replace(" ", ""))
    elif re.fullmatch(r"\d+ %", text):
        cell.value, cell.number_format = int(text[:-2]) / 100, "0%"
    elif re.fullmatch(r"\d+\. \d+\. \d{4}", text):
        cell.value = datetime.strptime(text, "%d. %m. %Y")
    else:
        cell.value = text or None


def _replace_blocks(path, blocks):
    text = path.read_text("utf-8")
    position = len(text)
    # A block that the file lacks goes before the one that follows it in the guide.
    for new in reversed(list(re.finditer(r"^( *)(\w+):.*\n(?:\1 +.*\n)*", blocks, re.M))):
        indent, key = new.groups()
        old = re.search(rf"^{indent}(?:# )?{key}:.*\n(?:{indent}(?: |#  ).*\n)*", text, re.M)
        position, end = old.span() if old else (position, position)
        text = text[:position] + new[0] + text[end:]
    path.write_text(text, "utf-8")


def _draw_pages(pages, target):
    pictures = []
    for pdf, page in pages:
        number = str(page)
        command = ["pdftoppm", "-r", "62", "-png", "-f", number, "-l", number, "-singlefile"]
        subprocess.run([*command, pdf, "page"], check=True)
        framed = ImageOps.expand(Image.open("page.png").convert("RGB"), 1, "#aab2b9")
        pictures.append(ImageOps.expand(framed, 6, "white"))
    row = Image.new("RGB", (sum(each.width for each in pictures), pictures[0].height))
    for position, picture in enumerate(pictures):
        row.paste(picture, (position * picture.width, 0))
    row.quantize(64).save(target, optimize=True)


def _draw_preview(language):
    from playwright.sync_api import sync_playwright

    watcher = Watcher(Path("byt"), Options(Path("output"), frozenset({"html"})))
    with speaking(language), serving(watcher.preview) as address, sync_playwright() as playwright:
        for old, new in (
            ("per: area", "per: area"),
            ("asking_factor: 0,95", "asking_faktor: 0,95"),
        ):
            replace_in(Path("byt/case.yaml"), old, new)
            list(watcher.poll()), list(watcher.poll())
        replace_in(Path("byt/case.yaml"), new, old)
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 960, "height": 460})
        page.goto(address)
        page.locator("#preview-errors").wait_for()
        page.evaluate("document.querySelector('.summary').scrollIntoView(); scrollBy(0, -110)")
        page.screenshot(path=DOCS / "pictures" / f"preview-{language}.png")


if __name__ == "__main__":
    os.environ["POSUDEK_LANG"] = "cs"
    with tempfile.TemporaryDirectory() as work:
        for name, (guide, folder, pages) in PICTURES.items():
            (Path(work) / name).mkdir()
            with chdir(Path(work) / name):
                follow(DOCS / "cs" / f"{guide}.md")
                pdf = Path("output", folder, "report.pdf")
                _draw_pages([(pdf, page) for page in pages], DOCS / "pictures" / f"{name}.png")
                if name == "flat":
                    _draw_preview("cs"), _draw_preview("en")
        with chdir(work):
            front = (("inheritance", 1), ("bank", 1), ("tenement", 5), ("market", 4))
            pdfs = [(f"{name}/output/{PICTURES[name][1]}/report.pdf", page) for name, page in front]
            _draw_pages(pdfs, DOCS / "pictures" / "pages.png")
