# Words of `method: savings`. `r` is its result.
title: Stavební spoření{{ ' ' ~ position if position }}
lines:
  deposits: Vklady
  support: Státní podpora
  interest: Úroky
  tax: Daň z úroků
  fees: Poplatky
  balance: Zůstatek
method:
  heading: Metoda
  idea: >-
    Vkládá se na začátku každého měsíce, poplatky se strhávají na začátku roku. Úrok se počítá
    měsíčně a připisuje se na konci roku. Státní podpora za daný rok se připíše na konci {{
    r.support_month }}. měsíce dalšího roku, za poslední rok při ukončení spoření. Zůstatek se
    tedy každý rok mění takto:
  formula: Zůstatek spoření
  worked: "V posledním roce vychází:"
symbols:
  balance: je zůstatek na konci roku <i>t</i>
  rest: vklady, podpora, úroky, daň a poplatky v tomto roce
result:
  heading: Průběh spoření
  target: >-
    Cílovou částku {{ r.target | money }} zajistí měsíční vklad {{ r.required_deposit | money }}.
  caption: Spoření v jednotlivých letech
  figure: Růst zůstatku
chart:
  deposits: vlastní vklady
  gains: podpora a úroky po odečtení nákladů
  target: cílová částka
summary:
  lead: Výsledek spoření
  name: Naspořeno za {{ say('page.years', n=r.years | length) }}
  figure: "{{ r.balance | money }}"
  detail: při měsíčním vkladu {{ r.monthly_deposit | money }}
  line: >-
    Při měsíčním vkladu {{ r.monthly_deposit | money }} se za {{ say('page.years', n=r.years | length)
    }} naspoří {{ r.balance | money }}.{% if r.effective_rate is not none %} Čisté zhodnocení vkladů
    včetně podpory činí {{ r.effective_rate | percent }} ročně.{% endif %}
findings:
  target_missed:
    title: Cílové částky není dosaženo
    message: >-
      Do cílové částky chybí {{ lacking | money }}. Měsíční vklad by musel činit {{ r.required_deposit |
      money }}.
  savings_lose_money:
    title: Spoření je ztrátové
    message: Poplatky a daň převyšují úroky i podporu, takže zůstatek je nižší než součet vkladů.
key_figures:
  balance: naspořená částka
cover:
  kind: Výpočet spoření
inputs:
  monthly_deposit: Měsíční vklad
  target: Cílová částka
  opening_fee: Poplatek za uzavření
  opening_fee_rate: Poplatek za uzavření z cílové částky
  interest: Úroková sazba
  interest_tax: Daň z úroků
  yearly_fee: Roční poplatek
  support: Roční státní podpora
  support_rate: Sazba státní podpory
  support_base: Nejvyšší základ podpory
  by_year: >-
    {% for year, x in figures.items() %}{{ x | percent(none) if is_rate else x | money }}{{ ' od roku '
    ~ year if year != 1 }}{{ '; ' if not loop.last }}{% endfor %}
mentions:
  balance: Jakou část zůstatku tvoří vlastní vklady, ukazuje obrázek {{ number }}.
advice:
  question: Úkolem bylo zjistit, kolik spoření přinese.
  answer: >-
    {{ say('summary.line') }}
  step: >-
    Vklady {{ r.monthly_deposit | money }} měsíčně dají za {{ say('page.years', n=r.years | length) }}
    úspory {{ r.balance | about }} {{ say('advice.where') }}.
  make_up: >-
    K vkladům {{ r.deposits | money }} přibudou úroky {{ r.interest | money }} a státní podpora {{
    r.support | money }}; poplatky činí {{ r.fees | money }} a daň {{ r.tax | money }}.
  target: >-
    {{ say('result.target') }}
  no_support: Bez státní podpory by se naspořilo nejméně o {{ r.support | money }} méně.
