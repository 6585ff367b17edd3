# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the futures namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class BillType(OpenEnum):
    """What changed a futures balance."""

    UNKNOWN = "unknown"
    """Bitget does not say."""
    OPEN_LONG = "open_long"
    """Opening a long."""
    OPEN_SHORT = "open_short"
    """Opening a short."""
    CLOSE_LONG = "close_long"
    """Closing a long."""
    CLOSE_SHORT = "close_short"
    """Closing a short."""
    BUY = "buy"
    """A buy in one-way mode."""
    SELL = "sell"
    """A sell in one-way mode."""
    CONTRACT_SETTLE_FEE = "contract_settle_fee"
    """Funding."""
    SETTLE_INTEREST = "settle_interest"
    """Interest."""
    FORCE_CLOSE_LONG = "force_close_long"
    """Forced closing of a long."""
    FORCE_CLOSE_SHORT = "force_close_short"
    """Forced closing of a short."""
    FORCE_BUY = "force_buy"
    """A forced buy in one-way mode."""
    FORCE_SELL = "force_sell"
    """A forced sell in one-way mode."""
    BURST_LONG_LOSS_QUERY = "burst_long_loss_query"
    """Liquidation of a long."""
    BURST_SHORT_LOSS_QUERY = "burst_short_loss_query"
    """Liquidation of a short."""
    BURST_BUY = "burst_buy"
    """Liquidation by a buy."""
    BURST_SELL = "burst_sell"
    """Liquidation by a sell."""
    ADL_CLOSE_LONG = "adl_close_long"
    """Auto-deleveraging of a long."""
    ADL_CLOSE_SHORT = "adl_close_short"
    """Auto-deleveraging of a short."""
    ADL_BUY_IN_SINGLE_SIDE_MODE = "adl_buy_in_single_side_mode"
    """Auto-deleveraging by a buy."""
    ADL_SELL_IN_SINGLE_SIDE_MODE = "adl_sell_in_single_side_mode"
    """Auto-deleveraging by a sell."""
    DELIVERY_LONG = "delivery_long"
    """Delivery of a long."""
    DELIVERY_SHORT = "delivery_short"
    """Delivery of a short."""
    RISK_CAPITAL_USER_TRANSFER = "risk_captital_user_transfer"
    """A transfer with the insurance fund."""
    APPEND_MARGIN = "append_margin"
    """Margin added to a position."""
    REDUCE_MARGIN = "reduce_margin"
    """Margin taken from a position."""
    AUTO_APPEND_MARGIN = "auto_append_margin"
    """Margin added automatically."""
    ADJUST_DOWN_LEVER_APPEND_MARGIN = "adjust_down_lever_append_margin"
    """Margin added because the leverage was lowered."""
    TRANS_FROM_EXCHANGE = "trans_from_exchange"
    """A transfer from spot."""
    TRANS_TO_EXCHANGE = "trans_to_exchange"
    """A transfer to spot."""
    TRANS_FROM_CONTRACT = "trans_from_contract"
    """A transfer from a futures account."""
    TRANS_TO_CONTRACT = "trans_to_contract"
    """A transfer to a futures account."""
    TRANS_FROM_OTC = "trans_from_otc"
    """A transfer from the OTC account."""
    TRANS_TO_OTC = "trans_to_otc"
    """A transfer to the OTC account."""
    TRANS_FROM_CROSS = "trans_from_cross"
    """A transfer from cross margin."""
    TRANS_TO_CROSS = "trans_to_cross"
    """A transfer to cross margin."""
    TRANS_FROM_ISOLATED = "trans_from_isolated"
    """A transfer from isolated margin."""
    TRANS_TO_ISOLATED = "trans_to_isolated"
    """A transfer to isolated margin."""
    USER_EXCHANGE_BUY = "user_exchange_buy"
    """A coin bought by conversion in multi-asset mode."""
    USER_EXCHANGE_SELL = "user_exchange_sell"
    """A coin sold by conversion in multi-asset mode."""
    CASH_GIFT_ISSUE = "cash_gift_issue"
    """A gift or coupon granted."""
    CASH_GIFT_RECYCLE = "cash_gift_recycle"
    """A gift or coupon taken back."""
    BONUS_ISSUE = "bonus_issue"
    """A bonus granted."""
    BONUS_RECYCLE = "bonus_recycle"
    """A bonus taken back."""
    BONUS_EXPIRED = "bonus_expired"
    """A bonus expired."""
    TRACKING_FOLLOW_PAY = "tracking_follow_pay"
    """A copy-trading follower's payment."""
    TRACKING_FOLLOW_BACK = "tracking_follow_back"
    """A copy-trading follower's refund."""
    TRACKING_TRADER_INCOME = "tracking_trader_income"
    """An elite trader's income from followers."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_BILL_TYPE.get(self, "other")


BillTypeLike = (
    BillType
    | Literal[
        "unknown",
        "open_long",
        "open_short",
        "close_long",
        "close_short",
        "buy",
        "sell",
        "contract_settle_fee",
        "settle_interest",
        "force_close_long",
        "force_close_short",
        "force_buy",
        "force_sell",
        "burst_long_loss_query",
        "burst_short_loss_query",
        "burst_buy",
        "burst_sell",
        "adl_close_long",
        "adl_close_short",
        "adl_buy_in_single_side_mode",
        "adl_sell_in_single_side_mode",
        "delivery_long",
        "delivery_short",
        "risk_captital_user_transfer",
        "append_margin",
        "reduce_margin",
        "auto_append_margin",
        "adjust_down_lever_append_margin",
        "trans_from_exchange",
        "trans_to_exchange",
        "trans_from_contract",
        "trans_to_contract",
        "trans_from_otc",
        "trans_to_otc",
        "trans_from_cross",
        "trans_to_cross",
        "trans_from_isolated",
        "trans_to_isolated",
        "user_exchange_buy",
        "user_exchange_sell",
        "cash_gift_issue",
        "cash_gift_recycle",
        "bonus_issue",
        "bonus_recycle",
        "bonus_expired",
        "tracking_follow_pay",
        "tracking_follow_back",
        "tracking_trader_income",
    ]
)
_ENTRY_KIND_BY_BILL_TYPE: dict[str, meanings.EntryKind] = {
    "open_long": "trade",
    "open_short": "trade",
    "close_long": "trade",
    "close_short": "trade",
    "buy": "trade",
    "sell": "trade",
    "contract_settle_fee": "funding",
    "settle_interest": "interest",
    "force_close_long": "liquidation",
    "force_close_short": "liquidation",
    "force_buy": "liquidation",
    "force_sell": "liquidation",
    "burst_long_loss_query": "liquidation",
    "burst_short_loss_query": "liquidation",
    "burst_buy": "liquidation",
    "burst_sell": "liquidation",
    "adl_close_long": "trade",
    "adl_close_short": "trade",
    "adl_buy_in_single_side_mode": "trade",
    "adl_sell_in_single_side_mode": "trade",
    "delivery_long": "trade",
    "delivery_short": "trade",
    "risk_captital_user_transfer": "liquidation",
    "append_margin": "margin",
    "reduce_margin": "margin",
    "auto_append_margin": "margin",
    "adjust_down_lever_append_margin": "margin",
    "trans_from_exchange": "transfer",
    "trans_to_exchange": "transfer",
    "trans_from_contract": "transfer",
    "trans_to_contract": "transfer",
    "trans_from_otc": "transfer",
    "trans_to_otc": "transfer",
    "trans_from_cross": "transfer",
    "trans_to_cross": "transfer",
    "trans_from_isolated": "transfer",
    "trans_to_isolated": "transfer",
    "user_exchange_buy": "conversion",
    "user_exchange_sell": "conversion",
    "cash_gift_issue": "reward",
    "cash_gift_recycle": "reward",
    "bonus_issue": "reward",
    "bonus_recycle": "reward",
    "bonus_expired": "reward",
}


class PlanType(
    OpenEnum,
    aliases={
        "pl": "normal_plan",
        "track": "track_plan",
        "tp": "profit_plan",
        "sl": "loss_plan",
        "ptp": "pos_profit",
        "psl": "pos_loss",
        "mtpsl": "moving_plan",
    },
):
    """Kind of trigger order. The socket's short names give the same members as REST's long ones."""

    NORMAL_PLAN = "normal_plan"
    """Places an order when a price is reached."""
    TRACK_PLAN = "track_plan"
    """A trailing stop."""
    PROFIT_PLAN = "profit_plan"
    """Take-profit for part of a position."""
    LOSS_PLAN = "loss_plan"
    """Stop-loss for part of a position."""
    POS_PROFIT = "pos_profit"
    """Take-profit for a whole position."""
    POS_LOSS = "pos_loss"
    """Stop-loss for a whole position."""
    MOVING_PLAN = "moving_plan"
    """Trailing take-profit and stop-loss of a position."""
    PROFIT_LOSS = "profit_loss"
    """Only in queries: all five kinds that belong to a position."""

    @property
    def kind(self) -> meanings.TriggerKind:
        """What the trigger order is for."""
        return _KIND_BY_PLAN_TYPE.get(self, "strategy")

    @property
    def listed_under(self) -> meanings.PlanList | None:
        """The plan type with which to ask for the list that holds this one."""
        return _LISTED_UNDER_BY_PLAN_TYPE.get(self)

    @property
    def is_whole_position(self) -> bool:
        """Whether it closes the whole position, whatever size that has by then."""
        return _IS_WHOLE_POSITION_BY_PLAN_TYPE.get(self, False)


PlanTypeLike = (
    PlanType
    | Literal[
        "normal_plan", "track_plan", "profit_plan", "loss_plan", "pos_profit", "pos_loss", "moving_plan", "profit_loss"
    ]
)
_KIND_BY_PLAN_TYPE: dict[str, meanings.TriggerKind] = {
    "normal_plan": "trigger",
    "track_plan": "trailing_stop",
    "profit_plan": "take_profit",
    "loss_plan": "stop_loss",
    "pos_profit": "take_profit",
    "pos_loss": "stop_loss",
    "moving_plan": "trailing_stop",
    "profit_loss": "tpsl",
}
_LISTED_UNDER_BY_PLAN_TYPE: dict[str, meanings.PlanList | None] = {
    "normal_plan": "normal_plan",
    "track_plan": "track_plan",
    "profit_plan": "profit_loss",
    "loss_plan": "profit_loss",
    "pos_profit": "profit_loss",
    "pos_loss": "profit_loss",
    "moving_plan": "profit_loss",
    "profit_loss": "profit_loss",
}
_IS_WHOLE_POSITION_BY_PLAN_TYPE: dict[str, bool] = {"pos_profit": True, "pos_loss": True}


class OrderSource(OpenEnum):
    """What created an order."""

    NORMAL = "normal"
    """An ordinary order."""
    MARKET = "market"
    """A market order."""
    PROFIT_MARKET = "profit_market"
    """A take-profit, at market."""
    LOSS_MARKET = "loss_market"
    """A stop-loss, at market."""
    TRADER_DELEGATE = "Trader_delegate"
    """An elite trader's order."""
    TRADER_PROFIT = "trader_profit"
    """An elite trader's take-profit."""
    TRADER_LOSS = "trader_loss"
    """An elite trader's stop-loss."""
    TRADER_REVERSE = "trader_reverse"
    """An elite trader's reversal."""
    PROFIT_LIMIT = "profit_limit"
    """A take-profit with a limit price."""
    LOSS_LIMIT = "loss_limit"
    """A stop-loss with a limit price."""
    REVERSE = "reverse"
    """The reversal of a position."""
    LIQUIDATION = "liquidation"
    """A liquidation."""
    DELIVERY_CLOSE_LONG = "delivery_close_long"
    """Delivery of a long."""
    DELIVERY_CLOSE_SHORT = "delivery_close_short"
    """Delivery of a short."""
    POS_PROFIT_LIMIT = "pos_profit_limit"
    """A whole position's take-profit with a limit price."""
    POS_PROFIT_MARKET = "pos_profit_market"
    """A whole position's take-profit, at market."""
    POS_LOSS_LIMIT = "pos_loss_limit"
    """A whole position's stop-loss with a limit price."""
    POS_LOSS_MARKET = "pos_loss_market"
    """A whole position's stop-loss, at market."""
    PROFIT_CHASE = "profit_chase"
    """A take-profit that chases the price."""
    LOSS_CHASE = "loss_chase"
    """A stop-loss that chases the price."""
    FOLLOWER_DELEGATE = "follower_delegate"
    """A copy-trading follower's order."""
    REDUCE_OFFSET = "reduce_offset"
    """Netting that reduces a position."""
    MARKET_RISK = "market_risk"
    """Risk control, at market."""
    PLAN_LIMIT = "plan_limit"
    """A trigger order with a limit price."""
    PLAN_MARKET = "plan_market"
    """A trigger order, at market."""
    MOVE_LIMIT = "move_limit"
    """A position's trailing stop with a limit price."""
    MOVE_MARKET = "move_market"
    """A position's trailing stop, at market."""
    TRACKING_LIMIT = "tracking_limit"
    """A trailing stop with a limit price."""
    TRACKING_MARKET = "tracking_market"
    """A trailing stop, at market."""
    MODIFY_ORDER_LIMIT = "modify_order_limit"
    """The limit order that replaced a modified one."""
    STRATEGY_POSITIVE = "strategy_positive"
    """A long grid bot."""
    STRATEGY_REVERSE = "strategy_reverse"
    """A short grid bot."""
    STRATEGY_GRID_MIDDLE = "strategy_grid_middle"
    """A neutral grid bot."""
    STRATEGY_UNLIMITED = "strategy_unlimited"
    """A bot with no bounds."""
    STRATEGY_DCA_POSITIVE = "strategy_dca_positive"
    """A long cost-averaging bot."""
    STRATEGY_DCA_REVERSE = "strategy_dca_reverse"
    """A short cost-averaging bot."""
    STRATEGY_OCO_LIMIT = "strategy_oco_limit"
    """The limit leg of a one-cancels-the-other pair."""
    STRATEGY_OCO_TRIGGER = "strategy_oco_trigger"
    """The trigger leg of a one-cancels-the-other pair."""
    STRATEGY_REGULAR_BUY = "strategy_regular_buy"
    """A recurring purchase."""
    OFF_CLOSE = "off_close"
    """Closing a position because its contract is delisted."""

    @property
    def origin(self) -> meanings.Origin | None:
        """What placed the order."""
        return _ORIGIN_BY_ORDER_SOURCE.get(self)

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_ORDER_SOURCE.get(self)


OrderSourceLike = (
    OrderSource
    | Literal[
        "normal",
        "market",
        "profit_market",
        "loss_market",
        "Trader_delegate",
        "trader_profit",
        "trader_loss",
        "trader_reverse",
        "profit_limit",
        "loss_limit",
        "reverse",
        "liquidation",
        "delivery_close_long",
        "delivery_close_short",
        "pos_profit_limit",
        "pos_profit_market",
        "pos_loss_limit",
        "pos_loss_market",
        "profit_chase",
        "loss_chase",
        "follower_delegate",
        "reduce_offset",
        "market_risk",
        "plan_limit",
        "plan_market",
        "move_limit",
        "move_market",
        "tracking_limit",
        "tracking_market",
        "modify_order_limit",
        "strategy_positive",
        "strategy_reverse",
        "strategy_grid_middle",
        "strategy_unlimited",
        "strategy_dca_positive",
        "strategy_dca_reverse",
        "strategy_oco_limit",
        "strategy_oco_trigger",
        "strategy_regular_buy",
        "off_close",
    ]
)
_ORIGIN_BY_ORDER_SOURCE: dict[str, meanings.Origin | None] = {
    "normal": "user",
    "market": "user",
    "profit_market": "trigger",
    "loss_market": "trigger",
    "Trader_delegate": "copy_trading",
    "trader_profit": "copy_trading",
    "trader_loss": "copy_trading",
    "trader_reverse": "copy_trading",
    "profit_limit": "trigger",
    "loss_limit": "trigger",
    "reverse": "user",
    "liquidation": "liquidation",
    "delivery_close_long": "delivery",
    "delivery_close_short": "delivery",
    "pos_profit_limit": "trigger",
    "pos_profit_market": "trigger",
    "pos_loss_limit": "trigger",
    "pos_loss_market": "trigger",
    "profit_chase": "trigger",
    "loss_chase": "trigger",
    "follower_delegate": "copy_trading",
    "reduce_offset": "netting",
    "market_risk": "risk_control",
    "plan_limit": "trigger",
    "plan_market": "trigger",
    "move_limit": "trigger",
    "move_market": "trigger",
    "tracking_limit": "trigger",
    "tracking_market": "trigger",
    "modify_order_limit": "user",
    "strategy_positive": "bot",
    "strategy_reverse": "bot",
    "strategy_grid_middle": "bot",
    "strategy_unlimited": "bot",
    "strategy_dca_positive": "bot",
    "strategy_dca_reverse": "bot",
    "strategy_oco_limit": "trigger",
    "strategy_oco_trigger": "trigger",
    "strategy_regular_buy": "bot",
    "off_close": "delisting",
}
_FORCED_BY_BY_ORDER_SOURCE: dict[str, meanings.ForcedBy | None] = {
    "liquidation": "liquidation",
    "delivery_close_long": "delivery",
    "delivery_close_short": "delivery",
    "reduce_offset": "netting",
    "market_risk": "risk_control",
    "off_close": "delisting",
}


class HoldSide(OpenEnum):
    """Direction of a position."""

    LONG = "long"
    """Long."""
    SHORT = "short"
    """Short."""
    BUY = "buy"
    """Long, when setting a take-profit or stop-loss in one-way mode."""
    SELL = "sell"
    """Short, when setting a take-profit or stop-loss in one-way mode."""

    @property
    def position(self) -> meanings.NamedPosition | None:
        """The position that is meant, if the value says so."""
        return _POSITION_BY_HOLD_SIDE.get(self)


HoldSideLike = HoldSide | Literal["long", "short", "buy", "sell"]
_POSITION_BY_HOLD_SIDE: dict[str, meanings.NamedPosition | None] = {
    "long": "long",
    "short": "short",
    "buy": "long",
    "sell": "short",
}


class AssetMode(OpenEnum):
    """Which coins back USDT futures."""

    SINGLE = "single"
    """USDT alone."""
    UNION = "union"
    """Multi-asset mode: other coins too, at a discount."""


AssetModeLike = AssetMode | Literal["single", "union"]


class InstrumentStatus(OpenEnum):
    """Whether a contract can be traded."""

    LISTED = "listed"
    """Being listed."""
    NORMAL = "normal"
    """Trading."""
    MAINTAIN = "maintain"
    """Under maintenance; nothing can be opened or closed."""
    LIMIT_OPEN = "limit_open"
    """Positions can only be closed."""
    RESTRICTED_API = "restrictedAPI"
    """No orders through the API."""
    OFF = "off"
    """Delisted."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_INSTRUMENT_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_INSTRUMENT_STATUS.get(self, True)


InstrumentStatusLike = InstrumentStatus | Literal["listed", "normal", "maintain", "limit_open", "restrictedAPI", "off"]
_CAN_OPEN_BY_INSTRUMENT_STATUS: dict[str, bool] = {
    "listed": False,
    "maintain": False,
    "limit_open": False,
    "restrictedAPI": False,
    "off": False,
}
_CAN_CLOSE_BY_INSTRUMENT_STATUS: dict[str, bool] = {
    "listed": False,
    "maintain": False,
    "restrictedAPI": False,
    "off": False,
}
