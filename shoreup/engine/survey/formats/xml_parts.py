"""Streams the XML inside a workbook in bounded memory."""

from collections.abc import Collection, Iterator
from typing import cast
from xml.etree.ElementTree import Element, ParseError, XMLPullParser
from zipfile import ZipFile

from shoreup.engine.survey import limits

_CHUNK = 64 * 1024


def local(name: str) -> str:
    """A tag or attribute without its namespace, which differs between dialects."""
    return name.rpartition("}")[2]


def stream(
    package: ZipFile, part: str, file: str, whole: Collection[str], opening: Collection[str] = ()
) -> Iterator[tuple[str, Element]]:
    """Each `whole` element once it is complete, and each `opening` one as it starts, by name.

    Nothing is kept once it has been given out.
    """
    around: list[Element] = []
    held: Element | None = None
    since_given = 0
    for events in _events(package, part):
        since_given += _CHUNK
        for event, element in events:
            if held is not None:
                if element is not held:
                    continue
                yield local(element.tag), element
                held, since_given = None, 0
            elif event == "start":
                name = local(element.tag)
                around.append(element)
                if name in whole:
                    held = element
                elif name in opening:
                    yield name, element
                if len(around) > limits.NESTING:
                    raise limits.exceeded(file, "survey_file.limit_nesting", limits.NESTING)
                continue
            around.pop()
            if around:
                del around[-1][:]
        if since_given > limits.XML_ROW_BYTES:
            megabytes = limits.XML_ROW_BYTES // limits.MEGABYTE
            raise limits.exceeded(file, "survey_file.limit_row_size", megabytes)


def _events(package: ZipFile, part: str) -> Iterator[Iterator[tuple[str, Element]]]:
    parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
    with package.open(part) as source:
        while chunk := source.read(_CHUNK):
            # No spreadsheet declares entities, and they can multiply the text.
            if b"<!ENTITY" in chunk:
                raise ParseError(part)
            parser.feed(chunk)
            yield cast("Iterator[tuple[str, Element]]", parser.read_events())
    parser.close()
    yield cast("Iterator[tuple[str, Element]]", parser.read_events())
