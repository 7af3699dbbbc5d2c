"""A ribbed slab is calculated as one T, but what is fixed to it goes on each of its ribs."""

from shoreup.engine.worksheet.sheet import Sheet


def write_rib_limit(sheet: Sheet, name: str, needed: int, given: int, title: str) -> None:
    """That there are enough bars, legs or beams for each rib to have its own."""
    sheet.values.update(n_need=needed, n_ad=given)
    sheet.limit(name, "n_need", "n_ad", "", title, "own reading")
