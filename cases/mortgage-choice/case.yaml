format: 1

report:
  title: {cs: Výběr hypotéky, en: Choosing a mortgage}
  subtitle: {cs: Sedm nabídek očima padesáti respondentů, en: Seven offers as fifty respondents see them}
  date: 2014-03-31
  purpose:
    cs: Vybrat nejvýhodnější nabídku hypotéky na 1 200 000 Kč se splatností dvacet let a pětiletou fixací.
    en: To choose the best offer of a mortgage of CZK 1,200,000 for twenty years, fixed for five.
  signature: yes
  assumptions:
    - cs: Varianty se hodnotí podle údajů, které uvedly banky, i tam, kde je přepočet zpochybňuje.
      en: The offers are judged on the figures that the banks stated, even where the recalculation casts doubt on them.
    - cs: Banky jsou označeny zkratkami jako v práci Z. Karešové. Nabídky platily na začátku roku 2014.
      en: The banks go by the abbreviations of Z. Karešová's thesis. The offers are those of early 2014.
  sources:
    karesova:
      author: KAREŠOVÁ, Z.
      title: Vícekriteriální rozhodování při výběru hypotečního financování
      publisher: Česká zemědělská univerzita v Praze
      year: 2014
  abbreviations:
    ČS: Česká spořitelna
    FIO: Fio banka
    HB: Hypoteční banka
    KB: Komerční banka
    RB: Raiffeisenbank
    UCB: UniCredit Bank

tables:
  offers: {file: offers.csv, source: karesova, percent: [rate, apr]}
  survey: {title: {cs: Dotazník, en: The survey}, file: survey.csv, source: karesova}
  scale: {title: {cs: Převod pořadí na Saatyho stupnici, en: From ranks to Saaty's scale}, file: points_to_saaty.csv, source: karesova}

labels:
  total_paid: {cs: Celková částka podle banky, en: Total as the bank states it}

analyses:
  audit:
    method: loans
    data: offers
    source: karesova
    label: bank
    amount: 1 200 000
    years: 20
    fixation: 5
    property_value: 1 600 000
    monthly_income: 45 000

  importance:
    method: weights
    title: {cs: Váhy podle pořadí, en: Weights by rank}
    using: {rank_points: survey}

  personal:
    method: weights
    title: {cs: Váhy Saatyho metodou, en: Weights by Saaty's method}
    using:
      saaty: {data: survey, scale: scale}

  choice:
    method: ranking
    title: {cs: Pořadí nabídek, en: Ranking the offers}
    data: offers
    label: bank
    criteria:
      {payment: min, rate: min, apr: min, total_paid: min, monthly_fee: min, origination_fee: min}
    weights: importance
    evaluators: personal
    using: [wsa, topsis]
    topsis: max_minus

answers:
  - code: evaluators_prefer_another
    reason:
      cs: Převahu HB působí Saatyho převod, který dává poplatkům malou váhu. O tom, co by respondenti sami zvolili, nevypovídá.
      en: HB's lead comes from Saaty's scale, which gives the fees little weight. It does not tell what the respondents would choose.
