"""The usual parts, bilinear concrete and mild steel on first loading, summed in one loop.

This gives what their own `forces` give at a third of the cost, and sizing spends more time here
than anywhere else.
"""

from collections.abc import Callable, Iterable

from shoreup.engine.sections.staged.parts import ConcreteRectangle, Steel

Forces = Callable[[float, float], tuple[float, float]]


def summed(concrete: Iterable[ConcreteRectangle], steel: Iterable[Steel]) -> Forces:
    """The force and the moment of all these parts, from the strain and the curvature."""
    strips, bars, others = _by_kind(concrete, steel)

    def forces(strain: float, curvature: float) -> tuple[float, float]:
        force = moment = 0.0
        for z, slack, stiffness, pull, push in bars:
            part = stiffness * (strain + curvature * z - slack)
            part = push if part > push else pull if part < pull else part
            force += part
            moment += part * z
        for near, far, cast_near, cast_far, stiffness, elastic in strips:
            least, most = strain + curvature * near - cast_near, strain + curvature * far - cast_far
            if least > most:
                near, far, least, most = far, near, most, least
            if most <= 0:
                continue
            if least < 0:
                near, least = near - (far - near) * least / (most - least), 0.0
            if most > elastic:
                knee = near
                if least < elastic:
                    knee += (far - near) * (elastic - least) / (most - least)
                part = stiffness * elastic * abs(far - knee)
                force += part
                moment += part * (far + knee) / 2
                far, most = knee, elastic
            # What is left is a trapezium of stress.
            half = stiffness * abs(far - near) / 2
            force += half * (least + most)
            moment += half * (least * (2 * near + far) + most * (near + 2 * far)) / 3
        for other in others:
            part, turning = other(strain, curvature)
            force += part
            moment += turning
        return force, moment

    return forces


def _by_kind(
    concrete: Iterable[ConcreteRectangle], steel: Iterable[Steel]
) -> tuple[list[tuple[float, ...]], list[tuple[float, ...]], list[Forces]]:
    strips: list[tuple[float, ...]] = []
    bars: list[tuple[float, ...]] = []
    others: list[Forces] = []
    for c in concrete:
        if type(c) is ConcreteRectangle and (elastic := c.law.knee):
            strain, curvature = c.cast
            cast = strain + curvature * c.bottom, strain + curvature * c.top
            strips.append((c.bottom, c.top, *cast, c.law.modulus * c.width, elastic))
        else:
            others.append(c.forces)
    for s in steel:
        law, area = s.law, s.area
        if s.reached is None and not law.hardening:
            pull, push = -law.proportional * area, law.compression * area
            bars.append((s.z, s.slack, law.modulus * area, pull, push))
        else:
            others.append(s.forces)
    return strips, bars, others
