# The IUT terminates a call: signalling methods, services and parties.
format: 1
anf: isiic
purposes:
  - id: ISIIC/TERM/SETUP/BV-01
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.6]
    purpose: A direct call is connected to the called user.
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: direct, called_party_ssi: $iut.user }
      - use: expect_connect
        with: { with: { terminating_swmi_mni: $iut.mni, connected_party_ssi: $iut.user } }
      - use: acknowledge
      - send: ISI-DISCONNECT

  - id: ISIIC/TERM/SETUP/BV-02
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call is alerted, then connected when the called user answers.
    requires: [isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, called_party_ssi: $iut.user }
      - use: expect_alerting
      - silence: quiet
      - act: answer
      - expect: ISI-CONNECT
        with: { terminating_swmi_mni: $iut.mni, connected_party_ssi: $iut.user, hook_method_selection: hook }
        bind: { resources: resource_indicator }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-03
    clause: EN 300 392-3-2 6.5.1.4
    purpose: ISI-CONNECT ACKNOWLEDGE establishes the call for the called user.
    preamble:
      - send: ISI-SETUP
      - use: expect_connect
    steps:
      - use: acknowledge
      - observe: in_call
      - use: call_is_up

  - id: ISIIC/TERM/SETUP/BV-04
    clause: EN 300 392-3-2 6.5.1.4
    purpose: If the called radio chooses to ring, a direct set-up becomes a hook call.
    requires: [isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: direct, called_party_ssi: $iut.hook_user }
      - use: expect_alerting
      - silence: quiet
      - { act: answer, with: { user: $iut.hook_user } }
      - expect: ISI-CONNECT
        with: { hook_method_selection: hook, connected_party_ssi: $iut.hook_user }
        bind: { resources: resource_indicator }
      - use: await_channel

  - id: ISIIC/TERM/SETUP/BV-05
    clause: EN 300 392-3-2 6.5.1.4
    purpose: If the called radio answers at once, a hook call is connected as a direct one, with no alerting.
    requires: [isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, called_party_ssi: $iut.direct_user }
      - use: expect_connect
        with: { with: { hook_method_selection: direct, connected_party_ssi: $iut.direct_user } }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-06
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.6]
    purpose: A direct duplex call is connected as duplex.
    requires: [isiic.duplex]
    steps:
      - send: ISI-SETUP
        with: { simplex_duplex_selection: duplex }
      - use: expect_connect
        with: { mode: duplex, with: { simplex_duplex_selection: duplex } }
      - { use: acknowledge, with: { grant: granted } }
      - use: call_is_up

  - id: ISIIC/TERM/SETUP/BV-07
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.5]
    purpose: A duplex hook call is alerted and connected as duplex.
    requires: [isiic.duplex, isiic.hook_signalling]
    steps:
      - send: ISI-SETUP
        with: { hook_method_selection: hook, simplex_duplex_selection: duplex }
      - use: expect_alerting
        with: { mode: duplex, with: { simplex_duplex_selection: duplex } }
      - act: answer
      - expect: ISI-CONNECT
        with: { hook_method_selection: hook, simplex_duplex_selection: duplex }
        bind: { resources: resource_indicator }
      - use: await_channel

  - id: ISIIC/TERM/SETUP/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.6, EN 300 392-3-2 4.1.2]
    purpose: A call for ${service} is connected, and the unchanged service is not named.
    requires: ${needs}
    table:
      - { n: "08", service: encrypted speech, type: speech, key: encrypted, slots: absent, needs: [isiic.end_to_end_encryption] }
      - { n: "09", service: 7.2 kbit/s data, type: tch_7_2, key: clear, slots: one, needs: [isiic.circuit_data] }
      - { n: "10", service: encrypted 2.4 kbit/s data, type: tch_2_4_n1, key: encrypted, slots: one, needs: [isiic.circuit_data, isiic.protected_data, isiic.end_to_end_encryption] }
      - { n: "11", service: 4.8 kbit/s data on four slots, type: tch_4_8_n4, key: clear, slots: four, needs: [isiic.multislot_data, isiic.protected_data] }
    steps:
      - send: ISI-SETUP
        with:
          basic_service_information.circuit_mode_type: ${type}
          basic_service_information.encryption_flag: ${key}
          basic_service_information.slots_per_frame: ${slots}
      - use: expect_connect
        with: { with: { basic_service_information: absent } }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-12
    clause: EN 300 392-3-2 6.3.2.1.1
    purpose: The speech service bits of the basic service information are ignored.
    steps:
      - send: ISI-SETUP
        with: { basic_service_information.speech_service: proprietary, speech_service_requested: tetra }
      - use: expect_connect
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-${n}
    clause: EN 300 392-3-2 6.3.1.6
    purpose: ISI-CONNECT names a priority only if it is not the ${name} one that was asked for.
    table: [{ n: "13", name: ordinary, priority: 5 }, { n: "14", name: emergency, priority: emergency }]
    steps:
      - send: ISI-SETUP
        with: { call_priority: "${priority}" }
      - use: expect_connect
        with: { with: { call_priority: { not: "${priority}" } } }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-${n}
    clause: EN 300 392-3-2 6.3.1.6
    purpose: A call at security level ${level} is connected at that level or a lower one.
    requires: ${needs}
    table:
      - { n: "15", level: 1, needs: [isiic.air_encryption, isiic.both_security_levels] }
      - { n: "16", level: 2, needs: [isiic.air_encryption] }
    steps:
      - send: ISI-SETUP
        with: { security_level: "${level}" }
      - use: expect_connect
        with: { with: { security_level: "0..${level}" } }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-${n}
    clause: EN 300 392-3-2 6.3.1.1
    purpose: An ISI-SETUP with ${what} is understood.
    table:
      - { n: "17", what: both type 2 elements, with: { speech_services_supported: tetra, notification_indicator: call_forwarded } }
      - { n: "19", what: the caller's MSISDN, with: { calling_external_number: "491700002001", msisdn_present: yes } }
      - { n: "20", what: an external caller's number of 24 digits, with: { calling_party_ssi: $peer.gateway, calling_external_number: "+49301234567890123456*9#" } }
      - { n: "21", what: an external caller of unknown number, with: { calling_party_ssi: $peer.gateway, calling_party_presentation_indicator: not_available } }
      - { n: "22", what: the longest time-outs, with: { call_time_out: infinite, call_time_out_setup_phase: 60s } }
    steps:
      - send: ISI-SETUP
        with: ${with}
      - use: expect_connect
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-18
    clause: EN 300 392-3-2 6.3.1.1
    purpose: An ISI-SETUP with a proprietary element is understood.
    requires: [isiic.foreign_proprietary]
    steps:
      - { use: incoming_call, with: { setup: { proprietary.owner: 254, proprietary.data: 0a0d00 } } }

  - id: ISIIC/TERM/SETUP/BV-23
    clause: [EN 300 392-3-2 6.3.1.6, EN 300 392-3-2 6.3.2.2.15]
    purpose: The connected user's MSISDN is sent as an external number, and marked as an MSISDN.
    requires: [isiic.msisdn]
    steps:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.msisdn_user }
      - use: expect_connect
        with:
          with: { connected_party_ssi: $iut.msisdn_user, connected_external_number: $iut.msisdn, msisdn_present: yes,
                  connected_external_number_parameters.numbering_plan: [e164, unknown] }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-24
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.6]
    purpose: A forward switched call reaches a visitor, who is named by the ITSI of the home network.
    steps:
      - use: incoming_forward_switched_call
      - use: call_is_up

  - id: ISIIC/TERM/SETUP/BV-25
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.3.1.6]
    purpose: A call that a third SwMI has re-routed reaches a visitor.
    steps:
      - send: ISI-SETUP
        as: peer2
        with: { called_party_ssi: $iut.visitor, called_party_extension: $peer.mni }
      - use: expect_connect
        with: { with: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni } }
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-26
    clause: EN 300 392-3-2 6.5.1.4
    purpose: The called fleet number comes back as the connected one, whether or not the IUT supports fleets.
    steps:
      - send: ISI-SETUP
        with:
          called_party_ssi: $iut.visitor
          called_party_extension: $peer.mni
          call_identified_as_fleet_call: yes
          calling_party_fleet_number_ssi: 71
          called_party_fleet_number_ssi: 72
      - use: expect_connect
        with:
          with:
            connected_party_ssi: $iut.visitor
            connected_party_extension: $peer.mni
            call_identified_as_fleet_call: yes
            connected_party_fleet_number_ssi: 72
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-27
    clause: [EN 300 392-3-2 6.3.1.6, EN 300 392-3-2 6.3.2.2.3]
    purpose: A call to a fleet number is connected to the subscriber who has that number.
    requires: [isiic.fleet_calls]
    steps:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.fleet_number }
      - use: expect_connect
        with:
          with:
            connected_party_ssi: $iut.user
            call_identified_as_fleet_call: yes
            connected_party_fleet_number_ssi: $iut.fleet_number
      - use: acknowledge

  - id: ISIIC/TERM/SETUP/BV-28
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.3.1.8]
    purpose: A longer set-up time for a ringing call is announced with ISI-SETUP PROLONGATION.
    requires: [isiic.setup_prolongation, isiic.hook_signalling]
    preamble:
      - use: ringing_call
    steps:
      - act: prolong_setup
      - expect: ISI-SETUP PROLONGATION
      - act: answer
      - expect: ISI-CONNECT
        with: { hook_method_selection: hook }
        bind: { resources: resource_indicator }
      - use: await_channel

  - id: ISIIC/TERM/SETUP/BV-29
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.3.1.9]
    purpose: The originating SwMI can prolong the set-up after ISI-CONNECT.
    preamble:
      - send: ISI-SETUP
      - use: expect_connect
    steps:
      - send: ISI-SETUP PROLONGATION
      - use: acknowledge
      - use: call_is_up

  - id: ISIIC/TERM/SETUP/BV-30
    clause: EN 300 392-3-2 6.5.1.3
    purpose: Once the IUT has ISI-CONNECT ACKNOWLEDGE, it does not prolong the set-up.
    preamble:
      - use: incoming_call
      - use: call_is_up
    steps:
      - use: setup_is_over
      - use: iut_user_is_granted
      - act: release_talk
      - expect: ISI-TX CEASED IN TERMINATING SwMI
      - silence: quiet
