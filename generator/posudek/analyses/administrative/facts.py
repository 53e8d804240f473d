"""Holds the chosen bands against what the case says elsewhere."""

from collections.abc import Collection, Mapping, Sequence

from posudek.analyses.administrative.bands import Choice
from posudek.analyses.administrative.municipality import Municipality
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.problems import refusal

_SPA_BANDS = {"A": ["I"], "B": ["I", "II"], "C": ["I", "II"], "D": ["I", "II", "III"]}
_LARGE = 5000
# Each band of O1 with the most people that it takes.
_SIZES = (("V", 500), ("IV", 1000), ("III", 2000), ("II", _LARGE))


def expect(choice: Choice, bands: Collection[str], fact: str, context: Context) -> None:
    """`fact` names the locale's words for why one of these bands is due."""
    if choice.band not in bands:
        code = "band_contradicts_facts"
        context.flag_at(code, "warning", choice.path, choice=choice, bands=list(bands), fact=fact)


def bands_for(size: float, limits: Sequence[float]) -> list[str]:
    """Of three bands parted by two limits, each of which belongs to the band below."""
    return ["I" if size <= limits[0] else "II" if size <= limits[1] else "III"]


def review_coefficients(
    choices: Mapping[int, Choice], place: Municipality, context: Context
) -> None:
    """The population leaves no choice of O1, so a wrong band is an error."""
    size = choices[1]
    due = next((band for band, most in _SIZES if place.population <= most), "I")
    if size.band != due:
        message = tr(
            "O1 is band {band} ({description}), but there are {population} people; "
            "the band is {due}",
            band=size.band,
            description=size.description,
            population=place.population,
            due=size.feature.bands[due].spelled(due),
        )
        raise refusal(context.place(*size.path), message)
    _review_importance(choices[2], place, context)
    if place.population > _LARGE:
        expect(choices[3], ["I", "II", "III", "IV", "V"], "large", context)
    elif not (place.is_near_prague or place.may_be_spa):
        expect(choices[2], ["I", "II", "IV"], "small", context)


def review_municipality(
    choices: Mapping[int, Choice], place: Municipality, context: Context
) -> None:
    """Features 7 and 8 of the market index."""
    _review_importance(choices[7], place, context)
    others = [band for band in choices[8].feature.bands if band != "I"]
    if place.town in ("Praha", "Brno"):
        expect(choices[8], ["I"], "capital", context)
    elif place.town not in (None, "Havířov"):
        expect(choices[8], ["II"], "named", context)
    elif (place.given.population or 0) > _LARGE:
        expect(choices[8], others[:-1], "large", context)
    else:
        expect(choices[8], others, "not_capital", context)


def _review_importance(choice: Choice, place: Municipality, context: Context) -> None:
    if spa := place.spa_type:
        expect(choice, _SPA_BANDS[spa], "spa", context)
    elif (place.given.population or 0) > _LARGE:
        expect(choice, ["I", "II", "III"], "large", context)
    elif place.is_near_prague:
        expect(choice, ["I", "II", "III"], "near_prague", context)
