# The IUT is the previous visited SwMI. The home SwMI, peer, removes its subscriber on the connection `home` (clause 8).
format: 1
anf: isimm
tolerate:
  # A call is on hold while it is restored (EN 300 392-3-2 4.2.2.2.5).
  - { pdu: [isiic/ISI-TX WAIT, isiic/ISI-TX CEASED IN TERMINATING SwMI], most: any }
preambles:
  # Ages count whole seconds, so a removal in the same second as the migration need not be taken as newer (8.4.2).
  mm_settled_visitor:
    parameters: { type: migration }
    steps:
      - { use: mm_visitor, with: { type: "${type}" } }
      - wait: 1s

purposes:
  - id: ISIMM/PREVIOUS/REMOVE/BV-01
    clause: EN 300 392-3-5 8.4.2
    purpose: A removal is acknowledged, with no de-registration; the visitor cannot be called, and has to migrate anew.
    preamble: [{ use: mm_settled_visitor }]
    steps:
      - { send: REMOVE SUBS, on: home, keep: removal }
      - use: mm_expect_removed
      - silence: quiet
      - use: mm_visitor_is_unknown
      - { send: clear, on: home }
      - use: mm_requested
      - use: mm_approve
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BV-02
    clause: EN 300 392-3-5 8.4.2
    purpose: A removal that was delayed, but is newer than the visitor's migration, is carried out.
    preamble: [{ use: mm_visitor }, { wait: 3s }]
    steps:
      - { send: REMOVE SUBS, on: home, with: { age_stamp: 1 }, keep: removal }
      - use: mm_expect_removed
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BV-03
    clause: [EN 300 392-3-5 8.4.1.2, EN 300 392-3-5 8.4.2]
    purpose: A forced removal is carried out whatever its age stamp.
    preamble: [{ use: mm_visitor }]
    steps:
      - { send: REMOVE SUBS, on: home, with: { forced_removal: yes, age_stamp: 600 }, keep: removal }
      - use: mm_expect_removed
      - use: mm_visitor_is_unknown
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BV-04
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-5 8.2]
    purpose: A visitor with restricted migration is removed too.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_settled_visitor, with: { type: restricted } }]
    steps:
      - { send: REMOVE SUBS, on: home, keep: removal }
      - use: mm_expect_removed
      - { use: mm_call_is_refused, with: { user: $peer.roamer, home: $peer.mni, caller: peer, priority: emergency } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BV-05
    clause: EN 300 392-3-5 8.4.2
    purpose: A visitor from a second network, with a large SSI, is removed by his own home SwMI.
    preamble: [{ use: mm_visitor_of_peer2 }, { wait: 1s }]
    steps:
      - { send: REMOVE SUBS, on: home, as: peer2, with: { issi: $peer2.roamer }, keep: removal }
      - use: mm_expect_removed
      - { use: mm_call_is_refused, with: { user: $peer2.roamer, home: $peer2.mni } }
    finally: [{ use: mm_remove_visitor, with: { as: peer2, user: $peer2.roamer } }]

  - id: ISIMM/PREVIOUS/REMOVE/BO-01
    clause: EN 300 392-3-5 8.5
    purpose: The removal of a subscriber who has no record is acknowledged.
    steps:
      - { send: REMOVE SUBS, on: home, with: { issi: $peer.absent_roamer }, keep: removal }
      - use: mm_expect_removed

  - id: ISIMM/PREVIOUS/REMOVE/BO-02
    clause: EN 300 392-3-5 8.5
    purpose: A removal that is invoked again, as after a lost answer, is acknowledged again whatever its age.
    preamble:
      - use: mm_settled_visitor
      - { send: REMOVE SUBS, on: home, keep: removal }
      - use: mm_expect_removed
    steps:
      - { send: REMOVE SUBS, on: again, with: { isimm_invoke_id: 0x0346, age_stamp: 600 }, keep: removal }
      - { use: mm_expect_removed, with: { on: again } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BO-${n}
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-5 8.5]
    purpose: A removal that is older than the visitor's migration, and ${case}, is rejected; the visitor stays.
    table:
      - { n: "03", case: says nothing of force, forced: absent }
      - { n: "04", case: says that it is not forced, forced: no }
    preamble: [{ use: mm_visitor }]
    steps:
      - { send: REMOVE SUBS, on: home, with: { forced_removal: "${forced}", age_stamp: 600 }, keep: removal }
      - { use: mm_expect_not_removed, with: { cause: age_stamp_too_old } }
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BO-05
    clause: EN 300 392-3-5 8.5
    purpose: While the database cannot be changed, a removal is rejected as a temporary error, and the visitor stays.
    allow: [{ pdu: [VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ use: mm_settled_visitor }, { act: suspend_databases }]
    steps:
      - { send: REMOVE SUBS, on: home, keep: removal }
      - { use: mm_expect_not_removed, with: { cause: temporary_error } }
      - act: resume_databases
      - use: mm_call_is_answered
    finally: [{ act: resume_databases }, { use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BO-06
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-5 8.5]
    purpose: The removal of another network's subscriber leaves a visitor with the same SSI in place.
    preamble: [{ use: mm_visitor }]
    steps:
      - { send: REMOVE SUBS, on: home, as: peer2, keep: removal }
      - use: mm_expect_removed
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BO-07
    clause: [EN 300 392-3-5 7.5.2.4, EN 300 392-3-5 8.4.2]
    purpose: A removal that is older than the visitor's restricted migration is rejected; the visitor stays.
    requires: [isimm.restricted_migration]
    preamble: [{ use: mm_visitor, with: { type: restricted } }]
    steps:
      - { send: REMOVE SUBS, on: home, with: { age_stamp: 600 }, keep: removal }
      - { use: mm_expect_not_removed, with: { cause: age_stamp_too_old } }
      - { use: mm_call_is_answered, with: { priority: emergency } }
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/REMOVE/BI-01
    clause: EN 300 392-3-5 8.5
    purpose: The removal of a subscriber of an unknown network is rejected as that.
    steps:
      - { send: REMOVE SUBS, on: home, with: { subscriber_mni: $iut.unknown_network }, keep: removal }
      - { use: mm_expect_not_removed, with: { cause: unknown_swmi } }

  - id: ISIMM/PREVIOUS/REMOVE/BI-02
    clause: [EN 300 392-3-5 8.5, EN 300 392-3-9 7.4.5]
    purpose: A removal that is cut short gets a rejection or a ReturnError, and the visitor stays.
    preamble: [{ use: mm_visitor }]
    steps:
      - { send: REMOVE SUBS, on: home, break: { cut: 80 }, keep: removal }
      - one_of:
          - [{ use: mm_expect_not_removed, with: { cause: unknown_error } }]
          - [{ expect: ReturnError, on: home, with: { error: [invalidInfoElement, incompleteTetraPDU, unspecified] } }]
      - { allow: [REMOVE REJ, ReturnError], on: home }
      - use: mm_call_is_answered
    finally: [{ use: mm_remove_visitor }]

  # ---- The visitor is in a call, and has gone to peer2.

  - id: ISIMM/PREVIOUS/RESTORE/BV-${n}
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-5 8.4.1.2]
    purpose: A removal ${case} clears the visitor's call.
    table:
      - { n: "01", case: without restoration, type: migration }
      - { n: "02", case: towards a SwMI that cannot restore, type: migration_with_restoration }
    preamble: [{ use: mm_settled_visitor }, { use: mm_call_is_answered }]
    steps:
      - { send: REMOVE SUBS, on: home, with: { migration_type: "${type}" }, keep: removal }
      - use: mm_expect_removed
      - { expect: isiic/ISI-DISCONNECT, on: call }
      - silence: quiet
    finally: [{ use: mm_remove_visitor }]

  # The layout has one MNI beside the subscriber's. For a restoration we take it to be that of the new SwMI.
  - id: ISIMM/PREVIOUS/RESTORE/BV-03
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-2 6.5.2.3.1]
    purpose: A removal with restoration is acknowledged, and the call is restored in the new SwMI.
    basis: assumed
    requires: [isimm.call_restoration, isiic.call_restoration, isiic.starts_restoration]
    preamble: [{ use: mm_settled_visitor }, { use: mm_call_is_answered }]
    steps:
      - &with_restoration
        send: REMOVE SUBS
        on: home
        with: { visited_swmi_mni: $peer2.mni, migration_type: migration_with_restoration, call_restoration_support: yes, visited_swmi_pisn_number: $peer2.number }
        keep: removal
      - use: mm_call_is_restored
      - use: mm_expect_removed
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/RESTORE/BV-04
    clause: EN 300 392-3-5 8.4.2
    purpose: A restricted migration with restoration does not restore an ordinary call, which is cleared.
    basis: assumed
    requires: [isimm.call_restoration, isimm.restricted_migration]
    preamble: [{ use: mm_settled_visitor }, { use: mm_call_is_answered }]
    steps:
      - &restricted_with_restoration
        send: REMOVE SUBS
        on: home
        with: { visited_swmi_mni: $peer2.mni, migration_type: restricted_with_restoration, call_restoration_support: yes, visited_swmi_pisn_number: $peer2.number }
        keep: removal
      - use: mm_expect_removed
      - { expect: isiic/ISI-DISCONNECT, on: call }
      - silence: quiet
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/RESTORE/BV-05
    clause: [EN 300 392-3-5 8.4.2, EN 300 392-3-2 6.5.2.3.1]
    purpose: A restricted migration with restoration has an emergency call restored, or else cleared.
    basis: assumed
    requires: [isimm.call_restoration, isimm.restricted_migration, isiic.call_restoration]
    preamble: [{ use: mm_settled_visitor }, { use: mm_call_is_answered, with: { priority: emergency } }]
    steps:
      - *restricted_with_restoration
      - one_of: [[{ use: mm_call_is_restored }], [{ expect: isiic/ISI-DISCONNECT, on: call }]]
      - use: mm_expect_removed
    finally: [{ use: mm_remove_visitor }]

  - id: ISIMM/PREVIOUS/RESTORE/BV-06
    clause: EN 300 392-3-5 8.4.2
    purpose: An IUT without call restoration clears the call, though the removal asks for it to be restored.
    basis: assumed
    requires: [not isimm.call_restoration]
    preamble: [{ use: mm_settled_visitor }, { use: mm_call_is_answered }]
    steps:
      - *with_restoration
      - use: mm_expect_removed
      - { expect: isiic/ISI-DISCONNECT, on: call }
      - silence: quiet
    finally: [{ use: mm_remove_visitor }]
