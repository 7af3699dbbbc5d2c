"""The plane of strain under a load that the section carries."""

from shoreup.engine.sections.staged.composite import Composite, StrainState
from shoreup.engine.sections.staged.crossing import verify
from shoreup.engine.sections.staged.failure import ultimate_moment
from shoreup.engine.sections.staged.limits import Limit, failure_limits, passes_a_limit
from shoreup.engine.sections.staged.search import find_root, refine_root

_NEWTON_STEPS = 25
# Newton starts slightly compressed, where the whole section is stiff, and probes by less still.
_NUDGE = 1e-7
_PROBE = 1e-10
# Where no steel limits the stretch, the search for a strain starts from this one.
_FAR_TENSION = -1.0


def under_load(section: Composite, force: float, moment: float) -> StrainState | None:
    """The verified state under a force and a moment. None if the section fails under them."""
    limits = failure_limits(section)
    state = _by_newton(section, force, moment)
    if state is None or passes_a_limit(state.plane, limits):
        state = _by_bracketing(section, limits, force, moment)
    if state is not None:
        verify(section, abs(state.force - force) + abs(state.moment - moment) / section.depth)
    return state


def at_curvature(
    section: Composite,
    limits: list[Limit],
    force: float,
    curvature: float,
    guess: float | None = None,
) -> StrainState:
    """The verified state at a curvature that the section reaches under the axial force."""
    least, most = _FAR_TENSION, -_FAR_TENSION
    for _, z, sign, bound in limits:
        edge = sign * bound - curvature * z
        if sign > 0:
            most = edge if edge < most else most
        elif edge > least:
            least = edge

    def surplus(strain: float) -> float:
        return section.forces(strain, curvature)[0] - force

    tolerance = section.tolerance
    strain = None if guess is None else refine_root(surplus, guess, guess + _NUDGE, tolerance)
    if strain is None or not least <= strain <= most:
        strain = find_root(surplus, (least, most), (surplus(least), surplus(most)), tolerance)
    state = section.state(strain, curvature)
    verify(section, state.force - force)
    return state


def _by_newton(section: Composite, force: float, moment: float) -> StrainState | None:
    """Quick, and it comes from the stiff side, so it finds an uncracked state if there is one."""
    depth, forces = section.depth, section.forces
    strain, curvature = section.start
    n, m = forces(strain, curvature)
    for step in range(_NEWTON_STEPS):
        if abs(force - n) + abs(moment - m) / depth <= section.tolerance:
            return section.state(strain, curvature)
        if not step:
            strain += _NUDGE
            n, m = forces(strain, curvature)
        n_pushed, m_pushed = forces(strain + _PROBE, curvature)
        n_bent, m_bent = forces(strain, curvature + _PROBE / depth)
        dn_push, dm_push, dn_bend, dm_bend = n_pushed - n, m_pushed - m, n_bent - n, m_bent - m
        determinant = dn_push * dm_bend - dn_bend * dm_push
        if determinant <= 0:
            break
        strain += _PROBE * ((force - n) * dm_bend - (moment - m) * dn_bend) / determinant
        curvature += _PROBE / depth * ((moment - m) * dn_push - (force - n) * dm_push) / determinant
        n, m = forces(strain, curvature)
    return None


def _by_bracketing(
    section: Composite, limits: list[Limit], force: float, moment: float
) -> StrainState | None:
    """Sure: the curvature lies between those of failure in hogging and in sagging."""
    hogging, sagging = ultimate_moment(section, force, -1.0), ultimate_moment(section, force)
    if hogging is None or sagging is None:
        return None
    low, high = hogging.state, sagging.state
    if not low.moment <= moment <= high.moment:
        return None
    curvature = find_root(
        lambda trial: at_curvature(section, limits, force, trial).moment - moment,
        (low.plane.curvature, high.plane.curvature),
        (low.moment - moment, high.moment - moment),
        10 * section.tolerance * section.depth,
    )
    return at_curvature(section, limits, force, curvature)
