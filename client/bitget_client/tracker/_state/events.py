"""Everything that can happen to the tracker's state, and everything that can follow from it."""

from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal

from msgspec import Struct

from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._order import Change, Direction, TrackedOrder, TriggerBy
from bitget_client.tracker._state.now import Now
from bitget_client.tracker._state.protection import Declaration
from bitget_client.tracker._state.questions import Question
from bitget_client.tracker._state.writes import Phase, Write
from bitget_protocol.enums import PosMode

# In each event, `asked` is when the request for it was made.


class Started(Struct, frozen=True):
    """From `news_from` on, what happens is reported. The rest is what a journal has kept."""

    news_from: int
    orders: Sequence[TrackedOrder] = ()
    ended: Sequence[tuple[str, bool, int]] = ()


class HoldingsKept(Struct, frozen=True):
    """Fills and positions are kept from now on. An earlier run has `reported` some of the fills since `fills_from`."""

    fills_from: int
    reported: Collection[tuple[str, str]] = ()


class HoldingsDropped(Struct, frozen=True):
    """The key may not read them."""


class OrdersPushed(Struct, frozen=True):
    rows: Sequence[TrackedOrder]


class OrdersRead(Struct, frozen=True):
    """Rows of a list, or the answer to a look-up. Of the `others` that came with it, only known orders are taken."""

    rows: Sequence[TrackedOrder]
    asked: Now
    is_look_up: bool = False
    others: Sequence[TrackedOrder] = ()


class OpenListRead(Struct, frozen=True):
    """The list `name` had just these open orders. Their rows came in `OrdersRead`."""

    name: str
    order_ids: Collection[str | None]
    asked: Now


class HistoryRead(Struct, frozen=True):
    name: str
    asked: Now


class ClientIdsRead(Struct, frozen=True):
    """Past orders that are no news, but whose client ids are taken."""

    rows: Sequence[TrackedOrder]


class OrderNamed(Struct, frozen=True):
    """Something other than a readable row has named this order. With `may_be_false`, it is sought only for a time."""

    order_id: str
    is_trigger: bool
    symbol: str | None = None
    may_be_false: bool = False


class FillsSeen(Struct, frozen=True):
    """With `asked`, they are all the fills since the last such reading."""

    fills: Sequence[TrackedFill]
    is_pushed: bool
    asked: Now | None = None


class PositionsPushed(Struct, frozen=True):
    """With `is_whole`, a position that is missing is closed."""

    rows: Sequence[TrackedPosition]
    told_at: int
    is_whole: bool


class PositionsRead(Struct, frozen=True):
    rows: Sequence[TrackedPosition]
    asked: Now


class PriceRead(Struct, frozen=True):
    symbol: str
    trigger_by: TriggerBy
    price: Decimal
    asked: Now


class ModeRead(Struct, frozen=True):
    mode: PosMode
    asked: Now


class ModeDoubted(Struct, frozen=True):
    """Bitget has refused an order in a way that a changed position mode could explain."""


class Renamed(Struct, frozen=True):
    old: str
    new: str


class WriteMoved(Struct, frozen=True):
    """`order_id` is from Bitget's reply, and `cause` says why an outcome is unknown."""

    write: Write
    phase: Phase
    order_id: str | None = None
    cause: str = ""


class Declared(Struct, frozen=True):
    """The exits that are wanted for a position. None ends the declaration."""

    position: tuple[str, Direction]
    declaration: Declaration | None


class ExitDecided(Struct, frozen=True):
    """The exit was placed for the position as it was known at `moment`, which was open by Bitget's time `held_at`."""

    order_id: str
    held_at: int
    moment: float


class Learnt(Struct, frozen=True):
    """Facts about an order that Bitget's rows do not state."""

    order: TrackedOrder
    facts: Mapping[str, Any]


class Forgotten(Struct, frozen=True):
    """`name` is an order id or a client id."""

    name: str


class Gap(Struct, frozen=True):
    """Pushes of a channel may have been lost. It has gone `down`, is `up` again, or has `skipped` some."""

    channel: str
    kind: Literal["down", "up", "skipped"]


class Swept(Struct, frozen=True):
    """Every list has been asked for once. `failures` has the cause for each that could not be read.

    It `is_whole` if none of those could hold an open order or a position.
    """

    asked: Now
    failures: Mapping[str, str]
    is_whole: bool


class Asked(Struct, frozen=True):
    """A look-up has ended without an error. What it found came in other events."""

    question: Question
    asked: Now


Event = (
    Started
    | HoldingsKept
    | HoldingsDropped
    | OrdersPushed
    | OrdersRead
    | OpenListRead
    | HistoryRead
    | ClientIdsRead
    | OrderNamed
    | FillsSeen
    | PositionsPushed
    | PositionsRead
    | PriceRead
    | ModeRead
    | ModeDoubted
    | Renamed
    | WriteMoved
    | Declared
    | ExitDecided
    | Learnt
    | Forgotten
    | Gap
    | Swept
    | Asked
)


class Effects(Struct, frozen=True):
    """What one event leads to. `questions` have been opened or closed, and the state says which."""

    changes: Sequence[Change]
    fills: Sequence[TrackedFill]
    questions: Sequence[Question]
    ended_writes: Sequence[Write]
    evicted: Sequence[TrackedOrder]
    symbols: Collection[str]
    """Those in which a position, or a doubt about one, may have changed."""
    declarations: Sequence[tuple[tuple[str, Direction], Declaration | None]]
    warnings: Sequence[str]
