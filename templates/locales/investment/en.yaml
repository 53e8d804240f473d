# Words of `method: investment`. `r` is its result.
inputs:
  outlays: Outlays
  income: Income
  costs: Costs
  flows: Cash flows
  discount_rate: Discount rate
  reinvestment_rate: Reinvestment rate
  years: Horizon
  first_year: First year
  year: Year
  occupancy: Occupancy
  months_let: Months let
  calendar: Occupancy calendar
  prices: Prices
  growth: Yearly growth
  rate: Rate
  amount: Amount
  monthly: Monthly amount
  income_tax: Income tax
  expenses: Kind of expenses
  flat_rate: Flat rate of expenses
  flat_cap: Cap of the flat rate
  depreciation: Depreciation
  base: Base
  loan: Loan
  share: Share of the outlays
  repayment: Kind of repayment
  step: Yearly change of the payment
  payment: Payment
  fixation: Fixation
  new_rate: Rate after the fixed period
  fee: One-off fee
  fees: Payment of fees
  monthly_fee: Monthly fee
  bonus: Refund
  extra: Extra
  sale: Sale
  price: Price
  growth_years: Years of growth
  transfer_tax: Transfer tax
  gain_tax: Tax on the gain
  exempt_after: Years to exemption
  held_before: Years held before
  own_money: Equity grossed up for tax
  contributions: Tax and contributions
  monthly_deposit: Monthly deposit
  capm: CAPM
  wacc: WACC
  risk_free: Risk-free rate
  beta: Beta
  premium: Risk premium
  equity_rate: Cost of equity
  debt_rate: Cost of debt
  debt_share: Share of debt
  tax_rate: Tax rate
  end_value: End value
title: Investment appraisal{{ ' ' ~ position if position }}
years: years
input: >-
  {% set steps = input.split('.') %}{% if input.replace('.', '_') in say.entry('input_names') %}{{
  say('input_names.' ~ input.replace('.', '_')) }}{% elif steps[0] in ('outlays', 'income', 'costs') and
  steps[1:] %}{{ steps[1] | label }}{% if steps[2:] and steps[2] not in ('amount', 'monthly') %} ({{
  say.entry('inputs').get(steps[2], steps[2] | label) | lower }}){% endif %}{% else %}{{
  say.entry('inputs').get(steps[-1], steps[-1] | label) }}{% if steps[1:] %} ({{
  say.entry('inputs').get(steps[0], steps[0] | label) | lower }}){% endif %}{% endif %}
input_list: >-
  {% for name in names %}{{ say('input', input=name) | quoted }}{{ '' if loop.last else ' and ' if
  loop.revindex == 2 else ', ' }}{% endfor %}
amount: >-
  {% set of = measure | default('') %}{% if mode == 'add' and is_rate %}{{ x | hundredths(none, true) }}
  pp{% elif is_rate %}{{ x | percent(none, mode != 'value') }}{% elif of == 'money' %}{{ x | money(0,
  mode != 'value') }}{% elif of == 'years' and mode == 'value' %}{{ x | number }} {{ x | plural('year',
  'years') }}{% else %}{{ x | number(none, mode != 'value') }}{% endif %}
indicators:
  npv: Net present value
  irr: Internal rate of return
  mirr: Modified internal rate of return
  profitability_index: Profitability index
  payback: Simple payback
  discounted_payback: Discounted payback
  debt_service_cover: Lowest debt service cover
short:
  npv: NPV
  irr: IRR
  mirr: MIRR
  profitability_index: PI
  payback: Payback
  discounted_payback: Discounted payback
  debt_service_cover: DSCR
value:
  several: "several: {{ o.irr | map('percent') | listed }}"
  no_irr: none
  never: never
  at_once: at once
sections:
  outlays: Outlays
  income: Income
  costs: Costs
lines:
  loan:
    drawn: Loan drawn
    interest: Interest
    repayment: Capital repaid
    fees: Fees and refund
    payoff: Loan paid off
  tax:
    income_tax: Income tax
  sale:
    price: Sale price
    costs: Costs of the sale
    transfer_tax: Transfer tax
    gain_tax: Tax on the gain
  own_money:
    own_money: Gross-up of the equity
  end_value:
    end_value: End value
method:
  heading: Method
  idea: >-
    An investment is judged by its cash flows: what the investor really pays and receives in each year.
    Future money is worth less than today’s, so it is discounted at a rate that should be what the
    investor could earn elsewhere at the same risk. The sum of the discounted flows is the net present
    value; if it is positive, the investment earns more than that rate:
  formula: Net present value
  others: >-
    The internal rate of return (IRR) is the rate at which the NPV is zero. Its modified form (MIRR)
    assumes that receipts are reinvested at {{ 'the discount rate' if r.plan.reinvestment_rate is none
    else r.plan.reinvestment_rate | percent(none) }}. The profitability index (PI) is the ratio of the
    present values of the positive and the negative flows. The payback period ends when the cumulative
    flow turns positive and stays so.
symbols:
  flow: >-
    is the cash flow at the end of year <i>t</i>, where <i>t</i> = 0 is the moment of investing
  rate: is the discount rate
  horizon: is the number of years
  risk_free: is the risk-free rate
  beta: is the return’s sensitivity to the market
  premium: is the market’s risk premium
  extra: is a further premium
  debt_share: is the share of debt
  rates: are the costs of equity and of debt
  tax: is the tax rate
rate:
  text: >-
    The discount rate is {{ r.discount_rate | percent(none) }}{{ ', derived from past figures' if
    r.plan.discount_rate.history }}.
  capm: >-
    {{ 'The cost of equity comes' if r.plan.discount_rate.wacc else 'It comes' }} from the CAPM:
  wacc: "The discount rate is the weighted average cost of equity and debt (WACC):"
  capm_formula: The CAPM
  wacc_formula: The weighted average cost of capital
plan:
  heading: Inputs
  text: >-
    {% if r.chosen and r.chosen != 'base' %}The option set out in full is {{ say('variants.name',
    key=r.chosen) | quoted }}. {% endif %}{% if p.horizon %}The horizon is {{ say('page.years',
    n=p.horizon) }}{% if p.has_calendar_years %} from {{ p.first_year }}{% endif %}. {% endif %}{% if
    p.calendar %}The income from letting follows the occupancy calendar. {% elif p.months_let is not
    none %}The property is let for {{ p.months_let | number }} of 12 months. {% elif p.occupancy is not
    none %}Occupancy is {{ p.occupancy | percent(none) }}. {% endif %}
  caption: Outlays, income and costs
  first: Amount in the first year
  rule: Basis
  outlay: >-
    {{ 'in year ' ~ r.years[line.year] if line.year else 'at the start' }}{{ '; a sum of items' if
    line.sum_of }}
  line: >-
    {% if line and line.monthly is not none %}{{ line.monthly | money }} a month, {% endif %}{% if
    n.growth %}changing by {{ n.growth.rate | percent(none, true) }} a year{% elif line and line.history
    %}from past figures{% elif line and (line.table or line.by_year) %}given by year{% else %}constant{%
    endif %}{{ {'fixed': '', 'occupied': ', only while let', 'vacant': ', only while vacant'}[n.basis]
    }}
  flat: >-
    flat-rate expenses of {{ tax.flat_rate | percent(none) }} of income{% if tax.flat_cap is not none %}
    (at most {{ tax.flat_cap | money }}){% endif %}
  tax: >-
    Income tax is {{ tax.rate | percent(none) }} of the taxable profit, which is income less {{ 'actual
    costs with interest and fees' if tax.expenses != 'flat' }}{{ ', or' if tax.expenses == 'better' }}
    {{ say('plan.flat') if tax.expenses != 'actual' }}{{ ', whichever is better in each year' if
    tax.expenses == 'better' }}.{% if tax.depreciation %} Actual costs include straight-line
    depreciation of {{ tax.depreciation.base | money }} over {{ say('page.years',
    n=tax.depreciation.years) }}.{% endif %} {{ 'The tax is never negative, and no loss is carried
    forward.' if tax.expenses != 'flat' }}
  sale: >-
    The property is sold {{ 'at the end of the last year' if p.horizon else 'at once' }} for {{
    r.lines.sale.price[-1] | money }}{% if sale.growth %}, which is {{ sale.price | money }} changing by
    {{ sale.growth.rate | percent(4 if 'sale.growth' in results[name].projections else none, true) }} a
    year for {{ say('page.years', n=p.horizon if sale.growth_years is none else sale.growth_years) }}{%
    if sale.growth_years is not none and sale.growth_years != p.horizon %}, which is not the whole
    horizon{% endif %}{% endif %}. {% if sale.costs %}The sale costs {{ sale.costs | percent(none) }} of
    the price. {% endif %}{% if sale.transfer_tax %}Transfer tax is {{ sale.transfer_tax | percent(none)
    }}. {% endif %}{% if r.is_exempt %}The gain is exempt from tax, because the property is held for at
    least {{ say('page.years', n=sale.exempt_after) }}.{% elif sale.gain_tax %}After the outlays, {{
    r.workings.gain[-1] | money }} is left; a gain is taxed at {{ sale.gain_tax | percent(none) }}{% if
    'gain_tax' in r.lines.sale %}, which takes {{ r.lines.sale.gain_tax[-1] | abs | money }}{% endif
    %}.{% else %}No tax on the gain is counted.{% endif %} {{ 'What is still owed is repaid from the
    proceeds.' if 'payoff' in r.lines.get('loan', {}) }}
  own_money: >-
    The equity is counted as what had to be earned for it before tax. {% if own.years is not none
    %}Deposits of {{ own.monthly_deposit | money }} a month for {{ say('page.years', n=own.years) }},
    credited at each year’s end and compounded at the discount rate, come to {{ r.workings.saved[0] |
    money }}. {% endif %}With tax and contributions of {{ own.contributions | percent(none) }} of the
    net amount, the first outlay is {{ r.workings.gross_own_money[0] | money }}.{{ ' The same surcharge
    applies to negative flows of later years.' if own.on_shortfalls }}
  end_value: >-
    The investor keeps the property, so its end value of {{ r.end_value | money }} is added to the last
    year{% if kept.growth %}; that is today’s {{ kept.amount | money }} changing by {{ kept.growth.rate
    | percent(none, true) }} a year{% endif %}. It is not sold, so no tax or cost of sale is taken from
    it.
history:
  heading: Projections from history
  text: >-
    Table {{ ref('tab:history') }} lists the inputs drawn from the past, which is assumed to go on.
  caption: Inputs drawn from history
  input: Input
  period: Period
  by: Method
  arithmetic_mean: arithmetic mean
  geometric_mean: geometric mean
  compound_growth: compound growth
  linear_trend: linear trend
  result: Yearly rate
  replaced: >-
    In the series behind {{ say('input_list') }}, the figure for {{ x.year }} ({{ x.old | number }}) is
    replaced by {{ 'the mean of the whole original series, ' if x.is_mean }}{{ x.new | exact(4) }}. {%
    if unreplaced is not none %}With nothing replaced, the yearly change would be {{ unreplaced |
    percent(2) }}.{% endif %} {{ x.reason | text }}
  figure: "History and forecast: {{ say('input') }}"
flows:
  heading: Cash flows
  text: >-
    {% if r.lines %}Table {{ ref('tab:lines') }} gives every line by year, with outgoings negative. {%
    endif %}Table {{ ref('tab:flows') }} discounts the resulting flow.
  lines: The lines of the cash flow [{{ currency }}]
  caption: Discounting the cash flow
  flow: Cash flow
  cumulative: Cumulative
  factor: Discount factor
  discounted: Discounted
  cumulative_discounted: Cumulative discounted
  figure: Yearly and cumulative cash flows
  loan_figure: Interest and capital repaid by year
result:
  heading: Indicators
  caption: The investment’s indicators
  indicator: Indicator
  equity: Equity at the start
  verdict: >-
    The net present value is <b>{{ r.npv | money }}</b>, so the investment {{ 'earns more than' if r.pays_more else 'earns exactly' if r.pays else 'does not earn' }} the required {{ r.discount_rate
    | percent(none) }} a year. {% if r.irr | length == 1 %}The internal rate of return is {{ r.irr[0] |
    percent }}.{% elif r.irr %}There are several internal rates of return ({{ r.irr | map('percent') |
    listed }}).{% else %}There is no internal rate of return.{% endif %} {% if r.discounted_payback is
    none %}The discounted outlay is not recovered within the horizon.{% elif r.pays_back_by_sale %}The
    discounted outlay is recovered only by the sale, at the end of year {{ r.flows[1:] | length }}.{%
    elif r.discounted_payback %}The discounted payback period is {{ r.discounted_payback | number(1) }}
    years.{% endif %}
  figure: Net present value against the discount rate
  own: Equity
  interpolated: >-
    The payback is interpolated within the year, although the {{ 'proceeds of the sale come' if 'sale'
    in r.lines else 'end value comes' }} only at its end.
  level: >-
    The yearly flow is level, so it can be discounted at once{{ '; the last term is what sets the last
    year apart' if has_other_end }}:
  summed: >-
    The sum of the discounted flows of all later years is added to the first flow:
changes:
  text: >-
    {% for c in o.overrides %}{% set words = say('changes.one', c=c) %}{{ words if loop.first else
    words[0] | lower ~ words[1:] }}{{ '; ' if not loop.last }}{% else %}No changes{% endfor %}
  head: Changes from the base
  one: >-
    {% if c.input == 'years' and c.value == 0 %}All happens at once, with no years of operation{% else
    %}{{ say('input', input=c.input) }} {% if c.mode == 'removed' %}left out{% elif c.mode != 'replaced'
    %}{{ say('amount', x=c.value, mode=c.mode, is_rate=c.is_rate, measure=c.measure) }}{% elif c.input
    in told_below %}as told below the table{% elif c.input.split('.')[0] in ('outlays', 'income',
    'costs') %}{{ say('changes.lines', section=c.input.split('.')[0], only=c.input.split('.')[1:2]) }}{%
    else %}differs{% endif %}{% endif %}
  lines: >-
    ({% for key, amount in o.first_amounts(section, only).items() %}{{ key | label | lower ~ ' ' if key
    not in only }}{{ amount | money }}{{ ', ' if not loop.last }}{% endfor %}{{ ' in the first year' if
    section != 'outlays' }})
variants:
  name: >-
    {% if key == 'base' %}Base{% elif key in case.labels %}{{ key | label }}{% elif key in r.variant_figures and r.variant_figures[key] is not string
    %}{{ r.variant_column | label }} {{ r.variant_figures[key] | amount(r.variant_column) }}{% else %}{{
    key | label }}{% endif %}
  heading: Options
  one: Option
  text: >-
    The options among which the investor chooses differ only in the inputs of table {{
    ref('tab:variants.changes') }}. Table {{ ref('tab:variants.flows') }} gives their flows, and table
    {{ ref('tab:variants') }} their results.
  changes: What the options change
  caption: The options compared
  figure: Cumulative discounted flow by option
  flows: The options’ cash flows [{{ currency }}]
  advice: >-
    {% set a = r.recommendation %}{% if a.end_values_needed %}{{ say('variants.end_value') }}{% elif a.best %}By {{ say('indicators.' ~ a.criterion) | lower }}, the
    best option is {{ say('variants.name', key=a.best) | quoted }}{{ ' (tied with another)' if
    a.best_by[a.criterion][1:] }}{{ ', though even it does not earn the required return' if
    not r.variants[a.best].pays }}. {% if a.dissenting %}The criteria disagree, however: {{
    say('variants.dissent') }}.{% elif a.is_confirmed %}The other criteria that all the options have agree.{% endif %}{% else %}The {{ say('indicators.' ~ a.criterion) | lower }} is not
    defined for every option, so none can be recommended.{% endif %}
  dissent: >-
    {% for key in r.recommendation.dissenting %}the {{ say('indicators.' ~ key) | lower }} favours {{
    say('variants.name', key=r.recommendation.best_by[key][0]) | quoted }}{{ '' if loop.last else ', and
    ' if loop.revindex == 2 else ', ' }}{% endfor %}
  end_value: >-
    No winner can be named on these figures. {% for key, amount in (r.end_values_needed.items() |
    list)[:3] %}{{ say('variants.name', key=key) | quoted }} counts nothing for the property that the
    investor keeps; it overtakes {{ say('variants.name', key=r.leader) | quoted }} if that is worth more
    than {{ amount | money }} at the end. {% endfor %}
  rates: The options’ net present value by discount rate
scenarios:
  name: "{{ 'Base' if key == 'base' else key | label }}"
  heading: Scenarios
  one: Scenario
  text: >-
    Scenarios show the result under other assumptions. They change the inputs as table {{
    ref('tab:scenarios.changes') }} shows, and table {{ ref('tab:scenarios') }} compares their results.
  changes: What the scenarios change
  caption: The scenarios compared
  figure: Cumulative discounted flow by scenario
  flows: The scenarios’ cash flows [{{ currency }}]
  advice: >-
    {% if r.chosen %}With {{
    say('variants.name', key=r.chosen) | quoted }}, the{% else %}The{% endif %} investment pays in {{
    'every scenario' if r.scenarios_pay == 'all' else 'no scenario' if r.scenarios_pay == 'none' else 'only some of the
    scenarios' }}; the net present value runs from {{ r.scenario_range[0] | money }} to {{ r.scenario_range[1] | money }}.
sensitivity:
  heading: Sensitivity
  idea: >-
    Sensitivity analysis shows which inputs the result depends on most. The other inputs stay as they
    are.
  tornado: >-
    {% set s = r.tornado.swings[0] %}When each input is moved by {{ r.tornado.change | percent(none) }}
    of its value, {{ say('input', input=s.input) | quoted }} matters most (figure {{ ref('fig:tornado')
    }}).
  tornado_figure: >-
    Tornado chart{{ ' of the twelve inputs that matter most' if r.tornado.swings[12:] }}
  inputs: >-
    {% for name in g.inputs %}{{ say('input', input=name) }}{{ '' if loop.last else ' together with ' if
    loop.revindex == 2 else ', ' }}{% endfor %}
  axis: "{{ 'Change in: ' if g.mode != 'value' }}{{ say('sensitivity.inputs') }}"
  step: "{{ say('sensitivity.inputs') if g.mode == 'value' else 'Change' }}"
  caption: "Sensitivity of the {{ say('short.' ~ g.indicator) }}: {{ say('sensitivity.inputs') }}"
  note: A dash means that the indicator does not exist or is not unique.
  tables: >-
    {% for key in r.sensitivity %}{{ ('Tables ' if r.sensitivity | length > 1 else 'Table ') if
    loop.first }}{{ ref('tab:sensitivity.' ~ key) }}{{ '' if loop.last else ' and ' if loop.revindex ==
    2 else ', ' }}{% endfor %} {{ 'give' if r.sensitivity | length > 1 else 'gives' }} the result at
    further values of chosen inputs.
  held: An input that would pass its limit, such as full occupancy, stays at that limit.
break_even:
  heading: Break-even points
  target: >-
    {% if b.indicator == 'npv' and not b.target %}The NPV is zero{% else %}The {{ say('short.' ~
    b.indicator) }} reaches {{ b.target | percent(none) if b.indicator in ('irr', 'mirr') else b.target
    | number }}{% endif %}
  found: >-
    {{ say('break_even.target') }} if {% if b.shown %}{{ say('input_list', names=b.inputs) }}
    {{ 'falls' if b.falls else 'rises' }} from {{ say('amount', x=b.shown[0],
    mode='value', is_rate=b.is_rate, measure=b.measure) }} to {{ say('amount', x=b.shown[1], mode='value',
    is_rate=b.is_rate, measure=b.measure) }}{{ ', that is by ' ~ b.shift | abs | percent(1) if b.changed }}{% else %}there
    is a change {% if b.added %}of {{ say('amount', x=b.shift, mode='add', is_rate=b.is_rate) }} in {{
    say('input_list', names=b.added) }}{{ ', and one' if b.changed }} {% endif %}{% if b.changed %}of {{
    b.shift | percent(none, true) }} in {{ say('input_list', names=b.changed) }}{% endif %}{% endif %}
  missing: >-
    There is no break-even point for {{ say('input_list', names=b.inputs) }} within the range
    searched
simulation:
  heading: Simulated risk
  idea: >-
    Monte Carlo simulation repeats the calculation with inputs drawn as in table {{
    ref('tab:distributions') }}. The inputs are independent of each other, and a value drawn holds for
    all years. It is run {{ m.draws | number }} times. {{ say('for_chosen') }}
  caption: The distributions of the inputs
  shape: Distribution
  normal: normal, with a mean of {{ figures[0] }} and a standard deviation of {{ figures[1] }}
  uniform: uniform from {{ figures[0] }} to {{ figures[1] }}
  triangular: triangular from {{ figures[0] }} to {{ figures[2] }}, most likely {{ figures[1] }}
  chance: >-
    {% if r.simulation.loss_chance %}In a simulation with the stated distributions, the chance of a
    negative net present value is {{ r.simulation.loss_chance | percent(2 if r.simulation.loss_is_rare else 1) }}.{% else %}In a simulation with the stated distributions, no run gave a negative net
    present value.{% endif %}
  range: >-
    In nine runs out of ten the NPV lies between {{ m.percentiles['5'] | about }} and {{
    m.percentiles['95'] | about }}.
  results: The simulated net present value [{{ currency }}]
  percentile: "{{ p }}th percentile"
  figure: The distribution of the net present value
  centre: >-
    The mean is {{ m.mean | about }}, against the base case’s {{ r.npv | money }}; the difference
    follows from the distributions chosen.
appendix:
  heading: Workings – {{ title_of(name) }}
  tax: The calculation of income tax [{{ currency }}]
  taxed_income: Income
  actual_expenses: Actual costs
  flat_expenses: Flat-rate expenses
  tax_base: Tax base
  note: The expenses claimed are in bold.
  bonus: The bank’s refund reduces the actual costs of the year in which it is paid.
chart:
  history: history
  forecast: forecast
  replaced: replaced
  change: Yearly rate
  flow: yearly flow
  cumulative: cumulative
  discounted: cumulative discounted
  present: Present value
  used: the rate used
  irr: IRR
  lowered: input {{ r.tornado.change | percent(none) }} lower
  raised: input {{ r.tornado.change | percent(none) }} higher
  loss: negative NPV
  gain: positive NPV
  percentiles: 5th and 95th percentiles
  share: Share of the runs
summary:
  lead: >-
    {% if r.end_values_needed %}The choice hangs on what the property is worth at the end{% elif
    r.recommendation and r.recommendation.best %}{{ 'The recommended option' if r.advised.pays else 'No
    option pays; this one loses least' if r.recommendation.criterion == 'npv' else 'The best option,
    which yet does not pay' }}{% else %}Recommendation{% endif %}
  name: >-
    {% if r.end_values_needed %}Above this value {{ say('variants.name', key=r.first_flip[0]) | quoted
    }}, below it {{ say('variants.name', key=r.leader) | quoted }}{% elif r.recommendation and
    r.recommendation.best %}{{ say('variants.name', key=r.recommendation.best) }}{% else %}The
    investment {{ 'pays' if r.pays else 'does not pay' }}{% endif %}
  figure: >-
    {{ (r.first_flip[1] if r.end_values_needed else r.advised.npv) | about }}
  detail: >-
    {{ 'net present value ' if not r.end_values_needed }}at a discount rate of {{
    r.advised.discount_rate | percent(none) }}{{ say('summary.flip') if r.recommendation and
    r.recommendation.criterion == 'npv' }}
  line: >-
    {% if r.chosen %}{{ say('variants.name', key=r.chosen) }}: {{ say('result.verdict')[0] | lower }}{{
    say('result.verdict')[1:] }} {{ say('variants.advice') }}{% else %}{{ say('result.verdict') }}{%
    endif %}
  best_figure: >-
    {% if r.end_values_needed %}the choice flips at an end value of {{ say('summary.figure') }}{% else
    %}{{ say('summary.name') }}: NPV {{ say('summary.figure') }}{% endif %}
  flip: >-
    {% for span in r.recommendation.by_rate %}{% if loop.nextitem is defined and span.variant ==
    r.recommendation.best %}; above {{ span.high | percent(1) }}, {{ say('variants.name',
    key=loop.nextitem.variant) | quoted }} is better{% endif %}{% endfor %}
findings:
  short_history:
    title: A short history
    message: >-
      {{ say('input') | quoted }} is drawn from only {{ count }} years, so the projection is very
      uncertain.
  trend_below_zero:
    title: The trend falls below zero
    message: >-
      The linear trend of {{ say('input') | quoted }} gives negative amounts in later years.
  geometric_mean_of_rates:
    title: A projected rate is not the series’ compound rate
    message: >-
      {{ say('input') | quoted }} is the geometric mean of the percentages themselves, {{ rate |
      percent(4) }}. The series in fact compounded at {{ compound | percent(4) }}, so the input is {{
      'lower' if is_lower else 'higher' }} than the past implies.
  input_held_in_range:
    title: An input is held within its range
    message: >-
      A change would take {{ say('input') | quoted }} out of its admissible range. The limit of the
      range is used in those cases.
  negative_npv:
    title: The investment does not pay
    message: >-
      The net present value is negative ({{ r.npv | money }}). At the same risk, the money would earn
      more elsewhere.
    limitation: The investment does not earn the required {{ r.discount_rate | percent(none) }} a year.
  several_irrs:
    title: Several internal rates of return
    message: >-
      The cash flow changes sign more than once, and the NPV is zero at {{ r.irr | map('percent') |
      listed }}. No one of these is the investment’s return; decide by the NPV.
  no_irr:
    title: There is no internal rate of return
    message: There is no one rate at which the NPV is zero. Decide by the NPV.
  criteria_disagree:
    title: The criteria disagree
    message: >-
      {{ say('variants.dissent')[0] | upper }}{{ say('variants.dissent')[1:] }}. The NPV measures the
      gain in money, the ratios relate it to the cash put in, and payback ignores all later flows.
  horizons_differ:
    title: The options differ in length
    message: >-
      Comparing them by NPV assumes that the money from the shorter one goes on to earn exactly the
      discount rate.
  scenario_loses:
    title: The investment does not pay in some scenario
    message: The net present value is negative in {{ names | named }}.
  loss_is_likely:
    title: A loss is not unlikely
    message: >-
      The share of runs with a negative NPV is {{ r.simulation.loss_chance | percent(1) }}, which is
      above {{ limit | percent(0) }}.
  debt_service_not_covered:
    title: Net income does not cover the loan payments
    message: >-
      In the worst year, income less costs covers only {{ r.worst_cover | percent(0)
      }} of the payments and fees. The investor must find the rest elsewhere.
  debt_at_horizon:
    title: The loan outlasts the horizon
    message: >-
      A debt of {{ amount | money }} is left at the horizon. The calculation repays it then, but counts
      nothing for the property, since no sale is given.
  no_income_tax:
    title: No income tax is counted
    message: All flows and indicators are before tax.
  occupancy_unused:
    title: Occupancy affects nothing
    message: >-
      Occupancy is given, but no income or cost is tied to it. The rent is thus counted for the whole
      year.
  sale_decides:
    title: The sale decides the result
    message: >-
      Without the proceeds of the sale, the net present value would be {{ without | money }}. Yet the
      future price is the least certain input.
  end_value_missing:
    title: An option without a sale counts nothing for the property
    message: >-
      The options are not like for like: {% for key in r.end_values_needed %}{{ say('variants.name',
      key=key) | quoted }}{{ ', ' if not loop.last }}{% endfor %} counts nothing for the property that
      the investor keeps. Give it an end_value; until then the report names no winner.
    printed: The property’s value at the end was not estimated, so no option can be named the winner.
  rate_below_loan_rate:
    title: The discount rate is below the loan’s rate
    message: >-
      The equity is required to earn only {{ r.discount_rate | percent(none) }} a year, while the bank,
      which bears less risk, asks {{ r.loan_rate | percent(none) }}. Such a rate hardly allows for the
      investment’s risk. It flatters the net present value, and favours buying without a loan.
steps:
  item: t = POSITION
  name.base: Base
  amount.item: year NUMBER
  by_year.item: year NUMBER
  occupancy.item: period NUMBER
  overrides.item: ""
  irr.item: ""
  npv: Net present value
  irr: Internal rate of return
  mirr: Modified internal rate of return
  profitability_index: Profitability index
  payback: Payback
  discounted_payback: Discounted payback
  discount_rate: Discount rate
  discount_rate.rate: Discount rate
  reinvestment_rate: Reinvestment rate
  risk_free: Risk-free rate
  beta: Beta
  premium: Risk premium
  capm.extra: Extra premium
  equity_rate: Cost of equity
  debt_rate: Cost of debt
  debt_share: Share of debt
  tax_rate: Tax rate
  equity: Own money
  loan_amount: Amount of the loan
  loan_rate: Rate of the loan
  flows: Cash flow
  cumulative: Cumulative flow
  discount_factors: Discount factor
  discounted: Discounted flow
  cumulative_discounted: Cumulative discounted flow
  lines.outlays: Outlay
  lines.income: Income
  lines.costs: Cost
  lines.loan: Loan
  lines.tax: Tax
  lines.sale: Sale
  lines.end_value: End value
  end_value.amount: End value
  end_value.end_value: End value
  lines.own_money: Own money
  income.letting: Income from letting
  monthly: Monthly amount
  by_year: Yearly amount
  growth.rate: Yearly growth
  months_let: Months let
  loan.drawn: Loan drawn
  loan.interest: Interest
  loan.repayment: Principal repaid
  loan.fees: Fees of the loan
  loan.payoff: Loan paid off
  loan.rate: Rate of the loan
  loan.amount: Amount of the loan
  loan.share: Loan’s share of the outlays
  tax.income_tax: Income tax
  income_tax.rate: Rate of income tax
  flat_rate: Flat rate of expenses
  flat_cap: Cap on flat expenses
  base: Base of depreciation
  sale.price: Sale price
  sale.costs: Costs of sale
  sale.transfer_tax: Transfer tax
  sale.gain_tax: Tax on the gain
  own_money.own_money: Cost of own money
  contributions: Contributions
  monthly_deposit: Monthly deposit
  workings.loan_costs: Costs of the loan
  workings.debt_service: Debt service
  workings.balance: Balance of the loan
  workings.taxed_income: Taxed income
  workings.actual_expenses: Actual expenses
  workings.flat_expenses: Flat expenses
  workings.tax_base: Tax base
  workings.depreciation: Depreciation
  workings.gain: Gain on the sale
  workings.saved: Saved
  workings.gross_own_money: Own money before contributions
  overrides: Change of an input
  values.item: no. NUMBER
  forecast.item: year NUMBER
  values: Figure of the series
  forecast: Forecast
  slope: Slope of the trend
key_figures:
  npv: net present value{% if item %} ({{ item }}){% endif %}
  irr: internal rate of return
input_names:
  loan_rate: The loan’s rate
  loan_share: The loan’s share of the price
  loan_amount: The loan’s amount
  loan_years: The loan’s term
  loan_months: The loan’s term in months
  loan_fixation: The loan’s fixation
  loan_new_rate: The loan’s rate after the fixation
  loan_payment: The loan’s payment
  sale_price: Sale price
  sale_growth: Growth of the sale price
  sale_costs: Costs of the sale
  end_value_amount: End value
  end_value_growth: Growth of the value
  income_tax_rate: Rate of income tax
  discount_rate_rate: Discount rate
cover:
  kind: Investment study
calendar:
  text: The income from letting is the sum over the periods of table {{ ref('tab:calendar') }}.
  elsewhere: The prices and the occupancy of each period are those of {{ say('origins.chapter') }}.
  days: Days
  price: Price for a {{ r.plan.calendar.per }} [{{ currency }}]
  revenue: Revenue
sourced:
  caption: Sources of the other inputs
  discount_rate: Discount rate
  reinvestment_rate: Reinvestment rate of {{ p.reinvestment_rate | percent(none) }}
  flows: Cash flows
  months_let: Months let
  occupancy: Occupancy
  loan: Terms of the loan
  income_tax: Income tax
  sale: Terms of the sale
  end_value: End value
  own_money: Cost of the equity
  variants: The options’ inputs
  scenarios: The scenarios’ inputs
  simulation: The simulation’s distributions
mentions:
  history: Figure {{ number }} shows the series and how it is carried on.
  cumulative: Figure {{ number }} shows how the money put in comes back.
  npv_profile: Figure {{ number }} shows how the result depends on the discount rate.
  choice_by_rate: In figure {{ number }}, the choice flips where the highest lines cross.
  sensitivity: Figure {{ number }} shows the course of it.
  distribution: Figure {{ number }} shows the results of all the draws.
advice:
  best: >-
    {{ say('variants.name', key=r.recommendation.best) | quoted }}
  question: >-
    The {{ 'task' if name == headline else 'further task' }} was to judge {{ 'which option of the
    investment is best' if r.variants else 'whether the investment pays' }}.
  answer: >-
    {% if r.end_values_needed %}The answer hangs on what the property will be worth at the end: above
    <b>{{ say('summary.figure') }}</b> the better option is {{ say('variants.name', key=r.first_flip[0])
    | quoted }}, and otherwise {{ say('variants.name', key=r.leader) | quoted }}.{% elif
    r.recommendation and r.recommendation.best %}{% if r.advised.pays %}<b>The recommended option is {{
    say('advice.best') }}</b>, with a net present value of about {{ say('summary.figure') }}.{% else
    %}The best option is {{ say('advice.best') }}, but <b>even it does not pay</b>: its net present
    value is about {{ say('summary.figure') }}.{% endif %}{% else %}<b>{{ say('summary.name') }}</b>:
    its net present value is about {{ say('summary.figure') }}.{% endif %}
  step: >-
    {% if r.end_values_needed %}Without a value for the property that is kept, no winner can be named;
    the choice flips at an end value of about {{ say('summary.figure') }}{% else %}{{ title_of(name) |
    quoted }} gives{% if r.recommendation and r.recommendation.best %} its best option, {{
    say('advice.best') }},{% endif %} a net present value of about {{ say('summary.figure') }}{% endif
    %} {{ say('advice.where') }}.
  unlike: >-
    {{ say('variants.name', key=r.leader) | quoted }} has a net present value of {{
    r.variants[r.leader].npv | about }}, and {{ say('variants.name', key=r.first_flip[0]) | quoted }} of
    {{ r.variants[r.first_flip[0]].npv | about }} {{ say('advice.where') }}. But the second also leaves
    the investor with the property, whose value has not been estimated.
  lead: >-
    {% if r.recommendation.criterion != 'npv' %}The {{ say('indicators.' ~ r.recommendation.criterion) |
    lower }} decides. {% endif %}{% if is_ahead %}In today’s money it brings about {{ lead | about }}
    more than{{ ' the runner-up,' if r.variants | length > 2 }}{% else %}By net present value it is at
    least matched by{% endif %} {{ say('variants.name', key=rival) | quoted }} ({{ r.variants[rival].npv
    | about }}; {{ say('origins.chapter', other=name) }}).{% if r.advised.end_value is not none %} That
    counts the value of the property that the investor keeps.{% endif %}
  earnings: >-
    {% if r.irr | length == 1 %}The money put in earns {{ r.irr[0] | percent(1) }} a year, against a
    required {{ r.discount_rate | percent(none) }}{% else %}At {{ r.discount_rate | percent(none) }},
    the present value of the receipts is {{ 'above' if r.pays else 'below' }} that of the outgoings{%
    endif %} {{ say('advice.where') }}.{% if r.recommendation %} That is for {{ say('variants.name',
    key=r.chosen) | quoted }}; the options cannot be compared by the chosen criterion.{% endif %}
  until_rate: >-
    The verdict flips if the required return is {{ 'above' if r.irr_is_above_rate else 'below' }} {{
    r.irr[0] | percent(1) }}. {{ say('simulation.chance') if r.simulation }}
  any_rate: It stays first at any discount rate up to 30%.
  by_rate: >-
    The choice hangs on the return that the investor requires: {% for span in r.recommendation.by_rate
    %}{% if loop.first %}up to {{ span.high | percent(1) }} the best option is{% elif loop.last %}above
    {{ span.low | percent(1) }}{% else %}up to {{ span.high | percent(1) }}{% endif %} {{
    say('variants.name', key=span.variant) | quoted }}{{ '' if loop.last else ', and ' if loop.revindex
    == 2 else ', ' }}{% endfor %}.
  end_value_flip: >-
    {{ say('variants.name', key=rival) | quoted }} would win if the property were worth {{ 'less' if
    falls else 'more' }} than {{ flip | about }} at the end; {{ counted | about }} is counted.
  any_end_value: The advice would hold even if the property were worth nothing at the end.
  for_whom: >-
    {{ say('variants.name') | quoted }} suits whoever wants {{ say.each('advice.wishes.*', criteria) |
    listed }}.
  wishes:
    npv: the largest gain in money
    irr: the highest yearly rate of return
    profitability_index: the largest gain for each sum that they put in themselves
    discounted_payback: the quickest payback
  low_rate: The discount rate used is below the loan’s rate, so it hardly allows for risk.
  without_sale: >-
    Without the {{ 'proceeds of the sale' if 'sale' in r.advised.lines else 'end value' }}, the net
    present value would fall to {{ left | about }}{% if detailed is not none %}, and that of {{
    say('variants.name', key=r.chosen) | quoted }} to {{ detailed | about }}{% endif %}.
  scenario: >-
    In the scenario {{ say('scenarios.name') | quoted }}, the net present value{% if is_other %} of {{
    say('variants.name', key=r.chosen) | quoted }}{% endif %} would fall from {{ r.npv | about }} to {{
    r.scenarios[key].npv | about }}.
  swing: >-
    If {{ say('input') | quoted }} were {{ by | percent(0) }} {{ 'lower' if falls else 'higher' }}, the
    net present value would fall by about {{ loss | roughly | with_unit(currency) }}.
for_chosen: >-
  {% if r.chosen and r.chosen != 'base' %}The results of this section are for {{ say('variants.name',
  key=r.chosen) | quoted }}.{% endif %}
