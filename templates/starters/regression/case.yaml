format: 1

report:
  title: "UKÁZKA: Ocenění bytu regresním modelem"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15

tables:
  listings:
    # `posudek inspect FILE` prints this block for your own file.
    file: listings.csv
    source: Ukázková, smyšlená data
    prices: asking
    where: {area: {min: 15, max: 300}}
    # exclude: [{id: 7, reason: Prodej mezi příbuznými.}]

analyses:
  model:
    method: regression
    data: listings
    target: price
    # transform: log          # effects in per cent rather than in crowns
    # select: adjusted_r2     # tries the subsets of the predictors
    predictors:               # number, log, yes_no, category, or codes
      area: number
      balcony: yes_no
      condition: category
    subjects:                 # or a file with the same columns
      - {id: A, area: 64, balcony: ano, condition: dobrý}
