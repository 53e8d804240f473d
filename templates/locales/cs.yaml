# Words of every report. Each value is a small Jinja template that may hold inline HTML.
# A label cannot be declined, so sentences put it in quotation marks after a noun (`| named`).
"yes": ano
"no": ne
conventions:
  locale: cs_CZ
  office_language: cs-CZ
  date: d. M. y
  quotes: „“‚‘
  percent_sign: "\u00a0%"
  currency_signs: cs_CZ
  currency_stands: after
  # These never end a line.
  tied_words: a i k o s u v z A I K O S U V Z č. s. tj. tzv. např. kap. tab. st.
  # Letters with their own place in the alphabet, each with the one that it follows.
  own_letters: {ch: h, č: c, ř: r, š: s, ž: z}
page:
  equation: Rovnice
  page: Strana
  of: z
  appendix: Příloha
  table: Tabulka
  figure: Obrázek
  continued: pokračování
  where: kde
  answer: Vyjádření {{ 'znalce' if report.profile == 'expert' else 'zpracovatele' }}
  chapter: kapitola
  total: Celkem
  with_unit: "{{ column | label }}{% if column | unit %} [{{ column | unit }}]{% endif %}"
  substituted: "Po dosazení:"
  amount: Částka
  value: Hodnota
  item: Položka
  same_method: >-
    Postup je stejný jako v {{ 'oddílu' if report.profile == 'expert' else 'kapitole' }} {{ ref('sec:',
    first) }}.
  as_at: "{% if report.valuation_date %}k {{ report.valuation_date | date }}{% endif %}"
  year: Rok
  years: "{{ n | counted('rok', 'roky', 'let') }}"
  author: "{{ 'znalec' if report.profile == 'expert' else 'zpracovatel' }}"
  equal_years: Řádek s rozpětím let platí pro každý z těchto roků.
  rounded: po zaokrouhlení
severity:
  info: Poznámka
  warning: Upozornění
cover:
  kind: Odborná zpráva
  number: č.
  issued: Datum zpracování
  issued_at: Místo a datum
  draft: KONCEPT
  valuation: Ocenění nemovitosti
summary:
  heading: Shrnutí
  description_only: Zpráva popisuje předmět ocenění. Výpočty neobsahuje.
  no_analyses: Zpráva neobsahuje žádné výpočty.
  others: Další výsledky
  brief: "{{ say('summary.figure') }}"
  more_analyses: "Další analýzy (celkem {{ count }}) shrnuje kapitola {{ ref('sec:', 'conclusion') }}."
  analysis: Analýza
  chapter: Kapitola
  result: Výsledek
  why: Proč.
  how_firm: Spolehlivost.
  risks: Co by výsledek změnilo
  limitations: Další omezení výsledku uvádí oddíl {{ ref('sec:limitations', 'conclusion') }}.
introduction:
  heading: Úvod
brief:
  heading: >-
    Zadání{{ (' a popis nemovitosti' if say('brief.subject') == 'Nemovitost' else ' a předmět ocenění')
    if case.subject }}
  purpose: Účel
  client: Objednatel
  author: Zpracovatel
  valuation_date: Datum ocenění
  subject: >-
    {{ 'Nemovitost' if values_nothing else 'Předmět ocenění' }}
  assumptions: Předpoklady a omezující podmínky
  outline: >-
    {% if tables %}Podklady a jejich úpravy jsou popsány v kapitole {{ ref('sec:', 'data') }}. {% endif
    %} {% if results | length == 1 %}Výpočet je uveden v kapitole {{ ref('sec:', results | first) }} {%-
    else %}Výpočty jsou uvedeny v kapitolách {{ ref('sec:', results | first) }} {{ 'a' if results |
    length == 2 else 'až' }} {{ ref('sec:', results | list | last) }}{% endif %}, výsledky jsou shrnuty
    v kapitole {{ ref('sec:', 'conclusion') }}.
  conventions: >-
    Peněžní částky jsou uvedeny v {{ currency }}. Kde zaokrouhlení nežádá předpis, počítá se s
    nezaokrouhlenými čísly, a součty a součiny v tabulkách se proto mohou v poslední číslici lišit od
    vytištěných.
  signature: podpis zpracovatele
subject:
  name: Nemovitost
  address: Adresa
  cadastre: Katastrální území
  title_deed: List vlastnictví
  owner: Vlastník
  layout: Dispozice
  area: Plocha
  parcels: Pozemky
  parcel: Parcelní číslo
  kind: Druh pozemku
  land_area: Výměra
  rooms: Místnosti
  room: Místnost
  floor: Podlaží
  photograph: Fotografie předmětu ocenění
  owners: Vlastníci
  owner_of: >-
    {{ owner.name | text }}{% if owner.share %}, podíl {{ owner.share }}{% endif %}
  acquired_by: Nabývací titul
  encumbrances: Omezení vlastnictví
  no_encumbrances: nebyla zjištěna
  location: Poloha
  access: Přístup
  utilities: Inženýrské sítě
  flood_zone: Povodňová zóna
  construction: Konstrukce
  condition: Technický stav
  weight: Započteno
  counted: Započtená plocha
  groups:
    law: Právní stav
    place: Místo
    building: Stavba
  areas:
    floor: Podlahová plocha
    usable: Užitná plocha
    counted: Započitatelná plocha
  area_meanings:
    floor: Plochou bytu nebo stavby se dále rozumí podlahová plocha.
    usable: Plochou bytu nebo stavby se dále rozumí užitná plocha.
    counted: >-
      Plochou bytu nebo stavby se dále rozumí započitatelná plocha, do níž se příslušenství počítá jen
      zčásti.
  coordinates: Souřadnice
data:
  heading: Podklady
  overview: >-
    Data, z nichž výpočty vycházejí, jsou uvedena v tabulce {{ ref('tab:overview') }}.
  overview_caption: Přehled podkladů
  table: Podklad
  origin_of: >-
    {% set base = table.settings.base %}{% if base.section == 'tables' %}podklad {{
    table_title(tables[base.name]) | quoted }}{% else %}výsledky kapitoly {{ ref('sec:', base.name) }}{%
    endif %}
  read: Záznamů celkem
  kept: K dispozici
  step: Krok
  count: Počet záznamů
  rows_caption: "Výběr záznamů: {{ table_title(table) }}"
  id_head: Č.
  ids: č. {{ ids[:13] | map('record', table) | listed(12) }}
  left_out: >-
    {{ say('data.reasons.' ~ out.reason, column=out.column, conditions=out.conditions) }}
    {% if out.reason not in ('where', 'not_similar') %}({{ say('data.ids', ids=out.ids) }}){% endif %}
    {%- if out.explanation %} – {{ out.explanation | text }}{% endif %}
  reasons:
    where: >-
      {% set barred = conditions.values() | list %}{% if barred | length == 1 and barred[0].only_bars %}Vynechány záznamy s údajem {{ conditions | named }} = {{ barred[0].none_of | map('level',
      conditions | first) | join(' nebo ') }}{% else %}Nesplňuje podmínku výběru: {{
      say('data.conditions') }}{% endif %}
    excluded: >-
      Vyřazeno {{ say('page.author') ~ 'em' if report.profile != 'expert' else 'znalcem' }}{{ ': ' ~
      say('data.conditions') if conditions | list != ['id'] }}
    missing: "Chybí údaj {{ column | named }}"
    on_request: "Údaj {{ column | named }} není zveřejněn"
    currency: "Údaj {{ column | named }} je v jiné měně"
    unreadable: "Údaj {{ column | named }} nelze přečíst"
    undefined: "Údaj {{ column | named }} nelze vypočítat"
    unmatched: "Údaj {{ column | named }} se nepodařilo dohledat"
    total_row: Součtový řádek
    note: Poznámka nebo mezititulek
    hidden: Nezahrnuto do výběru
    repeated_header: Opakované záhlaví
    duplicate: Opakování shodného záznamu
    outlier: Odlehlá hodnota
    not_similar: Méně podobné než vybrané záznamy
    not_found: Údaj {{ column | named }} nebyl v textu nalezen
    no_place: Souřadnice jsou nulové
    swapped: Zeměpisná šířka a délka jsou zaměněny
    not_positive: Údaj {{ column | named }} není kladný
  conditions: >-
    {% for column, c in conditions.items() %}{{ 'č.' if column == 'id' else column | named }}
    {%- if c.one_of %} {{ '= ' if column != 'id' }}{% for v in c.one_of %}{{ v | level(column) }}{{ ' nebo ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.none_of %} mimo {% for v in c.none_of %}{{ v | level(column) }}{{ ', ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.contains %} obsahuje {% for v in c.contains %}{{ v | quoted }}{{ ' nebo ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.not_contains %} neobsahuje {% for v in c.not_contains %}{{ v | quoted }}{{ ' ani ' if not loop.last }}{% endfor %}{% endif %}
    {%- if c.min is not none %} od {{ c.min | amount(column) }}{% endif %}
    {%- if c.since %} od {{ c.since | date }}{% endif %}{% if c.until %} do {{ c.until | date }}{% endif %}
    {%- if c.max is not none %} do {{ c.max | amount(column) }}{% endif %}{{ ' a ' if not loop.last }}{% endfor %}
  variable: Proměnná
  recipe: Způsob určení
  added: >-
    Údaje, které podklad sám neobsahuje, jsou doplněny podle tabulky
    {{ ref('tab:' ~ table.name ~ '.columns') }}.
  added_caption: "Doplněné údaje: {{ table_title(table) }}"
  looked_up: >-
    {% if source.asked_at %}z podkladu {{ table_title(source) | quoted }}{% else %}výsledek kapitoly {{
    ref('sec:', source.name.split('.')[0]) }}{% endif %} pro stejnou hodnotu {{ 'údaje' if by | length
    == 1 else 'údajů' }} {{ by | named }}{% if conditions %}, kde {{ say('data.conditions') }}{% endif
    %}{% if default is not none %}; není-li uvedena, {{ default | cell(column) }}{% endif %}
  appendix: Vstupní data
  capped: >-
    Vytištěno je prvních {{ shown | number }} z celkem {{ table.rows | length | number }} záznamů. {{
    say('data.held') }}
  offered: Záznamy v podkladu
  used: Použito ve výpočtu
  sample_caption: Záznamy použité ve výpočtu
  provenance: >-
    {{ table_origin(say, table) }}{% if table.settings.prices %}; {{ 'nabídkové' if
    table.settings.prices == 'asking' else 'sjednané' }} ceny{% endif %}{% for code, rate in
    table.settings.exchange.items() %}; kurz {{ rate | money(3) }} za 1 {{ code }}{% endfor %}
  if: když
  extracted: >-
    z údaje {{ rule.source | named }}: {{ ([rule.after and 'text za ' ~ rule.after | trim | quoted,
    rule.before and 'text před ' ~ rule.before | trim | quoted, rule.part and ('poslední část' if
    rule.part == -1 else rule.part | abs ~ '. část' ~ (' od konce' if rule.counts_back else '')),
    {'layout': 'dispozice', 'area': 'první výměra v m²', 'number': 'první číslo'}.get(kind)] | select |
    join(', z něj ')) }}
  used_in: "Použito: {{ title_of(analysis) }}"
  either: "{{ yes }}, je-li {{ test }}, jinak {{ no }}"
  held: Úplné údaje jsou uloženy u {{ 'znalce' if report.profile == 'expert' else 'zpracovatele' }}.
  lone_column: >-
    {{ column | label }}{% if column | unit %} [{{ column | unit }}]{% endif %} v pořadí záznamů: {{
    cells | join('; ') }}. {{ say('data.capped') if is_capped }}
conclusion:
  heading: Závěr
  findings: Výhrady k podkladům a výpočtům
  findings_caption: Přehled výhrad
  finding: Zjištění
  severity: Druh
  concerns: Týká se
  place: Oddíl
  status: "{{ say('severity.' ~ finding.severity) | lower }}{{ ' s vyjádřením' if finding.answer }}"
  parts:
    tables: Podklady
    subject: Předmět ocenění
    answers: Vyjádření zpracovatele
    side_by_side: Srovnání modelů
    report: Náležitosti
    stated: Uváděné údaje
    inputs: Společné vstupy
lists:
  contents: Obsah
  sources: Použité zdroje
  tables: Seznam tabulek
  figures: Seznam obrázků
  formulas: Seznam vzorců
  abbreviations: Seznam zkratek
  available: "Dostupné z:"
  accessed: "[cit. {{ day | date }}]"
  colophon: "Sestaveno programem posudek {{ version }}. Otisk podkladů (SHA-256):"
  literature: Literatura a předpisy
statistics:
  mean: Průměr
  std: Směrodatná odchylka
  min: Minimum
  median: Medián
  max: Maximum
  t: <i>t</i>
  f: <i>F</i>
  p: <i>p</i>
  df: Stupně volnosti
  n: Počet
  lower_quartile: Dolní kvartil
  upper_quartile: Horní kvartil
  cv: Variační koeficient
chart:
  thousands: "tis. {{ unit }}"
  millions: "mil. {{ unit }}"
  thinned: "Zobrazeno {{ shown | number }} z celkem {{ total | number }} bodů"
  interest: úroky
  repayment: úmor
  north: S
  subject: >-
    {{ count | plural('oceňovaná nemovitost', 'oceňované nemovitosti', 'oceňované nemovitosti') }}
  comparables: srovnávané nemovitosti
abbreviations:
  AIC: Akaikeho informační kritérium
  ANOVA: analýza rozptylu
  BIC: bayesovské informační kritérium
  COD: koeficient disperze (coefficient of dispersion)
  GVIF: zobecněný faktor zvětšení rozptylu
  HC3: odhad směrodatných chyb odolný vůči heteroskedasticitě
  IAAO: International Association of Assessing Officers
  LM: testová statistika Lagrangeových multiplikátorů
  PRB: koeficient cenového zkreslení (price-related bias)
  PRD: cenový diferenciál (price-related differential)
  RESET: Ramseyho test specifikace modelu
  RMSE: odmocnina ze střední čtvercové chyby
  VIF: faktor zvětšení rozptylu (variance inflation factor)
  NPV: čistá současná hodnota (net present value)
  IRR: vnitřní výnosové procento (internal rate of return)
  MIRR: modifikované vnitřní výnosové procento
  PI: index ziskovosti (profitability index)
  DSCR: krytí dluhové služby (debt service cover ratio)
  CAPM: model oceňování kapitálových aktiv
  WACC: vážené průměrné náklady kapitálu
  LTV: poměr úvěru k hodnotě nemovitosti (loan to value)
  RPSN: roční procentní sazba nákladů
  APR: roční procentní sazba nákladů (annual percentage rate)
  AHP: analytický hierarchický proces
  WSA: metoda váženého součtu (weighted sum approach)
  TOPSIS: řazení podle podobnosti ideálnímu řešení
  CI: index konzistence
  CR: poměr konzistence
  RI: náhodný index
table_names:
  listings: Nabídky
  flats: Byty
  houses: Domy
  sales: Prodeje
  rents: Nájmy
  offers: Nabídky
  subjects: Oceňované nemovitosti
  data: Data
  from: Pomocná tabulka
  adjustments: Úpravy cen
  rent_roll: Přehled nájmů
  calendar: Kalendář obsazenosti
  parts: Konstrukce a vybavení
  index: Cenový index
  cities: Města
  history: Historická řada
  variants_from: Varianty
  outlays: Investiční výdaje
  using: Odpovědi hodnotitelů
  judgements: Párová srovnání
  sales_asking: Nabídky prodeje
  rents_asking: Nabídky pronájmu
# Labels of common column names. `¤` stands for the currency.
columns:
  id: {name: Číslo}
  price: {name: Cena, unit: ¤}
  cena: {name: Cena, unit: ¤}
  asking_price: {name: Nabídková cena, unit: ¤}
  unit_price: {name: Jednotková cena, unit: ¤/m²}
  land_price: {name: Cena pozemku, unit: ¤/m²}
  rent: {name: Nájemné, unit: ¤}
  unit_rent: {name: Jednotkové nájemné, unit: ¤/m²}
  value: {name: Hodnota, unit: ¤}
  area: {name: Plocha, unit: m²}
  plocha: {name: Plocha, unit: m²}
  usable_area: {name: Užitná plocha, unit: m²}
  floor_area: {name: Podlahová plocha, unit: m²}
  land_area: {name: Výměra pozemku, unit: m²}
  volume: {name: Obestavěný prostor, unit: m³}
  floor: {name: Podlaží}
  rooms: {name: Počet pokojů}
  bedrooms: {name: Počet ložnic}
  bathrooms: {name: Počet koupelen}
  beds: {name: Počet lůžek, one: lůžko}
  layout: {name: Dispozice}
  building: {name: Konstrukce domu}
  condition: {name: Stav}
  quality: {name: Kvalita}
  age: {name: Stáří}
  year: {name: Rok}
  year_built: {name: Rok výstavby}
  ownership: {name: Vlastnictví}
  type: {name: Typ}
  balcony: {name: Balkon}
  terrace: {name: Terasa}
  cellar: {name: Sklep}
  lift: {name: Výtah}
  elevator: {name: Výtah}
  garage: {name: Garáž}
  parking: {name: Parkování}
  garden: {name: Zahrada}
  location: {name: Poloha}
  address: {name: Adresa}
  street: {name: Ulice}
  district: {name: Čtvrť}
  neighbourhood: {name: Lokalita}
  cadastre: {name: Katastrální území}
  city: {name: Město}
  town: {name: Obec}
  distance: {name: Vzdálenost}
  transit_minutes: {name: Dostupnost MHD, unit: min}
  date: {name: Datum}
  plot_area: {name: Výměra pozemku, unit: m²}
  place: {name: Místo}
  season: {name: Sezóna}
  period: {name: Období}
  index: {name: Index}
  property_tax: {name: Daň z nemovitých věcí, unit: ¤}
  insurance: {name: Pojištění, unit: ¤}
  repairs: {name: Opravy a údržba, unit: ¤}
  upkeep: {name: Údržba, unit: ¤}
  repair_fund: {name: Fond oprav, unit: ¤}
  management: {name: Správa, unit: ¤}
  internet: {name: Internet}
  electricity: {name: Elektřina}
  water: {name: Voda}
  heating: {name: Vytápění}
  cleaning: {name: Úklid}
  roof: {name: Střecha}
  house: {name: Dům}
  fence: {name: Oplocení}
  comparison: {name: Porovnávací hodnota, unit: ¤}
  income: {name: Výnosová hodnota, unit: ¤}
  cost: {name: Nákladová hodnota, unit: ¤}
  gross_yield: {name: Hrubá výnosnost, unit: "%"}
  net_yield: {name: Čistá výnosnost, unit: "%"}
  size_coefficient: {name: Koeficient velikosti obce}
  local_coefficient: {name: Místní koeficient}
  bank: {name: Banka}
  payment: {name: Měsíční splátka, unit: ¤}
  rate: {name: Úroková sazba}
  apr: {name: RPSN}
  total_paid: {name: Celkem zaplaceno, unit: ¤}
  total_cost: {name: Cena úvěru, unit: ¤}
  monthly_fee: {name: Měsíční poplatek, unit: ¤}
  origination_fee: {name: Poplatek za sjednání, unit: ¤}
  fee: {name: Poplatek za sjednání, unit: ¤}
  amount: {name: Částka, unit: ¤}
  percent: {name: Procenta}
  purchase: {name: Koupě}
  renovation: {name: Rekonstrukce}
  letting: {name: Výnos z pronájmu}
  fixed: {name: Fixní náklady}
  variable: {name: Variabilní náklady}
  gas: {name: Plyn}
  item: {name: Položka}
  status: {name: Stav}
  loan_share: {name: Podíl úvěru}
  loan_rate: {name: Sazba úvěru}
  npv: {name: Čistá současná hodnota, unit: ¤}
  evaluator: {name: Hodnotitel}
  respondent: {name: Respondent}
  first: {name: První položka}
  second: {name: Druhá položka}
  preferred: {name: Důležitější}
  higher: {name: Vyšší body}
  lower: {name: Nižší body}
  saaty: {name: Saatyho stupeň}
  flexibility: {name: Flexibilita}
  yield: {name: Výnosnost}
  name: {name: Název}
  sex: {name: Pohlaví}
  source: {name: Zdroj}
findings:
  identical_rows:
    title: Některé záznamy se opakují
    message: >-
      Tyto řádky se shodují ve všech údajích: {% for group in lines[:8] %}{{ group | listed(6) }}{{ '; '
      if not loop.last }}{% endfor %} {%- if lines[8:] %} a další (celkem {{ lines | length |
      counted('skupina', 'skupiny', 'skupin') }}){% endif %}. Ve výpočtu zůstávají. Jde-li o tutéž
      nemovitost, má v něm neoprávněně větší váhu než ostatní.
    printed: >-
      Tyto záznamy se shodují ve všech údajích: {% for group in ids %}č. {{ group | listed(6) }}{{ '; '
      if not loop.last }}{% endfor %} {%- if lines[8:] %} a další (celkem {{ lines | length |
      counted('skupina', 'skupiny', 'skupin') }}){% endif %}. Ve výpočtu zůstávají. Jde-li o tutéž
      nemovitost, má v něm větší váhu než ostatní.
  similar_spellings:
    title: Podobné zápisy jedné kategorie
    message: >-
      Údaj {{ column | named }} obsahuje zápisy {{ words | map('quoted') | listed }}. Liší se jen
      interpunkcí nebo mezerami, přesto se berou jako různé. Označují-li totéž, je jedna kategorie
      rozdělena.
  total_differs:
    title: Součtový řádek nesouhlasí s tabulkou
    message: >-
      Součtový řádek uvádí {{ stated | exact(2) }}, ale řádky nad ním dávají {{ added | exact(2) }}. Počítá
      se z jednotlivých řádků; zkontrolujte, zda v nich není překlep.
  not_data_rows:
    title: Řádky, které nejsou záznamy
    message: >-
      Součtové řádky, poznámky a opakovaná záhlaví (celkem {{ count | number }}) byly vynechány.
  unmatched_keys:
    title: Nedohledané údaje
    message: >-
      U {{ count | counted('záznamu', 'záznamů', 'záznamů') }} se v pomocné tabulce nenašel odpovídající
      řádek ({{ keys | map('quoted') | listed(6) }}). Doplňované údaje u {{ count | plural('něj', 'nich', 'nich') }} chybějí.
  unused_exclusion:
    title: Vyřazení se neuplatnilo
    message: >-
      Podmínce pro vyřazení ({{ say('data.conditions') }}) neodpovídá žádný ze zbývajících záznamů.
  exclusion_without_reason:
    title: Vyřazení bez zdůvodnění
    message: >-
      U vyřazených záznamů ({{ say('data.conditions') }}) není uveden důvod. Každé vyřazení je třeba
      zdůvodnit.
    limitation: >-
      Některé záznamy ({{ say('data.conditions') }}) jsou vyřazeny na základě úsudku, bez bližšího
      zdůvodnění.
  rooms_differ_from_area:
    title: Plochy místností nesouhlasí s celkovou plochou
    message: >-
      Součet ploch místností je {{ rooms | area }}, uvedená plocha však činí {{ area | area }}.
  unused_answer:
    title: Vyjádření bez zjištění
    message: >-
      Vyjádření {{ reason | text | quoted }} se nevztahuje k žádnému zjištění kontroly.
  rows_left_out:
    title: Neúplné záznamy
    message: >-
      Kvůli chybějícím údajům do výpočtu {{ count | plural('nevstupuje', 'nevstupují', 'nevstupuje') }}
      {{ count | counted('záznam', 'záznamy', 'záznamů') }} z celkem {{ offered | number }}. Liší-li se
      neúplné záznamy soustavně od ostatních, může být výsledek zkreslený.
  calendar_incomplete:
    title: Kalendář nepokrývá celý rok
    message: >-
      Součet dnů v kalendáři je {{ days | number }}. Pro zbytek roku se s žádným výnosem nepočítá.
  inconsistent_judgements:
    title: Nekonzistentní párová srovnání
    message: >-
      {% set name, c = worst, matrices[worst] %}{% if name
      %}Poměr konzistence je vyšší než 0,1 u {{ matrices | length | counted('hodnotitele',
      'hodnotitelů', 'hodnotitelů') }} ({{ matrices | listed(8) }}); nejvyšší je u hodnotitele {{ name
      }} ({{ c.consistency_ratio | number(3) }}).{% else %}Poměr konzistence{{ ' u kritéria ' ~
      criterion | named if criterion }} činí {{ c.consistency_ratio | number(3) }}, tedy více než 0,1.{%
      endif %} {{ say('pairwise.worst', c=c) }}
  first_sheet_taken:
    title: Sešit má více listů
    message: >-
      Data pocházejí z listu {{ form.sheet | quoted }}. Nepoužité listy: {{ form.other_sheets |
      map('quoted') | listed(5) }}.
  currency_converted:
    title: Přepočet z cizí měny
    message: >-
      Částky v měně {{ code }} (údaj {{ column | named }}, počet záznamů {{ count | number }}) jsou
      přepočteny kurzem {{ rate | money(3) }} za 1 {{ code }}.
  expert_part_missing:
    title: "Chybí náležitost: {{ say('expert.parts.' ~ key.split('.')[-1]) }}"
    message: >-
      Doplňte v souboru case.yaml položku {{ key }} ({{ say('expert.parts.' ~ key.split('.')[-1]) |
      lower }}){{ ' ve tvaru číslo/rok' if key == 'report.number' }}{{ ', ke každé otázce jednu odpověď'
      if key.endswith('answers') }}{{ ', a to celou větou' if key.endswith(('consultant', 'fee',
      'clause')) }}.
  too_few_agreed_prices:
    title: Pro obvyklou cenu je málo sjednaných cen
    message: >-
      Obvyklá cena se určuje porovnáním alespoň tří sjednaných cen; zde je jich {{ count }}. Nelze-li je
      doplnit, určuje se tržní hodnota a uvede se důvod.
    limitation: >-
      Obvyklá cena se určuje porovnáním alespoň tří sjednaných cen. Tolik jich k dispozici nebylo (počet
      sjednaných cen: {{ count }}), a výsledek je proto méně průkazný.
  no_administrative_price:
    title: Chybí cena zjištěná
    message: >-
      Spolu s obvyklou cenou nebo tržní hodnotou se určuje i cena zjištěná, nejde-li o ocenění zástavy
      pro banku. Doplňte položku report.expert.administrative_price, nebo uveďte collateral: yes.
  expert_adjustment_unreasoned:
    title: Úprava není odůvodněna
    message: >-
      Ve znaleckém posudku musí být každá úprava odůvodněna; samotný popis stavu nestačí. Odůvodnění
      chybí u těchto znaků: {{ factors | named }}.
    limitation: >-
      Výše úprav za {{ 'znaky' if factors[1:] else 'znak' }} {{ factors | named }} vychází z odborného
      úsudku a není blíže odůvodněna.
  annex_ends_pdf_a:
    title: Soubor není ve formátu PDF/A
    message: >-
      Připojený dokument ({{ files | listed(5) }}) nelze beze změny převzít do formátu PDF/A-3u, a
      proto se za PDF/A neoznačuje ani celý soubor.{{ ' Elektronický znalecký posudek tento formát
      vyžaduje.' if is_expert }} Formát zůstane zachován, připojí-li se strany dokumentu jako obrázky
      (u přílohy se uvede as_pictures: yes).
  stated_figure_differs:
    title: Uváděný údaj {{ claim.name | text | quoted }} nesouhlasí
    message: >-
      {% set c, unit = claim, claim.measured_in | unit_name %}U údaje {{ c.name | text | quoted }}
      je uvedeno {{ c.claimed | percent(c.decimals) if c.is_rate else c.claimed | number(c.decimals) |
      with_unit(unit) }}, přepočtem vychází {{ c.recomputed | percent(c.recomputed_decimals) if c.is_rate else
      c.recomputed | number(c.recomputed_decimals) | with_unit(unit) }}.
  rate_is_whole:
    title: Sazba je zadána jako 100 %
    message: >-
      Položka {{ key }} má hodnotu 1, což znamená 100 %. Má-li jít o jedno procento, chybí znak % a
      výsledek je chybný.
  sample_text_left:
    title: Zůstal ukázkový text
    message: Zpráva už není konceptem, ale její zadání stále obsahuje text označený jako ukázka.
  no_valuation_date:
    title: Chybí datum ocenění
    message: >-
      Cena se určuje k určitému dni. Doplňte v souboru case.yaml položku report.valuation_date.
  share_of_no_owner:
    title: Oceňovaný podíl nikomu nepatří
    message: >-
      Výsledek se týká podílu {{ valued }}, ale podíly vlastníků jsou {{ owned | listed }}.
  burdens_differ:
    title: Závady jsou odečteny jen od jedné z cen
    message: >-
      {% if is_in_result %}Od výsledku jsou odečteny závady, ale od ceny zjištěné žádné.{% else %}Od ceny
      zjištěné jsou odečteny závady, ale od výsledku žádné.{% endif %}
  shares_differ:
    title: Ceny se týkají různých podílů
    message: >-
      Výsledek se týká podílu {{ valued }}, ale cena zjištěná je určena pro podíl {{ priced }}.
  no_sources:
    title: Není uveden žádný zdroj dat
    message: >-
      Výčet podkladů má uvést, odkud data pocházejí. Doplňte v souboru case.yaml položku report.sources.
  title_contradicts_basis:
    title: Název výsledku neodpovídá druhu hodnoty
    message: >-
      Určuje se {{ 'tržní hodnota' if report.expert.basis == 'market_value' else 'obvyklá cena' }}, ale
      výsledek je nazván jinak. Opravte jeho název, nebo položku report.expert.basis.
  unit_converted:
    title: Přepočet jednotek
    message: >-
      Údaj {{ column | named }} je v podkladu uveden v {{ 'jednotkách' if typed[1:] else 'jednotce' }}
      {{ typed | map('unit_name') | listed }} a je přepočten na {{ target | unit_name }}.
  number_converted:
    title: Přepočet jednotek
    message: >-
      Zadané údaje jsou přepočteny takto: {% for typed, typed_unit, value, unit in numbers %}{{ typed |
      measured(typed_unit) }} na {{ value | measured(unit) }}{{ '; ' if not loop.last }}{% endfor %}.
  unit_assumed:
    title: Číslo bez jednotky
    message: >-
      U údaje {{ column | named }} {{ 'jsou některá čísla zadána' if numbers[1:] else 'je číslo zadáno'
      }} bez úplné jednotky. Podle ostatních hodnot se {{ 'berou' if numbers[1:] else 'bere' }} jako {%
      for value, unit in numbers[:5] %}{{ value | measured(unit) }}{{ '; ' if not loop.last }}{% endfor
      %}{{ ' a tak dále' if numbers[5:] }}.
  converted_by_formula:
    title: Jednotku přepočítává vzorec
    message: >-
      Údaj {{ column | named }} vstupuje do vzorce tak, jak je v podkladu zapsán ({{ unit | unit_name
      }}), protože vzorec jej přepočítává sám.
  scale_in_title:
    title: Nadpis tabulky uvádí tisíce nebo miliony
    message: >-
      Nad tabulkou stojí {{ title | quoted }}, ale záhlaví sloupců takovou jednotku nemá, a čísla se
      proto berou tak, jak jsou zapsána. Platí-li nadpis pro některý sloupec, je třeba jednotku doplnit
      do jeho záhlaví, například „Cena [tis. Kč]“.
  point_may_part_thousands:
    title: Tečka v čísle je čtena jako desetinná
    message: >-
      Údaj {{ typed }} je čten jako {{ read | exact(3) }}. Má-li jít o {{ meant | number(0) }}, je výsledek
      chybný: tisíce se oddělují mezerou.
  rate_lacks_percent:
    title: Sazbě nejspíš chybí znak %
    message: >-
      Údaj {{ key }} je zadán jako {{ typed }}, což znamená {{ rate | percent(none) }}. Má-li jít o {{
      typed }} %, chybí znak % a výsledek je chybný.
  percent_may_be_fraction:
    title: Nezvykle nízké hodnoty v procentech
    message: >-
      Záhlaví {{ key | quoted }} uvádí procenta, a hodnota {{ typed }} se proto bere jako {{ rate |
      percent(none) }}. Jsou-li ve sloupci podíly z jedné, je výsledek chybný a znak % do záhlaví
      nepatří.
  number_may_be_two:
    title: Číslo v textu může být spojeno ze dvou
    message: >-
      Z textu {{ text | quoted }} je převzato {{ taken }}. První číslice však mohou patřit k názvu
      před nimi, například k číslu obvodu nebo domu. Počet takových záznamů: {{ count | number }}.
  dates_from_numbers:
    title: Datum zapsané jako číslo
    message: >-
      Údaj {{ column | named }} obsahuje data zapsaná pořadovým číslem, jak je ukládají tabulkové
      procesory a databáze. Například {{ number }} se čte jako {{ day | date }}.
  row_may_be_total:
    title: Záznam může být součtem
    message: >-
      Označení {{ labels | map('quoted') | listed(5) }} připomíná součet nebo průměr, čísla tomu však
      neodpovídají. Takový řádek proto ve výpočtu zůstává.
  hidden_rows_read:
    title: Sešit má skryté řádky
    message: >-
      Řádky, které jsou v sešitu skryté nebo odfiltrované (celkem {{ count | number }}), do výpočtu
      vstupují. Vynechají se, uvede-li se u tabulky hidden_rows: skip.
  column_passed_over:
    title: Údaj nebyl použit
    message: >-
      Sloupec {{ column | named }} má obvyklé záhlaví, ale některé jeho hodnoty nelze přečíst. Proto se
      k němu nepřihlíží.
  rows_numbered:
    title: Záznamy jsou označeny pořadím
    message: >-
      Záznamy jsou označeny svým pořadím v podkladu. Mají-li nést označení ze sloupce {{ header | quoted
      }}, přiřadí se mu v nastavení tabulky název id.
  text_split_at_comma:
    title: Čárka dělí text na dvě položky
    message: >-
      V hranatých závorkách odděluje čárka položky, a {{ text | quoted }} jsou proto dvě. Má-li jít o
      jednu, je třeba dát ji do uvozovek.
  text_cut_by_hash:
    title: Text je zkrácen znakem křížku
    message: >-
      Za textem {{ kept | quoted }} následuje v zadání {{ cut | quoted }}. Znakem # začíná poznámka,
      která se netiskne. Má-li být součástí textu, je třeba dát celý text do uvozovek.
  characters_not_printable:
    title: Některé znaky nelze vytisknout
    message: >-
      Písma zprávy neobsahují tyto znaky: {{ names | listed(6) }}. V PDF je zastupuje znak □.
  shares_do_not_add_up:
    title: Podíly vlastníků nedávají celek
    message: Součet podílů je {{ total }}. Některý vlastník chybí, nebo je některý podíl chybný.
  bank_part_missing:
    title: Zpráva pro banku není úplná
    message: >-
      Doplňte tyto klíče: {{ keys | listed }}. Nevyplněné riziko se tiskne jako neprověřené.
  verdict_ignores_risks:
    title: Závěr neodpovídá rizikům
    message: >-
      Zástava je hodnocena jako vhodná bez podmínek, ačkoli tyto oblasti mají riziko nebo prověřeny
      nebyly: {{ say('bank.listed') }}.
  encumbrances_not_assessed:
    title: Omezení vlastnictví není posouzeno
    message: >-
      Popis nemovitosti uvádí omezení vlastnictví, ale přehled rizik nevysvětluje, proč rizikem nejsou.
  bank_values_out_of_order:
    title: Hodnoty si neodpovídají
    message: >-
      {{ say('bank.names.' ~ lower) }} převyšuje položku {{ say('bank.names.' ~ higher) | quoted }}.
  accessory_counted_in_full:
    title: Příslušenství je započteno celou plochou
    message: >-
      Do plochy se celé započítává i toto příslušenství: {{ rooms | map('text') | map('lower') | listed
      }}. Obvykle se počítá jen zčásti.
  currency_not_converted:
    title: Částka v jiné měně nebyla použita
    message: >-
      Ve sloupci {{ column | named }} jsou částky v jiné měně (počet: {{ count }}) a čtou se jako prázdné. Uveďte
      u tabulky kurz klíčem exchange.
  bank_unused:
    title: Hodnoty pro banku se netisknou
    message: Blok bank se tiskne jen ve zprávě s profilem bank.
  completed_is_current:
    title: Současná hodnota je hodnotou po dokončení
    message: >-
      Současná hodnota i hodnota po dokončení prací pocházejí z téhož výpočtu. Probíhají-li práce, je jedna z nich
      nesprávná.
  bank_value_rounded_far:
    title: Hrubé zaokrouhlení
    message: >-
      Zaokrouhlení mění položku {{ say('bank.names.' ~ key) | quoted }} o {{ change | percent(1, true) }}.
  flood_not_assessed:
    title: Povodňová zóna není vyhodnocena
    message: >-
      Popis nemovitosti uvádí povodňovou zónu, ale přehled rizik nevysvětluje, proč z ní riziko neplyne.
  zero_coordinates:
    title: Nulové souřadnice
    message: >-
      Nulové souřadnice znamenají neznámou polohu, a proto nebyly použity (řádky {{ lines | listed(10) }}).
  swapped_coordinates:
    title: Zaměněné souřadnice
    message: >-
      Zeměpisná šířka a délka jsou zřejmě zaměněny, a proto nebyly použity (řádky {{ lines | listed(10) }}).
      Opravte je v tabulce.
unit: jednotka
units:
  scales: {"3": tis., "6": mil., "9": mld., "-2": "%", "-3": ‰}
  of: {year: roky, half-year: pololetí, quarter: čtvrtletí, month: měsíce, week: týdny, day: dny, acre: akr}
  per: {year: rok, half-year: pololetí, quarter: čtvrtletí, month: měsíc, week: týden, day: den, acre: akr, luzko: lůžko, stani: stání}
  # For one, for two to four, for more, and for a fraction.
  counted:
    year: rok|roky|let|roku
    month: měsíc|měsíce|měsíců|měsíce
    week: týden|týdny|týdnů|týdne
    day: den|dny|dnů|dne
spelling:
  small: >-
    nula, jedna, dva, tři, čtyři, pět, šest, sedm, osm, devět, deset, jedenáct, dvanáct, třináct,
    čtrnáct, patnáct, šestnáct, sedmnáct, osmnáct, devatenáct
  tens: dvacet, třicet, čtyřicet, padesát, šedesát, sedmdesát, osmdesát, devadesát
  hundreds: sto, dvě stě, tři sta, čtyři sta, pět set, šest set, sedm set, osm set, devět set
  scales: m|tisíc|tisíce|tisíc, m|milion|miliony|milionů, f|miliarda|miliardy|miliard
  genders:
    m: jeden, dva
    f: jedna, dvě
    n: jedno, dvě
  currencies:
    CZK: f|koruna česká|koruny české|korun českých
    EUR: n|euro|eura|eur
    USD: m|americký dolar|americké dolary|amerických dolarů
  minus: minus
  and: ""
  joint: " "
loan:
  term: >-
    {{ months | counted('měsíc', 'měsíce', 'měsíců') if years is none else say('page.years', n=years) }}
  repayment:
    annuity: stálými měsíčními splátkami{{ ' (anuitou)' if not terms.payment }}
    equal_principal: stálým úmorem, takže splátky postupně klesají
    progressive: splátkami, které každý rok rostou o {{ terms.step | percent(none) }}
    degressive: splátkami, které každý rok klesají o {{ terms.step | percent(none) }}
  terms: >-
    Úvěr {{ amount | money }} na {{ say('loan.term', months=terms.term, years=terms.whole_years(terms.term)) }} se sazbou {{ terms.rate |
    percent(none) }} se splácí {{ say('loan.repayment.' ~ terms.repayment) }}. {% if terms.payment
    %}Splátku {{ terms.payment | exact | with_unit(currency) }} stanovila banka. {% endif %}{% if
    terms.fixation %}Sazba je pevná na {{ say('loan.term', months=terms.fixed_months, years=terms.whole_years(terms.fixed_months)) }}{% if terms.new_rate is
    not none %}, poté se počítá se sazbou {{ terms.new_rate | percent(none) }} a splátka se přepočte{%
    endif %}. {% endif %}{% if terms.fee %}Jednorázový poplatek {{ terms.fee | money }} je splatný {{
    'při podpisu' if terms.fee_due == 'signing' else 'v prvním měsíci' }}. {% endif %}{% if
    terms.monthly_fee %}Měsíční poplatek činí {{ terms.monthly_fee | exact | with_unit(currency) }}. {%
    endif %}{{ 'Poplatky se připisují k dluhu. ' if terms.fees == 'added' }}{% if terms.bonus %}Na konci
    splatnosti banka vrátí {{ terms.bonus | percent(none) }} z výše úvěru. {% endif %}{% if terms.extra
    %}Mimořádné splátky ({% for e in terms.extra %}{{ e.amount | money }} v {{ e.due }}. měsíci{{ ', '
    if not loop.last }}{% endfor %}) {{ 'zkracují splatnost' if terms.after_extra == 'shorter_term' else
    'snižují další splátky' }}.{% endif %}
pairwise:
  criterion: Kritérium
  consistency: >-
    Největší vlastní číslo matice je {{ c.lambda_max | number(4) }}, index konzistence CI = {{
    c.consistency_index | number(4) }} a při náhodném indexu RI = {{ c.random_index | number(2) }}
    vychází poměr konzistence CR = {{ c.consistency_ratio | number(3) }}. {{ 'Matice je dostatečně
    konzistentní (CR do 0,1).' if c.is_consistent else 'To je více než přípustná hodnota 0,1.' }} {% if
    not c.is_perfect %}{{ say('pairwise.worst') }}{% endif %}
  worst: >-
    Nejméně konzistentní je srovnání položek {{ c.worst.first | named }} a {{ c.worst.second | named }}:
    zadáno je {{ c.worst.value | exact }}, z výsledných vah plyne {{ c.worst.implied | number(2) }}.
index:
  title: Přehled zpráv
  report: Zpráva
  subject: Předmět
  client: Zadavatel
  date: Datum
  headline: Hlavní výsledek
  warnings: Upozornění
  review: kontrola
changes:
  heading: Změny od předchozí verze
  intro: >-
    {% set day = earlier.get('date') %}Porovnává se s předchozí verzí{% if earlier.get('number') is
    string %} č. {{ earlier.number }}{% endif %}{% if day is string %} ze dne {{ setting_value(day, say)
    }}{% endif %} (otisk podkladů {{ earlier_fingerprint[:12] }}).
  nothing: Podklady, výsledky ani zjištění se nezměnily.
  figures: Výsledky
  moved: >-
    {% if changes.headline %}Hlavní výsledky, které se změnily, uvádí tabulka {{ ref('tab:figures')
    }}.{% else %}Hlavní výsledky se nezměnily{{ ', změnily se jen dílčí údaje a mezivýsledky' if
    changes.figures }}.{% endif %}
  figures_caption: Změny hlavních výsledků
  figure: Výsledek
  before: Dříve
  now: Nyní
  change: Změna
  points: "{{ x | hundredths(2, true) }} p. b."
  name: "{{ title }}: {{ figure }}"
  inputs: Podklady
  row: "{{ 'č. ' ~ row.id if row.id else 'řádek ' ~ row.line }}"
  which: >-
    {{ rows | length | number }}{% if rows %} ({% for row in rows[:10] %}{{ say('changes.row', row=row)
    }}{{ ', ' if not loop.last }}{% endfor %}{{ ', …' if rows[10:] }}){% endif %}
  rows: >-
    Záznamy podkladu {{ say('changes.source', file=change.file) | quoted }}: přidáno {{ say('changes.which', rows=change.added) }}, odebráno
    {{ say('changes.which', rows=change.removed) }}, upraveno {{ change.rows_edited | number }}.{% if change.columns_added %} Nové
    sloupce: {{ change.columns_added | named }}.{% endif %}{% if change.columns_removed %} Odebrané
    sloupce: {{ change.columns_removed | named }}.{% endif %}
  record: Záznam
  column: Údaj
  edits_caption: 'Upravené záznamy: {{ say(''changes.source'') }}'
  key: Údaj
  block: "počet položek: {{ value | length }}"
  settings_caption: Změny vstupních údajů
  more: "Počet dalších změn, které tabulka neuvádí: {{ count | number }}."
  files:
    added: Přibyl soubor {{ file }}.
    removed: Soubor {{ file }} se již nepoužívá.
    changed: Změnil se soubor {{ file }}.
  findings: Zjištění
  gained: Nové zjištění
  lost: Již neplatí
  keys:
    report: Zpráva
    subject: Předmět ocenění
    analyses: Výpočty
    tables: Podklady
    expert: Náležitosti znaleckého posudku
    factors: Znaky
    inputs: Společné vstupy
    labels: Popisky
    answers: Vyjádření ke zjištěním
    stated: Uváděné údaje
    title: Název
    subtitle: Podnázev
    language: Jazyk
    currency: Měna
    assumptions: Předpoklady
    sources: Zdroje
    profile: Podoba zprávy
    draft: Koncept
    photographs: Fotografie
    annexes: Připojené dokumenty
    basis: Druh hodnoty
    administrative_price: Cena zjištěná
    administrative_source: Zdroj ceny zjištěné
    description: Popis
    data: Data
    file: Soubor
    columns: Sloupce
    where: Výběr záznamů
    exclude: Vyřazení
    derive: Dopočtené údaje
    prices: Ceny
    reason: Zdůvodnění
    note: Poznámka
    method: Metoda
    scale: Stupnice
    per: Srovnávací jednotka
    quantity: Množství
    asking_factor: Koeficient redukce na pramen ceny
    commission: Provize
    adjustments: Úpravy
    combine: Způsob skládání úprav
    average: Způsob průměrování
    similar: Výběr podobných
    count: Počet
    values: Hodnoty
    weights: Váhy
    round_to: Zaokrouhlení na
    target: Cíl
    predictors: Vysvětlující proměnné
    transform: Transformace
    select: Výběr proměnných
    subjects: Oceňované nemovitosti
    rate: Sazba
    rate_reason: Zdůvodnění sazby
    monthly_rent: Měsíční nájemné
    vacancy: Neobsazenost
    costs: Náklady
    years: Počet let
    growth: Roční růst
    buildings: Stavby
    variants: Varianty
    scenarios: Scénáře
    criteria: Kritéria
    using: Metody
    by: Členění
    fixation: Délka fixace v letech
    months_let: Měsíce pronájmu
    cs: česky
    en: anglicky
  cells: Údaje
  added: přidán
  removed: odebrán
  rows_caption: 'Přidané a odebrané záznamy: {{ say(''changes.source'') }}'
  source: >-
    {% set table = overviews.table_of_file(say, file) %}{{ table_title(table) if table else file }}
documents:
  only_in_pdf: Připojené dokumenty obsahuje jen zpráva ve formátu PDF.
  photographs: Fotodokumentace
  annexes: Připojené dokumenty
  text: >-
    Za touto stranou následují v uvedeném pořadí tyto dokumenty. Do číslování stran se nezapočítávají.
  title: Dokument
  pages: Počet stran
  untitled: Dokument č. {{ number }}
stated:
  heading: Přepočet uváděných údajů
  text: >-
    Tabulka {{ ref('tab:claims') }} porovnává údaje převzaté z jiného dokumentu s výsledky tohoto
    výpočtu. {% set n = stated_misfits | length %}{% if n %}Z celkem {{ stated |
    length | counted('údaje', 'údajů', 'údajů') }} nesouhlasí {{ n }}. Rozdíl může znamenat chybu, ale
    také jiné vstupy nebo postup.{% else %}Všechny v mezích tolerance souhlasí.{% endif %}
  caption: Uváděné a přepočtené údaje
  name: Údaj
  row: "{{ c.name | text }}{% if c.source %} ({{ doc.source(c.source | text) }}){% endif %}"
  claimed: Uvedeno
  recomputed: Přepočteno
  gap: Rozdíl
  verdict: Hodnocení
  fits: souhlasí
  differs: nesouhlasí
  note: >-
    Rozdíl je uvedená hodnota minus přepočtená. Za shodu se považuje rozdíl do 0,1 % nebo v mezích
    zaokrouhlení{% for c in stated_with_tolerance %}, u údaje {{ c.name | text | quoted }}
    do {{ c.tolerance | percent(none) }}{% endfor %}.
workbook:
  about: >-
    Listy označené „Výpočet“ obsahují vzorce; jejich vstupy jsou vyznačeny modře. Ostatní listy jsou
    vytištěné tabulky.
  live: "Výpočet: {{ title }}"
  adjusted: Upravená cena
  unit: Upravená jednotková cena
  weight: Váha
  mean: Průměr
  median: Medián
  weighted: Vážený průměr
  size: "{{ r.per | label ~ ': oceňovaná nemovitost' if r.per else 'Množství' }}"
  step: Zaokrouhlení na
  rate: Diskontní sazba
  comparable: Srovnávaná nemovitost
expert:
  kind: Znalecký posudek
  blank: doplnit
  task:
    heading: Zadání
  sources:
    heading: Výčet podkladů
    list: Výčet vybraných zdrojů dat
    annexed: >-
      Podkladem jsou také připojené dokumenty: {{ titles | join('; ') }}.
  facts:
    heading: Nález
    of: "Data pro výpočet: {{ title_of(analysis) }}"
  opinion:
    heading: Posudek
  reasoning:
    heading: Odůvodnění
  annexes:
    heading: Přílohy
    none: Znalecký posudek nemá přílohy.
  question: "Otázka{{ ' ' ~ number if number }}:"
  administrative: >-
    {% set named = report.expert.administrative_price %}{% if named in results and
    say.about(named).entry('summary.beside', '') %}{{ say.about(named)('summary.beside') }}{% else %}{%
    set e = report.expert %}Cena zjištěná činí {{ administrative_price | money }}{% if
    e.administrative_source %} ({{ doc.source(e.administrative_source | text) }}){% elif
    e.administrative_price in results %} (viz {{ ref('sec:', e.administrative_price) }}){% endif %}.{%
    endif %}
  last: Prohlášení a znalecká doložka
  seal: otisk pečeti
  signature: podpis znalce
  parts:
    number: Číslo položky
    author: Znalec
    client: Zadavatel
    date: Datum vyhotovení
    purpose: Účel znaleckého posudku
    name: Předmět
    file_number: Číslo jednací
    field: Obor
    branch: Odvětví
    specialisation: Specializace
    copy: Číslo vyhotovení
    questions: Odborná otázka zadavatele
    client_facts: Skutečnosti sdělené zadavatelem
    source_selection: Postup při výběru zdrojů dat
    unverified: Věrohodnost zdrojů dat
    collection: Postup při sběru a zpracování dat
    interpretation: Interpretace výsledků analýzy
    why_not_usual: Důvody neurčení obvyklé ceny
    procedure_check: Kontrola postupu
    answers: Odpověď na odbornou otázku
    conditions: Podmínky správnosti závěru
    consultant: Konzultant
    fee: Smluvní odměna
    clause: Znalecká doložka
    valuation_date: Datum ocenění
  extent: "Počet stran znaleckého posudku:"
  extent_annexes: >-
    {% if case.annexes %}; počet stran připojených dokumentů: {{ annex_pages |
    number(0) }}{% endif %}
trace:
  method: "Metoda: {{ title }}."
  rows: "Použité záznamy: {{ sample.used | number }} z {{ sample.offered | number }}{% if lines %}; soubor {{ file }}, řádky {{ lines }}{% endif %}."
  cell: "{{ file }}{% if sheet %}, list {{ sheet }}{% endif %}, řádek {{ line }}, sloupec {{ column }}"
  key: "{{ file }}, řádek {{ line }}: {{ key }}"
  panel:
    title: Původ údaje
    close: Zavřít
    back: Zpět
    unrounded: Nezaokrouhlená hodnota
    formula: Výpočet
    inputs: Vstupy
    origin: Zdroj
    typed: Zadáno jako
    withheld: Další vstupy tato podoba zprávy neuvádí.
    hint: Enter přejde do panelu, Esc jej zavře.
  notes:
    computed: Dopočtený údaj
    result: Výsledek metody
    input: Zadaný údaj
    stated: Údaj z posuzované zprávy
    default: Výchozí hodnota, zadání ji neuvádí.
    fixed: Pevná hodnota daná postupem, nezávisí na žádném vstupu.
    nothing: Položka se zde nevyskytuje.
    not_found: Záznam nebyl v převodní tabulce nalezen, platí výchozí hodnota ze zadání.
    taken: Převzato z výsledků jiného výpočtu.
    derived: Sloupec se počítá vzorcem z téhož řádku tabulky.
  functions:
    median: medián
    round_nearest: zaokrouhlit
    round_down: zaokrouhlit dolů
    round_up: zaokrouhlit nahoru
  procedures:
    converted: Vstup převedený na jednotku výpočtu.
    schedule: Ze splátkového kalendáře. Každý měsíc se k dluhu přičte úrok ve výši dvanáctiny roční sazby a odečte se splátka.
    apr: Roční sazba X, při níž se čerpaná částka rovná součtu sjednaných plateb, z nichž každá je dělena (1 + X) ^ (měsíc / 12). Hledá se numericky.
    cost_rate: Počítá se jako RPSN, ale z plateb po změně sazby a po mimořádných splátkách.
    irr: Sazba r, při níž je součet toků dělených (1 + r) ^ t nulový. Hledá se numericky.
    mirr: (Budoucí hodnota kladných toků / současná hodnota záporných toků) ^ (1 / počet let) − 1.
    payback: Doba, po níž už kumulovaný tok neklesne pod nulu; uvnitř roku se interpoluje.
    equity: Záporný počáteční tok bez výnosu z prodeje.
    history: Odvozeno z časové řady postupem, který popisuje kapitola.
    replaced: Údaj časové řady, který zpracovatel nahradil.
    overridden: Vstup po změně, kterou určuje varianta nebo scénář.
    naegeli: Váha podle Naegeliho tabulky pro tento rozdíl hodnot.
    similarity: Vážená shoda znaků s oceňovanou nemovitostí.
    decree: Hodnota z oceňovací vyhlášky.
    taken: Výsledek jiného výpočtu, zaokrouhlený na haléře.
  steps:
    item: č. NUMBER
    area: Plocha
    amount: Částka
    rate: Sazba
    years: Počet let
    months: Počet měsíců
    share: Podíl
    price: Cena
    value: Hodnota
    low: Dolní mez
    high: Horní mez
    occupancy: Obsazenost
    days: Počet dní
    potential: Výnos při plném pronajmutí
    revenue: Výnos po výpadku
    prices: Cena
    growth: Roční růst
    life: Životnost
    asking_factor: Koeficient redukce na pramen ceny
    new_rate: Sazba po fixaci
    step: Roční změna splátky
    payment: Splátka
    fee: Jednorázový poplatek
    monthly_fee: Měsíční poplatek
    bonus: Bonus
    fixation: Fixace v letech
    extra.amount: Mimořádná splátka
    debt_service: Dluhová služba
    debt_service_cover: Krytí dluhové služby
key_figures:
  value: výsledek{% if item %} ({{ item }}){% endif %}
limitations:
  heading: Omezení výsledku
  lead: >-
    Závěr platí s těmito omezeními:
  concerns: <i>{% for name in names %}{{ title_of(name) }}{{ ', ' if not loop.last }}{% endfor %}:</i>
review:
  title: Kontrola
  purpose: >-
    Tato stránka je určena zpracovateli a není součástí zprávy. Na zjištění lze odpovědět v oddílu
    answers souboru case.yaml.
  findings: Zjištění
  no_findings: Kontrola nic nezjistila.
  forms:
    box: Ve zprávě stojí u údaje, jehož se týká.
    limitation: Ve zprávě stojí mezi omezeními výsledku.
    explanation: Ve zprávě stojí jen vyjádření, jako vlastní vysvětlení.
    hidden: Ve zprávě se neobjeví.
  left_out: Vynechané řádky
  nothing_left_out: Žádný řádek nebyl vynechán.
  file: Soubor
  lines: Řádky
  count: Počet
  reason: Důvod
  left_out_of: Odkud
  whole_table: celý podklad {{ table_title(table) | quoted }}
  files: Jak byly soubory přečteny
  form: >-
    {% if form.sheet %}List {{ form.sheet | quoted }}. {% endif %}{% if form.encoding %}Kódování {{
    form.encoding }}. {% endif %}{% if form.separator %}Oddělovač {{ form.separator | quoted if
    form.separator.strip() else 'tabulátor' }}. {% endif %}{% if form.decimal %}Desetinná {{ 'čárka' if
    form.decimal == ',' else 'tečka' }}. {% endif %}Záhlaví je na řádku {{ form.header_line }}, pod ním
    {{ count | counted('řádek', 'řádky', 'řádků') }}.{% if form.other_sheets %} Nepoužité listy: {{
    form.other_sheets | map('quoted') | listed }}.{% endif %}
  header: Záhlaví
  label: Ve zprávě
  unit: Jednotka výpočtu
  first_cell: První buňka
storey: NUMBER. NP
origins:
  head: Zdroj
  input: Vstup
  caption: Vstupy a jejich zdroje
  estimate: odhad {{ 'znalce' if report.profile == 'expert' else 'zpracovatele' }}
  collected: shromáždil {{ say('page.author') }}
  each_record: uveden u každého záznamu
  chapter: >-
    {{ 'oddíl' if report.profile == 'expert' else 'kapitola' }} {{ ref('sec:', other) }}
  subject: popis nemovitosti
  table: podklad {{ table_title(table) | quoted }}
  lone: '{{ cells[0] }}: {{ cells[1] }} (zdroj: {{ cells[2] }}).'
inspection:
  heading: Místní šetření
  date: Datum prohlídky
  by: Provedl(a)
  present: Přítomni
value_definition:
  heading: Určovaná hodnota
  usual_price: >-
    Určuje se obvyklá cena podle § 2 odst. 2 zákona č. 151/1997 Sb., o oceňování majetku. Je to cena, za
    kterou by se ke dni ocenění v tuzemsku běžně prodala stejná nebo obdobná nemovitost. Zjišťuje se
    porovnáním sjednaných cen a nepromítají se do ní mimořádné okolnosti trhu, osobní poměry stran ani
    zvláštní obliba.
  market_value: >-
    Určuje se tržní hodnota, jak ji vymezuje § 2 odst. 4 zákona č. 151/1997 Sb., o oceňování majetku. Je
    to odhad částky, na které by se ke dni ocenění po řádné nabídce na trhu shodli ochotný kupující a
    ochotný prodávající, kteří jsou na sobě nezávislí a jednají informovaně, uvážlivě a bez tísně.
advice:
  question: >-
    Úkolem bylo odhadnout hodnotu nemovitosti{{ ' ' ~ say('page.as_at') if report.valuation_date }}.
  where: ({{ say('origins.chapter', other=name) }})
  assumptions: Závěr platí za předpokladů z oddílu {{ ref('sec:assumptions', 'brief') }}.
  change: >-
    Kdyby {{ change.condition }}{% if change.analyses %} (jen
    {{ say('advice.chapters', others=change.analyses) }}){% endif %}, výsledek by
    {{ 'klesl' if change.falls else 'vzrostl' }} asi o {{ change.amount | abs | roughly | with_unit(currency) }}.
  chapters: >-
    {% if others[1:] %}{{ 'oddíly' if report.profile == 'expert' else 'kapitoly' }} {% for other in others %}{{
    ref('sec:', other) }}{{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %}{% else %}{{
    say('origins.chapter', other=others[0]) }}{% endif %}
  changes: >-
    Výsledek by se změnil například tehdy, {% for change in changes %}kdyby {{ change.condition }} ({{
    'pokles' if change.falls else 'růst' }} asi o {{ change.amount | abs | roughly | with_unit(currency)
    }}){{ '' if loop.last else ' nebo ' if loop.revindex == 2 else ', ' }}{% endfor %}.
  conditions: Před rozhodnutím je třeba zvážit i to, co by výsledek změnilo.
working:
  heads:
    line: Výpočet
    value: Hodnota
    unit: Jednotka
    ground: Ustanovení, zdroj
  law:
    section: § {{ law.number }}{% if law.part %} odst. {{ law.part }}{% endif %}
    annex: příl. {{ law.number }}{% if law.part %}, tab. {{ law.part }}{% endif %}
    act: § {{ law.number }}{% if law.part %} odst. {{ law.part }}{% endif %} zákona
  units:
    money: >-
      {{ currency }}
    money_yearly: >-
      {{ currency }}/rok
    money_monthly: >-
      {{ currency }}/měsíc
    money_area: >-
      {{ currency }}/m²
    money_volume: >-
      {{ currency }}/m³
    money_length: >-
      {{ currency }}/m
    money_piece: >-
      {{ currency }}/ks
    area: m²
    volume: m³
    length: m
    piece: ks
    years: >-
      {{ count | plural('rok', 'roky', 'let') }}
    year: rok
bank:
  kind: Ocenění zástavy
  lead: Hodnoty nemovitosti {{ say('page.as_at') }}
  undetermined: neurčena
  names:
    current: Současná hodnota
    completed: Hodnota po dokončení prací
    quick_sale: Hodnota při rychlém prodeji
    insurance: Hodnota pro pojištění
  meanings:
    current: >-
      {% if v %}slovy: {{ v.value | in_words }}{% endif %}
    completed: >-
      {% if v %}{{ 'žádné práce neprobíhají ani se neplánují' if v.basis == 'same' else 'v cenách ke dni
      ocenění' }}{% endif %}
    quick_sale: >-
      {% if v and v.basis == 'share' %}{{ v.given.share | percent(none) }} současné hodnoty{% endif %}
    insurance: >-
      {% if v and v.basis in ('new_cost', 'area') %}náklady na znovupořízení, bez pozemku{% endif %}
  verdicts:
    suitable: Nemovitost je vhodnou zástavou.
    conditional: Nemovitost je podmíněně vhodnou zástavou.
    unsuitable: Nemovitost není vhodnou zástavou.
    missing: Vhodnost nemovitosti jako zástavy posouzena nebyla.
  conditions: Podmínky
  conditions_where: Podmínky uvádí tabulka {{ ref('tab:list', 'bank-risks') }}.
  listed: >-
    {% for group in groups %}{{ say('bank.groups.' ~ group) | lower }}{{ '; ' if not loop.last }}{%
    endfor %}
  risks:
    count: >-
      {% set found, unchecked = bank.groups('found'), bank.groups('not_checked') %}{% if found %}Oblasti se
      zjištěným rizikem: {{ say('bank.listed', groups=found) }}. {% elif bank.groups('none') %}V prověřených
      oblastech rizika zjištěna nebyla. {% endif %}{% if unchecked %}Neprověřeno:
      {{ say('bank.listed', groups=unchecked) }}. {% endif %}Podrobnosti uvádí kapitola
      {{ ref('sec:', 'bank-risks') }}.
    heading: Rizika zástavy
    text: >-
      Tabulka {{ ref('tab:list') }} uvádí, co bylo ve které oblasti zjištěno. O neprověřené oblasti tato
      zpráva nic netvrdí. Zpráva není zpracována na formuláři ani podle metodiky konkrétní banky.
    caption: Přehled rizik
    group: Oblast
    state: Riziko
    comment: Zjištění a podmínka
    cell: >-
      {{ risk.comment | text }}{% if risk.condition %} <b>Podmínka:</b> {{ risk.condition | text }}{%
      endif %}
  states:
    none: bez zjištěného rizika
    found: <b>zjištěno</b>
    not_checked: <i>neprověřeno</i>
  groups:
    legal: Právní stav
    access: Přístup
    permits: Povolení a soulad s katastrem
    encumbrances: Věcná břemena a zástavy
    leases: Nájmy
    flood: Povodňové riziko
    technical: Technický stav
    marketability: Prodejnost
  values:
    heading: Hodnoty pro zástavu
    text: >-
      Jak byly určeny hodnoty z první strany, uvádí tabulka {{ ref('tab:list') }}. Částky, které nejsou
      zaokrouhleny už ve své kapitole, jsou zaokrouhleny na {{ bank.round_to | money }}.
    caption: Určení hodnot
    basis: Způsob určení
  bases:
    analysis: Viz {{ say('origins.chapter', other=v.analysis) }}.
    new_cost: >-
      Reprodukční cena staveb {{ v.unrounded | money }} ({{ say('origins.chapter', other=v.analysis)
      }}).
    formula: >-
      {{ spelled_formula(v.derivation, say) }} = {{ v.unrounded | money }}.
    amount: Odhad zpracovatele.
    share: >-
      {{ v.given.share | percent(none) }} současné hodnoty.
    plus: Současná hodnota zvýšená o {{ v.given.plus | money }}.
    same: Shodná se současnou hodnotou.
    area: >-
      {{ v.given.area | area }} × {{ v.given.unit_price | money }} za m².
  todays_value: >-
    Současná hodnota pro účely zástavy činí <b>{{ v.value | money }}</b> (kapitola
    {{ ref('sec:', 'bank-values') }}).
