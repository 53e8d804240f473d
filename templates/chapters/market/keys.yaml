# What `posudek schema` says of this method's keys.
Market.by: The columns to group by, the coarsest first.
Market.average: The mean of the rows, or of the groups' values.
outliers: How outliers are found, and what is done with them.
duplicates: Whether identical rows are flagged or left out.
OutlierSettings.by: The rule that finds outliers.
action: Whether outliers are flagged or left out.
OutlierSettings.factor: The fences' distance in interquartile ranges; 1.5 by default.
