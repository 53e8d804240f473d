# Words of `method: comparison`. `r` is its result.
title: Comparison approach{{ ' ' ~ position if position }}
unit: "{{ currency }}{{ r.per | each }}"
figure: "{{ x | significant(4) | with_unit(say('unit')) }}"
averages:
  mean: mean
  median: median
  weighted: weighted mean
kinds:
  asking: asking
  agreed: agreed
size: >-
  {% if a.type == 'amount' %}{{ a.value | money(0, true) }}{% elif a.type == 'coefficient' or
  r.mixes_percent_and_coefficients %}{{ a.coefficient | exact(4 if not r.scales else 3, 3 if r.scales
  else 2) }}{% else %}{{ a.value | percent(none, true) }}{% endif %}
cells: >-
  {% for factor, ids in (cells.items() | list)[:8] %}{{ factor | label }}{% if ids | select | list %}
  ({{ ids | select | listed(8) }}){% endif %}{{ ', ' if not loop.last }}{% endfor %}{{ ' and more' if
  cells | length > 8 }}
method:
  heading: Method
  idea: >-
    The comparison approach derives a value from the prices of similar properties. No two are alike, so
    each price is adjusted for the differences that affect it. The smaller the adjustments, and the
    closer the adjusted prices, the more reliable the result.
  direct: "The comparison is direct: each property is compared with the subject."
  indirect: >-
    The comparison is indirect: the prices are first brought to a standard property, and the subject is
    then compared with that.
  better: >-
    the {{ 'standard property' if r.standard else 'subject' }} is better than the comparable
  combine:
    multiply: >-
      The coefficients are multiplied together, and the price is multiplied by their product. A
      coefficient above 1 means that {{ say('method.better') }}.
    add: >-
      The adjustments are added together, so that 1.10 and 0.95 give 1.05, and the price is multiplied
      by the resulting coefficient. A coefficient above 1 means that {{ say('method.better') }}.
    divide: >-
      The product of the coefficients is the index of difference, by which the price is divided. A
      coefficient above 1 means that the comparable is better than the {{ 'standard property' if
      r.standard else 'subject' }}.
  formula: The adjusted price
symbols:
  unit_price: is the adjusted {{ 'unit ' if r.per }}price of comparable <i>i</i>
  price: is its base price
  total: is its {{ 'index of difference' if r.combine == 'divide' else 'total coefficient' }}
  coefficient: >-
    is the coefficient of factor <i>j</i>{{ '; a percentage <i>p</i> counts as 1 + <i>p</i>' | safe if
    has_percent }}
  amount: is the sum of the adjustments given as amounts
  size: is its {{ 'area' if r.per | unit == 'm²' else r.per | named }}
comparables:
  heading: The comparables
  text: >-
    The comparison rests on the prices of {{ r.n | counted('property', 'properties') }} (table {{
    ref('tab:comparables') }}).
  caption: The comparables
  id: No.
  kind: Kind of price
  similarity: Similarity
  all_of_kind: All the prices are {{ kind }} prices.
  photograph: Comparable {{ id }}
  name: >-
    {{ 'no. ' if id.isdigit() }}{{ id }}
  card: >-
    Comparable {{ say('comparables.name') }}{{ ': ' ~ c.address if c.address }}
  deed: Deed number
  price: >-
    {{ x | significant(3) | with_unit(column | unit) }}{% if c.kind %} ({{ say('kinds.' ~ c.kind) }}){%
    endif %}
  map: Where the comparables lie
  unmapped: Those whose coordinates are not known are not on the map.
net:
  text: >-
    The prices are first put on a common footing (table {{ ref('tab:net_prices') }}). {% if r.commission
    %}Where a price includes a commission, {{ r.commission | percent(none) }} is taken off. {% endif
    %}{% if r.asking_factor %}Asking prices are multiplied by the asking-price factor. {% endif %}{% if
    r.index %}The time factor is the price index at {{ r.index.date | date }} ({{ r.index.index |
    exact(4) }}) over the index at the date of each price.{% endif %}
  caption: Base prices
  commission_factor: Commission factor
  asking_factor: Asking-price factor
  time_factor: Time factor
  price: Base price
  note: The base price is the price times the {{ 'factors' if several else 'factor' }}.
  index: Price index
  commission: Commission
  quantity: >-
    {{ r.per | label }} of the subject
  factor: Adjustment for {{ factor | named }}
  weights: Weights of the comparables
  see_grid: table {{ ref('tab:grid') }}
  see_standard: table {{ ref('tab:standard') }}
  see_prices: table {{ ref('tab:prices') }}
grid:
  heading: Adjustments
  text: >-
    Table {{ ref('tab:grid') }} gives the adjustment for each factor; those that change the price are in
    bold. {{ say('method.combine.' ~ r.combine) if report.is_short }}
  none: The prices are not adjusted for differences between the properties.
  caption: The adjustment grid
  states_caption: "Features compared, and adjustments: {{ title_of(name) }}"
  appendix: Adjustments – {{ title_of(name) }}
  factor: Factor
  subject: "{{ 'Standard' if r.standard else 'Subject' }}"
  total: "{{ 'Index of difference' if r.combine == 'divide' else 'Total coefficient' }}"
  amounts: Additions and deductions
  reasons: Reasons for the adjustments
  reason: Reason
  applies_to: Applies to
  all: all
  scale: >-
    The adjustment is the {{ 'ratio' if own.type == 'coefficient' else 'difference' }} of two values on
    the scale: {% for state, x in own.scale.items() %}{{ state | level(factor, 'state') }} = {{ x |
    exact(3, 2) if own.type == 'coefficient' else x | percent(none) if own.type == 'percent' else x |
    money }}{{ '; ' if not loop.last }}{% endfor %}.
standard:
  heading: The subject against the standard
  text: >-
    Table {{ ref('tab:standard') }} shows how the subject differs from the standard property. Here a
    coefficient above 1 means that the subject is the better.
  caption: How the subject differs from the standard
  subject: Subject
  adjustment: Adjustment
  total: Total coefficient
result:
  heading: Result
  caption: "Adjusted prices{{ ': ' ~ column | label if r.prices | length > 1 }}"
  adjusted: Adjusted price
  unit_price: Unit price
  weight: Weight
  worked: "For comparable {{ id }} this gives:"
  text: >-
    {% if e.cv is not none %}The adjusted {{ 'unit ' if r.per }}prices lie between {{ say('figure',
    x=e.min) }} and {{ say('figure', x=e.max) }}, with a coefficient of variation of {{ e.cv |
    percent(1) }}. {% endif %}The result is their {{ say('averages.' ~ r.average) }}, {{ say('figure',
    x=e.average) }}.{% if r.per %} For the subject ({{ r.per | label | lower }}: {{ r.quantity | exact |
    with_unit(r.per | unit) }}) this gives:{% endif %}
  value: >-
    {% if column | is_plain_price %}The value by comparison is{% else %}For the subject, {{ column |
    label | lower }} comes to{% endif %} <b>{{ e.value | money }}</b>.{% if r.has_range %} The lowest
    and the highest adjusted price would give {{ e.low | about }} and {{ e.high | about }}.{% endif %}
  figure: "Prices before and after adjustment{{ ': ' ~ column | label if r.prices | length > 1 }}"
chart:
  before: original price
  after: adjusted price
  average: "{{ say('averages.' ~ r.average) }} {{ r.prices[column].average | significant(4) }}"
summary:
  lead: Result of the comparison {{ say('page.as_at') }}
  name: "{{ 'Value by comparison' if column | is_plain_price else column | label }}"
  detail: >-
    {% if r.per %}{{ e.unit_value | estimate(e.min, e.max) | with_unit(say('unit')) }}{{ '; ' if
    r.has_range }}{% endif %}{% if r.has_range %}range {{ e.low | about }} to {{ e.high | about }}{%
    endif %}
  line: >-
    {% for column, e in r.prices.items() %}{{ say('summary.name', column=column) }}: {{ e.value | money
    }}. {% endfor %}
  brief: >-
    {% for column, e in r.prices.items() %}{{ column | label ~ ': ' if r.prices | length > 1 }}{{
    e.value | about(e.low, e.high) }}{{ '; ' if not loop.last }}{% endfor %}
findings:
  few_comparables:
    title: Few comparables
    message: >-
      The comparison uses only {{ r.n | counted('property', 'properties') }}. A reliable result, like a
      usual price under Czech law, needs at least three.
  asking_prices_only:
    title: Asking prices only
    message: >-
      No comparable is a completed transaction. Asking prices tend to be higher than agreed ones, {{
      'and the factor applied only estimates the gap' if r.asking_factor else 'and they are not reduced
      for that here' }}. The result is therefore not a “usual price”, the Czech statutory basis that
      requires agreed prices.
  asking_prices_not_reduced:
    title: Asking prices are not reduced
    message: >-
      The asking prices of {{ ids | listed(12) }} enter the result in full, beside the others. Give
      asking_factor to reduce them; a factor of 1 confirms that they are not.
    limitation: >-
      The asking prices of {{ ids | listed(12) }} are not reduced, although they tend to be above agreed ones.
    printed: >-
      The asking prices of {{ ids | listed(12) }} enter the result in full.
  area_kinds_differ:
    title: Different kinds of area are compared
    message: >-
      The comparables are given by their {{ say('subject.areas.' ~ theirs) | lower }}, but the subject by
      its {{ say('subject.areas.' ~ ours) | lower }}. The price per m² may thus not be comparable.
  price_kind_unknown:
    title: The kind of price is not stated
    message: >-
      It is not stated whether the price is an asking or an agreed one for: {{ ids | listed(12) }}.
  large_adjustment:
    title: Large total adjustments
    message: >-
      The adjustments change the price by more than {{ limit | percent(0) }} for {% for id, effect in
      effects.items() %}{{ id }} ({{ effect | percent(0, true) }}){{ ', ' if not loop.last }}{% endfor
      %}. A property that differs so much is a weak comparable.
  wide_scatter:
    title: The adjusted prices scatter widely
    message: >-
      The coefficient of variation of the adjusted prices{{ ' for ' ~ column | named if r.prices |
      length > 1 }} is {{ cv | percent(1) }}, above {{ limit | percent(0) }}. The adjustments have not
      explained the differences between the properties, and the result is uncertain.
  adjustment_without_reason:
    title: Adjustments without a reason
    message: >-
      These adjustments give neither the features compared nor a reason: {{ say('cells') }}. Every
      adjustment needs one.
    limitation: >-
      These adjustments rest on professional judgement alone: {{ say('cells') }}.
  inconsistent_adjustments:
    title: The same feature is adjusted differently
    message: >-
      Comparables with the same description are adjusted differently: {% for factor, group in groups[:6]
      %}{{ factor | label }}, {{ (group.values() | first).comparable_state | level(factor, 'state') |
      quoted }} ({% for id, a in group.items() %}{{ id }}: {{ say('size', a=a) }}{{ '; ' if not
      loop.last }}{% endfor %}){{ ', ' if not loop.last }}{% endfor %}{{ ' and more' if groups[6:] }}.
      No reason is given for that, which makes the result less reliable.
    limitation: >-
      For {{ factors | named }}, states of the same description have different adjustments. The
      differences rest on professional judgement.
  same_state_adjusted:
    title: A price is adjusted although there is no difference
    message: >-
      The price is adjusted although both properties are described alike: {{ say('cells') }}.
  adjustment_missing:
    title: Missing adjustments
    message: >-
      No adjustment is given for these factors and comparables, so the price is unchanged: {{
      say('cells') }}.
  index_out_of_date:
    title: The price index is out of date
    message: >-
      The last entry of the index dates from {{ last | date }}, but prices are moved to {{ target | date
      }}. Later changes in the market are missing from the result.
  prices_not_current:
    title: Prices are far from the valuation date
    message: >-
      More than two years separate the valuation date ({{ day | date }}) from the prices of {{ ids |
      listed(12) }}. No price index is applied.
  prices_after_report:
    title: Prices are dated after the report
    message: >-
      The report is dated {{ day | date }}, but the prices of {{ ids | listed(12) }} are later. One of
      the dates seems to be wrong.
    limitation: >-
      The prices of these properties are dated later than this report: {{ ids | listed(12) }}.
steps:
  prices: ""
  net_price: Price after commission and time
  adjusted_price: Adjusted price
  effect: Effect of the adjustments
  unadjusted_unit_price: Unit price before adjustment
  unit_price: Adjusted unit price
  value: Value by comparison
  unit_value: Value per unit
  average: Average of the adjusted prices
  mean: Mean
  median: Median
  min: Lowest adjusted price
  max: Highest adjusted price
  std: Standard deviation
  cv: Coefficient of variation
  quantity: Size of the subject
  size: Size
  description: Attribute
  similarity: Similarity
  weight: Weight
  commission: Commission
  commission_factor: Commission factor
  time_factor: Time factor
  index: Index at the valuation date
  adjustments.value: Adjustment
  scale: Worth of a state on the scale
  coefficient: Coefficient
  percent: Adjustment in per cent
  total_coefficient: Total coefficient
  total_amount: Sum of the amounts
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: Comparable properties
similarity:
  text: >-
    From {{ table_title(tables[r.sample.table]) | quoted }} ({{ r.sample.offered | counted('record',
    'records') }}), the properties most like the subject were picked by these attributes: {% for column,
    value in r.similar.to.items() %}{{ column | label | lower }} {{ value | amount(column) |
    storey(column) }} (weight {{ r.similar.weights.get(column, 1) | number }}{% if column in
    r.similarity_ranges %}, range {{ r.similarity_ranges[column] | number | with_unit(column | unit)
    }}{% endif %}){{ ', ' if not loop.last }}{% endfor %}. {{ 'A range runs from the 5th to the 95th
    percentile of the data. ' if r.similarity_ranges }}Similarity is measured as follows:
  weight: is the weight of attribute <i>j</i>
  distance: >-
    the distance in it: for a number, the difference over the range, at most 1; for a word, 0 if it is
    the same and otherwise 1
mentions:
  adjusted_prices: Figure {{ number }} shows whether the adjustments draw the prices together.
  places: Figure {{ number }} shows where they lie.
advice:
  amounts: >-
    {% for column, e in r.prices.items() %}{{ e.value | about(e.low, e.high) }}{% if not column |
    is_plain_price %} ({{ column | label | lower }}){% endif %}{{ '' if loop.last else ' and ' if
    loop.revindex == 2 else ', ' }}{% endfor %}
  question: >-
    The task was to estimate {{ 'the value of the property' if r.prices | first | is_plain_price else
    'what the property would fetch on the market' }}{{ ' ' ~ say('page.as_at') if report.valuation_date
    }}.
  answer: The comparison gives, rounded, <b>{{ say('advice.amounts') }}</b>.
  step: >-
    The prices of {{ r.n | counted('property', 'properties') }} in {{
    table_title(tables[r.sample.table]) | quoted }} point to about {{ say('advice.amounts') }} {{
    say('advice.where') }}.
  basis: >-
    The estimate rests on the {{ 'asking ' if asks }}prices of {{ r.n | counted('similar property',
    'similar properties') }}{{ ', adjusted for their differences' if r.factors }} {{ say('advice.where')
    }}. Their {{ say('averages.' ~ r.average) }} is {{ say('figure', x=e.average) }}{% if r.per %}, and
    the subject’s {{ r.per | label | lower }} is {{ r.quantity | exact | with_unit(r.per | unit) }}{%
    endif %}.
  single: One price cannot show how exact the estimate is.
  range: >-
    The adjusted prices {{ {'close': 'lie close together', 'fair': 'differ noticeably', 'wide': 'differ
    widely'}[agreement] }} (their coefficient of variation is {{ e.cv | percent(1) }}); the lowest would
    give {{ e.low | about }}, and the highest {{ e.high | about }}.
  asking: >-
    The comparison rests on {{ 'unreduced ' if not r.asking_factor }}asking prices alone, so the result
    is not a usual price in the statute’s sense.
  lower_prices: >-
    the properties on offer fetched {{ by | percent(0) }} less than their {{ 'reduced ' if
    r.asking_factor }}asking prices
  unadjusted: the prices were not adjusted for their differences
  left_out: comparable {{ say('comparables.name') }} were left out
  scatter: >-
    The adjusted prices differ widely {{ say('advice.where') }}: one by one they would give {{ e.low |
    about }} to {{ e.high | about }}.
