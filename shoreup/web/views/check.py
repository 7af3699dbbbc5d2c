"""The first step: each row beside its reading."""

from collections.abc import Mapping
from pathlib import Path

from shoreup.engine.base.columns import columns
from shoreup.engine.model.categories import Condition
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import Inline, Paragraph, alert
from shoreup.engine.reports.content.cautions import in_brief, is_partly_checked
from shoreup.engine.reports.content.checklist import wanted
from shoreup.engine.reports.content.conclusions import conclusions
from shoreup.engine.reports.content.dangers import hazard_lines
from shoreup.engine.reports.content.entries import measurements
from shoreup.engine.reports.content.naming import named as mentioned
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.photos import Picture, load_photo
from shoreup.engine.survey.registers.as_read import OWN, REMARKS
from shoreup.web.actions import NEW_ROW
from shoreup.web.assessment import AssessedRow, Assessment
from shoreup.web.views.fields import FormField, column_field, known, named, plainly, row_field
from shoreup.web.views.listing import Item, Listing
from shoreup.web.views.marking import marked

GROUPS = ("unread", "open", "urgent", "rest")
_MEMBER = ("id", "location", "element", "material")
# These have a place of their own in the panel.
_APART = ("description", "photo", "decided_category", "decided_because", "method", *_MEMBER)
_FIRST_LOOKS = 3
_GLANCE = 32


class CheckScreen:
    def __init__(self, assessment: Assessment, args: Mapping[str, str], say: Phrasing) -> None:
        self._project, self._say = assessment.project, say
        dangers = conclusions(assessment.outcome).dangers if assessment.outcome else []
        dangerous = {one.element.id for one in dangers if one.state != "precaution"}
        self.hazards = [
            Paragraph(Inline((what, ". ", how))) for what, how, *_ in hazard_lines(dangers, say)
        ]
        # In the list these come after the rows that wait for an answer, often out of sight.
        if failing := [one.mention for one in dangers if one.state not in ("precaution", "hazard")]:
            lead = alert(say("web.group_urgent") + ": ")
            self.hazards.append(Paragraph(Inline((lead, mentioned(failing, say)))))
        items = [Item(_groups(line, dangerous), line) for line in assessment.lines.values()]
        self.listing = Listing(items, GROUPS, args)

    def marked(self, line: AssessedRow) -> list[tuple[str, str]]:
        return marked(line, self._project)

    def findings(self, line: AssessedRow) -> str:
        if not (line.element and line.entry):
            return ""
        surveyed = line.element.surveyed
        own = [one for one in surveyed.observations if one.row == line.entry.row]
        return "; ".join(measurements(surveyed, own, self._say))

    def faults(self, line: AssessedRow) -> list[str]:
        """Its refused cells, and what was not read and is not marked in its text."""
        say, text = self._say, str(line.cells.get("description", ""))
        errors = (one.message for one in line.problems if one.severity == "error")
        elsewhere = (clause for clause in unread(line) if clause not in text)
        return [
            *(say("report_register.unread", clause=clause) for clause in elsewhere),
            *(plainly(say.say(error)) for error in errors),
        ]

    def new_row(self) -> list[FormField]:
        return [column_field(name, None, self._say)._replace(help="") for name in NEW_ROW]


class RowPanel:
    """A question that has been answered keeps its place for as long as the row is open."""

    def __init__(
        self, line: AssessedRow, folder: Path, args: Mapping[str, str], say: Phrasing
    ) -> None:
        def field(name: str) -> FormField:
            return row_field(line, name, say)

        values = line.entry.values if line.entry else {}
        given = {*values, *(line.entry.refused if line.entry else ())}
        questions = _questions(line.element, say) if line.element else {}
        self.asked = [
            n for n in known((*named(args.get("asked", "")), *questions)) if n not in _APART
        ]
        self.questions = [row_field(line, n, say, questions.get(n, "")) for n in self.asked]
        self.description = field("description")._replace(help="")
        self.member = [field(name)._replace(help="") for name in _MEMBER]
        added = named(args.get("add", ""))
        placed = {*_APART, *self.asked}
        rest = [n for n in columns() if (n in given or n == "signs") and n not in placed]
        rest.sort(key=lambda name: (name != "signs", columns()[name].summed))
        self.findings = [field(name) for name in rest if _is_of_defect(name)]
        self.data = [field(name) for name in rest if not _is_of_defect(name)]
        self.data += [
            FormField(name, name.removeprefix(OWN), value=str(cell))
            for name, cell in line.cells.items()
            if name.startswith(OWN)
        ]
        self.added = [field(name) for name in added if name not in (*placed, *rest)]
        shown = placed.union(rest)
        useful = known(one.column for one in wanted(line.element)) if line.element else []
        every = sorted(columns(), key=say.label)
        groups = {
            "web.worth_measuring": useful,
            "web.findings": [name for name in every if _is_of_defect(name)],
            "web.element_data": [name for name in every if not _is_of_defect(name)],
        }
        self.addable = {
            say(title): [(sentence(say.label(n)), n) for n in names if n not in shown]
            for title, names in groups.items()
            if not shown.issuperset(names)
        }
        self.unread = unread(line)
        listed = values.get("photo")
        self.photos = {
            name: isinstance(load_photo(name, folder, _GLANCE), Picture)
            for name in (listed if isinstance(listed, tuple) else ())
        }
        found = line.element.condition if line.element else Condition()
        self.decided = column_field("decided_category", found.decided, say)
        self.decided_because = found.decided_because or ""
        with_field = shown - {"photo", "decided_category", "decided_because", "method"}
        now = {plainly(say.say(one.message)): one.column for one in line.problems}
        self.problems = [text for text, column in now.items() if column not in with_field]
        if line.element and is_partly_checked(line.element):
            self.problems += in_brief(line.element, say)
        earlier = str(line.cells.get(REMARKS, "")).split("\n")
        self.remarks = [text for text in earlier if text and text not in now]


def unread(line: AssessedRow) -> tuple[str, ...]:
    return line.entry.told.unread if line.entry and line.entry.told else ()


def _groups(line: AssessedRow, dangerous: set[str]) -> list[str]:
    entry, element = line.entry, line.element
    if not (entry and element):
        return ["unread"]
    has_errors = any(problem.severity == "error" for problem in line.problems)
    holds = {
        "unread": bool(unread(line) or entry.ungraded or has_errors),
        "open": element.at_worst == "emergency" and not element.is_urgent,
        "urgent": element.id in dangerous,
    }
    return [group for group, is_so in holds.items() if is_so] or ["rest"]


def _questions(element: AssessedElement, say: Phrasing) -> dict[str, str]:
    """The one that would settle its category, or the first looks where it has none."""
    settling = element.condition.settled_by
    looks = element.to_check[:_FIRST_LOOKS] if element.category == "unknown" else ()
    asked: dict[str, str] = {}
    for column, text in (*filter(None, [settling]), *element.surveyed.questions.items(), *looks):
        why = say.sentence(text).removeprefix(f"{sentence(say.label(column))}: ")
        how = say.said(columns()[column].help) if column in columns() else ""
        asked.setdefault(column, f"{sentence(why).removesuffix('.')}. {how}")
    return asked


def _is_of_defect(name: str) -> bool:
    return columns()[name].finding or columns()[name].summed
