"""From Python 3.12, a program can have each task begin within the call that creates it."""

import asyncio
import sys

import pytest

from tests.client.tracker.rig import BTC

pytestmark = pytest.mark.skipif(sys.version_info < (3, 12), reason="eager tasks came with Python 3.12")


async def test_batches_shared_reads_and_the_journal_work_with_eager_tasks(rig, tmp_path):
    asyncio.get_running_loop().set_task_factory(asyncio.eager_task_factory)
    tracker = await rig.start(journal=tmp_path / "journal.db")
    async with asyncio.timeout(30):
        await asyncio.gather(*(tracker.open_position(BTC, "long", size=1, price=23_000 + n) for n in range(5)))
        assert len(await tracker.cancel_all(BTC)) == 5
        assert len(rig.writes()) == 2
        await asyncio.gather(*(tracker.open_position(BTC, "long", size=1, stop_loss=20_000) for _ in range(3)))
        assert rig.count("/ticker", "/tickers") == 1
        await tracker.flatten()
    assert rig.left() == []
