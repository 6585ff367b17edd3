"""Places orders, from what the user wants to the order that Bitget shows."""

import asyncio
import contextlib
import math
from collections.abc import Awaitable, Callable
from typing import TypeVar

from msgspec.structs import replace

from bitget_client._core.log import log
from bitget_client._instruments.instrument import Instrument
from bitget_client.account._markets.interface import Market
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import OrderAdapter
from bitget_client.account._orders.sides import ExitOnWrongSide
from bitget_client.tracker._actions.cancelling import Canceller, question_about
from bitget_client.tracker._actions.outbox import Outbox, Ticket
from bitget_client.tracker._actions.position_mode import ModeChooser
from bitget_client.tracker._actions.prices import Prices
from bitget_client.tracker._actions.settling import Settler
from bitget_client.tracker._errors import WrongTerms
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Expired, Runner
from bitget_client.tracker._state.events import ModeDoubted
from bitget_client.tracker._state.questions import Question
from bitget_client.tracker._state.writes import Cancel, Placement
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode, PosMode
from bitget_protocol.errors import (
    ApiError,
    AuthenticationError,
    BelowMinimum,
    BitgetError,
    DuplicateClientOid,
    InsufficientFunds,
    InvalidParameter,
    InvalidRequest,
    MalformedRequest,
    NoPosition,
    OffStep,
    RateLimited,
    TriggerOnWrongSide,
    WrongPositionMode,
)

T = TypeVar("T")
Terms = TypeVar("Terms")

_UNRELATED_TO_THE_MODE = RateLimited, InsufficientFunds, AuthenticationError, DuplicateClientOid, TriggerOnWrongSide
_MAY_BLAME_A_STEP = OffStep, MalformedRequest, BelowMinimum
_PATIENCE = 2.0
_TRIES_TO_START = 3


class Placer:
    def __init__(
        self,
        runner: Runner,
        adapter: OrderAdapter[Market],
        reader: Reader,
        outbox: Outbox,
        settler: Settler,
        canceller: Canceller,
        modes: ModeChooser | None = None,
    ) -> None:
        """Spot has no `modes`."""
        self.prices = Prices(reader)
        self._runner, self._adapter, self._reader, self._outbox = runner, adapter, reader, outbox
        self._settler, self._canceller, self._modes = settler, canceller, modes
        self._state, self._store = runner.state, runner.store
        self._placing: set[str] = set()

    async def place(
        self, intent: Intent, *, round_to_steps: bool = False, ticket: Ticket | None = None
    ) -> TrackedOrder:
        """`ticket` is that of a call which has begun already."""
        if ticket is None:
            with self._outbox.ticket_for(intent) as ticket:
                return await self.place(intent, round_to_steps=round_to_steps, ticket=ticket)
        client_oid = intent.client_oid
        if client_oid in self._placing:
            raise InvalidRequest(f"an order with client_oid {client_oid!r} is being placed right now")
        if client_oid in self._store.triggers.entries:
            raise InvalidRequest("client_oid must not be a trigger order's id: the order that it fires has that id")
        self._placing.add(client_oid)
        try:
            with self._runner.lifetime.watch(client_oid):
                if not intent.id_is_unique:
                    await self._settler.refuse_repeat(client_oid, is_exit=intent.is_exit)
                intent = await self._adapter.complete(intent)
                intent, placement = await self._send_on_steps(ticket, intent, round_to_steps=round_to_steps)
                order = await self._settler.settle(placement)
        finally:
            self._placing.remove(client_oid)
        hedged = placement.accepted("").pos_side != "net"
        terms = self._adapter.terms_to_verify(intent, hedged=hedged)
        return await self._verify(order, terms, hedged=hedged) if terms else await self.once_checked(order)

    async def once_checked(self, order: TrackedOrder) -> TrackedOrder:
        """A closing trigger counts as a stop only after one more reading of the price, so its caller waits for that."""
        exits, current = self._state.exits, self._store.current
        if order.kind != "trigger" or order.acts_as != "stop_loss":
            return order
        with contextlib.suppress(Expired):
            is_checked = lambda: not exits.is_unchecked(current(order)) or None  # noqa: E731
            await self._runner.confirm(Question("price", order.symbol), is_checked, seconds=_PATIENCE)
        return current(order)

    async def on_steps(
        self, symbol: str, rounded: Callable[[Instrument], Terms], send: Callable[[Terms], Awaitable[T]]
    ) -> T:
        """Send rounded terms. If Bitget refuses them and its steps have changed, send them once more."""
        listing = self._adapter.market.listing
        terms = rounded(await listing.get(symbol, math.inf))
        try:
            return await send(terms)
        except _MAY_BLAME_A_STEP:
            with contextlib.suppress(BitgetError, TimeoutError):
                async with asyncio.timeout(_PATIENCE):
                    await listing.renew()
            if (contract := listing.cached(symbol)) is None or rounded(contract) == terms:
                raise
        return await send(rounded(contract))

    async def _send_on_steps(self, ticket: Ticket, intent: Intent, *, round_to_steps: bool) -> tuple[Intent, Placement]:
        """Returns the terms in which it was sent, too."""

        async def send(final: Intent) -> tuple[Intent, Placement]:
            return final, await self._send(ticket, await self._checked(final))

        def start(wanted: Intent) -> Awaitable[tuple[Intent, Placement]]:
            return self._starting_at_once(wanted, send) if wanted.starts_at_once else send(wanted)

        try:
            return await (self.on_steps(intent.symbol, intent.rounded, start) if round_to_steps else start(intent))
        except _MAY_BLAME_A_STEP as refusal:
            contract = self._adapter.market.listing.cached(intent.symbol)
            with contextlib.suppress(BitgetError):
                if contract and not round_to_steps and intent.rounded(contract) != intent:
                    refusal.add_note("A size or a price is off its step. Pass round_to_steps=True to round it.")
            raise

    async def _starting_at_once(self, intent: Intent, send: Callable[[Intent], Awaitable[T]]) -> T:
        """Bitget wants a start that the market has not passed. If the market has moved on, it is asked again."""
        contract = await self._adapter.market.listing.get(intent.symbol, math.inf)
        for tries_left in reversed(range(_TRIES_TO_START)):
            price = await self.prices.current(intent.symbol, intent.trigger_by)
            try:
                start = contract.round_price(price, intent.side)
                return await send(replace(intent, trigger_price=start))
            except TriggerOnWrongSide:
                if not tries_left:
                    raise
        raise AssertionError

    async def _checked(self, intent: Intent) -> Intent:
        try:
            if intent.fires_on:
                like = self._adapter.expected(intent, hedged=False)
                return replace(intent, acts_as=await self.prices.check_approach(like, intent.fires_on))
            if intent.kind == "trigger" and intent.closes:
                like = self._adapter.expected(intent, hedged=True)
                role = await self.prices.check_closing_trigger(like, intent.direction, intent.acts_as)
                # One that is meant as a stop does not count as one until it has been checked.
                return replace(intent, acts_as=role or (intent.acts_as if intent.acts_as != "stop_loss" else None))
            if intent.stop_loss or intent.take_profit:
                await self.prices.check_bracket(self._adapter.expected(intent, hedged=True))
        except ExitOnWrongSide:
            # The market may have moved since an earlier run placed this very order. The caller must hear that first.
            await self._settler.refuse_recorded(intent.client_oid)
            raise
        return intent

    async def _send(self, ticket: Ticket, intent: Intent) -> Placement:
        """An exit that was refused because the position mode had changed is sent once more, in the new terms."""
        if self._modes is None:
            return await self._send_in(None, ticket, intent)
        mode = await self._modes.mode_for(intent)
        if intent.size is None:
            await self._outwait_cancels(intent)
        try:
            return await self._send_in(mode, ticket, intent)
        except (WrongPositionMode, InvalidParameter, NoPosition):
            if not (intent.closes and await self._modes.has_changed_from(mode, intent)):
                raise
        return await self._send_in(self._state.position_mode, ticket, intent)

    async def _send_in(self, mode: PosMode | None, ticket: Ticket, intent: Intent) -> Placement:
        adapter, hedged = self._adapter, mode == PosMode.HEDGE_MODE
        expected, sendable = adapter.expected(intent, hedged=hedged), adapter.placing(intent, hedged=hedged)
        try:
            return await self._settler.send(ticket, expected, sendable, id_is_unique=intent.id_is_unique)
        except ApiError as refusal:
            if not isinstance(refusal, _UNRELATED_TO_THE_MODE):
                self._runner.apply(ModeDoubted())
            raise

    async def _outwait_cancels(self, intent: Intent) -> None:
        """Bitget may move a whole position's exit in place of adding one, and a cancel of that would then end both."""
        for write in list(self._state.writes.about(intent.symbol)):
            if isinstance(write, Cancel) and write.order.is_exit and write.order.size is None:
                with contextlib.suppress(Expired):
                    is_done = lambda write=write: write.has_ended or None  # noqa: E731
                    await self._runner.confirm(question_about(write.order), is_done, seconds=_PATIENCE)

    async def _verify(self, order: TrackedOrder, terms: dict[str, object], *, hedged: bool) -> TrackedOrder:
        """Read the order back. A term that no row states is let pass, unless it is the one that keeps it a close."""
        order_id, store, states, was_listed = order.order_id, self._store, [order], False
        # In hedge mode the documented sides make it a close, so only a row that contradicts them counts against it.
        shown: dict[str, object] = {"closes": True} if hedged else {}

        def differences() -> list[str]:
            return [
                f"{name} is {shown[name]}, not {value}"
                for name, value in terms.items()
                if shown.get(name, value) != value
            ]

        def answer() -> bool | None:
            states.append(store.current(order))
            shown.update(self._adapter.terms_shown(states))
            return True if differences() or terms.keys() <= shown.keys() or (was_listed and "closes" in shown) else None

        async def ask() -> None:
            nonlocal was_listed
            if row := await self._reader.look_up(order_id, True):
                states.append(row)
                was_listed = True

        with contextlib.suppress(Expired):
            await self._runner.confirm(question_about(order), answer, ask=ask, at_least_once=True)
        if "closes" in shown and not differences():
            if unseen := terms.keys() - shown.keys():
                log.warning("Bitget does not show these terms of order %s: %s", order_id, ", ".join(sorted(unseen)))
            return store.current(order)
        cause = "; ".join(differences()).replace("closes is False, not True", "it could open a position")
        with contextlib.suppress(BitgetError):
            await self._canceller.cancel_one(order)
        raise WrongTerms(store.current(order), cause or "Bitget did not show that it can only close a position")


def intent_like(order: TrackedOrder, margin_mode: str | None, *, replaces: bool = False) -> Intent:
    """An exit with the terms of this one. `margin_mode` is for an order whose own is not known."""
    name, margin_mode = f"order {order.order_id}", order.margin_mode or margin_mode
    is_known = order.kind != "trailing_stop" or (order.callback_percent and order.price is None)
    has_limits = order.stop_loss_limit or order.take_profit_limit
    if order.kind == "strategy" or has_limits or not (is_known and order.reduce_only and order.direction):
        raise InvalidRequest(f"the tracker cannot place an order like {name}")
    if margin_mode is None:
        raise InvalidRequest(f"{name} must be placed anew, so the tracker needs a margin_mode")
    return Intent(
        kind=order.kind,
        symbol=order.symbol,
        direction=order.direction,
        closes=True,
        size=order.size,
        price=order.price,
        trigger_price=order.trigger_price,
        trigger_by=order.trigger_by or "last",
        callback_percent=order.callback_percent,
        stop_loss=order.stop_loss if order.kind == "tpsl" else None,
        take_profit=order.take_profit if order.kind == "tpsl" else None,
        acts_as=order.acts_as if order.kind == "trigger" else None,
        margin_mode=MarginMode(margin_mode),
        margin_coin=order.margin_coin,
        client_oid=wire.new_client_oid(),
        replaces=order if replaces else None,
    )
