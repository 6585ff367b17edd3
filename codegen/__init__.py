"""Compiles `spec/` into `generated/`, and compares the spec with Bitget's docs."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
