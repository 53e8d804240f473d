# What `posudek schema` says of this method's keys.
place: The municipality, by which the base prices are found.
Administrative.use: The column of the location index, where the main building does not decide it.
market: The bands of the market index (IT); features 7 to 9 only where they apply.
limits: The bands of the index of limiting influences (IO), for building land.
location: The bands of the location index (IP).
items: What is priced, by name. Each has a kind.
burdens: Easements to deduct; each an analysis, an amount, or the keys of an easement.
Administrative.share: The share of the whole property that is priced, taken after the burdens.
base_prices: The base prices of a year that the tables do not have yet.
municipality: The name of the municipality.
district: The district (okres).
region: The region (kraj). It follows from the district.
population: The number of people on 1 January of the year before the valuation.
cadastre: The name of the cadastral territory; by default the subject's.
cadastre_code: The six-digit code of the cadastral territory.
coefficients: The bands of O1 to O6, where annex 2 does not name the municipality.
status: The rank of the municipality, for K5.
k5: K5, where annex 20 gives a range.
band: The band's Roman numeral.
Band.value: The value chosen from the band's range.
Burden.value: An easement's analysis, or an amount.
burdened: The items that it burdens; all by default.
reason: The reason for this choice.
year: The year of these prices, which is that of the valuation date.
BasePrices.source: The amendment that gives them.
BasePrices.land: The row of annex 2, table 1, for the town or its district.
flat: The row of annex 27, table 1.
house: The row of annex 24, table 1.
cottage: The row of annex 25, table 1.
garage: The row of annex 26, table 1.
ki: Ki of annex 41, by its row's code.
kind: What it is.
name: What the report calls it.
description: A description, in your words.
share: The share of this item that belongs to the property, such as 624/28350.
built: The year of its approval for use, or of its first proven use.
reconstructed: The year of a complete reconstruction.
extension: What later extensions add to the coefficient of age, 0.01 to 0.10, with a reason.
area: The area in m². For a building it is the built-up area, and for a flat the weighted floor area.
rooms: The rooms, each with its area and its kind, by which it is weighted.
flats: The number of flats.
features: The bands of its own index, from feature 1.
volume: The built volume in m³.
spaces: The parts of the built volume, each with a name, an area and a height.
height: The height in metres; for a roof, that of its knee wall.
ridge: The height of a roof's ridge above the knee wall.
type: Its type in the decree's table.
separate: Whether it is not legally part of its land; by default if market feature 2 is band I.
unfinished: Whether it is unfinished.
storeys: The built-up area of each storey, from the ground floor, for feature 4.
farmstead: Whether it is part of an original farmstead.
business: Whether a building for business stands in its functional unit.
recreational: Whether it is a recreational house (chalupa, domek).
House.cost: What the cost method needs, where §35 does not allow comparison.
cost: What it costs to build at the valuation date.
roof: Whether the roof is pitched, as by default, or flat.
attic: A used attic over up to a third of the ground floor, up to two thirds, or more.
above: The numbers of the parts that are above standard (annex 21).
below: The numbers of the parts that are below standard.
missing: The numbers of the parts that are missing.
extra: Parts that the table does not list, each with a name and a cost.
component: Its row in the table of lives (annex 21, table 7).
life: The whole life in years.
lives: For analytic wear, each part's life, and its age if that is not the building's.
age: The age in years.
radon_permit: The date of the building permit, where radon was measured.
obsolescence: A deduction of up to 5 %, with a reason.
exclusive: Whether it serves the flat alone, and so is not in the flat's price.
cellar: Whether there is a cellar under more than half of it.
foundation: Whether it has a firm foundation.
item: The item's number in the annex.
quantity: The quantity, in the unit of the item.
adjustment: A change of the base price for a different design, with a reason.
ki_row: The row of annex 41, where it is not the usual one.
rate: The rate.
of: The buildings that the share is taken of; by default the house.
depth: The depth in metres.
diameter_mm: The inner diameter in millimetres.
pump: The pump, if it has one.
disused: Whether it is permanently out of use.
map_price: The price in the municipality's price map.
state: Building land, by default; vacant with no utilities; or only zoned for building.
apart: Whether it is outside the functional unit of the main building.
railway: Whether it is a railway.
restricted: Whether the road is closed to the public, or serves a business.
bpej: The five-digit code of the soil.
soils: The area of each BPEJ code.
base_price: A base price in Kč/m², such as the average of the cadastral territory.
adjustments: Items of annex 5, each with a reason.
cut_off: Whether another municipality cuts the territory off from its own.
forest_edge: For a strip by a forest, the side that it slopes to.
overgrown: Whether it is idle farm land with forest growth (§6(5)).
reduction: A reduction of up to 50 %, with a reason.
Plants.land: The parcel that they grow on.
legislation: The legislation that allows the simplified rule for this purpose.
amount: The price, from another calculation.
Entered.source: Where the price comes from.
