format: 1

report:
  title: "UKÁZKA: Ocenění bytů modelem trhu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-06-22
  valuation_date: 2026-06-15

tables:
  sales:
    # At least 50 rows with price, area, coordinates and, if known, date.
    file: sales.csv
    source: Ukázková, simulovaná data
    prices: agreed            # or asking

analyses:
  model:
    method: spatial
    data: sales
    predictors:               # number, log, yes_no, category, or codes
      panel: yes_no
      condition: category
    subjects:                 # one row, or thousands
      file: subjects.csv
