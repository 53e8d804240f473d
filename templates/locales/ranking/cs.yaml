# Words of `method: ranking`. `r` is its result.
title: Výběr varianty{{ ' ' ~ position if position }}
rank: Pořadí
who: "{{ x | level(r.label) }}"
whom: "{{ labels | map('level', r.label) | listed(10) }}"
points: "{{ x | abs | hundredths(1) }} procentního bodu"
problem:
  heading: Varianty a kritéria
  text: >-
    {{ r.alternatives | length | plural('Porovnává', 'Porovnávají', 'Porovnává') }} se {{ r.alternatives
    | length | counted('varianta', 'varianty', 'variant') }} podle {{ r.criteria | length |
    counted('kritéria', 'kritérií', 'kritérií') }} (tabulka {{ ref('tab:values') }}). {% if
    r.weights_from == 'given' %}Váhy jsou zadány přímo (zdroj: {{ origin(say, 'weights') }}).{% elif r.weights_from %}Váhy pocházejí z
    kapitoly {{ ref('sec:', r.weights_from) }}.{% endif %} Ideální varianta má v každém kritériu
    nejlepší z hodnot, bazální nejhorší.
  criteria: Kritéria a jejich váhy
  direction: Lepší je
  min: méně
  max: více
  weight: Váha
  ideal: Ideální varianta
  basal: Bazální varianta
  aspiration: Aspirační úroveň
  caption: Kriteriální matice
  alternative: Varianta
  key: Sloupce K1, K2, … jsou kritéria z tabulky {{ ref('tab:criteria', name) }}.
  capped: >-
    Vytištěny jsou jen nejlepší varianty ({{ shown }} z celkem {{ r.alternatives | length | number }}).
  grades: >-
    Slovní hodnocení kritéria {{ key | named }} je převedeno na čísla: {% for word, x in
    c.grades.items() %}{{ word | level(c.column) }} = {{ x | number }}{{ ', ' if not loop.last }}{%
    endfor %}.
  judged: Hodnoty kritéria {{ key | named }} jsou priority z párového srovnání variant.
  matrix: "Párové srovnání variant: {{ key | label }}"
  dominance: >-
    Varianta je dominovaná, není-li v ničem lepší než některá jiná a v něčem je horší; taková nemůže být
    nejlepší při žádných vahách. {% if not r.dominated %}Žádná z variant dominovaná není.{% elif
    r.dominated | length > 8 %}Počet dominovaných variant je {{ r.dominated | length | number }}.{% else
    %}Dominované jsou tyto varianty (v závorce lepší varianta): {% for x, labels in r.dominated.items()
    %}{{ say('who', x=x) }} ({{ say('whom', labels=labels) }}){{ ', ' if not loop.last }}{% endfor %}.{%
    endif %}
  aspirations: >-
    {% set a = r.aspirations %}Všechny aspirační úrovně (konjunktivní metoda) splňuje: {{ say('whom',
    labels=a.conjunctive) or 'žádná varianta' }}. Alespoň jednu (disjunktivní metoda) splňuje: {{
    say('whom', labels=a.disjunctive) or 'žádná varianta' }}.{% if a.removed %} Z dalšího hodnocení jsou
    podle {{ 'konjunktivní' if a.screen == 'conjunctive' else 'disjunktivní' }} metody vyřazeny: {{
    say('whom', labels=a.removed) }}.{% endif %}
  code: K
methods:
  weighted_rank:
    name: Metoda váženého pořadí
    short: Vážené pořadí
    score: Vážené body
    text: >-
      V každém kritériu dostanou varianty body za pořadí; rozhoduje jejich vážený součet. Na
      velikosti rozdílů nezáleží.
  wsa:
    name: Metoda váženého součtu (WSA)
    short: WSA
    score: Užitek
    text: >-
      Každá hodnota se převede na stupnici od 0 (bazální) do 1 (ideální). Užitek varianty je vážený
      součet těchto hodnot.
  basic_variant:
    name: Metoda bazické varianty
    short: Bazická varianta
    score: Užitek
    text: >-
      Každá hodnota se vyjádří poměrem k nejlepší hodnotě kritéria; kde je lepší méně, je poměr
      převrácený.
  ahp:
    name: Analytický hierarchický proces (AHP)
    short: AHP
    score: Priorita
    text: >-
      Varianty se v každém kritériu porovnávají po dvojicích poměrem svých hodnot. Dílčí priority jsou
      pak hodnotám přímo úměrné, u minimalizačních kritérií nepřímo úměrné.
  topsis:
    name: Metoda TOPSIS
    short: TOPSIS
    score: Ukazatel
    text: >-
      Nejlepší je varianta, která leží nejblíže ideální a nejdále od bazální. Každý sloupec se dělí svou
      eukleidovskou délkou a násobí vahou. {{ 'Minimalizační kritéria se předtím převedou na
      maximalizační odečtením od nejvyšší hodnoty.' if r.topsis == 'max_minus' else 'U minimalizačních
      kritérií je ideálem nejnižší hodnota; nijak se nepřevádějí.' }}
  lexicographic:
    name: Lexikografická metoda
    short: Lexikografická
    score: Umístění
    text: >-
      Rozhoduje kritérium s největší vahou a teprve při shodě další v pořadí. Kritéria se stejnou vahou
      působí společně, součtem svých pořadí.
  oreste:
    name: Metoda ORESTE
    short: ORESTE
    score: Součet pořadí
    text: >-
      Metoda potřebuje jen pořadí variant a pořadí kritérií. Z obou se spočte vzdálenost od počátku,
      všechny vzdálenosti se seřadí a jejich pořadí se za každou variantu sečtou; nižší součet je lepší.
  promethee:
    name: Metoda PROMETHEE II
    short: PROMETHEE
    score: Čistý tok
    text: >-
      Každá varianta se porovná s každou. Čistý tok je rozdíl mezi tím, jak silně ostatní předčí a jak
      silně za nimi zaostává. {% for key, c in r.criteria_with_thresholds.items() %}U
      kritéria {{ key | named }} roste preference od rozdílu {{ c.indifference | amount(c.column) }} do
      rozdílu {{ (c.preference or c.indifference) | amount(c.column) }}. {% endfor %}Kde prahy zadány
      nejsou, znamená každý rozdíl plnou preferenci.
  electre:
    name: Metoda ELECTRE I
    short: ELECTRE
    score: Rozdíl
    text: >-
      Varianta převyšuje jinou, je-li alespoň stejně dobrá v kritériích s celkovou vahou nejméně {{
      r.electre.concordance | number }} a v žádném nezaostává o více než {{ r.electre.discordance |
      percent(none) }} jeho rozpětí. Metoda sama vybírá varianty, které žádná nepřevyšuje; pořadí zde dává
      rozdíl počtu výher a proher.
symbols:
  weight: je váha <i>j</i>-tého kritéria
  rank: pořadí <i>i</i>-té z <i>m</i> variant v tomto kritériu
  value: hodnota <i>i</i>-té varianty
  ends: bazální a ideální hodnota
  best: nejlepší hodnota
  distances: jsou eukleidovské vzdálenosti od ideální a od bazální varianty
  ranks: jsou pořadí varianty v kritériu a pořadí kritéria
  preference: je vážená preference varianty <i>i</i> před variantou <i>h</i>
  outranking: >-
    jsou součet vah kritérií, v nichž varianta <i>i</i> není horší než <i>h</i>, a její největší poměrné
    zaostání
workings:
  ranks: pořadí v kritériích
  normalised: normované hodnoty
  ratios: poměry k nejlepší hodnotě
  priorities: dílčí priority
  weighted: vážená normovaná matice
  unit: normovaná matice
  converted: matice po převodu kritérií
  overall_ranks: pořadí vzdáleností
  distances: vzdálenosti od počátku
  net_flows: čisté toky v kritériích
  preferences: indexy preference řádku před sloupcem
  concordance: indexy souhlasu
  discordance: indexy nesouhlasu
  outranking: řádek převyšuje sloupec
  to_ideal: <i>d</i><sup>+</sup>
  to_basal: <i>d</i><sup>−</sup>
  positive_flow: Kladný tok
  negative_flow: Záporný tok
  outranks: Převyšuje
  outranked: Je převyšována
  caption: >-
    {{ say('methods.' ~ kind ~ '.short') }}: {{ say('workings.' ~ step) if step else 'výsledky' }}
  worked: "Pro variantu {{ say('who') }} vychází:"
  first: >-
    {% set labels = r.firsts(kind) %}{{ 'O první místo se dělí' if labels[1:] else 'Vítězí'
    }} {{ say('whom', labels=labels) }} (tabulka {{ ref('tab:' ~ kind) }}).
  figure: "{{ say('methods.' ~ kind ~ '.short') }}: složení výsledku podle kritérií"
  figure_note: >-
    Ukazatel je rozdělen podle podílů kritérií na čtverci vzdálenosti od bazální varianty.
order:
  heading: Výsledné pořadí
  text: >-
    Metody se liší tím, jak zacházejí s velikostí rozdílů, a mohou proto dát různá pořadí. Rozhoduje {{
    'vážený ' if r.shares_differ }}průměr jejich pořadí (tabulka {{
    ref('tab:order') }}). {% if r.methods_agree %}Zde dávají všechny metody stejné pořadí.{% else %}Shodu metod
    měří Spearmanův koeficient v tabulce {{ ref('tab:correlations') }}; hodnota 1 znamená stejné
    pořadí.{% endif %}
  caption: Pořadí podle jednotlivých metod
  mean: Průměr pořadí
  final: Výsledek
  note: Varianty se shodným výsledkem mají průměr míst, o která se dělí.
  correlations: Korelace pořadí mezi metodami
  figure: Pořadí variant podle metod
panel:
  heading: Pořadí podle jednotlivých hodnotitelů
  text: >-
    Průměrné váhy mohou zakrýt rozdílné názory. Pořadí je proto určeno i s vahami každého hodnotitele z
    kapitoly {{ ref('sec:', r.evaluators_from) }} zvlášť (tabulka {{ ref('tab:evaluators') }}). {{ 'Tyto
    váhy jsou určeny jinak než váhy společné, takže rozdíl v pořadí může plynout i ze způsobu jejich
    určení.' if r.evaluators_from != r.weights_from }}
  caption: Průměrné pořadí a počet prvních míst u hodnotitelů
  mean: "{{ say('methods.' ~ kind ~ '.short') }}: průměrné pořadí"
  firsts: "{{ say('methods.' ~ kind ~ '.short') }}: první místa"
  each: "{{ say('methods.' ~ kind ~ '.short') }}: pořadí u každého hodnotitele"
  capped: Vytištěno je nejvýše padesát hodnotitelů a deset nejlepších variant.
  majority: >-
    {% if r.dissenting_majority %}{% set kind, x, count = r.dissenting_majority %}{% set panel =
    r.evaluators[kind] %}S vlastními vahami hodnotitelů je naproti tomu první {{ say('who', x=x) }}, a to u
    {{ count | number }} z celkem {{ panel.ranks | length | number }} ({{ say('methods.' ~ kind ~
    '.short') }}).{% endif %}
firmness:
  heading: Stabilita prvního místa
  thresholds: >-
    Tabulka {{ ref('tab:thresholds') }} uvádí nejmenší změnu každé váhy, po níž {{ say('who',
    x=r.winner) }} ztratí samostatné vedení. Poměry ostatních vah se přitom nemění.
  caption: Změny vah, které mění vítěze
  new: Mezní váha
  change: Změna
  points: p. b.
  successor: Na první místo se dostane
  nobody: žádná
  draws: >-
    {% set f = r.firmness %}Náhodné změny posouvají každou váhu až o {{ f.spread | percent(none) }} její
    hodnoty; počet pokusů je {{ f.draws | number }}.
  removals: >-
    {% set f = r.firmness %}{% if f.removals_tried and not f.reversals %}Vynechání kterékoli jiné {{ 'ze
    zkoušených variant (nejbližších soupeřů a variant s krajními hodnotami)' if not r.tried_every_removal else 'varianty' }} vítěze nemění.{% endif %} {% if f.other_convention
    and not f.convention_matters %}Vítěz metody TOPSIS nezávisí na tom, jak se zachází s minimalizačními
    kritérii.{% endif %}
  figure: Četnost umístění při nejistých vahách
  verdict: >-
    {% set f = r.firmness %}{% if r.winner %}Při náhodných změnách vah zůstává varianta {{ say('who',
    x=r.winner) }} první v {{ f.acceptability[r.winner][0] | percent(r.acceptability_decimals) }}
    pokusů. {% if f.nearest %}O první místo přijde, když se váha kritéria {{ f.nearest | named }} {{
    'zvýší' if f.thresholds[f.nearest].rises else 'sníží' }} alespoň o {{ say('points',
    x=f.thresholds[f.nearest].change) }}.{% else %}Žádná změna jedné váhy ji o vedení nepřipraví.{%
    endif %} {{ 'První místo je stabilní.' if f.is_firm }}{% endif %}
  tie: "{{ say('who') }} (dělené místo)"
  weakness:
    draws: >-
      při náhodných změnách vah je vítěz udrží jen v {{ r.firmness.acceptability[r.winner][0] |
      percent(r.acceptability_decimals) }} pokusů
    weight: >-
      k jeho ztrátě stačí změnit váhu kritéria {{ r.firmness.nearest | named }} o {{ say('points',
      x=r.firmness.thresholds[r.firmness.nearest].change) }}
    removal: >-
      {% set x, other = r.firmness.reversals.items() | first %}bez varianty {{ say('who', x=x) }} se na
      ně dostane varianta {{ say('who', x=other) }}
    convention: závisí na tom, jak metoda TOPSIS zachází s minimalizačními kritérii
  weaknesses: >-
    {% for key in r.firmness.weaknesses %}{{ say('firmness.weakness.' ~ key) }}{{ '; ' if not loop.last
    }}{% endfor %}
appendix:
  heading: Mezivýsledky – {{ title_of(name) }}
chart:
  other: … ostatní
  place: "{{ place }}. místo"
  share: Podíl pokusů
  lower_place: 3. a horší místo
summary:
  lead: >-
    {{ 'Doporučená varianta' if r.winner else 'Nejlepší varianty' }}
  name: >-
    {{ 'Nejlepší' if r.winner else 'Dělené první místo' }} z celkem {{ r.alternatives | length | counted('varianty',
    'variant', 'variant') }}
  figure: "{{ r.leaders | map('level', r.label) | listed(2) | truncate(34, end='…') }}"
  detail: >-
    {% if r.winner %}{% for key, c in (r.by_weight.items() | list)[:6] %}{{ say('advice.criterion',
    key=key) }} {{ say('advice.value', c=c, x=r.winner) }}{{ '; ' if not loop.last }}{% endfor %}{%
    endif %}
  line: >-
    {% if r.winner %}Nejlépe vychází varianta {{ say('who', x=r.winner) }}; další v pořadí: {{
    say('whom', labels=(r.order | list)[1:5]) }}. {% if r.firmness.is_firm %}První místo je stabilní i
    při změnách vah.{% else %}První místo však není stabilní: {{ say('firmness.weaknesses') }}.{% endif
    %}{% else %}O první místo se dělí {{ say('whom', labels=r.leaders) }}.{% endif %} {{
    say('panel.majority') }}
  brief: >-
    {{ say('whom', labels=r.leaders) }}
findings:
  constant_criterion:
    title: Kritérium varianty nerozlišuje
    message: >-
      Kritérium {{ criterion | named }} má u všech variant stejnou hodnotu. Do výpočtu nevstupuje a jeho
      váha je úměrně rozdělena mezi ostatní.
  equal_weights_assumed:
    title: Použity stejné váhy
    message: Váhy nejsou rozlišeny, všechna kritéria proto mají stejnou.
  weights_normalised:
    title: Váhy byly normovány
    message: >-
      Zadané váhy mají součet {{ total | number }}. Berou se jako body a jsou tímto součtem vyděleny.
  ranking_methods_disagree:
    title: Metody se na vítězi neshodují
    message: >-
      První místa podle metod: {% for kind, x in firsts.items() %}{{ say('methods.' ~ kind ~ '.short')
      }} – {{ say('who', x=x) }}{{ ', ' if not loop.last }}{% endfor %}. Výsledek tedy závisí i na volbě
      metod.
  first_place_tied:
    title: Dělené první místo
    message: >-
      Mezi variantami {{ say('whom', labels=r.leaders) }} výpočet nerozhodne. Je třeba přidat kritérium
      nebo zpřesnit váhy.
    limitation: Mezi variantami {{ say('whom', labels=r.leaders) }} zvolená kritéria nerozhodnou.
  fragile_winner:
    title: První místo není stabilní
    message: >-
      První místo varianty {{ say('who', x=r.winner) }} neobstálo ve všech zkouškách: {{
      say('firmness.weaknesses') }}. Za zvážení proto stojí i další varianta v pořadí.
  rank_reversal:
    title: Vítěz závisí na ostatních variantách
    message: >-
      {% for x, other in (r.firmness.reversals.items() | list)[:5] %}Bez varianty {{ say('who', x=x) }}
      se na první místo dostane {{ say('who', x=other) }}. {% endfor %}Příčinou je, že se hodnoty
      poměřují s ostatními variantami.
  topsis_convention_matters:
    title: Výsledek metody TOPSIS závisí na způsobu výpočtu
    message: >-
      {{ 'Bez převodu minimalizačních kritérií' if r.topsis == 'max_minus' else 'Kdyby se minimalizační
      kritéria odečítala od nejvyšší hodnoty,' }} {{ 'by v metodě TOPSIS zvítězila' if r.topsis ==
      'max_minus' else 'zvítězila by v metodě TOPSIS' }} varianta {{ say('who',
      x=r.firmness.other_convention.topsis) }}, nikoli {{ say('who', x=leader) }}.{% if 'convention' in
      r.firmness.weaknesses %} V souhrnném pořadí všech metod by pak byla první varianta {{ say('who',
      x=r.firmness.other_convention.overall) }}.{% endif %} Převod mění poměrné rozdíly v těchto
      kritériích, a tím i jejich vliv.
  winner_misses_aspiration:
    title: Vítěz nesplňuje aspirační úrovně
    message: >-
      Varianta {{ say('who', x=r.winner) }} je první, ačkoli alespoň v jednom kritériu nedosahuje
      požadované úrovně.
  evaluators_prefer_another:
    title: Hodnotitelé jednotlivě upřednostňují jinou variantu
    message: >-
      {% set panel = r.evaluators[kind] %}V metodě {{ say('methods.' ~ kind ~ '.short') }} má s vahami
      jednotlivých hodnotitelů nejlepší průměrné pořadí varianta {{ say('who', x=favourite) }}. První je
      u {{ panel.firsts[favourite] | number }} z celkem {{ panel.ranks | length | number }}.
key_figures:
  winner: nejlepší varianta
cover:
  kind: Rozhodovací analýza
table_names:
  data: Varianty
mentions:
  make_up: Čím která varianta svůj výsledek získává, ukazuje obrázek {{ number }}.
  ranks_across: Kde se metody rozcházejí, ukazuje obrázek {{ number }}.
  acceptability: Umístění variant v těchto pokusech ukazuje obrázek {{ number }}.
advice:
  criterion: >-
    {% set word = key | label %}{{ word if word.isupper() else word[0] | lower ~ word[1:] }}
  value: >-
    {{ c.grade_of(x) | level(c.column) if c.grade_of(x) else c.values[x] | amount(c.column) }}
  against: >-
    {% for key in criteria[:4] %}{{ key | named }} ({{ say('advice.value', c=r.criteria[key], x=one) }}
    proti {{ say('advice.value', c=r.criteria[key], x=other) }}){{ '' if loop.last else ' a ' if
    loop.revindex == 2 and not criteria[4:] else ', ' }}{% endfor %}{{ ' a v dalších' if criteria[4:] }}
  question: >-
    {{ 'Úkolem bylo' if name == headline else 'Dále bylo třeba' }} vybrat nejlepší z celkem {{ r.alternatives |
    length | counted('varianty', 'variant', 'variant') }} podle {{ r.criteria | length |
    counted('kritéria', 'kritérií', 'kritérií') }}.
  answer: >-
    {% if r.winner %}Po zvážení všech kritérií <b>vychází nejlépe {{ say('who', x=r.winner) }}</b> {{
    say('advice.where') }}.{% else %}O první místo se dělí <b>{{ say('whom', labels=r.leaders) }}</b> {{
    say('advice.where') }}.{% endif %}
  step: >-
    V pořadí {{ title_of(name) | quoted }} vede {{ say('whom', labels=r.leaders) }} {{
    say('advice.where') }}.
  tie: Zvolená kritéria a váhy mezi nimi nerozhodnou.
  best_in: >-
    Žádná jiná varianta není lepší v {{ 'kritériích' if criteria[1:] else 'kritériu' }} {{ criteria |
    named }}.
  balanced: Vítěz není v žádném kritériu nejlepší, ale má nejvyrovnanější výsledky.
  rival: >-
    Na druhém místě je varianta {{ say('who') }}.{% if ahead %} Za vítězem zaostává v {{ 'kritériích' if
    ahead[1:] else 'kritériu' }} {{ say('advice.against', criteria=ahead, one=x, other=r.winner) }}.{%
    endif %}{% if behind %} Je však vhodnější pro toho, komu záleží hlavně na {{ 'kritériích' if
    behind[1:] else 'kritériu' }} {{ say('advice.against', criteria=behind, one=x, other=r.winner) }}.{%
    endif %}
  draws: >-
    {% set kept = r.firmness.acceptability[r.winner][0] | percent(r.acceptability_decimals) %}{% if r.firmness.is_firm
    %}První místo je pevné. {% endif %}Změní-li se každá váha náhodně až o {{ r.firmness.spread | percent(none) }},
    zůstane varianta {{ say('who', x=r.winner) }} první v {{ kept }} pokusů.{% if not r.firmness.is_firm %} {% if
    'draws' in r.firmness.weaknesses %}První místo tedy pevné není.{% else %}Zcela pevné však první místo není: {{
    say('firmness.weaknesses') }}.{% endif %}{% endif %}
  weight: >-
    Kdyby váha kritéria {{ key | named }} {{ 'vzrostla' if at.rises else 'klesla' }} z {{
    r.criteria[key].weight | percent(1) }} na {{ at.weight | percent(1) }}, {{ 'vítěze by dorovnala' if
    at.is_tie else 'zvítězila by' }} varianta {{ say('who', x=at.successor) }}.
  majority: >-
    {% set kind, x, count = r.dissenting_majority %}Kdyby každý hodnotitel rozhodoval s vlastními
    vahami{% if r.evaluators_from != r.weights_from %}, určenými navíc jiným způsobem ({{
    say('origins.chapter', other=r.evaluators_from) }}){% endif %}, zvítězila by u většiny z nich ({{
    count | number }} z celkem {{ r.evaluators[kind].ranks | length | number }}) varianta {{ say('who',
    x=x) }}.
  convention: >-
    Kdyby se v metodě TOPSIS minimalizační kritéria {{ say('other_convention') }}, v souhrnném pořadí
    všech metod by zvítězila varianta {{ say('who', x=r.firmness.other_convention.overall) }}.
  removal: >-
    {% set x, other = r.firmness.reversals.items() | first %}Kdyby ze srovnání vypadla varianta {{
    say('who', x=x) }}, zvítězila by varianta {{ say('who', x=other) }}.
other_convention: >-
  {{ 'ponechala bez převodu' if r.topsis == 'max_minus' else 'odečítala od nejvyšší hodnoty' }}
