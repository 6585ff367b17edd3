"""Writes what the tracker learns to the file, in order and off the event loop."""

import asyncio
import contextlib
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from bitget_client._core.log import log
from bitget_client._core.tasks import start_task
from bitget_client.account._order import TrackedOrder
from bitget_client.tracker._errors import JournalError
from bitget_client.tracker._journal.file import DECLARED, JournalFile, Record, Saved, Statement
from bitget_client.tracker._journal.owner import Owner
from bitget_client.tracker._runner.reports import Reports
from bitget_client.tracker._state.events import Effects
from bitget_client.tracker._state.writes import Phase, Placement

T = TypeVar("T")

_GATHER_SECONDS, _RETRY_SECONDS = 0.01, 1.0


class Journal:
    """Only `record` makes its caller wait. Notes are gathered, and each write holds all that were made before it.

    So the file always shows one moment of the tracker, and what came later is read from Bitget again.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.failure: JournalError | None = None
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="bitget-journal")
        self._file: JournalFile | None = None
        self._notes: dict[tuple[Any, ...], Statement] = {}  # a later note about the same thing takes its place
        self._written: dict[Reports[Any], tuple[int, int]] = {}  # how many were done, and how many there were
        self._has_news, self._writing = asyncio.Event(), asyncio.Lock()
        self._records: list[Record] = []
        self._recording: asyncio.Task[list[str | None]] | None = None
        self._is_closed = False

    async def open(self) -> Saved:
        def open_and_load() -> Saved:
            self._file = JournalFile(self.path)
            return self._file.load()

        return await self._on_thread(open_and_load)

    async def claim(self, owner: Owner, saved: Saved) -> None:
        if objection := owner.objection(saved.facts):
            raise JournalError(f"the journal {self.path} {objection}")
        if owner.has_moved(saved.facts):
            self._leave_behind(saved)
        for name, value in owner._asdict().items():
            if value is not None:
                self.note_fact(name, value)
        await self.flush()

    def keep(self, reports: Reports[Any], saved: Saved) -> None:
        """Give back the reports that were not done, and keep the later ones until they are."""
        rows = saved.reports[reports.name]
        done = int(saved.facts.get(f"{reports.name} done", 0))
        reports.restore(done, rows[-1][0] if rows else 0, [report for _, report in rows])
        self._written[reports] = reports.done, reports.count

    async def record(self, expected: TrackedOrder, sent_at: int, *, keep_id: bool) -> str | None:
        """Returns the id of an earlier order with this client id, and then records nothing.

        The orders that come while the disk is busy, or in the same turn of the event loop, share one sync.
        """
        if self._recording is None:
            self._records = []
            self._recording = start_task(self._write_records(self._records), name="bitget-tracker")
            self._recording.add_done_callback(lambda task: task.cancelled() or task.exception())
        self._records.append(Record(expected, sent_at, keep_id))
        index = len(self._records) - 1
        return (await asyncio.shield(self._recording))[index]

    async def back_up(self, target: Path) -> None:
        def write_and_copy(file: JournalFile, statements: list[Statement]) -> JournalError | None:
            file.write(statements)
            try:
                file.back_up(target)
            except JournalError as error:  # the journal itself is well
                return error
            return None

        if error := await self._write(write_and_copy):
            raise error

    async def order_placed_as(self, client_oid: str) -> str | None:
        def write_and_read(file: JournalFile, statements: list[Statement]) -> str | None:
            file.write(statements)
            return file.order_placed_as(client_oid)

        return await self._write(write_and_read)

    def note(self, effects: Effects, now: int) -> None:
        for change in effects.changes:
            order = change.order
            self._note_order(order, order)
            if order.client_oid and not (change.previous and change.previous.client_oid):
                self._note(("client id", order.client_oid), "use client id", order.order_id, order.client_oid)
        for order in effects.evicted:
            self._note_order(order, None)
        for fill in effects.fills:
            key = fill.order_id, fill.trade_id
            self._note(("fill", *key), "add fill", *key, fill.created_at or now)
        for position, declared in effects.declarations:
            self.note_fact(DECLARED + " ".join(position), declared and msgspec.json.encode(declared).decode())
        for write in effects.ended_writes:
            if isinstance(write, Placement):
                self._note_outcome(write)

    def note_progress(self) -> None:
        self._has_news.set()

    def note_fact(self, name: str, value: object) -> None:
        """None removes it."""
        self._note(("fact", name), *(("drop fact", name) if value is None else ("set fact", name, value)))

    def note_forgotten(self, order: TrackedOrder) -> None:
        self._note(("order", order.is_trigger, order.order_id), "drop order", order.is_trigger, order.order_id)

    def note_checkpoint(self, history: str, time: int) -> None:
        """The next run need not read the history of `orders` or `fills` from before this time."""
        self._note(("fact", history), "raise fact", f"{history} from", time)
        self._note(("prune", history), f"prune {history}", time)

    async def flush(self) -> None:
        await self._write(JournalFile.write)

    async def keep_writing(self) -> None:
        while True:
            await self._has_news.wait()
            await asyncio.sleep(_RETRY_SECONDS if self.failure else _GATHER_SECONDS)
            with contextlib.suppress(JournalError):  # it shows as a doubt, and the notes are kept
                await self.flush()

    async def close(self) -> None:
        try:
            if self._written:
                with contextlib.suppress(JournalError):
                    await self.flush()
        finally:
            self._is_closed = True
            closing = self._on_thread(self._close_file)
            self._thread.shutdown(wait=False)
            await asyncio.shield(closing)

    async def _write_records(self, records: list[Record]) -> list[str | None]:
        async with self._writing:
            self._recording = None
            return await self._write_now(lambda file, statements: file.record(statements, records))

    def _close_file(self) -> None:
        if self._file:
            self._file.close()

    def _leave_behind(self, saved: Saved) -> None:
        """The other kind of account cannot be asked any more. What may have been placed there keeps its client id."""
        unsettled = [order for order in saved.orders if not order.is_final]
        if unsettled or saved.in_flight:
            text = "The account has changed its kind, so the fate of %d orders in the journal is not known"
            log.warning(text, len(unsettled) + len(saved.in_flight))
        for order in unsettled:
            self.note_forgotten(order)
        for _, order in saved.in_flight:
            self._note(("in flight", order.client_oid), "drop in flight", order.client_oid)
            self._note(("client id", order.client_oid), "use client id", "of an unknown id", order.client_oid)
        saved.orders[:] = [order for order in saved.orders if order.is_final]
        saved.in_flight.clear()

    def _note_outcome(self, placement: Placement) -> None:
        """If it is written off, the client id stays on file in case its order still shows up."""
        client_oid = placement.client_oid
        self._note(("in flight", client_oid), "drop in flight", client_oid)
        if placement.phase is Phase.FOUND:
            self._note(("client id", client_oid), "use client id", placement.order_id, client_oid)
        elif placement.phase is Phase.REFUSED:
            self._note(("refused", client_oid), "free client id", client_oid)

    def _note_order(self, order: TrackedOrder, state: TrackedOrder | None) -> None:
        key, time = (order.is_trigger, order.order_id), max(order.created_at or 0, order.updated_at or 0)
        self._note(("order", *key), "set order", *key, time, state)

    def _note(self, subject: tuple[Any, ...], *statement: Any) -> None:
        self._notes[subject] = statement
        self._has_news.set()

    async def _write(self, write: Callable[[JournalFile, list[Statement]], T]) -> T:
        async with self._writing:
            return await self._write_now(write)

    async def _write_now(self, write: Callable[[JournalFile, list[Statement]], T]) -> T:
        file = self._file
        if file is None or self._is_closed:
            raise JournalError(f"the journal {self.path} is closed")
        self._has_news.clear()
        notes, self._notes = self._notes, {}
        statements, progress = [*notes.values(), *self._report_statements()], self._progress()
        try:
            result = await self._on_thread(lambda: write(file, statements))
        except BaseException as error:
            self._notes = notes | self._notes
            self._has_news.set()
            if isinstance(error, JournalError):
                if self.failure is None:
                    log.error("The tracker can place only stops for now, because %s", error)
                self.failure = error
            raise
        self._written, self.failure = progress, None
        return result

    def _progress(self) -> dict[Reports[Any], tuple[int, int]]:
        return {reports: (reports.done, reports.count) for reports in self._written}

    def _report_statements(self) -> Iterator[Statement]:
        """A report that is done by the time of the write never reaches the file."""
        for reports, (done, count) in self._written.items():
            if (done, count) == (reports.done, reports.count):
                continue
            yield "raise fact", f"{reports.name} done", reports.done
            yield "prune reports", reports.name, reports.count - reports.backlog_size
            if reports.count < count:
                yield "give up reports", reports.name, reports.count
            fresh = reports.after(count)
            for serial, report in enumerate(fresh, reports.count - len(fresh) + 1):
                yield "add report", reports.name, serial, report

    async def note_late_progress(self) -> None:
        """Reports may be read after the tracker has closed. If the file is then taken, they come again."""

        def reopen_and_write(statements: list[Statement]) -> None:
            if self.path.exists():
                with contextlib.suppress(JournalError), contextlib.closing(JournalFile(self.path)) as file:
                    file.write(statements)

        async with self._writing:
            if self._is_closed and (statements := list(self._report_statements())):
                self._written = self._progress()
                await asyncio.to_thread(reopen_and_write, statements)

    def _on_thread(self, work: Callable[[], T]) -> asyncio.Future[T]:
        return asyncio.get_running_loop().run_in_executor(self._thread, work)
