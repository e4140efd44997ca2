# General call restoration (6.5.2.3.1) with the IUT as the new SwMI of iut.visitor, who comes from peer.
format: 1
anf: isiic
defaults:
  send:
    ISI-CALL RESTORE PREPARE: { restoring_party_ssi: $iut.visitor }
preambles:
  restored_call:
    parameters: { with: {}, control: other_end }
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: "${with}" }
      - expect: ISI-CALL RESTORE PREPARED
      - { act: restore, with: { user: $iut.visitor } }
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: "${control}" } }

purposes:
  - id: ISIIC/NEW/GENERAL/BV-01
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.3.1.14.1]
    purpose: The IUT accepts the connection, reports the restoration when the connected user asks for it, and relays that user's demands.
    requires: [isiic.call_restoration]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { controlling_swmi: other_end } }
      - { expect: ISI-CALL RESTORE PREPARED, with: { message: connect } }
      - silence: quiet
      - { act: restore, with: { user: $iut.visitor } }
      - expect: ISI-CALL RESTORATION
        with: { new_swmi_mni: $iut.mni, controlling_swmi: other_end, message: facility }
      - { act: press_to_talk, with: &visitor { user: $iut.visitor, home: $peer.mni } }
      - expect: ISI-TX DEMAND

  - id: ISIIC/NEW/GENERAL/BV-02
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.3.2.2.20]
    purpose: As the calling user's new SwMI, the IUT takes over transmission control.
    requires: [isiic.call_restoration]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { controlling_swmi: new_swmi } }
      - expect: ISI-CALL RESTORE PREPARED
      - { act: restore, with: { user: $iut.visitor } }
      - expect: ISI-CALL RESTORATION
        with: { controlling_swmi: new_swmi }
        should: { transmission_grant: not_granted }
      - use: called_user_talks

  - id: ISIIC/NEW/GENERAL/BV-03
    clause: EN 300 392-3-2 6.5.2.3.1.2
    purpose: If the user has asked for the restoration already, the first answer is ISI-CALL RESTORATION.
    requires: [isiic.call_restoration]
    preamble:
      - { act: restore, with: { user: $iut.visitor } }
    steps:
      - send: ISI-CALL RESTORE PREPARE
      - expect: ISI-CALL RESTORATION
        with: { controlling_swmi: other_end, message: connect }
      - { observe: in_call, with: *visitor }

  - id: ISIIC/NEW/GENERAL/BV-04
    clause: EN 300 392-3-2 6.3.1.14.1
    purpose: A duplex call is restored without a modification, and a time-out or priority comes only if it is changed.
    requires: [isiic.call_restoration, isiic.duplex]
    steps:
      - send: ISI-CALL RESTORE PREPARE
        with: { simplex_duplex_selection: duplex, transmission_grant: granted, call_priority: 7, call_time_out: 15min, speech_services_supported: tetra }
      - expect: ISI-CALL RESTORE PREPARED
      - { act: restore, with: { user: $iut.visitor } }
      - expect: ISI-CALL RESTORATION
        with: { controlling_swmi: other_end, modify_request: absent, call_priority: { not: 7 }, call_time_out: { not: 15min } }

  - id: ISIIC/NEW/GENERAL/BV-05
    clause: EN 300 392-3-2 6.5.4
    purpose: The user can end the restored call.
    requires: [isiic.call_restoration]
    preamble:
      - use: restored_call
    steps:
      - { act: hang_up, with: *visitor }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: user_requested } }

  - id: ISIIC/NEW/GENERAL/BV-06
    clause: [EN 300 392-3-2 6.7.1, EN 300 392-3-2 6.5.2.3.1.1]
    purpose: If the user migrates again, the call's parties and the other party's SS-CLIR are passed on.
    requires: [isiic.call_restoration, isiic.starts_restoration]
    allow: [{ pdu: [ISI-TX WAIT, ISI-TX CEASED IN TERMINATING SwMI], most: any }]     # the call is on hold meanwhile (4.2.2.2.5)
    preamble:
      - { use: restored_call, with: { with: { ss_clir_invoked_for_other_party: yes } } }
    steps:
      - { act: migrate, with: { user: $iut.visitor, home: $peer.mni, network: $peer3.mni } }
      - expect: ISI-CALL RESTORE PREPARE
        on: next
        as: peer3
        with:
          other_end_swmi_mni: $peer2.mni
          security_level: $peer.security_level
          controlling_swmi: other_end
          restoring_party_ssi: $iut.visitor
          restoring_party_extension: $peer.mni
          ss_clir_invoked_for_other_party: yes
          other_party_ssi: $peer2.user
          other_party_extension: $peer2.mni

  - id: ISIIC/NEW/GENERAL/BV-07
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.2.3.1.3, EN 300 392-3-9 7.4.3]
    purpose: An IUT without call restoration clears the connection with requestNotSupported.
    requires: [not isiic.call_restoration]
    steps:
      - send: ISI-CALL RESTORE PREPARE
      - use: expect_not_supported
      - expect: clear

  - id: ISIIC/NEW/GENERAL/BV-08
    kind: exceptional
    clause: EN 300 392-3-2 6.5.2.3.1.3
    purpose: A restoration at a security level that the IUT cannot match is refused with ISI-DISCONNECT.
    requires: [isiic.call_restoration, not isiic.air_encryption]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { security_level: encryption_2 } }
      - one_of:
          - [{ expect: ISI-DISCONNECT, should: { disconnect_cause: security_level_not_matched } }]
          - [{ expect: ISI-CALL RESTORE PREPARED }, { inconclusive: "the IUT accepted the call at a lower security level" }]
