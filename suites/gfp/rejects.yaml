# Reject (7.4.4): an APDU that cannot be accepted at all. What becomes of the call afterwards is the IUT's choice (7.4.5).
#
# 7.4.5 demands a Reject for an unreadable header or an unsupported ANF. The other cases of 7.4.4 are a "should". No clause
# defines the three general problems, so any of them will do for an APDU that does not fit table 7.1. Where the header
# cannot be read, the Reject may bear any invoke id.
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

  # After the tester has cleared a set-up with a negative reply. The IUT may make another attempt, at any time (7.4.3, 7.4.4).
  ends_or_tries_again:
    steps:
      - one_of:
          - [{ expect: ISI-SETUP, on: again }, { use: accept_call, with: { call: again } }]
          - [{ silence: quiet }, { allow: [open] }, { observe: call_ended, level: should }]

purposes:
  - id: GFP/REJECT/BI-01
    clause: EN 300 392-3-9 7.4.4
    purpose: A new call with the invoke id of a call in progress should be rejected, and the IUT stays in service.
    requires: [edition.current]
    preamble:
      - use: incoming_call
    steps: &duplicate
      - { send: ISI-SETUP, on: second, with: { called_party_ssi: $iut.user2, calling_party_ssi: 4711, apdu.invoke_id: $main.invoke_id } }
      - { expect: Reject, on: second, should: { problem: duplicateInvocation }, level: should }
      - use: clears_or_goes_on

  - id: GFP/REJECT/BI-02
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-9 7.4.1]
    purpose: An invoke id is a duplicate even if the call that has it was made by the IUT.
    requires: [carrier.sip, edition.current]     # the MNI in the id makes it one of a kind; on PSS1 each side may count for itself
    preamble:
      - use: outgoing_call
    steps: *duplicate

  - id: GFP/REJECT/BI-${n}
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-9 7.4.5]
    purpose: A set-up with ${what} is rejected, which should be as an unrecognized operation, and sets up no call.
    table:
      - { n: "03", what: another object identifier as its operation, operation: 0.4.0.392.9 }
      - { n: "04", what: an unknown local operation, operation: 9999 }     # those up to 120 or so belong to PSS1's own services
    steps:
      - { send: ISI-SETUP, with: { apdu.operation: "${operation}" } }
      - &unknown_operation
        expect: Reject
        with: { problem: [unrecognizedOperation, unrecognizedPDU, mistypedPDU, badlyStructuredPDU] }
        should: { problem: unrecognizedOperation }
      - silence: quiet

  - id: GFP/REJECT/BI-${n}
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-9 7.4.5]
    purpose: A set-up with ${what} is rejected, and sets up no call.
    requires: ${needs}
    table:
      - { n: "05", what: an ANF that the IUT lacks, anf: $iut.unsupported_anf, problem: unrecognizedOperation, needs: [not gfp.every_anf] }
      - n: "06"
        what: an ANF that table 7.1 does not list
        anf: 9
        problem: [unrecognizedOperation, mistypedArgument, unrecognizedPDU, mistypedPDU, badlyStructuredPDU]
        needs: []
    steps:
      - { send: ISI-SETUP, with: { apdu.source_entity: "${anf}", apdu.destination_entity: "${anf}" } }
      - { expect: Reject, with: { problem: "${problem}" } }
      - silence: quiet

  - id: GFP/REJECT/BI-07
    clause: EN 300 392-3-9 7.4.4
    purpose: An unknown operation in an established call is rejected, and its PDU is not acted on.
    preamble:
      - use: incoming_call
    steps:
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min, apdu.operation: 0.4.0.392.9 } }
      - *unknown_operation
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
        with: { problem: [mistypedArgument, unrecognizedPDU, mistypedPDU, badlyStructuredPDU] }     # table 7.1 makes the argument a part of the Invoke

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
    purpose: In overload, a new call should be rejected with resourceLimitation.
    requires: [gfp.overload]
    preamble:
      - act: overload
    steps:
      - send: ISI-SETUP
      - expect: [Reject, ReturnError, ISI-DISCONNECT]
        should: { apdu.type: reject, problem: resourceLimitation }
        allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
        level: should
    finally:
      - act: end_overload

  - id: GFP/REJECT/BV-${n}
    kind: exceptional
    clause: [EN 300 392-3-9 7.4.4, EN 300 392-3-2 6.3.3]
    purpose: A set-up that is cleared with the problem ${problem} is tried again, or should end for the calling user.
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
