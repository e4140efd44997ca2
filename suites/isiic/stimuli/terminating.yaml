# The tester calls a user of the IUT.
format: 1
anf: isiic
stimuli:
  - id: ISIIC/TERM/call
    clause: EN 300 392-3-2 6.5.1.4
    about: A user of the IUT is called, and the call is connected.
    to: terminating.answered
    weight: 100
    steps: [{ send: ISI-SETUP, keep: setup }, { use: expect_connect }, { use: await_channel }]

  - id: ISIIC/TERM/call-with-elements
    clause: EN 300 392-3-2 6.3.1.1
    about: A set-up with ${what} is connected.
    to: terminating.answered
    table:
      - { what: both type 2 elements, with: { speech_services_supported: tetra, notification_indicator: call_forwarded } }
      - { what: the longest time-outs, with: { call_time_out: infinite, call_time_out_setup_phase: 60s } }
      - { what: speech service bits that are to be ignored, with: { basic_service_information.speech_service: proprietary } }
    steps: [{ send: ISI-SETUP, with: "${with}", keep: setup }, { use: expect_connect }, { use: await_channel }]

  - id: ISIIC/TERM/ring
    clause: EN 300 392-3-2 6.5.1.4
    about: A hook call rings.
    to: terminating.ringing
    requires: [isiic.hook_signalling]
    weight: 30
    steps: [{ use: ringing_call }]

  - id: ISIIC/TERM/prolong-ringing
    clause: EN 300 392-3-2 6.5.1.3
    about: The IUT gives the ringing call more time.
    from: terminating.ringing
    requires: [isiic.setup_prolongation]
    weight: 3
    steps: [{ act: prolong_setup }, { expect: ISI-SETUP PROLONGATION }]

  - id: ISIIC/TERM/answer
    clause: EN 300 392-3-2 6.5.1.4
    about: The called user answers.
    from: terminating.ringing
    to: terminating.answered
    steps:
      - wait: quiet
      - act: answer
      - { use: expect_connect, with: { with: { hook_method_selection: hook } } }
      - use: await_channel

  - id: ISIIC/TERM/reject
    clause: EN 300 392-3-2 6.5.1.5
    about: The called user refuses the call.
    from: terminating.ringing
    to: ended
    steps: [{ act: reject }, { use: expect_refusal, with: { causes: [rejected_by_called_party, user_requested] } }]

  - id: ISIIC/TERM/caller-prolongs
    clause: EN 300 392-3-2 6.5.1.3
    about: The originating SwMI prolongs the set-up.
    from: terminating.answered
    weight: 3
    steps: [{ send: ISI-SETUP PROLONGATION }]

  - id: ISIIC/TERM/acknowledge
    clause: EN 300 392-3-2 6.5.1.4
    about: The call is acknowledged, and ${who} the first turn.
    from: terminating.answered
    to: ${state}
    weight: 40
    table:
      - { who: nobody has, grant: {}, state: terminating.silent }
      - { who: the caller has, grant: { transmission_grant: granted_to_another }, state: terminating.caller_talks }
    steps: [{ send: ISI-CONNECT ACKNOWLEDGE, with: "${grant}" }, { use: call_is_up }, { use: setup_is_over }]

  - id: ISIIC/TERM/caller-queues
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.20]
    about: The originating SwMI queues, lets the IUT release its channel, and asks for it again.
    to: terminating.answered
    requires: [isiic.temporary_resources]
    steps:
      - { use: tester_queues, with: { release: allowed } }
      - wait: quiet
      - send: ISI-RESOURCE
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
        allow: [{ pdu: ISI-RESOURCE-RESPONSE, with: { resource_indicator: delay_requested } }]

  - id: ISIIC/TERM/call-into-full-cell
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.20]
    about: With no free channel, the IUT connects the call and asks for a delay.
    to: terminating.queuing
    requires: [isiic.queuing]
    alone: true
    steps: [{ use: incoming_queued }]

  - id: ISIIC/TERM/channel-comes-free
    clause: EN 300 392-3-2 6.5.1.4
    about: The IUT reports the channel that it was waiting for.
    from: terminating.queuing
    to: terminating.answered
    steps: [{ wait: quiet }, { act: free_channels }, { expect: ISI-RESOURCE-RESPONSE, with: { resource_indicator: reserved } }]

  - id: ISIIC/TERM/queued-call-given-up
    clause: EN 300 392-3-2 6.5.4
    about: The caller gives up a call that waits for a channel.
    from: terminating.queuing
    to: ended
    steps: [{ send: ISI-DISCONNECT }, { observe: call_ended }, { act: free_channels }]

  - id: ISIIC/TERM/caller-talks
    clause: EN 300 392-3-2 6.5.2.1
    about: The calling user starts to talk.
    from: terminating.silent
    to: terminating.caller_talks
    steps: [{ send: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }]

  - id: ISIIC/TERM/caller-stops
    clause: EN 300 392-3-2 6.5.2.1
    about: The calling user stops talking.
    from: terminating.caller_talks
    to: terminating.silent
    weight: 30
    steps: [{ send: ISI-TX CEASED IN ORIGINATING SwMI }]

  - id: ISIIC/TERM/user-is-granted
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.13]
    about: The called user asks to talk with priority ${priority}, and may.
    from: terminating.silent
    to: terminating.user_talks
    weight: 30
    table: [{ priority: 0 }, { priority: 1 }, { priority: 2 }, { priority: 3 }]
    steps:
      - { act: press_to_talk, with: { priority: "${priority}" } }
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: "${priority}" } }
      - send: ISI-TX GRANTED
      - observe: may_talk

  - id: ISIIC/TERM/demand-crosses-grant
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user's request crosses the caller's turn, and is queued.
    from: terminating.silent
    to: terminating.user_waits
    steps:
      - act: press_to_talk
      - { send: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }
      - expect: ISI-TX DEMAND
      - { send: ISI-TX GRANTED, with: { transmission_grant: queued } }
      - observe: listening

  - id: ISIIC/TERM/user-is-queued
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user asks to talk while the caller does, and is queued.
    from: terminating.caller_talks
    to: terminating.user_waits
    steps:
      - act: press_to_talk
      - expect: ISI-TX DEMAND
      - { send: ISI-TX GRANTED, with: { transmission_grant: queued } }
      - wait: quiet
      - observe: listening

  - id: ISIIC/TERM/queued-user-is-granted
    clause: EN 300 392-3-2 6.5.2.1
    about: The caller stops, and the queued request is granted.
    from: terminating.user_waits
    to: terminating.user_talks
    weight: 20
    steps: [{ send: ISI-TX GRANTED }, { observe: may_talk }]

  - id: ISIIC/TERM/user-withdraws
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user withdraws the queued request.
    from: terminating.user_waits
    to: terminating.caller_talks
    steps: [{ act: release_talk }, { expect: ISI-TX CEASED IN TERMINATING SwMI }]

  - id: ISIIC/TERM/user-stops
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user stops talking.
    from: terminating.user_talks
    to: terminating.silent
    weight: 30
    steps: [{ act: release_talk }, { expect: ISI-TX CEASED IN TERMINATING SwMI }, { send: ISI-TX CEASED IN ORIGINATING SwMI }]

  - id: ISIIC/TERM/user-is-interrupted
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    about: ${pdu} takes the turn from the called user.
    from: terminating.user_talks
    to: ${state}
    table:
      - { pdu: ISI-TX INTERRUPT, state: terminating.caller_talks }
      - { pdu: ISI-TX CEASED IN ORIGINATING SwMI, state: terminating.silent }
    steps: [{ send: "${pdu}" }, { observe: listening }, { silence: quiet, on: main, allow: [ISI-TX CEASED IN TERMINATING SwMI] }]

  - id: ISIIC/TERM/iut-pauses
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    about: The IUT pauses the call.
    from: terminating.silent
    to: terminating.paused
    requires: [isiic.call_interruption]
    weight: 5
    steps: [{ act: interrupt_call }, { expect: ISI-TX WAIT, with: { transmission_request_permission: allowed } }]

  - id: ISIIC/TERM/iut-asks-to-go-on
    clause: EN 300 392-3-2 6.5.2.1
    about: The IUT asks to end its pause, and the call goes on.
    from: terminating.paused
    to: terminating.silent
    steps: [{ act: continue_call }, { expect: ISI-TX CONTINUE IN TERMINATING SwMI }, { send: ISI-TX CONTINUE IN ORIGINATING SwMI }]

  - id: ISIIC/TERM/caller-pauses
    clause: EN 300 392-3-2 6.5.2.1
    about: The originating SwMI pauses the call for a moment.
    from: terminating.silent
    weight: 5
    steps:
      - { send: ISI-TX WAIT, with: { transmission_request_permission: not_allowed } }
      - { silence: quiet, on: main, allow: [ISI-TX WAIT, ISI-TX CONTINUE IN TERMINATING SwMI] }
      - send: ISI-TX CONTINUE IN ORIGINATING SwMI
      - use: call_is_up
