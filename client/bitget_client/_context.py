"""What REST and sockets share within one client: options, the HTTP session, the clock and redaction."""

import asyncio
import base64
import inspect
import json
import logging
import math
import random
import time
from collections.abc import Awaitable, Callable, Iterable
from typing import Any, Literal, TypedDict, TypeVar

import aiohttp
import msgspec
from yarl import URL

from bitget_client._credentials import Credentials, header_value
from bitget_client._limiter import LocalRateLimiter, RateLimiter
from bitget_client._masking import mask_frame
from bitget_protocol import api
from bitget_protocol.errors import ApiError, BitgetError, DecodeError, InvalidRequest, printable

T = TypeVar("T")
E = TypeVar("E", bound=BitgetError)

log = logging.getLogger("bitget_client")

NETWORK_ERRORS = (aiohttp.ClientError, OSError, TimeoutError)

_LONGEST_BACKOFF = 7  # doublings: 32 s by default
_SHORTEST_SECRET = 6  # Bitget's have at least 8 characters; masking shorter text would garble messages


class RestOptions(TypedDict, total=False):
    """The options that the async and the blocking client have in common."""

    demo: bool
    rest_url: str | None
    ws_url: str | None
    """Unused by the blocking client. It is taken so that one pair of hosts serves both."""
    broker_code: str | None
    proxy: str | None
    timeout: float
    retries: int
    backoff: float
    rate_limiter: RateLimiter | None


class Context:
    def __init__(
        self,
        credentials: Credentials | None,
        *,
        demo: bool,
        rest_url: str | None,
        ws_url: str | None,
        broker_code: str | None,
        proxy: str | None,
        session: aiohttp.ClientSession | None,
        timeout: float,
        retries: int,
        backoff: float,
        rate_limiter: RateLimiter | None,
        ping_interval: float,
        queue_size: int,
        on_frame: Callable[[bytes], None] | None,
    ) -> None:
        if not isinstance(credentials, Credentials | None):
            raise InvalidRequest(f"credentials must be Credentials or None, not {type(credentials).__name__}")
        if not isinstance(demo, bool):
            raise InvalidRequest(f"demo must be a bool, not {type(demo).__name__}")
        if on_frame is not None and (not callable(on_frame) or inspect.iscoroutinefunction(on_frame)):
            raise InvalidRequest("on_frame must be a plain function that takes bytes")
        hosts = api.DEMO if demo else api.LIVE
        self.credentials = credentials
        self.demo = demo
        # A blank URL is refused, not defaulted: an unset variable must not send a test to the live exchange.
        self.rest_url = _base_url("rest_url", hosts.rest if rest_url is None else rest_url, ("https", "http"))
        self.ws_url = _base_url("ws_url", hosts.socket if ws_url is None else ws_url, ("wss", "ws", "https", "http"))
        # Who points one host at this machine is testing, and must not reach Bitget through the other.
        self._left_live = {
            "rest_url": rest_url is None and ws_url is not None and _is_loopback(ws_url),
            "ws_url": ws_url is None and rest_url is not None and _is_loopback(rest_url),
        }
        self.broker_code = None if broker_code is None else header_value("broker_code", broker_code)
        self.proxy = None if proxy is None else _url("proxy", proxy, ("http", "https"))
        self.timeout = _positive("timeout", timeout)
        self.retries = _count("retries", retries, least=0)
        self.backoff = _positive("backoff", backoff)
        self.ping_interval = _positive("ping_interval", ping_interval)
        self.queue_size = _count("queue_size", queue_size, least=1)
        self.limiter = LocalRateLimiter() if rate_limiter is None else rate_limiter
        self.on_frame = on_frame
        self.clock_offset = 0
        self.closed = False
        self._waiting: set[asyncio.Task[Any]] = set()
        self._session, self._owns_session = session, session is None
        secrets = [credentials.secret, credentials.key, credentials.passphrase] if credentials else []
        if self.proxy and self.proxy.password:
            basic = base64.b64encode(f"{self.proxy.user or ''}:{self.proxy.password}".encode("latin-1", "replace"))
            secrets += [self.proxy.password, self.proxy.raw_password or "", basic.decode()]
        self._secrets = _spellings(secrets)

    def now(self) -> int:
        """Bitget's time in milliseconds, as far as we know it."""
        return time.time_ns() // 1_000_000 + self.clock_offset

    def session(self) -> aiohttp.ClientSession:
        self.check_open()
        if self._session is None:
            # No cap on connections: open sockets would count against it and could starve an order.
            connector = aiohttp.TCPConnector(limit=0)
            self._session = aiohttp.ClientSession(connector=connector, cookie_jar=aiohttp.DummyCookieJar())
        return self._session

    def check_host(self, option: Literal["rest_url", "ws_url"]) -> None:
        if self._left_live[option]:
            raise InvalidRequest(f"the other host is on this machine, but this would go to Bitget: pass {option} too")

    def check_open(self) -> None:
        if self.closed or (self._session is not None and self._session.closed):
            raise InvalidRequest("the client or its session is closed")

    async def unless_closed(self, wait: Callable[[T], Awaitable[None]], argument: T) -> None:
        """A wait before sending, which can last minutes. Closing the client ends it with `InvalidRequest`."""
        self.check_open()
        task = asyncio.current_task()
        assert task is not None
        cancellations = task.cancelling()
        self._waiting.add(task)
        try:
            await wait(argument)
        except asyncio.CancelledError:
            if task in self._waiting or task.uncancel() > cancellations:
                raise
            raise InvalidRequest("the client is closed") from None
        finally:
            self._waiting.discard(task)

    def stop_sending(self) -> None:
        self.closed = True
        while self._waiting:
            self._waiting.pop().cancel()

    def keys_for(self, operation: str) -> Credentials:
        if self.credentials is None:
            raise InvalidRequest(f"{operation} needs an API key: pass Credentials to the client")
        return self.credentials

    def pause(self, failures: int) -> float:
        """Seconds to wait after so many failures in a row."""
        return self.backoff * (1 << min(failures - 1, _LONGEST_BACKOFF)) * random.uniform(0.5, 1)

    def redact(self, text: str) -> str:
        return _without(self._secrets, text)

    def redacted(self, error: E, more_secrets: Iterable[str] = ()) -> E:
        """The error without any secret that the other side echoed."""
        secrets = [*self._secrets, *_spellings(more_secrets)]
        error.__context__ = None  # a failed attempt at decoding, which holds the bytes
        if isinstance(error, ApiError):
            message = _without(secrets, error.message)
            if error.code is None:  # an excerpt of the body, which may end inside a secret
                cut = (secret[:length] for secret in secrets for length in range(len(secret), 3, -1))
                message = next((message.removesuffix(part) + "***" for part in cut if message.endswith(part)), message)
            if message != error.message:
                return type(error)(error.code, message, error.status)
        if isinstance(error, DecodeError):
            error.args = (_without(secrets, str(error)),)
            for secret in secrets:
                error.raw = error.raw.replace(secret.encode(), b"***")
        return error

    def redacted_frame(self, data: bytes, *, is_push: bool) -> bytes:
        """The frame as it came, unless it holds a secret."""
        if not is_push:
            return mask_frame(data, self.redact)
        # Only whole values: a passphrase of digits must not garble a price or an id that contains it.
        for secret in self._secrets:
            data = data.replace(msgspec.json.encode(secret), b'"***"')
        return data

    def describe(self, error: BaseException) -> str:
        """A network error in words. The error itself is never chained: it holds the request's headers."""
        if isinstance(error, TimeoutError):
            return "timed out"
        if isinstance(error, aiohttp.ClientResponseError):
            return printable(self.redact(f"HTTP {error.status} {error.message}"))
        return printable(self.redact(str(error) or type(error).__name__))

    async def close(self) -> None:
        if self._owns_session and self._session is not None:
            await self._session.close()


def _spellings(secrets: Iterable[str]) -> list[str]:
    """Each secret as it is and as JSON escapes it, longest first."""
    long = [secret for secret in secrets if len(secret) >= _SHORTEST_SECRET]
    escaped = [json.dumps(secret, ensure_ascii=only_ascii)[1:-1] for secret in long for only_ascii in (True, False)]
    return sorted({*long, *escaped}, key=len, reverse=True)


def _without(secrets: list[str], text: str) -> str:
    for secret in secrets:
        text = text.replace(secret, "***")
    return text


def _url(name: str, text: str, schemes: tuple[str, ...]) -> URL:
    try:
        url = URL(text)
    except (TypeError, ValueError):
        url = URL()
    if url.scheme not in schemes or not url.host:
        raise InvalidRequest(f"{name} must be a URL that starts with {' or '.join(f'{s}://' for s in schemes[:2])}")
    return url


def _base_url(name: str, text: str, schemes: tuple[str, ...]) -> str:
    url = _url(name, text, schemes)
    if url.query_string or url.fragment or url.user or url.password:
        raise InvalidRequest(f"{name} must have no query, fragment or user; the client adds the paths")
    return str(url).rstrip("/")


def _is_loopback(url: str) -> bool:
    host = URL(url).host or ""
    return host in ("localhost", "::1") or host.startswith("127.")


def _positive(name: str, value: float) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value < math.inf:
        raise InvalidRequest(f"{name} must be a number of seconds above 0, not {value!r}")
    return value


def _count(name: str, value: int, *, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int) or value < least:
        raise InvalidRequest(f"{name} must be a whole number of at least {least}, not {value!r}")
    return value
