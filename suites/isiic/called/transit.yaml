# The IUT has forward switched a call from peer (on `main`) to peer2 (on `onward`), and passes its PDUs on.
format: 1
anf: isiic
preambles:
  transit_setup:
    parameters: { hook: direct }
    steps:
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }], on: main }
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported, hook_method_selection: "${hook}" }
        keep: setup
      - use: expect_forward_switching

purposes:
  - id: ISIIC/TRANSIT/RELAY/BV-01
    clause: &transit [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.1.2.1]
    purpose: Proceeding, alerting, prolongation and the answer pass through unchanged.
    requires: [isiic.forward_switching, isiic.hook_signalling]
    preamble:
      - { use: transit_setup, with: { hook: hook } }
    steps:
      - { use: relayed, with: { pdu: ISI-CALL PROCEEDING, with: { call_status: paged }, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-ALERTING, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-SETUP PROLONGATION, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-SETUP PROLONGATION, from: main, to: onward } }
      - use: connect_through
        with:
          with: { hook_method_selection: hook, connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni,
                  connected_external_number: "491700002001", msisdn_present: yes }

  - id: ISIIC/TRANSIT/RELAY/BV-02
    clause: *transit
    purpose: The two end SwMIs queue for their channels through the IUT.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_setup
    steps:
      - use: relayed
        with:
          pdu: ISI-CONNECT
          with: { setup_resource_allocation: temporary, connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }
          from: onward
          to: main
      - use: relayed
        with:
          pdu: ISI-QUEUING
          with: { radio_traffic_channel_release_permission: allowed, radio_traffic_channel_release_signalling_support: supported }
      - { use: relayed, with: { pdu: ISI-RESOURCE } }
      - { use: relayed, with: { pdu: ISI-RESOURCE-RESPONSE, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-CONNECT ACKNOWLEDGE } }

  - id: ISIIC/TRANSIT/RELAY/BV-03
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.2.1]
    purpose: Transmission control passes through, and the IUT takes no part in it.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_call
    steps:
      - { use: relayed, with: { pdu: ISI-TX DEMAND, with: { tx_demand_priority: high }, from: onward, to: main } }
      - silence: quiet
      - { use: relayed, with: { pdu: ISI-TX GRANTED } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN TERMINATING SwMI, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN ORIGINATING SwMI } }
      - { use: relayed, with: { pdu: ISI-TX WAIT, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CONTINUE IN TERMINATING SwMI, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI } }
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX GRANTED } }
      - { use: relayed, with: { pdu: ISI-TX INTERRUPT } }

  - id: ISIIC/TRANSIT/RELAY/BV-04
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.2.2]
    purpose: A new time-out, its reply and DTMF digits pass through.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_call
    steps:
      - { use: relayed, with: { pdu: ISI-INFO DEMAND, with: { call_time_out: 10min } } }
      - { use: relayed, with: { pdu: ISI-INFO REPLY, with: { call_time_out: 8min }, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "1#" }, from: onward, to: main } }

  - id: ISIIC/TRANSIT/RELAY/TI-01
    clause: EN 300 392-3-2 6.5.1.3
    purpose: After ISI-SETUP PROLONGATION has passed through, the IUT lets the set-up outlast the shorter time that was announced before.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_setup
      - { use: relayed, with: { pdu: ISI-CALL PROCEEDING, with: { call_time_out_setup_phase: 2s }, from: onward, to: main } }
    steps:
      - { use: relayed, with: { pdu: ISI-SETUP PROLONGATION, from: onward, to: main } }
      - one_of:
          - [{ silence: 4s }, { use: connect_through }]
          - [{ expect: clear }, { expect: ISI-CONNECT, level: should }]     # to give up is only a warning

  - id: ISIIC/TRANSIT/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.4]
    purpose: The cause passes through when ${what}.
    requires: [isiic.forward_switching]
    table:
      - { n: "01", what: the visited SwMI rejects the call, state: transit_setup, from: onward, to: main, cause: called_party_busy }
      - { n: "02", what: the originating SwMI clears, state: transit_call, from: main, to: onward, cause: expiry_of_timer }
      - { n: "03", what: the connected user clears, state: transit_call, from: onward, to: main, cause: user_requested }
    preamble:
      - use: ${state}
    steps:
      - { send: ISI-DISCONNECT, on: "${from}", with: { disconnect_cause: "${cause}" }, keep: clearing }
      - { expect: ISI-DISCONNECT, on: "${to}", copy: clearing }

  - id: ISIIC/TRANSIT/CLEAR/BV-04
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.4]
    purpose: A set-up that is given up with no TETRA PDU is cleared towards the visited SwMI too.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_setup
    steps:
      - send: clear
      - { expect: clear, on: onward }

  - id: ISIIC/TRANSIT/CLEAR/BV-05
    clause: EN 300 392-3-2 6.5.4
    purpose: When the IUT itself ends a call that passes through it, both ends get ISI-DISCONNECT.
    requires: [isiic.forward_switching]
    preamble:
      - use: transit_call
    steps:
      - { act: force_clear, with: { user: $iut.migrated_user } }
      - any_order:
          - { expect: ISI-DISCONNECT, on: main, with: &by_swmi { disconnect_cause: [swmi_requested, pre_emptive_use_of_resource] } }
          - { expect: ISI-DISCONNECT, on: onward, with: *by_swmi }
