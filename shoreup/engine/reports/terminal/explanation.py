"""Why one element has its degree, its methods and its size."""

import difflib
from collections.abc import Iterator

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Speaker, message
from shoreup.engine.model.assessment import Capacity, Reason
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.reports.content.blocks import span_text
from shoreup.engine.reports.content.condition import category_lines, flags, native
from shoreup.engine.reports.content.entries import register_entry
from shoreup.engine.reports.content.lookups import ALL_FORCES, governing_check, reasons_for
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.content.register import extents, surveyors_text
from shoreup.engine.reports.maths.plain_text import line_text
from shoreup.engine.reports.maths.typesetting import ratio_text
from shoreup.engine.reports.terminal import phrases
from shoreup.engine.reports.terminal.phrases import section
from shoreup.engine.text.spelling import fold


def find_element(outcome: Outcome, typed: str) -> AssessedElement:
    by_id = {element.id: element for element in outcome.elements}
    if typed in by_id:
        return by_id[typed]
    for problem in outcome.problems:
        if problem.element == typed:
            raise ShoreupError(problem.message)
    alike = [id_ for id_ in by_id if fold(id_) == fold(typed)]
    if len(alike) == 1:
        return by_id[alike[0]]
    nearest = tuple(alike or difflib.get_close_matches(typed.upper(), by_id, n=3, cutoff=0))
    file = outcome.provenance.survey
    raise ShoreupError(message("cli.no_such_element", file=file, id=typed, nearest=nearest))


def explanation(outcome: Outcome, element: AssessedElement, say: Speaker) -> Iterator[str]:
    yield from condition(outcome, element, say)
    methods = (
        f"{rank}. {say.say(m.name)} [{m.id}; {say.source(m.source)}]: {say.say(m.reason)}"
        for rank, m in enumerate(element.methods, 1)
    )
    yield from section(say("cli.methods"), methods)
    excluded = (f"{say.say(m.name)} [{m.id}]: {say.say(m.reason)}" for m in element.excluded)
    yield from section(say("cli.excluded"), excluded)
    yield from designs(element, say)
    steps = (
        say("cli.step", stage=step.stage, text=step.text)
        for step in outcome.plan
        if step.element == element.id and not step.is_hold_point
    )
    yield from section(say("cli.work"), steps)
    wanted = (f"{item.column}: {say.say(item.text)}" for item in element.to_check)
    yield from section(say("cli.to_check"), wanted)


def condition(outcome: Outcome, element: AssessedElement, say: Speaker) -> Iterator[str]:
    name = f"{phrases.one_line(element.id)}, {phrases.kind(element, say)}"
    yield f"{name}: {phrases.state(element, say)}"
    if element.endangered_by:
        yield say("cli.endangered_by", ids=element.endangered_by)
    problems = (phrases.problem_line(p, say) for p in outcome.problems if p.element == element.id)
    yield from section(say("cli.problems"), problems)
    phrasing = Phrasing(say.language)
    yield from section(say("report_register.text"), _text(element, phrasing))
    yield from section(say("report_register.category"), _category(outcome, element, phrasing))
    yield from section(say("report_opening.today"), (say.say(m.text) for m in element.measures))
    yield from section(say("cli.reasons"), (_reason(each, say) for each in reasons_for(element)))
    yield from section(say("cli.warnings"), map(say.say, element.warnings))
    derived = (line_text(line, say) for line in element.derived.lines)
    yield from section(say("report_sheet.derived"), derived)
    yield from section(say("cli.capacity"), _capacity(element.capacity, say))
    assumed = dict.fromkeys(element.assumptions + element.capacity.assumptions)
    yield from section(say("cli.assumptions"), map(say.say, assumed))


def designs(element: AssessedElement, say: Speaker) -> Iterator[str]:
    main = [element.design] if element.design else []
    for design in main + [d for d in element.course if d is not element.design]:
        yield from section(phrases.design_line(design, say), _design(design, say))
    compared = (
        f"{phrases.design_line(design, say)}: {say.say(design.text)}"
        for design in element.alternatives
    )
    yield from section(say("cli.alternatives"), compared)


def _text(element: AssessedElement, phrasing: Phrasing) -> Iterator[str]:
    entry = register_entry(0, element, phrasing)
    lines = (*surveyors_text(entry, phrasing), *extents(entry.facts, phrasing), *entry.photo_names)
    return (phrases.one_line(text) for text in map(span_text, lines) if text)


def _category(outcome: Outcome, element: AssessedElement, phrasing: Phrasing) -> Iterator[str]:
    lines = (*category_lines(element, phrasing), *flags(element, phrasing))
    yield from (phrases.one_line(span_text(line)) for line in lines)
    for norm in outcome.building.norms:
        if verdict := element.condition.by_norm.get(norm.id):
            named = native(verdict, phrasing, f"{phrasing.say(norm.name)}: ").text
            step = phrasing.category(verdict.category).text
            yield phrasing.cited(named if step in named else f"{named}; {step}", verdict.source)


def _reason(reason: Reason, say: Speaker) -> str:
    source = say.source(reason.source)
    if reason.own_reading and "own reading" not in reason.source:
        source += ", " + say("common.own_reading")
    return f"{say.say(reason.text)} [{reason.rule}; {source}]"


def _capacity(capacity: Capacity, say: Speaker) -> Iterator[str]:
    for name, (symbol, unit) in ALL_FORCES.items():
        values = getattr(capacity.original, name), getattr(capacity.residual, name)
        if values != (None, None):
            before, after = ("?" if value is None else say.number(value, 1) for value in values)
            yield say(
                "cli.before_after", symbol=symbol, before=before, after=after, unit=say.unit(unit)
            )


def _design(design: Design, say: Speaker) -> Iterator[str]:
    if design.text:
        yield say.say(design.text)
    yield from map(say.say, design.reservations)
    if design.missing:
        yield say("cli.fill_in", columns=design.to_fill_in)
    for line in design.sheet:
        yield ("" if line.kind == "heading" else "  ") + line_text(line, say)
    if check := governing_check(design):
        yield say("cli.governs", check=check.title, ratio=ratio_text(check.ratio, say))
    if design.second_opinion:
        yield say.say(design.second_opinion.text)
    yield from (say("cli.assumed", text=assumption) for assumption in design.assumptions)
    yield from (
        say("cli.still_wanted", text=item.text)
        for item in design.to_check
        if item.text not in design.reservations
    )
