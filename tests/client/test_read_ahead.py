"""Iterators fetch windows ahead, and stop when their consumer does."""

import asyncio
import contextlib
import itertools
import random
import threading
import time
from datetime import UTC, datetime

import pytest
from msgspec.structs import replace

from bitget_client import ApiError, BlockingClient, NoRateLimiter, RowsLost
from bitget_protocol.api import RateLimit
from bitget_protocol.futures import operations
from bitget_protocol.namespaces import BlockingNamespaces
from tests.client.peer import CREDENTIALS, ok, refuse, stall, until
from tests.transports import BlockingStub

MINUTE, START, WINDOW = 60_000, 1_700_000_040_000, 196
PERIOD = {"symbol": "X", "product_type": "USDT-FUTURES", "granularity": "1m", "start_time": START}
PERIOD |= {"end_time": START + 40 * WINDOW * MINUTE}
OPENS = list(range(START, PERIOD["end_time"], MINUTE))
SLOW = RateLimit(20, 1200, "ip")


def rows_for(query):
    return [[opens, *[1] * 6] for opens in range(int(query["startTime"]), int(query["endTime"]), MINUTE)]


def candles(request):
    return ok(rows_for(request.query))(request)


def window_of(request):
    return (int(request.query["startTime"]) + MINUTE - START) // (WINDOW * MINUTE)


class Turnstile(NoRateLimiter):
    """Lets so many requests through, and holds the others until it is opened."""

    def __init__(self, passes):
        self.passes, self.waiting, self.is_open = passes, 0, False

    async def acquire(self, buckets):
        self.passes -= 1
        if self.passes < 0:
            self.waiting += 1
            try:
                await until(lambda: self.is_open)
            finally:
                self.waiting -= 1


@pytest.fixture(params=["async", "blocking"])
async def consume(request, peer):
    """Walks the period with either client, and calls `each` for a row until it returns true."""
    async with contextlib.AsyncExitStack() as clients:

        async def walk(each, rate_limiter=None):
            options = {"rate_limiter": rate_limiter or NoRateLimiter(), "retries": 0}
            if request.param == "async":
                client = await clients.enter_async_context(peer.client(None, **options))
                async for row in client.futures.iter_candle_history(**PERIOD):
                    if each(row.ts):
                        break
            else:
                blocking = clients.enter_context(BlockingClient(rest_url=peer.url, **options))
                await asyncio.to_thread(
                    lambda: any(each(row.ts) for row in blocking.futures.iter_candle_history(**PERIOD))
                )

        yield walk


async def test_ten_windows_are_under_way_and_rows_keep_their_order(peer, consume):
    seen, most = [], []

    async def second_comes_last(request):
        if window_of(request) == 1:
            await until(lambda: len(peer.requests) >= 11)
            await asyncio.sleep(0.05)
            most.append(len(peer.requests))
        return candles(request)

    peer.replies = [second_comes_last]
    await consume(seen.append)
    assert (seen, most, len(peer.requests)) == (OPENS, [11], 40)


async def test_windows_that_are_refused_as_future_are_asked_for_again_up_to_bitgets_time(peer, consume):
    now, seen = START + 1000 * MINUTE, []
    future = refuse("43111", requestTime=now)
    peer.replies = [lambda request: (future if int(request.query["endTime"]) > now else candles)(request)]
    await consume(seen.append)
    assert seen == OPENS[:1000]


async def test_while_the_first_window_is_awaited_others_follow_in_turn_up_to_a_third_of_the_limit(peer, consume):
    async def first_comes_last(request):
        if window_of(request) == 0:
            await until(lambda: len(peer.requests) >= 6)
            took.append(time.monotonic() - started)
            await asyncio.sleep(0.1)
        return candles(request)

    peer.replies, started, took = [first_comes_last], time.monotonic(), []
    await consume(lambda opens: True)
    assert len(peer.requests) == 6 and took[0] > 0.19


async def test_a_consumer_who_wants_one_row_that_comes_soon_costs_one_request(peer, consume, monkeypatch):
    monkeypatch.setattr(operations, "GET_CANDLE_HISTORY", replace(operations.GET_CANDLE_HISTORY, rate_limit=SLOW))
    peer.replies = [candles]
    await consume(lambda opens: True)
    await asyncio.sleep(0.05)
    assert len(peer.requests) == 1


@pytest.mark.parametrize("fails", [False, True])
async def test_what_waits_or_is_under_way_ends_with_the_consumer(peer, consume, fails):
    limiter, stalled = Turnstile(4), []

    async def reply(request):
        if window_of(request) < 2:
            await until(lambda: window_of(request) == 0 or (len(stalled) == 2 and limiter.waiting == 7))
            return candles(request)
        stalled.append(request)
        try:
            await stall(request)
        finally:
            stalled.remove(request)

    def stop_in_second_window(opens):
        return opens == OPENS[WINDOW] and (1 / 0 if fails else True)

    peer.replies = [reply]
    with pytest.raises(ZeroDivisionError) if fails else contextlib.nullcontext():
        await consume(stop_in_second_window, limiter)
    await until(lambda: not stalled and not limiter.waiting)
    limiter.is_open = True
    await asyncio.sleep(0.05)
    assert len(peer.requests) == 4


async def test_a_refusal_is_raised_at_its_place(peer, consume):
    seen = []
    peer.replies = [lambda request: refuse("40034")(request) if window_of(request) >= 5 else candles(request)]
    with pytest.raises(ApiError, match="40034"):
        await consume(seen.append)
    assert seen == OPENS[: 5 * WINDOW] and len(peer.requests) <= 15


async def test_windows_that_a_full_page_has_shifted_are_asked_for_again(peer):
    months = [
        datetime(year, month, 1, tzinfo=UTC) for year, month in itertools.product(range(1975, 2025), range(1, 13))
    ]
    opens = [int(month.timestamp()) * 1000 for month in months]
    peer.replies = [
        lambda request: ok([[each, *[1] * 7] for each in opens if each < int(request.query["endTime"])][-200:])(request)
    ]
    async with peer.client(None) as client:
        rows = client.spot.iter_candle_history(
            symbol="X", granularity="1Mutc", start_time=months[0], end_time=months[-1]
        )
        assert [row.ts async for row in rows] == opens[:-1]


def test_another_transport_gets_one_request_at_a_time_on_the_callers_thread():
    threads = set()
    transport = BlockingStub(lambda request: threads.add(threading.current_thread()) or rows_for(request.params))
    rows = BlockingNamespaces(transport).futures.iter_candle_history(**PERIOD)
    assert [row.ts for row in itertools.islice(rows, 3 * WINDOW)] == OPENS[: 3 * WINDOW]
    assert (len(transport.sent), threads) == (3, {threading.current_thread()})


DAY = 1440 * MINUTE
FILLS = {"product_type": "USDT-FUTURES", "start_time": START, "end_time": START + 100 * DAY, "limit": 5}


def fills_at(times):
    """A server of fills with these times, whose ids rise with them."""

    def reply(request):
        start, end = int(request.query["startTime"]), int(request.query["endTime"])
        before = int(request.query.get("idLessThan", len(times)))
        found = [index for index in reversed(range(before)) if start <= times[index] <= end][:5]
        rows = [{"tradeId": str(index), "orderId": "1", "symbol": "X", "cTime": times[index]} for index in found]
        return ok({"fillList": rows, "endId": str(found[-1]) if found else None})(request)

    return reply


@pytest.fixture(params=["async", "blocking"])
def read_fills(request, peer):
    async def read(seen):
        options = {"rate_limiter": NoRateLimiter(), "retries": 0}
        if request.param == "async":
            async with peer.client(**options) as client:
                async for row in client.futures.iter_fill_history(**FILLS):
                    seen.append(int(row.trade_id))
        else:
            with BlockingClient(CREDENTIALS, rest_url=peer.url, **options) as client:
                rows = client.futures.iter_fill_history(**FILLS)
                await asyncio.to_thread(seen.extend, (int(row.trade_id) for row in rows))

    return read


@pytest.mark.parametrize("seed", range(3))
async def test_reading_ahead_makes_the_requests_of_a_plain_walk_and_gives_its_rows(peer, read_fills, seed):
    chance, seen = random.Random(seed), []
    times = sorted(START + int(chance.random() ** 3 * 100 * DAY) for _ in range(150))

    async def in_any_order(request):
        await asyncio.sleep(chance.choice([0, 0, 0.002, 0.01]))
        return fills_at(times)(request)

    peer.replies = [in_any_order]
    await read_fills(seen)
    queries = [each.target for each in peer.requests]
    assert seen == list(reversed(range(150))) and len(queries) == len(set(queries))


async def test_later_windows_go_on_to_their_next_pages_up_to_a_bound(peer, read_fills, monkeypatch):
    fast = replace(operations.GET_FILL_HISTORY, rate_limit=RateLimit(9, 0.009, "uid"))
    monkeypatch.setattr(operations, "GET_FILL_HISTORY", fast)
    times, seen, most = list(range(START + 79 * DAY, START + 93 * DAY, DAY // 10)), [], []

    async def first_comes_last(request):
        if int(request.query["endTime"]) == FILLS["end_time"]:
            await until(lambda: len(peer.requests) >= 21)
            await asyncio.sleep(0.05)
            most.append(len(peer.requests))
        return fills_at(times)(request)

    peer.replies = [first_comes_last]
    await read_fills(seen)
    assert most == [21] and seen == list(reversed(range(len(times))))


async def test_rows_that_cannot_be_reached_are_reported_after_reading_ahead(peer):
    peer.replies = [fills_at([])]
    async with peer.client(rate_limiter=NoRateLimiter()) as client:
        rows = client.futures.iter_fill_history(**FILLS)
        rows.pager.lost = RowsLost("some")
        with pytest.raises(RowsLost, match="some"):
            [row async for row in rows]
