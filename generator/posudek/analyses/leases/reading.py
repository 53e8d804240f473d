"""Turns each row of the rent roll into a lease, with its dates as months."""

import re
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise
from math import isclose
from typing import Any

from posudek.analyses.columns import Columns
from posudek.analyses.leases.result import Lease, Status, Timing
from posudek.analyses.leases.roll import VACANT, read_roll
from posudek.analyses.leases.settings import Leases
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import Place, quoted
from posudek.case.text import fold

FOR_GOOD = 9999
"""The month at which an indefinite lease ends."""
_DAYS_OF_A_YEAR = 365.25
_NUMBERS = ("area", "rent", "unit_rent", "market_rent", "market_unit_rent", "indexation", "renewal")
_RENTS_AGREE = 0.02
_OTHER_RATE = re.compile(r"\b(dph|vat|podil|share)\b")


@dataclass(frozen=True)
class _Row:
    number: int
    cells: dict[str, Any]
    place: Place

    def rent(self, name: str) -> float | None:
        """As a whole, or else per m² times the area."""
        per_area = self.cells.get(name.replace("rent", "unit_rent"))
        if name in self.cells or per_area is None:
            return self.cells.get(name)
        return float(per_area * self.cells.get("area", 0))


def read_leases(settings: Leases, day: date, context: Context) -> list[Lease]:
    columns, log = Columns.of(context, settings.data, "data"), context.log
    offered = columns.table
    with log.all_or_nothing():
        read = read_roll(columns, settings)
        of_units = columns.texts("unit")
        naming = columns.table.find_exact("id") or columns.table.find_usual("id")
        names = columns.labels(naming.name) if naming else of_units or columns.labels()
    columns.require_rows()
    if not (skipped := offered.rows.difference(columns.table.rows)).empty:
        context.flag("leases_left_out", "warning", "data", lines=offered.lines[skipped].tolist())
    if "end" not in read:
        context.flag("leases_without_ends", "warning", "data")
    if "indexation" not in read and (header := _unused_rates(columns)):
        context.flag("indexation_may_be_unread", "warning", "data", header=header)
    tenants, uses = columns.texts("tenant"), columns.texts("use")
    by_unit: dict[str, list[_Row]] = {}
    for row in columns.table.rows:
        cells = {name: data[row] for name, data in read.items() if row in data}
        if tenant := tenants.get(row):
            cells["is_vacant" if fold(tenant) in VACANT else "tenant"] = tenant
        if not cells.keys() & {"tenant", "start", "end"}:
            # A rent of zero that nobody owes is how many rolls mark a vacant unit.
            cells = {key: x for key, x in cells.items() if x or key not in ("rent", "unit_rent")}
        unit = of_units.get(row) or names.get(row) or f"#{row}"
        by_unit.setdefault(unit, []).append(_Row(row, cells, columns.table.place(row)))

    leases: dict[int, Lease] = {}
    with log.all_or_nothing():
        for unit, rows in by_unit.items():
            rows.sort(key=lambda row: row.cells.get("start", date.min))
            _check_succession(unit, rows, context)
            for row in rows:
                is_last = row is rows[-1]
                lease = _lease(row, is_last, settings, day)
                _check(row, lease, is_last, settings, day, context)
                leases[row.number] = replace(
                    lease,
                    id=names.get(row.number, str(len(leases) + 1)),
                    unit=unit,
                    tenant=row.cells.get("tenant"),
                    use=uses.get(row.number),
                    cells={
                        name: columns.cell(name, row.number, _as_typed(name, row, settings))
                        for name in _NUMBERS
                        if name in row.cells
                    },
                )
    return [leases[row] for row in sorted(leases)]


def _unused_rates(columns: Columns) -> str | None:
    """The header of a column of percentages that was not read. One of VAT does not count."""
    for name, column in columns.table.columns.items():
        header = column.header or name
        if name in columns.table.used or _OTHER_RATE.search(fold(header)):
            continue
        numbers = filter(None, map(parse_number, columns.texts(name).values()))
        if column.unit.measure == "ratio" or any(number.is_percent for number in numbers):
            return header
    return None


def _as_typed(name: str, row: _Row, settings: Leases) -> float:
    return float(row.cells[name] * (12 if "rent" in name and settings.per == "year" else 1))


def _month(day: date, valuation: date) -> int:
    return 12 * (day.year - valuation.year) + day.month - valuation.month


def _lease(row: _Row, is_last: bool, settings: Leases, day: date) -> Lease:
    """A month is let if the lease runs on its first day."""
    cells, rent = row.cells, row.rent("rent")
    start, end, free = cells.get("start"), cells.get("end"), int(cells.get("rent_free", 0))
    first = _month(start, day) + (start.day > 1) if start else 0
    until = FOR_GOOD if end is None else max(_month(end, day) + 1, 0)
    status: Status = "running"
    if rent is None:
        status, until = "vacant", 0
    elif end and end < day:
        status = "ended"
    elif start and start > day:
        status = "later"
    renewal = cells.get("renewal", settings.renewal) if status in ("running", "later") else 0.0
    timing = Timing(
        let_from=max(first, 0),
        paid_from=max(first + free, 0),
        paid_until=until,
        first_rise=max(start.year - day.year, 0) if start else 0,
        void=int(cells.get("void_months", settings.void_months)),
        renewal=float(renewal),
        reverts=is_last,
    )
    is_fixed = end is not None and status == "running"
    return Lease(
        id="",
        unit="",
        tenant=None,
        use=None,
        area=cells.get("area"),
        status=status,
        rent=rent,
        market_rent=row.rent("market_rent"),
        start=start,
        end=end,
        indexation=cells.get("indexation", 0.0),
        rent_free=free,
        years_left=((end - day).days + 1) / _DAYS_OF_A_YEAR if end and is_fixed else None,
        timing=timing,
        has_own_terms=bool(free or status == "later" or cells.keys() & {"renewal", "void_months"}),
        cells={},
    )


def _check(
    row: _Row, lease: Lease, is_last: bool, settings: Leases, day: date, context: Context
) -> None:
    cells, faults = row.cells, []
    if "area" not in cells and any(
        f"{kind}unit_rent" in cells and f"{kind}rent" not in cells for kind in ("", "market_")
    ):
        faults.append(tr("has a rent per m² but no 'area'; fill it in"))
    if lease.rent is None and (lease.start or (lease.end and lease.end >= day)):
        faults.append(
            tr("has a lease's dates but no 'rent'; fill it in, or clear them if it is vacant")
        )
    if "is_vacant" in cells and lease.rent is not None:
        faults.append(tr("is vacant but has a 'rent'; clear it, or move it to 'market_rent'"))
    if lease.rent is None and lease.rent_free:
        faults.append(
            tr("is vacant, so its 'rent_free' has no lease; give 'rent_free_months' instead")
        )
    for kind in ("", "market_"):
        if cells.keys() >= {"area", f"{kind}rent", f"{kind}unit_rent"}:
            product = cells["area"] * cells[f"{kind}unit_rent"]
            if not isclose(product, cells[f"{kind}rent"], rel_tol=_RENTS_AGREE):
                faults.append(
                    tr(
                        "has a '{kind}rent' that is not '{kind}unit_rent' × 'area'; mend one",
                        kind=kind,
                    )
                )
    if lease.start and lease.end and lease.end < lease.start:
        faults.append(tr("ends before it starts; mend 'start' or 'end'"))
    if (
        is_last
        and lease.market_rent is None
        and lease.timing.paid_until < 12 * (settings.years + 1)
    ):
        faults.append(tr("will be let anew, so it needs a 'market_rent'; fill it in"))
    for fault in faults:
        context.log.refuse(row.place, tr("this row {fault}", fault=fault))


def _check_succession(unit: str, rows: list[_Row], context: Context) -> None:
    for earlier, later in pairwise(rows):
        end, start = earlier.cells.get("end"), later.cells.get("start")
        if end is None or start is None or start <= end:
            message = tr(
                "the unit {unit} is on line {line} too", unit=quoted(unit), line=earlier.place.line
            )
            advice = tr("a later lease of it must 'start' after the earlier one's 'end'")
            context.log.refuse(later.place, f"{message}; {advice}")
