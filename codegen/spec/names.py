"""Spellings derived from wire names."""

import re


def snake_case(name: str) -> str:
    """`stopLossPrice` → `stop_loss_price`, `unrealizedPL` → `unrealized_pl`, `rate30D` → `rate_30d`."""
    periods = re.sub(r"(?<=[a-z])[0-9]+[hdD](?![a-z])", lambda period: "_" + period[0].lower(), name)
    split = re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", periods)
    return re.sub(r"[^0-9A-Za-z]+", "_", split).strip("_").lower()


def pascal_case(name: str) -> str:
    return "".join(word.capitalize() for word in snake_case(name).split("_"))
