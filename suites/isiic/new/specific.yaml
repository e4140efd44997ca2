# Call restoration (6.5.2.3.2) with the IUT as a new SwMI that is on the call's path already.
#
# The standard's "few seconds" are taken to be at least 1 s, and at most iut.release_delay.
format: 1
anf: isiic
tolerate:
  # The call is on hold meanwhile (4.2.2.2.5).
  - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI], most: any }
  - { pdu: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI], most: any }
preambles:
  # The caller, at the far end of `main`, has moved to the IUT.
  caller_arrives_at_end:
    steps:
      - send: ISI-END CALL RESTORE PREPARE
      - expect: ISI-CALL RESTORE PREPARED

  # The caller of a call that the IUT has forward switched has moved to the IUT.
  caller_arrives_on_path:
    steps:
      - use: transit_call
      - send: ISI-PATH CALL RESTORE PREPARE
        # Over PSS1 a transit exchange passes on whatever is not addressed to it (6.3.3).
        with: &caller
          controlling_swmi: new_swmi
          other_party_ssi: $iut.migrated_user
          other_party_extension: $iut.mni
          pss1.nfe_destination: any_type_of_pinx
          pss1.nfe_destination_address: $iut.number
      - expect: ISI-CALL RESTORE PREPARED

purposes:
  - id: ISIIC/NEW/END/BV-${n}
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: When the ${who} user arrives from the other end, the call goes on inside the IUT, and the connection is cleared a little later.
    requires: [isiic.specific_restoration]
    table: [{ n: "01", who: calling, call: incoming_call }, { n: "02", who: connected, call: outgoing_call }]
    preamble:
      - use: ${call}
    steps:
      - send: ISI-END CALL RESTORE PREPARE
      - expect: ISI-CALL RESTORE PREPARED
      - silence: quiet
      - act: restore
      - &cleared_later
        expect: ISI-DISCONNECT
        with: { disconnect_cause: call_restored }
        between: [1s, $iut.release_delay]
        allow: [ISI-CALL RESTORATION]     # neither asked for nor ruled out
      - observe: in_call
    finally: &hang_up [{ act: hang_up }]

  - id: ISIIC/NEW/END/BV-03
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: If the user has restored the call already, the answer is ISI-CALL RESTORATION.
    requires: [isiic.specific_restoration]
    preamble:
      - use: incoming_call
      - act: restore
    steps:
      - send: ISI-END CALL RESTORE PREPARE
      - &reports_caller { expect: ISI-CALL RESTORATION, with: { controlling_swmi: new_swmi, call_priority: any } }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_restored }, within: $iut.release_delay }
    finally: *hang_up

  - id: ISIIC/NEW/END/BV-04
    clause: [EN 300 392-3-2 6.5.2.3.2.1, EN 300 392-3-2 6.5.2.3.2.2]
    purpose: If the users swap SwMIs, the IUT says so, reports the restoration, and keeps the connection (case a.2).
    requires: [isiic.specific_restoration]
    preamble:
      - use: incoming_call
      - use: caller_arrives_at_end
    steps:
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-SIMULTANEOUS MIGRATION
      - act: restore
      - *reports_caller
      - send: ISI-CALL RESTORATION
      - silence: $iut.release_delay
      - use: call_is_up

  - id: ISIIC/NEW/END/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.3.2.1, EN 300 392-3-2 6.5.2.3.2.2]
    purpose: If the IUT's user then moves to the forward switching SwMI, that SwMI gets ${what} (case a.1).
    requires: [isiic.specific_restoration, isiic.starts_specific_restoration, "${carrier}"]
    table: [{ n: "05", what: both PDUs, carrier: carrier.sip }, { n: "07", what: both PDUs in one FACILITY message, carrier: carrier.pss1 }]
    preamble:
      - use: incoming_forward_switched_call
      - use: caller_arrives_at_end
    steps:
      - { act: migrate, with: { user: $iut.visitor, home: $peer.mni, network: $peer.mni } }
      - one_of:
          - [{ use: expect_path_prepare }, { expect: ISI-SIMULTANEOUS MIGRATION, together: true }]
          - [{ expect: ISI-SIMULTANEOUS MIGRATION }, { use: expect_path_prepare, with: { together: true } }]
      - { act: restore, with: { user: $peer2.user, home: $peer2.mni } }
      - *reports_caller

  - id: ISIIC/NEW/END/BV-06
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.2.3.2.3, EN 300 392-3-9 7.4.3]
    purpose: An end SwMI without the specific procedure answers requestNotSupported, and leaves the call to the old SwMI.
    requires: [not isiic.specific_restoration]
    preamble:
      - use: incoming_call
    steps:
      - send: ISI-END CALL RESTORE PREPARE
      - &not_supported { expect: ReturnError, with: { error: requestNotSupported, mm_pdu_types: absent, ss_types: absent, ss_type: absent } }
      - &keeps_call { silence: quiet, level: should }     # the old SwMI may yet try the general procedure
      - use: call_is_up

  - id: ISIIC/NEW/PATH/BV-01
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: When the calling user arrives in the forward switching IUT, it takes control, and drops the old SwMI a little later.
    requires: &on_path [isiic.specific_restoration, isiic.forward_switching]
    preamble:
      - use: transit_call
    steps:
      - { send: ISI-PATH CALL RESTORE PREPARE, with: *caller }
      - expect: ISI-CALL RESTORE PREPARED
      - silence: quiet
      - act: restore
      - { expect: ISI-CALL RESTORATION, on: onward, with: { controlling_swmi: new_swmi } }
      - *cleared_later
      - { send: ISI-TX DEMAND, on: onward }
      - { expect: ISI-TX GRANTED, on: onward, with: { transmission_grant: granted }, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }] }

  - id: ISIIC/NEW/PATH/BV-02
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: When the connected user comes home to the forward switching IUT, it tells the originating SwMI, and drops the visited one.
    requires: *on_path
    preamble:
      - use: transit_call
    steps:
      - send: ISI-PATH CALL RESTORE PREPARE
        on: onward
        with: { other_end_swmi_mni: $peer.mni, restoring_party_ssi: $iut.migrated_user, restoring_party_extension: $iut.mni,
                other_party_ssi: $peer.user, other_party_extension: $peer.mni,
                pss1.nfe_destination: any_type_of_pinx, pss1.nfe_destination_address: $iut.number }
      - { expect: ISI-CALL RESTORE PREPARED, on: onward }
      - { act: restore, with: { user: $iut.migrated_user, home: $iut.mni } }
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: other_end } }
      - { expect: ISI-DISCONNECT, on: onward, with: { disconnect_cause: call_restored }, between: [1s, $iut.release_delay] }
      - use: call_is_up

  - id: ISIIC/NEW/PATH/BV-03
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: After ISI-SIMULTANEOUS MIGRATION, the restoration is reported to the old SwMI, and the other end is dropped.
    requires: *on_path
    preamble:
      - use: transit_call
    steps:
      - { send: ISI-PATH CALL RESTORE PREPARE, with: *caller, and: [{ send: ISI-SIMULTANEOUS MIGRATION }] }
      - expect: ISI-CALL RESTORE PREPARED
      - act: restore
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: new_swmi } }
      - { expect: ISI-DISCONNECT, on: onward, with: { disconnect_cause: call_restored }, within: $iut.release_delay }

  - id: ISIIC/NEW/PATH/BV-04
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: If ISI-SIMULTANEOUS MIGRATION comes just after the restoration, the old SwMI gets ISI-CALL RESTORATION too.
    requires: *on_path
    preamble:
      - use: caller_arrives_on_path
      - act: restore
      - { expect: ISI-CALL RESTORATION, on: onward }
    steps:
      - { allow: [{ pdu: ISI-DISCONNECT, with: { disconnect_cause: call_restored } }], on: onward }
      - { send: ISI-SIMULTANEOUS MIGRATION, with: { pss1.nfe_destination: any_type_of_pinx, pss1.nfe_destination_address: $iut.number } }
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: new_swmi } }

  - id: ISIIC/NEW/PATH/BV-05
    kind: exceptional
    clause: EN 300 392-3-2 6.5.2.3.2.3
    purpose: A forward switching SwMI without the specific procedure answers requestNotSupported, and still passes PDUs on.
    requires: [isiic.forward_switching, not isiic.specific_restoration]
    preamble:
      - use: transit_call
    steps:
      - { send: ISI-PATH CALL RESTORE PREPARE, with: *caller }
      - *not_supported
      - *keeps_call
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: onward, to: main } }

  - id: ISIIC/NEW/PATH/BV-06
    kind: exceptional
    clause: EN 300 392-3-2 6.5.2.3.2.3
    purpose: A forward switching SwMI that cannot match the security level clears the call towards the other end.
    requires: [isiic.specific_restoration, isiic.forward_switching, not isiic.air_encryption]
    preamble:
      - use: transit_call
    steps:
      - { allow: [clear], on: main }
      - send: ISI-PATH CALL RESTORE PREPARE
        with: { controlling_swmi: new_swmi, other_party_ssi: $iut.migrated_user, other_party_extension: $iut.mni, security_level: encryption_2,
                pss1.nfe_destination: any_type_of_pinx, pss1.nfe_destination_address: $iut.number }
      - one_of:
          - [{ expect: ISI-DISCONNECT, on: onward, should: { disconnect_cause: security_level_not_matched } }]
          - [{ expect: ISI-CALL RESTORE PREPARED }, { inconclusive: "the IUT accepted the call at a lower security level" }]
