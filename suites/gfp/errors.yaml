# ReturnError (7.4.3): a PDU that the ANF cannot read. What becomes of the call afterwards is the IUT's choice (7.4.5).
#
# Positions count from 1, which is the PDU type. The tables give conditional elements no type, so one that is present may
# be counted or not. The PDU type may stand at either end of its octet.
#
# A SwMI need not use the other's time-out (EN 300 392-3-2 4.2.2.2.2) or call status, so to overlook those is only a warning.
# No clause forbids it to report one element and act on the others.
format: 1
anf: isiic
tolerate: [ISI-DISCONNECT]
purposes:
  - id: GFP/ERROR/BI-${n}
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: An ISI-SETUP with ${what} gets invalidInfoElement, which points at ${which}.
    allow: &proceeding [{ pdu: ISI-CALL PROCEEDING, most: any }]
    table:
      - { n: "01", what: a reserved routeing method choice, which: it, with: { routeing_method_choice: 7, called_party_ssi: $iut.migrated_user }, position: 5 }
      - { n: "03", what: a reserved security level, which: it, with: { security_level: 3 }, position: [12, 13] }
      - { n: "04", what: a reserved presentation indicator, which: it, with: { calling_party_presentation_indicator: 3 }, position: [17, 18] }
      - { n: "05", what: two reserved values, which: the first, with: { security_level: 3, calling_party_presentation_indicator: 3 }, position: [12, 13] }
    steps:
      - { send: ISI-SETUP, with: "${with}" }
      - expect: ReturnError
        with: { error: invalidInfoElement, pdu_indicator: ["10", "40"], element_type: 1, element_position: "${position}" }

  - id: GFP/ERROR/BI-02
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: An ISI-SETUP with a reserved call time-out gets invalidInfoElement, which points at it; to connect the call is only a warning.
    allow: *proceeding
    steps:
      - { send: ISI-SETUP, with: { call_time_out: 15 } }
      - one_of:
          - - expect: ReturnError
              with: &time_out { error: invalidInfoElement, pdu_indicator: ["10", "40"], element_type: 1, element_position: 8 }
            - allow: [ISI-CONNECT, ISI-RESOURCE-RESPONSE]
          - - use: expect_connect
            - { expect: ReturnError, with: *time_out, allow: [ISI-RESOURCE-RESPONSE], level: should, within: quiet }

  - id: GFP/ERROR/BI-06
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: An originating IUT answers ISI-CONNECT with a reserved resource indicator with invalidInfoElement.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: 3 } }
      - expect: ReturnError
        with: { error: invalidInfoElement, pdu_indicator: ["05", "14"], element_type: 1, element_position: 9 }

  - id: GFP/ERROR/BI-07
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: An originating IUT answers ISI-REDIRECT with a reserved routeing method response as an invalid element, or as one that does not fit its choice.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-REDIRECT, with: { routeing_method_response: 7 } }
      - one_of:
          - [{ expect: ReturnError, with: { error: invalidInfoElement, pdu_indicator: [0e, "38"], element_type: 1, element_position: [2, 3] } }]
          - [{ expect: ReturnError, with: { error: requestNotSupported } }, { expect: clear }]     # EN 300 392-3-2 6.5.1.2.1

  - id: GFP/ERROR/BI-${n}
    clause: EN 300 392-3-9 7.4.3
    purpose: A reserved value in ${what} is reported by its position among the elements of its type that are present.
    requires: ${needs}
    allow: [ISI-INFO REPLY]
    table:
      - { n: "08", what: the only type 2 element, with: { call_time_out: 15 }, type: 2, position: 1, level: should, needs: [] }
      - { n: "09", what: the second of two type 2 elements, with: { call_time_out: 10min, call_status: 15 }, type: 2, position: 2, level: should, needs: [] }
      - { n: "10", what: a type 3 element, with: { call_time_out: 10min, dtmf.type: 7 }, type: 3, position: 1, level: shall, needs: [isiic.dtmf] }
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, with: "${with}" }
      - expect: ReturnError
        with: { error: invalidInfoElement, pdu_indicator: [0a, "28"], element_type: "${type}", element_position: "${position}" }
        level: ${level}

  - id: GFP/ERROR/BI-${n}
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-9 7.4.3]
    purpose: An ISI-SETUP that ends ${where} gets a ReturnError, and sets up no call.
    allow: *proceeding
    table:
      - { n: "11", where: in its first element, cut: 8 }
      - { n: "12", where: inside the called party, cut: 88 }
      - { n: "13", where: after the called party, cut: calling_party_ssi }
    steps:
      - { send: ISI-SETUP, break: { cut: "${cut}" } }
      - &unreadable
        expect: ReturnError
        with: { error: [incompleteTetraPDU, invalidInfoElement, unspecified] }
      - silence: quiet

  - id: GFP/ERROR/BI-14
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-9 7.4.3]
    purpose: An ISI-CONNECT that is cut short gets a ReturnError, and is not acknowledged.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, break: { cut: connected_party_ssi } }
      - *unreadable
      - silence: quiet

  - id: GFP/ERROR/BI-15
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-9 7.4.3]
    purpose: A type 3 element that is longer than the rest of its PDU gets a ReturnError.
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, tetra: 2a07c647f550 }     # a proprietary element of 200 bits, of which 16 are there
      - *unreadable

  - id: GFP/ERROR/BI-16
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-2 6.3.2.1.5]
    purpose: An empty tetraMessage gets a negative reply, or clears the call as an unknown PDU.
    allow: [ReturnError]
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, tetra: "" }
      - expect: [ReturnError, Reject, ISI-DISCONNECT]

  - id: GFP/ERROR/BI-17
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-2 6.3.1]
    purpose: An unknown type 3 element is skipped, or reported as the invalid one.
    allow:
      - ISI-INFO REPLY
      - { pdu: ReturnError, with: &unknown_element { error: invalidInfoElement, pdu_indicator: [0a, "28"], element_type: 3, element_position: 1 } }
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, tetra: 2ba064045500 }     # a time-out of 10 min, then element 9 with 8 bits
      - one_of:
          - [{ expect: ISI-INFO REPLY }, { use: call_is_up }]
          - [{ expect: ReturnError, with: *unknown_element }]

  - id: GFP/ERROR/BI-18
    clause: EN 300 392-3-9 7.4.3
    purpose: An unsupported request that also has an invalid element gets requestNotSupported alone.
    requires: [not isiic.call_restoration]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.visitor, security_level: 3 } }
      - use: expect_not_supported

  - id: GFP/ERROR/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-2 6.3.3]
    purpose: A set-up that is cleared with the error ${name} is tried again, or should end for the calling user.
    table:
      - { n: "01", name: incompleteTetraPDU, with: { error: incompleteTetraPDU, octets: "4001" } }
      - { n: "02", name: requestNotSupported, with: { error: requestNotSupported } }
      - { n: "03", name: invalidInfoElement, with: { error: invalidInfoElement, pdu_indicator: "10", element_type: 1, element_position: 8 } }
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ReturnError, in: disconnect, with: "${with}" }
      - use: ends_or_tries_again

  - id: GFP/ERROR/BV-04
    kind: exceptional
    clause: [EN 300 392-3-9 7.4.3, EN 300 392-3-2 6.3.3]
    purpose: After the error unspecified in an established call, the IUT clears the call or goes on with it.
    requires: [edition.current]     # under ROSE, an error that answers no open invocation may itself be rejected
    preamble:
      - use: incoming_call
    steps:
      - { send: ReturnError, with: { error: unspecified } }
      - use: clears_or_goes_on
