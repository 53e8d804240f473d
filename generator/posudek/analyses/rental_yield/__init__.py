"""What one reference flat would yield if it were let in each locality."""

from posudek.analyses.method import KeyParts, Method, not_from_prices
from posudek.analyses.rental_yield.run import localities_table, run
from posudek.analyses.rental_yield.settings import RentalYield
from posudek.analyses.rental_yield.summary import summarise

METHOD = Method(
    RentalYield,
    run,
    {"localities.*.net_yield": "percent"},
    tables=localities_table,
    key_parts=KeyParts(client=("inputs", "yields")),
    summarise=summarise,
    backing=not_from_prices,
)
