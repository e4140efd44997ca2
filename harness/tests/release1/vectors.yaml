format: 1
anf: isiic
vectors:
  - name: lab/disconnect
    about: The smallest one.
    pdu: ISI-DISCONNECT
    with: { disconnect_cause: user_requested }
    tetra: 1c10
  - name: lab/too-long
    pdu: ISI-DISCONNECT
    tetra: 1c1000
    findings: [{ severity: error, offset: 13, basis: standard }]
