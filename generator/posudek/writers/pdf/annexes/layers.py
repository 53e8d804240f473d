"""Carries an annex's layers over to the report, so that one that was switched off stays off."""

from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, TextStringObject

from posudek.case.annexes import entry


def keep_layers(reader: PdfReader, writer: PdfWriter) -> None:
    root: Any = reader.root_object
    if "/OCProperties" not in root or not (layers := _listed(root["/OCProperties"], "/OCGs")):
        return
    view = entry(root["/OCProperties"], "/D")
    switched_on, switched_off = _listed(view, "/ON"), _listed(view, "/OFF")
    ours: Any = writer.root_object.setdefault(NameObject("/OCProperties"), _no_layers())
    for layer in layers:
        copy = layer.clone(writer)
        ours["/OCGs"].append(copy)
        is_off = layer in switched_off or (
            view.get("/BaseState") == "/OFF" and layer not in switched_on
        )
        if is_off or _is_off_on_screen(layer, view):
            ours["/D"]["/OFF"].append(copy)


def _listed(dictionary: Any, key: str) -> list[Any]:
    return list(dictionary[key]) if key in dictionary else []


def _is_off_on_screen(layer: Any, view: Any) -> bool:
    """A viewer may be told to switch a layer by its own usage, such as "for print only"."""
    rules = (rule.get_object() for rule in _listed(view, "/AS"))
    if not any(rule.get("/Event") == "/View" and layer in _listed(rule, "/OCGs") for rule in rules):
        return False
    usage = entry(layer, "/Usage")
    return "/View" in usage and usage["/View"].get("/ViewState") == "/OFF"


def _no_layers() -> DictionaryObject:
    view = {NameObject("/Name"): TextStringObject("Annexes"), NameObject("/OFF"): ArrayObject()}
    return DictionaryObject(
        {NameObject("/OCGs"): ArrayObject(), NameObject("/D"): DictionaryObject(view)}
    )
