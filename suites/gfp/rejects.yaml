# Reject (7.4.4): an APDU that cannot be accepted at all. What becomes of the call afterwards is the IUT's choice (7.4.5).
#
# 7.4.5 demands a Reject for an unreadable header or an unsupported ANF. The other cases of 7.4.4 are a "should".
#
# The raw APDUs have indefinite lengths, so that they fit an invoke id of any width. Their PDU, 2ba000, asks for a new time-out.
format: 1
anf: isiic
tolerate: [ISI-DISCONNECT]
preambles:
  # After a negative reply from the tester.
  clears_or_goes_on:
    steps:
      # Only an Invoke can get a negative reply.
      - { silence: quiet, allow: [{ pdu: [ReturnError, Reject], most: 0 }, clear] }
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min } }
      - one_of:
          - [{ expect: ISI-INFO REPLY }]
          - [{ expect: clear, early: true }, { use: takes_another_call }]

  # After the tester has cleared a set-up with a negative reply. The IUT may make another attempt (7.4.3, 7.4.4).
  ends_or_tries_again:
    steps:
      - one_of:
          - [{ expect: ISI-SETUP, on: again }, { use: accept_call, with: { call: again } }]
          - [{ silence: quiet }, { allow: [open] }, { observe: call_ended }]

purposes:
  - id: GFP/REJECT/BI-01
    clause: EN 300 392-3-9 7.4.4
    purpose: A new call with the invoke id of a call in progress is rejected, and the first call is unharmed.
    requires: [edition.current]
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-SETUP, on: second, with: { called_party_ssi: $iut.user2, calling_party_ssi: 4711, apdu.invoke_id: $main.invoke_id } }
      - { expect: Reject, on: second, with: { problem: duplicateInvocation }, level: should }
      - use: call_is_up

  - id: GFP/REJECT/BI-02
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-9 7.4.1]
    purpose: An invoke id is a duplicate even if the call that has it was made by the IUT.
    requires: [carrier.sip, edition.current]     # the MNI in the id makes it one of a kind; on PSS1 each side may count for itself
    preamble:
      - use: outgoing_call
    steps:
      - { send: ISI-SETUP, on: second, with: { called_party_ssi: $iut.user2, calling_party_ssi: 4711, apdu.invoke_id: $main.invoke_id } }
      - { expect: Reject, on: second, with: { problem: duplicateInvocation }, level: should }
      - use: call_is_up

  - id: GFP/REJECT/BI-${n}
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-9 7.4.5]
    purpose: A set-up with ${what} is rejected, and sets up no call.
    table:
      - { n: "03", what: another object identifier as its operation, with: { apdu.operation: 0.4.0.392.9 }, problem: unrecognizedOperation }
      - { n: "04", what: an unknown local operation, with: { apdu.operation: 99 }, problem: unrecognizedOperation }
      - n: "05"
        what: an ANF that the IUT lacks
        with: { apdu.source_entity: $iut.unsupported_anf, apdu.destination_entity: $iut.unsupported_anf }
        problem: unrecognizedOperation
      - n: "06"
        what: an ANF that table 7.1 does not list
        with: { apdu.source_entity: 9, apdu.destination_entity: 9 }
        problem: [unrecognizedOperation, mistypedArgument]
    steps:
      - { send: ISI-SETUP, with: "${with}" }
      - { expect: Reject, with: { problem: "${problem}" } }
      - silence: quiet

  - id: GFP/REJECT/BI-07
    clause: EN 300 392-3-9 7.4.4
    purpose: An unknown operation in an established call is rejected, and its PDU is not acted on.
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min, apdu.operation: 0.4.0.392.9 } }
      - { expect: Reject, with: { problem: unrecognizedOperation } }
      - silence: quiet

  - id: GFP/REJECT/BI-${n}
    clause: EN 300 392-3-9 7.4.4
    purpose: An Invoke whose argument ${what} is rejected as mistyped.
    requires: [edition.current]
    table:
      - { n: "08", what: is a bare octet string, argument: 0403 2ba000 }
      - { n: "09", what: has no tetraMessage, argument: 3006 800103 810103 }
      - { n: "10", what: has no source entity, argument: 3008 810103 8203 2ba000 }
    preamble:
      - use: incoming_call
    steps:
      - raw: a180 02{invoke_id} 0605 0400830800 ${argument} 0000
      - expect: Reject
        with: { problem: [mistypedArgument, mistypedPDU, badlyStructuredPDU] }     # table 7.1 makes the argument a part of the Invoke

  - id: GFP/REJECT/BI-${n}
    clause: [EN 300 392-3-9 7.4.5, EN 300 392-3-9 7.4.4]
    purpose: An APDU that ${what} is rejected.
    table:
      - n: "11"
        what: has an unknown tag
        raw: a580 02{invoke_id} 0605 0400830800 300b 800103 810103 8203 2ba000 0000
        problem: [unrecognizedPDU, mistypedPDU, badlyStructuredPDU]
      - n: "12"
        what: has no operation
        raw: a180 02{invoke_id} 300b 800103 810103 8203 2ba000 0000
        problem: [unrecognizedPDU, mistypedPDU, badlyStructuredPDU, unrecognizedOperation]
      - n: "13"
        what: has an argument longer than the APDU
        raw: a180 02{invoke_id} 0605 0400830800 3040 800103 810103 8203 2ba000 0000
        problem: [unrecognizedPDU, mistypedPDU, badlyStructuredPDU, mistypedArgument]
    preamble:
      - use: incoming_call
    steps:
      - raw: ${raw}
      - { expect: Reject, with: { problem: "${problem}" } }

  - id: GFP/REJECT/BV-01
    kind: exceptional
    clause: EN 300 392-3-9 7.4.4
    purpose: In overload, a new call is refused, preferably with resourceLimitation.
    requires: [gfp.overload]
    preamble:
      - act: overload
    steps:
      - send: ISI-SETUP
      - expect: [Reject, ReturnError, ISI-DISCONNECT]
        should: { apdu.type: reject, problem: resourceLimitation }
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
    finally:
      - act: end_overload

  - id: GFP/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-2 6.3.3]
    purpose: A set-up that is cleared with the problem ${problem} ends for the calling user, or is tried again.
    table: [{ n: "02", problem: unrecognizedOperation }, { n: "03", problem: resourceLimitation }]
    preamble:
      - use: outgoing_setup
    steps:
      - { send: Reject, in: disconnect, with: { problem: "${problem}" } }
      - use: ends_or_tries_again

  - id: GFP/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-2 6.3.3]
    purpose: After the problem ${problem} in an established call, the IUT clears the call or goes on with it.
    table: [{ n: "04", problem: initiator-releasing }, { n: "05", problem: badlyStructuredPDU }]
    preamble:
      - use: incoming_call
    steps:
      - { send: Reject, with: { problem: "${problem}" } }
      - use: clears_or_goes_on
