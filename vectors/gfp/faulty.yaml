# Faulty APDUs, each with the findings that it must get.
format: 1
vectors:
  - name: gfp/faulty/long-form-below-128
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.length_form: long }
    hex: a1811d 028102 0001 068105 0400830800 30810d 808101 03 818101 03 828102 1c10
    findings: [{ severity: error, clause: 7.4.1, message: long form }]

  - name: gfp/faulty/padded-length
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.length_form: padded }
    hex: a1820023 02820002 0001 06820005 0400830800 30820010 80820001 03 81820001 03 82820002 1c10
    findings: [{ severity: error, clause: 7.4.1, message: more length octets }]

  - name: gfp/faulty/constructed-string
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.string_form: constructed }
    hex: a11b 0202 0001 0605 0400830800 300e 8001 03 8101 03 a206 0401 1c 0401 10
    findings: [{ severity: error, clause: 7.4.1, message: constructed form }]

  - name: gfp/faulty/trailing-octets
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.trailing: 0d0a }
    hex: a117 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10 0d0a
    findings: [{ severity: error, message: 2 more follow }]

  - name: gfp/faulty/source-of-another-anf
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.source_entity: isigc }
    hex: a117 0202 0001 0605 0400830800 300a 8001 04 8101 03 8202 1c10
    findings: [{ severity: error, clause: 7.4.5, message: not the peer }]

  - name: gfp/faulty/unknown-source
    pdu: isiic/ISI-DISCONNECT
    with: { disconnect_cause: user_requested, apdu.source_entity: 9 }
    hex: a117 0202 0001 0605 0400830800 300a 8001 09 8101 03 8202 1c10
    findings: [{ severity: error, message: source entity 9 }]

  - name: gfp/faulty/padded-integer
    pdu: isiic/ISI-DISCONNECT
    hex: a118 0202 0001 0605 0400830800 300b 8002 0003 8101 03 8202 1c10
    findings: [{ severity: error, message: needless leading zero }]

  - name: gfp/faulty/value-after-the-argument
    pdu: isiic/ISI-DISCONNECT
    hex: a119 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10 0500
    findings: [{ severity: error, message: unexpected value at octet 25 }]

  - name: gfp/faulty/unknown-destination
    hex: a117 0202 0001 0605 0400830800 300a 8001 03 8101 07 8202 1c10
    findings: [{ severity: error, message: destination entity 7 }]

  - name: gfp/faulty/entity-without-layouts
    hex: a117 0202 0001 0605 0400830800 300a 8001 06 8101 06 8202 1c10
    findings: [{ severity: error, message: no layouts, basis: assumed }]

  - name: gfp/faulty/unknown-pdu-type
    hex: a117 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 3c55
    findings: [{ severity: error, message: PDU type 15, field: pdu_type, offset: 0, clause: table 61 }]

  - name: gfp/faulty/empty-pdu
    hex: a115 0202 0001 0605 0400830800 3008 8001 03 8101 03 8200
    findings: [{ severity: error, message: is empty }]

  - name: gfp/faulty/unknown-operation
    hex: a117 0202 0001 0605 0400830801 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: 0.4.0.392.1 is not }]

  - name: gfp/faulty/unknown-local-operation
    hex: a113 0202 0001 0201 02 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: operation 2 is not }]

  - name: gfp/faulty/no-argument
    hex: a10b 0202 0001 0605 0400830800
    findings: [{ severity: error, message: argument is missing }]

  - name: gfp/faulty/argument-not-a-sequence
    hex: a10f 0202 0001 0605 0400830800 0402 1c10
    findings: [{ severity: error, message: not a SEQUENCE }]

  - name: gfp/faulty/no-tetra-message
    hex: a113 0202 0001 0605 0400830800 3006 800103 810103
    findings: [{ severity: error, message: no tetraMessage }]

  - name: gfp/faulty/no-invoke-id
    hex: a113 0605 0400830800 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: invoke id }]

  - name: gfp/faulty/empty-invoke-id
    hex: a115 0200 0605 0400830800 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: invoke id }]

  - name: gfp/faulty/unknown-apdu
    hex: a517 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: tag a5 }]

  - name: gfp/faulty/cut-short
    hex: a117 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c
    findings: [{ severity: error, message: cut short }]

  - name: gfp/faulty/indefinite-without-end
    hex: a180 0202 0001 0605 0400830800 300a 8001 03 8101 03 8202 1c10
    findings: [{ severity: error, message: cut short }]

  - name: gfp/faulty/huge-length
    hex: a184ffffffff 0202 0001
    findings: [{ severity: error, message: cut short }]

  - name: gfp/faulty/reject-without-problem
    hex: a404 0202 0001
    findings: [{ severity: error, message: no problem }]

  - name: gfp/error/unknown
    pdu: ReturnError
    with: { error: 9 }
    hex: a307 0202 0001 0201 09
    findings: [{ severity: error, field: error }]

  - name: gfp/error/without-parameter
    pdu: ReturnError
    with: { error: invalidInfoElement }
    hex: a307 0202 0001 0201 05
    findings: [{ severity: error, message: needs a parameter }]

  - name: gfp/error/wrong-parameter
    pdu: ReturnError
    with: { error: unspecified, parameter: 0500 }
    hex: a309 0202 0001 0201 00 0500
    findings: [{ severity: error, field: parameter }]

  - name: gfp/error/element-type-4
    pdu: ReturnError
    with: { error: invalidInfoElement, pdu_indicator: 10, element_type: 4, element_position: 7 }
    hex: a312 0202 0001 0201 05 a009 8201 10 8301 04 8401 07
    findings: [{ severity: error, field: element_type }]

  - name: gfp/reject/unknown-problem
    pdu: Reject
    with: { problem: 9 }
    hex: a407 0202 0001 8101 09
    findings: [{ severity: error, field: problem }]
