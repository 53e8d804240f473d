# What `posudek schema` says of this method's keys.
unit_rent: The monthly rent per m², as a figure or a column.
property_tax: An amount, or the terms of the tax.
PropertyTax.rate: The tax per m².
area_factor: Multiplies the area for the tax.
RentalYield.data: The table of localities.
RentalYield.unit_price: The price per m², as a figure or a column.
