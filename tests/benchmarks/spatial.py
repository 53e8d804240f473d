"""The spatial model against LightGBM on real markets, and its growth on simulated ones.

    python tests/benchmarks/spatial.py MARKETS   # a folder of CSV files; needs lightgbm
    python tests/benchmarks/spatial.py

Each file has price, area, latitude, longitude, perhaps date, and numeric attributes.
Rows 1, 5, 9 and so on are valued, and the rest are the data.
"""

import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd

import posudek

sys.path.insert(0, str(Path(__file__).parents[1]))
from markets import town

FIXED = ("id", "price", "area", "latitude", "longitude", "date")


def valued(sales, subjects, predictors):
    """The result, and the seconds from reading the files to the end of the trials."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sales.to_csv(folder / "sales.csv", index=False)
        subjects.drop(columns="price").to_csv(folder / "subjects.csv", index=False)
        keys = f"method: spatial, data: sales.csv, subjects: subjects.csv, predictors: {predictors}"
        (folder / "case.yaml").write_text(f"report: {{title: A}}\nanalyses: {{a: {{{keys}}}}}")
        start = time.perf_counter()
        return posudek.compute(folder).analyses["a"], time.perf_counter() - start


def boosted(sales, subjects):
    """On every column and two rotated coordinates, for the logarithm of the price per area."""
    import lightgbm

    def features(table):
        table = table.drop(columns=["id", "price"])
        if "date" in table:
            table["date"] = pd.to_datetime(table["date"]).map(pd.Timestamp.toordinal)
        return table.assign(u=table.latitude + table.longitude, v=table.latitude - table.longitude)

    settings = {
        "objective": "l1", "num_leaves": 63, "learning_rate": 0.03, "min_data_in_leaf": 5,
        "bagging_fraction": 0.8, "bagging_freq": 1, "feature_fraction": 0.8, "verbose": -1,
    }  # fmt: skip
    known, tested, start = features(sales), features(subjects), time.perf_counter()
    data = lightgbm.Dataset(known, np.log(sales["price"] / sales["area"]))
    estimates = np.exp(lightgbm.train(settings, data, 2500).predict(tested)) * subjects["area"]
    return estimates, time.perf_counter() - start


def by_quarters(is_covered, order):
    quarters = np.array_split(is_covered[np.argsort(order, kind="stable")], 4)
    return " ".join(f"{100 * quarter.mean():.1f}" for quarter in quarters)


def compare(file):
    market = pd.read_csv(file)
    market["id"] = market.index + 1
    subjects, sales = market[market.index % 4 == 0], market[market.index % 4 != 0]
    predictors = {name: "number" for name in market if name not in FIXED}
    result, seconds = valued(sales, subjects, predictors)
    figures = [(s.value, s.low, s.high, s.nearest) for s in result.subjects.values()]
    (values, lows, highs, nearest), prices = np.array(figures).T, subjects["price"].to_numpy()
    rival, rivals_seconds = boosted(sales, subjects)
    error, rivals_error = (100 * np.median(abs(each / prices - 1)) for each in (values, rival))
    is_covered = (lows <= prices) & (prices <= highs)
    print(f"{file.stem}: {error:.2f} % in {seconds:.1f} s")
    print(f"  LightGBM: {rivals_error:.2f} % in {rivals_seconds:.1f} s")
    print(f"  covered {100 * is_covered.mean():.1f} % of {len(prices)}")
    for name, order in (("estimate", values), ("price", prices), ("isolation", nearest)):
        print(f"  by quarters of {name}: {by_quarters(is_covered, order)}")


def grow(rows):
    market = town(rows + 100, spread=(rows / 1000) ** 0.5).drop(columns="worth")
    predictors = {"panel": "yes_no", "balcony": "yes_no", "condition": "category"}
    _, seconds = valued(market[100:], market[:100], predictors)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{rows} sales: {seconds:.1f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    if sys.argv[1:]:
        for path in sorted(Path(sys.argv[1]).glob("*.csv")):
            compare(path)
    else:
        for count in (1000, 10_000, 100_000):
            with ProcessPoolExecutor(1) as pool:
                pool.submit(grow, count).result()
