# What sip-call.pcap and pss1-call.pcap are expected to hold: a hook call in which the called user talks.
# A field that is not listed may hold anything. `isitest decode CAPTURE --yaml` writes a trace with every field.
format: 1
calls:
  - anf: isiic
    pdus:
      - pdu: ISI-SETUP
        from: opener
        with: { hook_method_selection: hook, called_party_ssi: 1001, call_priority: 0..11 }
      - { pdu: ISI-CALL PROCEEDING, from: acceptor, optional: true }
      - { pdu: ISI-ALERTING, from: acceptor }
      - pdu: ISI-CONNECT
        from: acceptor
        with: { terminating_swmi_mni: 260-279, resource_indicator: reserved }
      - { pdu: ISI-CONNECT ACKNOWLEDGE, from: opener }
      - { pdu: ISI-TX DEMAND, from: acceptor }
      - { pdu: ISI-TX GRANTED, from: opener, with: { transmission_grant: granted } }
      - { pdu: ISI-DISCONNECT, from: opener, with: { disconnect_cause: user_requested } }
