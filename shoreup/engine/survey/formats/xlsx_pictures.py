"""The pictures of an Excel workbook: those placed in cells and those that float over them."""

from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats.grid import Book
from shoreup.engine.survey.formats.package import Package, Relationship, linked
from shoreup.engine.survey.formats.xml_parts import attributes

_ANCHORS = {"twoCellAnchor", "oneCellAnchor", "absoluteAnchor"}
_IMAGE_KEY = "_rvRel:LocalImageIdentifier"


def pictures_in_cells(package: Package, links: dict[str, Relationship]) -> dict[str, bytes]:
    """By a cell's `vm`, which leads through four lists to the image."""
    part = linked(links, "richValueRel", "xl/richData/richValueRel.xml")
    if part not in package:
        return {}
    images = package.links(part)
    parts = [images[attributes(one)["id"]].part for _, one in package.stream(part, {"rel"})]
    structures = linked(links, "rdRichValueStructure", "xl/richData/rdrichvaluestructure.xml")
    keys = [[key.get("n") for key in one] for _, one in package.stream(structures, {"s"})]
    values: list[str | None] = []
    rich = linked(links, "rdRichValue", "xl/richData/rdrichvalue.xml")
    for _, value in package.stream(rich, {"rv"}):
        fields = zip(keys[int(value.get("s", 0))], value.iterfind("{*}v"), strict=False)
        index = dict(fields).get(_IMAGE_KEY)
        values.append(None if index is None else parts[int(index.text or 0)])
    metadata = linked(links, "sheetMetadata", "xl/metadata.xml")
    found = list(package.stream(metadata, {"rvb", "valueMetadata"}))
    blocks = [values[int(one.get("i", 0))] for name, one in found if name == "rvb"]
    records = (one for name, group in found if name != "rvb" for one in group.iterfind("*/{*}rc"))
    return {
        str(number): package.read(image)
        for number, record in enumerate(records, 1)
        if (image := blocks[int(record.get("v", 0))])
    }


def add_floating(package: Package, sheet: str, book: Book) -> None:
    for drawing in (one.part for one in package.links(sheet).values() if one.kind == "drawing"):
        images = package.links(drawing)
        for _, anchor in package.stream(drawing, _ANCHORS):
            for blip in anchor.iterfind(".//{*}pic//{*}blip"):
                link = images.get(attributes(blip).get("embed", ""))
                book.picture(*_cell_under(anchor), package.read(link.part) if link else b"")


def _cell_under(anchor: Element) -> tuple[int, int]:
    def given(corner: str, name: str) -> int:
        return int(anchor.findtext(f"{{*}}{corner}/{{*}}{name}") or -1)

    top = given("from", "row")
    # One that is dropped by hand may start just above its own row.
    sizes = (int(one.get("cy", 0)) for one in anchor.iterfind(".//{*}xfrm/{*}ext"))
    mostly_below = given("to", "row") == top + 1 and 0 < next(sizes, 0) < 2 * given("to", "rowOff")
    return top + 1 + mostly_below, max(0, given("from", "col"))
