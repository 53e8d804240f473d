"""What is kept in the temporary folder may save time, but must never change a result."""

import tempfile

import pytest

from posudek.report.caches import remembered

WORDS = {"title": "Příloha", "widths": {"ř": 0.347}, "marks": ["„", "“"]}


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path


def test_it_is_prepared_once_for_each_source(temporary):
    assert remembered("words", b"a", lambda: WORDS) == WORDS
    assert remembered("words", b"a", lambda: "prepared again") == WORDS
    assert remembered("words", b"b", lambda: "prepared again") == "prepared again"


@pytest.mark.parametrize("damage", [b"", b'{"', b"[]", b"7", b"{}", b"\xff\xfe\x00"])
def test_a_damaged_file_is_prepared_anew(temporary, damage):
    remembered("words", b"a", lambda: "old")
    (file,) = temporary.rglob("*.json")
    file.write_bytes(damage)
    assert remembered("words", b"a", lambda: WORDS) == WORDS


def test_a_file_that_cannot_be_written_only_costs_time(temporary):
    remembered("words", b"a", lambda: "old")
    (file,) = temporary.rglob("*.json")
    file.unlink()
    file.mkdir()
    assert remembered("words", b"a", lambda: WORDS) == WORDS
