"""Reads a case folder into a Case."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

from posudek.case.annexes import Appended, read_annex
from posudek.case.bank import Bank
from posudek.case.conversions import flag_conversions
from posudek.case.fields import Node, Scope
from posudek.case.folder import Folder
from posudek.case.log import Flag, Log
from posudek.case.messages import tr
from posudek.case.office import Letterhead, read_letterhead
from posudek.case.paths import CASE_FILES
from posudek.case.pictures import Picture, read_picture
from posudek.case.problems import InputError, Place, quoted, refusal, suggest
from posudek.case.prose import Prose, read_prose
from posudek.case.settings import (
    Analysis,
    Answer,
    Label,
    Outline,
    Report,
    Stated,
)
from posudek.case.subject import Photograph, Subject
from posudek.case.tables.settings import TableSettings
from posudek.case.validation import Block, S, validate
from posudek.case.yaml_reader import Key, read_yaml

FORMAT = 1
# Formulas, prose files and cross-references use these names for the parts of every report.
_RESERVED = (
    "report",
    "subject",
    "inputs",
    "summary",
    "introduction",
    "brief",
    "data",
    "conclusion",
    "changes",
    "stated",
)


@dataclass(frozen=True)
class Case:
    """A validated case. Its tables are read, and its formulas evaluated, when it is computed."""

    folder: Folder
    key: Key
    typed: dict[str, Any]
    """case.yaml as plain text in dicts and lists."""
    report: Report
    subject: Subject | None
    photographs: list[Picture]
    album: list[Picture]
    annexes: list[Appended]
    letterhead: Letterhead | None
    stated: list[Block[Stated]]
    bank: Block[Bank] | None
    inputs: dict[str, float]
    labels: dict[str, Label]
    answers: list[Answer]
    prose: list[Prose]
    steps: dict[Node, Block[Any] | None]
    """The tables and analyses in the author's order. None stands for one that is not valid."""
    flags: Sequence[Flag] = ()
    """What reading the case had to say of it."""

    @property
    def name(self) -> str:
        return self.folder.path.resolve().name

    @property
    def accent(self) -> str | None:
        """The office's own colour, if it has one."""
        return self.letterhead.office.accent if self.letterhead else None

    @property
    def analyses(self) -> list[str]:
        return [node.name for node in self.steps if node.section == "analyses"]


def read_case(
    folder: Folder, methods: Collection[str], settings_of: Callable[[str], type[Analysis]], log: Log
) -> Case:
    """Read what is valid, and note the rest in `log`. Raises if nothing can be read."""
    tree, root = _read_tree(folder, log)
    # Amounts at the top level are read before the block that names their currency is checked.
    typed = tree["report"].get("currency") if isinstance(tree.get("report"), dict) else None
    scope = Scope(typed.upper() if isinstance(typed, str) and typed.isascii() else "CZK")

    def checked(model: type[S], given: Any, key: Key) -> S | None:
        block = validate(model, given, key, scope, log)
        return block.draft if block else None

    outline = checked(Outline, tree, root) or checked(Outline, tree | {"report": {}}, root)
    if outline is None:
        raise InputError(log.problems)
    report = checked(Report, outline.report, root / "report") if tree.get("report") else None
    if tree.get("report") == {}:
        log.refuse((root / "report").place, tr("'report' lacks the key 'title'; add it"))
    report = report or Report.model_validate({"title": ""})
    scope = Scope(report.currency, tuple(outline.tables), tuple(outline.analyses))
    if report.headline and report.headline not in outline.analyses:
        advice = suggest(report.headline, outline.analyses)
        place = (root / "report" / "headline").place
        log.refuse(
            place,
            tr(
                "there is no analysis {headline}; {advice}",
                headline=quoted(report.headline),
                advice=advice,
            ),
        )

    steps: dict[Node, Block[Any] | None] = {}
    for name, given in outline.tables.items():
        node, key = Node("tables", name), root / "tables" / name
        steps[node] = validate(TableSettings, given, key, replace(scope, owner=node), log)
    for name, given in outline.analyses.items():
        node, key = Node("analyses", name), root / "analyses" / name
        steps[node] = None
        with log.collecting():
            model = settings_of(_method(name, given, key, methods))
            steps[node] = validate(model, given, key, replace(scope, owner=node), log)
            # A misspelt key has its own error, and its source would only repeat that.
            if (block := steps[node]) and block.is_whole:
                _check_sources(block.draft, given, key, log)

    subject = checked(Subject, outline.subject, root / "subject") if outline.subject else None
    flag_conversions(subject, root / "subject", log)
    flag_conversions(outline.inputs, root / "inputs", log)
    labels = {n: checked(Label, given, root / "labels" / n) for n, given in outline.labels.items()}
    answers = [checked(Answer, a, root / "answers" / i) for i, a in enumerate(outline.answers)]
    of_claims = replace(scope, owner=Node("analyses", "stated"))
    stated = [
        validate(Stated, s, root / "stated" / i, of_claims, log)
        for i, s in enumerate(outline.stated)
    ]
    annexes = []
    for index, annex in enumerate(report.annexes):
        with log.collecting():
            annexes.append(read_annex(folder, annex, root.at("report", "annexes", index).place))
    return Case(
        folder=folder,
        key=root,
        typed=tree,
        report=report,
        subject=subject,
        photographs=_photographs(
            folder, subject.photographs if subject else [], root / "subject", log
        ),
        album=_photographs(folder, report.photographs, root / "report", log),
        annexes=annexes,
        letterhead=read_letterhead(folder, log),
        stated=[block for block in stated if block],
        bank=validate(Bank, outline.bank or {}, root / "bank", of_claims, log),
        inputs=outline.inputs,
        labels={name: label for name, label in labels.items() if label},
        answers=[answer for answer in answers if answer],
        prose=read_prose(folder, outline.analyses, log),
        steps=steps,
        flags=log.flags,
    )


def _read_tree(folder: Folder, log: Log) -> tuple[dict[str, Any], Key]:
    files = [name for name in CASE_FILES if (folder.path / name).exists()]
    if not files:
        raise refusal(
            Place(CASE_FILES[0]), tr("there is no such file; name a folder that holds one")
        )
    if len(files) > 1:
        raise refusal(
            Place(files[1]), tr("{files} stands beside this file; keep one of them", files=files[0])
        )
    text = folder.read_text(files[0], Place(files[0]))
    tree, root = read_yaml(text, files[0], log)
    if not isinstance(tree, dict):
        raise refusal(
            root.place, tr("a case is a block of keys; start with 'format: 1' and 'report:'")
        )
    if tree.get("format") not in (None, str(FORMAT)):
        raise refusal(
            (root / "format").place,
            tr(
                "this release reads format {format}, not {other_format}; correct the "
                "number, or update posudek",
                format=FORMAT,
                other_format=quoted(tree["format"]),
            ),
        )
    return tree, root


def _method(name: str, given: Any, key: Key, methods: Collection[str]) -> str:
    if name in _RESERVED:
        raise refusal(
            key.place, tr("{name} names a part of every report; choose another", name=quoted(name))
        )
    method = given.get("method") if isinstance(given, dict) else None
    if not isinstance(method, str):
        raise refusal(
            key.place,
            tr(
                "{name} lacks the key 'method'; {advice}",
                name=quoted(name),
                advice=suggest("", methods),
            ),
        )
    if method not in methods:
        advice = suggest(method, methods)
        raise refusal(
            (key / "method").place,
            tr("there is no method {method}; {advice}", method=quoted(method), advice=advice),
        )
    return method


def _check_sources(analysis: Analysis, typed: dict[str, Any], key: Key, log: Log) -> None:
    """Each entry of `sources` must name a key that the analysis has."""
    for path in analysis.sources:
        block: Any = typed
        for step in path.split("."):
            if isinstance(block, dict) and step not in block:
                message = tr(
                    "{path} has a source, but is not given; {advice}",
                    path=quoted(path),
                    advice=suggest(step, block),
                )
                log.refuse(key.at("sources", path).place, message)
                break
            block = block[step] if isinstance(block, dict) else None


def _photographs(
    folder: Folder, photographs: list[Photograph], key: Key, log: Log
) -> list[Picture]:
    pictures = []
    for index, photograph in enumerate(photographs):
        with log.collecting():
            pictures.append(
                read_picture(folder, photograph.file, key.at("photographs", index).place)
            )
    return pictures
