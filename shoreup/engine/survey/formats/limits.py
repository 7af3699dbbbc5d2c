"""How much input is read before it is refused. docs/reference/files.md lists the same figures."""

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message

MEGABYTE = 1024 * 1024

FILE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 600 * MEGABYTE
ROWS = 500_000
# Empty ones included: Excel can save a million rows of bare separators.
LINES = 2_000_000
COLUMNS = 1_000
# As wide as a spreadsheet gets, empty cells included.
SHEET_WIDTH = 16_384
CELLS = 5_000_000
CELL_LENGTH = 32_767
SHEETS = 1_000
XML_ROW_BYTES = 16 * MEGABYTE
YAML_BYTES = MEGABYTE
YAML_VALUES = 200_000
NESTING = 50


def exceeded(file: str, what: str, limit: int) -> ShoreupError:
    """The refusal for a limit; `what` is the key of the words that name it."""
    return ShoreupError(message("survey_file.over_limit", file=file, limit=message(what, n=limit)))
