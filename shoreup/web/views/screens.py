"""One of a building's four steps, as a whole page."""

from flask import request

from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Language, Message, message
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.web.assessment import AssessedRow, Assessment
from shoreup.web.keeping.state import EditState, parsed_project
from shoreup.web.views import summary
from shoreup.web.views.check import CheckScreen, RowPanel
from shoreup.web.views.design import ElementPanel, Repairs
from shoreup.web.views.details import Details
from shoreup.web.views.finish import chapters
from shoreup.web.views.rendering import render
from shoreup.web.workbench import Workbench

STEPS = ("check", "design", "details", "finish")
_MARKS_NAMED = 5


def screen(
    bench: Workbench,
    step: str,
    language: Language,
    refusal: Message | None,
    patience: float | None,
    typed: str = "",
) -> str:
    """`typed` is what a refusal has cost the user, whose field may be gone by now."""
    building, say = bench.building, Phrasing(language)
    state = building.current()
    job = bench.assessment(state, sizing=step != "check")
    assessment, project = job.wait(patience), parsed_project(state.project)
    outcome = assessment.outcome if assessment else None
    shown: dict[str, object] = {"view": None, "panel": None, "line": None, "asked": ""}
    if step == "details":
        shown["view"] = Details(project, outcome, bench.rules, say)
    elif step == "finish":
        if (documents := bench.documents(state, language)) and assessment:
            documents.wait(patience)
        shown |= {"view": outcome and chapters(outcome, say), "documents": documents}
        shown["has_earlier"] = bool(bench.written())
    elif assessment:
        is_added = (
            request.form.get("do") == "add" if request.method == "POST" and not refusal else False
        )
        line = assessment.lines.get(state.next_key - 1) if is_added else _opened(assessment)
        shown |= (_check if step == "check" else _design)(bench, assessment, line, say)
    return render(
        f"{step}.html",
        language,
        building=building,
        rules=bench.rules,
        state=state,
        title=project.name or building.folder.name,
        steps=STEPS,
        step=step,
        job=job,
        assessment=assessment,
        refusal=refusal,
        typed=typed,
        done=None if refusal else _done(state),
        summary=summary,
        **shown,
    )


def _done(state: EditState) -> Message | None:
    """Says what a change has touched, where that may be out of sight."""
    action = request.form.get("do")
    history = {"undo": state.redo, "redo": state.undo, "remove": state.undo}.get(action or "")
    if not history:
        return None
    rows = (row or state.rows.get(key, {}) for key, row in history[-1].rows.items())
    marks = [str(row.get("id", "")) for row in rows]
    what = first_few(marks, _MARKS_NAMED) if marks else message("web.step_details")
    if len(set(marks)) == 1:
        # A bare number would read as a count.
        what = message("web.one_element", mark=marks[0])
    return message(f"web.after_{action}", what=what)


def _opened(assessment: Assessment) -> AssessedRow | None:
    """By its key, or by the number under which the conclusions and plans link to an element."""
    elements = assessment.outcome.elements if assessment.outcome else []
    if 0 < (number := request.args.get("number", 0, type=int)) <= len(elements):
        return next(one for one in assessment.lines.values() if one.element is elements[number - 1])
    return assessment.lines.get(request.args.get("row", 0, type=int))


def _check(
    bench: Workbench, assessment: Assessment, line: AssessedRow | None, say: Phrasing
) -> dict[str, object]:
    panel = line and RowPanel(line, bench.building.folder, request.args, say)
    view, asked = (
        CheckScreen(assessment, request.args, say),
        ",".join(panel.asked if panel else ()),
    )
    return {"view": view, "panel": panel, "line": line, "asked": asked}


def _design(
    _: Workbench, assessment: Assessment, line: AssessedRow | None, say: Phrasing
) -> dict[str, object]:
    view = Repairs(assessment, request.args, say)
    if not (line and (element := line.element)):
        return {"view": view}
    line = view.first[element.id]
    panel = ElementPanel(assessment, line, element, request.args, say)
    return {"view": view, "panel": panel, "line": line, "asked": ",".join(panel.asked)}
