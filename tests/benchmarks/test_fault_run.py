"""Short fault runs, and faults planted in the tracker to show that their checks can fail."""

from decimal import Decimal

import pytest

from bitget_client.account._orders import guards
from bitget_client.tracker._actions.flattening import Flattening
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.protecting import Protector
from bitget_client.tracker._state.exits import Exits
from bitget_client.tracker._state.fills import FillBook
from bitget_protocol.assumptions import ASSUMPTIONS
from tests.benchmarks.fault_run.accounts import ACCOUNTS, draw_readings
from tests.benchmarks.fault_run.churn import churn
from tests.benchmarks.fault_run.faults import KINDS
from tests.benchmarks.fault_run.protection import protection
from tests.benchmarks.fault_run.rounds import rounds
from tests.benchmarks.fault_run.scenarios import fault_run, without_reconciling
from tests.benchmarks.fault_run.spot import spot

ONE_OF_EACH = [ACCOUNTS[1], ACCOUNTS[2]]


@pytest.mark.slow
@pytest.mark.parametrize(("account", "position_mode"), ACCOUNTS)
async def test_the_tracker_ends_equal_to_the_ledger(account, position_mode):
    problems, counts = await fault_run(churn, account, position_mode, orders=60, faults=3, seed=1, max_lag=2)
    assert problems == []
    assert counts["orders"] >= 60
    assert all(counts[kind] >= 3 for kind in KINDS)


@pytest.mark.slow
@pytest.mark.parametrize("account", ["classic", "unified"])
async def test_it_also_does_when_the_position_runs_out(account):
    options = {"orders": 150, "faults": 3, "readings": {}, "held": Decimal("0.005"), "max_lag": 2}
    for seed in range(1, 7):  # a seed does not fix how orders interleave, and so whether a close is cut
        problems, counts = await fault_run(churn, account, "one_way_mode", seed=seed, **options)
        assert problems == []
        if counts["closes cut to fit"]:
            break
    assert counts["closes cut to fit"] > 0


@pytest.mark.slow
@pytest.mark.parametrize(("account", "position_mode"), ONE_OF_EACH)
@pytest.mark.parametrize("scenario", [rounds, protection, spot])
async def test_it_keeps_its_promises_while_each_list_and_channel_lags(scenario, account, position_mode):
    problems, counts = await fault_run(scenario, account, position_mode, count=3, seed=1)
    assert problems == []
    assert min(counts["orders"], counts["lag_lists"], counts["delay_push"]) > 0


def test_a_seed_fixes_the_readings_and_some_seed_draws_each():
    assert draw_readings(*ACCOUNTS[0], seed=1) == draw_readings(*ACCOUNTS[0], seed=1)
    drawn = {pair for each in ACCOUNTS for seed in range(20) for pair in draw_readings(*each, seed).items()}
    trading = [each for each in ASSUMPTIONS.values() if each.is_about_trading]
    assert drawn == {(each.name, other) for each in trading for other in list(each.readings)[1:]}


@pytest.mark.slow
@pytest.mark.parametrize("account", ["classic", "unified"])
async def test_the_run_fails_without_reconciling(account):
    options = {"orders": 60, "faults": 3, "readings": {}, "patience": 0.5}
    for seed in range(1, 6):  # in so short a run, a later push can happen to make up for each lost one
        with without_reconciling():
            problems, _ = await fault_run(churn, account, "one_way_mode", **options, seed=seed)
        if differences := [problem for problem in problems if problem.startswith("the ledger has")]:
            break
    assert differences


@pytest.mark.slow
async def test_the_run_notices_an_order_that_is_sent_twice(monkeypatch):
    send = Placer._send

    async def send_twice(self, *arguments, **options):
        await send(self, *arguments, **options)
        return await send(self, *arguments, **options)

    monkeypatch.setattr(Placer, "_send", send_twice)
    options = {"orders": 10, "faults": 1, "seed": 1, "readings": {"fired_client_oid": "own"}, "patience": 0.1}
    problems, _ = await fault_run(churn, "classic", "one_way_mode", **options)
    assert problems[0] == "with --seed 1 --assumed --reading fired_client_oid=own"
    assert any(problem.startswith("one order was placed as") for problem in problems)


PLANTED = {
    "left Position": (rounds, (Flattening, "_act", lambda self, keep_holdings: True)),
    "left TriggerOrder": (rounds, (Flattening, "_orders", lambda self: [])),
    "guarded_size is too high": (rounds, (guards, "_would_stop", lambda order, position: True)),
    "the tracker cancelled the stop": (rounds, (Exits, "has_outlived", lambda self, order, ending: True)),
    "has not the take-profits": (protection, (Protector, "_next_steps", lambda self, key, call=None: [])),
    "but the fills add up to": (spot, (FillBook, "add", lambda self, fill, is_pushed: "news")),
}


@pytest.mark.slow
@pytest.mark.parametrize("complaint", PLANTED)
async def test_the_run_notices_a_planted_fault(monkeypatch, complaint):
    scenario, patch = PLANTED[complaint]
    monkeypatch.setattr(*patch)
    options = {"count": 1 if scenario is spot else 100, "patience": 0.1, "seed": 1, "readings": {}}
    options |= {} if scenario is spot else {"stop_at": complaint}
    problems, _ = await fault_run(scenario, "classic", "hedge_mode", **options)
    assert any(complaint in problem for problem in problems)
