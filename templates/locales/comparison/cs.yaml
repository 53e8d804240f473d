# Words of `method: comparison`. `r` is its result.
title: Porovnávací metoda{{ ' ' ~ position if position }}
unit: "{{ currency }}{{ r.per | each }}"
figure: "{{ x | significant(4) | with_unit(say('unit')) }}"
averages:
  mean: průměr
  median: medián
  weighted: vážený průměr
kinds:
  asking: nabídková
  agreed: sjednaná
size: >-
  {% if a.type == 'coefficient' %}{{ a.value | exact(3, 3 if r.scales else 2) }}{% elif a.type ==
  'percent' %}{{ a.value | percent(none, true) }}{% else %}{{ a.value | money(0, true) }}{% endif %}
cells: >-
  {% for factor, ids in (cells.items() | list)[:8] %}{{ factor | label }}{% if ids | select | list %}
  ({{ ids | select | listed(8) }}){% endif %}{{ ', ' if not loop.last }}{% endfor %}{{ ' a další' if
  cells | length > 8 }}
method:
  heading: Metoda
  idea: >-
    Porovnávací metoda odvozuje hodnotu z cen podobných nemovitostí. Žádné dvě nejsou stejné, a proto se
    cena každé z nich upraví o rozdíly, které mají na cenu vliv. Čím menší úpravy jsou potřeba a čím
    blíže si upravené ceny jsou, tím je výsledek spolehlivější.
  direct: "Porovnání je přímé: každá nemovitost se porovnává s oceňovanou."
  indirect: >-
    Porovnání je nepřímé: ceny se nejprve převedou na standardní nemovitost a teprve s ní se porovná
    nemovitost oceňovaná.
  better: "{{ 'standardní' if r.standard else 'oceňovaná' }} nemovitost je lepší než srovnávaná"
  combine:
    multiply: >-
      Cena se násobí součinem všech koeficientů. Koeficient větší než 1 znamená,
      že {{ say('method.better') }}.
    add: >-
      Odchylky koeficientů od jedné se sčítají a cena se výsledným koeficientem násobí. Koeficient větší
      než 1 znamená, že {{ say('method.better') }}.
    divide: >-
      Součin koeficientů tvoří index odlišnosti, jímž se cena dělí. Koeficient větší než 1 znamená, že
      srovnávaná nemovitost je lepší než {{ 'standardní' if r.standard else 'oceňovaná' }}.
  formula: Upravená cena
symbols:
  unit_price: je upravená {{ 'jednotková ' if r.per }}cena <i>i</i>-té nemovitosti
  price: její výchozí cena
  total: její {{ 'index odlišnosti' if r.combine == 'divide' else 'celkový koeficient' }}
  coefficient: >-
    koeficient <i>j</i>-tého znaku{{ '; procentní úprava <i>p</i> odpovídá koeficientu 1 + <i>p</i>' |
    safe if has_percent }}
  amount: součet úprav zadaných částkou
  size: "{{ 'její výměra' if r.per | unit == 'm²' else 'její údaj ' ~ r.per | named }}"
comparables:
  heading: Srovnávané nemovitosti
  text: >-
    {% if r.similar %}Z podkladu {{ table_title(tables[r.sample.table]) | quoted }} byly vybrány záznamy
    nejpodobnější zadání: {% for column, value in r.similar.to.items() %}{{ column | label | lower }} {{
    value | amount(column) }}{% if column in r.similar.weights %} (váha {{ r.similar.weights[column] |
    number }}){% endif %}{{ ', ' if not loop.last }}{% endfor %}. Podobnost 100 % znamená shodu ve všech
    těchto údajích. {% endif %}Porovnání vychází z cen {{ r.n | counted('nemovitosti', 'nemovitostí',
    'nemovitostí') }} (tabulka {{ ref('tab:comparables') }}).
  caption: Srovnávané nemovitosti
  id: Č.
  kind: Druh ceny
  similarity: Podobnost
  all_of_kind: Všechny ceny jsou {{ 'nabídkové' if kind == 'asking' else 'sjednané' }}.
  photograph: Srovnávaná nemovitost {{ id }}
net:
  text: >-
    Před porovnáním se ceny převádějí na společný základ. {% if r.commission %}Kde cena zahrnuje
    provizi, snižuje se o {{ r.commission | percent(none) }}. {% endif %}{% if r.asking_factor
    %}Nabídkové ceny se násobí koeficientem {{ r.asking_factor | exact(3, 2) }}. {% endif %}{% if
    r.index %}Na cenovou úroveň k {{ r.index.date | date }} se ceny přepočítávají poměrem indexu k
    tomuto dni ({{ r.index.index | number }}) a indexu k datu každé ceny.{% endif %}
  caption: Výchozí ceny
  commission_factor: Koeficient provize
  asking_factor: Koeficient nabídkové ceny
  time_factor: Časový koeficient
  price: Výchozí cena
  note: >-
    Výchozí cena je součinem ceny a {{ 'uvedených koeficientů' if several else 'uvedeného koeficientu'
    }}.
grid:
  heading: Úpravy cen
  text: >-
    Úpravy podle jednotlivých znaků jsou uvedeny v tabulce {{ ref('tab:grid') }}{% if in_appendix %},
    porovnávané stavy v tabulce {{ ref('tab:states') }}{% endif %}. Úpravy, které cenu mění, jsou
    vytištěny tučně.
  none: Ceny se o odlišnosti nemovitostí neupravují.
  caption: Úpravy podle odlišností
  states_caption: "Porovnávané stavy a úpravy: {{ title_of(name) }}"
  appendix: Úpravy cen – {{ title_of(name) }}
  factor: Znak
  subject: "{{ 'Standard' if r.standard else 'Oceňovaná nemovitost' }}"
  total: "{{ 'Index odlišnosti' if r.combine == 'divide' else 'Celkový koeficient' }}"
  amounts: Přirážky a srážky celkem
  reasons: Zdůvodnění úprav
  reason: Zdůvodnění
  applies_to: Platí pro
  all: všechny
  scale: >-
    Úprava je {{ 'poměrem' if own.type == 'coefficient' else 'rozdílem' }} hodnot na stupnici: {% for
    state, x in own.scale.items() %}{{ state | level(factor, 'state') }} {{ x | exact(3, 2) if own.type
    == 'coefficient' else x | percent(none) if own.type == 'percent' else x | money }}{{ '; ' if not
    loop.last }}{% endfor %}.
standard:
  heading: Porovnání se standardem
  text: >-
    Oceňovaná nemovitost se od standardní liší podle tabulky {{ ref('tab:standard') }}. Koeficient větší
    než 1 zde znamená, že je lepší než standard.
  caption: Odlišnosti oceňované nemovitosti od standardu
  subject: Oceňovaná nemovitost
  adjustment: Úprava
  total: Celkový koeficient
result:
  heading: Výsledek
  caption: "Upravené ceny{{ ': ' ~ column | label if r.prices | length > 1 }}"
  adjusted: Upravená cena
  unit_price: Jednotková cena
  weight: Váha
  worked: "Například u srovnávané nemovitosti {{ 'č. ' if id.isdigit() }}{{ id }} vychází:"
  text: >-
    {% if e.cv is not none %}Upravené {{ 'jednotkové ' if r.per }}ceny leží mezi {{ e.min |
    significant(4) }} a {{ say('figure', x=e.max) }}, jejich variační koeficient je {{ e.cv | percent(1)
    }}. {% endif %}Za výsledek se bere {{ say('averages.' ~ r.average) }}, tedy {{ say('figure',
    x=e.average) }}.{% if r.per %} Pro oceňovanou nemovitost ({{ r.per | label | lower }} {{ r.quantity
    | exact | with_unit(r.per | unit) }}) vychází:{% endif %}
  value: >-
    {{ 'Porovnávací hodnota' if column | is_plain_price else 'Výsledek pro údaj ' ~ column | named
    }} činí <b>{{ e.value | money }}</b>.{% if r.has_range %} Krajním upraveným cenám odpovídá rozpětí {{
    e.low | number(0) }} až {{ e.high | money }}.{% endif %}
  figure: "Ceny před úpravami a po nich{{ ': ' ~ column | label if r.prices | length > 1 }}"
chart:
  before: původní cena
  after: upravená cena
  average: "{{ say('averages.' ~ r.average) }} {{ r.prices[column].average | significant(4) }}"
summary:
  lead: Výsledek porovnání {{ say('page.as_at') }}
  name: "{{ 'Porovnávací hodnota' if column | is_plain_price else column | label }}"
  detail: >-
    {% if r.per %}{{ say('figure', x=e.unit_value) }}{{ '; ' if r.has_range }}{% endif %}{% if r.has_range
    %}rozpětí {{ e.low | number(0) }} až {{ e.high | money }}{% endif %}
  line: >-
    {% for column, e in r.prices.items() %}{{ say('summary.name', column=column) }}: {{ e.value | money
    }}. {% endfor %}Porovnání vychází z cen {{ r.n | counted('nemovitosti', 'nemovitostí',
    'nemovitostí') }}{% if r.cv is not none %}; variační koeficient upravených cen je {{
    r.prices.values() | map(attribute='cv') | map('percent', 1) | listed }}{% endif %}.
  brief: >-
    {% for column, e in r.prices.items() %}{{ column | label ~ ': ' if r.prices | length > 1 }}{{
    e.value | money }}{{ '; ' if not loop.last }}{% endfor %}
findings:
  few_comparables:
    title: Málo srovnávaných nemovitostí
    message: >-
      Porovnání využívá jen {{ r.n | counted('nemovitost', 'nemovitosti', 'nemovitostí') }}. Pro
      spolehlivý výsledek i pro určení obvyklé ceny jsou potřeba alespoň tři.
  asking_prices_only:
    title: Jen nabídkové ceny
    message: >-
      Žádná z porovnávaných cen není sjednaná. Nabídkové ceny bývají vyšší než sjednané {{ 'a použitý
      koeficient tento rozdíl jen odhaduje' if r.asking_factor else 'a zde o tento rozdíl sníženy
      nejsou' }}. Výsledek proto není obvyklou cenou ve smyslu zákona o oceňování majetku, která vychází
      z cen sjednaných.
  price_kind_unknown:
    title: Není uveden druh ceny
    message: >-
      U těchto nemovitostí není uvedeno, zda je cena nabídková, nebo sjednaná: {{ ids | listed(12) }}.
  large_adjustment:
    title: Velké celkové úpravy
    message: >-
      Úpravy o odlišnosti mění cenu o více než {{ limit | percent(0) }} u {{ 'nemovitostí' if effects |
      length > 1 else 'nemovitosti' }} {% for id, effect in effects.items() %}{{ id }} ({{ effect |
      percent(0, true) }}){{ ', ' if not loop.last }}{% endfor %}. Tak odlišná nemovitost je pro
      porovnání jen omezeně vhodná.
  wide_scatter:
    title: Upravené ceny se rozcházejí
    message: >-
      Variační koeficient upravených cen{{ ' u údaje ' ~ column | named if r.prices | length > 1 }} je
      {{ cv | percent(1) }}, tedy více než {{ limit | percent(0) }}. Úpravy rozdíly mezi nemovitostmi
      nevysvětlily a výsledek je nejistý.
  adjustment_without_reason:
    title: Úpravy bez zdůvodnění
    message: >-
      U těchto úprav chybějí porovnávané stavy i důvod: {{ say('cells') }}. Každou úpravu je třeba
      zdůvodnit.
  inconsistent_adjustments:
    title: Stejná vlastnost je upravena různě
    message: >-
      Stejně popsaný stav je upraven různě: {% for factor, group in groups[:6] %}{{ factor | label }},
      {{ (group.values() | first).comparable_state | level(factor, 'state') | quoted }} ({% for id, a in
      group.items() %}{{ id }}: {{ say('size', a=a) }}{{ '; ' if not loop.last }}{% endfor %}){{ ', ' if
      not loop.last }}{% endfor %}{{ ' a další' if groups[6:] }}. Rozdíl není zdůvodněn a snižuje
      spolehlivost výsledku.
  same_state_adjusted:
    title: Cena je upravena i při shodné vlastnosti
    message: >-
      Cena je upravena, ačkoli oba porovnávané stavy jsou popsány stejně: {{ say('cells') }}.
  adjustment_missing:
    title: Chybějící úpravy
    message: >-
      Pro tyto znaky a nemovitosti není úprava zadána, a cena se proto nemění: {{ say('cells') }}.
  index_out_of_date:
    title: Zastaralý cenový index
    message: >-
      Poslední hodnota indexu platí od {{ last | date }}, ceny se však přepočítávají k {{ target | date
      }}. Pozdější vývoj trhu ve výsledku chybí.
  prices_not_current:
    title: Ceny jsou časově vzdálené od data ocenění
    message: >-
      Od data ocenění ({{ day | date }}) dělí více než dva roky ceny těchto nemovitostí: {{ ids |
      listed(12) }}. Cenovým indexem přepočteny nejsou.
  prices_after_report:
    title: Ceny jsou pozdější než zpráva
    message: >-
      Zpráva je datována {{ day | date }}, ale ceny těchto nemovitostí jsou pozdější: {{ ids |
      listed(12) }}. Některé z dat je zřejmě chybné.
steps:
  prices: ""
  net_price: Cena po provizi a časové úpravě
  adjusted_price: Upravená cena
  effect: Celkový vliv úprav
  unadjusted_unit_price: Jednotková cena před úpravou
  unit_price: Upravená jednotková cena
  value: Porovnávací hodnota
  unit_value: Hodnota za jednotku
  average: Základ ocenění z upravených cen
  mean: Aritmetický průměr
  median: Medián
  min: Nejnižší upravená cena
  max: Nejvyšší upravená cena
  std: Směrodatná odchylka
  cv: Variační koeficient
  quantity: Výměra oceňované nemovitosti
  size: Výměra
  description: Údaj o nemovitosti
  similarity: Podobnost
  weight: Váha
  commission: Provize
  commission_factor: Koeficient provize
  time_factor: Časový koeficient
  index: Index k datu ocenění
  adjustments.value: Úprava
  scale: Hodnota stavu na stupnici
  coefficient: Koeficient
  percent: Úprava v procentech
  total_coefficient: Celkový koeficient
  total_amount: Součet úprav částkou
