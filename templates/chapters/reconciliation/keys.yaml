# What `posudek schema` says of this method's keys.
Reconciliation.values: The values to reconcile; analyses, numbers or formulas.
weighting: Follows from weights, so leave it out.
Reconciliation.weights: Shares by name, equal, or naegeli.
round_to: The multiple to round to.
rounding: The direction of rounding.
of: The analysis that gives the value.
low: The low end of its range.
high: The high end of its range.
