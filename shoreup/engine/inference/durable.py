"""The same rules on durable-rules, through its low-level module.

Its `Host` loses results, and its joins and large rulesets are unreliable. So each rule becomes
plain conjunctions over one flat fact, and the shared chainer does the merging.
"""

import json
import locale
import weakref
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from importlib import import_module
from itertools import count, product
from types import ModuleType

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.inference.chainer import Chainer
from shoreup.engine.inference.rules import Fact, Premise, Rule, RuleSet, Stage, listed
from shoreup.engine.model.survey import Facts, Value

_RULES_IN_A_RULESET = 50
_COMPARISONS = {"is": "$eq", "gt": "$gt", "ge": "$gte", "lt": "$lt", "le": "$lte"}
_NOT_HANDLED = 1
_ruleset_numbers = count()

# Tests in durable's JSON, all of which must hold.
_Conjunction = list[str]


class _Fields:
    """Short ASCII field names: one for each fact, and one for each word or flag value tested."""

    def __init__(self, facts: Mapping[str, Fact]) -> None:
        self._facts = facts
        self._names: dict[tuple[str, Value | None], str] = {}

    def alternatives(self, rule: Rule) -> Iterator[_Conjunction]:
        for parts in product(*map(self._alternatives, rule.conditions)):
            yield [test for part in parts for test in part]

    def members(self, facts: Mapping[str, Value]) -> str:
        """The facts that rules test, as the inside of a JSON object. A blank is left out."""
        members = []
        for fact, value in facts.items():
            if (name := self._names.get((fact, None))) is None:
                continue
            if self._facts[fact].kind == "number":
                members.append(f',"{name}":{_decimal(value)}')
            else:
                marks = (self._names.get((fact, word)) for word in listed(value))
                members += [f',"{field}":1' for field in (name, *marks) if field]
        return "".join(members)

    def _alternatives(self, condition: Premise) -> list[_Conjunction]:
        fact, test, operand = self._facts[condition.fact], condition.test, condition.operand
        field = self._name(fact.name)
        if test == "known":
            return [[_test("$ex" if operand else "$nex", field)]]
        if fact.kind == "number" and test == "not":
            return [[_test("$nex", field)], [_test("$neq", field, _decimal(operand))]]
        if fact.kind == "number":
            return [[_test(_COMPARISONS[test], field, _decimal(operand))]]
        words = dict.fromkeys((*listed(operand), *condition.narrower))
        if test in ("not", "lacks"):
            return [[_test("$nex", self._name(fact.name, word)) for word in words]]
        return [[_test("$eq", self._name(fact.name, word))] for word in words]

    def _name(self, fact: str, word: Value | None = None) -> str:
        return self._names.setdefault((fact, word), f"f{len(self._names)}")


class DurableEngine(Chainer[str]):
    name = "durable"

    def __init__(self, rule_set: RuleSet) -> None:
        super().__init__(rule_set)
        self._durable = _imported()
        # Its C code reads numbers with the process's decimal mark.
        locale.setlocale(locale.LC_NUMERIC, "C")
        self._fields = _Fields(rule_set.facts)
        self._rulesets = {
            stage: list(self._created(stage))
            for stages in rule_set.phases.values()
            for stage in stages
        }

    def _created(self, stage: Stage) -> Iterator[int]:
        definitions = [
            f'"r{position}_{n}":{_definition(tests)}'
            for position, rule in enumerate(stage.rules)
            for n, tests in enumerate(self._fields.alternatives(rule))
        ]
        for first in range(0, len(definitions), _RULES_IN_A_RULESET):
            body = ",".join(definitions[first : first + _RULES_IN_A_RULESET])
            handle = self._durable.create_ruleset(f"s{next(_ruleset_numbers)}", f"{{{body}}}")
            weakref.finalize(self, self._durable.delete_ruleset, handle)
            yield handle

    def _prepare(self, phase: str, case: Facts) -> str:
        return self._fields.members(case)

    def _match(self, stage: Stage, prepared: Sequence[str], conclusions: Facts) -> list[int]:
        pooled = self._fields.members(conclusions)
        matches = []
        for row in prepared:
            fact = f'{{"id":1,"sid":0,"marker":1{row}{pooled}}}'
            fired = {at for handle in self._rulesets[stage] for at in self._fired(handle, fact)}
            matches.append(sum(1 << at for at in fired))
        return matches

    def _fired(self, handle: int, fact: str) -> list[int]:
        status, state = self._durable.assert_fact(handle, fact)
        if status == _NOT_HANDLED:
            return []
        names: list[str] = []
        started = self._durable.start_action_for_state(handle, state)
        action = started[1] if started else None
        while action:
            names += json.loads(action)
            action = self._durable.complete_and_start_action(handle, state)
        self._durable.retract_fact(handle, fact)
        return [int(name[1 : name.index("_")]) for name in names]


def _imported() -> ModuleType:
    try:
        return import_module("durable_rules_engine")
    except ImportError as error:
        raise ShoreupError(message("rules.no_durable")) from error


def _definition(tests: _Conjunction) -> str:
    # The marker, which every fact has, lets a rule of nothing but negations match.
    conjunction = ",".join([_test("$eq", "marker"), *tests])
    return f'{{"all":[{{"m":{{"$and":[{conjunction}]}}}}]}}'


def _test(operator: str, field: str, operand: str = "1") -> str:
    comparison = f'{{"{field}":{operand}}}'
    return comparison if operator == "$eq" else f'{{"{operator}":{comparison}}}'


def _decimal(number: object) -> str:
    """Every digit, always with a point and never with an exponent, which durable misreads."""
    text = format(Decimal(repr(number)), "f")
    return text if "." in text else text + ".0"
