"""A proxy that times a client's answer to pushes, at a moment when the server behind it has nothing else to do."""

import asyncio
import time
from functools import partial


class Stopwatch:
    def __init__(self):
        self._held, self._pushed_at, self._asked_at = None, 0, 0

    async def listen(self, port):
        """Listen on a free port, and pass each connection on to `port`."""
        return await asyncio.get_running_loop().create_server(partial(_ClientEnd, self, port), "127.0.0.1", 0)

    def push_after(self, pause, cause):
        """Hold back what `cause` has the server push, and then send it in one write."""
        self._held = {}
        cause()
        asyncio.get_running_loop().call_later(pause, self._release)

    @property
    def microseconds(self):
        """From that write until the latest request arrived."""
        return (self._asked_at - self._pushed_at) / 1000

    def note_request(self):
        self._asked_at = time.monotonic_ns()

    def send(self, client, data):
        if self._held is not None:
            self._held[client] = self._held.get(client, b"") + data
        elif not client.is_closing():
            client.write(data)

    def _release(self):
        held, self._held = self._held, None
        self._pushed_at = time.monotonic_ns()
        for client, data in held.items():
            self.send(client, data)


class _ClientEnd(asyncio.Protocol):
    def __init__(self, stopwatch, port):
        self._stopwatch, self._port, self._server = stopwatch, port, None

    def connection_made(self, transport):
        transport.pause_reading()
        self._connecting = asyncio.create_task(self._connect(transport))

    async def _connect(self, client):
        far = partial(_ServerEnd, self._stopwatch, client)
        self._server, _ = await asyncio.get_running_loop().create_connection(far, "127.0.0.1", self._port)
        client.resume_reading()

    def data_received(self, data):
        self._stopwatch.note_request()
        self._server.write(data)

    def connection_lost(self, error):
        if self._server:
            self._server.close()


class _ServerEnd(asyncio.Protocol):
    def __init__(self, stopwatch, client):
        self._stopwatch, self._client = stopwatch, client

    def data_received(self, data):
        self._stopwatch.send(self._client, data)

    def connection_lost(self, error):
        self._client.close()
