format: 1

report:
  title: {cs: Kde koupit byt na pronájem, en: Where to buy a flat to let}
  subtitle: {cs: Porovnání pěti krajských měst, en: Five regional capitals compared}
  date: 2023-01-01
  purpose:
    cs: Vybrat krajské město nejvhodnější pro koupi bytu k dlouhodobému pronájmu.
    en: To choose the regional capital that is best for buying a flat to let long-term.
  signature: yes
  assumptions:
    - cs: Ceny i nájemné jsou nabídky z listopadu 2022. Daňové parametry odpovídají témuž roku.
      en: Prices and rents are listings of November 2022. The tax parameters are those of the same year.
    - cs: Číslo v dispozici udává počet obytných místností, „+kk“ značí kuchyňský kout. Byty 4+kk se nehodnotí.
      en: In a layout, the number counts living rooms and bedrooms, and “+kk” is a kitchenette. 4+kk flats are not judged.
    - cs: Kritéria, směr jejich hodnocení i podíly tří metod na výsledku jsou převzaty z práce B. Horákové.
      en: The criteria, their directions and the three methods’ shares in the result are taken from B. Horáková's work.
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
  candidates:
    title: {cs: Ukazatele měst, en: Indicators of the cities}
    from: cities
    lookup:
      - {from: price_survey.city, by: city, columns: {unit_price: value}}
      - {from: rent_survey.city, by: city, columns: {unit_rent: value}}
      - {from: letting, by: city, columns: net_yield}
    derive:
      appreciation: price_2019 - price_2015
      completions: completed_2017 + completed_2018 + completed_2019 + completed_2020 + completed_2021
  points: {title: {cs: Body expertů, en: The experts’ points}, file: experts_points.csv, source: horakova}
  allocation: {title: {cs: Alokace bodů, en: The experts’ allocations}, file: experts_allocation.csv, source: horakova}
  # experts_pairs.csv holds the answers behind these counts, but two of its rows name a third criterion.
  pair_counts: {title: {cs: Počty preferencí, en: Counts of preferences}, file: experts_pair_counts.csv, source: horakova}

labels:
  rent: {cs: Měsíční nájemné, en: Monthly rent}
  unit_rent: {cs: Měsíční nájemné, en: Monthly rent}
  rented_share: {name: {cs: Podíl nájemních bytů, en: Share of rented flats}, unit: "%"}
  appreciation: {name: {cs: Přírůstek ceny 2015–2019, en: Price increase 2015–2019}, unit: {cs: Kč/m², en: CZK/m²}}
  completions: {cs: Byty dokončené 2017–2021, en: Flats completed 2017–2021}
  median_wage: {name: {cs: Medián mezd, en: Median wage}, unit: {cs: Kč, en: CZK}}
  unemployment: {name: {cs: Nezaměstnanost, en: Unemployment}, unit: "%"}
  price_2015: {name: {cs: Cena 2015, en: Price in 2015}, unit: {cs: Kč/m², en: CZK/m²}}
  price_2019: {name: {cs: Cena 2019, en: Price in 2019}, unit: {cs: Kč/m², en: CZK/m²}}
  completed_2017: {cs: Dokončeno 2017, en: Completed in 2017}
  completed_2018: {cs: Dokončeno 2018, en: Completed in 2018}
  completed_2019: {cs: Dokončeno 2019, en: Completed in 2019}
  completed_2020: {cs: Dokončeno 2020, en: Completed in 2020}
  completed_2021: {cs: Dokončeno 2021, en: Completed in 2021}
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
    title: {cs: Měsíční nájemné, en: Monthly rents}
    data: rents
    by: [city, layout]
    average: groups

  letting:
    method: rental_yield
    source: horakova
    data: cities
    label: city
    area: 30
    unit_price: studio_price
    unit_rent: studio_rent
    months_let: 11
    property_tax: {rate: 2, area_factor: 1.2, coefficients: [size_coefficient, local_coefficient]}
    costs: {insurance: insurance, upkeep: 2500}
    income_tax: 15 %

  importance:
    method: weights
    using: {points: points, allocation: allocation, fuller: pair_counts}

  choice:
    method: ranking
    title: {cs: Pořadí měst, en: Ranking the cities}
    source: horakova
    data: candidates
    label: city
    criteria:
      price: {column: unit_price, direction: min}
      rent: {column: unit_rent, direction: max}
      rented_share: min
      appreciation: max
      yield: {column: net_yield, direction: max}
      completions: max
      median_wage: max
      unemployment: min
    weights: importance
    using: [weighted_rank, ahp, topsis]
    consensus: {weighted_rank: 20 %, ahp: 40 %, topsis: 40 %}
