"""What a fire's duration could tell of an element, and what else that takes."""

from shoreup.engine.derivation.heated_faces import shapes
from shoreup.engine.derivation.inputs import Inputs

TEMPERATURES = ("rebar_temp_c", "damaged_depth_mm", "concrete_temp_c")


def can_be_heated(inputs: Inputs) -> bool:
    is_dense = inputs.material == "rc" and not inputs.own.get("lightweight")
    return is_dense and inputs.kind not in shapes().measured_only


def lacking_for(inputs: Inputs, column: str) -> list[str]:
    """The inputs that would give this column. None where it has to be measured."""
    if not can_be_heated(inputs) or (column != "rebar_temp_c" and is_spalled(inputs)):
        return []
    to_bars = inputs.lacking("a_mm") if column == "rebar_temp_c" else []
    return [*inputs.lacking("fire_minutes"), *lacking_for_section(inputs), *to_bars]


def lacking_for_section(inputs: Inputs) -> list[str]:
    needed = ["h_mm"] if inputs.kind in shapes().plates else ["b_mm", "h_mm"]
    if inputs.kind in shapes().ribbed or inputs.is_filled("hf_mm"):
        needed.append("hf_mm")
    return inputs.lacking(*needed, *({"fire_faces"} & inputs.doubtful))


def is_spalled(inputs: Inputs) -> bool:
    return inputs.own.get("spalling") == "deep" or inputs.own.get("delamination") == "fallen"
