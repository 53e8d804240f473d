# The town and all its sales are simulated, by `town(900, seed=7)` of tests/markets.py.
format: 1

report:
  title: {cs: Ocenění bytu prostorovým modelem trhu, en: Valuation of a flat by a spatial model of the market}
  subtitle: {cs: Ilustrativní zpráva; město i všechny prodeje jsou simulované, en: An illustrative report; the town and all its sales are simulated}
  date: 2026-06-22
  valuation_date: 2026-06-15
  author: {cs: Ilustrativní odhadní kancelář, en: An illustrative appraisal office}
  client: {cs: Ilustrativní vlastník bytu, en: An illustrative owner}
  purpose: {cs: Odhad tržní hodnoty bytu před prodejem., en: To estimate the market value of the flat before its sale.}
  value_definition: market_value
  assumptions:
    - {cs: "Byt se od prodaných bytů neliší ničím podstatným, co data nezachycují.", en: "The flat differs from those that were sold in nothing material that the data leave out."}
  sources:
    simulation: {title: {cs: Simulované prodeje bytů ve smyšleném městě, en: Simulated sales of flats in an invented town}}

subject:
  name: {cs: Byt 3+kk v cihlovém domě, en: A three-room flat in a brick house}
  address: Ilustrativní 8, Simulov
  coordinates: 49.5532N, 15.3605E
  layout: 3+kk
  area: 71
  encumbrances: none
  location: {cs: Obytná čtvrť asi 800 m severovýchodně od náměstí., en: A residential quarter about 800 m north-east of the square.}
  condition: {cs: Dobrý; byt má balkon., en: Good; the flat has a balcony.}

tables:
  sales:
    title: {cs: Simulované prodeje bytů, en: Simulated sales of flats}
    file: sales.csv
    source: simulation
    prices: agreed

labels:
  panel: {cs: Panel, en: Precast}
  condition: {values: {dobrý: {en: good}, po rekonstrukci: {en: renovated}, původní: {en: original}}}

analyses:
  model:
    method: spatial
    data: sales
    predictors: {panel: yes_no, balcony: yes_no, condition: category}
    subjects:
      - {id: A, coordinates: "49.5532N, 15.3605E", area: 71, panel: ne, balcony: ano, condition: dobrý}
