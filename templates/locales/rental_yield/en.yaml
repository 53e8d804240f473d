# Words of `method: rental_yield`. `r` is its result.
title: Rental yield{{ ' ' ~ position if position }}
names: "{{ names | map('level', r.label) | listed(10) }}"
lines:
  unit_price: Unit price
  price: Price of the flat
  unit_rent: Monthly rent
  potential_rent: Yearly rent
  vacancy_loss: Vacancy
  property_tax: Property tax
  costs: Running costs
  income_before_tax: Income before tax
  income_tax: Income tax
  net_income: Net yearly income
  gross_yield: Gross yield
  net_yield: Net yield
method:
  heading: Method
  idea: >-
    The localities are compared on the same reference flat of {{ r.area | area }}, bought without a
    loan. The gross yield is a full year’s rent over the price. The net yield also allows for vacancy,
    costs and taxes. Neither includes a change in the flat’s price.
  formula: Gross and net yield
  inputs: >-
    The flat is let for {{ r.months_let | number }} of 12 months on average. Income tax is {{
    r.income_tax | percent(none) }} of the income after actual costs, and is never negative.
  tax: >-
    {% set tax = r.property_tax %}Property tax is the area times {{ tax.area_factor | number }} times
    the rate of {{ tax.rate | named if tax.rate is string else tax.rate | exact | with_unit(currency ~
    '/m²') }}{% for k in tax.coefficients %} times {{ k | named if k is string else k | number }}{%
    endfor %}, rounded up.
symbols:
  rent: is the flat’s monthly rent
  price: is its price
  months: is the number of months let
  costs: are the yearly costs, property tax included
  tax: is the income tax
result:
  heading: Yields by locality
  worked: "For {{ r.best | level(r.label) }} this gives:"
  caption: A year of letting the reference flat
  note: >-
    Amounts are in {{ report.currency }}. {{ 'The thirty localities with the highest yield are printed.'
    if r.localities | length > 30 }}
  figure: >-
    Gross and net yield{{ ' of the fourteen best localities' if r.localities | length > 14 }}
chart:
  yield: Yearly yield
summary:
  lead: The highest net rental yield
  name: "{{ r.best | level(r.label) }}"
  figure: "{{ r.localities[r.best].net_yield | percent }}"
  detail: >-
    {{ r.localities[r.best].net_income | money }} a year from a flat of {{ r.localities[r.best].price |
    money }}
  line: >-
    {% if r.localities | length > 1 %}The net yield is highest in {{ r.best | level(r.label) }} ({{
    r.localities[r.best].net_yield | percent }}) and lowest in {{ r.worst | level(r.label) }} ({{
    r.localities[r.worst].net_yield | percent }}).{% else %}The net yield is {{
    r.localities[r.best].net_yield | percent }}.{% endif %}
  brief: >-
    {% if r.localities | length > 1 %}highest net yield: {{ say('summary.name') }}, {% else %}net yield
    {% endif %}{{ say('summary.figure') }}
findings:
  deductions_omitted:
    title: The net yield lacks some deductions
    message: >-
      These items are not given, and so count as zero: {% for key in omitted %}{{ say('lines.' ~ key) |
      lower }}{{ ', ' if not loop.last }}{% endfor %}.
  letting_loses_money:
    title: Letting loses money
    message: Costs exceed the rent in {{ say('names') }}.
  unusual_yield:
    title: An unusual yield
    message: >-
      The gross yield is outside the range from {{ usual[0] | percent(0) }} to {{ usual[1] | percent(0)
      }} in {{ say('names') }}. Check that the rent is monthly and that both prices are per m².
    limitation: >-
      The gross yield lies outside the usual range of {{ usual[0] | percent(0) }} to {{ usual[1] |
      percent(0) }} in these localities: {{ say('names') }}.
key_figures:
  net_yield: net yield ({{ item }})
cover:
  kind: Investment study
table_names:
  data: Localities
inputs:
  area: Area of the model flat
  months_let: Months let in a year
  see_table: table {{ ref('tab:yields') }}
mentions:
  yields: Figure {{ number }} sets the gross and the net yields side by side.
advice:
  question: >-
    The task was to find {{ 'where letting a flat yields most' if r.localities | length > 1 else 'what
    letting the flat yields' }}.
  answer: >-
    The {{ 'highest ' if r.localities | length > 1 }}net yield is that of <b>{{ say('summary.name') }}:
    {{ say('summary.figure') }}</b> a year.
  step: >-
    The net yield of letting {% if r.localities | length > 1 %}runs from {{
    r.localities[r.worst].net_yield | percent }} ({{ r.worst | level(r.label) }}) to {{
    say('summary.figure') }} ({{ say('summary.name') }}; {{ say('origins.chapter', other=name) }}){%
    else %}is {{ say('summary.figure') }} {{ say('advice.where') }}{% endif %}.
  basis: >-
    There the model flat costs {{ best.price | about }} and lets for {{ best.monthly_rent | about }} a
    month; after costs and taxes, {{ best.net_income | about }} a year is left {{ say('advice.where')
    }}.
  rival: >-
    The runner-up is {{ x | level(r.label) }} ({{ second | percent }}); the order would flip if the flat
    in the first locality cost {{ dearer | percent(1) }} more.
  empty_month: >-
    Each further month without a tenant lowers the yield by about {{ loss | hundredths(2) }} percentage
    points.
