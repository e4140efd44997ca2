# Call restoration (6.5.2.3.2) with the IUT as the old SwMI, and the new one on the call's path already.
#
# The standard's "few seconds" are taken to be at least 1 s, and at most iut.release_delay.
format: 1
anf: isiic
tolerate:
  # The call is on hold meanwhile (4.2.2.2.5).
  - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI], most: any }
  - { pdu: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI], most: any }
preambles:
  # iut.visitor, called from peer2 through peer, goes home to peer.
  expect_path_prepare:
    parameters: { together: false }
    steps:
      - expect: ISI-PATH CALL RESTORE PREPARE
        together: ${together}
        with:
          other_end_swmi_mni: [$peer2.mni, $iut.mni]     # the caller may have reached the IUT by now
          controlling_swmi: other_end
          restoring_party_ssi: $iut.visitor
          restoring_party_extension: $peer.mni
          other_party_ssi: $peer2.user
          other_party_extension: $peer2.mni

purposes:
  - id: ISIIC/OLD/SPECIFIC/BV-${n}
    clause: EN 300 392-3-2 6.5.2.3.2.1
    purpose: When the ${who} user moves to the other end SwMI, that SwMI is prepared on the call's own connection.
    requires: &as_old [isiic.specific_restoration, isiic.starts_specific_restoration]
    table: [{ n: "01", who: connected, call: incoming_call }, { n: "02", who: calling, call: outgoing_call }]
    preamble:
      - use: ${call}
    steps:
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-END CALL RESTORE PREPARE
      - silence: quiet
      - { send: ISI-CALL RESTORE PREPARED, in: facility }
      - { send: ISI-DISCONNECT, with: { disconnect_cause: call_restored } }

  - id: ISIIC/OLD/SPECIFIC/BV-03
    clause: [EN 300 392-3-2 6.5.2.3.2.1, EN 300 392-3-2 6.3.1.14.2]
    purpose: When the connected user moves to the SwMI that forward switched the call, that SwMI is prepared on the call's own connection.
    requires: *as_old
    preamble:
      - use: incoming_forward_switched_call
    steps:
      - { act: migrate, with: &goes_home { user: $iut.visitor, home: $peer.mni, network: $peer.mni } }
      - expect: ISI-PATH CALL RESTORE PREPARE
        with:
          other_end_swmi_mni: $peer2.mni
          controlling_swmi: other_end
          security_level: $setup.security_level
          call_priority: [$setup.call_priority, $connect.call_priority]
          restoring_party_ssi: $iut.visitor
          restoring_party_extension: $peer.mni
          other_party_ssi: $peer2.user
          other_party_extension: $peer2.mni
        should: { call_time_out: [5min, $connect.call_time_out], transmission_grant: not_granted, transmission_request_permission: allowed }

  - id: ISIIC/OLD/SPECIFIC/BV-04
    clause: [EN 300 392-3-2 6.5.2.3.2.1, EN 300 392-3-2 6.7.1]
    purpose: When the calling user moves to the SwMI that forward switched the call, that SwMI is told to control it, and of SS-CLIR.
    requires: *as_old
    preamble:
      - use: outgoing_call
        with: { connect: { terminating_swmi_mni: $peer2.mni, connected_party_presentation_indicator: restricted } }
    steps:
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-PATH CALL RESTORE PREPARE
        with: { other_end_swmi_mni: $peer2.mni, controlling_swmi: new_swmi, security_level: $setup.security_level, ss_clir_invoked_for_other_party: yes }

  - id: ISIIC/OLD/SPECIFIC/BV-05
    kind: exceptional
    clause: EN 300 392-3-2 6.5.2.3.2.3
    purpose: If the new SwMI lacks the specific procedure, the IUT tries the general one, or clears with that cause.
    requires: *as_old
    preamble:
      - use: incoming_call
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-END CALL RESTORE PREPARE
    steps:
      - { send: ReturnError, with: { error: requestNotSupported } }
      - within: $iut.release_delay
        one_of:
          - [{ expect: ISI-CALL RESTORE PREPARE, on: new, with: { controlling_swmi: other_end } }]
          - [{ expect: ISI-DISCONNECT, with: { disconnect_cause: restoration_not_supported } }]

  - id: ISIIC/OLD/SPECIFIC/BV-06
    clause: EN 300 392-3-2 6.5.2.3.2.2
    purpose: Told that the users have swapped SwMIs, the IUT restores the call for the other user and reports that.
    requires: *as_old
    preamble:
      - use: incoming_call
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-END CALL RESTORE PREPARE
    steps:
      - send: ISI-SIMULTANEOUS MIGRATION
      - { silence: quiet, allow: [ISI-CALL RESTORE PREPARED] }
      - act: restore
      - &reports_caller { expect: ISI-CALL RESTORATION, with: { controlling_swmi: new_swmi, call_priority: any } }

  - id: ISIIC/OLD/SPECIFIC/BV-07
    clause: EN 300 392-3-2 6.5.2.3.2.1
    purpose: If the other user arrives while the IUT's is restoring in the forward switching SwMI, that SwMI is told (case b).
    requires: *as_old
    preamble:
      - use: incoming_forward_switched_call
      - { act: migrate, with: *goes_home }
      - use: expect_path_prepare
      - { send: ISI-CALL RESTORE PREPARED, in: facility }
    steps:
      - send: ISI-END CALL RESTORE PREPARE
      - any_order: [{ expect: ISI-SIMULTANEOUS MIGRATION }, { expect: ISI-CALL RESTORE PREPARED }]

  - id: ISIIC/OLD/SPECIFIC/BV-08
    clause: EN 300 392-3-2 6.5.2.3.2.1
    purpose: If ISI-SIMULTANEOUS MIGRATION comes before the IUT learns of its own user's move, no ISI-END CALL RESTORE PREPARE is sent.
    requires: *as_old
    preamble:
      - use: incoming_call
    steps:
      - send: ISI-SIMULTANEOUS MIGRATION
      - { act: migrate, with: { network: $peer.mni } }
      - { silence: quiet, allow: [ISI-CALL RESTORE PREPARED, ISI-SIMULTANEOUS MIGRATION, { pdu: ISI-END CALL RESTORE PREPARE, level: should }] }
      - act: restore
      - *reports_caller
