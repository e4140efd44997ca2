# What the monitor asks of ANF-ISISS and its services. The language is in docs/rules.md.
#
# A rule about an SS PDU sees only the first in its APDU. None demands an answer, which may come on another connection.
format: 1
anf: isiss
rules:
  - id: CRT-call-related
    requirement: CRT-5.1-a
    clause: prETS 300 392-12-24 5.4.2
    text: ISI-CRT-F and ISI-CRT-B travel with the call that they protect.
    when: ISISS CALL UNRELATED
    with: { "ss_pdus[0].crt_pdu_type": { not: [isi_crt_f, isi_crt_b] } }

  - id: CRT-to-the-swmi
    requirement: CRT-5.2.1.3-b
    clause: prETS 300 392-12-24 5.2.1.3
    text: ISI-CRT-F and ISI-CRT-B are addressed to a SwMI, not to its radios.
    when: { pdu: ISISS CALL RELATED, with: { "ss_pdus[0].crt_pdu_type": [isi_crt_f, isi_crt_b] } }
    with: { routeing: to_swmi }

  - id: AS-full-identities
    requirement: SS-8.4.1-b
    clause: EN 300 392-9 8.4.1
    text: An answer to a radio in another SwMI names users by their full TSI.
    when: { pdu: ISISS CALL UNRELATED, with: { routeing: to_ms, "ss_pdus[0].as_pdu_type": [define_ack, interrogate_ack] } }
    with:
      ss_pdus[0].user.address_type: [absent, tsi]
      ss_pdus[0].users[0].address_type: [absent, tsi]
      ss_pdus[0].first_user.address_type: [absent, tsi]
      ss_pdus[0].last_user.address_type: [absent, tsi]

  - id: AS-no-short-number
    requirement: SS-8.4.1-c
    clause: EN 300 392-9 8.4.1
    text: A request that crosses the ISI names no user by a short number, which the other SwMI cannot translate.
    level: should
    when: { pdu: ISISS CALL UNRELATED, with: { "ss_pdus[0].as_pdu_type": [define, interrogate] } }
    with:
      ss_pdus[0].user.address_type: { not: sna }
      ss_pdus[0].users[0].address_type: { not: sna }
      ss_pdus[0].first_user.address_type: { not: sna }
      ss_pdus[0].last_user.address_type: { not: sna }

  - id: SS-well-coded
    clause: EN 300 392-9 10.3.1
    text: Each ANF-ISISS PDU follows its table.
    well_coded: true
    cases:
      - { requirement: SS-10.3.1-a, when: ISISS CALL RELATED }
      - { requirement: SS-10.3.1-b, when: ISISS CALL UNRELATED }
