"""The norms that there are, those in force, and the rules of each."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from pydantic import ValidationError

from shoreup.engine.assessment.norms.heading import Grade, NormHeading
from shoreup.engine.assessment.rule_base import checksum
from shoreup.engine.assessment.rule_folder import BUILT_IN_FOLDER, RuleFolder
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Message, Phrase, message
from shoreup.engine.inference.building import build
from shoreup.engine.inference.layers import Stack, fault, malformed
from shoreup.engine.inference.parsing import as_phrase, parse_conditions
from shoreup.engine.inference.rules import Fact, Premise, RuleSet
from shoreup.engine.inference.schema import FactEntry, FileEntry, RuleError, RuleFile
from shoreup.engine.model.categories import CATEGORIES, NormTitle

PHASE = "norm"
_ORDER_IN_FORCE = ("always", "default", "named")
# Shown in this order, before a firm's own.
_FIRST = ("niisk", "external_signs", "calculation")


class Norm:
    """Its rules are read when they are first needed, as most surveys need few of the norms."""

    def __init__(self, id_: str, folders: list[RuleFolder], base: RuleSet) -> None:
        self.id, self._folders, self._base = id_, folders, base
        self._file, written = [found for f in folders if (found := f.heading(id_))][-1]
        try:
            self.heading = NormHeading.model_validate(written)
        except ValidationError as error:
            raise ShoreupError(fault(self._file, malformed(error))) from None
        self.grades: Mapping[str, Grade] = self.heading.grades
        ranks = [CATEGORIES.index(grade.category) for grade in self.grades.values()]
        if ranks != sorted(ranks):
            raise ShoreupError(fault(self._file, message("rules.grades_out_of_order")))
        self.scope = self._parsed_scope()

    @property
    def title(self) -> NormTitle:
        name, citation = map(as_phrase, (self.heading.name, self.heading.citation))
        return NormTitle(self.id, name(), citation())

    def native(self, grade: str) -> Message | str:
        """The norm's own name for one of its grades."""
        if name := self.grades[grade].name:
            return as_phrase(name)()
        return message(f"category.{grade}") if grade in CATEGORIES else grade

    def means(self, grade: str) -> Phrase | None:
        means = self.grades[grade].means
        return as_phrase(means) if means else None

    def _parsed_scope(self) -> tuple[Premise, ...]:
        facts = {**self._base.facts, **self._given()}
        try:
            conditions = parse_conditions(self.heading.covers, facts, {})
        except RuleError as error:
            raise ShoreupError(fault(self._file, error.reason)) from None
        if of_rows := [c.fact for c in conditions if facts[c.fact].per_row]:
            raise ShoreupError(fault(self._file, message("rules.covers_row", fact=of_rows[0])))
        return conditions

    @cached_property
    def assembled(self) -> tuple[RuleSet, list[Message]]:
        """Its sound rules, with a firm's laid over ours, and the faults of the others."""
        stack = Stack([])
        graded = FactEntry(merge="worst", values=tuple(self.grades))
        own = FileEntry(facts={"grade": graded, "at_most": graded})
        stack.lay([RuleFile(self._file, content, ()) for content in (_shared(), own)])
        for folder in self._folders:
            stack.lay(folder.norm_files(self.id, stack.faults))
        # What grading concluded is given here: no norm can change it, or another norm's facts.
        inputs = {
            name: replace(fact, merge=None, default=None) if fact.merge else fact
            for name, fact in self._base.facts.items()
            if not (fact.pooled and name in stack.facts)
        }
        return build(stack, inputs, (PHASE,)), stack.faults

    @property
    def is_firms(self) -> bool:
        return any(self.id in folder.norms for folder in self._folders[1:])

    def firms_changes(self) -> str:
        """A checksum of the norm, or nothing where it says just what the built-in one does."""
        if not self.is_firms:
            return ""
        if self.id not in BUILT_IN_FOLDER.norms:
            return self._checksum()
        built_in = Norm(self.id, self._folders[:1], self._base)
        return "" if built_in._checksum() == self._checksum() else self._checksum()

    def _checksum(self) -> str:
        return checksum(self.assembled[0]) + self.heading.model_dump_json()

    @staticmethod
    def _given() -> dict[str, Fact]:
        facts = _shared().facts.items()
        return {name: Fact(name, e.given, pooled=True) for name, e in facts if e.given}


def _shared() -> FileEntry:
    return checked("norm_facts", FileEntry)


def all_norms(base: RuleSet, folder: Path | None = None) -> list[Norm]:
    """The built-in norms and those of a firm, in the order in which results show them."""
    folders = [BUILT_IN_FOLDER, *([RuleFolder(folder)] if folder else [])]
    ids = dict.fromkeys([*_FIRST, *(id_ for one in folders for id_ in one.norms)])
    norms = [Norm(id_, folders, base) for id_ in ids]
    return sorted(norms, key=lambda norm: _ORDER_IN_FORCE.index(norm.heading.in_force))


def in_force(norms: list[Norm], named: Sequence[str] | None) -> list[Norm]:
    """Those that always apply, with those named, or else with the default ones."""
    if named is None:
        return [norm for norm in norms if norm.heading.in_force != "named"]
    known = tuple(norm.id for norm in norms)
    if unknown := [name for name in named if name not in known]:
        raise ShoreupError(message("rules.unknown_norm", name=unknown[0], allowed=known))
    return [norm for norm in norms if norm.heading.in_force == "always" or norm.id in named]
