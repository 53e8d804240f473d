"""What a report has that one would sign: inspection, definition, description and signature."""

import pytest

import posudek
from helpers import analysis_case, both_languages, codes, problems, text_of, write_case

CASE = """
    report:
      title: A
      profile: PROFILE
      author: Znalecká kancelář
      inspection: {date: 2026-03-02, by: zpracovatel, present: [vlastník, nájemce]}
      value_definition: usual_price
      signature: {role: odhadce nemovitostí}
    subject:
      owners: [{name: Obec, share: 1/3}, {name: Kraj, share: 2/3}]
      acquired_by: kupní smlouva
      encumbrances: [služebnost stezky]
      access: z místní komunikace
      flood_zone: zóna 1
      area: 50
      rooms: [{name: Pokoj, area: 50}, {name: Lodžie, area: 4}, {name: Sklep, area: 2}]
"""


@pytest.mark.parametrize("profile", ["study", "client", "expert"])
def test_each_part_is_printed_in_each_profile(tmp_path, profile):
    (results, text), _ = both_languages(write_case(tmp_path, CASE.replace("PROFILE", profile)))
    parts = "2. 3. 2026|nájemce|§ 2 odst. 2|Obec|2/3|kupní smlouva|služebnost stezky|zóna 1"
    assert [part for part in parts.split("|") if part not in text] == []
    assert (
        "Podpis znalce" if profile == "expert" else "odhadce nemovitostí"
    ).lower() in text.lower()
    assert "rooms_differ_from_area" not in codes(results)


def test_shares_must_be_fractions_that_add_up(tmp_path):
    case = CASE.replace("PROFILE", "study")
    write_case(tmp_path, case.replace("2/3", "1/2"))
    assert codes(posudek.compute(tmp_path)) == ["shares_do_not_add_up"]
    assert "is no share" in problems(write_case(tmp_path, case.replace("2/3", "3/2")))[0]


def test_a_rooms_weight_gives_the_counted_area(tmp_path):
    yaml = "subject: {rooms: [{name: Pokoj, area: 50}, {name: Lodžie, area: 5, weight: 50 %}]}"
    assert "Celkem 52,50" in text_of(posudek.compute(write_case(tmp_path, yaml)))


def test_a_comparable_has_a_card_from_czech_heads(tmp_path):
    rows = "Adresa;Číslo řízení;Popis;Datum;Cena\nKruh 1;V-12/2025-405;Po opravě.;1. 2. 2025;900000"
    analysis_case(tmp_path, "comparison", "data: t.csv", t_csv=rows)
    card = text_of(posudek.compute(tmp_path)).rpartition("Kruh 1")[2]
    assert all(fact in card for fact in ("V-12/2025-405", "Po opravě.", "1. 2. 2025", "900 000"))
