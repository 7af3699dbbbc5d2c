import threading
import time

import pytest

from shoreup.engine.base.workers import worker_pool


def test_an_interrupted_map_ends_without_a_traceback(monkeypatch):
    faults = []
    monkeypatch.setattr(threading, "excepthook", faults.append)
    with pytest.raises(KeyboardInterrupt), worker_pool(1) as pool:
        for _ in pool.map(time.sleep, [0] + [2] * 20):
            raise KeyboardInterrupt
    assert faults == []
