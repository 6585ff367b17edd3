import copy
import gc
import json
import pickle

import msgspec
import pytest

from bitget_protocol.enums import OrderStatus, Side, YesNo


@pytest.mark.parametrize("clone", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_members_and_unknown_values_survive_copying(clone):
    assert clone(Side.BUY) is Side.BUY
    assert clone(YesNo.NO) is YesNo.NO
    unknown = clone(Side("Hold"))
    assert (type(unknown), unknown, unknown.is_known) == (Side, "Hold", False)


def test_an_unknown_value_behaves_like_its_text():
    unknown = Side("Hold")
    assert {"Hold": 1}[unknown] == 1
    assert (f"{unknown}", json.dumps(unknown), msgspec.json.encode(unknown)) == ("Hold", '"Hold"', b'"Hold"')
    assert "Hold" in repr(unknown)


def test_other_spellings_are_no_members():
    assert list(Side) == ["buy", "sell"]
    assert OrderStatus("canceled").value == "cancelled"


@pytest.mark.parametrize("value", ["", None, 1, True])
def test_what_is_no_text_is_refused(value):
    with pytest.raises(ValueError, match="is not a valid Side"):
        Side(value)


def test_a_stream_of_unknown_values_leaves_nothing_behind():
    def alive():
        gc.collect()
        return sum(type(item) is Side for item in gc.get_objects())

    before, decode = alive(), msgspec.json.Decoder(Side).decode
    kept = [decode(f'"odd{number}"') for number in range(1000)]
    assert alive() == before + len(kept)
    del kept
    assert alive() == before
