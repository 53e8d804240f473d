# Words of `method: residual`. `r` is its result.
title: Reziduální metoda{{ ' ' ~ position if position }}
lines:
  sales: Výnosy z prodeje
  construction: Stavební náklady
  fees: Projekt a inženýring
  contingency: Rezerva
  finance: Financování stavby
  selling_costs: Náklady prodeje
  profit: Zisk developera
  remainder: Zbývá na pořízení pozemku
  land_finance: Financování pozemku
  purchase_costs: Náklady koupě pozemku
  value: Reziduální hodnota pozemku
  per_land_area: Hodnota na m² pozemku
  per_floor_area: Hodnota na m² podlahové plochy
  size: >-
    {{ row | label }}: množství
  unit_price: >-
    {{ row | label }}: jednotková cena
  amount: >-
    {{ row | label }}
  vat: >-
    {{ row | label }}: DPH v ceně
  line: >-
    {{ row | label }}: celkem
  fees_rate: Sazba projektu a inženýringu
  contingency_rate: Sazba rezervy
  selling_costs_rate: Sazba nákladů prodeje
  purchase_costs_rate: Sazba nákladů koupě
  profit_rate: Míra zisku
  finance_rate: Roční sazba financování
  months: Doba výstavby v měsících
  cell: Ceny {{ prices | percent(0, true) }}, náklady {{ costs | percent(0, true) }}
  preparation_months: Doba přípravy v měsících
topics:
  sales: Výnosy z prodeje
  construction: Stavební náklady
  rates: Sazby
  residual: Od výnosů k hodnotě pozemku
  grid: Citlivost
method:
  idea: >-
    Reziduální metoda zjišťuje, kolik může za pozemek zaplatit developer. Od výnosů z prodeje hotové
    stavby odečítá všechny náklady a přiměřený zisk; co zbude, je hodnota pozemku. Jde o rozdíl velkých
    čísel, a výsledek je proto na vstupy velmi citlivý.
project:
  heading: Uvažovaná výstavba
  text: >-
    Výnosy uvádí tabulka {{ ref('tab:sales') }} a stavební náklady tabulka {{ ref('tab:construction')
    }}, obojí v cenách ke dni ocenění.
table:
  size: Množství
  unit_price: Jednotková cena
  basis: Způsob určení
  line: >-
    {{ key | label }}{% if line.vat is defined and line.vat %} (z ceny se odečítá DPH {{ line.vat |
    percent(none) }}){% endif %}
bases:
  none: nepočítá se
  fees: >-
    {{ p.fees | percent(none) }} ze stavebních nákladů
  contingency: >-
    {{ p.contingency | percent(none) }} ze stavebních nákladů{{ ' a projektu' if p.fees }}
  finance: >-
    {{ p.finance.rate | percent(none) }} ročně z výše uvedených nákladů za polovinu z {{
    p.finance.months | number }} měsíců
  selling_costs: >-
    {{ p.selling_costs | percent(none) }} z výnosů
  profit: >-
    {{ p.profit.rate | percent(none) }} {{ 'z výnosů' if p.profit.of == 'sales' else 'ze všech nákladů
    včetně pozemku' }}
  land_finance: >-
    {{ p.finance.rate | percent(none) }} ročně z ceny a nákladů koupě za
    {% if p.finance.preparation_months %}{{ p.finance.preparation_months | number }} měs. přípravy a
    {% endif %}celou dobu výstavby
  purchase_costs: >-
    {{ p.purchase_costs | percent(none) }} z ceny pozemku
result:
  heading: Hodnota pozemku
  steps: >-
    Výpočet uvádí tabulka {{ ref('tab:residual') }}.{{ ' Stavební náklady nabíhají postupně, a úročí se
    proto za polovinu doby výstavby; úročení je složené.' if p.finance }}{% if p.profit.of == 'cost' %}
    Náklady se ziskem dávají dohromady výnosy, takže zisk se určí jako výnosy × <i>z</i> / (1 +
    <i>z</i>), kde <i>z</i> je míra zisku.{% endif %}
  formula: >-
    Ze zbývající částky se platí pozemek i náklady s ním spojené, a jeho cena tedy vychází:
  text: >-
    Reziduální hodnota pozemku činí <b>{{ r.value | money }}</b>.{% if r.land_area %} Na m² pozemku (celkem
    {{ r.land_area | area }}) připadá {{ r.per_land_area | money }}.{% endif %}{% if r.floor_area %} Na m²
    {{ 'podlahové' if p.floor_area else 'prodejní' }} plochy (celkem {{ r.floor_area | area }}) připadá
    {{ r.per_floor_area | money }}.{% endif %}
  figure: Co z výnosů zbývá na pozemek
chart:
  fees: Projekt a rezerva
  finance: Financování
  trading: Náklady prodeje a koupě
grid:
  heading: Citlivost
  text: >-
    Jak hodnota závisí na prodejních cenách a stavebních nákladech, ukazuje tabulka {{ ref('tab:grid')
    }}. Dolní a horní mez hodnoty odpovídají prodejním cenám o 5 % nižším a vyšším.
  costs: Změna nákladů
  caption: Hodnota pozemku podle prodejních cen a stavebních nákladů [{{ currency }}]
  note: Ve sloupcích je změna prodejních cen. Záporné číslo je ztráta při pozemku zdarma. Zaokrouhleno na tisíce.
summary:
  lead: Ocenění pozemku reziduální metodou {{ say('page.as_at') }}
  name: >-
    {{ 'Výstavba se nevyplatí; reziduální hodnota je záporná' if r.is_negative else 'Reziduální hodnota
    pozemku' }}
  figure: >-
    {{ r.value | about }}
  detail: >-
    {% if r.land_area and not r.is_negative %}{{ r.per_land_area | about }} za m² pozemku; {% endif
    %}rozpětí {{ r.low | estimate }} až {{ r.high | about }}
  line: Reziduální hodnota pozemku {{ 'je záporná a ' if r.is_negative }}činí {{ r.value | money }}.
findings:
  negative_residual:
    title: Reziduální hodnota je záporná
    message: >-
      {{ say('advice.negative') }}
  no_finance:
    title: Nepočítá se s financováním
    message: >-
      Výpočet nezahrnuje cenu peněz vázaných po dobu výstavby, a hodnotu pozemku proto nadsazuje.
steps:
  sales: Výnosy z prodeje
  construction: Stavební náklady
  fees: Projekt a inženýring
  contingency: Rezerva
  finance: Financování stavby
  selling_costs: Náklady prodeje
  profit: Zisk developera
  remainder: Zbývá na pořízení pozemku
  land_finance: Financování pozemku
  purchase_costs: Náklady koupě pozemku
  value: Reziduální hodnota pozemku
  per_land_area: Hodnota na m² pozemku
  per_floor_area: Hodnota na m² podlahové plochy
  break_even: Změna cen, při níž na pozemek nic nezbude
cover:
  kind: Ocenění pozemku
mentions:
  residual_steps: Na co se výnosy spotřebují, ukazuje obrázek {{ number }}.
advice:
  question: >-
    Úkolem bylo odhadnout hodnotu stavebního pozemku{{ ' ' ~ say('page.as_at') if report.valuation_date
    }}.
  answer: Reziduální hodnota pozemku činí po zaokrouhlení <b>{{ say('summary.figure') }}</b>.
  step: Reziduální metodou vychází asi {{ say('summary.figure') }} {{ say('advice.where') }}.
  basis: >-
    Uvažovaná výstavba by se prodala za {{ r.sales | about }}. Samotná stavba by stála {{ r.construction
    | about }} a developerovi náleží zisk {{ r.profit | about }}; po odečtení ostatních nákladů {{ 'na
    pozemek nic nezbývá' if r.is_negative else 'připadá zbytek na pozemek' }} {{ say('advice.where') }}.
  break_even: >-
    {% if r.is_negative %}Aby na pozemek něco zbylo, musely by prodejní ceny vzrůst o více než
    {{ r.break_even | percent(1) }}.{% else %}Kdyby prodejní ceny klesly o {{ r.break_even | abs | percent(1) }},
    nezbylo by na pozemek nic.{% endif %}
  negative: >-
    Uvažovaná výstavba nepokryje náklady a zisk, ani kdyby byl pozemek zdarma. Záporná částka není cenou
    pozemku; ten může mít hodnotu pro jiné využití.
  lower_prices: prodejní ceny byly o {{ by | percent(0) }} nižší
  dearer_building: stavební náklady byly o {{ by | percent(0) }} vyšší
