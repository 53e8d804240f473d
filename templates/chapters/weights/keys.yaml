# What `posudek schema` says of this method's keys.
group_by: The columns that describe the evaluators.
values: One evaluator's figures, by criterion.
groups: The groups of a tree, each with a weight and criteria.
scale: A table that turns rank points into Saaty's scale.
by: How weights are drawn from a matrix.
random_index: The random index, in place of Saaty's.
add_one: Adds one to each Fuller count.
out_of: The top of the scale of points.
average: Whether points or weights are averaged over evaluators.
weight: The weight within its group.
