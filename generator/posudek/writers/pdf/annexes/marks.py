"""Keeps the marks and form values that an annex shows, and drops whatever could act."""

from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    TextStringObject,
)

from posudek.case.annexes import entry, is_set, marks_of

_DRAWN = (
    "/Text /FreeText /Line /Square /Circle /Polygon /PolyLine /Highlight /Underline /Squiggly "
    "/StrikeOut /Stamp /Caret /Ink /Watermark /Redact"
)
# All that says how a mark looks. Its actions, files and ties to other objects are not among them.
_LOOK = (
    "/Type /Subtype /Rect /F /AP /AS /OC /C /IC /CA /BM /BS /BE /Border /Contents /Name /RD /L /LE "
    "/LL /LLE /Cap /CL /IT /Vertices /QuadPoints /InkList /DA /DS /RC /Q /MK /Rotate"
)
_OF_FIELD = ("/FT", "/V", "/Ff", "/DA", "/Q", "/Opt", "/MaxLen")
_READ_ONLY, _DEEPEST_FIELD = 1, 50


def make_inert(page: Any, reader: PdfReader) -> None:
    form = _form(reader)
    kept = []
    for mark in marks_of(page):
        kind, field = mark.get("/Subtype"), _field(mark, form)
        is_typed_in = field.get("/FT") in ("/Tx", "/Ch") and "/V" in field
        look = {key: value for key, value in mark.items() if key in _LOOK.split()}
        if kind == "/Widget" and is_typed_in and _is_drawn_by_viewer(mark, form):
            look |= field
        elif kind not in _DRAWN.split():
            look = {} if kind in ("/Link", "/Popup") else _as_stamp(mark)
        if not look:
            continue
        mark.clear()
        mark.update({NameObject(key): value for key, value in look.items()})
        kept.append(getattr(mark, "indirect_reference", None) or mark)
    for key in ("/AA", "/AF", "/B"):
        page.pop(key, None)
    page[NameObject("/Annots")] = ArrayObject(kept)


def _form(reader: PdfReader) -> Any:
    root = reader.root_object
    return entry(root, "/AcroForm")


def _is_drawn_by_viewer(widget: Any, form: Any) -> bool:
    return "/AP" not in widget or is_set(form, "/NeedAppearances")


def _field(widget: Any, form: Any) -> dict[str, Any]:
    """The value and its style, which a widget may inherit from its parents and the form."""
    owners = [widget]
    while "/Parent" in owners[-1] and len(owners) < _DEEPEST_FIELD:
        owners.append(owners[-1]["/Parent"])
    inherited = (owner for owner in reversed([*owners, form]) if isinstance(owner, dict))
    return {key: owner[key] for owner in inherited for key in _OF_FIELD if key in owner}


def _as_stamp(mark: Any) -> dict[str, Any]:
    """Only the picture of a filled field, a signature or an attached file, if it has one."""
    normal = mark["/AP"].raw_get("/N") if "/AP" in mark and "/N" in mark["/AP"] else None
    if normal is not None and "/BBox" not in (states := normal.get_object()):
        normal = states.raw_get(mark["/AS"]) if mark.get("/AS") in states else None
    if normal is None:
        return {}
    look = {key: value for key, value in mark.items() if key in ("/Type", "/Rect", "/F", "/OC")}
    return look | {
        "/Subtype": NameObject("/Stamp"),
        "/AP": DictionaryObject({NameObject("/N"): normal}),
    }


def keep_form_fields(page: Any, reader: PdfReader, writer: PdfWriter) -> None:
    """Values that the viewer itself draws stay fields of the report's form, and read-only."""
    widgets = [mark for mark in marks_of(page) if mark.get("/Subtype") == "/Widget"]
    if not widgets:
        return
    empty = {
        NameObject("/Fields"): ArrayObject(),
        NameObject("/NeedAppearances"): BooleanObject(True),
        NameObject("/DR"): DictionaryObject({NameObject("/Font"): DictionaryObject()}),
    }
    form: Any = writer.root_object.setdefault(NameObject("/AcroForm"), DictionaryObject(empty))
    theirs = _form(reader)
    if "/DR" in theirs and "/Font" in theirs["/DR"]:
        for name, font in theirs["/DR"]["/Font"].items():
            form["/DR"]["/Font"].setdefault(name, font.clone(writer))
    for widget in widgets:
        widget[NameObject("/T")] = TextStringObject(f"annex {len(form['/Fields']) + 1}")
        widget[NameObject("/Ff")] = NumberObject(int(widget.get("/Ff", 0)) | _READ_ONLY)
        form["/Fields"].append(getattr(widget, "indirect_reference", None) or widget)
