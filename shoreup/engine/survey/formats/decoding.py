"""From a path to bytes, and from bytes to text in whatever encoding they were saved."""

import codecs
import re
import stat
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = limits.MEGABYTE

# Cyrillic words are runs of high bytes. In Western text a high byte sits among ASCII letters,
# or is the Ø or × of a size.
_WINDOWS_CYRILLIC = re.compile(rb"[\xc0-\xff\xa8\xb8\xaa\xba\xaf\xbf\xb2\xb3]{3,}")
_WESTERN = re.compile(rb"[a-z][\xe0-\xff]|[\xc0-\xff][a-z]|(?<![\xc0-\xff-])[\xd7\xd8\xf8] ?\d")
_CYRILLIC_MARK = re.compile(rb"(?<![A-Za-z])[\xc0-\xd6\xd9-\xdf\xf4\xf5]-?\d")
_EARLY_DOS, _LATE_DOS = re.compile(rb"[\xa0-\xaf]+"), re.compile(rb"[\xe0-\xf7]+")
# In the order of likelihood.
_CYRILLIC_PAGES = ("cp1251", "cp866", "mac-cyrillic")
_LETTER = "А-Яа-яЁёЄєІіЇїҐґ"
# What Cyrillic text in the wrong code page is full of, and the right one seldom has: foreign
# letters and signs, a capital within a word, and punctuation where a word's capital should be.
_ODD = re.compile(
    rf"[^\x00-\x7f{_LETTER}\xa0«»„“”‘’–—…№°±§·•€µ≤≥≈÷©‰]|(?!кН)[а-яёєіїґ][А-ЯЁЄЇҐ]"
    r"|[бвгдклмпрстфхцчшщ]ґ|[а-я][№»][а-я]|[а-я]'Я"
    rf"|(?<![\w.!?])(?:[”’»…•][-\dа-я]|[–—][а-я]|[‘„“]-?\d{{1,3}}(?=[;,\t]))|[{_LETTER}][§•€µ±°«„©‰]|‰[{_LETTER}]"
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise ShoreupError(message("survey_file.is_folder", file=str(path)))
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except FileNotFoundError:
        raise ShoreupError(message("survey_file.not_found", file=str(path))) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise ShoreupError(message("survey_file.unreadable", file=str(path), cause=cause)) from None
    if len(content) > limit:
        raise limits.exceeded(path.name, "survey_file.limit_size", limit // limits.MEGABYTE)
    return content


def decode(content: bytes, file: str) -> str:
    """The text, with every line ending in a plain line feed."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise ShoreupError(
            message("survey_file.bad_encoding", file=file, line=line, encoding=encoding)
        ) from None
    # Old DOS programs pad a file's end, and joined files keep a mark in the middle.
    text = text.rstrip("\0\x1a").replace("\ufeff", "")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise ShoreupError(message("survey_file.null_byte", file=file, line=line))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:4096].rstrip(b"\0")
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 20 + 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        first = max(0, error.start - _SAMPLE // 2)
        return code_page(content[first : first + _SAMPLE])
    return "utf-8"


def code_page(sample: bytes) -> str:
    """Statistical detectors need prose; a survey may have no more to go on than `4Ø25`."""
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    sound = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - broken
    if sound > broken or b"\0" in sample:
        return "utf-8"  # Damaged or mixed: it fails on the very line, rather than as gibberish.
    # A bare carriage return ends lines on a Mac alone.
    from_mac = b"\r" in sample and b"\n" not in sample

    def oddness(page: str) -> tuple[int, bool]:
        odd = len(_ODD.findall(sample.decode(page, "replace")))
        if page == "cp866":
            # The other pages' small letters are all р to я here, which no text is made of.
            odd += max(0, _covered(_LATE_DOS, sample) - 3 * _covered(_EARLY_DOS, sample)) // 3
        return odd, from_mac and page != "mac-cyrillic"

    page = min(_CYRILLIC_PAGES, key=oddness)
    cyrillic = _covered(_WINDOWS_CYRILLIC, sample) + _covered(_CYRILLIC_MARK, sample)
    western = _covered(_WESTERN, sample)
    return "cp1252" if western > cyrillic and not _has_words(sample, page, western) else page


def _has_words(sample: bytes, page: str, letters: int) -> bool:
    return sum(map(len, re.findall(f"[{_LETTER}]{{3,}}", sample.decode(page, "replace")))) > letters


def _covered(pattern: re.Pattern[bytes], sample: bytes) -> int:
    return sum(map(len, pattern.findall(sample)))
