"""What comes of reading one cell."""

from typing import NamedTuple

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Value


class CellReading(NamedTuple):
    """With no value it is a blank, or a refusal if it has a `remark`."""

    value: Value | None = None
    remark: Message | None = None
    open_ended: bool = False
    # Set when the value belongs to another column, as `25 mm` under `deflection` does.
    column: str | None = None
    # What the cell also says of other columns, as `steel beam` does of the material.
    implied: tuple[tuple[str, Value], ...] = ()
    # Whether the value is only a part of the cell, and the `remark` refuses the rest.
    partial: bool = False


BLANK = CellReading()


class BadCellError(Exception):
    """The cell cannot be used, for the reason with this key."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.why = message(key, **values)
