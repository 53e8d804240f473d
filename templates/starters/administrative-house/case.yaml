format: 1

report:
  title: "UKÁZKA: Cena zjištěná rodinného domu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: client     # or study, or expert with `basis: other`
  date: 2026-01-15
  valuation_date: 2026-01-15      # it chooses the year of the decree's tables
  purpose: Určení ceny zjištěné podle oceňovací vyhlášky.
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový rodinný dům

analyses:
  official:
    method: administrative
    source: "Ukázka: místní šetření a výpis z katastru"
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
      2: V
      3: II
      4: II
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
