"""The survey's photos: only real images from under its folder, made small enough to embed."""

import io
import warnings
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from shoreup.engine.base.wording import Message, message

_FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "BMP", "GIF")
# The longer side in pixels, by how many photos the documents have to hold at most.
_SIDES = ((100, 1280), (600, 800))
_SMALLEST_SIDE = 480
_QUALITY = 78


@dataclass(frozen=True, slots=True)
class Picture:
    jpeg: bytes
    width: int
    height: int


def longer_side(photos: int) -> int:
    return next((side for most, side in _SIDES if photos <= most), _SMALLEST_SIDE)


def load_photo(name: str, folder: Path | None, side: int) -> Picture | Message:
    """The picture, or why the documents go without it."""
    if folder is None:
        return message("report.photo_no_folder", file=name)
    try:
        path = _within(name, folder)
        if path is None:
            return message("report.photo_outside", file=name)
        if not path.is_file():
            return message("report.photo_missing", file=name)
    except (OSError, ValueError, RuntimeError):
        return message("report.photo_missing", file=name)
    try:
        return _shrunk(path, side)
    except Exception:  # A decoder may raise anything on a damaged file.
        return message("report.photo_unreadable", file=name)


def _within(name: str, folder: Path) -> Path | None:
    typed = Path(name.replace("\\", "/"))
    root = folder.resolve()
    # Judged by its spelling first, as Windows would contact a network share to resolve it.
    if PureWindowsPath(name).anchor and not any(map(typed.is_relative_to, (folder, root))):
        return None
    path = (root / typed).resolve()
    return path if path.is_relative_to(root) else None


def _shrunk(path: Path, side: int) -> Picture:
    """Upright, on white, and encoded anew, which also drops the camera's location tags."""
    from PIL import Image, ImageOps

    with warnings.catch_warnings():
        # Phones do take 100-megapixel photos. Pillow still refuses twice its limit.
        warnings.simplefilter("ignore")
        with Image.open(path, formats=_FORMATS) as original:
            original.thumbnail((side, side))
            upright = ImageOps.exif_transpose(original).convert("RGBA")
    flat = Image.new("RGB", upright.size, "white")
    flat.paste(upright, mask=upright)
    encoded = io.BytesIO()
    flat.save(encoded, "JPEG", quality=_QUALITY)
    return Picture(encoded.getvalue(), *flat.size)
