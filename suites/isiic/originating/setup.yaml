# The IUT originates a call: what it asks for, and the answers that it must cope with.
format: 1
anf: isiic
purposes:
  - id: ISIIC/ORIG/SETUP/BV-01
    clause: [EN 300 392-3-2 6.5.1.1, EN 300 392-3-2 6.3.1.1, EN 300 392-3-2 6.5.1.4]
    purpose: A direct call is set up, and acknowledged only once it is connected.
    steps:
      - act: dial
      - expect: ISI-SETUP
        with: { originating_swmi_mni: $iut.mni, calling_party_ssi: $iut.user, called_party_ssi: $peer.user, called_party_extension: $peer.mni }
      - silence: quiet
      - use: accept_call
      - use: end_first_transmission
      - observe: in_call

  - id: ISIIC/ORIG/SETUP/BV-02
    clause: [EN 300 392-3-2 6.3.1.1, EN 300 392-3-2 6.5.1.4]
    purpose: A hook call waits while the called user is alerted, and is acknowledged when it is answered.
    requires: [isiic.hook_signalling]
    steps:
      - { act: dial, with: { hook: true } }
      - expect: ISI-SETUP
        with: { hook_method_selection: hook }
      - send: ISI-ALERTING
      - silence: quiet
      - { use: accept_call, with: { with: { hook_method_selection: hook } } }

  - id: ISIIC/ORIG/SETUP/BV-03
    clause: EN 300 392-3-2 6.3.1.1
    purpose: A duplex call is asked for as duplex, and established.
    requires: [isiic.duplex]
    steps:
      - { act: dial, with: { duplex: true } }
      - expect: ISI-SETUP
        with: { simplex_duplex_selection: duplex }
      - { use: accept_call, with: { with: { simplex_duplex_selection: duplex } } }
      - use: call_is_up

  - id: ISIIC/ORIG/SETUP/BV-${n}
    clause: EN 300 392-3-2 6.3.1.1
    purpose: ISI-SETUP gives the basic service of a call for ${service}.
    requires: ${needs}
    table:
      - { n: "04", service: encrypted speech, dial: { encrypted: true }, type: speech, key: encrypted, slots: absent, needs: [isiic.end_to_end_encryption] }
      - { n: "05", service: 7.2 kbit/s data, dial: { circuit_mode: 1, slots: 1 }, type: tch_7_2, key: clear, slots: one, needs: [isiic.circuit_data] }
      - { n: "06", service: 2.4 kbit/s data on three slots, dial: { circuit_mode: 6, slots: 3 }, type: tch_2_4_n4, key: clear, slots: three, needs: [isiic.multislot_data, isiic.protected_data] }
    steps:
      - { act: dial, with: "${dial}" }
      - expect: ISI-SETUP
        with:
          basic_service_information.circuit_mode_type: ${type}
          basic_service_information.encryption_flag: ${key}
          basic_service_information.slots_per_frame: ${slots}
      - use: accept_call

  - id: ISIIC/ORIG/SETUP/BV-${n}
    clause: EN 300 392-3-2 6.3.1.1
    purpose: ISI-SETUP gives the priority of ${what}.
    table: [{ n: "07", what: an ordinary call, priority: 5 }, { n: "08", what: an emergency call, priority: 15 }]
    steps:
      - { act: dial, with: { priority: "${priority}" } }
      - expect: ISI-SETUP
        with: { call_priority: "${priority}" }
      - use: accept_call

  - id: ISIIC/ORIG/SETUP/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.1, EN 300 392-3-2 6.3.2.2.44]
    purpose: ISI-SETUP gives security level ${level} when the calling radio uses it.
    requires: ${needs}
    table:
      - { n: "09", level: 0, needs: [not isiic.always_encrypted] }
      - { n: "10", level: 1, needs: [isiic.air_encryption, isiic.both_security_levels] }
      - { n: "11", level: 2, needs: [isiic.air_encryption] }
    steps:
      - { act: dial, with: { security_level: "${level}" } }
      - expect: ISI-SETUP
        with: { security_level: "${level}" }
      - { use: accept_call, with: { with: { security_level: "${level}" } } }

  - id: ISIIC/ORIG/SETUP/BV-12
    clause: [EN 300 392-3-2 6.3.1.1, EN 300 392-3-2 6.3.2.2.10]
    purpose: The calling user's MSISDN is sent as an external number, and marked as an MSISDN.
    requires: [isiic.msisdn]
    steps:
      - { act: dial, with: { user: $iut.msisdn_user } }
      - expect: ISI-SETUP
        with: { calling_party_ssi: $iut.msisdn_user, calling_external_number: $iut.msisdn, msisdn_present: yes,
                calling_external_number_parameters.numbering_plan: [e164, unknown] }
      - use: accept_call

  - id: ISIIC/ORIG/SETUP/BV-13
    clause: [EN 300 392-3-2 6.5.1.1, EN 300 392-3-2 4.2.2.2]
    purpose: A call to one of the IUT's own users who has migrated goes to the visited SwMI, with the home ITSI.
    steps:
      - { act: dial, with: { to: $iut.migrated_user, network: $iut.mni } }
      - expect: ISI-SETUP
        as: peer2
        with: { called_party_ssi: $iut.migrated_user, called_party_extension: $iut.mni }
      - use: accept_call
        with: { with: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni } }

  - id: ISIIC/ORIG/SETUP/BV-14
    clause: EN 300 392-3-2 6.3.2.2.42
    purpose: The routeing method choice offers re-routeing if, and only if, the IUT supports it.
    steps:
      - act: dial
      - if: isiic.rerouteing
        then: [{ expect: ISI-SETUP, with: { routeing_method_choice: { not: rerouteing_not_supported } } }]
        else: [{ expect: ISI-SETUP, with: { routeing_method_choice: rerouteing_not_supported } }]

  - id: ISIIC/ORIG/SETUP/BV-15
    clause: EN 300 392-3-2 6.5.1.3
    purpose: ISI-CALL PROCEEDING and ISI-SETUP PROLONGATION are accepted, and do not connect the call.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CALL PROCEEDING, with: { call_status: paged } }
      - send: ISI-SETUP PROLONGATION
      - silence: quiet
      - use: accept_call

  - id: ISIIC/ORIG/SETUP/BV-16
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.3.1.9]
    purpose: Once the terminating SwMI has been heard, a longer set-up time is announced with ISI-SETUP PROLONGATION.
    requires: [isiic.setup_prolongation]
    preamble:
      - use: outgoing_setup
      - send: ISI-CALL PROCEEDING
    steps:
      - act: prolong_setup
      - expect: ISI-SETUP PROLONGATION
      - use: accept_call

  - id: ISIIC/ORIG/SETUP/TI-01
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.3.1.7]
    purpose: After ISI-SETUP PROLONGATION, the set-up outlasts the shorter time that was announced before.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CALL PROCEEDING, with: { call_time_out_setup_phase: 2s } }
      - { send: ISI-SETUP PROLONGATION, with: { call_time_out_setup_phase: 60s } }
      - one_of:
          - [{ silence: 4s }, { use: accept_call }]
          - [{ expect: clear }, { expect: ISI-CONNECT ACKNOWLEDGE, level: should }]     # to give up is only a warning

  - id: ISIIC/ORIG/SETUP/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.6, EN 300 392-3-2 6.5.1.4]
    purpose: An ISI-CONNECT with ${what} is acknowledged.
    table:
      - { n: "17", what: a longer call time-out and a new priority, with: { call_time_out: 30min, call_priority: 3 } }
      - { n: "18", what: a notification, with: { notification_indicator: called_user_connected } }
      - { n: "19", what: the connected user's MSISDN, with: { connected_external_number: "491700002001", msisdn_present: yes } }
      - { n: "20", what: a fleet number, with: { connected_party_ssi: 4711, call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: $peer.user } }
      - { n: "21", what: a third SwMI as the terminating one, with: { terminating_swmi_mni: $peer2.mni } }
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: "${with}" }
      - use: expect_acknowledge

  - id: ISIIC/ORIG/SETUP/BV-22
    clause: EN 300 392-3-2 6.3.1.6
    purpose: An ISI-CONNECT with a proprietary element is acknowledged.
    requires: [isiic.foreign_proprietary]
    preamble:
      - use: outgoing_setup
    steps:
      - { use: accept_call, with: { with: { proprietary.owner: 254, proprietary.data: "00" } } }

  - id: ISIIC/ORIG/SETUP/BV-23
    clause: EN 300 392-3-2 6.5.1.3
    purpose: Once the IUT has sent ISI-CONNECT ACKNOWLEDGE, it does not prolong the set-up.
    preamble:
      - use: outgoing_setup
      - send: ISI-CALL PROCEEDING
    steps:
      - use: accept_call
      - { silence: quiet, allow: [{ pdu: ISI-SETUP PROLONGATION, most: 0 }] }

  - id: ISIIC/ORIG/FALLBACK/BV-01
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.5.1.4]
    purpose: After a fallback from duplex, the IUT controls transmission as in any simplex call.
    requires: [isiic.duplex]
    preamble:
      - { use: outgoing_setup, with: { dial: { duplex: true }, setup: { simplex_duplex_selection: duplex } } }
    steps:
      - { send: ISI-CALL PROCEEDING, with: { simplex_duplex_selection: simplex } }
      - use: accept_call
      - use: end_first_transmission
      - act: press_to_talk
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted_to_another }

  - id: ISIIC/ORIG/FALLBACK/BV-02
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.5.1.4]
    purpose: A fallback to one slot in ISI-CALL PROCEEDING is accepted, though ISI-CONNECT does not repeat it.
    requires: [isiic.multislot_data]
    preamble:
      - use: outgoing_setup
        with: { dial: { circuit_mode: 1, slots: 4 }, setup: { basic_service_information.circuit_mode_type: tch_7_2 } }
    steps:
      - send: ISI-CALL PROCEEDING
        with:
          basic_service_information.circuit_mode_type: tch_7_2
          basic_service_information.encryption_flag: clear
          basic_service_information.communication_type: point_to_point
          basic_service_information.slots_per_frame: one
      - use: accept_call

  - id: ISIIC/ORIG/FALLBACK/BV-03
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call that is answered directly, with no alerting, is acknowledged.
    requires: [isiic.hook_signalling]
    preamble:
      - { use: outgoing_setup, with: { dial: { hook: true }, setup: { hook_method_selection: hook } } }
    steps:
      - { send: ISI-CONNECT, with: { hook_method_selection: direct } }
      - use: expect_acknowledge

  - id: ISIIC/ORIG/FALLBACK/BV-04
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A direct call for which the called radio rings is acknowledged when it is answered.
    requires: [isiic.hook_signalling]
    preamble:
      - use: outgoing_setup
    steps:
      - send: ISI-ALERTING
      - silence: quiet
      - { use: accept_call, with: { with: { hook_method_selection: hook } } }

  - id: ISIIC/ORIG/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 4.2.2.2.6]
    purpose: A set-up that ${how} ends for the calling user.
    table:
      - { n: "01", how: the called user rejects, step: { send: ISI-DISCONNECT, with: { disconnect_cause: called_party_busy } } }
      - { n: "02", how: the SwMI rejects with an ISI cause, step: { send: ISI-DISCONNECT, with: { disconnect_cause: security_level_not_matched } } }
      - { n: "03", how: fails with no TETRA PDU, step: { send: clear } }
    preamble:
      - use: outgoing_setup
    steps:
      - ${step}
      - observe: call_ended
