"""What the tracker has yet to find out. Each open question is looked up, and most are doubts meanwhile."""

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

Topic = Literal[
    "order",  # an order that is missing, unclear, not yet shown, or being cancelled or amended
    "placement",  # an order whose outcome is unknown, by its client id
    "fired order",  # the order that a trigger order has placed
    "origin",  # the trigger orders that fired orders which were found without them
    "exits",  # the trigger orders that Bitget makes of an entry's attached exits
    "fills",  # an order's fills
    "order of a fill",
    "positions",
    "price",  # the price by which a contract's exits are checked
    "client ids",  # those of the orders from before the start
]


class Question(Struct, frozen=True):
    topic: Topic
    name: str = ""
    is_trigger: bool = False


class Need(Struct, frozen=True):
    """Why a question is open. `doubt` is in words, and None if the view is sound without the answer."""

    since: float
    symbol: str | None = None
    doubt: str | None = None
    may_hide: bool = True
    """Whether the doubt could hide an order or a position."""
    is_urgent: bool = False
    """Whether to ask at once. Otherwise a push is most likely on the way."""
    due: float = 0
    """A moment that gets a look-up, however rare those have become."""

    def is_new_since(self, before: "Need") -> bool:
        """Whether the look-ups so far were for another reason."""
        return (self.is_urgent and self.since > before.since) or bool(self.doubt and not before.doubt)


class Questions:
    def __init__(self) -> None:
        self.open: dict[Question, Need] = {}
        self.changed: list[Question] = []
        self.settled_symbols: set[str] = set()
        self._doubts: dict[str | None, dict[Question, Need]] = {}

    def put(self, question: Question, need: Need | None) -> None:
        """None closes it."""
        before = self.open.pop(question, None)
        if before is None and need is None:
            return
        if before and before.doubt:
            about = self._doubts[before.symbol]
            del about[question]
            if not about:
                del self._doubts[before.symbol]
            if before.symbol:
                self.settled_symbols.add(before.symbol)
        if need:
            self.open[question] = need
            if need.doubt:
                self._doubts.setdefault(need.symbol, {})[question] = need
        if not (before and need) or need.due != before.due or need.is_new_since(before):
            self.changed.append(question)

    def doubts(self, symbol: str | None = None) -> Iterator[tuple[Question, Need]]:
        """Those that may concern this symbol, or all of them."""
        for key in (symbol, None) if symbol else self._doubts:
            yield from self._doubts.get(key, {}).items()

    def rename(self, old: str, new: str) -> None:
        for question, need in list(self._doubts.get(old, {}).items()):
            self.put(question, replace(need, symbol=new))
