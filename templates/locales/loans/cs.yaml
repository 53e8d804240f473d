# Words of `method: loans`. `r` is its result.
title: "{{ 'Nabídky úvěrů' if r.offers else 'Úvěr' }}{{ ' ' ~ position if position }}"
lines:
  amount: Výše úvěru
  rate: Sazba
  payment: První splátka
  highest_payment: Nejvyšší splátka
  payment_after_fixation: Splátka po skončení fixace
  balance_after_fixation: Dluh na konci fixace
  months: Počet splátek
  total_interest: Úroky celkem
  total_fees: Poplatky celkem
  bonus: Vrácený bonus
  left_at_end: Doplatek na konci
  total_paid: Celkem zaplaceno
  total_cost: Cena úvěru
  apr: RPSN
  scenario_cost_rate: Roční nákladovost při předpokládaném průběhu
  ltv: Podíl úvěru na hodnotě (LTV)
  payment_to_income: Podíl nejvyšší splátky na příjmu
  property_value: Hodnota nemovitosti
  monthly_income: Čistý měsíční příjem
method:
  heading: Metoda
  idea: >-
    Každá splátka nejprve hradí úrok ze zbývajícího dluhu při dvanáctině roční sazby; zbytek je
    úmor. Stálá splátka, která dluh právě umoří, se nazývá anuita:
  annuity: Anuita
  worked: >-
    Pro {{ 'nabídku ' ~ offer if offer else 'tento úvěr' }} vychází:
  apr: >-
    Sazba cenu úvěru nevystihuje, protože nezahrnuje poplatky. Ty zohledňuje roční procentní sazba
    nákladů{{ ' ' ~ cite('act_257') if r.is_under_act_257 }}, při níž se
    současná hodnota všech plateb rovná výši úvěru:
  apr_formula: Roční procentní sazba nákladů
symbols:
  amount: je výše úvěru
  rate: měsíční úroková sazba
  months: počet měsíců
  payments: je součet splátek a poplatků v měsíci <i>m</i>
  apr: RPSN
offers:
  heading: Přepočet nabídek
  text: >-
    Každá nabídka je přepočtena ze své sazby a poplatků (tabulka {{ ref('tab:offers') }}). {{
    say('summary.line') }}
  caption: Nabídky seřazené podle RPSN
  offer: Nabídka
  term: Splatnost
  scenario: Nákladovost průběhu
  years: roky
  figure: Úroky a poplatky za celou dobu splácení
audit:
  text: >-
    Tabulka {{ ref('tab:stated') }} porovnává údaje uvedené v nabídkách s přepočtem. Rozdíl může
    znamenat chybu, ale také náklad, který nabídka jinde neuvádí, například pojištění.
  caption: Odchylky uvedených údajů od přepočtu
  payment: Uvedená splátka
  apr: Uvedená RPSN
  total_paid: Uvedeno celkem
  difference: Rozdíl
  points: p. b.
  note: >-
    Tučně jsou rozdíly, které nevysvětluje zaokrouhlení. Splátka a RPSN se porovnávají s tabulkou {{
    ref('tab:offers') }}. Celková částka se porovnává se součtem splátek, jak je uvádí nabídka, aby se
    jedna chyba nepočítala dvakrát; za souhlasnou se považuje, ať poplatky zahrnuje, nebo ne.
  expected_total: Podle uvedené splátky
loan:
  heading: Splácení{{ ' úvěru ' ~ offer if offer }}
  caption: Hlavní údaje úvěru
  statutory: >-
    RPSN se podle § 134 zákona č. 257/2016 Sb. počítá ze sjednaného splácení a z nezměněné sazby.
    Úroky, zaplacená částka a nákladovost odpovídají předpokládanému průběhu, tedy i změně sazby a
    mimořádným splátkám.
schedule:
  yearly: Roční splátkový kalendář
  monthly: Měsíční splátkový kalendář
  appendix: Splátkový kalendář – {{ title_of(name) }}
  month: Měsíc
  payment: Splátky
  interest: Úrok
  repayment: Úmor
  extra: Mimořádné splátky
  fees: Poplatky
  balance: Zbývající dluh
  figure: Úrok a úmor v jednotlivých letech
  added: Poplatky se připisují k dluhu; ten se tedy snižuje o úmor a zvyšuje o poplatky.
chart:
  fees: poplatky
summary:
  lead: >-
    {{ 'Nejlevnější nabídka podle RPSN' if r.best else 'Cena úvěru' }}
  name: >-
    {{ r.best ~ ': ú' if r.best else 'Ú' }}věr {{ r.amount | money }} na {{ say('loan.term',
    months=r.terms.term, years=r.terms.whole_years(r.terms.term)) }} se sazbou {{ r.rate | percent(none)
    }}
  figure: RPSN {{ r.apr | percent }}
  detail: první splátka {{ r.payment | money }}, celkem zaplaceno {{ r.total_paid | money }}
  line: >-
    {% if r.best %}Po přepočtu má nejnižší RPSN {{ r.best }} ({{ r.apr | percent }}{% if 'apr' in
    r.stated and not r.stated.apr.fits %}; nabídka sama uvádí {{ r.stated.apr.stated | percent }}{%
    endif %}).{% else %}RPSN činí {{ r.apr | percent }}.{% endif %} První splátka činí {{ r.payment |
    money }}{% if 'payment' in r.stated and not r.stated.payment.fits %} (v nabídce {{
    r.stated.payment.stated | money }}){% endif %} a úvěr se přeplatí o {{ r.total_cost | money }}.
  brief: >-
    {% if r.best %}nejnižší přepočtená RPSN: {{ r.best }}, {% else %}RPSN {% endif %}{{ r.apr | percent
    }}
findings:
  stated_payment_differs:
    title: Uvedená splátka neodpovídá sazbě
    message: >-
      Uvedená splátka se od vypočtené liší u {{ 'nabídek' if misfits | length > 1 else 'nabídky' }} {%
      for name, s in misfits.items() %}{{ name }} ({{ s.difference | money(0, true) }}){{ ', ' if not
      loop.last }}{% endfor %}.
  stated_apr_differs:
    title: Uvedená RPSN neodpovídá podmínkám
    message: >-
      Uvedená RPSN se od vypočtené liší (v procentních bodech): {% for name, s in misfits.items() %}{{
      name }} ({{ s.difference | hundredths(2, true) }}){{ ', ' if not loop.last }}{% endfor %}.
  stated_total_paid_differs:
    title: Uvedená celková částka neodpovídá splátkám
    message: >-
      Uvedená celková částka se od součtu splátek liší u {{ 'nabídek' if misfits | length > 1 else
      'nabídky' }} {% for name, s in misfits.items() %}{{ name }} ({{ s.difference | money(0, true)
      }}){{ ', ' if not loop.last }}{% endfor %}.
  balance_left:
    title: Splátky dluh neumoří
    message: >-
      Při splátce stanovené bankou zbývá na konci doplatit {% for name, amount in left.items() %}{{
      amount | money }}{{ ' (' ~ name ~ ')' if name }}{{ ', ' if not loop.last }}{% endfor %}. Doplatek
      je zahrnut v RPSN i v celkové částce.
  high_ltv:
    title: Vysoký podíl úvěru na hodnotě
    message: >-
      Úvěr dosahuje {{ ltv | percent(1) }} hodnoty nemovitosti. Nad {{ limit | percent(0) }} bývá úvěr
      dražší a hůře dostupný.
  high_payment_to_income:
    title: Vysoká splátka vzhledem k příjmu
    message: >-
      Splátka dosahuje {{ share | percent(1) }} čistého příjmu, tedy více než {{ limit | percent(0) }}.
      Rezerva pro růst sazeb nebo výpadek příjmu je malá.
  rate_assumed_after_fixation:
    title: Sazba po skončení fixace není známa
    message: >-
      Výpočet předpokládá, že sazba zůstane stejná i po skončení fixace. Skutečné splátky a celková cena
      mohou být jiné.
  stated_total_omits_fees:
    title: Uvedená celková částka nezahrnuje poplatky
    message: >-
      V uvedené celkové částce chybějí poplatky: {% for name, fees in omitted.items() %}{{ name }} ({{
      fees | money }}){{ ', ' if not loop.last }}{% endfor %}. Taková nabídka vypadá levnější, než je.
steps:
  amount: Výše úvěru
  rate: Úroková sazba
  annuity: Anuitní splátka
  highest_payment: Nejvyšší splátka
  payment_after_fixation: Splátka po fixaci
  balance_after_fixation: Dluh na konci fixace
  total_interest: Úroky celkem
  total_fees: Poplatky celkem
  left_at_end: Doplatek na konci
  total_paid: Celkem zaplaceno
  total_cost: Celkové náklady
  apr: RPSN
  scenario_cost_rate: Roční nákladovost scénáře
  ltv: Poměr úvěru k hodnotě
  payment_to_income: Podíl splátky na příjmu
  property_value: Hodnota zástavy
  monthly_income: Měsíční příjem
  stated.payment: Splátka
  stated.apr: RPSN
  stated.total_paid: Celkem zaplaceno
  stated: Údaj nabídky
  expected: Údaj podle podmínek
  difference: Rozdíl
  omitted_fees: Nezapočtené poplatky
  yearly.item: rok NUMBER
  monthly.item: měsíc NUMBER
  interest: Úrok
  repayment: Úmor
  extra: Mimořádná splátka
  fees: Poplatky
  balance: Zůstatek dluhu
key_figures:
  apr: RPSN
  payment: splátka
cover:
  kind: Posouzení úvěru
table_names:
  data: Nabídky úvěrů
inputs:
  rate: Úroková sazba
  fixation: Fixace
  new_rate: Sazba po fixaci
  payment: Splátka stanovená bankou
  fee: Jednorázový poplatek
  monthly_fee: Měsíční poplatek
mentions:
  costs: Kolik se u každé nabídky přeplatí, ukazuje obrázek {{ number }}.
  payments: Jak se poměr úroku a úmoru během splácení mění, ukazuje obrázek {{ number }}.
advice:
  question: >-
    Úkolem bylo {{ 'zjistit, která z nabídek úvěru je nejlevnější' if r.best else 'zjistit, kolik úvěr
    stojí' }}.
  answer: >-
    {% if r.best %}<b>Nejlevnější je nabídka {{ r.best }}</b> se sazbou {{ r.rate | percent(none) }} a
    RPSN {{ r.apr | percent }}.{% else %}Včetně poplatků stojí <b>{{ r.apr | percent }} ročně</b>
    (RPSN).{% endif %}
  step: >-
    {% if r.best %}Po přepočtu ze sazeb a poplatků má nejnižší RPSN nabídka {{ r.best }}, a to {{ r.apr
    | percent }}{% else %}Úvěr {{ r.amount | money }} se splácí částkou {{ r.payment | money }} měsíčně
    a jeho RPSN je {{ r.apr | percent }}{% endif %} {{ say('advice.where') }}.
  cost: >-
    První splátka činí {{ r.payment | money }}; na úrocích se zaplatí {{ r.total_interest | money }}{%
    if r.total_fees %} a na poplatcích {{ r.total_fees | money }}{% else %} a poplatky nejsou žádné{%
    endif %} {{ say('advice.where') }}.
  rival: >-
    Druhá je nabídka {{ offer }} s RPSN {{ rival.apr | percent }}, u níž se celkem zaplatí {{
    rival.total_paid | money }}{% if better %}; lepší má {{ say.each('advice.better.*', better) | listed
    }}{% endif %}.
  better:
    rate: sazbu ({{ rival.rate | percent(none) }})
    payment: splátku ({{ rival.payment | money }})
    total_fees: poplatky ({{ rival.total_fees | money }})
    total_paid: celkovou částku
  own_figures: >-
    Údaje, které nabídka sama uvádí, se od přepočtu liší. Může obsahovat další náklady, a před podpisem
    je proto třeba nechat si rozdíl vysvětlit.
  higher_rate: >-
    Kdyby sazba po skončení fixace byla o {{ by | hundredths(0) }} procentní body vyšší, splátka by
    vzrostla asi o {{ rise | roughly | with_unit(currency) }} měsíčně.
