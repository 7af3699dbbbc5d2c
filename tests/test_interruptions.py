"""The command as a process: pipes, signals and workers."""

import gc
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from click.testing import CliRunner

from benchmarks.district import to_size
from shoreup.cli import main
from shoreup.engine.sizing import batch
from shoreup.examples import SURVEY
from tests.surveys import BEAM, assess

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and /dev/full")
ASSESS = [sys.executable, "-m", "shoreup", "assess", "--no-sizing"]


def test_a_reader_that_has_left_costs_no_document(tmp_path):
    command = [*ASSESS, SURVEY, "--out", tmp_path, "--format", "json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()
    assert process.returncode == 0
    assert (tmp_path / "result.json").is_file()


@posix
def test_a_full_output_is_named():
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*ASSESS, SURVEY, "--json"], stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 2
    assert b"standard output: No space left" in done.stderr


@posix
@pytest.mark.parametrize(("name", "code"), [("SIGINT", 130), ("SIGTERM", 143)])
def test_a_stopped_run_does_not_say_that_it_has_results(tmp_path, name, code):
    script = f"""
import signal, shoreup.cli, shoreup.engine.runs.survey as runs
signal.signal(signal.SIGINT, signal.default_int_handler)
runs.assess_survey = lambda *_: signal.raise_signal(signal.{name})
shoreup.cli.main(["assess", "survey.csv"])
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr.split(".")[0]) == (code, "Interrupted")


@posix
def test_workers_end_with_a_killed_parent():
    script = """
import os, time
from shoreup.engine.base.workers import worker_pool
with worker_pool(1) as pool:
    print(pool.submit(os.getpid).result(), flush=True)
    pool.submit(time.sleep, 600).result()
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        parent.stdout.readline()
        parent.send_signal(signal.SIGKILL)
        # The worker holds the same pipe, so this ends only when it does.
        assert parent.communicate(timeout=120)[0] == b""


def test_sizing_finishes_without_a_lost_worker(monkeypatch):
    monkeypatch.setattr(batch, "_WORTH_WORKERS", 1)
    monkeypatch.setattr(batch, "_size_in_worker", lambda *_: os._exit(9))
    rows = to_size(3)
    assert assess(*rows, jobs=2)["elements"] == assess(*rows, jobs=1)["elements"]


def test_brackets_in_a_name_are_no_pattern_on_windows(monkeypatch):
    passed = {}
    monkeypatch.setattr("click.Group.main", lambda *_, **options: passed.update(options))
    CliRunner().invoke(main, ["assess", "survey[1].csv"])
    assert passed["windows_expand_args"] is False


def test_callers_at_once_leave_the_collector_alone(monkeypatch):
    for name in ("set_threshold", "disable", "freeze"):
        monkeypatch.setattr(gc, name, None)
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: assess(BEAM | {"rebar_rupture_pct": 17}), range(4)))
    assert all(result["elements"] == results[0]["elements"] for result in results)
    assert results[0]["elements"][0]["design"]["status"] == "sized"
