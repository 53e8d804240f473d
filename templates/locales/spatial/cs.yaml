# Words of `method: spatial`. `r` is its result.
title: Prostorový model trhu{{ ' ' ~ position if position }}
records: "{{ n | counted('záznamu', 'záznamů', 'záznamů') }}"
method:
  idea: >-
    Model oceňuje porovnáním. Z celého trhu zjistí, jak cenu mění plocha a další vlastnosti, a podle toho upraví
    ceny blízkých a podobných nemovitostí. Hodnotou je jejich vážený průměr. Úpravy ani váhy nevolí
    {{ say('page.author') }}: plynou z dat.
  kriging: >-
    Váhy určuje krigování, tedy postup, který hledá vážený průměr logaritmů cen s nejmenší očekávanou chybou.
    Větší váhu dostane nemovitost bližší a podobnější, menší ta, jejíž cena vybočuje z okolí. Záporné váhy se
    nepřipouštějí. Váhy jsou pak přepočteny tak, aby tutéž hodnotu dal obyčejný vážený průměr cen:
  formula: Hodnota jako vážený průměr upravených cen
symbols:
  value: hodnota oceňované nemovitosti
  price: cena <i>i</i>-té srovnávané nemovitosti
  coefficient: koeficient, který ji upravuje o rozdíl ve vlastnosti <i>j</i>
  weight: její váha
market:
  heading: Co ukazuje trh
  text: >-
    Model vychází z {{ say('records', n=r.sample.used) }}; medián ceny je {{ r.median_unit_price | about }} za m².
  repeats: >-
    Některé záznamy se shodují polohou i vlastnostmi s jiným (počet: {{ r.repeats | number(0) }}); může jít o
    tutéž nemovitost, a při ověřování se proto od sebe neoddělují.
  gross: >-
    Ceny, které hrubě vybočují z okolí (počet: {{ r.gross_errors | length | number(0) }}), nemají téměř žádnou
    váhu.
  map: >-
    Obrázek {{ ref('fig:map') }} ukazuje, kolik by v kterém místě stál metr čtvereční typické nemovitosti; bílá
    místa jsou od dat příliš daleko.
map:
  caption: "Cenová mapa: cena typické nemovitosti v {{ currency }}/m²"
  subject_caption: >-
    Srovnávané nemovitosti{{ ' (' ~ id ~ ')' if r.value is none }} a cena obdobné nemovitosti v {{ currency }}/m²
  below: do {{ figure }}
  above: nad {{ figure }}
  sales: záznamy o cenách
effects:
  text: >-
    Tabulka {{ ref('tab:effects') }} uvádí, o kolik se liší cena dvou nemovitostí na témže místě, které se liší
    jen v jedné vlastnosti. U číselných vlastností jde o průměr; model sám počítá s křivkou, takže úprava
    konkrétní ceny může být větší i menší.
  caption: Vliv vlastností na cenu
  note: U šedých řádků zahrnuje interval nulu, a vliv tedy není prokázán.
  attribute: Vlastnost
  change: Rozdíl
  effect: Vliv na cenu
  interval: 95% interval
  range: "{{ e.low | percent(1, true) }} až {{ e.high | percent(1, true) }}"
  per:
    share: o {{ e.step | percent(0) }} více
    step: o {{ e.step | number | with_unit(column | unit) }} více
    "yes": ano oproti ne
    level: >-
      {{ 'ostatní' if e.level == '*' else e.level | level(column) | quoted }} oproti
      {{ e.base | level(column) | quoted }}
index:
  text: >-
    Ceny pocházejí z doby od {{ r.index.first | date }} do {{ r.index.last | date }} a měnily se v ní průměrně o
    {{ r.index.yearly_change | percent(1, true) }} ročně (obrázek {{ ref('fig:index') }}). Každá je tímto indexem
    přepočtena k datu ocenění. Mimo uvedenou dobu se index nemění.
  caption: Cenový index ({{ r.index.base | date }} = 100)
  none: Ceny nejsou upraveny o vývoj v čase.
trial:
  heading: Jak přesný model je
  text: >-
    Přesnost je změřena na cenách, které model při svém sestavení neznal:
    {{ 'postupně byla odložena vždy jiná' if r.validation.random.folds != 1 else 'odložena byla' }} náhodná část
    nemovitostí, model byl sestaven znovu bez ní a jeho odhady byly porovnány se skutečnými cenami. Tabulka
    {{ ref('tab:accuracy') }} jej srovnává s mediánem ceny za m² a s regresí, která má tytéž vlastnosti, ale nezná
    polohu.
  ahead: "Druhá zkouška je přísnější: model znal jen starší ceny a odhadoval ty nejnovější."
  caption: Chyby odhadů na odložených cenách
  method: Postup
  random: "Náhodně odložené ceny (počet: {{ trial.n | number(0) }})"
  forward: "Ceny od {{ r.validation.forward_from | date }} (počet: {{ trial.n | number(0) }})"
  methods:
    model: Prostorový model
    unit_price: Cena za m²
    regression: Regrese bez polohy
  note: >-
    Poměr je odhad dělený cenou. COD měří jeho rozptyl (obvykle 5 až 15). PRD (0,98 až 1,03) a PRB (−0,05 až 0,05)
    ukazují, zda jsou levné a drahé nemovitosti oceňovány
    stejně.{% if r.validation.random.trimmed or r.validation.forward and r.validation.forward.trimmed %} Do těchto
    tří měr se nepočítají ceny, které všechny tři postupy minuly mimořádně (počet:
    {{ r.validation.random.trimmed | number(0) }}{{ ' a ' ~ r.validation.forward.trimmed | number(0) if r.validation.forward }}).{% endif %}
coverage:
  text: >-
    Každý odhad má interval, do kterého má padnout 95 % cen. Z náhodně odložených cen jich do něj padlo
    {{ r.validation.random.coverage | percent(1) }}.
  method: >-
    Meze intervalu plynou z chyb, s nimiž model odhadl známé ceny, každou bez ní samé: 2,5 % těchto chyb leží pod
    dolní mezí a 2,5 % nad horní. Pro každou nemovitost se meze rozšíří nebo zúží podle toho, kolik podobných cen
    je v okolí a jak se od sebe liší.
  parts: >-
    Tabulka {{ ref('tab:coverage') }} uvádí podíl cen v intervalu i po čtvrtinách od nejnižších odhadů k nejvyšším a pro
    čtvrtinu nemovitostí, které mají k ostatním nejdále.
  caption: Podíl cen, které padly do intervalu
  trial: Zkouška
  all: Všechny
  quarter: "{{ number }}. čtvrtina"
  sparse: Odlehlé
  random: Náhodná
  forward: Nejnovější ceny
values:
  heading: Ocenění
  text: >-
    Hodnoty a meze jejich 95% intervalů uvádí tabulka
    {{ ref('tab:values') }}{% if r.listed | length < r.subjects | length %}, a to pro prvních
    {{ r.listed | length }} z {{ r.subjects | length | number(0) }} nemovitostí; všechny obsahuje sešit k této
    zprávě{% endif %}.{% if r.value is none %} Součet nezaokrouhlených hodnot činí
    {{ r.total | about }}.{% endif %}{% if r.grids and r.grids | length < r.subjects | length %} Výpočet je dále
    rozepsán pro {{ r.grids | length | counted('nemovitost', 'nemovitosti', 'nemovitostí') }}.{% endif %}
  caption: Odhadnuté hodnoty
  nearest: Nejbližší záznam
grid:
  result: >-
    Hodnota činí po zaokrouhlení <b>{{ s.value | about }}</b>, s intervalem od {{ s.low | estimate }} do
    {{ s.high | about }}.
  text: >-
    Srovnávané nemovitosti s největší vahou popisuje tabulka {{ ref('tab:comparables.' ~ id) }}, jejich ceny
    upravuje tabulka {{ ref('tab:grid.' ~ id) }} a polohu ukazuje obrázek {{ ref('fig:map.' ~ id) }}.
  limits: >-
    Meze jsou nezaokrouhlená hodnota {{ s.value | money }} násobená koeficienty {{ below | number(4) }} a
    {{ above | number(4) }}.
  comparables: Srovnávané nemovitosti{{ ' (' ~ id ~ ')' if r.value is none }}
  caption: Koeficienty úprav, váhy a hodnota{{ ' (' ~ id ~ ')' if r.value is none }}
  note: >-
    Upravená cena je cena násobená všemi koeficienty; příspěvek je upravená cena násobená vahou. Koeficient nad 1
    znamená, že oceňovaná nemovitost je v dané vlastnosti cennější. Poloha koeficient nemá, protože ji vyjadřují
    váhy. Koeficienty jsou zde zaokrouhleny, takže jejich součin se může lišit o desetinu procenta.
  example: "Například upravená cena první nemovitosti je:"
  number: Č.
  distance: Vzdálenost
  subject: oceňovaná
  rest: "{{ count | plural('další', 'další', 'dalších') }} {{ count }}"
  factor: "Koeficient: {{ column | label }}"
workbook:
  values: hodnoty ({{ title }})
  grids: porovnání ({{ title }})
  rest: ostatní
summary:
  lead: >-
    {% if not r.subjects %}Prostorový model
    trhu{% else %}{{ 'Odhad nabídkové ceny' if tables[r.sample.table].settings.prices == 'asking' else 'Ocenění' }}
    prostorovým modelem {{ say('page.as_at') }}{% endif %}
  name: "{{ 'Hodnota' if r.value is not none else 'Nemovitost ' ~ id }}"
  detail: 95% interval {{ s.low | estimate }} až {{ s.high | about }}
  total: Součet hodnot
  total_detail: "{{ r.subjects | length | counted('nemovitost', 'nemovitosti', 'nemovitostí') }}"
  error_detail: na cenách, které model neznal
  figure: >-
    {% if r.is_portfolio %}celkem
    {{ r.total | about }}{% elif r.subjects %}{% for id, s in r.subjects.items() %}{{ s.value | about }}{{ ' (' ~ id ~ ')' if r.value is none }}{{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %}{% else %}medián
    chyby {{ r.validation.random.model.median_error | percent(1) }}{% endif %}
  line: Prostorový model dává {{ say('summary.figure') }}.
advice:
  question: >-
    Úkolem bylo {% if r.subjects %}odhadnout z tržních dat hodnotu
    {{ 'nemovitosti' if r.value is not none else r.subjects | length | number(0) ~ ' nemovitostí' }}{{ ' ' ~ say('page.as_at') if report.valuation_date }}{% else %}zjistit,
    jak ceny na trhu závisejí na poloze a vlastnostech{% endif %}.
  answer: >-
    {% if r.subjects %}Prostorový model dává po zaokrouhlení <b>{{ say('summary.figure') }}</b>.{% else %}Vliv
    jednotlivých vlastností a cenovou mapu uvádí {{ say('origins.chapter', other=name) }}.{% endif %}
  step: >-
    {% if r.subjects %}Prostorový model trhu dává {{ say('summary.figure') }}{% else %}Prostorový model zjistil z
    trhu vliv vlastností na cenu{{ ' a cenový index' if r.index }}{% endif %} {{ say('advice.where') }}.
  basis: >-
    {% if r.subjects %}{{ 'Hodnota' if r.value is not none else 'Každá hodnota' }} je váženým průměrem cen
    blízkých a podobných nemovitostí, upravených o rozdíly ve vlastnostech{{ ' a v čase' if r.index }}. Úpravy i
    váhy jsou odvozeny{% else %}Model je odvozen{% endif %} z {{ say('records', n=r.sample.used) }} o cenách
    {{ say('advice.where') }}.
  interval: >-
    Cena takové nemovitosti leží s pravděpodobností 95 % mezi {{ s.low | estimate }} a {{ s.high | about }}.
  accuracy: >-
    Polovinu cen, které neznal, odhadl model s chybou do
    {{ r.validation.random.model.median_error | percent(1) }}; u prosté ceny za m² je to
    {{ r.validation.random.unit_price.median_error | percent(1) }}.
  usual_error: model hodnotu nadsadil o svou obvyklou chybu {{ error | percent(1) }}
  left_out: se vynechala srovnávaná nemovitost s největší vahou
  market_falls: >-
    Pokles trhu o {{ by | percent(0) }} by součet hodnot snížil asi o
    {{ amount | roughly | with_unit(currency) }}.
  unseen: >-
    Model zná jen vlastnosti uvedené v datech. Vady nebo přednosti, které ukáže až prohlídka, mohou hodnotu
    posunout až k mezím intervalu.
  asking: Model vychází z nabídkových cen; sjednané ceny bývají nižší.
  lower_prices: >-
    byly sjednané ceny {{ 'ještě ' if r.asking_factor }}o {{ by | percent(0) }} nižší než
    {{ 'redukované ' if r.asking_factor }}nabídkové
cover:
  kind: "{{ say('cover.valuation') }}"
table_names:
  data: Data modelu
  subjects: Oceňované nemovitosti
steps:
  subject: Nemovitost
  id: Záznam
  area: Plocha
  date: Datum
  value: Hodnota
  total: Součet hodnot
  low: Dolní mez
  high: Horní mez
  unit_value: Na m²
  nearest: Nejbližší záznam [km]
  distance: Vzdálenost [km]
  price: Cena
  attributes: Vlastnost
  coefficients: Koeficient
  adjusted_price: Upravená cena
  weight: Váha
  contribution: Příspěvek
  effect: Vliv na cenu
  step: Rozdíl
  index: Index
  yearly_change: Průměrná roční změna cen
  median_unit_price: Medián ceny za m²
  median_error: Medián chyby
  within_10_percent: Chyba do 10 %
  median_ratio: Medián poměru
  cod: COD
  prd: PRD
  prb: PRB
  coverage: Podíl cen v intervalu
  coverage_by_quartile: Podíl cen v intervalu
  coverage_where_sparse: Podíl cen v intervalu
trace:
  procedures:
    coefficient: Poměr cen, které křivka této vlastnosti dává oceňované a srovnávané nemovitosti.
    weight: Váha z krigování, podle vzdálenosti, podobnosti a věrohodnosti ceny.
    interval: Z chyb, s nimiž model odhadl známé ceny, každou bez ní samé.
findings:
  gross_prices:
    title: Hrubě vybočující ceny
    message: >-
      Některé ceny hrubě vybočují z okolí (řádky {{ lines | listed(12) }}), a proto nemají téměř žádnou váhu. Může
      jít o překlep, o podíl nebo o nájem.
    printed: >-
      Ceny, které hrubě vybočují z okolí (počet: {{ lines | length | number(0) }}), nemají téměř žádnou
      váhu.{{ ' Je jich však tolik, že to svědčí o nízké kvalitě dat.' if is_many }}
  attribute_is_constant:
    title: Vlastnost se v datech nemění
    message: Údaj {{ column | named }} je ve všech záznamech stejný, a jeho vliv proto nelze zjistit.
  date_beyond_sales:
    title: Datum ocenění je mimo dobu dat
    message: >-
      Ceny pocházejí z doby od {{ r.index.first | date }} do {{ r.index.last | date }} a datum ocenění je od ní
      vzdáleno více než půl roku. Vývoj cen v mezidobí není zahrnut; interval je proto širší.
  valued_at_own_dates:
    title: Nemovitosti mají vlastní data ocenění
    message: >-
      Tabulka oceňovaných nemovitostí má sloupec s datem, a každá je proto oceněna ke svému datu, nikoli k datu
      ocenění zprávy. Nechcete-li to, sloupec odstraňte.
  plain_method_is_better:
    title: Jednodušší postup je přesnější
    message: >-
      Medián chyby modelu je {{ error | percent(1) }}, kdežto u jednoduššího postupu jen {{ rival | percent(1) }}.
      Poloha tedy v těchto datech cenu vysvětluje málo.
  model_is_rough:
    title: Model je málo přesný
    message: >-
      Polovina odhadů se od ceny liší o více než {{ error | percent(0) }}. Hodnoty jsou proto jen orientační.
  intervals_too_narrow:
    title: Intervaly jsou příliš úzké
    message: >-
      Z {{ 'nejnovějších' if is_forward else 'náhodně odložených' }} cen padlo do 95% intervalů jen
      {{ coverage | percent(1) }}. Skutečná nejistota může být větší, než intervaly ukazují.
  subject_far_from_sales:
    title: Nemovitost leží daleko od dat
    message: >-
      U {{ 'nemovitostí' if ids[1:] else 'nemovitosti' }} {{ ids | listed(10) }} je nejbližší známá cena vzdálena
      {{ 'až ' if ids[1:] }}{{ farthest | number(1) }} km. Odhad se opírá o jiná místa, a jeho interval je proto
      širší.
  subject_unlike_sales:
    title: Nemovitost se vymyká datům
    message: >-
      U {{ 'nemovitostí' if ids[1:] else 'nemovitosti' }} {{ ids | listed(10) }} má údaj {{ column | named }}
      hodnotu, jaká se v datech nevyskytuje.
      {{ 'Počítá se se základní kategorií.' if kind == 'category' else 'Jeho vliv je jen prodloužen za známé rozpětí.' if kind == 'area' else 'Počítá se s nejbližší hodnotou z dat.' }}
