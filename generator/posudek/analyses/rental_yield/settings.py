"""The keys of `method: rental_yield`."""

from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from posudek.case.fields import (
    AS_NUMBER,
    ONE_OR_MORE,
    Positive,
    Settings,
    Share,
    read_number,
    scope_of,
)
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings


def _figure_or_column(text: Any, info: ValidationInfo) -> float | str:
    if isinstance(text, str) and text[:1].isalpha():
        return text
    value = read_number(text, scope_of(info))
    if value < 0:
        raise ValueError(f"{value:g} cannot be negative here")
    return value


PerLocality = Annotated[float | str, PlainValidator(_figure_or_column)]
"""One figure for all localities, or the column that has each one's own."""


class PropertyTax(Settings):
    """area × area_factor × rate × coefficients, rounded up; or an `amount`."""

    short_form = "amount"
    amount: PerLocality | None = None
    rate: PerLocality | None = None
    area_factor: Positive | None = None
    coefficients: Annotated[list[PerLocality], ONE_OR_MORE] = Field(default_factory=list)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set
        if given != {"amount"} and given - {"coefficients"} != {"rate", "area_factor"}:
            raise ValueError("give an amount, or 'rate' and 'area_factor' with any 'coefficients'")
        return self


class RentalYield(Analysis):
    data: TableSettings
    label: str
    area: Positive
    unit_price: PerLocality = "unit_price"
    unit_rent: PerLocality = "unit_rent"
    months_let: Annotated[float, Field(ge=0, le=12), AS_NUMBER] | None = None
    vacancy: Share | None = None
    property_tax: PropertyTax | None = None
    costs: dict[str, PerLocality] = Field(default_factory=dict)
    income_tax: Share = 0.0

    @model_validator(mode="after")
    def _one_vacancy(self) -> Self:
        if self.months_let is not None and self.vacancy is not None:
            raise ValueError("give either 'months_let' or 'vacancy'")
        return self
