# The steps that bring an individual call into each state, by every path that the standard allows.
format: 1
anf: isiic
preambles:
  # ---- The IUT terminates the call.

  # An established call. `setup` and `connect` are the fields that differ from the defaults.
  incoming_call:
    parameters: { call: main, as: peer, setup: {}, connect: {}, mode: simplex, grant: not_granted }
    steps:
      - { send: ISI-SETUP, on: "${call}", as: "${as}", with: "${setup}", keep: setup }
      - { use: expect_connect, with: { call: "${call}", with: "${connect}", mode: "${mode}" } }
      - { use: acknowledge, with: { call: "${call}", grant: "${grant}" } }

  # A hook call that rings.
  ringing_call:
    parameters: { call: main, user: $iut.user }
    steps:
      - { send: ISI-SETUP, on: "${call}", with: { hook_method_selection: hook, called_party_ssi: "${user}" }, keep: setup }
      - { use: expect_alerting, with: { call: "${call}" } }

  expect_alerting:
    parameters: { call: main, with: {}, mode: simplex }
    steps:
      - expect: ISI-ALERTING
        on: ${call}
        with: ${with}
        allow: &proceeding
          - pdu: ISI-CALL PROCEEDING
            with: { simplex_duplex_selection: "${mode}", basic_service_information: absent, speech_service_chosen: absent }
            most: any

  # Binds $resources, and keeps the PDU as `connect`.
  expect_connect:
    parameters: { call: main, with: {}, mode: simplex }
    steps:
      - { expect: ISI-CONNECT, on: "${call}", with: "${with}", allow: *proceeding, bind: { resources: resource_indicator }, keep: connect }

  # Follows an ISI-CONNECT that bound $resources. If that asked for a delay, the tester waits for the channel (6.5.1.4).
  acknowledge:
    parameters: { call: main, grant: not_granted }
    steps:
      - { use: await_channel, with: { call: "${call}" } }
      - { send: ISI-CONNECT ACKNOWLEDGE, on: "${call}", with: { transmission_grant: "${grant}" } }

  # A purpose that ends at ISI-CONNECT needs this too, or the report of the channel would be left over.
  await_channel:
    parameters: { call: main }
    steps:
      - if: $resources = delay_requested
        then:
          - { send: ISI-QUEUING, on: "${call}", with: { radio_traffic_channel_release_signalling_support: supported } }
          - { expect: ISI-RESOURCE-RESPONSE, on: "${call}", with: { resource_indicator: reserved }, early: true }

  # The IUT clears a set-up with one of these causes, and no other.
  expect_rejection:
    parameters: { call: main, causes: any }
    steps:
      - expect: ISI-DISCONNECT
        on: ${call}
        with: { disconnect_cause: "${causes}" }
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]

  # Likewise, but a cause that says nothing of the case is only a warning: 6.5.1.5 does not say which is appropriate.
  expect_refusal:
    parameters: { call: main, causes: any, early: false }
    steps:
      - expect: ISI-DISCONNECT
        on: ${call}
        with: { disconnect_cause: ["${causes}", rejected_by_terminating_swmi, swmi_requested, unknown] }
        should: { disconnect_cause: "${causes}" }
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        early: ${early}

  expect_busy:
    parameters: { call: main, early: false }
    steps:
      - use: expect_refusal
        with: { call: "${call}", early: "${early}", causes: [called_party_busy, no_idle_cc_entity, concurrent_setup_not_supported] }

  # iut.visitor is called from peer2, through the visitor's home SwMI, peer.
  incoming_forward_switched_call:
    steps:
      - use: incoming_call
        with:
          setup:
            originating_swmi_mni: $peer2.mni
            call_has_been_forward_switched: yes
            calling_party_ssi: $peer2.user
            calling_party_extension: $peer2.mni
            called_party_ssi: $iut.visitor
            called_party_extension: $peer.mni
          connect: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni }

  iut_user_is_granted:
    steps:
      - act: press_to_talk
      - expect: ISI-TX DEMAND
      - send: ISI-TX GRANTED

  # ---- The IUT originates the call.

  # An established simplex call in which nobody talks. `dial` is the act's arguments.
  outgoing_call:
    parameters: { call: main, as: peer, user: $iut.user, dial: {}, setup: {}, connect: {} }
    steps:
      - { use: outgoing_setup, with: { call: "${call}", as: "${as}", dial: "${dial}", setup: "${setup}" } }
      - { use: accept_call, with: { call: "${call}", with: "${connect}" } }
      - { use: end_first_transmission, with: { call: "${call}", user: "${user}" } }
      - { use: setup_is_over, with: { call: "${call}" } }

  # Binds $choice, and keeps the PDU as `setup`.
  outgoing_setup:
    parameters: { call: main, as: peer, dial: {}, setup: {} }
    steps:
      - { act: dial, with: "${dial}" }
      - { expect: ISI-SETUP, on: "${call}", as: "${as}", with: "${setup}", bind: { choice: routeing_method_choice }, keep: setup }

  # Binds $grant, and keeps the acknowledgement as `ack`.
  accept_call:
    parameters: { call: main, with: {} }
    steps:
      - { send: ISI-CONNECT, on: "${call}", with: "${with}" }
      - { use: expect_acknowledge, with: { call: "${call}" } }

  # Follows an ISI-CONNECT with a permanent channel. The IUT may have to queue for its own (6.3.1.19).
  expect_acknowledge:
    parameters: { call: main }
    steps:
      - expect: ISI-CONNECT ACKNOWLEDGE
        on: ${call}
        bind: { grant: transmission_grant }
        keep: ack
        allow:
          - pdu: ISI-QUEUING
            with: { radio_traffic_channel_release_permission: not_allowed, radio_traffic_channel_release_signalling_support: present }
      - if: $grant = granted_to_another     # the caller did not ask for that turn, and may end it at once
        then: [{ allow: [ISI-TX CEASED IN ORIGINATING SwMI], on: "${call}" }]

  # The controlling SwMI may give either user the first turn.
  end_first_transmission:
    parameters: { call: main, user: $iut.user }
    steps:
      - if: $grant = granted_to_another
        then:
          - { act: release_talk, with: { user: "${user}" } }
          - { expect: ISI-TX CEASED IN ORIGINATING SwMI, on: "${call}", early: true }
          - { allow: [], on: "${call}" }
      - if: $grant = granted
        then:
          - { send: ISI-TX CEASED IN TERMINATING SwMI, on: "${call}" }
          - { expect: ISI-TX CEASED IN ORIGINATING SwMI, on: "${call}" }

  called_user_talks:
    steps:
      - send: ISI-TX DEMAND
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]

  calling_user_talks:
    steps:
      - act: press_to_talk
      - { expect: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }

  # ---- The IUT is the home SwMI of a user in peer2. `main` leads to peer, and `onward` to peer2.

  # The ISI-SETUP that was kept as `setup` goes on, changed only as 6.5.1.2.1 a) allows.
  expect_forward_switching:
    steps:
      - expect: ISI-SETUP
        on: onward
        as: peer2
        copy: setup
        with: { call_has_been_forward_switched: yes, last_forwarding_swmi_mni: $iut.mni, call_priority: any }

  # The call is answered on `onward`, and established through the IUT.
  connect_through:
    parameters: { with: { connected_party_ssi: $iut.migrated_user, connected_party_extension: $iut.mni } }
    steps:
      - { send: ISI-CONNECT, on: onward, with: "${with}", keep: connect }
      - { expect: ISI-CONNECT, copy: connect, allow: [{ pdu: ISI-CALL PROCEEDING, most: any }] }
      - { send: ISI-CONNECT ACKNOWLEDGE, keep: ack }
      - { expect: ISI-CONNECT ACKNOWLEDGE, on: onward, copy: ack }

  transit_call:
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.migrated_user, routeing_method_choice: rerouteing_not_supported }, keep: setup }
      - use: expect_forward_switching
      - use: connect_through

  # A PDU that is sent on one connection comes out unchanged on the other.
  relayed:
    parameters: { pdu: ISI-INFO DEMAND, with: {}, from: main, to: onward }
    steps:
      - { send: "${pdu}", on: "${from}", with: "${with}", keep: sent }
      - { expect: "${pdu}", on: "${to}", copy: sent }

  # ---- Any role.

  # The call is still established: a new time-out gets its reply (6.5.2.2).
  call_is_up:
    parameters: { call: main }
    steps:
      - { send: ISI-INFO DEMAND, on: "${call}", with: { call_time_out: 10min } }
      - { expect: ISI-INFO REPLY, on: "${call}" }

  # The IUT has sent ISI-CONNECT ACKNOWLEDGE, or has shown that it has it, and so may prolong no more (6.5.1.3).
  setup_is_over:
    parameters: { call: main }
    steps:
      - { allow: [{ pdu: ISI-SETUP PROLONGATION, most: 0 }], on: "${call}" }

  # The IUT is still in service, whatever became of the earlier calls.
  takes_another_call:
    steps:
      - use: incoming_call
        with: { call: another, setup: { called_party_ssi: $iut.user2, calling_party_ssi: 4711 }, connect: { connected_party_ssi: $iut.user2 } }

  # The IUT refuses a request, with no parameter (EN 300 392-3-9 7.4.3). ISI-DISCONNECT may come beside the error.
  expect_not_supported:
    parameters: { call: main, message: any }
    steps:
      - { allow: [ISI-DISCONNECT], on: "${call}" }
      - expect: ReturnError
        on: ${call}
        with: { error: requestNotSupported, mm_pdu_types: absent, ss_types: absent, ss_type: absent, message: "${message}" }
