"""Emits the `bitget_protocol` package."""

from codegen.python.package import emit

__all__ = ["emit"]
