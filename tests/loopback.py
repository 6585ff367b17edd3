"""Refuses every network address but loopback, before any packet or name lookup leaves the process."""

import ipaddress
import os
import sys
from pathlib import Path

_ADDRESS_ARGUMENT = {"socket.connect": 1, "socket.sendto": 1, "socket.sendmsg": 1, "socket.bind": 1}
_LOOKUPS = {"socket.getaddrinfo", "socket.gethostbyname"}


class NotLoopback(BaseException):
    """Not an `Exception`, so that no retry loop can swallow it."""


def check(event, arguments):
    if event in _ADDRESS_ARGUMENT:
        address = arguments[_ADDRESS_ARGUMENT[event]]
        host = address[0] if isinstance(address, tuple) else None  # else a Unix socket
    elif event in _LOOKUPS:
        host = arguments[0]
    else:
        return
    if host is not None and not _is_loopback(os.fsdecode(host)):
        raise NotLoopback(f"tests may only use loopback, not {host!r}")


def _is_loopback(host):
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def enforce():
    """Guard this process and, through `guard/sitecustomize.py`, the Python processes that it starts."""
    sys.addaudithook(check)
    guard = str(Path(__file__).parent / "guard")
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [guard, os.environ.get("PYTHONPATH")]))
