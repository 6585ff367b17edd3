"""Every operation of the spec, through its typed method, the real client and the sandbox."""

import asyncio
import json

import msgspec
import pytest

from bitget_client import NoRateLimiter
from bitget_client.sandbox import Sandbox
from bitget_protocol import PRODUCTS, catalog

OPERATIONS = [operation for name in PRODUCTS for operation in catalog.product(name).operations.values()]


@pytest.fixture(scope="module")
def sandboxes():
    with Sandbox(samples_only=True) as classic, Sandbox(account="unified", samples_only=True) as unified:
        yield {"v2": classic, "v3": unified}


def shape(value):
    """The keys and nesting of JSON. Spellings differ after decoding; snapshots pin the values."""
    if isinstance(value, str) and value.startswith(("{", "[")):
        value = json.loads(value)
    if isinstance(value, dict):
        return {key: shape(item) for key, item in value.items()}
    if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        return [shape(item) for item in value]
    return value not in (None, [])  # a list of scalars may arrive joined by commas


@pytest.mark.parametrize("operation", OPERATIONS, ids=lambda operation: f"{operation.product}.{operation.name}")
async def test_the_request_is_accepted_and_the_whole_sample_comes_back(spec, sandboxes, operation):
    sandbox = sandboxes[catalog.product(operation.product).generation]
    async with sandbox.client(rate_limiter=NoRateLimiter()) as client, asyncio.timeout(60):
        method = getattr(getattr(client, operation.product), operation.name)
        started = method(**operation.arguments(operation.sample_request))
        if operation.kind == "channel":
            async with started as stream:
                data = (await anext(stream)).data
        else:
            data = await started
    if getattr(spec.products[operation.product].endpoints.get(operation.name), "one_row", False):
        data = [data]
    assert shape(msgspec.to_builtins(data)) == shape(operation.sample_data)
    if operation.kind == "endpoint":
        received = sandbox.requests[-1]
        assert (received.method, received.path, received.code) == (operation.method, operation.path, "00000")
        assert set(received.params) >= set(operation.sample_request) - {operation.body}
