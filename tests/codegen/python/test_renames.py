import contextlib
import inspect
import warnings

import pytest

from tests.transports import AsyncStub, BlockingStub

pytestmark = pytest.mark.filterwarnings("error")


@contextlib.contextmanager
def warns(*messages):
    """Exactly these warnings, each blamed on this file."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    assert [(item.category, str(item.message), item.filename) for item in caught] == [
        (DeprecationWarning, message, __file__) for message in messages
    ]


@pytest.fixture
def transport():
    return AsyncStub(lambda request: {"orderId": "1", "list": [{"orderId": "1"}]})


@pytest.fixture
def api(small, transport):
    return small.namespaces.Namespaces(transport).classic


async def test_a_method_its_iterator_and_its_parameter(api, transport):
    with warns("get_open_orders is now called get_orders", "count is now called limit"):
        page = await api.get_open_orders(count=5)
    with warns("iter_open_orders is now called iter_orders"):
        assert [row async for row in api.iter_open_orders(limit=6)] == page.list
    assert [request.params for request in transport.sent] == [{"limit": "5"}, {"limit": "6"}]
    assert inspect.iscoroutinefunction(api.get_open_orders)


async def test_a_channel_and_a_call(api):
    with warns("watch_entrusts is now called watch_orders"):
        assert api.watch_entrusts(inst_type="SPOT") == api.watch_orders(inst_type="SPOT")
    with warns("send_order is now called place_order_via_socket"):
        sent = await api.send_order(inst_type="SPOT", side="buy", client_oid="a")
    assert sent.params == {"instType": "SPOT", "side": "buy", "clientOid": "a"}


def test_a_blocking_iterator_by_time(small):
    transport = BlockingStub(lambda request: [[60_000, 1]])
    api = small.namespaces.BlockingNamespaces(transport).classic
    with warns("since is now called start_time"):
        assert [row.ts for row in api.iter_candles(granularity="1m", since=60_000, end_time=120_000)] == [60_000]


def test_a_builder(small):
    with warns("get_open_orders is now called get_orders"):
        assert small.classic.requests.get_open_orders().target == "/v2/orders?limit=20"


def test_a_required_parameter_is_needed_under_exactly_one_name(small):
    get_order = small.classic.requests.get_order
    with warns("id is now called order_id"):
        assert get_order(id="1").params == get_order(order_id="1").params
    with pytest.raises(small.InvalidRequest, match="order_id is required"):
        get_order()
    with pytest.raises(small.InvalidRequest, match="id is an earlier name of order_id; give only order_id"):
        get_order(id="1", order_id="2")


def test_a_key_of_an_input(small):
    with warns("way is now called side"):
        request = small.classic.requests.place_orders(
            symbol="X", order_list=[{"side": "buy", "size": 1}], hedge={"way": "sell"}
        )
    assert request.params["hedge"] == {"side": "sell"}


@pytest.mark.parametrize(
    ("modules", "old", "new"),
    [
        ("classic classic.types", "Entrust", "Order"),
        ("classic classic.types", "Offset", "Hedge"),
        ("classic classic.types", "EntrustsPush", "OrdersPush"),
        ("classic unified types", "Placed", "OrderRef"),
        ("classic unified enums", "Direction", "Side"),
        ("enums", "DirectionLike", "SideLike"),
        ("classic.operations", "GET_OPEN_ORDERS", "GET_ORDERS"),
    ],
)
def test_a_name_in_a_module(small, modules, old, new):
    for name in modules.split():
        with warns(f"{old} is now called {new}"):
            module = __import__(f"{small.__name__}.{name}", fromlist=[old])
            assert getattr(module, old) is getattr(module, new)
        assert not hasattr(module, "Unknown")


def test_an_enum_member(small):
    side = small.classic.Side
    with warns("Side.BID is now called Side.BUY"):
        assert side.BID is side.BUY
    assert list(side) == ["buy", "sell"]
    assert side["BID"] is side("buy")


def test_an_attribute(small):
    with warns("Order.cost is now called Order.price"):
        assert small.classic.Order(order_id="1", price=5).cost == 5


def test_the_catalog_lists_earlier_names(small):
    operation = small.catalog.product("classic").operations["get_orders"]
    assert (operation.renamed_from, operation.iterator_renamed_from) == (["get_open_orders"], ["iter_open_orders"])
    assert {param.name: param.renamed_from for param in operation.params if param.renamed_from} == {"limit": ["count"]}
