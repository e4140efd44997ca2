# One group call after another.
format: 1
anf: isigc
purposes:
  - id: ISIGC/ORIG/NEXT/BV-${n}
    clause: [EN 300 392-3-13 6.3.1.2, "EN 300 392-3-13 ${clause}"]
    purpose: After a call with ${what}, the next request shows nothing of it.
    requires: ${needs}
    fixes: all
    table:
      - { n: "01", what: SS-CLIR, clause: 6.3.2.3.34, needs: [isigc.clir], user: $iut.group_clir_member,
          call: { user: $iut.group_clir_member, group: $peer.clir_group },
          request: { calling_party_ssi: $iut.group_clir_member, called_party_ssi: $peer.clir_group, ss_clir_invoked: yes } }
      - { n: "02", what: encrypted data and a priority, clause: 6.6.4, user: $iut.user,
          needs: [isigc.end_to_end_encryption, isigc.circuit_data, isigc.priority_calls], call: { encrypted: true, circuit_mode: 1, slots: 1, priority: 11 },
          request: { basic_service_information.encryption_flag: encrypted, basic_service_information.circuit_mode_type: tch_7_2 } }
    preamble:
      - { act: group_call, with: "${call}" }
      - { expect: ISI-ORIGINATING SETUP, on: first, with: "${request}" }
      - { send: ISI-REJECT, on: first }
      - { observe: group_call_ended, with: { user: "${user}" } }
    steps:
      - act: group_call
      - { expect: ISI-ORIGINATING SETUP, with: { call_priority: { not: 11 } } }
    finally: [{ send: ISI-REJECT }]

  - id: ISIGC/CTRL/NEXT/BV-01
    clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.3.2.3.34]
    purpose: After a call from a telephone with SS-CLIR, the group's next call shows nothing of it.
    fixes: all
    preamble:
      - { use: group_request, with: { on: first, fields: { ss_clir_invoked: yes, calling_external_number: "+49301234567" } } }
      - { expect: ISI-SETUP INITIATE, on: first, with: { ss_clir_invoked: yes, calling_external_number_length: 12, call_ownership: any } }
      - { allow: [ISI-RELEASE], on: first }
      - { send: ISI-REJECT, on: first }
      - wait: 1s
    steps:
      - use: group_call_with_peer
