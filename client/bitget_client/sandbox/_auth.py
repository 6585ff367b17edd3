"""Checks keys and signatures. It shares no code with the client's signing, so that each tests the other."""

import base64
import hashlib
import hmac
from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from bitget_client._credentials import Credentials

WINDOW = 30_000

Problem = Literal["no key", "no sign", "no passphrase", "timestamp", "expired", "key", "passphrase", "sign"]


class Claim(NamedTuple):
    """Who a request says it is from."""

    key: str
    sign: str
    passphrase: str
    timestamp: str


class Verifier:
    def __init__(self, credentials: Credentials, rsa_public_key: str | bytes | None) -> None:
        self._credentials = credentials
        self._rsa = _rsa_check(rsa_public_key, credentials.secret)

    def problem(self, claim: Claim, signed: Iterable[bytes], now: int, *, seconds_too: bool = False) -> Problem | None:
        """`signed` holds the texts, after the timestamp, of which the signature must cover one."""
        if not claim.key:
            return "no key"
        if not claim.sign:
            return "no sign"
        if not claim.passphrase:
            return "no passphrase"
        if not (claim.timestamp.isascii() and claim.timestamp.isdigit() and len(claim.timestamp) < 20):
            return "timestamp"
        if abs(int(claim.timestamp) * (1000 if seconds_too and len(claim.timestamp) <= 10 else 1) - now) > WINDOW:
            return "expired"
        if claim.key != self._credentials.key:
            return "key"
        if claim.passphrase != self._credentials.passphrase:
            return "passphrase"
        return None if any(self._signs(claim.sign, claim.timestamp.encode() + text) for text in signed) else "sign"

    def _signs(self, sign: str, message: bytes) -> bool:
        try:
            signature = base64.b64decode(sign, validate=True)
        except ValueError:
            return False
        if self._rsa:
            return self._rsa(signature, message)
        return hmac.compare_digest(signature, hmac.digest(self._credentials.secret.encode(), message, hashlib.sha256))


def _rsa_check(public_pem: str | bytes | None, secret: str) -> Callable[[bytes, bytes], bool] | None:
    if public_pem is None and not secret.lstrip().startswith("-----BEGIN"):
        return None
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import padding, rsa

    key: object
    if public_pem is None:
        key = serialization.load_pem_private_key(secret.replace("\\n", "\n").encode(), None).public_key()
    else:
        try:
            key = serialization.load_pem_public_key(public_pem.encode() if isinstance(public_pem, str) else public_pem)
        except ValueError:
            key = None
    if not isinstance(key, rsa.RSAPublicKey):
        raise ValueError("rsa_public_key must be an RSA public key in PEM form")

    def check(signature: bytes, message: bytes) -> bool:
        try:
            key.verify(signature, message, padding.PKCS1v15(), hashes.SHA256())
        except InvalidSignature:
            return False
        return True

    return check
