format: 1

report:
  title: "UKÁZKA: Určení obvyklé ceny bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: expert
  date: 2026-01-15
  valuation_date: 2026-01-15
  purpose: "Ukázka: podklad pro řízení o pozůstalosti."
  # What follows is yours to declare, so no sample stands in for it. `posudek check` lists what is
  # still missing, and the report marks each gap.
  number:                     # the register item, as number/year
  author:
  client:
  place:
  expert:
    field: ekonomika
    branch: ceny a odhady
    file_number:              # the client's, or say that there is none
    copy: 1
    questions: ["Ukázka: Jaká je obvyklá cena bytu ke dni ocenění?"]
    client_facts:             # what may affect accuracy, or that nothing was given
    source_selection:         # how you chose the sources
    unverified:               # which you could not verify, and why
    collection:               # how you collected and processed the data
    interpretation:           # what the results mean
    procedure_check:          # the check of your own procedure
    answers: ["Ukázka: Obvyklá cena bytu činí {{ value.value | money }}."]
    conditions:               # under which the answer holds
    consultant:               # whether you used one
    fee:                      # whether a contractual fee was agreed
    clause:                   # your znalecká doložka
    basis: usual_price        # or market_value, with why_not_usual
    administrative_price:     # an amount, or the analysis that gives it
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]
  # annexes: [{file: extract.pdf, title: Výpis z katastru nemovitostí}]

subject:
  name: Ukázkový byt 2+kk
  layout: 2+kk
  area: 54

analyses:
  comparison:
    method: comparison
    data: {file: sales.csv, prices: agreed}   # a usual price needs at least three agreed prices
    per: area
    factors:
      condition:
        subject: dobrý
        scale: {po rekonstrukci: 1.08, dobrý: 1, původní: 0.92}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

  value:
    method: reconciliation
    title: Obvyklá cena
    values: comparison
    round_to: 10 000
