import pytest

from codegen.drift import compiled
from codegen.spec import load_spec
from tests.codegen.drift.farm import FARM, ORCHARD, write_spec


@pytest.fixture(scope="module")
def farm_spec(tmp_path_factory):
    """The made-up products, with `bitget_protocol` compiled from them."""
    spec = load_spec(write_spec(tmp_path_factory.mktemp("farm"), farm=FARM, orchard=ORCHARD))
    with compiled(spec):
        yield spec
