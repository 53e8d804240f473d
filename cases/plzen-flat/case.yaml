format: 1

report:
  title: {cs: Koupě bytu v Plzni na pronájem, en: Buying a flat in Plzeň to let}
  subtitle: {cs: Investiční studie se šesti způsoby financování, en: An investment study with six ways to finance it}
  date: 2013-12-31
  purpose:
    cs: Posoudit, zda se vyplatí byt koupit, dvacet let pronajímat a poté prodat, a jak koupi financovat.
    en: To judge whether it pays to buy the flat, let it for twenty years and then sell it, and how to finance it.
  signature: yes
  assumptions:
    - cs: Daně, sazby a ceny odpovídají roku 2013 a jsou převzaty z práce O. Krále (dále „původní studie“).
      en: Taxes, rates and prices are those of 2013, as O. Král's thesis (“the study”) gives them.
    - cs: Scénáře a rozdělení vstupů v simulaci jsou ilustrativní; ve studii nejsou.
      en: The scenarios and the simulation's distributions are illustrative; they are not in the study.
  sources:
    kral:
      author: KRÁL, O.
      title: Investiční studie – koupě bytu, jeho pronájem a prodej
      note: {cs: Diplomová práce., en: A master's thesis.}

subject:
  name: {cs: Byt v Plzni, en: A flat in Plzeň}
  area: 78
  description:
    cs: >-
      Byt se kupuje na konci roku 2013 za 1 380 000 Kč a od roku 2014 se pronajímá. Bližší polohu, stav ani
      právní poměry podklady neuvádějí; zpráva proto hodnotí investici, nikoli přiměřenost kupní ceny.
    en: >-
      The flat is bought at the end of 2013 for CZK 1,380,000, and is let from 2014. The data give no closer
      location, condition or legal state, so the report judges the investment and not the price.

inputs:
  price: 1 380 000
  deposit: 1890
  loan_fee: 7600
  loan_monthly_fee: 150

tables:
  financing:
    {title: {cs: Nabídky financování, en: Offers of finance}, file: financing.csv, source: kral, percent: [loan_share, loan_rate]}
  accommodation:
    title: {cs: Index cen ubytování, en: Accommodation index}
    file: accommodation_index.csv
    source: kral
    columns: {index_100: index}
  insurance: {title: {cs: Index cen pojištění, en: Insurance index}, file: insurance_index.csv, source: kral}
  inflation: {title: {cs: Inflace, en: Inflation}, file: inflation.csv, source: kral}
  deposits: {title: {cs: Sazby vkladů, en: Deposit rates}, file: deposit_rates.csv, source: kral}
  charges: {title: {cs: Stálé platby za energie, en: Standing charges}, file: standing_charges.csv, source: kral}

labels:
  0: {cs: Bez úvěru, en: No loan}
  20: {cs: Úvěr 20 %, en: Loan of 20%}
  40: {cs: Úvěr 40 %, en: Loan of 40%}
  60: {cs: Úvěr 60 %, en: Loan of 60%}
  80: {cs: Úvěr 80 %, en: Loan of 80%}
  100: {cs: Úvěr 100 %, en: Loan of 100%}
  index_100: {cs: Index (předchozí rok = 100), en: Index (previous year = 100)}
  standing_charges: {cs: Stálé platby za energie, en: Standing charges}
  hot_water: {cs: Teplá voda, en: Hot water}
  weak_market: {cs: Slabý trh, en: A weak market}
  dear_money: {cs: Vyšší sazby, en: Higher rates}
  gross_cost: {cs: Úspory před zdaněním, en: Savings before tax}
  percent: {name: {cs: Roční hodnota, en: Yearly rate}, unit: "%"}

analyses:
  project:
    method: investment
    source: kral
    sources:
      scenarios: &estimate {cs: odhad zpracovatele, en: the author's estimate}
      simulation: *estimate
    first_year: 2014
    years: 20
    discount_rate:
      history: {data: deposits, holds: percent, by: geometric_mean}
    outlays: {purchase: =inputs.price}
    months_let: 11
    income:
      rent:
        monthly: 8034
        basis: occupied
        growth:
          history: &rents
            data: accommodation
            holds: index_100
            by: arithmetic_mean
            replace:
              2009:
                value: mean
                reason:
                  cs: Propad v roce hospodářské krize se nepovažuje za typický.
                  en: The fall in the year of the economic crisis is not taken as typical.
    costs:
      repair_fund:
        amount: 19 200
        growth:
          history: *rents
      insurance:
        amount: 1024
        growth:
          history: {data: insurance, holds: index, by: geometric_mean}
      property_tax: 656
      standing_charges: {table: charges, basis: vacant}
    income_tax: {rate: 15 %, expenses: better, flat_rate: 30 %}
    loan:
      share: 0
      rate: 0
      years: 20
      fee: =inputs.loan_fee
      fee_due: first_month
      monthly_fee: =inputs.loan_monthly_fee
      bonus: 4 %
    sale:
      price: =inputs.price
      growth:
        history: {data: inflation, holds: percent, by: geometric_mean}
      growth_years: 19
      transfer_tax: 4 %
      gain_tax: 15 %
      exempt_after: 5

    variants_from:
      data: financing
      label: loan_share
      set: {loan.share: loan_share, loan.rate: loan_rate}
    chosen: 80
    scenarios:
      weak_market: {months_let: 9, income.rent.growth: 1 %, sale.growth: 1 %}
      dear_money: {loan.fixation: 5, loan.new_rate: 6 %}
      gross_cost:
        own_money: {monthly_deposit: =inputs.deposit, years: 10, contributions: 31.1 %, on_shortfalls: yes}
    sensitivity:
      months: {input: months_let, values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
      costs: {input: [costs, loan.rate], change: [-25 %, -15 %, 0, 15 %, 25 %]}
      tax: {input: income_tax, values: [5 %, 15 %, 25 %, 35 %]}
      rent: {input: income.rent, change: [-35 %, -25 %, -15 %, -5 %, 0, 10 %, 20 %]}
    break_even: [months_let, sale.price]
    simulation:
      inputs:
        months_let: {triangular: [7, 11, 12]}
        income.rent.growth: {normal: [2 %, 1.5 %]}
        sale.growth: {normal: [2 %, 2 %]}
        costs: {uniform: [-10 %, 30 %], as: change}

  savings:
    method: savings
    title: {cs: Spoření na vlastní vklad při úvěru 80 %, en: Saving for the deposit beside the loan of 80%}
    source: kral
    first_year: 2004
    years: 10
    monthly_deposit: =inputs.deposit
    target: =project.equity
    interest: 2.5 %
    interest_tax: {2011: 15 %}
    opening_fee_rate: 1 %
    yearly_fee: 330
    support: {2004: 3000, 2010: 1500, 2011: 2000}

  mortgage:
    method: loans
    title: {cs: Úvěr 80 % podle podmínek banky, en: The loan of 80% on the bank's terms}
    source: kral
    amount: =project.loan_amount
    rate: =project.loan_rate
    years: 20
    payment: 6005
    fee: =inputs.loan_fee
    fee_due: first_month
    monthly_fee: =inputs.loan_monthly_fee
    fees: added
    property_value: =inputs.price

answers:
  - code: geometric_mean_of_rates
    where: project.sale
    reason:
      cs: Růst ceny bytu je jako ve studii geometrickým průměrem ročních měr inflace. Je nižší než jejich složené tempo, a tedy opatrný.
      en: As in the study, the flat's price grows at the geometric mean of the yearly rates of inflation. That is below their compound rate, and so is cautious.
  - code: rate_below_loan_rate
    reason:
      cs: Diskontní sazba je jako ve studii průměrem sazeb z vkladů a přirážku za riziko neobsahuje.
      en: As in the study, the discount rate is the mean of deposit rates, with no premium for risk.
