"""Builders of small cases, and readers of what they give."""

import html
import re
import shutil
from io import BytesIO
from pathlib import Path
from textwrap import dedent

import numpy as np
import pandas as pd
import pytest
from PIL import Image
from typer.testing import CliRunner

import posudek
from posudek.commands.cli import app
from posudek.report.composing import compose
from posudek.report.tracing.explaining import recorded_steps
from posudek.writers.html import write_html
from posudek.writers.html.blocks import Blocks
from posudek.writers.pdf.layout import start_layout
from posudek.writers.review import write_review

ROOT = Path(__file__).parents[1]
CASES = ROOT / "cases"
FAULTS = ROOT / "tests" / "fixtures" / "faults"
EXAMPLES = sorted(path.parent.name for path in CASES.glob("*/case.yaml"))
# The quick tier runs a test of every example on one short example alone.
EACH_EXAMPLE = [
    pytest.param(name, marks=() if name == "tenement" else pytest.mark.slow) for name in EXAMPLES
]
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
LEAKS = re.compile(
    r"\b(nan|NaN|inf|None|Undefined)\b|\{\{|\}\}|\{%|<ref |[\ue000\ue001]|−0(?![\d,.])"
)


def write_case(folder, yaml, **files):
    """`flats_csv=...` writes flats.csv, and `text__a_md=...` writes text/a.md."""
    folder.mkdir(parents=True, exist_ok=True)
    yaml = dedent(yaml).lstrip("\n")
    if "report:" not in yaml:
        yaml += "\nreport: {title: Test}\n"
    (folder / "case.yaml").write_text(yaml, "utf-8")
    for key, content in files.items():
        path = folder / ".".join(key.replace("__", "/").rsplit("_", 1))
        path.parent.mkdir(exist_ok=True)
        if isinstance(content, pd.DataFrame):
            content = content.to_csv(index=False, lineterminator="\n")
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return folder


def market(n=80, seed=1):
    """Flats whose price is 300,000 + 30,000 per m² + 150,000 for a lift, and normal noise."""
    random = np.random.default_rng(seed)
    area, lift = random.integers(40, 120, n), random.integers(0, 2, n)
    return pd.DataFrame(
        {
            "id": range(1, n + 1),
            "area": area,
            "floor": random.integers(1, 9, n),
            "lift": np.where(lift, "ano", "ne"),
            "district": random.choice(["Povel", "Lazce", "Chválkovice"], n, p=[0.5, 0.3, 0.2]),
            "price": (3e5 + 3e4 * area + 1.5e5 * lift + random.normal(0, 2e5, n)).round(),
        }
    )


def regression_case(folder, keys="predictors: {area: number}", data=None, top="", **files):
    """A case with one regression, `model`, whose further keys start on line 6."""
    lines = "".join(f"    {line}\n" for line in dedent(keys).strip().splitlines())
    yaml = "analyses:\n  model:\n    method: regression\n    data: flats.csv\n    target: price\n"
    data = market() if data is None else data
    return write_case(folder, yaml + lines + dedent(top), flats_csv=data, **files)


def analysis_case(folder, method, keys, top="", **files):
    """A case with one analysis, `a`, whose keys start on line 4."""
    lines = "".join(f"    {line}\n" for line in dedent(keys).strip().splitlines())
    return write_case(
        folder, f"analyses:\n  a:\n    method: {method}\n{lines}{dedent(top)}", **files
    )


def edited(case, folder, *changes, file="case.yaml"):
    """The results of an example with pairs of texts replaced in one of its files."""
    path = shutil.copytree(case, folder / "edited", dirs_exist_ok=True) / file
    for old, new in changes:
        replace_in(path, old, new)
    return posudek.compute(path.parent)


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def replace_in(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def survey_case(folder):
    """A quick case with each kind of file. Its mean price is 50,000 per m²."""
    yaml = """
        report: {title: Průzkum, client: Obec, date: 2024-03-01}
        subject: {address: Kruh 1, photographs: photos/a.jpg}
        analyses:
          a: {method: market, data: t.csv}
    """
    return write_case(
        folder,
        yaml,
        t_csv="id;area;price\r\n1;50;2 000 000 Kč\r\n2;60;3000000\r\n3;70;4200000\r\n".encode(
            "cp1250"
        ),
        photos__a_jpg=picture(),
        photos__b_jpg=picture((20, 20)),
        **{
            "text__introduction.cs_md": "Úvod.",
            "text__introduction.en_md": "![B](../photos/b.jpg)",
        },
    )


def result_of(folder):
    return posudek.compute(folder).analyses["a"]


def picture(size=(40, 30), **options):
    Image.new("RGB", size, "teal").save(data := BytesIO(), "JPEG", **options)
    return data.getvalue()


def problems(folder):
    """The problems of a case, as `file:line: message`."""
    with pytest.raises(posudek.InputError) as caught:
        posudek.check(folder)
    return [f"{p.place.file}:{p.place.line}: {p.message}" for p in caught.value.problems]


def codes(results):
    return [finding.code for finding in results.findings]


def finding(results, code):
    return next(finding for finding in results.findings if finding.code == code)


class NoGraphics:
    def figure(self, figure):
        return html.escape(figure[:])

    def image(self, node):
        return ""

    math = chart = image


def markup_of(blocks, words):
    return Blocks(words, NoGraphics()).html(blocks)


def body_of(results):
    """The report's HTML without its graphics."""
    document = compose(results)
    return markup_of(document.blocks, document.say)


def html_of(results):
    return write_html(compose(results)).decode()


def pdf_of(markup, **pictures):
    """A PDF/A of any HTML, in which `asset:NAME` is one of the JPEG pictures."""
    named = {f"asset:{name}": (data, "image/jpeg") for name, data in pictures.items()}
    return start_layout(markup, named)({}, {})


def text_of(results):
    """What a reader sees of the report, without its graphics, with ordinary spaces."""
    return _seen(body_of(results))


def review_of(results):
    """The text of review.html."""
    return _seen(write_review(results).decode().partition("<body")[2])


def _seen(page):
    spaced = re.sub(r"</(td|th|p|li|h\d)>|<br>", " ", page)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", spaced)).split())


def both_languages(folder):
    """The Czech and the English results and text, which must be free of leaked internals."""
    for language in ("cs", "en"):
        results = posudek.compute(folder, language)
        text = text_of(results)
        assert not LEAKS.search(text), text[LEAKS.search(text).start() - 60 :][:120]
        results.to_json()
        for name in results.computation.results:
            assert not recorded_steps(results.computation, results.words, name).mismatches
        yield results, text


def shown(figure):
    """Equal to the digits shown in `figure`, which is a string such as '26,019.11'."""
    decimals = len(figure.partition(".")[2])
    return pytest.approx(float(figure.replace(",", "")), abs=0.5001 * 10**-decimals, rel=0)


def each(figures):
    return [shown(figure) for figure in figures.split("; ")]


def set_profile(case, profile):
    text = re.sub(r"(?m)^  profile: .*\n", "", (case / "case.yaml").read_text("utf-8"))
    (case / "case.yaml").write_text(
        text.replace("report:\n", f"report:\n  profile: {profile}\n"), "utf-8"
    )
