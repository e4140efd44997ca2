# The IUT is the home SwMI of a called user who has migrated to peer2 (6.5.1.2).
format: 1
anf: isiic
defaults:
  send:
    ISI-SETUP: { called_party_ssi: $iut.migrated_user }
    ISI-CONNECT: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }
tolerate:
  - pdu: ISI-CALL PROCEEDING
    with: { basic_service_information: absent, speech_service_chosen: absent }
    most: any

purposes:
  - id: ISIIC/CALLED/ROUTE/BV-01
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: If the originating SwMI cannot re-route, the call is forward switched, and established through the IUT.
    requires: [isiic.forward_switching]
    steps:
      - send: ISI-SETUP
        with: { routeing_method_choice: rerouteing_not_supported }
        keep: setup
      - use: expect_forward_switching
      - silence: quiet
      - use: connect_through

  - id: ISIIC/CALLED/ROUTE/BV-02
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.7.1]
    purpose: Forward switching keeps the conditional and type 2 elements of ISI-SETUP, and the caller's restriction.
    requires: [isiic.forward_switching]
    steps:
      - send: ISI-SETUP
        keep: setup
        with:
          routeing_method_choice: rerouteing_not_supported
          selected_area_number: 15
          ss_cf_invocation_counter: 1
          call_time_out: 12min
          calling_party_presentation_indicator: restricted
          calling_external_number: "491700002001"
          msisdn_present: yes
          override_ss_cad_invocation: yes
          speech_services_supported: tetra
          notification_indicator: call_forwarded
      - use: expect_forward_switching

  - id: ISIIC/CALLED/ROUTE/BV-${n}
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: With the choice ${choice}, the IUT forward switches, or tells the originating SwMI to re-route.
    requires: [isiic.forward_switching]
    table: [{ n: "03", choice: forward_switching_preferred }, { n: "04", choice: called_swmi_chooses }]
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: "${choice}" }, keep: setup }
      - one_of:
          - [{ use: expect_forward_switching }, { use: connect_through }]
          - [{ expect: ISI-REDIRECT, with: { routeing_method_response: select_rerouteing } }, { silence: quiet, allow: [ISI-DISCONNECT] }]

  - id: ISIIC/CALLED/ROUTE/BV-05
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: If the originating SwMI is to choose, the IUT offers forward switching, and does it only when asked.
    requires: [isiic.forward_switching]
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses }, keep: setup }
      - expect: ISI-REDIRECT
        with: { routeing_method_response: forward_switching_supported, visited_swmi_mni: $peer2.mni, visited_swmi_pisn_number: $peer2.number }
      - silence: quiet
      - send: ISI-FORWARD SWITCH
      - use: expect_forward_switching
      - use: connect_through

  - id: ISIIC/CALLED/ROUTE/BV-06
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: ISI-REDIRECT repeats the forwarding counter, and nothing goes on to the visited SwMI when the call is re-routed.
    allow: &gives_up [ISI-DISCONNECT]     # nothing bars the IUT from clearing a call that it will not route
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, ss_cf_invocation_counter: 2 } }
      - expect: ISI-REDIRECT
        with: { ss_cf_invocation_counter: 2, routeing_method_response: [forward_switching_supported, forward_switching_not_supported] }
      - { send: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }
      - silence: quiet
      - use: takes_another_call

  - id: ISIIC/CALLED/ROUTE/BV-${n}
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: An IUT that cannot forward switch says so, with the choice ${choice}.
    requires: [not isiic.forward_switching]
    allow: *gives_up
    table:
      - { n: "07", choice: rerouteing_not_supported }
      - { n: "08", choice: forward_switching_preferred }
      - { n: "09", choice: called_swmi_chooses }
      - { n: "10", choice: sender_chooses }
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: "${choice}" } }
      - expect: ISI-REDIRECT
        with: { routeing_method_response: forward_switching_not_supported }

  - id: ISIIC/CALLED/ROUTE/BV-11
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: With no free connection to the visited SwMI, the IUT reports congestion.
    requires: [isiic.forward_switching]
    allow: *gives_up
    preamble:
      - act: block_route
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: rerouteing_not_supported } }
      - expect: ISI-REDIRECT
        with: { routeing_method_response: congestion }
    finally:
      - act: free_route

  - id: ISIIC/CALLED/ROUTE/BV-12
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: If the IUT turns a duplex call into simplex for its user, it tells the originating SwMI.
    requires: [isiic.forward_switching, isiic.duplex]
    steps:
      - send: ISI-SETUP
        with: { routeing_method_choice: rerouteing_not_supported, simplex_duplex_selection: duplex, called_party_ssi: $iut.migrated_basic_user }
        keep: setup
      - expect: ISI-SETUP
        on: onward
        as: peer2
        copy: setup
        with: { call_has_been_forward_switched: yes, last_forwarding_swmi_mni: $iut.mni, call_priority: any, simplex_duplex_selection: any }
        bind: { mode: simplex_duplex_selection }
      - if: $mode = simplex
        then: [{ expect: ISI-CALL PROCEEDING, with: { simplex_duplex_selection: simplex }, level: should }]

  - id: ISIIC/CALLED/ROUTE/BV-13
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A fleet call is forward switched with the user's real SSI and both fleet numbers.
    requires: [isiic.forward_switching, isiic.fleet_calls]
    steps:
      - send: ISI-SETUP
        with: { routeing_method_choice: rerouteing_not_supported, called_party_ssi: $iut.migrated_fleet_number }
        keep: setup
      - expect: ISI-SETUP
        on: onward
        as: peer2
        copy: setup
        with:
          call_has_been_forward_switched: yes
          last_forwarding_swmi_mni: $iut.mni
          call_priority: any
          called_party_ssi: $iut.migrated_user
          call_identified_as_fleet_call: yes
          calling_party_fleet_number_ssi: $iut.caller_fleet_number
          called_party_fleet_number_ssi: $iut.migrated_fleet_number

  - id: ISIIC/CALLED/ROUTE/BV-14
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: The ISI-REDIRECT of a fleet call gives both fleet numbers.
    requires: [isiic.fleet_calls]
    allow: *gives_up
    steps:
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, called_party_ssi: $iut.migrated_fleet_number } }
      - expect: ISI-REDIRECT
        with:
          routeing_method_response: [forward_switching_supported, forward_switching_not_supported]
          call_identified_as_fleet_call: yes
          calling_party_fleet_number_ssi: $iut.caller_fleet_number
          called_party_fleet_number_ssi: $iut.migrated_fleet_number

  - id: ISIIC/CALLED/TROMBONE/BV-${n}
    clause: EN 300 392-3-2 6.5.1.2.2
    purpose: A call from the SwMI where the user is registered is sent back, even with the choice ${choice}.
    table: [{ n: "01", choice: sender_chooses, count: 0 }, { n: "02", choice: rerouteing_not_supported, count: 3 }]
    steps:
      - { send: ISI-SETUP, as: peer2, with: { routeing_method_choice: "${choice}", ss_cf_invocation_counter: "${count}" } }
      - expect: ISI-REDIRECT
        with:
          trombone_or_loop_detected: yes
          pdu_addressed_to_originating_swmi: yes
          cause_for_pdu_addressed_to_originating_swmi: called_user_migrated
          incoming_call_barring_status: not_activated
          ss_cf_invocation_counter: ${count}
      - { silence: quiet, allow: [ISI-DISCONNECT] }

  - id: ISIIC/CALLED/TROMBONE/BV-03
    clause: EN 300 392-3-2 6.5.1.2.2
    purpose: The ISI-REDIRECT that sends a fleet call back gives both fleet numbers.
    requires: [isiic.fleet_calls]
    allow: [ISI-DISCONNECT]
    steps:
      - send: ISI-SETUP
        as: peer2
        with: { calling_party_ssi: $peer.user, calling_party_extension: $peer.mni, called_party_ssi: $iut.migrated_fleet_number }
      - expect: ISI-REDIRECT
        with:
          trombone_or_loop_detected: yes
          pdu_addressed_to_originating_swmi: yes
          call_identified_as_fleet_call: yes
          calling_party_fleet_number_ssi: $iut.caller_fleet_number
          called_party_fleet_number_ssi: $iut.migrated_fleet_number

  - id: ISIIC/CALLED/TROMBONE/BV-04
    clause: [EN 300 392-3-2 6.5.1.2.2, EN 300 392-3-2 6.3.1.1]
    purpose: A trombone is judged by the originating SwMI, not by the calling user's home network.
    allow: *gives_up
    steps:
      - send: ISI-SETUP
        with: { routeing_method_choice: sender_chooses, calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni }
      - expect: ISI-REDIRECT
        with: { trombone_or_loop_detected: no, routeing_method_response: [forward_switching_supported, forward_switching_not_supported] }
