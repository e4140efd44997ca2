# The IUT, as visited SwMI, gets a visitor's profiles from peer (6.5.2.2, 6.6.1).
format: 1
anf: isimm
purposes:
  - id: ISIMM/VISITED/PROFILE/BV-01
    clause: [EN 300 392-3-5 6.5.2.2.1.3, EN 300 392-3-5 6.5.2.2.1.2, EN 300 392-3-5 6.5.2.2.4.4]
    purpose: A basic profile is accepted or redefined, and the approval that names no set registers the visitor.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_requested }]
    steps:
      - use: mm_send_profile
      - use: mm_expect_profile_answer
      - { use: mm_approve, with: { set: 0 } }
      - observe: registration_accepted
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/PROFILE/BV-02
    clause: [EN 300 392-3-5 6.5.2.2.1.2, EN 300 392-3-5 6.5.2.2.1.3]
    purpose: A visitor whose profile has no point-to-point service gets no individual call.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_requested }]
    steps:
      - { send: PROFILE UPDATE, with: { isimm_invoke_id: $id, ssi: $peer.roamer, profile.profile_status: replacement, profile.point_to_point: no } }
      - { expect: PROFILE UPDATE RESP, with: { isimm_invoke_id: $id, ssi: $peer.roamer }, bind: { offered: profile.point_to_point } }
      - { use: mm_approve, with: { set: 0 } }
      - observe: registration_accepted
      - if: $offered = yes
        then: [{ inconclusive: the IUT's temporary profile adds the service }]
      - { use: mm_call_is_refused, with: { user: $peer.roamer, home: $peer.mni, caller: peer } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/PROFILE/BO-01
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: A rejection after the profile exchange cancels the visitor's record.
    requires: [isimm.profile_exchange]
    allow: [MIGRATION REJ RESP, DE-REGISTRATION]
    preamble: [{ use: mm_requested }, { use: mm_send_profile }, { use: mm_expect_profile_answer }]
    steps:
      - { use: mm_reject, with: { cause: profile_rejected } }
      - use: mm_rejection_is_final
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/PROFILE/BI-01
    clause: [EN 300 392-3-5 6.6.1, EN 300 392-3-9 7.4.5]
    purpose: A profile that is cut short is refused; after PROFILE REJ, an approval with a pre-defined set registers the visitor.
    requires: [isimm.profile_exchange]
    preamble: [{ use: mm_requested }]
    steps:
      - send: PROFILE UPDATE
        with: { isimm_invoke_id: $id, ssi: $peer.roamer, profile.profile_status: replacement }
        break: { cut: profile.duplex }
      - one_of:
          - - { expect: PROFILE REJ, with: { isimm_invoke_id: $id, ssi: $peer.roamer, cause: [profile_reception_failed, unknown_error] } }
            - allow: [ReturnError]
            - use: mm_approve
            - observe: registration_accepted
          - - { expect: ReturnError, with: &unreadable { error: [invalidInfoElement, incompleteTetraPDU, unspecified] } }
            - allow: [PROFILE REJ, MIGRATION REJ, MIGRATION]
    finally: &abandon [{ use: mm_reject, with: { cause: migration_not_allowed } }, { use: mm_remove_visitor }]

  - id: ISIMM/VISITED/PROFILE/BI-02
    clause: EN 300 392-3-5 6.5.2.2.1.2
    purpose: A profile with another invoke id is not accepted.
    requires: [isimm.profile_exchange]
    allow: [ReturnError, PROFILE REJ, MIGRATION REJ, MIGRATION]
    preamble: [{ use: mm_requested }]
    steps:
      - if: $id = 4660
        then: [{ send: PROFILE UPDATE, with: { isimm_invoke_id: 4661, ssi: $peer.roamer, profile.profile_status: replacement } }]
        else: [{ send: PROFILE UPDATE, with: { isimm_invoke_id: 4660, ssi: $peer.roamer, profile.profile_status: replacement } }]
      - silence: quiet
      - use: mm_visitor_is_unknown
    finally: *abandon

  - id: ISIMM/VISITED/PROFILE/BI-03
    clause: [EN 300 392-3-5 6.6.1, EN 300 392-3-9 7.4.3]
    purpose: An IUT without profile exchange refuses a profile, or aborts the migration.
    requires: [not isimm.profile_exchange]
    allow: [MIGRATION REJ, MIGRATION, PROFILE REJ, ReturnError]
    preamble: [{ use: mm_requested }]
    steps:
      - use: mm_send_profile
      - one_of:
          - [{ expect: PROFILE REJ, with: { isimm_invoke_id: $id, ssi: $peer.roamer, cause: service_not_supported } }]
          - [{ expect: ReturnError, with: { error: requestNotSupported, mm_pdu_types: ["11", "44"] } }]
          - [{ expect: MIGRATION REJ, with: { isimm_invoke_id: $id, issi: $peer.roamer } }]
    finally: *abandon

  # ---- Supplementary service profiles.

  - id: ISIMM/VISITED/SSPROFILE/BV-01
    clause: [EN 300 392-3-5 6.5.2.2.2.2, EN 300 392-3-5 6.5.2.2.2.3, prETS 300 392-12-24 5.6.7.1]
    purpose: An SS-CRT profile that comes before the approval is accepted or redefined.
    requires: [isimm.crt_profile]
    preamble: &announced [{ use: mm_requested }, { use: mm_announce_ss_profile }, { use: mm_expect_profile_answer }]
    steps:
      - use: mm_send_crt_profile
      - use: mm_expect_crt_answer
      - { use: mm_approve, with: { set: 0 } }
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/SSPROFILE/BV-02
    clause: [EN 300 392-3-5 6.5.2.2.2.1, EN 300 392-3-5 6.5.2.2.2.3]
    purpose: The SS profile may follow the basic one at once, which then need not list the service; both are answered.
    requires: [isimm.crt_profile]
    preamble: [{ use: mm_requested }]
    steps:
      - send: PROFILE UPDATE
        with: { isimm_invoke_id: $id, ssi: $peer.roamer, profile.profile_status: replacement, ss_profile_update_indicator: before_approval }
      - use: mm_send_crt_profile
      - any_order:
          - { expect: PROFILE UPDATE RESP, with: { isimm_invoke_id: $id, ssi: $peer.roamer } }
          - expect: SS-PROFILE UPDATE RESP
            with: { isimm_invoke_id: $id, ssi: $peer.roamer, "ss_profiles[0].ss_type": crt, "ss_profiles[0].response_status": { not: failed } }
      - { use: mm_approve, with: { set: 0 } }
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/SSPROFILE/BV-03
    clause: [EN 300 392-3-5 6.5.2.2.5.2, EN 300 392-3-5 6.5.2.2.5.3, prETS 300 392-12-24 5.6.7.1]
    purpose: An SS-CRT profile that comes after the approval is answered too.
    requires: [isimm.crt_profile]
    preamble: &approved
      - use: mm_requested
      - { use: mm_announce_ss_profile, with: { indicator: after_approval } }
      - use: mm_expect_profile_answer
      - { use: mm_approve, with: { set: 0 } }
    steps:
      - use: mm_send_crt_profile
      - use: mm_expect_crt_answer
      - observe: registration_accepted
      - silence: quiet
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/SSPROFILE/BI-01
    clause: [EN 300 392-3-5 6.5.2.2.2.2, EN 300 392-3-5 6.5.2.2.2.3]
    purpose: The profile of a service that nobody knows is turned down, and the migration can still be completed.
    requires: [isimm.profile_exchange]
    preamble:
      - use: mm_requested
      - { use: mm_announce_ss_profile, with: { service: 63 } }
      - use: mm_expect_profile_answer
    steps:
      - use: mm_send_unknown_ss_profile
      - one_of:
          - [{ use: mm_expect_unsupported_ss, with: { service: 63 } }, &exchanged { use: mm_approve, with: { set: 0 } }]
          # Only a service that is known to need its profile has to be listed.
          - - expect: SS-PROFILE UPDATE RESP
              with: { isimm_invoke_id: $id, ssi: $peer.roamer, number_of_unsupported_ss: 0, "ss_profiles[0].ss_type": 63, "ss_profiles[0].response_status": failed }
            - *exchanged
          - [{ use: mm_expect_ss_rejection }, { use: mm_approve }]
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/SSPROFILE/BI-02
    clause: [EN 300 392-3-5 6.5.2.2.2.2, EN 300 392-3-5 6.5.2.2.2.3]
    purpose: An IUT that does not offer SS-CRT to visitors lists it as not supported, or rejects its profile.
    requires: [isimm.profile_exchange, not isimm.crt_profile]
    preamble: *announced
    steps:
      - use: mm_send_crt_profile
      - one_of: [[{ use: mm_expect_unsupported_ss }], [{ use: mm_expect_ss_rejection }]]
    finally: *abandon

  - id: ISIMM/VISITED/SSPROFILE/BI-03
    clause: [EN 300 392-3-5 6.6.1, EN 300 392-3-9 7.4.5]
    purpose: An SS profile that is cut short after the approval is refused, and the visitor is registered all the same.
    requires: [isimm.crt_profile]
    preamble: *approved
    steps:
      - send: SS-PROFILE UPDATE
        with: { isimm_invoke_id: $id, ssi: $peer.roamer, "ss_profiles[0].ss_type": crt, "ss_profiles[0].profile_status": replacement }
        break: { cut: "ss_profiles[0].ss_type" }
      - one_of:
          - [{ use: mm_expect_ss_rejection, with: { cause: [profile_reception_failed, unknown_error] } }, { allow: [ReturnError] }]
          - [{ expect: ReturnError, with: *unreadable }, { allow: [SS-PROFILE REJ] }]
      - observe: registration_accepted
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/SSPROFILE/BI-04
    clause: EN 300 392-3-5 6.5.2.2.2.2
    purpose: An SS profile with another invoke id is not accepted.
    requires: [isimm.crt_profile]
    allow: [ReturnError, SS-PROFILE REJ, MIGRATION REJ, MIGRATION]
    preamble: *announced
    steps:
      - if: $id = 4660
        then: [{ use: mm_send_crt_profile, with: { id: 4661 } }]
        else: [{ use: mm_send_crt_profile, with: { id: 4660 } }]
      - silence: quiet
      - use: mm_visitor_is_unknown
    finally: *abandon

  - id: ISIMM/VISITED/SSPROFILE/BI-05
    clause: [EN 300 392-3-5 6.5.2.2.2.2, EN 300 392-3-5 6.5.2.2.2.3]
    purpose: If the SS profiles lack the one that was announced for SS-CRT, that service is listed as not supported.
    requires: [isimm.crt_profile]
    preamble: *announced
    steps:
      - use: mm_send_unknown_ss_profile
      - one_of:
          - [{ use: mm_expect_unsupported_ss }]
          - [{ use: mm_expect_ss_rejection, with: { cause: [service_not_supported, ss_profile_not_applicable, profile_reception_failed] } }]
    finally: *abandon
