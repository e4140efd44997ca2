# A subscriber of the IUT migrates to peer with a pre-defined profile (6.5.2.1).
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/MIGRATE/BV-01
    clause: [EN 300 392-3-5 6.5.2.1.2.3, EN 300 392-3-5 6.5.2]
    purpose: A migration is approved once, with the offered profile set, and nothing else is sent.
    steps:
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_approval
      - silence: quiet
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/MIGRATE/BV-02
    clause: [EN 300 392-3-5 6.5.2.1.2.1, EN 300 392-3-2 6.5.1.2.1]
    purpose: After the migration, a call to the subscriber is redirected to the visited SwMI.
    steps:
      - use: mm_migrated
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/MIGRATE/BV-03
    clause: [EN 300 392-3-5 6.5.2.1.2.1, EN 300 392-3-2 6.5.1.2.1]
    purpose: After the migration, a call to the subscriber is forward switched to the visited SwMI.
    requires: [isiic.forward_switching]
    steps:
      - use: mm_migrated_to_peer2
      - send: isiic/ISI-SETUP
        with: { called_party_ssi: $iut.roamer, routeing_method_choice: rerouteing_not_supported }
        keep: setup
      - use: expect_forward_switching
      - { use: connect_through, with: { with: { connected_party_ssi: $iut.roamer, connected_party_extension: $iut.mni } } }
    finally: [{ use: mm_leave, with: { as: peer2 } }]

  - id: ISIMM/HOME/MIGRATE/BV-04
    clause: EN 300 392-3-5 6.5.2.1.2.3
    purpose: Of sixteen offered profile sets, the approval names the subscriber's one.
    steps:
      - { send: MIGRATION, with: { isimm_invoke_id: 0xffff, profile_set_references: 0xffff }, keep: migration }
      - use: mm_expect_approval
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/MIGRATE/BV-05
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.1]
    purpose: The PISN number in the request is saved, and given out for calls to the subscriber.
    steps:
      # Another of the tester's numbers stands for a second gateway of peer.
      - { send: MIGRATION, with: { visited_swmi_pisn_number: $peer3.number }, keep: migration }
      - use: mm_expect_approval
      - send: isiic/ISI-SETUP
        on: call
        as: peer2
        with: { called_party_ssi: $iut.roamer, routeing_method_choice: sender_chooses }
      - expect: isiic/ISI-REDIRECT
        on: call
        with: { visited_swmi_mni: $peer.mni, visited_swmi_pisn_number: $peer3.number }
        allow: [{ pdu: isiic/ISI-CALL PROCEEDING, most: any }]
      - { allow: [isiic/ISI-DISCONNECT], on: call }
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/MIGRATE/BV-06
    clause: [EN 300 392-3-5 6.5.2, EN 300 392-3-5 7.5.1.1]
    purpose: The options that a visited SwMI offers do not change the approval of a subscriber who needs none of them.
    steps:
      - send: MIGRATION
        with: { isimm_invoke_id: 0, restricted_migration_support: yes, profile_exchange_support: yes, group_information_support: yes }
        keep: migration
      - use: mm_expect_approval
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/MIGRATE/BV-07
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2]
    purpose: No profile is sent to a SwMI that does not support the exchange, even for a subscriber who would have one.
    requires: [isimm.profile_exchange]
    steps:
      - { use: mm_migrated, with: { user: $iut.profile_roamer } }
      - silence: quiet
    finally: [{ use: mm_leave, with: { user: $iut.profile_roamer } }]

  - id: ISIMM/HOME/MIGRATE/BV-08
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.6]
    purpose: A request that is repeated, as after a lost approval, is approved again, and the subscriber stays in that SwMI.
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, as: peer2, keep: migration }
      - { use: mm_answered_despite_removal, with: { answer: { use: mm_expect_approval } } }
      - { use: mm_call_is_redirected, with: { swmi: peer2, caller: peer } }
    finally: [{ use: mm_leave, with: { as: peer2 } }]

  - id: ISIMM/HOME/MIGRATE/BV-09
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.3]
    purpose: Two SwMIs use the same invoke id at once, for two subscribers, and each gets its own approval.
    steps:
      - { send: MIGRATION, on: old, as: peer2, with: { issi: $iut.expendable_roamer } }
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_approval
      - expect: MIGRATION RESP
        on: old
        with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $iut.expendable_roamer }
      - use: mm_call_is_redirected
      - { use: mm_call_is_redirected, with: { call: other, user: $iut.expendable_roamer, swmi: peer2, caller: peer } }
    finally: [{ use: mm_leave }, { use: mm_leave, with: { as: peer2, user: $iut.expendable_roamer } }]

  - id: ISIMM/HOME/MIGRATE/BV-10
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-9 7.4.5]
    purpose: A request with another owner's proprietary information is approved, or gets a ReturnError as not supported.
    steps:
      - { send: MIGRATION, with: { proprietary.owner: 254, proprietary.data: c0ffee }, keep: migration }
      - one_of:
          - [{ use: mm_expect_approval }]
          - [{ expect: ReturnError, with: { error: [requestNotSupported, invalidInfoElement] } }, { use: mm_call_is_refused }]
    finally: [{ use: mm_leave }]

  # ---- Age stamps. They count whole seconds, so the ages compared are at least 2 s apart.

  - id: ISIMM/HOME/AGE/BV-01
    clause: [EN 300 392-3-5 6.5.2, EN 300 392-3-5 8.4.1.2]
    purpose: A delayed request that is still newer than the recorded migration wins, and its age goes to the previous SwMI.
    preamble: [{ use: mm_migrated_to_peer2 }, { wait: 4s }]
    steps:
      - { send: MIGRATION, with: { age_stamp: 2 }, keep: migration }
      - { use: mm_expect_removal, with: { age: 2..15 } }
      - use: mm_confirm_removal
      - use: mm_expect_approval
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/AGE/BV-02
    clause: [EN 300 392-3-5 6.5.2.1.2.1, EN 300 392-3-5 6.5.2]
    purpose: Competing migrations are compared by their ages, not by when they came, so the newer of two delayed ones wins.
    preamble:
      - wait: 6s                          # since the subscriber's last de-registration
      - { use: mm_migrated, with: { on: old, as: peer2, age: 4 } }
    steps:
      - { send: MIGRATION, with: { age_stamp: 2 }, keep: migration }
      - { use: mm_expect_removal, with: { age: 2..15 } }
      - use: mm_confirm_removal
      - use: mm_expect_approval
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/AGE/BO-${n}
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-5 6.5.2]
    purpose: A request of ${age} s ago is older than the recorded migration, so it is rejected, and the subscriber should stay.
    table: [{ n: "01", age: 60 }, { n: "02", age: 65535 }]
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, with: { age_stamp: "${age}" }, keep: migration }
      - use: mm_answered_despite_removal
        with: { age: 60..65535, answer: { use: mm_expect_rejection, with: { cause: age_stamp_too_old } } }
      - use: mm_stays_in_peer2
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/AGE/BO-03
    clause: [EN 300 392-3-5 6.5.2, EN 300 392-3-5 6.6]
    purpose: A request that is older than a registration at home is rejected, and is not recorded.
    preamble:
      - { act: register, with: &at_home { user: $iut.roamer, home: $iut.mni } }
      - { observe: registration_accepted, with: *at_home }
    steps:
      - { send: MIGRATION, with: { age_stamp: 600 }, keep: migration }
      - { use: mm_expect_rejection, with: { cause: age_stamp_too_old } }
      - if: isimm.trusts_identity
        then: [{ use: mm_call_is_put_through_or_refused, with: { found: { use: mm_expect_answer_at_home } } }]
        else: [{ use: mm_call_is_answered, with: *at_home }]
    finally: [{ use: mm_leave }, { act: power_off, with: *at_home }]

  - id: ISIMM/HOME/AGE/BO-04
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-5 6.6]
    purpose: A request that is older than the recorded de-registration should be rejected.
    preamble:
      - use: mm_migrated_to_peer2
      - { use: mm_deregistered, with: { as: peer2 } }
    steps:
      - { send: MIGRATION, with: { age_stamp: 60 }, keep: migration }
      - expect: MIGRATION REJ
        level: should
        with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $iut.roamer, cause: age_stamp_too_old }
      - use: mm_call_is_refused
    finally: [{ use: mm_leave }]
