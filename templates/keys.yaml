# What `posudek schema` says of each key. `Block.key` comes before a bare `key`.

# The case
format: The version of the case format, which is 1.
report: The title page, the brief and the report's form.
subject: The state of the subject, against which the comparables are adjusted.
Outline.subject: The property.
inputs: The inputs to vary, by their keys.
Outline.inputs: Named numbers that formulas use as inputs.NAME.
tables: Named tables.
labels: How the report names columns and their categories.
analyses: Named analyses. Chapters follow their order.
Outline.answers: Your replies to findings.
stated: Figures that another report claims, each tied to a result.
method: What the analysis computes.
title: The heading that the report prints. One text, or cs and en.
subtitle: The line under the title.
language: The report's language; cs by default.
currency: A three-letter code; CZK by default.
date: The date of the report.
valuation_date: The date to which the value holds.
Report.number: The report's number. For an expert report, the register item as number/year.
place: Where the report is issued.
author: Who wrote it.
client: Who ordered the report.
purpose: What the report is for.
assumptions: Assumptions and limiting conditions, as a list of texts.
sources: A list of sources, or entries by the key that cites them.
abbreviations: Your abbreviations, each with its meaning.
headline: The analysis that leads the summary.
profile: The thesis form, the short form for a client, or a znalecký posudek.
draft: Puts a watermark on every page.
expert: The expert's own declarations.
photographs: Pictures, each a file with an optional caption.
Report.photographs: Pictures for an appendix, each a file with an optional caption.
annexes: PDF documents to append, each a file with an optional title.
file: A file of the case's folder.
caption: The words under the picture.
publisher: Who published the source.
url: The source's address.
accessed: The day on which the source was read.
note: A remark that is printed with it.
Source.year: The year of publication.
name: The name that the report prints.
address: The property's address.
cadastre: The cadastral area.
title_deed: The number of the title deed (list vlastnictví).
owner: The owner.
layout: The layout, such as 3+1.
area: The area in m².
description: A description in words.
facts: Further facts, each a name and a value.
Fact.value: The fact, in words.
parcels: The parcels of land.
rooms: The rooms, each with its area.
number: The parcel's number, such as 77/3.
kind: The kind of land.
floor: The floor that the room is on.
unit: The unit that is printed with the figures.
decimals: The decimal places to print.
Label.values: The printed name of each category.
code: The code of the finding that you answer.
Answer.where: The part of the case that the finding concerns; by default any.
reason: Your reason, which is printed.
Stated.value: The figure as the other report gives it.
result: The result that it should equal, as a path or a formula.
source: A text, or a key of report.sources.
tolerance: The gap that still agrees, as a share of the result.
details: The office's address and contacts, a line each.
logo: A picture in the office's folder.
accent: A dark colour in quotes, such as '#7a1f2b'.

# An expert report
file_number: The client's file number, or words that say there is none.
field: The expert's field (obor).
branch: The expert's branch (odvětví).
specialisation: The expert's specialisation, if any.
copy: The number of this copy.
questions: The client's questions, word for word.
client_facts: Facts from the client that may affect accuracy, or that none were given.
source_selection: How the sources were chosen.
unverified: Which sources could not be verified, and why.
collection: How the data were collected and processed.
interpretation: What the results mean.
procedure_check: The check of your own procedure.
answers: One answer for each question. It may hold live values.
conditions: The conditions under which the answer holds.
consultant: Whether a consultant was used.
fee: Whether a contractual fee was agreed.
clause: The expert's clause (doložka).
Expert.basis: What the report determines; a usual price by default.
why_not_usual: Why the usual price could not be found.
administrative_price: The administrative price, as an amount or the analysis that gives it.
administrative_source: Where the administrative price is derived, as a text or the key of a source.
collateral: The valuation is of a bank's collateral, and needs no administrative price.

# Tables
data: A table, as a file, a name, a list of rows or a block.
rows: Rows typed in place.
from: The table or analysis to take rows from.
sheet: A workbook's sheet, by name or number.
header: The line of the header.
encoding: The file's encoding, where it is detected wrongly.
hidden_rows: Whether a workbook's hidden rows are read or skipped.
TableSettings.prices: Whether the prices are asking or agreed.
decimal: The decimal mark, for a file that does not show it.
TableSettings.percent: Columns whose bare numbers are per cent.
dates: How to read a date such as 5/6/2013.
exchange: What one unit of another currency costs in the case's.
unreadable: Whether text in a column of numbers is refused, or its row left out.
columns: The columns to take.
TableSettings.columns: Your name for each header.
extract: New columns cut out of a text.
where: Conditions by column, which every row must meet.
exclude: Rows to leave out, each with conditions and a reason.
Exclusion.conditions: Write the conditions by column, beside the reason.
lookup: Columns to take from another table by a key.
derive: New columns by formula.
is: The cell is one of these.
not: The cell is none of these.
contains: The cell holds one of these texts.
not_contains: The cell holds none of these texts.
min: The lowest number that stays.
max: The highest number that stays.
since: The first date that stays.
until: The last date that stays.
Extraction.from: The column that holds the text.
after: Keeps the text after these words.
before: Keeps the text before these words.
part: Keeps one part; first, last, or its number.
separator: What divides the parts; a comma by default.
take: Keeps the first layout, area or number.
Lookup.by: The key columns, as a name, a list, or ours and theirs.
default: By column, the value for a key that is not found.
label: The column that names the rows.
column: The column to read.

# regression and market
Regression.target: The column to explain.
predictors: Each column with its type.
transform: A transformation of the target.
back_transform: Whether a log model estimates the median or the mean.
select: Chooses predictors by adjusted_r2, aic or bic.
standard_errors: Classical or heteroskedasticity-consistent.
confidence: The level of intervals; 95 % by default.
significance: The level of tests; 5 % by default.
levene: The groups of Levene's test.
normality: The test of the residuals' normality.
Regression.area: The column for the price-per-area baseline, or none.
subjects: The table of properties to value.
asking_price: The subjects' column of asking prices, or none.
Regression.similar: How many similar rows to list.
describe: Further columns to print.
PredictorSettings.type: How the column enters the model.
codes: A number for each word.
PredictorSettings.base: The category that the others are compared with.
pool_below: Categories with fewer rows than this share one coefficient.
SelectionSettings.by: The criterion of selection.
keep: Predictors that must stay.
show: How many candidates to print.
LeveneSettings.by: The column to group by; by default the fitted value.
LeveneSettings.groups: The number of groups.
centre: What deviations are measured from.
price: The column of prices or rents.
per: The column of sizes to divide by, or whole.
Market.by: The columns to group by, the coarsest first.
Market.average: The mean of the rows, or of the groups' values.
outliers: How outliers are found, and what is done with them.
duplicates: Whether identical rows are flagged or left out.
OutlierSettings.by: The rule that finds outliers.
action: Whether outliers are flagged or left out.
OutlierSettings.factor: The fences' distance in interquartile ranges; 1.5 by default.

# comparison and reconciliation
quantity: The size, in the units that the price is per.
adjustments: The adjustments, one in each row.
factors: Adjustments by factor, each from a column or a scale.
combine: How the coefficients act on a price.
commission: The commission to take off.
included: The yes/no column that says which prices include it.
asking_factor: Multiplies asking prices or rents.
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
amount: An amount of money.
Reconciliation.values: The values to reconcile; analyses, numbers or formulas.
weighting: Follows from weights, so leave it out.
Reconciliation.weights: Shares by name, equal, or naegeli.
round_to: The multiple to round to.
rounding: The direction of rounding.
value: A number or a formula.
of: The analysis that gives the value.
low: The low end of its range.
high: The high end of its range.

# income, cost and rental_yield
monthly_rent: The rent for one month.
rent_roll: A table of the units and their rents.
calendar: A table of periods with their days, occupancy and prices.
prices: The price in each season.
Calendar.per: The period that a price is for.
RentRoll.per: The period that a rent is for.
vacancy: The share of income that is lost.
other_income: Further yearly amounts, by name.
costs: Yearly costs, by name.
fixed: Costs that do not depend on letting.
variable: Costs that follow the letting.
replacement: The reserve for parts that wear out.
debt_service: The yearly payments on loans.
rate: The rate, such as 4.5 %.
Income.rate: The capitalisation rate.
rate_reason: Why the rate is what it is.
years: The length in years.
growth: The yearly growth.
incomes: Net incomes by year.
reversion: The value at the end.
exit_rate: The rate that capitalises the income after the end.
rates: The rates of the table of values.
share: The share, such as 30 %.
cost: The cost of a new one.
life: The whole life in years.
interest: The yearly rate of interest.
buildings: Named structures.
outdoor_works: A share of the buildings' value, or named structures.
items: Named structures.
land: The unit price of land, and its parcels.
volume: The built volume in m³.
unit_price: The price of one unit.
coefficients: Multipliers.
wear: A share, an age with a life, or a table of parts.
age: The age in years.
remaining_life: The years of life that are left.
parts: A table of part, share, age and life.
functional_obsolescence: A deduction for an outdated design.
economic_obsolescence: A deduction for a weak market.
unit_rent: The monthly rent per m², as a figure or a column.
months_let: The months let in a year.
property_tax: An amount, or the terms of the tax.
PropertyTax.rate: The tax per m².
area_factor: Multiplies the area for the tax.
income_tax: The tax on income.

# loans and savings
repayment: How the loan is repaid.
step: The yearly change of a progressive or degressive payment.
payment: The bank's own payment, in place of the annuity.
months: The loan's length in months, in place of years.
as_pictures: Append the pages as pictures, which keeps the report PDF/A.
fixation: The years for which the rate is fixed.
new_rate: The rate after the fixation.
fee: A one-off fee.
fee_due: When the fee is paid.
monthly_fee: A fee with each payment.
fees: Whether fees are paid in cash or added to the balance.
bonus: A share of the amount, paid back at maturity.
extra: Extra repayments.
after_extra: What an extra repayment lowers.
year: The year, counted from the start.
month: The month, counted from the start.
property_value: The value of the collateral, for LTV.
monthly_income: The borrower's net income.
schedule: Whether to add the monthly schedule.
first_year: The first calendar year.
monthly_deposit: The deposit in each month.
target: The figure to reach.
interest_tax: The tax on interest.
opening_fee: The fee for opening the account.
opening_fee_rate: That fee as a share of the target.
yearly_fee: The fee for each year.
support: The yearly state support.
support_rate: The support as a share of deposits.
support_base: The most of a year's deposits that earns support.
support_month: The month of the next year in which the support arrives.

# investment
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
draws: The number of random draws.
seed: The seed of the draws.

# weights and ranking
using: The methods to use.
criteria: The criteria, by name.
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
