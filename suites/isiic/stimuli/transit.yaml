# The IUT forward switches a call from peer (on `main`) to peer2 (on `onward`).
format: 1
anf: isiic
preambles:
  walk_call_to_pass_on:
    parameters: { with: {} }
    steps:
      - { allow: [{ pdu: ISI-CALL PROCEEDING, most: any }], on: main }
      - { send: ISI-SETUP, with: "${with}", keep: setup }

stimuli:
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
      - use: walk_call_to_pass_on
        with: { with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported, notification_indicator: "${notification}" } }
      - use: expect_forward_switching

  - id: ISIIC/TRANSIT/call-on-request
    clause: EN 300 392-3-2 6.5.1.2.1
    about: The IUT offers to forward switch a call, and does when it is asked to.
    to: transit.switched
    requires: [isiic.forward_switching]
    steps:
      - { use: walk_call_to_pass_on, with: { with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: sender_chooses } } }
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
    when: { path: direct }
    weight: 5
    steps:
      - { act: force_clear, with: { user: $iut.migrated_user } }
      - any_order:
          - { expect: ISI-DISCONNECT, on: main, with: &by_swmi { disconnect_cause: [swmi_requested, pre_emptive_use_of_resource] } }
          - { expect: ISI-DISCONNECT, on: onward, with: *by_swmi }

  - id: ISIIC/TRANSIT/forwarded-call
    clause: [EN 300 392-3-2 6.7.2.1, EN 300 392-3-2 6.5.1.2.1]
    about: A call is forwarded to a user of peer2, and established through the IUT.
    to: transit.silent
    requires: [isiic.call_forwarding, isiic.forward_switching]
    set: { path: other }
    weight: 6
    steps:
      - { use: walk_call_to_pass_on, with: { with: { called_party_ssi: $iut.cfu_user, routeing_method_choice: rerouteing_not_supported } } }
      - use: expect_forwarded_setup
      - { use: connect_through, with: { with: { connected_party_ssi: $peer2.user } } }

  - id: ISIIC/TRANSIT/fleet-call
    clause: EN 300 392-3-2 6.5.1.2.1
    about: A call to the fleet number of a user who has migrated is forward switched.
    to: transit.switched
    requires: [isiic.forward_switching, isiic.fleet_calls]
    alone: true
    weight: 6
    steps:
      - { use: walk_call_to_pass_on, with: { with: { called_party_ssi: $iut.migrated_fleet_number, routeing_method_choice: rerouteing_not_supported } } }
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

  - id: ISIIC/TRANSIT/caller-arrives
    clause: EN 300 392-3-2 6.5.2.3.2.2
    about: The calling user moves to the IUT, which takes control of the call and drops the old SwMI a little later.
    from: transit.silent
    to: ended
    requires: [isiic.specific_restoration]
    when: { path: direct }
    alone: true
    last: true
    weight: 15
    steps:
      - use: walk_call_is_held
      - { use: walk_call_is_held, with: { call: onward } }
      - send: ISI-PATH CALL RESTORE PREPARE
        with: { controlling_swmi: new_swmi, other_party_ssi: $iut.migrated_user, other_party_extension: $iut.mni,
                pss1.nfe_destination: any_type_of_pinx, pss1.nfe_destination_address: $iut.number }
      - expect: ISI-CALL RESTORE PREPARED
      - act: restore
      - { expect: ISI-CALL RESTORATION, on: onward, with: { controlling_swmi: new_swmi } }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_restored }, between: [1s, $iut.release_delay], allow: [ISI-CALL RESTORATION] }
      - { send: ISI-DISCONNECT, on: onward }
