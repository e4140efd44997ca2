# A visited SwMI de-registers a subscriber of the IUT (clause 9).
format: 1
anf: isimm
purposes:
  - id: ISIMM/HOME/DEREG/BV-${n}
    clause: EN 300 392-3-5 9.4.2
    purpose: A de-registration ${case} is acknowledged, and calls no longer go to the visited SwMI.
    requires: ${requires}
    table:
      - { n: "01", case: by the subscriber, requires: [], type: subscriber, migrated: {} }
      - { n: "02", case: on loss of radio contact, requires: [], type: visited_swmi, migrated: {} }
      - n: "03"
        case: after restricted migration
        requires: [isimm.restricted_migration]
        type: subscriber
        migrated: { type: restricted, restricted: yes }
    preamble:
      - { use: mm_migrated, with: "${migrated}" }
      - { use: mm_call_is_redirected, with: { call: before, priority: emergency } }
    steps:
      - { use: mm_deregistered, with: { type: "${type}" } }
      - { use: mm_call_is_refused, with: { priority: emergency } }
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/DEREG/BV-04
    clause: [EN 300 392-3-5 9.4.2, EN 300 392-3-5 8.4.1.1]
    purpose: After a de-registration there is no previous SwMI, so the next migration brings no removal.
    preamble:
      - use: mm_migrated_to_peer2
      - { use: mm_deregistered, with: { as: peer2 } }
    steps:
      - use: mm_migrated
      - silence: quiet
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/DEREG/BO-01
    clause: [EN 300 392-3-5 9.4.2, EN 300 392-3-5 9.5]
    purpose: A de-registration by a SwMI where the subscriber is not recorded is answered, and changes nothing.
    preamble: [{ use: mm_migrated_to_peer2 }]
    steps:
      - { send: DE-REGISTRATION, keep: deregistration }
      # 9.4.2 can be read as acknowledging whatever the check shows.
      - { expect: [DE-REG REJ, DE-REGISTRATION RESP], with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.roamer } }
      - { use: mm_call_is_redirected, with: { swmi: peer2, caller: peer } }
    finally: [{ use: mm_leave, with: { as: peer2 } }]

  - id: ISIMM/HOME/DEREG/BO-02
    clause: EN 300 392-3-5 9.5
    purpose: While the database cannot be changed, a de-registration is rejected, and the subscriber stays recorded.
    allow: [{ pdu: [VMM RECOVERY, VMM RECOVERY COMPLETED], most: any }]
    preamble: [{ use: mm_migrated, with: { on: first } }, { act: suspend_databases }]
    steps:
      - { send: DE-REGISTRATION, keep: deregistration }
      # Our copy of 9.5 ends before its list of causes.
      - { expect: DE-REG REJ, with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.roamer } }
      - act: resume_databases
      - use: mm_call_is_redirected
    finally: [{ act: resume_databases }, { use: mm_leave }]

  - id: ISIMM/HOME/DEREG/BO-03
    clause: EN 300 392-3-5 9.5
    purpose: A de-registration that is older than the recorded migration is rejected, and the subscriber stays recorded.
    basis: assumed                        # the PDU has an age stamp and a cause for it, but stage 1 has neither
    preamble: [{ use: mm_migrated, with: { on: first } }]
    steps:
      - { send: DE-REGISTRATION, with: { age_stamp: 60 }, keep: deregistration }
      - { expect: DE-REG REJ, with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.roamer, cause: age_stamp_too_old } }
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave }]

  - id: ISIMM/HOME/DEREG/BI-01
    clause: EN 300 392-3-5 9.5
    purpose: The de-registration of an unknown subscriber is rejected as that.
    basis: assumed                        # our copy of 9.5 ends before its list of causes
    steps:
      - { send: DE-REGISTRATION, with: { issi: $iut.unknown_roamer }, keep: deregistration }
      - { expect: DE-REG REJ, with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.unknown_roamer, cause: unknown_subscriber } }

  - id: ISIMM/HOME/DEREG/BI-02
    clause: EN 300 392-3-5 9.4.2
    purpose: The de-registration of another network's subscriber leaves the IUT's subscriber with the same SSI recorded.
    preamble: [{ use: mm_migrated, with: { on: first } }]
    steps:
      - { send: DE-REGISTRATION, with: { subscriber_mni: $peer2.mni }, keep: deregistration }
      - { expect: [DE-REG REJ, DE-REGISTRATION RESP], with: { isimm_invoke_id: $deregistration.isimm_invoke_id, issi: $iut.roamer } }
      - use: mm_call_is_redirected
    finally: [{ use: mm_leave }]
