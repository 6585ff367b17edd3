import pytest
from hypothesis import settings

from codegen import ROOT
from codegen.spec import load_spec
from tests import loopback

loopback.enforce()

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def spec():
    return load_spec(ROOT / "spec")


@pytest.fixture(autouse=True)
def no_real_keys(monkeypatch):
    for name in ("BITGET_API_KEY", "BITGET_API_SECRET", "BITGET_API_PASSPHRASE"):
        monkeypatch.delenv(name, raising=False)
