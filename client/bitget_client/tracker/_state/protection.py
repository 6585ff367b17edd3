"""The exits that a user has declared for a position, and the rule for the writes that bring them about."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

import msgspec

from bitget_client._instruments.instrument import Instrument
from bitget_client._instruments.steps import exact_product, exact_sum
from bitget_client.account._order import ZERO, Direction, ExitRole, TrackedOrder, TriggerBy
from bitget_client.account._orders.amendment import Amendment

ExitKind = Literal["stop_loss", "take_profit", "trailing_stop"]

SHARE_TOLERANCE = Decimal("1e-9")
"""Shares that add up to 1 within this, as floats do, mean the whole position."""


class Rung(msgspec.Struct, frozen=True):
    price: Decimal
    share: Decimal
    is_spent: bool = False
    stands_at: Decimal | None = None
    """The trigger price of the order that carries it, which may be a neighbour's."""

    @property
    def fraction(self) -> Fraction:
        """Its share, without the error that a float such as 1/3 has."""
        return Fraction(self.share).limit_denominator(10**9) or Fraction(self.share)


class Declaration(msgspec.Struct, frozen=True, kw_only=True):
    """The tracker manages the `kinds` that were named. One with no value is being removed."""

    symbol: str
    direction: Direction
    declared_at: int
    kinds: frozenset[ExitKind] = frozenset()
    stop_loss: Decimal | None = None
    ladder: tuple[Rung, ...] = ()
    """The nearest take-profit comes first."""
    trailing_percent: Decimal | None = None
    trigger_by: TriggerBy | None = None
    is_stop_sized: bool = False
    """Whether Bitget has refused a stop for the whole position, so that one of its size has to do."""

    @property
    def removed_kinds(self) -> frozenset[ExitKind]:
        values = {"stop_loss": self.stop_loss, "take_profit": self.ladder, "trailing_stop": self.trailing_percent}
        return frozenset(kind for kind in self.kinds if not values[kind])


class Place(NamedTuple):
    """A `size` of None is the whole position. A trailing stop has its percent as `value`, and the others a price."""

    kind: ExitKind
    value: Decimal
    size: Decimal | None


class Alter(NamedTuple):
    order: TrackedOrder
    amendment: Amendment


class Remove(NamedTuple):
    order: TrackedOrder


class Split(NamedTuple):
    """Of an order with both exits, keep only one."""

    order: TrackedOrder
    keep: ExitRole


Step = Place | Alter | Remove | Split


class Holding(NamedTuple):
    """A position as the rule sees it. `is_proven` says that fills account for its size, so a stop may shrink to it."""

    size: Decimal
    exits: Sequence[TrackedOrder]
    contract: Instrument
    price: Decimal | None = None
    is_proven: bool = True


def next_steps(declared: Declaration, held: Holding) -> list[Step]:
    """The writes to make now, all at once. Ask again after them, until there are none.

    The new stop comes first and the old ones go last, so there is never a moment without one. Take-profits make room
    before more are placed, since Bitget may add their sizes up. A trailing stop is changed last too, since nothing can
    give it back the best price that it has seen.
    """
    stop, old_stops = _stop_steps(declared, held)
    if any(isinstance(step, Place) or step.order.exit_prices.get("stop_loss") != declared.stop_loss for step in stop):
        return [*stop]
    making_room, new_rungs = _ladder_steps(declared, held)
    trailing, old_trailing = _trailing_steps(declared, held)
    return [*stop, *trailing, *(making_room or new_rungs)] or [*old_stops, *old_trailing]


def rung_sizes(
    ladder: Sequence[Rung], size: Decimal, contract: Instrument
) -> list[tuple[list[Rung], Decimal, Decimal]]:
    """For each order of the ladder: the rungs that it carries, its trigger price and its size.

    The rungs that are left keep their proportions of the position. One that is too small joins the rung before it, or
    the first the one after it.
    """
    left, step = [rung for rung in ladder if not rung.is_spent], contract.size_step or Decimal("1e-8")
    unassigned = 1 - sum(rung.fraction for rung in ladder)
    closes_all = unassigned <= SHARE_TOLERANCE
    whole = sum(rung.fraction for rung in left) + (0 if closes_all else unassigned)

    def size_of(rungs: Sequence[Rung]) -> Decimal:
        share = sum(rung.fraction for rung in rungs) / whole
        return exact_product(Decimal(int(Fraction(size) * share / Fraction(step))), step)

    groups: list[tuple[list[Rung], Decimal]] = []
    for rung in left:
        price = contract.round_price(rung.price)
        if groups and (price == groups[-1][1] or _is_too_small(size_of([rung]), price, contract)):
            groups[-1][0].append(rung)
        elif groups and _is_too_small(size_of(groups[-1][0]), groups[-1][1], contract):
            groups[-1] = [*groups[-1][0], rung], price
        else:
            groups.append(([rung], price))
    sizes = [size_of(rungs) for rungs, _ in groups]
    if left and closes_all:  # so that rounding leaves nothing open
        sizes[-1] = exact_sum(size, sum(sizes[:-1], ZERO).copy_negate())
    return [(rungs, price, each) for (rungs, price), each in zip(groups, sizes, strict=True)]


def _is_too_small(size: Decimal, price: Decimal, contract: Instrument) -> bool:
    broken = contract.broken_limits(size=size, market_price=price) if size else None
    return broken is None or any(limit.name in ("min_size", "min_notional") for limit in broken)


def acts_as(order: TrackedOrder, kind: ExitKind) -> bool:
    if order.kind == "trailing_stop":
        return kind == "trailing_stop"
    return order.acts_as == kind if order.kind == "trigger" else kind in order.exit_prices


def placed_at(order: TrackedOrder) -> int:
    return order.created_at or 2**63


def _to(order: TrackedOrder, declared: Declaration, price: Decimal, size: Decimal | None) -> list[Alter]:
    amendment = Amendment(trigger_price=price, size=size, trigger_by=declared.trigger_by, at_market=True)
    return [] if amendment.is_shown_by(order) else [Alter(order, amendment)]


def may_be_whole(order: TrackedOrder) -> bool:
    """Whether it may be a stop for the whole position, though it shows a size. A unified row does not say."""
    return bool(order.size and order.covers_position is None and is_bound_stop(order))


def is_bound_stop(order: TrackedOrder) -> bool:
    """Whether it is a stop that belongs to the position, and no closing trigger."""
    return order.kind != "trigger" and acts_as(order, "stop_loss")


def whole_stop(exits: Sequence[TrackedOrder]) -> TrackedOrder | None:
    """The newest. A position has room for one, so any older one has ended unseen."""
    return max((order for order in exits if order.size is None and is_bound_stop(order)), key=placed_at, default=None)


def is_still_needed(order: TrackedOrder, declared: Declaration, exits: Sequence[TrackedOrder]) -> bool:
    """Whether a stop that was to be removed must stay after all, since the declared one has ended in the meantime."""
    others = [each for each in exits if each.order_id != order.order_id and is_bound_stop(each)]
    stands = bool(others) if declared.is_stop_sized else whole_stop(others) is not None
    return bool(declared.stop_loss) and acts_as(order, "stop_loss") and not stands


def _beside_sized_stop(own: TrackedOrder | None, stops: Sequence[TrackedOrder]) -> list[TrackedOrder]:
    """Newer stops stay beside one that has a size, since they may cover growth that has not been seen yet."""
    return [order for order in stops if own and own.size and is_bound_stop(order) and placed_at(order) > placed_at(own)]


def _stop_steps(declared: Declaration, held: Holding) -> tuple[list[Place | Alter], list[Step]]:
    """Those that make the stop stand, and those that remove the others."""
    stops = [order for order in held.exits if acts_as(order, "stop_loss")] if "stop_loss" in declared.kinds else []
    shared = [order for order in stops if order.kind == "tpsl" and "take_profit" not in declared.kinds]
    if declared.stop_loss is None or "stop_loss" not in declared.kinds:
        return [], [Split(order, "take_profit") if order in shared else Remove(order) for order in stops]
    price = held.contract.round_price(declared.stop_loss)
    # An order whose take-profit must survive is moved. If the take-profit must go, `_ladder_steps` deals with it.
    steps: list[Place | Alter] = [step for order in shared for step in _to(order, declared, price, None)]
    own = whole_stop(stops)
    if own is None and declared.is_stop_sized:
        own = min((order for order in stops if order.kind == "stop_loss"), key=placed_at, default=None)
    later = _beside_sized_stop(own, stops)
    steps += [step for order in later if order not in shared for step in _to(order, declared, price, None)]
    if own and own not in shared:
        size = own.size and (held.size if held.is_proven else max(held.size, own.size))
        steps += _to(own, declared, price, size)
    elif not (own or (declared.is_stop_sized and sum(order.size or ZERO for order in shared) >= held.size)):
        # Even if shared orders cover it all, only a whole stop also covers what fills while the program is down.
        steps.append(Place("stop_loss", price, held.size if declared.is_stop_sized else None))
    return steps, [Remove(order) for order in stops if order not in (own, *later) and order.kind != "tpsl"]


def _ladder_steps(declared: Declaration, held: Holding) -> tuple[list[Step], list[Place]]:
    """Those that change or remove take-profits, and those that add some."""
    if "take_profit" not in declared.kinds:
        return [], []
    present = [order for order in held.exits if acts_as(order, "take_profit")]
    wanted = {price: size for _, price, size in rung_sizes(declared.ladder, held.size, held.contract) if size}
    spare = [order for order in present if order.kind == "take_profit" and order.size]
    carriers: dict[Decimal, TrackedOrder] = {}
    for order in sorted(spare, key=lambda order: order.size != wanted.get(order.trigger_price or ZERO)):
        if order.trigger_price in wanted:
            carriers.setdefault(order.trigger_price, order)
    unused = (order for order in spare if order not in carriers.values())
    carriers |= dict(zip([price for price in wanted if price not in carriers], list(unused), strict=False))
    steps: list[Step] = [
        step for price, order in carriers.items() for step in _to(order, declared, price, wanted[price])
    ]
    for order in sorted(present, key=lambda order: -(order.size or 0)):  # the largest may be for the whole position
        if order.kind == "tpsl" and _must_keep_stop(order, declared, held):
            steps.append(Split(order, "stop_loss"))
        elif order not in carriers.values():
            steps.append(Remove(order))
    return steps, [Place("take_profit", price, size) for price, size in wanted.items() if price not in carriers]


def _must_keep_stop(order: TrackedOrder, declared: Declaration, held: Holding) -> bool:
    """If the stop is declared too, this one can go only if another order stands for the whole position."""
    if "stop_loss" not in declared.kinds:
        return True
    return declared.stop_loss is not None and (order.size is None or whole_stop(held.exits) is None)


def _trailing_steps(declared: Declaration, held: Holding) -> tuple[list[Place], list[Step]]:
    """Those that add one, and those that change or remove some.

    One that may be trailing is not changed for its size alone, since Bitget could start it afresh.
    """
    present = (
        [order for order in held.exits if order.kind == "trailing_stop"] if "trailing_stop" in declared.kinds else []
    )
    if (percent := declared.trailing_percent) is None or "trailing_stop" not in declared.kinds:
        return [], list(map(Remove, present))
    steps: list[Step] = []
    uncovered = held.size
    for order in sorted(present, key=placed_at):  # the oldest has trailed furthest
        if uncovered <= 0:
            steps += [Remove(order)] if held.is_proven else []
            continue
        start = None
        if held.price and _cannot_be_trailing(order, held.price):
            start = held.contract.round_price(held.price, order.side)
        if start or order.callback_percent != percent:
            size = uncovered if held.is_proven and uncovered < (order.size or ZERO) else None
            steps.append(Alter(order, Amendment(trigger_price=start, callback_percent=percent, size=size)))
        uncovered = exact_sum(uncovered, (order.size or held.size).copy_negate())
    return [Place("trailing_stop", percent, uncovered)] if uncovered > 0 else [], steps


def _cannot_be_trailing(order: TrackedOrder, price: Decimal) -> bool:
    """Had it started, a price this far short of its start would have fired it."""
    if order.acts_as or not (order.trigger_price and order.callback_percent):
        return False
    short_by = (order.trigger_price - price) * (1 if order.direction == "long" else -1)
    return short_by * 100 > order.trigger_price * order.callback_percent
