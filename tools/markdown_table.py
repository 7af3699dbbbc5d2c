"""The table that every generated page uses."""

from collections.abc import Iterable, Sequence


def markdown_table(titles: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    lines = (titles, ["---"] * len(titles), *rows)
    escaped = ((cell.replace("|", "\\|") for cell in cells) for cells in lines)
    return "".join(f"| {' | '.join(cells)} |\n" for cells in escaped)
