"""Drafts spec entries for the operations of docs pages. A person finishes them."""

from codegen.draft.files import draft

__all__ = ["draft"]
