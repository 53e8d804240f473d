# Words of every report. Each value is a small Jinja template that may hold inline HTML.
"yes": "yes"
"no": "no"
conventions:
  locale: en_GB
  office_language: en-GB
  date: d MMMM y
  quotes: “”‘’
  percent_sign: "%"
  currency_signs: en
  currency_stands: before
  # These never end a line.
  tied_words: No. no. p. pp.
  own_letters: {}
page:
  equation: Equation
  page: Page
  of: of
  appendix: Appendix
  table: Table
  figure: Figure
  continued: continued
  where: where
  answer: The {{ say('page.author') }}’s comment
  chapter: chapter
  total: Total
  with_unit: "{{ column | label }}{% if column | unit %} [{{ column | unit }}]{% endif %}"
  substituted: "With this case’s figures:"
  amount: Amount
  value: Value
  item: Item
  same_method: The procedure is that of chapter {{ ref('sec:', first) }}.
  as_at: "{% if report.valuation_date %}as at {{ report.valuation_date | date }}{% endif %}"
  year: Year
  years: "{{ n | counted('year', 'years') }}"
  author: "{{ 'expert' if report.profile == 'expert' else 'author' }}"
  equal_years: A row with a span of years holds for each of those years.
  rounded: rounded
severity:
  info: Note
  warning: Warning
cover:
  kind: Report
  number: no.
  issued: Date of the report
  issued_at: Place and date
  draft: DRAFT
  valuation: Appraisal report
summary:
  heading: Summary
  description_only: This report describes the subject property. It holds no calculations.
  no_analyses: This report holds no calculations.
  others: Other results
  brief: "{{ say('summary.figure') }}"
  more_analyses: "The other analyses ({{ count }} in all) are summed up in chapter {{ ref('sec:', 'conclusion') }}."
  analysis: Analysis
  chapter: Chapter
  result: Result
  why: Why.
  how_firm: How firm it is.
  risks: What would change the result
  limitations: Section {{ ref('sec:limitations', 'conclusion') }} gives the further limitations.
introduction:
  heading: Introduction
brief:
  heading: Brief{{ ' and subject' if case.subject }}
  purpose: Purpose
  client: Client
  author: Prepared by
  valuation_date: Valuation date
  subject: Subject
  assumptions: Assumptions and limiting conditions
  outline: >-
    {% if tables %}Chapter {{ ref('sec:', 'data') }} describes the data and how they were prepared. {% endif %}
    {% if results | length == 1 %}The calculation is in chapter {{ ref('sec:', results | first) }}
    {%- else %}The calculations are in chapters {{ ref('sec:', results | first) }}
    {{ 'and' if results | length == 2 else 'to' }} {{ ref('sec:', results | list | last) }}{% endif %},
    and chapter {{ ref('sec:', 'conclusion') }} sums up the results.
  conventions: >-
    Amounts are in {{ report.currency }}. Unless the law rounds them, calculations use unrounded
    numbers, so sums and products in the tables may differ in their last digit.
  signature: the author’s signature
subject:
  name: Property
  address: Address
  cadastre: Cadastral district
  title_deed: Title deed
  owner: Owner
  layout: Layout
  area: Area
  parcels: Land parcels
  parcel: Parcel number
  kind: Type of land
  land_area: Area
  rooms: Rooms
  room: Room
  floor: Floor
  photograph: Photograph of the subject
  owners: Owners
  owner_of: >-
    {{ owner.name | text }}{% if owner.share %}, a share of {{ owner.share }}{% endif %}
  acquired_by: Acquired by
  encumbrances: Encumbrances
  no_encumbrances: none found
  location: Location
  access: Access
  utilities: Utilities
  flood_zone: Flood zone
  construction: Construction
  condition: Condition
  weight: Counted
  counted: Counted area
  groups:
    law: Legal state
    place: The place
    building: The building
  areas:
    floor: Floor area
    usable: Usable area
    counted: Counted floor area
  area_meanings:
    floor: In this report, the property’s area is its floor area.
    usable: In this report, the property’s area is its usable area.
    counted: >-
      In this report, the property’s area is its counted floor area, in which accessories count only in
      part.
  coordinates: Coordinates
data:
  heading: Data
  overview: Table {{ ref('tab:overview') }} lists the data that the calculations rest on.
  overview_caption: The data used
  table: Data set
  origin_of: >-
    {% set base = table.settings.base %}{% if base.section == 'tables' %}drawn from {{
    table_title(tables[base.name]) | quoted }}{% else %}results of chapter {{ ref('sec:', base.name)
    }}{% endif %}
  read: Records in all
  kept: Available
  step: Step
  count: Records
  rows_caption: "Selection of records: {{ table_title(table) }}"
  id_head: No.
  ids: no. {{ ids[:13] | map('record', table) | listed(12) }}
  left_out: >-
    {{ say('data.reasons.' ~ out.reason, column=out.column, conditions=out.conditions) }}
    {% if out.reason not in ('where', 'not_similar') %}({{ say('data.ids', ids=out.ids) }}){% endif %}
    {%- if out.explanation %} – {{ out.explanation | text }}{% endif %}
  reasons:
    where: >-
      {% set barred = conditions.values() | list %}{% if barred | length == 1 and barred[0].only_bars %}Left
      out: {{ conditions | named }} = {{ barred[0].none_of | map('level', conditions | first) | join('
      or ') }}{% else %}Fails the condition {{ say('data.conditions') }}{% endif %}
    excluded: "Excluded by the author{{ ': ' ~ say('data.conditions') if conditions | list != ['id'] }}"
    missing: "{{ column | named }} is missing"
    on_request: "{{ column | named }} is not disclosed"
    currency: "{{ column | named }} is in another currency"
    unreadable: "{{ column | named }} cannot be read"
    undefined: "{{ column | named }} cannot be calculated"
    unmatched: "{{ column | named }} could not be looked up"
    total_row: A row of totals
    note: A note or a subheading
    hidden: Not included in the selection
    repeated_header: A repeated header
    duplicate: A repeat of an identical record
    outlier: An outlier
    not_similar: Not among the closest matches
    not_found: "{{ column | named }} was not found in the text"
    no_place: The coordinates are zero
    swapped: Latitude and longitude are swapped
    not_positive: "{{ column | named }} is not above zero"
  conditions: >-
    {% for column, c in conditions.items() %}{{ 'no.' if column == 'id' else column | named }}
    {%- if c.one_of %} {{ '= ' if column != 'id' }}{% for v in c.one_of %}{{ v | level(column) }}{{ ' or ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.none_of %} other than {% for v in c.none_of %}{{ v | level(column) }}{{ ', ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.contains %} contains {% for v in c.contains %}{{ v | quoted }}{{ ' or ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.not_contains %} does not contain {% for v in c.not_contains %}{{ v | quoted }}{{ ' or ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.min is not none %} from {{ c.min | amount(column) }}{% endif %}
    {%- if c.since %} from {{ c.since | date }}{% endif %}{% if c.until %} up to {{ c.until | date }}{% endif %}
    {%- if c.max is not none %} up to {{ c.max | amount(column) }}{% endif %}{{ ' and ' if not loop.last }}{% endfor %}
  variable: Variable
  recipe: How it is obtained
  added: >-
    Table {{ ref('tab:' ~ table.name ~ '.columns') }} shows the variables that were added to the data.
  added_caption: "Added variables: {{ table_title(table) }}"
  looked_up: >-
    {% if source.asked_at %}from {{ table_title(source) | quoted }}{% else %}the result of chapter {{
    ref('sec:', source.name.split('.')[0]) }}{% endif %} for the same {{ by | named }}{% if conditions
    %}, where {{ say('data.conditions') }}{% endif %}{% if default is not none %}; {{ default |
    cell(column) }} if it is not listed{% endif %}
  appendix: Input data
  capped: >-
    The first {{ shown | number }} of {{ table.rows | length | number }} records are printed. {{
    say('data.held') }}
  offered: Records in the data
  used: Used in the calculation
  sample_caption: Records used in the calculation
  provenance: >-
    {{ table_origin(say, table) }}{% if table.settings.prices %}; {{ table.settings.prices }} prices{%
    endif %}{% for code, rate in table.settings.exchange.items() %}; at {{ rate | money(3) }} for 1 {{
    code }}{% endfor %}
  if: if
  extracted: >-
    from {{ rule.source | named }}: {{ ([rule.after and 'the text after ' ~ rule.after | trim | quoted,
    rule.before and 'the text before ' ~ rule.before | trim | quoted, rule.part and ('the last part' if
    rule.part == -1 else 'part ' ~ rule.part | abs ~ (' from the end' if rule.counts_back else '')),
    {'layout': 'the layout', 'area': 'the first area in m²', 'number': 'the first number'}.get(kind)] |
    select | join(', then ')) }}
  used_in: "Used: {{ title_of(analysis) }}"
  either: "{{ yes }} if {{ test }}, otherwise {{ no }}"
  held: The {{ say('page.author') }} holds the full data.
  lone_column: >-
    {{ column | label }}{% if column | unit %} [{{ column | unit }}]{% endif %}, in the order of the
    records: {{ cells | join('; ') }}. {{ say('data.capped') if is_capped }}
conclusion:
  heading: Conclusion
  findings: Reservations about the data and the calculations
  findings_caption: The reservations
  finding: Finding
  severity: Kind
  concerns: Concerns
  place: Section
  status: >-
    {{ say('severity.' ~ finding.severity) | lower }}{{ ', with a comment' if finding.answer }}
  parts:
    tables: Data
    subject: Subject
    answers: The author’s replies
    side_by_side: Comparison of the models
    report: Parts of the report
    stated: Stated figures
    inputs: Shared inputs
lists:
  contents: Contents
  sources: Sources
  tables: List of tables
  figures: List of figures
  formulas: List of formulas
  abbreviations: Abbreviations
  available: "Available at:"
  accessed: "[accessed {{ day | date }}]"
  colophon: "Made with posudek {{ version }}. Fingerprint of the case (SHA-256):"
  literature: Literature and statutes
statistics:
  mean: Mean
  std: Standard deviation
  min: Minimum
  median: Median
  max: Maximum
  t: <i>t</i>
  f: <i>F</i>
  p: <i>p</i>
  df: Degrees of freedom
  n: Count
  lower_quartile: Lower quartile
  upper_quartile: Upper quartile
  cv: Coefficient of variation
chart:
  thousands: "{{ unit ~ ', ' if unit }}thousands"
  millions: "{{ unit ~ ', ' if unit }}millions"
  thinned: "{{ shown | number }} of {{ total | number }} points shown"
  interest: interest
  repayment: capital repaid
  north: N
  subject: "{{ count | plural('subject', 'subjects') }}"
  comparables: comparables
abbreviations:
  AIC: Akaike information criterion
  ANOVA: analysis of variance
  BIC: Bayesian information criterion
  COD: coefficient of dispersion
  GVIF: generalised variance inflation factor
  HC3: an estimator of standard errors that is robust to heteroskedasticity
  IAAO: International Association of Assessing Officers
  LM: Lagrange multiplier statistic
  PRB: price-related bias
  PRD: price-related differential
  RESET: Ramsey’s regression specification error test
  RMSE: root mean square error
  VIF: variance inflation factor
  NPV: net present value
  IRR: internal rate of return
  MIRR: modified internal rate of return
  PI: profitability index
  DSCR: debt service cover ratio
  CAPM: capital asset pricing model
  WACC: weighted average cost of capital
  LTV: loan to value
  RPSN: the Czech name of the APR
  APR: annual percentage rate of charge
  AHP: analytic hierarchy process
  WSA: weighted sum approach
  TOPSIS: technique for order of preference by similarity to the ideal solution
  CI: consistency index
  CR: consistency ratio
  RI: random index
table_names:
  listings: Listings
  flats: Flats
  houses: Houses
  sales: Sales
  rents: Rents
  offers: Offers
  subjects: Subject properties
  data: Data
  from: Lookup table
  adjustments: Adjustments
  rent_roll: Rent roll
  calendar: Occupancy calendar
  parts: Building parts
  index: Price index
  cities: Cities
  history: History
  variants_from: Variants
  outlays: Outlays
  using: Evaluators’ answers
  judgements: Pairwise judgements
  sales_asking: Listings for sale
  rents_asking: Listings to let
# Labels of common column names. `¤` stands for the currency.
columns:
  id: {name: Number}
  price: {name: Price, unit: ¤}
  cena: {name: Price, unit: ¤}
  asking_price: {name: Asking price, unit: ¤}
  unit_price: {name: Unit price, unit: ¤/m²}
  land_price: {name: Land price, unit: ¤/m²}
  rent: {name: Rent, unit: ¤}
  unit_rent: {name: Unit rent, unit: ¤/m²}
  value: {name: Value, unit: ¤}
  area: {name: Area, unit: m²}
  plocha: {name: Area, unit: m²}
  usable_area: {name: Usable area, unit: m²}
  floor_area: {name: Floor area, unit: m²}
  land_area: {name: Land area, unit: m²}
  volume: {name: Gross building volume, unit: m³}
  floor: {name: Floor}
  rooms: {name: Number of rooms}
  bedrooms: {name: Bedrooms}
  bathrooms: {name: Bathrooms}
  beds: {name: Beds, one: bed}
  layout: {name: Layout}
  building: {name: Construction}
  condition: {name: Condition}
  quality: {name: Quality}
  age: {name: Age}
  year: {name: Year}
  year_built: {name: Year built}
  ownership: {name: Ownership}
  type: {name: Type}
  balcony: {name: Balcony}
  terrace: {name: Terrace}
  cellar: {name: Cellar}
  lift: {name: Lift}
  elevator: {name: Lift}
  garage: {name: Garage}
  parking: {name: Parking}
  garden: {name: Garden}
  location: {name: Location}
  address: {name: Address}
  street: {name: Street}
  district: {name: District}
  neighbourhood: {name: Neighbourhood}
  cadastre: {name: Cadastral district}
  city: {name: City}
  town: {name: Town}
  distance: {name: Distance}
  transit_minutes: {name: Time to public transport, unit: min}
  date: {name: Date}
  plot_area: {name: Plot area, unit: m²}
  place: {name: Place}
  season: {name: Season}
  period: {name: Period}
  index: {name: Index}
  property_tax: {name: Property tax, unit: ¤}
  insurance: {name: Insurance, unit: ¤}
  repairs: {name: Repairs and upkeep, unit: ¤}
  upkeep: {name: Upkeep, unit: ¤}
  repair_fund: {name: Repair fund, unit: ¤}
  management: {name: Management, unit: ¤}
  internet: {name: Internet}
  electricity: {name: Electricity}
  water: {name: Water}
  heating: {name: Heating}
  cleaning: {name: Cleaning}
  roof: {name: Roof}
  house: {name: House}
  fence: {name: Fence}
  comparison: {name: Value by comparison, unit: ¤}
  income: {name: Income value, unit: ¤}
  cost: {name: Value by the cost approach, unit: ¤}
  gross_yield: {name: Gross yield, unit: "%"}
  net_yield: {name: Net yield, unit: "%"}
  size_coefficient: {name: Size coefficient}
  local_coefficient: {name: Local coefficient}
  bank: {name: Bank}
  payment: {name: Monthly payment, unit: ¤}
  rate: {name: Interest rate}
  apr: {name: APR}
  total_paid: {name: Total paid, unit: ¤}
  total_cost: {name: Cost of the loan, unit: ¤}
  monthly_fee: {name: Monthly fee, unit: ¤}
  origination_fee: {name: Arrangement fee, unit: ¤}
  fee: {name: Arrangement fee, unit: ¤}
  amount: {name: Amount, unit: ¤}
  percent: {name: Per cent}
  purchase: {name: Purchase}
  renovation: {name: Renovation}
  letting: {name: Income from letting}
  fixed: {name: Fixed costs}
  variable: {name: Variable costs}
  gas: {name: Gas}
  item: {name: Item}
  status: {name: Status}
  loan_share: {name: Loan share}
  loan_rate: {name: Loan rate}
  npv: {name: Net present value, unit: ¤}
  evaluator: {name: Evaluator}
  respondent: {name: Respondent}
  first: {name: First}
  second: {name: Second}
  preferred: {name: Preferred}
  higher: {name: Higher points}
  lower: {name: Lower points}
  saaty: {name: Saaty’s grade}
  flexibility: {name: Flexibility}
  yield: {name: Yield}
  name: {name: Name}
  sex: {name: Sex}
  source: {name: Source}
findings:
  identical_rows:
    title: Some records are repeated
    message: >-
      These lines of the file are identical: {% for group in lines[:8] %}{{ group | listed(6) }}{{ '; '
      if not loop.last }}{% endfor %} {%- if lines[8:] %} and others ({{ lines | length |
      counted('group', 'groups') }} in all){% endif %}. They stay in the calculation. If they are one
      property, it weighs more than it should.
    printed: >-
      These records agree in every detail: {% for group in ids %}no. {{ group | listed(6) }}{{ '; ' if
      not loop.last }}{% endfor %} {%- if lines[8:] %} and others ({{ lines | length | counted('group',
      'groups') }} in all){% endif %}. They are kept. If they are one property, it weighs more than the
      rest.
  similar_spellings:
    title: Similar spellings of one category
    message: >-
      {{ column | named }} holds {{ words | map('quoted') | listed }}. They differ only in punctuation
      or spacing, yet count as different. If they mean the same, one category is split in two.
  total_differs:
    title: A row of totals disagrees with its table
    message: >-
      The row of totals says {{ stated | exact(2) }}, but the rows above it add up to {{ added | exact(2)
      }}. The single rows are used, so check them for a slip.
  not_data_rows:
    title: Rows that are not records
    message: >-
      Totals, notes and repeated headers ({{ count | number }} in all) were left out.
  unmatched_keys:
    title: Values that could not be looked up
    message: >-
      The lookup table has no matching row for {{ count | counted('record', 'records') }}
      ({{ keys | map('quoted') | listed(6) }}), so the added values are missing there.
  unused_exclusion:
    title: An exclusion had no effect
    message: >-
      No remaining record meets the condition for exclusion ({{ say('data.conditions') }}).
  exclusion_without_reason:
    title: An exclusion without a reason
    message: >-
      No reason is given for the excluded records ({{ say('data.conditions') }}). Every exclusion
      needs one.
    limitation: >-
      Some records ({{ say('data.conditions') }}) are excluded by judgement, with no further reason
      given.
  rooms_differ_from_area:
    title: The rooms do not add up to the area
    message: >-
      The rooms add up to {{ rooms | area }}, but the stated area is {{ area | area }}.
  unused_answer:
    title: A reply without a finding
    message: >-
      The reply {{ reason | text | quoted }} belongs to no finding of the review.
  rows_left_out:
    title: Incomplete records
    message: >-
      Missing values keep {{ count | number }} of {{ offered | number }} records out of the calculation.
      If incomplete records differ systematically from the others, the result may be biased.
  calendar_incomplete:
    title: The calendar does not cover the year
    message: >-
      The calendar has {{ days | number }} days. No income is counted for the rest of the year.
  inconsistent_judgements:
    title: Inconsistent pairwise judgements
    message: >-
      {% set name, c = worst, matrices[worst] %}{% if name
      %}The consistency ratio is above 0.1 for {{ matrices | length | counted('evaluator', 'evaluators')
      }} ({{ matrices | listed(8) }}), and highest for {{ name }} ({{ c.consistency_ratio | number(3)
      }}).{% else %}The consistency ratio{{ ' for ' ~ criterion | named if criterion }} is {{
      c.consistency_ratio | number(3) }}, which is above 0.1.{% endif %} {{ say('pairwise.worst', c=c)
      }}
  first_sheet_taken:
    title: The workbook has several sheets
    message: >-
      The data come from the sheet {{ form.sheet | quoted }}. Sheets not used: {{ form.other_sheets |
      map('quoted') | listed(5) }}.
  currency_converted:
    title: Converted from another currency
    message: >-
      Amounts in {{ code }} under {{ column | named }}, {{ count | number }} in all, are converted at {{
      rate | money(3) }} to 1 {{ code }}.
  expert_part_missing:
    title: "A part is missing: {{ say('expert.parts.' ~ key.split('.')[-1]) }}"
    message: >-
      Give {{ key }} ({{ say('expert.parts.' ~ key.split('.')[-1]) | lower }}) in case.yaml{{ ', as
      number/year' if key == 'report.number' }}{{ ', one for each question' if key.endswith('answers')
      }}{{ ', as a whole sentence' if key.endswith(('consultant', 'fee', 'clause')) }}.
  too_few_agreed_prices:
    title: Too few agreed prices for a usual price
    message: >-
      A usual price compares at least three agreed prices, and here there are {{ count }}. If no more
      can be found, the market value is given instead, with the reason.
    limitation: >-
      A usual price is found from at least three agreed prices. So many were not available (there were
      {{ count }}), so the result is less well supported.
  no_administrative_price:
    title: No administrative price
    message: >-
      The administrative price accompanies a usual price or a market value, except for a bank’s
      collateral. Give report.expert.administrative_price, or collateral: yes.
  expert_adjustment_unreasoned:
    title: An adjustment has no reason
    message: >-
      An expert report needs a reason for every adjustment, and the states alone are not one. It is
      lacking for {{ factors | named }}.
    limitation: >-
      The size of the adjustments for {{ factors | named }} rests on professional judgement, and is not
      reasoned further.
  annex_ends_pdf_a:
    title: The file is not PDF/A
    message: >-
      An appended document ({{ files | listed(5) }}) cannot be taken into PDF/A-3u as it is, so the
      whole file does not claim to be PDF/A.{{ ' An electronic expert report must be in that format.' if
      is_expert }} The format is kept if the document’s pages are appended as pictures (give the annex
      as_pictures: yes).
  stated_figure_differs:
    title: The stated figure {{ claim.name | text | quoted }} differs
    message: >-
      {% set c, unit = claim, claim.measured_in | unit_name %}{{ c.name | text | quoted }} is stated
      as {{ c.claimed | percent(c.decimals) if c.is_rate else c.claimed | number(c.decimals) |
      with_unit(unit) }}, but recomputes to {{ c.recomputed | percent(c.recomputed_decimals) if c.is_rate else
      c.recomputed | number(c.recomputed_decimals) | with_unit(unit) }}.
  rate_is_whole:
    title: A rate is given as 100%
    message: >-
      {{ key }} is a bare 1, which means 100%. If one per cent is meant, the % sign is missing and the
      result is wrong.
  sample_text_left:
    title: Sample text is left
    message: >-
      The report is no longer a draft, but its case still holds text that is marked as a sample.
  no_valuation_date:
    title: No valuation date
    message: A price holds for a given day. Give report.valuation_date in case.yaml.
  share_of_no_owner:
    title: Nobody owns the share that is valued
    message: >-
      The result is of a share of {{ valued }}, but the owners hold {{ owned | listed }}.
  burdens_differ:
    title: Burdens are deducted from only one of the prices
    message: >-
      {% if is_in_result %}Burdens are deducted from the result, but none from the administrative price.{%
      else %}Burdens are deducted from the administrative price, but none from the result.{% endif %}
  shares_differ:
    title: The prices are of different shares
    message: >-
      The result is of a share of {{ valued }}, but the administrative price is of a share of {{ priced }}.
  no_sources:
    title: No source of the data is named
    message: >-
      The list of sources should say where the data come from. Give report.sources in case.yaml.
  title_contradicts_basis:
    title: The result’s title contradicts the basis
    message: >-
      The basis is the {{ 'market value' if report.expert.basis == 'market_value' else 'usual price' }},
      but the result is titled otherwise. Correct its title, or report.expert.basis.
  unit_converted:
    title: Units converted
    message: >-
      The source gives {{ column | named }} in {{ typed | map('unit_name') | listed }}, which is
      converted to {{ target | unit_name }}.
  number_converted:
    title: Units converted
    message: >-
      These inputs are converted: {% for typed, typed_unit, value, unit in numbers %}{{ typed |
      measured(typed_unit) }} to {{ value | measured(unit) }}{{ '; ' if not loop.last }}{% endfor %}.
  unit_assumed:
    title: A number without a unit
    message: >-
      For {{ column | named }}, {{ 'some numbers lack' if numbers[1:] else 'a number lacks' }} a full
      unit. Going by the other values, {{ 'they are' if numbers[1:] else 'it is' }} taken as {% for
      value, unit in numbers[:5] %}{{ value | measured(unit) }}{{ '; ' if not loop.last }}{% endfor %}{{
      ' and so on' if numbers[5:] }}.
  converted_by_formula:
    title: A formula converts the unit
    message: >-
      {{ column | named }} enters a formula as the source gives it ({{ unit | unit_name }}), because the
      formula converts it.
  scale_in_title:
    title: The table’s title speaks of thousands or millions
    message: >-
      The table is titled {{ title | quoted }}, but no column’s header has such a unit, so its numbers
      are taken as they stand. If the title holds for a column, its header needs the unit, as in “Price
      [thousand CZK]”.
  point_may_part_thousands:
    title: A number’s point is read as a decimal point
    message: >-
      {{ typed }} is read as {{ read | exact(3) }}. If {{ meant | number(0) }} is meant, the result is
      wrong: part the thousands with a space.
  rate_lacks_percent:
    title: A rate seems to lack its per cent sign
    message: >-
      {{ key }} is given as {{ typed }}, which means {{ rate | percent(none) }}. If {{ typed }}% is
      meant, the % sign is missing and the result is wrong.
  percent_may_be_fraction:
    title: Unusually small percentages
    message: >-
      The header {{ key | quoted }} says per cent, so {{ typed }} is taken as {{ rate | percent(none)
      }}. If the column holds fractions of one, the result is wrong and the % sign does not belong in
      the header.
  number_may_be_two:
    title: A number in a text may be two numbers
    message: >-
      From the text {{ text | quoted }}, {{ taken }} is taken. Its first digits may belong to the name
      before them, as a district’s or a house’s number does. Records of this kind: {{ count | number }}.
  dates_from_numbers:
    title: Dates given as numbers
    message: >-
      {{ column | named }} holds dates as the serial numbers that spreadsheets and databases store. For
      example, {{ number }} is read as {{ day | date }}.
  row_may_be_total:
    title: A record may be a total
    message: >-
      The label {{ labels | map('quoted') | listed(5) }} sounds like a total or a mean, but the figures
      are none. Such a row therefore stays in the calculation.
  hidden_rows_read:
    title: The workbook has hidden rows
    message: >-
      Rows that are hidden or filtered out in the workbook ({{ count | number }} in all) enter the
      calculation. They are left out if the table is given hidden_rows: skip.
  column_passed_over:
    title: A column was not used
    message: >-
      The column {{ column | named }} has a usual header, but some of its values cannot be read, so it
      is disregarded.
  rows_numbered:
    title: Records are named by their position
    message: >-
      The records are named by their position in the source. To name them by the column {{ header |
      quoted }}, give that column the name id in the table’s settings.
  text_split_at_comma:
    title: A comma parts a text into two items
    message: >-
      Inside square brackets a comma parts items, so {{ text | quoted }} is two of them. If it is one,
      put quotes around it.
  text_cut_by_hash:
    title: A hash sign cuts a text short
    message: >-
      In the case, the text {{ kept | quoted }} is followed by {{ cut | quoted }}. A # starts a comment,
      which is not printed. If it belongs to the text, put the whole text in quotation marks.
  characters_not_printable:
    title: Some characters cannot be printed
    message: >-
      The report’s fonts lack these characters: {{ names | listed(6) }}. In the PDF, □ stands for them.
  shares_do_not_add_up:
    title: The owners’ shares do not make a whole
    message: The shares add up to {{ total }}. An owner is missing, or a share is wrong.
  bank_part_missing:
    title: The bank’s report is not complete
    message: >-
      Add these keys: {{ keys | listed }}. A risk that is left out is printed as not checked.
  verdict_ignores_risks:
    title: The verdict does not fit the risks
    message: >-
      The collateral is judged suitable without conditions, although these areas have a risk or were not
      checked: {{ say('bank.listed') }}.
  encumbrances_not_assessed:
    title: The encumbrances are not assessed
    message: The description lists encumbrances, but the checklist does not say why they are no risk.
  bank_values_out_of_order:
    title: The values do not fit each other
    message: >-
      {{ say('bank.names.' ~ lower) }} is above {{ say('bank.names.' ~ higher) | quoted }}.
  accessory_counted_in_full:
    title: An accessory counts in full
    message: >-
      These accessories count in full in the area: {{ rooms | map('text') | map('lower') | listed }}.
      They usually count only in part.
  currency_not_converted:
    title: An amount in another currency was not used
    message: >-
      The column {{ column | named }} has amounts in another currency ({{ count }} in all), which are read as
      empty. Give the table a rate under exchange.
  bank_unused:
    title: The bank’s values are not printed
    message: The block bank is printed only under the profile bank.
  completed_is_current:
    title: Today’s value is the completed one
    message: >-
      Today’s value and the value once the works are finished come from the same calculation. If works are under
      way, one of them is wrong.
  bank_value_rounded_far:
    title: Coarse rounding
    message: >-
      Rounding changes {{ say('bank.names.' ~ key) | quoted }} by {{ change | percent(1, true) }}.
  flood_not_assessed:
    title: The flood zone is not assessed
    message: The description names a flood zone, but the checklist does not say why it is no risk.
  zero_coordinates:
    title: Coordinates of zero
    message: >-
      Coordinates of zero stand for an unknown place, so they were not used (lines {{ lines | listed(10) }}).
  swapped_coordinates:
    title: Swapped coordinates
    message: >-
      Latitude and longitude seem to be swapped, so they were not used (lines {{ lines | listed(10) }}). Correct
      them in the table.
unit: unit
units:
  scales: {"3": thousand, "6": million, "9": billion, "-2": "%", "-3": ‰}
  of: {year: years, half-year: half-years, quarter: quarters, month: months, week: weeks, day: days, acre: acres}
  per: {year: year, half-year: half-year, quarter: quarter, month: month, week: week, day: day, acre: acre, luzko: bed, stani: space}
  # For one, for two to four, for more, and for a fraction.
  counted:
    year: year|years|years|years
    month: month|months|months|months
    week: week|weeks|weeks|weeks
    day: day|days|days|days
spelling:
  small: >-
    zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen,
    fifteen, sixteen, seventeen, eighteen, nineteen
  tens: twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety
  hundreds: >-
    one hundred, two hundred, three hundred, four hundred, five hundred, six hundred, seven hundred,
    eight hundred, nine hundred
  scales: m|thousand, m|million, m|billion
  genders:
    m: one, two
    f: one, two
    n: one, two
  currencies:
    CZK: f|Czech crown|Czech crowns
    EUR: n|euro|euros
    USD: m|US dollar|US dollars
  minus: minus
  and: and
  joint: "-"
loan:
  term: >-
    {{ months | counted('month', 'months') if years is none else say('page.years', n=years) }}
  repayment:
    annuity: in equal monthly payments
    equal_principal: in equal parts of the principal, so the payments fall
    progressive: in payments that rise by {{ terms.step | percent(none) }} each year
    degressive: in payments that fall by {{ terms.step | percent(none) }} each year
  terms: >-
    The loan of {{ amount | money }} for {{ say('loan.term', months=terms.term, years=terms.whole_years(terms.term)) }} at {{ terms.rate |
    percent(none) }} is repaid {{ say('loan.repayment.' ~ terms.repayment) }}. {% if terms.payment %}The
    payment of {{ terms.payment | exact | with_unit(currency) }} is set by the bank. {% endif %}{% if
    terms.fixation %}The rate is fixed for {{ say('loan.term', months=terms.fixed_months, years=terms.whole_years(terms.fixed_months)) }}{% if terms.new_rate
    is not none %}; after that it is taken as {{ terms.new_rate | percent(none) }}, and the payment is
    recalculated{% endif %}. {% endif %}{% if terms.fee %}A fee of {{ terms.fee | money }} is due {{ 'at
    signing' if terms.fee_due == 'signing' else 'in the first month' }}. {% endif %}{% if
    terms.monthly_fee %}The monthly fee is {{ terms.monthly_fee | exact | with_unit(currency) }}. {%
    endif %}{{ 'Fees are added to the balance. ' if terms.fees == 'added' }}{% if terms.bonus %}At the
    end of the term the bank refunds {{ terms.bonus | percent(none) }} of the original loan. {% endif
    %}{% if terms.extra %}Extra repayments ({% for e in terms.extra %}{{ e.amount | money }} in month {{
    e.due }}{{ ', ' if not loop.last }}{% endfor %}) {{ 'shorten the term' if terms.after_extra ==
    'shorter_term' else 'lower the later payments' }}.{% endif %}
pairwise:
  criterion: Criterion
  consistency: >-
    The matrix’s largest eigenvalue is {{ c.lambda_max | number(4) }}, its consistency index is CI = {{
    c.consistency_index | number(4) }}, and with a random index of RI = {{ c.random_index | number(2) }}
    its consistency ratio is CR = {{ c.consistency_ratio | number(3) }}. {{ 'The matrix is consistent
    enough (CR up to 0.1).' if c.is_consistent else 'That is above the accepted 0.1.' }} {% if
    not c.is_perfect %}{{ say('pairwise.worst') }}{% endif %}
  worst: >-
    The least consistent judgement is {{ c.worst.first | named }} against {{ c.worst.second | named }}:
    it is {{ c.worst.value | exact }}, while the resulting weights imply {{ c.worst.implied | number(2)
    }}.
index:
  title: Reports
  report: Report
  subject: Subject
  client: Client
  date: Date
  headline: Headline figure
  warnings: Warnings
  review: review
changes:
  heading: Changes since the earlier version
  intro: >-
    {% set day = earlier.get('date') %}The comparison is with the earlier version{% if
    earlier.get('number') is string %} no. {{ earlier.number }}{% endif %}{% if day is string %} of {{
    setting_value(day, say) }}{% endif %} (fingerprint {{ earlier_fingerprint[:12] }}).
  nothing: The inputs, results and findings are unchanged.
  figures: Results
  moved: >-
    {% if changes.headline %}Table {{ ref('tab:figures') }} gives the headline figures that moved.{%
    else %}The headline figures did not move{{ ', though some lesser figures and workings did' if
    changes.figures }}.{% endif %}
  figures_caption: Headline figures that moved
  figure: Figure
  before: Before
  now: Now
  change: Change
  points: "{{ x | hundredths(2, true) }} points"
  name: "{{ title }}: {{ figure }}"
  inputs: Inputs
  row: "{{ 'no. ' ~ row.id if row.id else 'line ' ~ row.line }}"
  which: >-
    {{ rows | length | number }}{% if rows %} ({% for row in rows[:10] %}{{ say('changes.row', row=row)
    }}{{ ', ' if not loop.last }}{% endfor %}{{ ', …' if rows[10:] }}){% endif %}
  rows: >-
    Records of {{ say('changes.source', file=change.file) | quoted }}: added {{ say('changes.which', rows=change.added) }}, removed
    {{ say('changes.which', rows=change.removed) }}, edited {{ change.rows_edited | number }}.{% if change.columns_added %} New columns: {{
    change.columns_added | named }}.{% endif %}{% if change.columns_removed %} Columns removed: {{
    change.columns_removed | named }}.{% endif %}
  record: Record
  column: Column
  edits_caption: 'Edited records: {{ say(''changes.source'') }}'
  key: Item
  block: "entries: {{ value | length }}"
  settings_caption: Changed inputs
  more: "Further changes that are not shown: {{ count | number }}."
  files:
    added: The file {{ file }} is new.
    removed: The file {{ file }} is no longer used.
    changed: The file {{ file }} has changed.
  findings: Findings
  gained: New
  lost: No longer raised
  keys:
    report: Report
    subject: Subject
    analyses: Analyses
    tables: Data
    expert: Parts of the expert report
    factors: Factors
    inputs: Shared inputs
    labels: Labels
    answers: Comments on findings
    stated: Stated figures
    title: Title
    subtitle: Subtitle
    language: Language
    currency: Currency
    assumptions: Assumptions
    sources: Sources
    profile: Form of the report
    draft: Draft
    photographs: Photographs
    annexes: Annexes
    basis: Basis
    administrative_price: Administrative price
    administrative_source: Source of the administrative price
    description: Description
    data: Data
    file: File
    columns: Columns
    where: Selection of records
    exclude: Exclusions
    derive: Derived variables
    prices: Prices
    reason: Reason
    note: Note
    method: Method
    scale: Scale
    per: Unit of comparison
    quantity: Quantity
    asking_factor: Asking-price factor
    commission: Commission
    adjustments: Adjustments
    combine: Way of combining
    average: Kind of average
    similar: Choice of the similar
    count: Count
    values: Values
    weights: Weights
    round_to: Rounded to
    target: Target
    predictors: Predictors
    transform: Transformation
    select: Selection of predictors
    subjects: Subject properties
    rate: Rate
    rate_reason: Reason for the rate
    monthly_rent: Monthly rent
    vacancy: Vacancy
    costs: Costs
    years: Years
    growth: Yearly growth
    buildings: Buildings
    variants: Options
    scenarios: Scenarios
    criteria: Criteria
    using: Methods
    by: Grouping
    fixation: Years at the fixed rate
    months_let: Months let
    cs: in Czech
    en: in English
  cells: Details
  added: added
  removed: removed
  rows_caption: 'Records added and removed: {{ say(''changes.source'') }}'
  source: >-
    {% set table = overviews.table_of_file(say, file) %}{{ table_title(table) if table else file }}
documents:
  only_in_pdf: Only the report’s PDF contains the attached documents.
  photographs: Photographs
  annexes: Appended documents
  text: >-
    These documents follow this page, in this order. Their pages are not counted in the numbering.
  title: Document
  pages: Pages
  untitled: Document {{ number }}
stated:
  heading: Stated figures, recomputed
  text: >-
    Table {{ ref('tab:claims') }} sets figures taken from another document beside the results of this
    calculation. {% set n = stated_misfits | length %}{% if n %}{{ n }} of the {{
    stated | length }} {{ n | plural('differs', 'differ') }}. A gap may mean a slip, but also other
    inputs or another method.{% else %}All agree within their tolerance.{% endif %}
  caption: Stated and recomputed figures
  name: Figure
  row: "{{ c.name | text }}{% if c.source %} ({{ doc.source(c.source | text) }}){% endif %}"
  claimed: Stated
  recomputed: Recomputed
  gap: Gap
  verdict: Verdict
  fits: agrees
  differs: differs
  note: >-
    The gap is the stated figure less the recomputed one. A figure agrees within 0.1% or its own
    rounding{% for c in stated_with_tolerance %}; {{ c.name | text | quoted }} within {{
    c.tolerance | percent(none) }}{% endfor %}.
workbook:
  about: >-
    The sheets marked “Live” hold formulas, with their inputs in blue. The others are the report’s
    tables.
  live: "Live: {{ title }}"
  adjusted: Adjusted price
  unit: Adjusted unit price
  weight: Weight
  mean: Mean
  median: Median
  weighted: Weighted mean
  size: "{{ r.per | label ~ ': the subject' if r.per else 'Quantity' }}"
  step: Rounded to
  rate: Discount rate
  comparable: Comparable
expert:
  kind: Expert report
  blank: to be completed
  task:
    heading: Instructions
  sources:
    heading: Sources
    list: The sources chosen
    annexed: >-
      The appended documents are sources too: {{ titles | join('; ') }}.
  facts:
    heading: Facts found
    of: "Data for the calculation: {{ title_of(analysis) }}"
  opinion:
    heading: Opinion
  reasoning:
    heading: Reasoning
  annexes:
    heading: Annexes
    none: The report has no annexes.
  question: "Question{{ ' ' ~ number if number }}:"
  administrative: >-
    {% set named = report.expert.administrative_price %}{% if named in results and
    say.about(named).entry('summary.beside', '') %}{{ say.about(named)('summary.beside') }}{% else %}{%
    set e = report.expert %}The administrative price is {{ administrative_price | money }}{% if
    e.administrative_source %} ({{ doc.source(e.administrative_source | text) }}){% elif
    e.administrative_price in results %} (see {{ ref('sec:', e.administrative_price) }}){% endif %}.{%
    endif %}
  last: Declarations and the expert’s clause
  seal: seal
  signature: the expert’s signature
  parts:
    number: Register item number
    author: Expert
    client: Client
    date: Date
    purpose: Purpose
    name: Subject
    file_number: Client’s file number
    field: Field
    branch: Branch
    specialisation: Specialisation
    copy: Copy number
    questions: The client’s question
    client_facts: Facts given by the client
    source_selection: How the sources were chosen
    unverified: Sources that could not be verified
    collection: How the data were collected and processed
    interpretation: Interpretation of the results
    why_not_usual: Why the usual price was not found
    procedure_check: Check of the procedure
    answers: The answer to the question
    conditions: Conditions under which the answer holds
    consultant: Consultant
    fee: Contractual fee
    clause: The expert’s clause
    valuation_date: Valuation date
  extent: "Pages of the report:"
  extent_annexes: >-
    {% if case.annexes %}; pages of the appended documents: {{ annex_pages |
    number(0) }}{% endif %}
trace:
  method: "Method: {{ title }}."
  rows: "Records used: {{ sample.used | number }} of {{ sample.offered | number }}{% if lines %}; file {{ file }}, lines {{ lines }}{% endif %}."
  cell: "{{ file }}{% if sheet %}, sheet {{ sheet }}{% endif %}, line {{ line }}, column {{ column }}"
  key: "{{ file }}, line {{ line }}: {{ key }}"
  panel:
    title: Where a figure comes from
    close: Close
    back: Back
    unrounded: Unrounded value
    formula: Calculation
    inputs: Inputs
    origin: Source
    typed: Typed as
    withheld: This form of the report does not show the other inputs.
    hint: Enter moves into the panel, and Esc closes it.
  notes:
    computed: Derived figure
    result: Result of the method
    input: Input
    stated: Figure of the reviewed report
    default: A default, which the case does not state.
    fixed: Fixed by the procedure; it depends on no input.
    nothing: The item does not arise here.
    not_found: The lookup did not find the record, so the case’s default holds.
    taken: Taken from the results of another analysis.
    derived: The column is computed by a formula from the same row.
  functions:
    median: median
    round_nearest: round
    round_down: round down
    round_up: round up
  procedures:
    converted: The input, converted to the unit of the calculation.
    schedule: From the repayment schedule. Each month the debt gains interest at a twelfth of the yearly rate, and the payment is taken off.
    apr: The yearly rate X at which the amount drawn equals the sum of the agreed payments, each divided by (1 + X) ^ (month / 12). It is found numerically.
    cost_rate: Found as the APR is, but from the payments after the change of rate and the extra repayments.
    irr: The rate r at which the flows, each divided by (1 + r) ^ t, sum to zero. It is found numerically.
    mirr: (Future value of the positive flows / present value of the negative flows) ^ (1 / years) − 1.
    payback: The time after which the cumulative flow stays at or above zero, interpolated within its year.
    equity: The negative first flow, without the proceeds of a sale.
    history: Drawn from the history by the procedure that the chapter describes.
    replaced: A figure of the history that the author has replaced.
    overridden: The input after the change that its variant or scenario makes.
    naegeli: The weight that Naegeli’s table gives for this difference of the values.
    similarity: The weighted agreement of its attributes with the subject’s.
    decree: A figure of the valuation decree.
    taken: The result of another calculation, rounded to two decimals.
  steps:
    item: no. NUMBER
    area: Area
    amount: Amount
    rate: Rate
    years: Years
    months: Months
    share: Share
    price: Price
    value: Value
    low: Low end
    high: High end
    occupancy: Occupancy
    days: Days
    potential: Income if always let
    revenue: Income after vacancy
    prices: Price
    growth: Yearly growth
    life: Life
    asking_factor: Asking-price factor
    new_rate: Rate after the fixation
    step: Yearly change of the payment
    payment: Payment
    fee: One-off fee
    monthly_fee: Monthly fee
    bonus: Bonus
    fixation: Fixation in years
    extra.amount: Extra repayment
    debt_service: Debt service
    debt_service_cover: Debt service cover
key_figures:
  value: result{% if item %} ({{ item }}){% endif %}
limitations:
  heading: Limitations
  lead: >-
    The conclusion holds with these limitations:
  concerns: <i>{% for name in names %}{{ title_of(name) }}{{ ', ' if not loop.last }}{% endfor %}:</i>
review:
  title: Review
  purpose: >-
    This page is for the author, and is no part of the report. A finding can be answered under answers
    in case.yaml.
  findings: Findings
  no_findings: The review found nothing.
  forms:
    box: The report shows it beside what it concerns.
    limitation: The report states it as a limitation.
    explanation: The report prints the answer alone, as your own explanation.
    hidden: The report does not show it.
  left_out: Rows left out
  nothing_left_out: No row was left out.
  file: File
  lines: Lines
  count: Count
  reason: Reason
  left_out_of: Left out of
  whole_table: the whole of {{ table_title(table) | quoted }}
  files: How each file was read
  form: >-
    {% if form.sheet %}Sheet {{ form.sheet | quoted }}. {% endif %}{% if form.encoding %}Encoding {{
    form.encoding }}. {% endif %}{% if form.separator %}Separator {{ form.separator | quoted if
    form.separator.strip() else 'tab' }}. {% endif %}{% if form.decimal %}Decimal {{ 'comma' if
    form.decimal == ',' else 'point' }}. {% endif %}The header is on line {{ form.header_line }}, with
    {{ count | counted('row', 'rows') }} under it.{% if form.other_sheets %} Sheets not used: {{
    form.other_sheets | map('quoted') | listed }}.{% endif %}
  header: Header
  label: In the report
  unit: Computed in
  first_cell: First cell
storey: NUMBER
origins:
  head: Source
  input: Input
  caption: The inputs and their sources
  estimate: the author’s estimate
  collected: collected by the {{ say('page.author') }}
  each_record: given with each record
  chapter: >-
    {{ 'section' if report.profile == 'expert' else 'chapter' }} {{ ref('sec:', other) }}
  subject: the description of the property
  table: >-
    {{ table_title(table) | quoted }}
  lone: '{{ cells[0] }}: {{ cells[1] }} (source: {{ cells[2] }}).'
inspection:
  heading: Inspection
  date: Date
  by: Inspected by
  present: Present
value_definition:
  heading: The value sought
  usual_price: >-
    The report finds the usual price under § 2(2) of Act 151/1997 Coll., on the valuation
    of property. It is the price that the same or a similar property would fetch in ordinary domestic
    trade on the valuation date. It is found by comparing agreed prices, and takes no account of
    exceptional market conditions, the parties’ personal circumstances or sentimental value.
  market_value: >-
    The report finds the market value as § 2(4) of Act 151/1997 Coll., on the valuation
    of property, defines it. It estimates the amount on which a willing buyer and a willing seller would
    agree on the valuation date, after proper marketing, if they were independent of each other and
    acted with knowledge, with care and under no pressure.
advice:
  question: >-
    The task was to estimate the value of the property{{ ' ' ~ say('page.as_at') if
    report.valuation_date }}.
  where: ({{ say('origins.chapter', other=name) }})
  assumptions: >-
    The conclusion holds under the assumptions of section {{ ref('sec:assumptions', 'brief') }}.
  change: >-
    If {{ change.condition }}{% if change.analyses %} ({{ say('advice.chapters', others=change.analyses) }}
    only){% endif %}, the result would {{ 'fall' if change.falls else 'rise' }} by about
    {{ change.amount | abs | roughly | with_unit(currency) }}.
  chapters: >-
    {% if others[1:] %}{{ 'sections' if report.profile == 'expert' else 'chapters' }} {% for other in others %}{{
    ref('sec:', other) }}{{ '' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}{% endfor %}{% else %}{{
    say('origins.chapter', other=others[0]) }}{% endif %}
  changes: >-
    The result would change, for example, {% for change in changes %}if {{ change.condition }} ({{
    'down' if change.falls else 'up' }} by about {{ change.amount | abs | roughly | with_unit(currency)
    }}){{ '' if loop.last else ' or ' if loop.revindex == 2 else ', ' }}{% endfor %}.
  conditions: What would change the result should be weighed before deciding.
working:
  heads:
    line: Step
    value: Value
    unit: Unit
    ground: Provision or source
  law:
    section: § {{ law.number }}{% if law.part %}({{ law.part }}){% endif %}
    annex: annex {{ law.number }}{% if law.part %}, table {{ law.part }}{% endif %}
    act: act, § {{ law.number }}{% if law.part %}({{ law.part }}){% endif %}
  units:
    money: >-
      {{ currency }}
    money_yearly: >-
      {{ currency }}/year
    money_monthly: >-
      {{ currency }}/month
    money_area: >-
      {{ currency }}/m²
    money_volume: >-
      {{ currency }}/m³
    money_length: >-
      {{ currency }}/m
    money_piece: >-
      {{ currency }}/piece
    area: m²
    volume: m³
    length: m
    piece: pieces
    years: >-
      {{ count | plural('year', 'years') }}
    year: year
bank:
  kind: Valuation of collateral
  lead: The property’s values {{ say('page.as_at') }}
  undetermined: not found
  names:
    current: Today’s value
    completed: Value once the works are finished
    quick_sale: Quick-sale value
    insurance: Insurance value
  meanings:
    current: >-
      {% if v %}in words: {{ v.value | in_words }}{% endif %}
    completed: >-
      {% if v %}{{ 'no works are under way or planned' if v.basis == 'same' else 'at the prices of the
      valuation date' }}{% endif %}
    quick_sale: >-
      {% if v and v.basis == 'share' %}{{ v.given.share | percent(none) }} of today’s value{% endif %}
    insurance: >-
      {% if v and v.basis in ('new_cost', 'area') %}the cost of rebuilding, without the land{% endif %}
  verdicts:
    suitable: The property is suitable as collateral.
    conditional: The property is suitable as collateral on conditions.
    unsuitable: The property is not suitable as collateral.
    missing: The property’s suitability as collateral has not been judged.
  conditions: Conditions
  conditions_where: Table {{ ref('tab:list', 'bank-risks') }} gives the conditions.
  listed: >-
    {% for group in groups %}{{ say('bank.groups.' ~ group) | lower }}{{ '; ' if not loop.last }}{%
    endfor %}
  risks:
    count: >-
      {% set found, unchecked = bank.groups('found'), bank.groups('not_checked') %}{% if found %}Risks found:
      {{ say('bank.listed', groups=found) }}. {% elif bank.groups('none') %}No risk was found in the areas that
      were checked. {% endif %}{% if unchecked %}Not checked: {{ say('bank.listed', groups=unchecked) }}.
      {% endif %}Chapter {{ ref('sec:', 'bank-risks') }} has the details.
    heading: Risks of the collateral
    text: >-
      Table {{ ref('tab:list') }} says what was found in each area. Of an area that was not checked,
      this report asserts nothing. It follows no particular bank’s form or rules.
    caption: The checklist of risks
    group: Area
    state: Risk
    comment: Comment and condition
    cell: >-
      {{ risk.comment | text }}{% if risk.condition %} <b>Condition:</b> {{ risk.condition | text }}{%
      endif %}
  states:
    none: none found
    found: <b>found</b>
    not_checked: <i>not checked</i>
  groups:
    legal: Legal state
    access: Access
    permits: Permits and agreement with the cadastre
    encumbrances: Easements and liens
    leases: Leases
    flood: Flood zone
    technical: Technical state
    marketability: Marketability
  values:
    heading: The values for the collateral
    text: >-
      Table {{ ref('tab:list') }} shows how the values of the first page were found. Amounts that their
      own chapter has not rounded are rounded to {{ bank.round_to | money }}.
    caption: How the values were found
    basis: Basis
  bases:
    analysis: See {{ say('origins.chapter', other=v.analysis) }}.
    new_cost: >-
      The buildings’ cost when new, {{ v.unrounded | money }} ({{ say('origins.chapter',
      other=v.analysis) }}).
    formula: >-
      {{ spelled_formula(v.derivation, say) }} = {{ v.unrounded | money }}.
    amount: The author’s estimate.
    share: >-
      {{ v.given.share | percent(none) }} of today’s value.
    plus: Today’s value plus {{ v.given.plus | money }}.
    same: The same as today’s value.
    area: >-
      {{ v.given.area | area }} × {{ v.given.unit_price | money }} per m².
  todays_value: >-
    As collateral, today’s value is <b>{{ v.value | money }}</b> (chapter {{ ref('sec:', 'bank-values') }}).
