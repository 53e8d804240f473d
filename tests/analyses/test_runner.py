import numpy as np
import pytest

import posudek
from helpers import both_languages, codes, market, problems, write_case

MODEL = "method: regression, data: flats.csv, target: price"
CHAIN = f"""
    analyses:
      second:
        {{{MODEL}, predictors: {{floor: number}},
         subjects: [{{floor: 2, asking_price: =first.value * 2}}]}}
      first:
        {{{MODEL}, predictors: {{area: number}}, subjects: [{{id: A, area: =subject.area}}]}}
    subject: {{area: 45}}
"""


def test_a_formula_follows_a_changed_file_whatever_the_order_of_chapters(tmp_path):
    for data in (market(), market(seed=2)):
        results = posudek.compute(write_case(tmp_path, CHAIN, flats_csv=data))
        expected = 2 * np.polyval(np.polyfit(data.area, data.price, 1), 45)
        assert results.analyses["second"].subjects["1"].asking_price == pytest.approx(expected)
        assert list(results.analyses) == ["second", "first"]


def test_a_column_comes_from_an_analysis_joined_by_label(tmp_path):
    yaml = f"""
        tables:
          offers:
            rows: [{{name: B, paid: 1}}, {{name: A, paid: 2}}]
            lookup: {{from: model, by: {{name: id}}, columns: value}}
            derive: {{scaled: value / model.n}}
        analyses:
          model: {{{MODEL}, predictors: {{area: number}}, subjects: s.csv}}
    """
    write_case(tmp_path, yaml, flats_csv=market(), s_csv="id,area\nA,50\nB,100\n")
    line = np.polyfit(market().area, market().price, 1)
    for results, _ in both_languages(tmp_path):
        scaled = results.computation.tables["offers"].columns["scaled"].cells
        assert list(scaled) == pytest.approx(np.polyval(line, [100, 50]) / 80)


def test_a_cycle_is_named(tmp_path):
    write_case(tmp_path, CHAIN.replace("=subject.area", "=second.value"), flats_csv=market())
    (problem,) = problems(tmp_path)
    assert "circle: second -> first -> second" in problem


@pytest.mark.parametrize(
    ("wrong", "advice"),
    [("=frist.value", "did you mean 'first'"), ("=first.valeu", "did you mean 'value'")],
)
def test_a_misspelt_reference(tmp_path, wrong, advice):
    write_case(tmp_path, CHAIN.replace("=first.value", wrong), flats_csv=market())
    (problem,) = problems(tmp_path)
    assert problem.startswith("case.yaml:4: ")
    assert advice in problem


def test_models_of_one_target_stand_side_by_side(tmp_path):
    yaml = CHAIN.replace("{floor: 2,", "{id: A, floor: 2,")
    for results, _ in both_languages(write_case(tmp_path, yaml, flats_csv=market())):
        (group,) = results.to_dict()["side_by_side"]
        assert (group["analyses"], group["most_accurate"]) == (["second", "first"], "first")
        assert "models_disagree" in codes(results)
