"""Picks the listings most similar to the subject from a large table."""

import numpy as np
import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.comparison.settings import Similar
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal, suggest
from posudek.case.tables.cells import match_key
from posudek.maths.similarity import gower_similarity


def most_similar(settings: Similar, columns: Columns) -> tuple[pd.Series, dict[str, float]]:
    """The similarity of each picked row, the highest first, and each numeric column's range.

    Ties go to the earlier row.
    """
    context = columns.context
    with context.log.all_or_nothing():
        read = {name: columns.as_found(name, "drop") for name in settings.to}
    columns.require_rows()
    rows = columns.table.rows
    differences, ranges = {}, {}
    for name, wanted in settings.to.items():
        data, place = read[name][rows], context.place("similar", "to", name)
        if data.dtype == float:
            if not isinstance(wanted, float):
                raise refusal(
                    place, tr("the column {name} holds numbers; give a number", name=quoted(name))
                )
            wanted = columns.in_unit_of(name, wanted, place)
            differences[name], ranges[name] = data.to_numpy() - wanted, _usual_range(data)
        else:
            matching = [level for level in data.unique() if match_key(level) == match_key(wanted)]
            if not matching:
                advice = suggest(str(wanted), data.unique())
                raise refusal(
                    place,
                    tr(
                        "no row has {wanted} as its {name}; {advice}",
                        wanted=quoted(wanted),
                        name=quoted(name),
                        advice=advice,
                    ),
                )
            differences[name], ranges[name] = (~data.isin(matching)).to_numpy(float), 1.0
    weights = {name: settings.weights.get(name, 1.0) for name in settings.to}
    similarity = pd.Series(gower_similarity(differences, ranges, weights), rows).round(12)
    picked = similarity.sort_values(ascending=False, kind="stable").head(settings.count)
    return picked, {name: span for name, span in ranges.items() if read[name].dtype == float}


def _usual_range(data: pd.Series) -> float:
    """From the 5th to the 95th percentile, so that one mistyped area cannot make all alike."""
    low, high = np.quantile(data, [0.05, 0.95])
    return float(high - low or np.ptp(data) or 1)
