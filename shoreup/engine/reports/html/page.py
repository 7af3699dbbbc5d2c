"""The whole set as one page that needs no network."""

import base64
import hashlib
from pathlib import Path
from typing import BinaryIO

from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.drawings.svg import definitions
from shoreup.engine.reports.html.body import FIRST_ROWS, HtmlBody
from shoreup.engine.reports.html.packing import Packer
from shoreup.engine.reports.markup import printable

_HERE = Path(__file__).parent
# Up to these sizes everything is plain markup, which also reads where scripts do not run.
_MOST_PLAIN_ELEMENTS = 300
_MOST_PLAIN_SHEETS = 60


def write_html(report: Report, file: BinaryIO) -> None:
    import jinja2

    is_large = len(report.entries) > _MOST_PLAIN_ELEMENTS or len(report.sheets) > _MOST_PLAIN_SHEETS
    packer = Packer() if is_large else None
    script = (_HERE / "page.js").read_text(encoding="utf-8")
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["printable"] = printable
    parts = environment.get_template("page.html").generate(
        report=report,
        say=report.say,
        body=HtmlBody(report.say, packer),
        packer=packer,
        first_rows=FIRST_ROWS,
        filters=_filters(report),
        style=(_HERE / "page.css").read_text(encoding="utf-8"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        definitions=definitions(),
    )
    for part in parts:
        file.write(part.encode())


def _filters(report: Report) -> dict[str, tuple[str, dict[str, str]]]:
    """For each tag of the register's rows: its label, and the values to offer with theirs."""
    say, entries = report.say, report.entries
    by_danger = [entry.element for entry in report.by_danger]
    storeys = sorted({entry.storey for entry in entries if entry.storey is not None})
    marks = ("risk", "overloaded", "endangered", "unsettled", "incomplete")
    categories = {str(e.category): say.category(e.category).text for e in by_danger}
    actions = dict.fromkeys(element.action for element in by_danger)
    return {
        "category": (say("report_register.category"), categories),
        "action": (say("report.decision"), {a: say(f"report.action_{a}") for a in actions}),
        "kind": (say("report.element"), {str(e.facts["element"]): e.kind for e in entries}),
        "storey": (say("report.storey"), {str(storey): str(storey) for storey in storeys}),
        "mark": (say("report_page.only"), {m: say(f"report.mark_{m}") for m in marks}),
    }
