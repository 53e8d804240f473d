"""Reading 100,000 listings and surveying them, from CSV and from .xlsx.

Run it with PYTHONPATH set to another checkout's generator/ to time that one.
"""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from timing import best_of

import posudek

ROWS = 100_000
CASE = """\
report: {{title: Reading}}
tables:
  flats: {{file: flats.{}, extract: {{layout: title, area: title}}, where: {{floor: {{max: 10}}}}}}
analyses:
  survey: {{method: market, data: flats, by: layout}}
"""

random, folder = np.random.default_rng(1), Path(tempfile.mkdtemp())
rooms = random.integers(1, 6, ROWS)
area = (15 * rooms + random.uniform(10, 40, ROWS)).round(1)
price = area * 80_000 * random.lognormal(0, 0.2, ROWS)
listings = pd.DataFrame(
    {
        "title": [
            f"Prodej bytu {r}+kk {a} m², č. {i}"
            for i, (r, a) in enumerate(zip(rooms, area, strict=True))
        ],
        "price": [f"{own:,.0f} Kč".replace(",", " ") for own in price],
        "floor": random.integers(1, 12, ROWS),
    }
)
listings.to_csv(folder / "flats.csv", index=False)
listings.to_excel(folder / "flats.xlsx", index=False)
for kind in ("csv", "xlsx"):
    (folder / "case.yaml").write_text(CASE.format(kind), "utf-8")
    print(f"{kind}: {best_of(3, lambda: posudek.compute(folder)):.2f} s")
