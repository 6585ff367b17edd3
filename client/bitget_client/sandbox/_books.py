"""The depth channels, which the generations name differently and serve alike."""

from bitget_client.sandbox._call import Feed, Rows, Topic
from bitget_client.sandbox._engine.market import BookChange, level_rows
from bitget_client.sandbox._engine.state import Event, State


def book_feed(bids_key: str, asks_key: str, depth: int | None = None) -> Feed:
    """With a `depth` each push is a snapshot. Without, updates follow the first."""

    def feed(state: State, topic: Topic, event: Event | None) -> Rows | None:
        if not isinstance(event, BookChange | None):
            return None
        market = state.markets[topic.symbol]
        if event is None or depth:
            (bids, asks), action, previous = market.top(depth), "snapshot", 0
        else:
            bids, asks = level_rows(event.bids, descending=True), level_rows(event.asks, descending=False)
            action, previous = "update", event.previous_seq
        row = {asks_key: asks, bids_key: bids, "ts": str(state.now()), "seq": market.seq, "pseq": previous}
        if state.book_checksums:
            row["checksum"] = 0 if depth else market.checksum()
        return Rows([row], action)

    return feed
