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
  worked: >-
    For {{ 'the offer of ' ~ offer if offer else 'this loan' }}:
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
    Differences that rounding does not explain are in bold. The payment and the APR are held against
    table {{ ref('tab:offers') }}. The total is held against the sum of the payments as the offer states
    them, so that one slip is not counted twice; it fits with or without the fees.
  expected_total: By the stated payment
loan:
  heading: Repaying the loan{{ ' of ' ~ offer if offer }}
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
  lead: >-
    {{ 'The cheapest offer by APR' if r.best else 'The cost of the loan' }}
  name: >-
    {{ r.best ~ ': a' if r.best else 'A' }} loan of {{ r.amount | money }} for {{ say('loan.term',
    months=r.terms.term, years=r.terms.whole_years(r.terms.term)) }} at {{ r.rate | percent(none) }}
  figure: APR {{ r.apr | percent }}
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
cover:
  kind: Loan analysis
table_names:
  data: Loan offers
inputs:
  rate: Interest rate
  fixation: Fixation
  new_rate: Rate after the fixation
  payment: The bank’s payment
  fee: One-off fee
  monthly_fee: Monthly fee
mentions:
  costs: Figure {{ number }} shows what each offer costs in all.
  payments: Figure {{ number }} shows how the shares of interest and principal change over the years.
advice:
  question: >-
    The task was to find {{ 'which of the loan offers is the cheapest' if r.best else 'what the loan
    costs' }}.
  answer: >-
    {% if r.best %}<b>The cheapest is the offer of {{ r.best }}</b>, at a rate of {{ r.rate |
    percent(none) }} and an APR of {{ r.apr | percent }}.{% else %}With its fees it costs <b>{{ r.apr |
    percent }} a year</b> (APR).{% endif %}
  step: >-
    {% if r.best %}Recomputed from the rates and fees, the lowest APR is that of {{ r.best }}, at {{
    r.apr | percent }}{% else %}The loan of {{ r.amount | money }} is repaid at {{ r.payment | money }}
    a month, and its APR is {{ r.apr | percent }}{% endif %} {{ say('advice.where') }}.
  cost: >-
    The first payment is {{ r.payment | money }}; interest comes to {{ r.total_interest | money }}{% if
    r.total_fees %} and fees to {{ r.total_fees | money }}{% else %}, and there are no fees{% endif %}
    {{ say('advice.where') }}.
  rival: >-
    The runner-up is {{ offer }}, with an APR of {{ rival.apr | percent }} and {{ rival.total_paid |
    money }} to pay in all{% if better %}; it is better in {{ say.each('advice.better.*', better) |
    listed }}{% endif %}.
  better:
    rate: its rate ({{ rival.rate | percent(none) }})
    payment: its payment ({{ rival.payment | money }})
    total_fees: its fees ({{ rival.total_fees | money }})
    total_paid: its total
  own_figures: >-
    The offer’s own figures differ from the recomputed ones. It may hold further costs, so the
    difference should be explained before signing.
  higher_rate: >-
    If the rate after the fixation were {{ by | hundredths(0) }} percentage points higher, the payment
    would rise by about {{ rise | roughly | with_unit(currency) }} a month.
