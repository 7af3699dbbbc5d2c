"""One made-up sheet, written in each format that carries Excel's number formats."""

import io
import zipfile
from dataclasses import dataclass, field
from struct import pack
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter

FONTS = ("plain", "raised", "struck")
HEADER = ["id", "element", "material"]


@dataclass(frozen=True)
class Styled:
    """A value with a number format or a font. A tuple of these is one cell of rich text."""

    value: str | float
    code: str = ""
    font: str = "plain"


@dataclass
class Page:
    rows: list
    # Top, left, bottom and right, from 0.
    merges: list = field(default_factory=list)
    hidden_columns: list = field(default_factory=list)

    def cells(self):
        for number, row in enumerate(self.rows):
            for place, cell in enumerate(row):
                if cell is not None:
                    yield number, place, cell if isinstance(cell, Styled | tuple) else Styled(cell)

    def styles(self):
        own = ((one.code, one.font) for _, _, one in self.cells() if isinstance(one, Styled))
        return list(dict.fromkeys([("", "plain"), *own]))


def beams(columns, *rows, **more):
    """Concrete beams B1, B2, … with these further cells."""
    body = [[f"B{number}", "beam", "rc", *row] for number, row in enumerate(rows, 1)]
    return Page([HEADER + columns.split(), *body], **more)


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as package:
        for name, part in parts.items():
            package.writestr(name, part)
    return content.getvalue()


def unzipped(content):
    package = zipfile.ZipFile(io.BytesIO(content))
    return {name: package.read(name) for name in package.namelist()}


def xlsx(page, finish=lambda sheet: None):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()

        def style(one):
            font = {
                "font_script": int(one.font == "raised"),
                "font_strikeout": one.font == "struck",
            }
            return book.add_format({"num_format": one.code or "General", **font})

        for merge in page.merges:
            sheet.merge_range(*merge, "")
        for row, place, cell in page.cells():
            if isinstance(cell, tuple):
                runs = (part for one in cell for part in (style(one), one.value))
                sheet.write_rich_string(row, place, *runs)
            else:
                sheet.write(row, place, cell.value, style(cell))
        for place in page.hidden_columns:
            sheet.set_column(place, place, options={"hidden": True})
        finish(sheet)
    return content.getvalue()


def _runs(cell, first_font=0):
    """The whole text, and each run's start and font."""
    text, runs = "", b""
    for one in cell:
        runs += pack("<HH", len(text), first_font + FONTS.index(one.font))
        text += one.value
    return text, runs


def record(kind, data=b""):
    return pack("<HH", kind, len(data)) + data


def _wide(text, count):
    units = text.encode("utf-16-le", "surrogatepass")
    return pack(count, len(units) // 2) + b"\1" + units


def xls_stream(version, head, body):
    """Records with no container, for a workbook of one sheet."""
    name = _wide("S", "<B") if version == 0x600 else b"\1S"
    begin = [record(0x809, pack("<4H8x", version, kind, 1, 1997)) for kind in (5, 16)]
    start = len(begin[0] + head) + len(record(0x85, bytes(6) + name)) + 4
    sheet = record(0x85, pack("<IH", start, 0) + name)
    return begin[0] + head + sheet + record(10) + begin[1] + body + record(10)


def xls(page, more=b""):
    head, body, styles = b"", b"", page.styles()
    for font in FONTS:
        flags = pack("<5H4x", 200, 8 * (font == "struck"), 0x7FFF, 400, font == "raised")
        head += record(0x31, flags + _wide("Arial", "<B"))
    for number, (code, _) in enumerate(styles, 164):
        head += record(0x41E, pack("<H", number) + _wide(code or "General", "<H"))
    for number, (_, font) in enumerate(styles, 164):
        head += record(0xE0, pack("<3H14x", FONTS.index(font), number, 0xFFF4))
    for place in page.hidden_columns:
        body += record(0x7D, pack("<6H", place, place, 2000, 0, 1, 0))
    for row, place, cell in page.cells():
        if isinstance(cell, tuple):
            text, runs = _runs(cell)
            rich = _wide(text, "<H") + pack("<H", len(cell)) + runs
            body += record(0xD6, pack("<3H", row, place, 0) + rich)
            continue
        at = pack("<3H", row, place, styles.index((cell.code, cell.font)))
        if isinstance(cell.value, str):
            body += record(0x204, at + _wide(cell.value, "<H"))
        else:
            body += record(0x203, at + pack("<d", cell.value))
    for top, left, bottom, right in page.merges:
        body += record(0xE5, pack("<5H", 1, top, bottom, left, right))
    return xls_stream(0x600, head, body + more)


def _binary(kind, data=b""):
    def packed(number):
        return bytes([number & 127 | 128, number >> 7] if number > 127 else [number])

    return packed(kind) + packed(len(data)) + data


def _long(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _links(**targets):
    base = "http://schemas.openxmlformats.org"
    links = "".join(
        f'<Relationship Id="{kind}" Type="{base}/officeDocument/2006/relationships/{kind}" '
        f'Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{base}/package/2006/relationships">{links}</Relationships>'


def _group(begin, records, head=None):
    head = pack("<I", len(records)) if head is None else head
    return _binary(begin, head) + b"".join(records) + _binary(begin + 1)


def xlsb(page):
    styles, strings, rows = page.styles(), [], {}
    for row, place, cell in page.cells():
        if isinstance(cell, tuple):
            text, runs = _runs(cell)
            strings.append(_binary(19, b"\1" + _long(text) + pack("<I", len(cell)) + runs))
            kind, style, data = 7, 0, pack("<I", len(strings) - 1)
        else:
            style = styles.index((cell.code, cell.font))
            if isinstance(cell.value, str):
                kind, data = 6, _long(cell.value)
            elif isinstance(cell.value, int):
                kind, data = 2, pack("<i", cell.value << 2 | 2)
            else:
                kind, data = 5, pack("<d", cell.value)
        rows.setdefault(row, _binary(0, pack("<IIH7x", row, 0, 300)))
        rows[row] += _binary(kind, pack("<II", place, style) + data)
    columns = [_binary(60, pack("<4IH", at, at, 2000, 0, 1)) for at in page.hidden_columns]
    merges = [_binary(176, pack("<4I", a, c, b, d)) for a, b, c, d in page.merges]
    sheet = [_group(390, columns, b""), _group(145, [*rows.values()], b""), _group(177, merges)]
    codes = [
        _binary(44, pack("<H", number) + _long(code or "General"))
        for number, (code, _) in enumerate(styles, 164)
    ]
    fonts = [
        _binary(43, pack("<4H13x", 200, 8 * (one == "struck"), 400, one == "raised") + _long("A"))
        for one in FONTS
    ]
    cell_styles = [
        _binary(47, pack("<3H8xH", 0, number, FONTS.index(font), 63))
        for number, (_, font) in enumerate(styles, 164)
    ]
    groups = [_group(615, codes), _group(611, fonts), _group(626, cell_styles[:1])]
    sheets = _group(143, [_binary(156, pack("<II", 0, 1) + _long("worksheet") + _long("S"))], b"")
    return zipped(
        {
            "_rels/.rels": _links(officeDocument="xl/workbook.bin"),
            "xl/workbook.bin": _group(131, [sheets], b""),
            "xl/_rels/workbook.bin.rels": _links(
                worksheet="sheet.bin", styles="styles.bin", sharedStrings="strings.bin"
            ),
            "xl/sheet.bin": _group(129, sheet, b""),
            "xl/styles.bin": _group(278, [*groups, _group(617, cell_styles)], b""),
            "xl/strings.bin": _group(159, strings, bytes(8)),
        }
    )


def _tagged(cell):
    tags = {"plain": "Font", "raised": "Sup", "struck": "S"}
    return "".join(f"<{tags[one.font]}>{escape(one.value)}</{tags[one.font]}>" for one in cell)


def xml2003(page):
    styles, rows = page.styles(), {}
    merges = {(top, left): (bottom - top, right - left) for top, left, bottom, right in page.merges}
    for row, place, cell in page.cells():
        if isinstance(cell, tuple):
            style, kind, data = 0, "String", _tagged(cell)
        else:
            style = styles.index((cell.code, cell.font))
            kind = "String" if isinstance(cell.value, str) else "Number"
            data = escape(str(cell.value))
        down, across = merges.get((row, place), (0, 0))
        rows[row] = rows.get(row, "") + (
            f'<Cell ss:Index="{place + 1}" ss:StyleID="s{style}" ss:MergeDown="{down}" '
            f'ss:MergeAcross="{across}"><Data ss:Type="{kind}">{data}</Data></Cell>'
        )
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return "".join(
        [
            '<?xml version="1.0" encoding="windows-1251"?>',
            f'<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>',
            *(
                f'<Style ss:ID="s{number}"><Font ss:StrikeThrough="{int(font == "struck")}"/>'
                f"<NumberFormat ss:Format={quoteattr(code)}/></Style>"
                for number, (code, font) in enumerate(styles)
            ),
            '</Styles><Worksheet ss:Name="S"><Table>',
            *(f'<Column ss:Index="{at + 1}" ss:Hidden="1"/>' for at in page.hidden_columns),
            *(f'<Row ss:Index="{row + 1}">{cells}</Row>' for row, cells in rows.items()),
            "</Table></Worksheet></Workbook>",
        ]
    ).encode("cp1251")


WRITERS = [xlsx, xls, xlsb, xml2003]
