format: 1

report:
  title: "UKÁZKA: Ocenění rodinného domu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15
  valuation_date: 2026-01-15
  purpose: Odhad tržní hodnoty domu třemi přístupy.
  value_definition: market_value    # or usual_price, or your own words
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník domu]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový rodinný dům
  area: 140
  area_kind: usable   # užitná plocha; or floor
  owners: [{name: "Ukázka: první vlastník", share: 1/2}, {name: "Ukázka: druhý vlastník", share: 1/2}]
  encumbrances: ["Ukázka: věcné břemeno vedení přípojky"]    # or none
  location: "Ukázka: okraj obce v zástavbě rodinných domů."
  access: "Ukázka: z místní komunikace."
  utilities: "Ukázka: voda, kanalizace, elektřina a plyn."
  flood_zone: "Ukázka: zóna 1, zanedbatelné nebezpečí."
  construction: "Ukázka: zděný dům s obytným podkrovím."
  condition: "Ukázka: dobrý, běžně udržovaný."
  parcels:
    - {number: st. 1, area: 120, kind: zastavěná plocha a nádvoří}
    - {number: 2/1, area: 580, kind: zahrada}

analyses:
  comparison:
    method: comparison
    data:
      file: comparables.csv
    per: area
    factors:
      location: {type: coefficient, reason: "Ukázka: odhad podle vzdálenosti od centra."}

  income:
    method: income
    sources: {monthly_rent: "Ukázka: nabídky pronájmů v obci"}    # the rest is your estimate
    monthly_rent: 32 000
    vacancy: 5 %
    costs:                    # yearly; a percentage is of the effective gross income
      fixed: {insurance: 6000, property_tax: 2500}
      variable: {upkeep: 8 %}
    rate: 4.5 %
    rate_reason: "Ukázka: míra odpovídá výnosům podobných domů."

  cost:
    method: cost
    buildings:
      dům:
        volume: 720
        unit_price: 9500
        wear: {age: 25, life: 100}
    outdoor_works: 4 %        # of the buildings' value
    land: 3200                # per m² of the subject's parcels

  value:
    method: reconciliation
    title: Tržní hodnota
    values: [comparison, income, cost]
    weights: {comparison: 60 %, income: 20 %, cost: 20 %}
    reason: "Ukázka: srovnatelných prodejů je dost, a proto má porovnání největší váhu."
    round_to: 10 000
