"""From a norm's files to its heading and its rules: ours, with a firm's laid over them."""

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

from pydantic import ValidationError

from shoreup.engine.assessment.norms.heading import NormHeading
from shoreup.engine.assessment.norms.loading import PHASE, Assembled, Norm, built_in_rules
from shoreup.engine.assessment.rules.assembly import checksum
from shoreup.engine.assessment.rules.folder import BUILT_IN_FOLDER, RuleFolder
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.schema import adapter, validated
from shoreup.engine.base.wording import message
from shoreup.engine.inference.building import build
from shoreup.engine.inference.layers import Stack, fault, malformed
from shoreup.engine.inference.parsing import parse_conditions
from shoreup.engine.inference.rules import Fact, Premise, RuleSet
from shoreup.engine.inference.schema import FactEntry, FileEntry, RuleError, RuleFile
from shoreup.engine.model.categories import CATEGORIES

_ORDER_IN_FORCE = ("always", "default", "named")
# Shown in this order, before a firm's own.
_FIRST = ("niisk", "external_signs", "calculation")


def read_norms(base: RuleSet, folder: Path | None) -> list[Norm]:
    folders = [BUILT_IN_FOLDER, *([RuleFolder(folder)] if folder else [])]
    ids = dict.fromkeys([*_FIRST, *(id_ for one in folders for id_ in one.norms)])
    norms = [NormFiles(id_, folders, base).norm() for id_ in ids]
    return sorted(norms, key=lambda norm: _ORDER_IN_FORCE.index(norm.heading.in_force))


class NormFiles:
    def __init__(self, id_: str, folders: list[RuleFolder], base: RuleSet) -> None:
        self._id, self._folders, self._base = id_, folders, base
        self._file, written = [found for f in folders if (found := f.heading(id_))][-1]
        try:
            self._heading = validated(written, NormHeading)
        except ValidationError as error:
            raise ShoreupError(fault(self._file, malformed(error))) from None
        ranks = [CATEGORIES.index(grade.category) for grade in self._heading.grades.values()]
        if ranks != sorted(ranks):
            raise ShoreupError(fault(self._file, message("rules.grades_out_of_order")))

    def norm(self) -> Norm:
        known = self._id, self._heading, self._parsed_scope()
        if len(self._folders) == 1:
            return Norm(*known, partial(built_in_rules, self._id))
        is_firms = self._id in self._folders[-1].norms
        return Norm(*known, lambda: self.assembled, self._changes if is_firms else None)

    def _parsed_scope(self) -> tuple[Premise, ...]:
        facts = {**self._base.facts, **self._given()}
        try:
            conditions = parse_conditions(self._heading.covers, facts, {})
        except RuleError as error:
            raise ShoreupError(fault(self._file, error.reason)) from None
        if of_rows := [c.fact for c in conditions if facts[c.fact].per_row]:
            raise ShoreupError(fault(self._file, message("rules.covers_row", fact=of_rows[0])))
        return conditions

    @cached_property
    def assembled(self) -> Assembled:
        """Its sound rules, with a firm's laid over ours, and the faults of the others."""
        stack = Stack([])
        graded = FactEntry(merge="worst", values=tuple(self._heading.grades))
        own = FileEntry(facts={"grade": graded, "at_most": graded})
        stack.lay([RuleFile(self._file, content, ()) for content in (_shared(), own)])
        for folder in self._folders:
            stack.lay(folder.norm_files(self._id, stack.faults))
        # What grading concluded is given here: no norm can change it, or another norm's facts.
        inputs = {
            name: replace(fact, merge=None, default=None) if fact.merge else fact
            for name, fact in self._base.facts.items()
            if not (fact.pooled and name in stack.facts)
        }
        return build(stack, inputs, (PHASE,)), stack.faults

    def _changes(self) -> str:
        if self._id not in BUILT_IN_FOLDER.norms:
            return self._checksum()
        built_in = NormFiles(self._id, self._folders[:1], self._base)
        return "" if built_in._checksum() == self._checksum() else self._checksum()

    def _checksum(self) -> str:
        return checksum(self.assembled[0]) + adapter(NormHeading).dump_json(self._heading).decode()

    @staticmethod
    def _given() -> dict[str, Fact]:
        facts = _shared().facts.items()
        return {name: Fact(name, e.given, pooled=True) for name, e in facts if e.given}


def _shared() -> FileEntry:
    return checked("norm_facts", FileEntry)
