# Words of `method: spatial`. `r` is its result.
title: A spatial model of the market{{ ' ' ~ position if position }}
records: "{{ n | counted('record', 'records') }}"
method:
  idea: >-
    The model values by comparison. It learns from the whole market how area and other attributes move the price,
    and adjusts the prices of near and similar properties by that. The value is their weighted mean. Neither the
    adjustments nor the weights are chosen by the {{ say('page.author') }}: they follow from the data.
  kriging: >-
    The weights come from kriging, which seeks the weighted mean of log prices with the least expected error. A
    nearer and more similar property weighs more, and one whose price stands out from its neighbours weighs less.
    No weight may be negative. The weights are then restated so that a plain weighted mean of the prices gives the
    same value:
  formula: The value as a weighted mean of adjusted prices
symbols:
  value: the subject’s value
  price: the price of comparable <i>i</i>
  coefficient: the coefficient that adjusts it for the difference in attribute <i>j</i>
  weight: its weight
market:
  heading: What the market shows
  text: >-
    The model rests on {{ say('records', n=r.sample.used) }}, whose median price is
    {{ r.median_unit_price | about }} per m².
  repeats: >-
    Some records match another in place and attributes ({{ r.repeats | number(0) }} in all). They may be one
    property, so no trial parts them.
  gross: >-
    Prices that are grossly out of line with their neighbours ({{ r.gross_errors | length | number(0) }} in all)
    carry next to no weight.
  map: >-
    Figure {{ ref('fig:map') }} shows what a square metre of a typical property would cost in each place; white
    places are too far from the data.
map:
  caption: "The price map: a typical property’s price in {{ currency }}/m²"
  subject_caption: >-
    The comparables{{ ' of ' ~ id if r.value is none }}, and a like property’s price in {{ currency }}/m²
  below: under {{ figure }}
  above: over {{ figure }}
  sales: recorded prices
effects:
  text: >-
    Table {{ ref('tab:effects') }} gives the difference in price between two properties in one place that differ
    in one attribute alone. For a number it is an average. The model itself follows a curve, so a given price may
    be adjusted by more or by less.
  caption: What each attribute does to the price
  note: In a grey row the interval includes zero, so the effect is not proven.
  attribute: Attribute
  change: Difference
  effect: Effect on the price
  interval: 95% interval
  range: "{{ e.low | percent(1, true) }} to {{ e.high | percent(1, true) }}"
  per:
    share: "{{ e.step | percent(0) }} more"
    step: "{{ e.step | number | with_unit(column | unit) }} more"
    "yes": yes against no
    level: >-
      {{ 'the others' if e.level == '*' else e.level | level(column) | quoted }} against
      {{ e.base | level(column) | quoted }}
index:
  text: >-
    The prices date from {{ r.index.first | date }} to {{ r.index.last | date }}, when they changed by
    {{ r.index.yearly_change | percent(1, true) }} a year on average (figure {{ ref('fig:index') }}). This index
    brings each to the date of the valuation. Outside that time it is held level.
  caption: The price index ({{ r.index.base | date }} = 100)
  none: The prices are not adjusted for time.
trial:
  heading: How accurate the model is
  text: >-
    Accuracy is measured on prices that the model had not seen:
    {{ 'one random part of the properties after another' if r.validation.random.folds != 1 else 'a random part of the properties' }}
    was set aside, the model was built anew without it, and its estimates were held against the real prices. Table
    {{ ref('tab:accuracy') }} sets it beside the median price per m², and beside a regression that has the same
    attributes but no place.
  ahead: "The second trial is harder: the model knew only the older prices, and estimated the latest."
  caption: Errors of the estimates on prices that were set aside
  method: Method
  random: Prices set aside at random ({{ trial.n | number(0) }})
  forward: Prices from {{ r.validation.forward_from | date }} on ({{ trial.n | number(0) }})
  methods:
    model: The spatial model
    unit_price: Price per m²
    regression: Regression without place
  note: >-
    The ratio is the estimate over the price. COD measures its scatter (usually 5 to 15). PRD (0.98 to 1.03) and
    PRB (−0.05 to 0.05) show whether cheap and dear properties are valued
    alike.{% if r.validation.random.trimmed or r.validation.forward and r.validation.forward.trimmed %} These
    three leave out the prices that all three methods missed by far
    ({{ r.validation.random.trimmed | number(0) }}{{ ' and ' ~ r.validation.forward.trimmed | number(0) if r.validation.forward }}).{% endif %}
coverage:
  text: >-
    Each estimate has an interval that should hold 95% of prices. It held
    {{ r.validation.random.coverage | percent(1) }} of those set aside at random.
  method: >-
    The limits follow from the errors with which the model estimated the known prices, each without itself: 2.5%
    of those errors lie below the lower limit, and 2.5% above the upper. For each property they are widened or
    narrowed by how many similar prices lie near it, and by how much those differ.
  parts: >-
    Table {{ ref('tab:coverage') }} also gives the share of prices within their intervals by quarters, from the lowest estimates to the highest,
    and for the quarter that lies farthest from other sales.
  caption: The share of prices within their intervals
  trial: Trial
  all: All
  quarter: Quarter {{ number }}
  sparse: Isolated
  random: Random
  forward: Latest prices
values:
  heading: Valuation
  text: >-
    Table {{ ref('tab:values') }} gives the values and the ends of their 95%
    intervals{% if r.listed | length < r.subjects | length %}, for the first {{ r.listed | length }} of
    {{ r.subjects | length | number(0) }} properties; this report’s workbook has them
    all{% endif %}.{% if r.value is none %} Unrounded, they add up to
    {{ r.total | about }}.{% endif %}{% if r.grids and r.grids | length < r.subjects | length %} The calculation
    is set out below for {{ r.grids | length | counted('property', 'properties') }}.{% endif %}
  caption: The estimated values
  nearest: Nearest record
grid:
  result: >-
    The value is <b>{{ s.value | about }}</b>, rounded, with an interval from {{ s.low | about }} to
    {{ s.high | about }}.
  text: >-
    Table {{ ref('tab:comparables.' ~ id) }} describes the comparables that weigh most, table
    {{ ref('tab:grid.' ~ id) }} adjusts their prices, and figure {{ ref('fig:map.' ~ id) }} shows where they lie.
  limits: >-
    The limits are the unrounded value of {{ s.value | money }} times {{ below | number(4) }} and
    {{ above | number(4) }}.
  comparables: The comparables{{ ' of ' ~ id if r.value is none }}
  caption: Coefficients, weights and the value{{ ' of ' ~ id if r.value is none }}
  note: >-
    The adjusted price is the price times all the coefficients, and the contribution is that times the weight. A
    coefficient above 1 means that the subject is worth more in that respect. Place has no coefficient, since the
    weights express it. The coefficients are rounded here, so their product may differ by a tenth of a per cent.
  example: "The adjusted price of the first, for example, is:"
  number: No.
  distance: Distance
  subject: the subject
  rest: "{{ count }} more"
  factor: "Coefficient: {{ column | label }}"
workbook:
  values: values ({{ title }})
  grids: grids ({{ title }})
  rest: the rest
summary:
  lead: >-
    {% if not r.subjects %}A spatial model of the
    market{% else %}{{ 'Asking price estimated' if tables[r.sample.table].settings.prices == 'asking' else 'Valuation' }}
    by a spatial model {{ say('page.as_at') }}{% endif %}
  name: "{{ 'Value' if r.value is not none else 'Property ' ~ id }}"
  detail: 95% interval {{ s.low | about }} to {{ s.high | about }}
  total: The sum of the values
  total_detail: "{{ r.subjects | length | counted('property', 'properties') }}"
  error_detail: on prices that the model had not seen
  figure: >-
    {% if r.is_portfolio %}{{ r.total | about }} in
    all{% elif r.subjects %}{% for id, s in r.subjects.items() %}{{ s.value | about }}{{ ' (' ~ id ~ ')' if r.value is none }}{{ '' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}{% endfor %}{% else %}a
    median error of {{ r.validation.random.model.median_error | percent(1) }}{% endif %}
  line: The spatial model gives {{ say('summary.figure') }}.
advice:
  question: >-
    The task was to {% if r.subjects %}estimate from market data the value of
    {{ 'the property' if r.value is not none else r.subjects | length | number(0) ~ ' properties' }}{{ ' ' ~ say('page.as_at') if report.valuation_date }}{% else %}find
    how the market’s prices depend on place and attributes{% endif %}.
  answer: >-
    {% if r.subjects %}Rounded, the spatial model gives <b>{{ say('summary.figure') }}</b>.{% else %}The effect of
    each attribute and the price map are in {{ say('origins.chapter', other=name) }}.{% endif %}
  step: >-
    {% if r.subjects %}The spatial model of the market gives {{ say('summary.figure') }}{% else %}The spatial
    model found from the market what each attribute does to the
    price{{ ', and a price index' if r.index }}{% endif %} {{ say('advice.where') }}.
  basis: >-
    {% if r.subjects %}{{ 'The' if r.value is not none else 'Each' }} value is a weighted mean of the prices of
    near and similar properties, adjusted for their attributes{{ ' and for time' if r.index }}. The adjustments
    and the weights come{% else %}The model comes{% endif %} from {{ say('records', n=r.sample.used) }} of prices
    {{ say('advice.where') }}.
  interval: >-
    With a chance of 95%, such a property’s price lies between {{ s.low | about }} and {{ s.high | about }}.
  accuracy: >-
    Of prices that it had not seen, the model estimated half to within
    {{ r.validation.random.model.median_error | percent(1) }}; the plain price per m² needs
    {{ r.validation.random.unit_price.median_error | percent(1) }}.
  usual_error: the model were too high by its usual error of {{ error | percent(1) }}
  left_out: the comparable that weighs most were left out
  market_falls: >-
    A fall of the market by {{ by | percent(0) }} would take about {{ amount | roughly | with_unit(currency) }}
    from the sum of the values.
  unseen: >-
    The model knows only the attributes in its data. Faults or merits that only an inspection shows can move a
    value as far as the ends of its interval.
  asking: The model rests on asking prices, and agreed prices tend to be lower.
  lower_prices: >-
    agreed prices were {{ 'a further ' if r.asking_factor }}{{ by | percent(0) }} below the asking prices
cover:
  kind: "{{ say('cover.valuation') }}"
table_names:
  data: The model’s data
  subjects: The subjects
steps:
  subject: Property
  id: Record
  area: Area
  date: Date
  value: Value
  total: Sum of the values
  low: Low end
  high: High end
  unit_value: Per m²
  nearest: Nearest record [km]
  distance: Distance [km]
  price: Price
  attributes: Attribute
  coefficients: Coefficient
  adjusted_price: Adjusted price
  weight: Weight
  contribution: Contribution
  effect: Effect on the price
  step: Difference
  index: Index
  yearly_change: Mean yearly change of prices
  median_unit_price: Median price per m²
  median_error: Median error
  within_10_percent: Within 10%
  median_ratio: Median ratio
  cod: COD
  prd: PRD
  prb: PRB
  coverage: Share of prices within the interval
  coverage_by_quartile: Share of prices within the interval
  coverage_where_sparse: Share of prices within the interval
trace:
  procedures:
    coefficient: >-
      The ratio of the prices that this attribute’s curve gives the subject and the comparable.
    weight: The kriging weight, by distance, likeness and the price’s credibility.
    interval: From the errors with which the model estimated the known prices, each without itself.
findings:
  gross_prices:
    title: Prices grossly out of line
    message: >-
      Some prices are grossly out of line with their neighbours (lines {{ lines | listed(12) }}), so they carry
      next to no weight. Each may be a slip, a share or a rent.
    printed: >-
      Prices that are grossly out of line with their neighbours ({{ lines | length | number(0) }}) carry next to
      no weight.{{ ' So many of them speak of poor data, however.' if is_many }}
  attribute_is_constant:
    title: An attribute does not vary
    message: "{{ column | named }} is the same in every record, so its effect cannot be found."
  date_beyond_sales:
    title: The valuation date lies outside the data
    message: >-
      The prices date from {{ r.index.first | date }} to {{ r.index.last | date }}, and the valuation date is over
      half a year from that time. The change of prices in between is not counted, so the interval is wider.
  valued_at_own_dates:
    title: The subjects have dates of their own
    message: >-
      The table of subjects has a column of dates, so each is valued at its own date and not at the report’s. If
      that is not meant, remove the column.
  plain_method_is_better:
    title: A plainer method is more accurate
    message: >-
      The model’s median error is {{ error | percent(1) }}, and that of a plainer method only
      {{ rival | percent(1) }}. In these data, place tells little of the price.
  model_is_rough:
    title: The model is rough
    message: >-
      Half of the estimates miss the price by over {{ error | percent(0) }}, so the values are only a guide.
  intervals_too_narrow:
    title: The intervals are too narrow
    message: >-
      Only {{ coverage | percent(1) }} of the
      {{ 'latest prices' if is_forward else 'prices set aside at random' }} fell within their 95% intervals. The
      real uncertainty may be greater than they show.
  subject_far_from_sales:
    title: A subject lies far from the data
    message: >-
      For {{ 'properties' if ids[1:] else 'property' }} {{ ids | listed(10) }}, the nearest known price is
      {{ 'up to ' if ids[1:] }}{{ farthest | number(1) }} km away. The estimate rests on other places, so its
      interval is wider.
  subject_unlike_sales:
    title: A subject is unlike the data
    message: >-
      For {{ 'properties' if ids[1:] else 'property' }} {{ ids | listed(10) }}, {{ column | named }} has a value
      that the data do not have.
      {{ 'The base category is used.' if kind == 'category' else 'Its effect is merely extended beyond the known range.' if kind == 'area' else 'The nearest value of the data is used.' }}
