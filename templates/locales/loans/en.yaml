# Words of `method: loans`. `r` is its result.
title: "{{ 'Loan offers' if r.offers else 'The loan' }}{{ ' ' ~ position if position }}"
lines:
  amount: Amount
  rate: Rate
  payment: First payment
  highest_payment: Highest payment
  payment_after_fixation: Payment after the fixed-rate period
  balance_after_fixation: Balance at the end of the fixed-rate period
  months: Number of payments
  total_interest: Total interest
  total_fees: Total fees
  bonus: Refund at the end
  left_at_end: Left to pay at the end
  total_paid: Total paid
  total_cost: Cost of the loan
  apr: APR
  scenario_cost_rate: Yearly cost on the assumed course
  ltv: Loan to value (LTV)
  payment_to_income: Highest payment as a share of income
  property_value: Value of the property
  monthly_income: Net monthly income
method:
  heading: Method
  idea: >-
    Each payment first covers the interest, which is a twelfth of the yearly rate on the balance; the
    rest repays the debt. The constant payment that just repays it is the annuity:
  annuity: The annuity
  worked: "For {{ r.best or 'this loan' }} this gives:"
  apr: >-
    The rate alone does not give the price of a loan, because it leaves out the fees. The annual
    percentage rate of charge includes them{{ ' ' ~ cite('act_257') if r.is_under_act_257 }}. It is the rate at which the present value of all payments equals the
    amount:
  apr_formula: The annual percentage rate of charge
symbols:
  amount: is the amount of the loan
  rate: is the monthly rate of interest
  months: is the number of months
  payments: is the sum of the payments and fees in month <i>m</i>
  apr: is the APR
offers:
  heading: The offers recalculated
  text: >-
    Each offer is recalculated from its own rate and fees (table {{ ref('tab:offers') }}). {{
    say('summary.line') }}
  caption: The offers in order of APR
  offer: Offer
  term: Term
  scenario: Cost as assumed
  years: years
  figure: Interest and fees over the whole term
audit:
  text: >-
    Table {{ ref('tab:stated') }} sets what the offers state against the recalculated figures. A
    difference may be a slip, or a cost that the offer does not list, such as insurance.
  caption: Stated figures, and their difference from the recalculated ones
  payment: Stated payment
  apr: Stated APR
  total_paid: Stated total
  difference: Difference
  points: pp
  note: >-
    Differences that rounding does not explain are in bold. A stated total is compared with the sum of
    the stated payments, and passes whether or not it includes the fees.
loan:
  heading: "{{ 'Repayment of the ' ~ r.best ~ ' loan' if r.best else 'Repayment' }}"
  caption: The loan’s main figures
  statutory: >-
    By section 134 of Act 257/2016, the APR follows the agreed schedule at an unchanged rate. The
    interest, the total paid and the yearly cost follow the assumed course, with any new rate and
    extra repayments.
schedule:
  yearly: The yearly schedule
  monthly: The monthly schedule
  appendix: Schedule – {{ title_of(name) }}
  month: Month
  payment: Payments
  interest: Interest
  repayment: Capital repaid
  extra: Extra repayments
  fees: Fees
  balance: Balance
  figure: Interest and capital repaid by year
  added: >-
    The fees are added to the balance, which thus falls by the capital repaid and rises by the fees.
chart:
  fees: fees
summary:
  lead: "{{ 'The offer with the lowest APR' if r.best else 'The price of the loan' }}"
  name: "{{ r.best or 'APR' }}"
  figure: "{{ r.apr | percent }}"
  detail: first payment {{ r.payment | money }}, total paid {{ r.total_paid | money }}
  line: >-
    {% if r.best %}Once recalculated, {{ r.best }} has the lowest APR ({{ r.apr | percent }}{% if 'apr'
    in r.stated and not r.stated.apr.fits %}; the offer itself quotes {{ r.stated.apr.stated | percent
    }}{% endif %}).{% else %}The APR is {{ r.apr | percent }}.{% endif %} The first payment is {{
    r.payment | money }}{% if 'payment' in r.stated and not r.stated.payment.fits %} (quoted as {{
    r.stated.payment.stated | money }}){% endif %}, and the loan costs {{ r.total_cost | money }} in
    interest and fees.
  brief: >-
    {% if r.best %}lowest recalculated APR: {{ r.best }}, {% else %}APR {% endif %}{{ r.apr | percent }}
findings:
  stated_payment_differs:
    title: A stated payment does not match the rate
    message: >-
      The stated payment differs from the computed one for {% for name, s in misfits.items() %}{{ name
      }} ({{ s.difference | money(0, true) }}){{ ', ' if not loop.last }}{% endfor %}.
  stated_apr_differs:
    title: A stated APR does not match the terms
    message: >-
      The stated APR differs from the computed one, in percentage points, for {% for name, s in
      misfits.items() %}{{ name }} ({{ s.difference | hundredths(2, true) }}){{ ', ' if not loop.last
      }}{% endfor %}.
  stated_total_paid_differs:
    title: A stated total does not match the payments
    message: >-
      The stated total differs from the sum of the payments for {% for name, s in misfits.items() %}{{
      name }} ({{ s.difference | money(0, true) }}){{ ', ' if not loop.last }}{% endfor %}.
  balance_left:
    title: The payments do not clear the debt
    message: >-
      With the payment that the bank set, {% for name, amount in left.items() %}{{ amount | money }}{{ '
      (' ~ name ~ ')' if name }}{{ ', ' if not loop.last }}{% endfor %} is left to pay at the end. That
      is included in the APR and in the total.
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
    title: The rate after the fixed-rate period is unknown
    message: >-
      The calculation assumes that the rate stays the same after the fixed-rate period. The real
      payments and the total cost may differ.
  stated_total_omits_fees:
    title: A stated total leaves out the fees
    message: >-
      The stated total lacks the fees for {% for name, fees in omitted.items() %}{{ name }} ({{ fees |
      money }}){{ ', ' if not loop.last }}{% endfor %}. Such an offer looks cheaper than it is.
steps:
  amount: Amount of the loan
  rate: Interest rate
  annuity: Annuity
  highest_payment: Highest payment
  payment_after_fixation: Payment after the fixation
  balance_after_fixation: Balance at the end of the fixation
  total_interest: Total interest
  total_fees: Total fees
  left_at_end: Left to settle at the end
  total_paid: Total paid
  total_cost: Total cost
  apr: APR
  scenario_cost_rate: Cost rate of the scenario
  ltv: Loan to value
  payment_to_income: Payment to income
  property_value: Value of the collateral
  monthly_income: Monthly income
  stated.payment: Payment
  stated.apr: APR
  stated.total_paid: Total paid
  stated: Stated by the offer
  expected: As the terms give it
  difference: Difference
  omitted_fees: Fees left out
  yearly.item: year NUMBER
  monthly.item: month NUMBER
  interest: Interest
  repayment: Principal repaid
  extra: Extra repayment
  fees: Fees
  balance: Balance
key_figures:
  apr: APR
  payment: payment
