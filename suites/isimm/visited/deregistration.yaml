# A visitor leaves the IUT without migrating (clause 9).
format: 1
anf: isimm
purposes:
  - id: ISIMM/VISITED/DEREG/BV-${n}
    clause: [EN 300 392-3-5 9.4.1.1, EN 300 392-3-5 9.4.1.2]
    purpose: When ${case}, the home SwMI is told so once, and the visitor's record is gone.
    requires: ${requires}
    table:
      - { n: "01", case: a visitor switches off, requires: [], granted: migration, act: power_off, type: subscriber }
      - { n: "02", case: radio contact is lost, requires: [], granted: migration, act: lose_contact, type: visited_swmi }
      - n: "03"
        case: a restricted visitor switches off
        requires: [isimm.restricted_migration]
        granted: restricted
        act: power_off
        type: subscriber
    preamble: [{ use: mm_visitor, with: { type: "${granted}" } }]
    steps:
      - act: ${act}
      - { use: mm_expect_deregistration, with: { type: "${type}" } }
      - silence: quiet
      # With a record, the radio would be taken back without a word to its home SwMI.
      - use: mm_requested
      - use: mm_approve
    finally: [{ use: mm_remove_visitor }]
