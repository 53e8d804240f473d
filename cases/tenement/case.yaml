# Everything here is invented for illustration: the building, its leases and the rates.
format: 1

report:
  title: {cs: Ocenění činžovního domu, en: Valuation of a tenement}
  subtitle: {cs: Ilustrativní zpráva; všechny údaje jsou smyšlené, en: An illustrative report; all its data are invented}
  profile: client
  date: 2026-01-20
  valuation_date: 2026-01-01
  author: {cs: Ilustrativní odhadní kancelář, en: An illustrative appraisal office}
  client: {cs: Ilustrativní vlastník domu, en: An illustrative owner}
  purpose: {cs: Odhad tržní hodnoty domu před jednáním o prodeji., en: To estimate the market value of the building before a sale is negotiated.}
  value_definition: market_value
  inspection:
    date: 2026-01-12
    by: {cs: zpracovatel, en: the author}
    present: [{cs: správce domu, en: the building's manager}]
  assumptions:
    - {cs: "Nájemci platí včas a smlouvy odpovídají přehledu, který dodal správce.", en: "Tenants pay on time, and the leases agree with the manager's rent roll."}
    - {cs: "Energie a služby platí nájemci přímo. Částky jsou bez DPH a před daní z příjmů.", en: "Tenants pay for energy and services directly. Amounts are without VAT and before income tax."}
  sources:
    manager: {title: {cs: Přehled nájmů a nákladů od správce domu (ilustrativní), en: The manager's rent roll and accounts (illustrative)}}

subject:
  name: {cs: Činžovní dům s obchodem, en: A tenement with a shop}
  address: Ilustrativní 5, Brno
  area: 560
  area_kind: floor
  encumbrances: none
  location: {cs: Širší centrum města s tramvají v ulici., en: "Near the city centre, on a tram line."}
  construction: {cs: "Zděný řadový dům z roku 1928 se čtyřmi podlažími: obchod, kancelář a sedm bytů.", en: "A masonry terraced building of 1928 on four floors: a shop, an office and seven flats."}
  condition: {cs: Dobrý; střecha bude do tří let potřebovat výměnu., en: Good; the roof will need renewing within three years.}

inputs:
  upkeep: 310 000

tables:
  roll: {title: {cs: Přehled nájmů, en: The rent roll}, file: leases.csv, source: manager}

labels:
  roof: {cs: Střecha, en: Roof}
  use:
    values:
      obchod: {en: shop}
      kancelář: {en: office}
      byt 1+kk: {en: flat 1+kk}
      byt 2+kk: {en: flat 2+kk}
      byt 2+1: {en: flat 2+1}
      byt 3+1: {en: flat 3+1}

analyses:
  house:
    method: leases
    sources: {costs: manager}
    data: roll
    years: 10
    discount_rate: 7 %
    exit_rate: 5.25 %
    rate_reason:
      cs: >-
        Výstupní míra je o půl bodu vyšší než dnešní míra kapitalizace, protože dům bude o deset let
        starší. Diskontní sazba odpovídá dnešní míře zvýšené o očekávaný růst výnosu.
      en: >-
        The exit rate is half a point above today's capitalisation rate, as the building will be ten
        years older. The discount rate is today's rate plus the expected growth of the income.
    market_growth: 2.5 %
    void_months: 3
    letting_fee_months: 1
    costs: {upkeep: =inputs.upkeep}
    cost_growth: 3 %
    capital_costs: {3: 900 000}
    sale_costs: 2 %

  capitalised:
    method: income
    title: {cs: Přímá kapitalizace, en: Direct capitalisation}
    sources: {costs: manager}
    monthly_rent: =house.market_rent / 12
    vacancy: 11 %
    costs:
      fixed: {upkeep: =inputs.upkeep}
      replacement: {roof: {cost: 900 000, life: 40}}
    rate: 4.75 %
    rates: [4.25 %, 4.5 %, 4.75 %, 5 %, 5.25 %]
    rate_reason:
      cs: >-
        Míra odpovídá prodejům podobných domů. Výpadek nájemného zahrnuje střídání nájemců i to, že
        byt č. 4 je na dobu neurčitou pronajat hluboko pod trhem.
      en: >-
        The rate is that of sales of like buildings. The loss of rent covers changes of tenants, and
        flat 4, which is let indefinitely far below the market.

  value:
    method: reconciliation
    title: {cs: Tržní hodnota, en: Market value}
    values: [house, capitalised]
    weights: {house: 70 %, capitalised: 30 %}
    reason: {cs: "Větší váhu mají peněžní toky, protože zachycují každou smlouvu i výměnu střechy.", en: "The cash flows weigh more, because they follow each lease and the renewal of the roof."}
    round_to: 100 000
