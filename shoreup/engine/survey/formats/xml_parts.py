"""Streams the XML inside a workbook in bounded memory."""

from collections.abc import Collection, Iterator
from typing import IO, cast
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import BadZipFile

from shoreup.engine.survey.formats import limits

_CHUNK = 64 * 1024


def local(name: str) -> str:
    """A tag or attribute without its namespace, which differs between dialects."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def stream(
    source: IO[bytes], file: str, whole: Collection[str], opening: Collection[str] = ()
) -> Iterator[tuple[str, Element]]:
    """Each `whole` element once it is complete, and each `opening` one as it starts, by name.

    Nothing is kept once it has been given out.
    """
    around: list[Element] = []
    held: Element | None = None
    since_given = depth = 0
    for events in _events(source):
        since_given += _CHUNK
        for event, element in events:
            if event == "start":
                depth += 1
                if depth > limits.NESTING:
                    raise limits.exceeded(file, "survey_file.limit_nesting", limits.NESTING)
                if held is None:
                    around.append(element)
                    if (name := local(element.tag)) in whole:
                        held = element
                    elif name in opening:
                        yield name, element
                continue
            depth -= 1
            if element is held:
                yield local(element.tag), element
                held, since_given = None, 0
            if held is None:
                around.pop()
                if around:
                    del around[-1][:]
        _check_size(since_given, file)


def _check_size(size: int, file: str) -> None:
    if size > limits.XML_ROW_BYTES:
        megabytes = limits.XML_ROW_BYTES // limits.MEGABYTE
        raise limits.exceeded(file, "survey_file.limit_row_size", megabytes)


def _events(source: IO[bytes]) -> Iterator[Iterator[tuple[str, Element]]]:
    parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
    while chunk := source.read(_CHUNK):
        # No spreadsheet declares entities, and they can multiply the text.
        if b"<!ENTITY" in chunk:
            raise BadZipFile("entities are declared")
        parser.feed(chunk)
        yield cast("Iterator[tuple[str, Element]]", parser.read_events())
    parser.close()
    yield cast("Iterator[tuple[str, Element]]", parser.read_events())
