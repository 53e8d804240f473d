format: 1

report:
  title:
    cs: Ocenění bytů 3+1 v Olomouci
    en: Valuation of three-room flats in Olomouc
  subtitle:
    cs: Odhad ceny tří bytů mnohonásobnou lineární regresí
    en: Estimating the price of three flats by multiple linear regression
  language: cs
  currency: CZK
  date: 2013-05-24
  valuation_date: 2013-05-24
  purpose:
    cs: Posoudit, zda nabídkové ceny tří bytů odpovídají místnímu trhu.
    en: To judge whether the asking prices of three flats are in line with the local market.
  headline: log_model
  signature: yes
  assumptions:
    - cs: Údaje o bytech jsou převzaty z nabídek a nebyly ověřeny prohlídkou.
      en: The details of the flats come from their listings and were not verified by a visit.
    - cs: Ocenění nepřihlíží k právním vadám ani k zatížení bytů, protože o nich podklady nic neuvádějí.
      en: The valuation ignores legal defects and encumbrances, on which the data are silent.
    - cs: Pořadí stavů bytu je převzato z práce M. Studeného; stav „dobrý“ v něm stojí výše než „po rekonstrukci“.
      en: The order of the conditions is taken from M. Studený's work, in which “good” stands above “renovated”.
    - cs: Výsledky platí pro olomoucký trh v roce 2013.
      en: The results hold for the Olomouc market of 2013.
  sources:
    studeny:
      author: STUDENÝ, M.
      title: Modelování tržní ceny nemovitosti mnohonásobnou lineární regresí
      publisher: Vysoké učení technické v Brně
      year: 2013

subject:
  name:
    cs: Tři byty 3+1 v Olomouci
    en: Three flats with three rooms and a kitchen in Olomouc
  description:
    cs: >-
      Byt A (70 m², 4. podlaží) leží v panelovém domě a je před rekonstrukcí. Byt B (62 m², 2. podlaží)
      ve zděném domě a byt C (74 m², 1. podlaží) v panelovém jsou po rekonstrukci. Balkon mají byty A a C.
    en: >-
      Flat A (70 m², floor 4) is in a precast panel block and awaits renovation. Flat B (62 m², floor 2), in a
      brick building, and flat C (74 m², floor 1), in a panel one, are renovated. A and C have a balcony.

tables:
  flats:
    title: {cs: Nabídky bytů, en: Listings of flats}
    file: listings.csv
    source: studeny
    prices: asking
    lookup:
      from: zones
      by: cadastre
      columns: [zone_top, zone_min, zone_max]
      default: {zone_top: 3, zone_min: 120, zone_max: 3780}
    derive:
      # Takes the place of the file's column, which is the same score rounded to two places.
      location: zone_top - (land_price - zone_min) / (zone_max - zone_min)
  zones:
    title: {cs: Pásma cenové mapy, en: Zones of the land price map}
    file: zones.csv
    source: studeny

labels:
  transit_minutes: {cs: Čas k zastávce}
  location: {name: {cs: Index polohy, en: Location score}, decimals: 2}
  zone_top: {cs: Index pásma, en: Zone score}
  zone_min: {name: {cs: Minimum pásma, en: Zone minimum}, unit: {cs: Kč/m², en: CZK/m²}}
  zone_max: {name: {cs: Maximum pásma, en: Zone maximum}, unit: {cs: Kč/m², en: CZK/m²}}
  building:
    values:
      panelový: {cs: panelová, en: panel}
      zděný: {cs: zděná, en: brick}
      smíšený: {cs: smíšená, en: mixed}
  street:
    values:
      Jarmily glazarové: Jarmily Glazarové
      Roosveltova: Rooseveltova
      Vojanaova: Vojanova
  condition:
    values:
      novostavba: {cs: novostavba, en: new}
      dobrý: {cs: dobrý, en: good}
      po rekonstrukci: {cs: po rekonstrukci, en: renovated}
      před rekonstrukcí: {cs: před rekonstrukcí, en: unrenovated}
      špatný: {cs: špatný, en: poor}

analyses:
  model:
    method: regression
    title: {cs: Lineární model, en: The linear model}
    source: studeny
    data: flats
    target: price
    predictors:
      location: number
      rooms: number
      area: number
      floor: number
      building: &building {codes: {panelový: 1, zděný: 2, smíšený: 3}}
      condition: &condition
        codes: {novostavba: 1, dobrý: 2, po rekonstrukci: 3, před rekonstrukcí: 4, špatný: 5}
      balcony: yes_no
      transit_minutes: number
    select: adjusted_r2
    subjects: subjects.csv
    similar: 0

  log_model:
    method: regression
    title: {cs: Logaritmický model, en: The logarithmic model}
    source: studeny
    data: flats
    target: price
    transform: log
    predictors:
      area: number
      floor: number
      building: *building
      condition: *condition
      balcony: yes_no
    subjects: subjects.csv
    describe: street

answers:
  - code: heteroskedasticity
    where: model
    reason:
      cs: Chyba lineárního modelu roste s cenou bytu, a je proto uveden jen pro srovnání s původní studií. Výsledek ocenění vychází z modelu logaritmického.
      en: The linear model's error grows with the price, so it is shown only for comparison with the original study. The valuation rests on the logarithmic model.
