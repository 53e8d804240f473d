import gc
import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# The commands follow the system's language, and the tests expect a system that names none.
for name in ("POSUDEK_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"):
    os.environ.pop(name, None)
os.environ["LANG"] = "C.UTF-8"

# Each core already has a process, and most objects that a test makes live until it ends.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
gc.set_threshold(100_000)


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    from helpers import CHROMIUM

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture
def czech(monkeypatch):
    monkeypatch.setenv("POSUDEK_LANG", "cs")
