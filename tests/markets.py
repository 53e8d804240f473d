"""Simulated markets, whose true surface, effects and trend are known."""

import numpy as np
import pandas as pd

CENTRE = 49.55, 15.35
FIRST_DAY, DAYS, GROWTH = pd.Timestamp("2024-01-01"), 900, 0.08
EFFECTS = {"panel": -0.12, "balcony": 0.04, "po rekonstrukci": 0.10, "původní": -0.08}
ELASTICITY = 0.8
QUARTERS_EAST = (0, 0.9, 2, -1.8, -1, 1.2, -2.6, 2.6, -0.3)
QUARTERS_NORTH = (0, 0.5, 1.2, -0.8, 0.7, -0.9, 0.5, -0.4, -1.3)


def log_level(east, north):
    """A dear centre, a dear hill to the north-east, and a cheap works district. In kilometres."""

    def bump(x, y, radius):
        return np.exp(-((east - x) ** 2 + (north - y) ** 2) / (2 * radius**2))

    return 0.3 * bump(0, 0, 1.0) + 0.2 * bump(2, 1.2, 0.6) - 0.2 * bump(-1.8, -0.8, 0.7)


def town(n=600, seed=1, noise=0.06, spread=1.0):
    """Flats in nine quarters. `worth` is the price without its noise."""
    random = np.random.RandomState(seed)
    quarters = np.column_stack([QUARTERS_EAST, QUARTERS_NORTH])
    east, north = (quarters[random.randint(9, size=n)] + random.normal(0, [0.42, 0.3], (n, 2))).T
    area = np.exp(random.normal(np.log(62), 0.3, n)).round()
    panel, balcony = random.rand(2, n) < [[0.45], [0.6]]
    condition = random.choice(["dobrý", "po rekonstrukci", "původní"], n, p=[0.5, 0.3, 0.2])
    days = random.randint(DAYS, size=n)
    logarithm = log_level(east, north) + ELASTICITY * np.log(area / 62)
    logarithm += np.log1p(EFFECTS["panel"]) * panel + np.log1p(EFFECTS["balcony"]) * balcony
    logarithm += np.log1p([EFFECTS.get(state, 0) for state in condition])
    worth = 3.4e6 * np.exp(logarithm) * (1 + GROWTH) ** (days / 365.25)
    return pd.DataFrame(
        {
            "id": range(1, n + 1),
            "date": (FIRST_DAY + pd.to_timedelta(days, "D")).strftime("%Y-%m-%d"),
            "latitude": (CENTRE[0] + spread * north / 111.2).round(5),
            "longitude": (CENTRE[1] + spread * east / 72.4).round(5),
            "area": area.astype(int),
            "panel": np.where(panel, "ano", "ne"),
            "balcony": np.where(balcony, "ano", "ne"),
            "condition": condition,
            "price": (worth * np.exp(random.normal(0, noise, n))).round(-4).astype(int),
            "worth": worth,
        }
    )
