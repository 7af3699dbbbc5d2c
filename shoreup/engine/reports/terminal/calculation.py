"""The sheet of one member from a case file, with its verdict last."""

from collections.abc import Iterator

from shoreup.engine.assessment.choice.catalogue import need_name
from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.calculation import Calculation
from shoreup.engine.model.design import Design
from shoreup.engine.reports.terminal import phrases
from shoreup.engine.reports.terminal.explanation import condition, designs


def calculation(found: Calculation, say: Speaker) -> Iterator[str]:
    [element] = found.outcome.elements
    yield from condition(found.outcome, element, say)
    yield from designs(element, say)
    if found.analysis:
        yield from phrases.section(say("cli.analysis"), map(say.say, found.analysis.lines))
    if element.design:
        yield ""
        yield from _verdict(found, element.design, say)


def _verdict(found: Calculation, design: Design, say: Speaker) -> Iterator[str]:
    if found.passes is False and design.status != "sized":
        why = [check.title for check in design.checks if not check.passes]
        last = design.second_opinion.text if design.second_opinion else design.text
        yield say("cli.repair_fails", why=why or last)
        return
    if found.passes is None:
        yield phrases.design_line(design, say)
    elif not found.passes:
        yield say("cli.repair_not_enough")
    else:
        is_open = found.unmet_needs or found.outcome.elements[0].unchecked
        yield say("cli.repair_passes_alone" if is_open else "cli.repair_passes")
    yield from (say("cli.still_wanted", text=item.text) for item in design.to_check)
    for other in found.unmet_needs:
        yield say("cli.unsettled", need=need_name(other.need or ""), why=other.text)
