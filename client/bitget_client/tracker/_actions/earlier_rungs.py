"""Without a journal, only Bitget's history shows which take-profits a position has had already."""

import math
from collections.abc import Sequence

from msgspec.structs import replace

from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._order import ZERO
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.account._orders.reach import HISTORY_REACH
from bitget_client.account._period import period_until
from bitget_client.tracker._state.positions import DIRECTIONS
from bitget_client.tracker._state.protection import Rung
from bitget_client.tracker._state.tally import Tally

_ALL_TIME = 2**63


async def with_spent_rungs(
    ladder: tuple[Rung, ...], position: TrackedPosition, adapter: FuturesOrders, started_at: int
) -> tuple[Rung, ...]:
    """A rung is spent if a take-profit of this position has fired at its price, or at that of a farther rung."""
    symbol, opened = position.symbol, position.created_at
    if not (opened and opened <= started_at and adapter.exit_list):
        return ladder
    since, contract = max(opened, started_at - HISTORY_REACH), await adapter.market.listing.get(symbol, math.inf)
    prices = [contract.round_price(rung.price) for rung in ladder]
    fired = [
        (row.created_at, prices.index(row.trigger_price))
        for row in (await adapter.read_past_exits(since)).rows
        if (row.symbol, row.kind, row.status) == (symbol, "take_profit", "fired")
        and row.pos_side in (position.direction, "net")
        and row.trigger_price in prices
        and row.created_at
        and row.created_at >= since
    ]
    if not fired:
        return ladder
    # Nothing promises that a reopened position has a new time of creation.
    fills = adapter.market.iter_fills(period_until(_ALL_TIME, None, None, min(fired)[0]), symbol)
    closed = _last_close([fill async for fill in fills], position)
    farthest = max((index for placed, index in fired if placed >= closed), default=None)
    spent = prices[: farthest + 1] if farthest is not None else []
    return tuple(replace(rung, is_spent=price in spent) for rung, price in zip(ladder, prices, strict=True))


def _last_close(fills: Sequence[TrackedFill], position: TrackedPosition) -> int:
    """When the position before this one closed, or 0 if these latest fills do not reach back so far."""
    tally, sizes = Tally(), dict.fromkeys(DIRECTIONS, ZERO) | {position.direction: position.size}
    for fill in fills:
        tally.add(fill, 0, is_pushed=False)
    hedged = any(fill.pos_side in DIRECTIONS for fill in fills)
    tally.anchor(sizes, hedged=hedged, included_until=_ALL_TIME, certain_until=_ALL_TIME)
    ending = tally.ending(position.direction, sizes)
    return ending.time if ending else 0
