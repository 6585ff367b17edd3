"""What a case runs in: the server's process, event loops, and the peers if they are wanted."""

import asyncio
import contextlib
import functools
import importlib
import itertools
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import trustme

from bitget_client import Credentials
from tests.benchmarks.payloads import KEYS, ROOT

CREDENTIALS = Credentials(*KEYS)


def child_environment():
    folders = [ROOT, ROOT / "client", ROOT / "generated", os.environ.get("PYTHONPATH")]
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(str, filter(None, folders)))}


class Lab(contextlib.ExitStack):
    """With `small`, the cases do just enough work to be checked."""

    def __init__(self, *, peers, small=False):
        super().__init__()
        self.peers = importlib.import_module("tests.benchmarks.peers") if peers else None
        self.small = small
        self._names = map(str, itertools.count())

    @functools.cached_property
    def _server(self):
        return self.start_server("tests.benchmarks.server")

    @functools.cached_property
    def _cores(self):
        return sorted(os.sched_getaffinity(0))

    def start_server(self, module):
        """Run a module in a process that takes commands and prints results, a line each."""
        command = [sys.executable, "-m", module]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
        server = self.enter_context(subprocess.Popen(command, env=child_environment(), **pipes))
        self.callback(server.kill)
        if not self.small:
            # Left alone, Linux puts both on one core, where each empties the other's caches. Bitget is not there.
            os.sched_setaffinity(server.pid, self._cores[-1:])
            os.sched_setaffinity(0, self._cores[:1])
            self.callback(os.sched_setaffinity, 0, self._cores)
        return server

    @functools.cached_property
    def rest_url(self):
        return f"http://127.0.0.1:{int(self._server.stdout.readline())}"

    def distant_url(self, round_trip):
        """The server's URL behind a relay, with so many seconds for a round trip."""
        return f"http://127.0.0.1:{self._open_relay(round_trip, None)}"

    def distant_tls_url(self, round_trip):
        """Likewise with TLS, and the file of the authority that a client must trust."""
        folder, authority = Path(self.enter_context(tempfile.TemporaryDirectory())), trustme.CA()
        authority.cert_pem.write_to_path(folder / "authority.pem")
        authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(folder / "server.pem")
        port = self._open_relay(round_trip, str(folder / "server.pem"))
        return f"https://127.0.0.1:{port}", str(folder / "authority.pem")

    def _open_relay(self, round_trip, certificate):
        assert self.rest_url  # the server prints that port first
        self._command("open_relay", round_trip, certificate)
        return int(self._server.stdout.readline())

    def new_socket(self, command="push"):
        """A socket URL for one client, and a function that has the server push to it."""
        name = next(self._names)

        def request_pushes(count, pause=0):
            self._command(command, name, count, pause)

        return f"{self.rest_url.replace('http', 'ws')}/{name}", request_pushes

    def _command(self, *words):
        print(json.dumps(words), file=self._server.stdin)

    def start(self, context, loop_factory=None):
        """Enter an async context on a loop of its own. Returns its value, and a function that runs on that loop."""
        runner = self.enter_context(asyncio.Runner(loop_factory=loop_factory))

        def run(awaitable):
            return runner.run(asyncio.wait_for(awaitable, 60))

        value = run(context.__aenter__())
        self.callback(lambda: run(context.__aexit__(None, None, None)))
        return value, run
