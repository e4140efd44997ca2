# Steps for the IUT as visited SwMI. `main` leads to the home SwMI, peer, and the IUT's request is kept as `migration`.
format: 1
anf: isimm
preambles:
  mm_requested:
    parameters: { radio: {}, request: {} }
    steps:
      - { act: register, with: "${radio}" }
      - { expect: MIGRATION, with: "${request}", keep: migration, bind: { id: isimm_invoke_id } }

  mm_approve:
    parameters: { type: migration, set: $iut.profile_set, apdu: invoke }
    steps:
      - send: MIGRATION RESP
        with:
          apdu.type: ${apdu}
          isimm_invoke_id: $migration.isimm_invoke_id
          issi: $migration.issi
          migration_type: ${type}
          profile_set_references: ${set}

  mm_reject:
    parameters: { cause: temporary_error, apdu: invoke }
    steps:
      - send: MIGRATION REJ
        with: { apdu.type: "${apdu}", isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi, cause: "${cause}" }

  mm_visitor:
    parameters: { type: migration }
    steps:
      - use: mm_requested
      - { use: mm_approve, with: { type: "${type}" } }
      - observe: registration_accepted

  # 6.6 marks the causes after which the service may be invoked again, but does not forbid it after the others.
  mm_rejection_is_final:
    parameters: { user: $peer.roamer }
    steps:
      - { silence: $iut.mm_retry_time, level: should }
      - { observe: registration_rejected, with: { user: "${user}" } }

  # Follows a rejection. Up to two more requests are rejected likewise, and then no more may come.
  mm_reject_reinvocations:
    parameters: { cause: temporary_error, request: {} }
    steps:
      - one_of:
          - - { expect: MIGRATION, with: "${request}", keep: migration }
            - { use: mm_reject, with: { cause: "${cause}" } }
            - { use: mm_reject_last_reinvocation, with: { cause: "${cause}", request: "${request}" } }
          - [{ silence: $iut.mm_retry_time }]

  mm_reject_last_reinvocation:
    parameters: { cause: temporary_error, request: {} }
    steps:
      - one_of:
          - - { expect: MIGRATION, with: "${request}", keep: migration }
            - { use: mm_reject, with: { cause: "${cause}" } }
            - silence: $iut.mm_retry_time
          - [{ silence: $iut.mm_retry_time }]

  # peer2.roamer is accepted. `main` then leads to peer2.
  mm_visitor_of_peer2:
    steps:
      - { act: register, with: { user: $peer2.roamer, home: $peer2.mni } }
      - { expect: MIGRATION, as: peer2, with: { issi: $peer2.roamer, subscriber_mni: $peer2.mni }, keep: migration }
      - use: mm_approve
      - { observe: registration_accepted, with: { user: $peer2.roamer, home: $peer2.mni } }

  # The visited SwMI may wait 10 s for the radio to come back (9.4.1.1 note 1).
  mm_expect_deregistration:
    parameters: { user: $peer.roamer, home: $peer.mni, type: subscriber, apdu: invoke }
    steps:
      - { expect: DE-REGISTRATION, with: { issi: "${user}", subscriber_mni: "${home}", deregistration_type: "${type}" }, within: 15s, keep: deregistration }
      - send: DE-REGISTRATION RESP
        with: { apdu.type: "${apdu}", isimm_invoke_id: $deregistration.isimm_invoke_id, issi: "${user}" }

  # The answers to the REMOVE SUBS that was kept as `removal`.
  mm_expect_removed:
    parameters: { on: home }
    steps:
      - expect: REMOVE SUBS RESP
        on: ${on}
        with: { isimm_invoke_id: $removal.isimm_invoke_id, issi: $removal.issi, subscriber_mni: $removal.subscriber_mni }

  mm_expect_not_removed:
    parameters: { cause: any }
    steps:
      - expect: REMOVE REJ
        on: home
        with: { isimm_invoke_id: $removal.isimm_invoke_id, issi: $removal.issi, subscriber_mni: $removal.subscriber_mni, cause: "${cause}" }

  # For `finally`.
  mm_remove_visitor:
    parameters: { on: undo, as: peer, user: $peer.roamer }
    steps:
      - { send: REMOVE SUBS, on: "${on}", as: "${as}", with: { isimm_invoke_id: 0xfffe, issi: "${user}", forced_removal: yes } }
      - { expect: [REMOVE SUBS RESP, REMOVE REJ], on: "${on}", optional: true, within: 2s }

  # ---- Profile exchange.

  mm_send_profile:
    steps:
      - send: PROFILE UPDATE
        with: { isimm_invoke_id: $migration.isimm_invoke_id, ssi: $migration.issi, profile.profile_status: replacement }

  mm_announce_ss_profile:
    parameters: { indicator: before_approval, service: crt }
    steps:
      - send: PROFILE UPDATE
        with:
          isimm_invoke_id: $migration.isimm_invoke_id
          ssi: $migration.issi
          profile.profile_status: replacement
          profile.ss_information[0].ss_type: ${service}
          profile.ss_information[0].ss_status: with_profile
          ss_profile_update_indicator: ${indicator}

  mm_expect_profile_answer:
    steps:
      - expect: PROFILE UPDATE RESP
        with: { isimm_invoke_id: $migration.isimm_invoke_id, ssi: $migration.issi, profile.profile_status: [absent, response] }

  mm_send_crt_profile:
    parameters: { id: $migration.isimm_invoke_id }
    steps:
      - send: SS-PROFILE UPDATE
        with:
          isimm_invoke_id: ${id}
          ssi: $migration.issi
          ss_profiles[0].ss_type: crt
          ss_profiles[0].profile_status: replacement
          ss_profiles[0].ss_isi_profile.crt.crv_range: medium_high
          ss_profiles[0].ss_isi_profile.crt.direction: forward

  # If the status says that the profile comes back, it does.
  mm_expect_crt_answer:
    steps:
      - one_of:
          - - expect: SS-PROFILE UPDATE RESP
              with:
                isimm_invoke_id: $migration.isimm_invoke_id
                ssi: $migration.issi
                number_of_unsupported_ss: 0
                number_of_ss_profiles: 1
                ss_profiles[0].ss_type: crt
                ss_profiles[0].response_status: [accepted, redefined_not_sent]
          - - expect: SS-PROFILE UPDATE RESP
              with:
                isimm_invoke_id: $migration.isimm_invoke_id
                ssi: $migration.issi
                number_of_unsupported_ss: 0
                number_of_ss_profiles: 1
                ss_profiles[0].ss_type: crt
                ss_profiles[0].response_status: redefined_and_sent
                ss_profiles[0].ss_isi_profile.crt.crv_range: present

  mm_send_unknown_ss_profile:
    steps:
      - send: SS-PROFILE UPDATE
        with: { isimm_invoke_id: $id, ssi: $peer.roamer, "ss_profiles[0].ss_type": 63, "ss_profiles[0].profile_status": replacement }

  mm_expect_unsupported_ss:
    parameters: { service: crt }
    steps:
      - expect: SS-PROFILE UPDATE RESP
        with:
          isimm_invoke_id: $id
          ssi: $peer.roamer
          unsupported_ss[*]: ${service}
          ss_profiles[0].response_status: [absent, failed]

  mm_expect_ss_rejection:
    parameters: { cause: [service_not_supported, ss_profile_not_applicable] }
    steps:
      - { expect: SS-PROFILE REJ, with: { isimm_invoke_id: $id, ssi: $peer.roamer, cause: "${cause}" } }

  # A SwMI that has lost the radio de-registers it, unless it had aborted the migration before the approval came.
  mm_expect_loss:
    parameters: { user: $peer.roamer }
    steps:
      - one_of:
          - - { expect: DE-REGISTRATION, with: { issi: "${user}", deregistration_type: visited_swmi }, keep: deregistration }
            - { send: DE-REGISTRATION RESP, with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: "${user}" } }
          - - { expect: MIGRATION REJ, with: &same { isimm_invoke_id: $migration.isimm_invoke_id, issi: "${user}" }, early: true }
            - { send: MIGRATION REJ RESP, with: *same }
            - allow: [DE-REGISTRATION]
        within: 15s
