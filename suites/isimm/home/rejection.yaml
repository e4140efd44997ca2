# The IUT, as home SwMI, rejects a migration (6.6).
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/REJECT/BI-01
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: The migration of an unknown subscriber is rejected, and no removal follows.
    steps:
      - { send: MIGRATION, with: { issi: $iut.unknown_roamer }, keep: migration }
      - { use: mm_expect_rejection, with: { cause: unknown_subscriber } }
      - silence: quiet

  - id: ISIMM/HOME/REJECT/BI-${n}
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: A migration ${case} is rejected with the cause that says so, and is not recorded.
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
        cause: unknown_profile_set
    steps:
      - { send: MIGRATION, with: "${request}", keep: migration }
      - { use: mm_expect_rejection, with: { cause: "${cause}" } }
      - { use: mm_call_is_refused, with: { user: "${user}" } }
    finally: [{ use: mm_leave, with: { user: "${user}" } }]

  - id: ISIMM/HOME/REJECT/BI-05
    clause: [EN 300 392-3-5 6.6, EN 300 392-3-5 6.6.2]
    purpose: A migration to an unknown network is not recorded, and is rejected if the IUT can address an answer.
    steps:
      - { send: MIGRATION, with: { visited_swmi_mni: $iut.unknown_network }, keep: migration }
      - one_of:
          - [{ use: mm_expect_rejection, with: { cause: [unknown_swmi, migration_not_allowed] } }]
          - [{ silence: $iut.mm_answer_time }]
      - use: mm_call_is_refused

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
      - { use: mm_expect_removal, with: { user: $iut.barred_roamer, forced: any } }
      - use: mm_confirm_removal
      - { use: mm_expect_rejection, with: { cause: [migration_not_allowed, service_not_supported] } }
      - { use: mm_call_is_refused, with: { user: $iut.barred_roamer, caller: peer } }
    finally: [{ use: mm_leave_both, with: { user: $iut.barred_roamer } }]

  - id: ISIMM/HOME/REJECT/BI-07
    clause: [EN 300 392-3-5 6.6.2, EN 300 392-3-9 7.4.5]
    purpose: A request that is cut short gets a rejection or a ReturnError, and is not recorded.
    steps:
      - { send: MIGRATION, break: { cut: profile_set_references } }
      - one_of:
          - [{ expect: ReturnError, with: { error: [invalidInfoElement, incompleteTetraPDU, unspecified] }, allow: [MIGRATION REJ] }]
          - [{ expect: MIGRATION REJ, with: { isimm_invoke_id: 0x9234, issi: $iut.roamer, cause: unknown_error } }]
      - allow: [MIGRATION REJ, ReturnError]
        on: main
      - use: mm_call_is_refused
    finally: [{ use: mm_leave }]
