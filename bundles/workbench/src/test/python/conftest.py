"""One `plectic serve` for all tests, with a plugins folder of its own."""

import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).resolve().parents[5]


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    plugins = tmp_path_factory.mktemp("plugins")
    command = [ROOT / "plectic", "serve", "--plugins", plugins, "--max-request", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().split()[-1]
            yield SimpleNamespace(address=address, plugins=plugins, root=ROOT)
        finally:
            process.terminate()
