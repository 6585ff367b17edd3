import pytest

from codegen.spec import load_spec
from codegen.spec.lint import numbers_typed_as_text, sounds_like
from tests.codegen.drift.farm import FARM, write_spec


def test_the_spec_types_no_amount_or_time_as_text(spec):
    assert numbers_typed_as_text(spec) == []


@pytest.mark.parametrize(
    ("guess", "names"),
    [
        ("decimal", "price fillPrice priceAvg notionalUsd volume24h unrealizedPL askPr qty feeRate"),
        ("timestamp", "cTime ts startTime createdTime expireDate"),
        (None, "symbol priceType feeCoin timeInForce marginMode isMargin orderId"),
    ],
)
def test_the_last_telling_word_decides(guess, names):
    assert {name: sounds_like(name) for name in names.split()} == dict.fromkeys(names.split(), guess)


@pytest.mark.parametrize(
    ("old", "new", "count"),
    [
        ("ripe: {type: boolean", "ripeTime: {type: text", 1),
        ("ripe: {type: boolean", "ripeTime: {type: text, not_numeric: A season.", 0),
        ("trees: {type: list<id>", "treeSize: {type: list<text>", 1),
        ("limit: {max: 50}", "limit: {type: text}", 1),
    ],
)
def test_members_inputs_and_parameters_are_checked_once_unless_excused(old, new, count, tmp_path):
    assert old in FARM
    found = numbers_typed_as_text(load_spec(write_spec(tmp_path, farm=FARM.replace(old, new))))
    assert [cause.startswith("spec/farm/farm.yaml:") for cause in found] == [True] * count
