"""Computing 2,000 leases over 30 years, with the grid, against laying out their report."""

import random
import tempfile
from pathlib import Path

from timing import best_of

import posudek
from posudek.report.composing import compose
from posudek.writers.pdf.document import write_pdf

CASE = """
report: {title: Benchmark, valuation_date: 2026-07-01, profile: client}
analyses:
  estate:
    method: leases
    data: leases.csv
    years: 30
    discount_rate: 7 %
    exit_rate: 5.5 %
    market_growth: 2 %
    void_months: 3
    renewal: 50 %
    costs: {upkeep: 40 000 000}
"""
draw, folder = random.Random(1), Path(tempfile.mkdtemp())
rows = (
    f"{number},60,{draw.randint(9000, 20000)},{draw.randint(2027, 2050)}-06-30,2 %,20000"
    for number in range(2000)
)
(folder / "leases.csv").write_text("\n".join(["id,area,rent,end,indexation,market_rent", *rows]))
(folder / "case.yaml").write_text(CASE)

seconds = best_of(3, lambda: posudek.compute(folder))
document = compose(posudek.compute(folder))
layout = best_of(2, lambda: write_pdf(document))
print(f"reading and computing: {seconds:.2f} s; the layout: {layout:.2f} s; {seconds / layout:.2f}")
