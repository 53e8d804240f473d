format: 1

report:
  title: "UKÁZKA: Ocenění bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15
  valuation_date: 2026-01-15
  purpose: Odhad tržní hodnoty bytu před prodejem.

subject:
  name: Ukázkový byt 2+kk
  layout: 2+kk
  area: 54
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]

analyses:
  comparison:
    method: comparison
    data: comparables.csv     # or a workbook; `posudek inspect FILE` shows how it is read
    per: area                 # prices are compared per m², then multiplied by subject.area
    asking_factor: 0.95       # applies to asking prices only
    factors:
      condition:              # a column of the table, and what each of its states is worth
        subject: dobrý
        scale: {po rekonstrukci: 1.08, dobrý: 1, původní: 0.92}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

  value:
    method: reconciliation
    title: Tržní hodnota
    values: comparison
    round_to: 10 000
