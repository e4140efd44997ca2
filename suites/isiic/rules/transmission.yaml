# Who may talk. The originating SwMI controls that, until a restoration.
format: 1
anf: isiic
memory:
  # As the originating SwMI has last said.
  floor:
    - { when: ISI-SETUP, is: free }
    - { when: { pdu: &grants [ISI-CONNECT ACKNOWLEDGE, ISI-TX GRANTED, ISI-TX INTERRUPT], with: { transmission_grant: granted } }, is: called_user }
    - { when: { pdu: *grants, with: { transmission_grant: granted_to_another } }, is: caller }
    - when: [ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, { pdu: ISI-TX CONTINUE IN ORIGINATING SwMI, with: { continue: no } }]
      is: free
  permission:
    - when: [ISI-CONNECT ACKNOWLEDGE, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI]
      is: $this.transmission_request_permission
  paused:
    - { when: [ISI-SETUP, ISI-TX CONTINUE IN ORIGINATING SwMI], is: no }
    - { when: ISI-TX WAIT, is: yes }
  # The called user's request to talk, until the user ceases.
  request:
    - { when: [ISI-CONNECT, ISI-THROUGH CONNECT, ISI-TX CEASED IN TERMINATING SwMI], is: absent }
    - { when: ISI-TX DEMAND }
reactions:
  to_request: { when: { pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, queued, not_granted] } }, to: ISI-TX DEMAND }
rules:
  - id: IC-controlling-side
    requirement: IC-6.5.2.1-a
    clause: EN 300 392-3-2 6.5.2.1
    text: The originating SwMI controls transmission.
    when: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI]
    given: ISI-SETUP
    unless: &restoration
      [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION]
    from: opener

  - id: IC-controlled-side
    requirement: IC-6.5.2.1-g
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI relays its user's requests to the originating SwMI.
    when: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI]
    given: ISI-SETUP
    unless: *restoration
    from: acceptor

  - id: IC-transmission-in-established-call
    requirement: IC-6.5.2.1-a
    clause: EN 300 392-3-2 6.5.2.1
    text: Transmission is requested, granted and ceased in a call that is established.
    level: should # The procedure is one of the maintenance phase, but no sentence forbids an earlier PDU.
    when:
      [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI]
    given: ISI-SETUP
    after: ISI-CONNECT ACKNOWLEDGE

  - id: IC-wait-permission
    requirement: IC-6.5.2.1-f
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI's ISI-TX WAIT says that a request to transmit is allowed.
    when: { pdu: ISI-TX WAIT, from: acceptor }
    given: ISI-SETUP
    unless: *restoration
    with: { transmission_request_permission: 0 }

  - id: IC-continue-after-own-wait
    requirement: IC-6.5.2.1-i
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI asks to continue a call that it has interrupted.
    when: ISI-TX CONTINUE IN TERMINATING SwMI
    given: ISI-SETUP
    after: { pdu: ISI-TX WAIT, from: sender }

  - id: IC-continue-after-wait
    requirement: IC-6.5.2.1-j
    clause: EN 300 392-3-2 6.5.2.1
    text: The originating SwMI continues a call that was interrupted.
    when: ISI-TX CONTINUE IN ORIGINATING SwMI
    given: ISI-SETUP
    after: ISI-TX WAIT

  - id: IC-free-floor-is-controlled
    requirement: IC-6.5.2.1-a
    clause: EN 300 392-3-2 6.5.2.1
    text: In a simplex call in which nobody talks, the originating SwMI answers a request to talk.
    when: { pdu: ISI-TX DEMAND, with: { $floor: free, $permission: allowed } }
    if: &controlled { $phase: established, $duplex: simplex, $paused: no, $incoming: absent }
    answer: &control [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX WAIT, ISI-DISCONNECT, clear]
    until: &moot
      - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI, ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE], from: acceptor }
      - { pdu: ISI-INFO DEMAND, with: { modify_request: present } }
      - { pdu: ISI-CALL RESTORE PREPARE, on: [callers_new_swmi, called_users_new_swmi] }
    within: at_once

  - id: IC-end-of-talk-announced
    requirement: IC-6.5.2.1-c
    clause: EN 300 392-3-2 6.5.2.1
    text: When the called user stops talking, the originating SwMI says so, or gives the turn to the caller.
    when: { pdu: ISI-TX CEASED IN TERMINATING SwMI, with: { $floor: called_user } }
    if: *controlled
    answer: *control
    until: *moot
    within: at_once

  - id: IC-talker-is-interrupted
    requirement: IC-6.5.2.1-d
    clause: EN 300 392-3-2 6.5.2.1
    text: The turn is taken from a called user who is talking with ISI-TX INTERRUPT, not ISI-TX GRANTED.
    when: { pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, $floor: called_user, $request: present } }
    if: *controlled
    never: true

  - id: IC-grant-keeps-encryption
    requirement: IC-6.3.1.11-a
    clause: EN 300 392-3-2 6.3.1.11
    text: A request to talk is granted in the mode that it asks for, or in that of the call.
    when: { pdu: ISI-TX GRANTED, with: { transmission_grant: granted, $request: present } }
    if: *controlled
    with: { encryption_control: [$request.encryption_control, $encrypted] }

  - id: IC-pause-is-ended
    requirement: IC-6.5.2.1-m
    clause: EN 300 392-3-2 6.5.2.1
    text: A pause that the terminating SwMI alone began is ended when that SwMI asks.
    level: should
    when: ISI-TX CONTINUE IN TERMINATING SwMI
    unless: { pdu: ISI-TX WAIT, from: opener }
    if: { $phase: established, $paused: yes, $incoming: absent }
    answer: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-DISCONNECT, clear]
    within: at_once
