"""The chart of when the leases end."""

from posudek.analyses.leases.result import LeasesResult
from posudek.analyses.pen import ACCENT, LIGHT, Pen


def expiries(pen: Pen, result: LeasesResult) -> None:
    years = [int(year) for year in result.expiries if year.isdigit()]
    keys = [str(year) for year in range(min(years), max(years) + 1)] if years else []
    keys += [key for key in result.expiries if not key.isdigit()]
    rents = [result.expiries.get(key, 0) for key in keys]
    axes = pen.axes(6)
    colours = [ACCENT if key.isdigit() else LIGHT for key in keys]
    bars = axes.bar(range(len(keys)), rents, 0.66, color=colours, edgecolor=ACCENT, lw=0.5)
    shares = [
        pen.format("percent", rent / result.passing_rent, 0) if rent else "" for rent in rents
    ]
    if is_roomy := len(keys) <= 14:
        axes.bar_label(bars, shares, padding=2)
    names = [key if key.isdigit() else pen.say(f"expiries.{key}") for key in keys]
    axes.set_xticks(range(len(keys)), names, rotation=0 if is_roomy else 90)
    axes.grid(False, axis="x")
    axes.margins(x=0.03, y=0.12)
    pen.scale(axes.yaxis, pen.say("expiries.rent"), pen.currency)
