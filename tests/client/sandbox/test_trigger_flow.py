from decimal import Decimal

from bitget_client.sandbox import Sandbox


async def test_a_trigger_order_is_listed_fires_and_fills():
    async with (
        Sandbox() as sandbox,
        sandbox.client() as client,
        client.futures.watch_trigger_orders(inst_type="USDT-FUTURES") as triggers,
        client.futures.watch_orders(inst_type="USDT-FUTURES") as orders,
    ):
        placed = await client.futures.place_trigger_order(
            plan_type="normal_plan",
            symbol="BTCUSDT",
            product_type="USDT-FUTURES",
            margin_mode="isolated",
            margin_coin="USDT",
            size="0.01",
            side="buy",
            order_type="limit",
            price="24000",
            trigger_price="24100",
            trigger_type="mark_price",
        )
        page = await client.futures.get_pending_trigger_orders(plan_type="normal_plan", product_type="USDT-FUTURES")
        assert [(row.order_id, row.trigger_price) for row in page.entrusted_list] == [(placed.order_id, 24100)]

        sandbox.set_price("BTCUSDT", 24100)
        assert [(await anext(triggers)).data[0].status for _ in range(3)] == ["live", "executing", "executed"]
        fired = (await anext(orders)).data[0]
        assert (fired.status, fired.client_oid) == ("live", placed.order_id)

        sandbox.set_price("BTCUSDT", 23990)
        filled = (await anext(orders)).data[0]
        assert (filled.status, filled.price_avg, filled.acc_base_volume) == ("filled", 24000, Decimal("0.01"))
