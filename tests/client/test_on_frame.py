import json

import pytest

from bitget_client import Client, Credentials, InvalidRequest
from tests.client.peer import KEY, PASSPHRASE, SECRET, order_push, until


async def frames_seen(peer, sent, **options):
    """What `on_frame` gets while the peer sends what `sent` makes of the login."""
    seen = []
    async with (
        peer.client(on_frame=seen.append, **options) as client,
        client.futures.watch_orders(inst_type="USDT-FUTURES"),
    ):
        line = peer.lines[0]
        frames = sent(line.ops("login")[0])
        for frame in frames:
            await line.send(frame)
        await until(lambda: len(seen) > len(frames))
        assert json.loads(seen[0])["event"] == "subscribe"
        return seen[1:]


async def test_frames_after_the_login_arrive_byte_for_byte(peer):
    frames = [json.dumps(order_push(1), indent=1), "pong", "{not json", '{"event": "notice", "level": 1.10}']
    assert await frames_seen(peer, lambda login: frames) == [frame.encode() for frame in frames]


async def test_no_echo_of_the_login_gets_through(peer):
    def echoes(login):
        text = json.dumps(login)
        return [
            {"event": "error", "code": 30002, "msg": f"Illegal request: {text}"},
            {"event": "error", "code": 30002, **login},
            {"event": "error", "code": 30002, "msg": f"{PASSPHRASE} is wrong"},
            order_push(1, clientOid=KEY),
            f"cannot read {text}",
        ]

    seen = await frames_seen(peer, echoes)
    signature = peer.lines[0].ops("login")[0]["args"][0]["sign"]
    for secret in (KEY, SECRET, PASSPHRASE, signature):
        assert secret.encode() not in b"".join(seen)
    assert [json.loads(frame)["code"] for frame in seen[:3]] == [30002] * 3


async def test_a_passphrase_of_digits_does_not_garble_a_push(peer):
    credentials = Credentials(KEY, SECRET, "12345678")
    (seen,) = await frames_seen(peer, lambda login: [order_push(9123456789)], credentials=credentials)
    assert json.loads(seen) == order_push(9123456789)


async def test_an_error_in_the_callback_reaches_the_consumer(peer):
    def full(frame):
        raise OSError("disk full")

    async with peer.client(on_frame=full) as client:
        with pytest.raises(OSError, match="disk full"):
            await client.futures.watch_orders(inst_type="USDT-FUTURES").__aenter__()


@pytest.mark.parametrize("wrong", ["frames.log", until])
def test_what_would_never_be_called_is_refused(wrong):
    with pytest.raises(InvalidRequest, match="on_frame"):
        Client(on_frame=wrong)
