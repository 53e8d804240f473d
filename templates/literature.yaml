# Works that the chapters cite. A report lists only those that it uses.
wooldridge:
  author: WOOLDRIDGE, J. M.
  title: "Introductory Econometrics: A Modern Approach"
  publisher: "Mason: South-Western"
  year: 2013
iaao:
  author: INTERNATIONAL ASSOCIATION OF ASSESSING OFFICERS
  title: Standard on Ratio Studies
  publisher: "Kansas City: IAAO"
  year: 2013
duan:
  author: DUAN, N.
  title: "Smearing Estimate: A Nonparametric Retransformation Method"
  publisher: Journal of the American Statistical Association 78 (383)
  year: 1983
mackinnon_white:
  author: MacKINNON, J. G.; WHITE, H.
  title: Some Heteroskedasticity-Consistent Covariance Matrix Estimators with Improved Finite Sample Properties
  publisher: Journal of Econometrics 29 (3)
  year: 1985
decree_441:
  title: Vyhláška č. 441/2013 Sb., k provedení zákona o oceňování majetku (oceňovací vyhláška), § 30 a příloha č. 21
act_257:
  title: Zákon č. 257/2016 Sb., o spotřebitelském úvěru, příloha č. 1
