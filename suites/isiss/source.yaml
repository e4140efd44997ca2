# The tester refuses an SS PDU of the IUT's radio (EN 300 392-9 11.1 and 11.2.2).
format: 1
anf: isiss
purposes:
  - id: ISISS/SOURCE/BO-01
    clause: EN 300 392-9 11.1.3.1
    purpose: A call should go on when the other SwMI turns out to have no ANF-ISISS entity.
    requires: [isiss.supported]
    preamble: [{ use: incoming_call }, { use: ss_radio_sends_in_call }]
    steps:
      - { send: Reject, with: { apdu.invoke_id: $ss_invoke, problem: unrecognizedOperation } }
      - { silence: quiet, level: should }
      - { send: isiic/ISI-INFO DEMAND, with: { call_time_out: 10min } }
      - { expect: isiic/ISI-INFO REPLY, level: should }

  # No clause says where a type stands in its octet, so the tester can only guess how the IUT reads these lists.
  - id: ISISS/SOURCE/BO-${n}
    clause: EN 300 392-9 11.2.2
    purpose: After ${refusal}, the radio is told that the ${what} is not supported.
    requires: [isiss.supported]
    basis: ${basis}
    allow: [{ pdu: ISISS CALL UNRELATED, most: any }]     # what the source does on the ISI is its own affair
    table:
      - { n: "02", refusal: requestNotSupported with its SS type, what: service, reason: 0, basis: assumed, apdu: ReturnError,
          with: { error: requestNotSupported, ss_types: 3f } }
      - { n: "03", refusal: a Reject for an unrecognized operation, what: service, reason: 0, basis: standard, apdu: Reject,
          with: { problem: unrecognizedOperation } }
      # A proprietary SS PDU has no SS PDU type; the five bits in its place are all 1.
      - { n: "04", refusal: requestNotSupported with both its types, what: action, reason: 1, basis: assumed, apdu: ReturnError,
          with: { error: requestNotSupported, ss_type: 3f, ss_pdu_type: 1f } }
    preamble: [{ use: ss_radio_sends }]
    steps:
      - { send: "${apdu}", with: "${with}" }
      - { observe: ss_pdu_refused, with: { ss_type: 63, reason: "${reason}" } }

  - id: ISISS/SOURCE/BO-${n}
    clause: EN 300 392-9 ${clause}
    purpose: After ${refusal}, the PDU should be sent again.
    requires: [isiss.supported, isiss.retransmission]
    table:
      - { n: "05", clause: 11.1.4.1, refusal: the error unspecified, apdu: ReturnError, with: { error: unspecified } }
      - { n: "06", clause: 11.1.4.2, refusal: a Reject for a mistyped argument, apdu: Reject, with: { problem: mistypedArgument } }
    preamble: [{ use: ss_radio_sends }]
    steps:
      - { send: "${apdu}", with: "${with}" }
      - { expect: ISISS CALL UNRELATED, copy: request, level: should }

  - id: ISISS/SOURCE/BO-07
    clause: EN 300 392-9 11.2.2
    purpose: An IUT that does not send a refused PDU again should tell the radio of an ISI problem.
    requires: [isiss.supported, not isiss.retransmission]
    preamble: [{ use: ss_radio_sends }]
    steps:
      - { send: ReturnError, with: { error: unspecified } }
      - { observe: ss_pdu_refused, with: { ss_type: 63, reason: 2 }, level: should }
