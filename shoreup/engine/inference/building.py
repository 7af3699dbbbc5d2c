"""From layered files to a rule set in which the order of the rules cannot matter."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from shoreup.engine.base.listing import nearest
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.layers import Stack, fault
from shoreup.engine.inference.namesakes import words_of
from shoreup.engine.inference.parsing import parse_rule
from shoreup.engine.inference.rules import Fact, FactKind, Rule, RuleSet, Stage
from shoreup.engine.inference.schema import FactEntry, RuleError
from shoreup.engine.inference.tables import written_out
from shoreup.engine.inference.texts import as_phrase

_KINDS: dict[str | None, FactKind] = {
    "any": "flag",
    "least": "number",
    "worst": "word",
    "union": "set",
}
_LARGEST_RATIO = 1000


def build(stack: Stack, inputs: Mapping[str, Fact], phases: Sequence[str]) -> RuleSet:
    """A rule with a fault is left out, and the fault is added to the stack's."""
    facts = dict(inputs)
    for name, (file, entry) in stack.facts.items():
        if name in inputs:
            stack.faults.append(fault(file.name, message("rules.redeclared", name=name)))
        else:
            facts[name] = _declared(name, entry)
    stack.faults.extend(_bad_ratios(stack, facts))
    order = [stage for phase in phases for stage in stack.stages.get(phase, ())]
    rules = list(_parsed(stack, facts, order))
    stack.faults.extend(_read_too_early(rules, order))
    stack.faults.extend(_unused_limits(stack))
    return RuleSet(
        facts,
        {
            phase: tuple(_stage(name, rules) for name in stack.stages.get(phase, ()))
            for phase in phases
        },
    )


def _declared(name: str, entry: FactEntry) -> Fact:
    label = as_phrase(entry.label) if entry.label else None
    if entry.ratio:
        return Fact(
            name, "number", span=(0, _LARGEST_RATIO), per_row=True, ratio=entry.ratio, label=label
        )
    return Fact(
        name,
        entry.given or _KINDS[entry.merge],
        entry.values,
        pooled=True,
        merge=entry.merge,
        default=entry.default,
        label=label,
        traced=entry.traced,
    )


def _bad_ratios(stack: Stack, facts: Mapping[str, Fact]) -> Iterator[Message]:
    for name, (file, entry) in stack.facts.items():
        for part in entry.ratio or ():
            fact = facts.get(part)
            if fact is None or fact.kind != "number" or fact.merge or fact.ratio:
                yield fault(file.name, message("rules.bad_ratio", name=name, part=part))


def _parsed(stack: Stack, facts: Mapping[str, Fact], order: list[str]) -> Iterator[Rule]:
    for name, (file, entry) in sorted(stack.rules.items()):
        stage = file.content.stage or ""
        try:
            if stage not in order:
                raise RuleError(message("rules.unknown_stage", stage=stage, allowed=tuple(order)))
            cells = list(written_out(entry, facts))
            rules = [parse_rule(cell, stage, file.name, facts, stack.limits) for cell in cells]
        except RuleError as error:
            stack.faults.append(fault(file.name, error.reason, name))
        else:
            # With another threshold the rule is no longer what its source says.
            is_moved = stack.moved and stack.moved & words_of(entry)
            yield from (replace(rule, own_reading=True) if is_moved else rule for rule in rules)


def _unused_limits(stack: Stack) -> Iterator[Message]:
    """A misspelt limit would otherwise leave the old threshold in force without a word."""
    if not stack.added:
        return
    used = {word for _, entry in stack.rules.values() for word in words_of(entry)}
    for name, file in stack.added.items():
        if name not in used:
            similar = nearest(name, stack.limits.keys() - {name})
            yield fault(file, message("rules.unused_limit", name=name, nearest=similar))


def _read_too_early(rules: list[Rule], order: list[str]) -> Iterator[Message]:
    """A test that a later conclusion could undo must wait for the last rule that writes it."""
    staged = sorted(rules, key=lambda rule: order.index(rule.stage))
    last_writer = {fact: rule for rule in staged for fact in rule.concludes}
    for rule in staged:
        for condition in rule.conditions:
            if (writer := last_writer.get(condition.fact)) is None:
                continue
            lead = order.index(rule.stage) - order.index(writer.stage)
            if lead < 0 or (lead == 0 and not condition.lasting):
                reason = message(
                    "rules.too_early",
                    fact=condition.fact,
                    writer=writer.id,
                    file=writer.file,
                    stage=writer.stage,
                )
                yield fault(rule.file, reason, rule.id)


def _stage(name: str, rules: list[Rule]) -> Stage:
    own = tuple(rule for rule in rules if rule.stage == name)
    read = {fact for rule in own for fact in rule.reads}
    feeding = (1 << at for at, rule in enumerate(own) if not read.isdisjoint(rule.concludes))
    return Stage(name, own, sum(feeding))
