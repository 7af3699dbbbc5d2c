"""What a signed document states about itself: its date, its origin and who signs it."""

from shoreup.engine.model.outcome import Outcome, Provenance
from shoreup.engine.model.project import Project, Signatory
from shoreup.engine.reports.content.blocks import (
    Block,
    Paragraph,
    Table,
    TableColumn,
    TableRow,
    quiet,
)
from shoreup.engine.reports.content.phrasing import Phrasing

BLANK = "_" * 24
_UNNAMED_MEMBERS = 2
_CHECKSUM_IN_FOOTER = 12


def dated(project: Project, say: Phrasing) -> str:
    if project.date is None:
        return say("report.dated", date="____________")
    date = project.date.isoformat() if say.language == "en" else f"{project.date:%d.%m.%Y}"
    return say("report.dated", date=date)


def origin(provenance: Provenance, say: Phrasing) -> list[tuple[str, str]]:
    base = provenance.rule_base
    name = say("report.built_in") if base.name == "built-in" else base.name
    engine = say("report.native") if provenance.engine == "native" else provenance.engine
    return [
        (say("report.program"), f"shoreup {provenance.version}"),
        (say("report.survey_file"), provenance.survey),
        (say("report.survey_checksum"), provenance.survey_sha256),
        (say("report.rule_base"), say("report.rules", name=name, count=base.rules)),
        (say("report.rule_base_checksum"), base.sha256),
        (say("report.engine"), engine),
        (say("report.sizing"), say.say(provenance.sizing)),
    ]


def ending(outcome: Outcome, say: Phrasing) -> list[Block]:
    made = "; ".join(f"{name}: {value}" for name, value in origin(outcome.provenance, say))
    return [
        Paragraph(quiet(made), "small"),
        Paragraph(say("report.disclaimer")),
        signatures(outcome.project, say),
    ]


def stamp(provenance: Provenance) -> str:
    """Ties a loose page to its survey."""
    checksum = provenance.survey_sha256[:_CHECKSUM_IN_FOOTER]
    return f"shoreup {provenance.version} · {provenance.survey} · SHA-256 {checksum}…"


def signatures(project: Project, say: Phrasing) -> Table:
    """A line for each member, and blank ones in the places that the project does not fill."""
    nobody = Signatory(name="")
    chairs = [each for each in project.commission if each.chair] or [nobody]
    members = [each for each in project.commission if not each.chair]
    if not project.commission:
        members = [nobody] * _UNNAMED_MEMBERS
    rows = [
        TableRow(
            (
                say(role) if at == 0 else "",
                person.position or ("" if person.name else BLANK[:18]),
                BLANK[:14],
                person.name or BLANK[:18],
            )
        )
        for role, people in (("report.chair", chairs), ("report.members", members))
        for at, person in enumerate(people)
    ]
    hints = (quiet(say(key)) for key in ("report.position", "report.signature", "report.name"))
    columns = (TableColumn("", 25), TableColumn("", 27), TableColumn("", 21), TableColumn("", 27))
    return Table(columns, [TableRow(("", *hints)), *rows], "signatures")
