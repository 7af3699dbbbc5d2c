"""The folder that holds every building."""

import datetime
import shutil
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Language, message
from shoreup.engine.reports.output.files import writing
from shoreup.engine.survey.formats.decoding import decode
from shoreup.web.keeping.attachments import ORIGINALS, keep
from shoreup.web.keeping.building import STATE, KeptBuilding
from shoreup.web.keeping.importing import read_register
from shoreup.web.keeping.names import numbered, safe_file_name, safe_name
from shoreup.web.keeping.project_edits import first_project
from shoreup.web.keeping.state import PROJECT, SURVEY, EditState, parsed_project

_PROJECTS = (".yaml", ".yml")
_PHOTOS = (".jpg", ".jpeg", ".png", ".webp", ".gif", ".bmp", ".tif", ".tiff", ".heic")


class Upload(NamedTuple):
    name: str
    content: bytes

    @property
    def suffix(self) -> str:
        return PureWindowsPath(self.name).suffix.lower()


class Listed(NamedTuple):
    name: str
    title: str
    changed: datetime.datetime


class Library:
    def __init__(self, root: Path, rules: Path | None = None) -> None:
        """`rules` is a firm's own folder, by which every building is assessed."""
        self.root, self.rules = root, rules
        self._open: dict[str, KeptBuilding] = {}
        self._lock = threading.Lock()

    def listing(self) -> list[Listed]:
        """The latest first."""
        return sorted(map(_listed, self._folders()), key=lambda one: one.changed, reverse=True)

    def building(self, name: str) -> KeptBuilding | None:
        """The name is only ever compared with those that the folder lists."""
        with self._lock:
            folder = next((one for one in self._folders() if one.name == name), None)
            if folder is None:
                self._open.pop(name, None)
            elif name not in self._open:
                self._open[name] = KeptBuilding(folder)
            return self._open.get(name)

    def create(
        self, title: str, files: Sequence[Upload], language: Language, progress: Progress
    ) -> str:
        """From a register with its project file and photos, or from nothing. Returns its name."""
        projects = [one for one in files if one.suffix in _PROJECTS]
        registers = [one for one in files if one.suffix not in _PROJECTS + _PHOTOS]
        if files and not registers:
            raise ShoreupError(message("web.no_register"))
        if len(registers) > 1 or len(projects) > 1:
            raise ShoreupError(message("web.one_register"))
        given = decode(projects[0].content, projects[0].name) if projects else ""
        if registers:
            title = parsed_project(given).name or PureWindowsPath(registers[0].name).stem
        state = EditState(
            language=language, project=first_project(given, title, language, self.rules)
        )
        folder = self._reserve(safe_name(title, "building"))
        try:
            paths = {one.name: _keep_original(folder, one) for one in files}
            if registers:
                photos = {name.casefold(): path for name, path in paths.items()}
                source, project = paths[registers[0].name], parsed_project(state.project)
                rows, remarks = read_register(source, project, language, folder, photos, progress)
                read = {"rows": dict(enumerate(rows, 1)), "remarks": remarks}
                state = state.model_copy(update=read)
            with self._lock:
                self._open[folder.name] = KeptBuilding(folder, state)
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        return folder.name

    def catch_up(self) -> None:
        """Writes the files that a killed server left behind their state."""
        for folder in self._folders():
            # Whatever is wrong with a building is said when it is opened.
            with suppress(ShoreupError):
                if _modified(folder / STATE) >= _modified(folder / SURVEY) and (
                    building := self.building(folder.name)
                ):
                    building.write_files()

    def close(self) -> None:
        for building in list(self._open.values()):
            building.close()

    def _folders(self) -> list[Path]:
        return [
            one
            for one in self.root.glob("[!.]*")
            if not one.is_symlink() and (_modified(one / STATE) or _modified(one / SURVEY))
        ]

    def _reserve(self, name: str) -> Path:
        names = numbered(self.root, name)
        with writing(self.root):
            while True:
                with suppress(FileExistsError):
                    (folder := next(names)).mkdir(parents=True)
                    return folder


def _keep_original(folder: Path, upload: Upload) -> Path:
    name = Path(safe_file_name(upload.name))
    return keep(folder / ORIGINALS, name.stem, name.suffix, upload.content)


def _modified(path: Path) -> float:
    """0 for a file that is not there, or not ours to see."""
    try:
        return path.stat().st_mtime
    except OSError:
        return 0


def _listed(folder: Path) -> Listed:
    title = ""
    with suppress(OSError, ShoreupError):
        title = parsed_project(decode((folder / PROJECT).read_bytes(), PROJECT)).name
    changed = max(_modified(folder / name) for name in (STATE, SURVEY))
    return Listed(folder.name, title or folder.name, datetime.datetime.fromtimestamp(changed))
