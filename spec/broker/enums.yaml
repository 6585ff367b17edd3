# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  SubaccountStatus:
    doc: Whether a subaccount can be used.
    values:
      normal: In use.
      freeze: Frozen.
      del: {name: DELETED, doc: Deleted.}
  SubaccountPermission:
    doc: Something that a subaccount may do.
    values:
      read: Read its data.
      spot_trade: Trade spot.
      margin_trade: Trade on spot margin.
      contract_trade: Trade futures.
      transfer: Transfer funds.
      deposit: Deposit.
      withdraw: Withdraw.
  Language:
    doc: A subaccount's language.
    values:
      en_US: English.
      zh_CN: Simplified Chinese.
      zh_TW: Traditional Chinese.
      ja_JP: Japanese.
      vi_VN: Vietnamese.
      ru_RU: Russian.
      es_ES: Spanish.
      tr_TR: Turkish.
      fr_FR: French.
      de_DE: German.
      pt_PT: Portuguese.
      th_TH: Thai.
  ApiKeyAccess:
    doc: Whether an API key may change anything.
    values:
      readonly: It may only read.
      read_and_write: It may read and write.
  ApiKeyPermission:
    doc: An area that an API key may use.
    values:
      contract_order: Futures orders.
      contract_position: Futures positions.
      spot_trade: Spot trading.
      margin_trade: Spot margin trading.
      copytrading_trade: Copy trading.
      wallet_transfer: Transfers. Only for a key that may write.
  AssetType:
    doc: Which coins a list of balances covers.
    values:
      hold_only: Those that are held.
      all: All of them.
  AccountType:
    doc: An account that deposits can be moved to.
    values:
      spot: Spot.
      usdt-futures: USDT futures.
      coin-futures: Coin futures.
      usdc-futures: USDC futures.
  MovementType:
    doc: Whether funds came in or went out.
    values:
      deposit: A deposit.
      withdrawal: {doc: A withdrawal., aliases: [withdraw]}
      all: "Only in queries: both."
  MovementRoute:
    doc: How a deposit or withdrawal travels.
    values:
      on_chain: {doc: Over a blockchain., aliases: [onchain]}
      internal_transfer: {doc: Between Bitget users., aliases: [internal]}
      fast: By Bitget's fast deposit or withdrawal.
  MovementStatus:
    doc: Where a deposit or withdrawal stands.
    values:
      pending: Not yet confirmed.
      success: Done.
      fail: Failed.
  BizType:
    doc: The market that a commission comes from.
    values:
      spot: Spot and spot margin.
      futures: Futures.
  SubBizType:
    doc: The product that a commission comes from.
    values:
      spot_trade: Spot.
      spot_margin: Spot margin.
      usdt_futures: USDT futures.
      coin_futures: Coin futures.
      usdc_futures: USDC futures.
  AffiliationType:
    doc: How a user came to Bitget.
    values:
      affiliate: Through an affiliate.
      official: Through Bitget's own site.
  UserLevel:
    doc: A user's fee level.
    values:
      VIP0: No VIP level.
      VIP1: VIP level 1.
      VIP2: VIP level 2.
      VIP3: VIP level 3.
      VIP4: VIP level 4.
      VIP5: VIP level 5.
      VIP6: VIP level 6.
      VIP7: VIP level 7.
      PRO1: Professional level 1.
      PRO2: Professional level 2.
      PRO3: Professional level 3.
      PRO4: Professional level 4.
      PRO5: Professional level 5.
      PRO6: Professional level 6.
