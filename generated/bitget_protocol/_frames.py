# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Decodes socket frames of both API generations."""

import functools
import re
from collections.abc import Callable
from typing import Any

import msgspec

from bitget_protocol import _routes, api
from bitget_protocol._decoder import MAX_BYTES, Decoder, as_bytes, parse
from bitget_protocol._record import MASK, Record, Text, failure
from bitget_protocol.errors import ApiError, DecodeError
from bitget_protocol.push import Push
from bitget_protocol.types import Event


class RateLimitBalance(Record, frozen=True, kw_only=True):
    """What is left of one rate limit."""

    limit: int | None = None
    remaining: int | None = None


class Reply(Record, frozen=True, kw_only=True):
    """The answer to an order placed, modified or cancelled over the socket."""

    event: Text
    """`trade` or `error`."""
    id: Text | None = None
    """The id that the request carried."""
    code: Text | None = None
    msg: Text | None = None
    channel: Text | None = None
    """Name of a Classic call."""
    topic: Text | None = None
    """Name of a unified call."""
    inst_type: Text | None = None
    inst_id: Text | None = None
    category: Text | None = None
    conn_id: Text | None = None
    ts: int | None = None
    rate_limit: list[RateLimitBalance] = msgspec.field(default_factory=list)
    """The limits that a unified call counted against."""
    data: Any = None
    """The typed result of a success; plain JSON for an error or a call that the spec lacks."""

    @property
    def error(self) -> ApiError | None:
        """Why the call failed, or None if it succeeded."""
        return failure(self.code, self.msg, marked=self.event == "error")


Frame = Push | Event | Reply

_PONG = api.PONG.encode()
_MOST_REMEMBERED = 4096
_LONGEST_HEAD = 256
_LOGIN_MEMBER = re.compile(r'(\\*"(?:passphrase|apiKey|sign)\\*"\s*:\s*\\*").*', re.DOTALL)

# A frame's bytes up to the end of `arg` repeat from push to push and settle its type.
_by_head: dict[bytes, Callable[[bytes], Push]] = {}


class _Peek(msgspec.Struct):
    arg: dict[str, Any] | list[Any] | None = None
    event: Any = None


_peek = msgspec.json.Decoder(_Peek).decode


def decode_frame(data: bytes | bytearray | memoryview | str) -> Frame:
    """Any text frame from Bitget, Classic or unified, as a typed push, an event or a reply.

    An error frame is returned, not raised: see its `error`. Raises `DecodeError` for an unreadable frame or a
    channel that the spec lacks.
    """
    if type(data) is not bytes:
        data = as_bytes(data)
    decode = _by_head.get(data[: data.find(b"}", 0, _LONGEST_HEAD) + 1])
    if decode is not None:
        try:
            push = decode(data)
        except DecodeError:
            pass
        else:
            # An event can open like a push, but has no data.
            if push.data or b'"event"' not in data:
                return push
    return _decode_unseen(data)


def _decode_unseen(data: bytes) -> Frame:
    if data.strip() == _PONG:
        return Event(event=api.PONG)
    try:
        peek = _peek(data) if len(data) <= MAX_BYTES else _Peek()
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        peek = _Peek()
    if peek.event is None and isinstance(peek.arg, dict):
        key = _route(_routes.CHANNELS, peek.arg)
        if key is None:
            raise DecodeError(f"the spec has no channel {parse(data)['arg']}", path="$.arg", raw=data)
        decode = _routes.load(key).decoder.decode
        push: Push = decode(data)
        _remember_head(data, peek.arg, decode)
        return push
    document = parse(data)
    if not isinstance(document, dict) or not document.get("event"):
        raise DecodeError("the frame has neither `event` nor `arg`", raw=data)
    if isinstance(document.get("msg"), str):
        # Everything after the first secret goes, since an echo may be cut off or escaped twice.
        document["msg"] = _LOGIN_MEMBER.sub(rf"\g<1>{MASK}", document["msg"])
    if "id" in document or "args" in document or isinstance(document.get("arg"), list):
        return _reply(document, data)
    event: Event = _decoder(Event).convert(document, data)
    return event


def _remember_head(data: bytes, arg: dict[str, Any], decode: Callable[[bytes], Push]) -> None:
    head = data[: data.find(b"}", 0, _LONGEST_HEAD) + 1]
    try:
        opening = msgspec.json.decode(head + b"}")
    except (msgspec.DecodeError, UnicodeError):
        return
    if opening.get("arg") == arg and opening.keys() <= {"action", "arg"} and b'"data"' in data:
        if len(_by_head) >= _MOST_REMEMBERED:
            _by_head.clear()
        _by_head[head] = decode


def _route(routes: dict[tuple[str, str, str], str], arg: dict[str, Any]) -> str | None:
    names = {key: value for key, value in arg.items() if isinstance(value, str)}
    market = names.get(api.MARKET_KEY, "").lower()
    for generation in api.GENERATIONS:
        key = routes.get((generation.name, market, names.get(generation.channel_key, "")))
        if key is not None:
            return key
    return None


def _reply(document: dict[str, Any], raw: bytes) -> Reply:
    nested = document.get("arg")
    if isinstance(nested, list) and nested and isinstance(nested[0], dict):
        document = nested[0] | document
    result = document.get("params", document.get("args"))
    reply: Reply = _decoder(Reply).convert(document | {"data": None}, raw)
    key = _route(_routes.CALLS, document)
    if key is not None and reply.error is None:
        result = _routes.load(key).convert(result, raw)
    return msgspec.structs.replace(reply, data=result)


@functools.cache
def _decoder(kind: type[Record]) -> Decoder[Any]:
    return Decoder(kind)
