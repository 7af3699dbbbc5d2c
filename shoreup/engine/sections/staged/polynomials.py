"""Polynomials as coefficients from the constant term up."""

from functools import partial
from itertools import pairwise

from shoreup.engine.sections.staged.search import find_root

Polynomial = tuple[float, ...]


def value(polynomial: Polynomial, x: float) -> float:
    total = 0.0
    for coefficient in reversed(polynomial):
        total = total * x + coefficient
    return total


def recentred(polynomial: Polynomial, middle: float, half: float) -> Polynomial:
    """The same polynomial in u, where x = middle + half·u."""
    terms = list(polynomial)
    for done in range(len(terms) - 1):
        for power in range(len(terms) - 2, done - 1, -1):
            terms[power] += middle * terms[power + 1]
    return tuple(term * half**power for power, term in enumerate(terms))


def mean_and_tilt(polynomial: Polynomial, middle: float, half: float) -> tuple[float, float]:
    """The exact means of p and of p·u over -1 ≤ u ≤ 1, where x = middle + half·u.

    Nothing is divided by `half`, so a nearly uniform strain loses no digits.
    """
    terms = len(polynomial)
    if terms == 1:
        return polynomial[0], 0.0
    if terms == 2:
        return polynomial[0] + polynomial[1] * middle, polynomial[1] * half / 3
    if terms == 3:
        constant, linear, square = polynomial
        mean = constant + middle * (linear + square * middle) + square * half * half / 3
        return mean, (linear + 2 * square * middle) * half / 3
    # The Taylor terms about the middle, of the only other degree that a law has.
    c0, c1, c2, c3, c4, c5 = polynomial
    x, square = middle, half * half
    t0 = c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * c5))))
    t1 = c1 + x * (2 * c2 + x * (3 * c3 + x * (4 * c4 + x * 5 * c5)))
    t2 = c2 + x * (3 * c3 + x * (6 * c4 + x * 10 * c5))
    t3 = c3 + x * (4 * c4 + x * 10 * c5)
    t4 = c4 + x * 5 * c5
    mean = t0 + square * (t2 / 3 + square * t4 / 5)
    return mean, half * (t1 / 3 + square * (t3 / 5 + square * c5 / 7))


def crossings(polynomial: Polynomial, low: float, high: float) -> list[float]:
    """Every place between `low` and `high` where the polynomial changes sign, in order."""
    if len(polynomial) < 2:
        return []
    slope = tuple(power * term for power, term in enumerate(polynomial))[1:]
    at = partial(value, polynomial)
    tolerance = 1e-13 * sum(map(abs, polynomial))
    found = []
    for left, right in pairwise([low, *crossings(slope, low, high), high]):
        ends = at(left), at(right)
        if (ends[0] > 0) != (ends[1] > 0):
            found.append(find_root(at, (left, right), ends, tolerance))
    return found
