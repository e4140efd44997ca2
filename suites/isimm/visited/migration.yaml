# A subscriber of peer migrates to the IUT (6.5.1, 6.5.2.1.2.4).
format: 1
anf: isimm
purposes:
  - id: ISIMM/VISITED/MIGRATE/BV-01
    clause: [EN 300 392-3-5 6.5.1.1, EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.4]
    purpose: A visitor's request goes to his home SwMI; once that approves, he is accepted and can be called.
    steps:
      - use: mm_requested
      - use: mm_approve
      - observe: registration_accepted
      - silence: quiet
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BV-${n}
    clause: EN 300 392-3-5 6.5.1.2
    purpose: The request says truly whether ${option} is supported.
    table:
      - { n: "02", option: restricted migration, item: restricted_migration, field: restricted_migration_support }
      - { n: "03", option: profile exchange, item: profile_exchange, field: profile_exchange_support }
      - { n: "04", option: group information in a profile, item: group_information, field: group_information_support }
    steps:
      - if: isimm.${item}
        then: [{ use: mm_requested, with: { request: { "${field}": yes } } }]
        else: [{ use: mm_requested, with: { request: { "${field}": no } } }]
      - use: mm_approve
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BV-05
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.4]
    purpose: A radio's wish for restoration is passed on, with whether the IUT supports it, and the radio is accepted.
    steps:
      - if: isimm.call_restoration
        then:
          - use: mm_requested
            with: { radio: { restoration: true }, request: { migration_type: migration_with_restoration, call_restoration_support: yes } }
          - { use: mm_approve, with: { type: migration_with_restoration } }
        else:
          - use: mm_requested
            with: { radio: { restoration: true }, request: { migration_type: migration_with_restoration, call_restoration_support: no } }
          - use: mm_approve
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BV-06
    clause: EN 300 392-3-5 6.5.2.1.2.4
    purpose: An approval with call restoration, which names the previous SwMI, is taken.
    requires: [isimm.call_restoration]
    preamble:
      - { use: mm_requested, with: { radio: { restoration: true }, request: { migration_type: migration_with_restoration } } }
    steps:
      - { use: mm_approve, with: { type: migration_with_restoration } }
      - observe: registration_accepted
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BV-07
    clause: [EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 6.5.2.1.2.4]
    purpose: Two migrations that are open at once have different invoke ids, and each answer goes to its own radio.
    allow: &after_rejection [{ pdu: [MIGRATION REJ RESP, DE-REGISTRATION], most: any }]
    preamble: [{ use: mm_requested }]
    steps:
      - { act: register, with: { user: $peer.second_roamer } }
      - one_of:
          - - { expect: MIGRATION, on: second, with: &second { isimm_invoke_id: { not: $id }, issi: $peer.second_roamer }, keep: latest }
            - { send: MIGRATION REJ, on: second, with: &answer { isimm_invoke_id: $latest.isimm_invoke_id, issi: $latest.issi, cause: migration_not_allowed } }
          - - { expect: MIGRATION, with: *second, keep: latest }
            - { send: MIGRATION REJ, with: *answer }
          - [{ silence: $iut.mm_retry_time }, { inconclusive: the IUT makes one migration at a time }]
      - use: mm_approve
      - observe: registration_accepted
      - { use: mm_rejection_is_final, with: { user: $peer.second_roamer } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BV-08
    clause: [EN 300 392-3-5 6.5.1.1, EN 300 392-3-5 6.5.1.2, EN 300 392-3-5 9.4.1.2]
    purpose: A visitor from a second network, with a large SSI, migrates and de-registers with his own home SwMI.
    steps:
      - use: mm_visitor_of_peer2
      - { act: power_off, with: &from_peer2 { user: $peer2.roamer, home: $peer2.mni } }
      - { use: mm_expect_deregistration, with: *from_peer2 }
    finally: [{ use: mm_remove_visitor, with: { as: peer2, user: $peer2.roamer } }]

  # The note to item j leaves it to 12.7, which we do not hold, when a SwMI with that service invokes it.
  - id: ISIMM/VISITED/MIGRATE/BV-09
    clause: EN 300 392-3-5 6.5.1.2
    purpose: An IUT without the authentication service does not mark it as invoked.
    requires: [not isimm.authentication]
    steps:
      - { use: mm_requested, with: { request: { authentication_invocation: no } } }
      - use: mm_approve
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BI-01
    clause: EN 300 392-3-5 6.5.2.1.2.4
    purpose: An approval with another invoke id does not register the visitor.
    allow: [{ pdu: [ReturnError, MIGRATION, MIGRATION REJ, DE-REGISTRATION], most: any }]
    preamble: [{ use: mm_requested }]
    steps:
      - if: $id = 4660
        then: [{ send: MIGRATION RESP, with: { isimm_invoke_id: 4661, issi: $peer.roamer, migration_type: migration, profile_set_references: $iut.profile_set } }]
        else: [{ send: MIGRATION RESP, with: { isimm_invoke_id: 4660, issi: $peer.roamer, migration_type: migration, profile_set_references: $iut.profile_set } }]
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_reject, with: { cause: migration_not_allowed } }, { use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/BO-01
    clause: [EN 300 392-3-5 6.6.1, EN 300 392-3-5 6.6]
    purpose: If the radio is gone before it can be accepted, the home SwMI is told, and the visitor is not recorded.
    preamble: [{ use: mm_requested, with: { radio: { vanish: true } } }]
    steps:
      - use: mm_approve
      - use: mm_expect_loss
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/MIGRATE/TI-01
    clause: EN 300 392-3-5 6.6
    purpose: A request that gets no answer is made at most three times, and the radio is then rejected.
    basis: assumed                        # the timers are in stage 3
    allow: [{ pdu: [MIGRATION REJ, DE-REGISTRATION, VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ use: mm_requested }]
    steps:
      - one_of:
          - - { expect: MIGRATION, with: { age_stamp: any } }
            - one_of:
                - [{ expect: MIGRATION, with: { age_stamp: any } }, { silence: $iut.mm_answer_time }]
                - [{ silence: $iut.mm_answer_time }]
          - [{ silence: $iut.mm_answer_time }]
      - observe: registration_rejected
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  # ---- Rejection by the home SwMI.

  - id: ISIMM/VISITED/REJECT/BI-${n}
    clause: EN 300 392-3-5 6.6
    purpose: After the cause ${cause}, the migration should not be invoked again; the radio is rejected and is not recorded.
    allow: *after_rejection
    table:
      - { n: "01", cause: unknown_subscriber }
      - { n: "02", cause: unknown_swmi }
      - { n: "03", cause: service_not_supported }
      - { n: "04", cause: age_stamp_too_old }
      - { n: "05", cause: migration_not_allowed }
      - { n: "06", cause: profile_rejected }
      - { n: "07", cause: authentication_failed }
    preamble: [{ use: mm_requested }]
    steps:
      - { use: mm_reject, with: { cause: "${cause}" } }
      - use: mm_rejection_is_final
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/REJECT/BI-${n}
    clause: EN 300 392-3-5 6.6
    purpose: After the cause ${cause}, the migration is invoked again at most twice; then the radio is rejected.
    allow: &after_failure [{ pdu: [MIGRATION REJ RESP, DE-REGISTRATION, VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    table:
      - { n: "08", cause: unknown_error, request: { age_stamp: any } }
      - { n: "09", cause: temporary_error, request: { age_stamp: any } }
      - { n: "10", cause: unknown_profile_set, request: { age_stamp: any, profile_set_references: { not: 0 } } }
    preamble: [{ use: mm_requested }]
    steps:
      - { use: mm_reject, with: { cause: "${cause}" } }
      - { use: mm_reject_reinvocations, with: { cause: "${cause}", request: "${request}" } }
      - observe: registration_rejected
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/VISITED/REJECT/BO-01
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.5.1.2]
    purpose: A migration that is invoked again can succeed, and any age stamp counts from the radio's request.
    requires: [isimm.reinvocation]
    allow: *after_failure
    preamble: [{ use: mm_requested }]
    steps:
      - wait: 1500ms
      - use: mm_reject
      - one_of:
          - [{ expect: MIGRATION, with: { age_stamp: [absent, 1..12] }, keep: migration }]
          - - silence: 5s
            - { expect: MIGRATION, with: { age_stamp: [absent, 6..65535] }, within: $iut.mm_answer_time, keep: migration }
      - use: mm_approve
      - observe: registration_accepted
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]
