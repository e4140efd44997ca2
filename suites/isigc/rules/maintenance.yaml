# Polling, and changes to an active call.
format: 1
anf: isigc
rules:
  - id: GC-poll-in-active-call
    requirement: GC-4.2.2.3.6-a
    clause: EN 300 392-3-13 6.5.3
    text: A poll follows ISI-CONNECT.
    when: ISI-POLL USER
    after: { pdu: ISI-CONNECT, from: sender }

  - id: GC-poll-answered
    requirement: GC-6.5.3-a
    clause: EN 300 392-3-13 6.5.3
    text: A poll is answered.
    when: ISI-POLL USER
    answer: [ISI-POLL RESPONSE, ISI-DISCONNECT]

  - id: GC-poll-number-asked-for
    requirement: GC-6.3.1.9-a
    clause: EN 300 392-3-13 6.5.3
    text: A poll response gives a number only if one was asked for.
    when: { pdu: ISI-POLL RESPONSE, with: { poll_request_type: number } }
    after: { pdu: ISI-POLL USER, from: receiver, with: { poll_request_type: number } }

  - id: GC-poll-percentage-asked-for
    requirement: GC-6.3.1.9-a
    clause: EN 300 392-3-13 6.5.3
    text: A poll response gives a percentage only if one was asked for.
    when: { pdu: ISI-POLL RESPONSE, with: { poll_request_type: percentage } }
    after: { pdu: ISI-POLL USER, from: receiver, with: { poll_request_type: percentage } }

  - id: GC-poll-result-in-acknowledged-call
    requirement: GC-6.3.1.4-c
    clause: EN 300 392-3-13 6.3.1.4
    text: Only in an acknowledged call does ISI-INFO give a poll percentage.
    when: { pdu: ISI-INFO, with: { poll_result_identifier: percentage } }
    after: { pdu: [ISI-SETUP INITIATE, ISI-CONNECT, ISI-INFO], from: sender, with: { basic_service_information.communication_type: acknowledged } }

  - id: GC-change-told-to-all
    requirement: GC-6.5.4.3-a
    clause: EN 300 392-3-13 6.5.4.3
    text: A change of the circuit mode or the encryption is sent to every SwMI in the call.
    when:
      - { pdu: ISI-INFO, on: group, from: joint, with: { basic_service_information.encryption_flag: { not: [absent, $encrypted] } } }
      - { pdu: ISI-INFO, on: group, from: joint, with: { basic_service_information.circuit_mode_type: { not: [absent, $circuit_mode] } } }
    if: { $phase: active }
    then: [{ pdu: ISI-INFO, with: { basic_service_information: present } }, ISI-RELEASE]
    until: [ISI-DISCONNECT, { pdu: ISI-INFO, on: group, from: joint, with: { basic_service_information: present } }]
    within: at_once

  - id: GC-demand-keeps-encryption
    requirement: GC-6.3.1.10-a
    clause: EN 300 392-3-13 6.3.1.10
    text: In an end-to-end encrypted call, a request to talk is for an encrypted transmission.
    level: should # A user may ask for a clear one.
    when: { pdu: ISI-TX DEMAND, with: { $encrypted: encrypted } }
    with: { encryption_control: encrypted }
