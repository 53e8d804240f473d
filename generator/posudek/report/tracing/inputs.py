"""Explains the numbers that a case gives: its keys, its typed formulas and its tables' cells."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from posudek.analyses.runner import Computation
from posudek.analyses.sourced import Cell, Path, part_at, sourced_number
from posudek.case.formulas import Name, follow, parse_formula
from posudek.case.numbers import parse_number
from posudek.case.tables.table import Derivation, Join, as_text
from posudek.report.tracing.names import Namer
from posudek.report.tracing.step import Step
from posudek.report.words import Words, plain_text


class InputExplainer:
    def __init__(self, computation: Computation, say: Words) -> None:
        self.computation, self.case, self.say = computation, computation.case, say
        self.words = say.entry("trace.notes")
        self.titles = {
            name: plain_text(say.values["title_of"](name)) for name in computation.results
        }
        self.namer = Namer(say, self.titles)
        self.namers = {name: Namer(say.about(name), self.titles) for name in computation.results}

    def _named(self, step: Step, analysis: str, block: Any, keys: Path) -> Step:
        label, names, position = self.namers[analysis].name_of(block, keys)
        owners = self.titles[analysis], *names
        return replace(step, label=label, owners=owners, position=position)

    def _cell(self, step: Step, cell: Cell) -> Step:
        table, column, row = cell
        step = replace(step, label=self.namer.label(column.name))
        if isinstance(column.recipe, Derivation):
            formula = column.recipe.formula
            inputs = [self._operand(cell, name, column.recipe) for name in formula.names]
            found = [number for number in inputs if number is not None]
            return replace(step, note=self.words["derived"], typed=f"={formula.text}", inputs=found)
        place, header, form = column.place(row), column.header or column.name, table.form
        if isinstance(join := column.recipe, Join):
            header, form = join.settings.columns.get(column.name, header), join.source.form
            if place.line not in join.source.lines.to_numpy():
                at = {"file": join.place.file, "line": join.place.line, "key": "lookup"}
                return replace(
                    step, note=self.words["not_found"], origin=self.say.plain("trace.key", **at)
                )
        if not isinstance(column.cells[row], str):
            for name in self.titles:
                if place == self.case.key.at("analyses", name).place:
                    return self._from_analysis(step, name)
        sheet = form.sheet if form else None
        origin = self.say.plain(
            "trace.cell", file=place.file, sheet=sheet, line=place.line, column=header
        )
        return replace(step, origin=origin, typed=as_text(column.cells[row]))

    def _from_analysis(self, step: Step, analysis: str) -> Step:
        """A cell of a table that an analysis offers."""
        name = next(_names_of(step.value, self.computation.figures[analysis], (analysis,)), None)
        inputs = [self._named_number(name)] if name else []
        return replace(
            step, note=self.words["taken"], owners=(self.titles[analysis],), inputs=inputs
        )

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
        is_number = isinstance(value, float) and not math.isnan(value)
        return sourced_number(value, Cell(cell.table, column, cell.row)) if is_number else None

    def _key(self, step: Step, keys: Path) -> Step:
        block: Any
        if keys[0] == "analyses":
            block, within = self.computation.settings[keys[1]], keys[2:]
            step = self._named(step, keys[1], block, within)
            step = replace(step, label=step.label or self.words["input"])
        else:
            block, within = getattr(self.case, keys[0]), keys[1:]
            label, names, position = self.namer.name_of(block, within)
            step = replace(
                step, label=label or " ".join(names), owners=tuple(names), position=position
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
        if name[0] in self.titles:
            return sourced_number(value, ("analyses", *name))
        if name[0] == "subject" and len(name) == 2:
            subject = self.say.values["subject"]
            area: float = getattr(subject, name[1], None) or subject.rooms_area
            return area
        return sourced_number(value, ("case", *name))


def _is_default(block: Any, keys: Path) -> bool:
    for key in keys:
        if isinstance(block, BaseModel) and key not in block.model_fields_set:
            return True
        block = part_at(block, key)
    return False


def _names_of(value: float, figures: Any, name: Name) -> Iterator[Name]:
    """Where a value stands among an analysis's figures."""
    if isinstance(figures, dict):
        for key, part in figures.items():
            yield from _names_of(value, part, (*name, key))
    elif figures == value:
        yield name
