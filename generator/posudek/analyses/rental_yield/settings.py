"""The keys of `method: rental_yield`."""

from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from posudek.case import units
from posudek.case.fields import (
    ONE_OR_MORE,
    Area,
    MonthsOfYear,
    Positive,
    Settings,
    Share,
    read_number,
    scope_of,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings

UNIT_RENT, TAX_RATE = units.money(units.M2, units.MONTH), units.money(units.M2, units.YEAR)


def _per_locality(expected: units.Expected) -> PlainValidator:
    """One figure for all localities, or the column that has each one's own."""

    def figure_or_column(text: Any, info: ValidationInfo) -> float | str:
        if isinstance(text, str) and text[:1].isalpha():
            return text
        value = read_number(text, scope_of(info), expected)
        if value < 0:
            raise ValueError(tr("{value:g} cannot be negative here", value=value))
        return value

    return PlainValidator(figure_or_column)


YearlyCost = Annotated[float | str, _per_locality(units.YEARLY)]
Coefficient = Annotated[float | str, _per_locality(units.PLAIN)]


class PropertyTax(Settings):
    """area × area_factor × rate × coefficients, rounded up; or an `amount`."""

    short_form = "amount"
    amount: YearlyCost | None = None
    rate: Annotated[float | str, _per_locality(TAX_RATE)] | None = None
    area_factor: Positive | None = None
    coefficients: Annotated[list[Coefficient], ONE_OR_MORE] = Field(default_factory=list)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set
        if given != {"amount"} and given - {"coefficients"} != {"rate", "area_factor"}:
            raise ValueError(
                tr("give an amount, or 'rate' and 'area_factor' with any 'coefficients'")
            )
        return self


class RentalYield(Analysis):
    data: TableSettings
    label: str
    area: Area
    unit_price: Annotated[float | str, _per_locality(units.PER_AREA)] = "unit_price"
    unit_rent: Annotated[float | str, _per_locality(UNIT_RENT)] = "unit_rent"
    months_let: MonthsOfYear | None = None
    vacancy: Share | None = None
    property_tax: PropertyTax | None = None
    costs: dict[str, YearlyCost] = Field(default_factory=dict)
    income_tax: Share = 0.0

    @model_validator(mode="after")
    def _one_vacancy(self) -> Self:
        if self.months_let is not None and self.vacancy is not None:
            raise ValueError(tr("give either 'months_let' or 'vacancy'"))
        return self
