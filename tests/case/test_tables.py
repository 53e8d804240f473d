import unicodedata

import pytest

import posudek
from helpers import both_languages, codes, problems, regression_case, write_case
from posudek.case.log import Log
from posudek.case.tables.cells import read_numbers

CLEAN = """\
id,plocha,výtah,čtvrť,cena
1,61.5,ano,Holice,2750000
2,70,ne,Neředín,2900000
3,85,ano,Holice,3600000
4,52,ne,Neředín,2100000
5,90,ne,Holice,3500000
6,77,ano,Neředín,3300000
7,66,ne,Holice,2650000
"""
CZECH = CLEAN.replace(",", ";").replace("61.5", "61,5")
FORMS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows-1250": CZECH.replace("\n", "\r\n").encode("windows-1250"),
    "iso-8859-2": CZECH.encode("iso-8859-2"),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "sep line": ("sep=;\n" + CLEAN.replace(",", ";")).encode(),
    "title and blank rows": ("Nabídky 2013;;;;\n\n" + CZECH.replace("\n", ";;\n\n")).encode(),
    "spelling": CLEAN.replace("čtvrť", " CTVRT ")
    .replace("ne,Neředín,21", "NE, neredin,21")
    .encode(),
    "index column": "".join(
        f"{number or ''},{line}\n" for number, line in enumerate(CLEAN.splitlines())
    ).encode(),
    "semicolons and points": CLEAN.replace(",", ";").encode(),
    "words for yes": CLEAN.replace("ano", "PRAVDA", 1)
    .replace("ano", "1.0")
    .replace(",ne,", ",false,")
    .encode(),
    "narrow spaces": CZECH.replace("2750000", "2,75\u00a0mil.\u00a0Kč")
    .replace("2900000", "2\u202f900\u202f000")
    .encode(),
    "units": CZECH.replace("2750000", "2.750.000,- Kč").replace("61,5", "61,5 m²").encode(),
    "total row": (CLEAN + "Průměr,71.6,,,2971428\n").encode(),
    "repeated header": CLEAN.replace("\n4,", "\nid,plocha,výtah,čtvrť,cena\n4,").encode(),
}


def fitted(folder, content):
    yaml = """
        analyses:
          model:
            method: regression
            data: flats.csv
            target: cena
            predictors: {plocha: number, výtah: yes_no, čtvrť: category}
    """
    results = posudek.compute(write_case(folder, yaml, flats_csv=content))
    return results.to_dict()["analyses"]["model"]["coefficients"]


@pytest.mark.parametrize("form", FORMS)
def test_a_saved_form_gives_what_the_clean_file_gives(tmp_path, form):
    assert fitted(tmp_path / "form", FORMS[form]) == fitted(tmp_path / "clean", CLEAN)


def table_case(folder, keys, content=CLEAN, **files):
    yaml = "tables:\n  flats:\n    file: flats.csv\n" + "".join(f"    {key}\n" for key in keys)
    return write_case(folder, yaml, flats_csv=content, **files)


def numbers(folder, column):
    table, log = posudek.compute(folder).computation.tables["flats"], Log()
    values = read_numbers(table, table.find(column), log)
    assert not log.problems
    return dict(zip(table.ids(values.data.index), values.data, strict=True))


@pytest.mark.parametrize(
    ("where", "ids"),
    [
        ("{ČTVRŤ: holice}", "1357"),
        ("{čtvrť: {not: Holice}}", "246"),
        ("{výtah: yes}", "136"),
        ("{id: [2, 4]}", "24"),
        ("{area: {min: 70, max: 85}}", "236"),
        ("{unit_price: {min: 42000}}", "136"),
    ],
)
def test_where(tmp_path, where, ids):
    keys = ["columns: {area: plocha}", f"where: {where}", "derive: {unit_price: cena / area}"]
    assert "".join(numbers(table_case(tmp_path, keys), "area")) == ids


def test_every_row_is_accounted_for(tmp_path):
    keys = ["where: {plocha: {min: 60}}", "exclude: [{id: 3, reason: Prodej v rodině.}, 5, 99]"]
    (results, text), _ = both_languages(table_case(tmp_path, keys))
    account = results.to_dict()["tables"]["flats"]
    assert (account["rows_read"], account["rows_kept"]) == (7, 4)
    assert [(out["reason"], out["lines"]) for out in account["left_out"]] == [
        ("excluded", [4]),
        ("excluded", [6]),
        ("where", [5]),
    ]
    assert codes(results) == ["exclusion_without_reason", "unused_exclusion"]
    assert "Vyřazeno zpracovatelem (č. 3) – Prodej v rodině. −1" in text


def test_derive_chains_counts_yes_as_one_and_leaves_a_gap_for_division_by_zero(tmp_path):
    keys = ["derive: {extra: 10 * výtah, ratio: (plocha + extra) / (id - 2)}"]
    ratios = numbers(table_case(tmp_path, keys), "ratio")
    assert (ratios["1"], ratios["3"], ratios["4"]) == (-71.5, 95, 26)
    assert "2" not in ratios


def test_a_lookup_matches_by_key_and_not_by_position(tmp_path):
    keys = ["lookup: {from: zones.csv, by: {čtvrť: name}, columns: {score: index}}"]
    table_case(tmp_path, keys, zones_csv="name;index\nNEREDIN;2,5\nPovel;9\nHolice;1\n")
    assert list(numbers(tmp_path, "score").values()) == [1, 2.5, 1, 2.5, 1, 2.5, 1]


def test_an_unmatched_key_takes_the_default_or_is_a_finding(tmp_path):
    lookup, zones = "from: zones.csv, by: čtvrť, columns: score", "čtvrť,score\nHolice,1\n"
    table_case(tmp_path, [f"lookup: {{{lookup}, default: {{score: 4}}}}"], zones_csv=zones)
    assert (numbers(tmp_path, "score")["2"], codes(posudek.compute(tmp_path))) == (4, [])
    table_case(tmp_path, [f"lookup: {{{lookup}}}"])
    for results, text in both_languages(tmp_path):
        assert codes(results) == ["unmatched_keys"]
        assert "Neředín" in text


def test_faults_of_a_lookup_table_point_into_its_own_file(tmp_path):
    keys = ["lookup: {from: zones.csv, by: čtvrť, columns: score}", "derive: {twice: 2 * score}"]
    table_case(tmp_path, keys, zones_csv="čtvrť,score\nHolice,1\nNeředín,x\nholice,3\n")
    assert [problem[:12] for problem in problems(tmp_path)] == ["zones.csv:3:", "zones.csv:4:"]


@pytest.mark.parametrize(
    ("content", "place", "advice"),
    [
        ("", "flats.csv:1", "empty"),
        ("a,b\n", "flats.csv:1", "no rows"),
        ("a,b,A\n1,2,3\n", "flats.csv:1", "stands twice"),
        ("a,b,c\n1,2,3\n1,2\n", "flats.csv:3", "has 2 cells"),
        ("Title\n\na,b\n1,2\n1,2,3\n4,5\n", "flats.csv:5", "has 3 cells"),
        ('a,b\n1,2\n"1,2\n3,4\n', "flats.csv:3", "quoted cell"),
        ("a;b\n1,250;2\n", "flats.csv:2", "decimal:"),
        ("a,b\n3+1,2\n", "flats.csv:2", "'3+1' is not a number"),
        ("a,b\n2 km,1\n1 km,1\n30 min,1\n", "flats.csv:4", "one unit"),
        ("a,b\n2 %,1\n3 %,1\n4,1\n", "flats.csv:4", "one unit"),
        ("aa,b\n1,2\n", "case.yaml:4", "did you mean 'aa'"),
    ],
)
def test_a_faulty_table_is_named_with_its_line(tmp_path, content, place, advice):
    (problem,) = problems(table_case(tmp_path, ["derive: {d: a}"], content))
    assert problem.startswith(f"{place}: ")
    assert advice in problem


@pytest.mark.parametrize(
    ("keys", "content", "value"),
    [
        ([], "a;b\n1,250;2,5\n", 1.25),
        ([], "a;b\n1,250;2.5\n", 1250),
        (["decimal: ','"], "a;b\n1,250;2\n", 1.25),
    ],
)
def test_an_ambiguous_cell_is_settled_by_the_file_or_the_key(tmp_path, keys, content, value):
    assert numbers(table_case(tmp_path, keys, content), "a") == {"2": value}


def test_rows_without_a_usable_price_are_left_out_by_reason(tmp_path):
    rows = ["8,60,ne,Holice,Cena na vyžádání", "9,61,ne,Holice,1", "10,62,ne,Holice,95 000 €"]
    rows += ["11,63,ne,Holice,", "12,64,ne,Holice,zavolejte"]
    yaml = """
        analyses:
          model:
            method: regression
            data: {file: flats.csv, unreadable: skip}
            target: cena
            predictors: {plocha: number}
    """
    write_case(tmp_path, yaml, flats_csv=CLEAN + "\n".join(rows))
    for results, _ in both_languages(tmp_path):
        sample = results.analyses["model"].sample
        assert (sample.offered, sample.used) == (12, 7)
        assert {out.reason: out.ids for out in sample.left_out} == {
            "on_request": ("8", "9"),
            "currency": ("10",),
            "missing": ("11",),
            "unreadable": ("12",),
        }


def test_identical_rows_and_near_spellings_are_findings(tmp_path):
    content = CLEAN.replace("cena", "price") + "8,70,ne,Neředín,2900000\n9,55,ne,Holice.,2e6\n"
    regression_case(tmp_path, "predictors: {plocha: number, čtvrť: category}", content)
    for results, _ in both_languages(tmp_path):
        places = {finding.code: finding.line for finding in results.findings}
        assert (places["identical_rows"], places["similar_spellings"]) == (9, 10)
