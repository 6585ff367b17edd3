"""Transports that answer from a function, for the typed methods without any I/O."""

import json


def success(data):
    return json.dumps({"code": "00000", "msg": "success", "data": data}, separators=(",", ":")).encode()


class BlockingStub:
    """`answer` gives the `data` for a request. `sent` holds every request."""

    def __init__(self, answer):
        self.sent = []
        self._answer = answer

    def send(self, request):
        self.sent.append(request)
        return request.decode(success(self._answer(request)))


class AsyncStub(BlockingStub):
    async def send(self, request):
        return super().send(request)

    async def call(self, request):
        return request

    def watch(self, subscription):
        return subscription


def in_turn(*pages):
    """An `answer` that gives the pages in order, and fails if asked for more."""
    remaining = list(pages)
    return lambda request: remaining.pop(0)
