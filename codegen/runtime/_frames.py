"""Decodes socket frames of both API generations."""

import functools
import re
import typing
from collections.abc import Callable
from itertools import repeat
from operator import attrgetter, contains, countOf
from typing import Any

import msgspec
from msgspec.structs import astuple

from bitget_protocol import _routes, api
from bitget_protocol._bounds import SAFE_TO_SKIP, limit_passed
from bitget_protocol._decoder import UNREADABLE, Decoder, as_bytes, parse
from bitget_protocol._record import MASK, Record, Text, failure
from bitget_protocol.errors import ApiError, DecodeError
from bitget_protocol.push import Push
from bitget_protocol.types import Arg, Event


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
        return failure(self, self.code, self.msg, marked=self.event == "error")


Frame = Push | Event | Reply

_PONG = api.PONG.encode()
_MARKET_KEY = api.MARKET_KEY.encode()
_ARG, _DATA = attrgetter("arg"), attrgetter("data")
_MOST_REMEMBERED = 4096
_LONGEST_LABEL = 256
_LOGIN_MEMBER = re.compile(r'("(?:passphrase|apiKey|sign)\\*"\s*:\s*\\*").*', re.DOTALL)

# A frame's label is the piece of it that holds `arg`, and repeats from push to push. It is only a guess at the
# decoder: the decoded `arg` has the last word.
_by_label: dict[bytes, tuple[Decoder[Push], Arg]] = {}


class _Peek(msgspec.Struct):
    arg: dict[str, Any] | list[Any] | None = None
    event: Any = None


class _NestedCall(Record, frozen=True, forbid_unknown_fields=True):
    id: Text
    channel: Text
    params: msgspec.Raw
    inst_type: Text | None = None
    inst_id: Text | None = None


class _Success(Record, frozen=True, forbid_unknown_fields=True):
    event: Text
    code: int | Text
    msg: Text | None = None
    arg: tuple[_NestedCall] | None = None
    id: Text | None = None
    topic: Text | None = None
    category: Text | None = None
    args: msgspec.Raw = msgspec.Raw()
    conn_id: Text | None = None
    ts: int | None = None
    rate_limit: list[RateLimitBalance] = msgspec.field(default_factory=list)


_decode_success = msgspec.json.Decoder(_Success, strict=False).decode
_peek = msgspec.json.Decoder(_Peek).decode


def decode_frame(data: bytes | bytearray | memoryview | str) -> Frame:
    """Decode any frame from Bitget, whether Classic, unified or binary, into a typed push, an event or a reply.

    An error frame is returned and not raised, so check its `error`. Raises `DecodeError` if the frame is unreadable or
    belongs to a channel that the spec lacks.
    """
    if type(data) is not bytes:
        data = as_bytes(data)
    # `arg` is the last object if the frame opens with `data`, and else the first. Comparing beats `startswith`.
    label = (data.rpartition(b"{")[2] if b'{"d' < data < b'{"e' else data).partition(b"}")[0]
    known = _by_label.get(label) or _by_label.get(_other_label(data))
    if known is not None:
        decoder, arg = known
        if len(data) > decoder.safe_length and (cause := limit_passed(data)):
            raise DecodeError(cause, raw=data)
        one_pass = decoder.one_pass
        try:
            push = one_pass(data)
        except UNREADABLE:
            pass
        else:
            # An event can open like a push, but has no data. Nor has a push whose rows are under an unknown key.
            if push.arg == arg and (push.data or (data.rfind(b'"data":[]') > 0 > data.rfind(b'"event"'))):
                return push
    if data.startswith(b'{"event":"tr') and (reply := _usual_reply(data)):
        return reply
    return _route_and_decode(data, label)


def decode_run(frames: list[bytes]) -> list[Push] | None:
    """What `decode_frame` gives for each, if all are pushes of one subscription that take one pass. Else None.

    Its loops all run in C, which makes it the faster way through a burst.
    """
    first = frames[0]
    opens_with_data = first.startswith(b'{"d')
    label = (first.rpartition(b"{")[2] if opens_with_data else first).partition(b"}")[0]
    has_label = contains if opens_with_data else bytes.startswith
    if label not in _by_label or not all(map(has_label, frames, repeat(label))):
        return None
    decoder, arg = _by_label[label]
    if max(map(len, frames)) > decoder.safe_length and any(map(limit_passed, frames)):
        return None
    try:
        pushes = decoder.one_pass_each(frames)
    except UNREADABLE:
        return None
    return pushes if countOf(map(_ARG, pushes), arg) == len(pushes) and all(map(_DATA, pushes)) else None


def mask_login(text: str) -> str:
    """Mask an echo of the login. Everything after the first secret goes, since it may be cut off or escaped twice."""
    return _LOGIN_MEMBER.sub(rf"\g<1>{MASK}", text)


def is_binary(data: bytes) -> bool:
    """The header of a binary frame has a zero byte, and JSON never has one."""
    return b"\0" in data[:8]


def _route_and_decode(data: bytes, label: bytes) -> Frame:
    if is_binary(data):
        from bitget_protocol._binary_feed import SCHEMA

        return SCHEMA.decode(data)
    if data.strip() == _PONG:
        return Event(event=api.PONG)
    try:
        peek = parse(data, _peek)
    except DecodeError:
        peek = _Peek()
    if not peek.event and isinstance(peek.arg, dict):
        key = _route(_routes.CHANNELS, peek.arg)
        if key is None:
            raise DecodeError(f"the spec has no channel {parse(data)['arg']}", path="$.arg", raw=data)
        decoder: Decoder[Push] = _routes.load(key).decoder
        try:
            push = decoder.decode(data)
        except DecodeError as error:
            error.operation = key
            raise
        _remember((label, _other_label(data)), decoder, push.arg)
        return push
    document = parse(data)
    if not isinstance(document, dict) or not document.get("event"):
        raise DecodeError("the frame has neither `event` nor `arg`", raw=data)
    if isinstance(document.get("msg"), str):
        document["msg"] = mask_login(document["msg"])
    if "id" in document or "args" in document or isinstance(document.get("arg"), list):
        return _reply(document, data)
    event: Event = _decoder(Event).convert(document, data)
    return event


def _other_label(data: bytes) -> bytes:
    """For any other layout with `arg` after `data`. The first key tells a push from an event."""
    return data.partition(b":")[0] + data.rpartition(b"{")[2].partition(b"}")[0]


def _remember(labels: tuple[bytes, ...], decoder: Decoder[Push], arg: Arg) -> None:
    for label in labels:
        # A label with a time or a row in it would never come again.
        if len(label) <= _LONGEST_LABEL and _MARKET_KEY in label and b'"ts"' not in label and b"[" not in label:
            if len(_by_label) >= _MOST_REMEMBERED:
                _by_label.clear()
            _by_label[label] = decoder, arg
            return


def _route(routes: dict[tuple[str, str, str], str], arg: dict[str, Any]) -> str | None:
    names = {key: value for key, value in arg.items() if isinstance(value, str)}
    market = names.get(api.MARKET_KEY, "").lower()
    for generation in api.GENERATIONS:
        key = routes.get((generation.name, market, names.get(generation.channel_key, "")))
        if key is not None:
            return key
    return None


def _usual_reply(data: bytes) -> Reply | None:
    """What `_reply` gives for a success in one of the documented layouts, in a tenth of the time. Else None."""
    if len(data) > SAFE_TO_SKIP and limit_passed(data):
        return None
    try:
        frame = _decode_success(data)
        if frame.arg is None:
            result, call_id = frame.args, frame.id
            reader = _result_reader(None, frame.topic, None)
        elif not (frame.id or frame.topic or frame.args):
            [call] = frame.arg
            result, call_id = call.params, call.id
            reader = _result_reader(call.channel, None, call.inst_type)
        else:
            return None
        value = reader and reader(bytes(result))
    except UNREADABLE:
        return None
    if not value or (code := str(frame.code)) not in api.SUCCESS_CODES or (frame.msg and '"' in frame.msg):
        return None
    return Reply(
        event=frame.event,
        id=call_id,
        code=code,
        msg=frame.msg,
        channel=frame.arg and call.channel,
        topic=frame.topic,
        inst_type=frame.arg and call.inst_type,
        inst_id=frame.arg and call.inst_id,
        category=frame.category,
        conn_id=frame.conn_id,
        ts=frame.ts,
        rate_limit=frame.rate_limit,
        data=value,
    )


@functools.lru_cache(maxsize=256)
def _result_reader(channel: str | None, topic: str | None, market: str | None) -> Callable[[bytes], Any] | None:
    """Its result is false wherever a repair might give another."""
    key = _route(_routes.CALLS, {"channel": channel, "topic": topic, api.MARKET_KEY: market})
    if key is None or (call := _routes.load(key)).returns is None or not call.decoder.safe_length:
        return None
    decoder: Decoder[Any] = call.decoder
    if channel or typing.get_origin(call.returns) is list:
        return lambda result: decoder.one_pass(result)
    # A unified call puts its one result in brackets.
    in_brackets: Decoder[Any] = Decoder(list[call.returns])  # type: ignore[name-defined]
    return lambda result: len(rows := in_brackets.one_pass(result)) == 1 and any(astuple(rows[0])) and rows[0]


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
