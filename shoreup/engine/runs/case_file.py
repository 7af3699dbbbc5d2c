"""One member from a case file: check a given repair, or size one."""

import hashlib
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from shoreup.engine.assessment.choice.catalogue import Method, find_method, nearest_method
from shoreup.engine.base.errors import at_place
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case, OtherRepairs
from shoreup.engine.members.refusals import MissingDataError, refused
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.model.assessment import Choice
from shoreup.engine.model.calculation import Analysis, Calculation
from shoreup.engine.model.design import Design, Parameters
from shoreup.engine.model.project import Project
from shoreup.engine.model.settings import CLASSES, DesignSettings
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.repairs.beams.pairing import leaves_shear
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.steel.patched import PATCH, relied_on
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.runs.given_repair import check_given
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.runs.references import check_settings
from shoreup.engine.sizing.analysis import analyse
from shoreup.engine.sizing.proof import sufficient
from shoreup.engine.sizing.repair_selection import RepairSelection, sized_selections
from shoreup.engine.sizing.search import lightest
from shoreup.engine.sizing.unmet_needs import STRENGTH_NEEDS, other_needs
from shoreup.engine.survey.cells import element_from_cells
from shoreup.engine.survey.project import canonical_design
from shoreup.engine.survey.yaml_files import load_model


class CaseFile(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    format: Literal[1] = 1
    member: dict[str, Any]
    method: str | None = None
    repair: dict[str, bool | int | float | str] | None = None
    design: DesignSettings = DesignSettings()


def calculate(path: Path, rules: Path | None = None) -> Calculation:
    given = load_model(path, CaseFile)
    settings = _settings(given, path.name)
    survey = _survey(given, path)
    pipeline = Pipeline(Project(design=settings), Options(rules=rules, workers=1))
    [examined] = pipeline.examine(survey)
    case = Case(examined.element, examined.grading, settings)
    method = _method(case, given, path.name)
    if method is None:
        [selection] = pipeline.size([examined])
    elif given.repair is None and (paired := _with_shear_repair(method, case, examined.choice)):
        selection = paired
    else:
        selection = _selection_by(method, case, examined.choice, given.repair, path.name)
    outcome = pipeline.conclude(survey, [examined], [selection])
    design = outcome.elements[0].design
    unmet_needs = tuple(
        other
        for other in selection.designs
        if other is not design and other.need in STRENGTH_NEEDS and other.status != "sized"
    )
    passes = None
    if given.repair is not None and design and not design.missing:
        is_short = any(not check.passes for other in unmet_needs for check in other.checks)
        passes = design.status == "sized" and not is_short
    return Calculation(
        outcome, passes, _analysis(case, design, selection.added_moment), unmet_needs
    )


def _settings(given: CaseFile, file: str) -> DesignSettings:
    check_settings(given.design, file)
    repair = given.repair or {}
    classes: dict[str, Any] = {name: str(repair[name]) for name in repair if name in CLASSES}
    return canonical_design(replace(given.design, **classes), file)


def _survey(given: CaseFile, path: Path) -> Survey:
    warnings: list[Problem] = []
    cells = given.member | ({"method": given.method} if given.method else {})
    element = element_from_cells(cells, path.name, warnings)
    # A row copied from a survey may name supports, which are not in this file.
    element.facts.pop("supported_by", None)
    checksum = hashlib.sha256(path.read_bytes()).hexdigest()
    return Survey(path.name, checksum, [element], warnings, path)


def _method(case: Case, given: CaseFile, file: str) -> Method | None:
    typed = str(case.facts.get("method", ""))
    if not typed:
        if given.repair is not None:
            raise at_place(file, "method", message("cli.repair_without_method"))
        return None
    method = find_method(typed)
    if method is None:
        why = message("sizing.unknown_name", name=typed, nearest=nearest_method(typed))
        raise at_place(file, "method", why)
    if not method.calculated:
        raise at_place(file, "method", message("cli.not_calculated", method=method.name()))
    if not method.suits(str(case.facts["material"]), case.kind):
        raise at_place(file, "method", message("cli.does_not_suit", method=method.name()))
    return method


def _with_shear_repair(method: Method, case: Case, choice: Choice) -> RepairSelection | None:
    """Both repairs, where this method for a moment leaves the beam short in shear."""
    needs = tuple(need for need in ("bending", "hogging", "shear") if need in choice.needs)
    if not {"bending", "hogging"}.intersection(method.cures, needs):
        return None
    answer = lightest(method.id, case.beside(OtherRepairs(needs)))
    if not (isinstance(answer, Trial) and leaves_shear(answer)):
        return None
    [selection] = sized_selections([case], needs, choice.methods)
    return RepairSelection(selection.designs, added_moment=selection.added_moment)


def _selection_by(
    method: Method, case: Case, choice: Choice, repair: Parameters | None, file: str
) -> RepairSelection:
    if method.cures == ("shear",) and strength(case)[1].get("short_in_bending"):
        # No stirrups would cure that, so it is reported beside them.
        case = case.beside(OtherRepairs(("bending", "shear")))
    answer = (
        lightest(method.id, case) if repair is None else check_given(method.id, case, repair, file)
    )
    if isinstance(answer, Trial) and answer.passes and leaves_shear(answer):
        answer = refused(method.id, MissingDataError(["q_kn"], message("beam.shear_left_open")))
    design = answer.written() if isinstance(answer, Trial) else answer
    if case.condition_unknown:
        design = replace(design, assumptions=(message("cli.no_findings"), *design.assumptions))
    proofs = [proof for need in method.cures if (proof := sufficient(case, need))]
    designs = [design]
    if isinstance(answer, Trial) and answer.passes:
        for other in other_needs(answer, choice):
            if other.status != "not_needed":
                designs.append(other)
                continue
            proofs.append(other)
            if method.id == PATCH and not sufficient(case, str(other.need)):
                designs[0] = relied_on(design)
    return RepairSelection(tuple(designs), tuple(proofs))


def _analysis(case: Case, design: Design | None, added_moment: float) -> Analysis | None:
    if design is None or design.method is None or not design.parameters:
        return None
    case = case.beside(OtherRepairs(("bending", "hogging", "shear"), moment=added_moment))
    repair = prepare(design.method, case)
    trial = try_size(design.method, case, repair, repair.read_size(design.parameters))
    loading = trial.loading or repair.loading(trial.size, trial.sheet)
    if loading is None:
        return None
    diameters = (bar.diameter for sketch in design.sketches for bar in sketch.bars)
    span = case.facts.get("span_mm")
    span_mm = span if isinstance(span, float) and not case.hogs else None
    return analyse(loading, span_mm, case.settings, max(diameters, default=None))
