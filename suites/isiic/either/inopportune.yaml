# PDUs that come in the wrong state or from the wrong side.
#
# The standard gives no procedure for these, so the IUT may ignore the PDU, report an error or clear the call. It must not
# do what the cited clause reserves for another case, and it must stay in service.
format: 1
anf: isiic
preambles:
  survives:
    parameters: { pdu: ISI-CONNECT, with: {} }
    steps:
      - { allow: [ReturnError, Reject, clear], on: main }
      - { send: "${pdu}", with: "${with}", in: facility }
      - silence: quiet
      - use: takes_another_call

purposes:
  - id: ISIIC/TERM/STATE/BO-${n}
    clause: EN 300 392-3-2 ${clause}
    purpose: ${pdu} ${what}.
    requires: ${needs}
    table:
      - { n: "01", state: ringing_call, pdu: ISI-CONNECT ACKNOWLEDGE, what: does not connect a call that still rings, clause: 6.5.1.4, needs: [isiic.hook_signalling] }
      - { n: "02", state: incoming_call, pdu: ISI-FORWARD SWITCH, what: sends nothing on when the user is at home, clause: 6.5.1.2.1, needs: [] }
      - { n: "03", state: incoming_call, pdu: ISI-TX DEMAND, what: is not granted by the SwMI that does not control the call, clause: 6.5.2.1, needs: [] }
      - { n: "04", state: incoming_call, pdu: ISI-SETUP, what: inside an established call does not connect it again, clause: 6.5.1.4, needs: [] }
    preamble:
      - use: ${state}
    steps:
      - { use: survives, with: { pdu: "${pdu}" } }

  - id: ISIIC/ORIG/STATE/BO-${n}
    clause: EN 300 392-3-2 ${clause}
    purpose: ${pdu} ${what}.
    table:
      - { n: "01", state: outgoing_setup, pdu: ISI-RESOURCE-RESPONSE, what: is not acknowledged before ISI-CONNECT, clause: 6.5.1.4 }
      - { n: "02", state: outgoing_setup, pdu: ISI-TX DEMAND, what: is not granted before the call is established, clause: 6.5.2.1 }
    preamble:
      - use: ${state}
    steps:
      - allow:
          - { pdu: ISI-TX GRANTED, with: { transmission_grant: [not_granted, queued] } }
          - { pdu: ISI-TX GRANTED, level: should }     # no sentence forbids an early grant
      - { use: survives, with: { pdu: "${pdu}" } }

  - id: ISIIC/ORIG/STATE/BO-03
    clause: EN 300 392-3-2 6.5.2.1
    purpose: The controlling SwMI does not obey an ISI-TX GRANTED from the terminating one.
    preamble:
      - use: outgoing_call
    steps:
      - { send: ISI-TX GRANTED, with: { transmission_grant: granted } }
      - allow: [ReturnError, Reject]
        one_of:
          - [{ expect: clear }]
          - [{ silence: quiet }, { observe: listening }]

  - id: ISIIC/TERM/STATE/BO-05
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.1]
    purpose: A connection that opens with ISI-CONNECT ACKNOWLEDGE sets up no call.
    steps:
      - { use: survives, with: { pdu: ISI-CONNECT ACKNOWLEDGE } }

  - id: ISIIC/${role}/UNKNOWN/BI-${n}
    clause: EN 300 392-3-2 6.3.2.1.5
    purpose: A PDU of the reserved type ${type} makes the IUT clear a call that ${state}.
    requires: ${needs}
    table:
      - { role: TERM, n: "01", type: 15, tetra: 3c, call: incoming_call, state: is established, says: &why [ISI-DISCONNECT, ReturnError], needs: [] }
      - { role: TERM, n: "02", type: 32, tetra: "8000", call: ringing_call, state: rings, says: *why, needs: [isiic.hook_signalling] }
      - { role: ORIG, n: "01", type: 63, tetra: fc0000, call: outgoing_call, state: is established, says: *why, needs: [] }
      - { role: ORIG, n: "02", type: 48, tetra: c0, call: outgoing_setup, state: is being set up, says: clear, needs: [] }     # 6.5.4: no PDU is needed
    allow: [ReturnError, ISI-DISCONNECT]
    preamble:
      - use: ${call}
    steps:
      - { send: ISI-INFO DEMAND, tetra: "${tetra}" }
      - expect: ${says}
      - expect: clear

  - id: ISIIC/TERM/UNKNOWN/BI-03
    clause: EN 300 392-3-2 6.3.2.1.5
    purpose: A connection that opens with a PDU of unknown type is cleared.
    allow: [ReturnError]
    steps:
      - { send: ISI-SETUP, break: { overwrite: { at: 0, bits: "101111" } } }
      - expect: clear
