# Words of `method: ranking`. `r` is its result.
title: Ranking the alternatives{{ ' ' ~ position if position }}
rank: Rank
who: "{{ x | level(r.label) }}"
whom: "{{ labels | map('level', r.label) | listed(10) }}"
points: "{{ x | abs | hundredths(1) }} percentage points"
problem:
  heading: Alternatives and criteria
  text: >-
    The ranking compares {{ r.alternatives | length | number }} alternatives on {{ r.criteria | length |
    counted('criterion', 'criteria') }} (table {{ ref('tab:values') }}). {% if r.weights_from == 'given'
    %}The weights are given directly (source: {{ origin(say, 'weights') }}).{% elif r.weights_from %}The weights come from chapter {{ ref('sec:',
    r.weights_from) }}.{% endif %} The ideal has the best value of each criterion, and the anti-ideal
    the worst.
  criteria: The criteria and their weights
  direction: Preferred
  min: lower
  max: higher
  weight: Weight
  ideal: Ideal
  basal: Anti-ideal
  aspiration: Aspiration level
  caption: The decision matrix
  alternative: Alternative
  key: The columns C1, C2, … are the criteria of table {{ ref('tab:criteria', name) }}.
  capped: >-
    Only the best {{ shown }} of {{ r.alternatives | length | number }} alternatives are printed.
  grades: >-
    The grades of {{ key | named }} are turned into numbers: {% for word, x in c.grades.items() %}{{
    word | level(c.column) }} = {{ x | number }}{{ ', ' if not loop.last }}{% endfor %}.
  judged: >-
    The values of {{ key | named }} are priorities from a pairwise comparison of the alternatives.
  matrix: "The alternatives compared in pairs: {{ key | label }}"
  dominance: >-
    An alternative is dominated if another is at least as good in every criterion and better in one; no
    weights can make it the best. {% if not r.dominated %}No alternative is dominated.{% elif
    r.dominated | length > 8 %}{{ r.dominated | length | number }} alternatives are dominated.{% else
    %}These are dominated, by those in brackets: {% for x, labels in r.dominated.items() %}{{ say('who',
    x=x) }} ({{ say('whom', labels=labels) }}){{ ', ' if not loop.last }}{% endfor %}.{% endif %}
  aspirations: >-
    {% set a = r.aspirations %}All the aspiration levels (the conjunctive rule) are met by {{
    say('whom', labels=a.conjunctive) or 'no alternative' }}. At least one (the disjunctive rule) is met
    by {{ say('whom', labels=a.disjunctive) or 'no alternative' }}.{% if a.removed %} The {{ a.screen }}
    rule removes {{ say('whom', labels=a.removed) }} from the ranking.{% endif %}
  code: C
methods:
  weighted_rank:
    name: Weighted rank
    short: Weighted rank
    score: Weighted points
    text: >-
      The alternatives are ranked in each criterion and get points for their place, which are added with
      the weights. The size of the differences plays no part.
  wsa:
    name: The weighted sum (WSA)
    short: WSA
    score: Utility
    text: >-
      Each value is put on a scale from 0 (anti-ideal) to 1 (ideal). An alternative’s utility is the
      weighted sum of these.
  basic_variant:
    name: The basic-variant method
    short: Basic variant
    score: Utility
    text: >-
      Each value is taken as a ratio to the criterion’s best value; where less is better, the ratio is
      inverted.
  ahp:
    name: The analytic hierarchy process (AHP)
    short: AHP
    score: Priority
    text: >-
      In each criterion the alternatives are compared in pairs by the ratio of their values. The local
      priorities are then proportional to the values, or to their reciprocals where less is better.
  topsis:
    name: TOPSIS
    short: TOPSIS
    score: Closeness
    text: >-
      The best alternative is the nearest to the ideal and the farthest from the anti-ideal. Each column
      is divided by its Euclidean length and multiplied by its weight. {{ 'Minimised criteria are first
      subtracted from their highest value.' if r.topsis == 'max_minus' else 'The ideal of a minimised
      criterion is its lowest value; it is not converted.' }}
  lexicographic:
    name: Lexicographic order
    short: Lexicographic
    score: Place
    text: >-
      The weightiest criterion decides, and the next only breaks its ties. Criteria of equal weight act
      together, by the sum of their ranks.
  oreste:
    name: ORESTE
    short: ORESTE
    score: Sum of ranks
    text: >-
      The method needs only the ranks of the alternatives and of the criteria. The two give a distance
      from the origin; all distances are ranked, and each alternative’s ranks are added. A lower sum is
      better.
  promethee:
    name: PROMETHEE II
    short: PROMETHEE
    score: Net flow
    text: >-
      Each alternative is compared with every other. The net flow is how strongly it beats the others
      less how strongly they beat it. {% for key, c in r.criteria_with_thresholds.items() %}For {{ key | named }}, preference rises from a difference of {{ c.indifference |
      amount(c.column) }} to one of {{ (c.preference or c.indifference) | amount(c.column) }}. {% endfor
      %}Without thresholds, any difference is a full preference.
  electre:
    name: ELECTRE I
    short: ELECTRE
    score: Balance
    text: >-
      An alternative outranks another if it is at least as good in criteria whose weights sum to {{
      r.electre.concordance | number }} or more, and falls short in none by more than {{
      r.electre.discordance | percent(none) }} of its range. The method itself picks those that nothing
      outranks; the order here follows from the difference of the two counts.
symbols:
  weight: is the weight of criterion <i>j</i>
  rank: is the rank in it of alternative <i>i</i> out of <i>m</i>
  value: is the value of alternative <i>i</i>
  ends: are the anti-ideal and the ideal value
  best: is the best value
  distances: are the Euclidean distances from the ideal and from the anti-ideal
  ranks: are the alternative’s rank in the criterion, and the criterion’s rank
  preference: is the weighted preference of alternative <i>i</i> over alternative <i>h</i>
  outranking: >-
    are the weight of the criteria in which <i>i</i> is no worse than <i>h</i>, and its largest relative
    shortfall
workings:
  ranks: ranks in the criteria
  normalised: normalised values
  ratios: ratios to the best value
  priorities: local priorities
  weighted: the weighted normalised matrix
  unit: the normalised matrix
  converted: the converted matrix
  overall_ranks: ranks of the distances
  distances: distances from the origin
  net_flows: net flows by criterion
  preferences: preference of the row over the column
  concordance: concordance
  discordance: discordance
  outranking: the row outranks the column
  to_ideal: <i>d</i><sup>+</sup>
  to_basal: <i>d</i><sup>−</sup>
  positive_flow: Positive flow
  negative_flow: Negative flow
  outranks: Outranks
  outranked: Is outranked by
  caption: >-
    {{ say('methods.' ~ kind ~ '.short') }}: {{ say('workings.' ~ step) if step else 'results' }}
  worked: "For {{ say('who') }} this gives:"
  first: >-
    {% set labels = r.firsts(kind) %}{{ 'The first place is shared by' if labels[1:] else 'The
    best is' }} {{ say('whom', labels=labels) }} (table {{ ref('tab:' ~ kind) }}).
  figure: "{{ say('methods.' ~ kind ~ '.short') }}: each score’s make-up by criterion"
  figure_note: >-
    The score is split by the criteria’s shares of the squared distance from the anti-ideal.
order:
  heading: The final order
  text: >-
    The methods treat the size of differences differently, and so may give different orders. The final
    order follows the {{ 'weighted ' if r.shares_differ }}mean of their
    ranks (table {{ ref('tab:order') }}). {% if r.methods_agree %}Here all the methods give the same order.{% else
    %}Spearman’s coefficient in table {{ ref('tab:correlations') }} measures their agreement, where 1
    means the same order.{% endif %}
  caption: The ranks by each method
  mean: Mean rank
  final: Final
  note: Tied alternatives have the mean of the places that they share.
  correlations: Rank correlation between the methods
  figure: Ranks across the methods
panel:
  heading: Each evaluator’s own order
  text: >-
    Mean weights can hide different views. The order is therefore also found with the weights of each
    evaluator of chapter {{ ref('sec:', r.evaluators_from) }} (table {{ ref('tab:evaluators') }}). {{
    'These weights are derived differently from the common ones, which may itself change the order.' if
    r.evaluators_from != r.weights_from }}
  caption: Mean rank and first places among the evaluators
  mean: "{{ say('methods.' ~ kind ~ '.short') }}: mean rank"
  firsts: "{{ say('methods.' ~ kind ~ '.short') }}: first places"
  each: "{{ say('methods.' ~ kind ~ '.short') }}: each evaluator’s ranks"
  capped: At most fifty evaluators and the ten best alternatives are printed.
  majority: >-
    {% if r.dissenting_majority %}{% set kind, x, count = r.dissenting_majority %}{% set panel =
    r.evaluators[kind] %}With the evaluators’ own weights, by contrast, {{ say('who', x=x) }} is first for
    {{ count | number }} of the {{ panel.ranks | length | number }} ({{ say('methods.' ~ kind ~
    '.short') }}).{% endif %}
firmness:
  heading: Robustness of the first place
  thresholds: >-
    Table {{ ref('tab:thresholds') }} gives the least change of each weight after which {{ say('who',
    x=r.winner) }} is no longer first alone. The other weights change in proportion.
  caption: Changes of weight that change the winner
  new: Critical weight
  change: Change
  points: pp
  successor: New leader
  nobody: no change
  draws: >-
    {% set f = r.firmness %}The random changes move each weight by up to {{ f.spread | percent(none) }}
    of itself, in {{ f.draws | number }} draws.
  removals: >-
    {% set f = r.firmness %}{% if f.removals_tried and not f.reversals %}Dropping any other alternative
    {{ 'that was tried (the nearest rivals, and those with extreme values) ' if not r.tried_every_removal }}leaves the winner unchanged.{% endif %} {% if f.other_convention and
    not f.convention_matters %}The TOPSIS winner does not depend on how minimised criteria are
    treated.{% endif %}
  figure: Rank acceptability under uncertain weights
  verdict: >-
    {% set f = r.firmness %}{% if r.winner %}Under random changes of the weights, {{ say('who',
    x=r.winner) }} stays first in {{ f.acceptability[r.winner][0] | percent(r.acceptability_decimals) }} of
    the trials. {% if f.nearest %}It loses its lead if the weight of {{ f.nearest | named }} {{ 'rises'
    if f.thresholds[f.nearest].rises else 'falls' }} by {{ say('points',
    x=f.thresholds[f.nearest].change) }} or more.{% else %}No change of a single weight takes its lead
    away.{% endif %} {{ 'The first place is robust.' if f.is_firm }}{% endif %}
  tie: "{{ say('who') }} (a tie)"
  weakness:
    draws: >-
      the winner keeps it in only {{ r.firmness.acceptability[r.winner][0] |
      percent(r.acceptability_decimals) }} of the trials with random weights
    weight: >-
      a change of {{ say('points', x=r.firmness.thresholds[r.firmness.nearest].change) }} in the weight
      of {{ r.firmness.nearest | named }} is enough to lose it
    removal: >-
      {% set x, other = r.firmness.reversals.items() | first %}if {{ say('who', x=x) }} is left out, {{
      say('who', x=other) }} reaches first place
    convention: it hangs on how TOPSIS treats minimised criteria
  weaknesses: >-
    {% for key in r.firmness.weaknesses %}{{ say('firmness.weakness.' ~ key) }}{{ '; ' if not loop.last
    }}{% endfor %}
appendix:
  heading: Workings – {{ title_of(name) }}
chart:
  other: … others
  place: place {{ place }}
  share: Share of the trials
  lower_place: 3rd place or lower
summary:
  lead: >-
    {{ 'The recommended alternative' if r.winner else 'The best alternatives' }}
  name: >-
    {{ 'The best' if r.winner else 'Joint first' }} of {{ r.alternatives | length | counted('alternative',
    'alternatives') }}
  figure: "{{ r.leaders | map('level', r.label) | listed(2) | truncate(34, end='…') }}"
  detail: >-
    {% if r.winner %}{% for key, c in (r.by_weight.items() | list)[:6] %}{{ say('advice.criterion',
    key=key) }} {{ say('advice.value', c=c, x=r.winner) }}{{ '; ' if not loop.last }}{% endfor %}{%
    endif %}
  line: >-
    {% if r.winner %}The best alternative is {{ say('who', x=r.winner) }}, followed by {{ say('whom',
    labels=(r.order | list)[1:5]) }}. {% if r.firmness.is_firm %}The first place is robust to changes of
    the weights.{% else %}The first place is not robust, however: {{ say('firmness.weaknesses') }}.{%
    endif %}{% else %}The first place is shared by {{ say('whom', labels=r.leaders) }}.{% endif %} {{
    say('panel.majority') }}
  brief: >-
    {{ say('whom', labels=r.leaders) }}
findings:
  constant_criterion:
    title: A criterion does not vary
    message: >-
      {{ criterion | named }} has the same value for every alternative. It is set aside, and its weight
      is shared among the others in proportion.
  equal_weights_assumed:
    title: Equal weights are used
    message: No weights tell the criteria apart, so all weigh the same.
  weights_normalised:
    title: The weights were normalised
    message: >-
      The given weights sum to {{ total | number }}. They are taken as points, and divided by that sum.
  ranking_methods_disagree:
    title: The methods disagree on the winner
    message: >-
      The first place by method: {% for kind, x in firsts.items() %}{{ say('methods.' ~ kind ~ '.short')
      }} – {{ say('who', x=x) }}{{ ', ' if not loop.last }}{% endfor %}. The result thus depends on the
      choice of methods too.
  first_place_tied:
    title: The first place is tied
    message: >-
      The calculation does not decide between {{ say('whom', labels=r.leaders) }}. It needs a further
      criterion or finer weights.
    limitation: The chosen criteria do not decide between {{ say('whom', labels=r.leaders) }}.
  fragile_winner:
    title: The first place is not robust
    message: >-
      The first place of {{ say('who', x=r.winner) }} does not pass every test: {{
      say('firmness.weaknesses') }}. The runner-up should therefore be considered too.
  rank_reversal:
    title: The winner depends on the other alternatives
    message: >-
      {% for x, other in (r.firmness.reversals.items() | list)[:5] %}Without {{ say('who', x=x) }}, {{
      say('who', x=other) }} reaches first place. {% endfor %}The cause is that values are measured
      against the other alternatives.
  topsis_convention_matters:
    title: The TOPSIS result depends on the form of the method
    message: >-
      {{ 'Without the conversion of minimised criteria' if r.topsis == 'max_minus' else 'If minimised
      criteria were subtracted from their highest value' }}, TOPSIS would put {{ say('who',
      x=r.firmness.other_convention.topsis) }} first rather than {{ say('who', x=leader) }}.{% if
      'convention' in r.firmness.weaknesses %} The final order of all methods would then put {{
      say('who', x=r.firmness.other_convention.overall) }} first.{% endif %} The conversion changes the
      relative differences in those criteria, and so their influence.
  winner_misses_aspiration:
    title: The winner misses an aspiration level
    message: >-
      {{ say('who', x=r.winner) }} is first, although it misses the required level in at least one
      criterion.
  evaluators_prefer_another:
    title: The evaluators individually prefer another alternative
    message: >-
      {% set panel = r.evaluators[kind] %}Under {{ say('methods.' ~ kind ~ '.short') }} with each
      evaluator’s own weights, {{ say('who', x=favourite) }} has the best mean rank. It is first for {{
      panel.firsts[favourite] | number }} of the {{ panel.ranks | length | number }}.
key_figures:
  winner: best alternative
cover:
  kind: Decision analysis
table_names:
  data: The alternatives
mentions:
  make_up: Figure {{ number }} shows where each alternative’s score comes from.
  ranks_across: Figure {{ number }} shows where the methods part.
  acceptability: Figure {{ number }} shows the places that the alternatives took in those draws.
advice:
  criterion: >-
    {% set word = key | label %}{{ word if word.isupper() else word[0] | lower ~ word[1:] }}
  value: >-
    {{ c.grade_of(x) | level(c.column) if c.grade_of(x) else c.values[x] | amount(c.column) }}
  against: >-
    {% for key in criteria[:4] %}{{ key | named }} ({{ say('advice.value', c=r.criteria[key], x=one) }}
    against {{ say('advice.value', c=r.criteria[key], x=other) }}){{ '' if loop.last else ' and ' if
    loop.revindex == 2 and not criteria[4:] else ', ' }}{% endfor %}{{ ' and others' if criteria[4:] }}
  question: >-
    The {{ 'task' if name == headline else 'further task' }} was to choose the best of {{ r.alternatives
    | length | counted('alternative', 'alternatives') }} by {{ r.criteria | length |
    counted('criterion', 'criteria') }}.
  answer: >-
    {% if r.winner %}With all the criteria weighed, <b>{{ say('who', x=r.winner) }} comes out best</b>
    {{ say('advice.where') }}.{% else %}The first place is shared by <b>{{ say('whom', labels=r.leaders)
    }}</b> {{ say('advice.where') }}.{% endif %}
  step: >-
    In {{ title_of(name) | quoted }}, the lead goes to {{ say('whom', labels=r.leaders) }} {{
    say('advice.where') }}.
  tie: The chosen criteria and weights do not decide between them.
  best_in: No other alternative is better in {{ criteria | named }}.
  balanced: The winner is not the best in any one criterion, but is the most even across them.
  rival: >-
    The runner-up is {{ say('who') }}.{% if ahead %} It trails the winner in {{ say('advice.against',
    criteria=ahead, one=x, other=r.winner) }}.{% endif %}{% if behind %} But it suits whoever cares most
    about {{ say('advice.against', criteria=behind, one=x, other=r.winner) }}.{% endif %}
  draws: >-
    {% set kept = r.firmness.acceptability[r.winner][0] | percent(r.acceptability_decimals) %}{% if r.firmness.is_firm
    %}The first place is firm. {% endif %}When each weight is changed at random by up to {{ r.firmness.spread |
    percent(none) }}, {{ say('who', x=r.winner) }} stays first in {{ kept }} of the draws.{% if not r.firmness.is_firm
    %} {% if 'draws' in r.firmness.weaknesses %}So the first place is not firm.{% else %}Yet the first place is not
    wholly firm: {{ say('firmness.weaknesses') }}.{% endif %}{% endif %}
  weight: >-
    If the weight of {{ key | named }} {{ 'rose' if at.rises else 'fell' }} from {{
    r.criteria[key].weight | percent(1) }} to {{ at.weight | percent(1) }}, {{ say('who',
    x=at.successor) }} would {{ 'draw level' if at.is_tie else 'win' }}.
  majority: >-
    {% set kind, x, count = r.dissenting_majority %}If each evaluator decided by their own weights{% if
    r.evaluators_from != r.weights_from %}, which are also found in another way ({{
    say('origins.chapter', other=r.evaluators_from) }}){% endif %}, {{ say('who', x=x) }} would win for
    {{ count | number }} of the {{ r.evaluators[kind].ranks | length | number }}.
  convention: >-
    If minimised criteria were {{ say('other_convention') }} in TOPSIS, {{ say('who',
    x=r.firmness.other_convention.overall) }} would win the final order of all methods.
  removal: >-
    {% set x, other = r.firmness.reversals.items() | first %}If {{ say('who', x=x) }} dropped out of the
    comparison, {{ say('who', x=other) }} would win.
other_convention: >-
  {{ 'left unconverted' if r.topsis == 'max_minus' else 'subtracted from their highest value' }}
