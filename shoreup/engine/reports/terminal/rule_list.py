"""The rule base as a list, with its faults last."""

from collections.abc import Iterator
from itertools import groupby

from shoreup.engine.assessment.rules.check import RuleCheck
from shoreup.engine.base.columns import spoken
from shoreup.engine.base.wording import Speaker
from shoreup.engine.inference.rules import Rule
from shoreup.engine.reports.terminal.phrases import section

_SIGNS = {"eq": "=", "not": "≠", "gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def rule_list(checked: RuleCheck, say: Speaker) -> Iterator[str]:
    stamp = checked.stamp
    yield say("cli.rule_base", name=stamp.name, count=stamp.rules, sha256=stamp.sha256[:12])
    for stage, rules in groupby(checked.rules, key=lambda rule: rule.stage):
        yield from section(say("cli.stage", name=stage), (_rule(rule, say) for rule in rules))
    for norm, of_norm in checked.norms.items():
        yield from section(norm, (_rule(rule, say) for rule in of_norm))
    yield from section(say("cli.faults"), map(say.say, checked.findings))
    yield ""
    yield say("cli.fault_count", count=len(checked.findings))


def _rule(rule: Rule, say: Speaker) -> str:
    """In the rule files' own names, so that a line can be found there."""
    conditions = "; ".join(
        f"{c.fact} {_SIGNS.get(c.test, c.test)} {_value(c.fact, c.operand, say)}"
        for c in rule.conditions
    )
    conclusions = "; ".join(f"{k} = {_value(k, v, say)}" for k, v in rule.concludes.items())
    own = ", " + say("common.own_reading") if rule.own_reading else ""
    return f"{rule.id}: {conditions} → {conclusions} [{say.source(rule.source)}{own}]"


def _value(fact: str, value: object, say: Speaker) -> str:
    return say.say(spoken(fact, value) if fact == "deflection" else value)
