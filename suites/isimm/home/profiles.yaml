# The IUT, as home SwMI, sends a subscriber's profiles to peer (6.5.2.2, 6.6.1).
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/PROFILE/BV-01
    clause: [EN 300 392-3-5 6.5.2.2.1.1, EN 300 392-3-5 6.5.2.2.4.3]
    purpose: The basic profile is sent, and only its answer brings the approval, which names no pre-defined set.
    requires: [isimm.profile_exchange]
    steps:
      - use: mm_profile_offered
      - silence: quiet
      - use: mm_accept_profile
      - { use: mm_expect_approval, with: { set: 0 } }
      - { use: mm_call_is_redirected, with: &profile_roamer { user: $iut.profile_roamer } }
    finally: [{ use: mm_leave, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BV-02
    clause: EN 300 392-3-5 6.5.2.2.1.4
    purpose: A temporary profile that the subscriber may have is followed by the approval.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - use: mm_redefine_profile
      - { use: mm_expect_approval, with: { set: 0 } }
    finally: [{ use: mm_leave, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BV-03
    clause: [EN 300 392-3-5 6.5.2.2.4.2, EN 300 392-3-5 6.5.2.2.4.1]
    purpose: A migration with profile exchange also removes the subscriber from the previous SwMI.
    requires: [isimm.profile_exchange]
    preamble:
      - { use: mm_migrated_to_peer2, with: *profile_roamer }
      - use: mm_profile_offered
    steps:
      - use: mm_accept_profile
      - { use: mm_expect_removal, with: *profile_roamer }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { set: 0 } }
      - { use: mm_call_is_redirected, with: *profile_roamer }
    finally: [{ use: mm_leave_both, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BV-04
    clause: EN 300 392-3-5 6.5.2.2.1.1
    purpose: The basic profile of a subscriber without duplex says so.
    requires: [isimm.profile_exchange]
    steps:
      - { use: mm_profile_offered, with: { user: $iut.simplex_roamer, duplex: no } }
      - use: mm_accept_profile
      - { use: mm_expect_approval, with: { set: 0 } }
    finally: [{ use: mm_leave, with: { user: $iut.simplex_roamer } }]

  - id: ISIMM/HOME/PROFILE/BI-01
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-5 6.5.2.2.1.4]
    purpose: A temporary profile that lacks an essential service leads to rejection, where restricted migration is not on offer.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_profile_offered, with: &duplex_roamer { user: $iut.duplex_roamer } }]
    steps:
      - use: mm_redefine_profile
      - { use: mm_expect_rejection, with: { cause: [profile_rejected, migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.duplex_roamer, priority: emergency } }
    finally: [{ use: mm_leave, with: *duplex_roamer }]

  - id: ISIMM/HOME/PROFILE/BI-${n}
    clause: EN 300 392-3-5 6.6.1
    purpose: After PROFILE REJ with the cause ${cause}, the migration is approved with a pre-defined set, or rejected.
    requires: [isimm.profile_exchange]
    allow: [{ pdu: [VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    table: [{ n: "02", cause: profile_reception_failed }, { n: "03", cause: temporary_error }]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - { send: PROFILE REJ, with: { isimm_invoke_id: $migration.isimm_invoke_id, ssi: $migration.issi, cause: "${cause}" } }
      - use: mm_falls_back_or_rejects
    finally: [{ use: mm_leave, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BI-04
    clause: EN 300 392-3-5 6.5.2.2.1.4
    purpose: An answer with another invoke id is not taken as the acceptance of the profile.
    requires: [isimm.profile_exchange]
    allow: [ReturnError, { pdu: PROFILE UPDATE, most: any }]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - { send: PROFILE UPDATE RESP, with: { isimm_invoke_id: 0x1234, ssi: $migration.issi } }
      - one_of:
          - &gave_up [{ use: mm_expect_rejection }, { use: mm_call_is_refused, with: *profile_roamer }]
          - - silence: quiet
            - use: mm_accept_profile
            - one_of: [[{ use: mm_expect_approval, with: { set: 0 } }], *gave_up]
    finally: [{ use: mm_leave, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BO-01
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.8]
    purpose: The visited SwMI aborts the migration; the IUT acknowledges that, and records nothing.
    requires: [isimm.profile_exchange]
    allow: [MIGRATION REJ]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - { send: MIGRATION REJ, with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi, cause: unknown_error } }
      - { expect: MIGRATION REJ RESP, with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi } }
      - { use: mm_call_is_refused, with: *profile_roamer }
    finally: [{ use: mm_leave, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/BO-02
    clause: EN 300 392-3-5 6.6
    purpose: A migration that is aborted with the cause unknown error should bring no removal from the previous SwMI.
    requires: [isimm.profile_exchange]
    allow: [MIGRATION REJ]
    preamble:
      - { use: mm_migrated_to_peer2, with: *profile_roamer }
      - use: mm_profile_offered
    steps:
      - { send: MIGRATION REJ, with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi, cause: unknown_error } }
      - { expect: MIGRATION REJ RESP, with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $migration.issi } }
      - { silence: $iut.mm_retry_time, level: should }
    finally: [{ use: mm_leave_both, with: *profile_roamer }]

  - id: ISIMM/HOME/PROFILE/TI-01
    clause: EN 300 392-3-5 6.6
    purpose: If the profile gets no answer, the migration is rejected in the end, or approved with a pre-defined set.
    basis: assumed                        # the timers are in stage 3
    requires: [isimm.profile_exchange]
    allow: [{ pdu: [PROFILE UPDATE, VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ use: mm_profile_offered }]
    steps:
      - wait: $iut.mm_answer_time
      - use: mm_falls_back_or_rejects
    finally: [{ use: mm_leave, with: *profile_roamer }]

  # ---- Supplementary service profiles.

  - id: ISIMM/HOME/SSPROFILE/BV-01
    clause: [EN 300 392-3-5 6.5.2.2.2.1, EN 300 392-3-5 6.5.2.2.2.4, prETS 300 392-12-24 5.6.7.1]
    purpose: The SS-CRT profile is announced and sent before the approval, which waits for its answer.
    requires: [isimm.crt_profile]
    steps:
      - { use: mm_profile_offered, with: { user: $iut.early_ss_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
      - silence: quiet
      - use: mm_accept_ss_profile
      - { use: mm_expect_approval, with: { set: 0 } }
      - { use: mm_call_is_redirected, with: &early_roamer { user: $iut.early_ss_roamer } }
    finally: [{ use: mm_leave, with: *early_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BV-02
    clause: [EN 300 392-3-5 6.5.2.2.5.1, EN 300 392-3-5 6.5.2.2.5.4, prETS 300 392-12-24 5.6.7.1]
    purpose: The SS-CRT profile is announced, and sent after the approval; its answer ends the service.
    requires: [isimm.crt_profile]
    steps:
      - { use: mm_profile_offered, with: &late { user: $iut.late_ss_roamer, indicator: after_approval } }
      - use: mm_accept_profile
      - { use: mm_expect_approval, with: { set: 0 } }
      - use: mm_expect_ss_profile
      - use: mm_accept_ss_profile
      - silence: quiet
      - { use: mm_call_is_redirected, with: &late_roamer { user: $iut.late_ss_roamer } }
    finally: [{ use: mm_leave, with: *late_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BV-03
    clause: EN 300 392-3-5 6.5.2.2.2.4
    purpose: A subscriber who can do without SS-CRT is approved where it is not supported.
    requires: [isimm.crt_profile]
    preamble:
      - { use: mm_profile_offered, with: { user: $iut.early_ss_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
    steps:
      - use: mm_decline_ss_profile
      - { use: mm_expect_approval, with: { set: 0 } }
    finally: [{ use: mm_leave, with: *early_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BV-04
    clause: [EN 300 392-3-5 6.5.2.2.1.1, EN 300 392-3-5 6.5.2.2.2.1]
    purpose: If the basic profile lists supplementary services, SS-CRT is among them, as one whose profile follows.
    requires: [isimm.crt_profile]
    steps:
      - { send: MIGRATION, with: { issi: $iut.late_ss_roamer, profile_exchange_support: yes }, keep: migration }
      - one_of:
          - [{ expect: PROFILE UPDATE, with: { "profile.ss_information[*].ss_type": crt, "profile.ss_information[*].ss_status": with_profile } }]
          - [{ expect: PROFILE UPDATE, with: { profile.number_of_ss_information: 0 } }]
      - use: mm_accept_profile
      - { use: mm_expect_approval, with: { set: 0 } }
      - use: mm_expect_ss_profile
      - use: mm_accept_ss_profile
    finally: [{ use: mm_leave, with: *late_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BV-05
    clause: [prETS 300 392-12-24 5.6.7.1, EN 300 392-3-5 6.5.2.2.2.1]
    purpose: The SS-CRT profile has the subscriber's own range and direction.
    requires: [isimm.crt_profile]
    steps:
      - { use: mm_profile_offered, with: { user: $iut.backward_crt_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - { use: mm_expect_ss_profile, with: { range: medium_low, direction: backward } }
      - use: mm_accept_ss_profile
      - { use: mm_expect_approval, with: { set: 0 } }
    finally: [{ use: mm_leave, with: { user: $iut.backward_crt_roamer } }]

  - id: ISIMM/HOME/SSPROFILE/BI-01
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-5 6.5.2.2.1.1]
    purpose: An essential service's profile is sent before the approval, and the migration is rejected if it is not supported.
    requires: [isimm.crt_profile]
    steps:
      - { use: mm_profile_offered, with: { user: $iut.crt_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
      - use: mm_decline_ss_profile
      - { use: mm_expect_rejection, with: { cause: [profile_rejected, migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.crt_roamer, priority: emergency } }
    finally: [{ use: mm_leave, with: { user: $iut.crt_roamer } }]

  - id: ISIMM/HOME/SSPROFILE/BI-02
    clause: EN 300 392-3-5 6.6.1
    purpose: After SS-PROFILE REJ before the approval, the migration is approved with a pre-defined set, or rejected.
    requires: [isimm.crt_profile]
    preamble:
      - { use: mm_profile_offered, with: { user: $iut.early_ss_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
    steps:
      - &reject_ss_profile
        send: SS-PROFILE REJ
        with: { isimm_invoke_id: $migration.isimm_invoke_id, ssi: $migration.issi, cause: profile_reception_failed }
      - { use: mm_falls_back_or_rejects, with: *early_roamer }
    finally: [{ use: mm_leave, with: *early_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BI-03
    clause: [EN 300 392-3-5 6.6.1, EN 300 392-3-5 6.6]
    purpose: SS-PROFILE REJ after the approval does not undo the migration.
    requires: [isimm.crt_profile]
    preamble:
      - { use: mm_profile_offered, with: *late }
      - use: mm_accept_profile
      - { use: mm_expect_approval, with: { set: 0 } }
      - use: mm_expect_ss_profile
    steps:
      - *reject_ss_profile
      - silence: quiet
      - { use: mm_call_is_redirected, with: *late_roamer }
    finally: [{ use: mm_leave, with: *late_roamer }]

  - id: ISIMM/HOME/SSPROFILE/BI-04
    clause: EN 300 392-3-5 6.5.2.2.2.4
    purpose: An answer with another invoke id is not taken as the acceptance of the SS profile.
    requires: [isimm.crt_profile]
    allow: [ReturnError]
    preamble:
      - { use: mm_profile_offered, with: { user: $iut.early_ss_roamer, indicator: before_approval } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
    steps:
      - send: SS-PROFILE UPDATE RESP
        with: { isimm_invoke_id: 0x1234, ssi: $migration.issi, "ss_profiles[0].ss_type": crt, "ss_profiles[0].response_status": accepted }
      - one_of:
          - &rejected [{ use: mm_expect_rejection }, { use: mm_call_is_refused, with: *early_roamer }]
          - - silence: quiet
            - use: mm_accept_ss_profile
            - one_of: [[{ use: mm_expect_approval, with: { set: 0 } }], *rejected]
        allow: [SS-PROFILE UPDATE]
    finally: [{ use: mm_leave, with: *early_roamer }]
