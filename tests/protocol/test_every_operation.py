"""Pins each operation by the bytes of its sample request and the typed form of its sample reply.

After a change to the spec: `pytest tests/protocol/test_every_operation.py --snapshot-update`, and read the diff.
"""

import hashlib
import json

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from bitget_protocol import PRODUCTS, catalog, decode_frame, decode_response
from codegen.spec import model
from codegen.spec.samples import sample_reply, sample_request
from tests.protocol.values import shown
from tests.transports import success


class TextFile(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


def exchange(operation, built):
    """What is sent, and what the public decoders make of the sample that answers it."""
    data = sample_reply(operation.returns)
    if isinstance(operation, model.Endpoint):
        sent = f"{built.method} {built.target} {built.body.decode()}".strip()
        return sent, decode_response(built.method, built.target, success(data))
    if isinstance(operation, model.Channel):
        push = decode_frame(json.dumps({"arg": built.arg, "data": data}))
        assert type(push) is built.channel.push
        return built.frame().decode(), push.data
    frame = json.loads(built.frame("1"))
    if built.call.generation.call_layout == "nested":
        answer = {"arg": [frame["args"][0] | {"params": data}]}
    else:
        answer = frame | {"args": data if isinstance(data, list) else [data]}
    return built.frame("1").decode(), decode_frame(json.dumps(answer | {"event": "trade", "code": 0})).data


def leaves(value):
    if isinstance(value, dict | list):
        items = [item for key, item in value.items() if key != "(type)"] if isinstance(value, dict) else value
        return [leaf for item in items for leaf in leaves(item)] or [None]
    return [value]


def type_name(value):
    return f"list[{type_name(value[0])}]" if isinstance(value, list) else type(value).__name__


@pytest.mark.parametrize("product", PRODUCTS)
def test_samples(spec, product, snapshot):
    lines = []
    for operation in sorted(spec.products[product].operations, key=lambda operation: operation.name):
        entry = catalog.product(product).operations[operation.name]
        fewest = sample_request(operation)
        entry.build(fewest)
        sent, decoded = exchange(operation, entry.build(sample_request(operation, full=True)))
        typed = shown(decoded)
        assert operation.returns == "nothing" or None not in leaves(typed), f"{operation.key} lost a value: {typed}"
        digest = hashlib.sha256(json.dumps(typed, sort_keys=True).encode()).hexdigest()[:8]
        lines.append(f"{operation.name} -> {type_name(decoded)}, {len(leaves(typed))} values, {digest}\n  {sent}\n")
    assert "".join(lines) == snapshot(extension_class=TextFile)
