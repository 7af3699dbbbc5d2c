"""What a control on a building's screens may ask for."""

from collections.abc import Callable
from functools import partial

from flask import request

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Language, message
from shoreup.web.keeping import row_edits
from shoreup.web.keeping.attachments import keep_photo
from shoreup.web.keeping.project_edits import set_detail
from shoreup.web.keeping.state import EditState
from shoreup.web.workbench import Workbench

NEW_ROW = ("description", "id", "location", "storey", "element", "material")


def act(bench: Workbench, language: Language) -> None:
    form, building = request.form, bench.building
    match form.get("do"):
        case "cancel":
            bench.cancel()
        case "resume":
            bench.resume()
        case "documents":
            bench.write_documents(building.current(), language, full="full" in form)
        case _:
            building.change(form.get("revision", -1, type=int), _change(bench))


def _change(bench: Workbench) -> Callable[[EditState], EditState]:
    form, key = request.form, request.form.get("row", 0, type=int)
    name, value = form.get("name", ""), form.get("value", "")

    def attach(state: EditState) -> EditState:
        files = request.files.getlist("files")
        kept = [keep_photo(bench.building.folder, one.filename or "", one.read()) for one in files]
        return row_edits.set_listed(state, key, "photo", kept, on=True)

    listed = partial(row_edits.set_listed, key=key, name=name, items=[value])
    changes: dict[str, Callable[[EditState], EditState]] = {
        "set": partial(row_edits.set_cells, key=key, typed={name: value}),
        "include": partial(listed, on=True),
        "exclude": partial(listed, on=False),
        "attach": attach,
        "decide": partial(
            row_edits.decide, key=key, category=form.get("decided_category", ""), reason=value
        ),
        "add": partial(row_edits.add_row, typed={one: form.get(one, "") for one in NEW_ROW}),
        "remove": partial(row_edits.remove_row, key=key),
        "detail": partial(set_detail, path=name, typed=value, rules=bench.rules),
        "undo": EditState.undone,
        "redo": EditState.redone,
    }
    if (action := form.get("do", "")) not in changes:
        raise ShoreupError(message("web.no_such_field", name=action))
    return changes[action]
