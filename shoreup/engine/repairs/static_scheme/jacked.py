"""What a post and a relieving beam share: a rolled profile, and a jack that puts it to work."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.members.steel.lines import NewSteel
from shoreup.engine.members.steel.section import write_profile, write_section
from shoreup.engine.model.design import Parameters
from shoreup.engine.repairs.static_scheme.relief import (
    Relief,
    read_kilonewtons,
    whole_thousands,
)
from shoreup.engine.sections.profiles import Profile
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet

# More on the jack, as shares of the whole load, for when the second opinion wants a margin.
_JACK_STEPS = (0.03, 0.1)
# The step, in N, to which a jack's force is printed.
_PRINTED = 100.0


class Jacked(NamedTuple):
    profile: Profile
    # The force that is locked in when the wedges are driven.
    jack: float


class JackedRepair(Relief[Jacked]):
    """Of the load already on the old beam, the new member takes only what the jack lifts."""

    def __init__(self, case: Case, offered: Sequence[Profile], *columns: str) -> None:
        super().__init__(case, "load_ratio", *columns)
        if case.load_ratio > 1:
            raise MissingDataError(["load_ratio"], message("scheme.overloaded"))
        self.steel = NewSteel.of(case)
        self.offered = [p for p in offered if self.steel.strength(p.flange)]
        self.load = 8 * self.moment / self.span

    @abstractmethod
    def may_suffice(self, profile: Profile) -> bool:
        """False for a profile that is certain to fail."""

    @abstractmethod
    def write_estimate(self, sheet: Sheet) -> None:
        """Set `P_0`, the least force on the jack."""

    @abstractmethod
    def check_scheme(self, size: Jacked, sheet: Sheet) -> None:
        """With the jack's force `P`. Sets `M_net`, the sagging moment left in the old beam."""

    def candidates(self) -> Iterator[Jacked]:
        most = self.case.load_ratio * self.load
        for profile in filter(self.may_suffice, self.offered[:-1]):
            least = Jacked(profile, self._least_jack(profile))
            if least.jack > most:
                continue
            yield least
            if self.passes(least):
                jacks = (whole_thousands(least.jack + step * self.load) for step in _JACK_STEPS)
                yield from (Jacked(profile, jack) for jack in jacks if jack <= most)
        yield Jacked(self.offered[-1], self._least_jack(self.offered[-1]))

    def check(self, size: Jacked, sheet: Sheet) -> None:
        self.write_beam(sheet)
        self._write_new_steel(size.profile, sheet)
        self.write_estimate(sheet)
        sheet.given("P", self._locked_in(size.jack), "N", "scheme.jack_force")
        sheet.limit("lift", "P", "r*F", "N", "scheme.no_lifting", "NIISK 4.36")
        sheet.assume(message("scheme.wedged", ratio=self.case.load_ratio))
        self.check_scheme(size, sheet)

    def loading(self, size: Jacked, sheet: Sheet) -> StagedLoading | None:
        return self.staged(self.bending.section, 0.0, sheet["M_net"])

    def read_size(self, parameters: Parameters) -> Jacked:
        name, jack = str(parameters["profile"]), read_kilonewtons(parameters, "jack_force_kn")
        profile = next((one for one in self.offered if one.name == name), None)
        if profile is None:
            raise ValueError("profile")
        return Jacked(profile, self._least_jack(profile) if jack is None else jack)

    def parameters(self, size: Jacked, sheet: Sheet) -> Parameters:
        return {
            "profile": size.profile.name,
            "steel": self.steel.name,
            "jack_force_kn": size.jack / 1e3,
            "reaction_kn": round(sheet["R"] / 1e3, 1),
            "gamma_added": sheet["gamma_ad"],
        }

    def _locked_in(self, jack: float) -> float:
        """A force that prints the same as the whole load present stands for that load.

        Under a written-off beam no other passes: less leaves it some, and more lifts it.
        """
        present = self.case.load_ratio * self.load
        return present if abs(jack - present) <= _PRINTED / 2 * (1 + 1e-9) else jack

    def _least_jack(self, profile: Profile) -> float:
        sheet = Sheet(draft=True)
        self.write_beam(sheet)
        self._write_new_steel(profile, sheet)
        self.write_estimate(sheet)
        # Rounding up must not ask for more than the load that is there to lift.
        most = self.case.load_ratio * self.load
        jack = whole_thousands(sheet["P_0"])
        return min(jack, most) if sheet["P_0"] <= most * (1 + 1e-12) else jack

    def _write_new_steel(self, profile: Profile, sheet: Sheet) -> None:
        """From here on `b` and `h` are those of the profile."""
        sheet.given(
            "r", self.case.load_ratio, "", "steel.load_ratio", self.case.source("load_ratio")
        )
        self.write_least_load(sheet)
        sheet.step("F", "8*M/L", "N", "scheme.whole_load", "statics")
        _write_new_profile(sheet, profile, self.steel)
        self.case.give_gamma_added(sheet)
        sheet.step("gamma_c", "gamma_ad", "", "scheme.working_factor", "NIISK 4.26")


@recurring()
def _write_new_profile(sheet: Sheet, profile: Profile, steel: NewSteel) -> None:
    write_profile(sheet, profile)
    sheet.given("k", 1.0, "", "scheme.new_profile")
    write_section(sheet, profile, None)
    steel.give(sheet, "R_y", profile.flange)
