import hashlib
import io
import json
import re
import shutil

import pytest
from pypdf import PdfReader, PdfWriter

import posudek
from helpers import ROOT, contents, run, survey_case
from posudek.building.archive import container

FORMAT_1 = ROOT / "tests" / "fixtures" / "archive-format-1.pdf"


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept")
    case = survey_case(folder / "case")
    (case / "private notes.txt").write_text("not used by the case")
    assert run("archive", case, "--to", folder / "a.pdf").exit_code == 0
    return case, folder / "a.pdf"


def forged(kept, path, change):
    """A sealed PDF with the archive's attachments, as `change` leaves them."""
    held = {name: data[0] for name, data in PdfReader(kept[1]).attachments.items()}
    manifest = json.loads(held["manifest.json"])
    change(held, manifest)
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    for name, data in (held | {"manifest.json": json.dumps(manifest).encode()}).items():
        writer.add_attachment(name, data)
    writer.write(pdf := io.BytesIO())
    path.write_bytes(container.sealed(pdf.getvalue()))
    return path


def test_restore_gives_the_files_that_the_case_uses_byte_for_byte(kept, tmp_path):
    assert run("restore", kept[1], tmp_path / "back").exit_code == 0
    expected = contents(kept[0])
    del expected["private notes.txt"]
    assert contents(tmp_path / "back") == expected


def test_the_manifest_and_the_colophon_carry_the_fingerprint(kept):
    pdf, files = PdfReader(kept[1]), contents(kept[0])
    manifest = json.loads(pdf.attachments["manifest.json"][0])
    listing = "".join(
        f"{hashlib.sha256(files[n]).hexdigest()}  {n}\n" for n in sorted(manifest["files"])
    )
    assert manifest["fingerprint"] == hashlib.sha256(listing.encode()).hexdigest()
    text = "".join("".join(page.extract_text() for page in pdf.pages).split())
    assert manifest["fingerprint"] in text
    assert f"posudek{posudek.__version__}" in text
    assert {"posudek", "python", "pango", "numpy", "weasyprint"} <= manifest["versions"].keys()


def test_attachments_are_declared_as_pdf_a_3_asks(kept):
    pdf = PdfReader(kept[1])
    declared = {spec.get_object()["/UF"] for spec in pdf.root_object["/AF"]}
    assert declared == set(pdf.attachments)
    for attachment in pdf.attachment_list:
        assert attachment.associated_file_relationship == "/Source"
        assert "/" in attachment.subtype[1:]


def test_nothing_is_overwritten(kept, tmp_path):
    before = kept[1].read_bytes()
    assert (run("archive", kept[0], "--to", kept[1]).exit_code, kept[1].read_bytes()) == (2, before)
    (tmp_path / "t.csv").write_text("mine")
    assert run("restore", kept[1], tmp_path).exit_code == 2
    assert contents(tmp_path) == {"t.csv": b"mine"}


def test_restore_follows_no_link_out_of_its_target(kept, tmp_path):
    for name in ("target", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "target" / "photos").symlink_to(tmp_path / "elsewhere")
    assert (run("restore", kept[1], tmp_path / "target").exit_code, contents(tmp_path)) == (2, {})


@pytest.mark.parametrize(
    "name", ["../x", "a/../../x", "{}/x", "C:x", "..\\x", "a/.. /x", "", "t.csv/x"]
)
def test_restore_refuses_a_name_that_is_no_file_of_a_case(kept, tmp_path, name):
    def rename(_, manifest):
        manifest["files"][name.format(tmp_path)] = manifest["files"]["t.csv"]
        hashes = {n: own["sha256"] for n, own in manifest["files"].items()}
        manifest["fingerprint"] = container.fingerprint(hashes)

    result = run("restore", forged(kept, tmp_path / "a.pdf", rename), tmp_path / "in" / "back")
    assert (result.exit_code, list(contents(tmp_path))) == (2, ["a.pdf"])


def test_restore_holds_to_its_size_limit(kept, tmp_path):
    pdf = forged(kept, tmp_path / "a.pdf", lambda _, m: m["files"]["t.csv"].update(size=10**9))
    assert "at most 2000 files and 500 MB" in run("restore", pdf, tmp_path / "back").stderr


def test_verify_passes_a_sound_archive(kept):
    result = run("verify", kept[1])
    assert (result.exit_code, "intact" in result.stdout) == (0, True)


def test_an_altered_file_is_named(kept, tmp_path):
    pdf = forged(kept, tmp_path / "a.pdf", lambda held, _: held.update({"t.csv": b"x" * 10**6}))
    result = run("verify", pdf)
    assert (result.exit_code, "t.csv does not match" in result.stdout) == (1, True)
    assert run("restore", pdf, tmp_path / "back").exit_code == 2


@pytest.mark.parametrize(("stored", "names"), [(50_000.00000001, []), (50_000.01, ["a.value"])])
def test_verify_names_a_figure_beyond_rounding_noise(kept, tmp_path, stored, names):
    def restate(held, manifest):
        results = json.loads(held["results.json"])
        results["analyses"]["a"]["value"] = stored
        del results["analyses"]["a"]["cv"]  # As if a later release had added it.
        data = held["results.json"] = json.dumps(results).encode()
        manifest["results"].update(size=len(data), sha256=hashlib.sha256(data).hexdigest())

    found = posudek.verify(forged(kept, tmp_path / "a.pdf", restate))
    assert (found.faults, [move.name for move in found.figures]) == ((), names)


def with_a_page_changed(data):
    at = data.index(b"stream\n") + 40
    return data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]


@pytest.mark.parametrize(
    ("spoil", "status", "words"),
    [
        (lambda data: data[: len(data) // 2], 2, "truncated"),
        (lambda data: b"a,b\n1,2\n", 2, "not a PDF"),
        (lambda data: b"%PDF-1.7\n%%EOF", 2, "damaged"),
        (with_a_page_changed, 1, "altered after"),
        (lambda data: data + data[data.rindex(b"startxref") :], 1, "was added"),
        (lambda data: re.sub(rb"%posudek-seal \w+\n", b"", data), 1, "seal is missing"),
    ],
)
def test_a_spoilt_pdf_gets_a_clear_message(kept, tmp_path, spoil, status, words):
    (pdf := tmp_path / "a.pdf").write_bytes(spoil(kept[1].read_bytes()))
    result = run("verify", pdf)
    assert (result.exit_code, words in result.output) == (status, True)


def test_a_foreign_pdf_and_a_later_format(kept, tmp_path):
    (writer := PdfWriter()).add_blank_page(100, 100)
    writer.write(tmp_path / "a.pdf")
    assert "holds no case" in run("verify", tmp_path / "a.pdf").stderr
    later = forged(kept, tmp_path / "b.pdf", lambda _, m: m.update(posudek_archive=2))
    assert "update posudek" in run("verify", later).stderr


@pytest.mark.slow
def test_an_archive_of_release_0_3_0_opens_whole(tmp_path):
    """Like the older fixture, it is never written again. It has each method that 0.3.0 added."""
    archive = shutil.copy(FORMAT_1.with_name("archive-0.3.0.pdf"), tmp_path)
    found = posudek.verify(archive)
    assert (found.is_sound, found.versions["posudek"]) == (True, "0.3.0")
    assert len(posudek.restore(archive, tmp_path / "case")) == 4
    results = posudek.check(tmp_path / "case").analyses
    values = [results[name].value for name in ("official", "half", "house", "plot")]
    assert values == pytest.approx([4_218_440, 1_800_000, 6_000_000, 19_000_000])
    assert not posudek.diff(archive, tmp_path / "case").headline


def test_an_archive_of_format_1_opens_whole(tmp_path):
    """The fixture is never written again: it stands for the archives that users keep."""
    archive = shutil.copy(FORMAT_1, tmp_path)
    assert posudek.verify(archive).is_sound
    assert len(posudek.restore(archive, tmp_path / "case")) == 6
    assert posudek.check(tmp_path / "case").analyses["a"].value == 50_000
    assert not posudek.diff(archive, tmp_path / "case").headline
