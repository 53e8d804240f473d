# Everything here is invented for illustration: the plot, the development and the prices.
format: 1

report:
  title: {cs: Ocenění pozemku pro bytový dům, en: Valuation of a plot for a block of flats}
  subtitle: {cs: Ilustrativní zpráva; všechny údaje jsou smyšlené, en: An illustrative report; all its data are invented}
  profile: client
  date: 2026-06-10
  valuation_date: 2026-06-01
  author: {cs: Ilustrativní odhadní kancelář, en: An illustrative appraisal office}
  client: {cs: Ilustrativní vlastník pozemku, en: An illustrative owner}
  purpose: {cs: Odhad tržní hodnoty pozemku před nabídkou developerům., en: To estimate the market value of the plot before it is offered to developers.}
  value_definition: market_value
  inspection: {date: 2026-05-28, by: {cs: zpracovatel, en: the author}}
  assumptions:
    - {cs: "Stavbu v rozsahu objemové studie lze povolit. Pozemek není kontaminován a má běžné základové poměry.", en: "The building of the massing study can be permitted. The land is not contaminated, and has ordinary ground."}
    - {cs: "Stavební náklady i hodnota pozemku jsou bez DPH.", en: "Building costs and the land's value are without VAT."}
  sources:
    massing: {title: {cs: Objemová studie bytového domu (ilustrativní), en: A massing study of the block (illustrative)}}
    contracts: {title: {cs: Kupní smlouvy ze sbírky listin (ilustrativní), en: Contracts of sale from the cadastre (illustrative)}}

subject:
  name: {cs: Stavební pozemek pro bytový dům, en: A building plot for a block of flats}
  address: Ilustrativní Lhota
  encumbrances: none
  location: {cs: "Rovinatá proluka, kterou územní plán určuje pro bydlení do čtyř podlaží.", en: "A level gap site, zoned for housing of up to four floors."}
  access: {cs: Z místní komunikace., en: From a local road.}
  utilities: {cs: Všechny sítě jsou na hranici pozemku., en: All utilities are at the boundary.}
  parcels:
    - {number: 120/4, area: 1850, kind: {cs: ostatní plocha, en: other area}}

tables:
  plots: {title: {cs: Prodeje pozemků, en: Sales of plots}, file: sales.csv, source: contracts, prices: agreed}

labels:
  flats: {cs: Byty, en: Flats}
  parking: {cs: Parkovací stání, en: Parking places}
  block: {cs: Bytový dům, en: The block}
  grounds: {cs: Přípojky a venkovní úpravy, en: Connections and grounds}
  permit: {cs: Povolení stavby, en: Building permit}

analyses:
  development:
    method: residual
    sources:
      sales.flats.area: massing
      construction.block.volume: massing
    description:
      cs: >-
        Nejlepším využitím je čtyřpodlažní dům s 22 byty a s parkováním na pozemku.
      en: >-
        The best use is a block of 22 flats on four floors, with parking on the plot.
    sales:
      flats: {area: 1420, unit_price: 112 000, vat: 12 %}
      parking: {count: 24, unit_price: 300 000, vat: 21 %}
    construction:
      block: {volume: 7100, unit_price: 11 700}
      grounds: 6 500 000
    fees: 8 %
    contingency: 5 %
    selling_costs: 2.5 %
    finance: {rate: 7 %, months: 20, preparation_months: 12}
    profit: {rate: 17 %, of: cost}
    purchase_costs: 1.5 %

  comparison:
    method: comparison
    data: plots
    per: area
    quantity: =subject.land_area
    factors:
      permit:
        subject: ne
        scale: {ano: 1.12, ne: 1}
        reason: {cs: "Pozemek s povolením ušetří kupujícímu asi rok přípravy a její riziko.", en: "A permit saves the buyer about a year of preparation, and its risk."}

  value:
    method: reconciliation
    title: {cs: Tržní hodnota, en: Market value}
    values: [development, comparison]
    weights: {development: 40 %, comparison: 60 %}
    reason: {cs: "Větší váhu mají sjednané ceny, protože reziduální hodnota je na vstupy velmi citlivá.", en: "The agreed prices weigh more, because the residual is very sensitive to its inputs."}
    round_to: 100 000
