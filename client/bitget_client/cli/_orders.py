"""`bitget orders`: the order tracker's view, live. It only reads."""

import asyncio
import contextlib
from collections.abc import AsyncIterator, Callable
from typing import TYPE_CHECKING, Any

import click

from bitget_client._credentials import Credentials
from bitget_client.cli._running import run
from bitget_client.cli._settings import CONNECTION, FORMAT, Settings, current_settings, tool_options
from bitget_client.cli._terminal import print_json
from bitget_client.cli._values import plain
from bitget_protocol.enums import ProductType

if TYPE_CHECKING:
    from bitget_client.tracker import Change, OrderTracker, TrackedOrder

_REFRESH_SECONDS = 0.2
_KEPT_FINISHED = 200
_LAST_COLUMNS = ("client_oid", "plan_type", "created_at")  # the first to give way on a narrow terminal


@click.command("orders", params=tool_options("--columns", *FORMAT, *CONNECTION))
@click.option(
    "--product-type",
    type=click.Choice([str(member) for member in ProductType], case_sensitive=False),
    metavar="TYPE",
    default=str(ProductType.USDT_FUTURES),
    show_default=True,
    help=f"One of {', '.join(ProductType)}.",
)
@click.option("--once", is_flag=True, help="Show the open orders and exit.")
def command(product_type: str, once: bool) -> None:
    """Follow futures orders and trigger orders, on a Classic or a unified account. It only reads."""
    from bitget_client.cli._output import check_columns
    from bitget_client.tracker import TrackedOrder

    settings = current_settings()
    check_columns(TrackedOrder, settings)
    for socket in (False, True):
        settings.host(socket=socket)
    with contextlib.nullcontext() if once else contextlib.suppress(KeyboardInterrupt):
        run(_follow(Credentials.from_env(), ProductType(product_type), once, settings))


async def _follow(credentials: Credentials, product_type: ProductType, once: bool, settings: Settings) -> None:
    from bitget_client.cli._output import show
    from bitget_client.tracker import OrderTracker

    async with settings.client(credentials) as client:
        tracker = OrderTracker(client, product_type=product_type, keep_finished=_KEPT_FINISHED)
        changes = tracker.changes()  # before entering, so that it starts with the orders that are there
        async with tracker:
            if once:
                show([_row(order) for order in tracker.open_orders], settings)
            elif settings.as_json:
                await _each_change(changes, _JsonLines(tracker))
            else:
                await _show_table(tracker, changes, f"{product_type} orders", settings)


async def _show_table(
    tracker: "OrderTracker", changes: AsyncIterator["Change"], title: str, settings: Settings
) -> None:
    from bitget_client.cli._output import LiveTable

    table = LiveTable(title, settings)

    def redraw(change: "Change | None") -> None:
        if change is None:
            # The last rows are the ones that stay on a short screen.
            orders = sorted(tracker.orders, key=lambda order: (not order.is_final, order.updated_at or 0))
            table.value = [_row(order) for order in orders]
            state = "; ".join(tracker.doubts[:1]) or "reconciled"
            table.status = f"{tracker.account}, {tracker.position_mode}, open: {len(tracker.open_orders)}, {state}"

    redraw(None)
    with table.showing():
        await _each_change(changes, redraw)


class _JsonLines:
    """A line for each change of an order, and one whenever the tracker's doubts change."""

    def __init__(self, tracker: "OrderTracker") -> None:
        self._tracker = tracker
        self._doubts: list[str] | None = None

    def __call__(self, change: "Change | None") -> None:
        if change is not None:
            line = {
                "order": _row(change.order),
                "newly_filled": plain(change.newly_filled),
                "finished": change.finished,
            }
            print_json(line, one_line=True)
        elif self._tracker.doubts != self._doubts:
            self._doubts = self._tracker.doubts
            print_json({"doubts": self._doubts}, one_line=True)


async def _each_change(changes: AsyncIterator["Change"], handle: Callable[["Change | None"], None]) -> None:
    """Hand over every change, and None a few times a second: doubts come and go without one."""
    while True:
        try:
            async with asyncio.timeout(_REFRESH_SECONDS):
                async for change in changes:
                    handle(change)
            return
        except TimeoutError:
            handle(None)


def _row(order: "TrackedOrder") -> dict[str, Any]:
    names = sorted((name for name in order.__struct_fields__ if name != "raw"), key=_LAST_COLUMNS.__contains__)
    return {name: plain(getattr(order, name)) for name in names}
