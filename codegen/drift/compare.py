"""Compares each operation of a page with the spec."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from codegen import docs
from codegen.drift.findings import Finding, applicable, subject
from codegen.drift.matching import Routes, Specified
from codegen.drift.members import reply_members, request_members
from codegen.drift.messages import replies_of, request_of
from codegen.drift.reply_examples import check_reply
from codegen.drift.request_examples import check_request
from codegen.drift.runtime import protocol
from codegen.drift.tables import compare_table
from codegen.spec import model


@dataclass(frozen=True)
class Comparison:
    """An operation of a page beside one of the spec, which is None if the spec lacks it."""

    page: docs.Page
    documented: docs.Operation
    operation: Specified | None
    findings: list[Finding]


def compare_page(page: docs.Page, spec: model.Spec, routes: Routes | None = None) -> list[Comparison]:
    """Call it inside `compiled(spec)`, or where `generated/` is known to be fresh."""
    routes = routes or Routes(spec)
    comparisons = []
    for documented in page.operations:
        operations = routes.match(documented)
        if not operations:
            unknown = Finding("unknown", documented.name, documented.line, "`nox -s draft` starts an entry for it")
            comparisons.append(Comparison(page, documented, None, [unknown]))
        for operation in operations:
            found = list(_findings(documented, operation, spec, routes, _month(page.path)))
            if not isinstance(operation, model.Endpoint):
                # A market is new only if none of the page's channels has it.
                market = f"request.{spec.api.sockets.market_key}="
                found = [each for each in found if not (each.kind == "value" and each.subject.startswith(market))]
            if operation is operations[0]:
                found += [
                    Finding("value", subject(("request", key), value), documented.line, "no operation has it")
                    for key, value in routes.unrouted(documented)
                ]
            comparisons.append(Comparison(page, documented, operation, _explained(found, documented, operation)))
    return comparisons


def _month(path: Path) -> str | None:
    """Pages carry no date, but the folder that they were saved to may."""
    months = re.findall(r"(?<!\d)20\d\d-(?:0[1-9]|1[0-2])(?!\d)", "/".join(path.parts[-6:]))
    return months[-1] if months else None


def _findings(
    documented: docs.Operation, operation: Specified, spec: model.Spec, routes: Routes, month: str | None
) -> Iterator[Finding]:
    yield from _rate_limit(documented, operation)
    request = request_members(operation, spec)
    yield from compare_table(request_of(documented), request, line=documented.line, month=month)
    reply_keys = protocol("_frames").Reply.__struct_encode_fields__
    for message in replies_of(documented):
        members = reply_members(message.name, operation, spec, reply_keys)
        yield from compare_table(message, members, line=documented.line, month=month)
    channel_key = spec.api.generations[operation.generation].channel_key
    for example in documented.examples:
        if example.role is docs.ExampleRole.REQUEST:
            yield from check_request(example, documented, operation, request, channel_key)
            continue
        owner = routes.owner(example.value, operation.generation) if example.role is docs.ExampleRole.PUSH else None
        if owner is None or owner is operation:
            yield from check_reply(example, operation)
        elif owner not in routes.match(documented):
            yield Finding("undecodable", "push.arg=object", example.line, f"its `arg` leads to {owner.key}")


def _rate_limit(documented: docs.Operation, operation: Specified) -> Iterator[Finding]:
    stated = documented.rate_limit
    if isinstance(operation, model.Endpoint):
        limit = operation.rate_limit
    elif isinstance(operation, model.Call) and stated and operation.shares_limit_with:
        limit = operation.shares_limit_with.rate_limit
    else:
        limit = None
    found = stated and model.RateLimit(stated.count, stated.seconds, stated.scope or (limit.scope if limit else "uid"))
    if found != limit:
        line = stated.line if stated else documented.line
        yield Finding("rate_limit", str(found or "none"), line, f"the spec has {limit or 'none'}")


def _explained(found: list[Finding], documented: docs.Operation, operation: Specified) -> list[Finding]:
    """Each finding once, with its record."""
    rows = docs.walk_fields((*documented.request_fields, *documented.response_fields, *documented.push_fields))
    records = applicable(operation.differences, {value for _, row in rows for value in row.enum_values})
    distinct: dict[str, Finding] = {}
    for finding in found:
        distinct.setdefault(finding.key, replace(finding, record=records.get(finding.key)))
    return list(distinct.values())
