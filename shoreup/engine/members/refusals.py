"""Why a calculation gives no number."""

from collections.abc import Iterable
from functools import lru_cache

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.design import Design, Status


class RefusalError(Exception):
    pass


class MissingDataError(RefusalError):
    """Survey columns that have to be filled in first."""

    def __init__(self, columns: Iterable[str], reason: Message | None = None) -> None:
        self.columns = tuple(dict.fromkeys(columns))
        self.reason = reason
        super().__init__(self.columns)


class OutOfScopeError(RefusalError):
    """The method does not apply to this member, whatever else is measured."""

    def __init__(self, reason: Message) -> None:
        self.reason = reason
        super().__init__(reason)


class ByDetailError(OutOfScopeError):
    """The method suits this member, but is not calculated for it."""


def refused(method: str | None, refusal: RefusalError | ArithmeticError) -> Design:
    if isinstance(refusal, MissingDataError):
        return _needs_data(method, refusal.columns, refusal.reason)
    if isinstance(refusal, OutOfScopeError):
        status: Status = "by_detail" if isinstance(refusal, ByDetailError) else "no_solution"
        return Design(status, method, text=refusal.reason)
    return Design("no_solution", method, text=message("sizing.broke_down", cause=str(refusal)))


@lru_cache(maxsize=4096)
def _needs_data(method: str | None, names: tuple[str, ...], reason: Message | None) -> Design:
    labels = {name: columns()[name].label() for name in names}
    return Design(
        "needs_data",
        method,
        missing=names,
        text=reason or message("sizing.needs_data", what=tuple(labels.values())),
        to_check=tuple(
            ToCheck(name, message("sizing.wanted", what=label)) for name, label in labels.items()
        ),
    )
