# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_server_time:
    doc: Read Bitget's clock.
    docs: common/public/Get-Server-Time
    request: GET /api/v2/public/time
    access: public
    rate_limit: 20/s/ip
    returns: ServerTime

types:
  ServerTime:
    doc: Bitget's clock.
    fields:
      serverTime: {type: timestamp, required: true, doc: The time now.}
