# Everything here is invented for illustration: the place, the sales, the rents and the pictures.
format: 1

report:
  title: {cs: Obvyklá cena poloviny rodinného domu, en: The usual price of a half of a family house}
  subtitle:
    cs: Ilustrativní posudek pro řízení o pozůstalosti; všechny údaje jsou smyšlené
    en: An illustrative report for probate; all its data are invented
  profile: expert
  number: 1/2026
  date: 2026-11-30
  valuation_date: 2024-11-18
  place: Klatovy
  author: {cs: Ilustrativní znalecká kancelář, en: An illustrative expert office}
  client: {cs: Ilustrativní notář jako soudní komisař, en: "An illustrative notary, as the court's commissioner"}
  purpose:
    cs: >-
      Podklad pro řízení o pozůstalosti. Oceňuje se ke dni úmrtí zůstavitele.
    en: >-
      Evidence for probate. The valuation is as at the date of death.
  inspection:
    date: 2026-11-09
    by: {cs: znalec, en: the expert}
    present: [{cs: druhý spoluvlastník, en: the other co-owner}, {cs: osoba oprávněná ze služebnosti, en: the holder of the easement}]
  sources:
    extract: {title: {cs: Výpis z katastru nemovitostí a darovací smlouva (ilustrativní), en: The title deed and the deed of gift (illustrative)}}
    contracts: {title: {cs: Kupní smlouvy ze sbírky listin (ilustrativní), en: Contracts of sale from the cadastre (illustrative)}}
    leases: {title: {cs: Nájemní smlouvy bytů v rodinných domech (ilustrativní), en: Leases of flats in family houses (illustrative)}}
    index: {title: {cs: Čtvrtletní index cen rodinných domů (ilustrativní), en: A quarterly index of house prices (illustrative)}}
    survey: {title: {cs: Záznam z místního šetření a zaměření (ilustrativní), en: The record of the inspection and survey (illustrative)}}
    trees: {title: {cs: Ocenění porostů podle § 46 oceňovací vyhlášky (ilustrativní), en: A valuation of the trees under § 46 of the decree (illustrative)}}
  photographs:
    - {file: photos/house.jpg, caption: {cs: Dům z ulice (ilustrace), en: The house from the street (illustration)}}
    - {file: photos/garage.jpg, caption: {cs: Garáž a zahrada (ilustrace), en: The garage and the garden (illustration)}}
  annexes:
    - {file: site-plan.pdf, title: {cs: Situační náčrt (ilustrativní), en: A sketch of the site (illustrative)}}
  expert:
    file_number: ILU 1/2026
    field: {cs: ekonomika, en: economics}
    branch: {cs: oceňování nemovitých věcí, en: valuation of real estate}
    copy: 1
    questions:
      - cs: "Jaká byla ke dni úmrtí zůstavitele obvyklá cena jeho spoluvlastnického podílu 1/2 na pozemcích s rodinným domem a garáží, zatížených doživotní služebností bytu?"
        en: "What was the usual price, at the date of death, of the deceased's share of 1/2 in the land with a family house and a garage, burdened by a lifetime right of residence?"
    client_facts:
      cs: >-
        Zadavatel sdělil datum úmrtí a věk osoby oprávněné ze služebnosti, tehdy 76 let. Jiné skutečnosti, které
        by mohly ovlivnit přesnost závěru, neuvedl.
      en: >-
        The client gave the date of death and the age of the holder of the easement, then 76, and no other
        facts that could bear on the accuracy of the conclusion.
    source_selection:
      cs: >-
        Byly vyhledány prodeje samostatných zděných domů se zahradou v obci a ve dvou sousedních
        obcích za deset měsíců před datem ocenění. Prodeje podílů a převody mezi příbuznými se
        nepoužily. Všechny údaje tohoto posudku jsou smyšlené a jen ukazují postup.
      en: >-
        Sales of detached masonry houses with a garden were sought in the village and two next to
        it, over the ten months before the valuation date. Sales of shares and transfers within
        families were not used. All the data of this report are invented, and only show the
        procedure.
    unverified:
      cs: >-
        Porovnávané domy nebylo možné prohlédnout zevnitř; jejich stav je převzat z popisu v době
        prodeje. Prohlídka se konala dva roky po datu ocenění a podle přítomných se nemovitost
        mezitím nezměnila.
      en: >-
        The comparable houses could not be seen inside; their condition is as described when they
        were sold. The inspection took place two years after the valuation date, and those present
        said that the property had not changed since.
    collection:
      cs: >-
        Dům a garáž byly při prohlídce zaměřeny. Ceny a data prodejů jsou opsány z kupních smluv,
        nájemné z nájemních smluv.
      en: >-
        The house and the garage were measured at the inspection. The prices and dates of the sales
        are copied from their contracts, and the rents from the leases.
    interpretation:
      cs: >-
        Upravené ceny šesti prodejů jsou si blízké, a obvyklou cenu celku lze proto určit jejich
        průměrem. Podíly se v okolí prodávaly jen mezi příbuznými, takže cena podílu je odvozena ze
        sjednaných cen celých domů. Kupující by převzal služebnost, kterou by hodnotil podle ušlého
        nájemného, a o domě by nerozhodoval sám; obojí je odečteno. Srážka z podílu je nejméně
        doloženým vstupem. Cena zjištěná se uvádí vedle obvyklé, jak žádá § 1c vyhlášky č. 441/2013
        Sb. Je nižší, protože tabulky vyhlášky oceňují stavby a pozemky v malých obcích níže, než za
        kolik se zde prodávaly.
      en: >-
        The adjusted prices of the six sales are close, so their mean gives the usual price of the
        whole. Shares nearby were sold only within families, so the share's price is derived from
        the agreed prices of whole houses. A buyer would take over the easement, weighing it by the
        rent forgone, and would not decide about the house alone; both are deducted. The discount on
        the share is the least supported input. The administrative price stands beside the usual
        one, as § 1c of Decree No. 441/2013 asks. It is lower, because the decree's tables price
        buildings and land in small villages below what they sold for here.
    procedure_check:
      cs: >-
        Výměry byly porovnány s výpisem z katastru a ceny se smlouvami. Žádný prodej nebyl vyřazen a
        žádná úprava sama výsledek neurčuje. Výpočty byly zopakovány z vytištěných údajů.
      en: >-
        The areas were checked against the title deed, and the prices against the contracts. No sale
        was left out, and no one adjustment decides the result. The calculations were repeated from
        the printed figures.
    answers:
      - cs: "Obvyklá cena spoluvlastnického podílu 1/2 činila ke dni úmrtí zůstavitele **{{ half.value | money }}**."
        en: "At the date of death, the usual price of the share of 1/2 was **{{ half.value | money }}**."
    conditions:
      cs: >-
        Závěr platí, pokud byla nemovitost ke dni úmrtí ve stejném stavu jako při prohlídce a vázla
        na ní jen popsaná služebnost.
      en: >-
        The conclusion holds if the property was in the same state at the date of death as at the
        inspection, and bore only the easement described.
    consultant: {cs: Konzultant nebyl přibrán., en: No consultant was used.}
    fee: {cs: Smluvní odměna sjednána nebyla., en: No contractual fee was agreed.}
    clause:
      cs: >-
        Na tomto místě stojí znalecká doložka. Tento posudek je ilustrativní, nepodal jej žádný
        znalec a není zapsán v evidenci posudků.
      en: >-
        The expert's clause stands here. This report is illustrative: no expert gave it, and it is
        not in the register of reports.
    administrative_price: official

subject:
  name: {cs: Rodinný dům s garáží a zahradou, en: A family house with a garage and a garden}
  address: Ilustrativní Lhota č. p. 1, okres Klatovy
  cadastre: Ilustrativní Lhota
  title_deed: 1
  owners:
    - {name: {cs: zůstavitel, en: the deceased}, share: 1/2}
    - {name: {cs: druhý spoluvlastník, en: the other co-owner}, share: 1/2}
  acquired_by: {cs: darovací smlouva z roku 2015, en: a deed of gift of 2015}
  encumbrances:
    - cs: doživotní bezúplatná služebnost bytu 2+kk o ploše 46 m² v 1. NP, zřízená darovací smlouvou a zapsaná v katastru
      en: a free right of residence for life in the two-room flat of 46 m² on floor 1, made by the deed of gift and registered
  location: {cs: Okraj obce s 800 obyvateli v zástavbě rodinných domů., en: "On the edge of a village of 800 people, among family houses."}
  access: {cs: Z asfaltové místní komunikace., en: From a paved local road.}
  utilities: {cs: "Elektřina a obecní vodovod, odkanalizování do žumpy.", en: "Electricity and mains water, with a cesspit."}
  flood_zone: {cs: Zanedbatelné nebezpečí záplav., en: A negligible risk of floods.}
  construction:
    cs: Samostatný nepodsklepený zděný dům z roku 1996 s obytným podkrovím a ústředním topením. Zděná garáž je z roku 2006.
    en: A detached masonry house of 1996 with no cellar, a habitable attic and central heating. The masonry garage is of 2006.
  condition: {cs: "Dobrý, s pravidelnou údržbou.", en: "Good, and regularly maintained."}
  area: 142
  area_kind: usable
  parcels:
    - {number: st. 1, area: 150, kind: {cs: zastavěná plocha a nádvoří, en: built-up area and yard}}
    - {number: 2/1, area: 1100, kind: {cs: zahrada, en: garden}}

tables:
  sold:
    title: {cs: Prodeje rodinných domů, en: Sales of family houses}
    file: sales.csv
    source: contracts
    prices: agreed
    derive:
      plot_adjustment: 250 * (subject.land_area - plot_area)
      garage_adjustment: 200 000 * (1 - garage)
  let: {title: {cs: Pronájmy bytů, en: Lettings of flats}, file: rents.csv, source: leases, prices: agreed}
  prices: {title: {cs: Cenový index, en: Price index}, file: price_index.csv, source: index}

labels:
  plot_adjustment: {name: {cs: Úprava za pozemek, en: Adjustment for the plot}, unit: {cs: Kč, en: CZK}}
  garage_adjustment: {name: {cs: Úprava za garáž, en: Adjustment for the garage}, unit: {cs: Kč, en: CZK}}
  rent: {cs: Měsíční nájemné, en: Monthly rent}
  garage: {cs: Garáž, en: Garage}
  plot: {cs: Pozemek, en: Plot}
  condition:
    values: {dobrý: {en: good}, po rekonstrukci: {en: renovated}, původní: {en: original}}

analyses:
  sales:
    method: comparison
    title: {cs: Obvyklá cena celé nemovitosti bez závad, en: "The usual price of the whole, unburdened"}
    data: sold
    per: area
    index: prices
    factors:
      condition:
        subject: dobrý
        scale: {po rekonstrukci: 1.1, dobrý: 1, původní: 0.88}
        reason: {cs: "Rozdíly odpovídají nákladům na opravy, které kupující ušetří nebo vynaloží.", en: "The steps match the cost of the repairs that a buyer saves or must make."}
      plot:
        type: amount
        column: plot_adjustment
        state: plot_area
        subject: 1250
        reason: {cs: "Každý další m² zahrady zvyšuje cenu domu asi o 250 Kč, tedy o polovinu ceny stavebního pozemku v obci.", en: "Each further m² of garden adds about CZK 250, which is half the price of building land in the village."}
      garage:
        type: amount
        column: garage_adjustment
        state: garage
        subject: ano
        reason: {cs: "Samostatné garáže se v okolí prodávaly asi za 200 000 Kč.", en: "Garages nearby sold for about CZK 200,000."}

  rent:
    method: comparison
    title: {cs: Obvyklé nájemné zatíženého bytu, en: The usual rent of the burdened flat}
    source: survey
    data: let
    per: area
    quantity: 46
    describe: address
    note:
      cs: Jde o nájmy z roku 2024 v rodinných domech v obdobném stavu; byty se liší jen plochou.
      en: The leases are of 2024, for flats in family houses in a like state; they differ only in area.

  residence:
    method: easement
    title: {cs: Služebnost bytu, en: The right of residence}
    description:
      cs: Oprávněná osoba sama a bezúplatně užívá byt v 1. NP a hradí jeho běžnou údržbu. Energie platí sama a zahradu neužívá.
      en: The holder has the sole and free use of the flat on floor 1, and pays for its ordinary upkeep and its energy. The right does not cover the garden.
    monthly_rent: rent
    costs: 6000
    holder_age: 76
    property: house

  half:
    method: ownership
    title: {cs: Obvyklá cena podílu, en: The usual price of the share}
    whole: sales
    burdens: [residence]
    share: 1/2
    discount:
      rate: 10 %
      reason:
        cs: >-
          Vlastník poloviny nemůže dům sám užívat, pronajmout ani prodat a banky podíl zpravidla
          nepřijímají do zástavy. Srážka je spíše nízká, protože přirozeným kupcem je druhý
          spoluvlastník.
        en: >-
          The owner of a half cannot use, let or sell the house alone, and banks seldom lend on a
          share. The discount is on the low side, because the other co-owner is the natural buyer.
    round_to: 10 000

  official:
    method: administrative
    source: survey
    sources: {items.yard: extract, items.garden: extract}
    place:
      municipality: Ilustrativní Lhota
      district: Klatovy
      population: 800
      coefficients:
        1:
          band: IV
          reason: {cs: "Obec má 800 obyvatel.", en: "The village has 800 people."}
        2:
          band: IV
          reason: {cs: "Nejde o lázeňské ani turistické místo.", en: "It is neither a spa nor a resort."}
        3:
          band: IV
          reason: {cs: "Do Klatov je to po silnici 8 km.", en: "Klatovy is 8 km away by road."}
        4:
          band: III
          reason: {cs: "V obci je elektřina a vodovod.", en: "It has electricity and mains water."}
        5:
          band: III
          reason: {cs: "V obci staví autobus.", en: "A bus stops there."}
        6:
          band: V
          reason: {cs: "V obci je jen obchod.", en: "It has only a shop."}
    market:
      - II
      - III
      - II
      - {band: I, value: -0.02, reason: {cs: "Oceňuje se jen podíl, který se prodává hůře než celek.", en: "Only a share is priced, which is harder to sell than the whole."}}
      - II
      - IV
    limits: [II, IV, III, I, I, II]
    location:
      1: I
      2: I
      3: III
      4: I
      5: II
      6: VII
      7: {band: II, value: -0.03, reason: {cs: "Zastávka je 600 m od domu.", en: "The bus stop is 600 m from the house."}}
      8: II
      9: II
      10: II
      11: {band: II, reason: {cs: "Jiné vlivy nebyly zjištěny.", en: "No other influence was found."}}
    items:
      house:
        kind: house
        type: I
        built: 1996
        storeys: [108, 92]
        spaces:
          - {name: {cs: Vrchní stavba, en: Ground floor}, area: 108, height: 3.4}
          - {name: {cs: Zastřešení s podkrovím, en: Roof with the attic}, area: 108, height: 1.2, ridge: 4.4}
        features: [III, III, II, II, III, III, III, I, III, II, III, III, II]
      garage:
        kind: garage
        type: II
        built: 2006
        spaces: [{name: {cs: Vrchní stavba, en: Ground floor}, area: 24, height: 2.5}]
        features: [II, II, III, III, III, II]
      yard: {kind: building_land, name: {cs: Pozemek st. 1, en: Parcel st. 1}, area: 150}
      garden: {kind: building_land, name: {cs: Zahrada 2/1, en: Garden 2/1}, area: 1100}
      trees:
        kind: amount
        name: {cs: Trvalé porosty, en: Trees and shrubs}
        description: {cs: Osm ovocných stromů., en: Eight fruit trees.}
        amount: 18 400
        source: trees
    burdens: [residence]
    share: 1/2
