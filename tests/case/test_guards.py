"""A stranger's case: the limits of the manual, and what it may read, run and print."""

import socket
import struct
import zlib

import pytest
from typer.testing import CliRunner

import posudek
from helpers import analysis_case, market, problems, regression_case, text_of, write_case
from posudek.case import limits
from posudek.commands.cli import app


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: "a\n" + "1\n" * 1_000_001, "over 1,000,000 rows"),
        (lambda: "a\r" + "1\r" * 1_000_001, "over 1,000,000 rows"),
        (lambda: "a" + "," * 20_000_002, "over 20,000,000 cells"),
        (lambda: ",".join(map(str, range(501))) + "\n" + "1," * 500 + "1", "over 500 columns"),
        (lambda: "a,b\n1,2\n" * 9 + "1,2,3\n" * 500, "the rest was not read"),
    ],
)
def test_a_table_past_a_limit(tmp_path, content, words):
    found = problems(write_case(tmp_path, "tables: {t: t.csv}", t_csv=content().encode()))
    assert words in found[-1]
    assert len(found) <= limits.FAULTS_LISTED


@pytest.mark.parametrize(("file", "size"), [("t.csv", 100), ("case.yaml", 1)])
def test_a_file_past_its_size(tmp_path, file, size):
    with (write_case(tmp_path, "tables: {t: t.csv}") / file).open("ab") as handle:
        handle.truncate(size * 10**6 + 1)
    assert f"over {size} MB" in problems(tmp_path)[0]


def test_a_picture_of_too_many_pixels(tmp_path):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    head = b"IHDR" + struct.pack(">IIBBBBB", 9000, 9000, 8, 0, 0, 0, 0)
    png = b"\x89PNG\r\n\x1a\n" + chunk(head) + chunk(b"IDAT") + chunk(b"IEND")
    write_case(tmp_path, "subject: {photographs: [{file: a.png}]}", a_png=png)
    assert "megapixels" in problems(tmp_path)[0]


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("9^9^9^9", "too high a power"),
        ("+".join("1" * 150), "200"),
        ("__import__('os')", "case.yaml:2"),
    ],
)
def test_a_formula_is_bounded_and_runs_no_code(tmp_path, formula, words):
    assert words in problems(write_case(tmp_path, f"subject:\n  area: ={formula}"))[0]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("years: 201", "200"),
        ("years: 5\nsimulation: {draws: 1000001, inputs: {}}", "1000000"),
    ],
)
def test_a_horizon_or_simulation_past_its_limit(tmp_path, keys, words):
    found = problems(analysis_case(tmp_path, "investment", "discount_rate: 5 %\n" + keys))
    assert any(words in problem.replace(",", "") for problem in found)


def test_too_many_categories(tmp_path):
    data = market(700).assign(street=[f"s{i % 201}" for i in range(700)])
    assert "200" in problems(regression_case(tmp_path, "predictors: {street: category}", data))[0]


@pytest.mark.parametrize("name", ["../t.csv", "..\\t.csv", "a/../../t.csv", "C:\\t.csv", "{}"])
def test_only_the_cases_own_folder_is_read(tmp_path, name):
    (outside := tmp_path / "t.csv").write_text("a\n1\n")
    folder = write_case(tmp_path / "case", f"tables:\n  t:\n    file: {name.format(outside)}")
    assert "outside the case folder" in problems(folder)[0]


def test_backslashes_spaces_and_accents_in_paths(tmp_path):
    files = {"moje data__léto_csv": "a\n1\n"}
    folder = write_case(tmp_path / "Byt č. 3", "tables:\n  t: moje data\\léto.csv", **files)
    assert posudek.compute(folder).to_dict()["tables"]["t"]["file"] == "moje data/léto.csv"


def test_text_is_no_template_and_the_folder_brings_none(tmp_path):
    folder = write_case(
        tmp_path,
        "report: {title: '{{ 6 * 7 }} <b>{% x %}'}",
        templates__report_html="planted",
        report_html="planted",
    )
    text = text_of(posudek.compute(folder))
    assert ("{{ 6 * 7 }} <b>{% x %}" in text, "planted" in text) == (True, False)


def test_a_build_opens_no_connection_and_its_words_stay_words(tmp_path, monkeypatch):
    from pypdf import PdfReader

    def connect(*_):
        pytest.fail("a connection was opened")

    monkeypatch.setattr(socket.socket, "connect", connect)
    monkeypatch.setattr(socket, "getaddrinfo", connect)
    words = '$x^{$ </style><img src=//a.invalid/b> "};'
    folder = write_case(
        tmp_path / "case",
        f"report: {{title: '{words}'}}\nanalyses:\n  a: "
        f"{{method: market, data: t.csv, by: district}}",
        t_csv=market(12).replace("Povel", words),
        text__introduction_md="<link rel=stylesheet href=//a.invalid/c>\n\n[a](https://a.invalid)",
    )
    built = posudek.build(folder, tmp_path / "out")
    pdf = PdfReader(built.files["report.pdf"])
    assert pdf.metadata.title == words
    assert "$x^{$" in pdf.pages[0].extract_text()
    assert "<img src=//" not in built.files["report.html"].read_text("utf-8")


def test_no_cell_steers_the_terminal(tmp_path):
    yaml = 'tables:\n  t: {file: t.csv, columns: {a: "\\e[2Jabcdefgh"}}'
    folder = write_case(tmp_path, yaml, t_csv="b\x1b[2J\n\x1b]0x\x07\n")
    for arguments in (["check", str(folder)], ["inspect", str(folder / "t.csv")]):
        shown = CliRunner().invoke(app, arguments, color=True).output
        assert ("2J" in shown, "\x1b" in shown) == (True, False)


def test_a_stray_byte_in_utf8_is_named_and_not_read_as_another_encoding(tmp_path):
    content = "čtvrť,cena\nNeředín,1\n".encode() + "Nová,2\n".encode("cp1250")
    assert problems(write_case(tmp_path, "tables: {t: t.csv}", t_csv=content))[0][:8] == "t.csv:3:"
