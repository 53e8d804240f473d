# Words of `method: income`. `r` is its result.
title: Výnosová metoda{{ ' ' ~ position if position }}
value: Výnosová hodnota
rate: >-
  {{ 'Diskontní míra' if r.is_discounted else 'Míra kapitalizace' }}
per:
  day: den
  week: týden
  month: měsíc
  year: rok
lines:
  potential_gross_income: Potenciální hrubý výnos
  vacancy_loss: Výpadek nájemného
  revenue: Tržby v nabídkových cenách
  asking_discount: Srážka z nabídkových cen
  other_income: Ostatní výnosy
  effective_gross_income: Efektivní hrubý výnos
  fixed: Fixní náklady
  variable: Variabilní náklady
  replacement: Obnovovací náklady
  total_costs: Provozní náklady celkem
  net_operating_income: Čistý provozní výnos
  debt_service: Splátky úvěru
  net_income: Čistý výnos po splátkách
method:
  heading: Metoda
  idea: >-
    Výnosová metoda pohlíží na nemovitost jako na investici: oceňuje ji současnou hodnotou čistých
    výnosů, které v budoucnu přinese. Od výnosu při plném pronajetí se odečte výpadek nájemného a
    provozní náklady. Zbylý čistý provozní výnos se kapitalizuje mírou, která odpovídá riziku. Způsob
    financování hodnotu neovlivňuje.
  by_years: >-
    Výnosová metoda oceňuje nemovitost současnou hodnotou čistých výnosů, které v budoucnu přinese. Zde
    se výnos každého roku převádí na současnou hodnotu zvlášť, diskontní mírou, která odpovídá riziku.
    Způsob financování hodnotu neovlivňuje.
gross:
  heading: Hrubý výnos
  calendar: >-
    Výnos každého období v tabulce {{ ref('tab:lettings') }} je součinem jeho délky {{ {'day': 've
    dnech', 'week': 'v týdnech', 'month': 'v měsících'}[s.per] }}, ceny a obsazenosti.{% if s.occupancy
    is not none %} Průměrná obsazenost vážená cenou činí {{ s.occupancy | percent(1) }}.{% endif %}
  rent_roll: Nájemné jednotlivých prostor je uvedeno v tabulce {{ ref('tab:lettings') }}.
  monthly_rent: >-
    Měsíční nájemné činí {{ s.lettings[0].price | money }}, za rok tedy {{ s.potential_gross_income |
    money }}.
  deductions: >-
    {% if s.vacancy %}Na neobsazenost a nedoplatky se {{ 'dále ' if s.occupancy != 1 }}odečítá {{
    s.vacancy | percent(none) }}. {% endif %}{% if s.asking_factor != 1 %}Protože jde o ceny nabídkové,
    násobí se tržby koeficientem {{ s.asking_factor | exact(3, 2) }}.{% endif %}
  caption: "{{ 'Výnos podle období' if s.source == 'calendar' else 'Přehled nájmů' }}"
  unit: Prostor
  days: Počet dnů
  occupancy: Obsazenost
  potential: Při plné obsazenosti
  revenue: Výnos
  capped: Vytištěno je prvních sto řádků; součet zahrnuje všechny.
statement:
  heading: Čistý provozní výnos
  text: >-
    Po odečtení nákladů zbývá ročně {{ s.net_operating_income | money }} (tabulka {{
    ref('tab:statement') }}).{% if s.cost_ratio %} Náklady tvoří {{ s.cost_ratio | percent(1) }}
    efektivního hrubého výnosu.{% endif %}{% if s.debt_service_cover is not none %} Poměr čistého
    provozního výnosu ke splátkám úvěru je {{ s.debt_service_cover | number(2) }}.{% endif %}
  caption: Roční výnosy a náklady
  basis: >-
    {% if c.share is not none %}({{ c.share | percent(none) }} efektivního hrubého výnosu){% elif c.life
    %}({{ c.cost | money }} za {{ c.life | number }} {{ c.life | plural('rok', 'roky', 'let') if c.life_is_whole else 'roku' }}{{ ', úročeno ' ~ c.interest | percent(none) if c.interest }}){% endif
    %}
  figure: Od potenciálního k čistému výnosu
capitalisation:
  heading: >-
    {{ 'Diskontování' if r.is_discounted else 'Kapitalizace' }}
  rate: >-
    {{ say('rate') }} činí {{ r.rate | percent(none) }}. {{ r.rate_reason | text }}
  perpetuity: >-
    Předpokládá se, že výnos potrvá neomezeně dlouho{% if r.growth %} a bude se ročně měnit o {{
    r.growth | percent(none, true) }}{% else %} a nebude se měnit{% endif %} (věčná renta):
  finite: >-
    Předpokládá se stálý výnos po dobu {{ r.years | counted('roku', 'let', 'let') }} a poté žádná
    zůstatková hodnota (dočasná renta):
  varying: >-
    Výnosy jednotlivých let{% if r.growth and r.statement %}, které se ročně mění o {{ r.growth |
    percent(none, true) }},{% endif %} se diskontují každý zvlášť{{ ' a přičte se současná hodnota
    nemovitosti na konci období' if r.reversion }}:
  formula: Výnosová hodnota
  caption: Diskontované výnosy
  year: Rok
  factor: Odúročitel
  present_value: Současná hodnota
  reversion: Zůstatková hodnota
  exit: >-
    Zůstatková hodnota je výnos následujícího roku{% if r.growth %} (výnos posledního roku změněný o {{
    r.growth | percent(none, true) }}){% endif %} kapitalizovaný mírou {{ r.exit_rate | percent(none)
    }}.
  result: >-
    Výnosová hodnota činí <b>{{ r.value | money }}</b>. Závisí na zvolené míře: její změna o {{
    r.rate_step | hundredths(none) }} {{ 'procentní bod' if r.steps_by_one_point else 'procentního bodu'
    }} vede k hodnotám {{ r.low | number(0) }} až {{ r.high | money }}. Hodnoty při různých
    mírách uvádí tabulka {{ ref('tab:rates') }}.
  rates: Hodnota při různých {{ 'diskontních mírách' if r.is_discounted else 'mírách kapitalizace' }}
  change: Změna
symbols:
  income: >-
    je čistý provozní výnos{{ ' prvního roku' if r.growth and r.capitalisation == 'perpetuity' }}
  incomes: je čistý provozní výnos na konci roku <i>t</i>
  rate: >-
    {{ say('rate') | lower }}
  growth: roční tempo růstu výnosu
  years: počet let
  reversion: zůstatková hodnota
chart:
  yearly: Ročně
summary:
  lead: Ocenění výnosovou metodou {{ say('page.as_at') }}
  name: Výnosová hodnota
  figure: >-
    {{ r.value | about(r.low, r.high) }}
  detail: rozpětí {{ r.low | estimate }} až {{ r.high | about }}
  line: >-
    Čistý provozní výnos {{ 'prvního roku' if r.growth or r.is_discounted else 'za rok' }} činí {{
    r.net_operating_income | money }}. Při {{ 'diskontní míře' if r.is_discounted else 'míře
    kapitalizace' }} {{ r.rate | percent(none) }} vychází výnosová hodnota {{ r.value | money }}.
findings:
  no_costs:
    title: Chybějí provozní náklady
    message: >-
      Výpočet nezahrnuje žádné náklady, ani daň, pojištění či údržbu. Výnosová hodnota je proto
      nadhodnocená.
  no_vacancy:
    title: Nepočítá se s výpadkem nájemného
    message: Výpočet předpokládá trvale plnou obsazenost a řádné placení nájemného.
  debt_not_covered:
    title: Výnos nepokryje splátky
    message: Po splátkách úvěru chybí ročně {{ r.statement.net_income | abs | money }}.
  no_income_value:
    title: Výnosová hodnota není kladná
    message: >-
      Výnosy nepřevyšují náklady. Při tomto způsobu využití nelze nemovitost výnosovou metodou ocenit.
  unusual_rate:
    title: Neobvyklá {{ say('rate') | lower }}
    message: >-
      Míra {{ r.rate | percent(none) }} leží mimo rozmezí {{ usual[0] | percent(0) }} až {{ usual[1] |
      percent(0) }}. Je vhodné ověřit, že nejde o překlep.
    limitation: >-
      Použitá míra {{ r.rate | percent(none) }} leží mimo obvyklé rozmezí {{ usual[0] | percent(0) }} až
      {{ usual[1] | percent(0) }}.
  reversion_dominates:
    title: Hodnotu určuje konec období
    message: >-
      Zůstatková hodnota tvoří {{ r.reversion_share | percent(0) }} výsledku, ačkoli je z celého výpočtu
      nejméně jistá.
  cost_looks_like_share:
    title: Nezvykle nízký náklad
    message: >-
      Jako roční částka je zadáno: {% for key, x in amounts.items() %}{{ key | named }} {{ x | exact |
      with_unit(currency) }}{{ ', ' if not loop.last }}{% endfor %}. Má-li jít o podíl z výnosu, chybí
      znak % a hodnota je nadhodnocená.
steps:
  value: Výnosová hodnota
  rate: Míra kapitalizace
  rate_step: Změna míry pro rozpětí
  exit_rate: Míra kapitalizace na konci
  monthly_rent: Měsíční nájemné
  price: Nájemné
  unit_rent: Nájemné za jednotku
  let_revenue: Výnos při dané obsazenosti
  potential_gross_income: Potenciální hrubý výnos
  vacancy: Výpadek nájemného
  vacancy_loss: Ztráta z výpadku
  asking_discount: Srážka z nabídkového nájemného
  other_income: Další výnos
  effective_gross_income: Efektivní hrubý výnos
  costs.fixed: Fixní náklady
  costs.variable: Variabilní náklady
  costs.replacement: Obnovovací náklady
  amount: Roční náklad
  cost: Cena obnovy
  interest: Úroková míra
  total_costs: Náklady celkem
  cost_ratio: Podíl nákladů
  net_operating_income: Čistý provozní výnos
  net_income: Výnos po dluhové službě
  annuity_factor: Zásobitel
  schedule.item: rok NUMBER
  incomes.item: rok NUMBER
  income: Čistý výnos
  incomes: Čistý výnos
  discount_factor: Diskontní faktor
  present_value: Současná hodnota
  reversion: Hodnota na konci
  reversion.income: Hodnota na konci
  reversion_share: Podíl hodnoty na konci
  rates: Míra kapitalizace
  by_rate.item: jiná míra č. NUMBER
  change: Změna hodnoty
cover:
  kind: >-
    {{ say('cover.valuation') }}
inputs:
  monthly_rent: Měsíční nájemné
  incomes: Čisté výnosy po letech
  see_schedule: tabulka {{ ref('tab:schedule') }}
  vacancy: Neobsazenost a nedoplatky
  asking_factor: Koeficient redukce na pramen ceny
  growth: Roční změna výnosu
  years: Doba trvání výnosu
  exit_rate: Míra kapitalizace na konci období
  season_price: Cena za {{ say('per.' ~ s.per) }}, sezóna {{ season | level('season') }}
mentions:
  statement_steps: Které položky výnos nejvíce snižují, ukazuje obrázek {{ number }}.
advice:
  answer: Výnosová hodnota činí po zaokrouhlení <b>{{ say('summary.figure') }}</b>.
  step: >-
    Čistému výnosu {{ r.net_operating_income | about }} {{ 'v prvním roce' if r.growth or
    r.is_discounted else 'ročně' }} odpovídá hodnota asi {{ say('summary.figure') }} {{
    say('advice.where') }}.
  basis: >-
    Nemovitost vynáší po odečtení nákladů {{ r.net_operating_income | money }} {{ 'v prvním roce' if
    r.growth or r.is_discounted else 'ročně' }} a {{ say('rate') | lower }} je {{ r.rate | percent(none)
    }} {{ say('advice.where') }}.
  range: >-
    Hodnota je citlivá na zvolenou míru: v rozmezí {{ r.rate_step | hundredths(none) }} p. b. kolem ní
    se pohybuje od {{ r.low | estimate }} do {{ r.high | about }}.
  higher_rate: >-
    {{ say('rate') | lower }} byla o {{ r.rate_step | hundredths(none) }} {{ 'procentní bod' if
    r.steps_by_one_point else 'procentního bodu' }} vyšší
  lower_income: výnosy byly o {{ by | percent(0) }} nižší
  higher_costs: provozní náklady byly o {{ by | percent(0) }} vyšší
