"""A drawing as SVG."""

from collections.abc import Callable
from functools import cache, lru_cache

from shoreup.engine.reports.drawings.canvas import (
    INK,
    STYLES,
    TEXT_SIZE,
    Circle,
    Drawing,
    Hatch,
    Path,
    Style,
    Text,
)
from shoreup.engine.reports.markup import escaped

_DASHES = {"dash": "1.6 0.9", "dot": "0.5 0.7"}
# The side of a tile, how far it is turned, and the path within it.
_HATCHES: dict[Hatch, tuple[float, int, str]] = {
    "rising": (1.5, 45, "M0.4 0V2"),
    "falling": (1.2, -45, "M0.4 0V2"),
    "dense": (0.6, -45, "M0.3 0V2"),
    "cross": (1.3, 45, "M0.4 0V2M0 0.4H2"),
    "brick": (2.0, 0, "M0 0.1H2M0 1.1H2M0.5 0.1v1M1.5 1.1v1"),
    "grain": (1.0, 0, "M0 0.5H2"),
    "dots": (1.0, 45, "M0.3 0.4h0.3M0.3 0.5h0.3"),
}


def svg_file(drawing: Drawing) -> str:
    """A drawing that stands alone, at its true size."""
    return _svg(drawing, ' xmlns="http://www.w3.org/2000/svg" role="img"', definitions(), _mark)


def svg_element(drawing: Drawing) -> str:
    """A drawing for a page that holds the `definitions` once."""
    return _svg(drawing, "", "", _linked)


@cache
def definitions() -> str:
    patterns = "".join(_pattern(name, style) for name, style in STYLES.items())
    rules = "".join(_rule(name, style) for name, style in STYLES.items())
    font = f"font:{TEXT_SIZE}px Arial,'Liberation Sans',sans-serif;fill:#{INK}"
    return f"<defs><style>svg text{{{font}}}{rules}</style>{patterns}</defs>"


def _svg(
    drawing: Drawing, attributes: str, head: str, write: Callable[[Path | Circle | Text], str]
) -> str:
    width, height = f"{drawing.width:.1f}", f"{drawing.height:.1f}"
    return (
        f'<svg{attributes} width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}"><title>{escaped(drawing.title)}</title>{head}\n'
        + "\n".join(map(write, drawing.marks))
        + "</svg>"
    )


def _linked(mark: Path | Circle | Text) -> str:
    if isinstance(mark, Text) and mark.link:
        return f'<a href="#{mark.link}">{_mark(mark)}</a>'
    return _mark(mark)


def _mark(mark: Path | Circle | Text) -> str:
    if isinstance(mark, Path):
        end = "Z" if mark.closed else ""
        strokes = [" ".join([f"{x:.2f},{y:.2f}" for x, y in stroke]) for stroke in mark.strokes]
        return f'<path class="s-{mark.style}" d="{"".join(f"M{s}{end}" for s in strokes)}"/>'
    return _circle_or_text(mark)


@lru_cache(maxsize=4096)
def _circle_or_text(mark: Circle | Text) -> str:
    if isinstance(mark, Circle):
        x, y = mark.centre
        return f'<circle class="s-{mark.style}" cx="{x:.2f}" cy="{y:.2f}" r="{mark.radius:.2f}"/>'
    x, y = mark.at
    place = f'x="{x:.1f}" y="{y + 0.36 * TEXT_SIZE:.1f}" text-anchor="{mark.anchor}"'
    return f"<text {place}>{escaped(mark.text)}</text>"


def _rule(name: str, style: Style) -> str:
    fill = f"url(#hatch-{name})" if style.hatch else f"#{style.fill}" if style.fill else "none"
    dash = f";stroke-dasharray:{_DASHES[style.dash]}" if style.dash else ""
    line = f"stroke:#{style.line};stroke-width:{style.weight};stroke-linejoin:round"
    return f".s-{name}{{fill:{fill};{line}{dash}}}"


def _pattern(name: str, style: Style) -> str:
    if style.hatch is None:
        return ""
    side, turn, path = _HATCHES[style.hatch]
    return (
        f'<pattern id="hatch-{name}" width="{side}" height="{side}" patternUnits="userSpaceOnUse" '
        f'patternTransform="rotate({turn})"><rect width="2" height="2" fill="#{style.fill}"/>'
        f'<path d="{path}" stroke="#{style.line}" stroke-width="0.15"/></pattern>'
    )
