import contextlib
import json
import os
import shlex
import subprocess
import sys
import time
from typing import NamedTuple

import pytest

from bitget_client import Credentials
from codegen import ROOT

LIVE_KEYS = Credentials("bg_key_0123456789", "secret-0123456789", "passphrase-0123456789")
PLACE = (
    "futures place-trigger-order --plan-type normal_plan --symbol BTCUSDT --product-type USDT-FUTURES "
    "--margin-mode crossed --margin-coin USDT --size 0.01 --side buy --order-type market "
    "--trigger-price 24100 --trigger-type mark_price"
)
PENDING = "futures get-pending-trigger-orders --plan-type normal_plan --product-type USDT-FUTURES"
BATCH = "futures place-orders --symbol BTCUSDT --product-type USDT-FUTURES --margin-coin USDT --margin-mode crossed"
TICKER = "watch futures ticker --inst-type USDT-FUTURES --inst-id BTCUSDT"

needs_posix = pytest.mark.skipif(os.name != "posix", reason="uses signals or a pseudo-terminal")


class Result(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


def words(line, *more):
    return [*shlex.split(line), *map(str, more)]


def point_at(sandbox, monkeypatch):
    keys = sandbox.credentials
    monkeypatch.delenv("BITGET_DEMO", raising=False)
    monkeypatch.setenv("BITGET_REST_URL", sandbox.rest_url)
    monkeypatch.setenv("BITGET_WS_URL", sandbox.ws_url)
    monkeypatch.setenv("BITGET_API_KEY", keys.key)
    monkeypatch.setenv("BITGET_API_SECRET", keys.secret)
    monkeypatch.setenv("BITGET_API_PASSPHRASE", keys.passphrase)


@contextlib.contextmanager
def process(line, *more, python=(), env=None, **options):
    """Runs the command in a process of its own."""
    path = os.pathsep.join([os.environ["PYTHONPATH"], str(ROOT / "client"), str(ROOT / "generated")])
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(
        [sys.executable, *python, "-m", "bitget_client", *words(line, *more)],
        env=os.environ | {"PYTHONPATH": path} | (env or {}),
        text=True,
        **streams | options,
    ) as child:
        try:
            yield child
        finally:
            child.kill()


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)
