"""An owner's names that the base has taken since a release. Both keep their own meaning."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Literal

from shoreup.engine.base.wording import PLACEHOLDER
from shoreup.engine.inference.schema import RuleEntry, RuleFile, TableEntry, TextEntry

Kind = Literal["fact", "limit", "stage", "rule"]
Name = tuple[Kind, str]

_PREFIX = "own_"
# A file that shares fewer names than this with one of another name does so by chance.
_FEWEST_COPIED = 3


def declared(file: RuleFile) -> Iterator[Name]:
    content = file.content
    yield from (("fact", name) for name in content.facts)
    yield from (("limit", name) for name in content.limits)
    yield from (("stage", name) for stages in content.stages.values() for name in stages)
    yield from (("rule", entry.id) for entry in file.rules if not entry.replaces)


def namesakes(files: Sequence[RuleFile], homes: Mapping[Name, str]) -> set[Name]:
    """Those of the new names that `files` declare, other than by copying their `homes`."""
    by_home: dict[str, set[Name]] = defaultdict(set)
    for name, home in homes.items():
        by_home[home].add(name)
    found: set[Name] = set()
    for file in files:
        own = set(declared(file))
        for home, names in by_home.items():
            shared = own & names
            is_named_alike = PurePosixPath(home).name == PurePosixPath(file.name).name
            is_likely = is_named_alike or len(shared) >= _FEWEST_COPIED
            if not (home and is_likely and 2 * len(shared) > len(names)):
                found |= shared
    return found


def words_of(entry: RuleEntry) -> set[str]:
    """Every word written as a value in a rule. The names of its limits are among them."""
    written = [*entry.when.values(), *entry.then.values()]
    operands = [o for w in written for o in (w.values() if isinstance(w, dict) else [w])]
    words = {operand for operand in operands if isinstance(operand, str)}
    if isinstance(entry, TableEntry):
        words.update(re.findall(r"[\w.\-]+", str([*entry.table.values()])))
    return words


def renamed(file: RuleFile, names: set[Name]) -> RuleFile:
    """With a prefix on each of these facts, limits and stages."""

    def new(kind: Kind, name: str) -> str:
        return _PREFIX + name if (kind, name) in names else name

    def value(written: object) -> object:
        if isinstance(written, dict):
            return {test: value(operand) for test, operand in written.items()}
        return new("limit", written) if isinstance(written, str) else written

    def words(text: str) -> str:
        return PLACEHOLDER.sub(lambda found: f"{{{new('fact', found[1])}}}", text)

    def rule(entry: RuleEntry) -> RuleEntry:
        changes: dict[str, object] = {
            part: {new("fact", name): value(written) for name, written in tests.items()}
            for part, tests in (("when", entry.when), ("then", entry.then))
        }
        if isinstance(text := entry.text, TextEntry):
            changes["text"] = TextEntry(**{language: words(said) for language, said in text})
        elif text:
            changes["text"] = words(text)
        return entry.model_copy(update=changes)

    old = file.content
    changes = {
        "facts": {new("fact", name): entry for name, entry in old.facts.items()},
        "limits": {new("limit", name): limit for name, limit in old.limits.items()},
        "stages": {k: tuple(new("stage", s) for s in stages) for k, stages in old.stages.items()},
        "stage": old.stage and new("stage", old.stage),
    }
    return replace(file, content=old.model_copy(update=changes), rules=tuple(map(rule, file.rules)))
