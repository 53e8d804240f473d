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
  {% if a.type == 'amount' %}{{ a.value | money(0, true) }}{% elif a.type == 'coefficient' or
  r.mixes_percent_and_coefficients %}{{ a.coefficient | exact(4 if not r.scales else 3, 3 if r.scales
  else 2) }}{% else %}{{ a.value | percent(none, true) }}{% endif %}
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
    Porovnání vychází z cen {{ r.n | counted('nemovitosti', 'nemovitostí', 'nemovitostí') }} (tabulka {{
    ref('tab:comparables') }}).
  caption: Srovnávané nemovitosti
  id: Č.
  kind: Druh ceny
  similarity: Podobnost
  all_of_kind: Všechny ceny jsou {{ 'nabídkové' if kind == 'asking' else 'sjednané' }}.
  photograph: Srovnávaná nemovitost {{ id }}
  name: >-
    {{ 'č. ' if id.isdigit() }}{{ id }}
  card: >-
    Srovnávaná nemovitost {{ say('comparables.name') }}{{ ': ' ~ c.address if c.address }}
  deed: Číslo řízení
  price: >-
    {{ x | significant(3) | with_unit(column | unit) }}{% if c.kind %} ({{ say('kinds.' ~ c.kind) }}){%
    endif %}
  map: Poloha srovnávaných nemovitostí
  unmapped: Nemovitosti, jejichž souřadnice nejsou známy, na mapě chybějí.
net:
  text: >-
    Před porovnáním se ceny převádějí na společný základ (tabulka {{ ref('tab:net_prices') }}). {% if
    r.commission %}Kde cena zahrnuje provizi, snižuje se o {{ r.commission | percent(none) }}. {% endif
    %}{% if r.asking_factor %}Nabídkové ceny se násobí koeficientem redukce na pramen ceny. {% endif
    %}{% if r.index %}Časový koeficient je podíl cenového indexu k {{ r.index.date | date }} ({{
    r.index.index | exact(4) }}) a indexu k datu každé ceny.{% endif %}
  caption: Výchozí ceny
  commission_factor: Koeficient provize
  asking_factor: Koeficient redukce na pramen ceny
  time_factor: Časový koeficient
  price: Výchozí cena
  note: >-
    Výchozí cena je součinem ceny a {{ 'uvedených koeficientů' if several else 'uvedeného koeficientu'
    }}.
  index: Cenový index
  commission: Provize
  quantity: >-
    {{ r.per | label }} oceňované nemovitosti
  factor: Úprava za znak {{ factor | named }}
  weights: Váhy nemovitostí
  see_grid: tabulka {{ ref('tab:grid') }}
  see_standard: tabulka {{ ref('tab:standard') }}
  see_prices: tabulka {{ ref('tab:prices') }}
grid:
  heading: Úpravy cen
  text: >-
    Úpravy podle jednotlivých znaků uvádí tabulka {{ ref('tab:grid') }}; ty, které cenu mění, jsou
    vytištěny tučně. {{ say('method.combine.' ~ r.combine) if report.is_short }}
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
    state, x in own.scale.items() %}{{ state | level(factor, 'state') }} = {{ x | exact(3, 2) if own.type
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
    {% if column | is_plain_price %}Porovnávací hodnota činí{% else %}{{ column | label }} u oceňované
    nemovitosti vychází na{% endif %} <b>{{ e.value | money }}</b>.{% if r.has_range %} Krajním
    upraveným cenám odpovídá rozpětí {{ e.low | estimate }} až {{ e.high | about }}.{% endif %}
  figure: "Ceny před úpravami a po nich{{ ': ' ~ column | label if r.prices | length > 1 }}"
chart:
  before: původní cena
  after: upravená cena
  average: "{{ say('averages.' ~ r.average) }} {{ r.prices[column].average | significant(4) }}"
summary:
  lead: Výsledek porovnání {{ say('page.as_at') }}
  name: "{{ 'Porovnávací hodnota' if column | is_plain_price else column | label }}"
  detail: >-
    {% if r.per %}{{ e.unit_value | estimate(e.min, e.max) | with_unit(say('unit')) }}{{ '; ' if
    r.has_range }}{% endif %}{% if r.has_range %}rozpětí {{ e.low | estimate }} až {{ e.high | about
    }}{% endif %}
  line: >-
    {% for column, e in r.prices.items() %}{{ say('summary.name', column=column) }} {{ 'činí' if column
    | is_plain_price else 'vychází na' }} {{ e.value | money }}. {% endfor %}
  brief: >-
    {% for column, e in r.prices.items() %}{{ column | label ~ ': ' if r.prices | length > 1 }}{{
    e.value | about(e.low, e.high) }}{{ '; ' if not loop.last }}{% endfor %}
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
  asking_prices_not_reduced:
    title: Nabídkové ceny nejsou redukovány
    message: >-
      Nabídkové ceny (označení: {{ ids | listed(12) }}) vstupují do výsledku v plné výši vedle ostatních.
      Zadejte koeficient redukce na pramen ceny jako asking_factor; hodnota 1 potvrdí, že se neredukují.
    limitation: >-
      Nabídkové ceny (označení: {{ ids | listed(12) }}) nejsou redukovány, ačkoli bývají vyšší než sjednané.
    printed: >-
      Nabídkové ceny (označení: {{ ids | listed(12) }}) vstupují do výsledku v plné výši.
  area_kinds_differ:
    title: Porovnávají se různé druhy ploch
    message: >-
      U srovnávaných nemovitostí je uvedena {{ say('subject.areas.' ~ theirs) | lower }}, ale u oceňované
      {{ say('subject.areas.' ~ ours) | lower }}. Cena za m² tak nemusí být srovnatelná.
  price_kind_unknown:
    title: Není uveden druh ceny
    message: >-
      U některých nemovitostí (označení: {{ ids | listed(12) }}) není uvedeno, zda je cena nabídková, nebo
      sjednaná.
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
    limitation: >-
      Tyto úpravy vycházejí jen z odborného úsudku a nejsou blíže doloženy: {{ say('cells') }}.
  inconsistent_adjustments:
    title: Stejná vlastnost je upravena různě
    message: >-
      Stejně popsaný stav je upraven různě: {% for factor, group in groups[:6] %}{{ factor | label }},
      {{ (group.values() | first).comparable_state | level(factor, 'state') | quoted }} ({% for id, a in
      group.items() %}{{ id }}: {{ say('size', a=a) }}{{ '; ' if not loop.last }}{% endfor %}){{ ', ' if
      not loop.last }}{% endfor %}{{ ' a další' if groups[6:] }}. Rozdíl není zdůvodněn a snižuje
      spolehlivost výsledku.
    limitation: >-
      U {{ 'znaku' if factors | length == 1 else 'znaků' }} {{ factors | named }} mají stejně popsané
      stavy různé úpravy. Rozdíly vycházejí z odborného úsudku.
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
      Od data ocenění ({{ day | date }}) dělí více než dva roky ceny některých nemovitostí (označení: {{ ids |
      listed(12) }}). Cenovým indexem přepočteny nejsou.
  prices_after_report:
    title: Ceny jsou pozdější než zpráva
    message: >-
      Zpráva je datována {{ day | date }}, ale ceny některých nemovitostí (označení: {{ ids |
      listed(12) }}) jsou pozdější. Některé z dat je zřejmě chybné.
    limitation: >-
      Ceny některých nemovitostí (označení: {{ ids | listed(12) }}) jsou datovány později než tato zpráva.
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
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: Srovnávané nemovitosti
similarity:
  text: >-
    Z podkladu {{ table_title(tables[r.sample.table]) | quoted }} ({{ r.sample.offered |
    counted('záznam', 'záznamy', 'záznamů') }}) byly vybrány nemovitosti nejpodobnější oceňované podle
    těchto znaků: {% for column, value in r.similar.to.items() %}{{ column | label | lower }} {{ value |
    amount(column) | storey(column) }} (váha {{ r.similar.weights.get(column, 1) | number }}{% if column
    in r.similarity_ranges %}, rozpětí {{ r.similarity_ranges[column] | number | with_unit(column |
    unit) }}{% endif %}){{ ', ' if not loop.last }}{% endfor %}. {{ 'Rozpětí je rozdíl 95. a 5.
    percentilu v podkladu. ' if r.similarity_ranges }}Podobnost se měří takto:
  weight: je váha <i>j</i>-tého znaku
  distance: >-
    odlišnost v něm: u čísla rozdíl dělený rozpětím, nejvýše 1; u slovního údaje 0 při shodě, jinak 1
mentions:
  adjusted_prices: Zda úpravy ceny sblížily, ukazuje obrázek {{ number }}.
  places: Jejich polohu ukazuje obrázek {{ number }}.
advice:
  amounts: >-
    {% for column, e in r.prices.items() %}{{ e.value | about(e.low, e.high) }}{% if not column |
    is_plain_price %} ({{ column | label | lower }}){% endif %}{{ '' if loop.last else ' a ' if
    loop.revindex == 2 else ', ' }}{% endfor %}
  question: >-
    Úkolem bylo odhadnout {{ 'hodnotu nemovitosti' if r.prices | first | is_plain_price else 'cenu,
    která nemovitosti na trhu odpovídá' }}{{ ' ' ~ say('page.as_at') if report.valuation_date and
    r.prices | first | is_plain_price }}.
  answer: Porovnáním vychází po zaokrouhlení <b>{{ say('advice.amounts') }}</b>.
  step: >-
    Porovnání {{ r.n | counted('nemovitosti', 'nemovitostí', 'nemovitostí') }} ({{
    table_title(tables[r.sample.table]) | quoted }}, {{ say('origins.chapter', other=name) }}) dává asi
    {{ say('advice.amounts') }}.
  basis: >-
    Odhad se opírá o {{ 'nabídkové ' if asks }}ceny {{ r.n | counted('podobné nemovitosti', 'podobných
    nemovitostí', 'podobných nemovitostí') }}{{ ', upravené o jejich odlišnosti' if r.factors }} {{
    say('advice.where') }}. {{ say('averages.' ~ r.average) | capitalize }} {{ 'upravených ' if
    r.factors }}{{ 'jednotkových ' if r.per }}cen činí {{ say('figure', x=e.average) }}{% if r.per %} a
    oceňovaná nemovitost má {{ r.quantity | exact | with_unit(r.per | unit) if r.per | unit else 'údaj '
    ~ r.per | named ~ ' roven ' ~ r.quantity | exact }}{% endif %}.
  single: Z jediné ceny nelze přesnost odhadu posoudit.
  range: >-
    Upravené ceny {{ {'close': 'jsou si blízké', 'fair': 'se znatelně liší', 'wide': 'se značně
    rozcházejí'}[agreement] }} (variační koeficient {{ e.cv | percent(1) }}); podle nejnižší by výsledek
    činil {{ e.low | about }}, podle nejvyšší {{ e.high | about }}.
  asking: >-
    Porovnání vychází jen z nabídkových cen{{ ' bez redukce' if not r.asking_factor }}, a nejde proto o
    obvyklou cenu ve smyslu zákona o oceňování majetku.
  lower_prices: >-
    se nabízené nemovitosti zobchodovaly o {{ by | percent(0) }} pod svou {{ 'redukovanou ' if
    r.asking_factor }}nabídkovou cenou
  unadjusted: se ceny neupravovaly o odlišnosti
  left_out: se z porovnání vynechala nemovitost {{ say('comparables.name') }}
  scatter: >-
    Upravené ceny se značně rozcházejí {{ say('advice.where') }}: jednotlivě by dávaly {{ e.low |
    estimate }} až {{ e.high | about }}.
