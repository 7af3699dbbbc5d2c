"""One-dimensional searches in plain floats."""

import math
from collections.abc import Callable

_MOST_STEPS = 200
_SECANT_STEPS = 9
_GOLDEN = (math.sqrt(5) - 1) / 2


def find_root(
    function: Callable[[float], float],
    bracket: tuple[float, float],
    values: tuple[float, float],
    tolerance: float,
) -> float:
    """A zero inside a bracket whose end values differ in sign, by hyperbolic interpolation.

    At a jump it returns the place of the jump, so callers verify the answer.
    """
    (kept, last), (at_kept, at_last) = bracket, values
    if abs(at_kept) <= tolerance:
        return kept
    if at_last == at_kept:
        return last
    oldest, at_oldest = older, at_older = kept, at_kept
    for step in range(_MOST_STEPS):
        if abs(at_last) <= tolerance:
            break
        slope = (at_last - at_older) / (last - older)
        if oldest not in (older, last) and at_older != at_oldest:
            # That of the hyperbola through the last three points.
            wider = (at_last - at_oldest) / (last - oldest)
            slope = (at_older * wider - at_oldest * slope) / (at_older - at_oldest)
        trial = last - at_last / slope if slope else kept
        # Interpolation crawls along a plateau; a bisection now and then bounds the work.
        if step % 6 == 5 or not (kept < trial < last or last < trial < kept):
            trial = (kept + last) / 2
            if trial in (kept, last):
                break
        at_trial = function(trial)
        if (at_trial > 0) != (at_last > 0):
            kept = last
        oldest, at_oldest, older, at_older = older, at_older, last, at_last
        last, at_last = trial, at_trial
    return last


def refine_root(
    function: Callable[[float], float], guess: float, nearby: float, tolerance: float
) -> float | None:
    """A zero close to a good guess, by the secant method. None if it does not come quickly."""
    at_guess = function(guess)
    for _ in range(_SECANT_STEPS):
        if abs(at_guess) <= tolerance:
            return guess
        at_nearby = function(nearby)
        if at_nearby == at_guess:
            break
        following = nearby - at_nearby * (nearby - guess) / (at_nearby - at_guess)
        guess, at_guess, nearby = nearby, at_nearby, following
    return None


def find_peak(
    function: Callable[[float], float], low: float, high: float, tolerance: float
) -> float:
    """Where a function with one peak in the interval is greatest (golden section)."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    while high - low > tolerance:
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    return left if at_left > at_right else right
