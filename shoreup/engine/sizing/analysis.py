"""Everything that the two-stage deformation model says about one repair."""

import math
from dataclasses import replace

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.factors import factors
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.calculation import Analysis, Service, Ultimate
from shoreup.engine.model.design import SecondOpinion
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.repairs.second_opinion import diagram, opinion_from, part_name, why_no_answer
from shoreup.engine.repairs.staging import Verdict, chosen_laws, settled, verdicts
from shoreup.engine.sections.staged.equilibrium import under_load
from shoreup.engine.sections.staged.model import NoLawError, one_stage, two_stages
from shoreup.engine.sections.staged.service import crack_width, deflection, stress_ranges

_DEFAULTS = DesignSettings()


def analyse(
    loading: StagedLoading,
    span_mm: float | None,
    settings: DesignSettings = _DEFAULTS,
    bar_diameter_mm: float | None = None,
) -> Analysis:
    """`bar_diameter_mm` is that of the thickest bars in tension, old or new. Never raises."""
    diagrams = diagram(loading, settings, "curvature"), diagram(loading, settings, "interaction")
    try:
        found = verdicts(loading, chosen_laws(settings))
    except (NoLawError, ArithmeticError) as error:
        why = why_no_answer(error)
        return Analysis(SecondOpinion(None, False, False, why), None, None, *diagrams, (why,))
    opinion, ultimate = opinion_from(found), _ultimate(found[0])
    lines = [_about_laws(settings), opinion.text]
    if ultimate:
        lines.append(_about_failure(ultimate))
    try:
        service = _service(loading, found[0], settings, bar_diameter_mm)
    except ArithmeticError:
        lines.append(message("staged.service_no_convergence"))
        return Analysis(opinion, ultimate, None, *diagrams, tuple(lines))
    if service and span_mm and not loading.axial and loading.moment > 0:
        sag = deflection(service.curvature_per_m / 1e3, span_mm)
        service = replace(service, deflection_mm=sag)
    lines += _about_service(service, settings, bar_diameter_mm)
    return Analysis(opinion, ultimate, service, *diagrams, tuple(lines))


def _ultimate(verdict: Verdict) -> Ultimate | None:
    if verdict.failure is None:
        return None
    (plane, force, moment), part = verdict.failure
    return Ultimate(force / 1e3, moment / 1e6, plane.curvature * 1e3, part)


def _service(
    loading: StagedLoading, verdict: Verdict, settings: DesignSettings, diameter: float | None
) -> Service | None:
    long_term = settings.factors.get("long_term", factors()["long_term"].value)
    laws, work = chosen_laws(settings).in_service(long_term), verdict.work.state
    first = settled(one_stage(loading.damaged, laws), work.force, work.moment)
    section = two_stages(loading.strengthened, laws, first.plane)
    force = settings.service_ratio * loading.axial
    moment = settings.service_ratio * loading.moment * verdict.sign
    state = None if math.isinf(verdict.utilisation) else under_load(section, force, moment)
    if state is None:
        return None
    return Service(
        force / 1e3,
        moment / 1e6,
        stress_ranges(section, state.plane),
        state.plane.curvature * 1e3,
        None,
        crack_width(section, state._replace(force=force), diameter),
    )


def _about_laws(settings: DesignSettings) -> Message:
    return message(
        "staged.laws",
        concrete=message(f"staged.law_{settings.concrete_law}"),
        steel=message(f"staged.law_{settings.steel_law}"),
        tension=settings.concrete_tension,
    )


def _about_failure(ultimate: Ultimate) -> Message:
    return message(
        "staged.ultimate",
        force=round(ultimate.n_kn, 1),
        moment=round(ultimate.m_knm, 2),
        curvature=round(ultimate.curvature_per_m, 6),
        part=part_name(ultimate.governs),
    )


def _about_service(
    service: Service | None, settings: DesignSettings, diameter: float | None
) -> list[Message]:
    if service is None:
        return [message("staged.fails_in_service")]
    lines = [
        message(
            "staged.service",
            ratio=settings.service_ratio,
            force=round(service.n_kn, 1),
            moment=round(service.m_knm, 2),
            curvature=round(service.curvature_per_m, 6),
        )
    ]
    lines += [
        message("staged.stress", part=part_name(part), least=round(low, 1), most=round(high, 1))
        for part, (low, high) in service.stresses_mpa.items()
    ]
    if service.deflection_mm is not None:
        lines.append(message("staged.deflection", value=round(service.deflection_mm, 1)))
    if service.crack_width_mm is None:
        return [*lines, message("staged.crack_not_held")]
    lines.append(message("staged.crack_width", value=round(service.crack_width_mm, 2)))
    if service.crack_width_mm and diameter is None:
        lines.append(message("staged.crack_spacing_assumed"))
    return lines
