import pytest

from codegen import schemas
from codegen.spec import load_spec
from tests.codegen.schemas.exported import Exported, Subject
from tests.codegen.small import copy_spec

# Rules in the places that the small spec leaves out: on a channel's name, and across a call's envelope.
MORE = """
endpoints:
  set_limits:
    doc: Set limits.
    docs: more/limits
    request: POST /more/PRODUCT
    access: write
    params:
      sides: {type: list<Side>, doc: Sides., encoded: csv, min_items: 2, max_items: 3, case: upper}
      offset: {type: decimal, doc: Offset., min: -0.5, max: -0.25}
      count: {type: integer, doc: Count., encoded: number, min: 0, max: 5, zero_is_unset: true}
      note: {type: text, doc: Note., required: true, send_blank: true}
      price: optional
    rules:
      - {at_most_one: [count, note, price]}
      - {given: [count], require: [offset]}
    returns: Limits
channels:
  watch_side:
    doc: Follow one side.
    docs: more/side
    channel: "side-{side}"
    access: public
    fixed: {instType: MORE}
    params: {side: required, symbol: optional}
    rules: [{when: {side: sell}, require: [symbol]}, {given: [symbol], allow: {side: [sell]}}]
    data: list<Limits>
calls:
  modify_via_socket:
    doc: Change an order.
    docs: more/modify
    channel: modify
    params: {side: {required: true, envelope: true}, price: optional}
    rules: [{when: {side: buy}, require: [price]}]
    returns: Limits
types:
  Limits:
    doc: Limits.
    fields:
      size: {required: true, aliases: [sz, qty]}
"""


@pytest.fixture(scope="session")
def small_subject(tmp_path_factory):
    folder = copy_spec(tmp_path_factory.mktemp("small"))
    for product in ("classic", "unified"):
        (folder / product / "more.yaml").write_text(MORE.replace("PRODUCT", product))
    small = load_spec(folder)
    return Subject(small, Exported({path.removeprefix("schemas/"): text for path, text in schemas.emit(small).items()}))


@pytest.fixture(scope="module", params=["real", "small"])
def subject(request, spec, small_subject):
    return Subject(spec, Exported.committed()) if request.param == "real" else small_subject
