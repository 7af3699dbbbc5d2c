"""The sheet of one member from a case file, with its verdict last."""

from collections.abc import Iterator

from shoreup.engine.case_file import Calculation
from shoreup.engine.reports.terminal import phrases
from shoreup.engine.reports.terminal.explanation import condition, designs
from shoreup.engine.wording import Speaker


def calculation(found: Calculation, say: Speaker) -> Iterator[str]:
    [element] = found.outcome.elements
    yield from condition(found.outcome, element, say)
    yield from designs(element, say)
    if found.analysis:
        yield from phrases.section(say("cli.analysis"), map(say.say, found.analysis.lines))
    if design := element.design:
        yield ""
        if found.passes is None:
            yield phrases.design_line(design, say)
        elif found.passes:
            yield say("cli.repair_passes")
        else:
            why = [check.title for check in design.checks if not check.passes]
            last = design.second_opinion.text if design.second_opinion else design.text
            yield say("cli.repair_fails", why=why or last)
        if found.passes is not False:
            yield from (say("cli.still_wanted", text=item.text) for item in design.to_check)
