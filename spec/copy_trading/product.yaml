# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Copy trading on a Classic account. In a name, `lead` is the lead trader's side and `copy` the follower's.
  generation: v2
  docs_date: "2025-12-05"
