"""From the market's sales to a model, its trials, and the subjects' values."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from posudek.analyses.method import Context
from posudek.analyses.spatial.effects import effects, price_index
from posudek.analyses.spatial.findings import review
from posudek.analyses.spatial.result import SpatialResult, Validation
from posudek.analyses.spatial.sales import Sales, read_sales
from posudek.analyses.spatial.settings import Spatial
from posudek.analyses.spatial.subjects import Subjects, read_subjects
from posudek.analyses.spatial.valuation import Appraisal
from posudek.case.tables.store import Cells
from posudek.maths.spatial.model import fit
from posudek.maths.spatial.validation import foretell, forward_split, judge, random_splits

# Each fit holds the whole market in memory, so more would cost more than they save.
_FITS_AT_ONCE = 2


def run(settings: Spatial, context: Context) -> SpatialResult:
    sales = read_sales(settings, context)
    day = None
    if "date" in sales.data:
        day = context.case.report.valuation_date or max(sales.data["date"])
    subjects = None
    if settings.subjects:
        subjects = read_subjects(settings.subjects, settings, sales, day, context)
    appraisal, validation = _fit_and_try(sales, subjects)
    valued = {name: appraisal.subject(name) for name in appraisal.ids}
    lone = next(iter(valued.values())) if len(valued) == 1 else None
    model = appraisal.model
    result = SpatialResult(
        method=settings.method,
        value=lone.value if lone else None,
        low=lone.low if lone else None,
        high=lone.high if lone else None,
        total=float(sum(subject.value for subject in valued.values())),
        subjects=valued,
        grids={name: appraisal.grid(name) for name in appraisal.ids[: settings.grids]},
        effects=effects(sales, model.trend),
        index=price_index(sales, model.trend, day) if day else None,
        validation=validation,
        sample=sales.sample,
        repeats=len(sales.ids) - int(sales.groups.max()) - 1,
        gross_errors=tuple(sales.ids[row] for row in model.gross_errors),
        median_unit_price=float(np.median(sales.prices / sales.properties.areas)),
        price_column=sales.price_column,
        attributes=sales.attributes,
        appraisal=appraisal,
    )
    review(result, context)
    return result


def _fit_and_try(sales: Sales, subjects: Subjects | None) -> tuple[Appraisal, Validation]:
    """Each trial fits a whole model of its own, so nothing of its tested rows can leak into it."""
    market = sales.properties, sales.prices, sales.groups
    dates = sales.properties.dates
    forward = None if dates is None else forward_split(dates, sales.groups)
    with ThreadPoolExecutor(_FITS_AT_ONCE) as pool:
        appraisal = pool.submit(lambda: Appraisal(fit(*market), sales, subjects))
        folds = [pool.submit(foretell, *market, split) for split in random_splits(sales.groups)]
        ahead = pool.submit(foretell, *market, forward) if forward else None
    validation = Validation(
        random=judge([fold.result() for fold in folds]),
        forward=judge([ahead.result()]) if ahead else None,
        forward_from=min(sales.data["date"][row] for row in forward.tested) if forward else None,
    )
    return appraisal.result(), validation


def offered_tables(result: SpatialResult) -> dict[str, Cells]:
    """The subjects' values by `id`, and the `index` as a comparison takes it."""
    tables: dict[str, Cells] = {}
    if subjects := result.subjects.values():
        figures = {key: [getattr(s, key) for s in subjects] for key in ("value", "low", "high")}
        tables[""] = {"id": list(result.subjects), **figures}
    if result.index:
        points = result.index.points
        tables["index"] = {
            "date": [point.date.isoformat() for point in points],
            "index": [point.index for point in points],
        }
    return tables
