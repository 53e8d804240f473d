# What `posudek schema` says of this method's keys.
whole: The value of the whole property, as an analysis or an amount.
burdens: What comes off the whole; each an analysis or an amount.
share: The share as a fraction, such as 1/2.
discount: The discount on the share, with its reason.
round_to: The step that the result is rounded to.
value: An analysis or an amount.
name: What the report calls it.
rate: The discount as a share.
reason: Why the share sells for less than its part of the whole.
