format: 1

report:
  title: {cs: Stará fara v Kruhu u Doks, en: The old rectory at Kruh near Doksy}
  subtitle:
    cs: Ocenění třemi metodami a volba mezi prodejem a pronájmem
    en: A valuation by three approaches, and the choice between selling and letting
  date: 2021-01-01
  valuation_date: 2021-01-01
  purpose:
    cs: Odhad tržní hodnoty roubené fary po dokončení rekonstrukce a posouzení, zda ji prodat, nebo pronajímat.
    en: To estimate the market value of a log-built rectory once its renovation is complete, and to judge whether to sell or let it.
  value_definition: market_value
  inspection:
    note:
      cs: Pro tuto zprávu se prohlídka nekonala. Popis fary je převzat ze studie D. Gabriela.
      en: The rectory was not inspected for this report. Its description is taken from D. Gabriel's study.
  signature: yes
  assumptions:
    - cs: Hodnota platí pro stav po dokončení všech plánovaných prací.
      en: The valuation assumes that all planned works are complete.
    - cs: Srovnávané ceny jsou nabídky z konce roku 2020. Koeficienty, popisy, opotřebení i jednotkové ceny jsou beze změny převzaty z práce D. Gabriela (dále „studie“), která některé vlastnosti fary popisuje v jednotlivých porovnáních různě.
      en: The comparables are listings of late 2020. The coefficients, descriptions, depreciation and unit prices are taken unchanged from D. Gabriel's work (“the study”), which describes some of the rectory's features differently in each comparison.
    - cs: Vlastníka, věcná břemena ani zástavy podklady neuvádějí. Předpokládá se, že fara právními vadami zatížena není.
      en: The data name no owner, easement or lien. The rectory is assumed to be free of legal defects.
    - cs: Pronájem je zdaněn jako živnost s výdajovým paušálem 60 %. Se sociálním a zdravotním pojištěním se nepočítá.
      en: The letting is taxed as a trade, with flat-rate expenses of 60%. Social and health insurance are not counted.
  sources:
    gabriel:
      author: GABRIEL, D.
      title: Investiční záměr – Rekonstrukce staré fary z roku 1725 a její ekonomická návratnost
      publisher: České vysoké učení technické v Praze
      year: 2021
  abbreviations:
    RD: {cs: rodinný dům, en: a house for sale (rodinný dům)}
    RO: {cs: rekreační objekt, en: a holiday let (rekreační objekt)}

subject:
  name: {cs: Roubená fara z roku 1725, en: A log-built rectory of 1725}
  address: {cs: Kruh u Doks, en: Kruh near Doksy}
  area: 208.7
  area_kind: usable
  facts:
    - {name: {cs: Obestavěný prostor, en: Built volume}, value: {cs: 1 085 m³, en: "1,085 m³"}}
    - {name: {cs: Počet lůžek, en: Beds}, value: 12}
  location:
    cs: Vesnice Kruh u Doks.
    en: The village of Kruh near Doksy.
  construction:
    cs: Roubená stavba. Po rekonstrukci ji bude vytápět tepelné čerpadlo a kachlová kamna.
    en: Log-built. After the renovation it will be heated by a heat pump and a tiled stove.
  condition:
    cs: První etapa rekonstrukce je hotová. Zbývá druhá etapa, většina nábytku, venkovní úpravy, vířivka a sklípek.
    en: The first stage of the renovation is done. The second stage, most of the furniture, the outdoor works, a hot tub and a cellar remain.
  description:
    cs: Po rekonstrukci nabídne fara dvanáct lůžek a bude se hodit k bydlení i k rekreačnímu pronájmu.
    en: After its renovation the rectory will have twelve beds, and will suit use as a home or as a holiday let.
  parcels:
    - {number: st. 2, area: 885}
    - {number: 77/3, area: 1979}
    - {number: 78, area: 122}
    - {number: 701/10, area: 23}
    - {number: 748, area: 32}
    - {number: 80, area: 269}

tables:
  sales_local:
    {title: {cs: Domy v okolí, en: Houses nearby}, file: sales_local.csv, source: gabriel, prices: asking}
  sales_timbered:
    {title: {cs: Roubené domy, en: Log houses}, file: sales_timbered.csv, source: gabriel, prices: asking}
  rentals:
    {title: {cs: Rekreační objekty, en: Holiday lets}, file: rentals.csv, source: gabriel, prices: asking}
  renovation: {title: {cs: Náklady rekonstrukce, en: Costs of the renovation}, file: renovation.csv, source: gabriel, columns: {amount: cost}}

analyses:
  local:
    method: comparison
    title: {cs: Porovnání s domy v okolí, en: Comparison with houses nearby}
    source: gabriel
    data: sales_local
    adjustments: adjustments_local.csv
    combine: add
    commission: 3 %
    per: usable_area
    describe: [place, plot_area]

  timbered:
    method: comparison
    title: {cs: Porovnání s roubenými domy, en: Comparison with log houses}
    source: gabriel
    data: sales_timbered
    adjustments: adjustments_timbered.csv
    combine: add
    commission: 3 %
    per: usable_area
    describe: [place, plot_area]

  comparison:
    method: reconciliation
    title: {cs: Porovnávací hodnota, en: Value by comparison}
    values: [local, timbered]

  rent:
    method: comparison
    title: {cs: Týdenní nájemné, en: Weekly rent}
    source: gabriel
    data: rentals
    price: [week_in_season, week_off_season]
    adjustments: adjustments_rentals.csv
    combine: add
    per: beds
    quantity: 12
    describe: place

  income:
    method: income
    title: {cs: Výnosová hodnota, en: Income value}
    source: gabriel
    calendar: &calendar
      data: occupancy.csv
      prices: {high: =rent.prices.week_in_season.value, off: =rent.prices.week_off_season.value}
    asking_factor: 0.8
    costs:
      fixed: {property_tax: 4216, insurance: 7343, repairs: 25 800, internet: 4200}
      variable: {electricity: 38 869, water: 18 480, cleaning: 50 000}
    rate: 8 %

  cost:
    method: cost
    title: {cs: Nákladová hodnota, en: Value by the cost approach}
    source: gabriel
    buildings:
      rectory: {volume: 1085, unit_price: 8560, wear: 45 %}
    outdoor_works: 5 %
    land: {unit_price: 800}

  market_value:
    method: reconciliation
    title: {cs: Tržní hodnota po rekonstrukci, en: Market value after renovation}
    source: gabriel
    values: [comparison, income, cost]
    weights: {comparison: 50 %, income: 30 %, cost: 20 %}
    reason:
      cs: Největší váhu má porovnání, protože nejpříměji odráží trh, a nejmenší náklady, protože o poptávce nevypovídají.
      en: The comparison weighs most because it reflects the market most directly, and the cost least because it says nothing of demand.
    round_to: 10 000

  project: &project
    method: investment
    title: {cs: Prodej a pronájem podle studie, en: Selling and letting as the study has them}
    source: gabriel
    first_year: 2022
    years: 15
    discount_rate:
      capm: {risk_free: 0.95 %, beta: 0.9, premium: 6.12 %}
    outlays:
      purchase: 1 500 000
      renovation: {sum_of: renovation}
    calendar: *calendar
    costs:
      fixed: =income.statement.costs.fixed.total
      variable: =income.statement.costs.variable.total
    income_tax: {rate: 15 %, expenses: flat, flat_rate: 60 %, flat_cap: 1 200 000}
    variants:
      let:
      sell:
        years: 0
        sale: {price: =market_value.value, gain_tax: 15 %}
    scenarios:
      realistic:
      pessimistic: {occupancy: {add: -5 %}, costs.variable: {change: -5 %}}
      optimistic: {occupancy: {add: 5 %}, costs.variable: {change: 5 %}}
    break_even:
      demand: {add: occupancy, change: costs.variable}

  like_for_like:
    <<: *project
    title: {cs: "Prodat, nebo pronajímat", en: Sell or let}
    end_value: =market_value.value
    sources:
      scenarios: {cs: odhad zpracovatele, en: the author's estimate}
    scenarios:
      lower_rent: {income.letting: {change: -20 %}}
      lower_value: {end_value: {change: -30 %}}
      both_lower: {income.letting: {change: -20 %}, end_value: {change: -30 %}}
    break_even:
    tornado: 0

answers:
  - code: end_value_missing
    where: project
    reason:
      cs: Studie s hodnotou fary na konci pronájmu nepočítá. Doplňuje ji následující kapitola, z níž vychází i doporučení.
      en: The study counts nothing for the rectory at the end of the letting. The next chapter adds it, and the advice rests on that.
  - code: inconsistent_adjustments
    reason:
      cs: Koeficienty odlišnosti jsou ponechány tak, jak je stanovila studie, i kde stejně popsanému stavu dává různou úpravu.
      en: The coefficients are left as the study set them, even where it adjusts one description in different ways.
  - code: asking_prices_only
    where: rent
    reason:
      cs: Nájemné vychází z nabídek. Rozdíl mezi nabídkovým a dosažitelným nájemným zohledňuje až výnosová metoda koeficientem 0,80.
      en: The rent rests on listings. The gap between asking and achievable rents is allowed for in the income approach, by a factor of 0.80.

labels:
  let: {cs: Pronájem, en: Let}
  sell: {cs: Prodej po rekonstrukci, en: Sell once renovated}
  realistic: {cs: Realistický, en: Realistic}
  pessimistic: {cs: Pesimistický, en: Pessimistic}
  optimistic: {cs: Optimistický, en: Optimistic}
  lower_rent: {cs: Nájemné o pětinu nižší, en: Rent a fifth lower}
  lower_value: {cs: Fara o 30 % levnější, en: Rectory worth 30% less}
  both_lower: {cs: Nižší nájemné i hodnota, en: Lower rent and value}
  rectory: {cs: Fara, en: Rectory}
  week_in_season: {cs: Týden v sezóně, en: Week in season}
  week_off_season: {cs: Týden mimo sezónu, en: Week off season}
  season: {values: {high: {cs: hlavní, en: high}, off: {cs: vedlejší, en: low}}}
  # The tables are in Czech, so the rest is mostly for the English report.
  Lokalita: {en: Location}
  Pozemek (m²): {en: Plot (m²)}
  Úpravy pozemku: {en: Landscaping}
  Stav budovy: {en: Condition}
  Vzhled budovy: {en: Appearance}
  Materiál nosné kce.: {cs: Nosná konstrukce, en: Structure}
  Rekonstrukce: {en: Renovation}
  Vytápění: {en: Heating}
  Garáž: {en: Garage}
  Sklep / sklípek: {en: Cellar}
  Vzhled interiéru: {en: Interior}
  Vybavení: {en: Fittings}
  Nadstandardní vybav.: {cs: Nadstandardní vybavení, en: Extras}
  Soukromí: {en: Privacy}
  Energetické vlastnosti: {en: Energy performance}
  Dopravní dostupnost: {en: Access}
  Občanská vybavenost: {en: Amenities}
  Provedení interiéru: {en: Interior finish}
  Občanská vybavenost v okolí: {en: Amenities nearby}
  Zahrada (velikost a úprava): {en: Garden}
  Venkovní posezení: {en: Outdoor seating}
  Kuchyně: {en: Kitchen}
  Společenská místnost: {en: Common room}
  Hřiště: {en: Playground}
  Bazén/sauna/vířivka: {en: "Pool, sauna or hot tub"}
  Vnitřní krb/kachlová kamna: {en: Fireplace or tiled stove}
  Vzhled exteriéru budovy: {en: Exterior}
  Další: {en: Other}
  Nadstandardní vybavení: {en: Extras}
  Turistika a aktivity: {en: Tourism and activities}
  state:
    values:
      Velmi dobré - z části: {cs: Zčásti velmi dobré, en: Very good in part}
      Dobré: {en: Good}
      Výborné: {en: Excellent}
      Dostačující: {en: Adequate}
      Velmi dobrý: {en: Very good}
      Dobrý: {en: Good}
      Výborný: {en: Excellent}
      Roubená: {en: Log-built}
      Zděná: {en: Masonry}
      Celková: {en: Complete}
      Část: {en: Partial}
      Novostavba: {en: New build}
      Ne: {en: No}
      Tepelné čerpadlo, podlahové vytápění, kachlová kamna: {en: "Heat pump, underfloor heating, tiled stove"}
      Standardní: {en: Standard}
      Tepelné čerpadlo, podlahové vytápění: {en: "Heat pump, underfloor heating"}
      Rekonstruované, krb: {en: "Modernised, fireplace"}
      Zastaralé: {en: Outdated}
      Rekonstruované, kachlová kamna: {en: "Modernised, tiled stove"}
      Nedokončená: {en: Unfinished}
      Ano: {en: Yes}
      Velký, moderní: {en: "Large, modern"}
      Ano, starý: {en: "Yes, old"}
      Špatný: {en: Poor}
      Dostatečný: {en: Adequate}
      Velmi dobré: {en: Very good}
      Vířivka: {en: Hot tub}
      Zimní zahrada: {en: Conservatory}
      Částečné: {en: Partial}
      Dobrá: {en: Good}
      Velmi dobrá: {en: Very good}
      Výborná: {en: Excellent}
      Nadstandard: {en: Above standard}
      Podstandard: {en: Below standard}
      Velká, jezírko: {en: "Large, pond"}
      Střední: {en: Medium}
      Velká: {en: Large}
      Přístřešek: {en: Shelter}
      Ano, s barem: {en: "Yes, with a bar"}
      1 hřiště: {en: 1 playground}
      3 hřiště: {en: 3 playgrounds}
      2 hřiště: {en: 2 playgrounds}
      Káď: {en: Tub}
      Bazén: {en: Pool}
      Kamna: {en: Stove}
      Krb: {en: Fireplace}
      Nic: {en: No extras}
      Restaurace, koupelny u pokojů: {en: "Restaurant, en-suite bathrooms"}
      Velmi dobré - část pozemku: {cs: Zčásti velmi dobré, en: Very good in part}
      Tepelné čerpadlo, kachlová kamna: {en: "Heat pump, tiled stove"}
      Elektrické: {en: Electric}
      Krbová kamna, elektrické: {en: "Stove, electric"}
      Tuhá paliva: {en: Solid fuel}
      Venkovní posezení: {en: Outdoor seating}
      Venkovní posezení, bar: {en: "Outdoor seating, bar"}
      Samota: {en: Secluded}
      Převážně letní sezóna: {en: Mainly in summer}
      Celoročně: {en: All year}
      0,5 km: {en: 0.5 km}
      11,8 km: {en: 11.8 km}
      4,2 km: {en: 4.2 km}
      4,9 km: {en: 4.9 km}
      7,8 km: {en: 7.8 km}
      9,3 km: {en: 9.3 km}
  period:
    values:
      leden: {en: January}
      únor: {en: February}
      březen: {en: March}
      duben: {en: April}
      květen: {en: May}
      červen: {en: June}
      červenec: {en: July}
      srpen: {en: August}
      září: {en: September}
      říjen: {en: October}
      listopad: {en: November}
      prosinec, první polovina: {en: "December, first half"}
      prosinec, svátky: {en: "December, holidays"}
  status: {values: {provedeno: {en: done}, v plánu: {en: planned}}}
  item:
    values:
      1. etapa: {en: stage 1}
      2. etapa: {en: stage 2}
      vybavení jednoho pokoje: {en: furnishing one room}
      nábytek ostatních pokojů: {en: furniture of the other rooms}
      venkovní úpravy: {en: outdoor works}
      vířivka: {en: hot tub}
      sklípek: {en: cellar}
