"""Which of an element's warnings bear on what is to be built."""

from shoreup.engine.assessment.catalogue import catalogue
from shoreup.engine.base.wording import Message, phrase
from shoreup.engine.model.outcome import AssessedElement


def in_force(element: AssessedElement) -> list[Message]:
    """All but the warnings about methods that were not chosen."""
    return _narrowed(element, chosen=True)


def on_alternatives(element: AssessedElement) -> list[Message]:
    return _narrowed(element, chosen=False)


def is_unchecked(element: AssessedElement) -> bool:
    """Whether an action that the survey gives was never set against a capacity."""
    return any(warning.phrase == phrase("sizing.unchecked") for warning in element.warnings)


def _narrowed(element: AssessedElement, chosen: bool) -> list[Message]:
    if not element.warnings:
        return []
    built = (design.method for design in element.course if design.status != "not_needed")
    names = [catalogue()[method].name() for method in built if method in catalogue()]
    found = []
    for warning in element.warnings:
        values = dict(warning.values)
        methods = values.get("methods")
        if warning.phrase == phrase("choice.concerning") and isinstance(methods, tuple):
            if concerned := tuple(name for name in methods if (name in names) == chosen):
                found.append(warning.phrase(text=values["text"], methods=concerned))
        elif chosen:
            found.append(warning)
    return found
