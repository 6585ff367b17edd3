"""Frames that name their subscription vaguely or not at all."""

import asyncio

import pytest

from bitget_client import AuthenticationError, InvalidParameter, OutcomeUnknown
from tests.client.peer import answer, error, ignore, order_push, until
from tests.client.test_calls import ORDER, reply
from tests.client.test_streams import FUTURES, next_id, reasons

UPGRADE = {"event": "error", "code": 30033, "msg": "Service upgrade in progress. Please reconnect."}
LIQUIDATION = {"instType": "usdt-futures", "topic": "liquidation"}


def once(peer, op, frame):
    """Answer the next such request with this frame alone."""

    async def send(line, _):
        del peer.on[op]
        await line.send(frame)

    peer.on[op] = send


async def test_an_upgrade_notice_moves_streams_to_a_new_connection(peer):
    async with peer.client() as client, client.futures.watch_orders(**FUTURES) as orders:
        await peer.lines[0].send(UPGRADE)
        assert await reasons(orders.with_gaps(), 2) == ["disconnected", "resubscribed"]
        assert len(peer.lines) == 2


@pytest.mark.parametrize("op", ["login", "subscribe"])
async def test_an_upgrade_notice_is_no_refusal(peer, op):
    once(peer, op, UPGRADE)
    async with peer.client() as client, client.futures.watch_orders(**FUTURES) as orders:
        assert (orders.connected, len(peer.lines)) == (True, 2)


async def test_after_an_upgrade_notice_new_calls_move_and_an_old_one_gets_its_reply(peer):
    peer.on["trade"] = ignore
    async with peer.client() as client:
        old = asyncio.create_task(client.futures.place_order_via_socket(client_oid="old", **ORDER))
        await until(lambda: peer.lines and peer.lines[0].ops("trade"))
        await peer.lines[0].send(UPGRADE)
        peer.on["trade"] = reply()
        async with asyncio.timeout(30):
            while len(peer.lines) == 1:
                await client.futures.place_order_via_socket(**ORDER)
        await reply()(peer.lines[0], peer.lines[0].ops("trade")[0])
        assert (await old).order_id == "for-old"
        await until(lambda: not peer.lines[0].open)


async def test_a_call_refused_for_a_lost_login_makes_the_next_one_log_in(peer):
    peer.on["trade"] = lambda line, frame: reply(30004 if line is peer.lines[0] else 0)(line, frame)
    async with peer.client() as client:
        with pytest.raises(AuthenticationError):
            await client.futures.place_order_via_socket(**ORDER)
        assert (await client.futures.place_order_via_socket(client_oid="next", **ORDER)).order_id == "for-next"


async def test_a_reply_that_names_only_its_id_is_typed_or_unknown(peer):
    def bare(order_id):
        return lambda line, frame: line.send(
            {"event": "trade", "arg": [{"id": frame["args"][0]["id"], "params": {"orderId": order_id}}], "code": 0}
        )

    async with peer.client() as client:
        peer.on["trade"] = bare("7")
        placed = await client.futures.place_order_via_socket(client_oid="mine", **ORDER)
        assert (placed.order_id, placed.client_oid) == ("7", "mine")
        peer.on["trade"] = bare([7])
        with pytest.raises(OutcomeUnknown):
            await client.futures.place_order_via_socket(**ORDER)


@pytest.mark.parametrize("op", ["subscribe", "unsubscribe"])
async def test_a_lost_login_that_a_request_reveals_is_renewed_for_the_other_streams(peer, op):
    async with peer.client() as client, client.futures.watch_orders(**FUTURES) as orders:
        once(peer, op, {"event": "error", "code": 30004, "msg": "User not logged in"})
        try:
            async with client.futures.watch_trigger_orders(**FUTURES):
                assert op == "unsubscribe"
        except AuthenticationError:
            assert op == "subscribe"
        assert await reasons(orders.with_gaps(), 2) == ["disconnected", "resubscribed"]


async def test_a_late_error_for_one_symbol_does_not_end_the_stream_of_all(peer):
    async with peer.client() as client, client.futures.watch_orders(**FUTURES) as orders:
        await peer.lines[0].send({"event": "error", "code": 30001, "arg": order_push(1, "NOSUCH")["arg"]})
        await peer.lines[0].send(order_push(2))
        assert await next_id(orders) == "2"


async def without_symbol(line, frame):
    """As the docs show for liquidations."""
    for arg in frame["args"]:
        refused = arg.get("symbol") == "NOSUCH"
        await (error(30001) if refused else answer)(line, frame | {"args": [LIQUIDATION]})


def liquidations(*symbols):
    rows = [{"symbol": symbol, "side": "buy", "price": "1", "amount": "1", "ts": "1"} for symbol in symbols]
    return {"data": rows, "arg": LIQUIDATION, "action": "update", "ts": 1}


async def symbols(stream):
    return [row.symbol for row in (await asyncio.wait_for(anext(stream), 30)).data]


async def test_acks_and_pushes_without_a_symbol_reach_the_right_streams(peer):
    peer.on["subscribe"] = peer.on["unsubscribe"] = without_symbol
    async with peer.client(None) as client:
        streams = [client.uta.watch_liquidations(symbol=symbol, **FUTURES) for symbol in ("AAA", "NOSUCH", "BBB")]
        first, refused, second = await asyncio.gather(*(s.__aenter__() for s in streams), return_exceptions=True)
        assert isinstance(refused, InvalidParameter)
        for push in (liquidations("AAA"), liquidations("BBB", "AAA", "BBB")):
            await peer.lines[0].send(push)
        assert [await symbols(first), await symbols(first), await symbols(second)] == [["AAA"], ["AAA"], ["BBB"] * 2]


async def test_as_many_acks_without_a_symbol_as_were_asked_for_settle_a_request(peer):
    peer.on["subscribe"] = without_symbol
    async with peer.client(None) as client:
        await asyncio.gather(*(client.uta.watch_liquidations(symbol=each, **FUTURES).__aenter__() for each in "ABC"))
        assert len(peer.lines[0].ops("subscribe")) == 1


async def test_one_symbol_and_all_symbols_are_kept_apart_where_frames_cannot_tell_them_apart(peer):
    peer.on["subscribe"] = without_symbol
    async with (
        peer.client(None) as client,
        client.uta.watch_liquidations(**FUTURES) as everything,
        client.uta.watch_liquidations(symbol="AAA", **FUTURES) as one,
    ):
        await peer.lines[0].send(liquidations("AAA", "BBB"))
        await peer.lines[1].send(liquidations("AAA"))
        assert (await symbols(everything), await symbols(one)) == (["AAA", "BBB"], ["AAA"])
