# How a call ends.
format: 1
anf: isiic
rules:
  - id: IC-disconnect-is-last
    requirement: IC-6.5.4-e
    clause: EN 300 392-3-2 6.5.4
    text: A SwMI sends no other PDU in a call that it has cleared.
    when: { except: [ISI-DISCONNECT, ReturnError, Reject] }
    not_after: ISI-DISCONNECT

  - id: IC-clearing-has-disconnect
    clause: EN 300 392-3-2 6.5.4
    text: An established call is cleared with ISI-DISCONNECT.
    level: should # A "shall", except when the network under the call fails, which a capture does not show.
    given: ISI-CONNECT ACKNOWLEDGE
    after: [ISI-DISCONNECT, ReturnError, Reject]
    cases:
      - { requirement: IC-6.5.4-b, when: { pdu: clear, from: opener } }
      - { requirement: IC-6.5.4-c, when: { pdu: clear, from: acceptor } }
