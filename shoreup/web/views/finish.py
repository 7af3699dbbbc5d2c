"""The last step: the report's own conclusions, marked plans and bill."""

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.bill import bill
from shoreup.engine.reports.content.blocks import Block, Paragraph
from shoreup.engine.reports.content.building import drawn_plans
from shoreup.engine.reports.content.conclusions import conclusions
from shoreup.engine.reports.content.opening import opening
from shoreup.engine.reports.content.phrasing import Phrasing


def chapters(outcome: Outcome, say: Phrasing) -> dict[str, list[Block]]:
    plans = drawn_plans(outcome, say)
    parts: dict[str, list[Block]] = {
        "report.chapter_conclusions": opening(conclusions(outcome), say),
        "web.plans": [*plans.figures, *map(Paragraph, plans.notes)],
        "report.chapter_bill": bill(outcome, say),
    }
    return {say(title): blocks for title, blocks in parts.items() if blocks}
