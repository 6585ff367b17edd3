from codegen.drift.__main__ import main

PAGE = """\
# Flash repayments

Rate limit: 10 req/sec/UID

### HTTP Request

* POST /api/v2/margin/crossed/account/query-flash-repay-status

Request Example

```
curl -X POST "https://api.bitget.com/api/v2/margin/crossed/account/query-flash-repay-status" -d '{"idList": ["1", "2"]}'
```

### Request Parameters

| Parameter | Type | Required | Description |
| --- | --- | --- | --- |
| idList | List | Yes | Ids |

### Response Parameters

| Parameter | Type | Description |
| --- | --- | --- |
| repayId | String | Id |
| status | String | Result |
"""


def test_a_request_example_with_a_list_of_strings_is_built_again(tmp_path, capsys):
    page = tmp_path / "page.md"
    page.write_text(PAGE)
    assert main([str(page)]) == 0, capsys.readouterr().out
