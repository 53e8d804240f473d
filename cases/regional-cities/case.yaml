format: 1

report:
  title: {cs: Kde koupit byt na pronájem, en: Where to buy a flat to let}
  subtitle: {cs: Porovnání pěti krajských měst, en: Five regional cities compared}
  date: 2023-01-01
  purpose:
    cs: Vybrat krajské město nejvhodnější pro koupi bytu k dlouhodobému pronájmu.
    en: To choose the regional city that is best for buying a flat to let long-term.
  assumptions:
    - cs: Ceny i nájemné jsou nabídky z listopadu 2022. Daňové parametry odpovídají témuž roku.
      en: Prices and rents are listings of November 2022. The tax parameters are those of the same year.
  sources:
    horakova:
      author: HORÁKOVÁ, B.
      title: Zhodnocení potenciálu investice do nemovitostí v krajských městech ČR
      publisher: České vysoké učení technické v Praze
      year: 2023

tables:
  sales: {file: sales.csv, source: horakova, prices: asking, where: {layout: {not: 4+kk}}}
  rents: {file: rents.csv, source: horakova, prices: asking, where: {layout: {not: 4+kk}}}
  cities:
    file: cities.csv
    source: horakova
    lookup:
      - {from: price_survey, by: city, where: {layout: 1+kk}, columns: {studio_price: value}}
      - {from: rent_survey, by: city, where: {layout: 1+kk}, columns: {studio_rent: value}}

labels:
  studio_price: {name: {cs: Cena bytu 1+kk, en: Price of a 1+kk flat}, unit: {cs: Kč/m², en: CZK/m²}}
  studio_rent: {name: {cs: Nájemné bytu 1+kk, en: Rent of a 1+kk flat}, unit: {cs: Kč/m², en: CZK/m²}}

analyses:
  price_survey:
    method: market
    title: {cs: Ceny bytů, en: Prices of flats}
    data: sales
    by: [city, layout]
    average: groups

  rent_survey:
    method: market
    title: {cs: Nájemné, en: Rents}
    data: rents
    by: [city, layout]
    average: groups

  letting:
    method: rental_yield
    data: cities
    label: city
    area: 30
    unit_price: studio_price
    unit_rent: studio_rent
    months_let: 11
    property_tax: {rate: 2, area_factor: 1.2, coefficients: [size_coefficient, local_coefficient]}
    costs: {insurance: insurance, upkeep: 2500}
    income_tax: 15 %
