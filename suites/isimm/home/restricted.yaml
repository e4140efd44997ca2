# Restricted migration (clause 7), with the IUT as home SwMI.
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/RESTRICTED/BV-01
    clause: EN 300 392-3-5 7.5.2.1
    purpose: A request for restricted migration is approved as that, and an emergency call then finds the subscriber.
    requires: [isimm.restricted_migration]
    steps:
      - { use: mm_migrated, with: { type: restricted, restricted: yes } }
      - { use: mm_call_is_redirected, with: { priority: emergency } }
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/RESTRICTED/BV-02
    clause: [EN 300 392-3-5 7.5.1.1, EN 300 392-3-5 7.5.1.2]
    purpose: A subscriber who may have no more is granted restricted migration, though the request was for migration.
    requires: [isimm.restricted_migration]
    steps:
      - { send: MIGRATION, with: { issi: $iut.restricted_roamer, restricted_migration_support: yes }, keep: migration }
      - { use: mm_expect_approval, with: { type: restricted } }
      - { use: mm_call_is_redirected, with: { user: $iut.restricted_roamer, priority: emergency } }
    finally: [{ use: mm_leave, with: &restricted_roamer { user: $iut.restricted_roamer } }]

  - id: ISIMM/HOME/RESTRICTED/BV-03
    clause: [EN 300 392-3-5 7.5.1.1, EN 300 392-3-5 7.5.1.2]
    purpose: A temporary profile that lacks an essential service leads to restricted migration, with a pre-defined set.
    requires: [isimm.restricted_migration, isimm.profile_exchange]
    preamble: [{ use: mm_profile_offered, with: { user: $iut.duplex_roamer, restricted: yes } }]
    steps:
      - use: mm_redefine_profile
      - { use: mm_expect_approval, with: { type: restricted } }
      - { use: mm_call_is_redirected, with: { user: $iut.duplex_roamer, priority: emergency } }
    finally: [{ use: mm_leave, with: { user: $iut.duplex_roamer } }]

  - id: ISIMM/HOME/RESTRICTED/BV-04
    clause: [EN 300 392-3-5 7.5.1.1, EN 300 392-3-5 7.5.1.2]
    purpose: An essential supplementary service that is not supported leads to restricted migration, with a pre-defined set.
    requires: [isimm.restricted_migration, isimm.crt_profile]
    preamble:
      - { use: mm_profile_offered, with: { user: $iut.crt_roamer, indicator: before_approval, restricted: yes } }
      - use: mm_accept_profile
      - use: mm_expect_ss_profile
    steps:
      - use: mm_decline_ss_profile
      - { use: mm_expect_approval, with: { type: restricted } }
    finally: [{ use: mm_leave, with: { user: $iut.crt_roamer } }]

  - id: ISIMM/HOME/RESTRICTED/BV-05
    clause: [EN 300 392-3-5 7.8, EN 300 392-3-5 7.5.2.1]
    purpose: No profile is sent before or after a restricted migration that the visited SwMI asks for.
    requires: [isimm.restricted_migration, isimm.crt_profile]
    steps:
      - send: MIGRATION
        with: { issi: $iut.late_ss_roamer, migration_type: restricted, restricted_migration_support: yes, profile_exchange_support: yes }
        keep: migration
      - { use: mm_expect_approval, with: { type: restricted } }
      - silence: quiet
    finally: [{ use: mm_leave, with: { user: $iut.late_ss_roamer } }]

  - id: ISIMM/HOME/RESTRICTED/BV-${n}
    clause: ["EN 300 392-3-5 ${clause}", EN 300 392-3-5 7.5.2.2]
    purpose: The age of a restricted migration that ${who} is saved, so the newer of two delayed requests wins.
    requires: [isimm.restricted_migration]
    table:
      - { n: "06", who: the visited SwMI asked for, clause: 7.5.2.1, user: $iut.roamer, type: restricted }
      - { n: "07", who: the IUT imposed, clause: 7.5.1.2, user: $iut.restricted_roamer, type: migration }
    preamble:
      - wait: 6s                          # since the subscriber's last de-registration
      - send: MIGRATION
        on: old
        as: peer2
        with: { issi: "${user}", migration_type: "${type}", restricted_migration_support: yes, age_stamp: 4 }
        keep: migration
      - { use: mm_expect_approval, with: { on: old, type: restricted } }
    steps:
      - { send: MIGRATION, with: { issi: "${user}", migration_type: "${type}", restricted_migration_support: yes, age_stamp: 2 }, keep: migration }
      - { use: mm_expect_removal, with: { user: "${user}", type: restricted, age: 2..15 } }
      - use: mm_confirm_removal
      - { use: mm_expect_approval, with: { type: restricted } }
    finally: [{ use: mm_leave_both, with: { user: "${user}" } }]

  - id: ISIMM/HOME/RESTRICTED/BI-01
    clause: [EN 300 392-3-5 7.3, EN 300 392-3-5 7.5.1.1]
    purpose: Restricted migration is not granted to a SwMI that does not support it; the request is rejected.
    requires: [isimm.restricted_migration]
    steps:
      - { send: MIGRATION, with: { issi: $iut.restricted_roamer }, keep: migration }
      - { use: mm_expect_rejection, with: { cause: [migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.restricted_roamer, priority: emergency } }
    finally: [{ use: mm_leave, with: *restricted_roamer }]

  - id: ISIMM/HOME/RESTRICTED/BI-02
    clause: [EN 300 392-3-5 7.6, EN 300 392-3-5 7.6.2, EN 300 392-3-5 7.5.2.1]
    purpose: A restricted migration that the subscriber may not have is rejected, and he is removed from the previous SwMI.
    requires: [isimm.restricted_migration, isimm.trusts_identity]
    preamble: [{ use: mm_migrated_to_peer2, with: { user: $iut.barred_roamer } }]
    steps:
      - { send: MIGRATION, with: { issi: $iut.barred_roamer, migration_type: restricted, restricted_migration_support: yes }, keep: migration }
      - { use: mm_expect_removal, with: { user: $iut.barred_roamer, type: [migration, restricted], forced: any } }
      - use: mm_confirm_removal
      - { use: mm_expect_rejection, with: { cause: [migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.barred_roamer, caller: peer, priority: emergency } }
    finally: [{ use: mm_leave_both, with: { user: $iut.barred_roamer } }]

  - id: ISIMM/HOME/RESTRICTED/BI-03
    clause: [EN 300 392-3-5 7.3, EN 300 392-3-5 7.6]
    purpose: An IUT without restricted migration refuses a request for it.
    requires: [not isimm.restricted_migration]
    steps:
      - { send: MIGRATION, with: { migration_type: restricted, restricted_migration_support: yes }, keep: migration }
      - one_of:
          - [{ use: mm_expect_rejection, with: { cause: [service_not_supported, migration_not_allowed] } }]
          - [{ expect: ReturnError, with: { error: [requestNotSupported, invalidInfoElement] } }]
      - { use: mm_call_is_refused, with: { priority: emergency } }
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/RESTRICTED/BO-01
    clause: [EN 300 392-3-5 7.5.2.1, EN 300 392-3-5 7.6.2, EN 300 392-3-5 7.6]
    purpose: Of two competing restricted migrations, the older is rejected, and is not recorded.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_migrated, with: { on: old, as: peer2, type: restricted, restricted: yes } }]
    steps:
      - { send: MIGRATION, with: { migration_type: restricted, restricted_migration_support: yes, age_stamp: 60 }, keep: migration }
      - &too_old
        use: mm_answered_despite_removal
        with: { age: 60..90, answer: { use: mm_expect_rejection, with: { cause: age_stamp_too_old } } }
      # 7.6 de-registers him, and 7.6.2 makes no exception for the newer migration, as 6.6.2 does.
      - { use: mm_call_is_put_through_or_refused, with: { priority: emergency, found: { use: mm_expect_redirect, with: { swmi: peer2 } } } }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/RESTRICTED/BO-02
    clause: [EN 300 392-3-5 7.5.1.2, EN 300 392-3-5 6.5.2]
    purpose: A request that is older than a restricted migration which the IUT imposed is rejected.
    requires: [isimm.restricted_migration]
    preamble:
      - { send: MIGRATION, on: old, as: peer2, with: { issi: $iut.restricted_roamer, restricted_migration_support: yes }, keep: migration }
      - { use: mm_expect_approval, with: { on: old, type: restricted } }
    steps:
      - { send: MIGRATION, with: { issi: $iut.restricted_roamer, restricted_migration_support: yes, age_stamp: 60 }, keep: migration }
      - *too_old
    finally: [{ use: mm_leave_both, with: *restricted_roamer }]
