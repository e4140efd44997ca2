# The IUT gets SS PDUs that it does not support or cannot read (EN 300 392-9 11.1). A call may be cleared for that.
#
# In an error's parameter, a type may stand at either end of its octet, and several may be packed.
format: 1
anf: isiss
tolerate: [isiic/ISI-DISCONNECT]
purposes:
  - id: ISISS/UNSUPPORTED/BI-01
    clause: &unsupported [EN 300 392-9 11.1.2, EN 300 392-3-9 7.4.3]
    purpose: A call related SS PDU of a service that the IUT lacks gets requestNotSupported with its SS type.
    requires: [isiss.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with: &proprietary
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18
      - &lacks_63 { use: ss_expect_not_supported, with: { services: [3f, fc] } }

  - id: ISISS/UNSUPPORTED/BI-${n}
    clause: *unsupported
    purpose: A call unrelated SS PDU of a service that the IUT lacks, routed ${how}, gets requestNotSupported.
    requires: [isiss.supported]
    table:
      - { n: "02", how: from SwMI to SwMI, routeing: swmi_to_swmi }
      - { n: "03", how: to the SwMI that serves a radio, routeing: to_serving_swmi }
      - { n: "04", how: from the SwMI that serves a radio, routeing: from_serving_swmi }
      - { n: "05", how: from a radio, routeing: from_ms }
    steps:
      - send: ISISS CALL UNRELATED
        with:
          routeing: ${routeing}
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18
      - *lacks_63

  - id: ISISS/UNSUPPORTED/BI-06
    clause: [EN 300 392-9 11.1.2, EN 300 392-9 10.3.2]
    purpose: SS PDUs of two services that the IUT lacks get one error that lists both.
    requires: [isiss.supported]
    steps:
      - send: ISISS CALL UNRELATED
        with:
          ss_pdus[0].ss_type: 62
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: a8/5
          ss_pdus[1].ss_type: 63
          ss_pdus[1].manufacturer: 254
          ss_pdus[1].contents: 48d10/18
      - { use: ss_expect_not_supported, with: { services: [3e3f, 3f3e, f8fc, fcf8, fbf0, ffe0] } }

  - id: ISISS/UNSUPPORTED/BI-07
    clause: *unsupported
    purpose: A supported service that shares the PDU with an unsupported one is not listed.
    requires: [crt.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with:
          ss_pdus[0].ss_type: crt
          ss_pdus[0].crt_pdu_type: isi_crt_f
          ss_pdus[0].crv: low
          ss_pdus[0].basic_service_information: 0
          ss_pdus[1].ss_type: 63
          ss_pdus[1].manufacturer: 254
      - *lacks_63

  - id: ISISS/UNSUPPORTED/BI-08
    clause: *unsupported
    purpose: An unknown action of a supported service is reported as unsupported with both its types, or refused as invalid.
    requires: [crt.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with:
          ss_pdus[0].ss_type: crt
          ss_pdus[0].crt_pdu_type: 31
          ss_pdus[0].contents: 0/1
      - one_of:
          - [{ use: ss_expect_not_supported, with: { service: &crt ["18", "60"], action: &unknown [1f, f8] } }]
          # The service's own standard may call that type reserved.
          - [{ expect: ReturnError, with: { error: invalidInfoElement, pdu_indicator: [181f, 60f8, 63e0], element_type: 1, element_position: 2 } }]
          - [{ use: ss_expect_plain_refusal }]

  - id: ISISS/UNSUPPORTED/BI-09
    clause: *unsupported
    purpose: An unsupported service and an unknown action in one PDU get one error with both lists.
    requires: [crt.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with:
          ss_pdus[0].ss_type: crt
          ss_pdus[0].crt_pdu_type: 31
          ss_pdus[0].contents: 0/1
          ss_pdus[1].ss_type: 63
          ss_pdus[1].manufacturer: 254
      - one_of:
          - [{ use: ss_expect_not_supported, with: { services: [3f, fc], service: *crt, action: *unknown } }]
          - &rejected
            - { expect: Reject, with: { problem: &mistyped [mistypedArgument, unrecognizedPDU, mistypedPDU, badlyStructuredPDU] } }
            - inconclusive: the IUT rejects an APDU with an SS PDU that it holds invalid (11.1.4.2), and a Reject lists nothing
          - - *lacks_63
            # Only an IUT that holds the action invalid may leave it out, and that shows when it comes alone.
            - one_of:
                - [{ expect: clear }, { inconclusive: "the IUT cleared the call, so it cannot be asked whether the action is invalid" }]
                - - silence: quiet
                  - send: ISISS CALL RELATED
                    with: { "ss_pdus[0].ss_type": crt, "ss_pdus[0].crt_pdu_type": 31, "ss_pdus[0].contents": 0/1 }
                  - { expect: [ReturnError, Reject], with: { error: &invalid [invalidInfoElement, unspecified], problem: *mistyped } }

  - id: ISISS/UNSUPPORTED/BI-10
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-9 11.1.4.0]
    purpose: An invalid SS PDU followed by an unsupported one gets requestNotSupported alone.
    requires: [crt.supported]
    basis: unconfirmed
    subject: crt
    preamble: [{ use: incoming_call }]
    steps:
      # An ISI-CRT-F that ends after its value, then SS type 63 of manufacturer 254.
      - { send: ISISS CALL RELATED, tetra: 100d61080efff8 }
      - one_of: [[*lacks_63], *rejected]

  - id: ISISS/UNSUPPORTED/BI-11
    clause: EN 300 392-9 11.1.2
    purpose: An IUT without SS-AL answers an SS-AL PDU at set-up with requestNotSupported, and should clear the call.
    requires: [isiss.supported, not isiss.ambience_listening]
    allow: [{ pdu: isiic/ISI-CALL PROCEEDING, most: any }, isiic/ISI-CONNECT, isiic/ISI-RESOURCE-RESPONSE]
    steps:
      - send: isiic/ISI-SETUP
        and:
          - send: ISISS CALL RELATED
            with: { "ss_pdus[0].ss_type": al, "ss_pdus[0].ss_pdu_type": 5, "ss_pdus[0].contents": 0/1 }
      - expect: ReturnError
        with: { error: requestNotSupported, ss_types: ["15", "54"], ss_type: absent }
        should: { message: disconnect }
      - { expect: clear, level: should }

  - id: ISISS/UNSUPPORTED/BI-12
    clause: &no_entity [EN 300 392-9 11.1.3.1, EN 300 392-3-9 7.4.4]
    purpose: An IUT with no ANF-ISISS entity rejects a call related APDU as an unrecognized operation.
    requires: [not isiss.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - { send: ISISS CALL RELATED, with: *proprietary }
      - &unrecognized { expect: Reject, with: { problem: unrecognizedOperation } }

  - id: ISISS/UNSUPPORTED/BI-13
    clause: *no_entity
    purpose: An IUT with no ANF-ISISS entity rejects a call unrelated APDU as an unrecognized operation.
    requires: [not isiss.supported]
    steps:
      - { send: ISISS CALL UNRELATED, with: *proprietary }
      - *unrecognized

  # The ANF-ISISS entity may also have a PDU that it cannot accept rejected (11.1.4.2).
  - id: ISISS/INVALID/BI-${n}
    clause: [EN 300 392-9 11.1.4.1, EN 300 392-9 10.3.1]
    purpose: A call unrelated PDU with ${what} is refused as invalid.
    requires: [isiss.supported]
    table:
      - n: "01"
        what: a reserved routeing
        with: { routeing: 4, "ss_pdus[0].ss_type": 63, "ss_pdus[0].manufacturer": 254 }
        errors: *invalid
      - n: "03"
        what: a short number as its address type
        with: { routeing: to_ms, destination.address_type: 0, "ss_pdus[0].ss_type": 63, "ss_pdus[0].manufacturer": 254 }
        errors: *invalid
      - n: "04"
        what: an SS PDU that is shorter than its length
        with: { routeing: to_ms, "ss_pdus[0].length": 200, "ss_pdus[0].ss_type": 63, "ss_pdus[0].manufacturer": 254 }
        errors: [invalidInfoElement, unspecified, incompleteTetraPDU]
    steps:
      - { send: ISISS CALL UNRELATED, with: "${with}" }
      - { expect: [ReturnError, Reject], with: { error: "${errors}", problem: *mistyped } }

  # Table 27, note 6, binds the sender. The count can be read, and leaves the receiver nothing to do.
  - id: ISISS/INVALID/BI-02
    clause: [EN 300 392-9 11.1.4.1, EN 300 392-9 10.3.1]
    purpose: A call unrelated PDU with no SS PDU should be refused as invalid.
    requires: [isiss.supported]
    steps:
      - { send: ISISS CALL UNRELATED, with: { number_of_ss_pdus: 0 } }
      - { expect: [ReturnError, Reject], with: { error: *invalid, problem: *mistyped }, level: should }

  - id: ISISS/INVALID/BI-05
    clause: [EN 300 392-9 11.1.4.1, EN 300 392-3-9 7.4.3, EN 300 392-9 8.2]
    purpose: A reserved SS PDU type is refused; if as an invalid element, then as the second of type 1 in that SS PDU.
    requires: [crt.supported]
    preamble: [{ use: incoming_call }]
    steps:
      - send: ISISS CALL RELATED
        with: { "ss_pdus[0].ss_type": crt, "ss_pdus[0].crt_pdu_type": 3, "ss_pdus[0].contents": 0/1 }
      - one_of:
          - [{ expect: ReturnError, with: { error: invalidInfoElement, pdu_indicator: ["1803", "6018", "6060"], element_type: 1, element_position: 2 } }]
          - [{ use: ss_expect_not_supported, with: { service: *crt, action: ["03", "18"] } }]
          - [{ use: ss_expect_plain_refusal }]

  - id: ISISS/INVALID/BI-06
    clause: [EN 300 392-9 11.1.4.1, EN 300 392-3-9 7.4.3]
    purpose: The second of two SS PDUs is refused for a missing element, whose position, if given, is that in its SS PDU.
    requires: [crt.supported]
    basis: unconfirmed
    subject: crt
    preamble: [{ use: incoming_call }]
    steps:
      # A whole ISI-CRT-F, then one that ends after its value.
      - { send: ISISS CALL RELATED, tetra: 101661080006b084 }
      - one_of:
          - - expect: ReturnError
              with: { error: invalidInfoElement, pdu_indicator: &isi_crt_f ["1808", "6040", "6100"], element_type: 1, element_position: 4 }
          - [{ use: ss_expect_plain_refusal }]

  - id: ISISS/INVALID/BI-07
    clause: [EN 300 392-9 11.1.4.2, EN 300 392-3-9 7.4.4]
    purpose: An APDU for ANF-ISISS whose argument lacks the PDU is rejected.
    requires: [isiss.supported, edition.current]
    preamble: [{ use: incoming_call }]
    steps:
      - raw: a180 02{invoke_id} 06050400830800 3006 800101 810101 0000
      - { expect: Reject, with: { problem: *mistyped } }

  - id: ISISS/INVALID/BI-08
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-9 11.1.4.1]
    purpose: Two invalid SS PDUs in one PDU are refused; an error that names elements names the first, and should name the second.
    requires: [crt.supported]
    basis: unconfirmed
    subject: crt
    preamble: [{ use: incoming_call }]
    steps:
      # An ISI-CRT-F that ends after its value, then one that ends before it.
      - { send: ISISS CALL RELATED, tetra: 100d61080b6100 }
      - one_of:
          - - expect: ReturnError
              with: { error: invalidInfoElement, pdu_indicator: *isi_crt_f, element_type: 1, element_position: 4 }
              should: { "further[0].pdu_indicator": *isi_crt_f, "further[0].element_type": 1, "further[0].element_position": 3 }
          - [{ use: ss_expect_plain_refusal }]
