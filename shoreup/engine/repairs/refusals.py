"""Why a calculation gives no number."""

from collections.abc import Iterable

from shoreup.engine.wording import Message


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
