"""What is left of a member's capacity, set against its design load and the load on it now."""

from shoreup.engine.model.assessment import Capacity, Grading
from shoreup.engine.model.survey import Element, Facts

# Each force, and the flags in which a member's model says that it checked it.
_CHECKS = {
    "m_knm": ("short_in_bending",),
    "m_support_knm": ("short_in_hogging",),
    "q_kn": ("short_in_shear",),
    "n_kn": ("short_in_axial", "short_in_tension"),
}
_SHORTFALLS = ("sags_too_far", *(name for names in _CHECKS.values() for name in names))
_ROUNDING = 1e-9


def utilisation(element: Element, grading: Grading, capacity: Capacity, flags: Facts) -> Facts:
    """`short_of_demand`, `allowed_share` and `overloaded_now`, as far as each is known.

    Among its flags a model may give `implied_share`, for a force that follows from a given one,
    and `share_at_most`, where it can only put a ceiling on the capacity.
    """
    shares, is_short, is_proved = _shares(element, capacity, flags)
    is_spent = flags.get("spent") or capacity.residual.q_kn == 0
    if is_spent and not (shares or grading.collapse_risk):
        # With no force given it still has its own weight to carry.
        shares = [0.0]
    ceiling = flags.get("share_at_most")
    if not (bounds := [*shares, ceiling] if isinstance(ceiling, float) else shares):
        return {}
    share = min(bounds)
    found: Facts = {}
    if share < 1 - _ROUNDING:
        is_short = True
        if shares:
            found["allowed_share"] = min(shares)
    if is_short or (shares and is_proved):
        found["short_of_demand"] = is_short
    if _is_overloaded(element, share, is_short=is_short):
        found["overloaded_now"] = True
        found.setdefault("short_of_demand", False)
    return found


def falls_short(flags: Facts) -> bool:
    """In any way, if only of what it carried as built."""
    return any(map(flags.get, _SHORTFALLS))


def _shares(element: Element, capacity: Capacity, flags: Facts) -> tuple[list[float], bool, bool]:
    """Capacity over demand for each force, whether any check fails, and whether all were made."""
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
    if isinstance(implied := flags.get("implied_share"), float):
        shares.append(implied)
    return shares, is_short, is_proved


def _is_overloaded(element: Element, share: float, *, is_short: bool) -> bool:
    acting = element.facts.get("load_ratio")
    if isinstance(acting, int | float) and element.origin("load_ratio") != "assumed":
        # Forces that it could take one at a time may be too much together.
        return acting > share + _ROUNDING or (is_short and acting >= 1)
    return not (share or element.facts.get("collapsed"))
