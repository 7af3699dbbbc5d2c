"""The whole set, in order."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Language
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content import formalities, niisk_forms, work
from shoreup.engine.reports.content.bill import bill
from shoreup.engine.reports.content.blocks import Block, Chapter, Paragraph, quiet
from shoreup.engine.reports.content.building import Plans, building, drawn_plans
from shoreup.engine.reports.content.checklist import to_measure
from shoreup.engine.reports.content.conclusions import conclusions
from shoreup.engine.reports.content.entries import entries
from shoreup.engine.reports.content.limits import limits
from shoreup.engine.reports.content.opening import opening
from shoreup.engine.reports.content.passport import passport
from shoreup.engine.reports.content.photo_sheets import photos
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.content.problems import problem_blocks
from shoreup.engine.reports.content.quantities import materials
from shoreup.engine.reports.content.records import records
from shoreup.engine.reports.content.register import register
from shoreup.engine.reports.content.sheets import sheets

_LANDSCAPE = ("register", "load-bearing", "enclosing", "materials", "plan")
_WORDS_IN_A_HEADING = 4
_SAME_PAGE = ("bill", "limits", "methods", "measure", "problems")


def _heading(outcome: Outcome) -> str:
    """The one heading that every row stands under. A sheet's name or a chapter's is none."""
    found = {r.title or r.section for e in outcome.elements for r in e.surveyed.register_rows}
    heading = found.pop() if len(found) == 1 else ""
    is_name = len(heading.split()) >= _WORDS_IN_A_HEADING and not re.match(r"\d+\.", heading)
    return heading if is_name else ""


class Report:
    """One outcome in one language, ready for any format."""

    def __init__(
        self, outcome: Outcome, language: Language, progress: Progress = SILENT, full: bool = False
    ) -> None:
        self.outcome, self.progress, self.full = outcome, progress, full
        self.say = say = Phrasing(language)
        project = outcome.project
        self.title = say("report.title")
        self.name = project.name or _heading(outcome) or outcome.provenance.survey
        self.subtitle = " · ".join(filter(None, (project.address, formalities.dated(project, say))))
        self.stamp = formalities.stamp(outcome.provenance)
        self.conclusions = conclusions(outcome)

        self.entries = entries(outcome, say)
        self.by_danger = sorted(self.entries, key=lambda entry: entry.element.danger, reverse=True)
        # The appendices come first, as the registers refer to them by number.
        self.sheets = sheets(self.entries, full, say)
        self._records = records(self.entries, say) if full else []
        self._photos = photos(self.entries, outcome, say)

    def blocks(self, chapter: Chapter) -> Iterable[Block]:
        return self.progress(chapter.blocks, "report.writing", len(chapter.blocks))

    @cached_property
    def plans(self) -> Plans:
        return drawn_plans(self.outcome, self.say)

    @cached_property
    def chapters(self) -> list[Chapter]:
        """One with nothing in it is left out."""
        outcome, say = self.outcome, self.say
        norms, thumbnails = outcome.building.norms, self._photos.thumbnails
        contents: dict[str, Sequence[Block]] = {
            "conclusions": opening(self.conclusions, say),
            "building": building(outcome, self.plans, say),
            "register": register(self.by_danger, norms, thumbnails, say),
            "repairs": work.phase_blocks(outcome, say),
            "bill": bill(outcome, say),
            "limits": [*limits(outcome, self.full, say), *formalities.ending(outcome, say)],
            **(self._further() if self.full else {}),
            "photos": self._photos.sections,
            "sheets": self._introduced("report_sheet.intro", [s.section() for s in self.sheets]),
            "problems": [*self._why_no_degree(), *problem_blocks(outcome.problems, say)],
        }
        return [
            Chapter(
                name,
                say(f"report.chapter_{name.replace('-', '_')}"),
                blocks,
                landscape=name in _LANDSCAPE,
                own_page=name not in _SAME_PAGE,
                signed=self.full or name != "problems",
            )
            for name, blocks in contents.items()
            if blocks
        ]

    def _why_no_degree(self) -> list[Block]:
        verdict = self.outcome.building
        return [Paragraph(self.say.say(verdict.text))] if verdict.degree == "unknown" else []

    def _introduced(self, key: str, sections: Sequence[Block]) -> list[Block]:
        return [Paragraph(quiet(self.say(key)), "small"), *sections] if sections else []

    def _further(self) -> dict[str, list[Block]]:
        outcome, say = self.outcome, self.say
        signatures = formalities.signatures(outcome.project, say)

        def form(blocks: list[Block]) -> list[Block]:
            """A NIISK form names its building and is signed by itself."""
            heading = Paragraph(quiet(f"{self.name} · {self.subtitle}"))
            return [heading, *blocks, signatures] if blocks else []

        return {
            "passport": form(passport(outcome, self.entries, say)),
            "load-bearing": form(niisk_forms.register(self.entries, True, say)),
            "enclosing": form(niisk_forms.register(self.entries, False, say)),
            "materials": materials(self.entries, say),
            "plan": work.order_of_work(outcome, say),
            "lists": niisk_forms.lists(self.entries, say),
            "methods": [*work.method_sections(self.entries, say)],
            "measure": to_measure(self.by_danger, say),
            "records": self._introduced("report_record.intro", self._records),
        }
