# Transmission control in a simplex call, with the IUT as the controlling SwMI (6.5.2.1).
format: 1
anf: isiic
purposes:
  - id: ISIIC/ORIG/TX/BV-01
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The called user is granted a turn, whose end is confirmed.
    preamble: &outgoing [{ use: outgoing_call }]
    steps:
      - send: ISI-TX DEMAND
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted }
        allow: &queued [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]
      - silence: quiet
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/ORIG/TX/BV-02
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The terminating SwMI is told when the calling user starts and stops talking.
    preamble: *outgoing
    steps:
      - act: press_to_talk
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted_to_another }
      - silence: quiet
      - act: release_talk
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/ORIG/TX/BV-03
    clause: EN 300 392-3-2 6.5.2.1
    purpose: A low priority demand while the calling user talks is refused, or queued and granted afterwards.
    requires: &keeps_talker [not isiic.any_request_interrupts]
    preamble: &caller_talks [{ use: outgoing_call }, { use: calling_user_talks }]
    steps:
      - send: ISI-TX DEMAND
      - expect: ISI-TX GRANTED
        with: { transmission_grant: { not: granted } }
        bind: { answer: transmission_grant }
        optional: true     # no clause makes the IUT answer a demand that it does not grant
      - { silence: quiet, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: { not: granted } } }] }
      - observe: may_talk
      - act: release_talk
      - if: $answer = not_granted
        then: [{ expect: ISI-TX CEASED IN ORIGINATING SwMI }]
        else:
          - one_of:
              - [{ expect: ISI-TX GRANTED, with: &to_called { transmission_grant: granted } }]
              - - expect: ISI-TX CEASED IN ORIGINATING SwMI
                - if: $answer = queued     # no clause says how long a demand stays in the queue
                  then: [{ expect: ISI-TX GRANTED, with: *to_called, level: should }]
                  else: [{ expect: ISI-TX GRANTED, with: *to_called, optional: true }]

  - id: ISIIC/ORIG/TX/BV-04
    clause: EN 300 392-3-2 6.5.2.1
    purpose: A demand that has been withdrawn is not granted when the calling user stops.
    requires: *keeps_talker
    preamble:
      - use: outgoing_call
      - use: calling_user_talks
      - send: ISI-TX DEMAND
      - { expect: ISI-TX GRANTED, with: { transmission_grant: { not: granted } }, optional: true }
    steps:
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - silence: quiet
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: { not: granted } }, most: 2 }]
      - observe: may_talk
      - act: release_talk
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/ORIG/TX/BV-05
    clause: EN 300 392-3-2 6.5.2.1
    purpose: A low priority request of the calling user does not interrupt the called user.
    requires: *keeps_talker
    preamble: &called_talks [{ use: outgoing_call }, { use: called_user_talks }]
    steps:
      - act: press_to_talk
      - silence: quiet
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - one_of:
          - [{ expect: ISI-TX GRANTED, with: &to_caller { transmission_grant: granted_to_another } }]
          - [{ expect: ISI-TX CEASED IN ORIGINATING SwMI }, { expect: ISI-TX GRANTED, with: *to_caller, optional: true }]

  - id: ISIIC/ORIG/TX/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    purpose: The calling user's ${name} request interrupts the called user.
    requires: [isiic.talk_preemption]
    table: [{ n: "06", name: pre-emptive, priority: 2 }, { n: "07", name: emergency, priority: 3 }]
    preamble: *called_talks
    steps:
      - { act: press_to_talk, with: { priority: "${priority}" } }
      - expect: ISI-TX INTERRUPT
        with: { transmission_grant: [granted_to_another, not_granted] }
        bind: { told: transmission_grant }
      - if: $told = not_granted
        then: [{ expect: ISI-TX GRANTED, with: *to_caller }]
        else: [{ allow: [{ pdu: ISI-TX GRANTED, with: *to_caller }] }]
      - act: release_talk
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/ORIG/TX/BV-08
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The called user's emergency demand takes the turn from the calling user.
    requires: [isiic.talk_preemption]
    preamble: *caller_talks
    steps:
      - { send: ISI-TX DEMAND, with: { tx_demand_priority: emergency } }
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }, ISI-TX CEASED IN ORIGINATING SwMI]
      - observe: listening

  - id: ISIIC/ORIG/TX/BV-09
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    purpose: In an end-to-end encrypted call, each grant says that the turn is encrypted.
    requires: [isiic.end_to_end_encryption]
    preamble:
      - { use: outgoing_call, with: { dial: { encrypted: true }, setup: { basic_service_information.encryption_flag: encrypted } } }
    steps:
      - { send: ISI-TX DEMAND, with: { encryption_control: encrypted } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: granted, encryption_control: encrypted }, allow: *queued }
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - expect: ISI-TX CEASED IN ORIGINATING SwMI
      - act: press_to_talk
      - { expect: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, encryption_control: encrypted } }

  - id: ISIIC/ORIG/TX/BV-10
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    purpose: The IUT announces its pause of the call, and the end of it.
    requires: [isiic.call_interruption]
    preamble: *outgoing
    steps:
      - act: interrupt_call
      - expect: ISI-TX WAIT
      - silence: quiet
      - act: continue_call
      - expect: ISI-TX CONTINUE IN ORIGINATING SwMI
      - use: called_user_talks

  - id: ISIIC/ORIG/TX/BV-${n}
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.12]
    kind: ${kind}
    purpose: After a pause by the terminating SwMI, ${detail}, the IUT lets the call go on when asked.
    table:
      - { n: "11", kind: normal, detail: and not before, permission: allowed }
      - { n: "12", kind: exceptional, detail: whose request permission it ignores, permission: not_allowed }
    preamble: *outgoing
    steps:
      - { send: ISI-TX WAIT, with: { transmission_request_permission: "${permission}" } }
      # When the pause ends is the controlling SwMI's decision.
      - { silence: quiet, allow: [ISI-TX WAIT, { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, level: should }] }
      - send: ISI-TX CONTINUE IN TERMINATING SwMI
      - { expect: ISI-TX CONTINUE IN ORIGINATING SwMI, level: should }
      - use: calling_user_talks

  - id: ISIIC/ORIG/TX/BV-13
    clause: [EN 300 392-3-2 6.5.2.1, EN 300 392-3-2 6.3.1.11]
    purpose: In an end-to-end encrypted call, ISI-TX INTERRUPT says that the new turn is encrypted.
    requires: [isiic.talk_preemption, isiic.end_to_end_encryption]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [queued, granted_to_another] }, most: 2 }]
    preamble:
      - { use: outgoing_call, with: { dial: { encrypted: true }, setup: { basic_service_information.encryption_flag: encrypted } } }
      - { send: ISI-TX DEMAND, with: { encryption_control: encrypted } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: granted, encryption_control: encrypted } }
    steps:
      - { act: press_to_talk, with: { priority: 3 } }
      - { expect: ISI-TX INTERRUPT, with: { encryption_control: encrypted } }
