"""The headers of a phone form's export: `member/id` and `member-id` are `id`."""

import re

from shoreup.engine.base.columns import columns
from shoreup.engine.survey.grid import Sheet
from shoreup.engine.survey.header_words import header_words

_BETWEEN_GROUPS = re.compile(r"[/:.-]")


def strip_export(sheet: Sheet) -> None:
    """Takes the groups' names off the first row, and leaves out the server's own columns."""
    header = sheet.rows[0].cells
    paths = {
        place: _BETWEEN_GROUPS.split(cell)
        for place, cell in header.items()
        if isinstance(cell, str) and " " not in cell
    }
    last = [path[-1] for path in paths.values()]
    grouped = sum(len(path) > 1 and path[-1] in columns() for path in paths.values())
    marks = header_words().server_marks
    if not any(name in marks for name in last) and not (grouped > 1 and "id" in last):
        return
    servers = {*marks, *header_words().server_columns}
    if "id" not in last:
        servers.remove("_id")
    dropped = set()
    for place, (*groups, name) in paths.items():
        # A list of choices comes once whole, and again as a 0 or 1 for each choice.
        of_list = groups and groups[-1] in columns() and name in columns()[groups[-1]].options
        if of_list and groups[-1] not in last:
            header[place] = f"{groups[-1]} ({name})"
        elif of_list or name in servers or (name.removesuffix("_URL") in last and "_URL" in name):
            dropped.add(place)
        elif name in columns():
            header[place] = name
    for row in sheet.rows:
        for place in dropped.intersection(row.cells):
            del row.cells[place]
    sheet.rows = [row for row in sheet.rows if row.cells]
