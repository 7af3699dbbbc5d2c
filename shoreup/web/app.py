"""The routes. They are internal: only the page's own scripts may rely on them."""

import logging
import mimetypes
import secrets
from collections.abc import Callable
from pathlib import Path

from flask import Flask, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, NotFound
from werkzeug.wrappers import Response

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import LANGUAGES, Language, Message, message, speaker
from shoreup.engine.reports.photos import Picture, load_photo
from shoreup.engine.survey.formats import limits
from shoreup.examples.register import example_register
from shoreup.web.actions import act
from shoreup.web.guard import guard
from shoreup.web.jobs import BackgroundJob
from shoreup.web.keeping.building import StaleError
from shoreup.web.keeping.library import Library, Upload
from shoreup.web.keeping.state import PROJECT, SURVEY
from shoreup.web.views.rendering import prepare, render
from shoreup.web.views.screens import STEPS, screen
from shoreup.web.workbench import Workbench

# With room for the form around the file.
UPLOAD_BYTES = limits.FILE_BYTES + limits.MEGABYTE
_LANGUAGE_COOKIE, _YEAR_SECONDS = "shoreup-lang", 365 * 86_400
_THUMBNAIL, _LARGE = 240, 1600
# How long an answer waits for its work before it shows the progress instead.
_LOOK_SECONDS, _CHANGE_SECONDS = 1.0, 5.0


def create_app(
    library: Library,
    port: int,
    language: Language | None = None,
    stop: Callable[[], None] = lambda: None,
) -> Flask:
    # Windows takes these from its registry, where they are often wrong.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=UPLOAD_BYTES, MAX_FORM_PARTS=10_000, WAIT_FOR_JOBS=False)
    guard(app, port)
    prepare(app)
    routes, building = _Routes(app, library, language, stop), "/buildings/<name>"
    app.add_url_rule("/", "start", routes.start)
    app.add_url_rule("/", "begin", routes.begin, methods=["POST"])
    step = f"{building}/<any({', '.join(STEPS)}):step>"
    app.add_url_rule(step, "step", routes.step, methods=["GET", "POST"])
    app.add_url_rule(f"{building}/photo", "photo", routes.photo)
    app.add_url_rule(f"{building}/files/<file>", "file", routes.file)
    app.register_error_handler(Exception, routes.failure)
    app.after_request(_remember_language)
    return app


class _Routes:
    def __init__(
        self, app: Flask, library: Library, language: Language | None, stop: Callable[[], None]
    ) -> None:
        self._config, self._library, self._usual, self._stop = app.config, library, language, stop
        self._benches: dict[str, Workbench] = {}
        self._imports: dict[str, BackgroundJob[str]] = {}

    @property
    def _language(self) -> Language:
        wanted = (
            request.args.get("lang"),
            request.cookies.get(_LANGUAGE_COOKIE),
            self._usual,
            request.accept_languages.best_match(LANGUAGES),
        )
        return next((one for name in wanted for one in LANGUAGES if one == name), "en")

    def start(self, notice: Message | None = None, status: int = 200) -> ResponseReturnValue:
        job = self._imports.get(request.args.get("job", ""))
        if job and (name := job.wait(self._patience(_LOOK_SECONDS))):
            row = None if self._bench(name).building.current().rows else "new"
            return redirect(url_for("step", name=name, step=STEPS[0], row=row), 303)
        if job and job.fault:
            notice, status = job.fault, 422
        running = job if job and not (job.fault or job.meter.is_cancelled) else None
        shown = {"library": self._library, "job": running, "refusal": notice}
        return render("start.html", self._language, **shown), status

    def begin(self) -> ResponseReturnValue:
        language, title, files = self._language, request.form.get("value", "").strip(), []
        match request.form.get("do"):
            case "quit":
                response = Response(render("stopped.html", language), mimetype="text/html")
                response.call_on_close(self._stop)
                return response
            case "cancel":
                if job := self._imports.get(request.args.get("job", "")):
                    job.cancel()
                return redirect(url_for("start"), 303)
            case "empty":
                title = title or speaker(language)("web.new_building")
            case "example":
                files = [Upload(one.name, one.read_bytes()) for one in example_register(language)]
            case _:
                sent = request.files.getlist("files")
                files = [Upload(one.filename or "", one.read()) for one in sent]
                if not files:
                    raise ShoreupError(message("web.one_register"))
        token = secrets.token_hex(8)
        self._imports[token] = BackgroundJob(
            lambda meter: self._library.create(title, files, language, meter)
        )
        return redirect(url_for("start", job=token), 303)

    def step(self, name: str, step: str) -> ResponseReturnValue:
        bench, refusal, status, seconds = self._bench(name), None, 200, _LOOK_SECONDS
        if request.method == "POST":
            try:
                act(bench, self._language)
            except ShoreupError as error:
                refusal, status = error.reason, 409 if isinstance(error, StaleError) else 422
            except HTTPException as error:
                refusal, status = _cause(error), error.code or 400
            if step in STEPS[:2] and status == 200 and request.form["do"] != "resume":
                seconds = _CHANGE_SECONDS
        typed = request.form.get("value", "") if status == 409 else ""
        return screen(bench, step, self._language, refusal, self._patience(seconds), typed), status

    def photo(self, name: str) -> ResponseReturnValue:
        """Always drawn anew, so nothing but a picture can leave the folder this way."""
        side = _LARGE if "large" in request.args else _THUMBNAIL
        picture = load_photo(request.args.get("file", ""), self._bench(name).building.folder, side)
        if not isinstance(picture, Picture):
            raise NotFound
        return Response(picture.jpeg, mimetype="image/jpeg")

    def file(self, name: str, file: str) -> ResponseReturnValue:
        """The survey, the project file, or a document of the latest revision. No other."""
        bench = self._bench(name)
        folder = bench.building.folder
        if file in (SURVEY, PROJECT):
            bench.building.write_files()
            return _download(folder / file, folder)
        job = bench.documents(bench.building.current(), self._language)
        for path in job.result.files if job and job.result else ():
            if path.name == file:
                return _download(path, folder)
        if any(path.name == file for path in bench.written()):
            why = message("web.documents_outdated")
            return screen(bench, STEPS[-1], self._language, why, self._patience(0)), 409
        raise NotFound

    def failure(self, error: Exception) -> ResponseReturnValue:
        if isinstance(error, ShoreupError):
            return self.start(error.reason, 422)
        if isinstance(error, HTTPException):
            return self.start(_cause(error), error.code or 400)
        logging.getLogger("shoreup").error("The page failed at %s", request.path, exc_info=error)
        return self.start(message("web.internal_error", error=repr(error)), 500)

    def _bench(self, name: str) -> Workbench:
        if (building := self._library.building(name)) is None:
            raise NotFound
        if name not in self._benches or self._benches[name].building is not building:
            self._benches[name] = Workbench(building, self._library.rules)
        return self._benches[name]

    def _patience(self, seconds: float) -> float | None:
        return None if self._config["WAIT_FOR_JOBS"] else seconds


def _cause(error: HTTPException) -> Message:
    if error.code == 413:
        return message("web.too_large", megabytes=limits.FILE_BYTES // limits.MEGABYTE)
    return message("web.not_found")


def _download(path: Path, folder: Path) -> Response:
    if not (path.is_file() and path.resolve().is_relative_to(folder.resolve())):
        raise NotFound
    return send_file(path, as_attachment=True)


def _remember_language(response: Response) -> Response:
    if (chosen := request.args.get("lang", "")) in LANGUAGES:
        response.set_cookie(_LANGUAGE_COOKIE, chosen, _YEAR_SECONDS, httponly=True, samesite="Lax")
    return response
