# Words of `method: market`. `r` is its result.
title: Průzkum trhu{{ ' ' ~ position if position }}
unit: "{{ r.price | unit }}{{ r.per | each }}"
figure_name: "{{ r.price | label }}"
figure: "{{ x | significant(4) | with_unit(say('unit')) }}"
group_name: >-
  {% for level in path %}{{ level | level(r.by[loop.index0]) }}{{ ', ' if not loop.last }}{% else
  %}všechny záznamy{% endfor %}
method:
  heading: Metoda
  idea: >-
    Průzkum popisuje cenovou hladinu a rozptyl cen. Průměr využívá všechny údaje, ale snadno jej
    vychýlí jediná mimořádná cena. Medián, tedy prostřední hodnota, je vůči ní odolný. Mezi dolním a
    horním kvartilem leží prostřední polovina záznamů.
  unit: >-
    {% if r.per %}Aby byly záznamy srovnatelné, dělí se údaj {{ r.price | named }} údajem {{ r.per |
    named }}.{% else %}Údaj {{ r.price | named }} se sleduje za celou nemovitost.{% endif %} {% if r.by
    %}Záznamy jsou seskupeny podle {{ 'údajů' if r.by[1:] else 'údaje' }} {{ r.by | named }}.{% endif %}
  pooled: >-
    Výslednou hodnotou je průměr všech záznamů, takže početnější skupiny v něm mají větší váhu:
  single: "Výslednou hodnotou je průměr všech záznamů:"
  groups: >-
    Výslednou hodnotou je průměr skupinových průměrů, takže každá skupina má stejnou váhu bez ohledu na
    počet záznamů:
  formula: Průměrná cenová hladina
symbols:
  record: je {{ 'jednotková ' if r.per }}hodnota <i>i</i>-tého záznamu
  n: počet záznamů
  group: je průměr <i>g</i>-té skupiny
  groups: počet skupin
results:
  heading: Cenová hladina
  text: >-
    Průzkum vychází z podkladu {{ table_title(tables[r.sample.table]) | quoted }} a zahrnuje {{ r.n |
    counted('záznam', 'záznamy', 'záznamů') }} (tabulka {{ ref('tab:statistics') }}). {{
    say('results.level') }} {{ say('results.extremes') }}
  level: >-
    {{ 'Průměr skupin' if r.average == 'groups' else 'Průměr' }} činí {{ say('figure', x=r.value) }},
    medián všech záznamů {{ say('figure', x=r.median) }}.
  extremes: >-
    {% set ranked = r.ranked %}{% if ranked[1:] %}Nejvyšší průměr má
    skupina {{ ranked[-1][0] | level(r.by[0]) | quoted }} ({{ say('figure', x=ranked[-1][1].value) }}),
    nejnižší {{ ranked[0][0] | level(r.by[0]) | quoted }} ({{ say('figure', x=ranked[0][1].value) }}).{%
    endif %}
  caption: "{{ r.price | label }} [{{ say('unit') }}]{{ ' podle skupin' if r.by }}"
  group: Skupina
  cv: Var. koef.
  note: >-
    {% if r.average == 'groups' %}V souhrnných řádcích je průměr spočten z průměrů podřízených skupin,
    ostatní ukazatele ze všech záznamů. {% endif %}Variační koeficient je směrodatná odchylka dělená
    průměrem. {{ 'Vytištěny jsou jen největší skupiny.' if capped
    }}
  figure: Krabicový graf
  figure_note: >-
    Vousy sahají k poslední hodnotě do 1,5násobku mezikvartilového rozpětí. V závorce je počet
    záznamů.{{ ' Zobrazeno je dvacet největších skupin.' if r.groups | length > 20 }}
outliers:
  heading: Odlehlé a opakované záznamy
  rules:
    iqr: >-
      Odlehlá je hodnota vzdálená od bližšího kvartilu o více než {{ r.screening.factor |
      number }}násobek mezikvartilového rozpětí. Posuzuje se {{ 'v každé skupině zvlášť, má-li' if r.by
      else 'jen tehdy, má-li soubor' }} alespoň čtyři záznamy.
    grubbs: >-
      Odlehlé hodnoty se hledají opakovaným oboustranným Grubbsovým testem na hladině {{
      r.screening.significance | percent(none) }}, který předpokládá normální rozdělení. Provádí se {{
      'v každé skupině zvlášť, má-li' if r.by else 'jen tehdy, má-li soubor' }} alespoň tři záznamy.
    none: Odlehlé hodnoty nebyly vyhledávány.
  found: >-
    {% if r.outliers %}Odlehlé záznamy jsou uvedeny v tabulce {{ ref('tab:outliers') }}.{% elif
    r.screening.by != 'none' %}Žádný záznam odlehlý není.{% endif %}
  duplicates: >-
    {% if not r.duplicates %}Shodné záznamy se v datech nevyskytují.{% else %}Shodují se záznamy č. {% for
    lines in r.duplicate_ids %}{{ lines | listed(6) }}{{ '; ' if not loop.last }}{% endfor %}{{ ' a
    další' if r.duplicates[10:] }}. {{ 'Z každé takové skupiny je započten jen první.' if
    r.duplicates_excluded else 'Ve výpočtu zůstávají všechny.' }}{% endif %}
  caption: "{{ 'Vyřazené odlehlé' if r.screening.action == 'exclude' else 'Odlehlé' }} záznamy"
  deviation: Rozdíl od mediánu
  capped: Vytištěno je {{ shown }} nejvzdálenějších z celkem {{ r.outliers | length | number }}.
chart:
  group: "{{ say('group_name') }} ({{ n | number }})"
  quartiles: prostřední polovina
  median: medián
  mean: průměr
  far: hodnoty mimo vousy
  off_scale: mimo graf
summary:
  lead: "Průzkum trhu: {{ r.price | label }}"
  name: "{{ 'Průměr skupin' if r.average == 'groups' else 'Průměr' }}"
  figure: >-
    {{ say('rounded', x=r.value) }}
  detail: medián {{ say('rounded', x=r.median) }}
  line: >-
    Průzkum zahrnuje {{ r.n | counted('záznam', 'záznamy', 'záznamů') }}. {{ say('results.level') }} {{
    say('results.extremes') }}
  brief: celkový průměr {{ say('summary.figure') }}
findings:
  small_groups:
    title: Málo záznamů ve skupině
    message: >-
      Méně než tři záznamy mají tyto skupiny: {% for path in (groups | list)[:8] %}{{ say('group_name',
      path=path) }} ({{ groups[path] }}){{ '; ' if not loop.last }}{% endfor %}{{ ' a další' if groups |
      length > 8 }}. Jejich průměr je nespolehlivý{{ ', a přesto má ve výsledku plnou váhu' if r.average
      == 'groups' }}.
  outliers_kept:
    title: Odlehlé hodnoty zůstávají ve výpočtu
    message: >-
      {% set o = r.outliers[0] %}Počet odlehlých záznamů je {{ r.outliers | length | number }}.
      Nejvzdálenější je na řádku {{ o.line }} ({{ o.price | amount(r.price) }}{% if r.per %}, tj. {{
      say('figure', x=o.unit_price) }}{% endif %}). {{ 'Průměr se výrazně liší od mediánu, který je zde
      spolehlivější. ' if is_pulled }}Údaje je vhodné ověřit u zdroje.
    limitation: >-
      V průměru zůstávají i odlehlé ceny (celkem {{ r.outliers | length | number }}). Spolehlivějším
      ukazatelem cenové hladiny je proto medián.
    printed: >-
      {% set o = r.outliers[0] %}Počet odlehlých záznamů je {{ r.outliers | length | number }}.
      Nejvzdálenější je záznam č. {{ o.id | record(r.sample.table) }} ({{ o.price |
      amount(r.price) }}{% if r.per %}, tj. {{ say('figure', x=o.unit_price) }}{% endif %}). {{ 'Průměr
      se výrazně liší od mediánu, který je zde spolehlivější. ' if is_pulled }}
  outliers_excluded:
    title: Odlehlé hodnoty byly vyřazeny
    message: >-
      Počet záznamů vyřazených statistickým pravidlem je {{ r.outliers | length | number }}. Odlehlá
      cena nemusí být chybná; může patřit mimořádné nemovitosti.
  uneven_subgroups:
    title: Skupiny nemají stejné složení
    message: >-
      Ne každá skupina obsahuje všechny hodnoty údaje {{ r.by[1] | named }}. Průměry skupin proto nejsou
      plně srovnatelné.
trace:
  method: Popisná statistika cen ve vzorku, postupem podle kapitoly.
cover:
  kind: Průzkum trhu
table_names:
  data: Ceny na trhu
rounded: >-
  {{ x | estimate | with_unit(say('unit')) }}
mentions:
  boxes: Rozptyl cen ukazuje obrázek {{ number }}.
advice:
  question: Úkolem bylo zjistit cenovou hladinu na trhu.
  answer: Průměr činí po zaokrouhlení <b>{{ say('summary.figure') }}</b>.
  step: >-
    {% set ranked = r.ranked %}{{ r.price | label }} v průzkumu {% if ranked[1:] %}sahá v průměru od {{
    say('rounded', x=ranked[0][1].value) }} ({{ ranked[0][0] | level(r.by[0]) }}) do {{ say('rounded',
    x=ranked[-1][1].value) }} ({{ ranked[-1][0] | level(r.by[0]) }}; {{ say('origins.chapter',
    other=name) }}){% else %}činí v průměru {{ say('summary.figure') }} {{ say('advice.where') }}{%
    endif %}.
  basis: >-
    Průzkum zahrnuje {{ r.n | counted('záznam', 'záznamy', 'záznamů') }} {{ say('advice.where') }}. {{
    say('results.extremes') }}
  spread: >-
    Prostřední polovina cen leží mezi {{ r.lower_quartile | estimate }} a {{ say('rounded',
    x=r.upper_quartile) }}.
  median: >-
    Průměr zahrnuje i odlehlé ceny (celkem {{ r.outliers | length | number }}); medián, na který vliv
    nemají, činí {{ say('rounded', x=r.median) }}.
  asking: Jde o ceny nabídkové; sjednané bývají nižší.
