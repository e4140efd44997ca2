# Calls that are redirected or forward switched (6.5.1.2).
format: 1
anf: isiic
preambles:
  walk_call_to_migrated_user:
    parameters: { with: {} }
    steps:
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }], on: main }
      - { send: ISI-SETUP, with: "${with}", keep: setup }

stimuli:
  - id: ISIIC/ORIG/re-route
    clause: EN 300 392-3-2 6.5.1.2.1
    about: The call is redirected with the notification ${notification}, established with peer2, and cleared there.
    from: originating.calling
    to: ended
    requires: [isiic.rerouteing]
    weight: 120
    table: [{ notification: absent }, { notification: call_forwarded }]
    steps:
      - { send: ISI-REDIRECT, with: { notification_indicator: "${notification}" } }
      - { use: expect_rerouteing, with: { notification: "${notification}" } }
      - { use: accept_call, with: { call: second, with: { connected_party_ssi: $setup.called_party_ssi, connected_party_extension: $peer.mni } } }
      - { use: end_first_transmission, with: { call: second } }
      - { send: ISI-DISCONNECT, on: second }

  - id: ISIIC/ORIG/forward
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.5.1.2.1]
    about: The call is forwarded to ${whom} of peer2, where it is refused.
    from: originating.calling
    to: ended
    requires: [isiic.rerouteing]
    weight: 60
    table: [{ whom: a user, number: absent }, { whom: a telephone behind a gateway, number: $peer.external_number }]
    steps:
      - send: ISI-REDIRECT
        with: { called_user_having_migrated: no, ss_cf_invocation_counter: 1, ss_cf_invoked: yes, forwarded_to_user_ssi: $peer2.user,
                forwarded_to_user_extension: $peer2.mni, forwarded_to_external_number: "${number}" }
      - expect: ISI-SETUP
        on: second
        as: peer2
        with: { called_party_ssi: $peer2.user, called_party_extension: $peer2.mni, called_external_number: "${number}" }
        should: { ss_cf_invocation_counter: 1 }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }
      - { send: ISI-DISCONNECT, on: second, with: { disconnect_cause: called_party_busy } }

  - id: ISIIC/ORIG/cannot-re-route
    clause: EN 300 392-3-2 6.5.1.2.1
    about: An IUT that cannot re-route clears a call that is redirected.
    from: originating.calling
    to: ended
    requires: [not isiic.rerouteing]
    weight: 60
    steps: [{ send: ISI-REDIRECT }, { expect: ISI-DISCONNECT, should: { disconnect_cause: no_routeing } }]

  - id: ISIIC/CALLED/redirect
    clause: [EN 300 392-3-2 6.5.1.2.1, EN 300 392-3-2 6.3.1.3, EN 300 392-3-2 6.7.2.1]
    about: The IUT redirects a call to ${who}, and the originating SwMI re-routes it.
    to: ended
    requires: ${needs}
    weight: 25
    table:
      - { who: a user who has migrated, needs: [], user: $iut.migrated_user, counter: 2, told: { ss_cf_invocation_counter: 2 } }
      - who: a user with SS-CFU
        needs: [isiic.call_forwarding]
        user: $iut.cfu_user
        counter: 0
        told: &forwarded { called_user_having_migrated: no, ss_cf_invoked: yes, forwarded_to_user_ssi: $peer2.user, ss_cf_invocation_counter: any }
      - { who: a busy user with SS-CFB, needs: [isiic.call_forwarding], user: $iut.cfb_user, counter: 0, told: *forwarded }
      - who: a user who is forwarded to one who has migrated
        needs: [isiic.call_forwarding]
        user: $iut.cfu_migrated_user
        counter: 0
        told: { ss_cf_invoked: yes, forwarded_to_user_ssi: $iut.migrated_user, ss_cf_invocation_counter: any }
    steps:
      - { allow: &gives_up [{ pdu: ISI-CALL PROCEEDING, most: any }, ISI-DISCONNECT], on: main }
      - { send: ISI-SETUP, with: { routeing_method_choice: sender_chooses, called_party_ssi: "${user}", ss_cf_invocation_counter: "${counter}" } }
      - { expect: ISI-REDIRECT, with: "${told}" }
      - &rerouted { send: ISI-DISCONNECT, with: { disconnect_cause: call_rerouted } }

  - id: ISIIC/CALLED/trombone
    clause: [EN 300 392-3-2 6.5.1.2.2, EN 300 392-3-2 6.3.2.2.21]
    about: A call from the SwMI where the user is registered is sent back with the barring status ${status}.
    to: ended
    requires: ${needs}
    table:
      - { user: $iut.migrated_user, status: not_activated, needs: [] }
      - { user: $iut.migrated_barred_user, status: barred_by_bic, needs: [isiic.bic] }
    steps:
      - { allow: *gives_up, on: main }
      - { send: ISI-SETUP, as: peer2, with: { called_party_ssi: "${user}" } }
      - expect: ISI-REDIRECT
        with: { trombone_or_loop_detected: yes, pdu_addressed_to_originating_swmi: yes, incoming_call_barring_status: "${status}" }
      - *rerouted

  - id: ISIIC/TRANSIT/call
    clause: EN 300 392-3-2 6.5.1.2.1
    about: A call with ${what} to a user who has migrated is forward switched.
    to: transit.switched
    requires: [isiic.forward_switching]
    weight: 50
    table:
      - { what: no optional element, notification: absent }
      - { what: a notification, notification: call_forwarded }
    steps:
      - use: walk_call_to_migrated_user
        with: { with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported, notification_indicator: "${notification}" } }
      - use: expect_forward_switching

  - id: ISIIC/TRANSIT/call-on-request
    clause: EN 300 392-3-2 6.5.1.2.1
    about: The IUT offers to forward switch a call, and does when it is asked to.
    to: transit.switched
    requires: [isiic.forward_switching]
    steps:
      - { use: walk_call_to_migrated_user, with: { with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: sender_chooses } } }
      - { expect: ISI-REDIRECT, with: { routeing_method_response: forward_switching_supported } }
      - silence: quiet
      - send: ISI-FORWARD SWITCH
      - use: expect_forward_switching

  - id: ISIIC/TRANSIT/prolong
    clause: &transit [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.1.2.1]
    about: The terminating SwMI's progress and a prolongation from each side pass through.
    from: transit.switched
    weight: 4
    steps:
      - { use: relayed, with: { pdu: ISI-CALL PROCEEDING, with: { call_status: paged }, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-SETUP PROLONGATION, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-SETUP PROLONGATION } }

  - id: ISIIC/TRANSIT/connect
    clause: *transit
    about: The call is answered, and established through the IUT.
    from: transit.switched
    to: transit.silent
    steps: [{ use: connect_through }]

  - id: ISIIC/TRANSIT/talk
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.2.1]
    about: ${what}.
    from: transit.${from}
    to: transit.${to}
    weight: 100
    table:
      - what: The called user asks to talk, and may
        from: silent
        to: called_talks
        steps: [{ use: relayed, with: { pdu: ISI-TX DEMAND, from: onward, to: main } }, { use: relayed, with: { pdu: ISI-TX GRANTED } }]
      - what: The called user stops talking
        from: called_talks
        to: silent
        steps:
          - { use: relayed, with: { pdu: ISI-TX CEASED IN TERMINATING SwMI, from: onward, to: main } }
          - &ceased { use: relayed, with: { pdu: ISI-TX CEASED IN ORIGINATING SwMI } }
      - { what: The caller interrupts, from: called_talks, to: caller_talks, steps: [{ use: relayed, with: { pdu: ISI-TX INTERRUPT } }] }
      - { what: The caller stops talking, from: caller_talks, to: silent, steps: [*ceased] }
      - what: The caller's turn and the called user's request cross in the IUT, and the request is refused
        from: silent
        to: caller_talks
        steps:
          - { send: ISI-TX GRANTED, with: { transmission_grant: granted_to_another }, keep: turn }
          - { send: ISI-TX DEMAND, on: onward, keep: demand }
          - { expect: ISI-TX GRANTED, on: onward, copy: turn }
          - { expect: ISI-TX DEMAND, copy: demand }
          - { use: relayed, with: { pdu: ISI-TX GRANTED, with: { transmission_grant: not_granted } } }
      - what: The terminating SwMI pauses the call for a moment
        from: silent
        to: silent
        steps:
          - { use: relayed, with: { pdu: ISI-TX WAIT, from: onward, to: main } }
          - { use: relayed, with: { pdu: ISI-TX CONTINUE IN TERMINATING SwMI, from: onward, to: main } }
          - { use: relayed, with: { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI } }
    steps: ${steps}

  - id: ISIIC/TRANSIT/new-time-out
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.2.2]
    about: A new time-out from the side of `${from}` and its reply pass through.
    from: &through [transit.silent, transit.called_talks, transit.caller_talks]
    table: [{ from: main, to: onward }, { from: onward, to: main }]
    steps:
      - { use: relayed, with: { pdu: ISI-INFO DEMAND, with: { call_time_out: 10min }, from: "${from}", to: "${to}" } }
      - { use: relayed, with: { pdu: ISI-INFO REPLY, with: { call_time_out: 8min }, from: "${to}", to: "${from}" } }

  - id: ISIIC/TRANSIT/clear
    clause: [EN 300 392-3-2 6.2.4, EN 300 392-3-2 6.5.4]
    about: A clearing from the side of `${from}` passes through with its cause.
    from: [transit.switched, transit.silent, transit.called_talks, transit.caller_talks]
    to: ended
    table: [{ from: main, to: onward, cause: user_requested }, { from: onward, to: main, cause: pre_emptive_use_of_resource }]
    steps: [{ use: relayed, with: { pdu: ISI-DISCONNECT, with: { disconnect_cause: "${cause}" }, from: "${from}", to: "${to}" } }]

  - id: ISIIC/TRANSIT/iut-clears
    clause: EN 300 392-3-2 6.5.4
    about: The IUT ends a call that passes through it.
    from: *through
    to: ended
    weight: 5
    steps:
      - { act: force_clear, with: { user: $iut.migrated_user } }
      - any_order:
          - { expect: ISI-DISCONNECT, on: main, with: &by_swmi { disconnect_cause: [swmi_requested, pre_emptive_use_of_resource] } }
          - { expect: ISI-DISCONNECT, on: onward, with: *by_swmi }
