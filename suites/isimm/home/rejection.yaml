# The IUT, as home SwMI, rejects a migration (6.6).
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/REJECT/BI-01
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: The migration of an unknown subscriber is rejected as that, and nothing else is sent.
    steps:
      - { send: MIGRATION, with: { issi: $iut.unknown_roamer }, keep: migration }
      - { use: mm_expect_rejection, with: { cause: unknown_subscriber } }
      - silence: quiet

  - id: ISIMM/HOME/REJECT/BI-${n}
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: A migration ${case} is rejected with a cause that fits, and is not recorded.
    table:
      - n: "02"
        case: of another network's subscriber, whose SSI is also in use in the IUT,
        user: $iut.roamer
        request: { subscriber_mni: $peer2.mni }
        cause: [unknown_subscriber, unknown_swmi]
      - n: "03"
        case: to a network that is barred to the subscriber
        user: $iut.barred_roamer
        request: { issi: $iut.barred_roamer, restricted_migration_support: yes }
        cause: [migration_not_allowed, service_not_supported]
      - n: "04"
        case: with no profile set in common and no profile exchange
        user: $iut.roamer
        request: { profile_set_references: $iut.unknown_profile_set }
        cause: [unknown_profile_set, profile_rejected]
    steps:
      - { send: MIGRATION, with: "${request}", keep: migration }
      - { use: mm_expect_rejection, with: { cause: "${cause}" } }
      - { use: mm_call_is_refused, with: { user: "${user}", priority: emergency } }
    finally: [{ use: mm_leave, with: { user: "${user}" } }]

  - id: ISIMM/HOME/REJECT/BI-05
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-5 6.6]
    purpose: A migration to an unknown network should be rejected, and is then not recorded.
    steps:
      - { send: MIGRATION, with: { visited_swmi_mni: $iut.unknown_network }, keep: migration }
      # The home SwMI need not check where its subscriber goes (6.5.2).
      - expect: MIGRATION REJ
        level: should
        with: { isimm_invoke_id: $migration.isimm_invoke_id, issi: $iut.roamer, cause: [unknown_swmi, migration_not_allowed, service_not_supported] }
      - use: mm_call_is_refused
    finally:
      - { send: DE-REGISTRATION, on: undo, with: { visited_swmi_mni: $iut.unknown_network } }
      - { expect: [DE-REGISTRATION RESP, DE-REG REJ], on: undo, optional: true, within: 2s }

  - id: ISIMM/HOME/REJECT/BO-01
    clause: EN 300 392-3-5 6.6
    purpose: While the database cannot be changed, a migration is rejected as a temporary error; invoked again later, it is approved.
    allow: [{ pdu: [VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ act: suspend_databases }]
    steps:
      - { send: MIGRATION, on: first, keep: migration }
      - { use: mm_expect_rejection, with: { on: first, cause: temporary_error } }
      - act: resume_databases
      - use: mm_migrated
      - use: mm_call_is_redirected
    finally: [{ act: resume_databases }, { use: mm_leave }]

  - id: ISIMM/HOME/REJECT/BI-06
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 8.4.1.1]
    purpose: When a migration is rejected, the subscriber is removed from the previous SwMI and counts as de-registered.
    requires: [isimm.trusts_identity]
    preamble: [{ use: mm_migrated_to_peer2, with: { user: $iut.barred_roamer } }]
    steps:
      - { send: MIGRATION, with: { issi: $iut.barred_roamer }, keep: migration }
      - { use: mm_expect_removal, with: { user: $iut.barred_roamer, type: [migration, restricted], forced: any } }
      - use: mm_confirm_removal
      - { use: mm_expect_rejection, with: { cause: [migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.barred_roamer, caller: peer, priority: emergency } }
    finally: [{ use: mm_leave_both, with: { user: $iut.barred_roamer } }]

  - id: ISIMM/HOME/REJECT/BI-07
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-9 7.4.5]
    purpose: A request that is cut short gets a rejection or a ReturnError, and is not recorded.
    steps:
      - use: mm_faulty_request_is_refused
      - { allow: [MIGRATION REJ, ReturnError], on: main }
      - use: mm_call_is_refused
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/REJECT/BI-08
    clause: [EN 300 392-3-5 8.4.1.1, EN 300 392-3-5 6.6]
    purpose: When another network's subscriber is rejected, the IUT's subscriber with the same SSI is not removed.
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: MIGRATION, with: { subscriber_mni: $peer2.mni }, keep: migration }
      - { use: mm_expect_rejection, with: { cause: [unknown_subscriber, unknown_swmi] } }
      - silence: $iut.mm_retry_time
      - { use: mm_call_is_redirected, with: { swmi: peer2, caller: peer } }
    finally: [{ use: mm_leave_both }]

  - id: ISIMM/HOME/REJECT/BI-${n}
    clause: ["EN 300 392-3-5 ${clause}", EN 300 392-3-9 7.4.5]
    purpose: A request for ${case} that is cut short is refused, and should bring no removal from the previous SwMI.
    requires: ${requires}
    table:
      - { n: "09", case: migration, clause: "6.6", requires: [], type: migration }
      - { n: "10", case: restricted migration, clause: "7.6", requires: [isimm.restricted_migration], type: restricted }
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { use: mm_faulty_request_is_refused, with: { request: { migration_type: "${type}", restricted_migration_support: yes } } }
      - { silence: $iut.mm_retry_time, level: should, allow: [MIGRATION REJ, ReturnError] }
    finally: [{ use: mm_leave_both }]
