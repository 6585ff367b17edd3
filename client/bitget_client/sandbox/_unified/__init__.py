"""Unified accounts (v3) on the wire."""

from bitget_client.sandbox._call import Wire

WIRE = Wire()
