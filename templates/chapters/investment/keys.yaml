# What `posudek schema` says of this method's keys.
inputs: The inputs to vary, by their keys.
discount_rate: A rate, or its history, capm or wacc.
reinvestment_rate: For MIRR; by default the discount rate.
flows: The yearly flows from t = 0, in place of lines.
outlays: What is paid for the investment, by name.
income: Lines of income, by name.
occupancy: The share of the year that is let.
loan: The terms of a loan.
sale: The sale at the horizon.
own_money: Takes own money at its gross cost.
history: Draws the figure from a table of past years.
capm: Builds the rate from a risk-free rate, beta and a premium.
wacc: Builds the rate from the costs of equity and debt.
sum_of: A table whose amounts are added.
monthly: The first year's amount for one month.
by_year: A list of yearly amounts.
table: A table with year and the columns to add.
basis: Whether the line is fixed, or falls only while let or vacant.
group: A name by which several lines change together.
expenses: Actual costs, the flat rate, or the better each year.
flat_rate: Flat-rate expenses as a share of income.
flat_cap: The most that they can be.
depreciation: Straight-line tax depreciation.
base: The amount that is depreciated.
Sale.price: The price before growth.
Sale.costs: The costs of the sale, as a share of its price.
growth_years: The years of growth; by default the horizon.
transfer_tax: The transfer tax, as a share of the price.
gain_tax: The tax on the gain.
exempt_after: The years after which the gain is exempt.
held_before: The years held before the start.
holds: What the history's figures are.
History.by: How the forecast is drawn.
replace: By year, a figure to use instead, with a reason.
risk_free: The risk-free rate.
beta: The beta.
premium: The market's risk premium.
Capm.extra: A further premium.
equity_rate: The cost of equity.
debt_rate: The cost of debt.
debt_share: Debt's share of the capital.
tax_rate: The tax rate that shields interest.
contributions: Tax and contributions on own money, as a share.
on_shortfalls: Adds them to later negative flows too.
variants: Named sets of overrides to choose among.
variants_from: A variant for each row of a table.
set: The column that gives each input.
chosen: The variant that is set out in full.
criterion: The indicator that the recommendation follows.
scenarios: Named sets of overrides that may come about.
sensitivity: Named grids of an indicator against an input.
tornado: The chart of each input's effect.
break_even: The inputs whose break-even is sought.
simulation: A Monte Carlo simulation.
input: The input to vary, by its keys.
Sensitivity.values: The values to try.
change: A relative change.
add: An amount or rate to add.
BreakEven.change: The inputs that change by one share.
BreakEven.add: The inputs to which it is added.
indicator: The indicator to follow; npv by default.
normal: The mean and the standard deviation.
uniform: The least and the most.
triangular: The least, the likeliest and the most.
as: Whether a draw is the value, a change or an addition.
end_value: What the property is worth at the end of the last year, if it is kept. A sale takes its place.
EndValue.amount: The value at the end; or today's, if it has a growth.
