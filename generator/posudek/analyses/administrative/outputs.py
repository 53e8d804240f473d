"""The administrative price as a live sheet and as the steps of a trace."""

from posudek.analyses.administrative.result import AdministrativeResult
from posudek.analyses.administrative.settings import Administrative
from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import Book
from posudek.analyses.steps import Steps
from posudek.analyses.working.sheet import write_working
from posudek.analyses.working.steps import record_working


def live_sheet(book: Book, say: Voice, result: AdministrativeResult, name: str, title: str) -> None:
    book.values[name] = write_working(book, say, result.working, title)[-1], result.value


def record_steps(steps: Steps, settings: Administrative, result: AdministrativeResult) -> None:
    record_working(steps, result.working, [result.value, result.unrounded, result.unburdened])
    for name, item in result.items.items():
        lines = [
            line for line in result.working if name in (line.topic.item, line.words.get("row"))
        ]
        for figure in filter(None, (item.value, item.whole, item.unit_price)):
            steps.define(figure, *(line.value for line in reversed(lines)))
