"""One step of a trace: what a number is, and what it is made of."""

from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from pydantic import BaseModel

from posudek.analyses import method_named
from posudek.analyses.method import Sample
from posudek.analyses.runner import Computation
from posudek.analyses.sourced import Cell, Operation, Path, source_of, sourced_number, with_sources
from posudek.analyses.steps import Procedure, Steps
from posudek.case.formulas import Name, follow, parse_formula
from posudek.case.numbers import parse_number
from posudek.case.tables.table import Derivation, as_text
from posudek.report.tracing.formulas import operands_of
from posudek.report.tracing.names import Namer, part_at
from posudek.report.words import Words, plain_text

_MOST_RANGES = 200


@dataclass(frozen=True)
class Step:
    """`origin` says where it was `typed`. A `formula` is a sourced number made by arithmetic."""

    value: float
    label: str = ""
    context: str = ""
    formula: float | None = None
    inputs: list[float] = field(default_factory=list)
    parts: list[float | str] = field(default_factory=list)
    """Of a formula that the author typed: its signs as they are, and its names as numbers."""
    note: str = ""
    origin: str = ""
    typed: str = ""
    is_fixed: bool = False
    """True for a constant or a default, which tells nothing of the case."""


def recorded_steps(computation: Computation, say: Words, name: str) -> Steps:
    result = say.values["results"][name]
    steps = Steps(say.values["results"], say.values["subject"], name)
    if record := method_named(result.method).steps:
        record(steps, with_sources(computation.settings[name], ("case", "analyses", name)), result)
    return steps


class Explainer:
    def __init__(self, computation: Computation, say: Words) -> None:
        self.computation, self.case, self.say = computation, computation.case, say
        self.recorded = {
            name: recorded_steps(computation, say, name).recorded for name in computation.results
        }
        self.words = say.entry("trace.notes")
        self.titles = {name: plain_text(say.values["title_of"](name)) for name in self.recorded}
        self.voices = {name: say.about(name) for name in self.recorded}
        self.namer = Namer(say)
        self.namers = {name: Namer(voice) for name, voice in self.voices.items()}
        self.methods: dict[str, str] = {}

    def explain(self, number: float) -> Step:
        source, step = source_of(number), Step(float(number))
        if isinstance(source, Cell):
            return self._cell(step, source)
        if source is None or isinstance(source, Operation):
            return self._computed(replace(step, label=self.words["computed"]), number)
        if source[0] == "case":
            return self._key(step, source[1:])
        if source[0] == "formulas":
            return self._typed_formula(replace(step, label=self.words["computed"]), source[1])
        if source[0] == "stated":
            return self._stated(step, int(source[1]), source[2])
        return self._result(step, source)

    def _named(self, step: Step, analysis: str, block: Any, keys: Path) -> Step:
        label, names = self.namers[analysis].name_of(block, keys)
        context = " · ".join([self.titles[analysis], *names])
        return replace(step, label=label or self.words["result"], context=context)

    def _computed(self, step: Step, formula: float) -> Step:
        return replace(step, formula=formula, inputs=list(operands_of(formula)))

    def _result(self, step: Step, path: Path) -> Step:
        name = path[1]
        step = self._named(step, name, self.computation.results[name], path[2:])
        recorded = self.recorded[name].get(path)
        if recorded is None:
            if step.value == 0 and self.recorded[name]:
                return replace(step, note=self.words["nothing"], is_fixed=True)
            return replace(step, note=self._method(name), origin=self._path_in_results(path))
        if isinstance(recorded, Procedure):
            note = self.say.entry("trace.procedures")[recorded.how]
            return replace(step, note=note, inputs=list(recorded.inputs))
        source = source_of(recorded)
        if source is None:
            return replace(step, note=self.words["fixed"], is_fixed=True)
        is_other_result = isinstance(source, tuple) and source[0] == "analyses"
        if isinstance(source, Operation) or is_other_result:
            return self._computed(step, recorded)
        return replace(self.explain(recorded), label=step.label, context=step.context)

    def _path_in_results(self, path: Path) -> str:
        return f"results.json: {'.'.join(path)}"

    def _method(self, name: str) -> str:
        """For a figure without recorded steps: its method, and the rows that it used."""
        if name not in self.methods:
            voice = self.voices[name]
            sample = getattr(self.computation.results[name], "sample", None)
            note = voice.plain("trace.method", title=voice.plain("title", position=None))
            self.methods[name] = f"{note} {self._rows(sample)}" if sample else note
        return self.methods[name]

    def _rows(self, sample: Sample) -> str:
        table = self.computation.tables[sample.table]
        lines = ""
        if self.case.report.profile != "client":
            left_out = {line for reason in sample.left_out for line in reason.lines}
            lines = _ranges(sorted(set(map(int, table.lines[table.rows])) - left_out))
        return self.say.plain("trace.rows", sample=sample, file=table.file, lines=lines)

    def _cell(self, step: Step, cell: Cell) -> Step:
        table, column, row = cell
        step = replace(step, label=self.namer.label(column.name))
        if isinstance(column.recipe, Derivation):
            formula = column.recipe.formula
            inputs = [self._operand(cell, name, column.recipe) for name in formula.names]
            found = [number for number in inputs if number is not None]
            return replace(step, note=self.words["derived"], typed=f"={formula.text}", inputs=found)
        place, header = column.place(row), column.header or column.name
        sheet = table.form.sheet if table.form and column.file == table.file else None
        origin = self.say.plain(
            "trace.cell", file=place.file, sheet=sheet, line=place.line, column=header
        )
        return replace(step, origin=origin, typed=as_text(column.cells[row]))

    def _operand(self, cell: Cell, name: Name, derivation: Derivation) -> float | None:
        """What a derived column's formula names: a result, or a cell of the same row."""
        if name in derivation.figures:
            return self._named_number(name)
        column = cell.table.find(name[0])
        if column is None or column is cell.column:
            return None
        value = column.cells[cell.row]
        if (values := cell.table.used.get(column.name)) and cell.row in values.data:
            value = values.data[cell.row]
        elif isinstance(value, str) and (written := parse_number(value)):
            value = written.value(column.decimal)
        is_number = isinstance(value, float) and value == value
        return sourced_number(value, Cell(cell.table, column, cell.row)) if is_number else None

    def _key(self, step: Step, keys: Path) -> Step:
        block: Any
        if keys[0] == "analyses":
            block, within = self.computation.settings[keys[1]], keys[2:]
            step = self._named(step, keys[1], block, within)
        else:
            block, within = getattr(self.case, keys[0]), keys[1:]
            label, names = self.namer.name_of(block, within)
            step = replace(
                step, label=label or " · ".join(names), context=" · ".join(names) if label else ""
            )
        # A step that a short form leaves out is skipped.
        typed, path = self.case.typed, []
        for key in keys:
            if isinstance(typed, dict | list) and (part := part_at(typed, key)) is not None:
                path.append(int(key) if isinstance(typed, list) else key)
                typed = part
        if _is_default(block, within) or not isinstance(typed, str):
            return replace(step, note=self.words["default"], is_fixed=True)
        at = self.case.key.at(*path)
        origin = self.say.plain("trace.key", file=at.place.file, line=at.place.line, key=str(at))
        step = replace(step, origin=origin, typed=typed)
        return self._typed_formula(step, typed) if typed.startswith("=") else step

    def _typed_formula(self, step: Step, text: str) -> Step:
        """Its names become links."""
        formula = parse_formula(text)
        numbers = {name: self._named_number(name) for name in formula.names}
        step = replace(step, typed=f"={formula.text}")
        if not numbers:
            return step
        parts = [
            numbers[token.value] if token.kind == "name" else token.text for token in formula.tokens
        ]
        return replace(step, inputs=list(numbers.values()), parts=parts)

    def _named_number(self, name: Name) -> float:
        value = float(follow(self.computation.figures, name))
        if name[0] in self.recorded:
            return sourced_number(value, ("analyses", *name))
        if name[0] == "subject" and len(name) == 2:
            subject = self.say.values["subject"]
            area: float = getattr(subject, name[1], None) or subject.rooms_area
            return area
        return sourced_number(value, ("case", *name))

    def _stated(self, step: Step, position: int, field_name: str) -> Step:
        if field_name == "claimed":
            return replace(
                self._key(step, ("stated", str(position), "value")), label=self.words["stated"]
            )
        step = replace(step, label=self.words["computed"])
        if field_name == "recomputed":
            return self._typed_formula(step, self.case.typed["stated"][position]["result"])
        claim = self.say.values["stated"][position]
        if field_name == "gap":
            return self._computed(step, claim.claimed - claim.recomputed)
        if field_name == "share":
            return self._computed(step, claim.gap / abs(claim.recomputed))
        return self._key(step, ("stated", str(position), field_name))


def _is_default(block: Any, keys: Path) -> bool:
    for key in keys:
        if isinstance(block, BaseModel) and key not in block.model_fields_set:
            return True
        block = part_at(block, key)
    return False


def _ranges(lines: list[int]) -> str:
    """2–5, 7, 9–12."""
    ranges = []
    for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]):
        first, *others = (line for _, line in run)
        ranges.append(f"{first}–{others[-1]}" if others else str(first))
    return ", ".join(ranges[:_MOST_RANGES]) + (", …" if ranges[_MOST_RANGES:] else "")
