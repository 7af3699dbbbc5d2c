"""One size of one method, checked, and the design that it becomes."""

from operator import attrgetter
from typing import Any, NamedTuple

from shoreup.engine.members.case import Case
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.open_checks import with_open_checks
from shoreup.engine.model.design import Design, SecondOpinion, Status
from shoreup.engine.model.sheet import Check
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
    # What the opinion was given on.
    loading: StagedLoading | None = None

    @property
    def passes(self) -> bool:
        return self.sheet.passes and (self.opinion is None or self.opinion.passes)

    def summary(self, need: str | None = None) -> Design:
        """Enough to compare it with other methods."""
        return self._design(self.sheet, need=need)

    def written(self, need: str | None = None) -> Design:
        """With its calculation sheet, its open checks and its drawings."""
        sheet = self.sheet
        if sheet.draft:
            sheet = Sheet()
            self.repair.check(self.size, sheet)
        design = self._design(
            sheet,
            need=need,
            sketches=self.repair.sketches(self.size, sheet),
            diagram=diagram(self.loading, self.case.settings) if self.loading else None,
        )
        return with_open_checks(design, self.case)

    def _design(self, sheet: Sheet, **more: Any) -> Design:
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
            **more,
        )


def try_size(method: str, case: Case, repair: Repair[Any], size: Any) -> Trial:
    return with_opinion(checked(method, case, repair, size, Sheet(draft=True)))


def checked(method: str, case: Case, repair: Repair[Any], size: Any, sheet: Sheet) -> Trial:
    repair.check(size, sheet)
    return Trial(method, repair, size, sheet, None, case)


def with_opinion(trial: Trial) -> Trial:
    method, repair, size, sheet, _, case, _ = trial
    wanted = sheet.passes and case.settings.second_opinion
    if not (loading := repair.loading(size, sheet) if wanted else None):
        return trial
    opinion = second_opinion(loading, case.settings)
    if not opinion.passes and (propped := repair.loading_on_props(size, sheet)):
        loading, opinion = propped, second_opinion(propped, case.settings)
    if opinion.passes and (hogging := repair.support_loading(size, sheet)):
        over = second_opinion(hogging, case.settings)
        if not over.passes or (over.needs_props and not opinion.needs_props):
            loading, opinion = hogging, over
    return Trial(method, repair, size, sheet, opinion, case, loading)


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
        reservations=tuple(sheet.reservations),
        **more,
    )


def _governing(checks: tuple[Check, ...]) -> Check | None:
    return max([check for check in checks if check.strength], key=attrgetter("ratio"), default=None)
