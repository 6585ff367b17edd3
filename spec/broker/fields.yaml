# yaml-language-server: $schema=../../generated/schemas/spec-format.json
fields:
  subUid: {type: id, doc: User id of the subaccount.}
  uid: {like: userId}
  cTime: {like: cTime, aliases: [ctime]}
  uTime: {like: uTime, aliases: [utime]}
  pairedStartTime: {like: startTime, doc: "Start of the period. Give both ends, or neither for yesterday by UTC."}
