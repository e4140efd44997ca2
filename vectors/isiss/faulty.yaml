# Faulty ANF-ISISS PDUs, each with the finding that it must get.
format: 1
anf: isiss
vectors:
  - name: isiss/faulty/no-ss-pdu
    pdu: ISISS CALL RELATED
    tetra: "00"
    findings: [{ severity: error, field: "number_of_ss_pdus", offset: 1, basis: standard, clause: table 26 }]

  - name: isiss/faulty/reserved-routeing
    pdu: ISISS CALL UNRELATED
    tetra: "82030100"
    findings: [{ severity: error, field: "routeing", offset: 0, basis: standard, clause: table 27 }]

  - name: isiss/faulty/short-number-address
    pdu: ISISS CALL UNRELATED
    tetra: "a0001f4880c04000"
    findings: [{ severity: error, field: "destination.address_type", offset: 3, basis: standard }]

  - name: isiss/faulty/length-past-the-end
    pdu: ISISS CALL RELATED
    tetra: "08c80400"
    findings: [{ severity: error, field: "ss_pdus[0].length", offset: 16, basis: standard, message: too short }]

  - name: isiss/faulty/reserved-ss-type
    pdu: ISISS CALL RELATED
    tetra: "080c3ca0"
    findings: [{ severity: warning, field: "ss_pdus[0].ss_type", offset: 16, basis: standard, clause: table 5 }]

  - name: isiss/faulty/reserved-ss-pdu-type
    pdu: ISISS CALL RELATED
    tetra: "080c2080"
    findings: [{ severity: error, field: "ss_pdus[0].as_pdu_type", offset: 22, basis: standard, clause: table 6 }]

  - name: isiss/faulty/no-o-bit-in-an-ss-pdu
    pdu: ISISS CALL RELATED
    tetra: "0814218020"
    findings: [{ severity: warning, offset: 36, basis: unconfirmed, message: O-bit }]

  - name: isiss/faulty/crt-cut-short
    pdu: ISISS CALL RELATED
    tetra: "080d6108"
    findings: [{ severity: error, field: "ss_pdus[0].basic_service_information.circuit_mode_type", offset: 29, basis: unconfirmed, message: too small }]

  - name: isiss/faulty/crt-too-long
    pdu: ISISS CALL RELATED
    tetra: "081961080000"
    findings: [{ severity: error, field: "ss_pdus[0].length", offset: 38, basis: unconfirmed, message: 3 bits sooner }]

  - name: isiss/faulty/reserved-cause-after-a-sound-ss-pdu
    pdu: ISISS CALL RELATED
    tetra: "100c04002043f0"
    findings: [{ severity: error, field: "ss_pdus[1].invocation_failure_cause", offset: 50, basis: unconfirmed }]

  - name: isiss/faulty/reserved-type-after-an-unconfirmed-ss-pdu
    pdu: ISISS CALL RELATED
    tetra: "1016610800060230"
    findings: [{ severity: error, field: "ss_pdus[1].ss_pdu_type", offset: 55, basis: standard }]

  - name: isiss/faulty/definition-too-long
    pdu: ISISS CALL RELATED
    tetra: "082321c0205e00"
    findings: [{ severity: error, field: "ss_pdus[0].definition.length", offset: 47, basis: unconfirmed }]

  - name: isiss/faulty/short-number-in-an-answer
    pdu: ISISS CALL UNRELATED
    tetra: "b000546a0c0008837214000352841c00"
    findings: [{ severity: error, field: "ss_pdus[0].user.address_type", offset: 79, basis: unconfirmed }]
