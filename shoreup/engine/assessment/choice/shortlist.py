"""From the rules' advice to a ranked shortlist. It depends on which rules fired, not on values."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from shoreup.engine.assessment.choice.advice import OUTPUTS, Advice, concerned
from shoreup.engine.assessment.choice.catalogue import (
    REPLACE,
    SPECIAL_DESIGN,
    Method,
    catalogue,
    known_needs,
    need_name,
    suitable,
)
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.rules import Rule

Criterion = Literal["preferred", "calculated", "effort"]

_CRITERIA: dict[Criterion, Callable[[Method, Advice], int]] = {
    "preferred": lambda method, advice: -len(advice.saying("prefers", method.id)),
    "calculated": lambda method, advice: not method.calculated,
    "effort": lambda method, advice: method.effort,
}


class _Ranking(NamedTuple):
    criteria: tuple[Criterion, ...]


class MemberKind(NamedTuple):
    material: str
    kind: str
    # The need that the engineer's method is taken to meet when no finding calls for it.
    strength: str


class ListedMethod(NamedTuple):
    method: Method
    cures: tuple[str, ...]
    reason: Rule | Message


class Shortlist:
    def __init__(self, advice: Advice, member: MemberKind, own: Method | None) -> None:
        self._advice = advice
        self._suitable = suitable(member.material, member.kind)
        self._strength = member.strength
        self._used: set[Rule] = set()
        self._own = own
        self.needs = advice.needs()
        self.entries: list[ListedMethod] = []
        self.excluded: dict[str, Rule] = {}
        # A method that stays on the list against a rule, with the key of the warning.
        self.objections: list[tuple[str, Method, Rule | None]] = []
        # The needs that are left with no method, and why.
        self.gaps: dict[str, Message] = {}
        if own and own not in self._suitable:
            self.objections.append(("choice.own_unsuited", own, None))
        if REPLACE in self.needs or (own and own.action == "replace"):
            self._list_replacement()
        else:
            self._list_repairs()
        self.remarks = self._remarks()
        self.trace = self._bearing_on_result()
        # The rules whose text is shown outside the trace.
        self.quoted = {
            *(entry.reason for entry in self.entries if isinstance(entry.reason, Rule)),
            *self.excluded.values(),
            *(rule for _, _, rule in self.objections if rule),
            *(rule for rule, _ in self.remarks),
        }

    def _list_replacement(self) -> None:
        """Replacement stands alone: beside it go only methods that would carry the whole load."""
        called_for = self._use(self._advice.saying("needs", REPLACE))
        others = [need for need in self.needs if not known_needs()[need].met_by_whole_load]
        self.needs = [REPLACE]
        own, replacement = self._own, self._replacement()
        if own:
            self._keep(own, (REPLACE,), message("choice.own"))
        if own and own.action == "replace":
            return
        if own:
            self.objections.append(("choice.own_for_replacement", own, called_for[0]))
        if own and not self._takes_whole_load(own):
            # The engineer's method is used, but it cannot be all that the element gets.
            self.needs.append("capacity")
            why = message("choice.own_not_enough", method=own.name())
            self.entries.append(ListedMethod(catalogue()[SPECIAL_DESIGN], ("capacity",), why))
        if replacement:
            self._keep(replacement, (REPLACE,), called_for[0])
        else:
            self.gaps[REPLACE] = _gap(REPLACE, ruled_out=True)
            self.entries.append(
                ListedMethod(catalogue()[SPECIAL_DESIGN], (REPLACE,), self.gaps[REPLACE])
            )
        whole_load = [m for m in self._suitable if self._advice.saying("whole_load", m.id)]
        for method in self._ranked([m for m in whole_load if m is not own]):
            rules = self._use(self._advice.saying("whole_load", method.id))
            self.entries.append(ListedMethod(method, (REPLACE,), rules[0]))
        if own:
            self._list_for_kept_element([need for need in others if need not in own.cures])

    def _replacement(self) -> Method | None:
        """A material's own way to replace a member stands in for the general one.

        Only that can be ruled out.
        """
        own_ways = [m for m in self._suitable if m.action == "replace" and m.id != REPLACE]
        pool = [m for m in own_ways if REPLACE in m.cures and self._is_on_offer(m)]
        return next(iter(self._ranked(pool)), None) if pool else catalogue()[REPLACE]

    def _is_on_offer(self, method: Method) -> bool:
        return not method.by_rule or bool(self._advice.naming(method))

    def _takes_whole_load(self, method: Method) -> bool:
        bears = not {self._strength, "capacity"}.isdisjoint(method.cures)
        return bears and method.action == "strengthen" and not self._advice.saying("fallen")

    def _list_for_kept_element(self, needs: list[str]) -> None:
        """An element that the engineer keeps still has its bearing, anchorage and like needs."""
        for need in needs:
            self._use(self._advice.saying("needs", need))
        self.needs += needs
        listed = {entry.method.id: place for place, entry in enumerate(self.entries)}
        for entry in map(self._entry, self._in_order(needs)):
            cures = tuple(need for need in entry.cures if need in needs)
            if (place := listed.get(entry.method.id)) is None:
                self.entries.append(entry._replace(cures=cures))
            else:
                first = self.entries[place]
                self.entries[place] = first._replace(cures=(*first.cures, *cures))

    def _list_repairs(self) -> None:
        for need in self.needs:
            self._use(self._advice.saying("needs", need))
        if own := self._own:
            self._put_first_what_it_cures(own)
        methods = self._in_order(self.needs)
        if own:
            self._keep(own, self._cured_by(own), message("choice.own"))
        self.entries += (self._entry(method) for method in methods if method is not own)
        replacement = self._replacement() if self._cured_by(catalogue()[REPLACE]) else None
        if replacement and (strength := self._cured_by(replacement)):
            self.entries.append(ListedMethod(replacement, strength, message("choice.last_resort")))

    def _put_first_what_it_cures(self, own: Method) -> None:
        if not (cures := self._cured_by(own)):
            self.objections.append(("choice.own_unneeded", own, None))
            cures = (self._strength if self._strength in own.cures else own.cures[0],)
        self.needs = [*cures, *(need for need in self.needs if need not in cures)]

    def _in_order(self, needs: list[str]) -> list[Method]:
        """Need by need, best first.

        A method for several needs stands with the last of them, so that it cannot push aside a
        better one there, unless it is the one to be built for an earlier need.
        """
        met = set(self._own.cures if self._own else ())
        built: set[str] = set()
        order: dict[str, Method] = {}
        for need in needs:
            pool = self._pool(need)
            ranked = self._ranked(pool)
            if not ranked and need not in met:
                ranked = [catalogue()[SPECIAL_DESIGN]]
                self.gaps[need] = _gap(need, ruled_out=bool(pool))
            for method in ranked:
                if method.id not in built:
                    order[method.id] = order.pop(method.id, method)
            if need not in met:
                built.add(ranked[0].id)
                met.update(self._cured_by(ranked[0]))
        return list(order.values())

    def _pool(self, need: str) -> list[Method]:
        return [
            method
            for method in self._suitable
            if need in method.cures
            and REPLACE not in method.cures
            and method is not self._own
            and self._is_on_offer(method)
        ]

    def _ranked(self, pool: list[Method]) -> list[Method]:
        """The methods that no rule excludes, best first. The others are noted as excluded."""
        for method in pool:
            if against := self._use(self._advice.against(method)):
                self.excluded[method.id] = against[0]
        criteria = [_CRITERIA[name] for name in checked("ranking", _Ranking).criteria]
        return sorted(
            (method for method in pool if method.id not in self.excluded),
            key=lambda method: [criterion(method, self._advice) for criterion in criteria],
        )

    def _entry(self, method: Method) -> ListedMethod:
        cures = self._cured_by(method)
        if method.id == SPECIAL_DESIGN and self.gaps:
            return ListedMethod(method, cures, next(iter(self.gaps.values())))
        rules = self._use(self._advice.naming(method)) + self._advice.saying("needs", cures[0])
        return ListedMethod(method, cures, rules[0] if rules else need_name(cures[0]))

    def _keep(self, method: Method, cures: tuple[str, ...], reason: Rule | Message) -> None:
        """List a method that no rule can exclude, and note each rule that would."""
        self.entries.append(ListedMethod(method, cures, reason))
        against = self._use(self._advice.against(method))
        self.objections += [("choice.against", method, rule) for rule in against]

    def _cured_by(self, method: Method) -> tuple[str, ...]:
        cures = set(method.cures)
        if method.id == SPECIAL_DESIGN:
            # Unless somebody asked for it, it takes only what nothing else can.
            asked_for = method is self._own or self._advice.naming(method)
            cures = {*self.gaps, *(cures if asked_for else ())}
        return tuple(need for need in self.needs if need in cures)

    def _remarks(self) -> list[tuple[Rule, tuple[Method, ...]]]:
        """The rules that warn or ask, each with the listed methods that it concerns."""
        listed = [
            e.method for e in self.entries if REPLACE not in e.method.cures or REPLACE in e.cures
        ]
        remarks: list[tuple[Rule, tuple[Method, ...]]] = []
        for rule in self._advice.fired:
            if "concerns" in rule.concludes:
                if methods := concerned(rule, listed):
                    remarks.append((rule, methods))
            elif "needs" in rule.concludes and rule not in self._used:
                continue
            elif "warns" in rule.concludes or "asks" in rule.concludes:
                remarks.append((rule, ()))
        self._use([rule for rule, _ in remarks if "warns" in rule.concludes])
        return remarks

    def _use(self, rules: list[Rule]) -> list[Rule]:
        self._used.update(rules)
        return rules

    def _bearing_on_result(self) -> set[Rule]:
        """The rules that shaped the list, and those whose conclusions they built on."""
        bearing, before = set(self._used), -1
        while len(bearing) != before:
            before = len(bearing)
            links = {fact for rule in bearing for fact in rule.reads} - OUTPUTS
            bearing.update(r for r in self._advice.fired if not links.isdisjoint(r.concludes))
        return bearing


def _gap(need: str, *, ruled_out: bool) -> Message:
    name = need_name(need)
    if ruled_out:
        return message("choice.nothing_left", need=name)
    return message("choice.nothing_known", need=name)
