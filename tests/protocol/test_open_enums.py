import copy
import gc
import importlib
import inspect
import json
import pickle
from enum import StrEnum

import msgspec
import pytest

from bitget_protocol import PRODUCTS
from bitget_protocol._enum import OpenEnum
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


def outcome(use, enum):
    try:
        return repr(use(enum))
    except (AttributeError, KeyError, TypeError) as error:
        return type(error)


def subclass(enum):
    class More(enum):
        MORE = "more"


USES = [
    lambda enum: (enum, type(enum), len(enum), list(enum), list(reversed(enum)), dict(enum.__members__)),
    lambda enum: [(each.name, each.value, str(each), f"{each:>40}", hash(each) == hash(each.value)) for each in enum],
    lambda enum: [enum[each.name] is enum(each.value) is getattr(enum, each.name) is each for each in enum],
    lambda enum: [(each in enum, each.name in dir(enum), "value" in dir(each)) for each in enum],
    lambda enum: [each.value in enum for each in enum],
    lambda enum: "no such value" in enum,
    lambda enum: enum["NO_SUCH_NAME"],
    lambda enum: setattr(enum, next(iter(enum)).name, "other"),
    lambda enum: delattr(enum, next(iter(enum)).name),
    lambda enum: [name for name, member in inspect.getmembers(enum) if isinstance(member, enum)],
    lambda enum: msgspec.json.decode(msgspec.json.encode(list(enum)), type=list[enum]),
    subclass,
]


@pytest.mark.filterwarnings("ignore:in 3.12 __contains__")
def test_every_enum_behaves_like_one_that_this_python_builds_itself():
    for product in PRODUCTS:
        importlib.import_module(f"bitget_protocol.{product}")
    assert len(OpenEnum.__subclasses__()) > 100
    for enum in OpenEnum.__subclasses__():
        usual = StrEnum(enum.__name__, {name: str(member) for name, member in vars(enum).items() if name.isupper()})
        assert [outcome(use, enum) for use in USES] == [outcome(use, usual) for use in USES]
