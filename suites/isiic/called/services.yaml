# The IUT is the home SwMI of a called user with SS-CAD or SS-BIC (6.7).
format: 1
anf: isiic
tolerate:
  # The tester's reply to the dispatcher's demand may cross the authorization, and so be passed on to the called user.
  - { pdu: ISI-INFO REPLY, with: { call_time_out: 5min, modify_accepted: absent, dtmf: absent } }
  - pdu: ISI-CALL PROCEEDING
    with: { simplex_duplex_selection: simplex, basic_service_information: absent, speech_service_chosen: absent }
    most: any
preambles:
  # The call to `user` is established with the IUT's dispatcher.
  diverted_call:
    parameters: { user: $iut.cad_user, as: peer, hook: direct, mode: simplex }
    steps:
      - send: ISI-SETUP
        as: ${as}
        with: { called_party_ssi: "${user}", hook_method_selection: "${hook}", simplex_duplex_selection: "${mode}",
                routeing_method_choice: rerouteing_not_supported }
        keep: setup
      - expect: ISI-CONNECT
        with: { call_diverted_to_dispatcher: yes, connected_party_ssi: $iut.dispatcher, hook_method_selection: any, simplex_duplex_selection: "${mode}" }
        allow: [ISI-ALERTING, { pdu: ISI-CALL PROCEEDING, with: { simplex_duplex_selection: "${mode}" }, most: any }]
        bind: { resources: resource_indicator }
      - use: acknowledge

purposes:
  - id: ISIIC/CALLED/CAD/BV-01
    clause: [EN 300 392-3-2 6.7.3.2, EN 300 392-3-2 6.3.1.18]
    purpose: A diverted call is marked so, and once authorized it is connected to the called user with ISI-THROUGH CONNECT.
    requires: [isiic.cad]
    steps:
      - use: diverted_call
      - silence: quiet
      - { act: authorize, with: { user: $iut.cad_user } }
      - expect: ISI-THROUGH CONNECT
        with: { connected_party_ssi: $iut.cad_user }
      - send: ISI-CONNECT ACKNOWLEDGE
      - { observe: in_call, with: { user: $iut.cad_user } }

  - id: ISIIC/CALLED/CAD/BV-02
    clause: EN 300 392-3-2 6.7.3.4.2
    purpose: An authorized call goes on to a migrated user, whose alerting and answer reach the originating SwMI as THROUGH PDUs.
    requires: [isiic.cad, isiic.forward_switching, isiic.hook_signalling]
    preamble:
      - { use: diverted_call, with: { user: $iut.migrated_cad_user, hook: hook } }
    steps:
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - use: expect_forward_switching
      - { send: ISI-ALERTING, on: onward }
      - { expect: ISI-THROUGH ALERTING, with: { hook_method_selection: hook } }
      - send: ISI-CONNECT
        on: onward
        with: { hook_method_selection: hook, connected_party_ssi: $iut.migrated_cad_user, connected_party_extension: $iut.mni }
      - expect: ISI-THROUGH CONNECT
        with: { terminating_swmi_mni: $peer2.mni, hook_method_selection: hook, connected_party_ssi: $iut.migrated_cad_user }
      - { send: ISI-CONNECT ACKNOWLEDGE, keep: ack }
      - { expect: ISI-CONNECT ACKNOWLEDGE, on: onward, copy: ack, with: { transmission_grant: any } }     # the IUT may adjust it (4.3.11)
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: onward, to: main } }

  - id: ISIIC/CALLED/CAD/BV-03
    clause: EN 300 392-3-2 6.7.3.4.2
    purpose: An authorized call to a user in the originating SwMI is sent back as authorized by SS-CAD.
    requires: [isiic.cad]
    allow: [ISI-DISCONNECT]
    preamble:
      - { use: diverted_call, with: { user: $iut.migrated_cad_user, as: peer2 } }
    steps:
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - expect: ISI-REDIRECT
        with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes, incoming_call_barring_status: authorized_by_cad }

  - id: ISIIC/CALLED/CAD/BV-04
    clause: [EN 300 392-3-2 6.7.3.2, EN 300 392-3-2 6.7.3.4.1]
    purpose: Without a diversion the call only waits, and once authorized it is routed as any call to a migrated user.
    requires: [isiic.cad]
    allow: [ISI-DISCONNECT]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.migrated_held_user, routeing_method_choice: sender_chooses } }
      - silence: quiet
      - { act: authorize, with: { user: $iut.migrated_held_user } }
      - expect: ISI-REDIRECT
        with: { routeing_method_response: [forward_switching_supported, forward_switching_not_supported] }

  - id: ISIIC/CALLED/CAD/BV-05
    clause: [EN 300 392-3-2 6.7.7, EN 300 392-3-2 6.3.2.2.37]
    purpose: A recall that overrides SS-CAD, as after SS-CCBS, reaches the called user without the dispatcher.
    requires: [isiic.cad]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.cad_user, override_ss_cad_invocation: yes } }
      - one_of:
          - [{ expect: ISI-CONNECT, with: { connected_party_ssi: $iut.cad_user }, bind: &resources { resources: resource_indicator } }]
          - - expect: ISI-CONNECT     # the call "may" bypass SS-CAD, so this is only a warning
              with: { connected_party_ssi: $iut.dispatcher, hook_method_selection: any, call_diverted_to_dispatcher: yes }
              should: { call_diverted_to_dispatcher: no }
              bind: *resources
        allow: [ISI-ALERTING]
      - use: acknowledge

  - id: ISIIC/CALLED/CAD/BV-${n}
    clause: [EN 300 392-3-2 6.7.3.4.2, EN 300 392-3-2 6.3.1.18]
    purpose: ISI-THROUGH CONNECT passes on ${what} from the terminating SwMI's ISI-CONNECT.
    requires: [isiic.cad, isiic.forward_switching, "${item}"]
    table:
      - { n: "06", what: the connected user's SS-CLIR, item: isiic.cad, mode: simplex, with: { connected_party_presentation_indicator: restricted } }
      - { n: "07", what: an MSISDN, item: isiic.cad, mode: simplex, with: { connected_external_number: "491700002001", msisdn_present: yes } }
      - { n: "08", what: a fleet number, item: isiic.cad, mode: simplex, with: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 72 } }
      - { n: "09", what: a new priority, item: isiic.cad, mode: simplex, with: { call_priority: 3 } }
      - { n: "10", what: that the call is duplex, item: isiic.duplex, mode: duplex, with: { simplex_duplex_selection: duplex } }
    preamble:
      - { use: diverted_call, with: { user: $iut.migrated_cad_user, mode: "${mode}" } }
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - use: expect_forward_switching
    steps:
      - { send: ISI-CONNECT, on: onward, with: "${with}", keep: connect }
      - { expect: ISI-THROUGH CONNECT, copy: connect, with: { call_diverted_to_dispatcher: any, call_time_out: any, notification_indicator: any, proprietary: any } }

  - id: ISIIC/CALLED/CAD/BV-11
    clause: EN 300 392-3-2 6.7.3.2
    purpose: A call is diverted to a dispatcher in a third SwMI by forward switching, whatever the routeing method choice.
    requires: [isiic.cad, isiic.forward_switching]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.distant_cad_user, routeing_method_choice: sender_chooses } }
      - expect: ISI-SETUP
        on: onward
        as: peer2
        with: { originating_swmi_mni: $peer.mni, call_has_been_forward_switched: yes, last_forwarding_swmi_mni: $iut.mni,
                calling_party_ssi: $peer.user, calling_party_extension: $peer.mni, called_party_ssi: $peer2.user,
                hook_method_selection: any, override_ss_cad_invocation: any }
      - { send: ISI-CONNECT, on: onward, with: { call_diverted_to_dispatcher: yes } }
      - { expect: ISI-CONNECT, with: { call_diverted_to_dispatcher: yes, terminating_swmi_mni: $peer2.mni, connected_party_ssi: $peer2.user, connected_party_extension: $peer2.mni } }

  - id: ISIIC/CALLED/BIC/BV-${n}
    clause: [EN 300 392-3-2 6.7.8, EN 300 392-3-2 4.3.25]
    purpose: A barred call to a user who is ${where} is rejected by the home SwMI.
    requires: [isiic.bic]
    table: [{ n: "01", where: at home, user: $iut.barred_user }, { n: "02", where: in a third SwMI, user: $iut.migrated_barred_user }]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "${user}" } }
      - use: expect_refusal
        with: { causes: [ss_specific, traffic_case_not_allowed, service_not_available, rejected_by_called_party, rejected_by_terminating_swmi, swmi_requested] }

  - id: ISIIC/CALLED/BIC/BV-${n}
    clause: [EN 300 392-3-2 6.7.8, EN 300 392-3-2 6.3.2.2.21]
    purpose: A call to a user in the originating SwMI is sent back with the status ${status}.
    requires: [isiic.bic]
    allow: [ISI-DISCONNECT]
    table:
      - { n: "03", user: $iut.migrated_barred_user, status: barred_by_bic }
      - { n: "04", user: $iut.migrated_screened_user, status: authorized_by_bic }
    steps:
      - { send: ISI-SETUP, as: peer2, with: { called_party_ssi: "${user}" } }
      - expect: ISI-REDIRECT
        with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes, incoming_call_barring_status: "${status}" }
