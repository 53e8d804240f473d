"""The Fuller, tree and Saaty figures are the small examples of B. Horáková's study (2023)."""

import numpy as np
import pytest
from pymcdm.weights import entropy_weights
from scipy.stats import friedmanchisquare

from helpers import analysis_case, both_languages, codes, each, problems, result_of, shown

MATRIX = "name,a,b,c,d\na,1,1/3,3,7\nb,,1,5,9\nc,,,1,9\nd,,,,1\n"
PANEL = """\
    id,sex,a,b,c
    1,F,3,2,1
    2,F,3,1,2
    3,M,1,3,2
    4,F,2.5,2.5,1
    5,M,2,3,1
"""


def case(tmp_path, using, table="", keys=""):
    return analysis_case(tmp_path, "weights", f"using: {using}\n{keys}", t_csv=table)


def weights(*arguments, **keys):
    return list(result_of(case(*arguments, **keys)).weights.values())


@pytest.mark.parametrize(
    ("using", "expected"),
    [
        ("{given: {a: 20 %, b: 0.8}}", [0.2, 0.8]),
        ("{points: {a: 6, b: 2}}", [0.75, 0.25]),
        ("{allocation: {a: 70, b: 30}}", [0.7, 0.3]),
        ("{rank_points: {a: 3, b: 1, c: 2}}", [3 / 6, 1 / 6, 2 / 6]),
        ("{ranks: {a: 3, b: 1.5, c: 1.5}}", [1 / 6, 2.5 / 6, 2.5 / 6]),
        ("{ratios: {a: 1, b: 4}}", [0.2, 0.8]),
        ("{swing: {a: 100, b: 25}}", [0.8, 0.2]),
        ("{fuller: {values: {a: 3, b: 1, c: 2, d: 0}, add_one: yes}}", [0.4, 0.2, 0.3, 0.1]),
        ("{points: {a: 3, b: 1}, given: {B: 0.75, A: 0.25}}", [0.5, 0.5]),
        ("{points: {values: {a: 3, b: 1}, share: 0.8}, equal: {share: 0.2}}", [0.7, 0.3]),
        ("{ranks: {a: 1}}", [1]),
        ("{fuller: {a: 0}}", [1]),
    ],
)
def test_one_evaluator(tmp_path, using, expected):
    for results, _ in both_languages(case(tmp_path, using)):
        assert list(results.analyses["a"].weights.values()) == pytest.approx(expected)


def test_a_tree_of_groups(tmp_path):
    groups = (
        "{x: {weight: 0.1, criteria: {a: 0.6, b: 0.4}},"
        " y: {weight: 0.5, criteria: {c: 0.3, d: 0.7}},"
        " z: {weight: 0.4, criteria: {e: 0.2, f: 0.5, g: 0.3}}}"
    )
    for results, _ in both_languages(case(tmp_path, f"{{tree: {{groups: {groups}}}}}")):
        found = list(results.analyses["a"].weights.values())
        assert found == pytest.approx([0.06, 0.04, 0.15, 0.35, 0.08, 0.20, 0.12])


def test_an_inconsistent_saaty_matrix(tmp_path):
    for results, _ in both_languages(case(tmp_path, "{saaty: t.csv}", MATRIX)):
        assert codes(results) == ["inconsistent_judgements"]
    result = results.analyses["a"]
    assert list(result.weights.values()) == each("0.265769; 0.556945; 0.143803; 0.033484")
    own = result.methods["saaty"].consistency[""]
    assert (own.consistency_ratio, own.random_index) == (shown("0.13168"), 0.9)
    # 9 stands against the 0.143803 / 0.033484 that the weights imply.
    assert (own.worst.first, own.worst.second, own.worst.implied) == ("c", "d", shown("4.29"))


def test_the_eigenvector_is_the_limit_of_the_matrixs_powers(tmp_path):
    matrix = [[1, 1 / 3, 3, 7], [3, 1, 5, 9], [1 / 3, 1 / 5, 1, 9], [1 / 7, 1 / 9, 1 / 9, 1]]
    sums = np.linalg.matrix_power(np.array(matrix), 60).sum(axis=1)
    found = weights(tmp_path, "{saaty: {data: t.csv, by: eigenvector}}", MATRIX)
    assert found == pytest.approx(sums / sums.sum())


def test_judgements_as_rows_of_pairs(tmp_path):
    table = "evaluator,first,second,value\nX,a,b,3\nY,b,a,1/7\n"
    assert weights(tmp_path, "{saaty: t.csv}", table) == pytest.approx([13 / 16, 3 / 16])


def test_fuller_pairs_with_a_tie(tmp_path):
    table = "first,second,preferred\na,b,a\na,c,tie\nb,c,C\n"
    assert weights(tmp_path, "{fuller: t.csv}", table) == pytest.approx([0.5, 0, 0.5])


def test_entropy_agrees_with_pymcdm(tmp_path):
    values = np.random.default_rng(1).integers(1, 90, (8, 3))
    table = "id,a,b,c\n" + "".join(f"x{i},{a},{b},{c}\n" for i, (a, b, c) in enumerate(values))
    for results, _ in both_languages(case(tmp_path, "{entropy: t.csv}", table)):
        found = list(results.analyses["a"].weights.values())
        assert found == pytest.approx(entropy_weights(values.astype(float)))


def test_points_are_averaged_before_or_after_scaling(tmp_path):
    table = "id,a,b\nX,9,9\nY,2,0\n"
    assert weights(tmp_path, "{points: t.csv}", table) == pytest.approx([0.55, 0.45])
    assert weights(tmp_path, "{points: {data: t.csv, average: weights}}", table) == [0.75, 0.25]


def test_agreement_and_groups_of_respondents(tmp_path):
    for results, text in both_languages(case(tmp_path, "{rank_points: t.csv}", PANEL)):
        own = results.analyses["a"].methods["rank_points"]
        assert "60 %" in text or "60%" in text
    friedman = friedmanchisquare([3, 3, 1, 2.5, 2], [2, 1, 3, 2.5, 3], [1, 2, 2, 1, 1])
    assert own.kendalls_w == pytest.approx(friedman.statistic / (5 * 2))
    assert own.kendalls_p == pytest.approx(friedman.pvalue)
    men = own.groups["sex"]["M"]
    assert (men.n, list(men.weights.values())) == (2, pytest.approx([0.25, 0.5, 0.25]))


@pytest.mark.parametrize(
    ("using", "table", "code"),
    [
        ("{rank_points: t.csv}", "id,a,b,c\nX,1,2,3\nY,3,2,1\n", "weak_agreement"),
        ("{points: {a: 9, b: 1}, equal: {}}", "", "weighting_methods_disagree"),
        ("{fuller: {a: 2, b: 1, c: 1}}", "", "pair_counts_do_not_add_up"),
        ("{fuller: {a: 2, b: 1, c: 0}}", "", "criterion_never_preferred"),
    ],
)
def test_findings(tmp_path, using, table, code):
    for results, _ in both_languages(case(tmp_path, using, table)):
        assert codes(results) == [code]


@pytest.mark.parametrize(
    ("using", "table", "start", "words"),
    [
        (
            "{allocation: t.csv}",
            "id,a,b\nX,60,40\nY,60,30\n",
            "t.csv:3",
            "Y: the allocation sums to 90",
        ),
        ("{points: t.csv}", "id,a,b\nX,6,4\nY,6,\n", "t.csv:3", "'b'"),
        ("{points: t.csv}", "id,a,b\nX,6,4\nY,6,-1\n", "t.csv:3", "'b'"),
        ("{points: t.csv}", "id,a,b\nX,6,4\nY,0,0\n", "t.csv:3", "every figure is zero"),
        ("{rank_points: t.csv}", "id,a,b\nX,2,2\n", "t.csv:2", "no order from 1 to 2"),
        ("{saaty: t.csv}", "n,a,b\na,1,3\nb,3,1\n", "t.csv:3", "not reciprocal"),
        ("{saaty: t.csv}", "n,a,b\na,1,1.3.2024\nb,3,1\n", "t.csv:2", "Excel"),
        ("{saaty: t.csv}", "n,a,b\na,1,01.III\nb,3,1\n", "t.csv:2", "Excel"),
        ("{saaty: t.csv}", "n,a,b\na,1,\nb,,1\n", "case.yaml:4", "does not compare 'a' with 'b'"),
        ("{fuller: t.csv}", "first,second,preferred\na,b,c\n", "t.csv:2", "not in the pair"),
        ("{given: {a: 0.5, b: 0.4}}", "", "case.yaml:4", "sum to 0.9"),
        ("{swing: {a: 90, b: 40}}", "", "case.yaml:4", "give it 100"),
        ("{ratios: {a: 2, b: 4}}", "", "case.yaml:4", "give it 1"),
        ("{points: {area: 1, b: 1}, ranks: {aera: 1, b: 2}}", "", "case.yaml:4", "'area'"),
        ("equal", "", "case.yaml:2", "list them under 'criteria'"),
    ],
)
def test_bad_input_names_its_row(tmp_path, using, table, start, words):
    problem = problems(case(tmp_path, using, table))[0]
    assert problem.startswith(start)
    assert words in problem
