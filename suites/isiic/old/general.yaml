# Call restoration (6.5.2.3) with the IUT as the old SwMI, or as the other end. `new` leads to the SwMI where the user goes.
#
# The old SwMI "should" start a restoration; one whose PICS says that it does is held to it.
format: 1
anf: isiic
tolerate:
  # The call is on hold meanwhile (4.2.2.2.5).
  - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI], most: any }
  - { pdu: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI], most: any }
preambles:
  # The called user of an incoming call moves to peer2, which is ready for it.
  restoration_prepared:
    steps:
      - use: incoming_call
      - act: migrate
      - { expect: ISI-CALL RESTORE PREPARE, on: new, as: peer2, with: { controlling_swmi: other_end }, mark: t1 }
      - { send: ISI-CALL RESTORE PREPARED, on: new }

purposes:
  - id: ISIIC/OLD/GENERAL/BV-01
    clause: [EN 300 392-3-2 6.5.2.3.1, EN 300 392-3-2 6.3.1.14.1]
    purpose: When the connected user migrates, the new SwMI is prepared, and its ISI-CALL RESTORATION goes to the other end.
    requires: &as_old [isiic.call_restoration, isiic.starts_restoration]
    preamble:
      - { use: incoming_call, with: { setup: { call_priority: 7 }, connect: { call_priority: { not: 7 } } } }
    steps:
      - act: migrate
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: peer2
        with: { controlling_swmi: other_end, security_level: $setup.security_level, call_priority: [$setup.call_priority, $connect.call_priority] }
        should: { call_time_out: [5min, $connect.call_time_out], transmission_grant: not_granted, transmission_request_permission: allowed }
      - { send: ISI-CALL RESTORE PREPARED, on: new }
      - silence: quiet
      - { send: ISI-CALL RESTORATION, on: new, keep: restored }
      - { expect: ISI-CALL RESTORATION, copy: restored }

  - id: ISIIC/OLD/GENERAL/BV-02
    clause: [EN 300 392-3-2 6.5.2.3.1, EN 300 392-3-2 6.3.2.2.20]
    purpose: When the calling user migrates, the new SwMI is to control the call; a restoration in its first answer is relayed.
    requires: *as_old
    preamble:
      - use: outgoing_call
    steps:
      - act: migrate
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: peer2
        with: { controlling_swmi: new_swmi, security_level: $setup.security_level, call_priority: $setup.call_priority }
        should: { call_time_out: $ack.call_time_out, transmission_grant: not_granted }
      - { send: ISI-CALL RESTORATION, on: new, in: connect, with: { controlling_swmi: new_swmi, call_time_out: 10min }, keep: restored }
      - { expect: ISI-CALL RESTORATION, copy: restored }

  - id: ISIIC/OLD/GENERAL/BV-03
    clause: EN 300 392-3-2 6.5.2.3.1.2
    purpose: After the restoration the two connections are joined, for transmission control and for clearing.
    requires: *as_old
    preamble:
      - use: restoration_prepared
      - { send: ISI-CALL RESTORATION, on: new, keep: restored }
      - { expect: ISI-CALL RESTORATION, copy: restored }
    steps:
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: new, to: main } }
      - { use: relayed, with: { pdu: ISI-TX GRANTED, from: main, to: new } }
      - { use: relayed, with: { pdu: ISI-DISCONNECT, from: main, to: new } }

  - id: ISIIC/OLD/GENERAL/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.14.1, EN 300 392-3-2 6.7.1]
    purpose: ISI-CALL RESTORE PREPARE passes on ${what}.
    requires: [isiic.call_restoration, isiic.starts_restoration, "${item}"]
    table:
      - { n: "04", what: that the call is duplex, item: isiic.duplex, call: { setup: &duplex { simplex_duplex_selection: duplex }, connect: *duplex, mode: duplex, grant: granted },
          prepare: *duplex }
      - { n: "05", what: the service of a data call, item: isiic.multislot_data,
          call: { setup: &data { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: two } }, prepare: *data }
      - { n: "06", what: end-to-end encryption, item: isiic.end_to_end_encryption,
          call: { setup: &secret { basic_service_information.encryption_flag: encrypted } }, prepare: *secret }
      - { n: "07", what: the security level of the set-up, item: isiic.air_encryption,
          call: { setup: &level { security_level: encryption_2 }, connect: { security_level: any } }, prepare: *level }
      - { n: "08", what: the gateway as an external caller's ITSI, item: isiic.call_restoration,
          call: { setup: { calling_party_ssi: $peer.gateway, calling_external_number: $peer.external_number } }, prepare: { other_party_ssi: $peer.gateway } }
      - { n: "09", what: the caller's SS-CLIR, item: isiic.call_restoration,
          call: { setup: { calling_party_presentation_indicator: restricted } }, prepare: { ss_clir_invoked_for_other_party: yes } }
    preamble:
      - { use: incoming_call, with: "${call}" }
    steps:
      - act: migrate
      - { expect: ISI-CALL RESTORE PREPARE, on: new, as: peer2, with: "${prepare}" }

  - id: ISIIC/OLD/GENERAL/BV-10
    clause: [EN 300 392-3-2 6.7.1, EN 300 392-3-2 6.7.2.3]
    purpose: After a forwarded call, the new SwMI is told of the connected user, that user's SwMI and SS-CLIR.
    requires: *as_old
    preamble:
      - use: outgoing_call
        with:
          connect: { terminating_swmi_mni: $peer3.mni, connected_party_ssi: $peer3.user, connected_party_extension: $peer3.mni,
                     connected_party_presentation_indicator: restricted, notification_indicator: call_forwarded }
    steps:
      - act: migrate
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: peer2
        with: { controlling_swmi: new_swmi, security_level: $setup.security_level, other_end_swmi_mni: $peer3.mni,
                other_party_ssi: $peer3.user, other_party_extension: $peer3.mni, ss_clir_invoked_for_other_party: yes }

  - id: ISIIC/OLD/GENERAL/BV-${n}
    clause: EN 300 392-3-2 6.5.2.3.1.1
    purpose: When the ${who} user of an intra-TETRA call migrates, the call is restored over the ISI.
    requires: [isiic.call_restoration, isiic.starts_restoration, isiic.local_restoration]
    table:
      - { n: "11", who: calling, user: $iut.user, other: $iut.user2, control: new_swmi }
      - { n: "12", who: called, user: $iut.user2, other: $iut.user, control: other_end }
    allow: [ISI-TX GRANTED]     # a user may still have the first turn
    preamble:
      - { act: dial, with: { to: $iut.user2, network: $iut.mni } }
      - { observe: in_call, with: { user: $iut.user2 } }
    steps:
      - { act: migrate, with: { user: "${user}" } }
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: peer2
        with: { other_end_swmi_mni: $iut.mni, controlling_swmi: "${control}", restoring_party_ssi: "${user}", other_party_ssi: "${other}",
                other_party_extension: $iut.mni }
      - { send: ISI-CALL RESTORATION, on: new, in: connect, with: { controlling_swmi: "${control}" } }
      - { use: call_is_up, with: { call: new } }

  - id: ISIIC/OLD/GENERAL/BV-13
    kind: exceptional
    clause: EN 300 392-3-2 6.5.2.3.1.3
    purpose: If the new SwMI has no call restoration, the other end is cleared with that cause.
    requires: *as_old
    preamble:
      - use: incoming_call
      - act: migrate
      - { expect: ISI-CALL RESTORE PREPARE, on: new, as: peer2 }
    steps:
      - { send: ReturnError, on: new, in: disconnect, with: { error: requestNotSupported } }
      - expect: ISI-DISCONNECT
        within: $iut.release_delay
        should: { disconnect_cause: restoration_not_supported }
        level: should

  - id: ISIIC/OLD/GENERAL/BV-14
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: If the other end clears during the restoration, the connection to the new SwMI is cleared without waiting for T1.
    requires: *as_old
    preamble:
      - use: restoration_prepared
    steps:
      - send: ISI-DISCONNECT
      - { expect: clear, on: new, within: 4s, level: should }     # no time is set, but for T1

  - id: ISIIC/OLD/GENERAL/BV-20
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.2.4]
    purpose: After the restoration, every PDU of an established call passes between the two connections.
    requires: *as_old
    preamble:
      - use: restoration_prepared
      - { use: relayed, with: { pdu: ISI-CALL RESTORATION, from: new, to: main } }
    steps:
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: new, to: main } }
      - { use: relayed, with: { pdu: ISI-TX GRANTED, to: new } }
      - { use: relayed, with: { pdu: ISI-TX INTERRUPT, to: new } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN ORIGINATING SwMI, to: new } }
      - { use: relayed, with: { pdu: ISI-TX WAIT, from: new, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CONTINUE IN TERMINATING SwMI, from: new, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, to: new } }
      - { use: relayed, with: { pdu: ISI-INFO DEMAND, with: { call_time_out: 10min }, to: new } }
      - { use: relayed, with: { pdu: ISI-INFO REPLY, with: { call_time_out: 8min }, from: new, to: main } }
      - { use: relayed, with: { pdu: ISI-DISCONNECT, from: new, to: main } }

  - id: ISIIC/OLD/GENERAL/TI-01
    clause: [EN 300 392-3-2 6.5.2.3.1.3, EN 300 392-3-2 6.8]
    purpose: If the user never restores the call, T1 clears the connection to the new SwMI after 5 to 30 s.
    requires: *as_old
    preamble:
      - use: restoration_prepared
    steps:
      - { allow: [clear], on: main }
      - { expect: clear, on: new, between: [5s, 30s], since: t1 }

  - id: ISIIC/OLD/GENERAL/TI-02
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.8]
    purpose: ISI-CALL RESTORATION stops T1, so the call outlasts its longest value.
    requires: *as_old
    preamble:
      - use: restoration_prepared
    steps:
      - { send: ISI-CALL RESTORATION, on: new, keep: restored }
      - { expect: ISI-CALL RESTORATION, copy: restored }
      - silence: 31s
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: new, to: main } }

  - id: ISIIC/OTHER/GENERAL/BV-${n}
    clause: EN 300 392-3-2 6.5.2.3.1.2
    purpose: After the ${who} user's call is restored elsewhere, transmission control goes on as before.
    requires: [isiic.call_restoration or isiic.specific_restoration]     # no procedure binds an other end that has neither
    table:
      - { n: "01", who: calling, call: incoming_call, control: new_swmi, turn: iut_user_is_granted }
      - { n: "02", who: connected, call: outgoing_call, control: other_end, turn: called_user_talks }
    preamble:
      - use: ${call}
    steps:
      - { send: ISI-CALL RESTORATION, with: { new_swmi_mni: $peer2.mni, controlling_swmi: "${control}" } }
      - { silence: quiet, level: should }     # the clause does not say what the other end does with it
      - use: ${turn}

  - id: ISIIC/OTHER/GENERAL/BV-03
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.3.1.14.1]
    purpose: When the IUT's own user migrates later, the other end is the SwMI that ISI-CALL RESTORATION named.
    requires: *as_old
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-CALL RESTORATION, with: { new_swmi_mni: $peer3.mni, controlling_swmi: new_swmi } }
      - act: migrate
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: peer2
        with: { other_end_swmi_mni: [$peer3.mni, $peer.mni], controlling_swmi: other_end }
        should: { other_end_swmi_mni: $peer3.mni }

  - id: ISIIC/OTHER/GENERAL/BV-04
    clause: EN 300 392-3-2 6.5.2.3.1.2
    purpose: When both users migrate, each ISI-CALL RESTORATION is relayed to the other new SwMI.
    requires: *as_old
    preamble:
      - use: restoration_prepared
    steps:
      - { use: relayed, with: { pdu: ISI-CALL RESTORATION, with: { new_swmi_mni: $peer3.mni, controlling_swmi: new_swmi }, from: main, to: new } }
      - { use: relayed, with: { pdu: ISI-CALL RESTORATION, from: new, to: main } }
