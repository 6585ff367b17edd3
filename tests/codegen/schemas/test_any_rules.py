"""Rules that nobody has written yet: the vectors and the schemas must still agree with the spec's own evaluator."""

import json
from dataclasses import replace
from decimal import Decimal

from hypothesis import given, reject
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from codegen.schemas.json_text import document_text
from codegen.schemas.requests import rules_schema
from codegen.schemas.vectors.refused import refused_cases
from codegen.spec import SpecError, model
from codegen.spec.rules import is_broken
from codegen.spec.samples import sample_request


def rules_over(params):
    some = st.lists(st.sampled_from(list(params)), min_size=2, max_size=3, unique=True)
    fields = some.map(lambda wires: [params[wire] for wire in wires])
    listed = st.sampled_from([param for param in params.values() if param.choices]).flatmap(
        lambda param: st.tuples(
            st.just(param),
            st.lists(st.sampled_from([param.spell(each.value) for each in param.choices]), min_size=1, unique=True),
        )
    )
    numbers = st.sampled_from([param for param in params.values() if param.type == "decimal"])
    bound = st.sampled_from(["0", "0.5", "2", "1000"]).map(Decimal)
    demands = st.one_of(
        st.fixed_dictionaries(
            {"demand": st.sampled_from(["require", "forbid"]), "fields": fields.map(lambda f: f[:1])}
        ),
        st.fixed_dictionaries({"demand": st.sampled_from(["require_any", "at_most_one"]), "fields": fields}),
        listed.map(lambda pair: {"demand": "allow", "fields": [pair[0]], "values": pair[1]}),
        st.builds(
            lambda param, key, end: {"demand": "range", "fields": [param], key: end},
            numbers,
            st.sampled_from(["min", "max"]),
            bound,
        ),
    )
    rule = st.builds(
        lambda demand, when, given: model.Rule(when=when, given=given, **demand),
        demands,
        st.lists(listed, max_size=1),
        st.just([]) | fields.map(lambda f: f[:1]),
    )
    return st.lists(rule, min_size=1, max_size=4)


@given(st.data())
def test_cases_are_accepted_and_refused_alike(small_subject, data):
    product = small_subject.spec.products["classic"]
    endpoint = product.endpoints["place_order"]
    endpoint = replace(endpoint, rules=data.draw(rules_over(endpoint.params)))
    try:
        sample_request(endpoint)
    except SpecError:  # the generator refuses such a spec
        reject()
    validator = Draft202012Validator(json.loads(document_text(rules_schema(endpoint.rules))))
    for case in refused_cases(replace(product, endpoints={"place_order": endpoint}, channels={}, calls={})):
        broken = {side: any(is_broken(rule, case[side]) for rule in endpoint.rules) for side in ("accepted", "refused")}
        assert not broken["accepted"], case
        assert broken["refused"] or case["check"] not in {rule.demand for rule in endpoint.rules}, case
        assert {side: not validator.is_valid(case[side]) for side in broken} == broken, case
        for wire, param in endpoint.params.items():
            if wire in case["accepted"] and param.type == "decimal":
                assert param.within_bounds(Decimal(case["accepted"][wire])), case
