"""What a norm says of itself, under the key `norm` of its `norm.yaml`."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from shoreup.engine.inference.schema import TextEntry

_Percent = Annotated[float, Field(ge=0, le=100)]


class _Block(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)


class Grade(_Block):
    category: Literal["normal", "serviceable", "limited", "emergency"]
    # The norm's own name for it. Without one it is called by its key.
    name: TextEntry | str | None = None
    # What the norm says of such an element, for the trace.
    means: TextEntry | str | None = None


class Members(_Block):
    material: tuple[str, ...] = ()
    element: tuple[str, ...] = ()


class BuildingShares(_Block):
    """A norm that grades the building by how many of its elements are bad."""

    source: str
    # An emergency: over this share of one kind, or over that of each of two, and this many in all.
    one_kind_pct: _Percent
    two_kinds_pct: _Percent
    least_count: Annotated[int, Field(ge=1)]
    # Otherwise limited: any element in emergency, or over this share limited or worse.
    limited_pct: _Percent
    not_counted: tuple[Members, ...] = ()


class NormHeading(_Block):
    name: TextEntry | str
    citation: TextEntry | str
    # `default` is in force unless the project or the command names the sets.
    in_force: Literal["always", "default", "named"] = "named"
    # The elements that it grades, written as a rule's `when`. No other loads its rules.
    covers: dict[str, Any] = {}
    # From the mildest to the worst.
    grades: Annotated[dict[str, Grade], Field(min_length=1)]
    building: BuildingShares | None = None
