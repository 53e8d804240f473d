# What `posudek schema` says of each key. `Block.key` comes before a bare `key`.
# A method's own keys stand in chapters/METHOD/keys.yaml, and come first.

# The case
format: The version of the case format, which is 1.
report: The title page, the brief and the report's form.
Outline.subject: The property.
Outline.inputs: Named numbers that formulas use as inputs.NAME.
tables: Named tables.
labels: How the report names columns and their categories.
analyses: Named analyses. Chapters follow their order.
Outline.answers: Your replies to findings.
stated: Figures that another report claims, each tied to a result.
method: What the analysis computes.
title: The heading that the report prints. One text, or cs and en.
subtitle: The line under the title.
language: The report's language.
currency: The currency, as a three-letter code.
date: The date of the report.
valuation_date: The date to which the value holds.
Report.number: The report's number. For an expert report, the register item as number/year.
place: Where the report is issued.
author: Who wrote it.
client: Who ordered the report.
purpose: What the report is for.
Report.kind: The words above the title, such as Odhad tržní hodnoty.
inspection: When the property was inspected, by whom, and who was present.
Inspection.date: The day of the inspection.
Inspection.by: Who inspected the property.
present: Who else was present.
value_definition: usual_price or market_value for the statute's definition, or your own words.
signature: The block to sign in, as yes, no, or a name and a role. By default it is printed for an author.
Signature.print: Whether the block is printed.
Signature.name: Who signs; the author by default.
role: The line under the name, such as a licence or a post.
assumptions: Assumptions and limiting conditions, as a list of texts.
sources: The source of single inputs by their keys, such as costs.fixed; a text or a key of report.sources.
Report.sources: A list of sources, or entries by the key that cites them.
abbreviations: Your abbreviations, each with its meaning.
headline: The analysis that leads the summary.
profile: The thesis form, the short form for a client, a znalecký posudek, or a bank's report.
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
owners: The owners, each a name with a share.
Owner.share: The share as a fraction, such as 1/2.
acquired_by: The title by which it was acquired (nabývací titul).
encumbrances: Easements, liens and other burdens, as a list of texts; or none.
Subject.location: The place and its surroundings.
access: How it is reached, in fact and in law.
utilities: The mains that it is connected to.
coordinates: The place, as 50.0875N, 14.4213E or in S-JTSK. A comparison marks it on its map.
flood_zone: The flood zone.
construction: How it is built.
condition: Its state of repair.
area_kind: Which area is meant; floor, usable, or your own words.
Room.weight: The share of its area that counts, such as 50 % for a loggia.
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
print: With no, a client's or an expert report leaves the answer out.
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
Expert.basis: What the report determines.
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

# Keys that several methods share
significance: The level of tests.
describe: Further columns to print.
price: The column of prices or rents.
per: The column of sizes to divide by, or whole.
quantity: The size, in the units that the price is per.
asking_factor: Multiplies asking prices or rents.
amount: An amount of money.
value: A number or a formula.
calendar: A table of periods with their days, occupancy and prices.
prices: The price in each season.
Calendar.per: The period that a price is for.
RentRoll.per: The period that a rent is for.
vacancy: The share of income that is lost.
costs: Yearly costs, by name.
rate: The rate, such as 4.5 %.
years: The length in years.
growth: The yearly growth.
share: The share, such as 30 %.
cost: The cost of a new one.
life: The whole life in years.
interest: The yearly rate of interest.
unit_price: The price of one unit.
coefficients: Multipliers.
months_let: The months let in a year.
income_tax: The tax on income.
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
first_year: The first calendar year.
monthly_deposit: The deposit in each month.
target: The figure to reach.
draws: The number of random draws.
seed: The seed of the draws.
using: The methods to use.
criteria: The criteria, by name.

# A bank's report
Outline.bank: The values, the risks and the verdict of a bank's report.
Bank.current: Today's value; by default that of the leading analysis.
Bank.completed: The value once the works are finished, or `same` if there are none.
Bank.quick_sale: The value in a quick sale.
Bank.insurance: The insurance value. A cost approach gives its buildings' cost when new.
Bank.round_to: The step that computed values are rounded to.
Bank.verdict: Whether the property is suitable as collateral.
Bank.reason: The reason for the verdict.
Bank.risks: The state of each group of risks.
BankValue.value: An analysis, an amount or a formula.
BankValue.share: A share of today's value.
BankValue.plus: An amount that is added to today's value.
BankValue.area: The area in m², to go with a unit price.
BankValue.unit_price: The price of one m².
BankValue.reason: Why it is so.
Risk.state: none, found or not_checked.
Risk.comment: What was found, or what was checked.
Risk.condition: What must be done before the bank accepts it.
PredictorSettings.type: How the column enters the model.
PredictorSettings.codes: A number for each word.
PredictorSettings.base: The category that the others are compared with.
PredictorSettings.pool_below: Categories with fewer rows than this share one coefficient.
Expert.fee: Whether a contractual fee was agreed.
Report.author: Who made the report.
Report.title: The report's title. One text, or cs and en.
Office.name: The office's name, on the title page and at the foot of each page.
TableSettings.file: A CSV file or a workbook in the case's folder.
