"""What is left of a member's capacity, set against its design load and the load on it now."""

from shoreup.engine.model.assessment import Capacity
from shoreup.engine.model.survey import Element, Facts

# Each force, and the flags in which a member's model says that it checked it.
_CHECKS = {
    "m_knm": ("short_in_bending",),
    "m_support_knm": ("short_in_hogging",),
    "q_kn": ("short_in_shear",),
    "n_kn": ("short_in_axial", "short_in_tension"),
}
_ROUNDING = 1e-9


def utilisation(element: Element, capacity: Capacity, flags: Facts) -> Facts:
    """`short_of_demand`, `allowed_share` and `overloaded_now`, as far as each is known."""
    shares, is_short, is_proved = [], False, True
    for force, checks in _CHECKS.items():
        demand, left = element.facts.get(force), getattr(capacity.residual, force, None)
        if not demand or not isinstance(demand, int | float):
            continue
        checked = [flags[name] for name in checks if name in flags]
        # Unless the model checked it, a capacity says nothing of a force of the other sign.
        if left is not None and (checked or demand > 0):
            shares.append(abs(left / demand))
            is_short = is_short or any(checked)
            is_proved = is_proved and bool(checked)
    if not shares:
        return {}
    share = min(shares)
    found: Facts = {}
    if share < 1 - _ROUNDING:
        found["allowed_share"] = share
    if found or is_short or is_proved:
        found["short_of_demand"] = bool(found) or is_short
    acting = element.facts.get("load_ratio")
    is_known = element.origin("load_ratio") != "assumed"
    if is_known and isinstance(acting, int | float) and acting > share + _ROUNDING:
        found["overloaded_now"] = True
        found.setdefault("short_of_demand", False)
    return found
