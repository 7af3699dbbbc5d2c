"""A drawing as a group of Word's own shapes, and a photo as a picture.

Shapes stay sharp and editable, and their text needs no font or rasteriser on this computer.
"""

import itertools
from collections.abc import Iterator
from functools import cache, lru_cache

from shoreup.engine.reports.drawings.canvas import (
    STYLES,
    Circle,
    Drawing,
    Path,
    Text,
    text_width,
)
from shoreup.engine.reports.markup import escaped

_EMU_PER_MM = 36000
# A path has its own units: so many to the millimetre.
_STEPS = 100
_TEXT_BOX_HEIGHT = 4.4
_PATTERNS = {
    "rising": "wdUpDiag",
    "falling": "ltDnDiag",
    "dense": "dkDnDiag",
    "cross": "openDmnd",
    "dots": "pct10",
    "brick": "horzBrick",
    "grain": "ltHorz",
}
_DASHES = {"dash": "dash", "dot": "sysDot", None: "solid"}
_ALIGNMENTS = {"start": (0.0, "left"), "middle": (0.5, "center"), "end": (1.0, "right")}
_GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"
_RECTANGLE = '<a:prstGeom prst="rect"/>'
_UNSEEN = "<a:noFill/><a:ln><a:noFill/></a:ln>"

NAMESPACES = {
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "pic": _PICTURE,
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "wpg": _GROUP,
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
}


def drawing_run(drawing: Drawing, ids: Iterator[int]) -> str:
    """`ids` gives each object a number that is its own within the document."""
    size = _size(drawing.width, drawing.height)
    # An unseen sheet under the marks keeps LibreOffice from stretching them to fill the frame.
    sheet = _frame(0, 0, drawing.width, drawing.height) + _RECTANGLE
    shapes = [_shape(_content(sheet + _UNSEEN), next(ids))]
    shapes += [_shape(_mark(mark, drawing.width), next(ids)) for mark in drawing.marks]
    group = (
        f'<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/>'
        f'<a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>{"".join(shapes)}</wpg:wgp>'
    )
    return _inline(size, drawing.title, next(ids), _GROUP, group)


def picture_run(relation: str, width: float, height: float, title: str, number: int) -> str:
    picture = (
        f'<pic:pic><pic:nvPicPr><pic:cNvPr id="{number}" name="{relation}"/><pic:cNvPicPr/>'
        f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/>'
        f"</a:stretch></pic:blipFill><pic:spPr>{_frame(0, 0, width, height)}{_RECTANGLE}"
        "</pic:spPr></pic:pic>"
    )
    return _inline(_size(width, height), title, number, _PICTURE, picture)


def _inline(size: str, title: str, number: int, kind: str, graphic: str) -> str:
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
        f'<wp:docPr id="{number}" name="Figure {number}" descr="{escaped(title)}"/>'
        f'<a:graphic><a:graphicData uri="{kind}">{graphic}</a:graphicData></a:graphic>'
        "</wp:inline></w:drawing></w:r>"
    )


def _mark(mark: Path | Circle | Text, page_width: float) -> str:
    if isinstance(mark, Text):
        return _text_box(mark, page_width)
    if isinstance(mark, Path):
        return _content(_outline(mark) + _paint(mark.style, mark.closed))
    return _circle(mark)


# Legends, bars and dimensions come again and again from sheet to sheet.
@lru_cache(maxsize=4096)
def _circle(circle: Circle) -> str:
    (x, y), radius = circle.centre, circle.radius
    frame = _frame(x - radius, y - radius, 2 * radius, 2 * radius)
    return _content(f'{frame}<a:prstGeom prst="ellipse"/>{_paint(circle.style, True)}')


def _content(properties: str, body: str = "<wps:bodyPr/>") -> str:
    return f"<wps:cNvSpPr/><wps:spPr>{properties}</wps:spPr>{body}"


def _shape(content: str, number: int) -> str:
    return f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/>{content}</wps:wsp>'


def _outline(path: Path) -> str:
    xs, ys = zip(*itertools.chain(*path.strokes), strict=True)
    left, top = min(xs), min(ys)
    width, height = max(max(xs) - left, 0.02), max(max(ys) - top, 0.02)
    frame = _frame(left, top, width, height)
    moves = []
    for stroke in path.strokes:
        first, *rest = [
            f'<a:pt x="{round((x - left) * _STEPS)}" y="{round((y - top) * _STEPS)}"/>'
            for x, y in stroke
        ]
        lines = f"<a:lnTo>{'</a:lnTo><a:lnTo>'.join(rest)}</a:lnTo>" if rest else ""
        moves.append(f"<a:moveTo>{first}</a:moveTo>{lines}{'<a:close/>' * path.closed}")
    size = f'w="{round(width * _STEPS)}" h="{round(height * _STEPS)}"'
    outline = f"<a:pathLst><a:path {size}>{''.join(moves)}</a:path></a:pathLst>"
    return f"{frame}<a:custGeom>{outline}</a:custGeom>"


@cache
def _paint(name: str, filled: bool) -> str:
    style = STYLES[name]
    line, ground = (f'<a:srgbClr val="{colour}"/>' for colour in (style.line, style.fill))
    if not filled or style.fill is None:
        fill = "<a:noFill/>"
    elif style.hatch is None:
        fill = f"<a:solidFill>{ground}</a:solidFill>"
    else:
        colours = f"<a:fgClr>{line}</a:fgClr><a:bgClr>{ground}</a:bgClr>"
        fill = f'<a:pattFill prst="{_PATTERNS[style.hatch]}">{colours}</a:pattFill>'
    return (
        f'{fill}<a:ln w="{_emu(style.weight)}"><a:solidFill>{line}</a:solidFill>'
        f'<a:prstDash val="{_DASHES[style.dash]}"/><a:round/></a:ln>'
    )


@lru_cache(maxsize=4096)
def _text_box(text: Text, page_width: float) -> str:
    share, alignment = _ALIGNMENTS[text.anchor]
    (x, y), length = text.at, 1.25 * text_width(text.text) + 2
    left = x - share * length
    frame = _frame(left, y - _TEXT_BOX_HEIGHT / 2, min(length, page_width - left), _TEXT_BOX_HEIGHT)
    body = (
        '<wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val="DrawingText"/>'
        f'<w:jc w:val="{alignment}"/></w:pPr><w:r><w:t>{escaped(text.text)}</w:t></w:r></w:p>'
        "</w:txbxContent></wps:txbx><wps:bodyPr "
        'wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr>'
    )
    return _content(frame + _RECTANGLE + _UNSEEN, body)


def _frame(left: float, top: float, width: float, height: float) -> str:
    corner = f'<a:off x="{_emu(left)}" y="{_emu(top)}"/>'
    return f"<a:xfrm>{corner}<a:ext {_size(width, height)}/></a:xfrm>"


def _size(width: float, height: float) -> str:
    return f'cx="{_emu(width)}" cy="{_emu(height)}"'


def _emu(millimetres: float) -> int:
    return round(millimetres * _EMU_PER_MM)
