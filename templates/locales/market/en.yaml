# Words of `method: market`. `r` is its result.
title: Market survey{{ ' ' ~ position if position }}
unit: "{{ r.price | unit }}{{ r.per | each }}"
figure_name: "{{ r.price | label }}"
figure: "{{ x | significant(4) | with_unit(say('unit')) }}"
group_name: >-
  {% for level in path %}{{ level | level(r.by[loop.index0]) }}{{ ', ' if not loop.last }}{% else %}all
  records{% endfor %}
method:
  heading: Method
  idea: >-
    The survey describes the level of prices and their scatter. The mean uses every record, but a single
    extraordinary price can pull it. The median, which is the middle value, resists that. The middle
    half of the records lies between the lower and the upper quartile.
  unit: >-
    {% if r.per %}To make the records comparable, {{ r.price | named }} is divided by {{ r.per | named
    }}.{% else %}{{ r.price | named }} is taken for the whole property.{% endif %} {% if r.by %}The
    records are grouped by {{ r.by | named }}.{% endif %}
  pooled: "The resulting figure is the mean of all records, so larger groups weigh more in it:"
  single: "The resulting figure is the mean of all records:"
  groups: >-
    The resulting figure is the mean of the groups’ means, so every group weighs the same whatever its
    size:
  formula: The mean level of prices
symbols:
  record: is the {{ 'unit ' if r.per }}figure of record <i>i</i>
  n: is the number of records
  group: is the mean of group <i>g</i>
  groups: is the number of groups
results:
  heading: The level of prices
  text: >-
    The survey covers {{ r.n | counted('record', 'records') }} from {{
    table_title(tables[r.sample.table]) | quoted }} (table {{ ref('tab:statistics') }}). {{
    say('results.level') }} {{ say('results.extremes') }}
  level: >-
    The mean{{ ' of the group means' if r.average == 'groups' }} is {{ say('figure', x=r.value) }}, and
    the median of all records is {{ say('figure', x=r.median) }}.
  extremes: >-
    {% set ranked = r.ranked %}{% if ranked[1:] %}The mean is
    highest for {{ ranked[-1][0] | level(r.by[0]) | quoted }} ({{ say('figure', x=ranked[-1][1].value)
    }}), and lowest for {{ ranked[0][0] | level(r.by[0]) | quoted }} ({{ say('figure',
    x=ranked[0][1].value) }}).{% endif %}
  caption: "{{ r.price | label }} [{{ say('unit') }}]{{ ' by group' if r.by }}"
  group: Group
  cv: Coeff. of var.
  note: >-
    {% if r.average == 'groups' %}In the summary rows, the mean is that of the subgroups’ means; the
    other figures are of all records. {% endif %}The coefficient of variation is the standard deviation
    over the mean. {{ 'Only the largest groups are printed.' if
    capped }}
  figure: Box plot
  figure_note: >-
    The whiskers reach the last value within 1.5 interquartile ranges. The number of records is in
    brackets.{{ ' The twenty largest groups are shown.' if r.groups | length > 20 }}
outliers:
  heading: Outliers and repeats
  rules:
    iqr: >-
      A value is an outlier if it lies more than {{ r.screening.factor | number }} interquartile ranges
      beyond the nearer quartile. That is judged {{ 'within each group of' if r.by else 'only in a set
      of' }} at least four records.
    grubbs: >-
      Outliers are sought by the repeated two-sided Grubbs test at the {{ r.screening.significance |
      percent(none) }} level, which assumes a normal distribution. It is run {{ 'within each group of'
      if r.by else 'only on a set of' }} at least three records.
    none: No search for outliers was made.
  found: >-
    {% if r.outliers %}Table {{ ref('tab:outliers') }} lists the outliers.{% elif r.screening.by !=
    'none' %}No record is an outlier.{% endif %}
  duplicates: >-
    {% if not r.duplicates %}The data hold no identical records.{% else %}These records are identical: {%
    for lines in r.duplicate_ids %}{{ lines | listed(6) }}{{ '; ' if not loop.last }}{% endfor %}{{ '
    and others' if r.duplicates[10:] }}. {{ 'Only the first of each set is counted.' if
    r.duplicates_excluded else 'All stay in the calculation.' }}{% endif %}
  caption: "{{ 'Excluded outliers' if r.screening.action == 'exclude' else 'Outliers' }}"
  deviation: Difference from the median
  capped: The {{ shown }} farthest of {{ r.outliers | length | number }} are printed.
chart:
  group: "{{ say('group_name') }} ({{ n | number }})"
  quartiles: middle half
  median: median
  mean: mean
  far: beyond the whiskers
  off_scale: off the scale
summary:
  lead: "Market survey: {{ r.price | label }}"
  name: "{{ 'Mean of the groups' if r.average == 'groups' else 'Mean' }}"
  figure: >-
    {{ say('rounded', x=r.value) }}
  detail: median {{ say('rounded', x=r.median) }}
  line: >-
    The survey covers {{ r.n | counted('record', 'records') }}. {{ say('results.level') }} {{
    say('results.extremes') }}
  brief: overall mean {{ say('summary.figure') }}
findings:
  small_groups:
    title: Few records in a group
    message: >-
      These groups have fewer than three records: {% for path in (groups | list)[:8] %}{{
      say('group_name', path=path) }} ({{ groups[path] }}){{ '; ' if not loop.last }}{% endfor %}{{ '
      and more' if groups | length > 8 }}. Their means are unreliable{{ ', yet weigh fully in the
      result' if r.average == 'groups' }}.
  outliers_kept:
    title: Outliers stay in the calculation
    message: >-
      {% set o = r.outliers[0] %}The data hold {{ r.outliers | length | counted('outlier', 'outliers')
      }}. The farthest is on line {{ o.line }} ({{ o.price | amount(r.price) }}{% if r.per %}, or {{
      say('figure', x=o.unit_price) }}{% endif %}). {{ 'The mean is far from the median, which is the
      safer figure here. ' if is_pulled }}The details are worth checking at the source.
    limitation: >-
      The mean includes outlying prices ({{ r.outliers | length | number }} in all), so the median is
      the safer measure of the price level.
    printed: >-
      {% set o = r.outliers[0] %}The data hold {{ r.outliers | length | counted('outlier', 'outliers')
      }}. The farthest is no. {{ o.id | record(r.sample.table) }} ({{ o.price | amount(r.price)
      }}{% if r.per %}, or {{ say('figure', x=o.unit_price) }}{% endif %}). {{ 'The mean is far from the
      median, which is the safer figure here. ' if is_pulled }}The details are worth checking at the
      source.
  outliers_excluded:
    title: Outliers were excluded
    message: >-
      A statistical rule excluded {{ r.outliers | length | counted('record', 'records') }}. An outlying
      price need not be wrong; it may belong to an exceptional property.
  uneven_subgroups:
    title: The groups differ in make-up
    message: >-
      Not every group holds every value of {{ r.by[1] | named }}, so the groups’ means are not fully
      comparable.
trace:
  method: Descriptive statistics of the sample’s prices, as the chapter describes.
cover:
  kind: Market survey
table_names:
  data: Market prices
rounded: >-
  {{ x | estimate | with_unit(say('unit')) }}
mentions:
  boxes: Figure {{ number }} shows the spread of the prices.
advice:
  question: The task was to find the level of prices on the market.
  answer: The mean is, rounded, <b>{{ say('summary.figure') }}</b>.
  step: >-
    {% set ranked = r.ranked %}In the survey, the mean {{ r.price | label | lower }} {% if ranked[1:]
    %}runs from {{ say('rounded', x=ranked[0][1].value) }} ({{ ranked[0][0] | level(r.by[0]) }}) to {{
    say('rounded', x=ranked[-1][1].value) }} ({{ ranked[-1][0] | level(r.by[0]) }}; {{
    say('origins.chapter', other=name) }}){% else %}is {{ say('summary.figure') }} {{
    say('advice.where') }}{% endif %}.
  basis: >-
    The survey covers {{ r.n | counted('record', 'records') }} {{ say('advice.where') }}. {{
    say('results.extremes') }}
  spread: >-
    The middle half of the prices lies between {{ say('rounded', x=r.lower_quartile) }} and {{
    say('rounded', x=r.upper_quartile) }}.
  median: >-
    The mean includes outlying prices ({{ r.outliers | length | number }} in all); the median, which
    they do not move, is {{ say('rounded', x=r.median) }}.
  asking: These are asking prices, and agreed ones tend to be lower.
