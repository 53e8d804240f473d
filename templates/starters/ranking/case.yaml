format: 1

report:
  title: "UKÁZKA: Výběr bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15

labels:
  commute: {name: Dojíždění, unit: min}

analyses:
  importance:
    method: weights
    using:                    # or a table with a row for each evaluator; several methods are averaged
      points: {price: 9, area: 6, commute: 5, condition: 3}

  choice:
    method: ranking
    data:
      file: flats.csv
    label: name
    criteria:                 # columns of the table, and which way is better
      price: min
      area: max
      commute: min
      condition: {grades: {původní: 1, dobrý: 2, po rekonstrukci: 3}}
    weights: importance
    using: [wsa, topsis]
