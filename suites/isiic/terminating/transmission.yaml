# Transmission control in a simplex call that the tester controls (6.5.2.1).
format: 1
anf: isiic
purposes:
  - id: ISIIC/TERM/TX/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.13]
    purpose: The called user's request to talk is relayed with its ${name} priority.
    table:
      - { n: "01", name: low, priority: 0 }
      - { n: "02", name: high, priority: 1 }
      - { n: "03", name: emergency, priority: 3 }
      - { n: "12", name: pre-emptive, priority: 2 }
    preamble: &incoming [{ use: incoming_call }]
    steps:
      - { act: press_to_talk, with: { priority: "${priority}" } }
      - expect: ISI-TX DEMAND
        with: { tx_demand_priority: "${priority}" }

  - id: ISIIC/TERM/TX/BV-04
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The called user talks only once granted, and the end of the turn is relayed.
    preamble: *incoming
    steps:
      - act: press_to_talk
      - expect: ISI-TX DEMAND
      - observe: listening
      - send: ISI-TX GRANTED
      - observe: may_talk
      - silence: quiet
      - act: release_talk
      - expect: ISI-TX CEASED IN TERMINATING SwMI
      - send: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/TERM/TX/BV-05
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 4.2.2.2.3]
    purpose: A request while the calling user talks is relayed, waits in the queue, and is granted later.
    preamble:
      - { use: incoming_call, with: { grant: granted_to_another } }
    steps:
      - act: press_to_talk
      - expect: ISI-TX DEMAND
      - { send: ISI-TX GRANTED, with: { transmission_grant: queued } }
      - silence: quiet
      - observe: listening
      - { send: ISI-TX GRANTED, with: { transmission_grant: granted } }
      - observe: may_talk

  - id: ISIIC/TERM/TX/BV-06
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The withdrawal of a queued request is relayed.
    preamble:
      - { use: incoming_call, with: { grant: granted_to_another } }
      - act: press_to_talk
      - expect: ISI-TX DEMAND
      - { send: ISI-TX GRANTED, with: { transmission_grant: queued } }
    steps:
      - act: release_talk
      - expect: ISI-TX CEASED IN TERMINATING SwMI

  - id: ISIIC/TERM/TX/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    purpose: ${pdu} takes the turn from the called user.
    table: [{ n: "07", pdu: ISI-TX INTERRUPT }, { n: "08", pdu: ISI-TX CEASED IN ORIGINATING SwMI }]
    allow: [ISI-TX CEASED IN TERMINATING SwMI]
    preamble:
      - use: incoming_call
      - use: iut_user_is_granted
      - observe: may_talk
    steps:
      - send: ${pdu}
      - observe: listening

  - id: ISIIC/TERM/TX/BV-09
    clause: EN 300 392-3-2 6.3.1.13
    purpose: In an end-to-end encrypted call, ISI-TX DEMAND asks for an encrypted turn.
    requires: [isiic.end_to_end_encryption]
    preamble:
      - { use: incoming_call, with: { setup: { basic_service_information.encryption_flag: encrypted } } }
    steps:
      - act: press_to_talk
      - expect: ISI-TX DEMAND
        with: { encryption_control: encrypted }

  - id: ISIIC/TERM/TX/BV-10
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    purpose: The IUT announces its pause of the call, and then asks to go on.
    requires: [isiic.call_interruption]
    preamble: *incoming
    steps:
      - act: interrupt_call
      - expect: ISI-TX WAIT
        with: { transmission_request_permission: allowed }
      - silence: quiet
      - act: continue_call
      - expect: ISI-TX CONTINUE IN TERMINATING SwMI
      - send: ISI-TX CONTINUE IN ORIGINATING SwMI
      - use: iut_user_is_granted

  - id: ISIIC/TERM/TX/BV-11
    clause: EN 300 392-3-2 6.5.2.1
    purpose: After a pause by the originating SwMI, the called user can talk again.
    allow: [ISI-TX WAIT, ISI-TX CONTINUE IN TERMINATING SwMI]     # the IUT pauses its own user too, and may say so
    preamble: *incoming
    steps:
      - { send: ISI-TX WAIT, with: { transmission_request_permission: not_allowed } }
      - silence: quiet
      - send: ISI-TX CONTINUE IN ORIGINATING SwMI
      - use: iut_user_is_granted
      - observe: may_talk
