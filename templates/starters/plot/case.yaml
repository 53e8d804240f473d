format: 1

report:
  title: "UKÁZKA: Ocenění stavebního pozemku"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: client     # or study, with the method explained
  date: 2026-01-15
  valuation_date: 2026-01-01
  purpose: Odhad tržní hodnoty pozemku.
  value_definition: market_value
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový stavební pozemek
  parcels: [{number: 1/1, area: 1500}]

analyses:
  development:
    method: residual
    description: "Ukázka: bytový dům se šestnácti byty."
    sales:                    # each an amount, or a unit price with an area, a volume or a count
      byty: {area: 1050, unit_price: 110 000, vat: 12 %}    # `vat` is taken out of the price
      parkovací stání: {count: 16, unit_price: 300 000, vat: 21 %}
    construction:             # without VAT
      stavba: {volume: 5200, unit_price: 11 000}
      přípojky: 3 000 000
    fees: 8 %                 # of construction
    contingency: 5 %          # of construction and fees
    selling_costs: 2.5 %      # of sales
    finance: {rate: 7 %, months: 24}
    profit: {rate: 17 %, of: cost}      # or of: sales
    purchase_costs: 1.5 %     # of the land's price

  value:
    method: reconciliation
    title: Tržní hodnota
    values: development
    round_to: 100 000
