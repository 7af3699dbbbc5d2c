"""Which of an owner's files are edited copies of the files below, today's or a release's."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from shoreup.engine.inference.schema import Release, RuleEntry, RuleFile


def fingerprint(file: RuleFile, entry: RuleEntry) -> str:
    said = [file.content.stage, entry.model_dump(exclude_defaults=True)]
    return hashlib.sha256(json.dumps(said, sort_keys=True, default=str).encode()).hexdigest()[:10]


def copied_rules(files: Sequence[RuleFile], homes: Mapping[str, str], release: Release) -> set[str]:
    """The rules that the copies stand in for. `homes` names the file of each rule below."""
    released = release.fingerprints().keys()
    today: dict[str, set[str]] = defaultdict(set)
    for name, home in homes.items():
        today[home].add(name)
    copied: set[str] = set()
    for file in files if homes else ():
        repeated = {entry.id for entry in file.rules if not entry.replaces}
        if (repeated & homes.keys()) - released:
            copied |= _mostly_repeated(today.values(), repeated)
            continue
        # The copy may be older than some rules, and has then not deleted them.
        originals = _mostly_repeated(map(set, release.rules.values()), repeated)
        originals |= _mostly_repeated((names & released for names in today.values()), repeated)
        # Or it may be newer than a move of rules to another file, and has not deleted those.
        touched = {homes[name] for name in repeated & homes.keys()}
        copied.update(name for name in originals if name not in homes or homes[name] in touched)
    return copied


def _mostly_repeated(files: Iterable[set[str]], repeated: set[str]) -> set[str]:
    return {name for names in files if 2 * len(names & repeated) > len(names) for name in names}
