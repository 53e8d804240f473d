"""Several values of one property, reconciled to one."""

from posudek.analyses.method import Method
from posudek.analyses.reconciliation.run import run
from posudek.analyses.reconciliation.settings import Reconciliation

METHOD = Method(Reconciliation, run, {"value": "money"})
