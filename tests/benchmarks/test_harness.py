"""The benchmark's checks and reports. Nothing here depends on a time, and no peer is needed."""

import sys
from xml.etree import ElementTree

import pytest

from tests.benchmarks import chart, decoding, harness, report
from tests.benchmarks.__main__ import PAGE
from tests.benchmarks.cases import CASES
from tests.benchmarks.harness import OURS, Case, Contender, Refused, Result, Target, WrongResult, calling, measure
from tests.benchmarks.lab import Lab

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the benchmark reads /proc")


@pytest.fixture(scope="module")
def lab():
    with Lab(peers=False, small=True) as lab:
        yield lab


@pytest.mark.parametrize("name", CASES)
def test_each_case_passes_its_checks_and_gives_figures(lab, name):
    result = measure(CASES[name], lab, rounds=1)
    assert len(result.figures) >= 1 and not result.refusals
    assert name in report.case_table(result)


@pytest.mark.parametrize("name", ["documented", "trade", "book"])
def test_a_decoder_that_gives_an_old_result_is_caught(lab, monkeypatch, name):
    stale = decoding.decode_frame(decoding.frames_of("books" if name == "book" else "orders", 1)[0])
    monkeypatch.setattr(decoding, "decode_frame", lambda _: stale)
    with pytest.raises(WrongResult):
        harness.check(CASES[name].contenders(lab))


def test_rounds_take_turns_and_whoever_refuses_is_not_timed():
    order, samples = [], {OURS: [5, 4, *[6] * 8], "other": [8, *[9] * 9]}

    def refuse():
        raise Refused("a blank")

    def contender(name, check=lambda: None):
        return Contender(name, check, lambda: order.append(name) or samples[name].pop())

    case = Case("x", "Work", "µs", lambda _: [contender(OURS), contender("picky", refuse), contender("other")])
    result = measure(case, None, rounds=10)
    assert set(zip(order[::2], order[1::2], strict=True)) == {(OURS, "other"), ("other", OURS)}
    assert (result.figures, result.refusals) == ({OURS: 4, "other": 8}, {"picky": "a blank"})
    assert "| picky | refuses the payload: a blank |" in report.case_table(result)
    texts = [each.text for each in ElementTree.fromstring(chart.draw([result])) if each.text]
    assert texts == ["Work (µs)", OURS, "4.00", "other", "8.00", "picky", "refuses the payload"]


def test_every_input_is_checked():
    with pytest.raises(WrongResult, match="expected -3, got 3"):
        calling("abs", abs, [1, 2, -3], lambda _, result: result, lambda item: item).check()


@pytest.mark.parametrize(
    ("target", "ending"),
    [
        (Target("other", faster=2), "2.00× (4.00 against 8.00 µs) | met |"),
        (Target("other", faster=2.1), "2.00× (4.00 against 8.00 µs) | **missed** |"),
        (Target("other", within=0.5), "0.50× (4.00 against 8.00 µs) | met |"),
        (Target("other", within=0.4), "0.50× (4.00 against 8.00 µs) | **missed** |"),
    ],
)
def test_a_target_is_met_or_missed(target, ending):
    result = Result(Case("x", "Work", "µs", list, (target,)), {OURS: 4, "other": 8})
    assert report.targets_table([result]).endswith(ending)


def test_writing_replaces_the_marked_sections_alone():
    assert report.rewritten("a<!-- x -->old<!-- /x -->b", x="new") == "a<!-- x -->\nnew\n<!-- /x -->b"
    with pytest.raises(ValueError, match="no section marked y"):
        report.rewritten("a<!-- x -->old<!-- /x -->b", y="new")
    emptied = report.rewritten(PAGE.read_text("utf-8"), targets="", figures="", hardware="")
    assert "| met |" not in emptied
