import re
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from codegen.schemas import patterns

# Few digits, so that numbers often share their opening with a bound.
digits = st.text("0159", min_size=1, max_size=3)
numbers = st.builds("{}{}{}".format, st.sampled_from(["", "-"]), digits, st.just("") | digits.map(".{}".format))


@given(numbers, st.lists(numbers, max_size=10))
def test_bounds_in_a_string_agree_with_arithmetic(bound, others):
    limit = Decimal(bound)
    below, above = patterns.outside(limit, None), patterns.outside(None, limit)
    near = [f"{limit + step * Decimal(10) ** power:f}" for step in (-1, 0, 1) for power in range(-4, 4)]
    for text in [bound, *near, *others]:
        if text.startswith("-") and not Decimal(text):
            continue
        assert bool(re.search(below, text)) == (Decimal(text) < limit), text
        assert bool(re.search(above, text)) == (Decimal(text) > limit), text


@given(st.text())
def test_escaped_text_matches_itself(text):
    assert re.fullmatch(patterns.escaped(text), text)
