# Words of `method: rental_yield`. `r` is its result.
title: Výnosnost pronájmu{{ ' ' ~ position if position }}
names: "{{ names | map('level', r.label) | listed(10) }}"
lines:
  unit_price: Jednotková cena
  price: Cena bytu
  unit_rent: Měsíční nájemné
  potential_rent: Roční nájemné
  vacancy_loss: Neobsazenost
  property_tax: Daň z nemovitých věcí
  costs: Provozní náklady
  income_before_tax: Příjem před zdaněním
  income_tax: Daň z příjmů
  net_income: Čistý roční příjem
  gross_yield: Hrubá výnosnost
  net_yield: Čistá výnosnost
method:
  heading: Metoda
  idea: >-
    Lokality se porovnávají na stejném modelovém bytě o ploše {{ r.area | area }}, koupeném bez úvěru.
    Hrubá výnosnost je poměr celoročního nájemného k ceně bytu. Čistá výnosnost zohledňuje i
    neobsazenost, náklady a daně. Změnu ceny bytu nezahrnuje ani jedna.
  formula: Hrubá a čistá výnosnost
  inputs: >-
    Byt je pronajat v průměru {{ r.months_let | number }} z 12 měsíců. Daň z příjmů činí {{ r.income_tax
    | percent(none) }} z příjmu po odečtení skutečných nákladů a nikdy není záporná.
  tax: >-
    {% set tax = r.property_tax %}Daň z nemovitých věcí je součin plochy, koeficientu {{ tax.area_factor
    | number }}, sazby {{ tax.rate | named if tax.rate is string else tax.rate | exact |
    with_unit(currency ~ '/m²') }}{% if tax.coefficients %} a {{ 'hodnot' if tax.coefficients[1:] else
    'hodnoty' }} {% for k in tax.coefficients %}{{ k | named if k is string else k | number }}{{ '' if
    loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %}{% endif %}, zaokrouhlený nahoru.
symbols:
  rent: je měsíční nájemné za byt
  price: cena bytu
  months: počet měsíců pronájmu
  costs: roční náklady včetně daně z nemovitých věcí
  tax: daň z příjmů
result:
  heading: Výnosnost podle lokalit
  worked: "Pro lokalitu {{ r.best | level(r.label) | quoted }} vychází:"
  caption: Roční bilance modelového bytu
  note: >-
    Částky jsou v {{ currency }}. {{ 'Vytištěno je třicet lokalit s nejvyšší výnosností.' if
    r.localities | length > 30 }}
  figure: >-
    Hrubá a čistá výnosnost{{ ' čtrnácti nejvýnosnějších lokalit' if r.localities | length > 14 }}
chart:
  yield: Roční výnosnost
summary:
  lead: Nejvyšší čistá výnosnost pronájmu
  name: "{{ r.best | level(r.label) }}"
  figure: "{{ r.localities[r.best].net_yield | percent }}"
  detail: >-
    {{ r.localities[r.best].net_income | money }} ročně z bytu za {{ r.localities[r.best].price | money
    }}
  line: >-
    {% if r.localities | length > 1 %}Nejvyšší čistá výnosnost: {{ r.best | level(r.label) }} ({{
    r.localities[r.best].net_yield | percent }}), nejnižší: {{ r.worst | level(r.label) }} ({{
    r.localities[r.worst].net_yield | percent }}).{% else %}Čistá výnosnost činí {{
    r.localities[r.best].net_yield | percent }}.{% endif %}
  brief: >-
    {% if r.localities | length > 1 %}nejvyšší čistá výnosnost: {{ say('summary.name') }}, {% else
    %}čistá výnosnost {% endif %}{{ say('summary.figure') }}
findings:
  deductions_omitted:
    title: Čistá výnosnost nezahrnuje všechny srážky
    message: >-
      Tyto položky nejsou zadány, a počítají se proto jako nulové: {% for key in omitted %}{{
      say('lines.' ~ key) | lower }}{{ ', ' if not loop.last }}{% endfor %}.
  letting_loses_money:
    title: Ztrátový pronájem
    message: "Náklady převyšují nájemné v těchto lokalitách: {{ say('names') }}."
  unusual_yield:
    title: Neobvyklá výnosnost
    message: >-
      Hrubá výnosnost leží mimo rozmezí {{ usual[0] | percent(0) }} až {{ usual[1] | percent(0) }} v
      těchto lokalitách: {{ say('names') }}. Je vhodné ověřit, že nájemné je měsíční a že obě ceny jsou
      za m².
    limitation: >-
      Hrubá výnosnost leží mimo obvyklé rozmezí {{ usual[0] | percent(0) }} až {{ usual[1] | percent(0)
      }} v těchto lokalitách: {{ say('names') }}.
key_figures:
  net_yield: čistá výnosnost ({{ item }})
cover:
  kind: Investiční studie
table_names:
  data: Lokality
inputs:
  area: Plocha modelového bytu
  months_let: Počet měsíců pronájmu v roce
  see_table: tabulka {{ ref('tab:yields') }}
mentions:
  yields: Hrubou a čistou výnosnost porovnává obrázek {{ number }}.
advice:
  question: >-
    Úkolem bylo zjistit, {{ 'kde' if r.localities | length > 1 else 'kolik' }} pronájem bytu vynáší{{ '
    nejvíce' if r.localities | length > 1 }}.
  answer: >-
    {{ 'Nejvyšší čistou' if r.localities | length > 1 else 'Čistou' }} výnosnost má <b>{{
    say('summary.name') }}: {{ say('summary.figure') }}</b> ročně.
  step: >-
    Čistá výnosnost pronájmu {% if r.localities | length > 1 %}se pohybuje od {{
    r.localities[r.worst].net_yield | percent }} ({{ r.worst | level(r.label) }}) do {{
    say('summary.figure') }} ({{ say('summary.name') }}; {{ say('origins.chapter', other=name) }}){%
    else %}činí {{ say('summary.figure') }} {{ say('advice.where') }}{% endif %}.
  basis: >-
    Modelový byt tam stojí {{ best.price | about }} a pronajímá se za {{ best.monthly_rent | about }}
    měsíčně; po nákladech a daních zbývá {{ best.net_income | about }} ročně {{ say('advice.where') }}.
  rival: >-
    Na druhém místě je {{ x | level(r.label) }} ({{ second | percent }}); pořadí by se obrátilo, kdyby
    byt v první lokalitě stál o {{ dearer | percent(1) }} více.
  empty_month: >-
    Každý další měsíc bez nájemníka sníží výnosnost asi o {{ loss | hundredths(2) }} procentního bodu.
