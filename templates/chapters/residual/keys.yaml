# What `posudek schema` says of this method's keys.
description: The development that the value rests on, in your words.
sales: What is sold, as named lines.
construction: What is built, as named lines, without VAT that is reclaimed.
amount: The line as one amount, or as an analysis.
area: The area in m².
volume: The built volume in m³.
count: The number of pieces, such as parking places.
unit_price: The price of one m², m³ or piece.
vat: The VAT that the price includes, which is taken off.
fees: Design and other professional fees, as a share of construction.
contingency: A reserve, as a share of construction and fees.
selling_costs: Marketing and agents, as a share of sales.
finance: The yearly rate of finance, and the months of the development.
Finance.rate: The yearly rate.
months: The months from the start of building to the sales.
preparation_months: The months from buying the land to the start of building, when only the land is financed.
profit: The developer's profit.
Profit.rate: The profit as a share.
of: Whether it is a share of all costs, the land's too, or of sales.
purchase_costs: The costs of buying the land, as a share of its price.
land_area: The area of the land; by default the subject's parcels.
floor_area: The floor area of the development; by default the areas that are sold.
