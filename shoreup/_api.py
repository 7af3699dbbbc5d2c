"""The Python interface. The engine is imported on first use, which keeps `import shoreup` quick."""

import json
import logging
import os
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import LANGUAGES, Language, message

if TYPE_CHECKING:
    import pandas as pd

    from shoreup.engine.reports.publication import Publication

StrPath = str | os.PathLike[str]


class Result(Mapping[str, Any]):
    """What `assess` returns. It reads like the content of `result.json`: `result["elements"]`."""

    def __init__(self, publication: "Publication") -> None:
        self._publication = publication

    def to_json(self) -> str:
        """The text of `result.json`."""
        return "".join(self._publication.json())

    def to_dict(self) -> dict[str, Any]:
        """The content of `result.json`, as a new copy that the caller may change."""
        content: dict[str, Any] = json.loads(self.to_json())
        return content

    def write(
        self, folder: StrPath, formats: Collection[str] | None = None, *, full: bool = False
    ) -> list[Path]:
        """Write any of json, html, docx, xlsx, checklist, svg and dxf; by default the first four.

        `full` adds every list, ground, step and line to the set to sign.
        """
        chosen = [formats] if isinstance(formats, str) else formats
        written = replace(self._publication, full=full).write(Path(folder), chosen)
        if warning := self._publication.warning(Path(folder), written):
            logging.getLogger("shoreup").warning(warning)
        return written

    @cached_property
    def _content(self) -> dict[str, Any]:
        return self.to_dict()

    def __getitem__(self, key: str) -> Any:
        return self._content[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._content)

    def __len__(self) -> int:
        return len(self._content)

    def __repr__(self) -> str:
        outcome = self._publication.outcome
        counts = f"{len(outcome.elements)} elements, {len(outcome.problems)} problems"
        return f"<shoreup.Result of {outcome.provenance.survey}: {counts}>"


def assess(
    survey: "StrPath | pd.DataFrame",
    project: StrPath | None = None,
    *,
    lang: Language = "en",
    sizing: bool = True,
    engine: Literal["native", "durable"] = "native",
    rules: StrPath | None = None,
    jobs: int | None = None,
    norms: Collection[str] | None = None,
) -> Result:
    """Grade a survey, choose and size its repairs, and order the work. Nothing is written.

    `project` is a project file, `rules` a folder of a firm's own rules, and `jobs` the number of
    processes for sizing (every core by default). `norms` replaces the project's rule sets.
    Refused cells are in `result["problems"]`.
    Raises `ShoreupError` where nothing could be done.
    """
    from shoreup.engine.reports.publication import Publication
    from shoreup.engine.runs.pipeline import Options
    from shoreup.engine.runs.survey import assess_survey

    if lang not in LANGUAGES:
        raise ShoreupError(message("cli.unknown_language", name=lang, known=LANGUAGES))
    if jobs is not None and jobs < 1:
        raise ShoreupError(message("cli.too_few_jobs"))
    source = Path(survey) if isinstance(survey, str | os.PathLike) else survey
    named = (norms,) if isinstance(norms, str) else None if norms is None else tuple(norms)
    options = Options(sizing, engine, _path(rules), jobs, norms=named)
    return Result(Publication(assess_survey(source, _path(project), options), lang))


def _path(name: StrPath | None) -> Path | None:
    return None if name is None else Path(name)
