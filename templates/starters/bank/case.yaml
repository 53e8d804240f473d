format: 1

report:
  title: "UKÁZKA: Ocenění bytu pro úvěr"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: bank
  date: 2026-01-15
  valuation_date: 2026-01-01
  purpose: Ocenění zástavy k hypotečnímu úvěru.
  value_definition: market_value
  inspection: {date: 2026-01-12, by: zpracovatel, present: [vlastník]}
  signature: {role: odhadce nemovitostí}
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]

subject:
  name: Ukázkový byt 2+kk
  area_kind: counted  # započitatelná plocha: the sum of the rooms, by their weights
  rooms:              # your bank says how much each accessory counts
    - {name: Pokoje a příslušenství, area: 52}
    - {name: Balkon, area: 4, weight: 50 %}
    - {name: Sklep, area: 3, weight: 20 %}
  # owners: [{name: ..., share: 1/1}]
  # encumbrances: none        # or a list of easements and liens
  # Also: address, cadastre, title_deed, location, access, utilities, construction, condition

analyses:
  comparison:
    method: comparison
    data:
      file: sales.csv
      prices: agreed          # or asking
    per: area
    factors:
      condition:
        subject: dobrý
        scale: {po rekonstrukci: 1.08, dobrý: 1, původní: 0.92}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

bank:                 # today's value is that of the leading analysis, or `current`
  completed: same     # no works; or {plus: 300 000, reason: ...}, or an analysis
  quick_sale: {share: 85 %, reason: "Ukázka: prodej do tří měsíců."}
  insurance: {area: =subject.area, unit_price: 50 000, reason: "Ukázka: náklady na obdobnou stavbu."}
  # What follows is yours to find out, so no sample stands in for it.
  verdict:            # suitable, conditional or unsuitable
  reason:
  risks:              # none, not_checked, or {state: found, comment: ..., condition: ...}
    legal: not_checked
    access: not_checked
    permits: not_checked        # permits, and agreement with the cadastre
    encumbrances: not_checked   # easements and liens
    leases: not_checked
    flood: not_checked
    technical: not_checked
    marketability: not_checked
