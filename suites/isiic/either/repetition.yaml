# Procedures that must work more than once in a call, and in calls that no variant brings about.
format: 1
anf: isiic
preambles:
  pause_as_terminating_swmi:
    steps:
      - act: interrupt_call
      - { expect: ISI-TX WAIT, with: { transmission_request_permission: allowed } }
      - act: continue_call
      - expect: ISI-TX CONTINUE IN TERMINATING SwMI
      - send: ISI-TX CONTINUE IN ORIGINATING SwMI

  pause_as_originating_swmi:
    steps:
      - act: interrupt_call
      - expect: ISI-TX WAIT
      - act: continue_call
      - expect: ISI-TX CONTINUE IN ORIGINATING SwMI

  # The called user gets a turn, and the calling user takes it away and ends it.
  called_user_is_interrupted:
    steps:
      - use: called_user_talks
      - { act: press_to_talk, with: { priority: 3 } }
      - { expect: ISI-TX INTERRUPT, with: { transmission_grant: [granted_to_another, not_granted] } }
      - act: release_talk
      - { expect: ISI-TX CEASED IN ORIGINATING SwMI, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }] }

  time_out_is_asked_for:
    parameters: { code: 12 }
    steps:
      - { act: modify_call, with: { time_out: "${code}" } }
      - { expect: ISI-INFO DEMAND, with: { call_time_out: "${code}" } }
      - send: ISI-INFO REPLY
      - use: call_is_up

purposes:
  - id: ISIIC/${role}/REPEAT/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    purpose: Each of three pauses of a ${mode} call is announced, and so is its end.
    requires: ${requires}
    table:
      - { role: TERM, n: "01", mode: simplex, requires: [isiic.call_interruption], call: { use: incoming_call }, pause: pause_as_terminating_swmi }
      - { role: ORIG, n: "01", mode: simplex, requires: [isiic.call_interruption], call: { use: outgoing_call }, pause: pause_as_originating_swmi }
      - role: TERM
        n: "02"
        mode: duplex
        requires: [isiic.call_interruption, isiic.duplex]
        call: { use: incoming_call, with: { setup: &duplex { simplex_duplex_selection: duplex }, connect: *duplex, mode: duplex, grant: granted } }
        pause: pause_as_terminating_swmi
    preamble: ["${call}"]
    steps: [&pause { use: "${pause}" }, *pause, *pause]

  - id: ISIIC/ORIG/REPEAT/BV-02
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    purpose: Each of three interruptions of the called user is announced.
    requires: [isiic.talk_preemption]
    preamble: [{ use: outgoing_call }]
    steps: [&interruption { use: called_user_is_interrupted }, *interruption, *interruption]

  - id: ISIIC/${role}/REPEAT/BV-03
    clause: EN 300 392-3-2 6.5.2.2
    purpose: Three new call time-outs are asked for, and three answered, in one call.
    requires: [isiic.call_modification, isiic.asks_time_out]
    table: [{ role: TERM, call: incoming_call }, { role: ORIG, call: outgoing_call }]
    preamble: [{ use: "${call}" }]
    steps:
      - { use: time_out_is_asked_for, with: { code: 12 } }
      - { use: time_out_is_asked_for, with: { code: 9 } }
      - { use: time_out_is_asked_for, with: { code: 14 } }

  - id: ISIIC/ORIG/REPEAT/BV-04
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.5.4]
    purpose: In a call that is answered as a fleet call, both users get their turns, and the call is cleared.
    preamble:
      - { use: outgoing_call, with: { connect: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 72 } } }
    steps:
      - use: turn_of_each_user
      - act: hang_up
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: user_requested } }

  - id: ISIIC/TERM/REPEAT/BV-04
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.5.1.4]
    purpose: In an emergency fleet call, a visitor's request to talk and its end are relayed.
    preamble:
      - use: incoming_call
        with:
          setup: { called_party_ssi: $iut.visitor, called_party_extension: $peer.mni, call_priority: emergency,
                   call_identified_as_fleet_call: yes, calling_party_fleet_number_ssi: 71, called_party_fleet_number_ssi: 72 }
          connect: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni, call_priority: any,
                     call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 72 }
    steps:
      - { act: press_to_talk, with: &visitor { user: $iut.visitor, home: $peer.mni } }
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: any } }     # the radio may raise it in such a call
      - send: ISI-TX GRANTED
      - { act: release_talk, with: *visitor }
      - expect: ISI-TX CEASED IN TERMINATING SwMI

  - id: ISIIC/CALLED/REPEAT/BV-${n}
    clause: [EN 300 392-3-2 6.7.3.4.2, EN 300 392-3-2 6.3.1.18]
    purpose: When a diverted call for ${what} is authorized, the called user's alerting and answer reach the originating SwMI as THROUGH PDUs.
    requires: ${requires}
    table:
      - n: "01"
        what: encrypted data on one slot, at priority 11,
        requires: [isiic.cad, isiic.forward_switching, isiic.hook_signalling, isiic.circuit_data, isiic.end_to_end_encryption,
                   isiic.air_encryption, isiic.both_security_levels]
        type: tch_7_2
        key: encrypted
        slots: one
        level: 1
        priority: 11
        mode: simplex
      - n: "02"
        what: data on four slots
        requires: [isiic.cad, isiic.forward_switching, isiic.hook_signalling, isiic.multislot_data, isiic.air_encryption]
        type: tch_7_2
        key: clear
        slots: four
        level: 2
        priority: 0
        mode: simplex
      - n: "03"
        what: duplex speech
        requires: [isiic.cad, isiic.forward_switching, isiic.hook_signalling, isiic.duplex]
        type: speech
        key: clear
        slots: absent
        level: $peer.security_level
        priority: 0
        mode: duplex
    allow:
      - { pdu: ISI-INFO REPLY, with: { call_time_out: 5min } }
      - { pdu: ISI-CALL PROCEEDING, most: any }
    preamble:
      - send: ISI-SETUP
        keep: setup
        with:
          called_party_ssi: $iut.migrated_cad_user
          routeing_method_choice: rerouteing_not_supported
          hook_method_selection: hook
          simplex_duplex_selection: ${mode}
          basic_service_information.circuit_mode_type: ${type}
          basic_service_information.encryption_flag: ${key}
          basic_service_information.slots_per_frame: ${slots}
          security_level: ${level}
          call_priority: ${priority}
      - expect: ISI-CONNECT
        with: { call_diverted_to_dispatcher: yes, connected_party_ssi: $iut.dispatcher, hook_method_selection: any,
                simplex_duplex_selection: "${mode}", security_level: "${level}", call_priority: absent }
        allow: [ISI-ALERTING]
        bind: { resources: resource_indicator }
      - use: acknowledge
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - use: expect_forward_switching
    steps:
      - { send: ISI-ALERTING, on: onward, with: { simplex_duplex_selection: "${mode}" } }
      - { expect: ISI-THROUGH ALERTING, with: { hook_method_selection: hook, simplex_duplex_selection: "${mode}" } }
      - send: ISI-CONNECT
        on: onward
        keep: connect
        with: { hook_method_selection: hook, simplex_duplex_selection: "${mode}", security_level: "${level}",
                connected_party_ssi: $iut.migrated_cad_user, connected_party_extension: $iut.mni }
      - { expect: ISI-THROUGH CONNECT, copy: connect, with: { call_diverted_to_dispatcher: any, call_time_out: any, notification_indicator: any, proprietary: any } }
