"""The survey's photos: real images from its own file or folder, made small enough to embed."""

import io
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING, TypeVar, cast

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Element, Problem, Survey

if TYPE_CHECKING:
    from PIL.Image import Image

Made = TypeVar("Made")

MOST_MEGABYTES = 200
# A JPEG is unpacked at up to an eighth of its size, and any other picture whole.
MOST_MEGAPIXELS = {"JPEG": 250} | dict.fromkeys(("PNG", "WEBP", "TIFF", "BMP", "GIF"), 175)
# The longer side in pixels, by how many photos the documents have to hold at most.
_SIDES = ((100, 1280), (600, 800))
_SMALLEST_SIDE = 480
_QUALITY = 78
_JPEGS = ("JPEG", "MPO")
_JPEG_END, _PNG_END = b"\xff\xd9", b"IEND\xaeB`\x82"
_JPEG_BLOCK = 16
_FILLING = bytes(range(1, 255))
_MOST_LISTED = 5
# Where the archive of a phone form's photos unpacks to: ODK's, and KoboToolbox's at three depths.
_SERVER_FOLDERS = ("media", "attachments/*/*", "*/attachments/*/*", "*/*/attachments/*/*")


@dataclass(frozen=True, slots=True)
class Picture:
    jpeg: bytes
    width: int
    height: int


class _TooLargeError(Exception):
    pass


def longer_side(photos: int) -> int:
    return next((side for most, side in _SIDES if photos <= most), _SMALLEST_SIDE)


def load_photo(
    name: str, folder: Path | None, side: int, embedded: Mapping[str, bytes] | None = None
) -> Picture | Message:
    """The picture, or why the documents go without it. `embedded` are those in the survey file."""
    return _Source(folder, embedded or {}).use(name, partial(_shrunk, side=side))


def photo_problems(survey: Survey) -> list[Problem]:
    """A warning for each photo that the documents will go without."""
    source = _Source(survey.path.parent if survey.path else None, survey.pictures)
    fault = cache(lambda name: source.use(name, _check))
    problems: list[Problem] = []
    references: dict[str, Element] = {}
    for element in survey.elements:
        names = element.facts.get("photo")
        for name in names if isinstance(names, tuple) else ():
            if (why := fault(name)) is None:
                continue
            if PureWindowsPath(name).suffix[1:2].isalpha() or name in survey.pictures:
                problems.append(element.problem("photo", why, survey.name, "warning"))
            else:
                references.setdefault(name, element)
    # A register that gives its photos' numbers gets one warning, not one for each row.
    if references:
        listed = tuple(references)[:_MOST_LISTED]
        why = message("survey_cell.photos_not_files", count=len(references), names=listed)
        problems.append(references[listed[0]].problem("photo", why, survey.name, "warning"))
    return problems


def photo_files(names: Iterable[str], folder: Path) -> dict[str, Path]:
    """The file that each name stands for, where there is one."""
    source, found = _Source(folder, {}), {}
    for name in names:
        with suppress(OSError, ValueError, RuntimeError):
            if (path := source.within(name, folder)) and path.is_file():
                found[name] = path
    return found


class _Source:
    def __init__(self, folder: Path | None, embedded: Mapping[str, bytes]) -> None:
        self._folder = folder
        self._embedded = embedded
        self._listing = cache(_listing)
        self._from_phones = cache(_from_phones)

    def use(self, name: str, work: Callable[[bytes], Made]) -> Made | Message:
        content = self._embedded.get(name) or self._read(name)
        if not isinstance(content, bytes):
            return content
        try:
            return work(content)
        except _TooLargeError as error:
            return message(
                "survey_cell.photo_too_large",
                file=name,
                megapixels=error.args[0],
                megabytes=MOST_MEGABYTES,
            )
        except Exception:  # A decoder may raise anything on a damaged file.
            return message("report.photo_unreadable", file=name)

    def _read(self, name: str) -> bytes | Message:
        if self._folder is None:
            return message("report.photo_no_folder", file=name)
        try:
            path = self.within(name, self._folder)
            if path is None:
                return message("report.photo_outside", file=name)
            if path.is_file():
                with path.open("rb") as file:
                    return file.read(min(path.stat().st_size, (MOST_MEGABYTES << 20) + 1))
        except PermissionError:
            return message("report.photo_unreadable", file=name)
        except (OSError, ValueError, RuntimeError):
            pass  # No file can have such a name.
        return message("report.photo_missing", file=name)

    def within(self, name: str, folder: Path) -> Path | None:
        typed = Path(name.replace("\\", "/"))
        root = folder.resolve()
        # Judged by its spelling first, as Windows would contact a network share to resolve it.
        if PureWindowsPath(name).anchor and not any(map(typed.is_relative_to, (folder, root))):
            return None
        path = (root / typed).resolve()
        if path.is_relative_to(root) and not path.exists():
            path = self._respelt(path.relative_to(root), root).resolve()
        if typed.suffix[1:2].isalpha() and len(typed.parts) == 1 and not path.exists():
            alike = self._from_phones(root).get(_usual(name.replace(" ", "_")), [])
            path = alike[0].resolve() if len(alike) == 1 else path
        return path if path.is_relative_to(root) else None

    def _respelt(self, typed: Path, root: Path) -> Path:
        """Names change their case and their й between systems. Only a sole match is taken."""
        path = root
        for part in typed.parts:
            alike = self._listing(path).get(_usual(part), []) if path.is_dir() else []
            path /= alike[0] if len(alike) == 1 else part
        return path


def _listing(folder: Path) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for path in folder.iterdir():
        names.setdefault(_usual(path.name), []).append(path.name)
    return names


def _from_phones(root: Path) -> dict[str, list[Path]]:
    """KoboToolbox stores a space in a name as an underscore."""
    paths: dict[str, list[Path]] = {}
    for path in (path for folder in _SERVER_FOLDERS for path in root.glob(f"{folder}/*")):
        paths.setdefault(_usual(path.name.replace(" ", "_")), []).append(path)
    return paths


def _usual(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _opened(content: bytes) -> "Image":
    """By the format's own class: `Image.open` has a limit that is set for the whole process."""
    from PIL import Image

    Image.init()
    for kind, megapixels in MOST_MEGAPIXELS.items():
        factory, accepts = Image.OPEN[kind]
        if accepts and accepts(content[:16]):
            if len(content) > MOST_MEGABYTES << 20:
                raise _TooLargeError(megapixels)
            image = factory(io.BytesIO(content), "")
            if image.width * image.height > megapixels * 1e6:
                raise _TooLargeError(megapixels)
            return image
    raise ValueError("not a picture")


def _check(content: bytes) -> None:
    """Raises what `_shrunk` would, but unpacks only a picture that may be cut short."""
    image = _opened(content)
    if image.format == "PNG" and content.endswith(_PNG_END):
        image.verify()
    elif not (image.format in _JPEGS and content.endswith(_JPEG_END)):
        _reduced(content, _SMALLEST_SIDE)


def _reduced(content: bytes, side: int) -> "Image":
    image = _opened(content)
    longer = max(image.size)
    image.draft(None, (side * image.width // longer + 1, side * image.height // longer + 1))
    try:
        image.load()
    except OSError:
        if image.format not in _JPEGS or content.endswith(_JPEG_END):
            raise
        from PIL import ImageChops

        # If no more than the end is lost, what is put in its place changes only the last blocks.
        image, filled = (_reduced(content + gap + _JPEG_END, side) for gap in (b"", _FILLING))
        changed = ImageChops.difference(image, filled).getbbox()
        if changed and changed[1] < image.height - _JPEG_BLOCK:
            raise
    return image


def _shrunk(content: bytes, side: int) -> Picture:
    """Upright, on white, and encoded anew, which also drops the camera's location tags."""
    from PIL import Image, ImageOps

    image = _reduced(content, side)
    if image.mode.startswith("I;16"):
        image = image.convert("I")
    image.thumbnail((side, side))
    image = ImageOps.exif_transpose(image)
    if image.mode in ("I", "F"):
        # Converted as they are, all but the darkest greys would turn white.
        brightest = cast(float, image.getextrema()[1])
        white = next((top for top in (1, 255, 65535) if top >= brightest), brightest)
        image = image.convert("F").point(lambda grey: grey * (255 / white))
    upright = image.convert("RGBA")
    flat = Image.new("RGB", upright.size, "white")
    flat.paste(upright, mask=upright)
    encoded = io.BytesIO()
    flat.save(encoded, "JPEG", quality=_QUALITY)
    return Picture(encoded.getvalue(), *flat.size)
