# What the monitor asks of mobility management. The language is in docs/rules.md.
#
# We do not hold the clauses that say which connection carries a step, so no rule rests on who opened it. The layouts are
# unconfirmed, which makes every breach inconclusive.
format: 1
anf: isimm
rules:
  # Migration
  - id: MM-migration-answered
    requirement: MM-6.5.2-b
    clause: EN 300 392-3-5 6.5.2
    text: A migration is approved or rejected, or its profiles are sent.
    when: MIGRATION
    unless: MIGRATION REJ
    answer: [MIGRATION RESP, MIGRATION REJ, PROFILE UPDATE, AUTHENTICATION RESP, AUTH REJ]

  - id: MM-migration-offers-a-set
    requirement: MM-6.5.1.2-e
    clause: EN 300 392-3-5 6.5.1.2
    text: A request offers at least one pre-defined profile set.
    when: MIGRATION
    with: { profile_set_references: { not: 0 } }

  - id: MM-restricted-request
    requirement: MM-7.5.1.2-a
    clause: EN 300 392-3-5 7.5.1.2
    text: A SwMI that asks for restricted migration says that it supports it.
    when: { pdu: MIGRATION, with: { migration_type: [restricted, restricted_with_restoration] } }
    with: { restricted_migration_support: yes }

  - id: MM-migration-answer-matches
    requirement: MM-6.5.2.1.2.3-a
    clause: EN 300 392-3-5 6.5.2.1.2.3
    text: An approval or rejection has the invoke id, ISSI and recovery flag of the request.
    when: [MIGRATION RESP, MIGRATION REJ]
    given: { pdu: MIGRATION, from: receiver }
    with: { isimm_invoke_id: $given.isimm_invoke_id, issi: $given.issi, recovery: $given.recovery }

  - id: MM-one-approval
    requirement: MM-6.6-b
    clause: EN 300 392-3-5 6.6
    text: A request is approved once, and not after it has been rejected.
    when: MIGRATION RESP
    not_after: [MIGRATION RESP, MIGRATION REJ]
    until: MIGRATION

  - id: MM-restricted-needs-support
    requirement: MM-7.3-a
    clause: EN 300 392-3-5 7.5.1.1
    text: Restricted migration is granted only to a SwMI that supports it.
    when: MIGRATION RESP
    given: { pdu: MIGRATION, from: receiver, with: { restricted_migration_support: no } }
    with: { migration_type: [migration, migration_with_restoration] }

  - id: MM-restricted-stays-restricted
    requirement: MM-7.5.2.1-c
    clause: EN 300 392-3-5 7.5.2.1
    text: A request for restricted migration is granted no more than that.
    when: MIGRATION RESP
    given: { pdu: MIGRATION, from: receiver, with: { migration_type: [restricted, restricted_with_restoration] } }
    with: { migration_type: [restricted, restricted_with_restoration] }

  - id: MM-restoration-needs-support
    requirement: MM-6.5.2.1.2.3-b
    clause: EN 300 392-3-5 6.5.2.1.2.3
    text: Call restoration is granted only if it was asked for, and the visited SwMI supports it.
    when: MIGRATION RESP
    given:
      - { pdu: MIGRATION, from: receiver, with: { migration_type: [migration, restricted] } }
      - { pdu: MIGRATION, from: receiver, with: { call_restoration_support: no } }
    with: { migration_type: [migration, restricted] }

  - id: MM-approval-names-a-set
    requirement: MM-6.5.2.1.2.3-c
    clause: EN 300 392-3-5 6.5.2.1.2.3
    text: Without a profile exchange, the approval names a pre-defined set.
    when: MIGRATION RESP
    given: { pdu: MIGRATION, from: receiver }
    unless: PROFILE UPDATE
    with: { profile_set_references: { not: 0 } }

  - id: MM-approval-after-exchange
    requirement: MM-6.5.2.2.4.3-a
    clause: EN 300 392-3-5 6.5.2.2.4.3
    text: After a profile exchange, the approval of a migration that is not restricted names no pre-defined set.
    when: { pdu: MIGRATION RESP, with: { migration_type: [migration, migration_with_restoration] } }
    given: { pdu: PROFILE UPDATE RESP, from: receiver }
    unless: [SS-PROFILE REJ, MIGRATION REJ]
    with: { profile_set_references: 0 }

  - id: MM-approval-after-refusal
    requirement: MM-6.6.1-b
    clause: EN 300 392-3-5 6.6.1
    text: After a profile has been rejected, an approval names a pre-defined set.
    when: MIGRATION RESP
    given: { pdu: [PROFILE REJ, SS-PROFILE REJ], from: receiver }
    unless: MIGRATION REJ
    with: { profile_set_references: { not: 0 } }

  # Profiles
  - id: MM-profile-needs-support
    requirement: MM-6.5.1.2-l
    clause: EN 300 392-3-5 6.5.1.2
    text: Profiles are sent only to a SwMI that supports their exchange.
    when: [PROFILE UPDATE, SS-PROFILE UPDATE]
    given: { pdu: MIGRATION, from: receiver, with: { profile_exchange_support: no } }
    after: { pdu: MIGRATION, from: receiver, with: { profile_exchange_support: yes } }

  - id: MM-profile-matches
    requirement: MM-6.5.2.2.1.1-a
    clause: EN 300 392-3-5 6.5.2.2.1.1
    text: A profile within a migration has its invoke id and ISSI, no MNIs, and the individual profile type.
    when: [PROFILE UPDATE, SS-PROFILE UPDATE]
    given: { pdu: MIGRATION, from: receiver }
    with: { isimm_invoke_id: $given.isimm_invoke_id, ssi: $given.issi, mnis_present: no, profile_type: individual }

  - id: MM-profile-answered
    requirement: MM-6.5.2.2.1.3-a
    clause: EN 300 392-3-5 6.5.2.2.1.3
    text: A basic profile is answered or rejected.
    when: PROFILE UPDATE
    answer: [PROFILE UPDATE RESP, PROFILE REJ, MIGRATION REJ]

  - id: MM-ss-profile-answered
    requirement: MM-6.5.2.2.2.3-a
    clause: EN 300 392-3-5 6.5.2.2.2.3
    text: SS profiles are answered or rejected.
    when: SS-PROFILE UPDATE
    answer: [SS-PROFILE UPDATE RESP, SS-PROFILE REJ, PROFILE REJ, MIGRATION REJ]

  - id: MM-profile-answer-matches
    requirement: MM-6.5.2.2.1.3-a
    clause: EN 300 392-3-5 6.5.2.2.1.3
    text: The answer to a profile has its invoke id and SSI.
    when: [PROFILE UPDATE RESP, PROFILE REJ, SS-PROFILE UPDATE RESP, SS-PROFILE REJ]
    given: { pdu: [PROFILE UPDATE, SS-PROFILE UPDATE], from: receiver }
    with: { isimm_invoke_id: $given.isimm_invoke_id, ssi: $given.ssi }

  - id: MM-ss-profile-announced
    requirement: MM-6.5.2.2.1.1-c
    clause: EN 300 392-3-5 6.5.2.2.1.1
    text: Within a migration, SS profiles follow a basic profile that announces them.
    when: SS-PROFILE UPDATE
    given: { pdu: MIGRATION, from: receiver }
    after: { pdu: PROFILE UPDATE, from: sender, with: { ss_profile_update_indicator: [before_approval, after_approval] } }

  - id: MM-late-ss-profile
    requirement: MM-6.5.2.2.5.1-a
    clause: EN 300 392-3-5 6.5.2.2.5.1
    text: SS profiles that were announced for after the approval come after it, and not with a restricted migration (7.8).
    when: SS-PROFILE UPDATE
    given: { pdu: PROFILE UPDATE, from: sender, with: { ss_profile_update_indicator: after_approval } }
    after: { pdu: MIGRATION RESP, from: sender, with: { migration_type: [migration, migration_with_restoration] } }

  - id: MM-approval-waits-for-profile
    requirement: MM-6.5.2.2.1.4-b
    clause: EN 300 392-3-5 6.5.2.2.1.4
    text: An approval that rests on a profile exchange comes after the profile has been answered.
    when: { pdu: MIGRATION RESP, with: { profile_set_references: 0 } }
    given: { pdu: PROFILE UPDATE, from: sender }
    after: { pdu: PROFILE UPDATE RESP, from: receiver }

  - id: MM-approval-waits-for-ss-profile
    requirement: MM-6.5.2.2.2.4-b
    clause: EN 300 392-3-5 6.5.2.2.2.4
    text: It also waits for the answer to SS profiles that were announced for before it.
    when: { pdu: MIGRATION RESP, with: { profile_set_references: 0 } }
    given: { pdu: PROFILE UPDATE, from: sender, with: { ss_profile_update_indicator: before_approval } }
    after: { pdu: SS-PROFILE UPDATE RESP, from: receiver }

  # Removal and de-registration
  - id: MM-removal-answered
    requirement: MM-8.4.2-j
    clause: EN 300 392-3-5 8.4.2
    text: A removal is acknowledged or rejected.
    when: REMOVE SUBS
    answer: [REMOVE SUBS RESP, REMOVE REJ]

  - id: MM-removal-answer-matches
    requirement: MM-8.4.2-j
    clause: EN 300 392-3-5 8.4.2
    text: The answer to a removal has its invoke id, ISSI, MNI and recovery flag.
    when: [REMOVE SUBS RESP, REMOVE REJ]
    given: { pdu: REMOVE SUBS, from: receiver }
    with: { isimm_invoke_id: $given.isimm_invoke_id, issi: $given.issi, subscriber_mni: $given.subscriber_mni, recovery: $given.recovery }

  - id: MM-forced-removal
    requirement: MM-8.4.1.2-f
    clause: EN 300 392-3-5 8.4.1.2
    text: A forced removal is not rejected for its age stamp.
    when: REMOVE REJ
    given: { pdu: REMOVE SUBS, from: receiver, with: { forced_removal: yes } }
    with: { cause: { not: age_stamp_too_old } }

  - id: MM-deregistration-answered
    requirement: MM-9.4.2-d
    clause: EN 300 392-3-5 9.4.2
    text: A de-registration is acknowledged or rejected.
    when: DE-REGISTRATION
    answer: [DE-REGISTRATION RESP, DE-REG REJ]

  - id: MM-deregistration-answer-matches
    requirement: MM-9.4.2-d
    clause: EN 300 392-3-5 9.4.2
    text: The answer to a de-registration has its invoke id and ISSI.
    when: [DE-REGISTRATION RESP, DE-REG REJ]
    given: { pdu: DE-REGISTRATION, from: receiver }
    with: { isimm_invoke_id: $given.isimm_invoke_id, issi: $given.issi }

  - id: MM-request-in-an-invoke
    requirement: MM-GFP-7.4.5-b
    clause: EN 300 392-3-9 7.4.5
    text: The PDU that invokes a service is in an Invoke APDU.
    when: [MIGRATION, REMOVE SUBS, DE-REGISTRATION]
    with: { apdu.type: invoke }

  # What the profile says of the IUT
  - id: MM-own-mni
    text: A SwMI gives its own MNI as that of the visited SwMI, or as that of the subscriber whom it removes.
    with: { visited_swmi_mni: $iut.mni }
    cases:
      - { requirement: MM-6.5.1.2-b, clause: EN 300 392-3-5 6.5.1.2, when: MIGRATION }
      - { requirement: MM-9.4.1.2-c, clause: EN 300 392-3-5 9.4.1.2, when: DE-REGISTRATION }
      - { requirement: MM-8.4.1.2-b, clause: EN 300 392-3-5 8.4.1.2, when: REMOVE SUBS, with: { subscriber_mni: $iut.mni } }

  - id: MM-options-are-true
    clause: EN 300 392-3-5 6.5.1.2
    text: A request claims no option that the SwMI lacks.
    when: MIGRATION
    cases:
      - { requirement: MM-6.5.1.2-d, if: { $isimm.restricted_migration: no }, with: { restricted_migration_support: no } }
      - { requirement: MM-6.5.1.2-f, if: { $isimm.profile_exchange: no }, with: { profile_exchange_support: no } }
      - { requirement: MM-6.5.1.2-g, if: { $isimm.group_information: no }, with: { group_information_support: no } }
      - { requirement: MM-6.5.1.2-h, if: { $isimm.authentication: no }, with: { authentication_invocation: no } }

  - id: MM-subscriber-has-the-right
    when: MIGRATION RESP
    given: { pdu: MIGRATION, from: receiver }
    cases:
      - requirement: MM-6.6-d
        clause: EN 300 392-3-5 6.6
        text: The migration of a subscriber who does not exist is not approved.
        with: { issi: { not: $iut.unknown_roamer } }
      - requirement: MM-6.6.2-a
        clause: EN 300 392-3-5 6.6.2
        text: Nor is a migration that the subscriber may not make.
        if: { $given.visited_swmi_mni: $peer.mni }
        with: { issi: { not: $iut.barred_roamer } }
      - requirement: MM-7.5.1.1-b
        clause: EN 300 392-3-5 7.5.1.1
        text: A subscriber who may have only restricted migration is granted no more.
        if: { issi: $iut.restricted_roamer }
        with: { migration_type: [restricted, restricted_with_restoration] }
