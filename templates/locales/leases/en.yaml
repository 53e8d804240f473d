# Words of `method: leases`. `r` is its result.
title: Discounted cash flow of the leases{{ ' ' ~ position if position }}
value: Value by discounted cash flow
lines:
  rents: Rents
  vacancy_losses: Vacancy and bad debt
  recharges: Recharged
  costs: Running costs
  net_incomes: Net operating income
  letting_fees: Letting fees
  capital_costs: Capital costs
  flows: Cash flow
  discounted: Present value
  let_shares: Share that is let
  years: Length of the cash flow
  discount_rate: Discount rate
  exit_rate: Exit rate
  market_growth: Yearly growth of market rents
  cost_growth: Yearly growth of costs
  renewal: Chance of a renewal
  vacancy: Allowance for vacancy and bad debt
  sale_costs: Costs of the sale at the end
  void_months: Months until a new letting
  rent_free_months: Rent-free months of a new tenant
  letting_fee_months: Letting fee, in months of rent
  exit_value: Exit value
method:
  idea: >-
    Rents are projected lease by lease and month by month. The building is worth the present value of
    its net cash flows over the horizon, and of the price that it can be sold for at the end.
roll:
  heading: The leases
  text: >-
    Table {{ ref('tab:roll') }} is the rent roll. The passing rent is {{ r.passing_rent | money }} a
    year{% if r.reversion is not none %}, which is {{ r.reversion | abs | percent(1) }} {{ 'above' if
    r.is_over_rented else 'below' }} the market rent of the same units ({{ r.market_rent_of_let | money
    }}){% endif %}. {% if r.vacant_share %}{{ r.vacant_share | percent(1) }} of the {{ 'area' if r.area
    else 'building' }} is not let; at market rents the whole would earn {{ r.market_rent | money }} a
    year.{% endif %}
  caption: The rent roll at the valuation date
  appendix: All the leases – {{ title_of(name) }}
  id: Unit
  who: Use{{ ' and tenant' if names }}
  monthly: >-
    {{ currency }}/month
  rent: Passing rent
  market: Market rent
  gap: Against market
  indexation: Indexation
  end: Ends
  vacant: vacant
  indefinite: indefinite
  ended: has ended
  later: starts {{ lease.start | date }}
  note: >-
    {% if is_part %}These are the {{ shown }} largest of {{ r.leases | length | number }} leases; the
    total is of all. {% endif %}The total of passing rent counts only the leases that run at the
    valuation date.{{ ' The tenants are not named.' if r.plan.withhold_tenants }}
terms:
  text: Some units have terms of their own, as table {{ ref('tab:terms') }} shows.
  caption: The units’ own terms
  months: months
  start: Start
  rent_free: Rent-free
  void: Void
  renewal: Chance of renewal
expiries:
  text: >-
    {% if r.unexpired_term is not none %}The fixed-term leases have {{ r.unexpired_term | number(1) }}
    years left, on an average weighted by rent (WAULT). {% endif %}{% if r.indefinite_share %}Indefinite
    leases bring {{ r.indefinite_share | percent(0) }} of the rent, and are taken to run on unchanged.{%
    endif %}
  caption: Passing rent by the year in which the lease ends
  rent: Yearly rent
  later: later
  indefinite: indefinite
assumptions:
  heading: Assumptions
  text: >-
    A month is let if the lease runs on its first day. Indexation and market growth apply on each 1
    January. When a lease ends, the unit stands empty for the stated time and then earns the market rent
    for good; the letting fee is paid in the new lease’s first month. A tenant who renews pays the
    market rent at once, with no fee; the two cases are weighted by their chances. Table {{
    ref('tab:inputs') }} lists every assumption.
  capital: Capital cost in year {{ year }}
costs:
  line: >-
    {{ key | label }}, {{ 'in year 1' if cost.share is none else 'of the collected rents' }}{% if
    cost.recharged %}; tenants pay {{ cost.recharged | percent(none) }}{% endif %}
  recharged: Paid by tenants
  recharges: >-
    Tenants pay their part of the costs only for what is let ({{ 'by area' if r.area else 'by market
    rent' }}){{ ', less the allowance for vacancy' if p.vacancy }}.
flows:
  heading: Cash flows
  text: >-
    Table {{ ref('tab:flows') }} has the flows of each year. {{ 'A year is twelve months from the month
    of the valuation. ' if r.first_month != 1 }}Each flow falls at the end of its year, and costs grow
    from the second.
  caption: Cash flows [{{ currency }}]
  note: The last row serves only for the exit value.
result:
  heading: Result
  exit: >-
    The exit value is the net operating income of {{ r.years[-1] }}, capitalised at the exit rate{{ ',
    less the costs of the sale' if p.sale_costs }}:
  sum: >-
    Its present value is added to that of the flows:
  text: >-
    The value is <b>{{ r.value | money }}</b>{% if r.initial_yield is not none %}, of which {{
    r.exit_share | percent(0) }} is the exit value{% endif %}.
  yields: >-
    Net of {{ 'the allowance and ' if p.vacancy }}costs, the passing rent gives {{ r.initial_income |
    money }} a year, an initial yield of {{ r.initial_yield | percent }}. Fully let at market rents, the
    building would give {{ r.reversionary_income | money }}, a reversionary yield of {{
    r.reversionary_yield | percent }}.
grid:
  text: >-
    Table {{ ref('tab:grid') }} shows how the value depends on the two rates. Moving both by half a point gives a
    lower limit of {{ r.low | money }} and an upper limit of {{ r.high | money }}.
  caption: The value by discount rate and exit rate [{{ currency }}]
  note: The columns are exit rates. Rounded to thousands.
sheet:
  rent: Monthly rent
  indexation: Indexation
  market: Market rent after the end
  paid_from: First paid month (from 0)
  paid_until: First month after the end
  first_rise: Years before its start
  void: Months until a new letting
  renewal: Chance of renewal
  rents: Rents by unit
  fees: Letting fees by unit
summary:
  lead: Valuation by the leases {{ say('page.as_at') }}
  name: >-
    {{ say('value') }}
  figure: >-
    {{ r.value | about }}
  detail: range {{ r.low | about }} to {{ r.high | about }}
  line: The value by discounted cash flow is {{ r.value | money }}.
findings:
  lease_ended:
    title: A lease has already ended
    message: >-
      The lease of {{ 'units' if leases[1:] else 'unit' }} {{ leases | listed(10) }} ended before the
      valuation date. A new letting at the market rent is assumed; if the tenant has stayed on, the
      income will differ.
  over_rented:
    title: Rents are above the market
    message: >-
      For {{ 'units' if leases[1:] else 'unit' }} {{ leases | listed(10) }}, the passing rent is more
      than {{ limit | percent(0) }} above the market, by {{ excess | money }} a year in all. That income
      lasts only as long as the tenant keeps to the lease.
  dominant_tenant:
    title: The income rests on one tenant
    message: >-
      One tenant ({{ 'units' if leases[1:] else 'unit' }} {{ leases | listed(10) }}) pays {{ share |
      percent(0) }} of the rent. If that tenant left or failed, the value would fall materially.
  exit_rate_out_of_line:
    title: The exit rate is out of line with the initial yield
    message: >-
      The exit rate of {{ r.plan.exit_rate | percent(none) }} is well {{ 'below' if is_lower else 'above' }} the
      initial yield of {{ r.initial_yield | percent }}, and does not match the reversionary yield of
      {{ r.reversionary_yield | percent }} either. The exit value thus rests on another ratio of income to price
      than today’s value does.
  exit_year_has_voids:
    title: The exit value rests on an untypical year
    message: >-
      In {{ r.years[-1] }}, {{ empty | percent(0) }} of the building earns no rent. That passing loss is
      capitalised as if it were for good, and lowers the exit value.
  leases_left_out:
    title: Some leases are not counted
    message: >-
      Some lines of the rent roll cannot be read, and were left out ({{ lines | listed(12) }}). The value does not
      include their rents. Unless they are mere remarks, correct them.
    printed: >-
      Some records of the rent roll ({{ lines | length }}) could not be used. The value does not include their
      rents.
  indexation_may_be_unread:
    title: The rents are not indexed
    message: >-
      The table has no column indexation, and the percentages under {{ header | quoted }} are not used. If
      they are the rents’ yearly rise, name that column indexation under columns.
    printed: No agreed rent rises during its lease.
  leases_without_ends:
    title: The leases have no ends
    message: The table has no column end, so every lease is taken as indefinite.
    printed: Every lease is taken as indefinite, so no rent ever moves to the market’s.
  leases_lose_money:
    title: The value is not positive
    message: The costs exceed the present value of all the income.
  rents_in_other_periods:
    title: The rents seem to be for different periods
    message: >-
      The passing rents and the market rents differ many times over. If one is monthly and the other yearly, name
      the period in its header, such as “CZK/year”.
trace:
  procedures:
    lease_rents: >-
      The sum of all units’ rents over the year’s months: the indexed contract rent, and after a lease’s
      end the market rent.
    letting_fees: The fees on the market rents of the units that are let anew in this year.
    market_rents: Twelve times the market rents of all units, each counted once.
    net_of_costs: >-
      The yearly rent less the allowance and the first year’s costs, plus what tenants pay of them.
    other_rates: The present value of the same flows and exit at other rates.
steps:
  rents: Rents
  vacancy_losses: Vacancy and bad debt
  recharges: Recharged
  costs: Running costs
  net_incomes: Net operating income
  letting_fees: Letting fees
  capital_costs: Capital costs
  flows: Cash flow
  discounted: Present value
  let_shares: Share that is let
  years: Length of the cash flow
  discount_rate: Discount rate
  exit_rate: Exit rate
  market_growth: Yearly growth of market rents
  cost_growth: Yearly growth of costs
  renewal: Chance of a renewal
  vacancy: Allowance for vacancy and bad debt
  sale_costs: Costs of the sale at the end
  void_months: Months until a new letting
  rent_free_months: Rent-free months of a new tenant
  letting_fee_months: Letting fee, in months of rent
  exit_value: Exit value
  rent: Passing rent
  market_rent: Market rent
  passing_rent: Yearly passing rent
  indexation: Indexation
  present_flows: Present value of the flows
  present_exit: Present value of the exit
  exit_share: Share of the exit value
  initial_yield: Initial yield
  reversionary_yield: Reversionary yield
  initial_income: Net income from passing rents
  reversionary_income: Net income from market rents
  unexpired_term: Weighted unexpired term
  item: year NUMBER
  leases.item: row NUMBER
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: The rent roll
mentions:
  expiries: Figure {{ number }} shows when the leases end.
advice:
  answer: By discounted cash flow, the value is <b>{{ say('summary.figure') }}</b>, rounded.
  step: >-
    Discounting the cash flows of the leases gives about {{ say('summary.figure') }} {{
    say('advice.where') }}.
  basis: >-
    The building now earns {{ r.passing_rent | about }} a year in rent, and would earn {{ r.market_rent
    | about }} fully let at market rents. The flows of {{ say('page.years', n=r.plan.years) }} are
    discounted at {{ r.plan.discount_rate | percent(none) }} {{ say('advice.where') }}.
  range: >-
    {{ r.exit_share | percent(0) }} of the value rests on the sale at the end. Moving both rates by half
    a point gives {{ r.low | about }} to {{ r.high | about }}.
  higher_exit_rate: the capitalisation rate were 1 percentage point higher
  higher_discount_rate: the discount rate were 1 percentage point higher
  lower_income: the income were {{ by | percent(0) }} lower
