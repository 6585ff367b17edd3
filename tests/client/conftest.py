import asyncio

import pytest

from tests.client.peer import Peer, until


@pytest.fixture
async def peer():
    """Every test that uses it also shows that the client leaves no task or socket behind."""
    async with Peer() as peer:
        yield peer
        ours = [
            task
            for task in asyncio.all_tasks()
            if "bitget_client" in task.get_coro().cr_code.co_filename and not task.done()
        ]
        assert ours == []
        async with asyncio.timeout(10):
            await until(lambda: not any(line.open for line in peer.lines))
