# Words of `method: administrative`. `r` is its result.
title: The administrative price{{ ' ' ~ position if position }}
item: >-
  {% set i = r.items[item] %}{% if i.name | text %}{{ i.name | text }}{% elif item in case.labels %}{{
  item | label }}{% elif i.is_key_a_name and item[0].isupper() %}{{ item }}{% elif i.is_key_a_name %}{{
  say('kinds.' ~ i.kind) }} {{ item }}{% else %}{{ say('kinds.' ~ i.kind) }}{{ ' ' ~ i.position if
  i.position }}{% endif %}
kinds:
  flat: Flat
  house: Family house
  cottage: Cottage
  garage: Garage
  outbuilding: Outbuilding
  outdoor_work: Outdoor work
  outdoor_share: Outdoor works
  well: Well
  building_land: Building land
  road: Road land
  farm_land: Farm land
  waste_land: Land without use
  other_land: Other land
  plants: Plants
  amount: Item priced separately
rooms:
  room: room
  niche: niche
  stair: inner stair
  gallery: gallery
  low_gallery: low gallery
  sloping: room with a sloping ceiling
  storeroom: storeroom outside the flat
  cellar_room: cellar room
  glazed_loggia: glazed loggia
  loggia: open loggia
  terrace: terrace
  balcony: balcony
  access_gallery: access gallery
  cubicle: cellar cubicle
  loft: loft space
  shared: shared facility
row: >-
  {% if of.kind == 'size' %}{{ of.region }}, {{ of.label }}{% elif of.kind == 'zone' %}{{ of.name }},
  zone {{ of.zone }}{% elif of.kind == 'district' %}district of {{ of.name }}{% else %}{{ of.name }}{%
  endif %}
basis:
  edition: >-
    The administrative price follows Act No. 151/1997 on the valuation of property and Decree No.
    441/2013, as amended by Decree No. {{ r.amendment }}{% if r.year == r.tables_year %} and in force {{
    say('page.as_at') }}{% endif %}. The sections and annexes cited here are the decree’s, and its
    tables are quoted in Czech.
  own_prices: >-
    The base prices of {{ r.year }} are taken from this source: {{ doc.source(r.prices_source | text)
    }}. {{ say('advice.later_year') if r.year != r.tables_year }}
  place: >-
    The place is the municipality of {{ p.municipality }}{% if p.district %}, district {{ p.district
    }}{% endif %}{% if p.region and p.municipality != 'Praha' %}, {{ p.region }}{% endif %}{% if
    p.cadastre %}, cadastral territory {{ p.cadastre }}{% endif %}{% if p.zone %} (zone {{ p.zone }}){%
    endif %}.{% if p.population %} Its population is {{ p.population | number(0) }}.{% endif %}
  rounding: >-
    Indices are rounded to three decimals, amounts to two and the result to tens; each later step uses
    the rounded figure.
topics:
  market: Market index I<sub>T</sub> (annex 3, table 1)
  full_market: Market index I<sub>T</sub> with features 7 to 9 (annex 3, table 1)
  limits: Index of limiting influences I<sub>O</sub> (annex 3, table 2)
  location: Location index I<sub>P</sub> (annex 3)
  land_price: Base price of building land (§ 3, annex 2)
  factors: Derived indices and coefficients
  construction: >-
    {{ say('item') }}: index of construction and equipment I<sub>V</sub>
  road: >-
    {{ say('item') }}: index of comparison (annex 3, table 5)
  wear: >-
    {{ say('item') }}: wear by the analytic method
  price: >-
    {{ say('item') }}: its price
  burden: A burden on the property
  total: Recapitulation
index:
  heading: Indices and base prices
  text: >-
    The following figures serve all items. Each feature is given with its chosen band, in the decree’s
    words, and its value.
  feature: Feature
  band: Band and reason, or working
  value: Value
  named: >-
    {{ choice.feature.number }}. {{ choice.feature.name }}
  chosen: >-
    {{ choice.band }}. {{ choice.description | replace('m2', 'm²') }}
  names:
    market: the market index
    limits: the index of limiting influences
    location: the location index
    other_location: the location index
    coefficients: the municipality’s coefficients
    road: the index of road land
methods:
  flat: The flat is priced by comparison, under § 38 and annex 27.
  house: >-
    The house is priced {{ 'by cost, under § 10, 11 and 13 and annex 11' if i.is_by_cost else 'by
    comparison, under § 35 and annex 24' }}.
  cottage: The cottage is priced by comparison, under § 36 and annex 25.
  garage: The garage is priced by comparison, under § 37 and annex 26.
  outbuilding: The outbuilding is priced by cost, under § 16 and annex 14.
  outdoor_work: The outdoor work is priced by cost, under § 18.
  outdoor_share: >-
    The usual outdoor works are priced in the simplified way, as a share of the buildings (§ 18(2)).
  well: The well is priced by cost, under § 19 and annex 16.
  building_land: >-
    {{ say('methods.mapped') if 'map_price' in i.figures else 'The land has no price in a municipal
    price map, so it is priced under § 3 to 5.' }}
  road: >-
    {{ say('methods.mapped') if 'map_price' in i.figures else 'The land is priced under § 4(3).' }}
  mapped: The land takes its price from the municipal price map, with no index.
  farm_land: The land is priced under § 6 and annexes 4 and 5.
  waste_land: The land has no economic or commercial use, so it is priced under § 9(5).
  other_land: The land is priced under § 9(6).
  plants: The plants are priced by the simplified rule of § 47.
  amount: The price of this item is taken from another calculation.
remarks:
  type: >-
    Type of building (feature 0): {{ choice.band }}. {{ choice.description }}.
  location: The location index takes column {{ column }} of annex 3, table {{ table }} ({{ heading }}).
  full_market: >-
    In this place, a flat or a building that is not part of its land takes features 7 to 9 of the market
    index too. Land keeps the index of {{ basic | number(3) }}.
  old_reconstruction: The reconstruction of {{ year }} is not counted, as it is over 50 years old.
  by_cost: Comparison cannot be used, because {{ say('why_by_cost.' ~ why) }} (§ 35).
  plants: >-
    The simplified rule is allowed for this purpose by: {{ doc.source(legislation | text) }}.
why_by_cost:
  large: the built volume is over 1,100 m³
  unfinished: the house is unfinished
  farmstead: the house is part of an original farmstead
  business: a building for business stands in the same functional unit
  no_base_price: annex 24 has no base price for the place
lines:
  band: >-
    {{ say('index.named') }}: band {{ choice.band }}
  sum: Sum of features {{ first }} to {{ last }}
  market_index: Market index I<sub>T</sub>
  limits_index: Index of limiting influences I<sub>O</sub>
  location_index: Location index I<sub>P</sub>
  land_index: Index of the land, I = I<sub>T</sub> × I<sub>O</sub> × I<sub>P</sub>
  road_index: Index of comparison, I
  construction_index: Index of construction and equipment I<sub>V</sub>
  pp: Market coefficient pp = I<sub>T</sub> × I<sub>P</sub>
  k5: Coefficient of position K<sub>5</sub> ({{ of.name }})
  reduction: Reduction R for the area of the functional unit
  land_base_price: Base price of land, ZC ({{ say('row') }})
  district_price: Starting price ZC<sub>v</sub> ({{ say('row') }})
  municipal_price: Base price of land, ZC [{{ currency }}/m²]
  base_price: Base price ZC{% if of %} ({{ say('row') }}){% endif %}
  unit_price: Adjusted base price ZCU = ZC × I<sub>V</sub>
  compared_price: Price = {{ 'PP' if kind == 'flat' else 'OP' }} × ZCU × I<sub>T</sub> × I<sub>P</sub>
  age: Age in years{{ ', allowing for the reconstruction' if is_renewed }}
  age_coefficient: Coefficient of age, s
  storeys: Ratio of all storeys to the ground floor
  area: Area
  cover: Area that the plants cover
  floor_area: Floor area PP
  room: >-
    {% if row.name %}{{ row.name | text }}{% if row.kind != 'room' %} ({{ say('rooms.' ~ row.kind) }}){%
    endif %}{% else %}{{ say('rooms.' ~ row.kind) | capitalize }}{% endif %}
  space: >-
    {{ row.name | text }} (area × {{ 'knee wall and half the ridge' if row.ridge else 'height' }})
  volume: Built volume OP
  house_type: >-
    Base price, type {{ of.type }} ({{ of.structure }}; storeys above ground: {{ of.storeys_above_ground
    }}; {{ 'with a cellar' if of.cellar_over_half == '1' else 'a cellar under half at most' }}; roof: {{
    of.roof }})
  outbuilding_type: >-
    Base price, type {{ of.type }}-{{ of.cellar_type }} ({{ of.structure }}; {{ of.roof }})
  attic: Coefficient of the attic ({{ of.attic }})
  with_attic: Base price ZC with the attic
  ki: Index of building costs K<sub>i</sub> (CZ-CC {{ code }})
  part: >-
    {{ row.name }}: {{ {'above': 'above standard', 'below': 'below standard', 'missing':
    'missing'}[state] }}, share of cost
  extra_cost: >-
    {{ row.name | text }}: its cost
  extra_share: >-
    {{ row.name | text }}: share of cost
  n: Sum of the shares, n
  k4: Coefficient of equipment K<sub>4</sub>
  cost_unit_price: Adjusted base price ZCU = ZC × K<sub>4</sub> × K<sub>5</sub> × K<sub>i</sub>
  life: Expected life
  wear: Linear wear
  worn_part: >-
    {{ row.name }}: share × age / life
  worn_extra: >-
    {{ row.name | text }}: share × age / life
  shares: Sum of the adjusted shares
  sum_of_wear: Sum of the parts’ wear
  analytic_wear: Analytic wear
  radon: Deduction for radon
  obsolescence: Deduction for obsolescence
  no_foundation: Coefficient for the lack of a firm foundation
  cost_price: Price by cost, CS<sub>N</sub>
  price: Price = CS<sub>N</sub> × pp
  quantity: Quantity ({{ of.unit | replace('m2', 'm²') | replace('m3', 'm³') }})
  work_type: Base price, item {{ of.item }} ({{ words | join('; ') }})
  adjusted_work: Base price adjusted for the design
  work_price: Adjusted base price ZCU = ZC × K<sub>5</sub> × K<sub>i</sub>
  work_cost: Cost of building it at the valuation date
  new_price: Price when new
  depth: Depth
  shaft: The shaft ({{ row.kind }}; {{ row.diameter }}; {{ row.depth }})
  pump: >-
    {{ 'Hand' if pump == 'hand' else 'Electric' }} pump
  well_price: Base price of the well
  disused: Share kept by a well that is out of use
  share_base: >-
    Price of the buildings: {% for other in names %}{{ say('item', item=other) | lower }}{{ ', ' if not
    loop.last }}{% endfor %}
  share_rate: Share of the outdoor works
  share_price: Price of the outdoor works
  map_price: Price in the price map
  no_utilities: Coefficient for land without utilities
  zoned: Coefficient for land that is only zoned for building
  land_unit_price: Adjusted base price ZCU
  land_price: Price of the land
  plant_factor: >-
    Coefficient for {{ {'fruit': 'fruit trees and vines', 'ornamental': 'ornamental plants', 'mixed':
    'mixed plants'}[type] }}
  plants_price: Price of the plants
  adjustment: >-
    Adjustment {{ row.item }} ({{ row.heading.rstrip(':') }}: {{ row.description }})
  cut_off: Surcharge in a territory that is cut off from its municipality
  forest_edge: Deduction for a strip by a forest, sloping {{ side }}
  adjustments: Adjustment in all
  soil_area: Area{% if row %}, BPEJ {{ row }}{% endif %}
  soil_price: Base price of BPEJ {{ row }}
  farm_price: Base price of farm land
  soil_unit_price: Adjusted base price ZCU
  soil: Price of the part with BPEJ {{ row }}
  waste: Coefficient for land without use
  overgrown: Coefficient for land overgrown with forest
  other_land: Coefficient for other land
  lowering: Reduction
  amount: Price taken over
  item: >-
    {{ say('item', item=row) }}{% if r.items[row].is_share %}, a share of {{ r.items[row].share }}{%
    endif %}
  total: Total{{ ' before the burdens' if r.deduction }}
  burden: >-
    Burden{% if called %}: {{ called | text }}{% elif other %}: {{ title_of(other) }} ({{
    say('origins.chapter', other=other) }}){% endif %}
  cap: The most that may be deducted
  deduction: Deduction for the burdens
  burdened: Price less the burdens
  share: Share of {{ share }}
  rounded: Administrative price{{ ' of the share' if r.is_share }}, rounded
total:
  heading: Recapitulation
  burdens: Burdens
  text: >-
    Table {{ ref('tab:total') }} adds up the items.{{ ' Where an item is held in a share, its whole
    price is multiplied by that.' if r.has_item_shares }}
  included: >-
    {{ say('item') | quoted }} is not priced by itself, as it is part of the price of {{ say('item',
    item=main) | quoted }}.
  caption: Recapitulation of the administrative price
  price: Price
  provision: Provision
  result: >-
    {{ say('summary.name') }}: <b>{{ r.value | money }}</b>, in words {{ r.value | in_words }}.
summary:
  lead: Valuation by the decree {{ say('page.as_at') }}
  name: The administrative price{{ ' of the share of ' ~ r.share if r.is_share }}
  figure: >-
    {{ r.value | money }}
  detail: >-
    {{ 'less the burdens; ' if r.deduction }}in words: {{ r.value | in_words }}
  line: >-
    {{ say('summary.name') }} is {{ r.value | money }}{{ ', less the burdens' if r.deduction }}.
  beside: >-
    {{ say('summary.name') }} under Decree No. 441/2013 is <b>{{ r.value | money }}</b>{{ ' after the
    burdens' if r.deduction }}, in words {{ r.value | in_words }} {{ say('advice.where') }}.
findings:
  band_without_reason:
    title: A band has no reason
    message: >-
      In {{ say.entry('index.names').get(index, 'the index of construction') }}, the decree asks for a
      reason for {{ 'features' if features[1:] else 'feature' }} {{ features | listed }}, and there is
      none. Write a band with its reason as {band: II, reason: ...}.
    printed: >-
      In {{ say.entry('index.names').get(index, 'the index of construction') }}, no reason is given for
      {{ 'features' if features[1:] else 'feature' }} {{ features | listed }}.
    limitation: >-
      The band of {{ 'features' if features[1:] else 'feature' }} {{ features | listed }} of {{
      say.entry('index.names').get(index, 'the index of construction') }} rests on judgement alone.
  band_contradicts_facts:
    title: A band does not fit the other facts
    message: >-
      The feature {{ choice.feature.name | quoted }} is in band {{ choice.band }}, but {{ say('facts.' ~
      fact) }}. That fits {{ 'bands' if bands[1:] else 'band' }} {{ bands | listed }}.
  parcel_areas_differ:
    title: A parcel has two areas
    message: >-
      Parcel {{ parcel }} has {{ described | area }} in the description of the property, but is priced with
      {{ priced | area }}.
  bands_unused:
    title: Some keys are not used
    message: >-
      {{ {'index': 'No item needs these bands.', 'municipality': 'Market features 7 to 9 do not apply to
      these items in this place. If a building is not part of its land, give it separate: yes.', 'cost':
      'The house goes by comparison, so the keys for cost are not used.', 'features': 'The house goes by
      cost, so the keys for comparison are not used.'}[unused] }}
  step_without_reason:
    title: An adjustment of the price has no reason
    message: >-
      {{ say('item') | quoted }} lacks the reason that the decree asks for {{ say('unreasoned.' ~ key)
      }}.
  item_included:
    title: An item is part of another
    message: >-
      {{ say('total.included') }}
  amount_without_source:
    title: An entered price has no source
    message: The price of {{ say('item') | quoted }} is taken over, but its source is not named.
  reconstruction_adds_age:
    title: A reconstruction adds to the age
    message: >-
      The rule for a reconstruction makes {{ say('item') | quoted }} older than it is ({{
      say('page.years', n=age) }}), and so lowers its price.
  life_unusual:
    title: An unusual life
    message: >-
      {{ say('item') | quoted }}{% if part %} (its part {{ part | quoted }}){% endif %} is given a life
      of {{ life | number }} years, while the decree has {{ low }}{{ ' to ' ~ high if high != low }}.
  analytic_wear_needed:
    title: Wear is over 85%
    message: >-
      The linear wear of {{ say('item') | quoted }} would pass 85%, and is held at that. If its real
      wear differs, the decree asks for the analytic method.
  burden_not_by_decree:
    title: A burden is not priced by the decree
    message: >-
      The administrative price is lowered by a burden whose rate or years depart from the decree by more
      than it allows.
  base_price_differs:
    title: A typed figure differs from the decree
    message: >-
      The typed figure of {{ typed | exact(3) }} is used, although the decree’s table for {{ r.year }}
      has {{ listed | exact(3) }}.
  cadastre_differs:
    title: The territory’s name and code differ
    message: >-
      The code {{ of.code }} is that of {{ of.cadastral_territory }}, not of {{ typed }}. The code
      prevails.
  price_map_first:
    title: The price map comes first
    message: >-
      Prague has a price map of building land. Only land that has no price in it may be priced by the
      decree.
  surcharge_too_low:
    title: The surcharge for position is lacking
    message: >-
      If {{ say('item') | quoted }} lies in {{ r.place.municipality }}, it takes at least the surcharge
      of item {{ due }} of annex 5.
  items_in_doubt:
    title: The items do not fit each other
    message: >-
      {{ say('doubts.' ~ fact) }}
unreasoned:
  extension: raising the coefficient of age
  k4: a coefficient of equipment outside 0.80 to 1.20
  obsolescence: a deduction for obsolescence
  adjustment: adjusting the base price
  adjustments: each surcharge and deduction
  reduction: a reduction of the price
facts:
  large: the municipality has over 5,000 people
  small: >-
    the municipality has at most 5,000 people, is not in the districts around Prague, and is no spa
  near_prague: the municipality is in the district of Prague East or West
  spa: this is a spa of annex 20
  capital: the property is in Prague or Brno
  not_capital: the property is neither in Prague nor in Brno
  named: the town is named in annex 2
  land: the land that is priced in the functional unit has another area
  hut: the building is larger than a garden hut
  large_outbuildings: the outbuildings cover over 25 m², and are priced by themselves
  small_outbuildings: the house has outbuildings of up to 25 m²
  storeys: the ratio of its storeys is another
  shared_thing: a share is priced of a flat, or of a building that is not part of its land
  shared_land: a share of land is priced
  unit: a flat is priced
steps:
  unburdened: Sum of the items
  unrounded: Price before rounding
  deduction: Deduction for the burdens
  whole: Price of the whole item
cover:
  kind: >-
    {{ say('cover.valuation') }}
advice:
  question: >-
    The task was to find the administrative price under the valuation decree {{ say('page.as_at') }}.
  answer: >-
    {{ say('summary.name') }} is <b>{{ r.value | money }}</b>.
  step: >-
    {{ say('summary.beside') }}
  basis: >-
    It is made up of {% for item in r.priced[:5] %}{{ say('item', item=item) | quoted }}{% if
    r.items[item].is_share %} (a share of {{ r.items[item].share }}){% endif %} at {{
    r.items[item].value | money }}{{ '' if loop.last else ' and ' if loop.revindex == 2 and not
    r.priced[5:] else ', ' }}{% endfor %}{{ ' and further items' if r.priced[5:] }} {{
    say('advice.where') }}.{% if r.deduction %} The burdens take {{ r.deduction | money }} from it{{ ',
    which is the most allowed' if r.is_capped }}.{% endif %}{% if r.is_share %} The share of {{ r.share
    }} is taken of the result.{% endif %}
  no_market: >-
    The result follows from the decree’s tables and the chosen bands. It does not say what the property
    would sell for.
  worse_condition: >-
    the condition of {{ say('item') | quoted }} were one band worse, with a coefficient {{ by |
    percent(1) }} lower
  entered: >-
    The price of {% for item in r.entered %}{{ say('item', item=item) | quoted }}{{ ', ' if not
    loop.last }}{% endfor %} is taken over, and is not calculated here.
  later_year: >-
    The procedure and the other tables are those of {{ r.tables_year }}, and are assumed not to have
    changed since.
doubts:
  use: The location index is that of another use than the main building’s.
  no_land: By the market index the flat has a share of land, but no land is priced.
  whole_land: A whole parcel is counted with the flat, rather than its share of it.
  vacant_land: The building is part of its land, but every parcel is priced as vacant or apart.
