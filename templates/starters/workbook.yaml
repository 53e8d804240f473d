# How `posudek new --excel` writes the starters' tables: the name of each file's sheet, and each
# column's head, its number format, and the choices of its drop-down list.
sheets:
  comparables.csv: Srovnávané nemovitosti
  sales.csv: Prodeje
  subjects.csv: Oceňované nemovitosti
  listings.csv: Nabídky
  leases.csv: Nájmy
  offers.csv: Nabídky úvěrů
  flats.csv: Byty
columns:
  id: {head: Č.}
  name: {head: Název}
  address: {head: Adresa}
  area: {head: "Plocha [m²]"}
  price: {head: "Cena [Kč]", format: "#,##0"}
  price_kind: {head: Druh ceny, choices: [sjednaná, nabídková]}
  condition: {head: Stav, choices: [po rekonstrukci, dobrý, původní]}
  location: {head: Koeficient polohy, format: "0.00"}
  date: {head: Datum, format: d. m. yyyy}
  deed: {head: Číslo řízení}
  description: {head: Popis}
  source: {head: Zdroj}
  latitude: {head: Zeměpisná šířka, format: "0.00000"}
  longitude: {head: Zeměpisná délka, format: "0.00000"}
  panel: {head: Panel, choices: [ano, ne]}
  balcony: {head: Balkon, choices: [ano, ne]}
  commute: {head: Dojíždění}
  use: {head: Využití}
  tenant: {head: Nájemce}
  rent: {head: "Nájemné [Kč/měsíc]", format: "#,##0"}
  start: {head: Začátek nájmu, format: d. m. yyyy}
  end: {head: Konec nájmu, format: d. m. yyyy}
  indexation: {head: Indexace, format: 0.0%}
  market_rent: {head: "Tržní nájemné [Kč/měsíc]", format: "#,##0"}
  rent_free: {head: Nájemní prázdniny}
  bank: {head: Banka}
  rate: {head: Úroková sazba, format: 0.00%}
  fee: {head: "Poplatek za sjednání [Kč]", format: "#,##0"}
  monthly_fee: {head: "Poplatek za vedení [Kč/měsíc]", format: "#,##0"}
