# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_server_time:
    doc: Read Bitget's clock.
    docs: common/public/Get-Server-Time
    request: GET /api/v2/public/time
    access: public
    rate_limit: 20/s/ip
    returns: ServerTime

  get_announcements:
    doc: List Bitget's announcements of the last month.
    docs: common/notice/Get-All-Notices
    request: GET /api/v2/public/annoucements
    access: public
    rate_limit: 20/s/ip
    params:
      language: {type: text, default: en_US, doc: "`en_US` or `zh_CN`. A language that Bitget lacks gives English."}
      annType: optional
      startTime: optional
      endTime: optional
      cursor: {type: id, doc: Id of the last announcement of the previous page.}
      limit: {max: 10, doc: Most rows to return. The default is 10.}
    returns: list<Announcement>
    paging: {style: last_row, param: cursor, next: annId}
    differences:
      required request.language=yes: The client sends en_US unless told otherwise.

types:
  ServerTime:
    doc: Bitget's clock.
    fields:
      serverTime: {type: timestamp, required: true, doc: The time now.}
  Announcement:
    doc: An announcement by Bitget.
    fields:
      annId: {type: id, required: true, doc: Bitget's id of the announcement.}
      annTitle: {type: text, doc: Its title.}
      annUrl: {type: text, doc: Address of its text.}
      annType: optional
      annSubType: {type: AnnouncementSubtype, doc: Its subject within the type.}
      annDesc: {type: text, doc: Obsolete.}
      language: {type: text, doc: "Its language, such as en_US."}
      cTime: {doc: When it was published.}

enums:
  AnnouncementType:
    doc: The subject of an announcement.
    values:
      latest_news: News and events.
      coin_listings: New listings.
      symbol_delisting: Delistings.
      product_updates: Changes to products.
      security: Security.
      api_trading: The API.
      maintenance_system_updates: Maintenance and upgrades.
  AnnouncementSubtype:
    doc: The subject of an announcement within its type.
    values:
      announcements: General announcements.
      news: News about Bitget.
      spot: Spot trading.
      futures: Futures.
      margin: Margin trading.
      copy_trading: Copy trading.
      security_information: Security.
      api_announcement: The API.
      trading_pair_delisting: Delisting of a trading pair.
      asset_maintenance: Maintenance of a coin.
      spot_maintenance: Maintenance of spot trading.
      futures_maintenance: Maintenance of futures.
      system_updates: Upgrades of the system.

fields:
  annType: {type: AnnouncementType, doc: Subject of the announcement.}
