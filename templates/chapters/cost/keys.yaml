# What `posudek schema` says of this method's keys.
buildings: Named structures.
outdoor_works: A share of the buildings' value, or named structures.
items: Named structures.
land: The unit price of land, and its parcels.
volume: The built volume in m³.
wear: A share, an age with a life, or a table of parts.
age: The age in years.
remaining_life: The years of life that are left.
parts: A table of part, share, age and life.
functional_obsolescence: A deduction for an outdated design.
economic_obsolescence: A deduction for a weak market.
