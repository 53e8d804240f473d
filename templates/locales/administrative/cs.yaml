# Words of `method: administrative`. `r` is its result.
title: Cena zjištěná{{ ' ' ~ position if position }}
item: >-
  {% set i = r.items[item] %}{% if i.name | text %}{{ i.name | text }}{% elif item in case.labels %}{{
  item | label }}{% elif i.is_key_a_name and item[0].isupper() %}{{ item }}{% elif i.is_key_a_name %}{{
  say('kinds.' ~ i.kind) }} {{ item }}{% else %}{{ say('kinds.' ~ i.kind) }}{{ ' ' ~ i.position if
  i.position }}{% endif %}
kinds:
  flat: Byt
  house: Rodinný dům
  cottage: Chata
  garage: Garáž
  outbuilding: Vedlejší stavba
  outdoor_work: Venkovní úprava
  outdoor_share: Venkovní úpravy
  well: Studna
  building_land: Stavební pozemek
  road: Pozemek komunikace
  farm_land: Zemědělský pozemek
  waste_land: Nevyužitelný pozemek
  other_land: Jiný pozemek
  plants: Trvalé porosty
  amount: Samostatně oceněná položka
rooms:
  room: místnost
  niche: výklenek
  stair: vnitřní schodiště
  gallery: galerie
  low_gallery: nízká galerie
  sloping: místnost se zkoseným stropem
  storeroom: komora mimo byt
  cellar_room: sklepní místnost
  glazed_loggia: zasklená lodžie
  loggia: nezasklená lodžie
  terrace: terasa
  balcony: balkon
  access_gallery: pavlač
  cubicle: sklepní kóje
  loft: půdní prostor
  shared: společné příslušenství
row: >-
  {% if of.kind == 'size' %}{{ of.region }}, {{ of.label }}{% elif of.kind == 'zone' %}{{ of.name }},
  oblast {{ of.zone }}{% elif of.kind == 'district' %}okres {{ of.name }}{% else %}{{ of.name }}{% endif
  %}
basis:
  edition: >-
    Cena zjištěná se určuje podle zákona č. 151/1997 Sb., o oceňování majetku, a vyhlášky č. 441/2013
    Sb., ve znění vyhlášky č. {{ r.amendment }} Sb.{% if r.year == r.tables_year %}, účinném {{
    say('page.as_at') }}.{% endif %} Paragrafy a přílohy v této části jsou ustanovení vyhlášky.
  own_prices: >-
    Základní ceny roku {{ r.year }} jsou převzaty z tohoto zdroje: {{ doc.source(r.prices_source | text)
    }}. {{ say('advice.later_year') if r.year != r.tables_year }}
  place: >-
    Místem ocenění je obec {{ p.municipality }}{% if p.district %}, okres {{ p.district }}{% endif %}{%
    if p.region and p.municipality != 'Praha' %}, {{ p.region }}{% endif %}{% if p.cadastre %},
    katastrální území {{ p.cadastre }}{% endif %}{% if p.zone %} (oblast {{ p.zone }}){% endif %}.{% if
    p.population %} Počet obyvatel obce: {{ p.population | number(0) }}.{% endif %}
  rounding: >-
    Indexy se zaokrouhlují na tři desetinná místa, částky na haléře a výsledek na desetikoruny; dále se
    vždy počítá se zaokrouhleným údajem.
topics:
  market: Index trhu I<sub>T</sub> (příloha č. 3, tabulka č. 1)
  full_market: Index trhu I<sub>T</sub> se znaky 7 až 9 (příloha č. 3, tabulka č. 1)
  limits: Index omezujících vlivů I<sub>O</sub> (příloha č. 3, tabulka č. 2)
  location: Index polohy I<sub>P</sub> (příloha č. 3)
  land_price: Základní cena stavebního pozemku (§ 3, příloha č. 2)
  factors: Odvozené indexy a koeficienty
  construction: >-
    {{ say('item') }}: index konstrukce a vybavení I<sub>V</sub>
  road: >-
    {{ say('item') }}: index cenového porovnání (příloha č. 3, tabulka č. 5)
  wear: >-
    {{ say('item') }}: opotřebení analytickou metodou
  price: >-
    {{ say('item') }}: výpočet ceny
  burden: Závada na nemovitosti
  total: Rekapitulace
index:
  heading: Indexy a základní ceny
  text: >-
    Následující údaje jsou společné všem položkám. U každého znaku je uvedeno zvolené kvalitativní pásmo
    slovy vyhlášky a jeho hodnota.
  feature: Znak
  band: Kvalitativní pásmo a zdůvodnění, výpočet
  value: Hodnota
  named: >-
    {{ choice.feature.number }}. {{ choice.feature.name }}
  chosen: >-
    {{ choice.band }}. {{ choice.description | replace('m2', 'm²') }}
  names:
    market: indexu trhu
    limits: indexu omezujících vlivů
    location: indexu polohy
    other_location: indexu polohy
    coefficients: koeficientů obce
    road: indexu pozemku komunikace
methods:
  flat: Byt se oceňuje porovnávacím způsobem podle § 38 a přílohy č. 27.
  house: >-
    Dům se oceňuje {{ 'nákladovým způsobem podle § 10, 11 a 13 a přílohy č. 11' if i.is_by_cost else
    'porovnávacím způsobem podle § 35 a přílohy č. 24' }}.
  cottage: Chata se oceňuje porovnávacím způsobem podle § 36 a přílohy č. 25.
  garage: Garáž se oceňuje porovnávacím způsobem podle § 37 a přílohy č. 26.
  outbuilding: Vedlejší stavba se oceňuje nákladovým způsobem podle § 16 a přílohy č. 14.
  outdoor_work: Venkovní úprava se oceňuje nákladovým způsobem podle § 18.
  outdoor_share: Běžné venkovní úpravy se oceňují zjednodušeně, podílem z ceny staveb (§ 18 odst. 2).
  well: Studna se oceňuje nákladovým způsobem podle § 19 a přílohy č. 16.
  building_land: >-
    {{ say('methods.mapped') if 'map_price' in i.figures else 'Pozemek není oceněn v cenové mapě obce, a
    oceňuje se proto podle § 3 až 5.' }}
  road: >-
    {{ say('methods.mapped') if 'map_price' in i.figures else 'Pozemek se oceňuje podle § 4 odst. 3.' }}
  mapped: Pozemek se oceňuje cenou z cenové mapy obce, která se indexy neupravuje.
  farm_land: Pozemek se oceňuje podle § 6 a příloh č. 4 a 5.
  waste_land: Pozemek nelze hospodářsky ani komerčně využít, a oceňuje se proto podle § 9 odst. 5.
  other_land: Pozemek se oceňuje podle § 9 odst. 6.
  plants: Porosty se oceňují zjednodušeným způsobem podle § 47.
  amount: Cena této položky je převzata z jiného výpočtu.
remarks:
  type: >-
    Typ stavby (znak 0): {{ choice.band }}. {{ choice.description }}.
  location: >-
    Pro index polohy platí sloupec {{ column }} tabulky č. {{ table }} přílohy č. 3 ({{ heading[0] |
    lower }}{{ heading[1:] }}).
  full_market: >-
    Jednotka a stavba, která není součástí pozemku, mají v této obci index trhu i se znaky 7 až 9. Pro
    pozemky platí index {{ basic | number(3) }}.
  old_reconstruction: K rekonstrukci z roku {{ year }} se nepřihlíží, protože je starší než 50 let.
  by_cost: Porovnávací způsob nelze použít, protože {{ say('why_by_cost.' ~ why) }} (§ 35).
  plants: >-
    Zjednodušený způsob připouští pro tento účel předpis: {{ doc.source(legislation | text) }}.
why_by_cost:
  large: obestavěný prostor přesahuje 1 100 m³
  unfinished: dům není dokončen
  farmstead: dům patří k původní zemědělské usedlosti
  business: v jednotném funkčním celku stojí stavba určená k podnikání
  no_base_price: příloha č. 24 pro obec základní cenu neuvádí
lines:
  band: >-
    {{ say('index.named') }}: pásmo {{ choice.band }}
  sum: Součet znaků {{ first }} až {{ last }}
  market_index: Index trhu I<sub>T</sub>
  limits_index: Index omezujících vlivů I<sub>O</sub>
  location_index: Index polohy I<sub>P</sub>
  land_index: Index cenového porovnání pozemku I = I<sub>T</sub> × I<sub>O</sub> × I<sub>P</sub>
  road_index: Index cenového porovnání I
  construction_index: Index konstrukce a vybavení I<sub>V</sub>
  pp: Koeficient úpravy ceny pp = I<sub>T</sub> × I<sub>P</sub>
  k5: Polohový koeficient K<sub>5</sub> ({{ of.name }})
  reduction: Redukční koeficient R podle výměry funkčního celku
  land_base_price: Základní cena pozemku ZC ({{ say('row') }})
  district_price: Výchozí cena ZC<sub>v</sub> ({{ say('row') }})
  municipal_price: Základní cena pozemku ZC [{{ currency }}/m²]
  base_price: Základní cena ZC{% if of %} ({{ say('row') }}){% endif %}
  unit_price: Základní cena upravená ZCU = ZC × I<sub>V</sub>
  compared_price: >-
    Cena {{ 'bytu = PP' if kind == 'flat' else 'stavby = OP' }} × ZCU × I<sub>T</sub> × I<sub>P</sub>
  age: Stáří{{ ' se zohledněním rekonstrukce' if is_renewed }} v letech
  age_coefficient: Koeficient stáří s
  storeys: Podlažnost
  area: Výměra
  cover: Pokryvná plocha porostů
  floor_area: Podlahová plocha PP
  room: >-
    {% if row.name %}{{ row.name | text }}{% if row.kind != 'room' %} ({{ say('rooms.' ~ row.kind) }}){%
    endif %}{% else %}{{ say('rooms.' ~ row.kind) | capitalize }}{% endif %}
  space: >-
    {{ row.name | text }} (plocha × {{ 'nadezdívka a polovina výšky hřebene' if row.ridge else 'výška'
    }})
  volume: Obestavěný prostor OP
  house_type: >-
    Základní cena, typ {{ of.type }} ({{ of.structure }}; nadzemní podlaží: {{ of.storeys_above_ground
    }}; {{ 'podsklepený' if of.cellar_over_half == '1' else 'nepodsklepený nebo podsklepený do poloviny'
    }}; střecha {{ of.roof }})
  outbuilding_type: >-
    Základní cena, typ {{ of.type }}-{{ of.cellar_type }} ({{ of.structure }}; {{ of.roof }})
  attic: Koeficient pro stavbu {{ of.attic }}
  with_attic: Základní cena ZC s podkrovím
  ki: Koeficient změny cen staveb K<sub>i</sub> (CZ-CC {{ code }})
  part: >-
    {{ row.name }}: {{ {'above': 'nadstandard', 'below': 'podstandard', 'missing': 'chybí'}[state] }},
    cenový podíl
  extra_cost: >-
    {{ row.name | text }}: pořizovací náklady
  extra_share: >-
    {{ row.name | text }}: cenový podíl
  n: Součet cenových podílů n
  k4: Koeficient vybavení K<sub>4</sub>
  cost_unit_price: Základní cena upravená ZCU = ZC × K<sub>4</sub> × K<sub>5</sub> × K<sub>i</sub>
  life: Předpokládaná životnost
  wear: Opotřebení lineární metodou
  worn_part: >-
    {{ row.name }}: podíl × stáří / životnost
  worn_extra: >-
    {{ row.name | text }}: podíl × stáří / životnost
  shares: Součet upravených cenových podílů
  sum_of_wear: Součet dílčích opotřebení
  analytic_wear: Opotřebení analytickou metodou
  radon: Srážka za výskyt radonu
  obsolescence: Srážka za morální opotřebení
  no_foundation: Koeficient pro stavbu bez pevných základů
  cost_price: Cena nákladovým způsobem CS<sub>N</sub>
  price: Cena stavby = CS<sub>N</sub> × pp
  quantity: Množství ({{ of.unit | replace('m2', 'm²') | replace('m3', 'm³') }})
  work_type: Základní cena, položka {{ of.item }} ({{ words | join('; ') }})
  adjusted_work: Základní cena upravená podle provedení
  work_price: Základní cena upravená ZCU = ZC × K<sub>5</sub> × K<sub>i</sub>
  work_cost: Náklady na pořízení ke dni ocenění
  new_price: Cena bez opotřebení
  depth: Hloubka
  shaft: Studna {{ row.kind }}, průměr {{ row.diameter }}, hloubka {{ row.depth }}
  pump: >-
    {{ 'Ruční' if pump == 'hand' else 'Elektrické' }} čerpadlo
  well_price: Základní cena studny
  disused: Podíl ceny u studny trvale mimo provoz
  share_base: >-
    Cena staveb: {% for other in names %}{{ say('item', item=other) | lower }}{{ ', ' if not loop.last
    }}{% endfor %}
  share_rate: Podíl venkovních úprav
  share_price: Cena venkovních úprav
  map_price: Cena podle cenové mapy
  no_utilities: Koeficient pro pozemek bez inženýrských sítí
  zoned: Koeficient pro pozemek určený k zastavění jen územním plánem
  land_unit_price: Základní cena upravená ZCU
  land_price: Cena pozemku
  plant_factor: >-
    Koeficient pro {{ {'fruit': 'ovocné dřeviny a révu', 'ornamental': 'okrasné rostliny', 'mixed':
    'smíšené porosty'}[type] }}
  plants_price: Cena porostů
  adjustment: >-
    Úprava {{ row.item }} ({{ row.heading.rstrip(':') }}: {{ row.description }})
  cut_off: Přirážka v katastrálním území odděleném od obce
  forest_edge: >-
    Srážka za pás u lesa se sklonem {{ {'south': 'k jihu', 'east': 'k východu', 'west': 'k západu',
    'north': 'k severu'}[side] }}
  adjustments: Úprava celkem
  soil_area: Výměra{% if row %}, BPEJ {{ row }}{% endif %}
  soil_price: Základní cena BPEJ {{ row }}
  farm_price: Základní cena zemědělského pozemku
  soil_unit_price: Základní cena upravená ZCU
  soil: Cena části s BPEJ {{ row }}
  waste: Koeficient pro nevyužitelný pozemek
  overgrown: Koeficient pro pozemek zarostlý lesními dřevinami
  other_land: Koeficient pro jiný pozemek
  lowering: Srážka
  amount: Převzatá cena
  item: >-
    {{ say('item', item=row) }}{% if r.items[row].is_share %}, podíl {{ r.items[row].share }}{% endif %}
  total: Součet{{ ' bez odpočtu závad' if r.deduction }}
  burden: >-
    Závada{% if called %}: {{ called | text }}{% elif other %}: {{ title_of(other) }} ({{
    say('origins.chapter', other=other) }}){% endif %}
  cap: Nejvyšší přípustný odpočet
  deduction: Odpočet závad
  burdened: Cena po odpočtu závad
  share: Spoluvlastnický podíl {{ share }}
  rounded: Cena zjištěná{{ ' podílu' if r.is_share }} po zaokrouhlení
total:
  heading: Rekapitulace
  burdens: Závady
  text: >-
    Ceny položek sčítá tabulka {{ ref('tab:total') }}.{{ ' U položek v podílovém vlastnictví se cena
    celku násobí podílem.' if r.has_item_shares }}
  included: >-
    Položka {{ say('item') | quoted }} se samostatně neoceňuje, protože je zahrnuta v ceně položky {{
    say('item', item=main) | quoted }}.
  caption: Rekapitulace ceny zjištěné
  price: Cena
  provision: Ustanovení
  result: >-
    {{ say('summary.name') }} činí <b>{{ r.value | money }}</b>, slovy {{ r.value | in_words }}.
summary:
  lead: Ocenění podle oceňovací vyhlášky {{ say('page.as_at') }}
  name: Cena zjištěná{{ ' podílu ' ~ r.share if r.is_share }}
  figure: >-
    {{ r.value | money }}
  detail: >-
    {{ 'po odpočtu závad; ' if r.deduction }}slovy: {{ r.value | in_words }}
  line: >-
    {{ say('summary.name') }} činí {{ 'po odpočtu závad ' if r.deduction }}{{ r.value | money }}.
  beside: >-
    {{ say('summary.name') }} podle vyhlášky č. 441/2013 Sb. činí {{ 'po odpočtu závad ' if r.deduction
    }}<b>{{ r.value | money }}</b>, slovy {{ r.value | in_words }} {{ say('advice.where') }}.
findings:
  band_without_reason:
    title: Pásmo není zdůvodněno
    message: >-
      U {{ say.entry('index.names').get(index, 'indexu konstrukce a vybavení') }} vyhláška žádá
      zdůvodnit volbu ve {{ 'znacích' if features[1:] else 'znaku' }} {{ features | listed }},
      zdůvodnění však chybí. Pásmo se zdůvodněním se píše jako {band: II, reason: ...}.
    printed: >-
      U {{ say.entry('index.names').get(index, 'indexu konstrukce a vybavení') }} chybí zdůvodnění volby ve
      {{ 'znacích' if features[1:] else 'znaku' }} {{ features | listed }}.
    limitation: >-
      Volba pásma ve {{ 'znacích' if features[1:] else 'znaku' }} {{ features | listed }} {{
      say.entry('index.names').get(index, 'indexu konstrukce a vybavení') }} vychází jen z odborného
      úsudku.
  band_contradicts_facts:
    title: Pásmo neodpovídá ostatním údajům
    message: >-
      Ve znaku {{ choice.feature.name | quoted }} je zvoleno pásmo {{ choice.band }}, ale {{
      say('facts.' ~ fact) }}. Tomu {{ 'odpovídají pásma' if bands[1:] else 'odpovídá pásmo' }} {{ bands
      | listed }}.
  parcel_areas_differ:
    title: Výměra parcely se liší
    message: >-
      Parcela {{ parcel }} má v popisu nemovitosti výměru {{ described | area }}, ale oceněna je s výměrou
      {{ priced | area }}.
  bands_unused:
    title: Zadané údaje se nepoužijí
    message: >-
      {{ {'index': 'Tato pásma žádná z položek nepotřebuje.', 'municipality': 'Znaky 7 až 9 indexu trhu
      se u těchto položek v této obci nepoužijí. Není-li stavba součástí pozemku, uveďte u ní separate:
      yes.', 'cost': 'Dům se oceňuje porovnávacím způsobem, takže se údaje pro nákladový nepoužijí.',
      'features': 'Dům se oceňuje nákladovým způsobem, takže se údaje pro porovnávací
      nepoužijí.'}[unused] }}
  step_without_reason:
    title: Úprava ceny není zdůvodněna
    message: >-
      U položky {{ say('item') | quoted }} chybí zdůvodnění, které vyhláška žádá pro {{
      say('unreasoned.' ~ key) }}.
  item_included:
    title: Položka je zahrnuta v jiné
    message: >-
      {{ say('total.included') }}
  amount_without_source:
    title: Převzatá cena nemá zdroj
    message: Cena položky {{ say('item') | quoted }} je převzata, ale její zdroj uveden není.
  reconstruction_adds_age:
    title: Rekonstrukce zvyšuje stáří
    message: >-
      Pravidlo pro rekonstrukci dává položce {{ say('item') | quoted }} vyšší stáří, než je skutečné ({{
      say('page.years', n=age) }}), a snižuje tak její cenu.
  life_unusual:
    title: Neobvyklá životnost
    message: >-
      U položky {{ say('item') | quoted }}{% if part %} (konstrukce {{ part | quoted }}){% endif %} se
      počítá s životností {{ life | number }} let, zatímco vyhláška uvádí {{ low }}{{ ' až ' ~ high if
      high != low }} let.
  analytic_wear_needed:
    title: Opotřebení přesahuje 85 %
    message: >-
      Lineární opotřebení položky {{ say('item') | quoted }} by přesáhlo 85 % a je na tuto mez sníženo.
      Je-li skutečné opotřebení jiné, žádá vyhláška analytickou metodu.
  burden_not_by_decree:
    title: Závada není oceněna podle vyhlášky
    message: >-
      Od ceny zjištěné se odečítá závada, jejíž míra kapitalizace nebo doba trvání se od vyhlášky liší
      více, než vyhláška připouští.
  base_price_differs:
    title: Zadaná cena se liší od vyhlášky
    message: >-
      Počítá se se zadanou hodnotou {{ typed | exact(3) }}, ačkoli tabulka vyhlášky pro rok {{ r.year }}
      uvádí {{ listed | exact(3) }}.
  cadastre_differs:
    title: Název a kód katastrálního území se liší
    message: >-
      Kód {{ of.code }} patří katastrálnímu území {{ of.cadastral_territory }}, nikoli {{ typed }}.
      Rozhoduje kód.
  price_map_first:
    title: Přednost má cenová mapa
    message: >-
      Praha má cenovou mapu stavebních pozemků. Podle vyhlášky lze ocenit jen pozemek, který v ní cenu
      nemá.
  surcharge_too_low:
    title: Chybí přirážka za polohu
    message: >-
      Leží-li položka {{ say('item') | quoted }} v obci {{ r.place.municipality }}, náleží jí přirážka
      nejméně podle položky {{ due }} přílohy č. 5.
  items_in_doubt:
    title: Položky si navzájem neodpovídají
    message: >-
      {{ say('doubts.' ~ fact) }}
unreasoned:
  extension: zvýšení koeficientu stáří
  k4: koeficient vybavení mimo rozpětí 0,80 až 1,20
  obsolescence: srážku za morální opotřebení
  adjustment: úpravu základní ceny
  adjustments: každou přirážku a srážku
  reduction: srážku z ceny
facts:
  large: obec má přes 5 000 obyvatel
  small: obec má nejvýše 5 000 obyvatel, neleží v okresech kolem Prahy a není lázeňským místem
  near_prague: obec leží v okrese Praha-východ nebo Praha-západ
  spa: jde o lázeňské místo podle přílohy č. 20
  capital: nemovitost leží v Praze nebo v Brně
  not_capital: nemovitost neleží v Praze ani v Brně
  named: obec je vyjmenována v příloze č. 2
  land: výměra oceňovaných pozemků ve funkčním celku je jiná
  hut: stavba je větší než zahrádkářská chata
  large_outbuildings: vedlejší stavby mají přes 25 m² a oceňují se samostatně
  small_outbuildings: k domu patří vedlejší stavby do 25 m²
  storeys: podlažnost vychází jinak
  shared_thing: oceňuje se podíl na jednotce nebo na stavbě, která není součástí pozemku
  shared_land: oceňuje se podíl na pozemku
  unit: oceňuje se jednotka
steps:
  unburdened: Součet cen položek
  unrounded: Cena před zaokrouhlením
  deduction: Odpočet závad
  whole: Cena celé položky
cover:
  kind: >-
    {{ say('cover.valuation') }}
advice:
  question: Úkolem bylo určit cenu zjištěnou podle oceňovací vyhlášky {{ say('page.as_at') }}.
  answer: >-
    {{ say('summary.name') }} činí <b>{{ r.value | money }}</b>.
  step: >-
    {{ say('summary.beside') }}
  basis: >-
    Cena je součtem těchto položek: {% for item in r.priced[:5] %}{{ say('item', item=item)[0] | lower
    }}{{ say('item', item=item)[1:] }}{% if r.items[item].is_share %} (podíl {{ r.items[item].share
    }}){% endif %} za {{ r.items[item].value | money }}{{ '' if loop.last else ' a ' if loop.revindex ==
    2 and not r.priced[5:] else ', ' }}{% endfor %}{{ ' a další položky' if r.priced[5:] }} {{
    say('advice.where') }}.{% if r.deduction %} Závady ji snižují o {{ r.deduction | money }}{{ ', což
    je nejvyšší přípustný odpočet' if r.is_capped }}.{% endif %}{% if r.is_share %} Z výsledku se počítá
    podíl {{ r.share }}.{% endif %}
  no_market: >-
    Výsledek plyne z tabulek vyhlášky a ze zvolených pásem. Neříká, za kolik lze nemovitost prodat.
  worse_condition: >-
    stavebně-technický stav ({{ say('item')[0] | lower }}{{ say('item')[1:] }}) spadal do horšího pásma,
    s koeficientem o {{ by | percent(1) }} nižším
  entered: >-
    Cena {{ 'položek' if r.entered[1:] else 'položky' }} {% for item in r.entered %}{{ say('item',
    item=item) | quoted }}{{ ', ' if not loop.last }}{% endfor %} je převzata a zde počítána není.
  later_year: >-
    Postup a ostatní tabulky odpovídají roku {{ r.tables_year }}; předpokládá se, že se od té doby
    nezměnily.
doubts:
  use: Index polohy je určen pro jiný účel užití, než má hlavní stavba.
  no_land: K jednotce podle indexu trhu patří podíl na pozemku, ten však oceněn není.
  whole_land: K jednotce je započten celý pozemek, nikoli jen spoluvlastnický podíl na něm.
  vacant_land: >-
    Stavba je součástí pozemku, ale všechny pozemky jsou oceněny jako nezastavěné nebo samostatné.
