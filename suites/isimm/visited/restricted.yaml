# Restricted migration (clause 7), with the IUT as visited SwMI.
format: 1
anf: isimm
preambles:
  mm_requested_restricted:
    parameters: { radio: { user: $peer.restricted_roamer } }
    steps:
      - use: mm_requested
        with:
          radio: ${radio}
          request: { issi: $peer.restricted_roamer, migration_type: restricted, restricted_migration_support: yes }

purposes:
  - id: ISIMM/VISITED/RESTRICTED/BV-01
    clause: [EN 300 392-3-5 7.5.1.1, EN 300 392-3-5 7.5.1.2, EN 300 392-3-5 7.5.2.4]
    purpose: The IUT asks for restricted migration for a visitor who may have no more; he then gets emergency calls only.
    requires: [isimm.restricted_migration]
    steps:
      - use: mm_requested_restricted
      - { use: mm_approve, with: { type: restricted } }
      - { observe: registration_accepted, with: &visitor { user: $peer.restricted_roamer } }
      - { use: mm_visitor_is_unknown, with: { call: ordinary, user: $peer.restricted_roamer } }
      - { use: mm_call_is_answered, with: { user: $peer.restricted_roamer, priority: emergency } }
    finally: [{ use: mm_remove_visitor, with: *visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BV-02
    clause: [EN 300 392-3-5 7.5.2.4, EN 300 392-3-5 7.3]
    purpose: A visitor whose home SwMI grants only restricted migration gets emergency calls only.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_requested }]
    steps:
      - { use: mm_approve, with: { type: restricted } }
      - observe: registration_accepted
      - { use: mm_visitor_is_unknown, with: { call: ordinary } }
      - { use: mm_call_is_answered, with: { priority: emergency } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BV-03
    clause: [EN 300 392-3-5 7.5.2.4, EN 300 392-3-5 7.3]
    purpose: Restricted migration that is granted after a profile exchange overrides that profile.
    requires: [isimm.restricted_migration, isimm.profile_exchange]
    preamble: [{ use: mm_requested }, { use: mm_send_profile }, { use: mm_expect_profile_answer }]
    steps:
      - { use: mm_approve, with: { type: restricted } }
      - observe: registration_accepted
      - { use: mm_visitor_is_unknown, with: { call: ordinary } }
      - { use: mm_call_is_answered, with: { priority: emergency } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BV-04
    clause: EN 300 392-3-5 7.5.1.2
    purpose: A restricted visitor's wish for restoration is passed on.
    requires: [isimm.restricted_migration, isimm.call_restoration]
    steps:
      - use: mm_requested
        with:
          radio: { user: $peer.restricted_roamer, restoration: true }
          request:
            issi: $peer.restricted_roamer
            migration_type: restricted_with_restoration
            restricted_migration_support: yes
            call_restoration_support: yes
      - { use: mm_approve, with: { type: restricted_with_restoration } }
      - { observe: registration_accepted, with: *visitor }
    finally: [{ use: mm_remove_visitor, with: *visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BV-${n}
    clause: EN 300 392-3-5 7.3
    purpose: A restricted visitor cannot make a call with ${case}, and can make an emergency call.
    requires: [isimm.restricted_migration]
    table:
      - { n: "05", case: no priority, priority: 0 }
      - { n: "06", case: the priority just below emergency, priority: 14 }
    preamble: [{ use: mm_visitor, with: { type: restricted } }]
    steps:
      - { act: dial, with: { user: $peer.roamer, home: $peer.mni, priority: "${priority}" } }
      - silence: 2s
      - use: outgoing_setup
        with:
          call: call
          dial: { user: $peer.roamer, home: $peer.mni, priority: 15 }
          setup: { calling_party_ssi: $peer.roamer, calling_party_extension: $peer.mni, call_priority: emergency }
      - { send: isiic/ISI-DISCONNECT, on: call }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BI-01
    clause: EN 300 392-3-5 7.6
    purpose: A restricted migration that meets a temporary error is invoked again once or twice; then the radio is rejected.
    requires: [isimm.restricted_migration]
    allow: [{ pdu: [MIGRATION REJ RESP, DE-REGISTRATION, VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ use: mm_requested_restricted }]
    steps:
      - use: mm_reject
      - { expect: MIGRATION, with: &again { issi: $peer.restricted_roamer, migration_type: restricted, age_stamp: any }, within: $iut.mm_answer_time, keep: migration }
      - use: mm_reject
      - { use: mm_reject_last_reinvocation, with: { request: *again } }
      - { observe: registration_rejected, with: *visitor }
    finally: [{ use: mm_remove_visitor, with: *visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BI-02
    clause: EN 300 392-3-5 7.5.2.4
    purpose: An approval with another invoke id does not even give the visitor emergency calls.
    requires: [isimm.restricted_migration]
    allow: [{ pdu: [ReturnError, MIGRATION, MIGRATION REJ, DE-REGISTRATION], most: any }]
    preamble: [{ use: mm_requested_restricted }]
    steps:
      - if: $id = 4660
        then: [{ send: MIGRATION RESP, with: { isimm_invoke_id: 4661, issi: $migration.issi, migration_type: restricted, profile_set_references: $iut.profile_set } }]
        else: [{ send: MIGRATION RESP, with: { isimm_invoke_id: 4660, issi: $migration.issi, migration_type: restricted, profile_set_references: $iut.profile_set } }]
      - { use: mm_call_is_refused, with: { user: $peer.restricted_roamer, home: $peer.mni, caller: peer, priority: emergency } }
    # A rejection would only bring the request again.
    finally: [{ use: mm_approve, with: { type: restricted } }, { use: mm_remove_visitor, with: *visitor }]

  - id: ISIMM/VISITED/RESTRICTED/BO-01
    clause: EN 300 392-3-5 7.6.1
    purpose: If a restricted visitor's radio is gone before it can be accepted, the home SwMI is told.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_requested_restricted, with: { radio: { user: $peer.restricted_roamer, vanish: true } } }]
    steps:
      - { use: mm_approve, with: { type: restricted } }
      - { use: mm_expect_loss, with: *visitor }
    finally: [{ use: mm_remove_visitor, with: *visitor }]
