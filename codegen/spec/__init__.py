"""Loads `spec/`, checks it and resolves it into a typed model that is neutral as to language."""

from codegen.spec.errors import SpecError
from codegen.spec.resolve import load_spec

__all__ = ["SpecError", "load_spec"]
