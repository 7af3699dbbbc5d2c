"""The parts of a zipped workbook, found however the program that wrote it spelt their names."""

import posixpath
from collections.abc import Collection, Iterator
from typing import IO, NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.xml_parts import stream


class Relationship(NamedTuple):
    # The last word of its type, such as `worksheet`.
    kind: str
    part: str


class Package:
    def __init__(self, archive: ZipFile, file: str) -> None:
        # zipfile never unpacks more than a member declares.
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise limits.exceeded(file, "survey_file.limit_unpacked", megabytes)
        self.file = file
        self._archive = archive
        self._members = {_usual(member.filename): member for member in archive.infolist()}
        self._read: dict[str, bytes] = {}

    def __contains__(self, part: str) -> bool:
        return _usual(part) in self._members

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._members[_usual(part)])

    def read(self, part: str) -> bytes:
        """Empty if there is no such part. A picture that is used many times is unpacked once."""
        if part in self and _usual(part) not in self._read:
            with self.open(part) as source:
                self._read[_usual(part)] = source.read()
        return self._read.get(_usual(part), b"")

    def stream(
        self, part: str, whole: Collection[str], opening: Collection[str] = ()
    ) -> Iterator[tuple[str, Element]]:
        """As `xml_parts.stream`. A part that is not there holds nothing."""
        if part in self:
            with self.open(part) as source:
                yield from stream(source, self.file, whole, opening)

    def links(self, part: str) -> dict[str, Relationship]:
        """What a part refers to, by id. The package itself is the part ""."""
        folder, name = posixpath.split(part)
        links = {}
        for _, link in self.stream(f"{folder}/_rels/{name}.rels", {"Relationship"}):
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            kind = posixpath.basename(link.get("Type", ""))
            links[link.get("Id", "")] = Relationship(kind, _usual(target))
        return links


def linked(links: dict[str, Relationship], kind: str, otherwise: str = "") -> str:
    """The first part of this kind."""
    return next((link.part for link in links.values() if link.kind == kind), otherwise)


def _usual(name: str) -> str:
    return posixpath.normpath("/" + unquote(name).replace("\\", "/").lstrip("/"))[1:].lower()
