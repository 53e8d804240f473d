# Words of `method: easement`. `r` is its result.
title: The easement{{ ' ' ~ position if position }}
topics:
  right: The price of the holder’s right
  burden: The burden on the property
method:
  law: >-
    The easement is priced by § 16b of Act No. 151/1997 and § 39a to 39c of Decree No. 441/2013{% if
    r.amendment %}, as amended by Decree No. {{ r.amendment }}{% endif %}.
  bases:
    benefit: Its price rests on the yearly benefit that it brings to the holder.
    decided: Where a competent authority has decided the price, that price is used.
    compensation: >-
      For a perpetual real burden or a redeemable servitude, the compensation in the contract is used.
    road_line: >-
      A permanent underground line in road land is priced by the metre, and is not capitalised.
    benefit_unknown: The yearly benefit cannot be found, so the decree’s fixed amount is used.
  durations:
    life: The right lasts for the holder’s life.
    term: The right is for a fixed term.
    indefinite: The right is indefinite.
  capitalised: >-
    The yearly benefit is turned into a price as follows:
  formula: The price of an easement
  benefit: is the yearly benefit
  rate: the capitalisation rate
  years: the years that are left
burden:
  text: >-
    What comes off the property is the burden, that is the owner’s loss. It need not equal the holder’s
    benefit, and is capitalised at the rate of the burdened property (§ 39c of the decree).
  same: >-
    The owner’s loss equals the holder’s benefit, so the burden on the property (§ 39c of the decree) is
    <b>{{ r.burden | money(2) }}</b> too.
lines:
  yearly_benefit: Yearly benefit
  yearly_rent: Usual yearly rent
  monthly_rent: Usual monthly rent
  area: Burdened area
  unit_price: Adjusted base price of the burdened property
  simulated_rent: Simulated rent
  fruits: A year’s fruits, net of their costs
  costs: Upkeep and repairs paid by the holder
  use: Share of use k<sub>o</sub>
  utility: >-
    Share of use k<sub>o</sub> ({{ of.position | lower }}; {{ of.infrastructure }}; {{ of.land_kind |
    lower }})
  benefit: Yearly benefit r<sub>u</sub>
  yearly_loss: The owner’s yearly loss
  until: Year in which the right ends
  years: Years that are left, n
  lifetime: Years that are left, n, at the age of {{ age }}
  rate: Capitalisation rate p
  listed_rate: Capitalisation rate p ({{ of.name }})
  utility_rate: Capitalisation rate p for utilities
  price: Price of the easement
  rounded: Price, rounded to tens
  burden: Price of the burden
  decided: Price as decided
  compensation: Compensation under the contract
  base_price: Base price of building land, ZC
  line_kind: Coefficient of the kind of line, D<sub>k</sub>
  metre_price: Benefit of one metre, within the decree’s limits
  length: Length of the line
  placement: >-
    Coefficient of placement k<sub>u</sub> ({{ of.placement | lower }}, width {{ width | exact }} m)
  adjusted_placement: Coefficient adjusted for the kind and position of the road
remarks:
  decided: >-
    {% if document.source %}The decision: {{ doc.source(document.source | text) }}.{% endif %}
  compensation: >-
    {% if document.source %}The contract: {{ doc.source(document.source | text) }}.{% endif %}
  authors: >-
    {{ texts | select | map('text') | join(' ') }}
summary:
  lead: Valuation of the easement {{ say('page.as_at') }}
  name: Price of the easement
  figure: >-
    {{ r.rounded | money }}
  detail: >-
    in words: {{ r.rounded | in_words }}
  line: >-
    The price of the easement is {{ r.rounded | money }}, rounded. {{ say('advice.burden') if
    r.burden_differs }}
findings:
  easement_without_reason:
    title: A figure of an easement has no reason
    message: >-
      {{ say('easement.unreasoned.' ~ key) }} Add the key {{ 'source' if key in ('decided',
      'compensation') else 'reason' }}.
    printed: >-
      {{ say('easement.unreasoned.' ~ key) }}
unreasoned:
  rate: The capitalisation rate departs from annex 22 of the decree, and no reason is given.
  years: The years of the right depart from annex 22a of the decree, and no reason is given.
  adjustment: No reason is given for adjusting the coefficient of placement.
  decided: The decision that gives the price is not named.
  compensation: The contract that gives the compensation is not named.
steps:
  burden: Price of the burden
  rounded: Rounded price
  yearly_benefit: Yearly benefit
cover:
  kind: Valuation of an easement
advice:
  question: The task was to price an easement{{ ' ' ~ say('page.as_at') if report.valuation_date }}.
  answer: Its price is <b>{{ r.rounded | money }}</b>, rounded.
  step: The easement is priced at {{ r.rounded | money }} {{ say('advice.where') }}.
  bases:
    benefit: >-
      A yearly benefit of {{ r.yearly_benefit | money }} is capitalised at {{ r.rate | percent(none) }}
      {% if r.years %}for {{ r.years | number }} {{ r.years | plural('year', 'years') }}{% else %}with
      no end{% endif %} {{ say('advice.where') }}.
    decided: >-
      {{ say('method.bases.decided') }}
    compensation: >-
      {{ say('method.bases.compensation') }}
    road_line: >-
      {{ say('method.bases.road_line') }}
    benefit_unknown: >-
      {{ say('method.bases.benefit_unknown') }}
  burden: The burden on the property is {{ r.burden | money }}.
  by_decree: >-
    {{ 'The years and the rate are' if r.duration == 'life' else 'The rate is' }} within the valuation
    decree, so the result hangs mainly on the yearly benefit.
  by_author: >-
    The years or the rate depart from the valuation decree, so this is not an administrative price.
  higher_benefit: the easement’s yearly benefit were {{ by | percent(0) }} higher
  higher_rate: the easement’s capitalisation rate were a percentage point higher
  longer_life: the easement lasted {{ say('page.years', n=by) }} longer
