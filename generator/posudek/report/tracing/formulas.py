"""A formula of sourced numbers as a row of signs and links."""

from collections.abc import Callable, Iterator, Mapping

from posudek.analyses.sourced import Operation, source_of

Token = str | int | None

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {"+": _SUM, "−": _SUM, "×": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def operands_of(formula: float) -> Iterator[float]:
    """The sourced numbers in a formula that are no operations themselves."""
    source = source_of(formula)
    if isinstance(source, Operation):
        for operand in source.operands:
            yield from operands_of(operand)
    elif source is not None:
        yield formula


def tokens_of(
    formula: float, link: Callable[[float], int | None], functions: Mapping[str, str], mark: str
) -> list[Token]:
    """`functions` has the names of functions in the report's language, and `mark` is decimal."""

    def spelled(number: float, least_rank: int) -> list[Token]:
        source = source_of(number)
        if source is None:
            text = f"{number:.10g}".replace(".", mark).replace("-", "−")
            return [f"({text})" if number < 0 else text]
        if not isinstance(source, Operation):
            return [link(number)]
        first, *others = source.operands
        rank = _RANKS.get(source.name, _ATOM)
        tokens: list[Token]
        if rank == _ATOM:
            tokens = [f"{functions.get(source.name, source.name)}(", *spelled(first, _SUM)]
            for operand in others:
                tokens += ["; ", *spelled(operand, _SUM)]
            return [*tokens, ")"]
        if others:
            tokens = spelled(first, _ATOM if rank == _POWER else rank)
        else:
            tokens = ["−", *spelled(first, _POWER)]
        for operand in others:
            tokens += [f" {source.name} ", *spelled(operand, rank + 1)]
        return ["(", *tokens, ")"] if rank < least_rank else tokens

    return spelled(formula, _SUM)
