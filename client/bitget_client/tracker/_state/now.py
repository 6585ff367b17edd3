"""The time, as the state is told it."""

from typing import final

from msgspec import Struct


@final
class Now(Struct, frozen=True):
    """`moment` is in seconds on our own clock, and no two are equal, so it also puts events in order.

    `time` is Bitget's clock in milliseconds. `earliest` is the earliest that it can be, by any recent measurement.
    """

    moment: float
    time: int
    earliest: int

    def listed_by(self, max_lag: float) -> int:
        """The time on Bitget's clock by which a list that is asked for now is current."""
        return max(1, self.earliest - int(max_lag * 1000))

    def moment_of(self, time: int) -> float:
        return self.moment + (time - self.time) / 1000

    def at(self, moment: float) -> "Now":
        shift = int((moment - self.moment) * 1000)
        return Now(moment, self.time + shift, self.earliest + shift)
