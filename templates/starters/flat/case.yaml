format: 1

report:
  title: "UKÁZKA: Ocenění bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15
  valuation_date: 2026-01-15
  purpose: Odhad tržní hodnoty bytu před prodejem.
  # author:           # who made the report
  # client:           # who ordered it
  value_definition: market_value    # or usual_price, or your own words
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník bytu]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový byt 2+kk
  layout: 2+kk
  area: 54
  area_kind: floor    # podlahová plocha; or usable
  rooms:
    - {name: Obývací pokoj s kuchyňským koutem, area: 27}
    - {name: Ložnice, area: 15}
    - {name: Předsíň a koupelna, area: 12}
    - {name: Lodžie, area: 4, weight: 0}    # the share of it that counts
  owners: [{name: "Ukázka: vlastník", share: 1/1}]
  acquired_by: "Ukázka: kupní smlouva z roku 2015"
  encumbrances: none  # or a list of easements and liens
  location: "Ukázka: sídliště s úplnou občanskou vybaveností."
  access: "Ukázka: z veřejné komunikace."
  utilities: "Ukázka: voda, kanalizace, elektřina a dálkové vytápění."
  flood_zone: "Ukázka: zóna 1, zanedbatelné nebezpečí."
  construction: "Ukázka: zateplený panelový dům s výtahem."
  condition: "Ukázka: dobrý, běžně udržovaný."
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]

analyses:
  comparison:
    method: comparison
    data:                     # a CSV file or a workbook; `posudek inspect FILE` shows how it is read
      file: comparables.csv
    cards: yes                # with the columns address, deed, description and photograph
    per: area                 # prices are compared per m², then multiplied by subject.area
    asking_factor: 0.95       # applies to asking prices only
    sources:                  # an input without one is printed as your estimate
      asking_factor: "Ukázka: rozdíl nabídkových a sjednaných cen v okolí"
    factors:
      condition:              # a column of the table, and what each of its states is worth
        subject: dobrý
        scale: {po rekonstrukci: 1.08, dobrý: 1, původní: 0.92}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

  value:
    method: reconciliation
    title: Tržní hodnota
    values: comparison
    round_to: 10 000
