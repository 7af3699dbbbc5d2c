"""Filled cells that a member's model does not read, though they could mean a weaker member."""

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case

IN_STEEL = frozenset(
    {"b_mm", "h_mm", "bf_mm", "hf_mm", "rs_mpa", "prestressed", "prestress_mpa"}
    | {"compression_loss_pct", "rebar_rupture_pct", "rebar_corrosion_pct", "damaged_depth_mm"}
    | {"rebar_temp_c", "concrete_temp_c", "weld_leg_mm", "weld_length_mm"}
)
IN_CONCRETE = frozenset(
    {"steel_yield_mpa", "steel_ultimate_mpa", "hardness_hb", "hardness_loss_pct", "flange_damaged"}
)
# A concrete beam's lateral stability is not calculated.
IN_CONCRETE_BEAM = IN_CONCRETE | {"effective_length_mm", "effective_length_b_mm", "lateral_bow"}


def unused_cells(case: Case, unread: frozenset[str]) -> list[Message]:
    """The assumption that names them, if there are any. A zero or a no hides nothing."""
    if unread.isdisjoint(case.facts):
        return []
    labels = tuple(columns()[name].label() for name in sorted(unread) if case.facts.get(name))
    return [message("calc.cells_unused", columns=labels)] if labels else []
