# What `posudek schema` says of this method's keys.
monthly_rent: The rent for one month.
rent_roll: A table of the units and their rents.
other_income: Further yearly amounts, by name.
fixed: Costs that do not depend on letting.
variable: Costs that follow the letting.
replacement: The reserve for parts that wear out.
debt_service: The yearly payments on loans.
Income.rate: The capitalisation rate.
rate_reason: Why the rate is what it is.
incomes: Net incomes by year.
reversion: The value at the end.
exit_rate: The rate that capitalises the income after the end.
rates: The rates of the table of values.
