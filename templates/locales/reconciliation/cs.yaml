# Words of `method: reconciliation`. `r` is its result.
title: >-
  {{ {'usual_price': 'Obvyklá cena', 'market_value': 'Tržní hodnota'}.get(report.profile == 'expert' and
  name == headline and report.expert.basis) or 'Výsledná hodnota' ~ (' ' ~ position if position else '')
  }}
name_of: >-
  {% set v = r.values[key] %}{% if v.name %}{{ v.name | text }}{% elif v.analysis and (key == v.analysis
  or '.' in key) %}{{ title_of(v.analysis) }}{{ ': ' ~ key.split('.')[-1] if '.' in key and not
  key.endswith('.value') }}{% elif key.startswith('=') %}Odvozená hodnota{% elif key[0].isdigit()
  %}Převzatá hodnota{% else %}{{ key | label }}{% endif %}
method:
  idea: "Různé metody a různé podklady dávají různé výsledky. Slučují se váženým průměrem:"
  formula: Vážený průměr hodnot
  again: >-
    Dílčí hodnoty se průměrují podle vzorce {{ ref('eq:mean', first) }}{{ ':' if is_worked else '.' }}
symbols:
  value: je <i>i</i>-tá dílčí hodnota
  weight: její váha; součet vah je 1
weights:
  given: "Váhy uvádí tabulka {{ ref('tab:values') }} (zdroj: {{ origin(say, 'weights') }})."
  equal: >-
    Všechny hodnoty mají stejnou váhu, jde tedy o prostý průměr (tabulka {{ ref('tab:values') }}).
  naegeli: >-
    Váhy jsou určeny podle Naegeliho: čím více nákladová hodnota převyšuje výnosovou, tím menší váhu
    dostává. Do rozdílu 10 % včetně je poměr vah 1 : 1, s každými dalšími započatými 10 % roste váha
    výnosové hodnoty o jednu, nejvýše na 1 : 5. Zde rozdíl činí {{ r.naegeli.difference | percent(1) }}
    výnosové hodnoty a poměr je {{ r.naegeli.cost_weight }} : {{ r.naegeli.income_weight }} (tabulka {{
    ref('tab:values') }}).
table:
  caption: Dílčí hodnoty a jejich váhy
  name: Dílčí hodnota
  weight: Váha
  contribution: Vážená hodnota
  deviation: Odchylka od průměru
  total: Vážený průměr
spread: >-
  {% if r.values | length > 1 %}Nejvyšší ze započtených hodnot převyšuje nejnižší o {{ r.spread |
  percent(1) }}.{% endif %}
rounding: >-
  {% if r.round_to %}Po zaokrouhlení{{ {'nearest': '', 'down': ' dolů', 'up': ' nahoru'}[r.rounding] }}
  na násobek {{ r.round_to | exact | with_unit(currency) }} činí výsledek{% else %}Výsledek činí{% endif
  %} <b>{{ r.value | money }}</b>.
figure: Dílčí hodnoty a jejich rozpětí
figure_note: Rozpětí se u každé metody určuje jinak, a nejsou proto vzájemně srovnatelná.
chart:
  range: rozpětí
  result: výsledná hodnota {{ r.value | number(0) }}
summary:
  lead: "{{ title_of(name) }} {{ say('page.as_at') }}"
  name: "{{ (case.subject.name or case.subject.address) | text if case.subject }}"
  figure: >-
    {{ r.value | money if r.round_to or report.profile == 'expert' else r.value | about }}
  detail: >-
    slovy: {{ (r.value if r.round_to or report.profile == 'expert' else (r.value | about).value) |
    in_words }}
  line: >-
    {{ {'given': 'Vážený průměr dílčích hodnot', 'equal': 'Průměr dílčích hodnot', 'naegeli': 'Průměr
    dílčích hodnot s vahami podle Naegeliho'}[r.weighting] if r.values | length > 1 else 'Výsledek' }}
    činí {{ 'po zaokrouhlení ' if r.round_to }}{{ r.value | money }}. {{ say('spread') }}
findings:
  values_disagree:
    title: Dílčí hodnoty se rozcházejí
    message: >-
      Dílčí hodnoty sahají od {{ r.low | number(0) }} do {{ r.high | money }}; rozdíl {{ r.spread |
      percent(1) }} je větší než {{ limit | percent(0) }}. Výsledek podstatně závisí na vahách a příčinu
      rozdílu je třeba vysvětlit.
    limitation: >-
      Dílčí hodnoty sahají od {{ r.low | number(0) }} do {{ r.high | money }}. Výsledek proto podstatně
      závisí na zvolených vahách.
  weights_without_reason:
    title: Váhy bez zdůvodnění
    message: Dílčí hodnoty mají různé váhy, ale jejich volba není zdůvodněna.
  coarse_rounding:
    title: Hrubé zaokrouhlení
    message: Zaokrouhlení mění výsledek o {{ change | percent(1, true) }}.
single: >-
  {% if v.analysis %}Odhad vychází z hodnoty {{ v.value | money }} ({{ say('origins.chapter',
  other=v.analysis) }}).{% else %}Výsledek vychází z hodnoty {{ v.value | money }} (zdroj: {{ source
  }}).{% endif %}
steps:
  unrounded: Vážený průměr hodnot
  weight: Váha
  weights: Váha
  contribution: Příspěvek k výsledku
  deviation: Odchylka od výsledku
  spread: Rozpětí hodnot
  difference: Rozdíl věcné a výnosové hodnoty
  round_to: Krok zaokrouhlení
cover:
  kind: >-
    {{ say('cover.valuation') }}
formula:
  text: >-
    {{ say('name_of') }} se počítá {% if v.rests_on %}z {{ 'výsledků' if v.rests_on | length > 1 else
    'výsledku' }} {% for other in v.rests_on %}{{ title_of(other) | quoted }} ({{ say('origins.chapter',
    other=other) }}){{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %} {%
    endif %}takto{% if v.derivation.formula.has_constants %} (zdroj ostatních čísel: {{ origin(say,
    'values.' ~ key, false) }}){% endif %}:
  above: výpočet výše
mentions:
  ranges: Dílčí hodnoty i s jejich rozpětími porovnává obrázek {{ number }}.
advice:
  answer: >-
    {{ title_of(name) }} činí {{ 'po zaokrouhlení ' if r.round_to or report.profile != 'expert' }}<b>{{
    say('summary.figure') }}</b>.
  step: >-
    {{ title_of(name) }} pak činí {{ 'asi ' if not r.round_to and report.profile != 'expert' }}{{
    say('summary.figure') }} {{ say('advice.where') }}.
  weighted: >-
    Výsledek je {{ 'průměrem' if r.weighting == 'equal' else 'váženým průměrem' }} těchto hodnot: {% for
    key, v in r.values.items() %}{{ say('name_of', key=key)[0] | lower }}{{ say('name_of', key=key)[1:]
    }} {{ v.value | about }}{% if r.weighting != 'equal' %} (váha {{ v.weight | percent(0) }}){% endif
    %}{{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %}.
  authors_reason: >-
    {{ r.reason | text }}
  derived: >-
    {% set v = r.values[key] %}Hodnota je odvozena výpočtem {{ spelled_formula(v.derivation, say) }} {{
    say('advice.where') }}.
  given: >-
    Hodnota je převzata (zdroj: {{ origin(say, 'values.' ~ key) }}).
  range: Nejvyšší z dílčích hodnot převyšuje nejnižší o {{ r.spread | percent(1) }}.
  wider_range: >-
    Každá z nich je však sama nejistá: nejnižší dolní mez činí {{ low | about }} a nejvyšší horní mez
    {{ high | about }}.
  lowest_alone: platila jen nejnižší z dílčích hodnot
