"""Expected values are worked by hand from the four flats below."""

import numpy as np
import pandas as pd
import pytest

from helpers import analysis_case, both_languages, codes, problems, result_of

FLATS = "id,price,area,view\nA,4,80,fine\nB,2,50,poor\nC,3,70,fair\nD,4,60,fair\n"
TWO = "criteria: {price: min, area: max}\nweights: {price: 0.6, area: 0.4}\n"
ALL = "[weighted_rank, wsa, basic_variant, ahp, topsis, lexicographic, oreste, promethee, electre]"


def case(tmp_path, keys, table=FLATS, **files):
    return analysis_case(tmp_path, "ranking", "data: t.csv\n" + keys, t_csv=table, **files)


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("weighted_rank", [2.5, 2.8, 3.0, 1.7]),
        ("wsa", [0.4, 0.6, 0.3 + 0.8 / 3, 0.4 / 3]),
        ("basic_variant", [0.7, 0.85, 0.75, 0.6]),
        ("lexicographic", [3, 1, 2, 4]),
        # Cubes of ranks: by price 43.9, 2, 9, 43.9; by area 9, 72, 16, 35.
        ("oreste", [9, 9, 6.5, 11.5]),
        ("promethee", [0, 0.2, 1 / 3, -8 / 15]),
        # A outranks D, B outranks D, and C outranks A and D.
        ("electre", [0, 1, 2, -3]),
    ],
)
def test_scores(tmp_path, method, expected):
    scores = result_of(case(tmp_path, f"{TWO}using: {method}")).scores[method]
    assert [scores[flat] for flat in "ABCD"] == pytest.approx(expected)


def test_dominance_and_the_ideal_and_basal_variants(tmp_path):
    result = result_of(case(tmp_path, TWO))
    assert {flat: by for flat, by in result.dominated.items() if by} == {"D": ("A", "C")}
    assert [(own.ideal, own.basal) for own in result.criteria.values()] == [(2, 4), (80, 50)]


def test_aspiration_levels(tmp_path):
    keys = (
        "criteria: {price: {direction: min, aspiration: 3}, area: {direction: max, aspiration: 70}}"
    )
    for results, _ in both_languages(case(tmp_path, keys + "\nscreen: disjunctive")):
        levels = results.analyses["a"].aspirations
        assert (levels.conjunctive, levels.disjunctive) == (("C",), ("A", "B", "C"))
        assert results.analyses["a"].alternatives == ("A", "B", "C")
    assert "only 'C'" in problems(case(tmp_path, keys + "\nscreen: conjunctive"))[0]


def test_word_grades_and_one_criterion_and_a_shared_rank(tmp_path):
    keys = f"criteria: {{view: {{grades: {{poor: 1, fair: 2, fine: 4}}}}}}\nusing: {ALL}"
    for results, _ in both_languages(case(tmp_path, keys)):
        assert results.analyses["a"].order == {"A": 1, "C": 2.5, "D": 2.5, "B": 4}


def test_a_judged_criterion(tmp_path):
    keys = "criteria: {price: min, look: {judgements: m.csv}}\nusing: ahp"
    folder = case(tmp_path, keys, "id,price\nA,1\nB,4\n", m_csv="first,second,value\nB,A,9\n")
    for results, _ in both_languages(folder):
        assert results.analyses["a"].scores["ahp"] == pytest.approx({"A": 0.45, "B": 0.55})


def test_the_least_change_of_a_weight_that_unseats_the_winner(tmp_path):
    # B scores w, and C scores w / 2 + 2 (1 − w) / 3, so they meet at w = 4 / 7.
    firmness = result_of(case(tmp_path, TWO)).firmness
    price, area = firmness.thresholds.values()
    assert (price.weight, price.successor) == (pytest.approx(4 / 7, abs=1e-4), "C")
    assert area.change == pytest.approx(3 / 7 - 0.4, abs=1e-4)
    assert not firmness.is_firm


def test_rank_acceptability_is_seeded_and_matches_the_integral(tmp_path):
    # B leads while 0.6 u > 4 / 3 · 0.4 v, with u and v uniform on 0.7 to 1.3.
    u, v = np.meshgrid(*[np.linspace(0.7, 1.3, 2001)] * 2)
    first = result_of(case(tmp_path, TWO)).firmness.acceptability
    assert first["B"][0] == pytest.approx((0.6 * u > 1.6 / 3 * v).mean(), abs=0.015)
    assert result_of(case(tmp_path, TWO)).firmness.acceptability == first
    assert result_of(case(tmp_path, TWO + "stability: {seed: 2}")).firmness.acceptability != first


def test_tied_alternatives_split_a_draw(tmp_path):
    result = result_of(case(tmp_path, "criteria: {x: max}", "id,x\nA,2\nB,2\nC,1\n"))
    assert result.firmness.acceptability == {"A": (0.5, 0.5, 0), "B": (0.5, 0.5, 0), "C": (0, 0, 1)}


def test_dropping_an_alternative_can_unseat_the_winner(tmp_path):
    # With C, the range of y is 100 and A wins on x. Without it, B's lead in y is the whole range.
    keys = "criteria: {x: max, y: max}\nweights: {x: 0.4, y: 0.6}"
    for results, _ in both_languages(case(tmp_path, keys, "id,x,y\nA,9,90\nB,1,100\nC,1,0\n")):
        assert results.analyses["a"].firmness.reversals == {"C": "B"}
        assert "rank_reversal" in codes(results)


def test_a_dominant_alternative_is_firm(tmp_path):
    for results, _ in both_languages(case(tmp_path, f"{TWO}using: {ALL}", FLATS + "E,1,99,fine\n")):
        assert (results.analyses["a"].firmness.is_firm, codes(results)) == (True, [])


def test_a_constant_criterion_is_set_aside(tmp_path):
    keys = f"criteria: {{x: max, y: min}}\nweights: {{x: 0.1, y: 0.9}}\nusing: {ALL}"
    for results, _ in both_languages(case(tmp_path, keys, "id,x,y\nA,1,0\nB,2,0\n")):
        result = results.analyses["a"]
        assert (result.constant, result.scores["wsa"]) == (("y",), {"A": 0, "B": 1})
        assert codes(results) == ["constant_criterion"]


@pytest.mark.parametrize(
    ("keys", "table", "code"),
    [
        ("criteria: {price: min, area: max}", FLATS, "equal_weights_assumed"),
        (
            "criteria: {price: min, area: max}\nweights: {price: 3, area: 1}",
            FLATS,
            "weights_normalised",
        ),
        ("criteria: {x: max}", "id,x\nA,2\nB,2\nC,1\n", "first_place_tied"),
        (TWO + "using: [wsa, weighted_rank]", FLATS, "ranking_methods_disagree"),
        (TWO.replace("max", "{direction: max, aspiration: 60}"), FLATS, "winner_misses_aspiration"),
    ],
)
def test_findings(tmp_path, keys, table, code):
    for results, _ in both_languages(case(tmp_path, keys, table)):
        assert code in codes(results)


@pytest.mark.parametrize(
    ("keys", "table", "start", "words"),
    [
        (TWO + "using: ahp", FLATS.replace("B,2", "B,0"), "t.csv:3", "not above zero"),
        (TWO + "using: basic_variant", FLATS.replace("C,3", "C,-3"), "t.csv:4", "not above zero"),
        (TWO, FLATS.replace("70", ""), "t.csv:4", "'area'"),
        (TWO, "id,price,area\nA,1,2\n", "t.csv:2", "only 'A'"),
        (TWO, FLATS.replace("D,", "A,"), "t.csv:5", "'A'"),
        (TWO.replace("area: 0.4", "aera: 0.4"), FLATS, "case.yaml:6", "'area'"),
        (TWO.replace("0.4", "0.3"), FLATS, "case.yaml:6", "sum to 0.9"),
        ("criteria: {view: {grades: {poor: 1, fair: 2}}}", FLATS, "t.csv:2", "'fine'"),
        ("criteria: {x: max}", "id,x\nA,1\nB,1\n", "case.yaml", "differ"),
        pytest.param(
            "criteria: {x: max}\nusing: electre",
            "id,x\n" + "".join(f"f{i},{i}\n" for i in range(301)),
            "case.yaml:4",
            "at most 300",
            id="too many",
        ),
    ],
)
def test_bad_input_names_its_row(tmp_path, keys, table, start, words):
    problem = problems(case(tmp_path, keys, table))[0]
    assert problem.startswith(start)
    assert words in problem


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_rows_and_columns_changes_nothing(tmp_path, seed):
    random = np.random.default_rng(seed)
    table = pd.DataFrame(random.integers(1, 6, (7, 4)), columns=list("wxyz")).assign(
        id=list("ABCDEFG")
    )
    directions = dict(zip("wxyz", ["min", "max", "max", "min"], strict=True))

    def ranked(table):
        criteria = ", ".join(f"{name}: {directions[name]}" for name in table if name != "id")
        keys = f"criteria: {{{criteria}}}\nweights: {{w: 2, x: 2, y: 3, z: 1}}\nusing: {ALL}"
        return result_of(case(tmp_path, keys + "\nstability: {draws: 200}", table))

    first = ranked(table)
    second = ranked(
        table.sample(frac=1, random_state=seed).sample(frac=1, axis=1, random_state=seed)
    )
    for method, scores in first.scores.items():
        assert second.scores[method] == pytest.approx(scores)
    assert (second.ranks, second.order) == (first.ranks, first.order)
    assert second.firmness.acceptability == first.firmness.acceptability
