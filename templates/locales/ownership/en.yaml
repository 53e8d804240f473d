# Words of `method: ownership`. `r` is its result.
title: >-
  {{ 'Value of the share' if r.is_share else 'Value less the burdens' }}{{ ' ' ~ position if position }}
topics:
  share: From the whole to the {{ 'share' if r.is_share else 'result' }}
text: >-
  Table {{ ref('tab:share') }} starts from the value of the whole property{{ ', free of burdens' if
  r.burdens }}. {{ 'The burdens that would pass to a buyer come off it.' if r.burdens }} {% if
  r.is_share %}The share of {{ r.share }} is then taken{% if r.discount %}, and lowered by {{ r.discount
  | percent(none) }}{% endif %}.{% elif r.discount %}The result is lowered by {{ r.discount |
  percent(none) }}.{% endif %}
worked: >-
  The whole calculation, before rounding:
lines:
  whole: Value of the whole property
  burden: >-
    {{ called | text or (title_of(other) if other else 'Burden') }}
  net: Value less the burdens
  share: The part that falls to the share of {{ share }}
  rate: Rate of the discount
  discount: Discount of {{ rate | percent(none) }}
  discounted: Value after the discount
  rounded: Rounded to {{ r.round_to | money }}
summary:
  lead: >-
    {{ title_of(name) }} {{ say('page.as_at') }}
  name: >-
    {% set property = (case.subject.name or case.subject.address) | text if case.subject else '' %}{% if
    r.is_share %}A share of {{ r.share }}{{ ' in ' ~ property | quoted if property }}{% else %}{{
    property or 'The whole property' }}{% endif %}
  figure: >-
    {{ r.value | money if r.round_to or report.profile == 'expert' else r.value | about }}
  detail: >-
    {{ 'less the burdens; ' if r.burdens }}in words: {{ (r.value if r.round_to or report.profile ==
    'expert' else (r.value | about).value) | in_words }}
  line: >-
    The value of the {{ 'share of ' ~ r.share if r.is_share else 'property' }} is <b>{{ r.value | money
    }}</b>{{ ', rounded' if r.round_to }}.
findings:
  discount_without_reason:
    title: The discount on the share has no reason
    message: >-
      The discount of {{ r.discount | percent(none) }} has no reason. No rule sets it, so it must come
      from the market.
    limitation: The discount of {{ r.discount | percent(none) }} rests on judgement alone.
  whole_is_not_whole:
    title: The whole is no value of the whole
    message: >-
      The value that is taken as the whole is already net of burdens, or is that of a share. The same
      thing may thus be deducted twice.
steps:
  whole: Value of the whole property
  burdens: Burdens in all
  net: Value less the burdens
  unrounded: Value before rounding
  discount: Discount
cover:
  kind: >-
    {{ say('cover.valuation') }}
advice:
  question: >-
    The task was to estimate the value of {{ 'a share of ' ~ r.share if r.is_share else 'the property'
    }}{{ ' ' ~ say('page.as_at') if report.valuation_date }}.
  answer: >-
    {{ title_of(name) }} comes to <b>{{ say('summary.figure') }}</b>{{ ', rounded' if r.round_to or
    report.profile != 'expert' }}.
  step: >-
    {{ title_of(name) }} comes to {{ say('summary.figure') }} {{ say('advice.where') }}.
  steps: >-
    The whole property is worth about {{ r.whole | about }}{% if r.burdens %} when unburdened, and the
    burdens take {{ r.burdens | about }} from that{% endif %}.{% if r.is_share %} In proportion, {{
    r.before_discount | about }} falls to the share of {{ r.share }} {{ say('advice.where') }}.{% endif
    %}{% if r.discount %} This is lowered by {{ r.discount | percent(none) }}.{% endif %}
  discounted: The discount on the share is a matter of judgement.
  plain: The share is valued with no discount; sold by itself, it may fetch less.
  more_discount: the discount on the share were {{ rate | percent(none) }}
  range: >-
    At the low and the high end of the whole’s value, the result would be {{ r.low | about }} to
    {{ r.high | about }}.
