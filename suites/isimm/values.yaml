# Answers that the other purposes get about only one subscriber are asked for about a second, so that an IUT which always
# names the same one fails.
format: 1
anf: isimm
preambles:
  mm_second_roamer_requested:
    steps:
      - { use: mm_requested, with: { radio: { user: $peer.second_roamer }, request: { issi: $peer.second_roamer } } }

purposes:
  - id: ISIMM/HOME/VALUES/BV-01
    clause: EN 300 392-3-5 9.4.2
    purpose: The answer to a de-registration names the subscriber whom it is about.
    preamble: [{ use: mm_migrated, with: &other { user: $iut.expendable_roamer } }]
    steps: [{ use: mm_deregistered, with: *other }]
    finally: [{ use: mm_leave, with: *other }]

  - id: ISIMM/HOME/VALUES/BV-02
    clause: [EN 300 392-3-5 6.5.2.2.1.1, EN 300 392-3-5 6.8]
    purpose: The profile, and the answer to an abort, repeat the invoke id and the subscriber of their own migration.
    requires: [isimm.profile_exchange]
    allow: [MIGRATION REJ]
    steps:
      - { send: MIGRATION, with: { isimm_invoke_id: 0x4dcb, issi: $iut.simplex_roamer, profile_exchange_support: yes } }
      - { expect: PROFILE UPDATE, with: { isimm_invoke_id: 0x4dcb, ssi: $iut.simplex_roamer } }
      - { send: MIGRATION REJ, with: { isimm_invoke_id: 0x4dcb, issi: $iut.simplex_roamer, cause: unknown_error } }
      - { expect: MIGRATION REJ RESP, with: { isimm_invoke_id: 0x4dcb, issi: $iut.simplex_roamer } }
    finally: [{ use: mm_leave, with: { user: $iut.simplex_roamer } }]

  - id: ISIMM/HOME/VALUES/BV-03
    clause: EN 300 392-3-5 8.4.1.2
    purpose: A removal names the previous SwMI, whichever that is.
    preamble: [{ use: mm_migrated, with: { on: old } }]
    steps:
      - { send: MIGRATION, as: peer2, keep: migration }
      - expect: REMOVE SUBS
        on: old
        within: $iut.mm_answer_time
        with: { issi: $iut.roamer, visited_swmi_mni: $peer.mni }
        keep: removal
      - use: mm_confirm_removal
      - use: mm_expect_approval
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/VISITED/VALUES/BV-01
    clause: [EN 300 392-3-5 6.5.2.2.1.3, EN 300 392-3-5 6.5.2.2.2.3]
    purpose: The answers to a visitor's profiles name that visitor.
    requires: [isimm.crt_profile]
    preamble: [{ use: mm_second_roamer_requested }]
    steps:
      - use: mm_announce_ss_profile
      - use: mm_expect_profile_answer
      - use: mm_send_crt_profile
      - use: mm_expect_crt_answer
      - { use: mm_approve, with: { set: 0 } }
    finally: &remove [{ use: mm_remove_visitor, with: { user: $peer.second_roamer } }]

  - id: ISIMM/PREVIOUS/VALUES/BO-01
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-5 8.5]
    purpose: The rejection of a removal that is too old repeats its invoke id and subscriber.
    preamble:
      - use: mm_second_roamer_requested
      - use: mm_approve
      - { observe: registration_accepted, with: { user: $peer.second_roamer } }
    steps:
      - { send: REMOVE SUBS, on: home, with: { isimm_invoke_id: 0x5cba, issi: $peer.second_roamer, age_stamp: 600 }, keep: removal }
      - { use: mm_expect_not_removed, with: { cause: age_stamp_too_old } }
    finally: *remove

  - id: ISIMM/HOME/VALUES/BV-${n}
    clause: [EN 300 392-3-5 6.5.2.2.1.1, EN 300 392-3-5 6.5.2.2.2.1]
    purpose: Both profiles repeat the ${which} invoke id of their migration.
    requires: [isimm.crt_profile]
    table: [{ n: "04", which: highest, id: 65535 }, { n: "05", which: lowest, id: 1 }]
    steps:
      - { send: MIGRATION, with: { isimm_invoke_id: "${id}", issi: $iut.early_ss_roamer, profile_exchange_support: yes }, keep: migration }
      - expect: PROFILE UPDATE
        with: { isimm_invoke_id: "${id}", ssi: $iut.early_ss_roamer, ss_profile_update_indicator: before_approval }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
      - use: mm_accept_ss_profile
      - { use: mm_expect_approval, with: { set: 0 } }
    finally: [{ use: mm_leave, with: { user: $iut.early_ss_roamer } }]
