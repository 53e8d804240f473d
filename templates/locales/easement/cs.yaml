# Words of `method: easement`. `r` is its result.
title: Věcné břemeno{{ ' ' ~ position if position }}
topics:
  right: Cena práva odpovídajícího věcnému břemeni
  burden: Závada na zatížené nemovitosti
method:
  law: >-
    Věcné břemeno se oceňuje podle § 16b zákona č. 151/1997 Sb. a § 39a až 39c vyhlášky č. 441/2013
    Sb.{% if r.amendment %}, ve znění vyhlášky č. {{ r.amendment }} Sb.{% endif %}
  bases:
    benefit: Jeho cena vychází z ročního užitku, který oprávněnému přináší.
    decided: Je-li cena určena rozhodnutím příslušného orgánu, použije se tato cena.
    compensation: >-
      U časově neomezeného reálného břemene a u vykupitelné služebnosti se použije náhrada podle
      smlouvy.
    road_line: >-
      Trvalé podzemní vedení v silničním pozemku se oceňuje za každý metr délky, bez kapitalizace.
    benefit_unknown: Roční užitek nelze určit, a použije se proto pevná částka podle vyhlášky.
  durations:
    life: Právo trvá do konce života oprávněné osoby.
    term: Právo je zřízeno na dobu určitou.
    indefinite: Právo je zřízeno na dobu neurčitou.
  capitalised: >-
    Roční užitek se převede na cenu ke dni ocenění takto:
  formula: Cena věcného břemene
  benefit: je roční užitek
  rate: míra kapitalizace
  years: počet let dalšího trvání
burden:
  text: >-
    Od ceny nemovitosti se odečítá závada, tedy újma vlastníka. Ta se nemusí rovnat užitku oprávněného a
    kapitalizuje se mírou zatížené nemovitosti (§ 39c vyhlášky).
  same: >-
    Vlastník přichází o týž užitek, který má oprávněný. Závada na nemovitosti (§ 39c vyhlášky) proto
    činí také <b>{{ r.burden | money(2) }}</b>.
lines:
  yearly_benefit: Roční užitek
  yearly_rent: Obvyklé roční nájemné
  monthly_rent: Obvyklé měsíční nájemné
  area: Zatížená výměra
  unit_price: Základní cena upravená zatížené nemovitosti
  simulated_rent: Simulované nájemné
  fruits: Roční plody po odečtení nákladů
  costs: Údržba a opravy hrazené oprávněným
  use: Koeficient míry užitku k<sub>o</sub>
  utility: >-
    Koeficient míry užitku k<sub>o</sub> ({{ of.position | lower }}; {{ of.infrastructure }}; {{
    of.land_kind | lower }})
  benefit: Roční užitek r<sub>u</sub>
  yearly_loss: Roční újma vlastníka
  until: Rok zániku práva
  years: Počet let dalšího trvání n
  lifetime: Počet let dalšího trvání n při věku {{ age | counted('rok', 'roky', 'let') }}
  rate: Míra kapitalizace p
  listed_rate: Míra kapitalizace p ({{ of.name[0] | lower }}{{ of.name[1:] }})
  utility_rate: Míra kapitalizace p pro technickou infrastrukturu
  price: Cena věcného břemene
  rounded: Cena po zaokrouhlení na desetikoruny
  burden: Cena závady
  decided: Cena podle rozhodnutí
  compensation: Náhrada podle smlouvy
  base_price: Základní cena stavebního pozemku ZC
  line_kind: Koeficient druhu vedení D<sub>k</sub>
  metre_price: Užitek z jednoho metru v mezích vyhlášky
  length: Délka vedení
  placement: Koeficient uložení k<sub>u</sub> ({{ of.placement | lower }}, šířka {{ width | exact }} m)
  adjusted_placement: Koeficient uložení upravený podle druhu a polohy komunikace
remarks:
  decided: >-
    {% if document.source %}Rozhodnutí: {{ doc.source(document.source | text) }}.{% endif %}
  compensation: >-
    {% if document.source %}Smlouva: {{ doc.source(document.source | text) }}.{% endif %}
  authors: >-
    {{ texts | select | map('text') | join(' ') }}
summary:
  lead: Ocenění věcného břemene {{ say('page.as_at') }}
  name: Cena věcného břemene
  figure: >-
    {{ r.rounded | money }}
  detail: >-
    slovy: {{ r.rounded | in_words }}
  line: >-
    Cena věcného břemene činí po zaokrouhlení {{ r.rounded | money }}. {{ say('advice.burden') if
    r.burden_differs }}
findings:
  easement_without_reason:
    title: Údaj věcného břemene není zdůvodněn
    message: >-
      {{ say('easement.unreasoned.' ~ key) }} Doplňte klíč {{ 'source' if key in ('decided',
      'compensation') else 'reason' }}.
    printed: >-
      {{ say('easement.unreasoned.' ~ key) }}
unreasoned:
  rate: Míra kapitalizace se bez zdůvodnění liší od přílohy č. 22 oceňovací vyhlášky.
  years: Doba trvání práva se bez zdůvodnění liší od přílohy č. 22a oceňovací vyhlášky.
  adjustment: Úprava koeficientu uložení není zdůvodněna.
  decided: Rozhodnutí, z něhož je cena převzata, není označeno.
  compensation: Smlouva, z níž je náhrada převzata, není označena.
steps:
  burden: Cena závady
  rounded: Cena po zaokrouhlení
  yearly_benefit: Roční užitek
cover:
  kind: Ocenění věcného břemene
advice:
  question: Úkolem bylo ocenit věcné břemeno{{ ' ' ~ say('page.as_at') if report.valuation_date }}.
  answer: Jeho cena činí po zaokrouhlení <b>{{ r.rounded | money }}</b>.
  step: Věcné břemeno má cenu {{ r.rounded | money }} {{ say('advice.where') }}.
  bases:
    benefit: >-
      Roční užitek {{ r.yearly_benefit | money }} je kapitalizován mírou {{ r.rate | percent(none) }} {%
      if r.years %}na {{ r.years | number }} {{ r.years | plural('rok', 'roky', 'let') }}{% else %}bez
      časového omezení{% endif %} {{ say('advice.where') }}.
    decided: >-
      {{ say('method.bases.decided') }}
    compensation: >-
      {{ say('method.bases.compensation') }}
    road_line: >-
      {{ say('method.bases.road_line') }}
    benefit_unknown: >-
      {{ say('method.bases.benefit_unknown') }}
  burden: Závada na zatížené nemovitosti činí {{ r.burden | money }}.
  by_decree: >-
    {{ 'Doba trvání i míra kapitalizace odpovídají' if r.duration == 'life' else 'Míra kapitalizace
    odpovídá' }} oceňovací vyhlášce; výsledek proto závisí hlavně na ročním užitku.
  by_author: >-
    Doba trvání nebo míra kapitalizace se od oceňovací vyhlášky odchyluje, a nejde proto o cenu
    zjištěnou.
  higher_benefit: byl roční užitek z věcného břemene o {{ by | percent(0) }} vyšší
  higher_rate: byla míra kapitalizace věcného břemene o procentní bod vyšší
  longer_life: věcné břemeno trvalo o {{ say('page.years', n=by) }} déle
