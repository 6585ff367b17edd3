"""Ways in which a secret could get out."""

import base64
import json
import traceback

import pytest

from bitget_client import BitgetError, Credentials, TransportError
from tests.client.peer import KEY, PASSPHRASE, PENDING, SECRET, raw, refuse


async def shown_by(call):
    with pytest.raises(BitgetError) as failed:
        await call
    error, shown = failed.value, "".join(traceback.format_exception(failed.value))
    while error:
        shown, error = shown + repr(error) + repr(vars(error)), error.__cause__ or error.__context__
    return shown


@pytest.mark.parametrize("status", [200, 400])
@pytest.mark.parametrize(
    "body",
    [b"x" * 300 + PASSPHRASE.encode(), b"x" * 185 + PASSPHRASE.encode(), b'["\xff' + PASSPHRASE.encode() + b'"]'],
    ids=["past the excerpt", "across its end", "not UTF-8"],
)
async def test_no_part_of_an_echo_is_left_in_an_error_or_its_chain(peer, body, status):
    peer.replies = [raw(body, status)]
    async with peer.client() as client:
        assert "passphrase-0" not in await shown_by(client.futures.get_pending_trigger_orders(**PENDING))


@pytest.mark.parametrize("status", [200, 400])
@pytest.mark.parametrize("ensure_ascii", [True, False])
async def test_an_echo_with_json_escapes_is_masked(peer, status, ensure_ascii):
    passphrase = 'é"\\-0123456789'
    peer.replies = [raw(json.dumps({"headers": passphrase}, ensure_ascii=ensure_ascii).encode(), status)]
    async with peer.client(Credentials(KEY, SECRET, passphrase)) as client:
        assert "0123456789" not in await shown_by(client.futures.get_pending_trigger_orders(**PENDING))


async def test_a_proxy_that_echoes_its_authorization_is_masked(peer):
    peer.replies = [lambda request: raw(request.headers["Proxy-Authorization"].encode(), 407)(request)]
    async with peer.client(proxy=peer.url.replace("//", "//me:p%40w@")) as client:
        shown = await shown_by(client.futures.get_pending_trigger_orders(**PENDING))
    assert "Basic ***" in shown
    assert base64.b64encode(b"me:p@w").decode() not in shown


@pytest.mark.parametrize("code", ["40020", "40010"])
async def test_a_secret_parameter_that_bitget_echoes_is_masked(peer, code):
    peer.replies = [refuse(code, msg="Parameter hunter22222 error")]
    async with peer.client() as client:
        params = {"subUid": "1", "passphrase": "hunter22222"}
        shown = await shown_by(client.request("POST", "/api/v3/user/create-sub-api", params))
    assert "Parameter *** error" in shown
    assert "hunter22222" not in shown


async def test_no_login_follows_a_redirect(peer):
    peer.replies = [raw(b"", 307, Location=f"{peer.url}/v2/ws/private")]
    async with peer.client(ws_url=f"{peer.url}/moved", retries=0) as client:
        with pytest.raises(TransportError, match="redirects are not followed"):
            await client.futures.watch_orders(inst_type="USDT-FUTURES").__aenter__()
    assert not any(line.frames for line in peer.lines)
