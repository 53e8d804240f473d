"""The lines of a working as a table: what each is, its arithmetic, its figure and its ground."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from posudek.analyses.grid import Column, Grid, annotated, right
from posudek.analyses.working.lines import Line, Topic
from posudek.analyses.working.terms import Term, decimals_of
from posudek.report.input_sources import origin
from posudek.report.words import Words

_UNSAID = ("", "percent", "year")
_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " / "}


def figure(say: Words, line: Line) -> Markup:
    """Without its unit, but with its per cent sign."""
    if line.unit == "percent":
        return escape(say.format.percent(line.value, max(line.decimals - 2, 0)))
    return escape(say.format.number(line.value, line.decimals, grouped=line.unit != "year"))


def arithmetic(say: Words, line: Line) -> Markup:
    """With the figures as their own lines print them, so that it can be worked again."""
    lines = say.values["r"].working

    def leaf(term: Term) -> Markup:
        if term.line is not None:
            return figure(say, lines[term.line])
        return escape(term.text or say.format.number(float(term.value), decimals_of(term.value)))

    def apply(term: Term, parts: list[Markup]) -> Markup:
        if term.sign in ("min", "max"):
            return Markup("{}({})").format(term.sign, Markup("; ").join(parts))
        parts = [
            Markup("({})").format(part) if term.needs_brackets(position) else part
            for position, part in enumerate(parts)
        ]
        if term.sign == "^":
            return Markup("{}<sup>{}</sup>").format(*parts)
        return Markup(_SIGNS[term.sign]).join(parts)

    formula = line.formula and line.formula.without_idle_limits()
    return formula.folded(leaf, apply) if formula and formula.operands else Markup()


def ground(say: Words, line: Line) -> Markup:
    """The provision that a line follows, or the source of what was typed."""
    if line.source:
        cited: Markup = say.values["doc"].source(say.format.text(line.source))
        return cited
    if line.link:
        return say("origins.chapter", other=line.link)
    if line.law:
        return say(f"working.law.{line.law.kind}", law=line.law)
    return origin(say, ".".join(map(str, line.path))) if line.path else Markup()


def lines_of(say: Words, topic: Topic) -> Sequence[Line]:
    return [line for line in say.values["r"].working if line.topic == topic]


def remarks(say: Words, topic: Topic) -> Markup:
    due = (remark for remark in say.values["r"].remarks if remark.topic == topic)
    return Markup(" ").join(say(remark.key, **remark.words) for remark in due)


def table(say: Words, topic: Topic) -> Grid:
    """A last line with a unit is the result. Bare coefficients only stand side by side."""
    lines = lines_of(say, topic)
    titles = [
        annotated(say(line.key, **line.words), arithmetic(say, line), say.format.text(line.reason))
        for line in lines
    ]
    units = [
        "" if line.unit in _UNSAID else say(f"working.units.{line.unit}", count=line.value)
        for line in lines
    ]
    columns: list[Column] = [
        (say("working.heads.line"), titles),
        (say("working.heads.value"), [right(figure(say, line)) for line in lines]),
        (say("working.heads.unit"), units),
        (say("working.heads.ground"), [ground(say, line) for line in lines]),
    ]
    grid = Grid.of_columns([column for column in columns if any(column[1])])
    grid.ruled = True
    if lines[-1].unit:
        grid.mark(-1, "total")
    return grid
