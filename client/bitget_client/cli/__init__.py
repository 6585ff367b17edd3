"""The `bitget` command."""

from bitget_client.cli._root import main

__all__ = ["main"]
