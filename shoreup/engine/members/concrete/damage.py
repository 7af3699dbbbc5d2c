"""What the findings take off a concrete member."""

from dataclasses import dataclass

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete import heated_strength as heat
from shoreup.engine.members.concrete.materials import old_concrete
from shoreup.engine.sections.materials import concrete_class

_FIRE_COLUMNS = ("damaged_depth_mm", "concrete_temp_c", "rebar_temp_c")
_LOSS_COLUMNS = ("section_loss_pct", "rebar_rupture_pct", "rebar_corrosion_pct")


@dataclass(frozen=True, slots=True)
class HeatDamage:
    discarded: float = 0.0
    concrete: float = 1.0
    modulus: float = 1.0
    # The layer was worked out from the fire's duration, and nobody has found it loose.
    may_hold_bars: bool = False


@dataclass(frozen=True, slots=True)
class ConcreteDamage:
    """Losses are shares from 0 to 1."""

    section_loss: float
    rupture: float
    corrosion: float
    buckled_bars: int
    heating: HeatDamage
    # The old member carries nothing.
    written_off: bool
    assumptions: tuple[Message, ...]
    # The share of its strength that the concrete was measured to keep.
    tested: float = 1.0

    @property
    def concrete_left(self) -> float:
        """A test after a fire measures the same loss as the heat factor, so the worse is taken."""
        return min(self.heating.concrete, self.tested)

    @property
    def stiffness_left(self) -> float:
        return min(self.heating.modulus, self.tested)

    @staticmethod
    def columns(case: Case) -> list[str]:
        """The measurements without which the damage that was seen cannot be put in numbers."""
        needed = case.refused_findings
        if _is_written_off(case):
            return needed
        if _is_heat_damaged(case):
            needed += _FIRE_COLUMNS
        facts = case.facts
        if facts.get("spalling") == "deep" and "compression_loss_pct" not in facts:
            needed.append("section_loss_pct")
        if _is_holed(case):
            needed += ["section_loss_pct", "rebar_rupture_pct"]
        seen = (observation.findings for observation in case.element.observations)
        if any(findings.get("crack_type") == "corrosion" for findings in seen):
            needed.append("rebar_corrosion_pct")
        return needed

    @staticmethod
    def of(case: Case) -> "ConcreteDamage":
        case.require(*ConcreteDamage.columns(case))
        if _is_written_off(case):
            return ConcreteDamage(0, 0, 0, 0, HeatDamage(), True, (message("calc.written_off"),))
        assumptions = []
        if blank := _blank(case, _LOSS_COLUMNS):
            assumptions.append(message("calc.losses_blank", columns=blank))
        if case.facts.get("anchorage_failed"):
            assumptions.append(message("calc.anchorage_restored"))
        return ConcreteDamage(
            max(_share(case, "section_loss_pct"), _share(case, "compression_loss_pct")),
            _share(case, "rebar_rupture_pct"),
            _share(case, "rebar_corrosion_pct"),
            int(case.optional_number("buckled_bars") or 0),
            _heating(case, assumptions),
            False,
            tuple(assumptions),
            _strength_left(case),
        )


def _blank(case: Case, names: tuple[str, ...]) -> tuple[Message, ...]:
    return tuple(columns()[name].label() for name in names if name not in case.facts)


def _is_holed(case: Case) -> bool:
    """Whether a hole cuts into the working section. A ribbed slab's lies between its ribs."""
    hole = case.facts.get("hole_mm")
    if not isinstance(hole, int | float) or case.kind == "ribbed_slab":
        return False
    harmless = case.factor("slab_small_hole") if case.kind in ("slab", "hollow_core_slab") else 0
    return hole > harmless or "hole_mm" in case.element.open_ended


def _share(case: Case, column: str) -> float:
    return (case.optional_number(column) or 0.0) / 100


def _strength_left(case: Case) -> float:
    """The loss is from the strength of the class, and `rb_mpa` may have it in already."""
    if not (lost := _share(case, "strength_loss_pct")):
        return 1.0
    used, named = old_concrete(case).rb, concrete_class(str(case.facts.get("concrete", "B0")))
    return min(1.0, (1 - lost) * (named.rb if named else used) / used)


def _is_written_off(case: Case) -> bool:
    def at_least(column: str) -> float:
        value = case.facts.get(column, 0.0)
        return value / 100 if isinstance(value, int | float) else 0.0

    bars = 1 - (1 - at_least("rebar_rupture_pct")) * (1 - at_least("rebar_corrosion_pct"))
    worst = max(bars, at_least("section_loss_pct"), at_least("compression_loss_pct"))
    return case.written_off or worst >= case.factor("written_off_loss")


def _is_heat_damaged(case: Case) -> bool:
    return bool(case.conclusions.get("fire")) and case.strength_in_doubt


def _heating(case: Case, assumptions: list[Message]) -> HeatDamage:
    if not case.conclusions.get("fire"):
        return HeatDamage()
    if blank := _blank(case, _FIRE_COLUMNS):
        assumptions.append(message("calc.heat_blank", columns=blank))
    discarded = case.optional_number("damaged_depth_mm") or 0.0
    if discarded:
        faces = (
            "calc.discarded_heated" if "fire_faces" in case.facts else "calc.discarded_all_round"
        )
        assumptions.append(message(faces, depth=discarded))
    concrete = modulus = 1.0
    if (celsius := case.optional_number("concrete_temp_c")) is not None:
        aggregate = str(case.optional("aggregate") or "") or None
        water = case.optional("water_cooled")
        if aggregate is None:
            assumptions.append(message("calc.aggregate_blank"))
        if water is None:
            assumptions.append(message("calc.water_blank"))
        cooled = water is not False
        concrete = heat.concrete_factor("prism", celsius, aggregate, water_cooled=cooled)
        modulus = heat.concrete_factor("modulus", celsius, aggregate, water_cooled=cooled)
    if (celsius := case.optional_number("rebar_temp_c")) is not None:
        name = str(case.optional("rebar") or "")
        if heat.rebar_factor(celsius, name) < 1 and not heat.lists_rebar(name):
            assumptions.append(message("calc.rebar_not_in_heat_tables"))
    is_computed = case.element.origin("damaged_depth_mm") == "derived"
    return HeatDamage(
        discarded, concrete, modulus, is_computed and not case.facts.get("bars_debonded")
    )
