from tests.benchmarks import (
    binary_feed,
    converting,
    decoding,
    idle,
    jobs,
    reaction,
    rest,
    scaling,
    sockets,
    startup,
    tracker_jobs,
    tracker_reaction,
)

SECTIONS = {
    "tracker": [*tracker_jobs.CASES, *tracker_reaction.CASES],
    "jobs": jobs.CASES,
    "idle": idle.CASES,
    "requests": [*reaction.CASES, *rest.CASES, *sockets.CASES],
    "decoding": decoding.CASES,
    "converting": converting.CASES,
    "binary_feed": binary_feed.CASES,
    "startup": startup.CASES,
    "scaling": scaling.CASES,
}
"""Each makes one table of the manual's page."""
CASES = {case.name: case for cases in SECTIONS.values() for case in cases}
