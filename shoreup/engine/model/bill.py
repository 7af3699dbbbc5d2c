"""The bill of all the work."""

from typing import Literal, NamedTuple

Unit = Literal["m", "m2", "m3", "kg", "pcs"]
# What is paid for apart from any method.
BILLED_STEPS = ("cordon", "shore", "dismantle", "bolting")


class BillLine(NamedTuple):
    """`method` is a method's id, or the kind of a step such as `shore` or `dismantle`."""

    method: str
    unit: Unit
    # None where no element of the line has been measured.
    quantity: float | None
    elements: tuple[str, ...]
    unmeasured: tuple[str, ...]
    # None where the project file gives no rate.
    rate: float | None
    cost: float | None
