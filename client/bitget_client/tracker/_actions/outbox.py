"""Sends every write of the tracker, tells the state how each one fares, and joins those that can share a request."""

import asyncio
import contextlib
from collections.abc import Callable, Coroutine, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from bitget_client._core.outcome import mark_interrupted
from bitget_client._core.tasks import start_task
from bitget_client._core.write_handle import WriteHandle
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.writes import Outcome, Sendable
from bitget_client.tracker._errors import StoppedByFlatten
from bitget_client.tracker._runner.lifetime import TASK_NAME
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._state.events import WriteMoved
from bitget_client.tracker._state.writes import Cancel, Phase, Placement, Write
from bitget_protocol.errors import (
    BitgetError,
    InvalidParameter,
    InvalidRequest,
    MalformedRequest,
    NotFound,
    OrderFinished,
    OutcomeUnknown,
    ServerError,
)

Purpose = Literal["trade", "exit", "cancel"]
"""A `trade` places or changes an order. An `exit` does so with a trigger order that can only close."""


@dataclass(eq=False)
class Ticket:
    """One call's right to send. It can be withdrawn from the start of the call until its write has left."""

    symbol: str
    purpose: Purpose
    order_id: str | None = None
    """The order that it changes."""
    is_at_market: bool = False
    withdrawal: BitgetError | None = None
    parcel: "_Parcel | None" = None


@dataclass(eq=False)
class _Parcel:
    ticket: Ticket
    write: Write
    sendable: Sendable
    done: asyncio.Future[str | None]
    request: "_Request | None" = None


@dataclass(eq=False)
class _Request:
    parcels: list[_Parcel]
    handle: WriteHandle = field(init=False)


class _Regrouped(BitgetError):
    """The request was taken back, so that its rows can leave in another."""


class Outbox:
    """Writes share a batch if they come in the same turn of the event loop, or while an earlier one waits for its
    rate limit. So none ever waits for company."""

    def __init__(self, runner: Runner, current_name: Callable[[str], str]) -> None:
        self._runner, self._current_name = runner, current_name
        self._tickets: dict[Ticket, None] = {}
        self._barred: list[str | None] = []
        self._unsent: dict[Hashable, list[_Parcel]] = {}
        self._latest: dict[Hashable, _Request] = {}
        self._requests: set[asyncio.Task[None]] = set()

    @contextlib.contextmanager
    def ticket(
        self, symbol: str, purpose: Purpose, order_id: str | None = None, *, is_at_market: bool = False
    ) -> Iterator[Ticket]:
        ticket = Ticket(symbol, purpose, order_id, is_at_market)
        if purpose == "trade" and any(self._is_in(ticket, each) for each in self._barred):
            raise StoppedByFlatten(f"{symbol} is being flattened, so nothing was sent")
        self._tickets[ticket] = None
        try:
            yield ticket
        finally:
            del self._tickets[ticket]

    def ticket_for(self, intent: Intent) -> contextlib.AbstractContextManager[Ticket]:
        is_at_market = intent.kind == "order" and intent.price is None
        return self.ticket(intent.symbol, "exit" if intent.is_exit else "trade", is_at_market=is_at_market)

    @contextlib.contextmanager
    def barring_trades(self, symbol: str | None) -> Iterator[None]:
        self._barred.append(symbol)
        try:
            self.withdraw(symbol, "trade", _stopped_by_flatten)
            yield
        finally:
            self._barred.remove(symbol)

    def withdraw(
        self, symbol: str | None, purpose: Purpose, error: Callable[[Ticket], BitgetError | None] | None = None
    ) -> None:
        """Have the calls that have not sent yet raise. Those for which `error` gives None go on."""
        for ticket in self._tickets:
            is_meant = ticket.purpose == purpose and self._is_in(ticket, symbol) and not ticket.withdrawal
            if is_meant and (withdrawal := (error or _stopped_by_flatten)(ticket)):
                self._withdraw(ticket, withdrawal)

    async def send(self, ticket: Ticket, write: Write, sendable: Sendable) -> str | None:
        """Returns the order id in Bitget's reply. Raises if the write did nothing, and returns if that is not known."""
        runner = self._runner
        if write.phase is Phase.NEW:
            runner.apply(WriteMoved(write, Phase.RECORDED))
        parcel = _Parcel(ticket, write, sendable, asyncio.get_running_loop().create_future())
        ticket.parcel = parcel
        try:
            runner.lifetime.check_running()
            if ticket.withdrawal:
                raise ticket.withdrawal
            if sendable.batch:
                self._queue(parcel)
            else:
                await self._transmit(self._request_for([parcel]))
            return await parcel.done
        except BaseException as error:
            if not write.sent:
                self._withdraw(ticket, InvalidRequest("the call was interrupted"))
                runner.apply(WriteMoved(write, Phase.REFUSED))
            elif sendable.batch and isinstance(error, asyncio.CancelledError):
                client_oids = [write.client_oid] if isinstance(write, Placement) else []
                mark_interrupted(error, OutcomeUnknown("the call was interrupted", client_oids, write.sent.moment))
            raise
        finally:
            if not parcel.done.cancel() and not parcel.done.cancelled():
                parcel.done.exception()  # or asyncio would log one that an interruption has overtaken
            ticket.parcel = None

    async def close(self) -> None:
        """What has left is waited for, since its reply is the quickest way to learn its outcome."""
        for ticket in self._tickets:
            self._withdraw(ticket, InvalidRequest("the tracker is closed"))
        while self._requests:
            await asyncio.wait(self._requests)

    def _is_in(self, ticket: Ticket, symbol: str | None) -> bool:
        return symbol is None or self._current_name(symbol) == self._current_name(ticket.symbol)

    def _withdraw(self, ticket: Ticket, error: BitgetError) -> None:
        ticket.withdrawal, parcel = error, ticket.parcel
        if parcel is None or parcel.write.sent:
            return
        if not parcel.done.done():
            parcel.done.set_exception(error)
        if parcel.request:
            self._take_back(parcel.request)

    def _take_back(self, request: _Request) -> None:
        request.handle.withdraw(_Regrouped())
        for parcel in request.parcels:
            parcel.request = None
            if not parcel.done.done():
                self._queue(parcel)

    def _queue(self, parcel: _Parcel) -> None:
        assert parcel.sendable.batch is not None
        key = parcel.sendable.batch.key
        if key not in self._unsent:
            self._start(self._send_queued(key))
        self._unsent.setdefault(key, []).append(parcel)

    def _start(self, sending: Coroutine[Any, Any, None]) -> None:
        task = start_task(sending, name=TASK_NAME)
        self._requests.add(task)
        task.add_done_callback(self._requests.discard)

    async def _send_queued(self, key: Hashable) -> None:
        """It begins in the next turn of the loop, and sends the first request in that same turn."""
        if requests := self._pack(key):
            for request in requests[1:]:
                self._start(self._transmit(request))
            await self._transmit(requests[0])

    def _pack(self, key: Hashable) -> list[_Request]:
        newcomers, latest = self._unsent[key], self._latest.get(key)
        batch, self._unsent[key] = newcomers[0].sendable.batch, []
        assert batch is not None
        if latest and latest.handle.is_queued and not latest.handle.withdrawal and len(latest.parcels) < batch.most:
            self._take_back(latest)
        parcels = [parcel for parcel in self._unsent.pop(key) + newcomers if not parcel.done.done()]
        requests = [self._request_for(parcels[at : at + batch.most]) for at in range(0, len(parcels), batch.most)]
        if requests:
            self._latest[key] = requests[-1]
        return requests

    def _request_for(self, parcels: list[_Parcel]) -> _Request:
        request = _Request(parcels)
        request.handle = WriteHandle(lambda: self._note_leaving(parcels))
        for parcel in parcels:
            parcel.request = request
        return request

    def _note_leaving(self, parcels: list[_Parcel]) -> None:
        for parcel in parcels:
            if not parcel.write.sent:
                self._runner.apply(WriteMoved(parcel.write, Phase.SENT))

    async def _transmit(self, request: _Request) -> None:
        parcels, batch = request.parcels, request.parcels[0].sendable.batch
        results: Sequence[str | BaseException | None]
        try:
            with request.handle:
                if batch and len(parcels) > 1:
                    rows = {each.write.subject: each.sendable.row for each in parcels}  # two may cancel one order
                    results = _results(parcels, await batch.send(list(rows.values())))
                else:
                    receipt = await parcels[0].sendable.send()
                    results = [receipt.order_id if receipt else None]
            self._note_leaving(parcels)
        except _Regrouped:
            return
        except BaseException as error:
            if len(parcels) > 1 and not request.handle.withdrawal and _can_go_singly(parcels[0].write, error):
                # Only its own call must fail for a bad row.
                left = [each for each in parcels if each.write.sent or not each.done.done()]
                await asyncio.gather(*(self._transmit(self._request_for([each])) for each in left))
                return
            for parcel in parcels:
                if parcel.request is request:
                    self._finish(parcel, error)
            if not isinstance(error, Exception):
                raise
        else:
            for parcel, result in zip(parcels, results, strict=True):
                self._finish(parcel, result)
        finally:
            if batch and self._latest.get(batch.key) is request:
                del self._latest[batch.key]

    def _finish(self, parcel: _Parcel, result: str | BaseException | None) -> None:
        write, done = parcel.write, parcel.done
        if not isinstance(result, BaseException):
            moved = WriteMoved(write, Phase.ACCEPTED, result)
        elif write.sent and (isinstance(result, OutcomeUnknown) or not isinstance(result, BitgetError)):
            moved = WriteMoved(write, Phase.UNKNOWN, cause=_cause_of(result))
        else:
            moved = WriteMoved(write, Phase.REFUSED)
        self._runner.apply(moved)
        if done.done():
            return
        if isinstance(result, Exception) and not isinstance(result, OutcomeUnknown):
            done.set_exception(result)
        elif isinstance(result, BaseException) and not isinstance(result, Exception):
            done.cancel()
        else:
            done.set_result(moved.order_id)


def _can_go_singly(write: Write, error: BaseException) -> bool:
    """Of a batch that Bitget has refused whole, only cancels are sent again: some orders may have been placed."""
    may_blame_a_row = isinstance(error, InvalidParameter | MalformedRequest | NotFound | OrderFinished)
    return isinstance(error, InvalidRequest) or (may_blame_a_row and isinstance(write, Cancel))


def _results(parcels: list[_Parcel], outcomes: Sequence[Outcome]) -> list[str | BitgetError | None]:
    """A row that the reply leaves out, or that has a server's error, may have taken effect."""
    is_placing = isinstance(parcels[0].write, Placement)
    by_subject = {outcome.client_oid if is_placing else outcome.order_id: outcome for outcome in outcomes}
    results: list[str | BitgetError | None] = []
    for parcel in parcels:
        outcome = by_subject.get(parcel.write.subject)
        if outcome is None:
            results.append(OutcomeUnknown("the reply to its batch did not name it"))
        elif isinstance(error := outcome.error, ServerError):
            results.append(OutcomeUnknown(f"its row of a batch got no clear answer: {error}"))
        else:
            results.append(error or outcome.order_id)
    return results


def _cause_of(error: BaseException) -> str:
    return (
        f"its outcome is unknown ({error.reason if isinstance(error, OutcomeUnknown) else 'the call was interrupted'})"
    )


def _stopped_by_flatten(ticket: Ticket) -> BitgetError:
    return StoppedByFlatten(f"flatten stopped this request for {ticket.symbol} before it was sent")
