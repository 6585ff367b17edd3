"""Compiles `spec/` into `generated/`, and compares the spec with Bitget's docs."""
