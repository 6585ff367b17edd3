# yaml-language-server: $schema=../generated/schemas/spec-format.json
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
    codes: ["40014", "40018", "40025", "40038", "40040", "40301", "25620"]
  WrongEnvironment:
    doc: A demo key was used on the live system, or the other way round.
    extends: AuthenticationError
    codes: ["40099"]
    hints:
      "40099": A demo key needs demo=True; a live key and the older SUSDT-FUTURES demo need demo=False.
  WrongAccountMode:
    doc: The endpoint belongs to the other kind of account. An account is Classic or unified, never both.
    codes: ["40084", "40085", "25245"]
    hints:
      "40084": "This is a Classic account: use the futures, spot and margin namespaces, not uta."
      "25245": "This is a Classic account: use the futures, spot and margin namespaces, not uta."
      "40085": "This is a unified account: use the uta namespace, not futures, spot or margin."
  RateLimited:
    doc: Too many requests. Nothing was done.
    codes: ["429", "13001", "22035", "25004", "30006", "30007", "40918", "45129", "59044", "70228"]
    statuses: [429]
  Blocked:
    doc: Bitget's firewall turned the request away before it reached the API.
    statuses: [403]
    body_keys: [cloudflare]
  InvalidParameter:
    doc: Bitget refused a parameter or a combination of them.
    codes: ["40017", "40019", "40020", "40034", "40808", "40812", "400172", "41101", "25200", "43123", "95011",
            "30001", "30016"]
  InsufficientFunds:
    doc: The balance or margin does not cover the request.
    codes: ["25202", "25203", "25228", "40754", "40762", "40893", "43012", "43132", "45002", "49023", "50020",
            "59011", "59022", "60013"]
    hints:
      "40762": This code also means that the position tier's limit is reached.
  NotFound:
    doc: No such order or record.
    codes: ["25204", "25575", "25577", "25597", "31007", "40109", "40768", "40781", "43001", "43020", "43025",
            "43033", "45057", "80011"]
  DuplicateClientOid:
    doc: The client id is in use.
    codes: ["25212", "40708", "40786", "43118", "45034", "50060"]
  ServerError:
    doc: Bitget failed or timed out on its side. After a write the client raises OutcomeUnknown instead.
    codes: ["25000", "25001", "40010", "40015", "40200", "40725", "40910", "45001", "49040", "50031", "80002"]
    statuses: [408]
