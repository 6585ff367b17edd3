import re

from codegen import reference


def test_every_operation_has_an_entry_and_every_link_a_target(spec):
    files = reference.emit(spec)
    for name, product in spec.products.items():
        page = files[f"reference/{name}.md"]
        headings = [heading.lower() for heading in re.findall(r"^### (.+)", page, re.MULTILINE)]
        assert {operation.name for operation in product.operations} <= set(re.findall(r"\]\(#(\w+)\)", page))
        assert set(re.findall(r"\]\(#(\w+)\)", page)) <= set(headings)
        assert f"[`{name}`]({name}.md)" in files["reference/README.md"]


def test_an_entry_shows_choices_rules_and_the_result(spec):
    entry = reference.emit(spec)["reference/futures.md"].partition("### place_trigger_order\n")[2].partition("###")[0]
    assert (
        "| `plan_type` | [PlanType](#plantype), required | Kind of trigger order. One of normal_plan, track_plan. |"
        in entry
    )
    assert "- callback_ratio must be at most 10 when plan_type is track_plan." in entry
    assert "write, limit 10/s/uid. Returns [OrderRef](#orderref)." in entry


def test_spec_text_stays_text():
    assert reference.prose("a | b\n<script> [x](y) `list<X>`") == r"a \| b \<script> \[x](y) `list<X>`"
