"""Tells a file's format from its content, since extensions are often wrong."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterable
from xml.etree.ElementTree import ParseError

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import message
from shoreup.engine.survey import limits
from shoreup.engine.survey.decoding import decode
from shoreup.engine.survey.formats.delimited import read_delimited
from shoreup.engine.survey.formats.records import read_json
from shoreup.engine.survey.grid import Book

_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
# What zipfile, the XML parser and the readers raise on a package that is cut short or garbled.
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, ParseError, EOFError, OSError, RuntimeError, LookupError,
    ValueError, ArithmeticError,
)  # fmt: skip


def open_book(
    content: bytes,
    file: str,
    count_headers: Callable[[Iterable[str]], int],
    progress: Progress = SILENT,
) -> Book:
    """`count_headers` says how many of some texts are headers, which shows the separator."""
    book = Book(file, progress)
    if content.startswith(_ZIP):
        try:
            _read_package(zipfile.ZipFile(io.BytesIO(content)), book)
        except _DAMAGE:
            raise ShoreupError(message("survey_file.damaged", file=file)) from None
    elif content.startswith(_OLE):
        from shoreup.engine.survey.formats.xls import read_xls

        read_xls(content, book)
    else:
        _read_text(decode(content, file), book, count_headers)
    book.fill_merges()
    return book


def _read_text(text: str, book: Book, count_headers: Callable[[Iterable[str]], int]) -> None:
    start = "".join(text[:4096].split()).lower()
    if start.startswith(("<?xml", "<html", "<!doctype", "<table", "%pdf", "{\\rtf")):
        raise ShoreupError(message("survey_file.not_text", file=book.file))
    if start.startswith(("[{", "[]", '{"')) or book.file.lower().endswith(".json"):
        read_json(text, book)
    else:
        read_delimited(text, book, count_headers)


def _read_package(package: zipfile.ZipFile, book: Book) -> None:
    from shoreup.engine.survey.formats.ods import read_ods
    from shoreup.engine.survey.formats.xlsx import read_xlsx

    # zipfile never unpacks more than a member declares.
    if sum(member.file_size for member in package.infolist()) > limits.UNPACKED_BYTES:
        megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise limits.exceeded(book.file, "survey_file.limit_unpacked", megabytes)
    names = package.namelist()
    if "xl/workbook.xml" in names:
        read_xlsx(package, book)
    elif "content.xml" in names:
        read_ods(package, book)
    else:
        raise ShoreupError(message("survey_file.not_text", file=book.file))
