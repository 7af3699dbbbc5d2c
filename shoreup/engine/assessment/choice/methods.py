"""The methods that suit an element, best first, with the reason for each one dropped."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import starmap

from shoreup.engine.assessment.choice.advice import Advice, check_vocabulary
from shoreup.engine.assessment.choice.catalogue import (
    catalogue,
    find_method,
    known_needs,
    nearest_method,
)
from shoreup.engine.assessment.choice.shortlist import MemberKind, Shortlist
from shoreup.engine.assessment.rules.memo import Known
from shoreup.engine.assessment.rules.reasoning import match, quotes_facts, reason, rule_text
from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.chainer import Match
from shoreup.engine.inference.rules import Rule, listed
from shoreup.engine.model.assessment import Candidate, Caution, Choice, Exclusion, Grading, ToCheck
from shoreup.engine.model.survey import Element, Value

_SHARED = 1 << 15
_asked = lru_cache(_SHARED)(ToCheck)


class Chooser:
    def __init__(self, engine: Engine) -> None:
        check_vocabulary(engine.rule_set.rules("choice"))
        self._engine = engine

    def choose(self, element: Element, grading: Grading, calculated: Known) -> Choice:
        return self.choose_each([element], [grading], [calculated])[0]

    def choose_each(
        self, elements: Sequence[Element], gradings: Sequence[Grading], calculated: Iterable[Known]
    ) -> list[Choice]:
        matches = list(map(self._match, elements, gradings, calculated))
        return list(map(self._choice, elements, matches))

    def _match(self, element: Element, grading: Grading, calculated: Known) -> Match:
        known = {**grading.conclusions, **calculated}
        for column in element.refused | element.open_ended:
            known[f"{column}_unread"] = True
        return match(self._engine, "choice", element, known)

    def _choice(self, element: Element, found: Match) -> Choice:
        own, member = element.attributes.get("method"), _member(element, found.conclusions)
        shortlist, traced, quoting = _shortlist(found.fired, member, own)
        quoted = tuple([(firing[0], reason(*firing).text) for firing in found.firings(quoting)])
        worded = _worded(shortlist, quoted, self.unknown_method(element))
        return Choice(
            worded.needs,
            worded.methods,
            worded.excluded,
            tuple(starmap(reason, found.firings(traced))),
            worded.cautions,
            worded.to_check,
            worded.is_calculated,
            # Its own, as the safety rules tell elements apart by it.
            found.conclusions.copy(),
        )

    @staticmethod
    def unknown_method(element: Element) -> Message | None:
        """What is wrong with the element's `method` cell, if it names no method."""
        text = element.attributes.get("method")
        return _unknown_method(str(text)) if text else None


def _member(element: Element, known: Known) -> MemberKind:
    facts = element.attributes
    if "compressed" in known:
        strength = "axial"
    else:
        strength = "tension" if facts.get("stress") == "tension" else "bending"
    return MemberKind(str(facts["material"]), str(facts["element"]), strength)


@lru_cache(_SHARED)
def _unknown_method(text: str) -> Message | None:
    if find_method(text):
        return None
    return message("choice.own_unknown", text=text, nearest=nearest_method(text))


@lru_cache(_SHARED)
def _shortlist(
    fired: tuple[Rule, ...], member: MemberKind, own: str | None
) -> tuple[Shortlist, list[Rule], list[Rule]]:
    """With the rules of its trace, and those of its texts that quote the element's facts."""
    shortlist = Shortlist(Advice(fired), member, find_method(own) if own else None)
    traced = [rule for rule in fired if rule in shortlist.trace]
    return shortlist, traced, [r for r in fired if r in shortlist.quoted and quotes_facts(r)]


@lru_cache(_SHARED)
def _worded(
    shortlist: Shortlist, quoted: tuple[tuple[Rule, Message], ...], unknown: Message | None
) -> Choice:
    """All but the trace. It seldom quotes a measurement, so far more elements can share it."""
    texts = {rule: _fixed_text(rule) for rule in shortlist.quoted if not quotes_facts(rule)}
    texts.update(quoted)
    methods = {
        method.id: _candidate(method.id, cures, texts[why] if isinstance(why, Rule) else why)
        for method, cures, why in shortlist.entries
    }
    cautions = (*([Caution(unknown)] if unknown else []), *_cautions(shortlist, texts, methods))
    return Choice(
        needs=tuple(shortlist.needs),
        methods=tuple(methods.values()),
        excluded=tuple(
            _exclusion(name, rule, texts[rule]) for name, rule in shortlist.excluded.items()
        ),
        trace=(),
        cautions=tuple(dict.fromkeys(cautions)),
        to_check=tuple(_to_check(shortlist, texts).values()),
        is_calculated=any(method.calculated for method in methods.values())
        or any(known_needs()[need].strength for need in shortlist.needs),
    )


@lru_cache(_SHARED)
def _fixed_text(rule: Rule) -> Message:
    return rule_text(rule, {})


@lru_cache(_SHARED)
def _candidate(name: str, cures: tuple[str, ...], why: Message) -> Candidate:
    method = catalogue()[name]
    return Candidate(name, method.name(), method.source, cures, why, method.calculated)


@lru_cache(_SHARED)
def _exclusion(name: str, rule: Rule, why: Message) -> Exclusion:
    return Exclusion(name, catalogue()[name].name(), why, rule.id, rule.source)


def _cautions(
    shortlist: Shortlist, texts: Mapping[Rule, Message], candidates: Mapping[str, Candidate]
) -> Iterator[Caution]:
    for key, method, rule in shortlist.objections:
        quoted = {"reason": texts[rule]} if rule else {}
        yield Caution(message(key, method=method.name(), **quoted))
    yield from (Caution(text, gap=need) for need, text in shortlist.gaps.items())
    for rule, methods in shortlist.remarks:
        if "warns" in rule.concludes:
            about = tuple(candidates[method.id] for method in methods)
            repeats = rule.concludes.get("concerns") == ("not_calculated",)
            yield Caution(texts[rule], about, repeats_design=repeats)


def _to_check(shortlist: Shortlist, texts: Mapping[Rule, Message]) -> dict[Value, ToCheck]:
    wanted: dict[Value, ToCheck] = {}
    for rule, _ in shortlist.remarks:
        for column in listed(rule.concludes.get("asks", ())):
            wanted.setdefault(column, _asked(str(column), texts[rule]))
    return wanted
