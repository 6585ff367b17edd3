"""Changes the terms of open orders, and reads them back."""

import asyncio
import contextlib
import dataclasses
import functools
import weakref
from collections.abc import Callable
from decimal import Decimal

from msgspec.structs import replace

from bitget_client._instruments.steps import exact_sum
from bitget_client.account._markets.interface import Market
from bitget_client.account._order import ZERO, ExitRole, TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.guards import would_close
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import OrderAdapter
from bitget_client.tracker._actions.cancelling import Canceller, question_about
from bitget_client.tracker._actions.outbox import Outbox, Ticket
from bitget_client.tracker._actions.placing import Placer, intent_like
from bitget_client.tracker._actions.settling import Settler
from bitget_client.tracker._errors import AmendUnconfirmed, CancelUnconfirmed, WrongTerms
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Expired, Runner
from bitget_client.tracker._state.events import Learnt, OrderNamed, WriteMoved
from bitget_client.tracker._state.merge import AMENDED
from bitget_client.tracker._state.writes import Amend, Phase, Placement
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode, TimeInForce
from bitget_protocol.errors import (
    BitgetError,
    InvalidRequest,
    NotFound,
    NothingChanged,
    NotModifiable,
    OrderFinished,
    OutcomeUnknown,
)


class Amender:
    """Changes to one order take turns, since Bitget refuses a second while the first is under way."""

    def __init__(
        self,
        runner: Runner,
        adapter: OrderAdapter[Market],
        reader: Reader,
        outbox: Outbox,
        settler: Settler,
        canceller: Canceller,
        placer: Placer,
    ) -> None:
        self._runner, self._adapter, self._reader, self._outbox = runner, adapter, reader, outbox
        self._settler, self._canceller, self._placer = settler, canceller, placer
        self._state, self._store = runner.state, runner.store
        self._turns: weakref.WeakValueDictionary[str, asyncio.Lock] = weakref.WeakValueDictionary()

    async def amend(self, order: TrackedOrder, amendment: Amendment, *, round_to_steps: bool = False) -> TrackedOrder:
        original_id = order.original_id or order.order_id
        turn = self._turns.setdefault(original_id, asyncio.Lock())
        with self._outbox.ticket(order.symbol, "exit" if order.is_exit else "trade", original_id) as ticket:
            async with turn:
                await self._wait_out_replacement(order, original_id)
                with self._canceller.amending(original_id):
                    named, order = order, await self.with_all_terms(self._store.latest(order))
                    amendment = self._for_latest(named, order, amendment)
                    change = functools.partial(self._change, ticket, order)
                    if round_to_steps:
                        rounded = functools.partial(amendment.rounded, order=order)
                        return await self._placer.on_steps(order.symbol, rounded, change)
                    return await change(amendment)

    async def take_over(self, intent: Intent) -> TrackedOrder | None:
        """Give the exit that a whole position has the terms of a second one, for which Bitget has no room.

        Returns None if that exit is not known, or cannot take them. A row need not say that it is for the whole.
        """
        if intent.size or intent.kind not in ("stop_loss", "take_profit"):
            return None
        if not (whole := self._whole_exits(intent)) and (name := self._adapter.exit_list):
            await self._reader.read(self._adapter.read_open(name))  # its size may have grown, for which no push comes
            whole = self._whole_exits(intent)
        if len(whole) != 1:
            return None
        [order] = whole
        is_alike = order.kind == intent.kind
        if intent.price and not is_alike:
            return None
        if is_alike or (order.kind, intent.kind) == ("tpsl", "stop_loss"):
            terms = Amendment(trigger_price=intent.trigger_price, price=intent.price, at_market=not intent.price)
        else:
            at = intent.trigger_price
            terms = Amendment(stop_loss=at) if intent.kind == "stop_loss" else Amendment(take_profit=at)
        watches = intent.trigger_by if intent.kind == "stop_loss" or is_alike else None
        self._learn(order, covers_position=True, size=None, placed_here=True)
        return await self.amend(self._store.current(order), dataclasses.replace(terms, trigger_by=watches))

    def _whole_exits(self, intent: Intent) -> list[TrackedOrder]:
        held = self._state.held(intent.symbol, intent.direction).size
        exits = self._state.exits.of_position(intent.symbol, intent.direction)
        exits = [each for each in exits if each.kind != "trigger" and each.exit_prices]
        whole = [each for each in exits if each.size is None]
        whole = whole or [each for each in exits if (each.covers_position, each.size) == (None, held)]
        return [each for each in whole if intent.kind in each.exit_prices] or whole

    async def _change_in_place(self, ticket: Ticket, order: TrackedOrder, amendment: Amendment) -> TrackedOrder:
        wanted, write = amendment.applied_to(order), Amend(order=self._store.current(order), amendment=amendment)
        if amendment.size and order.requested_size:  # or the new size would pass for a shortfall
            self._learn(order, requested_size=min(amendment.size, order.requested_size))
        try:
            new_id = await self._outbox.send(ticket, write, await self._adapter.amending(wanted, amendment))
        except NothingChanged:  # Bitget holds these terms, so an earlier amend that may have changed them did not
            for earlier in self._state.writes.of(order):
                if isinstance(earlier, Amend):
                    self._runner.apply(WriteMoved(earlier, Phase.WRITTEN_OFF))
            if not amendment.is_shown_by(self._store.current(order)):
                self._runner.apply(OrderNamed(order.order_id, order.is_trigger, order.symbol))
                await self._read_back(order, lambda current: amendment.is_shown_by(current), "Bitget has them already")
            return self._store.current(order)
        except BitgetError:
            self._learn(order, requested_size=order.requested_size)
            raise
        if new_id and new_id != order.order_id:
            order = self._note_replacement(write, wanted, new_id)
            await self._read_back(order, lambda new: new.status != "accepted" and amendment.is_shown_by(new), "")
        else:
            await self._read_back(
                order, lambda current: write.phase is Phase.FOUND or write.is_shown_by(current), write.cause
            )
        if amendment.size and order.requested_size and not self._store.current(order).is_final:
            self._learn(order, requested_size=amendment.size)
        return self._store.current(order)

    def _for_latest(self, named: TrackedOrder, latest: TrackedOrder, amendment: Amendment) -> Amendment:
        """What a change to the order that was named means for the one that now stands for it."""
        return amendment

    async def _change(self, ticket: Ticket, order: TrackedOrder, amendment: Amendment) -> TrackedOrder:
        if order.is_final:
            raise OrderFinished(None, f"order {order.order_id} is {order.status}, so nothing was sent")
        amendment.check(order)
        unconfirmed = [each.amendment for each in self._state.writes.of(order) if isinstance(each, Amend)]
        if amendment.is_shown_by(order) and not unconfirmed:
            return order
        for earlier in reversed(unconfirmed):  # or repeating the view's terms would undo them
            amendment = amendment.after(earlier)
        way = self._adapter.way_to_amend(order, amendment)
        try:
            if way == "placed anew":
                return await self._place_then_cancel(ticket, order, amendment)
            if way == "replaced by Bitget":
                return await self._have_replaced(ticket, order, amendment)
            await self._check_prices(order, amendment)
            return await self._placer.once_checked(await self._change_in_place(ticket, order, amendment))
        except (OrderFinished, NotFound, NotModifiable) as refusal:
            raise await self._by_what_became_of(order, refusal) from refusal

    async def _by_what_became_of(
        self, order: TrackedOrder, refusal: OrderFinished | NotFound | NotModifiable
    ) -> Exception:
        """Bitget's codes do not tell an order that has ended from one that it will not change."""
        if not self._store.current(order).is_final:
            with contextlib.suppress(BitgetError):
                await self._reader.look_up(order.order_id, order.is_trigger, order.symbol)
        order = self._store.current(order)
        if order.is_final:
            return OrderFinished(
                refusal.code, f"order {order.order_id} is {order.status}: {refusal.message}", refusal.status
            )
        text = (
            f"order {order.order_id} is still open, as far as Bitget has shown, and was not changed: {refusal.message}"
        )
        return NotModifiable(refusal.code, text, refusal.status)

    async def _check_prices(self, order: TrackedOrder, amendment: Amendment) -> None:
        """A trigger order whose row does not say that it is reduce-only is an exit if it would close a position."""
        wanted, prices = amendment.applied_to(order), self._placer.prices
        if order.kind != "trigger":
            return
        positions = self._state.positions(order.symbol)
        may_close = self._state.holdings is None or any(would_close(order, each) for each in positions)
        if not (order.reduce_only or (order.reduce_only is None and may_close)):
            await prices.check_bracket(wanted)
        elif amendment.trigger_price and (direction := replace(order, reduce_only=True).direction):
            role = None if order.warning else order.acts_as
            if (
                order.warning
                or await prices.check_closing_trigger(wanted, direction, role, order.trigger_price) is None
            ):
                self._learn(order, acts_as=None)

    async def _wait_out_replacement(self, order: TrackedOrder, original_id: str) -> None:
        if placement := self._state.writes.replacements.get(original_id):
            try:
                await self._settler.wait_out(placement)
            except Expired as expired:
                cause = "an earlier amend still has an unknown outcome, so this one was not sent"
                raise AmendUnconfirmed(order, cause) from expired.cause

    async def with_all_terms(self, order: TrackedOrder) -> TrackedOrder:
        """Bitget wants some terms repeated that a push or an older journal does not have."""

        def lacks_terms(order: TrackedOrder) -> bool:
            return not order.is_final and (
                (order.kind == "tpsl" and order.take_profit_by is None)
                or (order.kind == "trailing_stop" and order.callback_percent is None)
                or (order.is_trigger and order.trigger_by is None)
            )

        if lacks_terms(order):
            row = await self._reader.look_up(order.order_id, True)
            if lacks_terms(order := self._store.current(order)) and row is None and order.raw is None:
                raise InvalidRequest(f"Bitget does not list order {order.order_id}, so its terms are not known")
        return order

    async def _read_back(self, order: TrackedOrder, is_shown: Callable[[TrackedOrder], bool], cause: str) -> None:
        def answer() -> bool | None:
            current = self._store.current(order)
            return current.is_final or is_shown(current) or None

        try:
            await self._runner.confirm(question_about(order), answer)
        except Expired as expired:
            text = str(expired.cause or cause or "Bitget acknowledged the change")
            raise AmendUnconfirmed(self._store.current(order), text) from expired.cause

    def _note_replacement(self, write: Amend, wanted: TrackedOrder, new_id: str) -> TrackedOrder:
        """Bitget was expected to change it in place, and has answered with another id."""
        expected = _replacement(write.order, wanted, None)
        placement = Placement(client_oid=wire.new_client_oid(), expected=expected, id_is_unique=True)
        for phase in (Phase.RECORDED, Phase.SENT, Phase.ACCEPTED):
            self._runner.apply(WriteMoved(placement, phase, new_id))
        return placement.accepted(new_id)

    async def _have_replaced(self, ticket: Ticket, order: TrackedOrder, amendment: Amendment) -> TrackedOrder:
        """Bitget cancels the order and places another a moment later, which only the new client id names."""
        if _may_take(order, amendment.price) and not order.filled_size:  # Bitget's request takes no time in force
            return await self._cancel_then_place(ticket, amendment.applied_to(order))
        expected = _replacement(order, amendment.applied_to(order), wire.new_client_oid())
        sendable = await self._adapter.amending(expected, amendment)

        async def send() -> None:
            await sendable.send()

        placement = await self._settler.send(ticket, expected, sendable._replace(send=send), id_is_unique=True)
        try:
            new = await self._settler.settle(placement)
        finally:
            if not self._store.current(order).is_final:
                self._runner.apply(OrderNamed(order.order_id, False, order.symbol))
        return await self._keep_exits(new, order) if order.exit_prices and not order.reduce_only else new

    async def _cancel_then_place(self, ticket: Ticket, wanted: TrackedOrder) -> TrackedOrder:
        """The new order is for what the old one has left, and has its time in force."""
        # While a replacement is pending, the old order's end is reported as an amend.
        chain = {"replaces": wanted.order_id, "original_id": wanted.original_id or wanted.order_id}
        pending = Placement(client_oid=wire.new_client_oid(), expected=replace(wanted, **chain), id_is_unique=True)
        self._runner.apply(WriteMoved(pending, Phase.RECORDED))
        try:
            old = await self._canceller.cancel_one(wanted)
        except CancelUnconfirmed as error:
            raise AmendUnconfirmed(error.order, "its cancel was not seen, so nothing has replaced it") from error
        finally:
            self._runner.apply(WriteMoved(pending, Phase.REFUSED))
        if old.status != "cancelled" or (left := less(wanted.size or ZERO, old.filled_size)) <= 0:
            self._forget_amend(old)
            return self._store.current(old)
        intent = Intent(
            kind="order",
            symbol=old.symbol,
            direction=old.direction or "long",
            closes=bool(old.reduce_only),
            size=left,
            price=wanted.price,
            time_in_force=TimeInForce.POST_ONLY if old.post_only else None,
            stop_loss=old.stop_loss,
            take_profit=old.take_profit,
            margin_mode=MarginMode(old.margin_mode) if old.margin_mode else None,
            margin_coin=old.margin_coin,
            client_oid=wire.new_client_oid(),
            replaces=old,
        )
        try:
            new = await self._placer.place(intent, ticket=ticket)
        except BitgetError as error:
            if not isinstance(error, OutcomeUnknown):
                self._forget_amend(old)
            raise
        await self._read_back(new, lambda current: current.status != "accepted", "")
        return self._store.current(new)

    def _forget_amend(self, order: TrackedOrder) -> None:
        """It has ended, and nothing has replaced it."""
        if (order := self._store.current(order)).cancel_reason == AMENDED and not order.replaced_by:
            self._learn(order, cancel_reason=None)

    async def _place_then_cancel(self, ticket: Ticket, order: TrackedOrder, amendment: Amendment) -> TrackedOrder:
        """For an exit that Bitget cannot change. The old one stays until the new one stands."""
        held = [each.margin_mode for each in self._state.positions(order.symbol) if would_close(order, each)]
        intent = intent_like(amendment.applied_to(order), held[0] if held else None, replaces=True)
        if order.kind == "trailing_stop" and order.acts_as and not amendment.trigger_price:
            intent = replace(intent, trigger_price=None)  # the market may never return to its old start
        new = await self._placer.place(intent, ticket=ticket)
        if (await self._canceller.cancel_one(order)).status == "fired":
            await self._canceller.cancel_one(new)
            return self._store.current(order)
        return self._store.current(new)

    async def _keep_exits(self, new: TrackedOrder, old: TrackedOrder) -> TrackedOrder:
        """Bitget does not promise a replacement the attached exits.

        If they cannot be attached again, what has filled gets its own and the rest is cancelled.
        """
        current = self._store.current
        if new.exit_prices != old.exit_prices:
            with contextlib.suppress(BitgetError):  # a push may leave out what a list has
                await self._reader.look_up(new.order_id, False, new.symbol)
        if current(new).exit_prices == old.exit_prices:
            return current(new)
        try:
            if not current(new).is_final:
                await self._adapter.attach_exits(current(new), old)
        except BitgetError as error:
            with contextlib.suppress(BitgetError):
                await self._canceller.cancel_one(new)
            await self._guard_fills(new, old)
            if current(new).status != "filled":
                raise WrongTerms(current(new), "it has lost the exits of the order that it replaced") from error
        else:
            self._learn(new, stop_loss=old.stop_loss, take_profit=old.take_profit)
            await self._guard_fills(new, old)
        return current(new)

    async def _guard_fills(self, new: TrackedOrder, old: TrackedOrder) -> None:
        current = self._store.current
        if not current(new).filled_size:
            return
        self._learn(new, stop_loss=old.stop_loss, take_profit=old.take_profit)  # links any that Bitget made after all
        for role, size in self._state.orders.brackets.missing(current(new)).items():
            try:
                placed = await self._placer.place(_exit_for(current(new), role, size))
            except BitgetError as error:
                raise WrongTerms(current(new), f"the part that has filled has no {role}: {error}") from error
            self._learn(placed, entry_id=new.order_id)
            self._learn(new, exit_ids=(*current(new).exit_ids, placed.order_id))

    def _learn(self, order: TrackedOrder, **facts: object) -> None:
        self._runner.apply(Learnt(order, facts))


def _may_take(order: TrackedOrder, price: Decimal | None) -> bool:
    """Whether it is a post-only order, and the new price is nearer to the other side of the book."""
    if not (order.post_only and price and order.price):
        return False
    return price < order.price if order.side == "sell" else price > order.price


def less(amount: Decimal, part: Decimal) -> Decimal:
    return exact_sum(amount, part.copy_negate()) if part else amount


def _replacement(order: TrackedOrder, wanted: TrackedOrder, client_oid: str | None) -> TrackedOrder:
    """As it is expected, with no id. Whether an entry keeps its exits is left to Bitget's rows to say."""
    names = (
        "symbol",
        "kind",
        "side",
        "pos_side",
        "reduce_only",
        "size",
        "size_in",
        "price",
        "trigger_price",
        "plan_type",
    )
    return TrackedOrder(
        order_id="",
        client_oid=client_oid,
        status="accepted",
        **{
            name: getattr(wanted, name)
            for name in (*names, "margin_mode", "margin_coin", "entry_id", "spend", "post_only")
        },
        placed_here=True,
        replaces=order.order_id,
        original_id=order.original_id or order.order_id,
        requested_size=None if order.is_trigger else wanted.size,
    )


def _exit_for(entry: TrackedOrder, role: ExitRole, size: Decimal) -> Intent:
    assert entry.direction is not None
    return Intent(
        kind=role,
        symbol=entry.symbol,
        direction=entry.direction,
        closes=True,
        size=size,
        trigger_price=entry.exit_prices[role],
        margin_mode=MarginMode(entry.margin_mode or MarginMode.CROSSED),
        margin_coin=entry.margin_coin,
        client_oid=wire.new_client_oid(),
    )
