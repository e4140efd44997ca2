# ReturnError with each parameter, and Reject (EN 300 392-3-9 7.4.3 and 7.4.4).
format: 1
vectors:
  - name: gfp/error/unspecified
    pdu: ReturnError
    with: { error: unspecified }
    hex: a307 0202 0001 0201 00

  - name: gfp/error/incomplete
    pdu: ReturnError
    with: { error: incompleteTetraPDU, octets: 1c10 }
    hex: a30d 0202 0001 0201 01 3004 8002 1c10

  - name: gfp/error/not-registered
    pdu: ReturnError
    with: { error: itsiNotRegistered }
    hex: a307 0202 0001 0201 02

  - name: gfp/error/not-reachable
    pdu: ReturnError
    with: { error: itsiNotReachable }
    hex: a307 0202 0001 0201 03

  - name: gfp/error/not-supported
    pdu: ReturnError
    with: { error: requestNotSupported }
    hex: a307 0202 0001 0201 04

  - name: gfp/error/mm-not-supported
    pdu: ReturnError
    with: { error: requestNotSupported, mm_pdu_types: 0d1a }
    hex: a30d 0202 0001 0201 04 a004 0402 0d1a

  - name: gfp/error/mm-not-supported-rose
    pdu: ReturnError
    with: { error: requestNotSupported, mm_pdu_types: 0d, apdu.edition: rose }
    hex: a30a 0202 0001 0201 04 8001 0d

  - name: gfp/error/ss-not-supported
    pdu: ReturnError
    with: { error: requestNotSupported, ss_types: 0818 }
    hex: a30d 0202 0001 0201 04 a104 0402 0818

  - name: gfp/error/ss-not-supported-rose
    pdu: ReturnError
    with: { error: requestNotSupported, ss_types: 18, apdu.edition: rose }
    hex: a30a 0202 0001 0201 04 8101 18

  - name: gfp/error/action-not-supported
    pdu: ReturnError
    with: { error: requestNotSupported, ss_type: 08, ss_pdu_type: 07 }
    hex: a311 0202 0001 0201 04 a208 a406 8601 08 8701 07

  - name: gfp/error/actions-not-supported
    pdu: ReturnError
    with:
      error: requestNotSupported
      ss_type: 08
      ss_pdu_type: 07
      further[0].ss_type: 18
      further[0].ss_pdu_type: 05
    hex: a31b 0202 0001 0201 04 a212 a510 3006 8601 08 8701 07 3006 8601 18 8701 05

  - name: gfp/error/combined
    pdu: ReturnError
    with: { error: requestNotSupported, ss_types: 03, ss_type: 08, ss_pdu_type: 07 }
    hex: a31a 0202 0001 0201 04 a311 300f a003 0401 03 a108 a406 8601 08 8701 07

  - name: gfp/error/combined-rose
    pdu: ReturnError
    with: { error: requestNotSupported, ss_types: 03, ss_type: 08, ss_pdu_type: 07, apdu.edition: rose }
    hex: a314 0202 0001 0201 04 a30b 0401 03 a406 8601 08 8701 07

  - name: gfp/error/invalid-element
    pdu: ReturnError
    with: { error: invalidInfoElement, pdu_indicator: 10, element_type: 1, element_position: 7 }
    hex: a312 0202 0001 0201 05 a009 8201 10 8301 01 8401 07

  - name: gfp/error/invalid-element-in-a-list
    pdu: ReturnError
    with:
      error: invalidInfoElement
      pdu_indicator: 10
      element_type: 1
      element_position: 7
      apdu.list_of_one: yes
    hex: a314 0202 0001 0201 05 a10b 3009 8201 10 8301 01 8401 07

  - name: gfp/error/invalid-elements
    pdu: ReturnError
    with:
      error: invalidInfoElement
      pdu_indicator: 10
      element_type: 1
      element_position: 7
      further[0].pdu_indicator: 0807
      further[0].element_type: 3
      further[0].element_position: 130
    hex: a321 0202 0001 0201 05 a118 3009 8201 10 8301 01 8401 07 300b 8202 0807 8301 03 8402 0082

  - name: gfp/reject/unrecognizedPDU
    pdu: Reject
    with: { problem: unrecognizedPDU }
    hex: a407 0202 0001 8001 00

  - name: gfp/reject/mistypedPDU
    pdu: Reject
    with: { problem: mistypedPDU }
    hex: a407 0202 0001 8001 01

  - name: gfp/reject/badlyStructuredPDU
    pdu: Reject
    with: { problem: badlyStructuredPDU }
    hex: a407 0202 0001 8001 02

  - name: gfp/reject/duplicateInvocation
    pdu: Reject
    with: { problem: duplicateInvocation }
    hex: a407 0202 0001 8101 00

  - name: gfp/reject/unrecognizedOperation
    pdu: Reject
    with: { problem: unrecognizedOperation }
    hex: a407 0202 0001 8101 01

  - name: gfp/reject/mistypedArgument
    pdu: Reject
    with: { problem: mistypedArgument }
    hex: a407 0202 0001 8101 02

  - name: gfp/reject/resourceLimitation
    pdu: Reject
    with: { problem: resourceLimitation }
    hex: a407 0202 0001 8101 03

  - name: gfp/reject/initiator-releasing
    pdu: Reject
    with: { problem: initiator-releasing }
    hex: a407 0202 0001 8101 04

  - name: gfp/reject/no-id
    pdu: Reject
    with: { problem: badlyStructuredPDU, apdu.invoke_id: absent }
    hex: a405 0500 8001 02

  - name: gfp/reject/explicit-tags
    pdu: Reject
    with: { problem: mistypedArgument, apdu.tagging: explicit }
    hex: a40b 3009 0202 0001 a103 0201 02
    findings: [{ severity: warning, message: explicit }]

  - name: gfp/reject/rose-problem
    pdu: Reject
    with: { problem: 512 }
    hex: a407 0202 0001 8201 00
    findings: [{ severity: warning, field: problem }]
