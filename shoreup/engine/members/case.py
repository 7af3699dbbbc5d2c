"""One graded element as the input of a calculation."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, cast

from shoreup.engine.base.columns import columns
from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import message
from shoreup.engine.members.factors import factors_with
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.model.assessment import Grading
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import CITED, Element, Facts, Value
from shoreup.engine.worksheet.sheet import Sheet

Built = TypeVar("Built")

BEAMS = ("beam", "crane_beam", "purlin")

_SWAY_THE_DEGREE = frozenset({"cause", "prestressed", "stress", "role", "roof_loaded"})


def is_cracked(row: Facts) -> bool:
    """A type with no width is a crack, and a width of zero is none."""
    return bool(row.get("crack_mm", "crack_type" in row))


class _UnderLoad(NamedTuple):
    source: str
    points: tuple[tuple[float, float], ...]


class OtherRepairs(NamedTuple):
    """What the member's other repairs do, for the one that is being calculated."""

    # The needs that the selected repairs provide for.
    needs: tuple[str, ...] = ()
    # What a repair in bending adds to the shear force, and to the depth.
    shear: float = 0.0
    depth: float = 0.0
    # What a repair in shear adds to the moment.
    moment: float = 0.0
    # The part of `depth` that lies on top.
    above: float = 0.0
    # What a repair in bending adds to the moment over the supports.
    support_moment: float = 0.0
    # The shear capacity that a repair in bending provides, where it answers for the shear.
    cased: float = 0.0
    # Whether a repair in bending has to carry the shear and any hogging by itself.
    alone: bool = False

    @property
    def below(self) -> float:
        return self.depth - self.above


class Case:
    """Reading a value that is blank, refused or only a lower bound raises `MissingDataError`."""

    def __init__(self, element: Element, grading: Grading, settings: DesignSettings) -> None:
        self.element = element
        self.facts = element.facts
        self.kind = kind_of(element.facts)
        if self.kind == "balcony" and self.is_cantilever and self.facts["material"] == "rc":
            self.kind = "slab"
        self.grading = grading
        self.conclusions = found = grading.conclusions
        # What the rules concluded, under whichever norm.
        self.condition_unknown = bool(found.get("condition_unknown"))
        self.strength_in_doubt = bool(found.get("strength_in_doubt"))
        self.capacity_capped = bool(found.get("capacity_capped"))
        self.written_off = bool(found.get("written_off"))
        factor = found.get("capacity_factor")
        self.capacity_factor = float(factor) if isinstance(factor, int | float) else 1.0
        self.settings = settings
        self.factors = factors_with(*settings.factors.items())
        self.factor, self.give_factor = self.factors.value, self.factors.give
        self.other_repairs = OtherRepairs()
        self._doubtful = element.refused | element.open_ended
        self._built: dict[Callable[[Case], Any], Any] = {}

    def beside(self, other_repairs: OtherRepairs) -> "Case":
        """The same element with other repairs. What is built is shared unless a moment grows."""
        case = copy(self)
        case.other_repairs = other_repairs
        own = self.other_repairs
        if (other_repairs.moment, other_repairs.support_moment) != (own.moment, own.support_moment):
            case._built = {}
        return case

    def require(self, *names: str) -> None:
        """Ask for all that is missing at once, so that one visit to the site is enough."""
        if missing := self.lacking(*names):
            raise MissingDataError(missing)

    def lacking(self, *names: str) -> list[str]:
        return [name for name in names if name not in self.facts or name in self._doubtful]

    def optional(self, name: str) -> Value | None:
        """None where the cell is blank. A refused cell is not a blank."""
        if name in self._doubtful:
            raise MissingDataError([name])
        return self.facts.get(name)

    def optional_number(self, name: str) -> float | None:
        return cast(float | None, self.optional(name))

    def number(self, name: str) -> float:
        return cast(float, self._required(name))

    def text(self, name: str) -> str:
        return str(self._required(name))

    def _required(self, name: str) -> Value:
        if name in self._doubtful or name not in self.facts:
            raise MissingDataError([name])
        return self.facts[name]

    def require_simple_span(self) -> None:
        """For a method whose statics hold on two free supports only."""
        if unread := sorted(self._doubtful & {"span_type", "m_support_knm"}):
            raise MissingDataError(unread)
        if self.hogs:
            raise OutOfScopeError(message("hogging.simple_span_only"))

    def source(self, *names: str) -> str:
        """What a sheet cites for a value made of these columns. With all blank it is assumed."""
        origins = (self.element.origin(name) for name in names if name in self.facts)
        return ", ".join(dict.fromkeys(CITED[origin] for origin in origins)) or CITED["assumed"]

    @property
    def is_cantilever(self) -> bool:
        return self.facts.get("span_type") == "cantilever"

    @property
    def hogs(self) -> bool:
        """Whether it has a moment over a support, or a refused cell may hide one."""
        return (
            self.facts.get("span_type", "simple") != "simple"
            or bool(self.facts.get("m_support_knm"))
            or not self._doubtful.isdisjoint(("span_type", "m_support_knm"))
        )

    @property
    def refused_findings(self) -> list[str]:
        """Refused cells that could hide worse damage, so that no capacity can be trusted."""
        known = columns()
        return sorted(
            name
            for name in self.element.refused
            if name in _SWAY_THE_DEGREE or (name in known and known[name].finding)
        )

    def shared(self, build: Callable[["Case"], Built]) -> Built:
        """What `build` makes of this case, or its refusal, worked out once for all methods."""
        if build not in self._built:
            try:
                self._built[build] = build(self)
            except RefusalError as refusal:
                self._built[build] = refusal
        built: Built | RefusalError = self._built[build]
        if isinstance(built, RefusalError):
            raise built.with_traceback(None)
        return built

    def forget(self) -> None:
        """What was built points back at the case, so only this frees it without a collection."""
        for built in self._built.values():
            if isinstance(built, RefusalError):
                built.__traceback__ = None
        self._built.clear()

    @cached_property
    def load_ratio(self) -> float:
        """The share of the design load acting during the work: all of it, if not given."""
        given = self.optional_number("load_ratio")
        return 1.0 if given is None else given

    @cached_property
    def gamma_added(self) -> float:
        """The working factor on passive material that is added to the loaded member."""
        if self.settings.gamma_added is not None:
            return self.settings.gamma_added
        return interpolate(self._under_load.points, self.load_ratio)

    @property
    def _under_load(self) -> _UnderLoad:
        return checked("under_load", dict[str, _UnderLoad])[self.settings.under_load]

    def give_gamma_added(self, sheet: Sheet) -> float:
        """Put `gamma_ad` on the sheet, with the assumption behind it."""
        if self.settings.gamma_added is not None:
            return sheet.given("gamma_ad", self.gamma_added, "", "calc.gamma_added_set", "settings")
        if "load_ratio" not in self.facts:
            sheet.assume(message("calc.load_ratio_blank"))
            sheet.ask("load_ratio", message("calc.ask_load_ratio"))
        title = message("calc.gamma_added", load_ratio=self.load_ratio)
        source = self._under_load.source
        return sheet.given("gamma_ad", self.gamma_added, "", title, source)
