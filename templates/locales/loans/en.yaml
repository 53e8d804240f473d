# Words of `method: loans`. `r` is its result.
title: "{{ 'Loan offers' if r.offers else 'The loan' }}{{ ' ' ~ position if position }}"
lines:
  amount: Amount
  rate: Rate
  payment: First payment
  highest_payment: Highest payment
  payment_after_fixation: Payment after the fixation
  balance_after_fixation: Balance at the end of the fixation
  months: Number of payments
  total_interest: Total interest
  total_fees: Total fees
  bonus: Bonus paid back
  left_at_end: Left to pay at the end
  total_paid: Total paid
  total_cost: Cost of the loan
  apr: APR
  ltv: Loan to value (LTV)
  payment_to_income: Highest payment to income
method:
  heading: Method
  idea: >-
    Each payment first covers the interest, which is a twelfth of the yearly rate on the balance; the
    rest repays the debt. The constant payment that just repays it is the annuity:
  annuity: The annuity
  worked: "For {{ r.best or 'this loan' }} this gives:"
  apr: >-
    The rate alone does not give the price of a loan, because it leaves out the fees. The annual
    percentage rate of charge includes them {{ cite('act_257') }}. It is the rate at which the present
    value of all payments equals the amount:
  apr_formula: The annual percentage rate of charge
symbols:
  amount: is the amount of the loan
  rate: is the monthly rate of interest
  months: is the number of months
  payments: is the sum of the payments and fees in month <i>m</i>
  apr: is the APR
offers:
  heading: The offers recomputed
  text: >-
    Each offer is recomputed from its own rate and fees (table {{ ref('tab:offers') }}). {{
    say('summary.line') }}
  caption: The offers in order of APR
  offer: Offer
  term: Term
  years: years
  figure: Interest and fees over the whole term
audit:
  text: >-
    Table {{ ref('tab:stated') }} sets what the offers state against the recomputed figures. A
    difference may be a slip, or a cost that the offer does not list, such as insurance.
  caption: Stated figures, and their difference from the recomputed ones
  payment: Stated payment
  apr: Stated APR
  total_paid: Stated total
  difference: Difference
  points: points
  note: >-
    Differences that rounding does not explain are in bold. A total is held against the sum of the
    stated payments, with fees and without.
loan:
  heading: "{{ 'Repaying the offer of ' ~ r.best if r.best else 'Repayment' }}"
  caption: The loan’s main figures
schedule:
  yearly: The yearly schedule
  monthly: The monthly schedule
  appendix: Schedule – {{ title_of(name) }}
  month: Month
  payment: Payments
  interest: Interest
  repayment: Repayment
  extra: Extra repayments
  fees: Fees
  balance: Balance
  figure: Interest and repayment by year
chart:
  fees: fees
summary:
  lead: "{{ 'The offer with the lowest APR' if r.best else 'The price of the loan' }}"
  name: "{{ r.best or 'APR' }}"
  figure: "{{ r.apr | percent }}"
  detail: first payment {{ r.payment | money }}, total paid {{ r.total_paid | money }}
  line: >-
    {% if r.best %}{{ r.best }} has the lowest APR ({{ r.apr | percent }}).{% else %}The APR is {{ r.apr
    | percent }}.{% endif %} The first payment is {{ r.payment | money }}, and {{ r.total_cost | money
    }} is paid beyond the amount borrowed.
findings:
  stated_payment_differs:
    title: A stated payment does not fit the rate
    message: >-
      The stated payment differs from the computed one for {% for name, s in misfits.items() %}{{ name
      }} ({{ s.difference | money(0, true) }}){{ ', ' if not loop.last }}{% endfor %}.
  stated_apr_differs:
    title: A stated APR does not fit the terms
    message: >-
      The stated APR differs from the computed one, in percentage points, for {% for name, s in
      misfits.items() %}{{ name }} ({{ s.difference | hundredths(2, true) }}){{ ', ' if not loop.last
      }}{% endfor %}.
  stated_total_paid_differs:
    title: A stated total does not fit the payments
    message: >-
      The stated total differs from the sum of the payments for {% for name, s in misfits.items() %}{{
      name }} ({{ s.difference | money(0, true) }}){{ ', ' if not loop.last }}{% endfor %}.
  balance_left:
    title: The payments do not clear the debt
    message: >-
      With the bank’s own payment, {% for name, amount in left.items() %}{{ amount | money }}{{ ' (' ~
      name ~ ')' if name }}{{ ', ' if not loop.last }}{% endfor %} is left to pay at the end. That is
      included in the APR and in the total.
  high_ltv:
    title: A high loan to value
    message: >-
      The loan reaches {{ ltv | percent(1) }} of the property’s value. Above {{ limit | percent(0) }}, a
      loan tends to be dearer and harder to get.
  high_payment_to_income:
    title: A high payment for the income
    message: >-
      The payment reaches {{ share | percent(1) }} of net income, which is above {{ limit | percent(0)
      }}. That leaves little room for higher rates or a loss of income.
  rate_assumed_after_fixation:
    title: The rate after the fixation is unknown
    message: >-
      The calculation assumes that the rate stays the same after the fixation. The real payments and the
      total cost may differ.
