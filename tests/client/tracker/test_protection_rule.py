"""The rule of `protect`, with no exchange."""

import itertools
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from bitget_client import Instrument
from bitget_client.tracker import TrackedOrder
from bitget_client.tracker._state.protection import (
    Alter,
    Declaration,
    Holding,
    Place,
    Rung,
    Split,
    next_steps,
    rung_sizes,
)

STEPS = {"price_step": Decimal(1), "size_step": Decimal(1), "min_size": Decimal(2)}
CONTRACT = Instrument(symbol="A", market="USDT-FUTURES", account="unified", **STEPS)


def ladder(*shares, spent=0):
    return tuple(Rung(Decimal(110 + 10 * n), Decimal(share), n < spent) for n, share in enumerate(shares))


@pytest.mark.parametrize(
    ("rungs", "size", "expected"),
    [
        (ladder("0.5", "0.25"), 11, {110: 5, 120: 2}),
        (ladder("0.5", "0.25", "0.25"), 11, {110: 5, 120: 2, 130: 4}),  # the last takes what rounding leaves
        (ladder("0.5", "0.25", spent=1), 10, {120: 5}),
        (ladder("0.5", "0.1", "0.3"), 10, {110: 6, 130: 3}),
        (ladder("0.1", "0.5"), 10, {120: 6}),
        (ladder("0.5", "0.5"), 3, {110: 3}),
        (ladder("0.5", "0.5", spent=2), 3, {}),
    ],
)
def test_the_sizes_of_a_ladder(rungs, size, expected):
    assert {price: each for _, price, each in rung_sizes(rungs, Decimal(size), CONTRACT)} == expected


IDS = map(str, itertools.count())


def exit_order(kind, value, size):
    terms = {"trigger_price": value, "callback_percent": value if kind == "trailing_stop" else None}
    if kind == "tpsl":
        terms = {"stop_loss": value, "take_profit": value + 50}
    terms |= {"symbol": "A", "status": "live", "side": "sell", "pos_side": "net", "reduce_only": True}
    return TrackedOrder(order_id=next(IDS), kind=kind, size=size, **terms)


def after(step, exits):
    if isinstance(step, Place):
        return [*exits, exit_order(*step)]
    others = [order for order in exits if order is not step.order]
    if isinstance(step, Alter):
        return [*others, step.amendment.applied_to(step.order)]
    if isinstance(step, Split):
        return [*others, exit_order(step.keep, step.order.exit_prices[step.keep], step.order.size)]
    return others


def cover(exits, role, size):
    return min(size, sum(order.size or size for order in exits if role in order.exit_prices))


AMOUNTS = st.integers(1, 12).map(Decimal)
EXITS = st.lists(
    st.builds(exit_order, st.sampled_from(["stop_loss", "tpsl"]), st.sampled_from([80, 90]), st.none() | AMOUNTS)
    | st.builds(exit_order, st.just("take_profit"), st.sampled_from([110, 120, 150]), st.none() | AMOUNTS)
    | st.builds(exit_order, st.just("trailing_stop"), st.sampled_from([1, 2]), AMOUNTS),
    max_size=6,
)
DECLARATIONS = st.builds(
    Declaration,
    symbol=st.just("A"),
    direction=st.just("long"),
    declared_at=st.just(0),
    kinds=st.frozensets(st.sampled_from(["stop_loss", "take_profit", "trailing_stop"])),
    stop_loss=st.sampled_from([None, Decimal(90)]),
    ladder=st.sampled_from([(), ladder("0.5", "0.5"), ladder("0.3", "0.3", "0.2", spent=1)]),
    trailing_percent=st.sampled_from([None, Decimal(1)]),
    is_stop_sized=st.booleans(),
)


@given(DECLARATIONS, AMOUNTS, EXITS)
def test_from_any_exits_it_soon_reaches_the_declared_ones_and_never_lowers_the_stops_cover(declared, size, exits):
    first, kinds = exits, declared.kinds
    for _ in range(6):
        for step in (steps := next_steps(declared, Holding(size, exits, CONTRACT))):
            exits = after(step, exits)
            if "stop_loss" not in kinds or declared.stop_loss:
                assert cover(exits, "stop_loss", size) >= cover(first, "stop_loss", size)
    assert steps == []

    def held(role, orders):
        return sorted((order.exit_prices[role], order.size or 0) for order in orders if role in order.exit_prices)

    if "stop_loss" not in kinds:
        assert held("stop_loss", exits) == held("stop_loss", first)
    else:
        assert {price for price, _ in held("stop_loss", exits)} == {declared.stop_loss} - {None}
        assert cover(exits, "stop_loss", size) == (size if declared.stop_loss else 0)
    rungs = [(price, each) for _, price, each in rung_sizes(declared.ladder, size, CONTRACT) if each]
    assert held("take_profit", exits) == (rungs if "take_profit" in kinds else held("take_profit", first))
    if "trailing_stop" in kinds:
        trailing = [order for order in exits if order.kind == "trailing_stop"]
        assert {order.callback_percent for order in trailing} == {declared.trailing_percent} - {None}
        assert sum(order.size for order in trailing) >= (size if declared.trailing_percent else 0)


@pytest.mark.parametrize("kind", ["stop_loss", "tpsl"])
def test_a_stop_of_a_given_size_does_not_replace_a_newer_one_that_may_cover_unseen_growth(kind):
    terms = {"kinds": {"stop_loss", "take_profit"}, "stop_loss": Decimal(90), "is_stop_sized": True}
    declared = Declaration(symbol="A", direction="long", declared_at=0, **terms)
    own = replace(exit_order("stop_loss", Decimal(90), Decimal(4)), created_at=1)
    exits = [own, replace(exit_order(kind, Decimal(80), Decimal(5)), created_at=2)]
    for _ in range(3):
        for step in next_steps(declared, Holding(Decimal(4), exits, CONTRACT)):
            exits = after(step, exits)
    assert sorted((order.exit_prices, order.size) for order in exits[1:]) == [({"stop_loss": 90}, 5)]
