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
  rates: >-
    The account earns {{ r.rates | map('percent', none) | listed }}{{ ' in turn' if r.rates[1:] }}.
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
