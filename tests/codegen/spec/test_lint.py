import pytest

from codegen.spec import load_spec
from codegen.spec.lint import numbers_typed_as_text, sounds_like, twin_enums, unguarded_filters
from codegen.spec.names import snake_case
from tests.codegen.drift.farm import FARM, write_spec
from tests.codegen.small import copy_spec, edit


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


def test_every_filter_of_a_write_says_whether_it_refuses_a_blank(spec):
    assert unguarded_filters(spec) == []


@pytest.mark.parametrize(
    ("old", "new", "wires"),
    [
        ("{type: Count,", "{refuse_blank: false, type: Count,", []),
        ("{refuse_blank: true}", "optional", ["symbol", "newest"]),
        ("  cancel_orders:", "  sweep_orders:", []),
        ("      passphrase: {", "      symbol: optional\n      passphrase: {", ["newest"]),
    ],
)
def test_a_filter_is_known_by_its_verb_or_name_unless_one_order_is_meant(old, new, wires, tmp_path):
    folder = copy_spec(tmp_path)
    edit(folder / "classic/orders.yaml", old, new)
    assert [cause.split("'")[1] for cause in unguarded_filters(load_spec(folder))] == wires


def test_the_spec_has_one_enum_for_one_set_of_values(spec):
    assert twin_enums(spec) == []


def test_a_twin_is_found_in_any_order_and_letter_case(tmp_path):
    folder = copy_spec(tmp_path)
    edit(folder / "classic/orders.yaml", "  Kind:", "  Way: {doc: A way., values: {SELL: Out., Buy: In.}}\n  Kind:")
    [cause] = twin_enums(load_spec(folder))
    assert "Way has the values of Side at spec/shared.yaml" in cause


def test_a_period_is_a_word_of_its_own():
    names = {"high24h": "high_24h", "price24hPcnt": "price_24h_pcnt", "rate30D": "rate_30d", "p2pTax": "p2p_tax"}
    assert {wire: snake_case(wire) for wire in names} == names
