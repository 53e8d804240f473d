# Words of `method: investment`. `r` is its result.
inputs:
  outlays: Investiční výdaje
  income: Příjmy
  costs: Náklady
  flows: Peněžní toky
  discount_rate: Diskontní sazba
  reinvestment_rate: Reinvestiční sazba
  years: Doba hodnocení
  first_year: První rok
  year: Rok
  occupancy: Obsazenost
  months_let: Počet měsíců pronájmu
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
  fixation: Délka fixace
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
  end_value: Koncová hodnota
title: Hodnocení investice{{ ' ' ~ position if position }}
years: roky
input: >-
  {% set steps = input.split('.') %}{% if input.replace('.', '_') in say.entry('input_names') %}{{
  say('input_names.' ~ input.replace('.', '_')) }}{% elif steps[0] in ('outlays', 'income', 'costs') and
  steps[1:] %}{{ steps[1] | label }}{% if steps[2:] and steps[2] not in ('amount', 'monthly') %} ({{
  say.entry('inputs').get(steps[2], steps[2] | label) | lower }}){% endif %}{% else %}{{
  say.entry('inputs').get(steps[-1], steps[-1] | label) }}{% if steps[1:] %} ({{
  say.entry('inputs').get(steps[0], steps[0] | label) | lower }}){% endif %}{% endif %}
input_list: >-
  {% for name in names %}{{ say('input', input=name) | quoted }}{{ '' if loop.last else ' a ' if
  loop.revindex == 2 else ', ' }}{% endfor %}
amount: >-
  {% set of = measure | default('') %}{% if mode == 'add' and is_rate %}{{ x | hundredths(none, true) }}
  p. b.{% elif is_rate %}{{ x | percent(none, mode != 'value') }}{% elif of == 'money' %}{{ x | money(0,
  mode != 'value') }}{% elif of == 'years' and mode == 'value' %}{{ x | number }} {{ x | plural('rok',
  'roky', 'let') }}{% else %}{{ x | number(none, mode != 'value') }}{% endif %}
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
  at_once: ihned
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
  end_value:
    end_value: Koncová hodnota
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
    {{ sale.growth.rate | percent(4 if 'sale.growth' in results[name].projections else none, true) }} po
    dobu {{ (p.horizon if sale.growth_years is none else sale.growth_years) | counted('roku', 'let',
    'let') }}{% if sale.growth_years is not none and sale.growth_years != p.horizon %}, tedy nikoli za
    celé hodnocené období{% endif %}{% endif %}. {% if sale.costs %}Náklady prodeje činí {{ sale.costs |
    percent(none) }} z ceny. {% endif %}{% if sale.transfer_tax %}Daň z převodu činí {{
    sale.transfer_tax | percent(none) }}. {% endif %}{% if r.is_exempt %}Příjem z prodeje je osvobozen
    od daně z příjmů, protože je splněn časový test ({{ say('page.years', n=sale.exempt_after) }}).{%
    elif sale.gain_tax %}Po odečtení pořizovacích výdajů zbývá {{ r.workings.gain[-1] | money }}; zisk
    se daní sazbou {{ sale.gain_tax | percent(none) }}{% if 'gain_tax' in r.lines.sale %} a daň činí {{
    r.lines.sale.gain_tax[-1] | abs | money }}{% endif %}.{% else %}S daní ze zisku se nepočítá.{% endif
    %} {{ 'Z výtěžku se doplatí zbytek úvěru.' if 'payoff' in r.lines.get('loan', {}) }}
  own_money: >-
    K vlastním prostředkům se přičítají daně a odvody, které investor zaplatil, než je našetřil. {% if
    own.years is not none %}Vklady {{ own.monthly_deposit | money }} měsíčně po dobu {{ own.years |
    counted('roku', 'let', 'let') }} mají, připisují-li se vždy koncem roku a úročí se diskontní sazbou,
    hodnotu {{ r.workings.saved[0] | money }}. {% endif %}S přirážkou {{ own.contributions |
    percent(none) }} z čisté částky činí počáteční výdaj {{ r.workings.gross_own_money[0] | money }}.{{
    ' Stejná přirážka platí i pro záporné toky dalších let.' if own.on_shortfalls }}
  end_value: >-
    Nemovitost zůstává investorovi, a k poslednímu roku se proto přičítá její koncová hodnota {{
    r.end_value | money }}{% if kept.growth %}, tj. dnešních {{ kept.amount | money }} s roční změnou {{
    kept.growth.rate | percent(none, true) }}{% endif %}. Neprodává se, takže se z ní neodečítá daň ani
    náklady prodeje.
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
    V řadě, z níž {{ 'vycházejí vstupy' if names[1:] else 'vychází vstup' }} {{ say('input_list') }}, je
    hodnota roku {{ x.year }} ({{ x.old | number }}) nahrazena {{ 'průměrem celé původní řady, tedy ' if
    x.is_mean }}hodnotou {{ x.new | exact(4) }}. {% if unreplaced is not none %}Bez náhrady by roční
    změna činila {{ unreplaced | percent(2) }}.{% endif %} {{ x.reason | text }}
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
    diskontování se vložené peníze vrátí až {{ 'prodejem' if 'sale' in r.lines else 'se započtením koncové hodnoty' }} na konci {{ r.flows[1:] | length }}. roku.{% elif
    r.discounted_payback %}Po diskontování se vložené peníze vrátí za {{ r.discounted_payback |
    number(1) }} roku.{% endif %}
  figure: Čistá současná hodnota v závislosti na diskontní sazbě
  own: Vlastní vklad
  interpolated: >-
    Doba návratnosti je uvnitř roku interpolována; {{ 'výtěžek z prodeje' if 'sale' in r.lines else
    'koncová hodnota' }} ve skutečnosti připadá až na jeho konec.
  level: >-
    Roční tok se nemění, a lze jej proto diskontovat najednou{{ '; poslední člen je současná hodnota
    toho, co v posledním roce přibývá navíc' if has_other_end }}:
  summed: >-
    K počátečnímu toku se přičte součet diskontovaných toků všech dalších let:
changes:
  text: >-
    {% for c in o.overrides %}{% set words = say('changes.one', c=c) %}{{ words if loop.first else
    words[0] | lower ~ words[1:] }}{{ '; ' if not loop.last }}{% else %}Beze změn{% endfor %}
  head: Změny oproti základu
  one: >-
    {% if c.input == 'years' and c.value == 0 %}Vše proběhne ihned, bez dalšího provozu{% else %}{{
    say('input', input=c.input) }} {% if c.mode == 'removed' %}odpadá{% elif c.mode != 'replaced' %}{{
    say('amount', x=c.value, mode=c.mode, is_rate=c.is_rate, measure=c.measure) }}{% elif c.input in
    told_below %}(viz popis níže){% elif c.input.split('.')[0] in ('outlays', 'income', 'costs') %}{{
    say('changes.lines', section=c.input.split('.')[0], only=c.input.split('.')[1:2]) }}{% else %}se
    liší{% endif %}{% endif %}
  lines: >-
    ({% for key, amount in o.first_amounts(section, only).items() %}{{ key | label | lower ~ ' ' if key
    not in only }}{{ amount | money }}{{ ', ' if not loop.last }}{% endfor %}{{ ' v prvním roce' if
    section != 'outlays' }})
variants:
  name: >-
    {% if key == 'base' %}Základní varianta{% elif key in case.labels %}{{ key | label }}{% elif key in r.variant_figures and r.variant_figures[key]
    is not string %}{{ r.variant_column | label }} {{ r.variant_figures[key] | amount(r.variant_column)
    }}{% else %}{{ key | label }}{% endif %}
  heading: Varianty
  one: Varianta
  text: >-
    Varianty jsou možnosti, mezi nimiž investor volí. Liší se jen vstupy z tabulky {{
    ref('tab:variants.changes') }}; jejich toky uvádí tabulka {{ ref('tab:variants.flows') }} a výsledky
    tabulka {{ ref('tab:variants') }}.
  changes: Zadání variant
  caption: Srovnání variant
  figure: Kumulovaný diskontovaný tok podle variant
  flows: Peněžní toky variant [{{ currency }}]
  advice: >-
    {% set a = r.recommendation %}{% if a.end_values_needed %}{{ say('variants.end_value') }}{% elif a.best %}Podle kritéria {{ say('indicators.' ~ a.criterion) |
    lower | quoted }} vychází nejlépe {{ say('variants.name', key=a.best) | quoted }}{{ ' (o první místo
    se dělí s jinou)' if a.best_by[a.criterion][1:] }}{{ ', ani ta však požadovaný výnos nepřináší' if
    not r.variants[a.best].pays }}. {% if a.dissenting %}Kritéria se však neshodují: {{
    say('variants.dissent') }}.{% elif a.is_confirmed %}Ostatní kritéria, která lze určit u všech variant, to potvrzují.{%
    endif %}{% else %}Kritérium {{ say('indicators.' ~ a.criterion) |
    lower | quoted }} nelze určit u všech variant, a proto nelze žádnou doporučit.{% endif %}
  dissent: >-
    {% for key in r.recommendation.dissenting %}{{ say('indicators.' ~ key) | lower }} upřednostňuje
    variantu {{ say('variants.name', key=r.recommendation.best_by[key][0]) | quoted }}{{ ', ' if not
    loop.last }}{% endfor %}
  end_value: >-
    Výhodnější variantu takto určit nelze. {% for key, amount in (r.end_values_needed.items() |
    list)[:3] %}Varianta {{ say('variants.name', key=key) | quoted }} nepočítá s hodnotou nemovitosti,
    která investorovi zůstane; variantu {{ say('variants.name', key=r.leader) | quoted }} předstihne,
    bude-li tato hodnota na konci období vyšší než {{ amount | money }}. {% endfor %}
  rates: Čistá současná hodnota variant podle diskontní sazby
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
    {% for name in g.inputs %}{{ say('input', input=name) if loop.first else say('input', input=name)[0]
    | lower ~ say('input', input=name)[1:] }}{{ '' if loop.last else ' a současně ' if loop.revindex ==
    2 else ', ' }}{% endfor %}
  axis: "{{ 'Změna: ' if g.mode != 'value' }}{{ say('sensitivity.inputs') }}"
  step: "{{ say('sensitivity.inputs') if g.mode == 'value' else 'Změna' }}"
  caption: "Citlivost ukazatele {{ say('short.' ~ g.indicator) }}: {{ say('sensitivity.inputs') }}"
  note: Pomlčka znamená, že ukazatel neexistuje nebo není jednoznačný.
  tables: >-
    {% for key in r.sensitivity %}{{ ('Tabulky ' if r.sensitivity | length > 1 else 'Tabulka ') if
    loop.first }}{{ ref('tab:sensitivity.' ~ key) }}{{ '' if loop.last else ' a ' if loop.revindex == 2
    else ', ' }}{% endfor %} {{ 'uvádějí' if r.sensitivity | length > 1 else 'uvádí' }} výsledek při
    dalších hodnotách vybraných vstupů.
  held: Vstup, který by přesáhl přípustnou mez, například plnou obsazenost, zůstává na této mezi.
break_even:
  heading: Body zvratu
  target: >-
    {% if b.indicator == 'npv' and not b.target %}NPV je nulová{% else %}Ukazatel {{ say('short.' ~
    b.indicator) }} dosáhne hodnoty {{ b.target | percent(none) if b.indicator in ('irr', 'mirr') else
    b.target | number }}{% endif %}
  found: >-
    {{ say('break_even.target') }}, {% if b.shown %}{{ 'klesne' if b.falls else
    'vzroste' }}-li údaj {{ say('input_list', names=b.inputs) }} z {{ say('amount',
    x=b.shown[0], mode='value', is_rate=b.is_rate, measure=b.measure) }} na {{ say('amount', x=b.shown[1], mode='value',
    is_rate=b.is_rate, measure=b.measure) }}{{ ', tedy o ' ~ b.shift | abs | percent(1) if b.changed }}{% else %}změní-li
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
    m.draws | number }}. {{ say('for_chosen') }}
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
    V devíti pokusech z deseti leží mezi {{ m.percentiles['5'] | estimate }} a {{ m.percentiles['95'] |
    about }}.
  results: Simulovaná čistá současná hodnota [{{ currency }}]
  percentile: "{{ p }}. percentil"
  figure: Rozdělení čisté současné hodnoty
  centre: >-
    Průměr simulace činí {{ m.mean | about }} oproti základním {{ r.npv | money }}; rozdíl plyne ze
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
  lead: >-
    {% if r.end_values_needed %}Volba závisí na hodnotě nemovitosti na konci období{% elif
    r.recommendation and r.recommendation.best %}{{ 'Doporučená varianta' if r.advised.pays else 'Žádná
    varianta se nevyplatí; nejméně ztrátová je tato' if r.recommendation.criterion == 'npv' else
    'Nejlepší varianta, která se však nevyplatí' }}{% else %}Doporučení{% endif %}
  name: >-
    {% if r.end_values_needed %}Nad touto hodnotou {{ say('variants.name', key=r.first_flip[0]) | quoted
    }}, pod ní {{ say('variants.name', key=r.leader) | quoted }}{% elif r.recommendation and
    r.recommendation.best %}{{ say('variants.name', key=r.recommendation.best) }}{% else %}Investice se
    {{ 'vyplatí' if r.pays else 'nevyplatí' }}{% endif %}
  figure: >-
    {{ (r.first_flip[1] if r.end_values_needed else r.advised.npv) | about }}
  detail: >-
    {{ 'čistá současná hodnota ' if not r.end_values_needed }}při diskontní sazbě {{
    r.advised.discount_rate | percent(none) }}{{ say('summary.flip') if r.recommendation and
    r.recommendation.criterion == 'npv' }}
  line: >-
    {% if r.chosen %}{{ say('variants.name', key=r.chosen) }}: {{ say('result.verdict')[0] | lower }}{{
    say('result.verdict')[1:] }} {{ say('variants.advice') }}{% else %}{{ say('result.verdict') }}{%
    endif %}
  best_figure: >-
    {% if r.end_values_needed %}volba se obrací při koncové hodnotě {{ say('summary.figure') }}{% else
    %}{{ say('summary.name') }}: NPV {{ say('summary.figure') }}{% endif %}
  flip: >-
    {% for span in r.recommendation.by_rate %}{% if loop.nextitem is defined and span.variant ==
    r.recommendation.best %}; nad {{ span.high | percent(1) }} je lepší varianta {{ say('variants.name',
    key=loop.nextitem.variant) | quoted }}{% endif %}{% endfor %}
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
    limitation: Investice nevynáší požadovaných {{ r.discount_rate | percent(none) }} ročně.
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
      Varianty nejsou srovnatelné: {% for key in r.end_values_needed %}{{ say('variants.name', key=key)
      | quoted }}{{ ', ' if not loop.last }}{% endfor %} nepočítá s hodnotou nemovitosti, která
      investorovi zůstane. Doplňte klíč end_value; do té doby zpráva vítěze neurčí.
    printed: >-
      Hodnota nemovitosti na konci období nebyla odhadnuta, a vítěznou variantu proto nelze určit.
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
  lines.end_value: Koncová hodnota
  end_value.amount: Koncová hodnota
  end_value.end_value: Koncová hodnota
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
input_names:
  loan_rate: Úroková sazba úvěru
  loan_share: Podíl úvěru na ceně
  loan_amount: Výše úvěru
  loan_years: Splatnost úvěru
  loan_months: Splatnost úvěru v měsících
  loan_fixation: Fixace úvěru
  loan_new_rate: Sazba úvěru po fixaci
  loan_payment: Splátka úvěru
  sale_price: Prodejní cena
  sale_growth: Roční růst prodejní ceny
  sale_costs: Náklady prodeje
  end_value_amount: Koncová hodnota
  end_value_growth: Roční růst hodnoty
  income_tax_rate: Sazba daně z příjmů
  discount_rate_rate: Diskontní sazba
cover:
  kind: Investiční studie
calendar:
  text: Výnos z pronájmu je součtem za období z tabulky {{ ref('tab:calendar') }}.
  elsewhere: Ceny a obsazenost jednotlivých období uvádí {{ say('origins.chapter') }}.
  days: Počet dnů
  price: >-
    Cena za {{ {'day': 'den', 'week': 'týden', 'month': 'měsíc'}[r.plan.calendar.per] }} [{{ currency
    }}]
  revenue: Výnos
sourced:
  caption: Zdroje ostatních vstupů
  discount_rate: Diskontní sazba
  reinvestment_rate: Reinvestiční sazba {{ p.reinvestment_rate | percent(none) }}
  flows: Peněžní toky
  months_let: Počet měsíců pronájmu
  occupancy: Obsazenost
  loan: Podmínky úvěru
  income_tax: Daň z příjmů
  sale: Podmínky prodeje
  end_value: Koncová hodnota
  own_money: Cena vlastních prostředků
  variants: Vstupy variant
  scenarios: Vstupy scénářů
  simulation: Rozdělení v simulaci
mentions:
  history: Vývoj řady a její pokračování ukazuje obrázek {{ number }}.
  cumulative: Jak se vložené peníze postupně vracejí, ukazuje obrázek {{ number }}.
  npv_profile: Jak výsledek závisí na diskontní sazbě, ukazuje obrázek {{ number }}.
  choice_by_rate: Na obrázku {{ number }} se volba mění tam, kde se kříží nejvyšší čáry.
  sensitivity: Průběh závislosti ukazuje obrázek {{ number }}.
  distribution: Rozdělení výsledků všech pokusů ukazuje obrázek {{ number }}.
advice:
  best: >-
    {{ say('variants.name', key=r.recommendation.best) | quoted }}
  question: >-
    {{ 'Úkolem bylo' if name == headline else 'Dále bylo třeba' }} posoudit, {{ 'která z variant
    investice je nejvýhodnější' if r.variants else 'zda se investice vyplatí' }}.
  answer: >-
    {% if r.end_values_needed %}Odpověď závisí na tom, jakou hodnotu bude mít nemovitost na konci
    období: nad <b>{{ say('summary.figure') }}</b> je výhodnější varianta {{ say('variants.name',
    key=r.first_flip[0]) | quoted }}, jinak varianta {{ say('variants.name', key=r.leader) | quoted
    }}.{% elif r.recommendation and r.recommendation.best %}{% if r.advised.pays %}<b>Doporučuje se
    varianta {{ say('advice.best') }}</b>, jejíž čistá současná hodnota je asi {{ say('summary.figure')
    }}.{% else %}Nejlépe vychází varianta {{ say('advice.best') }}, <b>ani ta se však nevyplatí</b>:
    její čistá současná hodnota je asi {{ say('summary.figure') }}.{% endif %}{% else %}<b>{{
    say('summary.name') }}</b>: její čistá současná hodnota je asi {{ say('summary.figure') }}.{% endif
    %}
  step: >-
    {% if r.end_values_needed %}Bez hodnoty ponechané nemovitosti nelze výhodnější variantu určit; volba
    se obrací už při koncové hodnotě asi {{ say('summary.figure') }}{% else %}Výpočet {{ title_of(name)
    | quoted }} dává{% if r.recommendation and r.recommendation.best %} u nejlepší varianty {{
    say('advice.best') }}{% endif %} čistou současnou hodnotu asi {{ say('summary.figure') }}{% endif %}
    {{ say('advice.where') }}.
  unlike: >-
    Varianta {{ say('variants.name', key=r.leader) | quoted }} má čistou současnou hodnotu {{
    r.variants[r.leader].npv | about }}, varianta {{ say('variants.name', key=r.first_flip[0]) | quoted
    }} {{ r.variants[r.first_flip[0]].npv | about }} {{ say('advice.where') }}. V té druhé však
    investorovi navíc zůstane nemovitost, jejíž hodnota odhadnuta není.
  lead: >-
    {% if r.recommendation.criterion != 'npv' %}Rozhoduje {{ say('indicators.' ~
    r.recommendation.criterion) | lower }}. {% endif %}{% if is_ahead %}Přinese v dnešních penězích asi
    o {{ lead | about }} více než {{ 'druhá nejlepší ' if r.variants | length > 2 }}varianta{% else
    %}Podle čisté současné hodnoty ji přinejmenším vyrovná varianta{% endif %} {{ say('variants.name',
    key=rival) | quoted }} ({{ r.variants[rival].npv | about }}; {{ say('origins.chapter', other=name)
    }}).{% if r.advised.end_value is not none %} Započtena je i hodnota nemovitosti, která investorovi
    zůstane.{% endif %}
  earnings: >-
    {% if r.irr | length == 1 %}Vložené peníze se zhodnocují o {{ r.irr[0] | percent(1) }} ročně,
    zatímco požadováno je {{ r.discount_rate | percent(none) }}{% else %}Současná hodnota příjmů je při
    sazbě {{ r.discount_rate | percent(none) }} {{ 'vyšší' if r.pays else 'nižší' }} než současná
    hodnota výdajů{% endif %} {{ say('advice.where') }}.{% if r.recommendation %} Platí to pro variantu
    {{ say('variants.name', key=r.chosen) | quoted }}; podle zvoleného kritéria varianty porovnat
    nelze.{% endif %}
  until_rate: >-
    Závěr se obrátí, bude-li požadovaný výnos {{ 'vyšší' if r.irr_is_above_rate else 'nižší' }} než {{
    r.irr[0] | percent(1) }}. {{ say('simulation.chance') if r.simulation }}
  any_rate: Pořadí na prvním místě se nemění při žádné diskontní sazbě do 30 %.
  by_rate: >-
    Volba závisí na výnosu, který investor požaduje: {% for span in r.recommendation.by_rate %}{% if
    loop.first %}do {{ span.high | percent(1) }} je nejlepší varianta{% elif loop.last %}nad {{ span.low
    | percent(1) }}{% else %}do {{ span.high | percent(1) }}{% endif %} {{ say('variants.name',
    key=span.variant) | quoted }}{{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{%
    endfor %}.
  end_value_flip: >-
    Varianta {{ say('variants.name', key=rival) | quoted }} by zvítězila, kdyby nemovitost měla na konci
    období hodnotu {{ 'nižší' if falls else 'vyšší' }} než {{ flip | about }}; počítá se s {{ counted |
    about }}.
  any_end_value: Doporučení by platilo, i kdyby nemovitost neměla na konci období žádnou hodnotu.
  for_whom: >-
    Varianta {{ say('variants.name') | quoted }} vyhovuje tomu, kdo chce {{ say.each('advice.wishes.*',
    criteria) | listed }}.
  wishes:
    npv: co největší zisk v penězích
    irr: co nejvyšší roční výnos v procentech
    profitability_index: co největší přínos na každou korunu, kterou sám vloží
    discounted_payback: co nejrychlejší návratnost
  low_rate: Použitá diskontní sazba je nižší než sazba úvěru, takže sotva zahrnuje riziko.
  without_sale: >-
    Bez {{ 'výtěžku z prodeje' if 'sale' in r.advised.lines else 'koncové hodnoty' }} by čistá současná
    hodnota klesla na {{ left | about }}{% if detailed is not none %}, u varianty {{
    say('variants.name', key=r.chosen) | quoted }} na {{ detailed | about }}{% endif %}.
  scenario: >-
    Ve scénáři {{ say('scenarios.name') | quoted }} by čistá současná hodnota{% if is_other %} varianty
    {{ say('variants.name', key=r.chosen) | quoted }}{% endif %} klesla z {{ r.npv | estimate }} na {{
    r.scenarios[key].npv | about }}.
  swing: >-
    {{ 'Pokles' if falls else 'Růst' }} položky {{ say('input') | quoted }} o {{ by | percent(0) }} by
    čistou současnou hodnotu snížil asi o {{ loss | roughly | with_unit(currency) }}.
for_chosen: >-
  {% if r.chosen and r.chosen != 'base' %}Výsledky tohoto oddílu platí pro variantu {{
  say('variants.name', key=r.chosen) | quoted }}.{% endif %}
