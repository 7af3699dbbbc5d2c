"""What one repair of a member does to its others. A catalogue entry names its kind."""

from functools import cache
from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.knowledge import named
from shoreup.engine.members.case import Case, OtherRepairs
from shoreup.engine.model.design import Design
from shoreup.engine.repairs.beams import pairing
from shoreup.engine.repairs.steel.patched import beside_patch, relied_on
from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.proof import sufficient


class Effects(NamedTuple):
    # As the repairs that are sized after this one find the member.
    other_repairs: OtherRepairs
    # Needs that it meets beyond those in the catalogue, and those that it leaves the member with.
    meets: tuple[str, ...] = ()
    raises: tuple[str, ...] = ()
    # What it adds to the moment of the repairs that were sized before it.
    moment: float = 0.0


class Interplay:
    """A repair that leaves the others as they are."""

    def effects(self, trial: Trial, other_repairs: OtherRepairs) -> Effects:
        return Effects(other_repairs)

    def proof(self, design: Design, case: Case, need: str) -> tuple[Design, Design] | None:
        """Where the member meets another need with this alone: the design again, and the proof."""
        return None

    def beside(self, other: Design, case: Case) -> Design:
        """Another design of the same member, with whatever it has to say about this one."""
        return other


class Flexure(Interplay):
    """A beam's repair for a moment: its weight and depth bear on the web."""

    def effects(self, trial: Trial, other_repairs: OtherRepairs) -> Effects:
        return Effects(
            pairing.with_load_of(trial, other_repairs),
            pairing.also_meets(trial),
            ("shear",) if pairing.leaves_shear(trial) else (),
            pairing.added_moment(trial),
        )


class WebRepair(Interplay):
    """A beam's repair in shear: its weight adds to the moment."""

    def effects(self, trial: Trial, other_repairs: OtherRepairs) -> Effects:
        return Effects(other_repairs, moment=pairing.added_moment(trial))


class Patch(Interplay):
    """A patch over a tear, which may give the member its strength back."""

    def proof(self, design: Design, case: Case, need: str) -> tuple[Design, Design] | None:
        proof = sufficient(case, need, patched=True) if design.status == "sized" else None
        return (relied_on(design), proof) if proof else None

    def beside(self, other: Design, case: Case) -> Design:
        return beside_patch(other, case)


@cache
def interplay_of(method: str) -> Interplay | None:
    name = catalogue()[method].interplay
    return named(name)() if name else None
