format: 1

report:
  title: "UKÁZKA: Výběr hypotéky"
  draft: yes          # a watermark on every page
  language: cs        # or en
  profile: study      # or client, the short form
  date: 2026-01-15

analyses:
  offers:
    method: loans
    data:                     # its columns override the terms below; add `payment` or `apr` to audit them
      file: offers.csv
    label: bank
    amount: 3 000 000
    years: 30
    fixation: 5
    new_rate: 5 %             # assumed after the fixation
    property_value: 4 000 000
    monthly_income: 70 000
    # schedule: monthly       # adds every payment as an appendix
