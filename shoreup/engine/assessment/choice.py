"""The methods that suit an element, best first, with the reason for each one dropped."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from shoreup.engine.assessment.advice import Advice, check_vocabulary
from shoreup.engine.assessment.catalogue import catalogue, find_method, nearest_method
from shoreup.engine.assessment.reasoning import reason, run
from shoreup.engine.assessment.rule_base import Engine
from shoreup.engine.assessment.shortlist import Member, Shortlist
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.rules import Rule, listed
from shoreup.engine.model.assessment import Candidate, Choice, Exclusion, Grading, ToCheck
from shoreup.engine.model.survey import Element, Value

_SHARED = 1 << 15


class Chooser:
    def __init__(self, engine: Engine) -> None:
        check_vocabulary(engine.rule_set.rules("choice"))
        self._engine = engine

    def choose(self, element: Element, grading: Grading, calculated: Mapping[str, Value]) -> Choice:
        known = {**grading.conclusions, **calculated}
        for column in element.refused | element.open_ended:
            known[f"{column}_unread"] = True
        firings = run(self._engine, "choice", element, known).firings
        fired = tuple(dict.fromkeys(rule for rule, _ in firings))
        shortlist = _shortlist(fired, _member(element, grading), element.attributes.get("method"))
        quoted = tuple((f[0], reason(*f).text) for f in firings if f[0] in shortlist.quoted)
        trace = tuple(reason(*firing) for firing in firings if firing[0] in shortlist.trace)
        return replace(_worded(shortlist, quoted, self.unknown_method(element)), trace=trace)

    @staticmethod
    def unknown_method(element: Element) -> Message | None:
        """What is wrong with the element's `method` cell, if it names no method."""
        text = element.attributes.get("method")
        return _unknown_method(str(text)) if text else None


def _member(element: Element, grading: Grading) -> Member:
    facts = element.attributes
    if "compressed" in grading.conclusions:
        strength = "axial"
    else:
        strength = "tension" if facts.get("stress") == "tension" else "bending"
    return Member(str(facts.get("material")), str(facts.get("element")), strength)


@lru_cache(_SHARED)
def _unknown_method(text: str) -> Message | None:
    if find_method(text):
        return None
    return message("choice.own_unknown", text=text, nearest=nearest_method(text))


@lru_cache(_SHARED)
def _shortlist(fired: tuple[Rule, ...], member: Member, own: str | None) -> Shortlist:
    return Shortlist(Advice(fired), member, find_method(own) if own else None)


@lru_cache(_SHARED)
def _worded(
    shortlist: Shortlist, quoted: tuple[tuple[Rule, Message], ...], unknown: Message | None
) -> Choice:
    """All but the trace. It seldom quotes a measurement, so far more elements can share it."""
    texts = dict(quoted)
    warnings = (*([unknown] if unknown else []), *_warnings(shortlist, texts))
    return Choice(
        needs=tuple(shortlist.needs),
        methods=tuple(
            _candidate(method.id, cures, texts[why] if isinstance(why, Rule) else why)
            for method, cures, why in shortlist.entries
        ),
        excluded=tuple(
            _exclusion(name, rule, texts[rule]) for name, rule in shortlist.excluded.items()
        ),
        trace=(),
        warnings=tuple(dict.fromkeys(warnings)),
        to_check=tuple(_to_check(shortlist, texts).values()),
    )


@lru_cache(_SHARED)
def _candidate(name: str, cures: tuple[str, ...], why: Message) -> Candidate:
    method = catalogue()[name]
    return Candidate(name, method.name(), method.source, cures, why, method.calculated)


@lru_cache(_SHARED)
def _exclusion(name: str, rule: Rule, why: Message) -> Exclusion:
    return Exclusion(name, catalogue()[name].name(), why, rule.id, rule.source)


def _warnings(shortlist: Shortlist, texts: Mapping[Rule, Message]) -> Iterator[Message]:
    for key, method, rule in shortlist.objections:
        yield message(key, method=method.name(), **({"reason": texts[rule]} if rule else {}))
    yield from shortlist.gaps.values()
    for rule, methods in shortlist.remarks:
        if "warns" in rule.concludes and methods:
            names = tuple(method.name() for method in methods)
            yield message("choice.concerning", text=texts[rule], methods=names)
        elif "warns" in rule.concludes:
            yield texts[rule]


def _to_check(shortlist: Shortlist, texts: Mapping[Rule, Message]) -> dict[Value, ToCheck]:
    wanted: dict[Value, ToCheck] = {}
    for rule, _ in shortlist.remarks:
        for column in listed(rule.concludes.get("asks", ())):
            wanted.setdefault(column, ToCheck(str(column), texts[rule]))
    return wanted
