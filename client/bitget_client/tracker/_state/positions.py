"""Holds the positions that pushes tell of, and weighs each REST reading against them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from operator import attrgetter
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._order import ZERO, Direction
from bitget_client.account._terms import trade_direction
from bitget_protocol.enums import PosMode

Key = tuple[str, Direction]
Verdict = Literal["agrees", "list is ahead", "unsettled"]

DIRECTIONS: tuple[Direction, ...] = ("long", "short")
STAMP_TOLERANCE = 10  # milliseconds
_SIZE = attrgetter("size")


class Holding(Struct, frozen=True):
    """One side of one contract. It has a row for each margin mode and coin in which it is held, and none if closed.

    `changed_at` and `told_at` are on Bitget's clock: its last change, and the sending of its last push. `heard` is
    on the monotonic clock.
    """

    rows: tuple[TrackedPosition, ...] = ()
    changed_at: int = 0
    told_at: int = 0
    heard: float = -math.inf

    @property
    def size(self) -> Decimal:
        return _total(self.rows)

    @property
    def current_at(self) -> int:
        """A time up to which it includes every fill."""
        return self.changed_at if self.rows and self.changed_at else max(self.changed_at, self.told_at)


def after_push(held: Holding, rows: Sequence[TrackedPosition], told_at: int, heard: float, *, whole: bool) -> Holding:
    """A late push changes nothing. Unless `rows` are the `whole` holding, those of other margins stay."""
    changed_at = _latest(rows)
    if 0 < told_at < held.told_at or 0 < changed_at < held.changed_at:
        return held
    kept = [] if whole else [old for old in held.rows if not any(_same_margin(old, row) for row in rows)]
    return Holding(
        (*kept, *(row for row in rows if row.size)), max(changed_at, held.changed_at), max(told_at, held.told_at), heard
    )


def ends_opposite(row: TrackedPosition, opposite: Holding) -> bool:
    """One-way mode has one side at a time. A closed row may be the first half of a reversal, so it must be later."""
    is_later = bool(opposite.rows) and (row.updated_at or 0) > opposite.changed_at
    return row.position_mode == PosMode.ONE_WAY_MODE and (bool(row.size) or is_later)


def is_newer(listed: Sequence[TrackedPosition], direction: Direction, held: dict[Direction, Holding]) -> bool:
    """Whether a contract's listed rows tell of this side at a later time. A one-way row tells of both sides."""
    if one_way := [row for row in listed if row.position_mode == PosMode.ONE_WAY_MODE]:
        return _latest(one_way) > max(holding.current_at for holding in held.values())
    return _latest(row for row in listed if row.direction == direction) > held[direction].current_at


def weigh(held: Holding, listed: Sequence[TrackedPosition], *, has_reason: bool) -> Verdict:
    """A list that differs may lag, or a push may have been lost. So it is believed only with a reason."""
    if _total(listed) == held.size:
        return "agrees"
    return "list is ahead" if has_reason else "unsettled"


def size_after(direction: Direction, sizes: dict[Direction, Decimal], fills: Iterable[TrackedFill]) -> Decimal | None:
    """None if the side of a fill is not known."""
    size, opposite = sizes[direction], sizes["short" if direction == "long" else "long"]
    for fill in fills:
        if fill.side is None:
            return None
        if fill.pos_side not in DIRECTIONS:  # in one-way mode the two sides are one signed amount
            size, opposite = size - opposite, ZERO
        size += fill.size if fill.side == trade_direction(direction, closes=False) else -fill.size
    return max(size, ZERO)


class PositionBook:
    """`touched` collects the symbols in which a size or a doubt may have changed."""

    def __init__(self, max_lag: float) -> None:
        self._max_lag = max_lag
        self._holdings: dict[Key, Holding] = {}
        self._unlisted = Holding()  # what is known of a contract that no push has named
        self.touched: set[str] = set()
        self._fills: dict[str, list[TrackedFill]] = {}
        self._mismatches: dict[Key, Decimal] = {}
        self._whole_told_at = 0
        self._omitted: set[Key] = set()  # taken for closed only because a push of other positions lacked them
        self._pushes_are_partial = False
        self._read_at: float | None = None

    def __iter__(self) -> Iterator[TrackedPosition]:
        return (row for _, holding in sorted(self._holdings.items()) for row in holding.rows)

    def held(self, symbol: str, direction: Direction) -> Holding:
        return self._held((symbol, direction))

    def sizes(self, symbol: str) -> dict[Direction, Decimal]:
        return {direction: self._held((symbol, direction)).size for direction in DIRECTIONS}

    def current_at(self, symbol: str) -> int:
        return _current_at([self._held((symbol, direction)) for direction in DIRECTIONS])

    def symbols(self) -> set[str]:
        """Those that have a position, by the pushes or by the list."""
        return {key[0] for key, held in self._holdings.items() if held.rows} | {key[0] for key in self._mismatches}

    def rename(self, old: str, new: str) -> None:
        """What has been heard under the new name is the later news. A closed side under the old one is no news."""
        for direction in DIRECTIONS:
            self._mismatches.pop((old, direction), None)
            held = self._holdings.pop((old, direction), None)
            if held and held.rows and (new, direction) not in self._holdings:
                rows = tuple(replace(row, symbol=new) for row in held.rows)
                self._holdings[new, direction] = replace(held, rows=rows)
        if fills := self._fills.pop(old, None):
            self._fills.setdefault(new, []).extend(replace(fill, symbol=new) for fill in fills)
        self._omitted -= {(old, direction) for direction in DIRECTIONS}
        self.touched |= {old, new}

    def apply_push(self, rows: Sequence[TrackedPosition], told_at: int, heard: float, *, whole: bool) -> None:
        """With `whole`, a position that is missing from `rows` is closed. So is one of size 0."""
        whole = whole and not (self._pushes_are_partial and rows)
        if whole and 0 < told_at < self._whole_told_at:
            return
        pushed = _by_key(rows)
        # A side that is closed already is left alone, or a repeated silence could outvote the lists for ever.
        closed = {key for key, held in self._holdings.items() if whole and held.rows}
        reversals = {_opposite(row) for row in rows if ends_opposite(row, self._held(_opposite(row)))}
        self._omitted = (self._omitted | closed) - reversals - pushed.keys() if rows else set()
        for key in closed | reversals | pushed.keys():
            is_all = whole or key not in pushed
            self._put(key, after_push(self._held(key), pushed.get(key, ()), told_at, heard, whole=is_all))
        if whole:
            self._whole_told_at = told_at
        if whole and not self._unlisted.told_at:
            self._unlisted = Holding(told_at=told_at, heard=heard)

    def note_fill(self, fill: TrackedFill) -> None:
        if self._is_later(fill):
            self._fills.setdefault(fill.symbol, []).append(fill)

    def forget_times(self) -> None:
        """So that the next push or list wins, whatever its time."""
        self._holdings = {
            key: Holding(tuple(replace(row, updated_at=None) for row in held.rows))
            for key, held in self._holdings.items()
        }
        self._unlisted, self._whole_told_at = Holding(), 0
        self._fills.clear()

    def drop_fills(self, symbol: str) -> None:
        self._fills.pop(symbol, None)

    def apply_reading(self, rows: Sequence[TrackedPosition], began: float, as_of: int, heard: float) -> None:
        """`as_of` is a time by which the list is known to be current."""
        if self._read_at is not None and began < self._read_at:
            return
        self._read_at = began
        listed = _by_key(row for row in rows if row.size)
        self._check_omissions(listed, began)
        fills = [fill for each in self._fills.values() for fill in each if self._is_later(fill)]
        self.touched |= self._fills.keys()
        keys = {*self._holdings, *self._mismatches, *listed, *(key for fill in fills for key in _keys_of(fill))}
        weighed = {key: self._weigh(key, listed, began) for key in keys}
        for key, (verdict, current_at) in weighed.items():
            held, found = self._held(key), listed.get(key, [])
            if held.heard > began:  # pushed in the meantime, so the list says nothing about it
                continue
            if self._mismatches.pop(key, None) is not None:
                self.touched.add(key[0])
            if verdict == "unsettled":
                self._mismatches[key] = _total(found)
                self.touched.add(key[0])
            elif verdict == "list is ahead":
                self._put(key, Holding(tuple(found), current_at, held.told_at, heard))
            else:
                newer = held.rows if 0 < _latest(found) < _latest(held.rows) else tuple(found)
                self._put(key, Holding(newer, current_at, held.told_at, held.heard))
        self._fills = {}
        for fill in fills:
            if (fill.created_at or 0) > as_of:
                self.note_fill(fill)

    def doubt(self, symbol: str) -> str | None:
        if later := [fill for fill in self._fills.pop(symbol, ()) if self._is_later(fill)]:
            self._fills[symbol] = later
        for direction in DIRECTIONS:
            if (listed := self._mismatches.get((symbol, direction))) is not None:
                pushed = self.held(symbol, direction).size
                return f"the position {symbol} {direction} is {pushed:f} by the pushes and {listed:f} by the list"
        return f"the position in {symbol} does not yet include its fills" if later else None

    def _check_omissions(self, listed: dict[Key, list[TrackedPosition]], began: float) -> None:
        """A list that is later than a push, and has unchanged what that lacked, shows that pushes are not whole."""
        listed_at = max(map(_latest, listed.values()), default=0)

        def has_outlived_its_omission(key: Key) -> bool:
            held = self._held(key)
            is_later = listed_at > held.told_at or began - held.heard >= self._max_lag
            return is_later and not held.rows and 0 < _latest(listed.get(key, ())) < held.told_at

        if any(map(has_outlived_its_omission, self._omitted)):
            self._pushes_are_partial = True
            for key in self._omitted:  # the list overrules what was never said
                self._holdings[key] = replace(self._held(key), heard=-math.inf)
            self._omitted.clear()

    def _weigh(self, key: Key, listed: dict[Key, list[TrackedPosition]], began: float) -> tuple[Verdict, int]:
        """With the time up to which the holding is current if the list is believed."""
        symbol, direction = key
        both = {each: self._held((symbol, each)) for each in DIRECTIONS}
        held, found, sizes = both[direction], listed.get(key, []), {each: both[each].size for each in both}
        later = [fill for fill in self._fills.get(symbol, ()) if key in _keys_of(fill) and self._is_later(fill)]
        is_explained = bool(later) and all(
            size_after(each[1], sizes, later) == _total(listed.get(each, ()))
            for each in {each for fill in later for each in _keys_of(fill)}
        )
        rows = [row for each in DIRECTIONS for row in listed.get((symbol, each), ())]
        is_one_way = any(row.position_mode == PosMode.ONE_WAY_MODE for row in rows)
        heard = max(each.heard for each in both.values()) if is_one_way else held.heard
        has_caught_up = began - heard >= self._max_lag
        verdict = weigh(held, found, has_reason=is_explained or has_caught_up or is_newer(rows, direction, both))
        # A push can be stamped just before the fill that it includes. A list that agrees with it shows that.
        stamped_until = self.current_at(symbol) + STAMP_TOLERANCE
        agrees = all(_total(listed.get((symbol, each), ())) == sizes[each] for each in DIRECTIONS)
        times = [fill.created_at or 0 for fill in later]
        included = [time for time in times if is_explained or (agrees and time <= stamped_until)]
        return verdict, max(held.changed_at, _latest(found), *included)

    def _held(self, key: Key) -> Holding:
        return self._holdings.get(key, self._unlisted)

    def _put(self, key: Key, holding: Holding) -> None:
        size = holding.size
        if size != self._held(key).size or key in self._mismatches or key[0] in self._fills:
            self.touched.add(key[0])
        self._holdings[key] = holding
        if key in self._mismatches and self._mismatches[key] == size:
            del self._mismatches[key]

    def _is_later(self, fill: TrackedFill) -> bool:
        return (fill.created_at or 0) > _current_at([self._held(key) for key in _keys_of(fill)])


def _current_at(sides: Sequence[Holding]) -> int:
    """An empty side has only the time at which a push was sent, and that can be after a fill which the push lacks."""
    return max(side.current_at for side in [each for each in sides if each.rows] or sides)


def _keys_of(fill: TrackedFill) -> list[Key]:
    return [(fill.symbol, each) for each in DIRECTIONS if fill.pos_side == each or fill.pos_side not in DIRECTIONS]


def _opposite(row: TrackedPosition) -> Key:
    return row.symbol, "short" if row.direction == "long" else "long"


def _by_key(rows: Iterable[TrackedPosition]) -> dict[Key, list[TrackedPosition]]:
    grouped: dict[Key, list[TrackedPosition]] = {}
    for row in rows:
        grouped.setdefault((row.symbol, row.direction), []).append(row)
    return grouped


def _same_margin(one: TrackedPosition, other: TrackedPosition) -> bool:
    pairs = (one.margin_mode, other.margin_mode), (one.margin_coin, other.margin_coin)
    return all(None in pair or pair[0] == pair[1] for pair in pairs)


def _total(rows: Iterable[TrackedPosition]) -> Decimal:
    return sum(map(_SIZE, rows), ZERO)


def _latest(rows: Iterable[TrackedPosition]) -> int:
    return max((row.updated_at or 0 for row in rows), default=0)
