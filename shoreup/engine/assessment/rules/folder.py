"""A folder of rule files: those of the base, and under `norms/<id>` those of each norm."""

from collections.abc import Callable, Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import PACKAGE, read_shipped
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.layers import parse_file
from shoreup.engine.inference.schema import RuleFile
from shoreup.engine.survey.yaml_files import read_yaml

BUILT_IN = PACKAGE / "rules"
NORM_FILE = "norm.yaml"
NORM_STAGE = "grade"


class RuleFolder:
    def __init__(
        self, path: Path, shown_as: Path | None = None, read: Callable[[Path], Any] = read_yaml
    ) -> None:
        self._path, self._shown_as, self._read = path, shown_as or path, cache(read)

    def base_files(self, faults: list[Message]) -> list[RuleFile]:
        of_norms = {name for names in self.norms.values() for name in names}
        return self._parsed([name for name in self._names if name not in of_norms], faults)

    def norm_files(self, norm: str, faults: list[Message]) -> list[RuleFile]:
        return self._parsed(self.norms.get(norm, ()), faults, of_norm=True)

    def heading(self, norm: str) -> tuple[str, object] | None:
        """The file that describes a norm, and what stands under its key `norm`."""
        name = f"norms/{norm}/{NORM_FILE}"
        data = self._read(self._path / name) if name in self._names else None
        if isinstance(data, dict) and "norm" in data:
            return self._shown(name), data["norm"]
        return None

    @cached_property
    def norms(self) -> dict[str, list[str]]:
        """Each norm's files. Other folders under `norms` hold rules of the base."""
        found: dict[str, list[str]] = {}
        for name in self._names:
            top, *rest = name.split("/")
            if top == "norms" and len(rest) > 1:
                found.setdefault(rest[0], []).append(name)
        return {
            norm: names
            for norm, names in found.items()
            if (BUILT_IN / "norms" / norm).is_dir() or self.heading(norm)
        }

    @cached_property
    def _names(self) -> list[str]:
        found = (path.relative_to(self._path) for path in self._path.rglob("*") if path.is_file())
        names = sorted(
            name.as_posix()
            for name in found
            if name.suffix.lower() in (".yaml", ".yml")
            and not any(part.startswith(".") for part in name.parts)
        )
        if not names:
            raise ShoreupError(message("rules.no_files", folder=str(self._path)))
        return names

    def _parsed(
        self, names: Iterable[str], faults: list[Message], *, of_norm: bool = False
    ) -> list[RuleFile]:
        files = []
        for name in names:
            try:
                data = self._read(self._path / name)
            except ShoreupError as error:
                faults.append(error.reason)
                continue
            if of_norm and isinstance(data, dict):
                data = {"stage": NORM_STAGE, **data}
                if name.endswith(f"/{NORM_FILE}"):
                    data.pop("norm", None)
            files.append(parse_file(self._shown(name), data, faults))
        return files

    def _shown(self, name: str) -> str:
        return (self._shown_as / name).as_posix()


BUILT_IN_FOLDER = RuleFolder(BUILT_IN, Path("shoreup/rules"), read_shipped)
