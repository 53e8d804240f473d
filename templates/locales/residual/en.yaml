# Words of `method: residual`. `r` is its result.
title: The residual method{{ ' ' ~ position if position }}
lines:
  sales: Sales
  construction: Construction
  fees: Professional fees
  contingency: Contingency
  finance: Finance of the building
  selling_costs: Selling costs
  profit: The developer’s profit
  remainder: Left for acquiring the land
  land_finance: Finance of the land
  purchase_costs: Costs of buying the land
  value: Residual value of the land
  per_land_area: Value per m² of land
  per_floor_area: Value per m² of floor area
  size: >-
    {{ row | label }}: size
  unit_price: >-
    {{ row | label }}: unit price
  amount: >-
    {{ row | label }}
  vat: >-
    {{ row | label }}: VAT in the price
  line: >-
    {{ row | label }}: in all
  fees_rate: Rate of the fees
  contingency_rate: Rate of the contingency
  selling_costs_rate: Rate of the selling costs
  purchase_costs_rate: Rate of the purchase costs
  profit_rate: Rate of the profit
  finance_rate: Yearly rate of finance
  months: Months of the development
  cell: Prices {{ prices | percent(0, true) }}, costs {{ costs | percent(0, true) }}
  preparation_months: Months of preparation
topics:
  sales: Sales
  construction: Construction
  rates: Rates
  residual: From the sales to the value of the land
  grid: Sensitivity
method:
  idea: >-
    The residual method finds what a developer can pay for the land. It takes all costs and a fair
    profit from the sales of the finished building; what is left is the land’s value. That is a
    difference of large sums, so it is very sensitive to its inputs.
project:
  heading: The development
  text: >-
    Table {{ ref('tab:sales') }} has the sales and table {{ ref('tab:construction') }} the construction,
    both at the prices of the valuation date.
table:
  size: Size
  unit_price: Unit price
  basis: Basis
  line: >-
    {{ key | label }}{% if line.vat is defined and line.vat %} (less the VAT of {{ line.vat |
    percent(none) }} in the price){% endif %}
bases:
  none: not counted
  fees: >-
    {{ p.fees | percent(none) }} of construction
  contingency: >-
    {{ p.contingency | percent(none) }} of construction{{ ' and fees' if p.fees }}
  finance: >-
    {{ p.finance.rate | percent(none) }} a year on the costs above, for half of {{ p.finance.months |
    number }} months
  selling_costs: >-
    {{ p.selling_costs | percent(none) }} of sales
  profit: >-
    {{ p.profit.rate | percent(none) }} {{ 'of sales' if p.profit.of == 'sales' else 'on all costs, the
    land included' }}
  land_finance: >-
    {{ p.finance.rate | percent(none) }} a year on its price and purchase costs, for
    {% if p.finance.preparation_months %}{{ p.finance.preparation_months | number }} months of preparation and
    {% endif %}the whole building time
  purchase_costs: >-
    {{ p.purchase_costs | percent(none) }} of the land’s price
result:
  heading: The value of the land
  steps: >-
    Table {{ ref('tab:residual') }} has the calculation.{{ ' Building costs arise gradually, so they
    bear interest for half of the time; interest is compounded.' if p.finance }}{% if p.profit.of ==
    'cost' %} Costs and profit add up to the sales, so the profit is sales × <i>z</i> / (1 + <i>z</i>),
    where <i>z</i> is its rate.{% endif %}
  formula: >-
    What is left pays for the land and for the costs that go with it, so its price is:
  text: >-
    The residual value of the land is <b>{{ r.value | money }}</b>.{% if r.land_area %} That is
    {{ r.per_land_area | money }} per m² of its {{ r.land_area | area }}.{% endif %}{% if r.floor_area %} Per m²
    of {{ 'floor' if p.floor_area else 'saleable' }} area ({{ r.floor_area | area }} in all) it is
    {{ r.per_floor_area | money }}.{% endif %}
  figure: What the sales leave for the land
chart:
  fees: Fees and contingency
  finance: Finance
  trading: Selling and purchase costs
grid:
  heading: Sensitivity
  text: >-
    Table {{ ref('tab:grid') }} shows how the value depends on the sale prices and the building costs.
    Its lower and upper limits are those at sale prices 5% lower and higher.
  costs: Change of costs
  caption: The land’s value by sale prices and building costs [{{ currency }}]
  note: The columns are changes of the sale prices. A negative figure is the loss on free land. Rounded to thousands.
summary:
  lead: Valuation of the land by the residual method {{ say('page.as_at') }}
  name: >-
    {{ 'The development does not pay; the residual is negative' if r.is_negative else 'Residual value of
    the land' }}
  figure: >-
    {{ r.value | about }}
  detail: >-
    {% if r.land_area and not r.is_negative %}{{ r.per_land_area | about }} per m² of land; {% endif
    %}range {{ r.low | about }} to {{ r.high | about }}
  line: The residual value of the land is {{ 'negative, at ' if r.is_negative }}{{ r.value | money }}.
findings:
  negative_residual:
    title: The residual is negative
    message: >-
      {{ say('advice.negative') }}
  no_finance:
    title: No finance is counted
    message: >-
      The calculation counts nothing for the money that is tied up during the development, and so
      overstates the land’s value.
steps:
  sales: Sales
  construction: Construction
  fees: Professional fees
  contingency: Contingency
  finance: Finance of the building
  selling_costs: Selling costs
  profit: The developer’s profit
  remainder: Left for acquiring the land
  land_finance: Finance of the land
  purchase_costs: Costs of buying the land
  value: Residual value of the land
  per_land_area: Value per m² of land
  per_floor_area: Value per m² of floor area
  break_even: Change of prices that leaves nothing for the land
cover:
  kind: Valuation of land
mentions:
  residual_steps: Figure {{ number }} shows where the sales go.
advice:
  question: >-
    The task was to estimate the value of a building plot{{ ' ' ~ say('page.as_at') if
    report.valuation_date }}.
  answer: The residual value of the land is <b>{{ say('summary.figure') }}</b>, rounded.
  step: The residual method gives about {{ say('summary.figure') }} {{ say('advice.where') }}.
  basis: >-
    The development would sell for {{ r.sales | about }}. Its construction would cost {{ r.construction
    | about }}, and the developer needs a profit of {{ r.profit | about }}; after the other costs, {{
    'nothing is left for the land' if r.is_negative else 'the rest goes to the land' }} {{
    say('advice.where') }}.
  break_even: >-
    {% if r.is_negative %}For anything to be left for the land, the sale prices would have to rise by over
    {{ r.break_even | percent(1) }}.{% else %}If the sale prices fell by {{ r.break_even | abs | percent(1) }},
    nothing would be left for the land.{% endif %}
  negative: >-
    The development does not cover its costs and profit even if the land is free. The negative amount is
    no price of the land, which may have a value for another use.
  lower_prices: the sale prices were {{ by | percent(0) }} lower
  dearer_building: the building costs were {{ by | percent(0) }} higher
