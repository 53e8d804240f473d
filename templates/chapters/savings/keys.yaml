# What `posudek schema` says of this method's keys.
interest_tax: The tax on interest.
opening_fee: The fee for opening the account.
opening_fee_rate: That fee as a share of the target.
yearly_fee: The fee for each year.
support: The yearly state support.
support_rate: The support as a share of deposits.
support_base: The most of a year's deposits that earns support.
support_month: The month of the next year in which the support arrives.
