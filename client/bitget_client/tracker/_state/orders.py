"""Merges rows into the store, moves the writes in flight along, and opens a question for whatever is left unclear."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Protocol

from msgspec.structs import replace

from bitget_client.account._order import Change, ExitRole, TrackedOrder
from bitget_client.tracker._state.brackets import Brackets
from bitget_client.tracker._state.client_ids import PastClientIds
from bitget_client.tracker._state.exit_sides import ExitSides
from bitget_client.tracker._state.holdings import Holdings
from bitget_client.tracker._state.merge import AMENDED, MAY_LOSE_CLIENT_ID
from bitget_client.tracker._state.now import Now
from bitget_client.tracker._state.questions import Need, Question, Questions
from bitget_client.tracker._state.store import Entry, Store
from bitget_client.tracker._state.writes import Amend, Cancel, OrderWrite, Phase, Placement, Write, Writes

_SEARCHES_FOR_ORIGIN = 4


class OrderMeanings(Protocol):
    @property
    def may_echo_old_ids(self) -> bool: ...

    @property
    def lists(self) -> Sequence[str]: ...

    def list_of(self, order: TrackedOrder) -> str | None: ...

    def side_may_name_position(self, row: TrackedOrder) -> bool: ...

    def came_from_trigger(self, row: TrackedOrder) -> bool: ...


class Orders:
    """`ended_writes`, `adopted` and `warnings` grow until they are taken."""

    def __init__(
        self,
        store: Store,
        writes: Writes,
        questions: Questions,
        past_client_ids: PastClientIds,
        meanings: OrderMeanings,
        max_lag: float,
        *,
        has_margin: bool,
    ) -> None:
        self._sides = ExitSides(store, meanings.side_may_name_position)
        self.brackets = Brackets(store, self._sides, int(max_lag * 1000))
        self.ended_writes: list[Write] = []
        self.adopted: list[TrackedOrder] = []
        """The exits that Bitget has moved in answer to a placement."""
        self.warnings: list[str] = []
        self.orphans: dict[str, int] = {}
        """Fired orders whose trigger order is not known, with the number of searches left for each."""
        self._store, self._writes, self._questions = store, writes, questions
        self._past_client_ids, self._meanings, self._max_lag = past_client_ids, meanings, max_lag
        self._has_margin = has_margin
        self._doubtful: set[Question] = set()  # about orders that may not exist
        self._answered_with: dict[str, Placement] = {}  # by an id in a reply that may be an older order's
        self._exits_sought: dict[str, Decimal] = {}  # the filled size up to which an entry's exits were looked for

    # Rows.

    def restore(self, saved: Sequence[TrackedOrder], ended: Sequence[tuple[str, bool, int]], now: Now) -> None:
        """An open order is reported again, with itself as its previous state."""
        store = self._store
        for each in ended:
            store.remember(*each)
        for order in saved:
            store.apply(order, seen=now.moment, verified=True)
        store.changes.clear()
        store.changes.extend(Change(order, order) for order in store.open_orders())
        for order in saved:
            if order.is_trigger:
                self.brackets.note_new_exit(order)
            if order.is_final and store.entry(order):
                self.follow(Change(order, order), now, None)

    def take(self, row: TrackedOrder, now: Now, asked: Now | None = None, *, is_look_up: bool = False) -> None:
        """`asked` is None for a push."""
        store, writes = self._store, self._writes
        if unnamed := self.placement_with_terms_of(row):
            row = replace(row, client_oid=unnamed.client_oid, placed_here=True)
        entry, placement = store.entry(row), writes.placements.get(row.client_oid or "")
        echo = self._answered_with.get(row.order_id) if row.is_trigger else None
        if echo and not (placement or echo.id_is_unique):  # not every kind of trigger order may keep its client id
            placement = echo
        if placement and not placement.is_the_order(row, entry.first_seen if entry else now.moment):
            placement = None
        if echo and not placement:
            if not echo.may_move(row) or row.client_oid == echo.client_oid:
                self._end(echo, Phase.REFUSED, now)
            if row.is_final and not entry:
                return  # an order of the past is no news
        if row.is_trigger:
            row = self._sides.corrected(row, placement.expected if placement else None)
        if placement:
            row = placement.completed(row)
        elif row.status == "cancelled" and entry and (entry.order.original_id or row.order_id) in writes.replacements:
            replacement = writes.replacements[entry.order.original_id or row.order_id].expected
            row = replace(row, cancel_reason=AMENDED) if replacement and replacement.replaces == row.order_id else row
        as_of = asked.listed_by(self._max_lag) if asked else 0
        if asked and any(isinstance(each, Amend) and each.sent and each.is_shown_by(row) for each in writes.of(row)):
            as_of = now.time  # so it does not lag, even if it has no time of change to show that
        verdict = store.apply(row, as_of=as_of, seen=now.moment, verified=is_look_up or placement is not None)
        if placement:
            placement.order_id = row.order_id
            self._end(placement, Phase.FOUND, now)
            if placement.expected and placement.expected.is_exit and row.reduce_only is False:
                self._warn_of_opening(row)
        if verdict == "suspect":
            self.seek(row.order_id, row.is_trigger, row.symbol, now)
        elif verdict == "forgotten":
            self._questions.put(_about(row), None)
        elif entry := store.entry(row):
            if row.fired_order_ids or row.status == "fired":
                self._review_fired(entry.order, now)
            if not row.is_trigger and not entry.origin_sought and self._meanings.came_from_trigger(row):
                self._seek_origin(entry, now)
            if asked and row.status != "unknown":
                entry.is_missed, entry.was_looked_up = False, entry.was_looked_up or is_look_up
                self._review(entry, now)

    def placement_with_terms_of(self, row: TrackedOrder) -> Placement | None:
        """Where a trigger order's client id cannot be relied on, one whose reply was lost is known by its terms."""
        if not (row.kind in MAY_LOSE_CLIENT_ID and self._meanings.may_echo_old_ids) or not self._writes.placements:
            return None
        if row.client_oid in self._writes.placements or self._store.current(row).placed_here:
            return None
        unknown = (each for each in self._writes.about(row.symbol) if each.phase is Phase.UNKNOWN)
        return next((each for each in unknown if isinstance(each, Placement) and each.has_its_terms(row)), None)

    def follow(self, change: Change, now: Now, holdings: Holdings | None) -> None:
        order, before = change.order, change.previous
        if (entry := self._store.entry(order)) is None:
            return
        if before is None or (order.status, order.updated_at) != (before.status, before.updated_at):
            entry.is_missed = entry.was_looked_up = False
        if order.requested_size and order.shortfall and not (before and before.shortfall):
            self.warnings.append(
                f"Bitget cut the closing order {order.order_id}: of the {order.requested_size:f} that were asked for, "
                f"{order.shortfall:f} will not be closed"
            )
        if order.is_trigger:
            self._follow_trigger(change, now)
        else:
            if order.trigger_id and (trigger := self._store.triggers.get(order.trigger_id)):
                self._review_fired(trigger, now)
                if self.orphans.pop(order.order_id, None) and not self.orphans:
                    self._questions.put(Question("origin"), None)
            if order.filled_size and (order.stop_loss or order.take_profit or order.trigger_id):
                self.brackets.note_entry(order)
                self._review_exits(self._store.current(order), now, holdings)
        self._review(entry, now)

    def note_open_list(self, name: str, order_ids: Collection[str | None], asked: Now, now: Now) -> None:
        meanings = self._meanings
        fallback = meanings.lists[1]  # for a kind that no list is known to hold
        for entry in self._store.table(name != meanings.lists[0]).open.values():
            order = entry.order
            is_expected = entry.first_seen < asked.moment and (meanings.list_of(order) or fallback) == name
            if is_expected and order.order_id not in order_ids and not entry.is_missed:
                entry.is_missed = True
                self._review(entry, now)

    def seek(
        self,
        order_id: str,
        is_trigger: bool,
        symbol: str | None,
        now: Now,
        *,
        may_be_false: bool = False,
        is_urgent: bool = True,
    ) -> None:
        """Look an order up until Bitget accounts for it."""
        question = Question("order", order_id, is_trigger)
        if entry := self._store.table(is_trigger).entries.get(order_id):
            if not (entry.is_missed or may_be_false):
                entry.is_missed = True
                self._review(entry, now)
        elif not self._store.knows(order_id, is_trigger) and question not in self._questions.open:
            due = now.moment + self._max_lag if may_be_false else 0
            need = Need(now.moment, symbol, _unaccounted(question), is_urgent=is_urgent and not may_be_false, due=due)
            self._questions.put(question, need)
            if may_be_false:
                self._doubtful.add(question)

    def forget(self, name: str, now: Now) -> None:
        if (order := self._store.get(name)) and not order.is_final:
            self._store.discard(name)
            for write in self._writes.of(order):
                self._end(write, Phase.WRITTEN_OFF, now)
            self.drop(order)
        if placement := self._writes.placements.get(name):
            self._end(placement, Phase.WRITTEN_OFF, now)
        for question in [each for each in self._questions.open if each.name == name]:
            self._questions.put(question, None)

    def drop(self, order: TrackedOrder) -> None:
        """The order is no longer kept, so nothing more is asked about it."""
        order_id, put = order.order_id, self._questions.put
        self.brackets.drop(order)
        put(_about(order), None)
        if order.is_trigger:
            put(Question("fired order", order_id), None)
        else:
            put(Question("exits", order_id), None)
            put(Question("fills", order_id), None)
            self._exits_sought.pop(order_id, None)

    def note_asked(self, question: Question, asked: Now, now: Now, holdings: Holdings | None) -> None:
        if (need := self._questions.open.get(question)) is None:
            return
        if question.topic == "placement":
            self._write_off([self._writes.placements[question.name]], asked, now)
        elif question.topic == "order":
            self._note_looked_up(question, need, asked, now)
        elif question.topic == "origin":
            self.orphans = {key: left - 1 for key, left in self.orphans.items() if left > 1}
            self._questions.put(question, need if self.orphans else None)
        elif (
            question.topic == "exits" and asked.moment >= need.due and (entry := self._store.orders.get(question.name))
        ):
            if need.doubt and (missing := self._lacking_exits(entry, holdings)):
                roles = " and ".join(missing)
                self.warnings.append(
                    f"Order {entry.order_id} has fills for which no {roles} was seen. Check the position"
                )
            self._exits_sought[entry.order_id] = entry.filled_size
            self._questions.put(question, None)

    # Writes.

    def move(self, write: Write, phase: Phase, now: Now, order_id: str | None, cause: str) -> None:
        is_new = write.phase is Phase.NEW
        if phase is Phase.REFUSED:
            return self._end(write, phase, now)
        if not write.move(phase, now):
            return None
        write.cause = cause
        if is_new:
            self._writes.add(write)
        if isinstance(write, Placement):
            if write.is_awaited:
                self._note_answer(write, order_id, now)
        elif isinstance(write, OrderWrite) and write.sent:
            if entry := self._store.entry(write.order):
                self._review(entry, now)
            else:
                self._end(write, Phase.FOUND, now)
        return None

    def may_adopt_an_exit(self, symbol: str) -> bool:
        """Whether a placement in flight may be answered by moving an exit that is there already."""
        placements = (each for each in self._writes.about(symbol) if isinstance(each, Placement))
        return any(each.expected and each.expected.covers_position for each in placements)

    def _note_answer(self, placement: Placement, order_id: str | None, now: Now) -> None:
        store, client_oid = self._store, placement.client_oid
        if order_id:
            self._note_id(placement, order_id, now)
        else:
            found = [
                each
                for each in store.with_client_oid(client_oid)
                if placement.is_the_order(each.order, each.first_seen)
            ]
            if found:
                placement.order_id = newest([each.order for each in found]).order_id
                self._end(placement, Phase.FOUND, now)
            elif placement.expected and placement.expected.kind in MAY_LOSE_CLIENT_ID:
                for entry in list(store.triggers.entries.values()):
                    if self.placement_with_terms_of(entry.order) is placement:
                        self.take(entry.version.order, now)
        if not placement.has_ended:
            doubt = f"the order with client id {client_oid} may have been placed"
            need = Need(now.moment, placement.symbol, doubt, due=now.moment + self._max_lag)
            self._questions.put(Question("placement", client_oid), need)

    def _note_id(self, placement: Placement, order_id: str, now: Now) -> None:
        """The id in a reply can be that of an older order, which Bitget has either moved or only named."""
        accepted, placement.order_id = placement.accepted(order_id), order_id
        table, sent = self._store.table(accepted.is_trigger), placement.sent
        entry = table.entries.get(order_id)
        assert sent is not None
        if order_id in table.evicted or order_id == self._past_client_ids.order_placed_as(placement.client_oid):
            self._end(placement, Phase.REFUSED, now)
        elif entry and entry.first_seen < sent.moment:
            if not placement.may_move(entry.order) or entry.order.client_oid == placement.client_oid:
                self._end(placement, Phase.REFUSED, now)
            elif placement.has_moved(entry.order):
                self._adopt(placement, entry.order, now)
            else:
                self._answered_with[order_id] = placement
        elif entry is None and accepted.is_trigger and self._meanings.may_echo_old_ids and not placement.id_is_unique:
            self._answered_with[order_id] = placement
        else:
            accepted = self._sides.corrected(accepted, None) if accepted.is_trigger else accepted
            self._store.apply(accepted, seen=now.moment, verified=True)
            self._end(placement, Phase.FOUND, now)

    def _adopt(self, placement: Placement, order: TrackedOrder, now: Now) -> None:
        placement.order_id = order.order_id
        self._end(placement, Phase.FOUND, now)
        self._store.annotate(order, placed_here=True, covers_position=True, size=None)
        self.adopted.append(order)

    def _end(self, write: Write, phase: Phase, now: Now) -> None:
        if not write.move(phase, now):
            return
        self._writes.remove(write)
        self.ended_writes.append(write)
        if isinstance(write, Placement):
            self._answered_with.pop(write.order_id or "", None)
            self._questions.put(Question("placement", write.client_oid), None)
        elif phase is Phase.REFUSED and isinstance(write, OrderWrite) and (entry := self._store.entry(write.order)):
            self._review(entry, now)

    def _write_off(self, writes: Sequence[Write], asked: Now, now: Now) -> None:
        for write in writes:
            if write.answered and asked.moment >= write.answered.moment + self._max_lag:
                self._end(write, Phase.WRITTEN_OFF, now)

    # What is left unclear.

    def _review(self, entry: Entry, now: Now) -> None:
        order, question = entry.order, _about(entry.order)
        writes = self._writes.of(order)
        for index, write in enumerate(writes):
            if write.sent and write.is_shown_by(order):
                self._end(write, Phase.FOUND, now)
                for earlier in writes[:index] if isinstance(write, Amend) else ():
                    if isinstance(earlier, Amend):  # the later one has repeated its terms, or replaced them
                        self._end(earlier, Phase.FOUND, now)
        awaited = [write for write in self._writes.of(order) if write.is_awaited] if writes else ()
        need = None
        if not order.is_final and (entry.is_missed or order.status == "unknown"):
            need = Need(now.moment, order.symbol, _unaccounted(question), is_urgent=True)
        elif awaited and (answered := awaited[-1].answered):
            what = "cancel" if isinstance(awaited[-1], Cancel) else "amend"
            doubt = f"the {what} of order {order.order_id} has not been seen to take effect"
            need = Need(answered.moment, order.symbol, doubt, due=answered.moment + self._max_lag)
        elif order.status == "accepted":
            need = Need(now.moment, order.symbol)
        elif entry.was_looked_up:
            pass
        elif order.is_final and order.filled_size and order.average_price is None:
            need = Need(now.moment, order.symbol, is_urgent=True)  # a cancel's push may lack it
        elif (
            self._has_margin and order.kind == "trigger" and order.is_exit and not (order.is_final or order.margin_mode)
        ):
            doubt = f"the margin mode of trigger order {order.order_id} is not known"  # no push states it
            need = Need(now.moment, order.symbol, doubt, may_hide=False, is_urgent=True)
        if (
            need
            and (before := self._questions.open.get(question))
            and (before.doubt, before.is_urgent) == (need.doubt, need.is_urgent)
        ):
            need = replace(need, since=before.since)
        self._doubtful.discard(question)
        self._questions.put(question, need)

    def _note_looked_up(self, question: Question, need: Need, asked: Now, now: Now) -> None:
        if entry := self._store.table(question.is_trigger).entries.get(question.name):
            entry.is_missed = entry.is_missed or entry.order.status == "accepted"
            self._write_off(self._writes.of(entry.order), asked, now)
            self._review(entry, now)
        elif question in self._doubtful and asked.moment >= need.due:
            self._doubtful.remove(question)
            self._questions.put(question, None)

    def _follow_trigger(self, change: Change, now: Now) -> None:
        order, before = change.order, change.previous
        if before is None:
            self.brackets.note_new_exit(order)
        elif order.reduce_only is False and before.reduce_only:
            self._warn_of_opening(order)
        if order.is_exit and (before is None or before.exit_prices != order.exit_prices):
            for each in list(self._writes.about(order.symbol)):
                is_moved = isinstance(each, Placement) and each.sent and each.expected and each.has_moved(order)
                if is_moved and isinstance(each, Placement) and (before or each.order_id == order.order_id):
                    self._adopt(each, order, now)
        if order.status == "fired":
            self._review_fired(order, now)

    def _review_fired(self, trigger: TrackedOrder, now: Now) -> None:
        question, need = Question("fired order", trigger.order_id), None
        is_seen = trigger.fired_order_ids and all(self._store.knows(key, False) for key in trigger.fired_order_ids)
        if trigger.status == "fired" and not is_seen:
            # A strategy, such as a TWAP, can succeed without one order to show for it.
            doubt = f"trigger order {trigger.order_id} has fired, but its order is missing"
            need = self._questions.open.get(question)
            need = need or Need(now.moment, trigger.symbol, None if trigger.kind == "strategy" else doubt)
        self._questions.put(question, need)

    def _seek_origin(self, entry: Entry, now: Now) -> None:
        entry.origin_sought = True
        if entry.order.trigger_id is None:
            self.orphans[entry.order.order_id] = _SEARCHES_FOR_ORIGIN
            self._questions.put(Question("origin"), Need(now.moment))

    def review_brackets(self, symbol: str, now: Now, holdings: Holdings) -> None:
        for entry in self.brackets.waiting_entries(symbol):
            self._review_exits(entry, now, holdings)

    def _review_exits(self, entry: TrackedOrder, now: Now, holdings: Holdings | None) -> None:
        """They are a doubt for `max_lag`. After that, Bitget is taken to have made none."""
        question, need = Question("exits", entry.order_id), None
        if entry.filled_size > self._exits_sought.get(entry.order_id, 0) and self._lacking_exits(entry, holdings):
            filled = min(now.moment, now.moment_of(entry.updated_at or now.time))
            due = filled + self._max_lag
            # A fill that is learnt of late still gets one look, if its entry was placed here.
            if due > now.moment or question in self._questions.open or (entry.raw and entry.placed_here):
                may_have_netted = entry.pos_side == "net" and entry.exit_ids and holdings is None
                doubt = f"order {entry.order_id} has fills whose exits have not been seen yet"
                need = Need(filled, entry.symbol, None if may_have_netted else doubt, due=due)
        self._questions.put(question, need)

    def _lacking_exits(self, entry: TrackedOrder, holdings: Holdings | None) -> dict[ExitRole, Decimal]:
        """In one-way mode, the part of an entry that only closed the opposite position gets no exits."""
        missing = self.brackets.missing(entry)
        if missing and holdings and entry.pos_side == "net" and holdings.filled(entry.order_id) >= entry.filled_size:
            netted = holdings.netted_by(entry)
            return {role: size - netted for role, size in missing.items() if size > netted}
        return missing

    def _warn_of_opening(self, order: TrackedOrder) -> None:
        self.warnings.append(f"Order {order.order_id} was meant only to close, but Bitget shows it as able to open")


def newest(orders: Sequence[TrackedOrder]) -> TrackedOrder:
    return max(reversed(orders), key=lambda order: (not order.is_final, order.created_at or 0))


def _about(order: TrackedOrder) -> Question:
    return Question("order", order.order_id, order.is_trigger)


def _unaccounted(question: Question) -> str:
    return f"{'trigger order' if question.is_trigger else 'order'} {question.name} is not accounted for"
