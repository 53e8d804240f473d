format: 1

report:
  title: {cs: Ocenění bytu 3+1 v Olomouci, en: Valuation of a three-room flat in Olomouc}
  subtitle: {cs: Ukázka porovnání s nejpodobnějšími nabídkami, en: An illustration of a comparison with the most similar listings}
  date: 2013-05-24
  valuation_date: 2013-05-24
  purpose: {cs: Odhad tržní hodnoty bytu před prodejem., en: To estimate the market value of the flat before a sale.}
  value_definition:
    cs: Odhaduje se tržní hodnota, tedy částka, za kterou by se byt po přiměřené době nabízení prodal mezi nezávislými a informovanými stranami.
    en: "The report estimates the market value: what the flat would sell for, after a fair time on the market, between independent and informed parties."
  inspection:
    note:
      cs: Prohlídka se nekonala. Údaje o bytu jsou převzaty z jeho nabídky; právní stav ověřen nebyl.
      en: The flat was not inspected. Its details come from its listing, and its legal state was not checked.
  signature: yes
  assumptions:
    - cs: Úpravy cen i koeficient redukce na pramen ceny jsou ilustrativní. Nejsou odvozeny z trhu a slouží jen jako ukázka postupu.
      en: The adjustments and the asking-price factor are illustrative. They are not derived from the market, and only show the procedure.
  sources:
    studeny:
      author: STUDENÝ, M.
      title: Modelování tržní ceny nemovitosti mnohonásobnou lineární regresí
      publisher: Vysoké učení technické v Brně
      year: 2013

subject:
  name: {cs: Byt 3+1 v panelovém domě, en: A three-room flat in a precast panel block}
  layout: 3+1
  area: 74
  address: Olomouc
  construction: {cs: Panelový bytový dům., en: A precast panel block.}
  condition: {cs: Po rekonstrukci., en: Renovated.}
  description:
    cs: Byt leží v 1. NP a má balkon.
    en: The flat is on floor 1 and has a balcony. Its layout, 3+1, is three rooms and a kitchen.

tables:
  listings:
    file: listings.csv
    source: studeny
    prices: asking
    derive:
      floor_adjustment: if(floor = 1, 0, -3 %)

labels:
  floor_adjustment: {name: {cs: Úprava za podlaží, en: Adjustment for the floor}, unit: "%"}
  building: {values: {panelový: {cs: panelová, en: panel}, zděný: {cs: zděná, en: brick}, smíšený: {cs: smíšená, en: mixed}}}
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

analyses:
  comparison:
    method: comparison
    data: listings
    per: area
    similar:
      count: 6
      to: {area: =subject.area, floor: 1, building: panelový}
      weights: {area: 2, building: 2}
    describe: street
    asking_factor: 0.95
    note:
      cs: Všechny úpravy jsou ilustrativní.
      en: All the adjustments are illustrative.
    factors:
      condition:
        subject: po rekonstrukci
        scale: {novostavba: 1.15, po rekonstrukci: 1, dobrý: 0.97, před rekonstrukcí: 0.88}
      floor:
        type: percent
        column: floor_adjustment
        state: floor
        subject: 1
        reason:
          cs: "Ilustrativní: byt v 1. NP je o 3 % levnější než byt ve vyšším."
          en: "Illustrative: a flat on floor 1 is 3% cheaper than one higher up."

  value:
    method: reconciliation
    title: {cs: Ilustrativní tržní hodnota, en: Illustrative market value}
    values: comparison
    round_to: 10 000
