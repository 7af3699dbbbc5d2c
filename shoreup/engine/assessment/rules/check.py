"""The check behind `shoreup rules`: everything that is wrong with a rule base, at once."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from shoreup.engine.assessment.choice.advice import check_vocabulary
from shoreup.engine.assessment.norms.loading import all_norms
from shoreup.engine.assessment.rules.assembly import assemble
from shoreup.engine.base.columns import spoken
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.analysis import Gap, gaps, unreachable
from shoreup.engine.inference.layers import fault
from shoreup.engine.inference.rules import Rule, RuleSet
from shoreup.engine.model.outcome import RuleBaseStamp


@dataclass(frozen=True, slots=True)
class RuleCheck:
    stamp: RuleBaseStamp
    # The rules in force, by stage and id. One with a fault is left out.
    rules: tuple[Rule, ...]
    findings: tuple[Message, ...]
    # The rules of every norm, in force or not, by its id.
    norms: Mapping[str, tuple[Rule, ...]]


def check_rules(folder: Path | None = None) -> RuleCheck:
    """Check the built-in rules, with those in `folder` laid over them."""
    base, findings = assemble(folder)
    findings = findings or _flaws(base, "degree")
    norms = {}
    try:
        check_vocabulary(base.rules())
    except ShoreupError as error:
        findings.append(error.reason)
    try:
        for norm in all_norms(base, folder):
            rules, faults = norm.assembled
            norms[norm.id] = tuple(rules.rules())
            findings += faults or _flaws(rules, "grade")
    except ShoreupError as error:
        findings.append(error.reason)
    return RuleCheck(base.stamp, tuple(base.rules()), tuple(findings), norms)


def _flaws(rules: RuleSet, verdict: str) -> list[Message]:
    """A rule left out for a fault would show again as a gap, so these wait until none is."""
    return [
        *(
            fault(rule.file, message("rules.unreachable", fact=fact), rule.id)
            for rule, fact in unreachable(rules)
        ),
        *map(_gap, gaps(rules, verdict)),
    ]


def _gap(gap: Gap) -> Message:
    low = spoken(gap.fact, gap.low)
    if gap.high is None:
        reason = message("rules.gap_above", fact=gap.fact, low=low)
    elif gap.high == gap.low:
        reason = message("rules.gap_at", fact=gap.fact, low=low)
    else:
        reason = message("rules.gap", fact=gap.fact, low=low, high=spoken(gap.fact, gap.high))
    return fault(gap.rule.file, reason, gap.rule.id)
