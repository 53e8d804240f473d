format: 1

report:
  title: "UKÁZKA: Ocenění činžovního domu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: client     # or study, with the method explained
  date: 2026-01-15
  valuation_date: 2026-01-01
  purpose: Odhad tržní hodnoty domu.
  value_definition: market_value
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník]}
  signature: {role: odhadce nemovitostí}

subject:
  name: Ukázkový činžovní dům

analyses:
  house:
    method: leases
    # A row for each lease. An empty `end` is an indefinite lease, and an empty `rent` a vacant unit.
    # Further columns: unit_rent and market_unit_rent (per m²), renewal, void_months, unit.
    data:
      file: leases.csv
    withhold_tenants: no      # yes leaves the tenants' names out of the report
    years: 10
    discount_rate: 7 %
    exit_rate: 5.25 %
    rate_reason: "Ukázka: sazby odpovídají prodejům podobných domů."
    market_growth: 2.5 %
    void_months: 3            # between two tenants
    letting_fee_months: 1
    renewal: 50 %             # the chance that a tenant stays, at the market rent
    vacancy: 2 %              # a general allowance for vacancy and bad debt
    costs:                    # of year 1; a percentage is of the collected rents
      údržba: 180 000
      správa: 4 %
      úklid: {amount: 40 000, recharged: 100 %}
    cost_growth: 3 %
    capital_costs: {2028: 600 000}
    sale_costs: 2 %

  value:
    method: reconciliation
    title: Tržní hodnota
    values: house
    round_to: 100 000
