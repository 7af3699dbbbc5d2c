"""A sized repair rechecked by the two-stage deformation model, and its diagram."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Any, Literal

from shoreup.engine.base.wording import Message, Ratio, message
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.design import SecondOpinion
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.sheet import holds
from shoreup.engine.model.sketch import Curve, Diagram, Point
from shoreup.engine.repairs.staging import Verdict, WorkStage, chosen_laws, verdicts
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.curves import interaction, moment_curvature
from shoreup.engine.sections.staged.model import Laws, NoLawError, one_stage, two_stages

_DEFAULTS = DesignSettings()
_CURVATURE_POINTS = 12
_INTERACTION_POINTS = 18
# Rounding in the last bits must not make a size that meets its demand exactly read 1.01.
_ROUNDING = 1e-9


def second_opinion(loading: StagedLoading, settings: DesignSettings = _DEFAULTS) -> SecondOpinion:
    """Never raises: where the model has no answer, the text says so and the size does not pass."""
    try:
        return opinion_from(verdicts(loading, chosen_laws(settings)))
    except (NoLawError, ArithmeticError) as error:
        return SecondOpinion(None, False, False, why_no_answer(error))


def why_no_answer(error: NoLawError | ArithmeticError) -> Message:
    if isinstance(error, NoLawError):
        return message("staged.no_polynomial", name=error.args[0])
    return message("staged.no_convergence")


def opinion_from(found: list[Verdict]) -> SecondOpinion:
    worst = found[0]
    work = min([v.work for v in found], key=_strictest_first) if found[1:] else worst.work
    if math.isinf(worst.utilisation):
        return SecondOpinion(None, False, work.needs_props, message("staged.carries_nothing"))
    passes = holds(worst.utilisation)
    # Rounded up, so that a failing size never reads 1.00.
    shown = math.ceil(worst.utilisation * 100 - 100 * _ROUNDING) / 100
    verdict = _verdict(passes, shown, worst.failure.part if worst.failure else "")
    text = message("staged.opinion", verdict=verdict, work=_about_the_work(work))
    return SecondOpinion(worst.utilisation, passes, work.needs_props, text)


def _strictest_first(work: WorkStage) -> tuple[bool, float, float]:
    return not work.needs_props, abs(work.state.force), -work.utilisation


@lru_cache(maxsize=1024)
def _verdict(passes: bool, shown: float, part: str) -> Message:
    key = "staged.passes" if passes else "staged.fails"
    return message(key, utilisation=Ratio(shown), part=part_name(part))


def part_name(part: str) -> Message:
    return message(f"staged.{part or 'no_part'}")


@lru_cache(maxsize=256)
def _about_the_work(work: WorkStage) -> Message:
    if not work.needs_props:
        return message("staged.work", percent=round(work.utilisation * 100))
    if not (work.state.force or work.state.moment):
        return message("staged.props_take_all")
    # Rounded towards zero, since it is a limit.
    force, moment = (
        math.trunc(work.state.force / 1e2) / 10,
        math.trunc(work.given_moment / 1e4) / 100,
    )
    actions = [message("staged.force", value=force)] if work.state.force else []
    actions += [message("staged.moment", value=moment)] if work.given_moment else []
    key = "staged.props_for_size" if holds(work.utilisation) else "staged.props"
    return message(key, percent=round(work.utilisation * 100), load=tuple(actions))


def diagram(
    loading: StagedLoading,
    settings: DesignSettings = _DEFAULTS,
    kind: Literal["interaction", "curvature"] | None = None,
) -> Diagram:
    """N-M under an axial force, else moment-curvature."""
    kind = kind or ("interaction" if loading.axial else "curvature")
    return Diagram(
        kind, _Curves(loading, settings, kind), loading.moment / 1e6, loading.axial / 1e3
    )


@dataclass(frozen=True)
class _Curves(Sequence[Curve]):
    """Traced when they are first read, since most runs draw none."""

    loading: StagedLoading
    settings: DesignSettings
    kind: str

    @cached_property
    def _traced(self) -> tuple[Curve, ...]:
        return _curves(self.loading, self.settings, self.kind)

    def __len__(self) -> int:
        return len(self._traced)

    def __getitem__(self, index: Any) -> Any:
        return self._traced[index]


def _curves(loading: StagedLoading, settings: DesignSettings, kind: str) -> tuple[Curve, ...]:
    """One with no answer is left out."""
    laws, sign = chosen_laws(settings), math.copysign(1.0, loading.moment)

    # An N-M curve is the same under any force.
    axial = loading.axial if kind == "curvature" else 0.0
    draw = partial(_points, kind, axial, sign)

    def after() -> list[Point]:
        work = next(found.work.state for found in verdicts(loading, laws) if found.sign > 0)
        whole = draw(two_stages(loading.strengthened, laws, work.plane))
        if kind == "interaction" or loading.axial or not whole:
            return whole
        # Up to the load of the work, the damaged member bends alone.
        return [point for point in damaged if sign * point[0] < sign * whole[0][0]] + whole

    original = _attempt(lambda: _as_built(loading.original, laws, kind, axial, sign))
    damaged = _attempt(lambda: draw(one_stage(loading.damaged, laws)))
    curves = (
        Curve("original", tuple(original)),
        Curve("damaged", tuple(damaged)),
        Curve("strengthened", tuple(_attempt(after))),
    )
    return tuple(curve for curve in curves if curve.points)


def _points(kind: str, axial: float, sign: float, section: Composite) -> list[Point]:
    if kind == "interaction":
        return _closed_interaction(section)
    states = moment_curvature(section, axial, sign, _CURVATURE_POINTS)
    return [(state.plane.curvature * 1e3, state.moment / 1e6) for state in states]


# A building has few sections as built, however differently each member is damaged.
@lru_cache(maxsize=256)
def _as_built(section: Section, laws: Laws, kind: str, axial: float, sign: float) -> list[Point]:
    return _points(kind, axial, sign, one_stage(section, laws))


def _attempt(points: Callable[[], list[Point]]) -> list[Point]:
    with suppress(NoLawError, ArithmeticError):
        return points()
    return []


def _closed_interaction(section: Composite) -> list[Point]:
    if not (section.concrete or section.steel):
        return []
    sagging = interaction(section, 1.0, _INTERACTION_POINTS)
    hogging = interaction(section, -1.0, _INTERACTION_POINTS)
    return [(moment / 1e6, force / 1e3) for force, moment in sagging + hogging[-2::-1]]
