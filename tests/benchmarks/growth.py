"""10,000 and 100,000 listings through `market` and `regression`. Memory is read on Unix only."""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from pypdf import PdfReader
from timing import best_of

import posudek

CASE = """\
report: {title: Growth}
tables:
  flats: {file: flats.csv, extract: {layout: title, area: title, town: {from: place, part: last}}}
analyses:
  survey: {method: market, data: flats, by: layout}
  model:
    method: regression
    data: flats
    target: price
    transform: log
    predictors: {area: log, floor: number, lift: yes_no, layout: category, town: category}
    subjects: [{id: A, area: 60, floor: 2, lift: yes, layout: 2+kk, town: Town 3}]
"""


def case_of(rows):
    random, folder = np.random.default_rng(1), Path(tempfile.mkdtemp()) / "case"
    rooms, town = random.integers(1, 6, rows), random.integers(0, 20, rows)
    area = 15 * rooms + random.integers(10, 40, rows)
    price = area * (60_000 + 2_000 * town) * random.lognormal(0, 0.2, rows)
    listings = {
        "title": [f"Prodej bytu {r}+kk {a} m²" for r, a in zip(rooms, area, strict=True)],
        "price": [
            f"{p:,.0f} Kč".replace(",", " ") if i % 20 else "Dohodou" for i, p in enumerate(price)
        ],
        "place": [f"Street {i}, Town {t}" for i, t in enumerate(town)],
        "floor": random.integers(1, 12, rows),
        "lift": random.choice(["ano", "ne"], rows),
    }
    folder.mkdir()
    pd.DataFrame(listings).to_csv(folder / "flats.csv", index=False)
    (folder / "case.yaml").write_text(CASE, "utf-8")
    return folder


cases = {rows: case_of(rows) for rows in (10_000, 100_000)}
for rows, case in cases.items():
    command = [Path(sys.executable).with_name("posudek"), "build", case, "--out", case / "out"]
    subprocess.run(command, check=True, capture_output=True)
    peak, pdf = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, case / "out/case/report.pdf"
    pages, size = len(PdfReader(pdf).pages), pdf.stat().st_size
    print(f"{rows:,} rows: {peak / 1000:.0f} MB, {pages} pages, {size / 1000:.0f} kB")
small, large = (best_of(2, lambda case=case: posudek.compute(case)) for case in cases.values())
print(f"reading and computing: {small:.2f} s and {large:.2f} s, {large / small:.1f} times")
