# What `isitest check` asks of short data, beside its coding. The language is in docs/rules.md.
format: 1
anf: isisds
links:
  spent:
    when: { pdu: ISISDS-UNITDATA, with: { hop_count: 3 } }
    earlier: { pdu: ISISDS-UNITDATA, from: receiver, with: { hop_count: 2 } }
    same: [calling_party_ssi]
rules:
  - id: SDS-call-independent
    clause: EN 300 392-3-4 6.4
    text: A message does not open a call.
    service: call
    when: ISISDS-UNITDATA
    in: [progress, alerting, connect, facility, disconnect]

  - id: SDS-two-hops
    clause: EN 300 392-3-4 5.1.1
    text: A message makes at most two hops.
    level: should
    when: ISISDS-UNITDATA
    if: { $spent: absent } # One that came with two may go on with three (6.3.3.7).
    with: { hop_count: 1..2 }

  - id: SDS-invoke
    clause: EN 300 392-3-4 6.2
    text: A message is sent in an Invoke.
    when: ISISDS-UNITDATA
    with: { apdu.type: invoke }
