"""Takes secrets out of a raw frame. Bitget's errors can echo the login."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import msgspec

from bitget_protocol._decoder import parse
from bitget_protocol._frames import _LOGIN_MEMBER
from bitget_protocol._record import MASK
from bitget_protocol.errors import DecodeError

_LOGIN_KEYS = ("apiKey", "passphrase", "sign")
_parse_exactly = msgspec.json.Decoder(float_hook=Decimal).decode
_encode = msgspec.json.Encoder(decimal_format="number").encode


def mask_frame(data: bytes, redact: Callable[[str], str]) -> bytes:
    """JSON stays JSON, and a frame without a secret keeps its bytes."""

    def masked(value: Any) -> Any:
        if isinstance(value, dict):
            return {redact(key): MASK if key in _LOGIN_KEYS else masked(item) for key, item in value.items()}
        if isinstance(value, list):
            return [masked(item) for item in value]
        return redact(_LOGIN_MEMBER.sub(rf"\g<1>{MASK}", value)) if isinstance(value, str) else value

    try:
        document = parse(data, _parse_exactly)
    except DecodeError:
        text: str = masked(data.decode(errors="surrogateescape"))
        return text.encode(errors="surrogateescape")
    clean = masked(document)
    return data if clean == document else _encode(clean)
