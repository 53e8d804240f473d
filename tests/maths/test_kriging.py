"""The spatial model's mathematics, against scikit-learn, pyproj and markets with a known truth."""

import numpy as np
import pytest
from pyproj import Geod
from scipy.optimize import approx_fprime
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import ConstantKernel, Matern, WhiteKernel

from posudek.maths.geography import on_plane
from posudek.maths.spatial import tuning
from posudek.maths.spatial.kriging import krige
from posudek.maths.spatial.model import fit
from posudek.maths.spatial.neighbours import Neighbours
from posudek.maths.spatial.properties import Properties, repeat_groups
from posudek.maths.spatial.validation import forward_split, random_splits

OWNERS = np.array([0, 0, 1, 2])


def test_kriging_on_all_rows_is_a_dense_gaussian_process():
    random = np.random.RandomState(1)
    known, targets, prices = random.randn(40, 4), random.randn(6, 4), 15 + random.randn(40)
    covariance = tuning.covariance_of(tuning.first_guess(0.5, 0.3, 2), OWNERS)
    # An unknown constant mean is the limit of a constant kernel that grows without bound.
    kernel = ConstantKernel(1e6) + WhiteKernel(covariance.noise)
    for variance, scales in zip(covariance.variances, covariance.scales, strict=True):
        kernel += variance * Matern(1 / np.maximum(scales, 1e-12), nu=0.5)
    process = GaussianProcessRegressor(kernel, alpha=0, optimizer=None).fit(known, prices)
    means, deviations = process.predict(targets, return_std=True)
    offsets = known - targets[:, np.newaxis]
    exact = krige(offsets, np.zeros((6, 40)), covariance, is_exact=True)
    assert exact.weights @ prices == pytest.approx(means, abs=2e-4)
    assert np.sqrt(exact.variances) == pytest.approx(deviations, rel=2e-4)
    # Without its negative weights, the estimate is a little less sure.
    printed = krige(offsets, np.zeros((6, 40)), covariance)
    assert (printed.weights.min(), exact.weights.min() < 0) == (0, True)
    assert np.all(
        (exact.variances <= printed.variances) & (printed.variances < 1.1 * exact.variances)
    )


def test_the_gradient_is_that_of_the_loss():
    random = np.random.RandomState(2)
    batch = OWNERS, random.randn(200, 8, 4), 0.3 * random.randn(200, 9), random.rand(200, 8) / 50
    start = tuning.first_guess(0.3, 0.1, 2)

    def loss(flat):
        return tuning.loss_and_gradient(flat.reshape(start.shape), *batch)[0]

    ahead, behind = (approx_fprime(start.ravel(), loss, step) for step in (0.02, -0.02))
    gradient = tuning.loss_and_gradient(start, *batch)[1].ravel()
    assert gradient == pytest.approx((ahead + behind) / 2, abs=2e-4)
    assert np.abs(gradient).max() > 0.02


def test_distances_on_the_plane_are_those_on_the_ellipsoid():
    degrees = np.array([[50.0875, 14.4213], [49.1951, 16.6068], [50.0880, 14.4300], [50.22, 12.19]])
    points = on_plane(degrees, np.array([49.8, 15.4]))
    for other in (1, 2, 3):
        metres = Geod(ellps="WGS84").inv(*degrees[0, ::-1], *degrees[other, ::-1])[2]
        assert np.hypot(*(points[other] - points[0])) == pytest.approx(metres / 1000, rel=5e-4)


def country(n, seed):
    """Adverts placed at the centres of their towns, 3 % of them with a grossly wrong price."""
    random = np.random.RandomState(seed)
    towns, sizes = random.uniform(-150, 150, (150, 2)), 1 / np.arange(1, 151)
    levels = 0.25 * np.sin(towns[:, 0] / 50) + 0.15 * random.randn(150)
    town = random.choice(150, n, p=sizes / sizes.sum())
    areas = np.exp(random.normal(4.1, 0.4, n)).round()
    worth = 1.5e5 * areas**0.8 * np.exp(levels[town])
    prices = worth * np.exp(0.1 * random.randn(n))
    is_gross = random.rand(n) < 0.03
    prices[is_gross] *= random.choice([0.004, 0.1, 10], is_gross.sum())
    return Properties(towns[town], areas[:, np.newaxis], ("area",)), prices, worth, is_gross


def test_many_rows_at_one_point_and_gross_errors_do_no_harm():
    flats, prices, worth, is_gross = country(2000, seed=3)
    model = fit(flats[:1500], prices[:1500], repeat_groups(flats[:1500]))
    valued = model.value(flats[1500:])
    assert np.median(np.abs(valued.values / worth[1500:] - 1)) < 0.03
    assert (
        len(set(model.gross_errors) & set(np.flatnonzero(is_gross))) > 0.9 * is_gross[:1500].sum()
    )
    is_covered = (valued.lows <= prices[1500:]) & (prices[1500:] <= valued.highs)
    assert is_covered.mean() == pytest.approx(0.95, abs=0.025)


def test_the_last_digits_of_the_inputs_leave_no_trace():
    """Another machine's logarithms and sums differ in them."""
    flats, prices, _, _ = country(300, seed=4)
    noise = 1 + 4e-16 * np.random.RandomState(5).randn(300, 3)
    other = Properties(flats.places * noise[:, :2], flats.attributes, flats.kinds)
    first = fit(flats, prices, repeat_groups(flats)).value(flats[:40])
    second = fit(other, prices * noise[:, 2], repeat_groups(other)).value(other[:40])
    assert (first.rows == second.rows).all()
    for name in ("values", "lows", "highs", "weights"):
        assert getattr(first, name) == pytest.approx(getattr(second, name), rel=1e-10, abs=1e-12)


def test_adverts_of_one_flat_are_never_parted():
    random = np.random.RandomState(6)
    flat = np.concatenate([np.arange(200), random.randint(200, size=300), np.zeros(30, dtype=int)])
    places = 5 * random.randn(200, 2)[flat] + random.uniform(-0.005, 0.005, (530, 2))
    dates = random.rand(530)
    adverts = Properties(places, np.column_stack([40 + flat % 50, dates]), ("area", "date"))
    groups = repeat_groups(adverts)
    assert (groups == flat).all()
    for split in (*random_splits(groups), late := forward_split(dates, groups)):
        assert set(flat[split.fitted]).isdisjoint(flat[split.tested])
    assert dates[late.fitted].max() < dates[late.tested].min()
    near = Neighbours(np.column_stack([places, flat % 50]), groups).of_sales(np.arange(530), 20)
    assert not (flat[near] == flat[:, np.newaxis]).any()
