# A user of the IUT calls the tester.
format: 1
anf: isiic
preambles:
  # The tester has sent ISI-CONNECT, or the last PDU that the acknowledgement waited for.
  walk_call_is_acknowledged:
    parameters: { call: main }
    steps:
      - { use: expect_acknowledge, with: { call: "${call}" } }
      - { use: end_first_transmission, with: { call: "${call}" } }
      - { use: setup_is_over, with: { call: "${call}" } }

  # Likewise after queuing, when the IUT may first ask for the tester's channel.
  walk_queued_call_is_acknowledged:
    steps:
      - allow: [{ pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent } }]
        one_of:
          - [&acknowledged { expect: ISI-CONNECT ACKNOWLEDGE, bind: { grant: transmission_grant } }]
          - [{ expect: ISI-RESOURCE }, { send: ISI-RESOURCE-RESPONSE }, *acknowledged]
      - use: end_first_transmission
      - use: setup_is_over

stimuli:
  - id: ISIIC/ORIG/call
    clause: [EN 300 392-3-2 6.5.1.1, EN 300 392-3-2 6.5.1.4]
    about: A user of the IUT makes a call, which is established.
    to: originating.silent
    weight: 70
    steps: [{ use: outgoing_call }]

  - id: ISIIC/ORIG/dial
    clause: [EN 300 392-3-2 6.5.1.1, EN 300 392-3-2 6.3.1.1]
    about: A user of the IUT dials.
    to: originating.calling
    weight: 70
    steps: [{ use: outgoing_setup }]

  - id: ISIIC/ORIG/proceed
    clause: EN 300 392-3-2 6.5.1.3
    about: The terminating SwMI pages the called user.
    from: originating.calling
    to: originating.proceeding
    weight: 20
    steps: [{ send: ISI-CALL PROCEEDING, with: { call_status: paged } }, { wait: quiet }]

  - id: ISIIC/ORIG/called-swmi-prolongs
    clause: EN 300 392-3-2 6.5.1.3
    about: The terminating SwMI prolongs the set-up.
    from: originating.proceeding
    weight: 5
    steps: [{ send: ISI-SETUP PROLONGATION }]

  - id: ISIIC/ORIG/iut-prolongs
    clause: [EN 300 392-3-2 6.5.1.3, EN 300 392-3-2 6.3.1.9]
    about: The IUT prolongs the set-up.
    from: originating.proceeding
    requires: [isiic.setup_prolongation]
    weight: 5
    steps: [{ act: prolong_setup }, { expect: ISI-SETUP PROLONGATION }]

  - id: ISIIC/ORIG/connect
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.6]
    about: The call is connected with ${what}.
    from: &unanswered [originating.calling, originating.proceeding]
    to: originating.silent
    table:
      - { what: no optional element, with: {} }
      - { what: a notification, with: { notification_indicator: called_user_connected } }
      - { what: a longer time-out, with: { call_time_out: 30min } }
    steps: [{ send: ISI-CONNECT, with: "${with}" }, { use: walk_call_is_acknowledged }]

  - id: ISIIC/ORIG/ring-and-connect
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.7.5]
    about: The called radio rings with the call status ${status}, and is answered.
    from: *unanswered
    to: originating.silent
    requires: [isiic.hook_signalling]
    table: [{ status: absent }, { status: waiting }]
    steps:
      - { send: ISI-ALERTING, with: { call_status: "${status}" } }
      - wait: quiet
      - { send: ISI-CONNECT, with: { hook_method_selection: hook } }
      - use: walk_call_is_acknowledged

  - id: ISIIC/ORIG/restricted-user-answers
    clause: EN 300 392-3-2 6.7.1
    about: A user with SS-CLIR answers in place of the called one, and is not shown to the caller.
    from: *unanswered
    to: originating.silent
    set: { path: other }
    weight: 3
    steps:
      - { send: ISI-CONNECT, with: { connected_party_ssi: 4711, connected_party_presentation_indicator: restricted } }
      - use: walk_call_is_acknowledged
      - observe: identity_hidden

  - id: ISIIC/ORIG/dispatcher-puts-through
    clause: EN 300 392-3-2 6.7.3.4.2
    about: A dispatcher answers, and then puts the call through.
    from: originating.calling
    to: originating.silent
    set: { path: other }
    weight: 3
    steps:
      - { use: accept_call, with: { with: { call_diverted_to_dispatcher: yes, connected_party_ssi: 4711 } } }
      - use: end_first_transmission
      - send: ISI-THROUGH ALERTING
      - wait: quiet
      - { send: ISI-THROUGH CONNECT, with: { hook_method_selection: hook } }
      - { expect: ISI-CONNECT ACKNOWLEDGE, bind: { grant: transmission_grant }, allow: [ISI-TX CEASED IN ORIGINATING SwMI] }
      - use: end_first_transmission
      - use: setup_is_over

  - id: ISIIC/ORIG/called-swmi-queues
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    about: The call is connected with a request for delay.
    from: *unanswered
    to: originating.queuing
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - expect: ISI-QUEUING
        with: { radio_traffic_channel_release_permission: not_allowed, radio_traffic_channel_release_signalling_support: present }

  - id: ISIIC/ORIG/called-swmi-has-channel
    clause: EN 300 392-3-2 6.5.1.4
    about: The terminating SwMI reports its channel.
    from: originating.queuing
    to: originating.silent
    steps: [{ wait: quiet }, { send: ISI-RESOURCE-RESPONSE }, { use: walk_queued_call_is_acknowledged }]

  - id: ISIIC/ORIG/dial-in-full-cell
    clause: EN 300 392-3-2 6.5.1.4
    about: A user of the IUT dials while no channel is free.
    to: originating.blocked
    requires: [isiic.queuing]
    alone: true
    weight: 20
    steps: [{ act: block_channels }, { use: outgoing_setup }]

  - id: ISIIC/ORIG/iut-queues
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    about: The IUT queues, and acknowledges once it has a channel.
    from: originating.blocked
    to: originating.silent
    steps:
      - send: ISI-CONNECT
      - expect: ISI-QUEUING
        with: { radio_traffic_channel_release_permission: not_allowed, radio_traffic_channel_release_signalling_support: present }
      - wait: quiet
      - act: free_channels
      - use: walk_call_is_acknowledged

  - id: ISIIC/ORIG/iut-queues-and-asks
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    about: The IUT queues while the other SwMI allocates temporarily, and asks for a channel whose release it has allowed.
    from: originating.blocked
    to: originating.silent
    requires: [isiic.release_signalling]
    steps:
      - { send: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
      - { expect: ISI-QUEUING, bind: &release { release: radio_traffic_channel_release_permission } }
      - wait: quiet
      - act: free_channels
      - &asks
        if: $release = allowed
        then: [{ expect: ISI-RESOURCE }, { wait: quiet }, { send: ISI-RESOURCE-RESPONSE }]
      - use: walk_queued_call_is_acknowledged

  - id: ISIIC/ORIG/both-queue
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    about: Both SwMIs queue, and the IUT is the last to get a channel.
    from: originating.blocked
    to: originating.silent
    requires: [isiic.release_signalling]
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested, setup_resource_allocation: temporary } }
      - expect: ISI-QUEUING
      - send: ISI-RESOURCE-RESPONSE
      - { expect: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent }, bind: *release }
      - act: free_channels
      - *asks
      - use: walk_queued_call_is_acknowledged
