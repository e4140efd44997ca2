# Fields that the other purposes give only one value get a second, so that an IUT which always sends the same one fails.
format: 1
anf: isiic
purposes:
  - id: ISIIC/CALLED/VALUES/BV-01
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A forward switched ISI-SETUP keeps a private caller's number, the time-outs and the notification.
    requires: [isiic.forward_switching]
    allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    steps:
      - send: ISI-SETUP
        keep: setup
        with:
          called_party_ssi: $iut.migrated_user
          routeing_method_choice: rerouteing_not_supported
          call_time_out_setup_phase: 60s
          call_time_out: 12min
          calling_party_ssi: $peer.gateway
          calling_external_number: "7105"
          calling_external_number_parameters.numbering_plan: private
          calling_external_number_parameters.type_of_number: subscriber
          calling_external_number_parameters.screening_indicator: verified_and_passed
          notification_indicator: cfu_invoked
      - use: expect_forward_switching

  - id: ISIIC/CALLED/VALUES/BV-${n}
    clause: [EN 300 392-3-2 6.7.3.4.2, EN 300 392-3-2 6.3.1.18]
    purpose: ISI-THROUGH CONNECT passes on ${what} from the terminating SwMI's ISI-CONNECT.
    requires: [isiic.cad, isiic.forward_switching]
    table:
      - n: "02"
        what: a private number with its parameters
        with:
          connected_external_number: "7105"
          connected_external_number_parameters.numbering_plan: private
          connected_external_number_parameters.type_of_number: subscriber
          connected_external_number_parameters.screening_indicator: verified_and_passed
      - n: "03"
        what: a large fleet number and a high priority
        with: { call_identified_as_fleet_call: yes, connected_party_fleet_number_ssi: 9000072, call_priority: 10 }
    allow: [{ pdu: ISI-INFO REPLY, with: { call_time_out: 5min } }, { pdu: ISI-CALL PROCEEDING, most: any }]
    preamble:
      - { use: diverted_call, with: { user: $iut.migrated_cad_user } }
      - { act: authorize, with: { user: $iut.migrated_cad_user } }
      - use: expect_forward_switching
    steps:
      - { send: ISI-CONNECT, on: onward, with: "${with}", keep: connect }
      - { expect: ISI-THROUGH CONNECT, copy: connect, with: { call_diverted_to_dispatcher: any, call_time_out: any, notification_indicator: any, proprietary: any } }

  - id: ISIIC/TRANSIT/VALUES/BV-01
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.1.2.1]
    purpose: After a diversion beyond the IUT, ISI-THROUGH ALERTING and ISI-THROUGH CONNECT pass through unchanged.
    requires: [isiic.forward_switching, isiic.hook_signalling]
    preamble:
      - { use: transit_setup, with: { hook: hook } }
      - { use: connect_through, with: { with: { call_diverted_to_dispatcher: yes } } }
    steps:
      - { use: relayed, with: { pdu: ISI-THROUGH ALERTING, from: onward, to: main } }
      - use: relayed
        with:
          pdu: ISI-THROUGH CONNECT
          with: { hook_method_selection: hook, connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni }
          from: onward
          to: main

  - id: ISIIC/ORIG/VALUES/BV-01
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: A re-routed ISI-SETUP has the very notification of ISI-REDIRECT, whichever it is.
    requires: [isiic.rerouteing]
    preamble: [{ use: outgoing_setup }]
    steps:
      - { send: ISI-REDIRECT, with: { notification_indicator: cfb_invoked } }
      - { use: expect_rerouteing, with: { notification: cfb_invoked } }

  - id: ISIIC/TERM/VALUES/BV-01
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    purpose: When the IUT asks to encrypt a data call on three slots, it asks for the same data service.
    requires: [isiic.call_modification, isiic.asks_modification, isiic.multislot_data, isiic.end_to_end_encryption]
    preamble:
      - use: incoming_call
        with: { setup: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: three } }
    steps:
      - { act: modify_call, with: { encrypted: true } }
      - expect: ISI-INFO DEMAND
        with:
          modify_request.basic_service_information.circuit_mode_type: tch_7_2
          modify_request.basic_service_information.encryption_flag: encrypted
          modify_request.basic_service_information.slots_per_frame: three
      - send: ISI-INFO REPLY

  # No clause has a "shall" for these two fields of tables 46 and 49.
  - id: ISIIC/OLD/VALUES/BV-${n}
    clause: ${clause}
    purpose: ${pdu} should give the time-out that was last agreed, and say that the other user talks.
    requires: ${requires}
    table:
      - n: "01"
        clause: EN 300 392-3-2 6.3.1.14.1
        pdu: ISI-CALL RESTORE PREPARE
        requires: [isiic.call_restoration, isiic.starts_restoration]
        call: {}
        migration: {}
        on: new
        as: peer2
        fields: { controlling_swmi: other_end }
      - n: "02"
        clause: EN 300 392-3-2 6.3.1.14.2
        pdu: ISI-PATH CALL RESTORE PREPARE
        requires: [isiic.specific_restoration, isiic.starts_specific_restoration]
        call:
          setup: { originating_swmi_mni: $peer3.mni, call_has_been_forward_switched: yes, calling_party_ssi: $peer3.user,
                   calling_party_extension: $peer3.mni, called_party_ssi: $iut.visitor, called_party_extension: $peer.mni }
          connect: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni }
        migration: { user: $iut.visitor, home: $peer.mni, network: $peer.mni }
        on: main
        as: peer
        fields: { controlling_swmi: other_end, other_end_swmi_mni: $peer3.mni, restoring_party_ssi: $iut.visitor,
                  restoring_party_extension: $peer.mni, other_party_ssi: $peer3.user, other_party_extension: $peer3.mni }
    allow: [{ pdu: [ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI], most: any }]     # the call is on hold meanwhile (4.2.2.2.5)
    preamble:
      - { use: incoming_call, with: "${call}" }
      - { send: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min } }
      - { expect: ISI-INFO REPLY, keep: reply }
    steps:
      - { act: migrate, with: "${migration}" }
      - expect: ${pdu}
        on: ${on}
        as: ${as}
        with: ${fields}
        should: { call_time_out: [10min, $reply.call_time_out], transmission_grant: granted_to_another }
