"""The residual bow of a concrete column or truss member, whose direction is not surveyed."""

from typing import NamedTuple

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import MissingDataError

BOW_COLUMNS = ("deflection", "deflection_mm")


class Bow(NamedTuple):
    offset: float
    assumptions: tuple[Message, ...] = ()

    @staticmethod
    def of(case: Case, length: float | None = None) -> "Bow":
        """`length` stands in for a blank span."""
        relative, span = case.optional_number("deflection"), case.optional_number("span_mm")
        offset = case.optional_number("deflection_mm")
        if relative is None and offset is None and case.optional("lateral_bow"):
            raise MissingDataError(["deflection"])
        assumptions = []
        if relative and not span:
            if length is None:
                raise MissingDataError(["span_mm"])
            span = length
            assumptions.append(message("column.bow_length_blank", length=round(length)))
        offset = max(offset or 0.0, (relative or 0.0) * (span or 0.0))
        if offset:
            assumptions.append(message("column.bow_counted", bow=round(offset, 1)))
        return Bow(offset, tuple(assumptions))
