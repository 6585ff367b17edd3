# yaml-language-server: $schema=../generated/schemas/spec-format.json
# A code that leaves a write's fate open belongs to ServerError. Any other, listed or not, says that nothing was done.
# In none of Bitget's tables, but seen or reported: 30016, 40084, 40085, 40099, 40708, 40768 and 40786.
errors:
  AuthenticationError:
    doc: The key, passphrase or signature was refused.
    codes: ["40001", "40002", "40003", "40006", "40009", "40011", "40012", "40036", "40037", "40041",
            "30004", "30005", "30011", "30012", "30015"]
    statuses: [401]
  TimestampError:
    doc: The request's timestamp is too far from Bitget's clock. Nothing was done.
    extends: AuthenticationError
    codes: ["40005", "40008", "40911", "30013", "30014"]
  PermissionDenied:
    doc: The key is valid, but lacks this permission or is bound to another IP address.
    extends: AuthenticationError
    codes: ["22010", "25620", "40014", "40018", "40022", "40025", "40038", "40040", "40048", "40061", "40068", "40301"]
  WrongEnvironment:
    doc: A demo key was used on the live system, or the other way round.
    extends: AuthenticationError
    codes: ["40099"]
    hints:
      "40099": A demo key needs demo=True; a live key and the older SUSDT-FUTURES demo need demo=False.
  WrongAccountMode:
    doc: The endpoint belongs to the other kind of account. An account is Classic or unified, never both.
    codes: ["25245", "40084", "40085", "40128"]
    hints:
      "40084": "This is a Classic account: use the futures, spot and margin namespaces, not uta."
      "25245": "This is a Classic account: use the futures, spot and margin namespaces, not uta."
      "40085": "This is a unified account: use the uta namespace, not futures, spot or margin."
  RateLimited:
    doc: Too many requests. Nothing was done.
    codes: ["429", "13001", "22035", "25004", "25272", "25572", "30006", "30007", "40047", "40500", "40918", "43036",
            "45129", "59044", "70228"]
    statuses: [429]
  Blocked:
    doc: Bitget's firewall turned the request away before it reached the API.
    statuses: [403]
    body_keys: [cloudflare]
  InvalidParameter:
    doc: Bitget refused a parameter, such as an unknown symbol, a price off its step or too small a size.
    codes: ["00171", "00172", "01001", "01002", "20001", "22003", "22034", "22038", "25100", "25200", "25201", "25207",
            "25238", "25244", "25606", "25607", "25608", "25609", "25610", "25611", "30001", "30016", "31003", "31028",
            "40017", "40019", "40020", "40034", "40053", "40057", "40058", "40059", "40064", "40072", "40102", "40304",
            "40305", "40402", "40707", "40724", "40808", "40811", "40812", "40813", "40913", "40924", "40925", "41002",
            "41101", "41103", "42016", "43006", "43011", "43027", "43028", "43058", "43111", "43123", "45035", "45110",
            "45111", "45115", "48001", "48002", "50011", "50024", "50061", "59013", "59026", "60006", "70006", "70008",
            "70101", "80001", "95011", "400172", "500024"]
  InsufficientFunds:
    doc: The balance or margin does not cover the request.
    codes: ["12001", "25202", "25203", "25228", "40754", "40762", "40798", "40800", "40893", "43012", "43117", "43132",
            "45002", "49023", "50020", "59011", "59022", "60013"]
    hints:
      "40762": This code also means that the position tier's limit is reached.
  NotFound:
    doc: No such order or record, or nothing to cancel.
    codes: ["22001", "25204", "25575", "25577", "25597", "31007", "31054", "40109", "40768", "40781", "43001", "43004",
            "43020", "43025", "43033", "43065", "45057", "60003", "60050", "80011"]
  DuplicateClientOid:
    doc: The client id is in use.
    codes: ["25212", "40708", "40786", "43118", "45034", "50060"]
  ServerError:
    doc: Bitget failed, timed out or has not finished. After a write the client raises OutcomeUnknown instead.
    codes: ["12018", "25000", "25001", "30033", "31016", "40010", "40015", "40200", "40725", "40782", "40788", "40909",
            "40910", "41100", "43137", "45001", "45023", "45024", "49021", "49040", "50031", "70229", "80002"]
    statuses: [408]
    hints:
      "30033": Bitget is about to close this socket for an upgrade, so it must be opened again.
