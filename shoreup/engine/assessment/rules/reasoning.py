"""Running the rules on a surveyed element, and putting what fired into the reader's terms."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import starmap

from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.columns import columns, spoken
from shoreup.engine.base.wording import LANGUAGES, PLACEHOLDER, Message, Phrase, message, speaker
from shoreup.engine.inference.chainer import Inference, Match
from shoreup.engine.inference.rules import Rule
from shoreup.engine.model.assessment import Evidence, Reason
from shoreup.engine.model.survey import Element, Value

_evidence = lru_cache(maxsize=1 << 16, typed=True)(Evidence)


def run(
    engine: Engine, phase: str, element: Element, known: Mapping[str, Value] | None = None
) -> Inference:
    rows = [observation.findings for observation in element.observations]
    return engine.run(phase, element.attributes, rows, known)


def match(engine: Engine, phase: str, element: Element, known: Mapping[str, Value]) -> Match:
    rows = [observation.findings for observation in element.observations]
    return engine.match(phase, element.attributes, rows, known)


# Elements with the same finding share one Reason, which keeps a large survey small.
@lru_cache(maxsize=1 << 16)
def reason(rule: Rule, values: tuple[Value | None, ...]) -> Reason:
    found = dict(zip(rule.reads, values, strict=True))
    return reason_saying(rule, found, rule_text(rule, found))


def reason_saying(
    rule: Rule, found: Mapping[str, Value | None], text: Message, prefix: str = ""
) -> Reason:
    evidence = tuple([_evidence(c.fact, found[c.fact], c.test, c.operand) for c in rule.conditions])
    return Reason(prefix + rule.id, rule.source, text, rule.own_reading, evidence, rule.concludes)


def meant(rule: Rule, found: Mapping[str, Value | None]) -> dict[str, Value | None]:
    """Of a row's signs, a rule speaks only of those that it tests."""
    signs = found.get("signs")
    if not isinstance(signs, tuple):
        return dict(found)
    tested = [c for c in rule.conditions if c.fact == "signs" and c.test == "has"]
    return {**found, "signs": tuple(s for s in signs if any(c.holds((s,)) for c in tested)) or None}


@lru_cache(maxsize=1 << 12, typed=True)
def recorded(fact: str, value: Value | None) -> Message:
    """A fact and its value, such as "Crack width: 0.6 mm"."""
    unit = columns()[fact].unit if fact in columns() else ""
    said = _in_words(fact, value)
    if unit:
        in_letters = Phrase(*(speaker(language).unit(unit) for language in LANGUAGES))
        said = message("grading.measured", value=said, unit=in_letters())
    return message("grading.recorded", label=label(fact), value=said)


@lru_cache(maxsize=1 << 12)
def label(fact: str) -> Message | str:
    """The name of a fact, to start a sentence with."""
    if fact not in columns():
        return fact
    return capitalised(columns()[fact].label)


def capitalised(words: Phrase) -> Message:
    return Phrase(*(text[:1].upper() + text[1:] for text in words))()


def rule_text(rule: Rule, found: Mapping[str, Value | None]) -> Message:
    found = meant(rule, found)
    if rule.text is None:
        known = [(fact, value) for fact, value in found.items() if value is not None]
        findings = [item for item in known if item[0] in columns() and columns()[item[0]].finding]
        return message("grading.plain", facts=tuple(starmap(recorded, findings or known)))
    measured, fixed = _quoted(rule)
    return rule.text(**{name: _in_words(name, found[name]) for name in measured}, **fixed)


def quotes_facts(rule: Rule) -> bool:
    """Whether its text depends on the element."""
    return rule.text is None or bool(_quoted(rule)[0])


@lru_cache(maxsize=1 << 12)
def _quoted(rule: Rule) -> tuple[list[str], dict[str, object]]:
    """The facts whose values the text quotes, and its thresholds and conclusions in words."""
    used = {name for text in rule.text or () for name in PLACEHOLDER.findall(text)}
    measured = [name for name in rule.reads if name in used]
    fixed = sorted(used.difference(measured))
    return measured, {name: _in_words(*rule.quotable()[name]) for name in fixed}


def _in_words(fact: str, value: Value | None) -> object:
    if value is None:
        return message("grading.blank")
    if fact in ("condition", "condition_computed", "condition_at_worst"):
        return message(f"category.{value}")
    if fact == "degree":
        return message(f"common.degree_{value}")
    return spoken(fact, value) if fact in columns() else value
