"""Places, follows and cancels the session's own orders, and enters each in the ledger."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable, Coroutine
from decimal import Decimal
from typing import Any, TypeVar

from bitget_client._core.tasks import start_task
from bitget_client._verify.accounts.interface import ZERO, Account, Contract, Row, Via
from bitget_client._verify.guard import Guard
from bitget_client._verify.ledger import Ledger, Made
from bitget_client._verify.pace import Pace
from bitget_client._verify.steps import Unexpected, Untried
from bitget_protocol.errors import BitgetError, DecodeError, NotFound, OrderFinished, OutcomeUnknown, ServerError
from bitget_protocol.transport import Gap, Stream

T = TypeVar("T")

# Multiples of the last price: too far away for the market to reach in seconds, but inside the price band.
LOWEST, BELOW, JUST_BELOW = Decimal("0.94"), Decimal("0.96"), Decimal("0.97")
JUST_ABOVE, ABOVE, HIGHEST = Decimal("1.03"), Decimal("1.04"), Decimal("1.06")


class Trader:
    def __init__(self, account: Account, contract: Contract, guard: Guard, pace: Pace) -> None:
        self.account, self.contract, self.guard, self.pace = account, contract, guard, pace
        self.ledger = Ledger()
        self.pushed: list[Row] = []
        self.last = self.size = ZERO
        self._placed: list[Made] = []
        self._writes: set[asyncio.Task[Any]] = set()

    async def read_price(self) -> None:
        """Sets `last`, and `size` to the smallest that is worth enough at any price that the script uses."""
        self.last = await self.account.last_price()
        self.size = self.contract.smallest_size(self.last * (LOWEST - Decimal("0.02")))

    @property
    def latest(self) -> Made:
        """What was last placed with success."""
        return self._placed[-1]

    def price(self, share: Decimal) -> Decimal:
        return self.contract.rounded(self.last * share)

    async def follow(self, stream: Stream[Any], *, triggers: bool) -> None:
        with contextlib.suppress(BitgetError):  # REST alone is enough to clean up
            async for push in stream.with_gaps():
                if isinstance(push, Gap):
                    continue
                rows = [self.account.pushed_row(update, is_trigger=triggers) for update in push.data]
                own = [row for row in rows if row.symbol == self.account.symbol]
                self.pushed += own
                self.ledger.learn(own)

    def pushes_of(self, made: Made) -> list[Row]:
        return [row for row in self.pushed if (row.is_trigger, row.id) == (made.is_trigger, made.id)]

    async def were_pushed(self, *things: Made) -> bool:
        async def look() -> bool:
            return all(map(self.pushes_of, things))

        return await self.pace.until(look)

    async def write(self, work: Coroutine[Any, Any, T]) -> T:
        """An interruption does not abandon a write. The clean-up waits for its reply."""
        task = start_task(work)
        self._writes.add(task)
        task.add_done_callback(self._forget)
        return await asyncio.shield(task)

    def _forget(self, write: asyncio.Task[Any]) -> None:
        self._writes.discard(write)
        if not write.cancelled():
            write.exception()  # or asyncio would log that of an abandoned write

    async def finish_writes(self, seconds: float) -> None:
        if self._writes:
            await asyncio.wait(self._writes, timeout=seconds)

    async def make(self, made: Made, send: Callable[[], Awaitable[str | None]]) -> Made:
        async def attempt() -> None:
            try:
                made.id = await send() or made.id
                if made.is_trigger and made.id and any(made.id == each.id for each in self._placed if each.is_trigger):
                    self.ledger.made.remove(made)  # Bitget answered with an older one, and placed nothing
            except (OutcomeUnknown, ServerError, DecodeError):
                raise
            except BitgetError:
                self.ledger.made.remove(made)
                raise

        self.ledger.add(made)
        await self.write(attempt())
        self._placed.append(made)
        return made

    async def place(
        self,
        price: Decimal | None,
        *,
        size: Decimal | None = None,
        closes: bool = False,
        via: Via = "rest",
        client_id: str | None = None,
        **more: Any,
    ) -> Made:
        amount, name = size or self.size, client_id or self.ledger.new_client_id()
        made = Made(name, closes, market_size=ZERO if price else amount)
        return await self.make(made, lambda: self.account.place(name, amount, price, closes=closes, via=via, **more))

    async def rest_buy(self, **more: Any) -> Made:
        return await self.place(self.price(JUST_BELOW), **more)

    async def place_trigger(
        self,
        kind: str,
        price: Decimal,
        *,
        closes: bool = False,
        size: Decimal | None = None,
        client_id: str | None = None,
        **more: Any,
    ) -> Made:
        if closes and any(row.filled and not self.ledger.is_ours(row) for row in self.pushed):
            raise Untried(f"an order from elsewhere has filled on {self.account.symbol}, and an exit could close it")
        amount, name = size or self.size, client_id or self.ledger.new_client_id()
        made = Made(name, closes, kind)
        return await self.make(made, lambda: self.account.place_trigger(kind, name, amount, price, **more))

    async def open_long(self, size: Decimal | None = None, **more: Any) -> Made:
        entry = await self.place(None, size=size, **more)
        row = await self.ended(entry)
        if not row.has_traded:
            raise Untried(f"the market order was {row.state}, so there is no position")
        if not await self.pace.until(self.account.positions):
            raise Unexpected(f"the {entry} filled, and no position was listed in {self.pace.lag:g} s")
        return entry

    async def cancel(self, made: Made, via: Via = "rest") -> None:
        account = self.account
        await self.write(account.cancel_trigger(made.ids, made.kind) if made.kind else account.cancel(made.ids, via))

    async def read(self, made: Made) -> Row | None:
        """Its row as REST lists it now, which may be out of date."""
        if made.kind is None:
            try:
                rows = [await self.account.order(made.ids)]
            except NotFound:
                rows = []
        else:
            rows = await self.account.open_triggers(made.kind)
            self.ledger.learn(rows)
            if all(row.id != made.id for row in rows):
                rows = await self.account.finished_triggers(made.kind)
        self.ledger.learn(rows)
        return next((row for row in rows if row.id == made.id), None)

    async def shown(self, made: Made, holds: Callable[[Row], object], seconds: float | None = None) -> Row | None:
        """Its row, as soon as REST lists one for which `holds` is true. None if the time runs out."""

        async def look() -> Row | None:
            row = await self.read(made)
            return row if row and holds(row) else None

        return await self.pace.until(look, seconds)

    async def expect(self, made: Made, what: str, holds: Callable[[Row], object]) -> Row:
        if row := await self.shown(made, holds):
            return row
        last = self.ledger.row_of(made)
        seen = f"it is {last.state} at {last.price}, for {last.size}" if last else "it is not listed"
        raise Unexpected(f"the {made} was not {what} within {self.pace.lag:g} s: {seen}")

    async def listed(self, made: Made) -> Row:
        row = await self.expect(made, "listed", lambda _: True)
        if row.has_traded:
            raise Untried(f"the market reached the {made}, which was meant to wait")
        if not row.is_open:
            raise Unexpected(f"the {made} was accepted, and then {row.state}")
        return row

    async def ended(self, made: Made) -> Row:
        return await self.expect(made, "finished", lambda row: not row.is_open)

    async def ended_meanwhile(self, *things: Made) -> list[bool]:
        """Whether the last write ended each of them too.

        The lists may be behind, so those that look open are cancelled. The time of their end then tells who ended them.
        """
        await asyncio.sleep(self.pace.settle)
        now = (await self.account.api.common.get_server_time()).server_time

        async def had_ended(made: Made) -> bool:
            await self.read(made)
            if self.ledger.has_ended(made):
                return True
            try:
                await self.cancel(made)
            except (NotFound, OrderFinished):
                return True
            return (self.account.times(await self.ended(made))[1] or now) < now - 500 * self.pace.settle

        return [await had_ended(made) for made in things]

    async def cancel_and_confirm(self, made: Made, via: Via = "rest") -> Row:
        await self.cancel(made, via)
        return await self.expect(made, "cancelled", lambda row: row.state == "cancelled")
