import pytest

from helpers import analysis_case, both_languages, codes, problems, regression_case, result_of
from posudek.maths.valuation import naegeli_weights
from posudek.report.formats import Formats
from posudek.report.spelling import amount_in_words
from posudek.report.templates import locale

TWO = "values: {cost: 1 150 000, income: 1 000 000}\n"


def reconciliation(folder, keys):
    return analysis_case(folder, "reconciliation", keys)


@pytest.mark.parametrize(
    ("cost", "weight"),
    [(0.5, 1), (1.1, 1), (1.1001, 2), (1.2, 2), (1.3, 3), (1.4, 4), (1.4001, 5), (3, 5)],
)
def test_naegelis_upper_bounds_are_inclusive(cost, weight):
    assert naegeli_weights(cost, 1.0) == (1, weight)


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        ("", 1_075_000),
        ("weights: naegeli", 1_050_000),
        ("weights: {income: 2/3, cost: 1/3}", 1_050_000),
        ("round_to: 10 000", 1_080_000),
        ("round_to: 10 000\nrounding: down", 1_070_000),
    ],
)
def test_weights_and_rounding(tmp_path, keys, value):
    for results, _ in both_languages(reconciliation(tmp_path, TWO + keys)):
        assert results.analyses["a"].value == pytest.approx(value)


def test_a_regressions_value_brings_its_interval_and_the_result_leads_the_summary(tmp_path):
    keys = "predictors: {area: number}\nsubjects: [{id: byt 1, area: 70}]"
    folder = regression_case(tmp_path, keys)
    final = "  a:\n    method: reconciliation\n    values:\n      x: model.subjects['byt 1']\n"
    yaml = (folder / "case.yaml").read_text()
    (folder / "case.yaml").write_text(
        yaml.replace("analyses:\n", f"analyses:\n{final}      y: 2e6\n")
    )
    (results, text), _ = both_languages(folder)
    ours, theirs = result_of(folder).values["x"], results.analyses["model"]
    assert (ours.value, ours.low, ours.high) == (theirs.value, theirs.low, theirs.high)
    assert "Shrnutí Výsledná hodnota slovy: dva miliony" in text


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (TWO, []),
        ("values: {a: 100, b: 130}", ["values_disagree"]),
        (TWO + "weights: {cost: 0.2, income: 0.8}", ["weights_without_reason"]),
        (TWO + "round_to: 1e6", ["coarse_rounding"]),
    ],
)
def test_findings(tmp_path, keys, expected):
    for results, _ in both_languages(reconciliation(tmp_path, keys)):
        assert codes(results) == expected


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        (TWO + "weights: {cost: 50 %, income: 40 %}", "the weights sum to 0.9"),
        (TWO + "weights: {cost: 1}", "'income' has no weight"),
        (TWO + "weights: {cost: 0.5, incom: 0.5}", "did you mean 'income'"),
        ("values: {x: 1, y: 2}\nweights: naegeli", "keys 'cost' and 'income'"),
        ("values: [nothing]", "there is no analysis 'nothing'"),
    ],
)
def test_errors(tmp_path, keys, advice):
    (problem,) = problems(reconciliation(tmp_path, keys))
    assert advice in problem


@pytest.mark.parametrize(
    ("value", "czech", "english"),
    [
        (1, "jedna koruna česká", "one Czech crown"),
        (2, "dvě koruny české", "two Czech crowns"),
        (0, "nula korun českých", "zero Czech crowns"),
        (2002, "dva tisíce dva korun českých", "two thousand and two Czech crowns"),
        (22_000, "dvacet dva tisíc korun českých", "twenty-two thousand Czech crowns"),
        (
            1_215_300,
            "jeden milion dvě stě patnáct tisíc tři sta korun českých",
            "one million two hundred and fifteen thousand three hundred Czech crowns",
        ),
        (
            2_004e6,
            "dvě miliardy čtyři miliony korun českých",
            "two billion four million Czech crowns",
        ),
    ],
)
def test_amounts_in_words(value, czech, english):
    for language, expected in (("cs", czech), ("en", english)):
        words, formats = locale(language)["spelling"], Formats(language, "CZK")
        assert amount_in_words(words, formats, "CZK", value) == expected
