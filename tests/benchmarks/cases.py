from tests.benchmarks import decoding, rest, scaling, sockets, startup

CASES = {case.name: case for module in (decoding, sockets, rest, startup, scaling) for case in module.CASES}
