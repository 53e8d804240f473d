# What `posudek schema` says of this method's keys.
property_value: The value of the collateral, for LTV.
monthly_income: The borrower's net income.
schedule: Whether to add the monthly schedule.
Loans.data: A table of offers, whose columns override the terms.
