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
      language: {type: Language, default: en_US, doc: "Language of the titles. One that Bitget lacks gives English."}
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
      language: {type: Language, doc: Its language.}
      cTime: {doc: When it was published.}

fields:
  annType: {type: AnnouncementType, doc: Subject of the announcement.}
