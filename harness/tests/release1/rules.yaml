# sip-call.pcap keeps the first rule, and breaks the second, which is only a "should".
format: 1
anf: isiic
rules:
  - id: LAB-called-user-answers
    clause: Our agreement 4
    text: The called user is the one who answers.
    when: { pdu: ISI-CONNECT, from: acceptor }
    given: { pdu: ISI-SETUP, from: receiver }
    with: { connected_party_ssi: $given.called_party_ssi }
  - id: LAB-proceeding-first
    clause: Our agreement 5
    text: ISI-CALL PROCEEDING comes before ISI-ALERTING.
    level: should
    when: ISI-ALERTING
    after: { pdu: ISI-CALL PROCEEDING, from: sender }
