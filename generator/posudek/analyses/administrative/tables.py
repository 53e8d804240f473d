"""The tables of an administrative price that are no plain working: an index, and the total."""

from collections.abc import Callable

from markupsafe import Markup

from posudek.analyses.administrative.result import AdministrativeResult
from posudek.analyses.grid import Grid, Voice, annotated, head, right
from posudek.analyses.working.lines import Line, Topic

Speller = Callable[[Voice, Line], Markup]


def index(
    say: Voice,
    result: AdministrativeResult,
    topic: Topic,
    figure: Speller,
    arithmetic: Speller,
    ground: Speller,
) -> Grid:
    """Each feature with its band in the law's words, and then the steps to the index."""
    grid = Grid([say(f"index.{key}") for key in ("feature", "band", "value")], ruled=True)
    for line in (line for line in result.working if line.topic == topic):
        reason = say.format.text(line.reason)
        if line.key == "lines.band":
            title, how = say("index.named", **line.words), say("index.chosen", **line.words)
        else:
            title = annotated(say(line.key, **line.words), ground(say, line))
            how = Markup() if line.key == "lines.sum" else arithmetic(say, line)
        grid.row(title, annotated(how, reason), right(figure(say, line)))
    grid.mark(-1, "total")
    return grid


def total(
    say: Voice, result: AdministrativeResult, figure: Speller, arithmetic: Speller, ground: Speller
) -> Grid:
    heads = [say("page.item"), head(say("total.price"), say.currency), say("total.provision")]
    grid = Grid(heads, ruled=True)
    for line in (line for line in result.working if line.topic == result.total_topic):
        worked = Markup() if line.key == "lines.total" else arithmetic(say, line)
        kind = "total" if line.key in ("lines.total", "lines.burdened") else ""
        title = annotated(say(line.key, **line.words), worked)
        grid.row(title, right(figure(say, line)), ground(say, line), kind=kind)
    grid.mark(-1, "strong")
    return grid
