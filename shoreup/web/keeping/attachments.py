"""Photos and copies in a building's folder. None is ever written over."""

import re
from pathlib import Path, PureWindowsPath

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.reports.output.files import write_atomically
from shoreup.engine.reports.photos import Picture, load_photo, longer_side
from shoreup.web.keeping.names import numbered, safe_name

ORIGINALS, PHOTOS = "originals", "photos"
_KEPT_AS_THEY_ARE = {b"\xff\xd8": ".jpg", b"\x89P": ".png"}
_GLANCE = 64


def keep(folder: Path, stem: str, suffix: str, content: bytes) -> Path:
    """Under the first name that is free, or that already holds the same."""
    names = numbered(folder, stem, suffix)
    path = next(one for one in names if not one.exists() or one.read_bytes() == content)
    if not path.exists():
        with write_atomically(path) as file:
            file.write(content)
    return path


def keep_photo(building: Path, name: str, content: bytes) -> str:
    """Returns what names it in the column `photo`. Refuses what is no picture."""
    suffix = _KEPT_AS_THEY_ARE.get(content[:2])
    picture = load_photo(name, None, _GLANCE if suffix else longer_side(1), {name: content or b" "})
    if not isinstance(picture, Picture):
        raise ShoreupError(picture)
    path = PureWindowsPath(name)
    # Commas and the like would split the name in its cell.
    stem = re.sub(r"[^\w-]+", "_", path.stem if path.suffix[1:2].isalpha() else name).strip("_")
    kept = content if suffix else picture.jpeg
    saved = keep(building / PHOTOS, safe_name(stem, "photo"), suffix or ".jpg", kept)
    return f"{PHOTOS}/{saved.name}"
