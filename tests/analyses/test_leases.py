"""`method: leases`, against the reference tenement and against a plain walk through the months."""

import random
from datetime import date, timedelta

import openpyxl
import pytest
import pyxirr

import posudek
from helpers import (
    CASES,
    analysis_case,
    both_languages,
    codes,
    each,
    finding,
    html_of,
    problems,
    result_of,
    shown,
    text_of,
)
from workbooks import assert_recalculates, needs_libreoffice, workbook

RATES = "data: t.csv\nyears: 6\ndiscount_rate: 7 %\nexit_rate: 5.5 %\n"
ALL_KEYS = RATES + (
    "market_growth: 2.5 %\nvoid_months: 4\nrent_free_months: 2\nletting_fee_months: 1.5\n"
    "renewal: 30 %\nvacancy: 3 %\ncost_growth: 3 %\nsale_costs: 2 %\ncapital_costs: {2: 5000}\n"
    "costs: {upkeep: 9000, management: 4 %, heat: {amount: 6000, recharged: 80 %}}"
)
HEADS = "id,area,rent,start,end,indexation,market_rent,rent_free,renewal,void_months"


def let(folder, table, keys=RATES, day="2026-01-01", report=""):
    top = f"report: {{title: A, valuation_date: {day}{report}}}"
    return analysis_case(folder, "leases", keys, top, t_csv=table)


def test_the_reference_tenement():
    r = posudek.compute(CASES / "tenement").analyses["house"]
    assert [r.rents[y] for y in (0, 1, 2, 10)] == each(
        "1,732,900; 1,923,324; 1,881,321.32; 2,470,452.23"
    )
    assert [r.flows[y] for y in (0, 1, 2, 9)] == each(
        "1,372,700; 1,588,239; 600,121.19; 2,007,365.09"
    )
    assert (r.exit_value, r.value) == (shown("38,338,312.25"), shown("30,811,297.55"))
    assert r.initial_yield == pytest.approx((12 * 136_250 - 310_000) / 30_811_297.55)
    assert r.reversionary_yield == pytest.approx((12 * 175_700 - 310_000) / 30_811_297.55)
    assert r.expiries == {
        "2026": 12 * 26_400, "2027": 12 * 30_800, "2028": 12 * 31_000, "2030": 12 * 24_500,
        "later": 12 * 13_750, "indefinite": 12 * 9800,
    }  # fmt: skip
    exit_value = 38_338_312.25 * 5.25 / 5.75
    flows = [0, *r.flows[:-1], r.flows[-1] + exit_value]
    assert r.grid[0].values[-1] == pytest.approx(pyxirr.npv(0.06, flows))


def random_roll(seed, day):
    draw, leases = random.Random(seed), []
    for number in range(14):
        start = draw.choice([None, day + timedelta(draw.randint(-900, 700))])
        end = draw.choice([None, *[(start or day) + timedelta(draw.randint(0, 2800))] * 3])
        lease = {
            "id": number,
            "area": draw.randint(20, 90),
            "rent": draw.randint(5000, 20000),
            "start": start,
            "end": end,
            "indexation": draw.choice([0, 0.02, 0.035]),
            "market_rent": draw.randint(5000, 20000),
            "rent_free": draw.choice([0, 0, 3]),
            "renewal": draw.choice([None, 0, 0.6, 1]),
            "void_months": draw.choice([None, 0, 9]),
        }
        vacant = {"rent": None, "start": None, "end": None, "rent_free": 0}
        leases.append(lease | (vacant if number < 2 else {}))
    rows = (",".join("" if x is None else str(x) for x in lease.values()) for lease in leases)
    return leases, "\n".join([HEADS, *rows])


def walked(lease, day):
    """Each month's expected rent, letting fee and chance of being let, under ALL_KEYS."""
    start, end, void = lease["start"], lease["end"], lease["void_months"]
    void = 4 if void is None else void
    stays = 0.3 if lease["renewal"] is None else lease["renewal"]
    stays = 0 if lease["rent"] is None or (end and end < day) else stays
    months_let = months_after = 0
    for month in range(-48 if start else 0, 84):
        years, index = divmod(day.month - 1 + month, 12)
        first = date(day.year + years, index + 1, 1)
        rent = fee = chance = 0
        if lease["rent"] is not None and (end is None or first <= end):
            if start is None or start <= first:
                rises = first.year - max(day.year, start.year if start else 0)
                is_paid, chance = months_let >= lease["rent_free"], 1
                rent, months_let = (
                    is_paid * lease["rent"] * (1 + lease["indexation"]) ** rises,
                    months_let + 1,
                )
        elif month >= 0:
            market = lease["market_rent"] * 1.025**years
            rent = market * (stays + (1 - stays) * (months_after >= void + 2))
            fee = (1 - stays) * 1.5 * market * (months_after == void)
            chance, months_after = stays + (1 - stays) * (months_after >= void), months_after + 1
        if month >= 0:
            yield rent, fee, chance * lease["area"]


@pytest.mark.parametrize("seed", range(8))
def test_any_roll_agrees_with_a_walk_through_the_months(tmp_path, seed):
    day = date(2026, 1 + 5 * seed % 12, 1 + 9 * seed % 28)
    leases, table = random_roll(seed, day)
    months = [list(walked(lease, day)) for lease in leases]
    area, incomes, flows = sum(lease["area"] for lease in leases), [], []
    for year in range(7):
        cells = [month for of_lease in months for month in of_lease[12 * year : 12 * year + 12]]
        rent, fee, let_area = map(sum, zip(*cells, strict=True))
        recharge = 6000 * 1.03**year * 0.8 * let_area / 12 / area * 0.97
        incomes.append(rent * 0.97 * 0.96 - 15_000 * 1.03**year + recharge)
        flows.append(incomes[-1] - fee - 5000 * (year == 1))
    (results, _), _ = both_languages(let(tmp_path, table, ALL_KEYS, day))
    assert results.analyses["a"].flows == pytest.approx(flows[:6])
    flows[5] += incomes[6] / 0.055 * 0.98
    assert results.analyses["a"].value == pytest.approx(pyxirr.npv(0.07, [0, *flows[:6]]))


@needs_libreoffice
@pytest.mark.slow
def test_libreoffice_recalculates_every_kind_of_lease(tmp_path):
    day = date(2026, 8, 20)
    assert_recalculates(
        workbook(let(tmp_path / "x", random_roll(1, day)[1], ALL_KEYS, day), tmp_path)
    )


PLAIN = "id,area,rent,end,market_rent\n1,50,10000,2027-12-31,11000\n2,40,8000,,8000\n3,30,,,6000"


@pytest.mark.parametrize(
    ("table", "keys"),
    [
        (
            "id,area,unit_rent,end,market_unit_rent\n1,50,200,2027-12-31,220\n2,40,200,,200\n3,30,,,200",
            "",
        ),
        (
            "id,area,rent,end,market_rent\n1,50,120000,2027-12-31,132000\n2,40,96000,,96000\n3,30,,,72000",
            "per: year",
        ),
        (
            "Č.;Plocha;Nájemné [Kč/rok];Nájem do;Tržní nájemné [Kč/m²/měsíc]\n"
            "1;50;120 000;31. 12. 2027;220\n2;40;96 000;na dobu neurčitou;200\n3;30;volný;;200",
            "",
        ),
    ],
    ids=["per m²", "per year", "Czech"],
)
def test_rents_may_be_given_per_area_or_per_year(tmp_path, table, keys):
    (results, _), _ = both_languages(let(tmp_path, table, RATES + keys))
    assert results.analyses["a"].rents == pytest.approx([288_000] * 2 + [300_000] * 5)
    assert (results.analyses["a"].passing_rent, results.analyses["a"].area) == (216_000, 120)


def test_the_unexpired_term_is_weighted_by_rent(tmp_path):
    table = "rent,end,market_rent\n3000,2027-12-31,3000\n1000,2031-12-31,1000\n4000,,"
    r = result_of(let(tmp_path, table))
    assert (r.unexpired_term, r.indefinite_share) == (pytest.approx(3, abs=0.01), 0.5)


def test_a_later_lease_of_the_same_unit_takes_the_place_of_the_market_rent(tmp_path):
    table = (
        "unit,area,rent,start,end,market_rent\n"
        "A,50,100,,2026-06-30,500\nA,50,200,2026-10-01,2027-12-31,500"
    )
    r = result_of(let(tmp_path, table))
    assert (r.rents[:3], r.area, r.market_rent) == ((1200, 2400, 6000), 50, 6000)


@pytest.mark.parametrize(
    ("old", "new", "keys", "code"),
    [
        ("2027-12-31", "2025-11-30", "", "lease_ended"),
        ("11000", "9000", "", "over_rented"),
        ("", "", "", "dominant_tenant"),
        ("", "", "capital_costs: {1: 3 000 000}", "exit_rate_out_of_line"),
        ("2027-12-31", "2031-12-31", "void_months: 6", "exit_year_has_voids"),
        ("2027-12-31", "2031-12-31", "rent_free_months: 6", "exit_year_has_voids"),
        ("rent,end", "rent,note", "", "leases_without_ends"),
        ("", "", "capital_costs: {1: 90 000 000}", "leases_lose_money"),
    ],
)
def test_findings(tmp_path, old, new, keys, code):
    for results, text in both_languages(let(tmp_path, PLAIN.replace(old, new), RATES + keys)):
        assert " ".join(finding(results, code).printed.split()) in text
    assert codes(posudek.compute(let(tmp_path, PLAIN))) == ["dominant_tenant"]


def test_one_tenant_of_several_units_is_found_and_may_stay_unnamed(tmp_path):
    table = "tenant,rent,end\nTajná firma,3000,\nTAJNÁ FIRMA,3000,\nB,3000,\nC,3000,"
    assert "Tajná firma" in text_of(posudek.compute(let(tmp_path, table)))
    results = posudek.compute(case := let(tmp_path, table, RATES + "withhold_tenants: yes"))
    assert "platí 50" in finding(results, "dominant_tenant").message
    sheets = openpyxl.load_workbook(workbook(case, tmp_path / "out")).worksheets
    assert "Tajná" not in html_of(results) + str([list(sheet.values) for sheet in sheets])


@pytest.mark.parametrize(
    ("old", "new", "keys", "told"),
    [
        (",11000", ",", "", "t.csv:2: this row will be let anew, so it needs a 'market_rent'"),
        ("10000", "", "", "t.csv:2: this row has a lease's dates but no 'rent'"),
        ("10000", "-5", "", "t.csv:2: column 'rent': '-5' cannot be negative"),
        ("2027-12-31", "brzy", "", "t.csv:2: column 'end'"),
        ("10000", "400 EUR", "", "t.csv:2: this row has no usable 'rent': 'rent' is in EUR"),
        ("10000", "dohodou", "", "t.csv:2: this row has no usable 'rent'"),
        ("2027-12-31", "?", "", "t.csv:2: column 'end': '?' is no date"),
        ("2027-12-31", "2027", "", "t.csv:2: column 'end': '2027' is not a day"),
        ("2027-12-31", "2Q 2027", "", "t.csv:2: column 'end': '2Q 2027' is not a day"),
        ("2,40", "1,40", "", "t.csv:3:"),
        ("id,area", "id,indexation", "", "t.csv:2: column 'indexation': '50' is too large"),
        ("", "", "capital_costs: {7: 5}", "case.yaml:8: year 7 is outside the cash flow"),
        ("", "", "costs: {upkeep: 900 000}", "case.yaml:8: the costs of year 7 leave no income"),
    ],
)
def test_bad_input_is_refused_with_its_file_and_line(tmp_path, old, new, keys, told):
    assert problems(let(tmp_path, PLAIN.replace(old, new), RATES + keys))[0].startswith(told)


def test_leases_of_one_unit_must_not_overlap_and_need_a_valuation_date(tmp_path):
    table = "unit,rent,start,end,market_rent\nA,1,,2026-06-30,5\nA,2,2026-06-30,,5"
    assert problems(let(tmp_path, table))[0].startswith("t.csv:3: the unit 'A' is on line 2 too")
    assert "valuation_date" in problems(analysis_case(tmp_path, "leases", RATES))[0]


@pytest.mark.parametrize(("profile", "is_listed"), [("study", True), ("client", False)])
def test_a_large_roll_shows_its_largest_leases_and_has_the_rest_in_an_appendix(
    tmp_path, profile, is_listed
):
    table = "id,rent,end\n" + "\n".join(f"J{n},{1000 + n}," for n in range(70))
    text = text_of(posudek.compute(let(tmp_path, table, report=f", profile: {profile}")))
    assert ("20 největších z 70" in text, "J69" in text, "J3 " in text) == (True, True, is_listed)


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("tenant,rent,market_rent\nvolný,900,900", "is vacant but has a 'rent'"),
        ("rent,market_rent,rent_free\n,900,2", "is vacant, so its 'rent_free' has no lease"),
        ("area,rent,unit_rent\n50,9000,200", "has a 'rent' that is not 'unit_rent' × 'area'"),
    ],
)
def test_a_row_that_contradicts_itself_is_refused(tmp_path, table, told):
    assert problems(let(tmp_path, table))[0].startswith(f"t.csv:2: this row {told}")


def test_a_roll_as_an_owner_keeps_it(tmp_path):
    table = """\
        Č. bytu;Nájemce;Nájemné;Platnost od;Platnost do;Indexace;Tržní nájemné
        A;Firma;9000;1.1.2020;6/2027;ne;9000
        B;;0;;volný;;8000
        C;Správce;1;;;;7000
        D;Spolek;viz dodatek;;;;7000
        E;Obchod;9000;;;2 %;9000
    """
    keys = RATES.replace("t.csv", "{file: t.csv, unreadable: skip}")
    leases = result_of(let(tmp_path, table, keys)).leases
    assert [(x.unit, x.rent, x.end) for x in leases] == [
        ("A", 9000, date(2027, 6, 30)), ("B", None, None), ("C", 1, None), ("E", 9000, None),
    ]  # fmt: skip


def test_a_yearly_market_rent_beside_monthly_rents_is_found(tmp_path):
    results = posudek.compute(let(tmp_path, "rent,end,market_rent\n9000,2027-12-31,108000"))
    assert "rents_in_other_periods" in codes(results)


def test_a_skipped_lease_is_a_warning(tmp_path):
    table = "rent;end;indexation;market_rent\n9000;;2 %;9000\n8000;;inflace;8000\n"
    case = let(tmp_path, table, RATES.replace("t.csv", "{file: t.csv, unreadable: skip}"))
    for results, _ in both_languages(case):
        found = finding(results, "leases_left_out")
        assert (found.is_open_warning, "(3)" in found.message) == (True, True)


def test_a_date_may_have_its_own_preposition(tmp_path):
    table = "rent;start;end;market_rent\n9000;od 1.4.2027;Do 31. 1. 2028;9000\n"
    (lease,) = result_of(let(tmp_path, table)).leases
    assert (lease.start, lease.end) == (date(2027, 4, 1), date(2028, 1, 31))
    assert "t.csv:2" in problems(let(tmp_path, table.replace("Do 31", "od 31")))[0]


@pytest.mark.parametrize(
    ("day", "year", "position"),
    [
        ("2026-01-01", 2028, 2),
        ("2026-07-15", 2028, 2),
        ("2026-12-10", 2028, 1),
        ("2026-12-10", 2026, 0),
    ],
)
def test_a_capital_cost_falls_in_the_year_that_holds_most_of_its_months(
    tmp_path, day, year, position
):
    keys = RATES + f"capital_costs: {{{year}: 50 000}}"
    top = f"report: {{title: A, valuation_date: {day}}}"
    case = analysis_case(tmp_path, "leases", keys, top, t_csv="rent,end\n10000,\n")
    for results, _ in both_languages(case):
        flows = results.analyses["a"].flows
        assert list(flows) == [70_000 if n == position else 120_000 for n in range(6)]


@pytest.mark.parametrize(
    ("header", "is_unread"), [("Růst", True), ("DPH", False), ("Indexace", False)]
)
def test_unread_percentages_may_be_the_indexation(tmp_path, header, is_unread):
    for results, _ in both_languages(let(tmp_path, f"rent;{header}\n9000;3 %\n")):
        assert ("indexation_may_be_unread" in codes(results)) == is_unread


def test_an_indexation_without_its_rate_asks_for_one(tmp_path):
    (problem,) = problems(let(tmp_path, "rent;indexation\n9000;Ano\n8000;ne\n7000;2 %\n"))
    assert problem.endswith(
        "t.csv:2: column 'indexation': 'Ano' gives no rate; write the yearly rise, like 2 %"
    )
