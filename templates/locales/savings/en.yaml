# Words of `method: savings`. `r` is its result.
title: Building savings{{ ' ' ~ position if position }}
lines:
  deposits: Deposits
  support: State subsidy
  interest: Interest
  tax: Tax on interest
  fees: Fees
  balance: Balance
method:
  heading: Method
  idea: >-
    Deposits arrive at the start of each month, and fees are taken at the start of the year. Interest
    accrues monthly and is credited at the year’s end. A year’s state subsidy arrives at the end of
    month {{ r.support_month }} of the next year, and the last year’s at the close. So the balance
    changes each year as follows:
  formula: The savings balance
  worked: "For the last year this gives:"
symbols:
  balance: is the balance at the end of year <i>t</i>
  rest: are that year’s deposits, subsidy, interest, tax and fees
result:
  heading: The account by year
  target: >-
    The target of {{ r.target | money }} is reached by a monthly deposit of {{ r.required_deposit |
    money }}.
  caption: The savings by year
  figure: The growth of the balance
chart:
  deposits: own deposits
  gains: subsidy and interest, less costs
  target: target
summary:
  lead: The result of saving
  name: Saved in {{ say('page.years', n=r.years | length) }}
  figure: "{{ r.balance | money }}"
  detail: with a monthly deposit of {{ r.monthly_deposit | money }}
  line: >-
    A monthly deposit of {{ r.monthly_deposit | money }} grows to {{ r.balance | money }} in {{
    say('page.years', n=r.years | length) }}.{% if r.effective_rate is not none %} With the state
    subsidy, the deposits earn a net {{ r.effective_rate | percent }} a year.{% endif %}
findings:
  target_missed:
    title: The target is not reached
    message: >-
      The balance is {{ lacking | money }} short of the target. The monthly deposit would have to be {{
      r.required_deposit | money }}.
  savings_lose_money:
    title: The savings lose money
    message: >-
      Fees and tax exceed interest and the subsidy, so the balance is below the sum of the deposits.
key_figures:
  balance: balance
cover:
  kind: Savings calculation
inputs:
  monthly_deposit: Monthly deposit
  target: Target
  opening_fee: Opening fee
  opening_fee_rate: Opening fee, of the target
  interest: Interest rate
  interest_tax: Tax on interest
  yearly_fee: Yearly fee
  support: Yearly state support
  support_rate: Rate of state support
  support_base: Highest base of the support
  by_year: >-
    {% for year, x in figures.items() %}{{ x | percent(none) if is_rate else x | money }}{{ ' from ' ~
    year if year != 1 }}{{ '; ' if not loop.last }}{% endfor %}
mentions:
  balance: Figure {{ number }} shows how much of the balance is the saver’s own deposits.
advice:
  question: The task was to find what the savings will bring.
  answer: >-
    {{ say('summary.line') }}
  step: >-
    Deposits of {{ r.monthly_deposit | money }} a month grow to {{ r.balance | about }} in {{
    say('page.years', n=r.years | length) }} {{ say('advice.where') }}.
  make_up: >-
    The deposits of {{ r.deposits | money }} gain {{ r.interest | money }} of interest and {{ r.support
    | money }} of state support; fees take {{ r.fees | money }}, and tax {{ r.tax | money }}.
  target: >-
    {{ say('result.target') }}
  no_support: Without the state support, the savings would be at least {{ r.support | money }} lower.
