import pytest

from bitget_protocol import decode_frame


@pytest.mark.parametrize(
    ("frame", "failed"),
    [
        ('{"event":"subscribe","msg":"welcome"}', False),
        ('{"event":"login","code":"0","msg":""}', False),
        ('{"event":"login","code":30005}', True),
        ('{"event":"error"}', True),
        ('{"event":"trade","id":"1","msg":"done"}', False),
        ('{"event":"error","id":"1"}', True),
    ],
)
def test_the_event_or_the_code_marks_a_failure_and_a_message_does_not(frame, failed):
    assert (decode_frame(frame).error is not None) is failed
