# What `posudek schema` says of this method's keys.
Spatial.data: The sales, with price, area, coordinates and optionally date.
predictors: The further columns that the price depends on, each with its type.
subjects: The table of properties to value. It has the sales' columns but the price.
use_dates: Whether a column of dates gives a price index.
grids: For how many subjects the report prints a grid and a map.
