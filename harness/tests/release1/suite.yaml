# Against the built-in SwMI, each purpose has the verdict that its id names.
format: 1
anf: isiic
pics:
  lab.trunk: { default: false, about: The lab has a trunk. }
identities:
  peer.caller: { type: ssi, default: 2002, about: A second caller. }
defaults:
  send:
    ISI-SETUP: { calling_party_ssi: $peer.caller }
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
preambles:
  busy_call:
    parameters: { user: $iut.busy_user }
    steps: [{ send: ISI-SETUP, with: { called_party_ssi: "${user}" } }]
requirements:
  - { id: LAB-1, clause: Our agreement 1, role: terminating, level: shall, text: A call is connected., purposes: [LAB/PASS/BV-01] }
  - { id: LAB-2, clause: Our agreement 2, role: terminating, level: should, text: It is logged., untestable: The log is not on the ISI. }
purposes:
  - id: LAB/PASS/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call is answered, and cleared by the called user.
    requires: [isiic.hook_signalling]
    preamble: [{ use: ringing_call, with: { user: $iut.user } }]
    steps:
      - { act: answer, mark: answered }
      - expect: ISI-CONNECT
        with: { terminating_swmi_mni: $iut.mni, connected_party_ssi: $setup.called_party_ssi, hook_method_selection: hook, call_time_out: any }
        bind: { resources: resource_indicator }
      - use: acknowledge
      - observe: in_call
      - silence: quiet
      - act: hang_up
      - one_of:
          - [{ expect: ISI-DISCONNECT, with: { disconnect_cause: { not: called_party_busy } }, within: 2s }]
          - [{ expect: clear }, { inconclusive: it gave no cause }]
  - id: LAB/PASS/BV-${n}
    clause: [EN 300 392-3-2 6.5.1.5]
    purpose: A call to ${who} is refused.
    table: [{ n: "02", who: a busy user, user: $iut.busy_user }]
    steps:
      - { use: busy_call, with: { user: "${user}" } }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: [called_party_busy] }, should: { proprietary: present } }
  - id: LAB/FAIL/BI-01
    clause: EN 300 392-3-2 6.5.1.5
    purpose: A call to a busy user times out.
    steps:
      - send: ISI-SETUP
        vector: isiic/call/setup
        with: { originating_swmi_mni: $peer.mni, called_party_ssi: $iut.busy_user, called_party_extension: $iut.mni }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: expiry_of_timer } }
  - id: LAB/INCONCLUSIVE/BV-01
    clause: EN 300 392-3-9 7.4.1
    purpose: The preamble waits for what never comes.
    preamble: [{ expect: ISI-SETUP, on: other, as: peer2 }]
    steps: [{ use: incoming_call }]
  - id: LAB/SKIPPED/BV-01
    clause: Our agreement 3
    purpose: The PICS rules it out.
    requires: [lab.trunk or not isiic.duplex]
    steps: [{ use: incoming_call }]
