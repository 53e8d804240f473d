# Words of `method: investment`. `r` is its result.
inputs:
  outlays: Investiční výdaje
  income: Příjmy
  costs: Náklady
  flows: Peněžní toky
  discount_rate: Diskontní sazba
  reinvestment_rate: Reinvestiční sazba
  years: Počet let
  first_year: První rok
  year: Rok
  occupancy: Obsazenost
  months_let: Měsíce pronájmu
  calendar: Kalendář obsazenosti
  prices: Ceny
  growth: Roční růst
  rate: Sazba
  amount: Částka
  monthly: Měsíční částka
  income_tax: Daň z příjmů
  expenses: Způsob uplatnění výdajů
  flat_rate: Výdajový paušál
  flat_cap: Strop paušálu
  depreciation: Odpisy
  base: Vstupní cena
  loan: Úvěr
  share: Podíl na investičních výdajích
  repayment: Způsob splácení
  step: Roční změna splátky
  payment: Splátka
  fixation: Délka fixace v letech
  new_rate: Sazba po fixaci
  fee: Jednorázový poplatek
  fees: Placení poplatků
  monthly_fee: Měsíční poplatek
  bonus: Bonus
  extra: Přirážka
  sale: Prodej
  price: Cena
  growth_years: Počet let růstu
  transfer_tax: Daň z převodu
  gain_tax: Daň ze zisku
  exempt_after: Časový test
  held_before: Dosavadní doba držby
  own_money: Vlastní prostředky včetně daní a odvodů
  contributions: Daně a odvody
  monthly_deposit: Měsíční vklad
  capm: CAPM
  wacc: WACC
  risk_free: Bezriziková sazba
  beta: Beta
  premium: Riziková prémie
  equity_rate: Náklady vlastního kapitálu
  debt_rate: Náklady dluhu
  debt_share: Podíl dluhu
  tax_rate: Sazba daně
title: Hodnocení investice{{ ' ' ~ position if position }}
years: roky
input: >-
  {% set steps = input.split('.') %}{% set is_line = steps[0] in ('outlays', 'income', 'costs') and
  steps[1:] %}{% for step in steps[1 if is_line else 0:] %}{% set word = step | label if (is_line and
  loop.first) or step not in say.entry('inputs') else say('inputs.' ~ step) %}{{ word if loop.first else
  ' – ' ~ (word if word.isupper() else word | lower) }}{% endfor %}
input_list: >-
  {% for name in names %}{{ say('input', input=name) | quoted }}{{ '' if loop.last else ' a ' if
  loop.revindex == 2 else ', ' }}{% endfor %}
amount: >-
  {% if mode == 'add' and is_rate %}{{ x | hundredths(none, true) }} p. b.{% elif is_rate %}{{ x |
  percent(none, mode != 'value') }}{% else %}{{ x | number(none, mode != 'value') }}{% endif %}
indicators:
  npv: Čistá současná hodnota
  irr: Vnitřní výnosové procento
  mirr: Modifikované vnitřní výnosové procento
  profitability_index: Index ziskovosti
  payback: Prostá doba návratnosti
  discounted_payback: Diskontovaná doba návratnosti
  debt_service_cover: Nejnižší krytí dluhové služby
short:
  npv: NPV
  irr: IRR
  mirr: MIRR
  profitability_index: PI
  payback: Návratnost
  discounted_payback: Diskontovaná návratnost
  debt_service_cover: DSCR
value:
  several: "více hodnot: {{ o.irr | map('percent') | listed }}"
  no_irr: neexistuje
  never: nenastane
sections:
  outlays: Investiční výdaje
  income: Příjmy
  costs: Náklady
lines:
  loan:
    drawn: Čerpání úvěru
    interest: Úroky
    repayment: Úmor
    fees: Poplatky a bonus
    payoff: Doplacení úvěru
  tax:
    income_tax: Daň z příjmů
  sale:
    price: Prodejní cena
    costs: Náklady prodeje
    transfer_tax: Daň z převodu
    gain_tax: Daň ze zisku
  own_money:
    own_money: Daně a odvody z vlastních prostředků
method:
  heading: Metoda
  idea: >-
    Investice se hodnotí podle peněžních toků, tedy podle toho, co investor v jednotlivých letech
    skutečně vydá a přijme. Budoucí peníze mají menší hodnotu než dnešní, a proto se diskontují sazbou,
    která má odpovídat výnosu dosažitelnému jinde při stejném riziku. Součet diskontovaných toků je
    čistá současná hodnota; je-li kladná, vynáší investice více než tuto sazbu:
  formula: Čistá současná hodnota
  others: >-
    Vnitřní výnosové procento (IRR) je sazba, při níž je NPV nulová. Jeho modifikovaná podoba (MIRR)
    předpokládá, že se příjmy reinvestují za {{ 'diskontní sazbu' if r.plan.reinvestment_rate is none
    else r.plan.reinvestment_rate | percent(none) }}. Index ziskovosti (PI) je poměr současných hodnot
    kladných a záporných toků. Doba návratnosti udává, odkdy už kumulovaný tok není
    záporný.
symbols:
  flow: je peněžní tok na konci roku <i>t</i>; okamžik investice je <i>t</i> = 0
  rate: diskontní sazba
  horizon: počet let
  risk_free: je bezriziková sazba
  beta: citlivost výnosu na vývoj trhu
  premium: riziková prémie trhu
  extra: další přirážka
  debt_share: je podíl dluhu
  rates: náklady vlastního kapitálu a dluhu
  tax: sazba daně
rate:
  text: >-
    Diskontní sazba činí {{ r.discount_rate | percent(none) }}{{ ' a je odvozena z historické řady' if
    r.plan.discount_rate.history }}.
  capm: >-
    {{ 'Náklady vlastního kapitálu jsou určeny' if r.plan.discount_rate.wacc else 'Je určena' }} modelem
    CAPM:
  wacc: "Diskontní sazba je vážený průměr nákladů vlastního kapitálu a dluhu (WACC):"
  capm_formula: Model CAPM
  wacc_formula: Vážené průměrné náklady kapitálu
plan:
  heading: Vstupy
  text: >-
    {% if r.chosen and r.chosen != 'base' %}Podrobně je rozepsána varianta {{ say('variants.name',
    key=r.chosen) | quoted }}. {% endif %}{% if p.horizon %}Hodnotí se {{ say('page.years', n=p.horizon)
    }}{% if p.has_calendar_years %} od roku {{ p.first_year }}{% endif %}. {% endif %}{% if p.calendar
    %}Výnos z pronájmu vychází z kalendáře obsazenosti. {% elif p.months_let is not none %}Nemovitost je
    pronajata {{ p.months_let | number }} z 12 měsíců. {% elif p.occupancy is not none %}Obsazenost činí
    {{ p.occupancy | percent(none) }}. {% endif %}
  caption: Výdaje, příjmy a náklady
  first: Částka v prvním roce
  rule: Vývoj
  outlay: >-
    {{ 'v roce ' ~ r.years[line.year] if line.year else 'na počátku' }}{{ '; součet položek' if
    line.sum_of }}
  line: >-
    {% if line and line.monthly is not none %}{{ line.monthly | money }} měsíčně, {% endif %}{% if
    n.growth %}roční změna {{ n.growth.rate | percent(none, true) }}{% elif line and line.history
    %}podle historické řady{% elif line and (line.table or line.by_year) %}zadáno po letech{% else
    %}beze změny{% endif %}{{ {'fixed': '', 'occupied': ', jen po dobu pronájmu', 'vacant': ', jen po
    dobu neobsazenosti'}[n.basis] }}
  flat: >-
    paušální výdaje {{ tax.flat_rate | percent(none) }} z příjmů{% if tax.flat_cap is not none %}
    (nejvýše {{ tax.flat_cap | money }}){% endif %}
  tax: >-
    Daň z příjmů činí {{ tax.rate | percent(none) }}. Od příjmů se odečítají {{ 'skutečné náklady včetně
    úroků a poplatků' if tax.expenses != 'flat' }}{{ ', nebo' if tax.expenses == 'better' }} {{
    say('plan.flat') if tax.expenses != 'actual' }}{{ ', podle toho, co je v daném roce výhodnější' if
    tax.expenses == 'better' }}.{% if tax.depreciation %} Ke skutečným nákladům patří rovnoměrné odpisy
    z částky {{ tax.depreciation.base | money }} rozložené na {{ say('page.years',
    n=tax.depreciation.years) }}.{% endif %} {{ 'Daň není nikdy záporná a ztráta se nepřevádí do dalších
    let.' if tax.expenses != 'flat' }}
  sale: >-
    {{ 'Na konci posledního roku' if p.horizon else 'Ihned' }} se nemovitost prodá za {{
    r.lines.sale.price[-1] | money }}{% if sale.growth %}, tj. {{ sale.price | money }} s roční změnou
    {{ sale.growth.rate | percent(none, true) }} po dobu {{ (p.horizon if sale.growth_years is none else
    sale.growth_years) | counted('roku', 'let', 'let') }}{% endif %}. {% if sale.costs %}Náklady prodeje
    činí {{ sale.costs | percent(none) }} z ceny. {% endif %}{% if sale.transfer_tax %}Daň z převodu
    činí {{ sale.transfer_tax | percent(none) }}. {% endif %}{% if r.is_exempt %}Příjem z prodeje je
    osvobozen od daně z příjmů, protože je splněn časový test ({{ say('page.years', n=sale.exempt_after)
    }}).{% elif sale.gain_tax %}Po odečtení pořizovacích výdajů zbývá {{ r.workings.gain[-1] | money }};
    zisk se daní sazbou {{ sale.gain_tax | percent(none) }}{% if 'gain_tax' in r.lines.sale %} a daň
    činí {{ r.lines.sale.gain_tax[-1] | abs | money }}{% endif %}.{% else %}S daní ze zisku se
    nepočítá.{% endif %} {{ 'Z výtěžku se doplatí zbytek úvěru.' if 'payoff' in r.lines.get('loan', {})
    }}
  own_money: >-
    Vlastní prostředky se počítají částkou, kterou bylo třeba vydělat před zdaněním. {% if own.years is
    not none %}Vklady {{ own.monthly_deposit | money }} měsíčně po dobu {{ own.years | counted('roku',
    'let', 'let') }} mají po zúročení diskontní sazbou hodnotu {{ r.workings.saved[0] | money }}. {%
    endif %}S daněmi a odvody {{ own.contributions | percent(none) }} činí počáteční výdaj {{
    r.workings.gross_own_money[0] | money }}.{{ ' Stejná přirážka platí i pro záporné toky dalších let.'
    if own.on_shortfalls }}
history:
  heading: Odhady z historických řad
  text: >-
    Tabulka {{ ref('tab:history') }} uvádí vstupy odvozené z minulého vývoje. Předpokládá se jeho
    pokračování.
  caption: Vstupy odvozené z historických řad
  input: Vstup
  period: Období
  by: Způsob
  arithmetic_mean: aritmetický průměr
  geometric_mean: geometrický průměr
  compound_growth: složené tempo růstu
  linear_trend: lineární trend
  result: Ročně
  replaced: >-
    U vstupu {{ say('input') | quoted }} je hodnota roku {{ x.year }} ({{ x.old | number }}) nahrazena
    hodnotou {{ x.new | number }}. {{ x.reason | text }}
  figure: "Historie a odhad: {{ say('input') }}"
flows:
  heading: Peněžní toky
  text: >-
    {% if r.lines %}Všechny položky po letech uvádí tabulka {{ ref('tab:lines') }}; výdaje mají znaménko
    minus. {% endif %}Výsledný tok je diskontován v tabulce {{ ref('tab:flows') }}.
  lines: Položky peněžního toku [{{ currency }}]
  caption: Diskontování peněžního toku
  flow: Peněžní tok
  cumulative: Kumulovaný tok
  factor: Odúročitel
  discounted: Diskontovaný tok
  cumulative_discounted: Kumulovaný diskontovaný tok
  figure: Roční a kumulované peněžní toky
  loan_figure: Úrok a úmor v jednotlivých letech
result:
  heading: Ukazatele
  caption: Ukazatele investice
  indicator: Ukazatel
  equity: Vlastní vklad na počátku
  verdict: >-
    Čistá současná hodnota činí <b>{{ r.npv | money }}</b>, investice tedy {{ 'vynáší více než' if r.pays_more else 'vynáší právě' if r.pays else 'nevynáší' }} požadovaných {{ r.discount_rate |
    percent(none) }} ročně. {% if r.irr | length == 1 %}Vnitřní výnosové procento je {{ r.irr[0] |
    percent }}.{% elif r.irr %}Vnitřních výnosových procent je více ({{ r.irr | map('percent') | listed
    }}).{% else %}Vnitřní výnosové procento neexistuje.{% endif %} {% if r.discounted_payback is none
    %}Po diskontování se vložené peníze ve sledovaném období nevrátí.{% elif r.pays_back_by_sale %}Po
    diskontování se vložené peníze vrátí až prodejem na konci {{ r.flows[1:] | length }}. roku.{% elif
    r.discounted_payback %}Po diskontování se vložené peníze vrátí za {{ r.discounted_payback |
    number(1) }} roku.{% endif %}
  figure: Čistá současná hodnota v závislosti na diskontní sazbě
  own: Vlastní vklad
  interpolated: >-
    Doba návratnosti je uvnitř roku interpolována; výtěžek z prodeje ve skutečnosti přichází až na jeho
    konci.
changes:
  text: >-
    {% for c in o.overrides %}{{ say('input', input=c.input) }}: {{ 'bez této položky' if c.mode ==
    'removed' else ('viz text pod tabulkou' if c.input in told_below else 'zadáno jinak') if c.mode ==
    'replaced' else say('amount', x=c.value, mode=c.mode, is_rate=c.is_rate) }}{{ '; ' if not loop.last
    }}{% else %}beze změn{% endfor %}
  head: Změny oproti základu
variants:
  name: >-
    {% if key == 'base' %}Základní varianta{% elif key in r.variant_figures and r.variant_figures[key]
    is not string %}{{ r.variant_column | label }} {{ r.variant_figures[key] | amount(r.variant_column)
    }}{% else %}{{ key | label }}{% endif %}
  heading: Varianty
  one: Varianta
  text: >-
    Varianty jsou možnosti, mezi nimiž investor volí. Liší se jen vstupy z tabulky {{
    ref('tab:variants.changes') }}; jejich výsledky porovnává tabulka {{ ref('tab:variants') }}.
  changes: Zadání variant
  caption: Srovnání variant
  figure: Kumulovaný diskontovaný tok podle variant
  flows: Peněžní toky variant [{{ currency }}]
  advice: >-
    {% set a = r.recommendation %}{% if a.best %}Podle kritéria {{ say('indicators.' ~ a.criterion) |
    lower | quoted }} vychází nejlépe {{ say('variants.name', key=a.best) | quoted }}{{ ' (o první místo
    se dělí s jinou)' if a.best_by[a.criterion][1:] }}{{ ', ani ta však požadovaný výnos nepřináší' if
    not r.variants[a.best].pays }}. {% if a.dissenting %}Kritéria se však neshodují: {{
    say('variants.dissent') }}.{% elif a.is_confirmed %}Ostatní kritéria, která lze určit u všech variant, to potvrzují.{%
    endif %} {{ say('variants.end_value') }}{% else %}Kritérium {{ say('indicators.' ~ a.criterion) |
    lower | quoted }} nelze určit u všech variant, a proto nelze žádnou doporučit.{% endif %}
  dissent: >-
    {% for key in r.recommendation.dissenting %}{{ say('indicators.' ~ key) | lower }} upřednostňuje
    variantu {{ say('variants.name', key=r.recommendation.best_by[key][0]) | quoted }}{{ ', ' if not
    loop.last }}{% endfor %}
  end_value: >-
    {% for key, amount in (r.end_values_needed.items() | list)[:3] %}Varianta {{ say('variants.name',
    key=key) | quoted }} přitom nepočítá s žádnou hodnotou nemovitosti na konci období; lepší by byla už
    při čisté hodnotě nad {{ amount | money }}. {% endfor %}
scenarios:
  name: "{{ 'Základní scénář' if key == 'base' else key | label }}"
  heading: Scénáře
  one: Scénář
  text: >-
    Scénáře ukazují výsledek za jiných předpokladů. Mění vstupy podle tabulky {{
    ref('tab:scenarios.changes') }}; jejich výsledky porovnává tabulka {{ ref('tab:scenarios') }}.
  changes: Zadání scénářů
  caption: Srovnání scénářů
  figure: Kumulovaný diskontovaný tok podle scénářů
  flows: Peněžní toky scénářů [{{ currency }}]
  advice: >-
    {% if r.chosen %}U varianty {{
    say('variants.name', key=r.chosen) | quoted }} se investice{% else %}Investice se{% endif %} {{
    'vyplatí ve všech scénářích' if r.scenarios_pay == 'all' else 'nevyplatí v žádném scénáři' if r.scenarios_pay == 'none' else 'vyplatí jen v některých scénářích' }}; čistá současná hodnota v nich leží mezi {{ r.scenario_range[0] | number(0) }} a {{ r.scenario_range[1] | money }}.
sensitivity:
  heading: Citlivost
  idea: >-
    Citlivostní analýza ukazuje, na kterých vstupech výsledek nejvíce závisí. Ostatní vstupy přitom
    zůstávají beze změny.
  tornado: >-
    {% set s = r.tornado.swings[0] %}Při změně každého vstupu o {{ r.tornado.change | percent(none) }}
    jeho hodnoty má největší vliv {{ say('input', input=s.input) | quoted }} (obrázek {{
    ref('fig:tornado') }}).
  tornado_figure: Tornádový graf{{ ' dvanácti nejvlivnějších vstupů' if r.tornado.swings[12:] }}
  inputs: >-
    {% for name in g.inputs %}{{ say('input', input=name) }}{{ ', ' if not loop.last }}{% endfor %}
  axis: "{{ 'Změna: ' if g.mode != 'value' }}{{ say('sensitivity.inputs') }}"
  step: "{{ say('sensitivity.inputs') if g.mode == 'value' else 'Změna' }}"
  caption: "Citlivost ukazatele {{ say('short.' ~ g.indicator) }}: {{ say('sensitivity.inputs') }}"
  note: Pomlčka znamená, že ukazatel neexistuje nebo není jednoznačný.
break_even:
  heading: Body zvratu
  target: >-
    {% if b.indicator == 'npv' and not b.target %}NPV je nulová{% else %}Ukazatel {{ say('short.' ~
    b.indicator) }} dosáhne hodnoty {{ b.target | percent(none) if b.indicator in ('irr', 'mirr') else
    b.target | number }}{% endif %}
  found: >-
    {{ say('break_even.target') }}, {% if b.shown %}{{ 'klesne' if b.falls else
    'vzroste' }}-li údaj {{ say('input_list', names=b.inputs) }} z {{ say('amount',
    x=b.shown[0], mode='value', is_rate=b.is_rate) }} na {{ say('amount', x=b.shown[1], mode='value',
    is_rate=b.is_rate) }}{{ ', tedy o ' ~ b.shift | abs | percent(1) if b.changed }}{% else %}změní-li
    se {% if b.added %}{{ say('input_list', names=b.added) }} o {{ say('amount', x=b.shift, mode='add',
    is_rate=b.is_rate) }}{{ ' a zároveň' if b.changed }} {% endif %}{% if b.changed %}{{
    say('input_list', names=b.changed) }} o {{ b.shift | percent(none, true) }}{% endif %}{% endif %}
  missing: >-
    Pro {{ say('input_list', names=b.inputs) }} bod zvratu v prohledaném rozsahu neexistuje
simulation:
  heading: Simulace rizika
  idea: >-
    Simulace Monte Carlo opakuje výpočet s náhodnými vstupy podle tabulky {{ ref('tab:distributions')
    }}. Vstupy jsou navzájem nezávislé a vylosovaná hodnota platí pro všechny roky. Počet pokusů je {{
    m.draws | number }}; se stejným nastavením generátoru náhodných čísel ({{ m.seed }}) lze výsledek
    zopakovat.
  caption: Rozdělení vstupů
  shape: Rozdělení
  normal: normální; střední hodnota {{ figures[0] }}, směrodatná odchylka {{ figures[1] }}
  uniform: rovnoměrné od {{ figures[0] }} do {{ figures[1] }}
  triangular: trojúhelníkové od {{ figures[0] }} do {{ figures[2] }}, modus {{ figures[1] }}
  chance: >-
    {% if r.simulation.loss_chance %}V simulaci rizika se zvolenými rozděleními vstupů vychází čistá
    současná hodnota záporná s pravděpodobností {{ r.simulation.loss_chance | percent(2 if r.simulation.loss_is_rare else 1) }}.{% else %}V simulaci rizika se zvolenými rozděleními
    vstupů nevyšla čistá současná hodnota záporná v žádném pokusu.{% endif %}
  range: >-
    V devíti pokusech z deseti leží mezi {{ m.percentiles['5'] | number(0) }} a {{ m.percentiles['95'] |
    money }}.
  results: Simulovaná čistá současná hodnota [{{ currency }}]
  percentile: "{{ p }}. percentil"
  figure: Rozdělení čisté současné hodnoty
  centre: >-
    Průměr simulace činí {{ m.mean | money }} oproti základním {{ r.npv | money }}; rozdíl plyne ze
    zvolených rozdělení.
appendix:
  heading: Podrobné výpočty – {{ title_of(name) }}
  tax: Výpočet daně z příjmů [{{ currency }}]
  taxed_income: Příjmy
  actual_expenses: Skutečné náklady
  flat_expenses: Paušální výdaje
  tax_base: Základ daně
  note: Uplatněné výdaje jsou vytištěny tučně.
  bonus: Bonus vrácený bankou snižuje skutečné náklady roku, v němž je vyplacen.
chart:
  history: historie
  forecast: odhad
  replaced: nahrazeno
  change: Ročně
  flow: roční tok
  cumulative: kumulovaný
  discounted: kumulovaný diskontovaný
  present: Současná hodnota
  used: použitá sazba
  irr: IRR
  lowered: vstup nižší o {{ r.tornado.change | percent(none) }}
  raised: vstup vyšší o {{ r.tornado.change | percent(none) }}
  loss: záporná NPV
  gain: kladná NPV
  percentiles: 5. a 95. percentil
  share: Podíl pokusů
summary:
  lead: Čistá současná hodnota investice
  name: "{{ say('variants.name', key=r.chosen) if r.chosen else 'NPV' }}"
  figure: "{{ r.npv | money }}"
  detail: při diskontní sazbě {{ r.discount_rate | percent(none) }}
  line: >-
    {% if r.chosen %}{{ say('variants.name', key=r.chosen) }}: {{ say('result.verdict')[0] | lower }}{{
    say('result.verdict')[1:] }} {{ say('variants.advice') }}{% else %}{{ say('result.verdict') }}{%
    endif %}
  best: >-
    nejlepší varianta podle kritéria {{ say('indicators.' ~ r.recommendation.criterion) | lower | quoted
    }}
  best_figure: >-
    {% set best = r.recommendation and r.recommendation.best %}{% if best %}{{ say('variants.name',
    key=best) }}: NPV {{ r.variants[best].npv | money }}{{ ' (s výhradou)' if r.end_values_needed }}{%
    else %}NPV {{ r.npv | money }}{% endif %}
findings:
  short_history:
    title: Krátká historická řada
    message: >-
      Vstup {{ say('input') | quoted }} je odvozen jen z {{ count }} let. Odhad je proto velmi nejistý.
  trend_below_zero:
    title: Trend klesá pod nulu
    message: >-
      Lineární trend položky {{ say('input') | quoted }} dává v pozdějších letech záporné částky.
  geometric_mean_of_rates:
    title: Odhadnutá sazba neodpovídá složenému tempu řady
    message: >-
      Vstup {{ say('input') | quoted }} je geometrickým průměrem samotných procent a činí {{ rate |
      percent(4) }}. Složené tempo řady je {{ compound | percent(4) }}, vstup je tedy {{ 'nižší' if is_lower else 'vyšší' }}, než odpovídá minulosti.
  input_held_in_range:
    title: Vstup je omezen na přípustný rozsah
    message: >-
      Změna by vstup {{ say('input') | quoted }} posunula mimo přípustný rozsah. V takových případech se
      počítá s jeho krajní hodnotou.
  negative_npv:
    title: Investice se nevyplatí
    message: >-
      Čistá současná hodnota je záporná ({{ r.npv | money }}). Při stejném riziku by peníze vynesly více
      jinde.
  several_irrs:
    title: Více vnitřních výnosových procent
    message: >-
      Peněžní tok mění znaménko vícekrát a NPV je nulová při sazbách {{ r.irr | map('percent') | listed
      }}. Žádná z nich není výnosem investice; rozhodovat je třeba podle NPV.
  no_irr:
    title: Vnitřní výnosové procento neexistuje
    message: >-
      Neexistuje jedna určitá sazba, při níž by NPV byla nulová. Rozhodovat je třeba podle NPV.
  criteria_disagree:
    title: Kritéria se neshodují
    message: >-
      {{ say('variants.dissent')[0] | upper }}{{ say('variants.dissent')[1:] }}. NPV měří přínos v
      penězích, poměrové ukazatele jej vztahují k vloženým prostředkům a návratnost nepřihlíží k
      pozdějším tokům.
  horizons_differ:
    title: Horizonty variant se liší
    message: >-
      Srovnání podle NPV předpokládá, že se peníze z kratší varianty dále úročí diskontní sazbou.
  scenario_loses:
    title: V některém scénáři se investice nevyplatí
    message: "Čistá současná hodnota je záporná v těchto scénářích: {{ names | named }}."
  loss_is_likely:
    title: Značné riziko záporné NPV
    message: >-
      Podíl pokusů se zápornou NPV je {{ r.simulation.loss_chance | percent(1) }}, tedy více než {{
      limit | percent(0) }}.
  debt_service_not_covered:
    title: Příjmy po odečtení nákladů nestačí na splátky
    message: >-
      V nejhorším roce pokryjí příjmy po odečtení nákladů jen {{ r.worst_cover |
      percent(0) }} splátek a poplatků. Zbytek musí investor doplácet z jiných zdrojů.
  debt_at_horizon:
    title: Úvěr přesahuje hodnocené období
    message: >-
      Na konci období zbývá dluh {{ amount | money }}. Počítá se s jeho doplacením, ale ne s
      hodnotou nemovitosti, protože není zadán prodej.
  no_income_tax:
    title: Nepočítá se s daní z příjmů
    message: Všechny toky a ukazatele jsou před zdaněním.
  occupancy_unused:
    title: Obsazenost nic neovlivňuje
    message: >-
      Obsazenost je zadána, ale žádný příjem ani náklad na ni není vázán. Nájemné se tak počítá za celý
      rok.
  sale_decides:
    title: O výsledku rozhoduje prodej
    message: >-
      Bez výtěžku z prodeje by čistá současná hodnota činila {{ without | money }}. Budoucí prodejní
      cena je přitom nejméně jistým vstupem.
  end_value_missing:
    title: Varianta bez prodeje nezahrnuje hodnotu nemovitosti
    message: >-
      Nejlepší varianta zahrnuje výtěžek z prodeje. Kde se nemovitost neprodává ({% for key in
      r.end_values_needed %}{{ say('variants.name', key=key) | quoted }}{{ ', ' if not loop.last }}{%
      endfor %}), zůstává investorovi, ale její hodnota ve výpočtu chybí. Varianty proto nejsou plně
      srovnatelné a jejich pořadí se může obrátit.
  rate_below_loan_rate:
    title: Diskontní sazba je nižší než sazba úvěru
    message: >-
      Od vlastních peněz se požaduje jen {{ r.discount_rate | percent(none) }} ročně, zatímco banka,
      která nese menší riziko, žádá {{ r.loan_rate | percent(none) }}. Taková sazba sotva zahrnuje
      riziko investice. Zvyšuje čistou současnou hodnotu a zvýhodňuje financování bez úvěru.
steps:
  item: t = POSITION
  name.base: Základní podoba
  amount.item: rok NUMBER
  by_year.item: rok NUMBER
  occupancy.item: období NUMBER
  overrides.item: ""
  irr.item: ""
  npv: Čistá současná hodnota
  irr: Vnitřní výnosové procento
  mirr: Modifikované vnitřní výnosové procento
  profitability_index: Index ziskovosti
  payback: Doba návratnosti
  discounted_payback: Diskontovaná doba návratnosti
  discount_rate: Diskontní sazba
  discount_rate.rate: Diskontní sazba
  reinvestment_rate: Reinvestiční sazba
  risk_free: Bezriziková sazba
  beta: Beta
  premium: Riziková prémie
  capm.extra: Přirážka
  equity_rate: Náklady vlastního kapitálu
  debt_rate: Náklady dluhu
  debt_share: Podíl dluhu
  tax_rate: Sazba daně
  equity: Vlastní prostředky
  loan_amount: Výše úvěru
  loan_rate: Sazba úvěru
  flows: Peněžní tok
  cumulative: Kumulovaný tok
  discount_factors: Diskontní faktor
  discounted: Diskontovaný tok
  cumulative_discounted: Kumulovaný diskontovaný tok
  lines.outlays: Výdaj
  lines.income: Příjem
  lines.costs: Náklad
  lines.loan: Úvěr
  lines.tax: Daň
  lines.sale: Prodej
  lines.own_money: Vlastní prostředky
  income.letting: Příjem z pronájmu
  monthly: Měsíční částka
  by_year: Roční částka
  growth.rate: Roční růst
  months_let: Počet měsíců pronájmu
  loan.drawn: Čerpání úvěru
  loan.interest: Úroky
  loan.repayment: Úmor
  loan.fees: Poplatky za úvěr
  loan.payoff: Doplacení úvěru
  loan.rate: Sazba úvěru
  loan.amount: Výše úvěru
  loan.share: Podíl úvěru na výdajích
  tax.income_tax: Daň z příjmů
  income_tax.rate: Sazba daně z příjmů
  flat_rate: Výdajový paušál
  flat_cap: Strop paušálu
  base: Základ odpisů
  sale.price: Prodejní cena
  sale.costs: Náklady prodeje
  sale.transfer_tax: Daň z převodu
  sale.gain_tax: Daň ze zisku z prodeje
  own_money.own_money: Náklady vlastních prostředků
  contributions: Odvody
  monthly_deposit: Měsíční úložka
  workings.loan_costs: Náklady úvěru
  workings.debt_service: Dluhová služba
  workings.balance: Zůstatek dluhu
  workings.taxed_income: Zdanitelné příjmy
  workings.actual_expenses: Skutečné výdaje
  workings.flat_expenses: Paušální výdaje
  workings.tax_base: Základ daně
  workings.depreciation: Odpisy
  workings.gain: Zisk z prodeje
  workings.saved: Naspořeno
  workings.gross_own_money: Vlastní prostředky před odvody
  overrides: Změna vstupu
  values.item: č. NUMBER
  forecast.item: rok NUMBER
  values: Údaj řady
  forecast: Předpověď
  slope: Roční přírůstek trendu
key_figures:
  npv: čistá současná hodnota{% if item %} ({{ item }}){% endif %}
  irr: vnitřní výnosové procento
