# The IUT calls a user of peer, which redirects the call to peer2 or back to the IUT (6.5.1.2).
format: 1
anf: isiic
defaults:
  send:
    ISI-CONNECT: { connected_party_ssi: $peer.user, connected_party_extension: $peer.mni }
preambles:
  # The first ISI-SETUP, kept as `setup`, goes to peer2 on `second`, and `main` is cleared.
  expect_rerouteing:
    parameters: { notification: absent }
    steps:
      - expect: ISI-SETUP
        on: second
        as: peer2
        copy: setup
        with: { call_priority: any, routeing_method_choice: any, notification_indicator: "${notification}" }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }

  call_to_own_visitor:
    steps:
      - { act: dial, with: { to: $iut.visitor } }
      - one_of:
          - [{ expect: ISI-SETUP, with: { called_party_ssi: $iut.visitor } }]
          - [{ silence: 3s }, { inconclusive: "the IUT did not ask the visitor's home SwMI, which note 1 of 6.5.1.2.2 allows" }]

purposes:
  - id: ISIIC/ORIG/ROUTE/BV-01
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: If the called SwMI cannot forward switch, the call is re-routed to the visited SwMI, and established there.
    requires: [isiic.rerouteing]
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-REDIRECT, with: { routeing_method_response: forward_switching_not_supported } }
      - use: expect_rerouteing
      - { use: accept_call, with: { call: second } }

  - id: ISIIC/ORIG/ROUTE/BV-02
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: The notification of ISI-REDIRECT goes on in the re-routed ISI-SETUP.
    requires: [isiic.rerouteing]
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-REDIRECT, with: { notification_indicator: call_forwarded } }
      - { use: expect_rerouteing, with: { notification: call_forwarded } }

  - id: ISIIC/ORIG/ROUTE/BV-03
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.7.1]
    purpose: A re-routed ISI-SETUP still restricts the presentation of a caller with SS-CLIR.
    requires: [isiic.rerouteing, isiic.clir]
    preamble:
      - use: outgoing_setup
        with:
          dial: { user: $iut.clir_user }
          setup: { calling_party_ssi: $iut.clir_user, calling_party_presentation_indicator: restricted }
    steps:
      - send: ISI-REDIRECT
      - use: expect_rerouteing

  - id: ISIIC/ORIG/ROUTE/BV-04
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: If the called SwMI could forward switch but has not, the IUT asks for that or re-routes, and the call is established.
    requires: [isiic.rerouteing]
    preamble:
      - use: outgoing_setup
    steps:
      - if: $choice = sender_chooses
        then: [{ send: ISI-REDIRECT, with: { routeing_method_response: forward_switching_supported } }]
        else: [{ send: ISI-REDIRECT, with: { routeing_method_response: select_rerouteing } }]
      - one_of:
          - [{ use: expect_rerouteing }, { use: accept_call, with: { call: second } }]
          - - expect: ISI-FORWARD SWITCH
            - if: $choice != sender_chooses     # note 5: it should have re-routed
              then: [{ expect: ISI-SETUP, on: second, as: peer2, level: should, within: quiet }]
            - { use: accept_call, with: { with: { terminating_swmi_mni: $peer2.mni } } }

  - id: ISIIC/ORIG/ROUTE/BV-05
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.3.2.2.34]
    purpose: A call is re-routed to whichever SwMI ISI-REDIRECT names.
    requires: [isiic.rerouteing]
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-REDIRECT, with: { visited_swmi_mni: $peer3.mni, visited_swmi_pisn_number: $peer3.number } }
      - expect: ISI-SETUP
        on: second
        as: peer3
        with: { called_party_ssi: $peer.user, called_party_extension: $peer.mni }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }

  - id: ISIIC/ORIG/ROUTE/BV-${n}
    kind: exceptional
    clause: EN 300 392-3-2 6.5.1.2.1
    purpose: An IUT that cannot re-route clears the call when the response is ${response}.
    requires: [not isiic.rerouteing]
    table: [{ n: "06", response: forward_switching_not_supported }, { n: "07", response: congestion }]
    preamble:
      - { use: outgoing_setup, with: { setup: { routeing_method_choice: rerouteing_not_supported } } }
    steps:
      - { send: ISI-REDIRECT, with: { routeing_method_response: "${response}" } }
      - expect: ISI-DISCONNECT
        should: { disconnect_cause: no_routeing }

  - id: ISIIC/ORIG/ROUTE/BI-01
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.3.3]
    purpose: An IUT that cannot re-route, and is told to, clears with requestNotSupported.
    requires: [not isiic.rerouteing]
    preamble:
      - { use: outgoing_setup, with: { setup: { routeing_method_choice: rerouteing_not_supported } } }
    steps:
      - { send: ISI-REDIRECT, with: { routeing_method_response: select_rerouteing } }
      - { use: expect_not_supported, with: { message: disconnect } }
      - expect: clear

  - id: ISIIC/ORIG/TROMBONE/BV-01
    clause: [EN 300 392-3-2 6.5.1.2.2, EN 300 392-3-2 6.3.1.15, EN 300 392-3-2 4.2.3.2]
    purpose: Told that the called user is in its own network, the IUT clears the connection and connects the call itself.
    preamble:
      - use: call_to_own_visitor
    steps:
      - { send: ISI-REDIRECT, with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes } }
      - expect: clear     # no TETRA PDU is needed before a call is established (6.5.4)
      - { observe: in_call, with: { user: $iut.visitor, home: $peer.mni } }
    finally:
      - act: hang_up

  - id: ISIIC/ORIG/TROMBONE/BV-02
    clause: [EN 300 392-3-2 6.3.2.2.21, EN 300 392-3-2 6.7.8]
    purpose: A call that is sent back as barred is not connected.
    preamble:
      - use: call_to_own_visitor
    steps:
      - send: ISI-REDIRECT
        with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes, incoming_call_barring_status: barred_by_bic }
      - expect: clear
      - observe: call_ended
    finally:
      - act: hang_up

  - id: ISIIC/ORIG/CF/BV-${n}
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.5.1.2.1]
    purpose: A forwarded call is re-routed to the forwarded-to user, who ${where}.
    requires: [isiic.rerouteing]
    table:
      - { n: "01", where: is at home in a third SwMI, migrated: no, ssi: $peer2.user, mni: $peer2.mni }
      - { n: "02", where: has migrated from the called SwMI, migrated: yes, ssi: 4711, mni: $peer.mni }
    preamble:
      - use: outgoing_setup
    steps:
      - send: ISI-REDIRECT
        with: { called_user_having_migrated: "${migrated}", ss_cf_invocation_counter: 1, ss_cf_invoked: yes,
                forwarded_to_user_ssi: "${ssi}", forwarded_to_user_extension: "${mni}" }
      - expect: ISI-SETUP
        on: second
        as: peer2
        with: { called_party_ssi: "${ssi}", called_party_extension: "${mni}" }
        should: { ss_cf_invocation_counter: 1 }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }
      - { use: accept_call, with: { call: second, with: { connected_party_ssi: "${ssi}", connected_party_extension: "${mni}" } } }

  - id: ISIIC/ORIG/CF/BV-03
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.6]
    purpose: A call that is forwarded to a telephone is re-routed to its gateway, with its number.
    requires: [isiic.rerouteing]
    preamble:
      - use: outgoing_setup
    steps:
      - send: ISI-REDIRECT
        with: { called_user_having_migrated: no, ss_cf_invocation_counter: 1, ss_cf_invoked: yes, forwarded_to_user_ssi: $peer2.user,
                forwarded_to_user_extension: $peer2.mni, forwarded_to_external_number: $peer.external_number }
      - expect: ISI-SETUP
        on: second
        as: peer2
        with: { called_party_ssi: $peer2.user, called_party_extension: $peer2.mni, called_external_number: $peer.external_number }
        should: { ss_cf_invocation_counter: 1 }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }
