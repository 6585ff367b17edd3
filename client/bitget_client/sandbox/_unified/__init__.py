"""Futures in a unified account (v3) on the wire."""

from bitget_client.sandbox._call import Wire
from bitget_client.sandbox._unified import account, feeds, market, orders, triggers

WIRE = Wire(market.ENDPOINTS | account.ENDPOINTS | orders.ENDPOINTS | triggers.ENDPOINTS, orders.CALLS, feeds.FEEDS)
