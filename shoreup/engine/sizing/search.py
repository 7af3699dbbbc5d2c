"""The search for the lightest size that passes, and the answer where there is none."""

from collections.abc import Iterator, Sequence

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import RefusalError, refused
from shoreup.engine.model.design import Design
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial, checked, with_opinion
from shoreup.engine.worksheet.sheet import Sheet


def lightest(method: str, case: Case) -> Trial | Design:
    """The first size that passes every check, or a design that says why there is none."""
    return lightest_of_each(method, [case])[0]


def lightest_of_each(
    method: str, cases: Sequence[Case], *, is_favoured: bool = False
) -> list[Trial | Design]:
    """All take one step before any takes the next: code that has just run, runs faster.

    The first size of a favoured method is usually the one that is built, so it gets no draft.
    """
    answers: dict[int, Trial | Design] = {}
    going = [(place, _search(method, case, is_favoured)) for place, case in enumerate(cases)]
    while going:
        for place, search in going:
            try:
                if answer := next(search):
                    answers[place] = answer
            except (RefusalError, ArithmeticError) as refusal:
                answers[place] = refused(method, refusal)
        going = [entry for entry in going if entry[0] not in answers]
    return [answers[place] for place in range(len(cases))]


def _search(method: str, case: Case, is_favoured: bool) -> Iterator[Trial | Design | None]:
    """None after each step, until it has the answer."""
    repair, trial = prepare(method, case), None
    yield None
    for size in repair.sizes():
        yield None
        sheet = Sheet(draft=trial is not None or not is_favoured)
        trial = checked(method, case, repair, size, sheet)
        yield None
        trial = with_opinion(trial)
        yield trial if trial.passes else None
    yield _no_solution(method, trial)


def _no_solution(method: str, heaviest: Trial | None) -> Design:
    if heaviest is None:
        return Design("no_solution", method, text=message("sizing.no_size"))
    why = heaviest.sheet.failures or (heaviest.opinion.text if heaviest.opinion else "")
    text = message("sizing.heaviest_fails", why=why)
    return Design("no_solution", method, text=text, checks=heaviest.sheet.checks)
