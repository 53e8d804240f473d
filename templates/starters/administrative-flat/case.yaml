format: 1

report:
  title: "UKÁZKA: Cena zjištěná bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: client     # or study, or expert with `basis: other`
  date: 2026-01-15
  valuation_date: 2026-01-15      # it chooses the year of the decree's tables
  purpose: Určení ceny zjištěné podle oceňovací vyhlášky.
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový byt 3+1

analyses:
  official:
    method: administrative
    source: "Ukázka: místní šetření a výpis z katastru"
    place:
      municipality: Plzeň
      cadastre: Bolevec       # or cadastre_code; it gives the zone of a town that has zones
      # A municipality that the decree does not name also needs these, and market features 7 to 9:
      # district: Kladno
      # population: 1400
      # coefficients: [III, IV, II, II, III, III]
    # Give each feature its band. A band with a range also needs its value, and some a reason,
    # as in {band: III, value: 0.03, reason: ...}.
    market:  # @market
      1: {band: III, value: 0.03}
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
    location:  # @location f
      1: I
      2: I
      3: II
      4: I
      5: I
      6: VI
      7: {band: III, value: 0.01}
      8: II
      9: II
      10: II
      11: {band: II, reason: "Ukázka: jiné vlivy nebyly zjištěny."}
    items:
      flat:
        kind: flat
        built: 1982           # approved for use; add `reconstructed` after a complete reconstruction
        rooms:                # or one weighted `area`
          - {name: Pokoje a příslušenství, area: 62.4}
          - {area: 4.1, kind: loggia}     # also glazed_loggia, balcony, terrace, sloping, storeroom
          - {area: 2.5, kind: cubicle}
        features:  # @flat
          1: III
          2: II
          3: II
          4: III
          5: III
          6: III
          7: III
          8: III
          9: III
          10: II
      land:
        kind: building_land
        area: 420
        share: 624/28350      # the unit's share of the land
        # map_price: 8000     # where the municipality has a price map
    # share: 1/2              # to price a share of the unit
    # burdens: {monthly_rent: 12 000, holder_age: 74, property: standard_flats}
