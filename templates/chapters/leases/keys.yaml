# What `posudek schema` says of this method's keys.
data: The rent roll, with a row for each lease or vacant unit.
per: Whether the table's rents are by the month or by the year.
years: The years of the cash flow.
discount_rate: The rate at which the flows and the exit value are discounted.
exit_rate: The rate that capitalises the next year's income into the exit value.
rate_reason: Your reason for the two rates.
market_growth: The yearly growth of market rents.
void_months: The months that a unit stands empty before it is let again.
rent_free_months: The months without rent at the start of a new letting.
letting_fee_months: The fee for a new letting, in months of its rent.
renewal: The chance that a tenant stays, at the market rent and with no void or fee.
vacancy: A general allowance for vacancy and bad debt, as a share of the rents.
costs: Named running costs of year 1; each an amount, or a share of the collected rents.
amount: The amount of year 1.
share: A share of the collected rents.
recharged: The share of this cost that tenants pay, for the part of the building that is let.
cost_growth: The yearly growth of costs, from year 2.
capital_costs: One-off costs, by the year's number or the calendar year.
sale_costs: The costs of the sale at the end, as a share of the price.
withhold_tenants: Whether the report leaves out the tenants' names.
