"""Closing and leaving at awkward moments."""

import asyncio

import pytest
from aiohttp import web

from bitget_client import InvalidRequest, OutcomeUnknown, TransportError
from tests.client.peer import PENDING, TRIGGER, refuse, until
from tests.client.test_calls import ORDER


class Full:
    """A rate limiter with room for nothing but connections."""

    waiting = 0

    async def acquire(self, buckets):
        if buckets[0].name != "socket.connect":
            self.waiting += 1
            await asyncio.Event().wait()


@pytest.mark.parametrize("turns", range(10))
async def test_leaving_while_the_connection_drops_does_not_hang(peer, turns):
    async with asyncio.timeout(30), peer.client() as client:
        async with client.futures.watch_orders(inst_type="USDT-FUTURES"):
            peer.lines[0].cut()
            for _ in range(turns):
                await asyncio.sleep(0)
        assert not [task for task in asyncio.all_tasks() if task.get_name().startswith("bitget")]


async def test_closing_refuses_what_waits_in_the_limiter(peer):
    limiter = Full()
    async with peer.client(rate_limiter=limiter) as client:
        waiting = [
            asyncio.create_task(client.futures.place_trigger_order(**TRIGGER)),
            asyncio.create_task(client.futures.place_order_via_socket(**ORDER)),
        ]
        cancelled = asyncio.create_task(client.futures.place_trigger_order(**TRIGGER))
        await until(lambda: limiter.waiting == 3)
        cancelled.cancel()
    await asyncio.wait([*waiting, cancelled], timeout=30)
    assert [(type(task.exception()), task.cancelling()) for task in waiting] == [(InvalidRequest, 0)] * 2
    assert (cancelled.cancelled(), peer.requests, peer.lines[0].ops("trade")) == (True, [], [])


async def test_closing_ends_the_pause_before_a_retry(peer, caplog):
    caplog.set_level("INFO", "bitget_client")
    peer.replies = [refuse("429", 429)]
    async with peer.client(backoff=1000) as client:
        reading = asyncio.create_task(client.futures.get_pending_trigger_orders(**PENDING))
        await until(lambda: "Retrying" in caplog.text)
    with pytest.raises(InvalidRequest, match="closed"):
        await asyncio.wait_for(reading, 30)


async def test_closing_during_a_name_lookup_does_not_cancel_the_caller(peer, monkeypatch):
    async def look_up(*args, **kwargs):
        asked.set()
        await asyncio.Event().wait()

    asked = asyncio.Event()
    monkeypatch.setattr("aiohttp.connector.DefaultResolver.resolve", look_up)
    async with peer.client(rest_url=peer.url.replace("127.0.0.1", "localhost")) as client:
        placing = asyncio.create_task(client.futures.place_trigger_order(**TRIGGER))
        await asked.wait()
    await asyncio.wait([placing])
    assert not placing.cancelled()
    assert isinstance(placing.exception(), OutcomeUnknown | TransportError)


@pytest.mark.parametrize("turns", range(5))
async def test_closing_in_the_middle_of_a_reply_leaves_the_outcome_unknown(peer, turns):
    async def begin(request):
        response = web.StreamResponse(headers={"Content-Length": "100"})
        await response.prepare(request)
        await response.write(b'{"code":')
        begun.set()
        await asyncio.Event().wait()

    begun, peer.replies = asyncio.Event(), [begin]
    async with peer.client(timeout=1) as client:
        placing = asyncio.create_task(client.futures.place_trigger_order(**TRIGGER))
        await begun.wait()
        for _ in range(turns):
            await asyncio.sleep(0)
    with pytest.raises(OutcomeUnknown):
        await placing
