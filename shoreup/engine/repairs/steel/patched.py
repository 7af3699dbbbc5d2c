"""What a patch gives back to a torn steel member, and how it meets full-length plates."""

from dataclasses import replace

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case, is_cracked
from shoreup.engine.members.steel.condition import is_weakened_otherwise
from shoreup.engine.members.steel.member import SteelMember, rolled_profile
from shoreup.engine.model.design import Design
from shoreup.engine.model.survey import Facts

PATCH = "patch_plate"
_PLATINGS = ("cover_plates", "added_section")


def patched_member(case: Case) -> SteelMember:
    """Once a patch that passes is on it. A loss that may lie outside the patch stays lost."""
    return SteelMember(case, patched=_is_loss_in_tear(case))


def relied_on(patch: Design) -> Design:
    """The patch without which the member does not carry its demand."""
    if patch.relied_on:
        return patch
    note = message("steel.patch_relied_on")
    return replace(patch, relied_on=True, assumptions=(note, *patch.assumptions))


def beside_patch(design: Design, case: Case) -> Design:
    """Another design for a member that has a patch. Full-length plates say how they meet it."""
    if design.method not in _PLATINGS or design.status != "sized":
        return design
    notes = []
    if rolled_profile(case).is_angle or case.facts.get("torn_part") != "web":
        notes.append(message("steel.plates_meet_patch"))
    if case.facts.get("section_loss_pct"):
        in_tear = _is_loss_in_tear(case)
        notes.append(message("steel.plates_without_patch" if in_tear else "steel.loss_elsewhere"))
    return replace(design, assumptions=(*notes, *design.assumptions))


def _is_loss_in_tear(case: Case) -> bool:
    """Whether the survey shows one tear or hole, and nothing else that could have cost area."""
    rows = [row.findings for row in case.element.observations]
    damaged = [row for row in rows if row.get("section_loss_pct") or _is_torn(row) or _hole(row)]
    # Corrosion thins a member along its whole length.
    if len(damaged) != 1 or is_weakened_otherwise(case) or case.facts.get("aggressive"):
        return False
    [row] = damaged
    loss = row.get("section_loss_pct")
    if not loss or not isinstance(loss, int | float):
        return False
    old = rolled_profile(case)
    walls = {"web": old.web, "flange": old.flange}
    pierced = old.count * walls.get(str(case.facts.get("torn_part")), old.web + old.flange)
    return _is_torn(row) or loss / 100 * old.area <= _hole(row) * pierced


def _is_torn(row: Facts) -> bool:
    return row.get("steel_damage") == "tear" or is_cracked(row)


def _hole(row: Facts) -> float:
    hole = row.get("hole_mm")
    return hole if isinstance(hole, int | float) else 0.0
