"""Every operation of the spec, through the real client."""

import pytest

from bitget_client import NoRateLimiter
from bitget_client.sandbox import Sandbox
from bitget_protocol import PRODUCTS, catalog


def account_for(product):
    return "unified" if product == "uta" else "classic"


@pytest.mark.parametrize("product", PRODUCTS)
async def test_every_operation_accepts_its_sample_request_and_answers(product):
    operations = catalog.product(product).operations
    async with (
        Sandbox(account=account_for(product), samples_only=True) as sandbox,
        sandbox.client(rate_limiter=NoRateLimiter()) as client,
    ):
        for name, operation in operations.items():
            started = getattr(getattr(client, product), name)(**operation.arguments(operation.sample_request))
            if operation.kind == "channel":
                async with started as pushes:
                    assert (await anext(pushes)).data, name
            else:
                result = await started
                assert (result is None) == (operation.sample_data is None), name
        assert {request.code for request in sandbox.requests} <= {"00000", "0"}
