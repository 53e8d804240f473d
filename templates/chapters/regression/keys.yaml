# What `posudek schema` says of this method's keys.
Regression.target: The column to explain.
predictors: Each column with its type.
transform: A transformation of the target.
back_transform: Whether a log model estimates the median or the mean.
select: Chooses predictors by adjusted_r2, aic or bic.
standard_errors: Classical or heteroskedasticity-consistent.
confidence: The level of intervals.
levene: The groups of Levene's test.
normality: The test of the residuals' normality.
Regression.area: The column for the price-per-area baseline, or none.
subjects: The table of properties to value.
asking_price: The subjects' column of asking prices, or none.
Regression.similar: How many similar rows to list.
SelectionSettings.by: The criterion of selection.
keep: Predictors that must stay.
show: How many candidates to print.
LeveneSettings.by: The column to group by; by default the fitted value.
LeveneSettings.groups: The number of groups.
centre: What deviations are measured from.
