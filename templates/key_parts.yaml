# By method: the keys of tables and the names of charts that are taken out of its chapter.
# `client` are all that the short form prints. `evidence` move to an expert report's Nález.
regression: {client: [values, accuracy, predictions]}
market: {client: [statistics, boxes]}
comparison:
  client: [comparables, net_prices, grid, reasons, standard, prices]
  evidence: [comparables]
income: {client: [statement, schedule, rates], evidence: [lettings]}
cost: {client: [land, value, value_steps], evidence: [land]}
reconciliation: {client: [values, ranges]}
rental_yield: {client: [yields]}
loans: {client: [offers, stated, loan]}
savings: {client: [years]}
investment: {client: [flows, indicators, variants, scenarios, cumulative], evidence: [history]}
weights: {client: [weights]}
ranking: {client: [criteria, values, order], evidence: [criteria, values]}
