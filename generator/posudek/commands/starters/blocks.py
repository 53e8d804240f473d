"""Changes a starter's text key by key, so that its comments stay."""

import re
from collections.abc import Iterable


def _block(key: str) -> re.Pattern[str]:
    """The first line that matches, with the lines that are indented under it."""
    return re.compile(rf"^(?P<indent> +){key}.*\n(?:(?P=indent) +.*\n)*", re.M)


def replaced(text: str, key: str, lines: Iterable[str]) -> str:
    """`key` is a pattern for the start of a line, such as `predictors:`."""

    def indented(found: re.Match[str]) -> str:
        return "".join(f"{found['indent']}{line}\n" for line in lines)

    return _block(key).sub(indented, text, count=1)


def disabled(text: str, key: str) -> str:
    """With the key's block turned into a comment."""

    def commented(found: re.Match[str]) -> str:
        return re.sub(rf"(?m)^{found['indent']}", r"\g<0># ", found[0])

    return _block(key).sub(commented, text, count=1)
