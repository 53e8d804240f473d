"""What the summary says of a regression."""

import math
from collections.abc import Mapping

from posudek.analyses.regression.result import RegressionResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table
from posudek.maths.similarity import logarithmic_mean


def summarise(result: RegressionResult, tables: Mapping[str, Table]) -> Summary:
    caveats = {}
    if not result.usable:
        code = "baseline_is_better" if result.significant else "model_not_significant"
        caveats[code] = Point("unusable")
    if tables[result.sample.table].settings.prices == "asking":
        caveats["asking_prices_only"] = Point("asking")
    if result.usable and result.expected_outside_usual:
        caveats["accuracy_outside_range"] = Point("outside_range")
    if not result.subjects:
        return Summary([Point("basis")], [Point("tests")], caveats=caveats)

    name, subject = next(iter(result.subjects.items()))
    risks = []
    if (error := result.expected_accuracy.median_error) is not None:
        risks.append(Risk(Point("usual_error", id=name, error=error), 1 / (1 + error) - 1))
    for driver in filter(None, result.verdicts.drivers(subject)):
        if subject.value > 0:
            point = Point("average_attribute", id=name, column=driver[0])
            risks.append(Risk(point, _change_without(driver[1].amount, subject.value, result)))
    return Summary(
        [Point("basis")], [Point("interval"), Point("tests")], risks, caveats, value=subject.value
    )


def _change_without(contribution: float, value: float, result: RegressionResult) -> float:
    """The share by which the value changes, if one attribute takes the sample's mean."""
    if result.transform == "log":
        return math.expm1(-contribution / logarithmic_mean(value, result.average_value))
    return -contribution / value
