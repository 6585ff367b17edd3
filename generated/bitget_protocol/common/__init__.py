# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""What belongs to no single market: time, fees, sub-accounts, conversion, tax records and P2P.

Holds every type and enum that the product uses. `requests` has its builders.
"""

from bitget_protocol.common import requests
from bitget_protocol.common.types import ServerTime

__all__ = ["ServerTime", "requests"]
