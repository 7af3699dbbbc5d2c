import socket
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.web import launcher


def test_it_listens_on_loopback_alone_and_gives_way_to_another_program(tmp_path, monkeypatch):
    bound = []
    monkeypatch.setattr(launcher, "_run", lambda _, own, *rest: bound.append(own.getsockname()))
    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = other.getsockname()[1]
        monkeypatch.setattr(launcher, "USUAL_PORT", taken)
        launcher.serve(tmp_path, browser=False)
        with pytest.raises(ShoreupError, match=f"Port {taken} cannot be used"):
            launcher.serve(tmp_path, taken, browser=False)
    [(host, port)] = bound
    assert (host, port != taken) == ("127.0.0.1", True)


def test_rules_that_cannot_apply_stop_the_launch(tmp_path, monkeypatch):
    with pytest.raises(ShoreupError, match="absent"):
        launcher.serve(tmp_path, 0, browser=False, rules=tmp_path / "absent")
    (own := tmp_path / "own").mkdir()
    (own / "own.yaml").write_text("limits: {crack_light: 0.3}", encoding="utf-8")
    run = launcher.serve
    monkeypatch.setattr(launcher, "_run", lambda *_: run(tmp_path, browser=False, rules=own))
    with pytest.raises(ShoreupError, match="takes rules only as it starts"):
        launcher.serve(tmp_path, 0, browser=False)


def test_with_no_console_a_failure_is_shown_in_the_browser(tmp_path, monkeypatch):
    (tmp_path / "a file").touch()
    opened = []
    monkeypatch.setattr(launcher, "usual_folder", lambda: tmp_path / "a file")
    monkeypatch.setattr(launcher.tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(launcher.webbrowser, "open", opened.append)
    with pytest.raises(SystemExit):
        launcher.main()
    said = Path(url2pathname(urlsplit(opened[0]).path)).read_text(encoding="utf-8")
    assert "cannot be written" in said
    assert "Не вдалося записати" in said
