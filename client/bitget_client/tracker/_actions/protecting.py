"""Keeps Bitget's trigger orders equal to what `protect` has declared."""

import asyncio
import contextlib
import math
import weakref
from collections.abc import AsyncIterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, get_args

from msgspec.structs import replace

from bitget_client._core.log import log
from bitget_client.account._order import Direction, Kind, TrackedOrder
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.account._orders.sides import check_sides
from bitget_client.tracker._actions.completing import Completer, no_position
from bitget_client.tracker._actions.earlier_rungs import with_spent_rungs
from bitget_client.tracker._actions.exit_copies import Undo
from bitget_client.tracker._actions.exit_writer import ExitWriter
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._errors import JournalError
from bitget_client.tracker._runner.lifetime import ANYTHING
from bitget_client.tracker._runner.runner import Expired, Runner
from bitget_client.tracker._settings import backoff
from bitget_client.tracker._state.declarations import Key
from bitget_client.tracker._state.events import Declared, ExitDecided, Learnt
from bitget_client.tracker._state.protection import (
    Declaration,
    ExitKind,
    Holding,
    Place,
    Rung,
    Step,
    acts_as,
    is_bound_stop,
    next_steps,
    rung_sizes,
)
from bitget_client.tracker._state.questions import Question
from bitget_protocol.errors import (
    BitgetError,
    ExitExists,
    InsufficientPosition,
    InvalidRequest,
    NoPosition,
    OrderFinished,
    OutcomeUnknown,
    printable,
)

_MOST_ROUNDS = 8


class _Job(NamedTuple):
    """It deals with these `kinds` alone, so that one which cannot be kept never holds up another."""

    kinds: frozenset[ExitKind] = frozenset(get_args(ExitKind))
    undo: Undo | None = None
    """Only a call has one. The work in the background takes nothing back."""


_ALL_KINDS = _Job()


class Protector:
    """A call and the background work for one position take turns."""

    def __init__(
        self, runner: Runner, adapter: FuturesOrders, completer: Completer, placer: Placer, writer: ExitWriter
    ) -> None:
        self._runner, self._adapter, self._completer, self._placer = runner, adapter, completer, placer
        self._writer, self._state, self._declared = writer, runner.state, runner.state.declarations.current
        self._turns: weakref.WeakValueDictionary[Key, asyncio.Lock] = weakref.WeakValueDictionary()
        self._working: set[Key] = set()
        self._failures: dict[Key, BitgetError] = {}
        self._started_at = runner.clock.now().time
        for key, declared in list(self._declared.items()):  # a removal was not meant for exits that have come since
            self._declare(key, replace(declared, kinds=declared.kinds - declared.removed_kinds))

    def doubts(self) -> list[str]:
        doubts = []
        for key in self._declared:
            if (held := self._holding(key)) and (cause := self._shortcoming(key, held)):
                doubts.append(printable(f"the exits of {' '.join(key)} are not as they were declared: {cause}"))
        return doubts

    def refuse_if_declared(self, symbol: str, direction: Direction | None, kind: Kind) -> None:
        """An exit of a declared kind that is placed or changed by hand would be put back at once."""
        if direction and self._is_declared((symbol, direction), kind):
            raise InvalidRequest(
                f"the {kind} of {symbol} {direction} is kept as `protect` has declared it, so call protect to change it"
            )

    async def protect(self, key: Key, named: Mapping[ExitKind, Any], terms: Mapping[str, Any]) -> list[TrackedOrder]:
        """`named` has the new value of each kind that the call names. If Bitget refuses, what was done is undone."""
        async with self._turn(key):
            await self._adapter.market.listing.get(key[0], math.inf)
            if not await self._completer.settled_position(*key):
                raise no_position(*key)
            if not self._has_ended(key):
                await self._await_fills(key)
            before = None if self._is_stale(key) else self._declared.get(key)
            declared = self._merged(key, before, named, terms)
            if declared.ladder and not (before and before.ladder):
                declared = await self._with_rungs_of_earlier_runs(declared)
            kinds = declared.kinds if terms else frozenset(named)
            undo = Undo()
            call = _Job(kinds | {"stop_loss"} if "take_profit" in kinds else kinds, undo)  # they may share an order
            await self._check(declared, before, call.kinds)
            if before is None:
                self._declare(key, None)
            elif self._has_ended(key):
                raise no_position(*key)
            else:  # a rung may have been spent during the check
                declared = replace(declared, ladder=_keeping_known(declared.ladder, self._declared[key].ladder))
            await self._record(key, declared)
            try:
                await self._bring_about(key, call)
            except OutcomeUnknown:
                raise  # the declaration stands, and is kept once the outcome is known
            except BitgetError as refusal:
                # Nothing of a position that has closed must come back for the next one.
                if not self._has_ended(key):
                    await self._writer.undo(undo, refusal)
                if key in self._declared:
                    self._declare(key, before and self._with_spent_rungs(before))
                raise
            self._failures.pop(key, None)
            self._adopt_exits(key)
            return self._state.exits.of_position(*key)

    async def keep_declared(self) -> None:
        lifetime = self._runner.lifetime
        with lifetime.watch(ANYTHING) as news:
            while True:
                for key in [each for each in self._declared if not news.names or each[0] in news.names]:
                    if self._declared[key].removed_kinds and not self._is_taken(key):
                        self._end_removals(key)
                    if key not in self._working and self._next_steps(key):
                        self._working.add(key)
                        lifetime.spawn(self._keep(key))
                news.names.clear()
                news.clear()
                await news.wait()

    @contextlib.asynccontextmanager
    async def _turn(self, key: Key) -> AsyncIterator[None]:
        async with self._turns.setdefault(key, asyncio.Lock()):
            try:
                yield
            finally:
                self._end_removals(key)

    def _is_taken(self, key: Key) -> bool:
        turn = self._turns.get(key)
        return turn is not None and turn.locked()

    async def _keep(self, key: Key) -> None:
        timing, failures, jobs = self._runner.timing, 0, [_ALL_KINDS]
        try:
            while self._next_steps(key):
                outline, failure = self._outline(key), None
                for job in jobs:
                    try:
                        async with self._turn(key):
                            await self._bring_about(key, job)
                    except BitgetError as error:
                        failure = failure or error
                if failure:
                    if not (failures or isinstance(failure, NoPosition)):
                        name = printable(" ".join(key))
                        log.warning("The exits of %s could not be kept as declared: %s", name, failure)
                    self._failures[key], jobs = failure, [_Job(frozenset([kind])) for kind in get_args(ExitKind)]
                    await asyncio.sleep(timing.pause / 4)
                    await self._await_change(key, outline, backoff(failures, timing.pause / 4, timing.interval))
                    failures += 1
                else:
                    jobs = [_ALL_KINDS]
        finally:
            self._working.remove(key)
            self._failures.pop(key, None)

    def _outline(self, key: Key) -> object:
        return (held := self._holding(key)) and (held.size, {order.order_id for order in held.exits})

    async def _await_change(self, key: Key, outline: object, seconds: float) -> None:
        """The exits that can be kept must follow the position at once, however long another has been failing."""
        with self._runner.lifetime.watch(key[0]) as news, contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while self._outline(key) == outline:
                    news.clear()
                    await news.wait()

    async def _bring_about(self, key: Key, job: _Job) -> None:
        """A call waits for writes in flight and ends once Bitget shows the exits."""
        sizes = set()
        for _ in range(_MOST_ROUNDS):
            if job.undo:
                await self._await_view(key)
            if not ((steps := self._next_steps(key, job)) and (held := self._holding(key))):
                if (job.undo or self._is_idle(key)) and key in self._declared and (held := self._holding(key)):
                    self._note_carriers(key, held)
                    self._drop_removed_kinds(key)
                return
            sizes.add(held.size)
            declared = self._note_carriers(key, held)
            undo, moment = job.undo or Undo(), self._runner.clock.now().moment
            outcomes = await asyncio.gather(
                *(self._take(declared, held.size, step, undo) for step in steps), return_exceptions=True
            )
            for order in undo.placed.values():
                if not is_bound_stop(order):  # which may have taken the place of the next position's own
                    self._runner.apply(ExitDecided(order.order_id, declared.declared_at, moment))
            for outcome in outcomes:
                if isinstance(outcome, BaseException):
                    raise outcome
        if job.undo is None and len(sizes) > 1:
            return  # fills keep coming, which is no failure and calls for no pause
        raise OutcomeUnknown(f"the exits of {' '.join(key)} kept changing, and are not yet as they were declared")

    async def _take(self, declared: Declaration, size: Decimal, step: Step, undo: Undo) -> None:
        """`size` is that of the position which the step goes by."""
        key = declared.symbol, declared.direction
        try:
            await self._writer.take(declared, step, undo)
        except OrderFinished:
            pass  # it has fired or was cancelled, and the next round goes by that
        except (ExitExists, InsufficientPosition) as refusal:
            is_whole_stop = isinstance(step, Place) and step.size is None and not isinstance(refusal, NoPosition)
            if is_whole_stop and key in self._declared:
                self._declare(key, replace(self._declared[key], is_stop_sized=True))
            elif not 0 < sum(each.size for each in await self._completer.settled_position(*key)) < size:
                raise  # otherwise the position has shrunk meanwhile, and the next round goes by that

    # What there is to do.

    def _holding(self, key: Key) -> Holding | None:
        state, (symbol, direction) = self._state, key
        contract = self._adapter.market.listing.cached(symbol)
        if not (contract and state.holdings and (size := state.holdings.book.held(*key).size)) or self._is_stale(key):
            return None
        is_proven = state.holdings.is_explained(symbol) and not state.hiding_doubts(symbol)
        return Holding(
            size, state.exits.of_position(symbol, direction), contract, state.exits.prices.get(symbol), is_proven
        )

    def _next_steps(self, key: Key, job: _Job = _ALL_KINDS) -> list[Step]:
        """There are none while the position or its exits are changing, since they would go by what is out of date."""
        declared, held = self._declared.get(key), self._holding(key)
        if not (declared and held and (job.undo or self._is_idle(key))):
            return []
        return next_steps(replace(declared, kinds=declared.kinds & job.kinds), held)

    def _is_idle(self, key: Key) -> bool:
        return self._state.is_position_current(key[0]) and self._state.are_exits_current(key[0])

    def _is_declared(self, key: Key, kind: Kind) -> bool:
        return not self._has_ended(key) and kind in self._declared[key].kinds

    def _has_ended(self, key: Key) -> bool:
        return key not in self._declared or self._is_stale(key)

    def _is_stale(self, key: Key) -> bool:
        state = self._state
        return (
            key in self._declared
            and state.holdings is not None
            and state.declarations.may_have_ended(key, state.holdings)
        )

    def _shortcoming(self, key: Key, held: Holding) -> object:
        if next_steps(self._declared[key], held):
            return self._failures.get(key, "they are being changed")
        return _too_small(self._declared[key], held) or _not_trailing(self._declared[key], held)

    async def _await_view(self, key: Key) -> None:
        symbol, state = key[0], self._state
        try:
            await self._runner.confirm(Question("positions", symbol), lambda: state.are_exits_current(symbol) or None)
        except Expired as expired:
            raise OutcomeUnknown(f"Bitget has not shown the exits of {' '.join(key)} yet") from expired.cause
        if not await self._completer.settled_position(*key) or self._has_ended(key):
            raise NoPosition(None, f"the position {' '.join(key)} has closed")

    async def _await_fills(self, key: Key) -> None:
        """They may show that the position is another one by now. Any that come later must not undo this call."""
        holdings, (symbol, _) = self._state.holdings, key
        assert holdings is not None
        try:
            is_explained = lambda: holdings.is_explained(symbol) or None  # noqa: E731
            await self._runner.confirm(Question("positions", symbol), is_explained, seconds=self._runner.timing.pause)
        except Expired:
            if not self._has_ended(key):
                self._declare(key, replace(self._declared[key], declared_at=self._last_change(key) + 1))

    def _last_change(self, key: Key) -> int:
        return self._state.held(*key).changed_at or self._runner.clock.now().earliest

    # The declaration.

    def _merged(
        self, key: Key, before: Declaration | None, named: Mapping[ExitKind, Any], terms: Mapping[str, Any]
    ) -> Declaration:
        if before is None:
            before = Declaration(symbol=key[0], direction=key[1], declared_at=self._last_change(key))
        values = dict(terms)
        if "stop_loss" in named:
            values["stop_loss"] = named["stop_loss"]
        if "trailing_stop" in named:
            values["trailing_percent"] = named["trailing_stop"]
        if "take_profit" in named:
            nearest_first = sorted(named["take_profit"].items(), reverse=key[1] == "short")
            values["ladder"] = _keeping_known([Rung(*each) for each in nearest_first], before.ladder)
        return replace(before, kinds=before.kinds | named.keys(), **values)

    async def _with_rungs_of_earlier_runs(self, declared: Declaration) -> Declaration:
        if self._runner.journal or not (rows := self._state.held(declared.symbol, declared.direction).rows):
            return declared
        ladder = await with_spent_rungs(declared.ladder, rows[0], self._adapter, self._started_at)
        return replace(declared, ladder=ladder)

    def _adopt_exits(self, key: Key) -> None:
        """Those that stood as declared already must end with the position too."""
        exits, holdings = self._state.exits, self._state.holdings
        last_close = holdings.ending(*key) if holdings else None
        for order in exits.of_position(*key):
            if self._is_declared(key, order.kind) and not (order.placed_here or exits.is_older_than(order, last_close)):
                self._runner.apply(Learnt(order, {"placed_here": True}))

    async def _check(self, declared: Declaration, before: Declaration | None, kinds: frozenset[ExitKind]) -> None:
        """Refuse what Bitget cannot hold before anything is changed. Only what is new is held against the price."""
        key = declared.symbol, declared.direction
        await self._writer.check(declared)
        size = self._state.held(*key).size
        contract = await self._adapter.market.listing.get(key[0], math.inf)
        held = Holding(size, self._state.exits.of_position(*key), contract)
        if declared.ladder != (before and before.ladder) and (cause := _too_small(declared, held)):
            raise InvalidRequest(f"{cause}, so nothing was changed")
        standing = {pair for order in held.exits for pair in order.exit_prices.items()}
        wanted: list[Any] = [("stop_loss", contract.round_price(declared.stop_loss))] if declared.stop_loss else []
        wanted += [("take_profit", price) for _, price, _ in rung_sizes(declared.ladder, size, contract)]
        wanted = [each for each in wanted if each[0] in kinds]
        is_new = declared != before
        may_restart = declared.trailing_percent and any(
            each.kind == "trailing_stop" and not each.acts_as for each in held.exits
        )
        if (
            is_new
            and (set(wanted) - standing or may_restart)
            and (price := await self._placer.prices.read(key[0], declared.trigger_by))
        ):
            for role, trigger_price in wanted:
                if (role, trigger_price) not in standing:
                    check_sides(key[1], {role: trigger_price}, price, "the market")

    async def _record(self, key: Key, declared: Declaration) -> None:
        """A full disk must not leave a position without its stop. The tracker lists that as a doubt."""
        if declared != self._declared.get(key):
            self._declare(key, declared)
            if journal := self._runner.journal:
                with contextlib.suppress(JournalError):
                    await journal.flush()

    def _note_carriers(self, key: Key, held: Holding) -> Declaration:
        declared = self._declared[key]
        orders = rung_sizes(declared.ladder, held.size, held.contract)
        prices = {rung.price: price for rungs, price, _ in orders for rung in rungs}
        ladder = tuple(replace(rung, stands_at=prices.get(rung.price, rung.stands_at)) for rung in declared.ladder)
        self._declare(key, declared := replace(declared, ladder=ladder))
        return declared

    def _with_spent_rungs(self, before: Declaration) -> Declaration:
        now = self._declared.get((before.symbol, before.direction))
        spent = {rung.price for rung in now.ladder if rung.is_spent} if now else set()
        return replace(
            before, ladder=tuple(replace(rung, is_spent=rung.is_spent or rung.price in spent) for rung in before.ladder)
        )

    def _end_removals(self, key: Key) -> None:
        """For a call that did not get to its end."""
        if self._state.are_exits_current(key[0]):
            self._drop_removed_kinds(key)

    def _drop_removed_kinds(self, key: Key) -> None:
        """Once a kind is removed, exits of that kind are the user's own affair again, such as a later bracket's."""
        if (declared := self._declared.get(key)) and declared.removed_kinds:
            exits = self._state.exits.of_position(*key)
            gone = {kind for kind in declared.removed_kinds if not any(acts_as(each, kind) for each in exits)}
            self._declare(key, replace(declared, kinds=declared.kinds - gone))

    def _declare(self, key: Key, declared: Declaration | None) -> None:
        if declared != self._declared.get(key):
            self._runner.apply(Declared(key, declared))


def _keeping_known(ladder: Sequence[Rung], earlier: Sequence[Rung]) -> tuple[Rung, ...]:
    """A rung that is declared again with the same price and share stays as it is, spent or not."""
    known = {(rung.price, rung.share): rung for rung in earlier}
    return tuple(known.get((rung.price, rung.share), rung) for rung in ladder)


def _not_trailing(declared: Declaration, held: Holding) -> str | None:
    for order in held.exits if declared.trailing_percent else ():
        if order.kind == "trailing_stop" and not order.acts_as:
            return f"trailing stop {order.order_id} has not been seen to start, which it does at {order.trigger_price}"
    return None


def _too_small(declared: Declaration, held: Holding) -> str | None:
    least = held.contract.min_size or held.contract.size_step or 0
    if any(
        not size or size < min(least, held.size) for *_, size in rung_sizes(declared.ladder, held.size, held.contract)
    ):
        return f"the take-profits of a position of {held.size:f} add up to less than the smallest order, {least}"
    return None
