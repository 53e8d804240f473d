"""What an analysis takes from a property, when another one deducts it."""

from posudek.analyses.method import Context
from posudek.analyses.working.lines import KeyPath
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal


def burden_of(amount: float, context: Context, path: KeyPath) -> tuple[float, str | None]:
    """The amount to deduct, and the analysis that it comes from.

    What an owner loses need not be what the holder gains, so a result's `burden` comes first.
    """
    if (name := context.taken_from(*path)) is None:
        return amount, None
    burden = context.resolve((name,)).get("burden", amount)
    if burden is None:
        message = tr(
            "{name} prices only the holder's right; give it a 'yearly_loss'", name=quoted(name)
        )
        raise refusal(context.place(*path), message)
    return burden, name


def refuse_repeated(context: Context, count: int) -> None:
    """Of an analysis's `burdens`, no two may be the same analysis."""
    names = [context.taken_from("burdens", position, "value") for position in range(count)]
    for position, name in enumerate(names):
        if name and name in names[:position]:
            message = tr("{name} is listed twice; remove one", name=quoted(name))
            raise refusal(context.place("burdens", position), message)
