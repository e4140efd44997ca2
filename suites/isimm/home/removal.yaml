# The IUT, as home SwMI, removes a subscriber from the previous visited SwMI, peer2 (clause 8).
format: 1
anf: isimm
tolerate:
  # A call is on hold while it is restored (EN 300 392-3-2 4.2.2.2.5).
  - { pdu: [isiic/ISI-TX WAIT, isiic/ISI-TX CEASED IN TERMINATING SwMI], most: any }
  # After a temporary failure the databases should be recovered (6.6).
  - { pdu: [VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }
purposes:
  - id: ISIMM/HOME/REMOVE/BV-01
    clause: [EN 300 392-3-5 8.4.1.1, EN 300 392-3-5 8.4.1.2, EN 300 392-3-5 6.5.2.1.2.2]
    purpose: When a subscriber migrates onward, he is removed from the previous SwMI once, and calls go to the new one.
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
      - use: mm_confirm_removal
      - use: mm_expect_approval
      - silence: $iut.mm_retry_time
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-02
    clause: EN 300 392-3-5 8.4.1.1
    purpose: A subscriber is also removed from a SwMI where he had only restricted migration.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_migrated, with: { on: old, as: peer2, type: restricted, restricted: yes } }]
    steps:
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
      - use: mm_confirm_removal
      - use: mm_expect_approval
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-${n}
    clause: [EN 300 392-3-5 8.4.1.2, "EN 300 392-3-5 ${clause}", "EN 300 392-3-5 ${approval}"]
    purpose: After ${case}, the approval has the type ${type}, and the removal leads to no restoration.
    requires: ${requires}
    table:
      - n: "03"
        case: a request for restoration from a SwMI that does not support it
        clause: 6.5.2.1.1
        approval: 6.5.2.1.2.3
        requires: []
        request: { migration_type: migration_with_restoration }
        type: migration
        # 8.4.1.2 repeats the approval's type; 6.5.2.1.1 and 7.5.2.3 have the removal say that restoration is not supported.
        removal: [migration, migration_with_restoration]
        new: $peer.mni
      - n: "04"
        case: a request for restricted migration
        clause: 7.5.2.2
        approval: 7.5.2.1
        requires: [isimm.restricted_migration]
        request: { migration_type: restricted, restricted_migration_support: yes }
        type: restricted
        removal: restricted
        new: $peer2.mni
      - n: "05"
        case: a restricted request for restoration from a SwMI that does not support it
        clause: 7.5.2.3
        approval: 7.5.2.1
        requires: [isimm.restricted_migration]
        request: { migration_type: restricted_with_restoration, restricted_migration_support: yes }
        type: restricted
        removal: [restricted, restricted_with_restoration]
        new: $peer.mni
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, with: "${request}", keep: migration }
      - { use: mm_expect_removal, with: { type: "${removal}", new: "${new}" } }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { type: "${type}" } }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-${n}
    clause: [EN 300 392-3-5 8.4.1.2, "EN 300 392-3-5 ${clause}"]
    purpose: Asked for ${type} by a SwMI that supports it, the IUT grants that, and tells the previous SwMI where to restore.
    requires: ${requires}
    table:
      - n: "06"
        clause: 6.5.2.1.1
        requires: [isimm.call_restoration]
        type: migration_with_restoration
      - n: "07"
        clause: 7.5.2.3
        requires: [isimm.call_restoration, isimm.restricted_migration]
        type: restricted_with_restoration
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - send: MIGRATION
        keep: migration
        with:
          migration_type: ${type}
          restricted_migration_support: yes
          call_restoration_support: yes
          visited_swmi_pisn_number: $peer.number
      - { use: mm_expect_removal, with: { new: $peer.mni, type: "${type}", restoration: yes, number: $peer.number } }
      - use: mm_confirm_removal
      - expect: MIGRATION RESP
        with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $iut.roamer, migration_type: "${type}", profile_set_references: $iut.profile_set }
        # Stage 1 does not list these two.
        should: { old_visited_swmi_mni: $peer2.mni, old_visited_swmi_pisn_number: [absent, $peer2.number] }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-08
    clause: EN 300 392-3-5 7.5.1.2
    purpose: A subscriber who may have only restricted migration, and asks for restoration, is granted both.
    requires: [isimm.call_restoration, isimm.restricted_migration]
    preamble:
      - { use: mm_migrated, with: { on: old, as: peer2, user: $iut.restricted_roamer, type: restricted, restricted: yes } }
    steps:
      - send: MIGRATION
        keep: migration
        with: { issi: $iut.restricted_roamer, migration_type: migration_with_restoration, restricted_migration_support: yes, call_restoration_support: yes }
      - use: mm_expect_removal
        with: { user: $iut.restricted_roamer, new: $peer.mni, type: restricted_with_restoration, restoration: yes, number: [absent, $peer.number] }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { type: restricted_with_restoration } }
    finally: [{ use: mm_leave_both, with: { user: $iut.restricted_roamer } }]

  - id: ISIMM/HOME/REMOVE/BV-09
    clause: EN 300 392-3-5 6.5.2.1.1
    purpose: A home SwMI without call restoration tells the previous SwMI that there is none.
    requires: [not isimm.call_restoration]
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, with: { migration_type: migration_with_restoration, call_restoration_support: yes }, keep: migration }
      - { use: mm_expect_removal, with: { new: $peer.mni, type: &either [migration, migration_with_restoration] } }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { type: *either } }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-10
    clause: [EN 300 392-3-5 8.4.1.1, EN 300 392-3-5 8.4.1.2]
    purpose: A subscriber who registers at home again is removed from the visited SwMI, and is called at home.
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { act: register, with: &at_home { user: $iut.roamer, home: $iut.mni } }
      - use: mm_expect_removal
      - use: mm_confirm_removal
      - { observe: registration_accepted, with: *at_home }
      - { use: mm_call_is_answered, with: *at_home }
    finally: [{ use: mm_leave, with: { as: peer2 } }, { act: power_off, with: *at_home }]

  - id: ISIMM/HOME/REMOVE/BV-11
    clause: EN 300 392-3-5 8.4.1.2
    purpose: A subscriber who comes home in a call has the visited SwMI told to restore it there.
    requires: [isimm.call_restoration]
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { act: register, with: { user: $iut.roamer, home: $iut.mni, restoration: true } }
      # The number may be that of any of the IUT's gateways (6.5.1.2 note 6).
      - { use: mm_expect_removal, with: { new: $iut.mni, type: migration_with_restoration, restoration: yes, number: any } }
      - use: mm_confirm_removal
    finally: [{ use: mm_leave, with: { as: peer2 } }, { act: power_off, with: *at_home }]

  - id: ISIMM/HOME/REMOVE/BV-12
    clause: [EN 300 392-3-5 8.4.1.1, EN 300 392-3-5 8.4.1.2]
    purpose: A subscriber who is deleted is removed from the visited SwMI by force.
    preamble: [{ use: mm_migrated_to_peer2, with: { user: $iut.expendable_roamer } }]
    steps:
      - act: delete_subscriber
      - { use: mm_expect_removal, with: { user: $iut.expendable_roamer, type: [migration, restricted], forced: yes, age: any } }
      - use: mm_confirm_removal
      - { use: mm_call_is_refused, with: { user: $iut.expendable_roamer, caller: peer } }
    finally: [{ use: mm_leave, with: { as: peer2, user: $iut.expendable_roamer } }]

  - id: ISIMM/HOME/REMOVE/BV-13
    clause: EN 300 392-3-5 8.4.1.2
    purpose: Two removals that are open at once in the same SwMI have different invoke ids.
    allow: [{ pdu: MIGRATION RESP, most: any }]
    preamble:
      - { use: mm_migrated, with: { on: other, as: peer2, user: $iut.expendable_roamer } }
      - { send: clear, on: other }
      - use: mm_migrated_to_peer2
      - send: MIGRATION
      - use: mm_expect_removal
    steps:
      - { send: MIGRATION, on: second, with: { isimm_invoke_id: 0x9235, issi: $iut.expendable_roamer } }
      - one_of:
          - - { expect: REMOVE SUBS, on: other, with: &second { isimm_invoke_id: { not: $removal.isimm_invoke_id }, issi: $iut.expendable_roamer }, keep: latest }
            - { send: REMOVE SUBS RESP, on: other, with: &answer { isimm_invoke_id: $latest.isimm_invoke_id, issi: $latest.issi } }
          - - { expect: REMOVE SUBS, on: old, with: *second, keep: latest }
            - { send: REMOVE SUBS RESP, on: old, with: *answer }
          - [{ silence: $iut.mm_retry_time }, { inconclusive: the IUT makes one removal at a time }]
    finally:
      - use: mm_confirm_removal
      - use: mm_leave
      - { use: mm_leave, with: { user: $iut.expendable_roamer } }

  # In these two, another of the tester's numbers stands for a second gateway.
  - id: ISIMM/HOME/REMOVE/BV-14
    clause: [EN 300 392-3-5 8.4.1.2, EN 300 392-3-5 6.5.1.2]
    purpose: The previous SwMI is told to restore calls towards the PISN number that the new one has given.
    requires: [isimm.call_restoration]
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - send: MIGRATION
        with: { migration_type: migration_with_restoration, call_restoration_support: yes, visited_swmi_pisn_number: $peer3.number }
        keep: migration
      - { use: mm_expect_removal, with: { new: $peer.mni, type: migration_with_restoration, restoration: yes, number: $peer3.number } }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { type: migration_with_restoration } }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BV-15
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.1]
    purpose: A removal goes to the PISN number that the previous SwMI gave in its request.
    preamble:
      - { send: MIGRATION, on: first, as: peer2, with: { visited_swmi_pisn_number: $peer3.number }, keep: migration }
      - { use: mm_expect_approval, with: { on: first } }
      - { send: clear, on: first }
    steps:
      - { send: MIGRATION, keep: migration }
      - { expect: REMOVE SUBS, on: old, as: peer3, with: { issi: $iut.roamer }, within: $iut.mm_answer_time, keep: removal }
      - use: mm_confirm_removal
      - use: mm_expect_approval
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BI-${n}
    clause: EN 300 392-3-5 8.5
    purpose: A removal that is rejected with ${cause} is invoked again until it succeeds, here at the fourth time.
    table: [{ n: "01", cause: temporary_error }, { n: "02", cause: unknown_error }]
    preamble:
      - use: mm_migrated_to_peer2
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
    steps:
      - &refusal { use: mm_refuse_removal, with: { cause: "${cause}" } }
      - &again { use: mm_expect_removal, with: { age: any } }
      - *refusal
      - *again
      - *refusal
      - *again
      - use: mm_confirm_removal
      - use: mm_expect_approval
      - silence: $iut.mm_retry_time
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BI-03
    clause: EN 300 392-3-5 8.5
    purpose: A removal that is rejected for its age stamp is not invoked again.
    preamble:
      - use: mm_migrated_to_peer2
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
    steps:
      - { use: mm_refuse_removal, with: { cause: age_stamp_too_old } }
      - { expect: [MIGRATION RESP, MIGRATION REJ], with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $iut.roamer } }
      - silence: $iut.mm_retry_time
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/BI-04
    clause: [EN 300 392-3-5 8.4.1.2, EN 300 392-3-5 8.5]
    purpose: In a removal that is invoked again, the age stamp has grown by the time that has passed.
    preamble:
      - use: mm_migrated_to_peer2
      - wait: 4s
      - { send: MIGRATION, with: { age_stamp: 2 }, keep: migration }
      - { use: mm_expect_removal, with: { age: 2..15 } }
    steps:
      - wait: 1500ms
      - use: mm_refuse_removal
      # The IUT may have given up waiting just before the rejection came.
      - { expect: REMOVE SUBS, on: old, with: { issi: $iut.roamer, age_stamp: 3..65535 }, within: $iut.mm_answer_time, early: true, keep: removal }
      - use: mm_confirm_removal
      - use: mm_expect_approval
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REMOVE/TI-01
    clause: EN 300 392-3-5 8.5
    purpose: A removal that gets no answer is invoked again.
    basis: assumed                        # the timers are in stage 3
    preamble:
      - use: mm_migrated_to_peer2
      - { send: MIGRATION, keep: migration }
      - use: mm_expect_removal
    steps:
      - { use: mm_expect_removal, with: { age: any } }
      - use: mm_confirm_removal
      - use: mm_expect_approval
    finally: [{ use: mm_leave_both }]

  # ---- The subscriber leaves home in a call, so the IUT is the previous SwMI too.

  - id: ISIMM/HOME/RESTORE/BV-01
    clause: [EN 300 392-3-5 6.5.2.1.1, EN 300 392-3-5 8.4.2, EN 300 392-3-2 6.5.2.3.1]
    purpose: A subscriber who leaves home in a call, with restoration, has that call restored in the visited SwMI.
    requires: [isimm.call_restoration, isiic.call_restoration, isiic.starts_restoration]
    preamble: &in_a_call_at_home
      - { act: register, with: *at_home }
      - { observe: registration_accepted, with: *at_home }
      - { use: mm_call_is_answered, with: { user: $iut.roamer, home: $iut.mni, caller: peer2 } }
    steps:
      - send: MIGRATION
        with: { migration_type: migration_with_restoration, call_restoration_support: yes, visited_swmi_pisn_number: $peer.number }
        keep: migration
      - { use: mm_expect_approval, with: { type: migration_with_restoration } }
      - { use: mm_call_is_restored, with: { user: $iut.roamer, home: $iut.mni, new: peer, other: peer2 } }
    finally: &radio_off [{ use: mm_leave }, { act: power_off, with: *at_home }]

  - id: ISIMM/HOME/RESTORE/BV-02
    clause: [EN 300 392-3-5 6.5.2.1.1, EN 300 392-3-5 8.4.2]
    purpose: If the visited SwMI cannot restore the call of a subscriber who leaves home, the call is cleared.
    preamble: *in_a_call_at_home
    steps:
      - { send: MIGRATION, with: { migration_type: migration_with_restoration }, keep: migration }
      - use: mm_expect_approval
      - { expect: isiic/ISI-DISCONNECT, on: call }
    finally: *radio_off
