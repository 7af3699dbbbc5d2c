"""What a survey says has happened to masonry, as the factors of SP 427.1325800 7.1."""

import math
from typing import NamedTuple

from shoreup.engine.members.case import Case
from shoreup.engine.members.masonry.tables import tables
from shoreup.engine.members.survey_rows import rows_of, shows, unmeasured, worst
from shoreup.engine.model.survey import Facts

_LEAN = ("tilt_mm", "deflection_mm", "deflection")
_LOSS = ("section_loss_pct",)
_MEASURES = {
    "out_of_plumb": _LEAN,
    "bulging": ("deflection_mm", "deflection", "tilt_mm"),
    "unit_decay": (*_LOSS, "damaged_depth_mm"),
    "unit_loss": _LOSS,
    "heat_damage": ("damaged_depth_mm", *_LOSS),
}
_READ = (*_LEAN, *_LOSS, "crack_courses", "full_height_crack", "damaged_depth_mm", "fire_faces")
ALL_FACES = 4


class MasonryDamage(NamedTuple):
    """The default is none at all."""

    cracked: bool = False
    # The crack that costs most: the courses that it crosses, and whether it is under a bearing.
    courses: float = 0.0
    under_bearing: bool = False
    # Cracks from settlement alone cost no capacity.
    settled: bool = False
    destroyed: bool = False
    loss: float = 0.0
    lean: float = 0.0
    burnt_depth: float = 0.0
    burnt_faces: int = ALL_FACES
    damp: bool = False

    @property
    def crack_factor(self) -> float:
        return 1.0 if self.settled else _crack_factor(self.courses, self.under_bearing)

    def fire_factor(self, kind: str) -> float:
        if not self.burnt_depth:
            return 1.0
        faces = "one_face" if self.burnt_faces == 1 else "more_faces"
        return tables().fire.up_to("column" if kind == "column" else faces, self.burnt_depth)


def measured_damage(case: Case) -> MasonryDamage:
    """All that has a number. It is the whole damage only if `still_to_measure` is empty."""
    facts, rows = case.facts, rows_of(case)
    cracks = [(_courses(row), bool(row.get("at_support"))) for row in rows]
    courses, under_bearing = min(cracks, key=lambda crack: _crack_factor(*crack))
    bulge = worst(rows, "deflection") * worst([facts], "span_mm")
    return MasonryDamage(
        cracked=any(_is_cracked(row) for row in rows),
        courses=courses,
        under_bearing=under_bearing,
        settled=_has_only_settled(case),
        destroyed=case.written_off or any(map(_is_destroyed, rows)),
        loss=worst(rows, "section_loss_pct") / 100,
        lean=max(worst(rows, "tilt_mm"), worst(rows, "deflection_mm"), round(bulge, 6)),
        burnt_depth=worst(rows, "damaged_depth_mm"),
        burnt_faces=int(worst([facts], "fire_faces")) or ALL_FACES,
        damp=any(shows(row, "damp") for row in rows),
    )


def still_to_measure(case: Case) -> list[str]:
    """The columns without which the damage would be understated."""
    rows = rows_of(case)
    wanted = [*case.refused_findings, *(name for name in _READ if name in case.element.open_ended)]
    wanted += [name for name in _READ if name in case.element.refused]
    is_bare = (
        _is_cracked(row) and "crack_courses" not in row and not _courses(row) for row in rows
    )
    if any(is_bare) and not _has_only_settled(case):
        wanted.append("crack_courses")
    return [*wanted, *unmeasured(rows, _MEASURES)]


def _crack_factor(courses: float, under_bearing: bool) -> float:
    return tables().cracks.up_to("under_bearing" if under_bearing else "in_body", courses)


def _courses(row: Facts) -> float:
    return math.inf if row.get("full_height_crack") else worst([row], "crack_courses")


def _is_cracked(row: Facts) -> bool:
    is_typed = "crack_type" in row and "crack_mm" not in row
    return bool(_courses(row) or row.get("crack_mm") or is_typed) or shows(
        row, "crack", "through_crack"
    )


def _is_destroyed(row: Facts) -> bool:
    """A crushed bearing is rebuilt on its own, and is left as an open check."""
    is_crushed = shows(row, "crushing") and not row.get("at_support")
    return is_crushed or bool(row.get("collapsed")) or shows(row, "collapse", "member_rupture")


def _has_only_settled(case: Case) -> bool:
    """By the cause, or with none given, by the sign on every row that has a crack."""
    if "cause" in case.facts:
        return case.facts["cause"] == ("settlement",)
    return all(shows(row, "settlement") for row in rows_of(case) if _is_cracked(row))
