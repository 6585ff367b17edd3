"""A contract with its prices and order book."""

import itertools
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from msgspec import Raw

from bitget_client.sandbox._engine.records import ZERO, PriceSource, rounded
from bitget_client.sandbox._refusal import PRICE_STEP, SIZE_STEP, TOO_SMALL, Refusal

Levels = dict[Decimal, Decimal]

MAKER_FEE = Decimal("0.0002")
TAKER_FEE = Decimal("0.0006")
MAX_LEVERAGE = 125
_CHECKSUM_DEPTH = 25
_DEFAULT_DEPTH = 5


class BookChange(NamedTuple):
    """The levels that changed between two sequence numbers. Size 0 deletes."""

    symbol: str
    bids: Levels
    asks: Levels
    previous_seq: int


class PriceChange(NamedTuple):
    symbol: str


@dataclass
class Market:
    """The book is for show: orders trade at `last`. It follows the price until someone sets it."""

    symbol: str
    product_type: str
    base_coin: str
    quote_coin: str
    price_step: Decimal
    size_step: Decimal
    last: Decimal
    mark: Decimal
    leverage: Decimal = Decimal(10)
    margin_mode: str = "crossed"
    bids: Levels = field(default_factory=dict)
    asks: Levels = field(default_factory=dict)
    seq: int = 1_000_000
    book_follows_price: bool = True

    @property
    def margin_coin(self) -> str:
        return self.base_coin if self.product_type.endswith("COIN-FUTURES") else self.quote_coin

    def price(self, source: PriceSource) -> Decimal:
        return self.mark if source == "mark" else self.last

    def in_margin_coin(self, value: Decimal, price: Decimal) -> Decimal:
        return rounded(value if self.margin_coin == self.quote_coin else value / price)

    def check_prices(self, *prices: Decimal | None) -> None:
        if any(price and price % self.price_step for price in prices):
            raise Refusal(PRICE_STEP, self.price_step)

    def check_size(self, size: Decimal) -> None:
        if size < self.size_step:
            raise Refusal(TOO_SMALL)
        if size % self.size_step:
            raise Refusal(SIZE_STEP, self.size_step)

    def levels_around_price(self) -> tuple[Levels, Levels]:
        bid = self.last - self.last % self.price_step
        offsets = [self.price_step * level for level in range(_DEFAULT_DEPTH)]
        size = Decimal(10)
        return {bid - o: size for o in offsets if bid > o}, {bid + self.price_step + o: size for o in offsets}

    def change_book(self, bids: Levels, asks: Levels, *, replace: bool) -> BookChange:
        change = BookChange(
            self.symbol, self._change(self.bids, bids, replace), self._change(self.asks, asks, replace), self.seq
        )
        # Bitget's numbers are not consecutive, so a reader must go by `pseq`.
        self.seq += 1 + len(change.bids) + len(change.asks)
        return change

    def _change(self, side: Levels, levels: Levels, replace: bool) -> Levels:
        changes = {price: ZERO for price in side if price not in levels} if replace else {}
        changes |= {self._spelled(price): size for price, size in levels.items()}
        for price, size in changes.items():
            if size:
                side[price] = size
            else:
                side.pop(price, None)
        return changes

    def _spelled(self, price: Decimal) -> Decimal:
        """One spelling for each price, since the checksum covers the text."""
        padded = price.quantize(self.price_step)
        return padded if padded == price else price.normalize()

    def top(self, depth: int | None = None) -> tuple[list[list[str]], list[list[str]]]:
        return level_rows(self.bids, descending=True)[:depth], level_rows(self.asks, descending=False)[:depth]

    def top_as_numbers(self, depth: int | None) -> tuple[list[list[Raw]], list[list[Raw]]]:
        """Over REST, levels are bare JSON numbers."""
        bids, asks = ([[Raw(text) for text in level] for level in side] for side in self.top(depth))
        return bids, asks

    def best(self) -> tuple[list[str], list[str]]:
        bids, asks = self.top(1)
        return bids[0] if bids else ["", "0"], asks[0] if asks else ["", "0"]

    def checksum(self) -> int:
        """Signed CRC32 of the best levels, bids and asks in turn."""
        levels = itertools.chain.from_iterable(itertools.zip_longest(*self.top(_CHECKSUM_DEPTH)))
        crc = zlib.crc32(":".join(":".join(level) for level in levels if level).encode())
        return crc - (1 << 32) if crc >> 31 else crc


def margin_coins(markets: Iterable[Market]) -> list[str]:
    return list(dict.fromkeys(market.margin_coin for market in markets))


def places(step: Decimal) -> int:
    return max(0, -int(step.normalize().as_tuple().exponent))


def level_rows(levels: Mapping[Decimal, Decimal], *, descending: bool) -> list[list[str]]:
    return [[f"{price:f}", f"{size:f}"] for price, size in sorted(levels.items(), reverse=descending)]
