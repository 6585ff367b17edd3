# yaml-language-server: $schema=../../generated/schemas/spec-format.json
fields:
  available: {type: decimal, doc: "Amount free to use, in the coin."}
  fee: {type: decimal, doc: Its fee.}
  id: {type: id, doc: Bitget's id of the record.}
  ctime: {like: cTime, name: c_time, aliases: [cTime]}
  utime: {like: uTime, name: u_time, aliases: [uTime]}
