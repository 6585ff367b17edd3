"""Finds the operations of the spec that a page describes."""

from codegen import docs
from codegen.spec import model

Specified = model.Endpoint | model.Channel | model.Call


class Routes:
    def __init__(self, spec: model.Spec) -> None:
        self._market_key = spec.api.sockets.market_key
        self._generations = spec.api.generations
        self._endpoints: dict[str, model.Endpoint] = {}
        self._sockets: dict[tuple[str | None, str, str], model.Channel | model.Call] = {}
        for operation in spec.operations:
            if isinstance(operation, model.Endpoint):
                self._endpoints = dict.fromkeys(operation.moved_from, operation) | self._endpoints
                self._endpoints[f"{operation.method} {operation.path}"] = operation
            else:
                for market, channel in operation.socket_routes(operation.channel, self._market_key):
                    self._sockets[operation.generation, market, channel] = operation

    def match(self, documented: docs.Operation) -> list[Specified]:
        """One page may cover several channels, such as whole books and their best levels."""
        if documented.kind is docs.OperationKind.REST:
            return [self._endpoints[documented.name]] if documented.name in self._endpoints else []
        found = (
            self._sockets.get((documented.generation, market.lower(), channel))
            for channel in documented.channels
            for market in (*documented.inst_types, "")
        )
        return list(dict.fromkeys(filter(None, found)))

    def owner(self, frame: docs.JsonValue, generation: str) -> Specified | None:
        """The channel whose decoder a push would meet."""
        arg = frame.get("arg") if isinstance(frame, dict) else None
        if not isinstance(arg, dict):
            return None
        channel = arg.get(self._generations[generation].channel_key)
        return self._sockets.get((generation, str(arg.get(self._market_key)).lower(), str(channel)))

    def unrouted(self, documented: docs.Operation) -> list[tuple[str, str]]:
        """The key and value of each market and channel name on the page that leads to no operation."""
        if documented.generation is None or documented.kind is docs.OperationKind.REST:
            return []
        known = [
            (market, channel)
            for channel in documented.channels
            for market in (*documented.inst_types, "")
            if (documented.generation, market.lower(), channel) in self._sockets
        ]
        markets, channels = {market for market, _ in known}, {channel for _, channel in known}
        channel_key = self._generations[documented.generation].channel_key
        return [
            *((self._market_key, name) for name in documented.inst_types if not markets & {name, ""}),
            *((channel_key, name) for name in documented.channels if name not in channels),
        ]
