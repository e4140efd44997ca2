# Which PSS1 messages carry the PDUs.
format: 1
anf: isigc
rules:
  - id: GC-reroute-clears
    requirement: GCP-6.2.1.2.1-b
    clause: EN 300 392-3-3 6.2.1.2.1
    text: ISI-REROUTE comes in a clearing message.
    pdu_edition: pss1
    when: ISI-REROUTE
    in: [disconnect]

  - id: GC-delay-keeps-the-session
    requirement: GC-6.5.2.5-g
    clause: EN 300 392-3-13 6.5.2.5
    text: The PDUs that delay a call do not clear its connection.
    when: [ISI-DELAY, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }]
    in: [connect, facility]

  - id: GC-first-answer-connects
    requirement: GCP-6.5.1.4-a
    clause: EN 300 392-3-3 6.5.1.4
    text: A participating SwMI's first answer is in the CONNECT message.
    pdu_edition: pss1
    when: { pdu: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY], from: acceptor }
    unless: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY, ISI-ORIGINATING SETUP]
    in: connect

  - id: GC-refusal-clears
    requirement: GCP-6.2.1.4.1-a
    clause: EN 300 392-3-3 6.5.1.7
    text: An invitation is rejected in a clearing message.
    pdu_edition: pss1
    when: ISI-REJECT
    given: { pdu: ISI-SETUP INITIATE, from: receiver }
    in: disconnect

  - id: GC-t2-clears
    requirement: GCP-6.5.1.4-b
    clause: EN 300 392-3-3 6.5.1.4
    text: When T2 runs out, ISI-DISCONNECT is in a DISCONNECT message.
    pdu_edition: pss1
    when: { pdu: ISI-DISCONNECT, with: { disconnect_cause: isi_timer_expired, $phase: setup, $acknowledged: yes } }
    in: disconnect
