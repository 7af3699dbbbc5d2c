"""A repair's two stages: the damaged member under the load of the work, then the whole."""

import math
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.knowledge import table
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.repairs.repair import StagedLoading
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.staged.composite import Composite, State
from shoreup.engine.sections.staged.equilibrium import under_load
from shoreup.engine.sections.staged.failure import Failure, NoEquilibriumError, ultimate_load
from shoreup.engine.sections.staged.model import Laws, one_stage, two_stages
from shoreup.engine.sections.staged.parts import UNSTRAINED

# A member loaded to within rounding of its capacity counts as failing.
_FULL = 1 - 1e-6


class Work(NamedTuple):
    """The first stage. `state` is under the load that props leave, where it needs them."""

    state: State
    # Of the damaged member without props; infinite if it carries nothing.
    utilisation: float

    @property
    def needs_props(self) -> bool:
        return self.utilisation >= _FULL


class Verdict(NamedTuple):
    """The second stage, with the demand's force and moment growing in proportion."""

    work: Work
    section: Composite
    failure: Failure | None
    utilisation: float
    # -1 where the moment reversed is the worse case.
    sign: float


def chosen_laws(settings: DesignSettings) -> Laws:
    return Laws(settings.concrete_law, settings.steel_law, settings.concrete_tension)


def verdicts(loading: StagedLoading, laws: Laws) -> list[Verdict]:
    """One for each way that the moment can act, the worst first."""
    both_ways = loading.reversible and not (
        _is_symmetric(loading.damaged) and _is_symmetric(loading.strengthened)
    )
    if not both_ways:
        return [_verdict(loading, laws, 1.0)]
    found = [_verdict(loading, laws, sign) for sign in (1.0, -1.0)]
    return sorted(found, key=lambda verdict: -verdict.utilisation)


def utilisation(section: Composite, force: float, moment: float) -> tuple[Failure | None, float]:
    """The failure under this load in proportion, and the load's share of it."""
    if not (force or moment):
        return None, 0.0
    failure = ultimate_load(section, force, moment)
    if failure is None:
        return None, math.inf
    reached, depth = failure.state, section.depth
    load = math.hypot(force, moment / depth)
    return failure, load / math.hypot(reached.force, reached.moment / depth)


def settled(section: Composite, force: float, moment: float) -> State:
    """The state under a load that is known to be less than the capacity."""
    if not (section.concrete or section.steel):
        return State(UNSTRAINED, 0.0, 0.0)
    state = under_load(section, force, moment)
    if state is None:
        raise NoEquilibriumError("no state under a load within the capacity")
    return state._replace(force=force, moment=moment)


def _verdict(loading: StagedLoading, laws: Laws, sign: float) -> Verdict:
    work = first_stage(loading.damaged, laws, loading.work_axial, sign * loading.work_moment)
    section = two_stages(loading.strengthened, laws, work.state.plane)
    return Verdict(work, section, *utilisation(section, loading.axial, sign * loading.moment), sign)


# Every size of every method starts from the same first stage.
@lru_cache(maxsize=256)
def first_stage(damaged: Section, laws: Laws, force: float, moment: float) -> Work:
    section = one_stage(damaged, laws)
    used = utilisation(section, force, moment)[1]
    left = table("deformation")["props"]["share_left"] / used if used >= _FULL else 1.0
    return Work(settled(section, left * force, left * moment), used)


@lru_cache(maxsize=128)
def _is_symmetric(section: Section) -> bool:
    axis = section.axis
    strips = [(round(s.top - axis, 6), round(s.bottom - axis, 6), s[2:]) for s in section.strips]
    layers = [(round(layer.depth - axis, 6), layer[1:]) for layer in section.layers]
    return sorted(strips) == sorted((-bottom, -top, rest) for top, bottom, rest in strips) and (
        sorted(layers) == sorted((-depth, rest) for depth, rest in layers)
    )
