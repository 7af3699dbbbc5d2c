import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

import shoreup
from shoreup.engine.runs.portfolio import cluster, parcel
from shoreup.engine.runs.portfolio.building import BuildingJob, Settings
from shoreup.engine.runs.portfolio.discovery import Source
from tests.phones import jpeg
from tests.towns import SOUND, WITH_PHOTO, crushed, lay_out, portfolio, ranking

distributed = pytest.importorskip("distributed")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
SETTINGS = Settings("en", ("json",))


@contextmanager
def dask(folder, *arguments):
    environment = os.environ | {"PYTHONPATH": str(Path(shoreup.__file__).parents[1])}
    command = [sys.executable, "-m", "dask", *map(str, arguments), *LOOPBACK]
    process = subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL)
    try:
        yield process
    finally:
        process.kill()
        process.wait()


@contextmanager
def scheduler(folder):
    file, deadline = folder / "scheduler.json", time.monotonic() + 120
    with dask(folder, "scheduler", "--port", 0, "--scheduler-file", file) as process:
        while not (file.exists() and file.read_text().endswith("}")):
            assert time.monotonic() < deadline and process.poll() is None
            time.sleep(0.1)
        yield process, json.loads(file.read_text())["address"]


def worker(folder, address):
    options = ("--nthreads", 1, "--no-nanny", "--local-directory", folder)
    return dask(folder, "worker", address, *options)


def jobs(folder, count):
    lay_out(folder, {f"{number}.csv": SOUND for number in range(count)})
    return (BuildingJob(Source(f"{n}.csv", folder / f"{n}.csv", None), None) for n in range(count))


def await_workers(address, count):
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(count, timeout=120)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    with scheduler(folder) as (_, address), worker(folder, address):
        await_workers(address, 1)
        yield address


def test_the_result_is_the_same_with_paths_that_the_workers_cannot_follow(
    tmp_path, address, monkeypatch
):
    files = {"a/s.csv": WITH_PHOTO, "a/shots/1.jpg": jpeg(), "a/project.yaml": "name: A"}
    lay_out(tmp_path / "town", files | {"b.csv": crushed(2), "c.csv": "nothing"})
    lay_out(tmp_path, {"firm/own.yaml": "rules: []"})
    monkeypatch.chdir(tmp_path)
    options = ("town", "--format", "json,html", "--rules", "firm")
    here = ranking(*options, "--out", "here", "--jobs", 1)
    assert ranking(*options, "--out", "there", "--scheduler", address) == here
    documents = [p.relative_to("here") for p in Path("here").rglob("*") if p.is_file()]
    # A workbook holds the time of its making.
    documents = [p for p in documents if p.name not in ("portfolio.xlsx", ".shoreup-written.json")]
    assert len(documents) == 7
    for name in documents:
        assert ("there" / name).read_bytes() == ("here" / name).read_bytes(), name
    assert b"data:image/jpeg" in Path("there/shoreup-reports/a/s.csv/report.html").read_bytes()


def test_the_loss_of_a_worker_loses_no_building(tmp_path, address):
    done = []
    with worker(tmp_path, address) as second:
        await_workers(address, 2)
        with cluster.connected(address, SETTINGS) as workers:
            for _, assessed in workers.run(jobs(tmp_path, 12)):
                second.kill()
                done.append((assessed.summary.file, assessed.summary.error))
    assert sorted(done) == sorted((f"{number}.csv", None) for number in range(12))


def test_a_worker_of_another_version_is_refused(tmp_path, address, monkeypatch):
    monkeypatch.setattr(parcel, "program", lambda: "0.0.1")
    run = portfolio(lay_out(tmp_path, {"a.csv": SOUND}), "--json", "--scheduler", address)
    assert (run.exit_code, "does not run this shoreup" in run.stderr) == (2, True)


def test_a_scheduler_with_no_worker_and_then_a_dead_one(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "WORKERLESS_SECONDS", 1.0)
    monkeypatch.setattr(cluster, "ANSWER_SECONDS", 3.0)
    with scheduler(tmp_path) as (process, address), cluster.connected(address, SETTINGS) as workers:
        with pytest.raises(shoreup.ShoreupError, match=r"no worker"):
            list(workers.run(jobs(tmp_path, 1)))
        process.kill()
        with pytest.raises(shoreup.ShoreupError, match="stopped answering"):
            list(workers.run(jobs(tmp_path, 1)))


def test_an_address_where_nothing_answers(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "ANSWER_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{silent.getsockname()[1]}"
        run = portfolio(lay_out(tmp_path, {"a.csv": SOUND}), "--json", "--scheduler", address)
    assert (run.exit_code, f"no Dask scheduler answers at {address}" in run.stderr) == (2, True)


def test_without_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = portfolio(lay_out(tmp_path, {"a.csv": SOUND}), "--json", "--scheduler", "unused")
    assert (run.exit_code, "shoreup[cluster]" in run.stderr) == (2, True)
