"""The general section: strips of concrete and layers of steel, each with its own strength.

Depths run down from the original top face, so an overlay on top has a negative `top`. Strips
that lie side by side share the same depths. Compression and sagging moment are positive.
"""

from typing import NamedTuple


class Strip(NamedTuple):
    top: float
    bottom: float
    width: float
    strength: float
    modulus: float
    # The concrete's class, which gives the shape of its stress-strain curve.
    grade: str
    added: bool = False
    # The working factor that the limit-force method puts on added material.
    factor: float = 1.0

    @property
    def area(self) -> float:
        return (self.bottom - self.top) * self.width


class Layer(NamedTuple):
    depth: float
    area: float
    tension: float
    compression: float
    modulus: float
    # ξR of these bars.
    limit_ratio: float
    added: bool = False
    factor: float = 1.0
    # The stress locked in when the layer is fixed, after losses; tension is positive.
    prestress: float = 0.0


class Section(NamedTuple):
    strips: tuple[Strip, ...]
    layers: tuple[Layer, ...]
    # The depth of the original member's axis, about which M and N act whatever is added.
    axis: float

    @property
    def top(self) -> float:
        return min(self.strips).top if self.strips else self.axis

    @property
    def bottom(self) -> float:
        return max((strip.bottom for strip in self.strips), default=self.axis)

    def plus(self, strips: tuple[Strip, ...] = (), layers: tuple[Layer, ...] = ()) -> "Section":
        return Section(self.strips + strips, self.layers + layers, self.axis)

    def with_layers(self, layers: tuple[Layer, ...]) -> "Section":
        return Section(self.strips, layers, self.axis)

    def flipped(self) -> "Section":
        """Upside down, for a moment of the other sign."""
        return Section(
            tuple(strip._replace(top=-strip.bottom, bottom=-strip.top) for strip in self.strips),
            tuple(layer._replace(depth=-layer.depth) for layer in self.layers),
            -self.axis,
        )

    def weakened(self, share: float) -> "Section":
        """Every strength and stiffness times `share`, which scales every capacity by it."""
        if share == 1:
            return self
        return Section(
            tuple(
                strip._replace(strength=strip.strength * share, modulus=strip.modulus * share)
                for strip in self.strips
            ),
            tuple(
                layer._replace(
                    tension=layer.tension * share,
                    compression=layer.compression * share,
                    modulus=layer.modulus * share,
                    prestress=layer.prestress * share,
                )
                for layer in self.layers
            ),
            self.axis,
        )
