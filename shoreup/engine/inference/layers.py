"""Rule files laid over one another: a base, then an owner's changes to it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from pydantic import ValidationError

from shoreup.engine.base.listing import nearest
from shoreup.engine.base.schema import faults_in
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.copies import copied_rules, fingerprint
from shoreup.engine.inference.namesakes import Name, declared, namesakes, renamed, words_of
from shoreup.engine.inference.parsing import number
from shoreup.engine.inference.schema import (
    FactEntry,
    FileEntry,
    Release,
    RuleEntry,
    RuleFile,
    TableEntry,
)


def fault(file: str, reason: Message, rule: str | None = None) -> Message:
    if rule is None:
        return message("rules.in_file", file=file, reason=reason)
    return message("rules.in_rule", file=file, rule=rule, reason=reason)


def parse_file(name: str, data: object, faults: list[Message]) -> RuleFile:
    """Check the shape of one file. What is malformed is left out and added to `faults`."""
    try:
        content = FileEntry.model_validate({} if data is None else data)
    except ValidationError as error:
        faults.append(fault(name, malformed(error)))
        return RuleFile(name, FileEntry(), ())
    rules = []
    for position, written in enumerate(content.rules, 1):
        try:
            rules.append(_entry(written, content))
        except ValidationError as error:
            label = written.get("id") if isinstance(written, dict) else None
            faults.append(fault(name, malformed(error), str(label or f"#{position}")))
    return RuleFile(name, content, tuple(rules))


def _entry(written: object, file: FileEntry) -> RuleEntry:
    """One rule, with what its file says of them all."""
    if not isinstance(written, dict):
        return RuleEntry.model_validate(written)
    is_table, own = "table" in written, written.get("when", {})
    if (file.when or is_table) and isinstance(own, dict):
        written = {**written, "when": file.when | own}
    if file.source:
        written = {"source": file.source, **written}
    if file.own_reading:
        written = {"own_reading": True, **written}
    return (TableEntry if is_table else RuleEntry).model_validate(written)


def malformed(error: ValidationError) -> Message:
    # A misspelt key is both unknown and missing, and the unknown one is the better clue.
    first = min(faults_in(error), key=lambda found: found["type"] != "extra_forbidden")
    key = ".".join(str(part) for part in first["loc"] if part != "TextEntry")
    if not key:
        return message("rules.not_a_mapping")
    if first["type"] == "extra_forbidden":
        return message("rules.unknown_key", key=key)
    if first["type"] == "missing":
        return message("rules.missing_key", key=key)
    return message("rules.malformed_key", key=key)


@dataclass(slots=True)
class Stack:
    """What is in force after each layer. Nothing leaves it unless a later layer says so."""

    faults: list[Message]
    stages: dict[str, tuple[str, ...]] = field(default_factory=dict)
    facts: dict[str, tuple[RuleFile, FactEntry]] = field(default_factory=dict)
    limits: dict[str, float] = field(default_factory=dict)
    # The limits to which a later layer gave another value.
    moved: set[str] = field(default_factory=set)
    # The limits that the latest layer brought in, and their files.
    added: dict[str, str] = field(default_factory=dict)
    rules: dict[str, tuple[RuleFile, RuleEntry]] = field(default_factory=dict)

    def make_room(
        self,
        files: Sequence[RuleFile],
        below: Sequence[RuleFile],
        release: Release,
        taken: Collection[str],
    ) -> Sequence[RuleFile]:
        """Part the owner's names from those that are newer than `release`, `taken` facts too.

        An owner's rule keeps its id, which results show, and the one below gives way.
        """
        old = {
            "fact": release.facts,
            "limit": release.limits,
            "stage": release.stages,
            "rule": release.fingerprints(),
        }
        homes: dict[Name, str] = {("fact", name): "" for name in taken}
        homes |= {n: f.name for f in below for n in declared(f) if n[1] not in old[n[0]]}
        clashes = {name for name in namesakes(files, homes) if self._is_owners(name, files)}
        # A rule that says just what ours says is a copy of it, whatever its file is called.
        clashes -= {
            ("rule", entry.id)
            for file in files
            for entry in file.rules
            if ("rule", entry.id) in clashes
            and fingerprint(file, entry) == fingerprint(*self.rules[entry.id])
        }
        for name in sorted(name for kind, name in clashes if kind == "rule"):
            file, entry = self.rules.pop(name)
            self.rules[f"base.{name}"] = file, entry.model_copy(update={"id": f"base.{name}"})
        return [renamed(file, clashes) for file in files] if clashes else files

    def _is_owners(self, clash: Name, files: Sequence[RuleFile]) -> bool:
        """A name is also repeated to move a limit, or to add to a set or to a phase."""
        kind, name = clash
        if kind == "limit":
            rules = (entry for file in files for entry in file.rules)
            return any(name in words_of(entry) for entry in rules)
        if kind == "stage":
            phases = (phase for file in files for phase in file.content.stages.items())
            return any(name in own and name not in self.stages.get(k, ()) for k, own in phases)
        if kind == "fact" and name in self.facts:
            held = self.facts[name][1]
            own = (file.content.facts.get(name) for file in files)
            return not any(
                one and one.merge == held.merge == "union" and held.values for one in own
            )
        return kind == "fact" or name in self.rules

    def lay(self, files: Sequence[RuleFile], release: Release | None = None) -> None:
        """What a copy leaves as it was in `release` is no change, so today's rule stays."""
        release = release or Release()
        released, below = release.fingerprints(), dict(self.rules)
        copied = copied_rules(files, {k: file.name for k, (file, _) in below.items()}, release)
        unchanged = {
            entry.id
            for file in files
            for entry in file.rules
            if entry.id in copied and released.get(entry.id) == fingerprint(file, entry)
        }
        self.rules = {k: held for k, held in below.items() if k not in copied or k in unchanged}
        self._lay_limits(files, release)
        for file in files:
            self._lay_stages(file)
            self._lay_facts(file)
            for entry in file.rules:
                if entry.replaces and entry.id not in below and entry.id not in released:
                    self._no_such_rule(file, entry.id, below)
                elif entry.id not in unchanged or entry.replaces:
                    self._lay_rule(file, entry, below)
        for file in files:
            for name in file.content.disable:
                if name in below or name in released:
                    self.rules.pop(name, None)
                else:
                    self._no_such_rule(file, name, below)

    def _lay_rule(
        self, file: RuleFile, entry: RuleEntry, below: dict[str, tuple[RuleFile, RuleEntry]]
    ) -> None:
        held = self.rules.get(entry.id)
        if held is None or (entry.replaces and held is below.get(entry.id)):
            self.rules[entry.id] = (file, entry)
        elif held is below.get(entry.id):
            reason = message("rules.duplicate_of_base", other=held[0].name)
            self.faults.append(fault(file.name, reason, entry.id))
        else:
            reason = message("rules.duplicate_id", other=held[0].name)
            self.faults.append(fault(file.name, reason, entry.id))

    def _no_such_rule(
        self, file: RuleFile, name: str, below: dict[str, tuple[RuleFile, RuleEntry]]
    ) -> None:
        reason = message("rules.no_such_rule", nearest=nearest(name, below))
        self.faults.append(fault(file.name, reason, name))

    def _lay_limits(self, files: Sequence[RuleFile], release: Release) -> None:
        laid: dict[str, float] = {}
        for file in files:
            for name, written in file.content.limits.items():
                value = number(written)
                if value is None:
                    self.faults.append(fault(file.name, message("rules.bad_limit", name=name)))
                elif laid.setdefault(name, value) != value:
                    self.faults.append(fault(file.name, message("rules.redeclared", name=name)))
        self.moved |= {name for name in laid if self.limits.get(name, laid[name]) != laid[name]}
        known = self.limits.keys() | release.limits
        self.added = {n: f.name for f in files for n in f.content.limits if n not in known}
        self.limits |= laid

    def _lay_stages(self, file: RuleFile) -> None:
        """A phase may gain stages, but those that it has keep their order."""
        for phase, stages in file.content.stages.items():
            merged = _interleaved(self.stages.get(phase, ()), stages)
            others = [s for name, held in self.stages.items() if name != phase for s in held]
            if merged is not None and len({*others, *merged}) == len(others) + len(merged):
                self.stages[phase] = merged
            else:
                self.faults.append(fault(file.name, message("rules.redeclared", name=phase)))

    def _lay_facts(self, file: RuleFile) -> None:
        """A set may gain members. Any other fact stays as first declared."""
        for name, entry in file.content.facts.items():
            origin, held = self.facts.setdefault(name, (file, entry))
            if held.merge == entry.merge == "union" and held.values:
                values = tuple(dict.fromkeys(held.values + entry.values))
                self.facts[name] = (origin, FactEntry(merge="union", values=values))
            elif held != entry:
                self.faults.append(fault(file.name, message("rules.redeclared", name=name)))


def _interleaved(held: tuple[str, ...], stages: tuple[str, ...]) -> tuple[str, ...] | None:
    """Both lists in one, each in its own order. None if they disagree."""
    if [s for s in held if s in stages] != [s for s in stages if s in held]:
        return None
    merged = list(stages)
    for place, stage in enumerate(held):
        if stage not in stages:
            merged.insert(merged.index(held[place - 1]) + 1 if place else 0, stage)
    return tuple(merged)
