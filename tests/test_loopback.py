"""The guard is tried with audit events alone, so that even a broken guard would send nothing."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    "event",
    [
        ("socket.connect", None, ("192.0.2.1", 443)),
        ("socket.connect", None, ("2001:db8::1", 443, 0, 0)),
        ("socket.sendto", None, ("192.0.2.1", 53)),
        ("socket.bind", None, ("0.0.0.0", 0)),
        ("socket.getaddrinfo", "exchange.invalid", 443, 0, 0, 0),
    ],
)
def test_other_addresses_are_refused(event):
    # In a parallel run the guard that a worker inherits speaks first, with its own copy of the class.
    with pytest.raises(BaseException, match="only use loopback"):
        sys.audit(*event)


def test_child_processes_are_guarded():
    code = "import sys; sys.audit('socket.connect', None, ('192.0.2.1', 443))"
    child = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "only use loopback" in child.stderr
