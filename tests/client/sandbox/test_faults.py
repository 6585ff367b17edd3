import asyncio
import time

import aiohttp
import pytest

from bitget_client import Blocked, InsufficientFunds, NotFound, OutcomeUnknown, RateLimited, TimestampError
from tests.client.sandbox.raw import ORDERS, drain
from tests.client.sandbox.trader import MARGIN, PRODUCT, trading

SOCKET_ORDER = {"side": "buy", "order_type": "limit", "price": 23000}


@pytest.mark.parametrize("applied", [True, False])
@pytest.mark.parametrize("kind", ["drop_reply", "server_error", "outcome_unknown"])
async def test_a_spoiled_reply_hides_whether_the_write_happened(account, kind, applied):
    async with trading(account) as trader:
        getattr(trader.faults, kind)("place_order", applied=applied)
        assert await trader.pending() == []
        with pytest.raises(OutcomeUnknown):
            await trader.place(price=23000)
        assert len(trader.ledger.orders) == applied
        assert await trader.place(price=23000)
        assert (trader.faults.fired, trader.faults.pending) == ({kind: 1}, [])


@pytest.mark.parametrize("kind", ["drop_reply", "outcome_unknown"])
async def test_socket_calls_meet_faults_too(account, kind):
    async with trading(account) as trader:
        getattr(trader.faults, kind)()
        assert await trader.pending() == []
        if trader.unified:
            terms = {"category": PRODUCT, "symbol": "BTCUSDT", "qty": 1}
        else:
            terms = {"inst_type": PRODUCT, "inst_id": "BTCUSDT", "size": 1, "force": "gtc", **MARGIN}
        with pytest.raises(OutcomeUnknown):
            await trader.api.place_order_via_socket(**terms, **SOCKET_ORDER)
        assert len(trader.ledger.orders) == 1


async def test_refusals_fire_in_order_as_often_as_asked_and_change_nothing(classic):
    classic.faults.error("40762", "/api/v2/mix/order/place-order", times=2)
    classic.faults.block("futures.place_order")
    classic.faults.rate_limit(times=None)
    for error in (InsufficientFunds, InsufficientFunds, Blocked, RateLimited):
        with pytest.raises(error):
            await classic.place()
    assert (classic.faults.fired, classic.faults.pending) == ({"error": 2, "block": 1, "rate_limit": 1}, ["rate_limit"])
    classic.faults.clear()
    assert (classic.faults.pending, len(classic.ledger.orders)) == ([], 0)


@pytest.mark.parametrize("applied", [True, False])
async def test_a_delay_holds_the_reply_or_the_write_and_does_not_hold_up_closing(applied):
    async with trading() as trader:
        trader.faults.delay(3600, applied=applied)
        placing = asyncio.ensure_future(trader.place())
        while not trader.faults.fired:
            await asyncio.wait([placing], timeout=0.001)
        assert (placing.done(), len(trader.ledger.orders)) == (False, applied)
        placing.cancel()


async def test_a_skewed_clock_refuses_timestamps_until_the_client_has_learned_it(classic):
    classic.faults.skew_clock(3600)
    with pytest.raises(TimestampError):
        await classic.place()
    order = classic.ledger.orders[await classic.place()]
    assert [request.code for request in classic.sandbox.requests if request.method == "POST"] == ["40008", "00000"]
    assert order.created_at / 1000 > time.time() + 3000
    classic.faults.skew_clock(0)
    assert classic.faults.pending == []


async def test_a_passing_skew_ends_by_itself(raw):
    raw.sandbox.faults.skew_clock(-60, times=1)
    assert [(await raw.place())["code"] for _ in range(2)] == ["40008", "00000"]


async def test_lagging_lists_show_the_moment_when_the_fault_was_set(trader):
    old = await trader.place(price=23000)
    trader.faults.lag_lists(times=None)
    await trader.cancel(order_id=old)
    new = await trader.place(price=22000)
    assert (await trader.pending(), await trader.history()) == ([old], [])
    with pytest.raises(NotFound):
        await trader.get(order_id=new)
    trader.faults.clear()
    assert (await trader.pending(), await trader.history()) == ([new], [old])


@pytest.mark.parametrize(("kind", "seen"), [("drop_push", "bc"), ("duplicate_push", "aabc"), ("reorder_push", "bac")])
async def test_push_faults(raw, kind, seen):
    socket = await raw.connect(subscribe=ORDERS)
    raw.sandbox.faults.drop_push("orders-algo")
    getattr(raw.sandbox.faults, kind)("watch_orders", **{"seconds": 3600} if kind == "reorder_push" else {})
    for name in "abc":
        await raw.place(clientOid=name)
    assert "".join(frame["data"][0]["clientOid"] for frame in await drain(socket)) == seen
    assert (raw.sandbox.faults.fired, raw.sandbox.faults.pending) == ({kind: 1}, ["drop_push"])


async def test_a_held_push_comes_late_if_no_other_follows(raw):
    socket = await raw.connect(subscribe=ORDERS)
    raw.sandbox.faults.reorder_push(seconds=0.01)
    await raw.place(clientOid="late")
    assert (await socket.receive_json())["data"][0]["clientOid"] == "late"


async def test_closing_cuts_the_sockets_of_a_channel_now_and_then_the_next(raw):
    bystander, first = await raw.connect("/v2/ws/public"), await raw.connect(subscribe=ORDERS)
    raw.sandbox.faults.close_socket("orders", times=2)
    for socket in (first, await raw.connect(subscribe=ORDERS)):
        assert (await socket.receive()).type in (aiohttp.WSMsgType.CLOSED, aiohttp.WSMsgType.ERROR)
    assert await drain(await raw.connect(subscribe=ORDERS)) == await drain(bystander) == []


async def test_a_silent_socket_stays_open_and_sends_nothing(raw):
    silent = await raw.connect(subscribe=ORDERS)
    raw.sandbox.faults.silence_socket()
    fresh = await raw.connect(subscribe=ORDERS)
    await silent.send_str("ping")
    await raw.place()
    assert len(await drain(fresh)) == 1
    with pytest.raises(TimeoutError):
        await silent.receive(timeout=0.05)


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (lambda faults: faults.drop_reply("place_ordr"), "try 'place_order'"),
        (lambda faults: faults.drop_push("place_order"), "no channel"),
        (lambda faults: faults.drop_push("books5", times=0), "times"),
        (lambda faults: faults.delay(-1), "seconds"),
        (lambda faults: faults.server_error(status=200), "status"),
        (lambda faults: faults.outcome_unknown(code="40762"), "40010"),
    ],
)
async def test_a_fault_that_could_not_fire_is_refused(raw, script, words):
    with pytest.raises(ValueError, match=words):
        script(raw.sandbox.faults)
