"""What must hold for every write of the spec."""

import pytest

from bitget_protocol import InvalidRequest, catalog
from codegen.spec import model
from codegen.spec.samples import sample_request


def build(operation, values):
    return catalog.product(operation.product).operations[operation.name].build(values)


@pytest.mark.parametrize("blank", ["", " ", [], [""]], ids=repr)
def test_a_blank_filter_is_refused_by_name(spec, blank):
    filters = [(each, param) for each in spec.operations for param in each.params.values() if param.refuse_blank]
    assert {"futures.close_positions", "margin.flash_repay_cross"} <= {operation.key for operation, _ in filters}
    for operation, param in filters:
        with pytest.raises(InvalidRequest, match=f"^{param.name} must not be blank"):
            build(operation, sample_request(operation) | {param.wire: blank})


def with_ids(owner, made):
    """A full request in which each client id differs. `made` gets each, and whether it is for a new order."""
    values = sample_request(owner, full=True)
    for wire in values:
        param = owner.params[wire]
        if param.client_id:
            values[wire] = f"id{len(made)}"
            made[values[wire]] = bool(param.generate or param.generate_with)
        elif param.is_collection and isinstance(row := model.innermost(param.type), model.Input):
            values[wire] = [with_ids(row, made), with_ids(row, made)]
    return values


def test_a_write_knows_every_client_id_and_puts_new_orders_first(spec):
    most = 0
    for operation in spec.operations:
        if operation.access == "write":
            made = {}
            found = build(operation, with_ids(operation, made)).client_oids
            assert list(found) == sorted(made, key=lambda oid: not made[oid]), operation.key
            most = max(most, len(found))
    assert most == 4  # two changes in a batch, each with an old and a new id
