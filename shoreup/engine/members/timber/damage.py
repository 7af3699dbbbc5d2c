"""What a survey says has happened to a timber beam, in its span and at its supports."""

from typing import NamedTuple

from shoreup.engine.members.case import Case
from shoreup.engine.members.survey_rows import rows_of, shows, unmeasured, worst
from shoreup.engine.model.survey import Facts

_LOSS = ("section_loss_pct",)
_MEASURES = {
    "rot": _LOSS,
    "insect_damage": _LOSS,
    "charring": ("damaged_depth_mm", *_LOSS),
}
_READ = (*_LOSS, "damaged_depth_mm", "split_depth_pct", "fire_faces")
_BROKEN = ("member_rupture", "collapse", "burnt_through")
ALL_FACES = 4


class Losses(NamedTuple):
    """The depth of char in mm, and shares of the depth and of the width."""

    char: float = 0.0
    depth: float = 0.0
    split: float = 0.0


class TimberDamage(NamedTuple):
    """The default is none at all."""

    span: Losses = Losses()
    # The worst anywhere, since any of it may lie where the shear is greatest.
    support: Losses = Losses()
    burnt_faces: int = ALL_FACES
    wet: bool = False
    broken: bool = False


def measured_damage(case: Case) -> TimberDamage:
    """All that has a number. It is the whole damage only if `still_to_measure` is empty."""
    rows = rows_of(case)
    return TimberDamage(
        span=_losses(_in_span(rows)),
        support=_losses(rows),
        burnt_faces=int(worst([case.facts], "fire_faces")) or ALL_FACES,
        wet=any(shows(row, "damp", "rot") for row in rows),
        broken=case.written_off or any(r.get("collapsed") or shows(r, *_BROKEN) for r in rows),
    )


def still_to_measure(case: Case, *, at_supports: bool) -> list[str]:
    """The columns without which the damage in the span, or else all of it, would be understated."""
    rows, element = rows_of(case), case.element
    doubtful = [name for name in _READ if name in element.refused | element.open_ended]
    bare = unmeasured(rows if at_supports else _in_span(rows), _MEASURES)
    return [*case.refused_findings, *doubtful, *bare]


def _in_span(rows: list[Facts]) -> list[Facts]:
    return [row for row in rows if not row.get("at_support")]


def _losses(rows: list[Facts]) -> Losses:
    return Losses(
        worst(rows, "damaged_depth_mm"),
        worst(rows, "section_loss_pct") / 100,
        worst(rows, "split_depth_pct") / 100,
    )
