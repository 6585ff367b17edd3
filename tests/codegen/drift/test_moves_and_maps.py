import pytest

from codegen.drift.__main__ import main

MOVED = """\
# Borrow ratio

Rate limit: 1 req/s (IP)

### HTTP Request

* GET /api/v2/mix/market/isolated-borrow-rate

### Response Parameters

| Parameter | Type | Description |
| --- | --- | --- |
| novelty | String | New |
"""

MAP = """\
# Order

### HTTP Request

* GET /api/v2/spot/trade/orderInfo

### Response Parameters

| Parameter | Type | Description |
| --- | --- | --- |
| feeDetail | String | Fees |
| > ETH | String | Any coin |
| >> totalFee | String | Fee |
| >> novelty | String | New |
"""


@pytest.mark.parametrize(("text", "added"), [(MOVED, "response.novelty"), (MAP, "response.feeDetail.novelty")])
def test_a_former_path_or_a_maps_key_is_no_finding_and_hides_none(text, added, tmp_path, capsys):
    page = tmp_path / "page.md"
    page.write_text(text)
    assert main([str(page)]) == 1
    report = capsys.readouterr().out
    assert f"added {added} " in report
    assert "unknown" not in report
    assert "ETH" not in report
