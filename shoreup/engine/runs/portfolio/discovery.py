"""The surveys under a folder, each with its project file, and why every other file is none."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message
from shoreup.engine.reports.output.stale_files import RECORD
from shoreup.engine.reports.portfolio.summary import PassedOver
from shoreup.engine.runs.portfolio.file_kinds import Kind, is_hidden, kind_of, read_from
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import read_bytes
from shoreup.engine.survey.phone.files import repeat_files

# In the output folder. It holds a folder of documents for each survey.
REPORTS = "shoreup-reports"
_READING = "-reading"

Repeats = dict[Path, tuple[Path, ...]]


@dataclass(frozen=True, slots=True)
class Source:
    # From the portfolio's folder, with `/`.
    file: str
    path: Path
    project: Path | None
    # Its kind of file seldom holds a survey, so it is no failure if it holds none.
    is_doubtful: bool = False
    notes: tuple[Message, ...] = ()
    # The tables of a phone form's repeats, which are read with it.
    repeats: tuple[Path, ...] = ()


@dataclass(slots=True)
class FoundSurveys:
    sources: list[Source] = field(default_factory=list)
    passed_over: list[PassedOver] = field(default_factory=list)
    projects: list[Path] = field(default_factory=list)
    # Folders that could not be listed, and may hold any number of buildings.
    closed: list[PassedOver] = field(default_factory=list)


def discover(root: Path, out: Path | None, fallback: Path | None) -> FoundSurveys:
    walk = _Walk(root, out)
    walk.visit(root, fallback)
    given = fallback and fallback.resolve()
    walk.found.projects = [path for path in walk.found.projects if path.resolve() != given]
    return walk.found


class _Walk:
    def __init__(self, root: Path, out: Path | None) -> None:
        self.root, self.out = root, out and out.resolve()
        self.found = FoundSurveys()
        self._seen: set[Path] = set()

    def pass_over(self, path: Path, why: Message) -> None:
        self.found.passed_over.append(PassedOver(self._name(path), why))

    def _name(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def visit(self, folder: Path, inherited: Path | None) -> None:
        self._seen.add(real := folder.resolve())
        try:
            # A folder is met under its own name before it is met through a link.
            entries = sorted(folder.iterdir(), key=lambda path: (path.is_symlink(), path.name))
            folders = dict.fromkeys(path for path in entries if path.is_dir())
        except OSError as error:
            why = message("survey_file.unreadable", file=folder.name, cause=error.strerror)
            self.found.closed.append(PassedOver(self._name(folder), why))
            return
        kinds = {path: kind_of(path) for path in entries if path not in folders}
        if real == self.out:
            # The run's own output is no news, and would make a second run differ from the first.
            own = {p for p, kind in kinds.items() if kind == "ours" and p.stem == "portfolio"}
            kinds = {p: k for p, k in kinds.items() if p not in own and p.name != RECORD}
            folders.pop(folder / REPORTS, None)
        inherited = self._take(folder, kinds, inherited)
        for path in folders:
            if is_hidden(path.name):
                self.pass_over(path, message("portfolio.hidden"))
            elif path.name == REPORTS:
                self.pass_over(path, message("portfolio.ours"))
            elif path.resolve() in self._seen:
                self.pass_over(path, message("portfolio.linked"))
            else:
                self.visit(path, inherited)

    def _take(self, folder: Path, kinds: dict[Path, Kind], inherited: Path | None) -> Path | None:
        """Returns the project file for the folders within."""
        of_kind: defaultdict[Kind, list[Path]] = defaultdict(list)
        for path, kind in kinds.items():
            is_printed = path.suffix == ".pdf" and kinds.get(path.with_suffix(".docx")) == "ours"
            of_kind["ours" if is_printed else kind].append(path)
        for kind in ("hidden", "lock", "ours", "other"):
            for path in of_kind[kind]:
                self.pass_over(path, message(f"portfolio.{kind}"))
        if pictures := of_kind["picture"]:
            self.pass_over(folder, message("portfolio.picture", count=len(pictures)))
        self.found.projects += of_kind["project"]
        projects = {path.stem.lower(): path for path in of_kind["project"]}
        common = projects.get("project", inherited)
        repeats = repeat_files(of_kind["survey"])
        registers = _registers(of_kind["survey"], repeats)
        surveys = self._independent(of_kind["survey"], repeats, registers)
        namesakes: defaultdict[str, list[str]] = defaultdict(list)
        for path in surveys:
            namesakes[_stem(path)].append(path.name)
        for path in (*surveys, *of_kind["perhaps"]):
            stems = (path.name.lower(), path.stem.lower(), _stem(registers.get(path, path)))
            project = next((projects[stem] for stem in stems if stem in projects), common)
            others = tuple(name for name in namesakes[_stem(path)] if name != path.name)
            notes = (message("portfolio.namesake", files=others),) if others else ()
            own = repeats.get(path, ())
            source = Source(self._name(path), path, project, kinds[path] == "perhaps", notes, own)
            self.found.sources.append(source)
        # One that describes a building here does not describe those further down.
        return inherited if surveys else common

    def _independent(
        self, surveys: list[Path], repeats: Repeats, registers: dict[Path, Path]
    ) -> list[Path]:
        """Without the files that are read with another, or that a corrected reading replaces."""
        why = {
            part: message("portfolio.part_of", file=main.name)
            for main, parts in repeats.items()
            for part in parts
        }
        for reading, register in registers.items():
            why[register] = message("portfolio.replaced", file=reading.name)
        for path, reason in why.items():
            self.pass_over(path, reason)
        return [path for path in surveys if path not in why]


def _stem(path: Path) -> str:
    return path.stem.lower().removesuffix(_READING)


def _registers(surveys: list[Path], repeats: Repeats) -> dict[Path, Path]:
    """For each workbook of `shoreup read`, its register, unless that has changed since."""
    readings = {path: checksum for path in surveys if (checksum := read_from(path))}
    by_checksum: defaultdict[str | None, list[Path]] = defaultdict(list)
    for path in surveys if readings else ():
        by_checksum[_checksum(path, *repeats.get(path, ()))].append(path)
    registers = {}
    for reading, checksum in readings.items():
        alike = by_checksum[checksum]
        sole = alike if len(alike) == 1 else [one for one in alike if _stem(one) == _stem(reading)]
        if len(sole) == 1:
            registers[reading] = sole[0]
    return registers


def _checksum(*paths: Path) -> str | None:
    try:
        content = b"".join(read_bytes(path, limits.FILE_BYTES) for path in paths)
    except ShoreupError:
        return None  # It fails again as a building.
    return hashlib.sha256(content).hexdigest()
