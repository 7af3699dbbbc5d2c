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
_PARAGRAPH_STYLES = {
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
    "Equation": (9, False, _INK, 1, 1),
    "Signature": (9.5, False, _INK, 12, 0),
    "Figure": (10, False, _INK, 6, 0),
    "Drawing Text": (8, False, _INK, 0, 0),
    "After Table": (4, False, _INK, 0, 0),
}
_EDGES = ("top", "left", "bottom", "right", "insideH", "insideV")
_TABLE_STYLE = (
    f'<w:style {_DECLARATIONS} w:type="table" w:customStyle="1" w:styleId="ReportTable">'
    '<w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>'
    + "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="AEB8C2"/>' for edge in _EDGES)
    + '</w:tblBorders><w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>'
    "</w:tblCellMar></w:tblPr></w:style>"
)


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
    body: IO[bytes],
    pictures: Iterable[tuple[str, bytes]],
    footer: str,
    title: str,
    language: Language,
) -> None:
    """`body` holds the XML within `w:body`, and `footer` that of the footer's paragraphs."""
    shell = io.BytesIO()
    _shell(pictures, footer, title, language).save(shell)
    with zipfile.ZipFile(shell) as parts, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as out:
        for name in parts.namelist():
            if name != "word/document.xml":
                out.writestr(name, parts.read(name))
                continue
            with out.open(name, "w") as document:
                declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
                document.write(f"{declaration}<w:document {_DECLARATIONS}><w:body>".encode())
                body.seek(0)
                shutil.copyfileobj(body, document)
                document.write(b"</w:body></w:document>")


def _shell(
    pictures: Iterable[tuple[str, bytes]], footer: str, title: str, language: Language
) -> Any:
    import docx
    from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
    from docx.opc.packuri import PackURI
    from docx.opc.part import Part

    document = docx.Document()
    _define_styles(document.styles, language)
    # Anything older opens in compatibility mode.
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(f"{{{_NAMESPACES['w']}}}val", "15")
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

    for name, (size, bold, colour, before, after) in _PARAGRAPH_STYLES.items():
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
    styles.element.append(parse_xml(_TABLE_STYLE))
    for spelling in styles.element.xpath("w:docDefaults//w:lang"):
        spelling.set(f"{{{_NAMESPACES['w']}}}val", _LOCALES[language])
