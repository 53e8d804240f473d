# Everything here is invented for illustration: the flat, the sales and the pictures.
format: 1

report:
  title: {cs: Ocenění bytu 3+1 pro hypoteční úvěr, en: Valuation of a three-room flat for a mortgage}
  subtitle: {cs: Ilustrativní zpráva; všechny údaje jsou smyšlené, en: An illustrative report; all its data are invented}
  profile: bank
  date: 2026-09-18
  valuation_date: 2026-09-15
  place: Plzeň
  author: {cs: Ilustrativní odhadní kancelář, en: An illustrative appraisal office}
  client: {cs: Ilustrativní banka, en: An illustrative bank}
  purpose: {cs: Ocenění zástavy k úvěru na koupi a modernizaci bytu., en: To value the collateral of a loan for buying and modernising the flat.}
  value_definition: market_value
  inspection:
    date: 2026-09-15
    by: {cs: zpracovatel, en: the author}
    present: [{cs: prodávající, en: the seller}, {cs: kupující, en: the buyer}]
  signature: {role: {cs: odhadce nemovitostí, en: appraiser}}
  sources:
    contracts: {title: {cs: Kupní smlouvy ze sbírky listin (ilustrativní), en: Contracts of sale from the cadastre (illustrative)}}
  photographs:
    - {file: photos/block.jpg, caption: {cs: Dům z ulice (ilustrace), en: The block from the street (illustration)}}
    - {file: photos/room.jpg, caption: {cs: Obývací pokoj (ilustrace), en: The living room (illustration)}}

subject:
  name: {cs: Byt 3+1 (jednotka č. 1200/11) ve 4. NP, en: A three-room flat (unit 1200/11) on floor 4}
  address: Ilustrativní 12, Plzeň
  layout: 3+1
  area_kind: counted
  cadastre: Bolevec
  title_deed: 1 (ilustrativní)
  owners: [{name: {cs: prodávající, en: the seller}, share: 1/1}]
  acquired_by: {cs: kupní smlouva z roku 2014, en: a contract of sale of 2014}
  encumbrances: [{cs: zástavní právo k dosavadnímu úvěru prodávajícího, en: a lien for the seller's present loan}]
  location: {cs: Sídliště s obchody a školou; tramvaj je 300 m od domu., en: An estate with shops and a school; the tram is 300 m away.}
  utilities: {cs: "Voda, kanalizace, elektřina a dálkové teplo.", en: "Water, sewer, electricity and district heating."}
  construction: {cs: "Panelový dům z roku 1982 s osmi podlažími a výtahem, zateplený v roce 2012. K bytu patří podíl 654/20930 na společných částech domu a na pozemku parc. č. 100/1.", en: "A precast block of 1982 with eight floors and a lift, insulated in 2012. The flat has a share of 654/20930 in the common parts and in parcel 100/1."}
  condition: {cs: "Dobrý; podlahy a rozvody jsou z roku 2014, koupelna a kuchyně z roku 2005.", en: "Good; the floors and the wiring date from 2014, the bathroom and the kitchen from 2005."}
  rooms:
    - {name: {cs: Obývací pokoj, en: Living room}, area: 19.8}
    - {name: {cs: Ložnice, en: Bedroom}, area: 12.6}
    - {name: {cs: Pokoj, en: Second bedroom}, area: 10.9}
    - {name: {cs: Kuchyně, en: Kitchen}, area: 9.7}
    - {name: {cs: "Předsíň, koupelna a WC", en: "Hall, bathroom and toilet"}, area: 12.4}
    - {name: {cs: Lodžie, en: Loggia}, area: 4.2, weight: 50 %}
    - {name: {cs: Sklepní kóje, en: Cellar cubicle}, area: 2.5, weight: 20 %}

tables:
  sales:
    title: {cs: Prodeje bytů, en: Sales of flats}
    file: sales.xlsx
    source: contracts
    prices: agreed

labels:
  Stav: {name: {cs: Stav, en: Condition}, values: {původní: {en: original}, dobrý: {en: good}, po rekonstrukci: {en: renovated}}}
  Výtah: {cs: Výtah, en: Lift}

analyses:
  comparison:
    method: comparison
    data: sales
    per: area
    factors:
      Stav:
        subject: dobrý
        scale: {po rekonstrukci: 1.1, dobrý: 1, původní: 0.94}
        reason: {cs: "Rozdíly odpovídají nákladům na opravu koupelny, kuchyně a podlah.", en: "The steps match the cost of renewing the bathroom, the kitchen and the floors."}
      Výtah:
        subject: ano
        scale: {ano: 1, ne: 0.97}
        reason: {cs: "Byty ve vyšších podlažích bez výtahu se na sídlišti prodávají levněji.", en: "On the estate, upper flats without a lift sell for less."}

bank:
  completed:
    plus: 380 000
    reason: {cs: "Nová koupelna a kuchyně mají stát 450 000 Kč; trh ocení jen část této částky.", en: "A new bathroom and kitchen are to cost CZK 450,000, of which the market pays only a part."}
  quick_sale:
    share: 85 %
    reason: {cs: "Cena, za kterou by se byt prodal do dvou měsíců; srážka odpovídá slevám, které požadují výkupní firmy.", en: "The price at which the flat would sell within two months; the cut matches what cash buyers ask."}
  insurance:
    area: =subject.area
    unit_price: 52 000
    reason: {cs: "Odhad nákladů na výstavbu obdobného bytu i s podílem na společných částech.", en: "An estimate of what a like flat would cost to build, with its share of the common parts."}
  verdict: conditional
  reason: {cs: "Byt je dobře prodejný a obě zjištěná rizika lze odstranit.", en: "The flat would sell readily, and both risks that were found can be removed."}
  risks:
    legal: {state: none, comment: {cs: "Vlastnictví odpovídá nabývacímu titulu; řízení se nevede.", en: "The title agrees with the deed, and no proceedings are pending."}}
    access: {state: none, comment: {cs: "Z obecní komunikace.", en: "From a municipal road."}}
    permits:
      state: found
      comment: {cs: "Lodžie je zasklena a souhlas společenství vlastníků nebyl předložen.", en: "The loggia is glazed, and no consent of the owners' association was shown."}
      condition: {cs: "Doložit souhlas společenství vlastníků se zasklením lodžie.", en: "Show the association's consent to the glazing of the loggia."}
    encumbrances:
      state: found
      comment: {cs: "Na bytě vázne zástavní právo k úvěru prodávajícího.", en: "The flat bears a lien for the seller's loan."}
      condition: {cs: "Splatit úvěr prodávajícího z kupní ceny a zástavní právo vymazat.", en: "Repay the seller's loan from the price, and have the lien struck out."}
    leases: {state: not_checked, comment: {cs: "Prodávající uvedl, že byt pronajat není; písemné prohlášení nedodal.", en: "The seller said that the flat is not let, but gave no written statement."}, condition: {cs: "Doložit prohlášení, že byt není pronajat.", en: "Obtain a statement that the flat is not let."}}
    flood: {state: none, comment: {cs: "Dům leží mimo záplavové území.", en: "The block is outside the flood zone."}}
    technical: {state: none, comment: {cs: "Prohlídka neukázala trhliny ani vlhkost.", en: "The inspection showed no cracks or damp."}}
    marketability: {state: none, comment: {cs: "Obdobné byty se prodávají do čtyř měsíců.", en: "Like flats sell within four months."}}
