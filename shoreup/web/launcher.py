"""Starting and stopping the page, from the command or with no console."""

import gc
import html
import logging
import socket
import sys
import tempfile
import threading
import time
import webbrowser
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import LANGUAGES, Language, Message, message, speaker
from shoreup.engine.reports.output.files import write_atomically
from shoreup.engine.reports.output.folder_lock import locked

USUAL_PORT = 8765
_PRIVATE, _PORT, _LOG = ".page", "port", "log.txt"
_STARTING_SECONDS, _PAUSE_SECONDS = 15.0, 0.2
_SELDOM, _TURN_SECONDS = (50_000, 10, 10), 0.001
_CSIDL_PERSONAL, _MAX_PATH = 5, 260


def usual_folder() -> Path:
    documents = Path.home() / "Documents"
    if sys.platform == "win32":
        import ctypes

        # It has often been moved, as into OneDrive.
        found = ctypes.create_unicode_buffer(_MAX_PATH)
        if ctypes.windll.shell32.SHGetFolderPathW(None, _CSIDL_PERSONAL, None, 0, found) == 0:
            documents = Path(found.value)
    return (documents if documents.is_dir() else Path.home()) / "shoreup"


def serve(
    folder: Path | None = None,
    port: int | None = None,
    *,
    browser: bool = True,
    language: Language | None = None,
    rules: Path | None = None,
    tell: Callable[[Message], None] = lambda _: None,
) -> None:
    """Runs until it is stopped. Where a page already serves the folder, that one is opened.

    With no `port` it takes the usual one, or any that is free. With no `language`, the browser's.
    """
    from shoreup.web.guard import HOST

    if rules:
        from shoreup.engine.assessment.examination import examiner

        # A slip in them is said now, and not on every screen.
        examiner(rules := rules.expanduser().resolve(), "native")
    root = (folder or usual_folder()).expanduser().resolve()
    record = root / _PRIVATE / _PORT

    def announce(words: str, number: int) -> None:
        address = f"http://{HOST}:{number}/"
        tell(message(words, address=address, folder=str(root)))
        if browser:
            # A browser that runs in the terminal would not return.
            query = f"?lang={language}" if language else ""
            opening = threading.Thread(target=webbrowser.open, args=(address + query,), daemon=True)
            opening.start()
            opening.join(None if words == "web.already_running" else 0)

    with ExitStack() as stack:
        try:
            stack.enter_context(locked(record.parent, wait=False))
        except ShoreupError:
            if (running := _running_port(record)) is None:
                raise
            if rules:
                raise ShoreupError(message("web.running_without_rules")) from None
            announce("web.already_running", running)
            return
        record.unlink(missing_ok=True)
        listener = stack.enter_context(_listen(HOST, port))
        number = listener.getsockname()[1]
        with write_atomically(record) as file:
            file.write(str(number).encode())
        stack.callback(record.unlink, missing_ok=True)
        _run(root, listener, language, rules, lambda: announce("web.serving", number))


def _running_port(record: Path) -> int | None:
    """After a double click, the first launch may not be listening yet."""
    deadline = time.monotonic() + _STARTING_SECONDS
    while record.parent.is_dir() and time.monotonic() < deadline:
        time.sleep(_PAUSE_SECONDS)
        with suppress(OSError, ValueError):
            return int(record.read_text(encoding="ascii"))
    return None


def _listen(host: str, port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((host, USUAL_PORT))
    try:
        return socket.create_server((host, port or 0))
    except OSError as error:
        cause = error.strerror or str(error)
        raise ShoreupError(message("web.port_taken", port=str(port), cause=cause)) from error


def _run(
    root: Path,
    listener: socket.socket,
    language: Language | None,
    rules: Path | None,
    ready: Callable[[], None],
) -> None:
    from waitress.server import create_server

    from shoreup.web.app import UPLOAD_BYTES, create_app
    from shoreup.web.keeping.library import Library

    # The process is ours. A full search for garbage takes as long as an answer, so it is rare;
    # and an answer that waits for the disk soon gets its turn back from work in the background.
    gc.set_threshold(*_SELDOM)
    sys.setswitchinterval(_TURN_SECONDS)
    library, stopped = Library(root, rules), threading.Event()
    app = create_app(library, listener.getsockname()[1], language, stopped.set)
    log = logging.FileHandler(root / _PRIVATE / _LOG, encoding="utf-8", delay=True)
    log.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    for name in ("shoreup", "waitress"):
        logging.getLogger(name).addHandler(log)
    # Above its own limit the server refuses in bare English, so ours comes first.
    server = create_server(
        app, sockets=[listener], threads=8, max_request_body_size=2 * UPLOAD_BYTES
    )
    threading.Thread(target=server.run, daemon=True).start()
    try:
        library.catch_up()
        ready()
        # On Windows, Ctrl-C does not interrupt an endless wait.
        while not stopped.wait(_PAUSE_SECONDS):
            pass
        time.sleep(_PAUSE_SECONDS)  # The last answer is still on its way.
    finally:
        library.close()


def main() -> None:
    """`shoreup-page`. It has no console, so a failure is shown in the browser."""
    try:
        serve()
    except Exception as error:
        is_known = isinstance(error, ShoreupError)
        why = error.args[0] if is_known else message("web.internal_error", error=repr(error))
        lines = (f"<p>{html.escape(speaker(one).say(why))}</p>" for one in LANGUAGES)
        with tempfile.NamedTemporaryFile(
            "w", encoding="utf-8", suffix=".html", delete=False
        ) as file:
            file.write(f'<!doctype html><meta charset="utf-8"><h1>shoreup</h1>{"".join(lines)}')
        webbrowser.open(Path(file.name).as_uri())
        raise SystemExit(2) from error
