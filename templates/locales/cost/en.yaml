# Words of `method: cost`. `r` is its result.
title: Cost approach{{ ' ' ~ position if position }}
value: Value by the cost approach
lines:
  volume: Gross building volume
  quantity: Quantity
  unit_price: Unit price
  coefficient: Coefficient {{ key | label }}
  base_cost: Base cost
  new_cost: Replacement cost new
  wear: Depreciation
  obsolescence: Obsolescence
  functional_obsolescence: Functional obsolescence
  economic_obsolescence: Economic obsolescence
  structure_value: Depreciated replacement cost
  outdoor_works: External works
  land: Land
method:
  heading: Method
  idea: >-
    The cost approach asks what it would cost to put up the same building today, and deducts
    depreciation from that. External works and land are added to the value of the buildings. The
    approach says nothing of demand, so its result may differ widely from the market value.
  structure: "A building is valued as follows:"
  formula: The value of a building
symbols:
  volume: is the gross building volume, or another quantity
  unit_price: is the unit price
  coefficients: are the coefficients that adjust the price
  wear: is the physical depreciation
  obsolescence: >-
    are the deductions for functional and economic obsolescence; each percentage is of what the earlier
    deductions leave
wear:
  none: No depreciation is counted.
  given: Depreciation is {{ w.share | percent(none) }}.
  linear: >-
    Depreciation is linear {{ cite('decree_441') }}: the age ({{ w.age | number }}) over the total life
    ({{ w.life | number }}) in years{{ ', but at most 85%' if w.is_capped }}, which gives {{ w.share |
    percent }}.
  analytic: >-
    Depreciation is analytic {{ cite('decree_441') }}: each part’s age over its life is weighted by its
    share of the cost. In all it is {{ w.share | percent }}.
  caption: "Depreciation by parts: {{ item | label }}"
  part: Part
  share: Share of cost
  age: Age
  life: Life
  years: years
  contribution: Weighted depreciation
buildings:
  heading: Buildings
  caption: "Calculation of the value: {{ item | label }}"
  input: Input
outdoor:
  share: >-
    The outdoor works{{ ' that are not valued one by one' if r.outdoor_works }} are taken as {{
    r.outdoor_share | percent(none) }} of the buildings’ value (source: {{ source }}), which is {{
    r.outdoor_by_share | money }}.
land:
  text: >-
    The land, {{ r.land_area | area }} in all, is worth {{ r.land_value | money }} (table {{
    ref('tab:land') }}).
  caption: The value of the land
  coefficients: Coefficients
  plot: plot
  source: >-
    Source of the unit prices{{ ' and coefficients' if r.parcels.values() |
    map(attribute='coefficients') | select | list }}: {{ source }}.
result:
  heading: Result
  text: >-
    The value by the cost approach is <b>{{ r.value | money }}</b>{% if r.land_value and r.buildings %},
    of which the land makes up {{ r.land_share | percent(0) }}{% endif %}.
  caption: The parts of the value
  figure: From the replacement cost to the value
summary:
  lead: Valuation by the cost approach {{ say('page.as_at') }}
  name: Value by the cost approach
  figure: >-
    {{ r.value | about }}
  detail: >-
    {{ 'buildings and land' if r.buildings and r.parcels else 'land' if r.parcels else 'buildings
    without land' }}
  line: The value by the cost approach is {{ r.value | money }}.
findings:
  no_wear:
    title: No depreciation is given
    message: "{{ item | named }} is valued as new."
  wear_above_limit:
    title: Depreciation above 85%
    message: >-
      The depreciation of {{ item | named }} {{ 'is given as' if is_given else 'comes to' }} {{ share |
      percent(1) }}{{ ', and ' ~ limit | percent(0) ~ ' is used' if not is_given }}. Above that limit,
      the Czech valuation decree requires the analytic method.
  part_past_its_life:
    title: Parts past their life
    message: >-
      These parts of {{ item | named }} are older than their life, and so count as fully worn: {{ parts
      | map('level', 'part') | listed(10) }}.
  obsolescence_without_reason:
    title: A deduction without a reason
    message: No reason is given for the {{ say('lines.' ~ kind) | lower }} of {{ item | named }}.
    limitation: >-
      For {{ item | named }}, the deduction for {{ say('lines.' ~ kind) | lower }} rests on professional
      judgement alone.
  land_not_valued:
    title: The value includes no land
    message: >-
      Only structures are valued, so the result cannot be compared directly with values that include the
      land.
steps:
  volume: Volume
  quantity: Size
  unit_price: Unit price
  coefficients: Coefficient
  cost: Cost
  base_cost: Base cost
  new_cost: Cost when new
  wear: Wear
  wear.share: Share of wear
  wear_amount: Wear
  age: Age
  remaining_life: Remaining life
  contribution: Contribution to wear
  functional_obsolescence.amount: Functional obsolescence
  economic_obsolescence.amount: Economic obsolescence
  obsolescence: Obsolescence in all
  buildings_value: Value of the buildings
  outdoor_share: Share of outdoor works
  outdoor_by_share: Outdoor works by share
  outdoor_works_value: Value of outdoor works
  land_area: Area of the land
  land_value: Value of the land
  land_share: Share of the land
cover:
  kind: >-
    {{ say('cover.valuation') }}
mentions:
  value_steps: Figure {{ number }} shows the way from the cost as new to the result.
advice:
  answer: The value by the cost approach is, rounded, <b>{{ say('summary.figure') }}</b>.
  step: The cost approach gives about {{ say('summary.figure') }} {{ say('advice.where') }}.
  basis: >-
    {% if r.buildings %}The buildings would cost {{ r.new_cost | about }} today, and are worth {{
    r.buildings_value | about }} after depreciation. {% endif %}{% if r.outdoor_works_value %}The
    outdoor works add {{ r.outdoor_works_value | about }}. {% endif %}{% if r.parcels %}The land is
    worth {{ r.land_value | about }}.{% endif %}
  no_market: Costs say nothing of demand, so the market price may be quite different.
  more_wear: the buildings’ depreciation were {{ by | hundredths(0) }} percentage points higher
  lower_cost: building costs were {{ by | percent(0) }} lower
  cheaper_land: the land were {{ by | percent(0) }} cheaper
