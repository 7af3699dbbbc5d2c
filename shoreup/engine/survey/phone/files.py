"""ODK's export of a form: a CSV file for the form and one for each repeat, loose or zipped."""

import re
import zipfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path, PurePosixPath

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import decode, read_bytes
from shoreup.engine.survey.formats.delimited import read_delimited
from shoreup.engine.survey.formats.grid import Book

CountHeaders = Callable[[Iterable[str]], int]

_LONGEST_HEADER = 1 << 16
_FORM = re.compile(rb'(?:\xef\xbb\xbf)?"?SubmissionDate"?[,;].*[,;]"?KEY\b')
_REPEAT = re.compile(rb".*\bPARENT_KEY\b")


def repeat_files(paths: Iterable[Path]) -> dict[Path, tuple[Path, ...]]:
    """Among the files of one folder: each form's own, FORM.csv, and its FORM-REPEAT.csv."""
    tables = {path.stem: path for path in sorted(paths) if path.suffix.lower() == ".csv"}
    found: dict[Path, tuple[Path, ...]] = {}
    for stem, path in tables.items():
        longest_first = (stem[:at] for at in range(len(stem) - 1, 0, -1) if stem[at] == "-")
        forms = [tables[name] for name in longest_first if name in tables]
        if forms and _REPEAT.match(_header(path)):
            for form in [form for form in forms if _FORM.match(_header(form))][:1]:
                found[form] = (*found.get(form, ()), path)
    return found


def _header(path: Path) -> bytes:
    # The reader says why a file does not open.
    with suppress(OSError), path.open("rb") as file:
        return file.readline(_LONGEST_HEADER)
    return b""


def form_file(folder: Path) -> Path:
    """The form's own file in a folder that holds one export. Any other folder stays as it is."""
    forms = [path for path in folder.glob("*.csv") if _FORM.match(_header(path))]
    return forms[0] if len(forms) == 1 else folder


def repeats_beside(path: Path, content: bytes) -> dict[str, bytes]:
    if not _FORM.match(content[:_LONGEST_HEADER]):
        return {}
    repeats = repeat_files(path.parent.glob("*.[cC][sS][vV]")).get(path, ())
    return {one.name: read_bytes(one, limits.FILE_BYTES) for one in repeats}


def add_tables(tables: dict[str, bytes], book: Book, count_headers: CountHeaders) -> None:
    """Each becomes a sheet with its file's name."""
    for name, content in tables.items():
        read_delimited(decode(content, name), book, count_headers)
        book.sheets[-1].name = name


def read_archive(archive: zipfile.ZipFile, book: Book, count_headers: CountHeaders) -> None:
    """ODK Central's ZIP, or such a folder zipped again. Any other archive is refused."""
    members = {PurePosixPath(one.filename): one for one in archive.infolist() if not one.is_dir()}
    members = {path: one for path, one in members.items() if not path.name.startswith(".")}
    tables = {
        path.name: archive.read(one)
        for path, one in sorted(members.items(), key=lambda pair: len(pair[0].name))
        if path.suffix.lower() == ".csv" and path.parent.name != "media"
    }
    starts = {name: content[:_LONGEST_HEADER] for name, content in tables.items()}
    forms = [name for name, start in starts.items() if _FORM.match(start)]
    repeats = [name for name, start in starts.items() if _REPEAT.match(start)]
    if len(forms) != 1 or len({path.parent for path in members if path.name in tables}) > 1:
        raise ShoreupError(message("survey_file.not_text", file=book.file))
    add_tables({name: tables[name] for name in (*forms, *repeats)}, book, count_headers)
    for path, member in members.items():
        if path.parent.name == "media":
            book.attachments[path.name] = archive.read(member)
