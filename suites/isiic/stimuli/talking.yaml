# The IUT controls who talks (6.5.2.1).
format: 1
anf: isiic
stimuli:
  - id: ISIIC/ORIG/called-user-talks
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user asks to talk, and may.
    from: originating.silent
    to: originating.called_talks
    weight: 20
    steps: [{ use: called_user_talks }]

  - id: ISIIC/ORIG/called-user-stops
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user stops talking.
    from: originating.called_talks
    to: originating.silent
    weight: 20
    steps: [{ send: ISI-TX CEASED IN TERMINATING SwMI }, { expect: ISI-TX CEASED IN ORIGINATING SwMI }]

  - id: ISIIC/ORIG/user-talks
    clause: EN 300 392-3-2 6.5.2.1
    about: The calling user starts to talk.
    from: originating.silent
    to: originating.user_talks
    weight: 20
    steps: [{ use: calling_user_talks }]

  - id: ISIIC/ORIG/user-stops
    clause: EN 300 392-3-2 6.5.2.1
    about: The calling user stops talking.
    from: originating.user_talks
    to: originating.silent
    weight: 20
    steps: [{ act: release_talk }, { expect: ISI-TX CEASED IN ORIGINATING SwMI }]

  - id: ISIIC/ORIG/quick-turn
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user lets go of the key at once, so that the end of the turn crosses its grant.
    from: originating.silent
    weight: 5
    steps:
      - send: ISI-TX DEMAND
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - { silence: quiet, on: main, allow: [{ pdu: ISI-TX GRANTED, most: 2 }, ISI-TX CEASED IN ORIGINATING SwMI] }
      - use: call_is_up

  - id: ISIIC/ORIG/demand-is-withdrawn
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user asks to talk while the caller does, and withdraws the request.
    from: originating.user_talks
    requires: [not isiic.any_request_interrupts]
    steps:
      - send: ISI-TX DEMAND
      - { expect: ISI-TX GRANTED, with: &refused { transmission_grant: { not: granted } }, optional: true }
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - { silence: quiet, on: main, allow: [{ pdu: ISI-TX GRANTED, with: *refused, most: 2 }] }
      - observe: may_talk

  - id: ISIIC/ORIG/demand-waits
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user asks to talk while the caller does, and talks after the caller.
    from: originating.user_talks
    to: originating.called_talks
    requires: [not isiic.any_request_interrupts]
    steps:
      - send: ISI-TX DEMAND
      - { silence: quiet, on: main, allow: [{ pdu: ISI-TX GRANTED, with: *refused, most: 2 }] }
      - act: release_talk
      - one_of:
          - [&granted { expect: ISI-TX GRANTED, with: { transmission_grant: granted } }]
          - - expect: ISI-TX CEASED IN ORIGINATING SwMI
            - one_of: [[*granted], [{ silence: 1s }, { use: called_user_talks }]]     # the request need not have been queued

  - id: ISIIC/ORIG/user-interrupts
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    about: The calling user interrupts with priority ${priority}, and then stops.
    from: originating.called_talks
    to: originating.silent
    requires: [isiic.talk_preemption]
    table: [{ priority: 2 }, { priority: 3 }]
    steps:
      - { act: press_to_talk, with: { priority: "${priority}" } }
      - { expect: ISI-TX INTERRUPT, with: { transmission_grant: [granted_to_another, not_granted] } }
      - { silence: quiet, on: main, allow: [&to_caller { pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }] }
      - act: release_talk
      - { expect: ISI-TX CEASED IN ORIGINATING SwMI, allow: [*to_caller] }

  - id: ISIIC/ORIG/called-user-interrupts
    clause: EN 300 392-3-2 6.5.2.1
    about: The called user takes the turn with an emergency request, and then stops.
    from: originating.user_talks
    to: originating.silent
    requires: [isiic.talk_preemption]
    steps:
      - { send: ISI-TX DEMAND, with: { tx_demand_priority: emergency } }
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }, ISI-TX CEASED IN ORIGINATING SwMI]
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/ORIG/iut-pauses
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    about: The IUT pauses the call, and lets it go on.
    from: originating.silent
    requires: [isiic.call_interruption]
    weight: 5
    steps: [{ act: interrupt_call }, { expect: ISI-TX WAIT }, { act: continue_call }, { expect: ISI-TX CONTINUE IN ORIGINATING SwMI }]

  - id: ISIIC/ORIG/called-swmi-pauses
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    about: The terminating SwMI pauses the call with the request permission ${permission}, and asks to go on.
    from: originating.silent
    weight: 5
    table: [{ permission: allowed }, { permission: not_allowed }]
    steps:
      - { send: ISI-TX WAIT, with: { transmission_request_permission: "${permission}" } }
      - { silence: quiet, on: main, allow: [ISI-TX WAIT, ISI-TX CONTINUE IN ORIGINATING SwMI] }
      - send: ISI-TX CONTINUE IN TERMINATING SwMI
      - { expect: ISI-TX CONTINUE IN ORIGINATING SwMI, optional: true, within: 5s }
      - use: call_is_up
