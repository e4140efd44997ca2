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

  - id: ISIMM/VISITED/DEREG/BV-04
    clause: EN 300 392-3-5 9.4.1.2
    purpose: Two de-registrations that are open at once have different invoke ids.
    preamble:
      - use: mm_visitor
      - { use: mm_requested, with: { radio: &other { user: $peer.second_roamer }, request: { issi: $peer.second_roamer } } }
      - use: mm_approve
      - { observe: registration_accepted, with: *other }
    steps:
      - act: power_off
      - { act: power_off, with: *other }
      - { expect: DE-REGISTRATION, with: { issi: [$peer.roamer, $peer.second_roamer] }, within: 15s, early: true, keep: first }
      - one_of:
          - - expect: DE-REGISTRATION
              on: second
              with: &second { isimm_invoke_id: { not: $first.isimm_invoke_id }, issi: { not: $first.issi } }
              keep: latest
            - { send: DE-REGISTRATION RESP, on: second, with: &answer { isimm_invoke_id: $latest.isimm_invoke_id, issi: $latest.issi } }
          - [{ expect: DE-REGISTRATION, with: *second, keep: latest }, { send: DE-REGISTRATION RESP, with: *answer }]
          - [{ silence: $iut.mm_retry_time }, { inconclusive: the IUT makes one de-registration at a time }]
    finally:
      - { send: DE-REGISTRATION RESP, with: { isimm_invoke_id: $first.isimm_invoke_id, issi: $first.issi } }
      - use: mm_remove_visitor
      - { use: mm_remove_visitor, with: { on: undo_other, user: $peer.second_roamer } }
