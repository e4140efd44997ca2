# Steps for the IUT as home SwMI. `main` leads to the visited SwMI, peer, and `old` to the previous one, peer2.
# An answer is checked against the request that was kept as `migration`, `removal` or `deregistration`.
format: 1
anf: isimm
preambles:
  mm_expect_approval:
    parameters: { on: main, type: migration, set: $iut.profile_set }
    steps:
      - expect: MIGRATION RESP
        on: ${on}
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          issi: $migration.issi
          migration_type: ${type}
          profile_set_references: ${set}

  mm_expect_rejection:
    parameters: { on: main, cause: any }
    steps:
      - expect: MIGRATION REJ
        on: ${on}
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          issi: $migration.issi
          cause: ${cause}
          subscriber_mni: [absent, $migration.subscriber_mni]

  mm_migrated:
    parameters: { on: main, as: peer, user: $iut.roamer, type: migration, restricted: no, age: absent }
    steps:
      - send: MIGRATION
        on: ${on}
        as: ${as}
        keep: migration
        with:
          isimm_invoke_id: 0x0101
          issi: ${user}
          migration_type: ${type}
          restricted_migration_support: ${restricted}
          age_stamp: ${age}
      - { use: mm_expect_approval, with: { on: "${on}", type: "${type}" } }

  mm_migrated_to_peer2:
    parameters: { user: $iut.roamer }
    steps:
      - { use: mm_migrated, with: { on: old, as: peer2, user: "${user}" } }

  # It names the previous SwMI. For a restoration 8.4.1.2 adds the `new` one, and as the layout has one MNI, either will do.
  mm_expect_removal:
    parameters:
      user: $iut.roamer
      new: $peer2.mni
      type: migration
      restoration: no
      number: absent
      forced: [absent, no]
      age: [absent, 0..30]
    steps:
      - expect: REMOVE SUBS
        on: old
        within: $iut.mm_answer_time
        keep: removal
        with:
          issi: ${user}
          visited_swmi_mni: [$peer2.mni, "${new}"]
          migration_type: ${type}
          call_restoration_support: ${restoration}
          visited_swmi_pisn_number: ${number}
          forced_removal: ${forced}
          age_stamp: ${age}

  mm_confirm_removal:
    parameters: { apdu: invoke }
    steps:
      - send: REMOVE SUBS RESP
        on: old
        with: { apdu.type: "${apdu}", isimm_invoke_id: $removal.isimm_invoke_id, issi: $removal.issi }

  mm_refuse_removal:
    parameters: { cause: temporary_error }
    steps:
      - { send: REMOVE REJ, on: old, with: { isimm_invoke_id: $removal.isimm_invoke_id, issi: $removal.issi, cause: "${cause}" } }

  # Read to the letter, 6.6 and 8.4.1.1 also start a removal where the subscriber should stay. Its age stamp then saves him.
  # `answer` is the step that expects the answer to the migration, which may come before or after such a removal.
  mm_answered_despite_removal:
    parameters: { answer: {}, age: any }
    steps:
      - one_of:
          - - &stale
              expect: REMOVE SUBS
              on: old
              with: { issi: $migration.issi, forced_removal: [absent, no], age_stamp: "${age}" }
              keep: removal
            - &too_old { use: mm_refuse_removal, with: { cause: age_stamp_too_old } }
            - ${answer}
          - - ${answer}
            - one_of: [[*stale, *too_old], [{ silence: quiet }]]

  # Follows the rejection of a request that was too old. 6.6.2 keeps the newer migration, but with no "shall", while by
  # the letter of 6.6 a subscriber who was reliably identified is de-registered.
  mm_stays_in_peer2:
    steps:
      - if: isimm.trusts_identity
        then: [{ use: mm_call_is_redirected, with: { swmi: peer2, caller: peer, level: should } }]
        else: [{ use: mm_call_is_redirected, with: { swmi: peer2, caller: peer } }]

  # The request is cut short after its type, which is an unrecoverable error (6.6.2).
  mm_faulty_request_is_refused:
    parameters: { request: {} }
    steps:
      - { send: MIGRATION, with: "${request}", break: { cut: profile_set_references } }
      - one_of:
          - [{ expect: ReturnError, with: { error: [invalidInfoElement, incompleteTetraPDU, unspecified] }, allow: [MIGRATION REJ] }]
          - [{ expect: MIGRATION REJ, with: { isimm_invoke_id: 0x9234, issi: $iut.roamer, cause: unknown_error } }]

  mm_deregistered:
    parameters: { on: leaving, as: peer, user: $iut.roamer, type: subscriber }
    steps:
      - send: DE-REGISTRATION
        on: ${on}
        as: ${as}
        with: { issi: "${user}", deregistration_type: "${type}" }
        keep: deregistration
      - expect: DE-REGISTRATION RESP
        on: ${on}
        with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: "${user}" }

  # For `finally`.
  mm_leave:
    parameters: { as: peer, user: $iut.roamer }
    steps:
      - { send: DE-REGISTRATION, on: "undo_${as}", as: "${as}", with: { isimm_invoke_id: 0xfffe, issi: "${user}" } }
      - { expect: [DE-REGISTRATION RESP, DE-REG REJ], on: "undo_${as}", optional: true, within: 2s }

  mm_leave_both:
    parameters: { user: $iut.roamer }
    steps:
      - { use: mm_leave, with: { user: "${user}" } }
      - { use: mm_leave, with: { user: "${user}", as: peer2 } }

  # ---- Profile exchange.

  mm_profile_offered:
    parameters: { user: $iut.profile_roamer, indicator: not_applicable, restricted: no, duplex: yes }
    steps:
      - send: MIGRATION
        with: { issi: "${user}", profile_exchange_support: yes, restricted_migration_support: "${restricted}" }
        keep: migration
      - expect: PROFILE UPDATE
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: ${user}
          profile.profile_status: replacement
          profile.point_to_point: yes
          profile.speech: yes
          profile.duplex: ${duplex}
          ss_profile_update_indicator: ${indicator}

  mm_accept_profile:
    steps:
      - { send: PROFILE UPDATE RESP, with: { isimm_invoke_id: $migration.isimm_invoke_id, ssi: $migration.issi } }

  mm_redefine_profile:
    steps:
      - send: PROFILE UPDATE RESP
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: $migration.issi
          profile_info: redefined
          profile.profile_status: response
          profile.duplex: no

  # It need not wait for the answer to PROFILE UPDATE (6.5.2.2.2.1).
  mm_expect_ss_profile:
    parameters: { range: high, direction: forward }
    steps:
      - expect: SS-PROFILE UPDATE
        early: true
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: $migration.issi
          number_of_ss_profiles: 1
          ss_profiles[0].ss_type: crt
          ss_profiles[0].profile_status: replacement
          ss_profiles[0].ss_isi_profile.crt.crv_range: ${range}
          ss_profiles[0].ss_isi_profile.crt.direction: ${direction}

  mm_accept_ss_profile:
    steps:
      - send: SS-PROFILE UPDATE RESP
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: $migration.issi
          ss_profiles[0].ss_type: crt
          ss_profiles[0].response_status: accepted

  mm_decline_ss_profile:
    steps:
      - send: SS-PROFILE UPDATE RESP
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: $migration.issi
          unsupported_ss[0]: crt
          ss_profiles[0].ss_type: crt
          ss_profiles[0].response_status: failed

  # The choice that 6.6.1 leaves after a profile is rejected. The database must agree with it.
  mm_falls_back_or_rejects:
    parameters: { user: $iut.profile_roamer }
    steps:
      - one_of:
          - [{ use: mm_expect_approval }, { use: mm_call_is_redirected, with: { user: "${user}" } }]
          - - { use: mm_expect_rejection, with: { cause: [unknown_error, temporary_error, service_not_supported, migration_not_allowed, profile_rejected] } }
            - { use: mm_call_is_refused, with: { user: "${user}", priority: emergency } }
