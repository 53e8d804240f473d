# Words of `method: reconciliation`. `r` is its result.
title: >-
  {{ {'usual_price': 'Usual price', 'market_value': 'Market value'}.get(report.profile == 'expert' and
  name == headline and report.expert.basis) or 'Reconciliation' ~ (' ' ~ position if position else '')
  }}
name_of: >-
  {% set v = r.values[key] %}{% if v.name %}{{ v.name | text }}{% elif v.analysis and (key == v.analysis
  or '.' in key) %}{{ title_of(v.analysis) }}{{ ': ' ~ key.split('.')[-1] if '.' in key and not
  key.endswith('.value') }}{% elif key.startswith('=') %}Derived value{% elif key[0].isdigit() %}Adopted
  value{% else %}{{ key | label }}{% endif %}
method:
  idea: >-
    Different approaches and different evidence give different results. They are combined by a weighted
    mean:
  formula: The weighted mean of the values
  again: The values are averaged by formula {{ ref('eq:mean', first) }}{{ ':' if is_worked else '.' }}
symbols:
  value: is value <i>i</i>
  weight: is its weight, and the weights sum to 1
weights:
  given: >-
    Table {{ ref('tab:values') }} gives the weights (source: {{ origin(say, 'weights') }}).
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
  {% if r.round_to %}Rounded{{ {'nearest': '', 'down': ' down', 'up': ' up'}[r.rounding] }} to a
  multiple of {{ r.round_to | exact | with_unit(currency) }}, the{% else %}The{% endif %} result is
  <b>{{ r.value | money }}</b>.
figure: The values and their ranges
figure_note: Each approach finds its range in another way, so the ranges are not comparable.
chart:
  range: range
  result: final value {{ r.value | number(0) }}
summary:
  lead: "{{ title_of(name) }} {{ say('page.as_at') }}"
  name: "{{ (case.subject.name or case.subject.address) | text if case.subject }}"
  figure: >-
    {{ r.value | money if r.round_to or report.profile == 'expert' else r.value | about }}
  detail: >-
    in words: {{ (r.value if r.round_to or report.profile == 'expert' else (r.value | about).value) |
    in_words }}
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
    limitation: >-
      The values run from {{ r.low | money }} to {{ r.high | money }}, so the result depends much on the
      chosen weights.
  weights_without_reason:
    title: Weights without a reason
    message: The values have different weights, but no reason is given for them.
  coarse_rounding:
    title: Coarse rounding
    message: Rounding changes the result by {{ change | percent(1, true) }}.
single: >-
  {% if v.analysis %}The result takes over the value of {{ v.value | money }} from {{
  say('origins.chapter', other=v.analysis) }}.{% else %}The result rests on a value of {{ v.value |
  money }} (source: {{ source }}).{% endif %}
steps:
  unrounded: Weighted mean of the values
  weight: Weight
  weights: Weight
  contribution: Contribution
  deviation: Deviation from the result
  spread: Spread of the values
  difference: Difference of cost and income value
  round_to: Step of rounding
cover:
  kind: >-
    {{ say('cover.valuation') }}
formula:
  text: >-
    {{ say('name_of') }} follows {% if v.rests_on %}from {% for other in v.rests_on %}{{ title_of(other)
    | quoted }} ({{ say('origins.chapter', other=other) }}){{ '' if loop.last else ' and ' if
    loop.revindex == 2 else ', ' }}{% endfor %} {% endif %}in this way{% if
    v.derivation.formula.has_constants %} (source of the other figures: {{ origin(say, 'values.' ~ key,
    false) }}){% endif %}:
  above: worked above
mentions:
  ranges: Figure {{ number }} sets the values and their ranges side by side.
advice:
  answer: >-
    The result ({{ title_of(name) | quoted }}) is{{ ', rounded,' if r.round_to or report.profile !=
    'expert' }} <b>{{ say('summary.figure') }}</b>.
  step: >-
    {{ title_of(name) | quoted }} then comes to {{ 'about ' if not r.round_to and report.profile !=
    'expert' }}{{ say('summary.figure') }} {{ say('advice.where') }}.
  weighted: >-
    The result is the {{ 'mean' if r.weighting == 'equal' else 'weighted mean' }} of these values: {%
    for key, v in r.values.items() %}{{ say('name_of', key=key)[0] | lower }}{{ say('name_of',
    key=key)[1:] }} {{ v.value | about }}{% if r.weighting != 'equal' %} (weight {{ v.weight |
    percent(0) }}){% endif %}{{ '' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}{% endfor
    %}.
  authors_reason: >-
    {{ r.reason | text }}
  derived: >-
    {% set v = r.values[key] %}The value is worked out as {{ spelled_formula(v.derivation, say) }} {{
    say('advice.where') }}.
  given: >-
    The value is adopted (source: {{ origin(say, 'values.' ~ key) }}).
  range: The highest of the values is {{ r.spread | percent(1) }} above the lowest.
  wider_range: >-
    But they are uncertain themselves: their ranges run from {{ low | about }} to {{ high | about }}.
  lowest_alone: only the lowest of the values held
