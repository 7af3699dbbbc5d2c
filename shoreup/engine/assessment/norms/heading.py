"""What a norm says of itself, under the key `norm` of its `norm.yaml`."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from shoreup.engine.base.schema import Limits, Strict
from shoreup.engine.inference.texts import TextEntry

_Percent = Annotated[float, Limits(ge=0, le=100)]


class _NormBlock(Strict):
    __pydantic_config__ = Strict.__pydantic_config__ | {"coerce_numbers_to_str": True}


@dataclass(frozen=True)
class NativeCategory(_NormBlock):
    category: Literal["normal", "serviceable", "limited", "emergency"]
    # The norm's own name for it. Without one it is called by its key.
    name: TextEntry | str | None = None
    # What the norm says of such an element, for the trace.
    means: TextEntry | str | None = None


@dataclass(frozen=True)
class Members(_NormBlock):
    material: tuple[str, ...] = ()
    element: tuple[str, ...] = ()


@dataclass(frozen=True)
class BuildingShares(_NormBlock):
    """A norm that grades the building by how many of its elements are bad."""

    source: str
    # An emergency: over this share of one kind, or over that of each of two, and this many in all.
    one_kind_pct: _Percent
    two_kinds_pct: _Percent
    least_count: Annotated[int, Limits(ge=1)]
    # Otherwise limited: any element in emergency, or over this share limited or worse.
    limited_pct: _Percent
    not_counted: tuple[Members, ...] = ()


@dataclass(frozen=True, kw_only=True)
class NormHeading(_NormBlock):
    name: TextEntry | str
    citation: TextEntry | str
    # `default` is in force unless the project or the command names the sets.
    in_force: Literal["always", "default", "named"] = "named"
    # The elements that it grades, written as a rule's `when`. No other loads its rules.
    covers: dict[str, Any] = field(default_factory=dict)
    # From the mildest to the worst.
    grades: Annotated[dict[str, NativeCategory], Limits(min_length=1)]
    building: BuildingShares | None = None
