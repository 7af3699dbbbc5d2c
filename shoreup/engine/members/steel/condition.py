"""What the findings and the tests leave of a steel member's section and strength."""

from dataclasses import dataclass

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case, is_cracked
from shoreup.engine.members.open_checks import above_class
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.members.steel.tested_strength import (
    TEST_COLUMNS,
    unclassed_ceiling,
    write_tested_strength,
)
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.sections.profiles import Profile
from shoreup.engine.sections.steel import grade_source, steel_grades, yield_strength
from shoreup.engine.worksheet.sheet import Sheet

_LOCAL = {"dent", "local_bend"}
_DISTORTED = ("web_buckled", "flange_damaged")
_WEAKENING = ("hole_mm", *_DISTORTED)
# Losses typed in a concrete member's columns, which say nothing of the steel's whole section.
_MISPLACED = ("compression_loss_pct", "rebar_rupture_pct", "rebar_corrosion_pct")
_DISABLING = {"long_bend", "rupture", "joint_failure"}


def damage_seen(case: Case) -> set[str]:
    """Every kind of `steel_damage` in any of the element's rows."""
    rows = [case.facts, *(observation.findings for observation in case.element.observations)]
    return {str(row["steel_damage"]) for row in rows if "steel_damage" in row}


def is_weakened_otherwise(case: Case) -> bool:
    """By anything but a tear, a crack or one hole."""
    others = (*_DISTORTED, *_MISPLACED, "small_web_holes")
    return bool(damage_seen(case) & _LOCAL) or any(map(case.facts.get, others))


def is_unusable(case: Case) -> bool:
    """The metal itself may carry nothing, so nothing may be welded to it."""
    return case.written_off or bool(case.conclusions.get("non_structural"))


@dataclass(frozen=True, slots=True)
class SteelCondition:
    # Shares from 0 to 1: of the area that is lost, and of the length that a strut is bowed by.
    loss: float
    bow: float
    written_off: bool

    @staticmethod
    def columns(case: Case, *, compressed: bool) -> list[str]:
        """The measurements without which the damage that was seen cannot be put in numbers."""
        needed, facts = case.refused_findings, case.facts
        if _is_written_off(case):
            return needed
        if _is_locally_weakened(case) or any(map(facts.get, _MISPLACED)):
            needed.append("section_loss_pct")
        if compressed and facts.get("lateral_bow"):
            needed.append("deflection")
        if facts.get("deflection_mm") or (compressed and _bow(case)):
            needed.append("span_mm")
        return needed

    @staticmethod
    def of(case: Case, *, compressed: bool) -> "SteelCondition":
        case.require(*SteelCondition.columns(case, compressed=compressed))
        if _is_written_off(case):
            return SteelCondition(1.0, 0.0, True)
        loss = (case.optional_number("section_loss_pct") or 0.0) / 100
        return SteelCondition(loss, _bow(case) if compressed else 0.0, False)


def _is_locally_weakened(case: Case) -> bool:
    facts, seen = case.facts, damage_seen(case)
    # NIISK 3.4 lets a dent pass only in a secondary member.
    dented = seen & _LOCAL and not case.conclusions.get("secondary")
    return bool("tear" in seen or is_cracked(facts) or dented or any(map(facts.get, _WEAKENING)))


def _bow(case: Case) -> float:
    """The part of the measured bow that the buckling factor does not already allow for."""
    return max((case.optional_number("deflection") or 0.0) - case.factor("steel_bow_allowed"), 0.0)


def _is_written_off(case: Case) -> bool:
    """Steel that keeps only part of its capacity has lost it under service load (NIISK 3.4)."""
    loss = case.facts.get("section_loss_pct", 0)
    return (
        case.capacity_capped
        or is_unusable(case)
        or bool(damage_seen(case) & _DISABLING)
        or (isinstance(loss, int | float) and loss / 100 >= case.factor("written_off_loss"))
    )


class OldSteel:
    """`strength` is that of the steel today, and `original` that before the damage."""

    def __init__(self, case: Case, profile: Profile) -> None:
        given = {name: case.optional_number(name) for name in TEST_COLUMNS}
        self._tests = {name: value for name, value in given.items() if value is not None}
        self._name = str(case.optional("steel") or "")
        self._row = _tabled_row(self._name)
        self._tabled = yield_strength(self._row, profile.flange)
        if self._tabled is None and not self._tests:
            reason = message("steel.class_not_tabled", name=self._name, thickness=profile.flange)
            raise MissingDataError(["steel_yield_mpa"], reason)
        self.strength = self.write(Sheet(draft=True))
        self.to_confirm: list[ToCheck] = []
        if self._tabled and self.strength > case.factor("tested_over_class") * self._tabled:
            self.to_confirm.append(
                above_class("steel_yield_mpa", round(self.strength), self._tabled)
            )
            del self._tests["steel_yield_mpa"]
            self.strength = self.write(Sheet(draft=True))
        self.original = max(self.strength, self._tabled or 0.0)

    @staticmethod
    def columns(case: Case) -> list[str]:
        return [name for name in TEST_COLUMNS if name in case.facts] or ["steel"]

    @property
    def assumptions(self) -> list[Message]:
        found = []
        if self._tests and "steel_yield_mpa" not in self._tests:
            found.append(message("steel.yield_not_tested"))
        if self._tabled is None:
            found.append(message("steel.original_from_tests"))
        return found

    def write(self, sheet: Sheet) -> float:
        """Set `R_y0`."""
        if self._tabled is not None:
            title = message("steel.old_class", name=self._name, row=self._row)
            symbol = "R_class" if self._tests else "R_y0"
            sheet.given(symbol, self._tabled, "MPa", title, grade_source(self._row))
        if self._tests:
            ceiling = unclassed_ceiling() if self._tabled is None else "R_class"
            write_tested_strength(sheet, self._tests, ceiling, "R_y0")
        return sheet["R_y0"]


def _tabled_row(name: str) -> str:
    """The strongest tabled class that is no stronger than this one."""
    number = int(name[1:]) if name[1:].isdecimal() else 0
    return max((grade for grade in steel_grades() if int(grade[1:]) <= number), default="")
