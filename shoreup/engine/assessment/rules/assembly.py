"""From rule files to a rule base: ours, with a firm's laid over them."""

import hashlib
from pathlib import Path

from shoreup.engine.assessment.rules.folder import BUILT_IN_FOLDER, RuleFolder
from shoreup.engine.assessment.rules.rule_base import RuleBase
from shoreup.engine.base.columns import Column, columns
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Message
from shoreup.engine.inference.building import build
from shoreup.engine.inference.layers import Stack
from shoreup.engine.inference.rules import Fact, FactKind, RuleSet
from shoreup.engine.inference.schema import FileEntry, Release
from shoreup.engine.model.kinds import BROADER_KINDS
from shoreup.engine.model.outcome import RuleBaseStamp
from shoreup.engine.survey.headers.header_words import is_released

PHASES = ("grading", "choice", "safety")

_FACT_KINDS: dict[str, FactKind] = {
    "flag": "flag",
    "number": "number",
    "integer": "number",
    "fraction": "number",
    "choices": "set",
    "texts": "set",
}


def assemble(folder: Path | None) -> tuple[RuleBase, list[Message]]:
    """The rules that are sound, and the faults of the others. The norms are loaded apart."""
    stack = Stack([])
    stack.lay(built_in := BUILT_IN_FOLDER.base_files(stack.faults))
    name = "built-in"
    if folder is not None:
        release, own = checked("released_rules", Release), RuleFolder(folder)
        taken = [name for name in columns() if not is_released(name)]
        taken += checked("norm_facts", FileEntry).facts
        stack.lay(stack.make_room(own.base_files(stack.faults), built_in, release, taken), release)
        name += f" + {folder.resolve().name}"
    # The id names an element and is not one of its facts.
    inputs = {name: _fact(column) for name, column in columns().items() if name != "id"}
    rule_set = build(stack, inputs, PHASES)
    stamp = RuleBaseStamp(name, checksum(rule_set), len(rule_set.rules()))
    return RuleBase(rule_set.facts, rule_set.phases, stamp), stack.faults


def _fact(column: Column) -> Fact:
    kind = _FACT_KINDS.get(column.kind, "word")
    broader = tuple(BROADER_KINDS.items()) if column.name == "element" else ()
    options = tuple(column.options)
    return Fact(column.name, kind, options, column.possible, column.finding, broader=broader)


def checksum(rule_set: RuleSet) -> str:
    """Of what the rules say, so that comments, line ends and the order of rules do not count."""
    facts = sorted(repr(fact) for fact in rule_set.facts.values() if fact.pooled)
    rules = [
        (r.id, r.stage, r.conditions, r.concludes, r.source, r.own_reading, r.text)
        for r in rule_set.rules()
    ]
    return hashlib.sha256(ascii((facts, rules)).encode()).hexdigest()
