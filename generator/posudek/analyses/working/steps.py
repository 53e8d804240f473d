"""A working as the steps by which its figures are traced."""

from collections.abc import Iterable, Sequence

from posudek.analyses.sourced import applied
from posudek.analyses.steps import Steps, by
from posudek.analyses.working.lines import Line
from posudek.analyses.working.terms import Term

_SIGNS = {"-": "−", "*": "×"}


def record_working(steps: Steps, lines: Sequence[Line], repeated: Iterable[float | None]) -> None:
    """`repeated` are the result's own figures, each of which is one of the lines."""

    def leaf(term: Term) -> float:
        if "/" in term.text:
            return applied("/", float(term.value), *map(int, term.text.split("/")))
        return float(term.value) if term.line is None else lines[term.line].value

    def apply(term: Term, operands: list[float]) -> float:
        return applied(_SIGNS.get(term.sign, term.sign), float(term.value), *operands)

    for line in lines:
        if line.formula:
            worked = line.formula.folded(leaf, apply)
            step = 10.0 ** -(line.places or 0)
            steps.define(line.value, worked, applied("round_nearest", line.value, worked, step))
        elif line.link:
            taken = steps.results[line.link]
            amounts = (getattr(taken, key, None) for key in ("burden", "value"))
            steps.define(line.value, *amounts, by("taken", taken.value))
        elif line.path:
            steps.define(line.value, steps.typed(line.value, *line.path))
        else:
            steps.define(line.value, by("decree"))
    for figure in repeated:
        steps.define(figure, *(line.value for line in reversed(lines)))
