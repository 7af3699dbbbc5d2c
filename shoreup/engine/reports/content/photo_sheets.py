"""Each element's photos: small for the register, and large for their own chapter."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, field

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.blocks import Block, Link, Photo, ReportSection, Thumbnail
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.photos import Picture, load_photo, longer_side

_THUMBNAIL_PIXELS = 240


@dataclass(slots=True)
class Photos:
    sections: list[ReportSection] = field(default_factory=list)
    thumbnails: dict[str, Thumbnail] = field(default_factory=dict)


def photos(entries: Sequence[RegisterEntry], outcome: Outcome, say: Phrasing) -> Photos:
    """Each entry is told its own section. The outcome's problems say why a photo is left out."""
    folder = outcome.survey_path.absolute().parent if outcome.survey_path else None
    names = {name for entry in entries for name in entry.photo_names}
    side = longer_side(len(names))
    loaded = {name: load_photo(name, folder, side, outcome.pictures) for name in names}
    found = Photos()
    for entry in entries:
        blocks: list[Block] = []
        for name in entry.photo_names:
            if isinstance(picture := loaded[name], Picture):
                blocks.append(Photo(picture, name))
                if name not in found.thumbnails:
                    found.thumbnails[name] = Thumbnail(name, _reduced(picture))
        if blocks:
            number = len(found.sections) + 1
            entry.photos = Link(say("report_record.photos"), f"photos-{number}")
            what = entry.element.surveyed.name or sentence(entry.kind)
            title = ", ".join(filter(None, (f"{entry.id} {what}", entry.place)))
            found.sections.append(ReportSection(entry.photos.anchor, title, blocks))
    return found


def _reduced(picture: Picture) -> Picture:
    from PIL import Image

    encoded = io.BytesIO()
    with Image.open(io.BytesIO(picture.jpeg)) as image:
        image.thumbnail((_THUMBNAIL_PIXELS, _THUMBNAIL_PIXELS))
        image.save(encoded, "JPEG")
        return Picture(encoded.getvalue(), *image.size)
