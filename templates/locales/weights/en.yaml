# Words of `method: weights`. `r` is its result.
title: Weights of the criteria{{ ' ' ~ position if position }}
weight: Weight
idea: >-
  A weight says how much of the decision a criterion should settle, and the weights sum to 1. {% if
  r.methods | length > 1 %}Since each way of asking gives slightly different weights, several methods
  are used and averaged.{% endif %}
kinds:
  equal:
    name: Equal weights
    text: All criteria weigh the same.
  given:
    name: Given weights
    text: >-
      The weights are given directly (source: {{ origin(say, 'using.given') }}).
  points:
    name: Points on a scale
    text: Each criterion gets points on a scale, with more points for the more important.
  allocation:
    name: Allocation of 100 points
    text: >-
      Exactly a hundred points are shared among the criteria, so one can gain only at another’s expense.
  rank_points:
    name: Rank points
    text: >-
      The criteria are put in order of importance. The least important gets one point, and each next one
      a point more.
  ranks:
    name: Order of importance
    text: >-
      The criteria are numbered from the most important. The last gets one point, and each one before it
      a point more.
  ratios:
    name: Ratios to the least important
    text: >-
      The least important criterion gets one point, and each other as many as it is times more
      important.
  swing:
    name: Swing weights
    text: >-
      What is judged is the gain from moving a criterion from its worst value to its best. The most
      valuable swing gets a hundred points and the others less, so the weights reflect the ranges too.
  fuller:
    name: Fuller’s triangle
    text: >-
      Of each pair of criteria the more important gets a point; in a tie, each gets half.{{ ' One is
      added to each count, so that no weight is zero.' if m.add_one }}
  saaty:
    name: Saaty’s method
    text: >-
      Each pair of criteria is compared on a scale from 1 (equally important) to 9 (absolutely more
      so){{ ', here converted from their order by a given table' if m.from_points }}. The weights are
      the normalised {{ 'geometric means of the matrix’s rows' if m.derivation == 'geometric_mean' else
      'entries of the matrix’s principal eigenvector' }}. The consistency ratio measures how far the
      judgements contradict each other:
  tree:
    name: A tree of groups
    text: >-
      The groups are weighted first, and then the criteria within each. A criterion’s weight is the
      product of the two.
  entropy:
    name: Entropy weights
    text: >-
      The weights come from the data rather than from judgement: the more the alternatives differ in a
      criterion, the lower its entropy and the higher its weight.
formulas:
  points: Points to weights
  points_lead: "A weight is the criterion’s share of all the points:"
  saaty: The consistency index and ratio
  entropy: Entropy weights
symbols:
  points: are the points of criterion <i>j</i>
  lambda: is the matrix’s largest eigenvalue
  size: is the number of criteria
  index: is the mean CI of matrices filled at random
  shares: is the share of alternative <i>i</i>, out of <i>m</i>, in the criterion’s total
panel:
  text: >-
    {% if m.pools_points %}The points of the {{ m.n | number }} evaluators are averaged, and the weights
    are found from the means.{% else %}The weights are found for each of the {{ m.n | number }}
    evaluators, and then averaged.{% endif %} {% if m.kendalls_w is not none %}Kendall’s coefficient of
    concordance{{ ', which runs from 0 (no agreement) to 1 (full),' if kind == r.methods | first }} is
    <i>W</i> = {{ m.kendalls_w | number(3) }}; the agreement {{ 'is' if m.agreement_is_significant else 'is
    not' }} statistically significant (<i>p</i> {{ m.kendalls_p | equals_p }}).{% endif %}
  consistency: >-
    The highest
    consistency ratio among the evaluators is {{ m.worst_consistency | number(3) }}. The working is
    shown for evaluator {{ who }}.
table:
  caption: "Weights: {{ say('kinds.' ~ kind ~ '.name') }}"
  points: >-
    {{ 'Entropy' if kind == 'entropy' else ('Mean place' if m.is_panel else 'Place') if kind == 'ranks'
    else 'Mean points' if m.is_panel else 'Points' }}
  spread: Standard deviation of the weights
  within: Weight in its group
  matrix: The Saaty matrix{{ ' of evaluator ' ~ who if who }}
  groups: The evaluators and their weights by {{ column | named }}
  share: Share of evaluators
  unknown: not stated
result:
  heading: The resulting weights
  caption: The resulting weights
  mean: Result
  rank: Rank
  shares: The method’s share
  figure: The weights{{ ' by method' if r.methods | length > 1 }}
appendix:
  heading: Each evaluator’s weights – {{ title_of(name) }}
  capped: The first fifty evaluators are printed. {{ say('data.held') }}
chart:
  result: resulting weight
summary:
  lead: The most important criterion
  name: >-
    {{ r.heaviest | map('label') |
    listed(4) }}
  figure: "{{ r.ranked[0][1] | percent(1) }}"
  detail: its weight
  line: >-
    {% set ranked = r.ranked %}{% if r.are_equal %}Every criterion has a weight of {{ ranked[0][1] | percent(1) }}.{%
    else %}{{ ranked[0][0] | named }} weighs most ({{ ranked[0][1] | percent(1) }}), and {{
    ranked[-1][0] | named }} least ({{ ranked[-1][1] | percent(1) }}).{% endif %}
  brief: >-
    highest weight: {{ say('summary.name') | truncate(40, end='…') }} ({{ say('summary.figure') }})
findings:
  weak_agreement:
    title: The evaluators disagree
    message: >-
      The coefficient of concordance, {{ r.methods[kind].kendalls_w | number(3) }}, is below {{ limit |
      number }}. The mean weights may thus be no evaluator’s view.
  weighting_methods_disagree:
    title: The methods give different weights
    message: >-
      The weights differ between the methods by more than {{ limit | hundredths(0) }} percentage points
      for {{ criteria | named }}.
  pair_counts_do_not_add_up:
    title: The counts of preferences do not add up
    message: >-
      There are {{ pairs }} pairs, but the preferences sum to {% for name, total in (totals.items() |
      list)[:10] %}{{ total | number }}{{ ' (' ~ name ~ ')' if name }}{{ ', ' if not loop.last }}{%
      endfor %}. The weights use the counts as given.
  criterion_never_preferred:
    title: A criterion with no weight
    message: >-
      {{ criteria | named }} won no comparison, and so has no weight. Adding one to each count would
      prevent that.
key_figures:
  weights: weight of {{ item | named }}
cover:
  kind: Decision analysis
mentions:
  by_method: Figure {{ number }} sets the weights side by side.
advice:
  question: The task was to find how much each criterion matters.
  answer: >-
    {{ say('summary.line') }}
  step: >-
    {% if r.are_equal %}All the criteria weigh the same{% else %}{% if r.methods | length == 1 %}Weighed
    by {{ say('kinds.' ~ r.methods | first ~ '.name') | quoted }}, the{% else %}The{% endif %} criterion
    that matters most is {{ r.ranked[0][0] | named }}, at {{ r.ranked[0][1] | percent(1) }}{% endif %}
    {{ say('advice.where') }}.
  methods: >-
    The weights come from {{ 'the mean of these methods' if r.methods | length > 1 else 'this method'
    }}: {{ say.each('kinds.*.name', r.methods) | listed }} {{ say('advice.where') }}.
  spread: >-
    The methods differ most on {{ criterion | named }}, which they give from {{ low | percent(1) }} to
    {{ high | percent(1) }}.
