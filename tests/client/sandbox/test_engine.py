"""What must hold after any run of the engine."""

from collections import Counter
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from bitget_client.sandbox._engine.exchange import Exchange
from bitget_client.sandbox._engine.market import Market
from bitget_client.sandbox._engine.records import Exit, Fill, Order, Terms, TriggerOrder
from bitget_client.sandbox._refusal import Refusal

prices, sizes = st.integers(96, 104).map(Decimal), st.integers(1, 3).map(Decimal)
exits = st.none() | st.builds(Exit, prices, st.just("last"), st.none() | prices)
terms = st.fixed_dictionaries(
    {
        "side": st.sampled_from(["buy", "sell"]),
        "reduce_only": st.booleans(),
        "size": sizes,
        "price": st.none() | prices,
        "take_profit": exits,
        "stop_loss": exits,
    }
)
actions = st.sampled_from(
    ["order", "order", "order", "trigger", "trailing", "price", "price", "fill", "cancel", "amend"]
)
steps = st.lists(st.tuples(actions, terms, prices), min_size=10, max_size=40)


def run(mode, script):
    exchange = Exchange(unified=False, position_mode=mode, balance=Decimal(200), now=lambda: 1)
    market, events = Market("X", "USDT-FUTURES", "X", "USDT", *map(Decimal, (1, 1, 100, 100))), []
    exchange.list_market(market)
    exchange.state.emit = events.append
    for action, drawn, price in script:
        direction = "long" if (drawn["side"] == "buy") != drawn["reduce_only"] else "short"
        fields = drawn | {"symbol": "X", "pos_side": direction if mode == "hedge_mode" else "net"}
        oldest, before = next(iter(exchange.state.orders.open.values()), None), len(events)
        try:
            if action == "order":
                exchange.orders.place(Order(**fields))
            elif action in ("trigger", "trailing"):
                ratio = Decimal(1) if action == "trailing" else None
                exchange.triggers.place(TriggerOrder(**fields, kind=action, trigger_price=price, callback_ratio=ratio))
            elif action == "price":
                exchange.set_price(market, price, price)
            elif oldest and action == "fill":
                exchange.orders.fill(oldest, Decimal(1), oldest.price, maker=True)
            elif oldest and action == "amend":
                exchange.orders.amend(oldest, price=price, size=drawn["size"])
            elif oldest:
                exchange.orders.cancel(oldest)
        except Refusal:
            assert len(events) == before
    return exchange, events


@given(st.sampled_from(["one_way_mode", "hedge_mode"]), steps)
def test_the_books_balance_and_a_final_state_is_final(mode, script):
    exchange, events = run(mode, script)
    state = exchange.state
    assert events == run(mode, script)[1]

    latest = {}
    for row in (event.order if isinstance(event, Fill) else event for event in events):
        if isinstance(row, Terms):
            if earlier := latest.get(row.order_id):
                assert (earlier.is_open, earlier.updated_at < row.updated_at) == (True, True)
            latest[row.order_id] = row
    rows = state.orders.rows | state.triggers.rows
    assert {key: row.status for key, row in latest.items()} == {key: row.status for key, row in rows.items()}

    held, cash = Counter(), Decimal(200)
    for fill in state.fills.values():
        bought = fill.size if fill.order.side == "buy" else -fill.size
        held[fill.order.pos_side] += bought
        cash -= bought * fill.price + fill.fee
    positions = state.account.positions.values()
    assert held == Counter({each.pos_side: each.size if each.direction == "long" else -each.size for each in positions})
    assert held["long"] >= 0 >= held["short"]
    equity = cash + held.total() * state.markets["X"].mark
    assert abs(state.account.funds("USDT").equity - equity) < Decimal("0.000001")

    closing = [row for row in state.orders.open.values() if row.reduce_only]
    closing += [row for row in state.triggers.open.values() if row.protects_position]
    assert all(map(state.account.closed_by, closing))
    for order in list(state.orders.open.values()):
        exchange.orders.cancel(order)
    assert state.account.funds("USDT").order_margin == 0
