"""Bitget's docs and published payloads, which live beside the checkout and are not ours to commit."""

from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
CORE_DOCS = SHARED / "bitget-docs" / "core"
ALL_DOCS = SHARED / "bitget-docs" / "2025-12"
WIRE = SHARED / "wire"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is not beside the checkout")
