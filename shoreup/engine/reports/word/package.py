"""The Word package around a body: styles, page set-up, footer and pictures."""

import datetime
import io
import shutil
import zipfile
from collections.abc import Iterable
from typing import IO, Any, BinaryIO

from shoreup.engine.base.wording import Language
from shoreup.engine.reports.markup import printable
from shoreup.engine.reports.word.shapes import NAMESPACES

_A4_TWIPS = (11906, 16838)
# Top, right, bottom and left, with room for binding on the long edge.
_MARGINS = {False: (1020, 850, 1134, 1304), True: (1134, 850, 1020, 850)}
_LOCALES = {"en": "en-GB", "uk": "uk-UA", "ru": "ru-RU"}
_OFFICE = "http://schemas.openxmlformats.org"
_NAMESPACES = NAMESPACES | {
    "w": f"{_OFFICE}/wordprocessingml/2006/main",
    "m": f"{_OFFICE}/officeDocument/2006/math",
    "r": f"{_OFFICE}/officeDocument/2006/relationships",
}
_DECLARATIONS = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in _NAMESPACES.items())
_FOOTER_ID = "footer"
_LONGEST_PROPERTY = 255

_INK, _BLUE, _GREY, _RED = "1F2933", "1B4470", "56636F", "A62018"
# Size, bold, colour, and the space before and after, in points.
PARAGRAPH_STYLES: dict[str, tuple[float, bool, str, float, float]] = {
    "Normal": (10, False, _INK, 0, 5),
    "Title": (22, True, _BLUE, 6, 10),
    "Subtitle": (12, False, _GREY, 6, 10),
    "Heading 1": (14, True, _BLUE, 16, 6),
    "Heading 2": (11.5, True, _BLUE, 12, 4),
    "Heading 3": (10, True, _INK, 8, 3),
    "List Bullet": (9.5, False, _INK, 0, 2),
    "Caption": (8.5, False, _GREY, 2, 8),
    "Footer": (7.5, False, _GREY, 0, 0),
    "toc 1": (10, False, _INK, 0, 3),
    "Cell": (8.5, False, _INK, 1, 1),
    "Cell Head": (8, True, _INK, 2, 2),
    "Verdict": (10.5, False, _INK, 2, 4),
    "Conclusion": (8.5, False, _INK, 1, 1),
    "Small": (8, False, _INK, 1, 2),
    "Equation": (9, False, _INK, 0, 0),
    "Signature": (9.5, False, _INK, 12, 0),
    "Figure": (10, False, _INK, 6, 0),
    "Drawing Text": (8, False, _INK, 0, 0),
    "After Table": (4, False, _INK, 0, 0),
}
# Each table style's name, with the colour of its rules and the edges that have one.
_TABLE_STYLES = {
    "Report Table": ("AEB8C2", ("top", "left", "bottom", "right", "insideH", "insideV")),
    "Working": ("D9DEE4", ("top", "bottom", "insideH")),
}
# What follows `updateFields` in the settings, whose order is fixed.
_LATER_SETTINGS = "w:hdrShapeDefaults | w:footnotePr | w:endnotePr | w:compat"


def text_size_points(landscape: bool) -> tuple[float, float]:
    top, _, bottom, _ = _MARGINS[landscape]
    return text_width_twips(landscape) / 20, (_A4_TWIPS[not landscape] - top - bottom) / 20


def text_width_twips(landscape: bool) -> int:
    _, right, _, left = _MARGINS[landscape]
    return _A4_TWIPS[landscape] - left - right


def section_properties(landscape: bool) -> str:
    """The set-up of the pages that come before it."""
    top, right, bottom, left = _MARGINS[landscape]
    size = f'w:w="{_A4_TWIPS[landscape]}" w:h="{_A4_TWIPS[not landscape]}"'
    turned = ' w:orient="landscape"' * landscape
    return (
        f'<w:sectPr><w:footerReference w:type="default" r:id="{_FOOTER_ID}"/>'
        f'<w:pgSz {size}{turned}/><w:pgMar w:top="{top}" w:right="{right}" w:bottom="{bottom}" '
        f'w:left="{left}" w:header="500" w:footer="500" w:gutter="0"/></w:sectPr>'
    )


def write_package(
    file: BinaryIO,
    cover: str,
    body: IO[bytes],
    pictures: Iterable[tuple[str, bytes]],
    footer: str,
    title: str,
    language: Language,
) -> None:
    """`cover` and `body` are the XML within `w:body`, and `footer` the footer's paragraphs."""
    shell = io.BytesIO()
    _shell(pictures, footer, title, language, has_contents=bool(cover)).save(shell)
    out = zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with out, zipfile.ZipFile(shell) as parts:
        for name in parts.namelist():
            if name != "word/document.xml":
                out.writestr(name, parts.read(name))
                continue
            with out.open(name, "w") as document:
                declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
                document.write(f"{declaration}<w:document {_DECLARATIONS}><w:body>".encode())
                document.write(cover.encode())
                body.seek(0)
                shutil.copyfileobj(body, document)
                document.write(b"</w:body></w:document>")


def _shell(
    pictures: Iterable[tuple[str, bytes]],
    footer: str,
    title: str,
    language: Language,
    has_contents: bool,
) -> Any:
    import docx
    from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
    from docx.opc.packuri import PackURI
    from docx.opc.part import Part
    from docx.oxml import parse_xml

    document = docx.Document()
    _define_styles(document.styles, language)
    # Anything older opens in compatibility mode.
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(f"{{{_NAMESPACES['w']}}}val", "15")
    if has_contents:
        update = parse_xml(f'<w:updateFields {_DECLARATIONS} w:val="true"/>')
        document.settings.element.xpath(_LATER_SETTINGS)[0].addprevious(update)
    about = document.core_properties
    about.title, about.author, about.comments = printable(title)[:_LONGEST_PROPERTY], "shoreup", ""
    about.created = about.modified = datetime.datetime.now(datetime.UTC)

    def attach(relation: str, kind: str, name: str, content_type: str, content: bytes) -> None:
        part = Part(PackURI(f"/word/{name}"), content_type, content, document.part.package)
        document.part.rels.add_relationship(kind, part, relation)

    footer_xml = f"<w:ftr {_DECLARATIONS}>{footer}</w:ftr>".encode()
    attach(_FOOTER_ID, RELATIONSHIP_TYPE.FOOTER, "footer1.xml", CONTENT_TYPE.WML_FOOTER, footer_xml)
    for relation, jpeg in pictures:
        attach(relation, RELATIONSHIP_TYPE.IMAGE, f"media/{relation}.jpeg", CONTENT_TYPE.JPEG, jpeg)
    return document


def _define_styles(styles: Any, language: Language) -> None:
    from docx.enum.style import WD_STYLE_TYPE
    from docx.oxml import parse_xml
    from docx.shared import Pt, RGBColor

    for name, (size, bold, colour, before, after) in PARAGRAPH_STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The stock styles name theme fonts and colours, which would win over these.
        style.element._remove_rPr()
        font, layout = style.font, style.paragraph_format
        font.name, font.size, font.bold = "Arial", Pt(size), bold
        font.color.rgb = RGBColor.from_string(colour)
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
    styles["Figure"].paragraph_format.keep_with_next = True
    for name, colour, bold in (("Quiet", _GREY, False), ("Alert", _RED, True)):
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = RGBColor.from_string(colour), bold
    font = styles.add_style("Symbol", WD_STYLE_TYPE.CHARACTER).font
    font.italic = font.bold = True
    styles.add_style("Index", WD_STYLE_TYPE.CHARACTER).font.subscript = True
    for name, (colour, edges) in _TABLE_STYLES.items():
        styles.element.append(parse_xml(_table_style(name, colour, edges)))
    for spelling in styles.element.xpath("w:docDefaults//w:lang"):
        spelling.set(f"{{{_NAMESPACES['w']}}}val", _LOCALES[language])


def _table_style(name: str, colour: str, edges: Iterable[str]) -> str:
    rules = "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="{colour}"/>' for edge in edges)
    return (
        f'<w:style {_DECLARATIONS} w:type="table" w:customStyle="1" '
        f'w:styleId="{name.replace(" ", "")}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{rules}</w:tblBorders>'
        '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>'
        "</w:tblCellMar></w:tblPr></w:style>"
    )
