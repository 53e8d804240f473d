"""A working as a sheet of live formulas."""

from collections.abc import Callable, Sequence

from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import PERCENT, Book, Number
from posudek.analyses.working.lines import Line, Topic
from posudek.analyses.working.terms import Term, decimals_of

_VALUES = 1


def write_working(book: Book, say: Voice, lines: Sequence[Line], title: str) -> list[str]:
    """Returns the address of each line's figure, with the sheet's name."""
    sheet = book.live_sheet(title)
    sheet.add([say.plain(f"working.heads.{key}") for key in ("line", "value", "unit")], "head")
    by_topic: dict[Topic, list[int]] = {}
    for number, line in enumerate(lines):
        by_topic.setdefault(line.topic, []).append(number)
    # A line may use one of a later topic, so all rows are settled first.
    rows: dict[int, int] = {}
    row = sheet.row
    for numbers in by_topic.values():
        rows |= {number: row + 1 + offset for offset, number in enumerate(numbers)}
        row += 1 + len(numbers)

    for topic, numbers in by_topic.items():
        sheet.add([say.plain(f"topics.{topic.kind}", item=topic.item)], "group")
        for line in (lines[number] for number in numbers):
            figure = _figure(line, book, lambda number: sheet.at(_VALUES, rows[number]))
            unit = (
                ""
                if line.unit in ("", "percent")
                else say.plain(f"working.units.{line.unit}", count=line.value)
            )
            sheet.add([say.plain(line.key, **line.words), figure, unit])
    return [sheet.at(_VALUES, rows[number], is_far=True) for number in range(len(lines))]


def _figure(line: Line, book: Book, cell_of: Callable[[int], str]) -> Number:
    decimals = 2 if line.unit.startswith("money") and line.decimals == 6 else line.decimals
    style = f"#,##0.{'0' * decimals}".rstrip(".")
    style = {"year": "0", "percent": PERCENT}.get(line.unit, style)
    formula, linked = book.values.get(line.link or "", ("", 0.0))
    if line.formula:
        formula = _spelled(line.formula, cell_of)
    elif not formula or abs(linked - line.value) > 0.0051:
        return Number(line.value, style, is_input=True)
    if line.places is not None:
        # The inner rounding drops the binary noise that would tip an exact half the wrong way.
        formula = f"ROUND(ROUND({formula},8),{line.places})"
    return Number(line.value, style, formula)


def _spelled(formula: Term, cell_of: Callable[[int], str]) -> str:
    def leaf(term: Term) -> str:
        if term.line is not None:
            return cell_of(term.line)
        return term.text or f"{float(term.value):.{decimals_of(term.value)}f}"

    def apply(term: Term, parts: list[str]) -> str:
        if term.sign in ("min", "max"):
            return f"{term.sign.upper()}({','.join(parts)})"
        if term.sign == "round_nearest":
            return f"ROUND(ROUND(({parts[0]})/{parts[1]},8),0)*{parts[1]}"
        return term.sign.join(
            f"({part})" if term.needs_brackets(position) else part
            for position, part in enumerate(parts)
        )

    return formula.folded(leaf, apply)
