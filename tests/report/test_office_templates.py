"""An office's --templates folder: each of its files applies, or the build says why not."""

import pytest

import posudek
from helpers import survey_case
from posudek.case.locations import TEMPLATES

# As release 0.2.0 had it.
OLD_PAGE = """<!DOCTYPE html><html lang="{{ say.language }}"><head><meta charset="utf-8">
<title>{{ report.title | text }}</title><style>{{ styles }}</style></head>
<body><p>Naše kancelář</p>{{ body }}</body></html>"""


def built_with(tmp_path, name, text, formats="html"):
    file = tmp_path / "templates" / name
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, "utf-8")
    case = survey_case(tmp_path / "case")
    return posudek.build(case, tmp_path / "out", formats, templates=tmp_path / "templates").files


@pytest.mark.parametrize(
    ("name", "text", "shown"),
    [
        ("css/9-ours.css", "h1 { color: teal }", "color: teal"),
        ("report.html", OLD_PAGE, "Naše kancelář"),
        ("parts/summary.html", "<p>Naše <b>shrnutí</b></p>", "<b>shrnutí</b>"),
        ("chapters/market/conclusion.html", "<p>Náš závěr</p>", "Náš závěr"),
    ],
)
def test_an_override_applies(tmp_path, name, text, shown):
    files = built_with(tmp_path, name, text, ["html", "docx"])
    assert shown in files["report.html"].read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("blocks/table.html", "<table></table>", "no such template"),
        ("locales/cs.yaml", "page: {page: List}", "no such template"),
        ("ours.css", "h1 { color: teal }", "no such template"),
        ("parts/summary.html", "{{ doc.only([]) }}", "only"),
        ("parts/summary.html", "<marquee>A</marquee>", "<marquee> is no tag"),
        ("parts/summary.html", "<p>A", "never closed"),
    ],
)
def test_an_override_that_cannot_apply_is_an_error(tmp_path, name, text, complaint):
    with pytest.raises(posudek.InputError, match=complaint):
        built_with(tmp_path, name, text)


@pytest.mark.slow
def test_templates_that_change_nothing_give_the_same_pdf(tmp_path):
    """With them the styles stand in the page, and without them beside it."""
    ours = (TEMPLATES / "report.html").read_text("utf-8")
    with_templates = built_with(tmp_path, "report.html", ours, "pdf")["report.pdf"]
    without = posudek.build(tmp_path / "case", tmp_path / "plain", "pdf").files["report.pdf"]
    assert with_templates.read_bytes() == without.read_bytes()
