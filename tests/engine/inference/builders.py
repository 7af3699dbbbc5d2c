"""Small rule sets about parcels, since the engine knows nothing of buildings."""

import yaml

from shoreup.engine.inference.building import build
from shoreup.engine.inference.layers import Stack, parse_file
from shoreup.engine.inference.rules import Fact

INPUTS = {
    fact.name: fact
    for fact in (
        Fact("kg", "number", span=(0, 1000), per_row=True),
        Fact("shape", "word", ("box", "tube", "bag"), per_row=True),
        Fact("fragile", "flag"),
        Fact("sender", "word"),
        Fact("labels", "set", ("air", "cold", "glass")),
    )
}
DECLARATIONS = """
stages: {sorting: [first, second], pricing: [third]}
facts:
  size: {merge: worst, values: [small, medium, large]}
  a: {merge: any}
  b: {merge: any}
  c: {merge: any}
  speed: {merge: least}
  care: {merge: union, values: [upright, dry, padded]}
  paid: {given: flag}
"""


def rule(name, when, then="a: true", more=""):
    return f"{{id: {name}, when: {{{when}}}, then: {{{then}}}, source: made up, {more}}}"


def built(declarations=DECLARATIONS, **stages):
    """The rule set and the text of its faults, from a list of rules for each stage."""
    texts = {"facts.yaml": declarations}
    for stage, rules in stages.items():
        texts[f"{stage}.yaml"] = f"{{stage: {stage}, rules: [{', '.join(rules)}]}}"
    stack = Stack([])
    stack.lay([parse_file(name, yaml.safe_load(t), stack.faults) for name, t in texts.items()])
    return build(stack, INPUTS, ("sorting", "pricing")), [str(fault) for fault in stack.faults]


def rule_set(**stages):
    rules, faults = built(**stages)
    assert faults == []
    return rules
