# yaml-language-server: $schema=../../generated/schemas/spec-format.json
types:
  Receipt:
    doc: A subscription, redemption or loan that Bitget accepted.
    fields:
      orderId: {doc: Id by which to ask how it went.}
      status: {type: text, doc: Its status. Bitget does not say what values it takes.}
  Result:
    doc: How a subscription or a redemption went.
    fields:
      result: {type: Outcome, doc: Whether it succeeded.}
      msg: {type: text, doc: Why it failed.}

enums:
  Direction:
    doc: Which way a price or a ratio moves.
    values:
      up: A rise.
      down: A fall.
