"""A starter's comments: in the user's language, and with the decree's bands."""

import re
from collections.abc import Callable
from textwrap import wrap

from posudek.analyses.decree.edition import latest_edition
from posudek.analyses.decree.features import features_of
from posudek.case.messages import tr

_WIDTH = 100
# Whole lines of prose start with a capital or a code span. Other whole lines are disabled keys.
_PARAGRAPH = re.compile(
    r"^(?P<indent> *)# (?P<text>[A-Z`].*(?:\n(?P=indent)# (?![\w.]+:).*)*)", re.M
)
_TRAILING = re.compile(r"^(?P<line>.*\S +# )(?P<text>[^@].*)", re.M)
# A starter marks a block of bands with its index and its column: `location:  # @location f`.
_BANDS = re.compile(
    r"^(?P<key> *\w+:) +# @(?P<index>\w+) ?(?P<column>\w?)\n(?P<lines>(?: +\d+: .*\n)+)", re.M
)


def as_comment(text: str, indent: str = "") -> list[str]:
    start = f"{indent}# "
    return wrap(text, _WIDTH, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)


def translated(text: str, translate: Callable[[str], str] = tr) -> str:
    def paragraph(found: re.Match[str]) -> str:
        prose = re.sub(r"\n *# ", " ", found["text"])
        return "\n".join(as_comment(translate(prose), found["indent"]))

    text = _PARAGRAPH.sub(paragraph, text)
    return _TRAILING.sub(lambda found: found["line"] + translate(found["text"]), text)


def with_bands(text: str) -> str:
    """Lists each feature's bands above it, from the decree's tables."""

    def commented(block: re.Match[str]) -> str:
        typed = {int(line.partition(":")[0]): line for line in block["lines"].splitlines()}
        indent = " " * (len(block["lines"]) - len(block["lines"].lstrip()))
        lines = [block["key"]]
        for number, feature in features_of(
            block["index"], latest_edition(), block["column"]
        ).items():
            lines.append(f"{indent}# {feature.name}")
            lines += [f"{indent}#   {rule.spelled(band)}" for band, rule in feature.offered.items()]
            lines.append(typed.get(number, f"{indent}# {number}:"))
        return "\n".join([*lines, ""])

    return _BANDS.sub(commented, text)
