"""The whole set, in order."""

from collections.abc import Iterable
from functools import cached_property

from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import Language
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content import formalities, note, records, registers, work
from shoreup.engine.reports.content import open_questions as doubts
from shoreup.engine.reports.content.bill import bill
from shoreup.engine.reports.content.blocks import Block, Chapter, Paragraph, facts, quiet
from shoreup.engine.reports.content.entries import entries
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.content.sheets import sheets

_LANDSCAPE = ("load-bearing", "enclosing", "bill", "plan")
_OWN_PAGE = ("passport", "enclosing", "bill", "plan", "records", "sheets", "photos")


class Report:
    """One outcome in one language, ready for any format."""

    def __init__(self, outcome: Outcome, language: Language, progress: Progress = SILENT) -> None:
        self.progress = progress
        self.outcome = outcome
        self.voice = voice = Phrasing(language)
        project = outcome.project
        self.title = voice("report.title")
        self.name = project.name or outcome.provenance.survey
        self.subtitle = " · ".join(
            filter(None, (project.address, formalities.dated(project, voice)))
        )
        self.stamp = formalities.stamp(outcome.provenance)
        self.headline = note.headline(outcome, voice)

        self.entries = entries(outcome, voice)
        self.by_danger = sorted(self.entries, key=lambda entry: entry.element.danger, reverse=True)
        # The appendices come first, as the registers refer to them by number.
        self.sheets = sheets(self.entries, voice)
        self._records = records.records(self.entries, voice)
        folder = outcome.survey_path.absolute().parent if outcome.survey_path else None
        self._photos, refused = records.photo_sections(self.entries, folder, voice)
        self.problems = [
            *outcome.problems,
            *(Problem(None, "photo", why, "warning", element=name) for name, why in refused),
        ]

    def blocks(self, chapter: Chapter) -> Iterable[Block]:
        return self.progress(chapter.blocks, "report.writing", len(chapter.blocks))

    @cached_property
    def chapters(self) -> list[Chapter]:
        outcome, voice = self.outcome, self.voice
        signatures = formalities.signatures(outcome.project, voice)

        def form(blocks: list[Block]) -> list[Block]:
            """A NIISK form names its building and is signed by itself."""
            return [Paragraph(quiet(f"{self.name} · {self.subtitle}")), *blocks, signatures]

        contents: dict[str, list[Block]] = {
            "note": note.note(outcome, self.by_danger, voice),
            "passport": form(note.passport(outcome, self.entries, voice)),
            "load-bearing": form(registers.register(self.entries, True, voice)),
            "enclosing": form(registers.register(self.entries, False, voice)),
            "bill": bill(self.entries, voice),
            "plan": work.order_of_work(outcome, voice),
            "lists": registers.lists(self.entries, voice),
            "methods": [*work.method_sections(self.entries, voice)],
            "measure": doubts.to_measure(self.by_danger, voice),
            "problems": doubts.problem_blocks(self.problems, voice),
            "assumptions": doubts.assumptions(outcome, voice),
            "signatures": [
                facts(*formalities.origin(outcome.provenance, voice)),
                Paragraph(voice("report.disclaimer")),
                signatures,
            ],
            "records": [Paragraph(quiet(voice("report_record.intro"))), *self._records],
            "sheets": [*self.sheets],
            "photos": [*self._photos],
        }
        titles = {name: voice(f"report.chapter_{name.replace('-', '_')}") for name in contents}
        return [
            Chapter(name, titles[name], blocks, name in _LANDSCAPE, name in _OWN_PAGE)
            for name, blocks in contents.items()
            if blocks
        ]
