# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Every error that this package and the client raise."""

from collections.abc import Iterable
from typing import Any

_LONGEST_MESSAGE = 500


class BitgetError(Exception):
    """The root of all errors."""

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).__new__, (type(self), *self.args), self.__dict__


class InvalidRequest(BitgetError, ValueError):
    """Refused here, before anything was sent."""


class DecodeError(BitgetError):
    """A reply or frame could not be read. `path` says where in the JSON, and `raw` holds the bytes."""

    def __init__(self, cause: str, *, path: str = "$", raw: bytes = b"") -> None:
        super().__init__(f"{printable(cause)} at {printable(path)}")
        self.path = path
        self.raw = raw


class TransportError(BitgetError):
    """The network failed. Nothing was changed at Bitget."""


class OutcomeUnknown(BitgetError):
    """A write may or may not have happened. Look it up by `client_oid`; sending it again can trade twice.

    For a batch, `client_oids` holds the id of every order and `client_oid` the first.
    """

    def __init__(self, cause: str, client_oids: Iterable[str] = ()) -> None:
        self.client_oids = tuple(client_oids)
        self.client_oid = self.client_oids[0] if self.client_oids else None
        lookup = f"look up clientOid {', '.join(self.client_oids)}" if self.client_oids else "check"
        super().__init__(f"{printable(cause)}. It may have taken effect: {printable(lookup)} before trying again.")


class ApiError(BitgetError):
    """Bitget refused. `code` is None if the reply had none, and `status` if it did not come over HTTP."""

    def __init__(self, code: str | None, message: str, status: int | None = None) -> None:
        origin = [f"code {code}"] * (code is not None) + [f"HTTP {status}"] * (status is not None)
        parts = [message, f"({', '.join(origin)})" if origin else "", _HINTS.get(code, "")]
        super().__init__(" ".join(printable(part) for part in parts if part))
        self.code = code
        self.message = message
        self.status = status


class AuthenticationError(ApiError):
    """The key, passphrase or signature was refused."""


class TimestampError(AuthenticationError):
    """The request's timestamp is too far from Bitget's clock. Nothing was done."""


class PermissionDenied(AuthenticationError):
    """The key is valid, but lacks this permission or is bound to another IP address."""


class WrongEnvironment(AuthenticationError):
    """A demo key was used on the live system, or the other way round."""


class WrongAccountMode(ApiError):
    """The endpoint belongs to the other kind of account. An account is Classic or unified, never both."""


class RateLimited(ApiError):
    """Too many requests. Nothing was done."""


class Blocked(ApiError):
    """Bitget's firewall turned the request away before it reached the API."""


class InvalidParameter(ApiError):
    """Bitget refused a parameter or a combination of them."""


class InsufficientFunds(ApiError):
    """The balance or margin does not cover the request."""


class NotFound(ApiError):
    """No such order or record."""


class DuplicateClientOid(ApiError):
    """The client id is in use."""


class ServerError(ApiError):
    """Bitget failed or timed out on its side. After a write the client raises OutcomeUnknown instead."""


_KINDS: list[tuple[type[ApiError], list[str]]] = [
    (
        AuthenticationError,
        [
            "40001",
            "40002",
            "40003",
            "40006",
            "40009",
            "40011",
            "40012",
            "40036",
            "40037",
            "40041",
            "30004",
            "30005",
            "30011",
            "30012",
            "30015",
        ],
    ),
    (TimestampError, ["40005", "40008", "40911", "30013", "30014"]),
    (PermissionDenied, ["40014", "40018", "40025", "40038", "40040", "40301", "25620"]),
    (WrongEnvironment, ["40099"]),
    (WrongAccountMode, ["40084", "40085", "25245"]),
    (RateLimited, ["429", "13001", "22035", "25004", "30006", "30007", "40918", "45129", "59044", "70228"]),
    (
        InvalidParameter,
        [
            "40017",
            "40019",
            "40020",
            "40034",
            "40808",
            "40812",
            "400172",
            "41101",
            "25200",
            "43123",
            "95011",
            "30001",
            "30016",
        ],
    ),
    (
        InsufficientFunds,
        [
            "25202",
            "25203",
            "25228",
            "40754",
            "40762",
            "40893",
            "43012",
            "43132",
            "45002",
            "49023",
            "50020",
            "59011",
            "59022",
            "60013",
        ],
    ),
    (
        NotFound,
        [
            "25204",
            "25575",
            "25577",
            "25597",
            "31007",
            "40109",
            "40768",
            "40781",
            "43001",
            "43020",
            "43025",
            "43033",
            "45057",
            "80011",
        ],
    ),
    (DuplicateClientOid, ["25212", "40708", "40786", "43118", "45034", "50060"]),
    (ServerError, ["25000", "25001", "40010", "40015", "40200", "40725", "40910", "45001", "49040", "50031", "80002"]),
]
_BY_CODE: dict[str | None, type[ApiError]] = {code: kind for kind, codes in _KINDS for code in codes}
_BY_STATUS: dict[int | None, type[ApiError]] = {
    401: AuthenticationError,
    429: RateLimited,
    403: Blocked,
    408: ServerError,
}
BY_BODY_KEY: dict[str, type[ApiError]] = {
    "cloudflare": Blocked,
}
_HINTS: dict[str | None, str] = {
    "40099": "A demo key needs demo=True; a live key and the older SUSDT-FUTURES demo need demo=False.",
    "40084": "This is a Classic account: use the futures, spot and margin namespaces, not uta.",
    "25245": "This is a Classic account: use the futures, spot and margin namespaces, not uta.",
    "40085": "This is a unified account: use the uta namespace, not futures, spot or margin.",
    "40762": "This code also means that the position tier's limit is reached.",
}


def api_error(code: str | None, message: str, status: int | None = None) -> ApiError:
    """The error of the right kind for a code or, failing that, for an HTTP status."""
    fallback = ServerError if status is not None and status >= 500 else ApiError
    return (_BY_CODE.get(code) or _BY_STATUS.get(status, fallback))(code, message, status)


def printable(text: str) -> str:
    """Foreign text, cut short and unable to steer a terminal or forge a log line."""
    short = text if len(text) <= _LONGEST_MESSAGE else text[:_LONGEST_MESSAGE] + "…"
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in short)
