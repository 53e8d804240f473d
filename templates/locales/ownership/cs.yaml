# Words of `method: ownership`. `r` is its result.
title: >-
  {{ 'Hodnota spoluvlastnického podílu' if r.is_share else 'Hodnota po odečtení závad' }}{{ ' ' ~
  position if position }}
topics:
  share: Od hodnoty celku k {{ 'hodnotě podílu' if r.is_share else 'výsledku' }}
text: >-
  Výpočet v tabulce {{ ref('tab:share') }} vychází z hodnoty celé nemovitosti{{ ' bez závad' if
  r.burdens }}. {{ 'Od ní se odečítají závady, které přejdou na nabyvatele.' if r.burdens }} {% if
  r.is_share %}{{ 'Ze zbytku se' if r.burdens else 'Z ní se' }} počítá spoluvlastnický podíl {{ r.share
  }}{% if r.discount %}, který se snižuje o {{ r.discount | percent(none) }}{% endif %}.{% elif
  r.discount %}Výsledek se snižuje o {{ r.discount | percent(none) }}.{% endif %}
worked: >-
  Celý výpočet před zaokrouhlením:
lines:
  whole: Hodnota celé nemovitosti
  burden: >-
    {{ called | text or (title_of(other) if other else 'Závada') }}
  net: Hodnota po odečtení závad
  share: Poměrná část připadající na podíl {{ share }}
  rate: Sazba srážky
  discount: Srážka {{ rate | percent(none) }}
  discounted: Hodnota po srážce
  rounded: Po zaokrouhlení na {{ r.round_to | money }}
summary:
  lead: >-
    {{ title_of(name) }} {{ say('page.as_at') }}
  name: >-
    {% set property = (case.subject.name or case.subject.address) | text if case.subject else '' %}{% if
    r.is_share %}Spoluvlastnický podíl {{ r.share }}{{ ' na nemovitosti ' ~ property | quoted if
    property }}{% else %}{{ property or 'Celá nemovitost' }}{% endif %}
  figure: >-
    {{ r.value | money if r.round_to or report.profile == 'expert' else r.value | about }}
  detail: >-
    {{ 'po odečtení závad; ' if r.burdens }}slovy: {{ (r.value if r.round_to or report.profile ==
    'expert' else (r.value | about).value) | in_words }}
  line: >-
    Hodnota {{ 'podílu ' ~ r.share if r.is_share else 'nemovitosti' }} činí {{ 'po zaokrouhlení ' if
    r.round_to }}<b>{{ r.value | money }}</b>.
findings:
  discount_without_reason:
    title: Srážka z podílu není zdůvodněna
    message: >-
      Srážka {{ r.discount | percent(none) }} nemá zdůvodnění. Žádný předpis ji neurčuje, a musí proto
      vycházet z trhu.
    limitation: Srážka {{ r.discount | percent(none) }} vychází jen z odborného úsudku.
  whole_is_not_whole:
    title: Výchozí hodnota není hodnotou celku
    message: >-
      Výchozí hodnota už je snížena o závady nebo platí jen pro podíl. Totéž se tak může odečítat
      dvakrát.
steps:
  whole: Hodnota celé nemovitosti
  burdens: Závady celkem
  net: Hodnota po odečtení závad
  unrounded: Hodnota před zaokrouhlením
  discount: Srážka
cover:
  kind: >-
    {{ say('cover.valuation') }}
advice:
  question: >-
    Úkolem bylo {{ 'určit obvyklou cenu' if report.statutory_value == 'usual_price' else 'odhadnout
    hodnotu' }} {{ 'spoluvlastnického podílu ' ~ r.share if r.is_share else 'nemovitosti' }}{{ ' ' ~
    say('page.as_at') if report.valuation_date }}.
  answer: >-
    {{ title_of(name) }} činí {{ 'po zaokrouhlení ' if r.round_to or report.profile != 'expert' }}<b>{{
    say('summary.figure') }}</b>.
  step: >-
    {{ title_of(name) }} činí {{ say('summary.figure') }} {{ say('advice.where') }}.
  steps: >-
    Celá nemovitost má {{ 'bez závad ' if r.burdens }}hodnotu asi {{ r.whole | about }}{% if r.burdens
    %} a závady ji snižují o {{ r.burdens | about }}{% endif %}.{% if r.is_share %} Na podíl {{ r.share
    }} tak poměrně připadá {{ r.before_discount | about }} {{ say('advice.where') }}.{% endif %}{% if
    r.discount %} Tato částka je snížena o {{ r.discount | percent(none) }}.{% endif %}
  discounted: Srážka z podílu je odborným odhadem.
  plain: Podíl je oceněn bez srážky; samostatně se může prodat levněji.
  more_discount: srážka z podílu činila {{ rate | percent(none) }}
  range: >-
    Při dolní a horní mezi hodnoty celku by výsledek činil {{ r.low | estimate }} až {{ r.high | about }}.
