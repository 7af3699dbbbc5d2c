"""Which of one need's candidates is taken once each has been tried, and why the first was not."""

from dataclasses import replace
from functools import lru_cache

from shoreup.engine.assessment.choice.catalogue import SPECIAL_DESIGN, catalogue
from shoreup.engine.base.wording import message
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design
from shoreup.engine.repairs.trial import Trial

# A design, or a size that passed and is yet to be written out.
Answer = Design | Trial
# A tie or a jack asks for this alone only after it has found a size that enough dead load allows.
_TRIED = ("live_ratio",)


def best_candidate(
    need: str, candidates: list[Candidate], answers: dict[Candidate, Answer], own_id: str | None
) -> tuple[Candidate, Design]:
    """A size that works comes before one that waits for data, and that before a detail."""
    first = candidates[0]
    if not first.calculated:
        return first, uncalculated(first, need)
    waiting = {m: a for m, a in answers.items() if isinstance(a, Design) and a.missing}
    if first.id == own_id and first in waiting:
        return first, waiting[first]
    for method, answer in answers.items():
        if isinstance(answer, Trial):
            return method, _after(first, answers[first], method, answer.written(need))
    for method, answer in answers.items():
        if isinstance(answer, Design) and answer.status == "by_detail":
            return method, _after(first, answers[first], method, answer)
    # Once the demand has beaten a method, one that could not even be tried is too thin a hope.
    beaten = any(isinstance(answer, Design) and answer.checks for answer in answers.values())
    hopes = [m for m, a in waiting.items() if m == first or not beaten or a.missing == _TRIED]
    if hopes:
        return hopes[0], _after(first, answers[first], hopes[0], _asking_least(hopes, waiting))
    fallback = next((method for method in candidates if not method.calculated), None)
    if fallback is None or (catalogue()[fallback.id].action == "replace" and not beaten):
        # That shoreup cannot calculate a member is no reason to pull it down.
        special = catalogue()[SPECIAL_DESIGN]
        fallback = Candidate(
            special.id, special.name(), special.source, (need,), first.reason, False
        )
    return fallback, _after(first, answers[first], fallback, _nothing_works(fallback, waiting))


def _asking_least(hopes: list[Candidate], waiting: dict[Candidate, Design]) -> Design:
    """The best-ranked hope, asking only for as much of its data as would let any hope be sized."""
    best = waiting[hopes[0]]
    parts = [waiting[m] for m in hopes if set(waiting[m].missing) < set(best.missing)]
    least = min(parts, key=lambda design: len(design.missing), default=None)
    return replace(least, method=best.method) if least else best


def _nothing_works(fallback: Candidate, untried: dict[Candidate, Design]) -> Design:
    notes = tuple(message("sizing.untried", method=m.name, why=d.text) for m, d in untried.items())
    wanted = tuple(item for design in untried.values() for item in design.to_check)
    text = message("sizing.nothing_works", method=fallback.name)
    return Design("no_solution", fallback.id, text=text, assumptions=notes, to_check=wanted)


def _after(first: Candidate, answer: Answer, chosen: Candidate, design: Design) -> Design:
    """Say why the best-ranked method was passed over."""
    if chosen == first or isinstance(answer, Trial):
        return design
    note = message("sizing.passed_over", method=first.name, why=answer.text)
    return replace(design, assumptions=(note, *design.assumptions))


@lru_cache(maxsize=4096)
def uncalculated(method: Candidate, need: str) -> Design:
    if method.calculated:
        return Design("needs_data", method.id, text=message("sizing.switched_off"), need=need)
    action = catalogue()[method.id].action
    key = "advice.detail_inspect" if action == "inspect" else f"sizing.detail_{action}"
    return Design("by_detail", method.id, text=message(key), need=need)
