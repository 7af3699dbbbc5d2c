"""From the shortlist to what is built: one method for each need, confirmed by calculation."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from shoreup.engine.assessment.choice.catalogue import (
    SPECIAL_DESIGN,
    catalogue,
    find_method,
    known_needs,
    need_name,
)
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case, OtherRepairs
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design
from shoreup.engine.model.kinds import MATERIALS_WITH_DEGREE
from shoreup.engine.model.outcome import Action
from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.candidates import Answer, best_candidate, uncalculated
from shoreup.engine.sizing.interplay import interplay_of
from shoreup.engine.sizing.lightest_selection import BENDING, lightest_selection
from shoreup.engine.sizing.lightest_selection import RepairSelection as RepairSelection
from shoreup.engine.sizing.proof import sufficient
from shoreup.engine.sizing.search import lightest_of_each


@lru_cache(maxsize=4096)
def unsized_selection(needs: tuple[str, ...], methods: tuple[Candidate, ...]) -> RepairSelection:
    """The best-ranked method for each need, with nothing calculated."""
    chosen: dict[Candidate, str] = {}
    for need in needs:
        if not any(need in method.cures for method in chosen):
            chosen[next(method for method in methods if need in method.cures)] = need
    return RepairSelection(
        _in_order([uncalculated(method, need) for method, need in chosen.items()])
    )


def sized_selections(
    cases: Sequence[Case], needs: tuple[str, ...], methods: tuple[Candidate, ...]
) -> list[RepairSelection]:
    """For members with the same needs and candidates.

    Each method takes all of them in turn, which runs faster than each member taking every method.
    """
    members = [_Selecting(case.beside(OtherRepairs(needs))) for case in cases]
    _size(members, methods, _sizing_order(needs, methods))
    return [
        lightest_selection(_with_its_own_weight(member, methods), case, methods, needs, _led_by)
        for case, member in zip(cases, members, strict=True)
    ]


def _led_by(case: Case, lead: Candidate, methods: tuple[Candidate, ...]) -> RepairSelection:
    """With this repair in bending, whether or not the span itself is short."""
    member = _Selecting(case, lead)
    _size([member], methods, member.sizing_order(methods))
    return _with_its_own_weight(member, methods)


def _with_its_own_weight(member: "_Selecting", methods: tuple[Candidate, ...]) -> RepairSelection:
    """A later repair may add to the moment, so the earlier ones are sized again until it is in.

    The moment only grows, and there are only so many sizes.
    """
    case = member.case
    needs = case.other_repairs.needs
    earlier = {first for need in needs for first in known_needs()[need].sized_after}
    if earlier.isdisjoint(needs) or member.added_moment <= case.other_repairs.moment:
        return member.selection()
    others = OtherRepairs(needs, moment=member.added_moment, alone=case.other_repairs.alone)
    again = _Selecting(case.beside(others), member.lead)
    _size([again], methods, again.sizing_order(methods))
    selection = _with_its_own_weight(again, methods)
    again.case.forget()
    return selection


def _sizing_order(needs: tuple[str, ...], methods: tuple[Candidate, ...]) -> list[str]:
    """A need waits for those whose repairs load it, unless its own method meets them too."""
    order = list(needs)
    for need in needs:
        own = next(method for method in methods if need in method.cures)
        for first in known_needs()[need].sized_after:
            if first in order[order.index(need) :] and first not in own.cures:
                order.remove(first)
                order.insert(order.index(need), first)
    return order


def _size(members: list["_Selecting"], methods: tuple[Candidate, ...], needs: list[str]) -> None:
    for need in needs:
        candidates = [method for method in methods if need in method.cures]
        wanting: dict[int, list[_Selecting]] = {}
        for member in members:
            if member.wants(need, candidates[0]):
                wanting.setdefault(member.needless(need, candidates), []).append(member)
        for skipped, alike in wanting.items():
            lead = alike[0].lead if need == BENDING else None
            _size_for(need, alike, [lead] if lead else candidates[skipped:])


def _size_for(need: str, members: list["_Selecting"], candidates: list[Candidate]) -> None:
    cases = [member.case for member in members]
    answers = {
        method: lightest_of_each(method.id, cases, is_favoured=method is candidates[0])
        for method in candidates
        if method.calculated
    }
    chosen = [
        member.take(need, candidates, {method: found[i] for method, found in answers.items()})
        for i, member in enumerate(members)
    ]
    for method, found in answers.items():
        for member, taken, answer in zip(members, chosen, found, strict=True):
            if method is not taken:
                member.alternatives.append(_summary(answer, need))


class _Selecting:
    """One member's repairs while they are being worked out."""

    def __init__(self, case: Case, lead: Candidate | None = None) -> None:
        self.case, self.lead = case, lead
        own = find_method(str(case.facts.get("method", "")))
        self.own_id = own.id if own else None
        self.designs: list[Design] = []
        self.proofs: list[Design] = []
        self.alternatives: list[Design] = []
        self.cured: set[str] = set()
        # Needs that are provided for although the numbers alone would pass the member.
        self.on_principle: set[str] = set()
        # Needs that one of its repairs leaves it with, whatever the member alone would bear.
        self.raised: set[str] = set()
        self.added_moment = 0.0

    def sizing_order(self, methods: tuple[Candidate, ...]) -> list[str]:
        needs = self.case.other_repairs.needs
        if self.lead:
            needs = tuple(sorted(needs, key=lambda need: known_needs()[need].rank))
        return _sizing_order(needs, methods)

    def wants(self, need: str, first: Candidate) -> bool:
        """Whether the need is still open. The proof that it needs no repair is kept."""
        if need in self.cured:
            return False
        if self.lead and need == BENDING:
            return True
        if first.id == self.own_id or need in self.raised or not known_needs()[need].strength:
            return True
        if not (proof := sufficient(self.case, need) or self._proof_by_earlier_repair(need)):
            return True
        if "always_strengthened" in self.case.conclusions and not self._is_strengthened_before(
            need
        ):
            self.on_principle.add(need)
            return True
        self.proofs.append(proof)
        return False

    def needless(self, need: str, candidates: list[Candidate]) -> int:
        """How many of them lead only for a strength that the member has proved to have."""
        if not self.proofs or known_needs()[need].strength:
            return 0
        proved = {proof.need for proof in self.proofs}
        for place, method in enumerate(candidates):
            if method.id == self.own_id or proved.isdisjoint(method.cures):
                return place
        return 0

    def take(
        self, need: str, candidates: list[Candidate], answers: dict[Candidate, Answer]
    ) -> Candidate:
        chosen, design = best_candidate(need, candidates, answers, self.own_id)
        if need in self.on_principle:
            has_degree = self.case.facts["material"] in MATERIALS_WITH_DEGREE
            note = message("sizing.always_strengthened" if has_degree else "sizing.on_principle")
            design = replace(design, assumptions=(note, *design.assumptions))
        self.designs.append(design if design.need else replace(design, need=need))
        self.cured.update(chosen.cures)
        if isinstance(trial := answers.get(chosen), Trial):
            self._bear(trial)
        return chosen

    def selection(self) -> RepairSelection:
        designs = sorted(self.designs, key=self._place)
        for built in self.designs:
            if interplay := interplay_of(str(built.method)):
                designs = [interplay.beside(design, self.case) for design in designs]
        for need in sorted(self.raised - self.cured):
            text = message("advice.left_open", need=need_name(need))
            designs.append(Design("by_detail", SPECIAL_DESIGN, text=text, need=need))
        return RepairSelection(
            _in_order(designs),
            tuple(sorted(self.proofs, key=self._place)),
            tuple(sorted(self.alternatives, key=self._place)),
            self.case.other_repairs.moment,
        )

    def _proof_by_earlier_repair(self, need: str) -> Design | None:
        for place, design in enumerate(self.designs):
            interplay = interplay_of(str(design.method))
            if found := interplay and interplay.proof(design, self.case, need):
                self.designs[place], proof = found
                return proof
        return None

    def _place(self, design: Design) -> int:
        return self.case.other_repairs.needs.index(str(design.need))

    def _is_strengthened_before(self, need: str) -> bool:
        """For a more pressing need. One that is yet to be sized will be, if nothing else is."""
        needs = self.case.other_repairs.needs
        earlier = needs[: needs.index(need)]
        if any(need in known_needs()[other].sized_after for other in earlier):
            return True
        if self.lead and self.designs:
            return True
        return any(d.need in earlier and action_of(d) == "strengthen" for d in self.designs)

    def _bear(self, trial: Trial) -> None:
        """Pass on what one repair does to the others."""
        if interplay := interplay_of(trial.method):
            effects = interplay.effects(trial, self.case.other_repairs)
            self.case = self.case.beside(effects.other_repairs)
            self.cured.update(effects.meets)
            self.raised.update(effects.raises)
            self.added_moment += effects.moment


def _summary(answer: Answer, need: str) -> Design:
    return answer.summary(need) if isinstance(answer, Trial) else replace(answer, need=need)


def _in_order(designs: list[Design]) -> tuple[Design, ...]:
    """A replacement stands alone, and plain making good comes last but for further surveys."""
    for design in designs:
        if action_of(design) == "replace":
            return (design,)
    return tuple(sorted(designs, key=_lateness))


def _lateness(design: Design) -> int:
    action = action_of(design)
    return 2 if action == "inspect" else action == "repair" and design.status == "by_detail"


def action_of(design: Design) -> Action:
    """A repair that gives the member its strength back is a strengthening, with its props."""
    return "strengthen" if design.relied_on else catalogue()[str(design.method)].action
