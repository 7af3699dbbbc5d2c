"""Whole rows in the three languages, against their labels in `rows/`."""

from pathlib import Path

from shoreup.engine.prose.reader import ProseReader
from shoreup.engine.prose.records import Context

READER = ProseReader()
ROWS = [
    line
    for path in sorted((Path(__file__).parent / "rows").glob("*.txt"))
    for line in path.read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]


def faults(row):
    location, text, member, kinds, values = (cell.strip() for cell in row.split("|"))
    reading = READER.read(text, Context(location))
    found = {finding.kind for finding in reading.findings}
    if found != set(kinds.split()):
        yield found
    for wanted, given in zip(member.split(), reading.member, strict=False):
        if wanted not in ("*", given):
            yield given
    if bool(reading.unread) != ("?" in values):
        yield reading.unread
    wanted = dict(value.split("=") for value in values.split() if value != "?")
    for column, value in ({"crack_mm": "None"} | wanted).items():
        given = reading.facts.get(column)
        given = given[0] if isinstance(given, tuple) else given
        if str(given) != value and not (
            isinstance(given, float) and value != "None" and round(given, 4) == float(value)
        ):
            yield column, given


def test_each_row_is_read_as_labelled():
    assert {row: wrong for row in ROWS if (wrong := list(faults(row)))} == {}
