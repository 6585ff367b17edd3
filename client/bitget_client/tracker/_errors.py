"""What the tracker raises when it cannot give a sure answer."""

from bitget_client.tracker._order import TrackedOrder
from bitget_protocol.errors import BitgetError, OutcomeUnknown, printable


class NotFoundSoFar(OutcomeUnknown):
    """The order was looked for and has not shown up. It still may, and is then tracked like any other."""


class CancelUnconfirmed(OutcomeUnknown):
    """The order was not seen to end, so take it for open. `order` is its last known state."""

    def __init__(self, order: TrackedOrder, cause: str) -> None:
        super().__init__(cause, [order.client_oid] if order.client_oid else [])
        self.args = (printable(f"order {order.order_id} was not seen to end and may still be open: {cause}"),)
        self.order = order


class ChangesLost(BitgetError):
    """The consumer fell behind, and the oldest `count` changes were dropped. Iterating on gives the rest."""

    def __init__(self, count: int) -> None:
        super().__init__(f"{count} changes were dropped because they were not read in time; see tracker.orders")
        self.count = count
