"""Classic futures channels."""

from bitget_client.sandbox import _futures as futures
from bitget_client.sandbox._books import book_feed
from bitget_client.sandbox._call import Feed, Rows, Topic
from bitget_client.sandbox._classic import account, market, rows
from bitget_client.sandbox._classic.positions import closed_position_update, position_updates
from bitget_client.sandbox._engine.market import PriceChange
from bitget_client.sandbox._engine.records import Fill, Order, Position, TriggerOrder
from bitget_client.sandbox._engine.state import Event, State


def orders(state: State, topic: Topic, event: Event | None) -> Rows | None:
    if isinstance(event, Fill):
        return Rows([rows.order_update(state, event.order, event)])
    return Rows([rows.order_update(state, event, None)]) if isinstance(event, Order) else None


def trigger_orders(state: State, topic: Topic, event: Event | None) -> Rows | None:
    return Rows([rows.trigger_update(state, event)]) if isinstance(event, TriggerOrder) else None


def fills(state: State, topic: Topic, event: Event | None) -> Rows | None:
    return Rows([rows.fill_update(state, event)]) if isinstance(event, Fill) else None


def positions(state: State, topic: Topic, event: Event | None) -> Rows | None:
    """Each push is the full set, so a closed position is just missing from it."""
    if not isinstance(event, Position | None):
        return None
    if event and state.readings["classic_positions_push"] == "changed":
        return Rows(position_updates(state, [event]))
    held = [each for each in state.account.positions.values() if topic.covers(state.markets[each.symbol])]
    return Rows(position_updates(state, held))


def balances(state: State, topic: Topic, event: Event | None) -> Rows | None:
    if not futures.changes_balance(event):
        return None
    return Rows(account.balance_updates(state, filter(topic.covers, state.markets.values())))


def equity(state: State, topic: Topic, event: Event | None) -> Rows | None:
    if not futures.changes_balance(event):
        return None
    return Rows([account.equity_update(state, filter(topic.covers, state.markets.values()))])


def closed_positions(state: State, topic: Topic, event: Event | None) -> Rows | None:
    if isinstance(event, Position) and not event.size:
        return Rows([closed_position_update(state, event)])
    return None


def ticker(state: State, topic: Topic, event: Event | None) -> Rows | None:
    if not isinstance(event, PriceChange | None):
        return None
    now, contract = state.now(), state.markets[topic.symbol]
    extra = {"instId": topic.symbol, "symbolType": "1", "nextFundingTime": str(contract.next_funding_time(now))}
    return Rows([market.ticker(contract, now) | extra])


FEEDS: dict[str, Feed] = {
    "orders": orders,
    "orders-algo": trigger_orders,
    "fill": fills,
    "positions": positions,
    "positions-history": closed_positions,
    "adl-noti": futures.never_pushes,
    "account": balances,
    "equity": equity,
    "ticker": ticker,
    "books": book_feed("bids", "asks"),
    **{f"books{depth}": book_feed("bids", "asks", depth) for depth in (1, 5, 15)},
}
