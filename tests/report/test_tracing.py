"""The steps behind the figures of report.html."""

import json
import math
import re
import statistics

import openpyxl
import pytest

import posudek
from helpers import (
    CASES,
    EACH_EXAMPLE,
    analysis_case,
    html_of,
    market,
    regression_case,
    write_case,
)

FUNCTIONS = {
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "median": lambda *values: statistics.median(values),
    "sqrt": math.sqrt,
    "round": lambda value, step: step * math.floor(value / step + 0.5),
    "round_down": lambda value, step: step * math.floor(value / step),
}
AS_PYTHON = {"×": "*", "−": "-", "^": "**", ";": ",", "√": "sqrt", "round down": "round_down"}
SALES = "id,area,price,note\nA,50,2000000,x\nB,60,2700000,y\nC,80,3200000,z\n"


class Page:
    def __init__(self, case):
        self.html = html_of(posudek.compute(case, "en"))
        data = re.search(r'id="trace-data">(.*?)</script>', self.html)[1]
        self.steps = json.loads(data)["steps"]

    def step_of(self, printed):
        number = re.search(rf'data-step="(\d+)">[^<\d]*{re.escape(printed)}[^<\d]*<', self.html)[1]
        return self.steps[int(number)]

    def behind(self, step):
        found, waiting = {}, list(step.get("inputs", []))
        while waiting:
            if (number := waiting.pop()) is not None and number not in found:
                found[number] = self.steps[number]
                waiting += found[number].get("inputs", [])
        return list(found.values())

    def origins(self, printed):
        return {step["origin"] for step in self.behind(self.step_of(printed)) if "origin" in step}


@pytest.fixture(scope="module", params=EACH_EXAMPLE)
def example(request):
    return CASES / request.param, Page(CASES / request.param)


def test_each_formula_as_the_reader_sees_it_gives_its_value(example):
    steps = example[1].steps
    computed = [step for step in steps if "formula" in step and "typed" not in step]
    for step in computed:
        text = "".join(
            p if isinstance(p, str) else f"({steps[p]['value']!r})" for p in step["formula"]
        )
        for sign, python in AS_PYTHON.items():
            text = text.replace(sign, python)
        assert eval(text, dict(FUNCTIONS)) == pytest.approx(step["value"], rel=1e-7, abs=1e-6), step
    assert computed or "regression" in (example[0] / "case.yaml").read_text("utf-8")


def test_each_origin_names_a_line_that_holds_what_was_typed(example):
    case, page = example
    typed = [step for step in page.steps if "origin" in step and "typed" in step]
    for step in typed:
        file, line = re.match(r"(.*?), line (\d+)", step["origin"]).groups()
        file, _, sheet = file.partition(", sheet ")
        if sheet:
            cells = openpyxl.load_workbook(case / file)[sheet][line]
            assert step["value"] in [cell.value for cell in cells], step
            continue
        text = (case / file).read_text("utf-8").splitlines()[int(line) - 1]
        assert step["typed"].lstrip("=") in text or ": *" in text, step
    assert typed


def test_a_value_leads_through_other_analyses_to_cells_and_keys(tmp_path):
    yaml = """
        inputs: {size: 35}
        analyses:
          sales: {method: comparison, data: t.csv, per: area, quantity: =2 * inputs.size}
          rent:
            method: income
            monthly_rent: 10 000
            rate: 4 %
          final: {method: reconciliation, values: [sales, rent], round_to: 10 000}
    """
    page = Page(write_case(tmp_path, yaml, t_csv=SALES))
    # (40 000 + 45 000 + 40 000) / 3 × 70 and 120 000 / 0.04, averaged and rounded.
    cells = {
        f"t.csv, line {line}, column {name}" for line in (2, 3, 4) for name in ("area", "price")
    }
    assert page.origins("2,960,000") == cells | {
        "case.yaml, line 1: inputs.size",
        "case.yaml, line 3: analyses.sales.quantity",
        "case.yaml, line 6: analyses.rent.monthly_rent",
        "case.yaml, line 7: analyses.rent.rate",
        "case.yaml, line 8: analyses.final.round_to",
    }
    assert page.step_of("2,916,667")["value"] == pytest.approx(125_000 / 3 * 70, rel=1e-14)


def test_a_variants_npv_leads_to_its_override_and_the_base_does_not(tmp_path):
    keys = (
        "discount_rate: 10 %\nyears: 1\noutlays: {flat: 1000}\nincome: {rent: 2200}\n"
        "variants: {dear: {income.rent: {change: 50 %}}}"
    )
    page = Page(analysis_case(tmp_path, "investment", keys))
    npvs = {step["value"]: step for step in page.steps if step.get("label") == "Net present value"}
    for value, is_changed in ((1000, False), (2000, True)):
        step = next(step for npv, step in npvs.items() if npv == pytest.approx(value))
        assert ("50 %" in [each.get("typed") for each in page.behind(step)]) == is_changed


def test_a_statistical_result_names_its_method_and_its_rows(tmp_path):
    data = market().head(30).astype({"area": object})
    data.loc[4, "area"] = ""
    page = Page(regression_case(tmp_path, "predictors: {area: number}", data))
    notes = {step["note"] for step in page.steps if "Least-squares" in step.get("note", "")}
    assert [note.partition("Records used: ")[2][:8] for note in notes] == ["29 of 30"]
    assert notes.pop().endswith("lines 2–5, 7–31.")


def test_a_clients_copy_holds_nothing_of_the_rows_that_it_does_not_print(tmp_path):
    rows = "".join(f"R{n},{40 + n},{1_000_003 + 7919 * n}\n" for n in range(60))
    yaml = """
        report: {title: A, profile: PROFILE}
        analyses:
          survey: {method: market, data: t.csv}
          sales: {method: comparison, data: t.csv, similar: {count: 3, to: {area: 50}}}
    """
    hidden = str(1_000_003 + 7919 * 37)
    for profile in ("study", "client"):
        page = Page(
            write_case(tmp_path, yaml.replace("PROFILE", profile), t_csv="id,area,price\n" + rows)
        )
        assert (hidden in page.html, "lines 2–61" in page.html) == (profile == "study",) * 2
        assert "t.csv, line 12, column price" in page.html


def test_a_clients_copy_withholds_the_inputs_of_a_table_that_it_leaves_out(tmp_path):
    yaml = """
        report: {title: A, profile: client}
        analyses:
          a:
            method: investment
            years: 1
            discount_rate: {history: {data: t.csv, holds: percent, by: arithmetic_mean}}
            income: {rent: 1000}
    """
    page = Page(write_case(tmp_path, yaml, t_csv="year,rate\n2020,4.3219\n2021,5.6781\n"))
    assert not re.search(r"4[.,]321|5[.,]679", page.html.partition("<body>")[2])
    assert any(None in step.get("inputs", []) for step in page.steps)


def test_a_rate_next_to_zero_still_gives_a_page(tmp_path):
    page = Page(analysis_case(tmp_path, "loans", "amount: 1200\nyears: 1\nrate: =10^-18"))
    assert page.step_of("100")["value"] == pytest.approx(100)
