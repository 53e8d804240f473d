format: 1

report:
  title: "UKÁZKA: Určení obvyklé ceny bytu"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: expert
  date: 2026-01-15
  valuation_date: 2026-01-15
  purpose: "Ukázka: podklad pro řízení o pozůstalosti."
  # What follows is yours to declare, so no sample stands in for it. `posudek check` lists what is
  # still missing, and the report marks each gap.
  number:                     # the register item, as number/year
  author:
  client:
  place:
  inspection:                 # Místní šetření
    date:
    present:                  # a list of who was there
  expert:
    field:                    # Obor, as in your entry in the register
    branch:                   # Odvětví
    # specialisation:
    file_number:              # Číslo jednací: the client's, or say that there is none
    copy: 1                   # Číslo vyhotovení
    questions: ["Ukázka: Jaká je obvyklá cena bytu ke dni ocenění?"]
    client_facts:             # Skutečnosti sdělené zadavatelem, or that none were given
    source_selection:         # Postup při výběru zdrojů dat
    unverified:               # Věrohodnost zdrojů dat: which you could not verify, and why
    collection:               # Postup při sběru a zpracování dat
    interpretation:           # Interpretace výsledků analýzy
    procedure_check:          # Kontrola postupu
    answers: ["Ukázka: Obvyklá cena bytu činí {{ value.value | money }}."]
    conditions:               # Podmínky správnosti závěru
    consultant:               # a sentence that says whether you used one
    fee:                      # a sentence that says whether a contractual fee was agreed
    clause:                   # your znalecká doložka; start a text of several lines with |
    basis: usual_price        # or market_value, with why_not_usual
    administrative_price:     # Cena zjištěná: an amount, or the analysis that gives it
    # administrative_source: výpočet v příloze
    # collateral: yes         # for a bank's collateral, which needs no cena zjištěná
  # sources: {extract: "Výpis z katastru nemovitostí, LV 1234"}
  # photographs: [{file: photos/house.jpg, caption: Pohled z ulice}]
  # annexes: [{file: extract.pdf, title: Výpis z katastru nemovitostí}]

subject:
  name: Ukázkový byt 2+kk
  layout: 2+kk
  area: 54
  area_kind: floor            # podlahová plocha; or usable
  # owners: [{name: ..., share: 1/2}]
  # encumbrances: none        # or a list of easements and liens
  # Also: acquired_by, location, access, utilities, flood_zone, construction, condition

analyses:
  comparison:
    method: comparison
    data:
      file: sales.csv
      prices: agreed          # a usual price needs at least three agreed prices
    cards: yes                # with the columns address, deed, description and photograph
    per: area
    describe: condition       # columns that Nález prints beside each price
    factors:
      condition:
        subject: dobrý
        scale: {po rekonstrukci: 1.08, dobrý: 1, původní: 0.92}
        reason: "Ukázka: rozdíl odpovídá nákladům na rekonstrukci."

  value:
    method: reconciliation
    values: comparison
    round_to: 10 000
