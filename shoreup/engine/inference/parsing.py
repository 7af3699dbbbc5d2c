"""The `when`, `then` and `text` of one rule, checked against the facts. Nothing is evaluated."""

import math
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

from shoreup.engine.base.listing import nearest
from shoreup.engine.base.wording import PLACEHOLDER, message
from shoreup.engine.inference.rules import BOUNDS, Fact, Premise, Rule, listed
from shoreup.engine.inference.schema import RuleEntry, RuleError
from shoreup.engine.inference.texts import as_phrase
from shoreup.engine.model.survey import Value

_FRACTION = re.compile(r"(\d{1,9}(?:\.\d{1,9})?) */ *([1-9]\d{0,8}(?:\.\d{1,9})?)")
_LARGEST = 1e12
_TESTS = {
    "flag": ("is", "not", "known"),
    "word": ("is", "not", "known"),
    "number": ("is", "not", "known", *BOUNDS),
    "set": ("has", "lacks", "known"),
}


def parse_rule(
    entry: RuleEntry,
    stage: str,
    file: str,
    facts: Mapping[str, Fact],
    limits: Mapping[str, float],
) -> Rule:
    conditions = parse_conditions(entry.when, facts, limits)
    concludes = {
        name: _conclusion(find_fact(name, facts), written, limits)
        for name, written in entry.then.items()
    }
    text, reads = as_phrase(entry.text) if entry.text else None, tuple(entry.when)
    rule = Rule(
        entry.id, stage, conditions, concludes, entry.source, entry.own_reading, text, file, reads
    )
    _check_placeholders(rule)
    return rule


def parse_conditions(
    when: Mapping[str, object], facts: Mapping[str, Fact], limits: Mapping[str, float]
) -> tuple[Premise, ...]:
    return tuple(
        condition
        for name, written in when.items()
        for condition in _conditions(find_fact(name, facts), written, limits)
    )


def number(written: object) -> float | None:
    """A plain number or a fraction such as 1/150, which is the nearest float to its true value."""
    if isinstance(written, str) and (found := _FRACTION.fullmatch(written)):
        return float(Fraction(found[1]) / Fraction(found[2]))
    if isinstance(written, bool) or not isinstance(written, int | float):
        return None
    return written if abs(written) < _LARGEST and math.isfinite(written) else None


def find_fact(name: str, facts: Mapping[str, Fact]) -> Fact:
    if name not in facts:
        raise RuleError(message("rules.unknown_fact", fact=name, nearest=nearest(name, facts)))
    return facts[name]


def _conditions(fact: Fact, written: object, limits: Mapping[str, float]) -> Iterator[Premise]:
    tests = written if isinstance(written, dict) and written else {"is": written}
    for test, operand in tests.items():
        if test not in _TESTS[fact.kind]:
            allowed = _TESTS[fact.kind]
            raise RuleError(
                message("rules.unknown_test", fact=fact.name, test=str(test), allowed=allowed)
            )
        if test == "known":
            yield Premise(fact.name, test, _flag(fact, operand))
        else:
            yield _comparison(fact, test, _value(fact, operand, limits))


def _comparison(fact: Fact, test: str, operand: Value) -> Premise:
    narrower = tuple(word for word, broader in fact.broader if broader in listed(operand))
    if test == "is" and isinstance(operand, tuple):
        return Premise(fact.name, "in", operand, narrower)
    if fact.merge == "any" and operand is False:
        # A concluded flag is true or absent, so "false" can only mean "not concluded".
        return Premise(fact.name, "not" if test == "is" else "is", True)
    return Premise(fact.name, test, operand, narrower)


def _conclusion(fact: Fact, written: object, limits: Mapping[str, float]) -> Value:
    if fact.merge is None:
        raise RuleError(message("rules.not_concludable", fact=fact.name))
    value = _value(fact, written, limits)
    if fact.merge == "any" and value is False:
        raise _bad_value(fact, written, "true")
    if fact.merge == "worst" and isinstance(value, tuple):
        raise _bad_value(fact, written, fact.values)
    return fact.ordered(set(value)) if isinstance(value, tuple) else value


def _value(fact: Fact, written: object, limits: Mapping[str, float]) -> Value:
    if fact.kind == "flag":
        return _flag(fact, written)
    if fact.kind == "number":
        value = limits.get(written) if isinstance(written, str) else None
        if value is None and (value := number(written)) is None:
            raise _bad_value(fact, written, message("rules.a_number"))
        return value
    words = written if isinstance(written, list) and written else [written]
    # A norm's grades are often digits.
    words = [str(w) if type(w) is int and str(w) in fact.values else w for w in words]
    for word in words:
        if not isinstance(word, str) or (fact.values and word not in fact.values):
            raise _bad_value(fact, word, fact.values or message("rules.a_word"))
    return str(words[0]) if fact.kind == "word" and len(words) == 1 else tuple(map(str, words))


def _flag(fact: Fact, written: object) -> bool:
    if not isinstance(written, bool):
        raise _bad_value(fact, written, ("true", "false"))
    return written


def _bad_value(fact: Fact, written: object, allowed: object) -> RuleError:
    return RuleError(
        message("rules.unknown_value", fact=fact.name, value=str(written)[:80], allowed=allowed)
    )


def _check_placeholders(rule: Rule) -> None:
    allowed = (*rule.reads, *rule.quotable())
    used = {name for text in rule.text or () for name in PLACEHOLDER.findall(text)}
    if unknown := sorted(used.difference(allowed)):
        raise RuleError(message("rules.unknown_placeholder", name=unknown[0], allowed=allowed))
    bounded = {c.fact for c in rule.conditions if c.test in BOUNDS}
    if "limit" in used and len(bounded) > 1:
        raise RuleError(message("rules.ambiguous_limit"))
