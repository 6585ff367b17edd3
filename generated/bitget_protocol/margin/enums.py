# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the margin namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class LoanType(
    OpenEnum, aliases={"auto-loan": "autoLoan", "auto-repay": "autoRepay", "auto-loan-and-repay": "autoLoanAndRepay"}
):
    """What a margin order does about debt."""

    NORMAL = "normal"
    """Neither borrows nor repays."""
    AUTO_LOAN = "autoLoan"
    """Borrows what it needs."""
    AUTO_REPAY = "autoRepay"
    """Repays with what it brings in."""
    AUTO_LOAN_AND_REPAY = "autoLoanAndRepay"
    """Borrows and repays."""


LoanTypeLike = LoanType | Literal["normal", "autoLoan", "autoRepay", "autoLoanAndRepay"]


class OrderSide(
    OpenEnum,
    aliases={
        "liquidation-buy": "liquidation_buy",
        "liquidation-sell": "liquidation_sell",
        "systemRepay-buy": "system_repay_buy",
        "systemRepay-sell": "system_repay_sell",
        "systemRepay-selll": "system_repay_sell",
    },
):
    """Direction of a margin order. Those that Bitget placed itself have values of their own."""

    BUY = "buy"
    """Buy."""
    SELL = "sell"
    """Sell."""
    LIQUIDATION_BUY = "liquidation_buy"
    """A buy in a liquidation."""
    LIQUIDATION_SELL = "liquidation_sell"
    """A sell in a liquidation."""
    SYSTEM_REPAY_BUY = "system_repay_buy"
    """A buy by Bitget to repay debt."""
    SYSTEM_REPAY_SELL = "system_repay_sell"
    """A sell by Bitget to repay debt."""

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_ORDER_SIDE.get(self)

    @property
    def side(self) -> meanings.TradeDirection | None:
        """Whether the trade buys or sells, if the value says so. Closing a long sells."""
        return _SIDE_BY_ORDER_SIDE.get(self)


OrderSideLike = (
    OrderSide | Literal["buy", "sell", "liquidation_buy", "liquidation_sell", "system_repay_buy", "system_repay_sell"]
)
_FORCED_BY_BY_ORDER_SIDE: dict[str, meanings.ForcedBy | None] = {
    "liquidation_buy": "liquidation",
    "liquidation_sell": "liquidation",
    "system_repay_buy": "risk_control",
    "system_repay_sell": "risk_control",
}
_SIDE_BY_ORDER_SIDE: dict[str, meanings.TradeDirection | None] = {
    "buy": "buy",
    "sell": "sell",
    "liquidation_buy": "buy",
    "liquidation_sell": "sell",
    "system_repay_buy": "buy",
    "system_repay_sell": "sell",
}


class LiquidationType(OpenEnum):
    """How a liquidation disposed of assets."""

    PLACE_ORDER = "place_order"
    """By an order in the market."""
    SWAP = "swap"
    """By converting one coin to another."""


LiquidationTypeLike = LiquidationType | Literal["place_order", "swap"]


class InstrumentStatus(OpenEnum):
    """Whether a pair can be traded on margin."""

    TRADABLE = "1"
    """Open for trading."""
    MAINTENANCE = "2"
    """Closed for maintenance."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_INSTRUMENT_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_INSTRUMENT_STATUS.get(self, True)


InstrumentStatusLike = InstrumentStatus | Literal["1", "2", 1, 2]
_CAN_OPEN_BY_INSTRUMENT_STATUS: dict[str, bool] = {"2": False}
_CAN_CLOSE_BY_INSTRUMENT_STATUS: dict[str, bool] = {"2": False}


class BorrowType(OpenEnum):
    """What took out a loan."""

    AUTO_LOAN = "auto_loan"
    """An order."""
    MANUAL_LOAN = "manual_loan"
    """A request to borrow."""


BorrowTypeLike = BorrowType | Literal["auto_loan", "manual_loan"]


class RepayType(
    OpenEnum,
    aliases={
        "auto-repay": "auto_repay",
        "manual-repay": "manual_repay",
        "liq-repay": "liq_repay",
        "force-repay": "force_repay",
    },
):
    """What made a repayment."""

    AUTO_REPAY = "auto_repay"
    """An order."""
    MANUAL_REPAY = "manual_repay"
    """A request to repay."""
    LIQ_REPAY = "liq_repay"
    """A liquidation."""
    FORCE_REPAY = "force_repay"
    """Bitget, by force."""


RepayTypeLike = RepayType | Literal["auto_repay", "manual_repay", "liq_repay", "force_repay"]


class FlashRepayStatus(OpenEnum):
    """Where a flash repayment stands. Bitget documents only its end, so expect unknown values before that."""

    FINISH = "FINISH"
    """Done."""


FlashRepayStatusLike = FlashRepayStatus | Literal["FINISH"]


class InterestType(OpenEnum):
    """When interest was charged."""

    FIRST = "first"
    """On taking out the loan."""
    SCHEDULED = "scheduled"
    """At a regular time afterwards."""


InterestTypeLike = InterestType | Literal["first", "scheduled"]


class BillType(OpenEnum):
    """What changed a margin balance."""

    TRANSFER_IN = "transfer_in"
    """A transfer in."""
    TRANSFER_OUT = "transfer_out"
    """A transfer out."""
    BORROW = "borrow"
    """A loan."""
    REPAY = "repay"
    """A repayment."""
    LIQUIDATION_FEE = "liquidation_fee"
    """The fee of a liquidation."""
    COMPENSATE = "compensate"
    """The risk fund covered a shortfall."""
    CONFISCATED = "confiscated"
    """A deduction for a shortfall."""
    DEAL_IN = "deal_in"
    """Received in a trade."""
    DEAL_OUT = "deal_out"
    """Given in a trade."""
    EXCHANGE_IN = "exchange_in"
    """Received in a conversion."""
    EXCHANGE_OUT = "exchange_out"
    """Given in a conversion."""
    SYS_EXCHANGE_IN = "sys_exchange_in"
    """Received by Bitget's own account in a conversion."""
    SYS_EXCHANGE_OUT = "sys_exchange_out"
    """Given by Bitget's own account in a conversion."""


BillTypeLike = (
    BillType
    | Literal[
        "transfer_in",
        "transfer_out",
        "borrow",
        "repay",
        "liquidation_fee",
        "compensate",
        "confiscated",
        "deal_in",
        "deal_out",
        "exchange_in",
        "exchange_out",
        "sys_exchange_in",
        "sys_exchange_out",
    ]
)
