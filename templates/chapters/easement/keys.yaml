# What `posudek schema` says of this method's keys.
description: What the right gives, and to whom, in your words.
decided: The price that a competent authority decided, with its source.
compensation: The contract's compensation for a perpetual real burden or a redeemable servitude.
road_line: A permanent underground line in road land (§39b).
yearly_benefit: The holder's yearly benefit, as an amount or an analysis.
monthly_rent: The usual monthly rent of the burdened part, as an amount or an analysis.
yearly_rent: The usual yearly rent of the burdened part, as an amount or an analysis.
area: The burdened area in m², for a simulated rent of 5 % of its price.
unit_price: The adjusted base price (ZCU) of the burdened property.
benefit_unknown: Why the benefit cannot be found. The price is then 10 000 Kč.
costs: The yearly upkeep and repairs that the holder pays.
fruits: The yearly value of a usufruct's fruits, net of their costs.
use: The holder's share of the use (ko); 1 by default.
utility: The kind of a utility line, by which annex 22a sets the share of use.
yearly_loss: The owner's yearly loss, where it is not the holder's benefit.
holder_age: The holder's age at the valuation date, for a lifetime right.
holder_born: The holder's date of birth, in place of the age.
years: The years that are left. Beside an age, they replace the decree's.
until: The year in which the right ends.
property: The kind of the burdened property, by which annex 22 sets the rate.
hall: Whether the burdened building is a hall.
mixed_use: Whether mixed use allows a rate up to 0.5 points below the decree's.
rate: The capitalisation rate, in place of the decree's.
reason: Why a figure departs from the decree's.
amount: The amount.
Documented.source: The decision or the contract.
line: The kind of line.
position: Whether it is underground, as by default, or overhead.
land: The kind of the burdened land; building by default.
length: The length in metres.
width: The width in metres.
placement: Where in the road the line lies.
base_price: The base price of building land in the place (§3), before any index.
adjustment: A change of the coefficient of placement, by up to 30 %.
