# What ISI-PATH CALL RESTORE PREPARE says of the call (table 49). iut.visitor is called from peer2 through peer, and goes home.
format: 1
anf: isiic
defaults:
  send:
    ISI-SETUP:
      originating_swmi_mni: $peer2.mni
      call_has_been_forward_switched: yes
      calling_party_ssi: $peer2.user
      calling_party_extension: $peer2.mni
      called_party_ssi: $iut.visitor
      called_party_extension: $peer.mni
  expect:
    ISI-CONNECT: { connected_party_ssi: $iut.visitor, connected_party_extension: $peer.mni }
    ISI-PATH CALL RESTORE PREPARE:
      other_end_swmi_mni: $peer2.mni
      controlling_swmi: other_end
      restoring_party_ssi: $iut.visitor
      restoring_party_extension: $peer.mni
      other_party_ssi: $peer2.user
      other_party_extension: $peer2.mni
tolerate:
  # The call is on hold meanwhile (4.2.2.2.5).
  - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI], most: any }

purposes:
  - id: ISIIC/OLD/PATH/BV-${n}
    clause: [EN 300 392-3-2 6.3.1.14.2, EN 300 392-3-2 6.7.1]
    purpose: ISI-PATH CALL RESTORE PREPARE passes on ${what}.
    requires: [isiic.specific_restoration, isiic.starts_specific_restoration, "${item}"]
    table:
      - { n: "01", what: that the call is duplex, item: isiic.duplex, call: { setup: &duplex { simplex_duplex_selection: duplex }, connect: *duplex, mode: duplex, grant: granted },
          prepare: *duplex }
      - { n: "02", what: the service of a data call, item: isiic.multislot_data,
          call: { setup: &data { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: two } }, prepare: *data }
      - { n: "03", what: end-to-end encryption, item: isiic.end_to_end_encryption,
          call: { setup: &secret { basic_service_information.encryption_flag: encrypted } }, prepare: *secret }
      - { n: "04", what: the security level of the set-up, item: isiic.air_encryption,
          call: { setup: &level { security_level: encryption_2 }, connect: { security_level: any } }, prepare: *level }
      - { n: "05", what: the priority, item: isiic.specific_restoration,
          call: { setup: { call_priority: 7 }, connect: { call_priority: { not: 7 } } }, prepare: { call_priority: [7, $connect.call_priority] } }
      - { n: "06", what: the caller's SS-CLIR, item: isiic.specific_restoration,
          call: { setup: { calling_party_presentation_indicator: restricted } }, prepare: { ss_clir_invoked_for_other_party: yes } }
    preamble:
      - { use: incoming_call, with: "${call}" }
    steps:
      - { act: migrate, with: { user: $iut.visitor, home: $peer.mni, network: $peer.mni } }
      - { expect: ISI-PATH CALL RESTORE PREPARE, with: "${prepare}" }
