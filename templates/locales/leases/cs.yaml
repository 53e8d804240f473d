# Words of `method: leases`. `r` is its result.
title: Diskontované peněžní toky z nájmů{{ ' ' ~ position if position }}
value: Hodnota podle peněžních toků
lines:
  rents: Nájemné
  vacancy_losses: Výpadky
  recharges: Úhrady nájemců
  costs: Provozní náklady
  net_incomes: Čistý provozní výnos
  letting_fees: Provize
  capital_costs: Investice
  flows: Peněžní tok
  discounted: Současná hodnota
  let_shares: Pronajatá část domu
  years: Délka projekce
  discount_rate: Diskontní sazba
  exit_rate: Výstupní míra kapitalizace
  market_growth: Roční růst tržního nájemného
  cost_growth: Roční růst nákladů
  renewal: Pravděpodobnost prodloužení nájmu
  vacancy: Rezerva na neobsazenost a nedoplatky
  sale_costs: Náklady prodeje na konci projekce
  void_months: Doba do nového pronájmu v měsících
  rent_free_months: Nájemní prázdniny nového nájemce v měsících
  letting_fee_months: Provize za nový pronájem v měsíčních nájmech
  exit_value: Koncová hodnota
method:
  idea: >-
    Nájemné se promítá do budoucna smlouvu po smlouvě a měsíc po měsíci. Hodnotou domu je současná
    hodnota čistých peněžních toků za dobu projekce a ceny, za kterou jej lze na jejím konci prodat.
roll:
  heading: Nájemní smlouvy
  text: >-
    Přehled nájmů uvádí tabulka {{ ref('tab:roll') }}. Smluvní nájemné ke dni ocenění činí {{
    r.passing_rent | money }} ročně{% if r.reversion is not none %} a je o {{ r.reversion | abs |
    percent(1) }} {{ 'vyšší' if r.is_over_rented else 'nižší' }} než tržní nájemné týchž jednotek ({{
    r.market_rent_of_let | money }}){% endif %}. {% if r.vacant_share %}Nepronajato je {{ r.vacant_share
    | percent(1) }} {{ 'plochy' if r.area else 'domu' }}; celý dům by za tržní nájemné vynášel {{
    r.market_rent | money }} ročně.{% endif %}
  caption: Přehled nájmů ke dni ocenění
  appendix: Všechny nájmy – {{ title_of(name) }}
  id: Jednotka
  who: Využití{{ ', nájemce' if names }}
  monthly: >-
    {{ currency }}/měs.
  rent: Smluvní nájemné
  market: Tržní nájemné
  gap: Proti trhu
  indexation: Indexace
  end: Nájem do
  vacant: volná
  indefinite: na neurčito
  ended: již skončil
  later: začíná {{ lease.start | date }}
  note: >-
    {% if is_part %}Uvedeno je {{ shown }} největších z {{ r.leases | length | number }} nájmů; součet
    platí pro všechny. {% endif %}Součet smluvního nájemného zahrnuje jen nájmy, které ke dni ocenění
    trvají.{{ ' Jména nájemců se neuvádějí.' if r.plan.withhold_tenants }}
terms:
  text: U některých jednotek platí vlastní podmínky podle tabulky {{ ref('tab:terms') }}.
  caption: Vlastní podmínky jednotek
  months: měsíce
  start: Začátek nájmu
  rent_free: Nájemní prázdniny
  void: Doba do nového pronájmu
  renewal: Pravděpodobnost prodloužení
expiries:
  text: >-
    {% if r.unexpired_term is not none %}Smlouvy na dobu určitou potrvají v průměru váženém nájemným
    ještě {{ r.unexpired_term | number(1) }} roku (WAULT). {% endif %}{% if r.indefinite_share %}Na
    smlouvy na dobu neurčitou připadá {{ r.indefinite_share | percent(0) }} nájemného; počítá se s tím,
    že potrvají beze změny podmínek.{% endif %}
  caption: Smluvní nájemné podle roku, v němž nájem končí
  rent: Roční nájemné
  later: později
  indefinite: neurčito
assumptions:
  heading: Předpoklady
  text: >-
    Nájemné se počítá za každý měsíc, v jehož první den nájem trvá. Indexace i růst tržního nájemného se uplatní vždy
    k 1. lednu. Po skončení nájmu je jednotka po stanovenou dobu prázdná a pak trvale vynáší tržní
    nájemné; provize se platí v prvním měsíci nového nájmu. Prodlouží-li nájemce smlouvu, platí tržní
    nájemné hned a bez provize; obě možnosti se váží svou pravděpodobností. Všechny předpoklady uvádí
    tabulka {{ ref('tab:inputs') }}.
  capital: Investice v roce {{ year }}{{ ' projekce' if year | string | length < 4 }}
costs:
  line: >-
    {{ key | label }} {{ 'v prvním roce' if cost.share is none else 'z vybraného nájemného' }}{% if
    cost.recharged %}; nájemci hradí {{ cost.recharged | percent(none) }}{% endif %}
  recharged: Hradí nájemci
  recharges: >-
    Nájemci hradí svůj díl nákladů jen za pronajatou část domu{{ ' (podle plochy)' if r.area else '
    (podle tržního nájemného)' }}{{ ' a po odečtení rezervy na výpadky' if p.vacancy }}.
flows:
  heading: Peněžní toky
  text: >-
    Toky jednotlivých let uvádí tabulka {{ ref('tab:flows') }}. {{ 'Rokem je dvanáct měsíců od měsíce
    ocenění. ' if r.first_month != 1 }}Každý tok připadá na konec svého roku a náklady rostou od druhého
    roku.
  caption: Peněžní toky [{{ currency }}]
  note: Poslední řádek slouží jen k určení koncové hodnoty.
result:
  heading: Výsledek
  exit: >-
    Koncová hodnota je čistý provozní výnos roku {{ r.years[-1] }}, kapitalizovaný výstupní mírou{{ ' a
    snížený o náklady prodeje' if p.sale_costs }}:
  sum: >-
    K součtu současných hodnot toků se přičte její současná hodnota:
  text: >-
    Hodnota činí <b>{{ r.value | money }}</b>{% if r.initial_yield is not none %} a {{ r.exit_share |
    percent(0) }} z ní tvoří koncová hodnota{% endif %}.
  yields: >-
    Dnešní smluvní nájemné dává po odečtení {{ 'rezervy a ' if p.vacancy }}nákladů {{ r.initial_income |
    money }} ročně, tedy počáteční výnosnost {{ r.initial_yield | percent }}. Plně pronajatý dům by při
    tržním nájemném dával {{ r.reversionary_income | money }}, tedy výnosnost {{ r.reversionary_yield |
    percent }}.
grid:
  text: >-
    Jak hodnota závisí na obou sazbách, ukazuje tabulka {{ ref('tab:grid') }}. Změna obou o půl procentního bodu
    dává dolní mez {{ r.low | money }} a horní mez {{ r.high | money }}.
  caption: Hodnota podle diskontní sazby a výstupní míry [{{ currency }}]
  note: Ve sloupcích je výstupní míra kapitalizace. Zaokrouhleno na tisíce.
sheet:
  rent: Měsíční nájemné
  indexation: Indexace
  market: Tržní nájemné po skončení
  paid_from: První placený měsíc (od 0)
  paid_until: První měsíc po skončení
  first_rise: Roky bez indexace před začátkem
  void: Měsíce do nového pronájmu
  renewal: Pravděpodobnost prodloužení
  rents: Nájemné podle jednotek
  fees: Provize podle jednotek
summary:
  lead: Ocenění podle nájemních smluv {{ say('page.as_at') }}
  name: >-
    {{ say('value') }}
  figure: >-
    {{ r.value | about }}
  detail: rozpětí {{ r.low | estimate }} až {{ r.high | about }}
  line: Hodnota podle peněžních toků činí {{ r.value | money }}.
findings:
  lease_ended:
    title: Nájem už skončil
    message: >-
      U {{ 'jednotek' if leases[1:] else 'jednotky' }} {{ leases | listed(10) }} skončil nájem před
      datem ocenění. Počítá se s novým pronájmem za tržní nájemné; užívá-li nájemce jednotku dál, bude
      výnos jiný.
  over_rented:
    title: Nájemné převyšuje tržní
    message: >-
      U {{ 'jednotek' if leases[1:] else 'jednotky' }} {{ leases | listed(10) }} převyšuje smluvní
      nájemné tržní o více než {{ limit | percent(0) }}, celkem o {{ excess | money }} ročně. Tento
      příjem potrvá jen tak dlouho, dokud bude nájemce smlouvu plnit.
  dominant_tenant:
    title: Příjem závisí na jednom nájemci
    message: >-
      Jeden nájemce ({{ 'jednotky' if leases[1:] else 'jednotka' }} {{ leases | listed(10) }}) platí
      {{ share | percent(0) }} nájemného. Jeho odchod nebo platební neschopnost by hodnotu podstatně snížily.
  exit_rate_out_of_line:
    title: Výstupní míra neodpovídá počáteční výnosnosti
    message: >-
      Výstupní míra {{ r.plan.exit_rate | percent(none) }} je výrazně {{ 'nižší' if is_lower else 'vyšší' }} než
      počáteční výnosnost {{ r.initial_yield | percent }} a neodpovídá ani výnosnosti při tržním nájemném
      ({{ r.reversionary_yield | percent }}). Koncová hodnota tak stojí na jiném poměru výnosu k ceně než hodnota
      dnešní.
  exit_year_has_voids:
    title: Koncová hodnota vychází z netypického roku
    message: >-
      V roce {{ r.years[-1] }} nenese {{ empty | percent(0) }} domu nájemné. Tento dočasný výpadek se
      kapitalizuje, jako by byl trvalý, a koncovou hodnotu snižuje.
  leases_left_out:
    title: Některé nájmy nejsou započteny
    message: >-
      Některé řádky přehledu nájmů nelze přečíst, a byly proto vyřazeny ({{ lines | listed(12) }}). Hodnota jejich
      nájemné nezahrnuje. Nejde-li jen o poznámky, opravte je.
    printed: >-
      Část záznamů v přehledu nájmů (počet: {{ lines | length }}) nebylo možné použít. Hodnota jejich nájemné
      nezahrnuje.
  indexation_may_be_unread:
    title: Nájemné se neindexuje
    message: >-
      Tabulka nemá sloupec indexation (Indexace) a procenta ve sloupci {{ header | quoted }} se nepoužijí.
      Jde-li o roční růst nájemného, uveďte jej v bloku columns jako indexation.
    printed: Sjednané nájemné se po dobu nájmu nezvyšuje.
  leases_without_ends:
    title: Konce nájmů nejsou známy
    message: >-
      Tabulka nemá sloupec end (Konec nájmu), a všechny nájmy se proto berou jako uzavřené na dobu
      neurčitou.
    printed: >-
      Všechny nájmy se berou jako uzavřené na dobu neurčitou, takže nájemné nikdy nepřejde na tržní.
  leases_lose_money:
    title: Hodnota není kladná
    message: Náklady a investice převyšují současnou hodnotu všech příjmů.
  rents_in_other_periods:
    title: Nájemné je asi za různá období
    message: >-
      Smluvní a tržní nájemné se liší mnohonásobně. Je-li jedno měsíční a druhé roční, uveďte období v záhlaví
      sloupce, například „Kč/rok“.
trace:
  procedures:
    lease_rents: >-
      Součet nájemného všech jednotek za měsíce roku: smluvního s indexací, a po skončení nájmu tržního.
    letting_fees: Provize z tržního nájemného jednotek, které se v tomto roce nově pronajmou.
    market_rents: Dvanáctinásobek tržního nájemného všech jednotek; každá se počítá jednou.
    net_of_costs: Roční nájemné po odečtení rezervy a nákladů prvního roku, s úhradami nájemců.
    other_rates: Současná hodnota týchž toků a koncové hodnoty při jiných sazbách.
steps:
  rents: Nájemné
  vacancy_losses: Výpadky
  recharges: Úhrady nájemců
  costs: Provozní náklady
  net_incomes: Čistý provozní výnos
  letting_fees: Provize
  capital_costs: Investice
  flows: Peněžní tok
  discounted: Současná hodnota
  let_shares: Pronajatá část domu
  years: Délka projekce
  discount_rate: Diskontní sazba
  exit_rate: Výstupní míra kapitalizace
  market_growth: Roční růst tržního nájemného
  cost_growth: Roční růst nákladů
  renewal: Pravděpodobnost prodloužení nájmu
  vacancy: Rezerva na neobsazenost a nedoplatky
  sale_costs: Náklady prodeje na konci projekce
  void_months: Doba do nového pronájmu v měsících
  rent_free_months: Nájemní prázdniny nového nájemce v měsících
  letting_fee_months: Provize za nový pronájem v měsíčních nájmech
  exit_value: Koncová hodnota
  rent: Smluvní nájemné
  market_rent: Tržní nájemné
  passing_rent: Roční smluvní nájemné
  indexation: Indexace
  present_flows: Současná hodnota toků
  present_exit: Současná hodnota koncové hodnoty
  exit_share: Podíl koncové hodnoty
  initial_yield: Počáteční výnosnost
  reversionary_yield: Výnosnost při tržním nájemném
  initial_income: Čistý výnos ze smluvního nájemného
  reversionary_income: Čistý výnos z tržního nájemného
  unexpired_term: Průměrná zbývající doba nájmu
  item: rok NUMBER
  leases.item: řádek NUMBER
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: Přehled nájmů
mentions:
  expiries: Kdy nájmy končí, ukazuje obrázek {{ number }}.
advice:
  answer: Hodnota podle peněžních toků činí po zaokrouhlení <b>{{ say('summary.figure') }}</b>.
  step: >-
    Z nájemních smluv vychází diskontováním peněžních toků asi {{ say('summary.figure') }} {{
    say('advice.where') }}.
  basis: >-
    Dům dnes vynáší nájemné {{ r.passing_rent | about }} ročně, při tržním nájemném a plné obsazenosti
    by vynášel {{ r.market_rent | about }}. Toky za {{ say('page.years', n=r.plan.years) }} jsou
    diskontovány sazbou {{ r.plan.discount_rate | percent(none) }} {{ say('advice.where') }}.
  range: >-
    Na prodeji na konci projekce stojí {{ r.exit_share | percent(0) }} hodnoty. Posun obou sazeb o půl
    procentního bodu dává {{ r.low | estimate }} až {{ r.high | about }}.
  higher_exit_rate: míra kapitalizace byla o 1 procentní bod vyšší
  higher_discount_rate: diskontní sazba byla o 1 procentní bod vyšší
  lower_income: výnosy byly o {{ by | percent(0) }} nižší
