"""Z. Karešová, Vícekriteriální rozhodování při výběru hypotečního financování, 2014.

The figures were recomputed from the study's data, independently of this package.
"""

import pytest

import posudek
from helpers import CASES, codes, each, edited, finding, shown, text_of

CASE = CASES / "mortgage-choice"
BANKS = ["KB", "HB", "FIO", "ČS", "GEM", "UCB", "RB"]


@pytest.fixture(scope="module")
def results():
    return posudek.compute(CASE)


def by_bank(figures):
    return [figures[bank] for bank in BANKS]


def test_weights_by_rank_points(results):
    expected = each("0.215238; 0.231429; 0.207619; 0.167619; 0.090476; 0.087619")
    assert list(results.analyses["importance"].weights.values()) == expected


def test_scores(results):
    choice = results.analyses["choice"]
    wsa = each("0.702850; 0.893133; 0.222893; 0.551175; 0.910827; 0.675904; 0.459840")
    topsis = each("0.704743; 0.857950; 0.212552; 0.475089; 0.876666; 0.649746; 0.418556")
    assert (by_bank(choice.scores["wsa"]), by_bank(choice.scores["topsis"])) == (wsa, topsis)
    assert choice.winner == "GEM"


def test_topsis_is_standard_by_default(tmp_path):
    choice = edited(CASE, tmp_path, ("    topsis: max_minus\n", "")).analyses["choice"]
    expected = each("0.579341; 0.434657; 0.843098; 0.901375; 0.974775; 0.618242; 0.901895")
    assert by_bank(choice.scores["topsis"]) == expected


def test_the_first_respondents_saaty_matrix(results):
    saaty = results.analyses["personal"].methods["saaty"]
    who = next(iter(saaty.evaluators))
    expected = each("0.392964; 0.180073; 0.268427; 0.088702; 0.042844; 0.026990")
    assert list(saaty.evaluators[who].values()) == expected
    own = saaty.consistency[who]
    figures = [own.lambda_max, own.consistency_index, own.consistency_ratio, own.random_index]
    assert figures == each("6.216707; 0.043341; 0.034953; 1.24")


def test_mean_saaty_weights(results):
    expected = each("0.254289; 0.266200; 0.228434; 0.149957; 0.049080; 0.052039")
    assert list(results.analyses["personal"].weights.values()) == expected


def test_mean_ranks_over_respondents(results):
    wsa, topsis = (results.analyses["choice"].evaluators[name] for name in ("wsa", "topsis"))
    assert by_bank(wsa.mean_ranks) == each("3.36; 1.20; 7.00; 5.30; 1.80; 3.68; 5.66")
    assert by_bank(topsis.mean_ranks) == each("3.24; 1.14; 7.00; 5.50; 1.86; 3.76; 5.50")
    assert by_bank(wsa.firsts) == [0, 40, 0, 0, 10, 0, 0]
    assert "evaluators_prefer_another" in codes(results)


def test_annuities_and_aprs(results):
    loans = by_bank(results.analyses["audit"].offers)
    annuities = each("6,709.37; 6,589.29; 6,978.03; 6,830.72; 6,649.17; 6,589.29; 6,769.88")
    assert [loan.annuity for loan in loans] == annuities
    aprs = each("3.1618; 3.1851; 3.5877; 3.3401; 3.0313; 2.9522; 3.2371")
    assert [100 * loan.apr for loan in loans] == aprs


def test_stated_figures_that_do_not_fit(results):
    def misfits(key):
        stated = {bank: loan.stated[key] for bank, loan in results.analyses["audit"].offers.items()}
        return {bank: own.difference for bank, own in stated.items() if not own.fits}

    assert misfits("payment") == {"UCB": shown("198"), "ČS": shown("20")}
    assert misfits("total_paid") == {"RB": shown("83,972")}


def test_the_recomputed_offers_can_be_ranked(tmp_path):
    again = "  again: {method: ranking, data: audit, label: bank, criteria: {apr: min}}\n"
    results = edited(CASE, tmp_path, ("  importance:\n", again + "  importance:\n"))
    assert list(results.analyses["again"].order) == ["UCB", "GEM", "KB", "HB", "RB", "ČS", "FIO"]


def test_the_summary_gives_what_speaks_against_the_winner():
    results = posudek.compute(CASES / "mortgage-choice", "en")
    summary = text_of(results).partition("Contents")[0]
    assert "HB would win for 40 of the 50" in summary
    assert finding(results, "evaluators_prefer_another").severity == "warning"
    # HB charges 150 a month for 240 months, and states a total of its payments alone.
    assert "HB (CZK\u00a036,000)" in finding(results, "stated_total_omits_fees").message
    # Five offers have no arrangement fee, so that criterion alone can only make them level.
    thresholds = results.analyses["choice"].firmness.thresholds
    assert (thresholds["origination_fee"].weight, thresholds["origination_fee"].is_tie) == (1, True)
