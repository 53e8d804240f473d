# Words of `method: income`. `r` is its result.
title: Income approach{{ ' ' ~ position if position }}
value: Income value
rate: >-
  {{ 'Discount rate' if r.is_discounted else 'Capitalisation rate' }}
per:
  day: day
  week: week
  month: month
  year: year
lines:
  potential_gross_income: Potential gross income
  vacancy_loss: Vacancy and losses
  revenue: Revenue at asking prices
  asking_discount: Discount on asking prices
  other_income: Other income
  effective_gross_income: Effective gross income
  fixed: Fixed costs
  variable: Variable costs
  replacement: Replacement costs
  total_costs: Total operating costs
  net_operating_income: Net operating income
  debt_service: Debt service
  net_income: Net income after debt service
method:
  heading: Method
  idea: >-
    The income approach treats the property as an investment: its value is the present value of the net
    income that it will bring. Vacancy and operating costs are taken from the income at full occupancy.
    The net operating income that remains is capitalised at a rate that reflects the risk. The way it is
    financed does not affect the value.
  by_years: >-
    The income approach values a property at the present value of the net income that it will bring.
    Here each year’s income is discounted by itself, at a rate that matches the risk. How the property
    is financed does not affect its value.
gross:
  heading: Gross income
  calendar: >-
    Each period’s income in table {{ ref('tab:lettings') }} is its length in {{ s.per }}s times its
    price and its occupancy.{% if s.occupancy is not none %} Weighted by price, the mean occupancy is {{
    s.occupancy | percent(1) }}.{% endif %}
  rent_roll: Table {{ ref('tab:lettings') }} gives the rent of each unit.
  monthly_rent: >-
    The rent is {{ s.lettings[0].price | money }} a month, or {{ s.potential_gross_income | money }} a
    year.
  deductions: >-
    {% if s.vacancy %}{{ 'A further ' if s.occupancy != 1 }}{{ s.vacancy | percent(none) }} is deducted
    for vacancy and arrears. {% endif %}{% if s.asking_factor != 1 %}Since these are asking prices, the
    revenue is multiplied by {{ s.asking_factor | exact(3, 2) }}.{% endif %}
  caption: "{{ 'Income by period' if s.source == 'calendar' else 'Rent roll' }}"
  unit: Unit
  days: Days
  occupancy: Occupancy
  potential: If fully let
  revenue: Income
  capped: The first hundred rows are printed; the total covers all.
statement:
  heading: Net operating income
  text: >-
    After costs, {{ s.net_operating_income | money }} a year is left (table {{ ref('tab:statement')
    }}).{% if s.cost_ratio %} Costs take {{ s.cost_ratio | percent(1) }} of the effective gross
    income.{% endif %}{% if s.debt_service_cover is not none %} The ratio of net operating income to
    debt service is {{ s.debt_service_cover | number(2) }}.{% endif %}
  caption: Yearly income and costs
  basis: >-
    {% if c.share is not none %}({{ c.share | percent(none) }} of effective gross income){% elif c.life
    %}({{ c.cost | money }} over {{ c.life | number }} {{ c.life | plural('year', 'years') }}{{ ',
    earning ' ~ c.interest | percent(none) if c.interest }}){% endif %}
  figure: From potential to net income
capitalisation:
  heading: >-
    {{ 'Discounting' if r.is_discounted else 'Capitalisation' }}
  rate: The {{ say('rate') | lower }} is {{ r.rate | percent(none) }}. {{ r.rate_reason | text }}
  perpetuity: >-
    The income is taken to last for ever{% if r.growth %} and to change by {{ r.growth | percent(none,
    true) }} a year{% else %} without change{% endif %} (a perpetuity):
  finite: >-
    The income is taken to be constant for {{ r.years | counted('year', 'years') }}, with no value left
    after that (an annuity):
  varying: >-
    Each year’s income{% if r.growth and r.statement %}, which changes by {{ r.growth | percent(none,
    true) }} a year,{% endif %} is discounted by itself{{ ', and the present value of the property at
    the end is added' if r.reversion }}:
  formula: The income value
  caption: Discounted incomes
  year: Year
  factor: Discount factor
  present_value: Present value
  reversion: Reversion
  exit: >-
    The reversion is the following year’s income{% if r.growth %} (the last year’s, changed by {{
    r.growth | percent(none, true) }}){% endif %} capitalised at {{ r.exit_rate | percent(none) }}.
  result: >-
    The income value is <b>{{ r.value | money }}</b>. It depends on the rate: a change of {{
    r.rate_step | hundredths(none) }} percentage {{ 'point' if r.steps_by_one_point else 'points' }}
    gives values from {{ r.low | money }} to {{ r.high | money }}.
    Table {{ ref('tab:rates') }} gives the values at various rates.
  rates: The value at different {{ say('rate') | lower }}s
  change: Change
symbols:
  income: >-
    is the net operating income{{ ' of the first year' if r.growth and r.capitalisation == 'perpetuity'
    }}
  incomes: is the net operating income at the end of year <i>t</i>
  rate: the {{ say('rate') | lower }}
  growth: is the yearly growth of the income
  years: is the number of years
  reversion: is the reversion
chart:
  yearly: Yearly amount
summary:
  lead: Valuation by the income approach {{ say('page.as_at') }}
  name: Income value
  figure: >-
    {{ r.value | about(r.low, r.high) }}
  detail: range {{ r.low | about }} to {{ r.high | about }}
  line: >-
    Net operating income {{ 'in the first year' if r.growth or r.is_discounted else 'for a year' }} is
    {{ r.net_operating_income | money }}. At a {{ say('rate') | lower }} of {{ r.rate | percent(none)
    }}, the income value is {{ r.value | money }}.
findings:
  no_costs:
    title: No operating costs
    message: >-
      The calculation counts no costs, not even tax, insurance or upkeep. The income value is therefore
      too high.
  no_vacancy:
    title: No vacancy is allowed for
    message: >-
      The calculation assumes that the property is always fully let and the rent always paid.
  debt_not_covered:
    title: The income does not cover the debt service
    message: After debt service, {{ r.statement.net_income | abs | money }} a year is lacking.
  no_income_value:
    title: The income value is not positive
    message: >-
      Income does not exceed costs. In this use, the property cannot be valued by the income approach.
  unusual_rate:
    title: An unusual {{ say('rate') | lower }}
    message: >-
      The rate of {{ r.rate | percent(none) }} is outside the range from {{ usual[0] | percent(0) }} to
      {{ usual[1] | percent(0) }}. Check that it is not a slip.
    limitation: >-
      The rate of {{ r.rate | percent(none) }} lies outside the usual range of {{ usual[0] | percent(0)
      }} to {{ usual[1] | percent(0) }}.
  reversion_dominates:
    title: The reversion decides the value
    message: >-
      The reversion makes up {{ r.reversion_share | percent(0) }} of the result, although it is the
      least certain figure in it.
  cost_looks_like_share:
    title: An oddly small cost
    message: >-
      These are given as yearly amounts: {% for key, x in amounts.items() %}{{ key | named }} {{ x |
      exact | with_unit(currency) }}{{ ', ' if not loop.last }}{% endfor %}. If a share of the income is
      meant, the % sign is missing and the value is too high.
steps:
  value: Income value
  rate: Capitalisation rate
  rate_step: Change of the rate for the range
  exit_rate: Exit rate
  monthly_rent: Monthly rent
  price: Rent
  unit_rent: Rent per unit
  let_revenue: Income at the given occupancy
  potential_gross_income: Potential gross income
  vacancy: Vacancy
  vacancy_loss: Loss by vacancy
  asking_discount: Discount on asking rents
  other_income: Other income
  effective_gross_income: Effective gross income
  costs.fixed: Fixed costs
  costs.variable: Variable costs
  costs.replacement: Replacement costs
  amount: Yearly cost
  cost: Cost of replacement
  interest: Rate of interest
  total_costs: Total costs
  cost_ratio: Cost ratio
  net_operating_income: Net operating income
  net_income: Income after debt service
  annuity_factor: Annuity factor
  schedule.item: year NUMBER
  incomes.item: year NUMBER
  income: Net income
  incomes: Net income
  discount_factor: Discount factor
  present_value: Present value
  reversion: Reversion
  reversion.income: Reversion
  reversion_share: Share of the reversion
  rates: Capitalisation rate
  by_rate.item: other rate no. NUMBER
  change: Change of the value
cover:
  kind: >-
    {{ say('cover.valuation') }}
inputs:
  monthly_rent: Monthly rent
  incomes: Net income by year
  see_schedule: table {{ ref('tab:schedule') }}
  vacancy: Vacancy and arrears
  asking_factor: Asking-price factor
  growth: Yearly change of income
  years: Duration of the income
  exit_rate: Exit rate
  season_price: Price for a {{ say('per.' ~ s.per) }}, {{ season | level('season') }} season
mentions:
  statement_steps: Figure {{ number }} shows which items take most from the income.
advice:
  answer: The income value is, rounded, <b>{{ say('summary.figure') }}</b>.
  step: >-
    A net income of {{ r.net_operating_income | about }} {{ 'in the first year' if r.growth or
    r.is_discounted else 'a year' }} is worth about {{ say('summary.figure') }} {{ say('advice.where')
    }}.
  basis: >-
    After costs, the property earns {{ r.net_operating_income | money }} {{ 'in the first year' if
    r.growth or r.is_discounted else 'a year' }}, and the {{ say('rate') | lower }} is {{ r.rate |
    percent(none) }} {{ say('advice.where') }}.
  range: >-
    The value is sensitive to the chosen rate: within {{ r.rate_step | hundredths(none) }} pp of it, it
    runs from {{ r.low | about }} to {{ r.high | about }}.
  higher_rate: >-
    the {{ say('rate') | lower }} were {{ r.rate_step | hundredths(none) }} percentage {{ 'point' if
    r.steps_by_one_point else 'points' }} higher
  lower_income: the income were {{ by | percent(0) }} lower
  higher_costs: the running costs were {{ by | percent(0) }} higher
