"""Fixtures for testing a bot. Put `pytest_plugins = ["bitget_client.sandbox.pytest_plugin"]` in `conftest.py`."""

from collections.abc import Iterator
from typing import Any

import pytest

from bitget_client.sandbox import Sandbox


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "sandbox(**options): the arguments of the `sandbox` fixture's Sandbox")


@pytest.fixture
def sandbox(request: pytest.FixtureRequest) -> Iterator[Sandbox]:
    """A new sandbox on a thread of its own, so that it serves blocking tests and those of any async plugin.

    Its arguments come from `@pytest.mark.sandbox(...)`, or from a dict that parametrizes it indirectly.
    """
    options: dict[str, Any] = {}
    for marker in reversed(list(request.node.iter_markers("sandbox"))):
        options |= marker.kwargs
    with Sandbox(**options | getattr(request, "param", {})) as running:
        yield running
