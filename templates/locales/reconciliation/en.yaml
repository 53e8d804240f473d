# Words of `method: reconciliation`. `r` is its result.
title: >-
  {{ {'usual_price': 'Usual price', 'market_value': 'Market value'}.get(report.profile == 'expert' and
  name == headline and report.expert.basis) or 'Reconciliation' ~ (' ' ~ position if position else '')
  }}
name_of: >-
  {% set v = r.values[key] %}{% if v.name %}{{ v.name | text }}{% elif v.analysis and (key == v.analysis
  or '.' in key) %}{{ title_of(v.analysis) }}{{ ': ' ~ key.split('.')[-1] if '.' in key and not
  key.endswith('.value') }}{% else %}{{ key | label }}{% endif %}
method:
  idea: >-
    Different approaches and different evidence give different results. They are combined by a weighted
    mean:
  formula: The weighted mean of the values
  again: "The values are averaged by formula {{ ref('eq:mean', first) }}:"
symbols:
  value: is value <i>i</i>
  weight: is its weight, and the weights sum to 1
weights:
  given: The weights are the author’s (table {{ ref('tab:values') }}).
  equal: All values weigh the same, so this is their plain mean (table {{ ref('tab:values') }}).
  naegeli: >-
    The weights are Naegeli’s: the more the cost value exceeds the income value, the less it weighs. Up
    to a difference of 10% the weights are 1 : 1, and each further 10% or part of it adds one to the
    income value’s weight, up to 1 : 5. Here the difference is {{ r.naegeli.difference | percent(1) }}
    of the income value, and the ratio is {{ r.naegeli.cost_weight }} : {{ r.naegeli.income_weight }}
    (table {{ ref('tab:values') }}).
table:
  caption: The values and their weights
  name: Indication
  weight: Weight
  contribution: Weighted value
  deviation: Difference from the mean
  total: Weighted mean
spread: >-
  {% if r.values | length > 1 %}The highest of the values counted is {{ r.spread | percent(1) }} above
  the lowest.{% endif %}
rounding: >-
  {% if r.round_to %}The figure of {{ r.unrounded | money }} is rounded {{ {'nearest': 'to the nearest',
  'down': 'down to a', 'up': 'up to a'}[r.rounding] }} multiple of {{ r.round_to | exact |
  with_unit(currency) }}.{% else %}It is not rounded further.{% endif %}
figure: The values and their ranges
figure_note: The ranges are not comparable with each other; each is explained in its own chapter.
chart:
  range: range
  result: final value {{ r.value | number(0) }}
summary:
  lead: "{{ title_of(name) }} {{ say('page.as_at') }}"
  name: "{{ (case.subject.name or case.subject.address) | text if case.subject }}"
  figure: "{{ r.value | money }}"
  detail: "in words: {{ r.value | in_words }}"
  line: >-
    {{ {'given': 'The weighted mean of the values', 'equal': 'The mean of the values', 'naegeli': 'With
    Naegeli’s weights, the mean of the values'}[r.weighting] if r.values | length > 1 else 'The result'
    }} is {{ r.value | money }}{{ ' after rounding' if r.round_to }}. {{ say('spread') }}
findings:
  values_disagree:
    title: The values disagree
    message: >-
      The values run from {{ r.low | money }} to {{ r.high | money }}, a difference of {{ r.spread |
      percent(1) }}, which is above {{ limit | percent(0) }}. The result depends materially on the
      weights, and the difference needs an explanation.
  weights_without_reason:
    title: Weights without a reason
    message: The values have different weights, but no reason is given for them.
  coarse_rounding:
    title: Coarse rounding
    message: Rounding changes the result by {{ change | percent(1, true) }}.
result: The result is <b>{{ r.value | money }}</b>.
single: The result rests on a single value ({{ say('name_of') }}).
steps:
  unrounded: Weighted mean of the values
  weight: Weight
  weights: Weight
  contribution: Contribution
  deviation: Deviation from the result
  spread: Spread of the values
  difference: Difference of cost and income value
  round_to: Step of rounding
