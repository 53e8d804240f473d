"""From each printed figure back to the keys and cells that it is made of."""

from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from typing import Any

from posudek.analyses.runner import Computation
from posudek.analyses.sourced import Operation, Source, source_of
from posudek.report import tree
from posudek.report.figures import Figure
from posudek.report.formats import NO_BREAK
from posudek.report.tracing.explaining import Explainer
from posudek.report.tracing.formulas import tokens_of
from posudek.report.tracing.step import Step
from posudek.report.words import Words


@dataclass(frozen=True)
class Trace:
    """`steps` is what the panel shows, as JSON. `numbers` gives a source's place among them."""

    steps: list[dict[str, Any]]
    numbers: dict[Source, int]

    def number_of(self, figure: Figure) -> int | None:
        source = source_of(_unsigned(figure.traced))
        return None if source is None else self.numbers.get(source)


def trace_of(blocks: tree.Nodes, computation: Computation, say: Words) -> Trace:
    figures = [node for node in tree.walk(blocks) if isinstance(node, Figure)]
    printed = [_unsigned(figure.traced) for figure in figures if figure.source]
    explainer = Explainer(computation, say)
    steps: dict[Source, Step] = {}
    waiting = printed[::-1]
    while waiting:
        number = waiting.pop()
        if (source := source_of(number)) is not None and source not in steps:
            steps[source] = explainer.explain(number)
            waiting += steps[source].inputs
    if computation.case.report.is_short:
        steps = _without_withheld(steps, figures, tree.text_of(blocks))
    numbers = {source: position for position, source in enumerate(steps)}
    spelling = say.entry("trace.functions"), say.format.decimal_mark()
    return Trace([_as_json(step, numbers, *spelling) for step in steps.values()], numbers)


def _unsigned(number: Any) -> Any:
    """A cost that is printed with a minus is traced as the cost."""
    source = source_of(number)
    if isinstance(source, Operation) and source.name == "−" and len(source.operands) == 1:
        return source.operands[0]
    return number


def _without_withheld(
    steps: dict[Source, Step], figures: list[Figure], text: str
) -> dict[Source, Step]:
    """Keeps what the report prints, and what a reader could work out from that alone."""
    printed = {abs(float(figure.traced)) for figure in figures if figure.traced is not None}
    inputs = {
        source: list(filter(None, map(source_of, step.inputs))) for source, step in steps.items()
    }
    shown: set[Source] = set()
    for source in TopologicalSorter(inputs).static_order():
        step = steps[source]
        follows = (inputs[source] or step.is_fixed) and shown.issuperset(inputs[source])
        if follows or abs(step.value) in printed:
            shown.add(source)
    kept, text = {}, text.replace(NO_BREAK, " ")
    waiting = [source_of(_unsigned(figure.traced)) for figure in reversed(figures)]
    while waiting:
        if (next_source := waiting.pop()) in shown and next_source not in kept:
            step = steps[next_source]
            # A tenant's name, say, may be withheld although a sum of rents is printed.
            owners = tuple(name for name in step.owners if name.replace(NO_BREAK, " ") in text)
            kept[next_source] = replace(step, owners=owners)
            waiting += inputs[next_source]
    return kept


def _as_json(
    step: Step, numbers: dict[Source, int], functions: dict[str, str], mark: str
) -> dict[str, Any]:
    """In a formula and among the inputs, a number is another step and null a withheld one."""

    def link(number: float) -> int | None:
        return numbers.get(source_of(number) or ())

    formula = [] if step.formula is None else tokens_of(step.formula, link, functions, mark)
    for part in step.parts:
        formula += [part if isinstance(part, str) else link(part), " "]
    links = list(dict.fromkeys(map(link, step.inputs)))
    entries = {
        "label": step.label,
        "context": " · ".join(filter(None, [*step.owners, step.position])),
        "formula": formula,
        "inputs": links,
        "note": step.note,
        "origin": step.origin,
        # A typed formula would show its figures.
        "typed": "" if None in links else step.typed,
    }
    return {"value": step.value, **{key: entry for key, entry in entries.items() if entry}}
