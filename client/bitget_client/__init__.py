"""A typed, exact and fast client for the Bitget exchange."""

import importlib
from typing import TYPE_CHECKING

from bitget_client._core.outcome import Withdrawn, unknown_outcome
from bitget_client._credentials import Credentials
from bitget_protocol import Unchecked, UncheckedParams
from bitget_protocol.errors import (
    AboveMaximum,
    ApiError,
    AuthenticationError,
    BelowMinimum,
    BitgetError,
    Blocked,
    DecodeError,
    DuplicateClientOid,
    ExitExists,
    InsufficientFunds,
    InsufficientPosition,
    InvalidParameter,
    InvalidRequest,
    MalformedRequest,
    MarketClosed,
    NoPosition,
    NotFound,
    NothingChanged,
    NotModifiable,
    OffStep,
    OrderFinished,
    OutcomeUnknown,
    PermissionDenied,
    PriceOutOfBand,
    RateLimited,
    RequestExpired,
    RowsLost,
    ServerError,
    TimestampError,
    TransportError,
    TriggerAlreadyPassed,
    TriggerOnWrongSide,
    UnclearFailure,
    WrongAccountMode,
    WrongEnvironment,
    WrongPositionMode,
)
from bitget_protocol.transport import BlockingStream, Gap, PushesLost, Stream
from bitget_protocol.wire import DecimalLike, IntegerLike, TimestampLike

if TYPE_CHECKING:
    from bitget_client._blocking import BlockingClient
    from bitget_client._blocking.book import BlockingLocalBook
    from bitget_client._book.local_book import LocalBook, StaleBook
    from bitget_client._client import Client
    from bitget_client._columns.arrow import to_arrow
    from bitget_client._columns.table import to_columns
    from bitget_client._core.options import RestOptions
    from bitget_client._core.request_log import RequestRecord
    from bitget_client._instruments.instrument import BrokenLimit, Instrument
    from bitget_client._limits.limiter import Bucket, LocalRateLimiter, NoRateLimiter, RateLimiter
    from bitget_client.account import IncompleteHistory, LeverageNotSet
    from bitget_client.tracker import OrderTracker, SpotTracker
    from bitget_client.tracker._blocking import BlockingOrderTracker, BlockingSpotTracker

__version__ = "0.3.0"

__all__ = [
    "AboveMaximum",
    "ApiError",
    "AuthenticationError",
    "BelowMinimum",
    "BitgetError",
    "Blocked",
    "BlockingClient",
    "BlockingLocalBook",
    "BlockingOrderTracker",
    "BlockingSpotTracker",
    "BlockingStream",
    "BrokenLimit",
    "Bucket",
    "Client",
    "Credentials",
    "DecimalLike",
    "DecodeError",
    "DuplicateClientOid",
    "ExitExists",
    "Gap",
    "IncompleteHistory",
    "Instrument",
    "InsufficientFunds",
    "InsufficientPosition",
    "IntegerLike",
    "InvalidParameter",
    "InvalidRequest",
    "LeverageNotSet",
    "LocalBook",
    "LocalRateLimiter",
    "MalformedRequest",
    "MarketClosed",
    "NoPosition",
    "NoRateLimiter",
    "NotFound",
    "NotModifiable",
    "NothingChanged",
    "OffStep",
    "OrderFinished",
    "OrderTracker",
    "OutcomeUnknown",
    "PermissionDenied",
    "PriceOutOfBand",
    "PushesLost",
    "RateLimited",
    "RateLimiter",
    "RequestExpired",
    "RequestRecord",
    "RestOptions",
    "RowsLost",
    "ServerError",
    "SpotTracker",
    "StaleBook",
    "Stream",
    "TimestampError",
    "TimestampLike",
    "TransportError",
    "TriggerAlreadyPassed",
    "TriggerOnWrongSide",
    "Unchecked",
    "UncheckedParams",
    "UnclearFailure",
    "Withdrawn",
    "WrongAccountMode",
    "WrongEnvironment",
    "WrongPositionMode",
    "to_arrow",
    "to_columns",
    "unknown_outcome",
]

# aiohttp and asyncio are slow to import, and the command line's help does without them.
_LOADED_ON_USE = {
    "Client": "_client",
    "BlockingClient": "_blocking",
    "BlockingLocalBook": "_blocking.book",
    "BlockingOrderTracker": "tracker._blocking",
    "BlockingSpotTracker": "tracker._blocking",
    "BrokenLimit": "_instruments.instrument",
    "Bucket": "_limits.limiter",
    "Instrument": "_instruments.instrument",
    "to_arrow": "_columns.arrow",
    "to_columns": "_columns.table",
    "IncompleteHistory": "account",
    "LeverageNotSet": "account",
    "LocalBook": "_book.local_book",
    "LocalRateLimiter": "_limits.limiter",
    "NoRateLimiter": "_limits.limiter",
    "OrderTracker": "tracker",
    "RateLimiter": "_limits.limiter",
    "RequestRecord": "_core.request_log",
    "RestOptions": "_core.options",
    "SpotTracker": "tracker",
    "StaleBook": "_book.local_book",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name in _LOADED_ON_USE:
            return getattr(importlib.import_module(f"{__name__}.{_LOADED_ON_USE[name]}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, *(name for name in globals() if name.startswith("__"))]
