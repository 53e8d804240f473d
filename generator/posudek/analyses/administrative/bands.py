"""The bands that the author chose: how they are typed, and their check against the table."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, partial
from typing import Annotated, Any

from pydantic import PlainValidator, TypeAdapter, ValidationInfo

from posudek.analyses.decree.features import Feature, completions
from posudek.analyses.method import Context
from posudek.analyses.working.lines import KeyPath
from posudek.analyses.working.terms import exact
from posudek.case.fields import Completes, Number, Scope, Settings, Text
from posudek.case.log import Severity
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.text import fold


class Band(Settings):
    band: str
    value: Number | None = None
    reason: Text | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if not isinstance(given, str):
            return given
        numeral, _, value = given.partition("=")
        return {"band": numeral, "value": value.strip() or None}


GivenBands = list[Band] | dict[str, Band]


@cache
def _adapter(is_list: bool) -> TypeAdapter[Any]:
    return TypeAdapter(list[Band] if is_list else dict[str, Band])


def _bands(given: Any, info: ValidationInfo) -> Any:
    """Not left to a union, whose errors would speak of both forms."""
    if isinstance(given, str):
        raise ValueError(
            tr("expected a list of bands, such as [II, V, II], or one for each feature")
        )
    return _adapter(isinstance(given, list)).validate_python(given, context=info.context)


Bands = Annotated[GivenBands, PlainValidator(_bands)]


def bands_of(index: str, column: str = "") -> Completes:
    return Completes(partial(completions, index, column))


@dataclass(frozen=True)
class Choice:
    """One feature's band. `value` is None for a feature that only records a type."""

    feature: Feature
    band: str
    value: Fraction | None
    reason: Text | None
    path: KeyPath

    @property
    def description(self) -> str:
        return self.feature.bands[self.band].description

    @property
    def is_range(self) -> bool:
        rule = self.feature.bands[self.band]
        return rule.low != rule.high


def choose(
    given: GivenBands | None,
    features: Mapping[int, Feature],
    context: Context,
    path: KeyPath,
    optional: Collection[int] = (),
) -> dict[int, Choice]:
    """Every feature needs its band, but for feature 0 and those that are `optional`."""
    needed = [number for number in features if number and number not in optional]
    if given is None:
        message = tr(
            "give {path}: a band for each of features 1 to {needed}",
            path=quoted(path[-1]),
            needed=needed[-1],
        )
        raise refusal(context.place(*path), f"{message} ({_names(features, needed)})")
    with context.log.all_or_nothing():
        typed = _by_feature(given, features, context, path)
        choices = {}
        for number, (key, band) in sorted(typed.items()):
            with context.log.collecting():
                choices[number] = chosen(band, features[number], context, (*path, key))
        if missing := [number for number in needed if number not in typed]:
            message = tr(
                "{path} lacks a band for {names}",
                path=quoted(path[-1]),
                names=_names(features, missing),
            )
            context.log.refuse(context.place(*path), f"{message}; {_offer(features[missing[0]])}")
    return choices


def _names(features: Mapping[int, Feature], numbers: Collection[int]) -> str:
    return ", ".join(f"{number} '{features[number].name}'" for number in numbers)


def _offer(feature: Feature) -> str:
    bands = (rule.spelled(numeral) for numeral, rule in feature.offered.items())
    return tr(
        "the bands of feature {number} are {bands}", number=feature.number, bands=" | ".join(bands)
    )


def _by_feature(
    given: GivenBands, features: Mapping[int, Feature], context: Context, path: KeyPath
) -> dict[int, tuple[str | int, Band]]:
    """Each band with the key that it was typed under."""
    if isinstance(given, list):
        if len(given) > max(features):
            advice = tr("feature 0 goes under 'type'") if 0 in features else tr("remove the rest")
            message = tr(
                "there are {count} bands for {most} features; {advice}",
                count=len(given),
                most=max(features),
                advice=advice,
            )
            raise refusal(context.place(*path), message)
        return {position + 1: (position, band) for position, band in enumerate(given)}
    numbers = {fold(feature.name): number for number, feature in features.items()}
    numbers |= {f"{letter}{number}": number for number in features for letter in ("", *"opv")}
    typed: dict[int, tuple[str | int, Band]] = {}
    for key, band in given.items():
        number = numbers.get(fold(key))
        if number is None or number in typed:
            fault = tr("is no feature") if number is None else tr("is given twice")
            message = tr(
                "{key} {fault}; the features are {names}",
                key=quoted(key),
                fault=fault,
                names=_names(features, features),
            )
            raise refusal(context.place(*path, key), message)
        typed[number] = key, band
    return typed


def chosen(band: Band, feature: Feature, context: Context, path: KeyPath) -> Choice:
    numeral, place = band.band.strip().rstrip(".").upper(), context.place(*path)
    title = tr("feature {number} '{name}'", number=feature.number, name=feature.name)
    if feature.column:
        title += tr(" (the column for '{column}', which 'use' can change)", column=feature.column)
    if (rule := feature.offered.get(numeral)) is None:
        fault = (
            tr("is not available for this use in")
            if numeral in feature.bands
            else tr("is no band of")
        )
        raise refusal(place, f"{quoted(band.band)} {fault} {title}; {_offer(feature)}")
    choice = Choice(feature, numeral, rule.low, band.reason, path)
    if rule.low is None or rule.high is None:
        return choice
    if band.value is None and choice.is_range:
        example = f"{{band: {numeral}, value: {float(rule.high):.2f}}}"
        raise refusal(
            place,
            tr(
                "band {numeral} of {title} needs a value from {values}: {example}",
                numeral=numeral,
                title=title,
                values=rule.values,
                example=example,
            ),
        )
    if band.value is not None and not rule.low <= exact(band.value) <= rule.high:
        message = tr(
            "band {numeral} of {title} has the value {values}, not {value:g}",
            numeral=numeral,
            title=title,
            values=rule.values,
            value=band.value,
        )
        raise refusal(place, f"{message}; {_offer(feature)}")
    return choice if band.value is None else replace(choice, value=exact(band.value))


def ask_for_reasons(choices: Mapping[int, Choice], context: Context, index: str) -> None:
    """A band without effect that needs a reason is only a note."""
    unreasoned = [
        choice
        for choice in choices.values()
        if choice.feature.bands[choice.band].needs_reason and choice.reason is None
    ]
    if unreasoned:
        severity: Severity = "warning" if any(c.value for c in unreasoned) else "info"
        numbers = [choice.feature.number for choice in unreasoned]
        path = unreasoned[0].path
        context.flag_at("band_without_reason", severity, path, index=index, features=numbers)
