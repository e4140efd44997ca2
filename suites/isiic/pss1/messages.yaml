# EN 300 392-3-2 clauses 6.3.1 and 6.3.3: which PSS1 message carries which PDU, and the Facility element around it.
format: 1
anf: isiic
purposes:
  - id: ISIIC/PSS1/MESSAGE/BV-01
    clause: [EN 300 392-3-2 6.3.1.1, EN 300 392-3-2 6.3.1.10]
    purpose: ISI-SETUP comes in SETUP, and ISI-CONNECT ACKNOWLEDGE in FACILITY.
    requires: [carrier.pss1]
    allow: &first_turn [ISI-TX CEASED IN ORIGINATING SwMI]     # a caller who is given the first turn may end it at once
    steps:
      - act: dial
      - { expect: ISI-SETUP, with: { pss1.message: setup } }
      - send: ISI-CONNECT
      - { expect: ISI-CONNECT ACKNOWLEDGE, allow: [ISI-QUEUING], with: { pss1.message: facility } }

  - id: ISIIC/PSS1/MESSAGE/BV-02
    clause: [EN 300 392-3-2 6.3.1.5, EN 300 392-3-2 6.3.1.6, EN 300 392-3-2 6.3.1.7]
    purpose: ISI-ALERTING comes in ALERTING, ISI-CONNECT in CONNECT, and any ISI-CALL PROCEEDING in FACILITY.
    requires: [carrier.pss1, isiic.hook_signalling]
    allow: [{ pdu: ISI-CALL PROCEEDING, with: { pss1.message: facility }, most: any }]
    steps:
      - { send: ISI-SETUP, with: { hook_method_selection: hook } }
      - { expect: ISI-ALERTING, with: { pss1.message: alerting } }
      - act: answer
      - { expect: ISI-CONNECT, with: { hook_method_selection: hook, pss1.message: connect }, bind: { resources: resource_indicator } }
      - use: await_channel

  - id: ISIIC/PSS1/MESSAGE/BV-03
    clause: EN 300 392-3-2 6.3.1.11
    purpose: The originating SwMI's ISI-TX GRANTED comes in FACILITY.
    requires: [carrier.pss1]
    preamble:
      - use: outgoing_call
    steps:
      - send: ISI-TX DEMAND
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted, pss1.message: facility }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued, pss1.message: facility } }]

  - id: ISIIC/PSS1/MESSAGE/BV-04
    clause: EN 300 392-3-2 6.3.1.13
    purpose: The terminating SwMI's ISI-TX DEMAND comes in FACILITY.
    requires: [carrier.pss1]
    preamble:
      - use: incoming_call
    steps:
      - act: press_to_talk
      - { expect: ISI-TX DEMAND, with: { pss1.message: facility } }

  - id: ISIIC/PSS1/MESSAGE/BV-05
    clause: [EN 300 392-3-2 6.3.1.15, EN 300 392-3-2 6.3.1.16]
    purpose: The ISI-DISCONNECT that ends an established call comes in DISCONNECT.
    requires: [carrier.pss1]
    preamble:
      - use: incoming_call
    steps:
      - act: hang_up
      - { expect: ISI-DISCONNECT, with: { pss1.message: disconnect } }

  - id: ISIIC/PSS1/MESSAGE/BV-06
    clause: [EN 300 392-3-2 6.3.1.17, EN 300 392-3-2 6.5.1.5]
    purpose: The ISI-DISCONNECT that rejects a call comes in DISCONNECT or RELEASE COMPLETE.
    requires: [carrier.pss1]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.unknown_user } }
      - expect: ISI-DISCONNECT
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        with: { pss1.message: [disconnect, release_complete] }

  - id: ISIIC/PSS1/MESSAGE/BV-07
    clause: [EN 300 392-3-2 6.3.1.17, EN 300 392-3-2 6.5.1.5]
    purpose: A RELEASE COMPLETE that brings ISI-DISCONNECT ends the call attempt.
    requires: [carrier.pss1]
    preamble:
      - act: dial
      - expect: ISI-SETUP
    steps:
      - send: ISI-DISCONNECT
        with: { disconnect_cause: called_party_busy, pss1.message: release_complete }
      - observe: call_ended

  - id: ISIIC/PSS1/CALLED/BV-01
    clause: [EN 300 392-3-2 6.2.3, EN 300 392-3-2 6.3.1.3, EN 300 392-3-2 6.3.3]
    purpose: For a migrated user, ISI-REDIRECT comes in a FACILITY for the end PINX, and the call can then be cleared.
    requires: [carrier.pss1]
    allow: &gives_up [ISI-DISCONNECT]     # nothing bars the IUT from clearing a call that it will not route
    steps:
      - send: ISI-SETUP
        with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: sender_chooses }
      - expect: ISI-REDIRECT
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        with: { pss1.message: facility, pss1.nfe_source: end_pinx, pss1.nfe_destination: end_pinx }
      - send: ISI-DISCONNECT
      - expect: clear

  - id: ISIIC/PSS1/FACILITY/BV-01
    clause: EN 300 392-3-2 6.3.3
    purpose: The originating SwMI's invokes go from end PINX to end PINX, and only the one in SETUP has the Interpretation APDU.
    requires: [carrier.pss1]
    allow: *first_turn
    steps:
      - act: dial
      - expect: ISI-SETUP
        with: { pss1.nfe_source: end_pinx, pss1.nfe_destination: end_pinx, pss1.interpretation: clear_call }
      - send: ISI-CONNECT
      - expect: ISI-CONNECT ACKNOWLEDGE
        allow: [ISI-QUEUING]
        with: &plain { pss1.nfe_source: end_pinx, pss1.nfe_destination: end_pinx, pss1.interpretation: absent }

  - id: ISIIC/PSS1/FACILITY/BV-02
    clause: EN 300 392-3-2 6.3.3
    purpose: The terminating SwMI's invokes go from end PINX to end PINX, with no Interpretation APDU.
    requires: [carrier.pss1]
    steps:
      - send: ISI-SETUP
      - { use: expect_connect, with: { with: *plain } }
      - use: acknowledge
      - act: press_to_talk
      - { expect: ISI-TX DEMAND, with: *plain }

  - id: ISIIC/PSS1/FACILITY/BV-03
    clause: EN 300 392-3-2 6.3.3
    purpose: ISI-PATH CALL RESTORE PREPARE is addressed to the forward switching SwMI by its number.
    requires: [carrier.pss1, isiic.specific_restoration, isiic.starts_specific_restoration]
    allow: [{ pdu: [ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI], most: any }]     # the call is on hold meanwhile (4.2.2.2.5)
    preamble:
      - use: incoming_forward_switched_call
    steps:
      - { act: migrate, with: { user: $iut.visitor, home: $peer.mni, network: $peer.mni } }
      - expect: ISI-PATH CALL RESTORE PREPARE
        with:
          other_end_swmi_mni: $peer2.mni
          restoring_party_ssi: $iut.visitor
          restoring_party_extension: $peer.mni
          other_party_ssi: $peer2.user
          other_party_extension: $peer2.mni
          pss1.nfe_destination: any_type_of_pinx
          pss1.nfe_destination_address: $peer.number

  - id: ISIIC/PSS1/FACILITY/BV-04
    clause: EN 300 392-3-2 6.3.3
    purpose: After SS-CF in a call that was forward switched, ISI-REDIRECT is addressed to the preceding SwMI by its number.
    requires: [carrier.pss1, isiic.call_forwarding]
    allow: *gives_up
    steps:
      - send: ISI-SETUP
        with:
          called_party_ssi: $iut.cfu_user
          originating_swmi_mni: $peer3.mni
          calling_party_ssi: $peer3.user
          calling_party_extension: $peer3.mni
          call_has_been_forward_switched: yes
          ss_cf_invocation_counter: 1
          routeing_method_choice: sender_chooses
      - expect: ISI-REDIRECT
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        with:
          called_user_having_migrated: any
          ss_cf_invoked: yes
          ss_cf_invocation_counter: any
          pss1.nfe_destination: any_type_of_pinx
          pss1.nfe_destination_address: $peer.number
