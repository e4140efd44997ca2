# What the tester asks of terminating.xml.
format: 1
anf: isiic
purposes:
  - id: SIPP/CALL/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A simplex hook call is alerted, connected, and cleared by the called user.
    steps:
      - send: ISI-SETUP
        with:
          apdu.invoke_id: 418001002a
          hook_method_selection: hook
          simplex_duplex_selection: simplex
          called_party_ssi: $iut.user
      - expect: ISI-ALERTING
        with: { simplex_duplex_selection: simplex }
      - expect: ISI-CONNECT
        with:
          terminating_swmi_mni: $iut.mni
          hook_method_selection: hook
          simplex_duplex_selection: simplex
          connected_party_ssi: $iut.user
      - send: ISI-CONNECT ACKNOWLEDGE
        with: { apdu.invoke_id: 418001002a }
      - expect: ISI-DISCONNECT
        with: { disconnect_cause: user_requested }
