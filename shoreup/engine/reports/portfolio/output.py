"""The portfolio as a page, a workbook, JSON and lines for the terminal."""

import json
from collections.abc import Iterator
from pathlib import Path

from shoreup.engine.base.version import VERSION
from shoreup.engine.reports.content.blocks import span_text
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.html.body import HtmlBody
from shoreup.engine.reports.markup import escaped
from shoreup.engine.reports.output.file_set import file_set
from shoreup.engine.reports.portfolio.summary import Portfolio, Summary, total_bill, totals
from shoreup.engine.reports.portfolio.tables import chapters, outdated, overview, sheets
from shoreup.engine.reports.terminal.phrases import one_line, section
from shoreup.engine.reports.workbooks.result import write_tables

PAGE, WORKBOOK = "portfolio.html", "portfolio.xlsx"
_STYLE = Path(__file__).parents[1] / "html" / "page.css"
_MOST_LINES = 20


def write_portfolio(portfolio: Portfolio, folder: Path) -> list[Path]:
    say = Phrasing(portfolio.language)
    with file_set(folder, None, ()) as files:
        with files.draft(PAGE) as file:
            file.writelines(part.encode() for part in _page(portfolio, say))
        with files.draft(WORKBOOK) as file:
            write_tables(sheets(portfolio, say), portfolio.name, say, file, files.scratch, True)
    return [folder / PAGE, folder / WORKBOOK]


def _page(portfolio: Portfolio, say: Phrasing) -> Iterator[str]:
    name, title = escaped(portfolio.name), escaped(say("portfolio.title"))
    parts, body = list(chapters(portfolio, say)), HtmlBody(say)
    contents = "".join(f'<li><a href="#{p.anchor}">{escaped(p.title)}</a></li>' for p in parts)
    yield f"""<!doctype html>
<html lang="{say.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
style-src 'unsafe-inline'">
<title>{name} – {title}</title>
<link rel="icon" href="data:,">
<style>{_STYLE.read_text(encoding="utf-8")} @media print {{ body {{ page: landscape; }} }}</style>
</head>
<body>
<header><p class="kind">{title}</p><h1>{name}</h1></header>
<nav aria-label="{escaped(say("report.contents"))}"><ol>{contents}</ol></nav>
<main>
"""
    for number, part in enumerate(parts, 1):
        yield f'<section id="{part.anchor}"><h2>{number}. {escaped(part.title)}</h2>\n'
        yield from body.blocks(part.blocks)
        yield "</section>\n"
    yield f"<footer>shoreup {VERSION}</footer>\n</main>\n</body>\n</html>\n"


def portfolio_json(portfolio: Portfolio) -> bytes:
    say = Phrasing(portfolio.language)
    content = {
        "buildings": [_building(one) for one in portfolio.buildings],
        "passed_over": [{"file": f, "why": say.say(why)} for f, why in portfolio.passed_over],
        "bill": [line._asdict() for line in total_bill(portfolio.buildings)],
        "totals": [total._asdict() for total in totals(portfolio.buildings)],
    }
    text = json.dumps(content, ensure_ascii=False, indent=1) + "\n"
    # A file's name need not be valid text.
    return text.encode("utf-8", "backslashreplace")


def _building(one: Summary) -> dict[str, object]:
    was_assessed = one.elements is not None
    return {
        "file": one.file,
        "collapse_risks": one.count("collapse_risks") if was_assessed else None,
        "category": one.category,
        "error": one.error,
        "urgency": one.urgency,
        "category_at_worst": one.category_at_worst,
        "name": one.name,
        "address": one.address,
        "elements": one.elements,
        "counts": {name: tally.number for name, tally in one.tallies.items()},
        "war_damage": one.war_damage or None,
        "refused": one.refused,
        "cost": one.cost._asdict(),
        "project": one.project,
        "report": one.report,
        "notes": one.notes,
    }


def portfolio_lines(portfolio: Portfolio) -> Iterator[str]:
    say, buildings = Phrasing(portfolio.language), portfolio.buildings
    yield say(
        "portfolio.tally", name=portfolio.name, count=len(buildings), same=portfolio.unchanged
    )
    yield from (f"  {span_text(a)}: {span_text(b)}" for a, b in overview(portfolio, say))
    urgent = [
        one_line(f"{rank}. {one.file} – {_state(one, say)}")
        for rank, one in enumerate(buildings, 1)
        if one.urgency not in ("failed", "not_urgent")
    ]
    failed = [one_line(f"{one.file} – {one.error}") for one in buildings if one.error]
    passed = [one_line(f"{file} – {say.say(why)}") for file, why in portfolio.passed_over]
    for title, lines in (("first", urgent), ("errors", failed), ("passed_over", passed)):
        if more := len(lines[_MOST_LINES:]):
            lines[_MOST_LINES:] = [say("report.and_more", ids="…", more=more)]
        yield from section(say(f"portfolio.{title}"), lines)
    yield from ("", *outdated(portfolio, say), say("portfolio.order"))


def _state(one: Summary, say: Phrasing) -> str:
    risks = one.count("collapse_risks")
    urgency = say(f"portfolio.{one.urgency}") + (f": {risks}" if risks else "")
    return f"{urgency}; {say(f'category.{one.category}')}"
