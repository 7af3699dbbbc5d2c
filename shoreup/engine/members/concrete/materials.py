"""The old and the new concrete and bars of a case, at their design strengths."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, cast

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.open_checks import above_class
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.sections.materials import (
    ConcreteClass,
    Rebar,
    concrete_class,
    concrete_classes,
    cube_strength,
    limit_depth_ratio,
    rebar_class,
)
from shoreup.engine.sections.section import Layer, Strip
from shoreup.engine.sections.tables import material_tables
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet


def tested_strength(case: Case, column: str) -> float | None:
    """None where the cell is blank, or too far above its class to be a design strength."""
    return None if _class_exceeded(case, column) else case.optional_number(column)


def doubted_strengths(case: Case) -> Iterator[ToCheck]:
    for column in ("rb_mpa", "rbt_mpa", "rs_mpa"):
        if tabled := _class_exceeded(case, column):
            yield above_class(column, case.number(column), tabled)


def _class_exceeded(case: Case, column: str) -> float | None:
    """The strength of the recorded class, where the tested one is far above it."""
    if column not in case.facts:
        return None
    if column == "rs_mpa":
        grade = _tabled_rebar(str(case.facts.get("rebar", "")))
        tabled, most = grade.rs if grade else None, case.factor("tested_bars_over_class")
    else:
        named = concrete_class(str(case.facts.get("concrete", "B0")))
        tabled = (named.rb if column == "rb_mpa" else named.rbt) if named else None
        most = case.factor("tested_over_class")
    return tabled if tabled and case.number(column) > most * tabled else None


def old_concrete(case: Case) -> ConcreteClass:
    """Before the long-term factor. A measured `rb_mpa` takes the place of the class."""
    if case.facts.get("lightweight"):
        raise OutOfScopeError(message("survey_value.lightweight"))
    measured = tested_strength(case, "rb_mpa")
    if measured is None:
        grade = concrete_class(case.text("concrete"))
        if grade is None:
            reason = message("calc.class_not_tabled", name=case.text("concrete"))
            raise MissingDataError(["rb_mpa"], reason)
        return grade
    # Only Rb is measured, so Rbt and Eb are those of the class that it reaches, at most its own.
    named = concrete_class(str(case.optional("concrete") or concrete_classes()[-1].name))
    reached = [g for g in concrete_classes() if named and g.rb <= min(measured, named.rb)]
    if reached:
        return replace(reached[-1], rb=measured)
    weakest = concrete_classes()[0]
    share = min(1.0, measured / weakest.rb)
    return ConcreteClass(weakest.name, measured, weakest.rbt * share, weakest.modulus * share)


def old_rebar(case: Case) -> Rebar:
    """A measured `rs_mpa` takes the place of the class."""
    measured = tested_strength(case, "rs_mpa")
    if measured is not None:
        return _at_strength(str(case.optional("rebar") or ""), measured)
    name = case.text("rebar")
    if grade := _tabled_rebar(name):
        return grade
    raise MissingDataError(["rs_mpa"], message("calc.class_not_tabled", name=name))


def _tabled_rebar(name: str) -> Rebar | None:
    if strengths := material_tables().rebar.high_strength.classes.get(name):
        return replace(_at_strength(name, strengths[0]), rsc=strengths[1])
    return rebar_class(name)


def recorded_rebar(case: Case, column: str) -> Rebar | None:
    """The ordinary class that a column names; None where it is blank."""
    if (name := case.optional(column)) is None:
        return None
    grade = rebar_class(str(name))
    if grade is None:
        known = tuple(material_tables().rebar.classes)
        raise MissingDataError([column], message("beam.ordinary_class", name=name, known=known))
    return grade


def mildest_rebar() -> Rebar:
    return cast(Rebar, rebar_class(material_tables().rebar.mildest))


def rebar_source(name: str) -> str:
    data = material_tables().rebar
    high_strength = data.high_strength
    return high_strength.source if name in high_strength.classes else data.source


def is_weldable(name: str) -> bool:
    return name in material_tables().rebar.weldable


def assume_marked(sheet: Sheet, *welded: str) -> None:
    """Of these classes, those that may be welded only where they are marked for it."""
    for name in material_tables().rebar.weldable_if_marked:
        if name in welded:
            sheet.assume(message("overlay.confirm_weldable", name=name))


def has_plateau(rebar: Rebar) -> bool:
    """A class that is not tabled is judged by its strength."""
    return rebar_class(rebar.name) is not None or rebar.rs <= _strongest_ordinary()


def yield_strain(rebar: Rebar, prestress: float = 0.0) -> float:
    """What the bar must still stretch to reach its design strength, which sets its ξR."""
    if has_plateau(rebar):
        return rebar.rs / rebar.modulus
    return float((rebar.rs - prestress) / rebar.modulus + material_tables().proof_strain.value)


def _strongest_ordinary() -> float:
    return float(max(strengths[0] for strengths in material_tables().rebar.classes.values()))


def _at_strength(name: str, rs: float) -> Rebar:
    data = material_tables().rebar
    most_rsw = max(strengths[1] for strengths in data.classes.values())
    most_rsc = max(strengths[2] for strengths in data.classes.values())
    least_share = min(strengths[1] / strengths[0] for strengths in data.classes.values())
    tabled = rebar_class(name)
    rsw = rs * (tabled.rsw / tabled.rs if tabled else least_share)
    return Rebar(name, rs, min(rsw, most_rsw), min(rs, most_rsc), data.modulus)


class Bond(NamedTuple):
    """What anchors a new bar: its class, and the tensile strength of the new concrete."""

    rebar: str
    rbt: float


class NewMaterials:
    """What is added. `concrete` is before the long-term factor, which `strip` applies."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.concrete, self.rebar = _new_concrete(case), new_rebar(case)
        self.bond = Bond(self.rebar.name, self.concrete.rbt)
        self._strength = self.concrete.rb * case.factor("long_term")
        self._ratio = limit_depth_ratio(yield_strain(self.rebar))

    def strip(self, top: float, bottom: float, width: float) -> Strip:
        grade, gamma = self.concrete, self.case.gamma_added
        return Strip(top, bottom, width, self._strength, grade.modulus, grade.name, True, gamma)

    def layer(self, depth: float, area: float, factor: float = 1.0) -> Layer:
        """`factor` is any working factor besides that on added material."""
        rebar, gamma = self.rebar, self.case.gamma_added * factor
        return Layer(depth, area, rebar.rs, rebar.rsc, rebar.modulus, self._ratio, True, gamma)

    @property
    def parameters(self) -> dict[str, float | str]:
        """As a design reports them."""
        names = {"concrete": self.concrete.name, "rebar": self.rebar.name}
        return {**names, "gamma_added": self.case.gamma_added}

    def allow_welding(self) -> None:
        """Refuse new bars that may not be welded to the old ones."""
        if not is_weldable(self.rebar.name):
            raise OutOfScopeError(message("calc.no_welding_class", name=self.rebar.name))

    @recurring(kept=PER_MEMBER)
    def write(self, sheet: Sheet) -> None:
        """Sets `R_b_ad`, `R_s_ad`, `R_sc_ad` and `gamma_ad`."""
        settings = self.case.settings
        source = "settings" if settings.rb_mpa else material_tables().concrete.source
        title = message("calc.new_concrete_class", name=self.concrete.name)
        sheet.given("R_b_ad0", self.concrete.rb, "MPa", title, source)
        self.case.give_factor(sheet, "gamma_b", "long_term")
        sheet.step("R_b_ad", "gamma_b*R_b_ad0", "MPa", "calc.new_concrete_strength", source)
        source = "settings" if settings.rs_mpa else material_tables().rebar.source
        title = message("calc.new_rebar_class", name=self.rebar.name)
        sheet.given("R_s_ad", self.rebar.rs, "MPa", title, source)
        sheet.given("R_sc_ad", self.rebar.rsc, "MPa", "calc.compressive_strength", source)
        self.case.give_gamma_added(sheet)


def new_rebar(case: Case) -> Rebar:
    settings = case.settings
    if settings.rs_mpa is not None:
        return _at_strength(settings.rebar, settings.rs_mpa)
    grade = rebar_class(settings.rebar)
    if grade is None:
        raise OutOfScopeError(message("calc.new_class_not_tabled", name=settings.rebar))
    return grade


def _new_concrete(case: Case) -> ConcreteClass:
    """The class asked for, raised where it is below the least allowed or below the old one."""
    settings = case.settings
    least = max(
        case.factor("least_new_concrete"),
        cube_strength(old_concrete(case).name),
        cube_strength(str(case.optional("concrete") or "B0")),
        cube_strength(settings.concrete or "B0"),
    )
    classes = concrete_classes()
    grade = next((g for g in classes if cube_strength(g.name) >= least), classes[-1])
    return grade if settings.rb_mpa is None else replace(grade, rb=settings.rb_mpa)
