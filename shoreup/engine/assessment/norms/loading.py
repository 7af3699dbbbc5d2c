"""The norms that there are, those in force, and the rules of each."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from shoreup.engine.assessment.norms.heading import NativeCategory, NormHeading
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Message, Phrase, message
from shoreup.engine.inference.rules import Premise, RuleSet
from shoreup.engine.inference.texts import as_phrase
from shoreup.engine.model.categories import CATEGORIES, NormTitle

PHASE = "norm"
# The sound rules, and the faults of the others.
Assembled = tuple[RuleSet, list[Message]]


class Norm:
    """Its rules are read when they are first needed, as most surveys need few of the norms."""

    def __init__(
        self,
        id_: str,
        heading: NormHeading,
        scope: tuple[Premise, ...],
        assemble: Callable[[], Assembled],
        firms_changes: Callable[[], str] | None = None,
    ) -> None:
        self.id, self.heading, self.scope = id_, heading, scope
        self.grades: Mapping[str, NativeCategory] = heading.grades
        self.is_firms = firms_changes is not None
        self._assemble, self._firms_changes = assemble, firms_changes

    @property
    def assembled(self) -> Assembled:
        return self._assemble()

    def firms_changes(self) -> str:
        """A checksum of the norm, or nothing where it says just what the built-in one does."""
        return self._firms_changes() if self._firms_changes else ""

    @cached_property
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


def all_norms(base: RuleSet, folder: Path | None = None) -> list[Norm]:
    """Ours and the firm's whose `folder` gave `base`, in the order in which results show them."""
    if folder is None:
        return _built_in()
    from shoreup.engine.assessment.norms.assembly import read_norms

    return read_norms(base, folder)


@stored
def _built_in() -> list[Norm]:
    from shoreup.engine.assessment.norms.assembly import read_norms

    return read_norms(load_rule_base(), None)


@stored
def built_in_rules(norm: str) -> Assembled:
    from shoreup.engine.assessment.norms.assembly import NormFiles
    from shoreup.engine.assessment.rules.folder import BUILT_IN_FOLDER

    return NormFiles(norm, [BUILT_IN_FOLDER], load_rule_base()).assembled


def in_force(norms: list[Norm], named: Sequence[str] | None) -> list[Norm]:
    """Those that always apply, with those named, or else with the default ones."""
    if named is None:
        return [norm for norm in norms if norm.heading.in_force != "named"]
    known = tuple(norm.id for norm in norms)
    if unknown := [name for name in named if name not in known]:
        raise ShoreupError(message("rules.unknown_norm", name=unknown[0], allowed=known))
    return [norm for norm in norms if norm.heading.in_force == "always" or norm.id in named]
