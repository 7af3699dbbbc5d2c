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


def dated(project: Project, voice: Phrasing) -> str:
    if project.date is None:
        return voice("report.dated", date="____________")
    date = project.date.isoformat() if voice.language == "en" else f"{project.date:%d.%m.%Y}"
    return voice("report.dated", date=date)


def origin(provenance: Provenance, voice: Phrasing) -> list[tuple[str, str]]:
    base = provenance.rule_base
    name = voice("report.built_in") if base.name == "built-in" else base.name
    engine = voice("report.native") if provenance.engine == "native" else provenance.engine
    return [
        (voice("report.program"), f"shoreup {provenance.version}"),
        (voice("report.survey_file"), provenance.survey),
        (voice("report.survey_checksum"), provenance.survey_sha256),
        (voice("report.rule_base"), voice("report.rules", name=name, count=base.rules)),
        (voice("report.rule_base_checksum"), base.sha256),
        (voice("report.engine"), engine),
        (voice("report.sizing"), voice.say(provenance.sizing)),
    ]


def ending(outcome: Outcome, voice: Phrasing) -> list[Block]:
    made = "; ".join(f"{name}: {value}" for name, value in origin(outcome.provenance, voice))
    return [
        Paragraph(quiet(made), "small"),
        Paragraph(voice("report.disclaimer")),
        signatures(outcome.project, voice),
    ]


def stamp(provenance: Provenance) -> str:
    """Ties a loose page to its survey."""
    checksum = provenance.survey_sha256[:_CHECKSUM_IN_FOOTER]
    return f"shoreup {provenance.version} · {provenance.survey} · SHA-256 {checksum}…"


def signatures(project: Project, voice: Phrasing) -> Table:
    """A line for each member, and blank ones in the places that the project does not fill."""
    nobody = Signatory(name="")
    chairs = [each for each in project.commission if each.chair] or [nobody]
    members = [each for each in project.commission if not each.chair]
    if not project.commission:
        members = [nobody] * _UNNAMED_MEMBERS
    rows = [
        TableRow(
            (
                voice(role) if at == 0 else "",
                person.position or ("" if person.name else BLANK[:18]),
                BLANK[:14],
                person.name or BLANK[:18],
            )
        )
        for role, people in (("report.chair", chairs), ("report.members", members))
        for at, person in enumerate(people)
    ]
    hints = (quiet(voice(key)) for key in ("report.position", "report.signature", "report.name"))
    columns = (TableColumn("", 25), TableColumn("", 27), TableColumn("", 21), TableColumn("", 27))
    return Table(columns, [TableRow(("", *hints)), *rows], "signatures")
