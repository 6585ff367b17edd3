import io
import sys

import pytest

from bitget_client.cli import main
from bitget_client.sandbox import Sandbox
from tests.client.cli.support import LIVE_KEYS, Result, point_at, words


@pytest.fixture
def sandbox(request, monkeypatch):
    """The environment points at it, so that no test can mean the default hosts."""
    with Sandbox(**getattr(request, "param", {})) as running:
        point_at(running, monkeypatch)
        yield running


@pytest.fixture
def live(sandbox, monkeypatch):
    """A sandbox with other keys than its own, which the command cannot tell from a live account."""
    with Sandbox(credentials=LIVE_KEYS) as running:
        point_at(running, monkeypatch)
        yield running


@pytest.fixture
def bitget(sandbox, capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.setenv("COLUMNS", "80")
    for name in ("FORCE_COLOR", "TTY_COMPATIBLE", "BITGET_PARAM_PASSPHRASE"):
        monkeypatch.delenv(name, raising=False)

    def run(line, *more, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin))))
        code = main(words(line, *more))
        return Result(code, *capsys.readouterr())

    return run
