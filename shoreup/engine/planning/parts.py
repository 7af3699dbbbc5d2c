"""A part does not outlive its whole: a corbel comes down with its column."""

from collections.abc import Sequence

from shoreup.engine.assessment.choice.catalogue import REPLACE, catalogue
from shoreup.engine.base.wording import message
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.planning.assumptions import assumed
from shoreup.engine.planning.load_path import LoadPath


def join_parts_to_wholes(elements: Sequence[AssessedElement], path: LoadPath) -> None:
    wholes = {e.id: e for e in elements if e.action == "replace"}
    parts = assumed().parts
    for part in elements if wholes else ():
        facts = part.surveyed.facts
        for support in path.supports[part.id] if facts["element"] in parts else ():
            whole = wholes.get(str(support))
            if (
                whole
                and kind_of(whole.surveyed.facts) in parts[kind_of(facts)]
                and whole.surveyed.facts["material"] == facts["material"]
            ):
                _join(part, whole)
                break


def _join(part: AssessedElement, whole: AssessedElement) -> None:
    method = catalogue()[str(whole.course[0].method)]
    why = message("plan.goes_with", id=whole.id)
    design = Design("by_detail", method.id, text=why, need=REPLACE)
    part.goes_with, part.action = whole.id, "replace"
    part.methods = (Candidate(method.id, method.name(), method.source, (REPLACE,), why, False),)
    part.course, part.alternatives, part.excluded = (design,), (), ()
    # What was said of its own repairs no longer holds.
    part.warnings = part.cautions = (*part.condition.warnings, *part.surveyed.unread_damage)
    part.other_cautions = ()
    part.design = design if part.design else None
