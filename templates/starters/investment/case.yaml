format: 1

report:
  title: "UKÁZKA: Koupě bytu na pronájem"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15
  signature: yes

inputs:
  price: 4 000 000            # used twice below, so it is typed once

labels:                       # how the report prints your names
  purchase: Kupní cena
  cash: Bez úvěru
  weak: Slabý trh

analyses:
  project:
    method: investment
    years: 15
    first_year: 2026
    discount_rate: 5 %
    outlays: {purchase: =inputs.price}
    months_let: 11
    income:
      rent: {monthly: 18 000, basis: occupied, growth: 3 %}
    costs: {repair_fund: 24 000, insurance: 3000}
    # The tax terms are those of 2026 for rent. Check that they still hold.
    income_tax: {rate: 15 %, expenses: better, flat_rate: 30 %, flat_cap: 600 000}
    loan: {share: 50 %, rate: 4.5 %, years: 30}
    sale: {price: =inputs.price, growth: 3 %, costs: 3 %, gain_tax: 15 %, exempt_after: 10}
    # end_value: {amount: =inputs.price, growth: 3 %}    # in place of a sale, if the flat is kept
    # source: nabídka banky   # of the inputs; without it they are printed as your estimate
    variants:                 # what you can choose
      cash: {loan: none}
    scenarios:                # what may happen
      weak: {months_let: 9, income.rent: {change: -10 %}}
    break_even: [income.rent]
    simulation:
      inputs:
        sale.growth: {normal: [3 %, 1.5 %]}
