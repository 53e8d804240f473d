import pytest
from scipy import stats

from posudek.maths.weights import chi_square_p


@pytest.mark.parametrize("df", [1, 2, 3, 4, 7, 20, 199, 1000])
def test_the_chi_square_tail_is_scipys(df):
    statistics = [0, 1e-9, 0.3, df / 2, df, 2 * df + 30, 900, 1e6]
    found = [chi_square_p(statistic, df) for statistic in statistics]
    assert found == pytest.approx(stats.chi2.sf(statistics, df), rel=1e-10, abs=1e-300)
