"""The values, risks and verdict of a bank's report, and what that report still lacks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from posudek.case.bank import RISK_GROUPS, VALUES, Bank, BankValue, Risk
from posudek.case.fields import Text
from posudek.case.formulas import follow, parse_formula
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.reading import Case
from posudek.case.tables.table import Derivation
from posudek.maths.valuation import round_to

_ALREADY_ROUND = 1000
_COARSE_ROUNDING = 0.02


@dataclass(frozen=True)
class CollateralValue:
    """`basis` is one of analysis, new_cost, formula, amount, share, plus, same and area."""

    value: float
    unrounded: float
    basis: str
    analysis: str | None
    given: BankValue = field(repr=False)
    derivation: Derivation | None = field(repr=False, compare=False)


@dataclass(frozen=True)
class Collateral:
    """`risks` has every group. One that the author has not filled in is not checked."""

    values: Mapping[str, CollateralValue]
    round_to: float
    verdict: str | None
    reason: Text | None
    risks: Mapping[str, Risk]

    def groups(self, state: str) -> list[str]:
        return [group for group, risk in self.risks.items() if risk.state == state]

    @property
    def conditions(self) -> dict[str, Text]:
        return {group: risk.condition for group, risk in self.risks.items() if risk.condition}


def assess(
    bank: Bank, case: Case, figures: Mapping[str, Any], leading: str | None, log: Log
) -> Collateral:
    """`figures` are the results as plain data. Today's value is by default the leading one."""
    typed = case.typed.get("bank") or {}
    values: dict[str, CollateralValue] = {}
    for key in VALUES:
        given, text = getattr(bank, key), typed.get(key)
        if (
            key == "current"
            and given is None
            and (figures.get(leading or "", {}).get("value") or 0) > 0
        ):
            given, text = BankValue.model_construct(value=figures[leading or ""]["value"]), leading
        if given is None:
            continue
        if "current" not in values and (given.share is not None or given.plus is not None):
            message = tr(
                "{key} starts from today's value, and there is none; give 'current'",
                key=quoted(key),
            )
            log.refuse(case.key.at("bank", key).place, message)
            continue
        text = text.get("value") if isinstance(text, dict) else text
        values[key] = _value(key, given, str(text), values, figures, bank.round_to)
    unchecked = Risk.model_construct(state="not_checked")
    risks: dict[str, Risk] = {group: bank.risks.get(group, unchecked) for group in RISK_GROUPS}
    return Collateral(values, bank.round_to, bank.verdict, bank.reason, risks)


def _value(
    key: str,
    given: BankValue,
    text: str,
    values: Mapping[str, CollateralValue],
    figures: Mapping[str, Any],
    step: float,
) -> CollateralValue:
    analysis = derivation = None
    if given.share is not None:
        basis, amount = "share", given.share * values["current"].value
    elif given.plus is not None:
        basis, amount = "plus" if given.plus else "same", values["current"].value + given.plus
    elif given.value is None:
        basis, amount = "area", (given.area or 0) * (given.unit_price or 0)
    elif text in figures:
        # A building is insured for what it would cost anew, without its land and its wear.
        is_rebuilt = key == "insurance" and figures[text].get("new_cost")
        basis, analysis = "new_cost" if is_rebuilt else "analysis", text
        amount = figures[text]["new_cost"] if is_rebuilt else given.value
    elif text.startswith("="):
        formula, basis, amount = parse_formula(text), "formula", given.value
        derivation = Derivation(
            formula, {name: float(follow(figures, name)) for name in formula.names}
        )
    else:
        basis, amount = "amount", given.value
    is_round = basis in ("amount", "same") or (basis == "analysis" and amount % _ALREADY_ROUND == 0)
    value = round(amount, 2) if is_round else round_to(amount, step, "nearest")
    return CollateralValue(float(value), float(amount), basis, analysis, given, derivation)


def review(collateral: Collateral, bank: Bank, case: Case, log: Log) -> None:
    def flag(code: str, *path: str, **values: object) -> None:
        log.flag(code, "warning", ".".join(path), case.key.at(*path).place, **values)

    missing = [f"bank.{key}" for key in VALUES if key not in collateral.values]
    for key, value in collateral.values.items():
        if value.basis not in ("analysis", "new_cost", "same") and value.given.reason is None:
            missing.append(f"bank.{key}.reason")
    missing += [f"bank.{key}" for key in ("verdict", "reason") if getattr(bank, key) is None]
    missing += [f"bank.risks.{group}" for group in RISK_GROUPS if group not in bank.risks]
    for group in collateral.groups("found"):
        if group not in collateral.conditions:
            missing.append(f"bank.risks.{group}.condition")
    missing += [
        f"report.{key}" for key in ("valuation_date", "inspection") if not getattr(case.report, key)
    ]
    if missing:
        flag("bank_part_missing", "bank", keys=missing)

    open_groups = [*collateral.groups("found"), *collateral.groups("not_checked")]
    if collateral.verdict == "suitable" and open_groups:
        flag("verdict_ignores_risks", "bank", "verdict", groups=open_groups)
    subject = case.subject
    charges = collateral.risks["encumbrances"]
    if subject and subject.encumbrances and charges.state == "none" and charges.comment is None:
        flag("encumbrances_not_assessed", "bank", "risks", "encumbrances")
    amounts = {key: value.value for key, value in collateral.values.items()}
    for lower, higher in (("quick_sale", "current"), ("current", "completed")):
        if amounts.get(lower, 0) > amounts.get(higher, float("inf")):
            flag("bank_values_out_of_order", "bank", lower, lower=lower, higher=higher)
    current, completed = collateral.values.get("current"), collateral.values.get("completed")
    if current and completed and completed.analysis and completed.analysis == current.analysis:
        flag("completed_is_current", "bank", "completed")
    for key, value in collateral.values.items():
        if value.unrounded and abs(value.value / value.unrounded - 1) > _COARSE_ROUNDING:
            change = value.value / value.unrounded - 1
            flag("bank_value_rounded_far", "bank", key, key=key, change=change)
    flood = collateral.risks["flood"]
    if subject and subject.flood_zone and flood.state == "none" and flood.comment is None:
        flag("flood_not_assessed", "bank", "risks", "flood")
    if subject and subject.area is None and (rooms := subject.unweighted_accessories):
        flag("accessory_counted_in_full", "subject", "rooms", rooms=[room.name for room in rooms])
