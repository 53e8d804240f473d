format: 1

report:
  title: "UKÁZKA: Obvyklá cena podílu na rodinném domě"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: expert
  date: 2026-01-15
  valuation_date: 2025-06-01  # the date of death
  purpose: "Ukázka: podklad pro řízení o pozůstalosti."
  # What follows is yours to declare, so no sample stands in for it. `posudek check` lists what is
  # still missing, and the report marks each gap.
  number:                     # the register item, as number/year
  author:
  client:
  place:
  inspection:                 # Místní šetření
    date:
    present:                  # a list of who was there
  expert:
    field:                    # Obor, as in your entry in the register
    branch:                   # Odvětví
    # specialisation:
    file_number:              # Číslo jednací: the client's, or say that there is none
    copy: 1                   # Číslo vyhotovení
    questions: ["Ukázka: Jaká byla obvyklá cena podílu ke dni úmrtí zůstavitele?"]
    client_facts:             # Skutečnosti sdělené zadavatelem, or that none were given
    source_selection:         # Postup při výběru zdrojů dat
    unverified:               # Věrohodnost zdrojů dat: which you could not verify, and why
    collection:               # Postup při sběru a zpracování dat
    interpretation:           # Interpretace výsledků analýzy
    procedure_check:          # Kontrola postupu
    answers: ["Ukázka: Obvyklá cena podílu činila {{ share.value | money }}."]
    conditions:               # Podmínky správnosti závěru
    consultant:               # a sentence that says whether you used one
    fee:                      # a sentence that says whether a contractual fee was agreed
    clause:                   # your znalecká doložka; start a text of several lines with |
    basis: usual_price        # or market_value, with why_not_usual
    administrative_price: official
  # sources: {extract: "Výpis z katastru nemovitostí, LV 1234"}
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]
  # annexes: [{file: extract.pdf, title: Výpis z katastru nemovitostí}]

subject:
  name: Ukázkový rodinný dům
  area: 140
  area_kind: usable           # užitná plocha; or floor
  owners: [{name: zůstavitel, share: 1/2}, {name: druhý spoluvlastník, share: 1/2}]
  encumbrances: ["Ukázka: doživotní služebnost bytu"]
  parcels:
    - {number: st. 1, area: 150, kind: zastavěná plocha a nádvoří}
    - {number: 2/1, area: 1100, kind: zahrada}
  # Also: acquired_by, location, access, utilities, flood_zone, construction, condition

analyses:
  sales:
    method: comparison
    title: Obvyklá cena celé nemovitosti
    data:
      file: sales.csv
      prices: agreed          # a usual price needs at least three agreed prices
    per: area
    factors:
      condition:
        subject: dobrý
        scale: {po rekonstrukci: 1.1, dobrý: 1, původní: 0.88}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

  residence:                  # remove it, and both `burdens`, if there is no easement
    method: easement
    monthly_rent: 6000        # the usual rent of the burdened part; or a comparison's name
    costs: 6000               # the yearly upkeep that the holder pays
    holder_age: 74            # at the valuation date; or `years`, or neither for an indefinite right
    property: house           # it gives the decree's rate; or your own `rate` with a `reason`

  share:
    method: ownership
    title: Obvyklá cena podílu
    whole: sales
    burdens: [residence]
    share: 1/2
    discount: {rate: 10 %, reason: "Ukázka: samostatný podíl se prodává hůře než celek."}
    round_to: 10 000

  official:
    method: administrative
    source: "Ukázka: místní šetření a výpis z katastru"
    share: 1/2                # the same share as above
    burdens: [residence]
    place:
      municipality: Ukázková Lhota
      district: Klatovy
      population: 800         # on 1 January of the year before the valuation
      # cadastre: ...         # in a town that has zones
      coefficients:  # @coefficients
        1: IV
        2: IV
        3: IV
        4: III
        5: III
        6: V
    # Give each feature its band. A band with a range also needs its value, and some a reason,
    # as in {band: III, value: 0.03, reason: ...}.
    market:  # @market
      1: II
      2: III
      3: II
      4: {band: I, value: -0.02, reason: "Ukázka: prodává se jen podíl."}
      5: II
      6: IV
    limits:  # @limits
      1: II
      2: IV
      3: III
      4: I
      5: I
      6: II
    location:  # @location e
      1: I
      2: I
      3: III
      4: I
      5: II
      6: VII
      7: {band: II, value: -0.03}
      8: II
      9: II
      10: II
      11: {band: II, reason: "Ukázka: jiné vlivy nebyly zjištěny."}
    items:
      house:
        kind: house
        built: 1996
        volume: 780           # or `spaces`, each with a name, an area and a height
        # cost: {type: A}     # for a house that §35 prices by cost, such as one over 1100 m³
        features:  # @house
          0: I
          1: III
          2: III
          3: II
          4: II
          5: III
          6: III
          7: III
          8: I
          9: III
          10: II
          11: III
          12: III
          13: II
      garage:
        kind: garage
        built: 2006
        volume: 60
        features:  # @garage
          0: II
          1: II
          2: II
          3: III
          4: III
          5: III
          6: II
      st. 1: {kind: building_land, area: 150}
      2/1: {kind: building_land, area: 1100}
      # well: {kind: well, type: dug, depth: 8, pump: electric, built: 1996}
      # shed: {kind: outbuilding, type: B, area: 40, volume: 112, built: 1996}
      # field: {kind: farm_land, area: 6200, bpej: 51100}
      # trees: {kind: amount, name: Trvalé porosty, amount: 25 000, source: ...}
