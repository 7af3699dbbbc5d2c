"""One size of one method, checked, and the design that it becomes."""

from collections.abc import Callable
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from shoreup.engine.members.case import Case, OtherRepairs
from shoreup.engine.model.assessment import Grading
from shoreup.engine.model.design import Design, Drawings, SecondOpinion, Status
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.sheet import Check
from shoreup.engine.model.survey import Element
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.repair import Repair
from shoreup.engine.repairs.second_opinion import diagram, second_opinion
from shoreup.engine.worksheet.sheet import Sheet


class Trial(NamedTuple):
    """One size of one method, checked on a sheet that is usually a draft."""

    method: str
    repair: Repair[Any]
    size: Any
    sheet: Sheet
    opinion: SecondOpinion | None
    case: Case

    @property
    def passes(self) -> bool:
        return self.sheet.passes and (self.opinion is None or self.opinion.passes)

    def summary(self, need: str | None = None) -> Design:
        """Enough to compare it with other methods."""
        return self._design(self.sheet, need)

    def written(self, need: str | None = None) -> Design:
        """With its calculation sheet, and the way to make its drawings."""
        sheet, case = self.sheet, self.case
        if sheet.draft:
            sheet = Sheet()
            self.repair.check(self.size, sheet)
        # The inputs are far smaller than the member built from them, and they can be pickled.
        inputs = case.element, case.grading, case.settings, case.other_repairs
        draw = partial(_drawings, self.method, self.size, *inputs, staged=bool(self.opinion))
        return self._design(sheet, need, draw)

    def in_full(self) -> Design:
        """With its calculation sheet and drawings."""
        return self.written().drawn()

    def _design(
        self, sheet: Sheet, need: str | None, draw: Callable[[], Drawings] | None = None
    ) -> Design:
        described = self.repair.describe(self.size, sheet)
        return design_from(
            sheet,
            "sized" if self.passes else "no_solution",
            self.method,
            parameters=described.parameters,
            text=described.text,
            second_opinion=self.opinion,
            quantities=described.quantities,
            clearance_lost_mm=described.clearance_lost_mm,
            need=need,
            draw=draw,
        )


def _drawings(
    method: str,
    size: Any,
    element: Element,
    grading: Grading,
    settings: DesignSettings,
    other_repairs: OtherRepairs,
    *,
    staged: bool,
) -> Drawings:
    repair, sheet = prepare(method, Case(element, grading, settings).beside(other_repairs)), Sheet()
    repair.check(size, sheet)
    loading = repair.loading(size, sheet) if staged else None
    return repair.sketches(size, sheet), diagram(loading, settings) if loading else None


def try_size(method: str, case: Case, repair: Repair[Any], size: Any) -> Trial:
    return with_opinion(checked(method, case, repair, size, Sheet(draft=True)))


def checked(method: str, case: Case, repair: Repair[Any], size: Any, sheet: Sheet) -> Trial:
    repair.check(size, sheet)
    return Trial(method, repair, size, sheet, None, case)


def with_opinion(trial: Trial) -> Trial:
    method, repair, size, sheet, _, case = trial
    wanted = sheet.passes and case.settings.second_opinion
    if loading := repair.loading(size, sheet) if wanted else None:
        return Trial(method, repair, size, sheet, second_opinion(loading, case.settings), case)
    return trial


def design_from(sheet: Sheet, status: Status, method: str | None, **more: Any) -> Design:
    """`more` are the fields that a sheet does not give."""
    checks = sheet.checks
    governing = _governing(checks)
    return Design(
        status,
        method,
        governing.ratio if governing else None,
        governing=governing.id if governing else None,
        checks=checks,
        assumptions=sheet.assumptions,
        to_check=tuple(dict.fromkeys(sheet.to_check)),
        sheet=tuple(sheet.lines),
        **more,
    )


def _governing(checks: tuple[Check, ...]) -> Check | None:
    return max([check for check in checks if check.strength], key=attrgetter("ratio"), default=None)
