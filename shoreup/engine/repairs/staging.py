"""A repair's two stages: the damaged member under the load of the work, then the whole."""

import math
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.sheet import holds
from shoreup.engine.sections.bending import moment_capacity
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.staged.composite import Composite, StrainState
from shoreup.engine.sections.staged.crossing import Failure, NoEquilibriumError
from shoreup.engine.sections.staged.equilibrium import under_load
from shoreup.engine.sections.staged.failure import ultimate_load
from shoreup.engine.sections.staged.model import Laws, one_stage, two_stages
from shoreup.engine.sections.staged.parts import UNSTRAINED
from shoreup.engine.sections.staged.tables import deformation_tables

# A member loaded to within rounding of its capacity counts as failing.
_FULL = 1 - 1e-6
# Levels that agree to this many steps in a millimetre are the same.
_PER_MM = 1e6


class WorkStage(NamedTuple):
    """The first stage. `state` is under the load that props leave, where it needs them."""

    state: StrainState
    # The load without props over the residual capacity; infinite if the member carries nothing.
    utilisation: float
    needs_props: bool
    # The moment of `state` as a surveyor gives it, without the imperfections.
    given_moment: float


class Verdict(NamedTuple):
    """The second stage, with the demand's force and moment growing in proportion."""

    work: WorkStage
    section: Composite
    failure: Failure | None
    utilisation: float
    # -1 where the moment reversed is the worse case.
    sign: float


def chosen_laws(settings: DesignSettings) -> Laws:
    return Laws(settings.concrete_law, settings.steel_law, settings.concrete_tension)


def verdicts(loading: StagedLoading, laws: Laws) -> list[Verdict]:
    """One for each way that the moment can act, the worst first.

    Near its capacity a member has little strain left to share with new material. There a size
    that fails is tried again on props, or the search would answer with a far heavier one.
    """
    both_ways = loading.reversible and not (
        _is_symmetric(loading.damaged) and _is_symmetric(loading.strengthened)
    )
    signs = (1.0, -1.0) if both_ways else (1.0,)
    found = [_verdict(loading, laws, sign, relieved=False) for sign in signs]
    if any(_props_may_help(verdict, loading) for verdict in found):
        found = [_verdict(loading, laws, sign, relieved=True) for sign in signs]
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


def settled(section: Composite, force: float, moment: float) -> StrainState:
    """The state under a load that is known to be less than the capacity."""
    if not (section.concrete or section.steel):
        return StrainState(UNSTRAINED, 0.0, 0.0)
    state = under_load(section, force, moment)
    if state is None:
        raise NoEquilibriumError("no state under a load within the capacity")
    return state._replace(force=force, moment=moment)


def _share_left() -> float:
    return deformation_tables().props.share_left


def _props_may_help(verdict: Verdict, loading: StagedLoading) -> bool:
    if verdict.work.needs_props or verdict.work.utilisation <= _share_left():
        return False
    allowed = deformation_tables().props.worth_stopping if loading.stays_loaded else 1.0
    return not holds(verdict.utilisation / allowed)


def _verdict(loading: StagedLoading, laws: Laws, sign: float, *, relieved: bool) -> Verdict:
    actions = loading.work_axial, sign * loading.work_moment, sign * loading.work_offset
    work = _first_stage(loading.damaged, laws, *actions, loading.work_share, relieved)
    section = two_stages(loading.strengthened, laws, work.state.plane)
    return Verdict(work, section, *utilisation(section, loading.axial, sign * loading.moment), sign)


# Every size of every method starts from the same first stage.
@lru_cache(maxsize=256)
def _first_stage(
    damaged: Section,
    laws: Laws,
    force: float,
    given: float,
    offset: float,
    share: float | None,
    relieved: bool,
) -> WorkStage:
    section, moment = one_stage(damaged, laws), given + force * offset
    if share is None and moment > 0 and not force:
        residual = moment_capacity(damaged)
        share = moment / residual if residual > 0 else math.inf
    is_light = share is not None and share <= _share_left()
    state = under_load(section, force, moment) if is_light and section.concrete else None
    if state and share is not None:
        # The usual case, which needs no search for the failure load.
        return WorkStage(state._replace(force=force, moment=moment), share, False, given)
    used = utilisation(section, force, moment)[1]
    share = used if share is None else share
    needs_props = relieved or used >= _FULL or not holds(share)
    # The two methods differ a little, and the props must satisfy both.
    left = min(_share_left() / max(share, used), 1.0) if needs_props else 1.0
    return WorkStage(
        settled(section, left * force, left * moment), share, needs_props, left * given
    )


@lru_cache(maxsize=128)
def _is_symmetric(section: Section) -> bool:
    axis = section.axis
    parts: list[tuple[int, int, tuple[object, ...]]] = [
        (round((s.top - axis) * _PER_MM), round((s.bottom - axis) * _PER_MM), s[2:])
        for s in section.strips
    ]
    for layer in section.layers:
        level = round((layer.depth - axis) * _PER_MM)
        parts.append((level, level, layer[1:]))
    return sorted(parts) == sorted([(-bottom, -top, rest) for top, bottom, rest in parts])
