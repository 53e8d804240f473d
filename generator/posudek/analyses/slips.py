"""Valid input that is probably not what its author meant."""

import re
from collections.abc import Iterator
from typing import Any

from posudek.analyses.columns import DOUBTFUL_RATE
from posudek.case.log import Log
from posudek.case.numbers import parse_number
from posudek.case.paths import CASE_FILES
from posudek.case.problems import Place
from posudek.case.reading import Case
from posudek.case.units import NO_UNIT
from posudek.case.yaml_reader import Key

# Rates for which 1 % is common and 100 % is not. An occupancy or a weight may well be whole.
_SMALL_RATES = (
    "bonus commission debt_rate discount_rate equity_rate exit_rate growth interest new_rate "
    "opening_fee_rate outdoor_works premium rate reinvestment_rate risk_free step transfer_tax "
    "vacancy"
)
# Under these, such a key is an amount or a name of the author's own.
_OTHER_MEANINGS = frozenset(
    {"property_tax", "weights", "using", "criteria", "data", "to", "subjects", "scale", "similar"}
)
_SAMPLE = re.compile("(UKÁZKA|Ukázka):".encode())


def review(case: Case, log: Log) -> None:
    for node, block in case.steps.items():
        if block and node.section == "analyses":
            for key, typed in _small_rates(block.given, block.key):
                _review_rate(key, typed, log)
    for name in () if case.report.draft else CASE_FILES:
        if sample := _SAMPLE.search(text := case.folder.files.get(name, b"")):
            place = Place(name, text.count(b"\n", 0, sample.start()) + 1)
            log.flag("sample_text_left", "warning", "report", place)


def _small_rates(given: Any, key: Key) -> Iterator[tuple[Key, str]]:
    for name, value in given.items() if isinstance(given, dict) else ():
        if isinstance(value, str) and name.rpartition(".")[2] in _SMALL_RATES.split():
            yield key / name, value
        elif name not in _OTHER_MEANINGS:
            yield from _small_rates(value, key / name)


def _review_rate(key: Key, typed: str, log: Log) -> None:
    """A bare 1 is 100 % and a bare 0.99 is 99 %. Larger bare numbers are refused as rates."""
    number, name = parse_number(typed), str(key.path[-1])
    if number is None or number.unit != NO_UNIT:
        return
    rate = min(number.readings.values(), key=abs)
    if abs(rate) == 1:
        log.flag("rate_is_whole", "warning", str(key), key.place, key=name)
    elif DOUBTFUL_RATE <= abs(rate) < 1 and name.rpartition(".")[2] != "vacancy":
        facts = {"key": name, "typed": typed, "rate": rate}
        log.flag("rate_lacks_percent", "warning", str(key), key.place, **facts)
