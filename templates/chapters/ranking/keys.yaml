# What `posudek schema` says of this method's keys.
weights: A weights analysis, or figures by criterion.
analysis: A weights analysis.
figures: Weights by criterion.
evaluators: A weights analysis whose evaluators each rank the alternatives.
consensus: Each method's share in the final order.
topsis: How TOPSIS treats minimised criteria.
electre: The thresholds of ELECTRE I.
concordance: The least concordance that outranks.
discordance: The most discordance that outranks.
screen: Ranks only those that meet all aspiration levels, or one.
stability: The random weights that test the winner.
spread: How far each weight varies, as a share of itself.
direction: Whether less or more is better.
grades: A number for each word.
judgements: A pairwise table of the alternatives.
aspiration: The level that an alternative should reach.
indifference: The difference up to which PROMETHEE prefers neither.
preference: The difference from which it prefers fully.
Ranking.data: The table of alternatives.
