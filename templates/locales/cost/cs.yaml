# Words of `method: cost`. `r` is its result.
title: Nákladová metoda{{ ' ' ~ position if position }}
value: Nákladová hodnota
lines:
  volume: Obestavěný prostor
  quantity: Množství
  unit_price: Jednotková cena
  coefficient: Koeficient {{ key | label }}
  base_cost: Základní cena
  new_cost: Reprodukční cena
  wear: Opotřebení
  obsolescence: Funkční a ekonomické nedostatky
  functional_obsolescence: Funkční nedostatky
  economic_obsolescence: Ekonomické nedostatky
  structure_value: Hodnota stavby
  outdoor_works: Venkovní úpravy
  land: Pozemky
method:
  heading: Metoda
  idea: >-
    Nákladová metoda zjišťuje, kolik by dnes stálo postavit stejnou stavbu, a od této částky odečítá
    znehodnocení. K hodnotě staveb se přičítají venkovní úpravy a pozemky. Metoda nevypovídá o poptávce,
    a proto se její výsledek může od tržní hodnoty značně lišit.
  structure: "Hodnota stavby se určí takto:"
  formula: Hodnota stavby
symbols:
  volume: je obestavěný prostor, případně jiná výměra
  unit_price: jednotková cena
  coefficients: koeficienty úpravy ceny
  wear: opotřebení
  obsolescence: >-
    srážky za funkční a ekonomické nedostatky; každá procentní se počítá z částky po předchozích
    srážkách
wear:
  none: S opotřebením se nepočítá.
  given: Opotřebení činí {{ w.share | percent(none) }}.
  linear: >-
    Opotřebení je určeno lineární metodou {{ cite('decree_441') }} jako podíl stáří ({{ w.age | number
    }}) a celkové životnosti ({{ w.life | number }}) v letech{{ ', nejvýše však 85 %,' if w.is_capped }}
    a činí {{ w.share | percent }}.
  analytic: >-
    Opotřebení je určeno analytickou metodou {{ cite('decree_441') }}: podíl stáří a životnosti každé
    konstrukce se váží jejím cenovým podílem. Celkem činí {{ w.share | percent }}.
  caption: "Analytické opotřebení: {{ item | label }}"
  part: Konstrukce
  share: Cenový podíl
  age: Stáří
  life: Životnost
  years: roky
  contribution: Podíl na opotřebení
buildings:
  heading: Stavby
  caption: "Výpočet hodnoty: {{ item | label }}"
  input: Údaj
outdoor:
  share: >-
    Venkovní úpravy{{ ', které nejsou oceněny jednotlivě,' if r.outdoor_works }} jsou oceněny podílem {{
    r.outdoor_share | percent(none) }} z hodnoty staveb (zdroj: {{ source }}), tedy částkou {{
    r.outdoor_by_share | money }}.
land:
  text: >-
    Pozemky o celkové výměře {{ r.land_area | area }} mají hodnotu {{ r.land_value | money }} (tabulka
    {{ ref('tab:land') }}).
  caption: Hodnota pozemků
  coefficients: Koeficienty
  plot: pozemek
  source: >-
    Zdroj jednotkových cen{{ ' a koeficientů' if r.parcels.values() | map(attribute='coefficients') |
    select | list }}: {{ source }}.
result:
  heading: Výsledek
  text: >-
    Nákladová hodnota činí <b>{{ r.value | money }}</b>{% if r.land_value and r.buildings %}; pozemky z
    ní tvoří {{ r.land_share | percent(0) }}{% endif %}.
  caption: Složky nákladové hodnoty
  figure: Od reprodukční ceny k nákladové hodnotě
summary:
  lead: Ocenění nákladovou metodou {{ say('page.as_at') }}
  name: Nákladová hodnota
  figure: >-
    {{ r.value | about }}
  detail: >-
    {{ 'stavby i pozemky' if r.buildings and r.parcels else 'pozemky' if r.parcels else 'stavby bez
    pozemků' }}
  line: Nákladová hodnota činí {{ r.value | money }}.
findings:
  no_wear:
    title: Není zadáno opotřebení
    message: Položka {{ item | named }} je oceněna jako nová.
  wear_above_limit:
    title: Opotřebení nad 85 %
    message: >-
      U položky {{ item | named }} {{ 'je zadáno' if is_given else 'vychází' }} opotřebení {{ share |
      percent(1) }}{{ '; použito je ' ~ limit | percent(0) if not is_given }}. Nad touto hranicí
      vyžaduje oceňovací vyhláška analytickou metodu.
  part_past_its_life:
    title: Konstrukce za hranicí životnosti
    message: >-
      U položky {{ item | named }} překročily tyto konstrukce svou životnost, a počítají se proto
      jako zcela opotřebené: {{ parts | map('level', 'part') | listed(10) }}.
  obsolescence_without_reason:
    title: Srážka bez zdůvodnění
    message: >-
      U položky {{ item | named }} není zdůvodněna srážka za {{ say('lines.' ~ kind) | lower }}.
    limitation: >-
      U položky {{ item | named }} vychází srážka za {{ say('lines.' ~ kind) | lower }} jen z odborného
      úsudku.
  land_not_valued:
    title: Hodnota nezahrnuje pozemek
    message: >-
      Oceněny jsou jen stavby. Výsledek proto nelze přímo porovnávat s hodnotami, které pozemek
      zahrnují.
steps:
  volume: Obestavěný prostor
  quantity: Výměra
  unit_price: Jednotková cena
  coefficients: Koeficient
  cost: Cena
  base_cost: Základní cena
  new_cost: Reprodukční cena
  wear: Opotřebení
  wear.share: Míra opotřebení
  wear_amount: Opotřebení
  age: Stáří
  remaining_life: Zbývající životnost
  contribution: Příspěvek k opotřebení
  functional_obsolescence.amount: Funkční nedostatky
  economic_obsolescence.amount: Ekonomické nedostatky
  obsolescence: Nedostatky celkem
  buildings_value: Hodnota staveb
  outdoor_share: Podíl venkovních úprav
  outdoor_by_share: Venkovní úpravy podílem
  outdoor_works_value: Hodnota venkovních úprav
  land_area: Výměra pozemků
  land_value: Hodnota pozemků
  land_share: Podíl pozemků
cover:
  kind: >-
    {{ say('cover.valuation') }}
mentions:
  value_steps: Cestu od reprodukční ceny k výsledku ukazuje obrázek {{ number }}.
advice:
  answer: Nákladová hodnota činí po zaokrouhlení <b>{{ say('summary.figure') }}</b>.
  step: Nákladovou metodou vychází asi {{ say('summary.figure') }} {{ say('advice.where') }}.
  basis: >-
    {% if r.buildings %}Stavby by dnes stály {{ r.new_cost | about }} a po odečtení opotřebení mají
    hodnotu {{ r.buildings_value | about }}. {% endif %}{% if r.outdoor_works_value %}Na venkovní úpravy
    připadá {{ r.outdoor_works_value | about }}. {% endif %}{% if r.parcels %}Pozemky mají hodnotu {{
    r.land_value | about }}.{% endif %}
  no_market: Náklady nevypovídají o poptávce, takže tržní cena může být podstatně jiná.
  more_wear: opotřebení staveb bylo o {{ by | hundredths(0) }} procentních bodů vyšší
  lower_cost: stavební náklady byly o {{ by | percent(0) }} nižší
  cheaper_land: pozemky byly o {{ by | percent(0) }} levnější
