"""Several values of one property, reconciled to one."""

from posudek.analyses.method import KeyParts, Method
from posudek.analyses.reconciliation.run import backing, run
from posudek.analyses.reconciliation.settings import Reconciliation
from posudek.analyses.reconciliation.sheet import live_sheet
from posudek.analyses.reconciliation.steps import record_steps
from posudek.analyses.reconciliation.summary import summarise

METHOD = Method(
    Reconciliation,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("values", "ranges")),
    summarise=summarise,
    backing=backing,
    live_sheet=live_sheet,
    steps=record_steps,
)
