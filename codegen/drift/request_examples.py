"""Builds each request example again with the real builders, and compares what they would send."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from codegen import docs
from codegen.drift.findings import Finding, subject
from codegen.drift.matching import Specified
from codegen.drift.members import Member
from codegen.drift.messages import sent_by
from codegen.drift.rows import find_value, lacks_value
from codegen.drift.runtime import protocol
from codegen.spec import model


def check_request(
    example: docs.Example, documented: docs.Operation, operation: Specified, root: Member, channel_key: str
) -> Iterator[Finding]:
    if isinstance(operation, model.Endpoint) and example.path is not None:
        route = f"{example.method} {subject([example.path])}"
        if route != documented.name:
            yield Finding("route", route, example.line, f"the example does not send {documented.name}")
    sent = sent_by(example, documented)
    if isinstance(operation, model.Call) and operation.body:
        sent = [sent]
    for values in sent:
        in_name = {} if isinstance(operation, model.Endpoint) else _in_name(operation, values, channel_key)
        if in_name is not None:
            yield from _Rebuild(operation, root, example.line).check(values, in_name)


def _in_name(operation: model.Channel | model.Call, values: Any, channel_key: str) -> dict[str, str] | None:
    """The parameters that the channel's name holds; None if it names another of the page's channels."""
    name = (values[0] if isinstance(values, list) and values else values or {}).get(channel_key)
    parts = re.split(r"[{}]", operation.channel)
    pattern = "".join(f"(?P<{part}>.+)" if index % 2 else re.escape(part) for index, part in enumerate(parts))
    match = re.fullmatch(pattern, str(name))
    if match is None or any(
        value not in [operation.params[wire].spell(choice.value) for choice in operation.params[wire].choices]
        for wire, value in match.groupdict().items()
    ):
        return None
    return match.groupdict()


class _Rebuild:
    def __init__(self, operation: Specified, root: Member, line: int) -> None:
        self._operation, self._root, self._line = operation, root, line
        self._findings: list[Finding] = []

    def check(self, values: Any, in_name: dict[str, str]) -> list[Finding]:
        body = self._operation.body
        if isinstance(values, list) and body is None:
            return [Finding("type", "request=list", self._line, "the spec sends an object")]
        known = self._known(values, self._root)
        # The orders of a socket batch each carry the frame's own parameters.
        first = known[0] if isinstance(known, list) and known else known
        arguments = (first if isinstance(first, dict) else {}) | ({body.wire: known} if body else {}) | in_name
        builder = protocol("catalog").product(self._operation.product).operations[self._operation.name]
        try:
            built = builder.build(arguments)
        except protocol("errors").InvalidRequest as error:
            if not any(finding.kind == "value" for finding in self._findings):
                self._refused(str(error))
        else:
            params = dict(built.arg if isinstance(self._operation, model.Channel) else built.params)
            if body:
                params_list = [params | row if isinstance(row, dict) else row for row in params[body.wire]]
                self._compare(known, params_list, self._root)
            else:
                self._compare(known, params, self._root)
        return self._findings

    def _known(self, value: Any, member: Member) -> Any:
        """`value` in the spec's spelling, without blanks. Keys and enum values that the spec lacks are reported."""
        if isinstance(value, list):
            return [self._known(item, member) for item in value]
        if isinstance(value, dict) and (member.children or member is self._root):
            kept = {}
            for key, item in value.items():
                child = member.child(key)
                if item in ("", None):
                    continue
                if child is None:
                    detail = "an example sends it and the spec does not"
                    self._findings.append(Finding("added", subject((*member.path, key)), self._line, detail))
                elif not child.implied:
                    kept[child.path[-1]] = self._known(item, child)
            return kept
        if isinstance(value, str) and isinstance(member.type, model.ListOf) and "," in value:
            return self._known(value.split(","), member)
        if isinstance(value, str | int) and not isinstance(value, bool) and lacks_value(member, str(value)):
            detail = "an example sends this value and the spec does not"
            self._findings.append(Finding("value", subject(member.path, str(value)), self._line, detail))
        elif isinstance(enum := member.type and model.innermost(member.type), model.Enum):
            choice = find_value(enum, str(value), member.spec)
            return choice.value if choice else value
        return value

    def _refused(self, message: str) -> None:
        """The builder's message opens with the parameter's name in code, after those of the lists around it."""
        member, rest = self._root, message
        body = self._operation.body
        while match := re.match(r"(\w+?)_?\b(?:\[\d+\])?(: | )", rest):
            named = [child for child in member.children if child.spec and child.spec.name == match[1]]
            if not named and not (body and body.name == match[1]):
                break
            member, rest = named[0] if named else member, rest[match.end() :]
            if match[2] == " ":
                break
        given = [value for value in member.shown if not isinstance(value, dict | list) and value != ""]
        key = subject(member.path, given[0] if given and "required" not in rest else None)
        self._findings.append(Finding("refused", key, self._line, f"an example cannot be built: {message}"))

    def _compare(self, given: Any, built: Any, member: Member) -> None:
        if isinstance(given, list) and isinstance(built, str):
            built = built.split(",")
        if isinstance(given, list) and isinstance(built, list) and len(given) == len(built):
            for item, rebuilt in zip(given, built, strict=True):
                self._compare(item, rebuilt, member)
        elif isinstance(given, dict) and isinstance(built, dict):
            for key, item in given.items():
                if (child := member.child(key)) and child.fixed is None:
                    self._compare(item, built.get(key), child)
        elif not _equivalent(given, built, member):
            detail = f"an example is built again with {built!r}"
            self._findings.append(Finding("lost", subject(member.path, given), self._line, detail))


def _equivalent(given: Any, built: Any, member: Member) -> bool:
    kind = member.type and model.innermost(member.type)
    if isinstance(kind, model.Enum) and member.spec:
        return built is not None and (isinstance(given, bool) or built == member.spec.spell(str(given)))
    if kind in ("decimal", "integer", "timestamp") and isinstance(built, str | int):
        return Decimal(str(given)) == Decimal(built)
    return str(given).lower() == str(built).lower() if kind == "boolean" else str(given) == str(built)
