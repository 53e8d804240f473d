# Words of `method: regression`. `r` is its result.
title: "Regresní model{{ ' ' ~ position if position }}"
term: >-
  {% if not term.predictor %}Konstanta
  {% elif term.level %}{{ term.predictor | label }}: {{ say('level', level=term.level, column=term.predictor) }}
  {% elif r.candidates[term.predictor].type == 'log' %}ln({{ term.predictor | label }})
  {% else %}{{ term.predictor | label }}{% endif %}
level: "{{ 'ostatní' if level == '*' else level | level(column) }}"
subject_name: >-
  Nemovitost {{ id }}{% if s and s.described %}
  ({% for column, value in s.described.items() %}{{ value | level(column) }}{{ ', ' if not loop.last }}{% endfor %}){% endif %}
symbols:
  y: "je hodnota proměnné {{ r.target | named }} u <i>i</i>-tého záznamu"
  x: hodnota jeho <i>j</i>-té vysvětlující proměnné
  intercept: konstanta modelu
  beta: regresní koeficient <i>j</i>-té proměnné
  k: počet koeficientů kromě konstanty
  n: počet záznamů
  error: náhodná složka, tedy vše, co proměnné nezachycují
  b: je vektor odhadnutých koeficientů
  matrix: matice vysvětlujících proměnných doplněná sloupcem jedniček
  vector: "vektor {{ 'logaritmů ' if is_log }}pozorovaných hodnot"
  z: je odhad logaritmu z regresní rovnice
  smearing: Duanův korekční faktor
  residual: reziduum <i>i</i>-tého záznamu
  likelihood: je věrohodnost modelu
  residual_squares: je reziduální součet čtverců
  total_squares: celkový součet čtverců odchylek od průměru
  auxiliary_r2: je koeficient determinace regrese <i>j</i>-té proměnné na ostatních
  ratio: je poměr odhadu a pozorované hodnoty <i>i</i>-tého záznamu
  ratio_centres: medián a průměr těchto poměrů
  prediction: "je odhad {{ 'logaritmu ' if is_log }}z regresní rovnice pro oceňovanou nemovitost"
  quantile: "kvantil Studentova rozdělení pro {{ r.anova.residual.df | counted('stupeň', 'stupně', 'stupňů') }} volnosti"
  residual_std: reziduální směrodatná odchylka
  mean_std_error: směrodatná chyba odhadu střední hodnoty
method:
  heading: Metoda
  formula: Regresní model
  idea: >-
    Regresní analýza zjišťuje z mnoha nemovitostí najednou, jak trh oceňuje jejich jednotlivé
    vlastnosti. Při přímém porovnání stanoví odhadce koeficienty odlišnosti sám; zde se vlivy odhadují
    z dat a u každého lze ověřit, nakolik je spolehlivý {{ cite('wooldridge') }}. Výsledná rovnice pak
    dovoluje ocenit i nemovitost, která v datech není, pokud se těm ostatním podobá.
  again: >-
    Postup i značení jsou stejné jako v {{ 'oddílu' if report.profile == 'expert' else 'kapitole' }} {{ ref('sec:', first) }}, kde jsou podrobně vysvětleny.
  linear: >-
    Vysvětlovanou proměnnou je {{ r.target | named }}. Model je lineární, vlivy jednotlivých
    vlastností se tedy sčítají:
  log: >-
    Model vysvětluje přirozený logaritmus proměnné {{ r.target | named }}. Po převodu do původních
    jednotek se proto vlivy vlastností vyjadřují v procentech, nikoli pevnou částkou:
  least_squares: >-
    Koeficienty se odhadují metodou nejmenších čtverců. Ta hledá nejmenší součet druhých mocnin
    reziduí, tedy rozdílů mezi pozorovanými a odhadnutými hodnotami:
  least_squares_formula: Odhad metodou nejmenších čtverců
  back_formula: Zpětná transformace
  back:
    median: >-
      Do původních jednotek se odhad převádí prostým odlogaritmováním. Výsledkem je odhad mediánu,
      který leží o něco níže než průměr:
    smearing: >-
      Do původních jednotek se odhad převádí odlogaritmováním s Duanovou korekcí {{ cite('duan') }},
      takže výsledkem je odhad průměru. Meze intervalů se pouze odlogaritmují.
  levels: >-
    Testy se vyhodnocují na hladině významnosti {{ r.significance | percent(none) }}, intervaly mají
    spolehlivost {{ r.confidence | percent(none) }}.
variables:
  heading: Data a proměnné
  sample: >-
    Model vychází z podkladu {{ table_title(table) | quoted }} a využívá
    {{ r.n | counted('záznam', 'záznamy', 'záznamů') }}.
  tables: >-
    Tabulka {{ ref('tab:predictors') }} uvádí, jak do něj jednotlivé vlastnosti vstupují, a tabulka
    {{ ref('tab:descriptives') }} popisuje číselné proměnné{{ ' před zlogaritmováním' if is_log or r.verdicts.has_logged_predictor }}.
  same: "{{ 'Proměnné' if r.candidates | length > 1 else 'Proměnnou' }} {{ r.candidates | named }} popisuje oddíl {{ ref('sec:variables', twin) }}."
  caption: Vysvětlující proměnné
  entry: Vyjádření v modelu (v závorce počet záznamů)
  codes_note: >-
    Pořadí kódů i jejich rozestupy jsou předpokladem zpracovatele, nikoli výsledkem výpočtu.
  types:
    number: číselná hodnota{% if p.name | unit %} [{{ p.name | unit }}]{% endif %}
    log: přirozený logaritmus hodnoty{% if p.name | unit %} [{{ p.name | unit }}]{% endif %}
    yes_no: "1 = ano ({{ p.counts.yes | number }}), 0 = ne ({{ p.counts.no | number }})"
    codes: >-
      {% for word, code in p.codes.items() %}{{ code | number }} = {{ word | level(p.name) }}
      ({{ p.counts[word] | number }}){{ ', ' if not loop.last }}{% endfor %}
    category: >-
      kategorie; základní úroveň {{ p.base | level(p.name) }} ({{ p.counts[p.base] | number }})
      {%- for word in p.own_levels | in_order(p.name) %}{{ ', dále ' if loop.first else ', ' }}
      {{- word | level(p.name) }} ({{ p.counts[word] | number }}){% endfor %}
      {%- if p.pooled %}; jako „ostatní“ sloučeny:
      {% for word in (p.pooled | in_order(p.name))[:40] %}{{ word | level(p.name) }} ({{ p.counts[word] }}){{ ', ' if not loop.last }}{% endfor %}
      {{- ' a další' if p.pooled[40:] }}{% endif %}
  descriptives: Popisné statistiky
  correlations_caption: Pearsonovy korelační koeficienty
  correlations: >-
    {% set top = r.verdicts.closest_correlate %}
    Korelace v tabulce {{ ref('tab:correlations') }} ukazují, jak spolu proměnné souvisejí po dvojicích,
    bez ohledu na ostatní. S vysvětlovanou proměnnou souvisí nejtěsněji {{ top[0] | named }}
    (<i>r</i> = {{ top[1] | number(2) }}).
selection:
  heading: Výběr proměnných
  why: >-
    Každá další proměnná zlepší shodu modelu s daty, i když s cenou ve skutečnosti nesouvisí.
    Modely se proto porovnávají kritériem, které penalizuje větší počet proměnných.
  criterion:
    adjusted_r2: >-
      Je jím upravený koeficient determinace podle vzorce {{ ref('eq:r2', first or name) }};
      vyšší hodnota je lepší.
    aic: Je jím Akaikeho informační kritérium; nižší hodnota je lepší.
    bic: Je jím bayesovské informační kritérium; nižší hodnota je lepší.
  formula: Informační kritérium
  search:
    all_subsets: "Posouzeny byly všechny přípustné kombinace proměnných, celkem {{ r.selection.tried | number }}."
    stepwise: >-
      Všech kombinací je příliš mnoho, a proto se proměnné přidávaly a odebíraly po jedné, dokud se
      kritérium zlepšovalo, a to od nejmenšího i od úplného modelu. Posouzených modelů bylo celkem
      {{ r.selection.tried | number }}; není zaručeno, že mezi nimi je ten vůbec nejlepší.
  result: >-
    {% set dropped = r.selection.dropped %}
    {% if dropped %}Nejlepší z nich vynechává {{ 'proměnné' if dropped[1:] else 'proměnnou' }} {{ dropped | named }}
    {%- else %}Nejlepší z nich obsahuje všechny proměnné{% endif %} (tabulka {{ ref('tab:selection') }}).
  caption: Nejlepší kombinace proměnných
  rank: Pořadí
  omitted: Vynechané proměnné
  included: Zahrnuté proměnné
  full: úplný model
  note: Zvolený model je zvýrazněn. Hodnoty <i>p</i> v dalších oddílech k výběru nepřihlížejí, a jsou proto spíše optimistické.
estimates:
  heading: Odhad modelu
  equation: "Odhadnutá regresní rovnice má tvar:"
  formula: Odhadnutá regresní rovnice
  category_term: "je koeficient příslušné kategorie z tabulky {{ ref('tab:coefficients') }}, u základní úrovně nula"
  reading: >-
    Tabulka {{ ref('tab:coefficients') }} uvádí u každého koeficientu i jeho nejistotu.
    {% if not first %}Vliv je statisticky významný, je-li hodnota <i>p</i> menší než hladina
    významnosti. Standardizovaný koeficient beta nezávisí na jednotkách, a lze jím proto porovnat
    sílu jednotlivých vlivů.{% endif %}
  errors:
    classical: Směrodatné chyby jsou klasické, předpokládají tedy stálý rozptyl reziduí.
    hc3: >-
      Směrodatné chyby jsou robustní (HC3) a platí i při nestálém rozptylu reziduí
      {{ cite('mackinnon_white') }}.
  caption: Regresní koeficienty
  estimate: Odhad
  std_error: Směrodatná chyba
  low: Dolní mez
  high: Horní mez
  beta: Beta
  note: >-
    * Vliv významný na hladině {{ r.significance | percent(none) }}. Uvedeny jsou meze intervalu se
    spolehlivostí {{ r.confidence | percent(none) }}.
  meaning: "Při jinak stejných vlastnostech se odhad mění takto:"
  change: >-
    {{ 'zvyšuje' if c.raises else 'snižuje' }} odhad
    o {{ c.effect | abs | percent(2 if c.is_slight else 1) if is_log else c.effect | abs | amount(r.target) }}
  shift: "{{ c.effect | percent(1, true) if is_log else c.effect | amount(r.target, true) }}"
  effects:
    number: "nárůst o {{ c.step | number | with_unit(column | unit) }} {{ say('estimates.change') }}"
    log: "nárůst o {{ c.step | percent(0) }} {{ say('estimates.change') }}"
    yes_no: "hodnota „ano“ {{ say('estimates.change') }}"
    codes: >-
      zvýšení kódu o jedna v řadě {% for word in p.used_codes %}{{ word | level(column) }}{{ ' → ' if not loop.last }}{% endfor %} {{
      say('estimates.change') }}
    category: >-
      oproti úrovni {{ p.base | level(column) | quoted }}
      {% if c == highest %}úroveň {{ say('level', level=c.level) | quoted }} {{ say('estimates.change') }}
      {%- else %}se odhad liší o {{ say('estimates.shift') }} ({{ say('level', level=c.level) }})
      až {{ say('estimates.shift', c=highest) }} ({{ say('level', level=highest.level) }}){% endif %}
  unproven: "; tento vliv však není statisticky významný"
  pareto: Paretův diagram hodnot <i>t</i>
  pareto_note: >-
    Významný je vliv, jehož sloupec přesahuje kritickou hodnotu.{{ ' Zobrazeno je dvacet nejsilnějších.' if r.verdicts.pareto_is_cut }}
  indicator: je rovno 1, pokud výraz v závorce platí, jinak 0
fit:
  heading: Shoda s daty
  idea: >-
    Koeficient determinace udává, jakou část rozptylu model vysvětluje. Jeho upravená podoba
    přihlíží i k počtu koeficientů:
  again: "Upravený koeficient determinace podle vzorce {{ ref('eq:r2', first) }} činí:"
  formula: Koeficient determinace a jeho upravená podoba
  r2: <i>R</i>²
  adjusted_r2: Upravený <i>R</i>²
  result: >-
    Model vysvětluje {{ r.r2 | percent(1) }} rozptylu {{ 'logaritmu ' if is_log }}proměnné {{ r.target | named }}.
    Podle analýzy rozptylu (tabulka {{ ref('tab:anova') }}) {{ 'je' if r.significant else 'však není' }} jako celek
    statisticky významný (<i>F</i> = {{ r.f | number(2) }}; <i>p</i> {{ r.f_p | equals_p }}). Reziduální
    směrodatná odchylka činí {{ r.residual_std | significant ~ ' v logaritmickém měřítku' if is_log else r.residual_std | amount(r.target) }}.
  caption: Analýza rozptylu (ANOVA)
  source: Zdroj variability
  squares: Součet čtverců
  mean_square: Průměrný čtverec
  model: Model
  residual: Rezidua
diagnostics:
  heading: Ověření předpokladů
  idea: >-
    Odhad metodou nejmenších čtverců je nejlepším nestranným lineárním odhadem jen tehdy, platí-li
    Gaussovy–Markovovy předpoklady. Každý test v tabulce {{ ref('tab:tests') }} vychází z nulové
    hypotézy, že předpoklad platí. Její nezamítnutí není důkazem; znamená jen, že data proti ní
    dostatečně nesvědčí.
  result: >-
    {% if failed %}Model {{ 'nesplňuje tyto předpoklady' if failed[1:] else 'nesplňuje jeden předpoklad'
    }}: {% for key in failed %}{{ say('assumptions.items.' ~ key ~ '.name') | lower }}{{ ', ' if not
    loop.last }}{% endfor %}. Možnou nápravu uvádí tabulka {{ ref('tab:assumptions') }}. {% else %}Žádný
    z provedených testů porušení předpokladů neprokázal (tabulka {{ ref('tab:tests') }}).{% endif %}
  caption: Testy předpokladů
  test: Test
  hypothesis: Nulová hypotéza
  statistic: Statistika
  verdict: Závěr
  test_verdicts:
    passed: nezamítá se
    failed: zamítá se
    untested: nelze provést
  note: >-
    Hypotéza se zamítá při <i>p</i> &lt; {{ r.significance | number }}. Breuschův–Paganův test je
    v Koenkerově úpravě.{% if d.white_form == 'fitted' %} Whiteův test užívá místo všech součinů
    proměnných odhad a jeho druhou mocninu.{% endif %} Hodnota <i>p</i> Durbinova–Watsonova testu je
    oboustranná a přibližná.
tests:
  reset: {name: Ramseyho RESET, hypothesis: tvar modelu je správný, symbol: <i>F</i>}
  levene: {name: Leveneův, hypothesis: rozptyl je ve skupinách stejný, symbol: <i>W</i>}
  breusch_pagan: {name: Breuschův–Paganův, hypothesis: rozptyl nezávisí na proměnných, symbol: LM}
  white: {name: Whiteův, hypothesis: rozptyl nezávisí ani na čtvercích proměnných, symbol: LM}
  durbin_watson: {name: Durbinův–Watsonův, hypothesis: sousední rezidua nejsou korelovaná, symbol: <i>d</i>}
  shapiro_wilk: {name: Shapirův–Wilkův, hypothesis: rezidua mají normální rozdělení, symbol: <i>W</i>}
  jarque_bera: {name: Jarqueův–Berův, hypothesis: rezidua mají normální rozdělení, symbol: χ²}
variance:
  heading: Stálost rozptylu
  idea: >-
    Model předpokládá, že se u všech nemovitostí mýlí přibližně stejně (homoskedasticita).
    U cen to často neplatí, protože s cenou roste i chyba.
  levene: >-
    {% if d.levene.groups[1:] %}Leveneův test porovnává {{ d.levene.groups | length | counted('skupinu', 'skupiny', 'skupin') }}
    reziduí podle {{ 'proměnné ' ~ d.levene.by | named if d.levene.by else 'výše odhadu' }} (tabulka {{ ref('tab:levene') }}).{% endif %}
  result:
    passed: "Žádný z testů neprokázal, že by se rozptyl reziduí měnil (obrázek {{ ref('fig:residuals') }})."
    failed: >-
      Alespoň jeden z testů stálost rozptylu zamítá, model je tedy heteroskedastický (obrázek {{
      ref('fig:residuals') }}).
    untested: Stálost rozptylu nelze na těchto datech ověřit.
  caption: Skupiny Leveneova testu
  group: "{{ d.levene.by | label if d.levene.by else 'Odhad' }}"
  group_name: >-
    {% if group.level %}{{ group.level | level(column) }}
    {% else %}{{ group.low | cell(column) }} až {{ group.high | amount(column) }}{% endif %}
  std: Směrodatná odchylka reziduí
  note: >-
    {% set other = d.levene.median_centred if d.levene.centre == 'mean' else d.levene.mean_centred %}
    Test měří odchylky od {{ 'průměru' if d.levene.centre == 'mean' else 'mediánu' }} skupiny.
    {% if other.p is not none %}S odchylkami od {{ 'mediánu' if d.levene.centre == 'mean' else 'průměru' }} vychází
    <i>W</i> = {{ other.statistic | number(3) }} a <i>p</i> {{ other.p | equals_p }}.{% endif %}
    {% if d.levene.rows_left_out %} Záznamy bez skupiny nebo ze skupin menších než tři (celkem
    {{ d.levene.rows_left_out | number }}) do testu nevstupují.{% endif %}
    {{ ' Vytištěno je prvních třicet skupin.' if d.levene.groups[30:] }}
  figure: Rezidua v závislosti na odhadu
normality:
  heading: Normalita reziduí
  idea: >-
    Na normálním rozdělení reziduí závisejí predikční intervaly a u malých vzorků i hodnoty <i>p</i>.
  result:
    passed: >-
      Test normalitu nezamítá. Rozdělení reziduí je s normálním porovnáno na obrázcích {{
      ref('fig:histogram') }} a {{ ref('fig:quantiles') }}.
    failed: >-
      Test normalitu zamítá. Jak se rezidua od normálního rozdělení liší, ukazují obrázky
      {{ ref('fig:histogram') }} a {{ ref('fig:quantiles') }}.
  histogram: Histogram reziduí
  quantiles: Kvantilový graf reziduí (Q–Q)
form:
  heading: Tvar modelu a nezávislost reziduí
  reset:
    passed: Druhá a třetí mocnina odhadu model významně nezlepšují, takže test RESET chybný tvar závislosti neprokázal.
    failed: Druhá a třetí mocnina odhadu model významně zlepšují, test RESET tedy ukazuje na nevhodný tvar závislosti.
    untested: Test RESET nelze na těchto datech provést.
  durbin_watson:
    passed: Souvislost mezi rezidui sousedních záznamů se neprokázala.
    failed: Rezidua sousedních záznamů spolu souvisejí.
    untested: Nezávislost reziduí nelze na těchto datech ověřit.
collinearity:
  heading: Multikolinearita
  single: Model má jedinou vysvětlující proměnnou, multikolinearita proto nastat nemůže.
  idea: >-
    Pokud spolu vysvětlující proměnné úzce souvisejí, nelze jejich vlivy spolehlivě oddělit. Míru
    této závislosti udává faktor zvětšení rozptylu, jehož převrácenou hodnotou je tolerance:
  formula: Faktor zvětšení rozptylu
  result: >-
    Nejvyšší VIF činí {{ d.max_vif | number(2) }} (tabulka {{ ref('tab:vif') }}). Hodnota nad 5 se
    považuje za zvýšenou a nad 10 za vysokou. {{ 'Multikolinearita je zde nízká.' if
    r.verdicts.collinearity_is_low }}
  caption: Faktory zvětšení rozptylu
  tolerance: Tolerance
  level: Multikolinearita
  levels: {low: nízká, raised: zvýšená, high: vysoká}
  note: U kategorie s <i>d</i> koeficienty je uvedena <i>d</i>-tá odmocnina zobecněného faktoru GVIF.
influence:
  heading: Vlivné záznamy
  idea: >-
    Pákový efekt říká, nakolik jsou vlastnosti záznamu neobvyklé. Cookova vzdálenost měří, jak by se
    model změnil, kdyby záznam chyběl.
  result: >-
    {% set count = i.influential | length %}{% set high = i.high_leverage | length %} Cookova vzdálenost
    {% if count %}je vyšší než 4/<i>n</i> = {{ i.cooks_limit | number }} u {{ count | counted('záznamu',
    'záznamů', 'záznamů') }} (tabulka {{ ref('tab:influence') }}){% else %}není u žádného záznamu vyšší
    než 4/<i>n</i> = {{ i.cooks_limit | number }}{% endif %}. Pákový efekt vyšší než {{ i.leverage_limit
    | number }}, tj. dvojnásobek průměru, {% if high %}{{ high | plural('má', 'mají', 'má') }} {{ high |
    counted('záznam', 'záznamy', 'záznamů') }} ({{ say('data.ids', ids=i.high_leverage) }}){% else
    %}nemá žádný záznam{% endif %}.
  caption: Vlivné záznamy
  residual: Standardizované reziduum
  leverage: Pákový efekt
  cook: Cookova vzdálenost
  capped: Vytištěno je deset nejvlivnějších záznamů.
  alone: >-
    U záznamů, které samy určují koeficient své kategorie ({{ say('data.ids', ids=d.influence.alone)
    }}), nelze Cookovu vzdálenost vypočítat.
assumptions:
  heading: Souhrn předpokladů
  caption: Předpoklady modelu a postup při jejich porušení
  assumption: Předpoklad
  check: Ověření
  action: Možná náprava
  groups:
    linearity: Gaussovy–Markovovy předpoklady
    normality: Další podmínky
  verdicts: {passed: bez námitek, failed: porušeno, untested: nelze testovat}
  items:
    linearity:
      name: Správný tvar závislosti
      check: test RESET
      remedy: "Zlogaritmovat {{ 'některou vysvětlující proměnnou' if is_log else 'cenu či plochu' }}, nahradit kódy kategoriemi nebo doplnit chybějící vlastnost."
    exogeneity:
      name: Náhodná složka nesouvisí s proměnnými
      check: odborný úsudek
      remedy: Zvážit, zda v modelu nechybí podstatná vlastnost, která souvisí s těmi zahrnutými.
    constant_variance:
      name: Stálý rozptyl
      check: testy rozptylu
      remedy: "{{ say('remedy') }}"
    independence:
      name: Nekorelovanost náhodných složek
      check: test autokorelace
      remedy: >-
        Jsou-li záznamy řazeny podle času nebo místa, zahrnout čas nebo polohu do modelu.
    no_collinearity:
      name: Nepřítomnost silné multikolinearity
      check: VIF nejvýše 10
      remedy: Jednu ze souvisejících proměnných vynechat nebo je sloučit.
    normality:
      name: Normalita reziduí
      check: test normality
      remedy: "Prověřit odlehlé záznamy{{ '' if is_log else ' a zkusit logaritmický model' }}; intervaly brát jako přibližné."
    no_decisive_rows:
      name: Odolnost vůči jednotlivým záznamům
      check: Cookova vzdálenost do 1
      remedy: Ověřit údaje vlivných záznamů; vyřadit je jen z věcného důvodu.
remedy: >-
  {{ 'Zúžit vzorek na podobnější nemovitosti.' if r.transform == 'log' else 'Zkusit logaritmický model.'
  }} {{ 'Robustní směrodatné chyby (HC3) opraví testy koeficientů, nikoli predikční intervaly.' if
  r.standard_errors != 'hc3' }}
measures:
  median_error: Medián absolutní procentní chyby
  mean_error: Průměrná absolutní procentní chyba
  within_10_percent: Odhady s chybou do 10 %
  within_20_percent: Odhady s chybou do 20 %
  mean_absolute_error: Průměrná absolutní chyba
  rmse: RMSE
  median_ratio: Medián poměru
  cod: COD
  prd: PRD
  prb: PRB
accuracy:
  heading: Přesnost odhadu
  idea: >-
    Na datech, z nichž byl odhadnut, vypadá každý model lépe, než jaký je. Přesnost se proto měří
    křížovou validací: každý záznam se ocení modelem odhadnutým ze všech ostatních a výsledek se
    porovná s pozorovanou hodnotou.
  again: "Přesnost se měří křížovou validací, kterou popisuje oddíl {{ ref('sec:accuracy', first) }}."
  ratios: >-
    Z poměrů odhadu a pozorované hodnoty vycházejí ukazatele, jimiž IAAO hodnotí hromadné oceňování
    {{ cite('iaao') }}. COD měří rozptýlení poměrů, PRD jejich závislost na ceně:
  formula: Ukazatele COD a PRD
  bias: >-
    PRD větší než 1 znamená, že model oceňuje drahé nemovitosti relativně níže než levné. Totéž znamená
    záporný PRB: hodnota −0,05 říká, že při zdvojnásobení hodnoty nemovitosti klesne poměr asi o 5 %.
  caption: Přesnost při křížové validaci
  measure: Ukazatel
  model: Model
  baseline: "Odhad z průměrné ceny za {{ r.baseline.area | unit or 'jednotku plochy' }}"
  usual: Doporučené rozmezí
  model_verdict: Hodnocení modelu
  range: >-
    {% set decimals = 0 if key == 'cod' else 2 %}
    {{ r.usual_ranges[key][0] | number(decimals) }} až {{ r.usual_ranges[key][1] | number(decimals) }}
  verdicts: {passed: v rozmezí, failed: mimo rozmezí}
  baseline_note: >-
    Srovnávací odhad používá průměrnou jednotkovou cenu ostatních záznamů; za celý vzorek činí
    {{ r.baseline.unit_price | significant(3) | with_unit(r.target | unit if r.per_area else r.target | unit ~ '/' ~ (r.baseline.area | unit or 'm²')) }}.
    {% if b.n != a.n %}Počet záznamů se známou plochou je {{ b.n | number }}.{% endif %}
  result: >-
    {% if a.median_error is none %}Odhad se od pozorované hodnoty liší v průměru o {{ a.mean_absolute_error | amount(r.target) }}.
    Poměrové ukazatele nelze určit, protože ne všechny hodnoty jsou kladné.
    {% else %}U poloviny záznamů je chyba odhadu do {{ a.median_error | percent(1) }}, u ostatních větší
    (tabulka {{ ref('tab:accuracy') }}, obrázek {{ ref('fig:predictions') }}).
    {{ 'Ne všechny poměrové ukazatele jsou' if r.expected_outside_usual else 'Všechny poměrové ukazatele jsou' }} v doporučeném rozmezí.{% endif %}
  against_baseline: >-
    Prostý odhad z průměrné jednotkové ceny se v průměru mýlí o {{ b.mean_error | percent(1) }}, model
    o {{ a.mean_error | percent(1) }}; model tedy {{ 'přesnější není' if r.baseline.is_better else 'odhad zpřesňuje' }}.
  with_selection: >-
    Také výběr proměnných (oddíl {{ ref('sec:selection') }}) se při zkoušce opakuje bez oceňovaného
    záznamu, takže uvedené chyby zahrnují i nejistotu tohoto výběru.
  selection_caveat: >-
    Proměnné byly vybrány na týchž záznamech (oddíl {{ ref('sec:selection', selected_in) }}), takže
    skutečná chyba může být o něco větší.
  figure: Pozorované hodnoty a odhady z křížové validace
valuation:
  heading: Ocenění
  idea: >-
    Odhad se získá dosazením vlastností nemovitosti do regresní rovnice: každá hodnota v tabulce {{
    ref('tab:substitution') }} se vynásobí svým koeficientem a součiny se sečtou.{% if is_log %} Součet
    je logaritmem odhadu{% if r.smearing_factor %}, který se po odlogaritmování násobí Duanovým faktorem
    {{ r.smearing_factor | number(4) }}{% endif %}.{% endif %} Výsledky jsou zaokrouhleny úměrně své
    nejistotě.
  formula: Predikční interval
  substituted: >-
    Pro nemovitost {{ id }} vychází dolní a horní mez:
  caption: Odhady a jejich predikční intervaly
  subject: Nemovitost
  value: Odhad
  unit_value: Jednotková cena
  total: Za celou plochu
  asking: Nabídková cena
  gap: Rozdíl
  note: >-
    Uvedeny jsou meze predikčního intervalu se spolehlivostí {{ r.confidence | percent(none) }}. {{
    'Rozdíl říká, o kolik je nabídková cena vyšší než nezaokrouhlený odhad.' if with_asking }}
  steps: >-
    Každý odhad lze rozložit na hodnotu nemovitosti s průměrnými vlastnostmi ({{ r.average_value |
    amount(r.target) }}{{ '; vychází z průměru logaritmů' if is_log }}) a na příspěvky vlastností, jimiž
    se od průměru liší. {{ 'Rozdíl mezi oběma hodnotami se dělí mezi vlastnosti v poměru jejich vlivů na
    logaritmus.' if is_log }}
  similarity: >-
    Pro kontrolu jsou uvedeny i nejpodobnější záznamy. Podobnost se určí tak, že se od 100 % odečte
    vážený průměr rozdílů ve vlastnostech; každý rozdíl se dělí rozpětím vlastnosti v datech a vahou je
    směrodatná odchylka jejího příspěvku k odhadům.
  capped: "Podrobně je popsáno prvních šest nemovitostí, příspěvky všech uvádí tabulka {{ ref('tab:contributions') }}."
  result: >-
    {% set up, down = r.verdicts.drivers(s) %} Odhad činí <b>{{ say('rounded', s=s) }}</b>. {% if up %}Z vlastností s prokázaným vlivem jej nejvíce zvyšuje údaj {{
    say('valuation.driver', part=up) }}{{ ',' if down else '.' }}{% endif %} {% if down %}{{
    'nejvíce jej' if up else 'Z vlastností s prokázaným vlivem jej nejvíce' }} snižuje údaj {{
    say('valuation.driver', part=down) }}.{% endif %}
  asking_result: >-
    Nabídková cena {{ s.asking_price | money if r.per_area else s.asking_price | amount(r.target) }} je
    o {{ s.gap_share | abs | percent(1) }} {{ 'vyšší' if s.asks_more else 'nižší' }} než odhad
    a leží {{ {'within': 'uvnitř predikčního intervalu', 'above': 'nad predikčním intervalem', 'below': 'pod predikčním intervalem'}[s.asking_position] }}.
  figure: "Od průměru k odhadu nemovitosti {{ id }}"
  similar: Podobnost
  similar_caption: "Nemovitost {{ id }}: nejpodobnější záznamy"
  similar_note: První řádek uvádí oceňovanou nemovitost a její odhad.
  contributions: "Příspěvky vlastností k odhadům{% if r.target | unit %} [{{ r.target | unit }}]{% endif %}"
  driver: >-
    {{ say('chart.attribute', column=part[0], value=s.attributes[part[0]]) | quoted }} ({{
    part[1].amount | amount(r.target, true) }})
  similar_result: >-
    {% set low, high = s.similar_range %}U nejpodobnějších nemovitostí (tabulka {{ ref('tab:similar.' ~
    id) }}) se hodnoty pohybují od {{ low | cell(r.target) }} do {{ high | amount(r.target) }}{% if
    s.similar_position == 'within' %} a {{ s.similar_above }} z {{ s.similar | length }} leží nad
    odhadem{% else %}; odhad leží {{ 'pod' if s.similar_position == 'below' else 'nad' }} tímto
    rozpětím{% endif %}.
  limits: >-
    {{ say('summary.interval') }} Jeho meze jsou:
  substitution: Dosazení do regresní rovnice
  coefficient: Koeficient
  sum: Součet součinů
  back: Odhad{% if r.target | unit %} [{{ r.target | unit }}]{% endif %}
  unproven: >-
    Vliv {{ 'znaků' if columns[1:] else 'znaku' }} {{ columns | named }} prokázán není. {{ 'Jejich
    příspěvky' if columns[1:] else 'Jeho příspěvek' }} nelze číst jako cenu dané vlastnosti; nesprávné
    může být i znaménko.
chart:
  significant: významný vliv
  weak: nevýznamný vliv
  critical_t: "kritická hodnota {{ r.critical_t | number(2) }}"
  t: Absolutní hodnota statistiky t
  normal: normální rozdělení
  residual: Reziduum
  count: Počet záznamů
  quantile: Kvantil normálního rozdělení
  standardised: Standardizované reziduum
  rows: záznamy
  influential: nejvlivnější záznamy
  fitted: Odhad
  log_scale: logaritmus
  band: chyba do 20 %
  exact: přesná shoda
  predicted: Odhad z ostatních záznamů
  actual: Pozorovaná hodnota
  attribute: "{{ column | label }}: {{ value | amount(column) }}"
  other: Ostatní vlastnosti
  average: Průměrná nemovitost
  value: Odhad
summary:
  lead: >-
    {% set is_price = r.target | is_plain_price %}{% if table.settings.prices == 'asking' %}{{
    'Odhad nabídkové ceny' if is_price else 'Odhad podle nabídek' }}{% else %}Odhad {{ 'ceny ' if
    is_price }}regresním modelem{% endif %}{% if report.valuation_date %} k {{ report.valuation_date |
    date }}{% endif %}{{ ': ' ~ r.target | label if not is_price }}
  detail: >-
    interval {{ s.low | estimate(s.low, s.high) }} až {{ s.high | estimate(s.low, s.high) | with_unit(r.target | unit) }}{% if r.per_area and
    s.total_value %}; za celou plochu {{ s.total_value | about }}{% endif %}{% if s.gap_share is not
    none %}<br>nabízí se za {{ s.asking_price | money if r.per_area else s.asking_price |
    amount(r.target) }}, o {{ s.gap_share | abs | percent(1) }} {{ 'nad' if s.asks_more else 'pod' }}
    odhadem{% endif %}
  model_lead: "Regresní model: {{ r.target | label }}"
  explained: Vysvětlená část rozptylu
  explained_detail: "koeficient determinace <i>R</i>²"
  error_detail: při odhadu každého záznamu z ostatních
  more_subjects: "Odhady všech nemovitostí (celkem {{ r.subjects | length }}) uvádí tabulka {{ ref('tab:values', name) }}."
  basis: >-
    {{ 'Logaritmický' if r.transform == 'log' else 'Lineární' }} regresní model ({{ say('origins.chapter', other=name) }})
    využívá {{ r.n | counted('záznam', 'záznamy', 'záznamů') }} a
    {% if r.predictors | length > 8 %}{{ r.predictors | length }} vysvětlujících proměnných
    {%- else %}{{ 'proměnné' if r.predictors | length > 1 else 'proměnnou' }} {{ r.predictors | named }}{% endif %}.
  quality: >-
    Vysvětluje {{ r.r2 | percent(1) }} rozptylu{{ ' v logaritmickém měřítku' if r.transform == 'log' }}.
    {% if r.expected_accuracy.median_error is not none %}Při zkoušce, v níž se každý záznam ocení podle
    ostatních, se u poloviny {{ 'ověřitelných ' if r.verdicts.is_partly_validated }}záznamů zmýlil nejvýše o {{
    r.expected_accuracy.median_error | percent(1) }}.{% endif %}
  interval: >-
    Platí-li předpoklady modelu, leží v predikčním intervalu cena přibližně {{ r.confidence |
    percent(none) }} nemovitostí s danými vlastnostmi. {{ 'Zde je interval kvůli výsledku testů jen
    orientační.' if not r.intervals_hold }}
  asking: >-
    Podkladem jsou nabídkové ceny. Odhad proto říká, za kolik se podobné nemovitosti nabízejí; sjednaná
    cena může být jiná. Nejde o obvyklou cenu ve smyslu zákona o oceňování majetku.
  verdict: >-
    {% set failed = r.diagnostics.failed %} {% if failed %}Model nesplňuje {{ 'tyto předpoklady' if failed[1:] else 'jeden předpoklad'
    }}: {% for key in failed %}{{ say('assumptions.items.' ~ key ~ '.name') | lower }}{{ ', ' if not
    loop.last }}{% endfor %}. {% else %}Porušení předpokladů modelu žádný z provedených testů
    neprokázal.{% endif %} {% if r.diagnostics.has_untested %}Některé testy nebylo možné provést.{% endif %}
  caption: Výsledné odhady
  line: >-
    {% if r.subjects and r.subjects | length <= 4 %}{{ 'Odhady' if r.subjects | length > 1 else 'Odhad'
    }}: {% for id, s in r.subjects.items() %}{{ say('rounded', s=s) }}{{ ' (' ~ id ~ ')' if
    r.subjects | length > 1 }}{{ ', ' if not loop.last }}{% endfor %}. {% endif %} {% if
    r.expected_accuracy.median_error is none %}Model vysvětluje {{ r.r2 | percent(1) }} rozptylu{% else %}Medián
    chyby modelu činí {{ r.expected_accuracy.median_error | percent(1) }}{% endif %}. {{ say('summary.verdict')
    if r.usable else say('summary.unusable') }}
  unusable: >-
    {% if not r.significant %}Model není statisticky významný{% else %}Model není přesnější než průměrná
    jednotková cena{% endif %}, a proto na něm nelze ocenění založit.
  figure: >-
    {% if r.value is not none %}{{ r.value | estimate | with_unit(r.target | unit) }}{% elif r.subjects
    and r.subjects | length <= 3 %}{{ say('advice.estimates') }}{% elif r.subjects %}{{
    r.verdicts.value_range[0] | estimate }} až {{ r.verdicts.value_range[1] | estimate |
    with_unit(r.target | unit) }}{% else %}<i>R</i>² = {{ r.r2 | number(2) }}{% endif %}
  offers: >-
    {% set outside = r.verdicts.offered_outside %}{% if r.verdicts.offered[1:] %}Nabídkové ceny
    se od odhadů liší nejvýše o {{ r.verdicts.widest_gap | percent(1)
    }}{% if outside %}; mimo predikční interval leží {{ outside }} z nich{% else %} a všechny
    leží v predikčním intervalu{% endif %}.{% endif %}
appendix:
  heading: "Odhady a rezidua – {{ title_of(name) }}"
  caption: "Odhady jednotlivých záznamů: {{ title_of(name) }}"
  left_out: Odhad z křížové validace
  error: Chyba validace
  capped: Vytištěno je prvních {{ shown }} z celkem {{ r.n | number }} záznamů. {{ say('data.held') }}
side_by_side:
  heading: Srovnání modelů
  idea: >-
    Tabulka {{ ref('tab:models') }} staví vedle sebe modely proměnné {{ group.target | named }}.
    {% if not group.same_scale %}Koeficienty determinace lineárního a logaritmického modelu porovnávat
    nelze, protože každý měří jiný rozptyl. Srovnatelné jsou chyby z křížové validace, které se počítají
    v původních jednotkách.{% endif %}
    {{ ' Modely nevycházejí ze stejných záznamů, a srovnání je proto jen orientační.' if not group.same_rows }}
  caption: Srovnání regresních modelů
  fit: Model
  form: Tvar
  forms: {none: lineární, log: logaritmický}
  coefficients: Koeficienty
  coefficient: >-
    {% if c %}{{ 'ln: ' if p.type == 'log' }}{{ c.estimate | significant }}{% else %}kategorie{% endif %}
  accuracy: Přesnost při křížové validaci
  assumptions: Předpoklady
  values: Odhady
  note: Tučně jsou vytištěny statisticky významné vlivy.
  result: >-
    {{ 'Nejmenší' if group.analyses[2:] else 'Menší' }} průměrnou chybu má {{
    title_of(group.most_accurate) | quoted }}. {% if group.soundest | length == group.analyses | length
    %}V počtu nesplněných předpokladů se modely neliší. {% elif group.most_accurate in group.soundest
    %}Má zároveň nejméně porušených předpokladů, podle obou hledisek tedy vychází nejlépe. {% else
    %}Více předpokladů však splňuje {{ title_of(group.soundest[0]) | quoted }}, takže kritéria se v
    pořadí modelů neshodují.{% endif %} {% set outside =
    results[group.most_accurate].expected_outside_usual %}{% if outside %} Mimo doporučené rozmezí u něj
    však leží {{ 'ukazatele' if outside[1:] else 'ukazatel' }} {% for key in outside %}{{
    say('measures.' ~ key) }}{{ ', ' if not loop.last }}{% endfor %}.{% endif %} {% if group.spreads %}
    Odhady téže nemovitosti se mezi modely liší nejvýše o {{ group.widest_spread | percent(1) }}.{%
    endif %}
  selection: >-
    {{ title_of(model) }} opakuje v každém pokusu i výběr proměnných, což jeho chybu zvyšuje. S pevnými
    proměnnými činí jeho průměrná chyba {{ results[model].accuracy.mean_error | percent }}.
findings:
  constant_predictor:
    title: Proměnná se nemění
    message: >-
      Proměnná {{ column | named }} má u všech záznamů stejnou hodnotu ({{ r.constant[column] | amount(column) }}).
      Její vliv proto nelze odhadnout a do modelu nevstupuje.
  small_sample:
    title: Málo záznamů
    message: >-
      Model odhaduje kromě konstanty {{ r.k | counted('koeficient', 'koeficienty', 'koeficientů') }}, ale má jen
      {{ r.n | counted('záznam', 'záznamy', 'záznamů') }}. Obvykle se doporučuje deset záznamů na koeficient,
      zde tedy {{ advised | number }}. Odhady jsou nestabilní a testy málo citlivé.
  rare_levels:
    title: Málo zastoupené kategorie
    message: >-
      U proměnné {{ column | named }} mají méně než pět záznamů tyto úrovně:
      {% for level in (levels | list)[:10] %}{{ say(level) if r.candidates[column].type == 'yes_no' else say('level', level=level) }}
      ({{ levels[level] }}){{ ', ' if not loop.last }}{% endfor %}{{ ' a další' if levels | length > 10 }}.
      Jejich vliv je odhadnut nespolehlivě.
  model_not_significant:
    title: Model není statisticky významný
    message: >-
      Celkový F-test (p {{ r.f_p | equals_p }}) neprokázal, že by proměnné s výsledkem vůbec souvisely.
      Pro ocenění se takový model nehodí.
  insignificant_predictors:
    title: Neprokázané vlivy
    message: >-
      Vliv {{ 'proměnných' if columns[1:] else 'proměnné' }} {{ columns | named }} nelze na hladině
      {{ r.significance | percent(none) }} odlišit od nuly. {{ 'Jejich koeficienty' if columns[1:] else 'Její koeficient' }}
      proto nelze vykládat jako cenu dané vlastnosti; opačné může být i znaménko.
  sign_reversal:
    title: Koeficient má opačné znaménko než korelace
    message: >-
      Proměnná {{ column | named }} má s vysvětlovanou proměnnou korelaci {{ correlation | number(2) }}, v modelu
      však působí opačným směrem. Příčinou bývá její souvislost s jinou proměnnou; znaménko je třeba věcně posoudit.
  misspecification:
    title: Test zamítá tvar modelu
    message: >-
      Test RESET zamítá zvolený tvar závislosti (p {{ r.diagnostics.tests.reset.p | equals_p }}). V části cenového
      rozpětí může model soustavně nadhodnocovat nebo podhodnocovat.
    limitation: >-
      Zvolený tvar modelu data plně nevystihuje. V části cenového rozpětí proto může soustavně
      nadhodnocovat nebo podhodnocovat.
  heteroskedasticity:
    title: Nestálý rozptyl chyb neboli heteroskedasticita
    message: >-
      Stálý rozptyl reziduí {{ 'zamítají testy' if tests[1:] else 'zamítá test' }} {% for key in tests
      %}{{ say('tests.' ~ key ~ '.name') }} (p {{ r.diagnostics.tests[key].p | equals_p }}) {{- '' if
      loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor %}. Koeficienty tím zkresleny
      nejsou, ale {{ 'i při použití robustních směrodatných chyb zůstávají predikční intervaly' if
      r.standard_errors == 'hc3' else 'směrodatné chyby, hodnoty p i predikční intervaly jsou' }}
      nespolehlivé. Možná náprava: {{ say('remedy')[0] | lower }}{{ say('remedy')[1:] }}
    limitation: >-
      Model se nemýlí u všech nemovitostí stejně. Samotné odhady tím zkresleny nejsou, jejich intervaly
      jsou však jen orientační.
  autocorrelation:
    title: Rezidua sousedních záznamů spolu souvisejí
    message: >-
      Durbinova–Watsonova statistika činí {{ r.diagnostics.tests.durbin_watson.statistic | number(2) }}, ačkoli
      u nezávislých reziduí se blíží 2. Test závisí na pořadí záznamů. Jsou-li řazeny podle času nebo
      místa, model tento vliv nezachycuje úplně; jsou-li řazeny podle ceny, výsledek nic neznamená.
  non_normal_residuals:
    title: Test zamítá normalitu reziduí
    message: >-
      Predikční intervaly jsou proto jen přibližné. Příčinou bývají odlehlé záznamy nebo zešikmené
      rozdělení cen.
    limitation: Chyby modelu nemají normální rozdělení, a intervaly odhadů jsou proto jen přibližné.
  normality_test_replaced:
    title: Použit jiný test normality
    message: >-
      Shapirův–Wilkův test je spolehlivý nejvýše pro {{ most | number }} záznamů. Místo něj byl použit test Jarqueův–Berův.
  multicollinearity:
    title: Multikolinearita
    message: >-
      {{ 'Proměnné' if columns[1:] else 'Proměnná' }} {{ columns | named }} úzce {{ 'souvisejí' if columns[1:] else 'souvisí' }}
      s ostatními (VIF až {{ r.diagnostics.max_vif | number(1) }}). Jednotlivé koeficienty jsou proto nestabilní;
      odhad nemovitosti s obvyklou kombinací vlastností to příliš neovlivní.
  influential_rows:
    title: Vlivné záznamy
    message: >-
      {% set i = r.diagnostics.influence %}
      Na model mají neobvykle velký vliv tyto záznamy: {{ (i.rows | map(attribute='id') | list or i.decisive) | listed(10) }}.
      {% if i.decisive %}Cookova vzdálenost dosahuje {{ i.max_cooks_distance | number(2) }}, takže výsledek
      podstatně mění už jediný záznam. {% endif %}
      Ve výpočtu zůstávají; jejich údaje je vhodné ověřit u zdroje.
    limitation: >-
      Výsledek podstatně závisí na jednotlivých záznamech (č. {{ r.diagnostics.influence.decisive |
      map('record', r.sample.table) | listed(10) }}), které byly ve výpočtu ponechány.
    printed: >-
      {% set i = r.diagnostics.influence %} Na model mají neobvykle velký vliv tyto záznamy: {{ (i.rows
      | map(attribute='id') | list or i.decisive) | map('record', r.sample.table) | listed(10) }}. {% if
      i.decisive %}Cookova vzdálenost dosahuje {{ i.max_cooks_distance | number(2) }}, takže výsledek
      podstatně mění už jediný záznam. {% endif %} {{ 'Ve výpočtu zůstávají.' if i.decisive else 'Sám o
      sobě žádný z nich výsledek podstatně nemění, a ve výpočtu proto zůstávají.' }}
  tests_not_possible:
    title: Některé testy nelze provést
    message: >-
      Kvůli malému počtu záznamů nebo různých hodnot nelze provést tyto testy:
      {% for key in tests %}{{ say('tests.' ~ key ~ '.name') }}{{ ', ' if not loop.last }}{% endfor %}.
  accuracy_outside_range:
    title: >-
      {% if r.verdicts.is_inaccurate %}Přesnost mimo doporučené rozmezí{%
      else %}Model oceňuje drahé nemovitosti relativně {{ 'níže' if r.verdicts.undervalues_dear else 'výše' }} než levné{% endif %}
    message: >-
      Mimo rozmezí doporučené IAAO leží {% for key in r.expected_outside_usual %}{{ 'medián poměru' if key ==
      'median_ratio' else key | upper }} {{ r.expected_accuracy[key] | number(2 if key == 'cod' else 3) }}
      (doporučeno {{ say('accuracy.range', key=key) }}){{ '' if loop.last else ' a ' if loop.revindex ==
      2 else ', ' }}{% endfor %}. {% if 'prb' in r.expected_outside_usual and r.verdicts.is_inaccurate %}Model oceňuje drahé nemovitosti relativně {{ 'níže' if r.verdicts.undervalues_dear
      else 'výše' }} než levné.{% endif %} {{ 'Tak nízký COD je podezřelý; je vhodné ověřit, zda jsou
      ceny navzájem nezávislé.' if r.verdicts.is_too_uniform }}
    limitation: >-
      {% if r.verdicts.is_inaccurate %}Přesnost modelu leží mimo rozmezí, které se doporučuje pro
      hromadné oceňování.{% else %}Model oceňuje drahé nemovitosti relativně {{ 'níže' if
      r.verdicts.undervalues_dear else 'výše' }} než levné.{% endif %}
  baseline_is_better:
    title: Model nepřekonal průměrnou jednotkovou cenu
    message: >-
      Prostý odhad z průměrné jednotkové ceny má při křížové validaci menší průměrnou chybu než model.
      Zvolené proměnné tedy odhad nezpřesňují.
  rows_not_validated:
    title: Záznamy mimo křížovou validaci
    message: >-
      Záznam, který je ve své kategorii jediný, nelze odhadnout z ostatních. Takové záznamy
      (celkem {{ count | number }}) nejsou v ukazatelích přesnosti zahrnuty.
  extrapolation:
    title: Extrapolace
    message: >-
      Nemovitost {{ id }} má u proměnné {{ column | named }} hodnotu {{ value | amount(column) }}, zatímco data obsahují
      jen {% if low == high %}hodnotu {{ low | amount(column) }}{% else %}rozmezí {{ low | cell(column) }} až {{ high | amount(column) }}{% endif %}.
      Mimo rozsah dat není model ověřen a chyba může být větší, než udává interval.
  hidden_extrapolation:
    title: Neobvyklá kombinace vlastností
    message: >-
      Každá z vlastností nemovitosti {{ id }} je v rozsahu dat, jejich kombinace je však neobvyklejší než
      u kteréhokoli běžného záznamu (pákový efekt {{ leverage | number(2) }} oproti {{ most | number(2) }}). Odhad je proto extrapolací.
  asking_price_outside:
    title: Nabídková cena mimo interval
    message: >-
      Nabídková cena nemovitosti {{ id }} leží {{ 'nad horní' if position == 'above' else 'pod dolní' }}
      mezí predikčního intervalu. To se občas stává i náhodou, spíše však cena neodpovídá trhu nebo má
      nemovitost vlastnost, kterou model nezachycuje.
  interval_reaches_zero:
    title: Interval zasahuje pod nulu
    message: >-
      Dolní mez intervalu nemovitosti {{ id }} není kladná. Lineární model je pro ni příliš nepřesný;
      logaritmický model záporné hodnoty nedává.
    limitation: Odhad nemovitosti {{ id }} je tak nejistý, že dolní mez jeho intervalu není kladná.
  models_disagree:
    title: Modely se rozcházejí
    message: >-
      Nejvyšší odhad nemovitosti {{ id }} převyšuje nejnižší o {{ spread | percent(1) }}. Výsledek tedy
      podstatně závisí na volbě modelu.
key_figures:
  adjusted_r2: upravený koeficient determinace
trace:
  method: >-
    Regrese metodou nejmenších čtverců. Vysvětluje údaj {{ r.target | named }}{{ ' v logaritmu' if
    r.transform == 'log' }} pomocí údajů {{ r.predictors | named }}.
cover:
  kind: >-
    {{ say('cover.valuation') }}
table_names:
  data: Data pro model
rounded: >-
  {{ s.value | estimate(s.low, s.high) | with_unit(r.target | unit) }}
mentions:
  pareto: Sílu důkazů pro jednotlivé vlivy porovnává obrázek {{ number }}.
  value_steps: Příspěvky všech vlastností ukazuje obrázek {{ number }}.
  predictions: Odhady s pozorovanými hodnotami porovnává obrázek {{ number }}.
  residuals: Rezidua ukazuje obrázek {{ number }}.
advice:
  estimates: >-
    {% for id, s in (r.subjects.items() | list)[:6] %}{{ say('rounded', s=s) }}{{ ' (' ~ id ~ ')' if
    r.subjects | length > 1 }}{{ '' if loop.last else ' a ' if loop.revindex == 2 else ', ' }}{% endfor
    %}{{ ' a další' if r.subjects | length > 6 }}
  question: >-
    Úkolem bylo {% if r.subjects %}odhadnout z dat o trhu {{ 'cenu' if r.target | is_plain_price else
    'údaj ' ~ r.target | named ~ ' u' }} {{ r.subjects | length | counted('nemovitosti', 'nemovitostí',
    'nemovitostí') if r.subjects | length > 1 else 'nemovitosti' }}{% else %}zjistit, na čem závisí údaj
    {{ r.target | named }}{% endif %}.
  answer: >-
    {% if r.subjects %}{{ 'Výsledné odhady činí' if r.subjects | length > 1 else 'Výsledný odhad činí'
    }} po zaokrouhlení <b>{{ say('advice.estimates') }}</b>. {{ say('summary.offers') }}{% endif %}
  step: >-
    {{ title_of(name) }} {{ say('advice.where') }} {% if r.subjects %}dává {{ say('advice.estimates')
    }}{% else %}vysvětluje {{ r.r2 | percent(1) }} rozptylu{% endif %}. {{ say('summary.verdict') if
    r.diagnostics.failed }}
  basis: >-
    {{ say('summary.basis') }} {{ say('summary.quality') }}
  interval: >-
    {{ say('summary.interval') }}
  tests: >-
    {{ say('summary.verdict') }}
  unusable: <b>{{ say('summary.unusable') }}</b>
  asking: >-
    {{ say('summary.asking') }}
  usual_error: >-
    model nadhodnotil nemovitost{{ ' ' ~ id if r.subjects | length > 1 }} o svou běžnou chybu {{ error |
    percent(1) }}
  average_attribute: >-
    nemovitost{{ ' ' ~ id if r.subjects | length > 1 }} měla ve znaku {{ column | named }} průměrnou
    úroveň porovnávaných nemovitostí
  outside_range: >-
    {{ say('findings.accuracy_outside_range.limitation') }}
