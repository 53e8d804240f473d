# Words of `method: weights`. `r` is its result.
title: Váhy kritérií{{ ' ' ~ position if position }}
weight: Váha
idea: >-
  Váha říká, jak velkou část rozhodnutí má kritérium určovat; součet vah je 1. {% if r.methods | length
  > 1 %}Protože každý způsob dotazování dává trochu jiné váhy, je použito více metod a jejich výsledky
  se průměrují.{% endif %}
kinds:
  equal:
    name: Stejné váhy
    text: Všechna kritéria mají stejnou váhu.
  given:
    name: Zadané váhy
    text: "Váhy jsou zadány přímo (zdroj: {{ origin(say, 'using.given') }})."
  points:
    name: Bodovací metoda
    text: Každé kritérium dostane body ze zvolené stupnice; čím je důležitější, tím více.
  allocation:
    name: Alokace 100 bodů
    text: Mezi kritéria se rozdělí právě sto bodů, takže přidat jednomu lze jen na úkor jiného.
  rank_points:
    name: Metoda pořadí
    text: >-
      Kritéria se seřadí podle důležitosti. Nejméně důležité dostane jeden bod a každé další o bod více.
  ranks:
    name: Preferenční pořadí
    text: >-
      Kritéria se seřadí od nejdůležitějšího. Poslední dostane jeden bod a každé předchozí o bod více.
  ratios:
    name: Poměry k nejméně důležitému
    text: >-
      Nejméně důležité kritérium dostane jeden bod a každé další tolik, kolikrát je důležitější.
  swing:
    name: Kompenzační metoda
    text: >-
      Hodnotí se přínos změny kritéria z nejhorší hodnoty na nejlepší. Nejcennější změna dostane sto
      bodů a ostatní úměrně méně, takže váhy odrážejí i rozpětí hodnot.
  fuller:
    name: Fullerův trojúhelník
    text: >-
      Z každé dvojice kritérií se vybere důležitější, které dostane bod; při shodě dostane každé půl
      bodu.{{ ' Ke každému počtu se přičte jedna, aby žádná váha nebyla nulová.' if m.add_one }}
  saaty:
    name: Saatyho metoda
    text: >-
      Každá dvojice kritérií se porovná na stupnici od 1 (stejně důležitá) do 9 (naprostá převaha){{ ',
      zde převodem z pořadí podle zadané tabulky' if m.from_points }}. Váhy jsou normované {{
      'geometrické průměry řádků matice' if m.derivation == 'geometric_mean' else 'složky hlavního
      vlastního vektoru matice' }}. Poměr konzistence měří, nakolik si srovnání navzájem odporují:
  tree:
    name: Postupný rozvrh vah
    text: >-
      Nejprve se stanoví váhy skupin a poté váhy kritérií uvnitř každé z nich. Výsledná váha je jejich
      součinem.
  entropy:
    name: Entropická metoda
    text: >-
      Váhy neplynou z úsudku, ale z dat: čím více se varianty v kritériu liší, tím nižší je jeho
      entropie a tím větší váhu dostane.
formulas:
  points: Normování bodů
  points_lead: "Váha je podíl bodů kritéria na všech bodech:"
  saaty: Index a poměr konzistence
  entropy: Entropické váhy
symbols:
  points: jsou body <i>j</i>-tého kritéria
  lambda: je největší vlastní číslo matice
  size: počet kritérií
  index: průměrný CI náhodně vyplněných matic
  shares: je podíl <i>i</i>-té z <i>m</i> variant na součtu hodnot kritéria
panel:
  text: >-
    {% if m.pools_points %}Body hodnotitelů (celkem {{ m.n | number }}) se zprůměrují a váhy se určí z
    těchto průměrů.{% else %}Váhy se určí pro každého z hodnotitelů (celkem {{ m.n | number }}) a poté
    se zprůměrují.{% endif %} {% if m.kendalls_w is not none %}Kendallův koeficient shody{{ ', který
    sahá od 0 (žádná shoda) do 1 (úplná),' if kind == r.methods | first }} činí <i>W</i> = {{
    m.kendalls_w | number(3) }}; shoda {{ 'je' if m.agreement_is_significant else 'není' }} statisticky
    významná (<i>p</i> {{ m.kendalls_p | equals_p }}).{% endif %}
  consistency: >-
    Nejvyšší
    poměr konzistence u hodnotitelů je {{ m.worst_consistency | number(3) }}. Postup je
    ukázán na hodnotiteli {{ who }}.
table:
  caption: "Váhy: {{ say('kinds.' ~ kind ~ '.name') }}"
  points: >-
    {{ 'Entropie' if kind == 'entropy' else ('Průměrné pořadí' if m.is_panel else 'Pořadí') if kind ==
    'ranks' else 'Průměr bodů' if m.is_panel else 'Body' }}
  spread: Směrodatná odchylka vah
  within: Váha ve skupině
  matrix: Saatyho matice{{ ' hodnotitele ' ~ who if who }}
  groups: Složení hodnotitelů a váhy podle údaje {{ column | named }}
  share: Podíl hodnotitelů
  unknown: neuvedeno
result:
  heading: Výsledné váhy
  caption: Výsledné váhy kritérií
  mean: Výsledná váha
  rank: Pořadí
  shares: Podíl metody
  figure: Váhy kritérií{{ ' podle metod' if r.methods | length > 1 }}
appendix:
  heading: Váhy jednotlivých hodnotitelů – {{ title_of(name) }}
  capped: Vytištěno je prvních padesát hodnotitelů. {{ say('data.held') }}
chart:
  result: výsledná váha
summary:
  lead: Nejdůležitější kritérium
  name: >-
    {{ r.heaviest | map('label') |
    listed(4) }}
  figure: "{{ r.ranked[0][1] | percent(1) }}"
  detail: váha kritéria
  line: >-
    {% set ranked = r.ranked %}{% if r.are_equal %}Všechna kritéria mají váhu {{ ranked[0][1] | percent(1) }}.{% else
    %}Největší váhu má kritérium {{ ranked[0][0] | named }} ({{ ranked[0][1] | percent(1) }}), nejmenší
    {{ ranked[-1][0] | named }} ({{ ranked[-1][1] | percent(1) }}).{% endif %}
  brief: >-
    největší váha: {{ say('summary.name') | truncate(40, end='…') }} ({{ say('summary.figure') }})
findings:
  weak_agreement:
    title: Hodnotitelé se neshodují
    message: >-
      Koeficient shody {{ r.methods[kind].kendalls_w | number(3) }} je nižší než {{ limit | number }}.
      Průměrné váhy proto nemusejí odpovídat názoru žádného z hodnotitelů.
  weighting_methods_disagree:
    title: Metody dávají odlišné váhy
    message: >-
      Váhy se mezi metodami liší o více než {{ limit | hundredths(0) }} procentních bodů u těchto
      kritérií: {{ criteria | named }}.
  pair_counts_do_not_add_up:
    title: Počty preferencí nesouhlasí
    message: >-
      Počet dvojic je {{ pairs }}, součet preferencí je však jiný: {% for name, total in (totals.items()
      | list)[:10] %}{{ total | number }}{{ ' (' ~ name ~ ')' if name }}{{ ', ' if not loop.last }}{%
      endfor %}. Váhy jsou spočteny z uvedených počtů.
  criterion_never_preferred:
    title: Kritérium s nulovou váhou
    message: >-
      Tato kritéria nevyhrála žádné srovnání, a mají proto nulovou váhu: {{ criteria | named }}. Tomu
      lze předejít přičtením jedné ke každému počtu.
key_figures:
  weights: váha kritéria {{ item | named }}
cover:
  kind: Rozhodovací analýza
mentions:
  by_method: Váhy porovnává obrázek {{ number }}.
advice:
  question: Úkolem bylo určit, jak důležitá jsou jednotlivá kritéria.
  answer: >-
    {{ say('summary.line') }}
  step: >-
    {% if r.are_equal %}Všechna kritéria mají stejnou váhu{% else %}{% if r.methods | length == 1 %}Při
    stanovení vah způsobem {{ say('kinds.' ~ r.methods | first ~ '.name') | quoted }} je nejdůležitějším
    kritériem{% else %}Nejdůležitějším kritériem je{% endif %} {{ r.ranked[0][0] | named }} s vahou {{
    r.ranked[0][1] | percent(1) }}{% endif %} {{ say('advice.where') }}.
  methods: >-
    Váhy jsou určeny {{ 'jako průměr těchto způsobů' if r.methods | length > 1 else 'tímto způsobem' }}:
    {{ say.each('kinds.*.name', r.methods) | listed }} {{ say('advice.where') }}.
  spread: >-
    Nejvíce se způsoby liší u kritéria {{ criterion | named }}, jemuž dávají {{ low | percent(1) }} až
    {{ high | percent(1) }}.
