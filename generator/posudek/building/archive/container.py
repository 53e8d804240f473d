"""Format 1 of an archive: a report's PDF with a manifest, the results and the case's files.

The seal is a PDF comment before the last `startxref`. It holds the SHA-256 of the file without
that comment, so it covers the pages too. It shows damage and edits, but anyone can make a new one.
"""

import json
import logging
import re
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path, PureWindowsPath
from typing import Any

from posudek.building.product import library_versions
from posudek.case import limits
from posudek.case.fingerprint import digest, digests, fingerprint
from posudek.case.messages import os_reason, tr
from posudek.case.problems import InputError, Place, quoted, refusal

FORMAT = 1
MANIFEST, RESULTS = "manifest.json", "results.json"
_SEAL = re.compile(rb"%posudek-seal ([0-9a-f]{64})\n(?=(startxref\s+\d+\s+%%EOF\n?))")
_MANIFEST_BYTES = 2_000_000


@dataclass(frozen=True)
class Archive:
    """`damage` names the parts that do not match the manifest, and `tampering` any other change.

    `signatures` were added afterwards, and nothing else was: each with the page that shows it.
    """

    manifest: Mapping[str, Any]
    files: Mapping[str, bytes]
    results: bytes
    damage: tuple[str, ...]
    tampering: str | None
    signatures: tuple[int | None, ...] = ()


def attachments(files: Mapping[str, bytes], results: bytes, language: str) -> dict[str, bytes]:
    """Their names hold no slash, which viewers refuse to save."""
    _check_sizes(map(len, [*files.values(), results]), Place("case.yaml"))
    found, entries = {MANIFEST: b"", RESULTS: results}, {}
    for name in sorted(files):
        flat = name.replace("/", "--")
        while flat in found:
            flat = "_" + flat
        found[flat], entries[name] = files[name], _entry(flat, files[name])
    manifest = {
        "posudek_archive": FORMAT,
        "fingerprint": fingerprint(digests(files)),
        "language": language,
        "versions": library_versions(),
        "results": _entry(RESULTS, results),
        "files": entries,
    }
    return found | {MANIFEST: json.dumps(manifest, ensure_ascii=False, indent=1).encode()}


def _entry(attachment: str, data: bytes) -> dict[str, Any]:
    return {"attachment": attachment, "size": len(data), "sha256": digest(data)}


def _check_sizes(sizes: Iterable[int], place: Place) -> None:
    sizes = list(sizes)
    if len(sizes) > limits.ARCHIVE_FILES or min(sizes) < 0 or sum(sizes) > limits.ARCHIVE_BYTES:
        most = tr(
            "{archive_files} files and {archive_bytes} MB",
            archive_files=limits.ARCHIVE_FILES,
            archive_bytes=limits.ARCHIVE_BYTES // 10**6,
        )
        raise refusal(place, tr("an archive holds at most {most}", most=most))


def sealed(pdf: bytes) -> bytes:
    at = pdf.rindex(b"startxref")
    return pdf[:at] + f"%posudek-seal {digest(pdf)}\n".encode() + pdf[at:]


def read_archive(path: Path) -> Archive:
    """Raises InputError for a file that is no archive, or too damaged to open."""
    place = Place(str(path))
    try:
        if path.stat().st_size > 2 * limits.ARCHIVE_BYTES:
            raise refusal(place, tr("the file is larger than any archive"))
        data = path.read_bytes()
    except OSError as error:
        raise refusal(place, tr("cannot be read: {reason}", reason=os_reason(error))) from None
    if not data.startswith(b"%PDF-"):
        raise refusal(place, tr("this is not a PDF; name a file that 'posudek archive' wrote"))
    if b"%%EOF" not in data[-1024:]:
        raise refusal(place, tr("the PDF is truncated; copy it again from its source"))
    try:
        return _opened(data, place)
    except InputError:
        raise
    except Exception:
        # Both pypdf and a manifest of the wrong shape fail in many ways.
        raise refusal(place, tr("the PDF is damaged or was altered; use another copy")) from None


def _opened(data: bytes, place: Place) -> Archive:
    streams = _streams(data)
    typed = _unpacked(streams[MANIFEST], _MANIFEST_BYTES) if MANIFEST in streams else b"{}"
    if "posudek_archive" not in (manifest := json.loads(typed)):
        message = tr(
            "this PDF holds no case; an ordinary report has none, only 'posudek archive' adds it"
        )
        raise refusal(place, message)
    if manifest["posudek_archive"] != FORMAT:
        raise refusal(
            place,
            tr("this release reads archives of format {format}; update posudek", format=FORMAT),
        )
    entries = manifest["files"]
    _check_sizes((entry["size"] for entry in (*entries.values(), manifest["results"])), place)
    for name in entries:
        parts = name.split("/")
        is_odd = (
            "\\" in name or not name.isprintable() or any(PureWindowsPath(p).anchor for p in parts)
        )
        if is_odd or any(not part.strip(". ") for part in parts):
            raise refusal(
                place, tr("the archive names {name}, which is no file of a case", name=quoted(name))
            )
    damage = []

    def content(name: str, entry: Mapping[str, Any]) -> bytes:
        found = _unpacked(streams.get(entry["attachment"]), entry["size"])
        if digest(found) != entry["sha256"]:
            damage.append(name)
        return found

    files = {name: content(name, entry) for name, entry in entries.items()}
    results = content(RESULTS, manifest["results"])
    if fingerprint({n: entry["sha256"] for n, entry in entries.items()}) != manifest["fingerprint"]:
        damage.append(MANIFEST)
    return Archive(manifest, files, results, tuple(damage), *_later_changes(data))


def _streams(data: bytes) -> dict[str, Any]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    found = {}
    for attachment in PdfReader(BytesIO(data)).attachment_list:
        spec: Any = attachment.pdf_object
        found[str(spec.get("/UF", attachment.name))] = spec["/EF"]["/F"]
    return found


def _unpacked(stream: Any, most: int) -> bytes:
    """No more than the manifest says, whatever the stream would grow to."""
    from pypdf.generic import StreamObject

    raw = b"" if stream is None else StreamObject.get_data(stream)
    if not raw or "/Filter" not in stream:
        return raw[: most + 1]
    try:
        return zlib.decompressobj().decompress(raw, most + 1)
    except zlib.error:
        return b""


def _later_changes(data: bytes) -> tuple[str | None, tuple[int | None, ...]]:
    """What was done to the file since it was sealed: a fault, or else its signatures."""
    from posudek.building.archive.signatures import added_signatures

    if not (seals := list(_SEAL.finditer(data))):
        return tr("the seal is missing: another program has saved this PDF again"), ()
    seal = seals[-1]
    if digest(data[: seal.start()] + seal[2]) != seal[1].decode():
        return tr("the PDF was altered after it was archived"), ()
    if len(data) == seal.end(2):
        return None, ()
    # An addition of any other shape than a signature's fails here in many ways.
    with suppress(Exception):
        if signatures := added_signatures(data[: seal.end(2)], data):
            return None, tuple(signatures)
    return (
        tr("something other than a signature was added after archiving, such as a note or a page"),
        (),
    )
