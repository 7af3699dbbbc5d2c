"""Tells a file's format from its content, since extensions are often wrong."""

import io
import re
import struct
import zipfile
import zlib
from itertools import chain
from xml.etree.ElementTree import ParseError

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import compound
from shoreup.engine.survey.formats.decoding import decode
from shoreup.engine.survey.formats.delimited import read_delimited
from shoreup.engine.survey.formats.grid import Book
from shoreup.engine.survey.formats.package import Package, linked
from shoreup.engine.survey.formats.records import read_json
from shoreup.engine.survey.formats.xml_parts import stream
from shoreup.engine.survey.phone.files import CountHeaders, read_archive

_ZIP = b"PK\x03\x04"
_PDF = re.compile(rb"\s*%PDF")
# The first record of an XLS workbook of any version.
_XLS = re.compile(rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10\x14]\x00")
# What a file that is cut short or garbled raises, and what one does that is only unusual.
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
_IRREGULAR = (ParseError, LookupError, ValueError, ArithmeticError, struct.error)
_HTML = re.compile(r"<(?:table|tr)[\s>]", re.IGNORECASE)
_MARKUP = re.compile(r"<(?:[?!]|html|(?:\w+:)?workbook)")
_DECLARATION = re.compile(r"^<\?xml[^>]*>")
_START = 8192


def open_book(
    content: bytes,
    file: str,
    count_headers: CountHeaders,
    progress: Progress = SILENT,
) -> Book:
    """`count_headers` says how many of some texts are headers, which shows the separator."""
    book = Book(file, progress)
    if content.startswith((_ZIP, compound.SIGNATURE)) or _XLS.match(content):
        book = _read_binary(content, book, count_headers)
    elif _PDF.match(content):
        from shoreup.engine.survey.formats.pdf import read_pdf

        read_pdf(content, book)
    else:
        _read_text(decode(content, file), book, count_headers)
    book.fill_merges()
    return book


def _read_binary(content: bytes, book: Book, count_headers: CountHeaders) -> Book:
    try:
        inner = content
        if content.startswith(compound.SIGNATURE):
            inner = compound.unpacked(content, book.file)
        if inner.startswith(_ZIP):
            _read_package(inner, book, count_headers)
        else:
            from shoreup.engine.survey.formats.xls import read_xls

            read_xls(inner, book)
    except _DAMAGED:
        raise _refusal("survey_file.damaged", book) from None
    except _IRREGULAR:
        from shoreup.engine.survey.formats.salvage import salvage

        book = Book(book.file, book.progress)
        if not salvage(content, book):
            raise _refusal("survey_file.damaged", book) from None
    return book


def _read_package(content: bytes, book: Book, count_headers: CountHeaders) -> None:
    archive = zipfile.ZipFile(io.BytesIO(content))
    package = Package(archive, book.file)
    usual = (linked(package.links(""), "officeDocument"), "xl/workbook.xml", "xl/workbook.bin")
    main = next((part for part in (*usual, "word/document.xml") if part in package), "")
    if main.startswith("word/"):
        from shoreup.engine.survey.formats.docx import read_docx

        read_docx(content, book)
    elif main.endswith(".bin"):
        from shoreup.engine.survey.formats.xlsb import read_xlsb

        read_xlsb(package, main, book)
    elif main and not main.startswith("ppt/"):
        from shoreup.engine.survey.formats.xlsx import read_xlsx

        read_xlsx(package, main, book)
    elif b"opendocument.text" in package.read("mimetype"):
        raise _refusal("survey_file.old_document", book)
    elif "content.xml" in package:
        from shoreup.engine.survey.formats.ods import OPENING, WHOLE, read_ods

        parts = (package.stream(part, WHOLE, OPENING) for part in ("styles.xml", "content.xml"))
        read_ods(chain.from_iterable(parts), package.read, book)
    else:
        read_archive(archive, book, count_headers)


def _read_text(text: str, book: Book, count_headers: CountHeaders) -> None:
    start = "".join(text[:_START].split()).lower()
    if start.startswith("{\\rtf"):
        raise _refusal("survey_file.old_document", book)
    if _MARKUP.match(start) or (start.startswith("<") and _HTML.search(text)):
        _read_markup(text.lstrip(), start, book)
    elif start.startswith(("[{", "[]", '{"')) or book.file.lower().endswith(".json"):
        read_json(text, book)
    else:
        read_delimited(text, book, count_headers)


def _read_markup(text: str, start: str, book: Book) -> None:
    # The declaration may name an encoding that the text has left behind.
    source = io.BytesIO(_DECLARATION.sub("", text).encode(errors="replace"))
    try:
        if re.search(r"<(\w+:)?workbook", start) and "<html" not in start:
            from shoreup.engine.survey.formats.xml2003 import read_xml2003

            read_xml2003(source, book)
        elif "opendocument.spreadsheet" in start:
            from shoreup.engine.survey.formats.ods import OPENING, WHOLE, read_ods

            read_ods(stream(source, book.file, WHOLE, OPENING), lambda _: b"", book)
        elif _HTML.search(text):
            from shoreup.engine.survey.formats.html import read_html

            read_html(text, book)
        else:
            raise _refusal("survey_file.not_text", book)
    except (*_DAMAGED, *_IRREGULAR, AssertionError):  # The last is how html.parser gives up.
        raise _refusal("survey_file.damaged", book) from None


def _refusal(why: str, book: Book) -> ShoreupError:
    return ShoreupError(message(why, file=book.file))
