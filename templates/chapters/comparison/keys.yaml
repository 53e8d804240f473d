# What `posudek schema` says of this method's keys.
subject: The state of the subject, against which the comparables are adjusted.
adjustments: The adjustments, one in each row.
factors: Adjustments by factor, each from a column or a scale.
combine: How the coefficients act on a price.
commission: The commission to take off.
included: The yes/no column that says which prices include it.
index: A table of date and index, for the time between prices.
PriceIndex.to: The date to move prices to; by default the valuation date.
Comparison.average: How the adjusted prices are averaged.
Comparison.weight: The column of the comparables' weights.
similar: Picks the rows most like the subject.
count: How many rows to pick.
to: The subject's attributes, by column.
Similar.weights: The weight of each attribute.
standard: The standard property of an indirect comparison.
type: What the factor's column holds.
state: The column of the comparables' states.
Factor.scale: What each state is worth.
factor: The name of the factor.
subject_state: The subject's state.
standard_state: The standard's state.
coefficient: The adjustment as a coefficient.
percent: The adjustment in per cent.
cards: Whether each comparable gets a card. By default it does if there are photographs, deeds, descriptions or links.
Comparison.data: The table of comparables.
Comparison.note: A sentence to print with the adjustment grid.
