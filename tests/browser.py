"""Headless Chromium. SHOREUP_REQUIRE_BROWSER turns a skip into a failure."""

import os
import shutil

import pytest


def go_without(what):
    (pytest.fail if os.environ.get("SHOREUP_REQUIRE_BROWSER") else pytest.skip)(f"no {what}")


@pytest.fixture(scope="module")
def browser():
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        go_without("playwright")
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None) or go_without("Chromium on PATH")
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
        yield playwright.chromium.launch(executable_path=program, args=flags)
