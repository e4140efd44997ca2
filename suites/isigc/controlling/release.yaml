# The IUT polls, changes and ends a call that it controls.
format: 1
anf: isigc
preambles:
  # peer2 has left, and peer is still in the call.
  group_call_goes_on:
    steps:
      - allow: [{ pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.wide_group } }] # Late entry.
      - { silence: quiet, on: main }
      - send: ISI-TX CEASED
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user, ceasing_party_extension: $peer.mni } }

purposes:
  - id: ISIGC/CTRL/POLL/BV-01
    clause: [EN 300 392-3-13 6.5.3, EN 300 392-3-13 4.2.2.3.6]
    purpose: In an acknowledged call the IUT polls a SwMI after connecting it, and keeps the call when members respond.
    requires: [isigc.acknowledged_calls]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer.user }, most: 2 }]
    steps:
      - { use: group_request, with: { fields: &acknowledged { basic_service_information.communication_type: acknowledged } } }
      - { expect: ISI-SETUP INITIATE, with: *acknowledged }
      - { send: ISI-SETUP ACKNOWLEDGE, with: *acknowledged }
      - { expect: ISI-CONNECT, with: *acknowledged, within: 20s }
      - { expect: ISI-POLL USER, within: 10s, bind: { wanted: poll_request_type } }
      - if: $wanted = number
        then: [{ send: ISI-POLL RESPONSE, with: { poll_request_type: number, poll_response_number: 2 } }]
        else: [{ send: ISI-POLL RESPONSE, with: { poll_request_type: percentage, poll_response_percentage: 50 } }]
      - { silence: 1s, allow: [{ pdu: ISI-POLL USER, most: any }] }
      - observe: group_listening

  - id: ISIGC/CTRL/MODIFY/BV-${n}
    clause: [EN 300 392-3-13 6.5.4.3, EN 300 392-3-13 6.3.1.4]
    purpose: ${change} is sent to every SwMI in the call.
    requires: ${options}
    table:
      - n: "01"
        change: A new call time-out
        options: [isigc.call_modification]
        act: { time_out: 10 }
        fields: { isi_info_type: group_update, call_time_out: 10min }
      - n: "02"
        change: A change to end-to-end encryption
        options: [isigc.call_modification, isigc.end_to_end_encryption]
        act: { encrypted: true }
        fields:
          isi_info_type: group_update
          basic_service_information.circuit_mode_type: speech
          basic_service_information.encryption_flag: encrypted
          basic_service_information.communication_type: point_to_multipoint
          basic_service_information.speech_service: tetra
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - { act: group_modify, with: "${act}" }
      - { expect: ISI-INFO, with: "${fields}" }
      - { expect: ISI-INFO, on: second, with: "${fields}" }

  - id: ISIGC/CTRL/RELEASE/BV-01
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.20]
    purpose: A SwMI that disconnects is released in part while the call goes on, or else every SwMI is released.
    requires: [not pdu_edition.pss1] # EN 300 392-3-3 6.3.1.1.4.2 lets this ISI-DISCONNECT go unanswered.
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { send: ISI-DISCONNECT, on: second }
      - if: isigc.partial_setup
        then: &partial [{ use: group_released, with: { on: second, type: partial } }, { use: group_call_goes_on }]
        else:
          - allow: [ISI-TX CEASED]
          - one_of:
              - - { expect: ISI-RELEASE, on: second, with: { disconnect_type: full } }
                - { expect: clear, on: second }
                - { use: group_released, with: { type: full } }
              - *partial

  - id: ISIGC/CTRL/RELEASE/BV-02
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 4.2.2.3.10]
    purpose: The calling user is made call owner, and the owner's disconnection releases every SwMI.
    requires: [isigc.call_ownership]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer.user } }, ISI-TX CEASED]
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: $iut.owned_group } } }
      - expect: ISI-SETUP INITIATE
        with: &owned { connected_party_ssi: $iut.owned_group, call_ownership: any }
        bind: { owner: call_ownership }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: *owned }
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_call_swmi_type: participating } }
      # Either PDU may confer the ownership (6.3.1.19).
      - if: $owner = owner
        then: [{ expect: ISI-CONNECT, with: { call_ownership: any }, should: { call_ownership: owner }, within: 20s }]
        else: [{ expect: ISI-CONNECT, with: { call_ownership: owner }, within: 20s }]
      - { expect: ISI-CONNECT, on: second, with: { call_ownership: any } }
      - { send: ISI-DISCONNECT, with: { call_owner_request: yes, disconnect_cause: user_requested } }
      - { use: group_released, with: { type: full } }
      - { use: group_released, with: { on: second, type: full } }

  - id: ISIGC/CTRL/RELEASE/BV-03
    clause: EN 300 392-3-13 6.5.5
    purpose: When the IUT itself ends the call, every SwMI is released in full and its session is ended.
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - act: group_force_clear
      - { use: group_released, with: { type: full } }
      - { use: group_released, with: { on: second, type: full } }

  - id: ISIGC/CTRL/RELEASE/BV-04
    clause: [EN 300 392-3-13 6.4.2.4, EN 300 392-3-13 4.2.2.3.10]
    purpose: A SwMI whose last member detaches from the group is released, and the call goes on without it.
    requires: [isigc.partial_setup]
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - act: group_detach
      - { use: group_released, with: { on: second, type: partial } }
      - send: ISI-TX CEASED
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user, ceasing_party_extension: $peer.mni } }

  - id: ISIGC/CTRL/RELEASE/BV-05
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.5.2.4]
    purpose: An originating SwMI that drops out of a delayed call with an ISI cause is released, and its session is ended.
    requires: [isigc.call_delay, not pdu_edition.pss1]
    preamble: [{ use: group_call_delayed }]
    steps:
      - { send: ISI-DISCONNECT, with: { disconnect_cause: no_resources } }
      - { allow: [ISI-RELEASE, clear], on: second }
      - use: group_released

  - id: ISIGC/CTRL/RELEASE/BV-06
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.13]
    purpose: When the talker's SwMI leaves, it is released, and the other SwMI should be told that the talk has ended, or be released too.
    preamble: [{ use: group_call_with_two_peers }]
    allow: [{ pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.wide_group } }, ISI-TX CEASED, ISI-RELEASE]
    steps:
      - if: pdu_edition.pss1 # There the SwMI that leaves clears the connection itself (EN 300 392-3-3 6.5.4).
        then: [{ send: ISI-DISCONNECT, in: disconnect, with: &leaves { disconnect_cause: no_resources } }]
        else: [{ send: ISI-DISCONNECT, with: *leaves }, { use: group_released }]
      - expect: [ISI-TX CEASED, ISI-RELEASE]
        on: second
        with: { ceasing_party_ssi: $peer.user, ceasing_party_extension: $peer.mni }
        level: should

  - id: ISIGC/CTRL/RELEASE/BV-07
    clause: [EN 300 392-3-13 4.2.2.3.10, EN 300 392-3-13 6.5.5]
    purpose: When the IUT's own user owns the call and hangs up, every SwMI is released.
    requires: [isigc.call_ownership]
    allow: [ISI-TX CEASED]
    preamble:
      - { act: group_call, with: { group: $iut.owned_group, network: $iut.mni } }
      - expect: ISI-SETUP INITIATE
        with: &own
          originating_swmi_mni: $iut.mni
          connected_party_ssi: $iut.owned_group
          calling_party_ssi: $iut.user
          calling_party_extension: $iut.mni
          call_ownership: any
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: *own }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_call_swmi_type: participating } }
      - allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $iut.user } }]
      - { expect: ISI-CONNECT, with: &connected { calling_party_ssi: [absent, $iut.user], calling_party_extension: [absent, $iut.mni], call_ownership: any }, within: 20s }
      - { expect: ISI-CONNECT, on: second, with: *connected }
      - observe: group_talking
    steps:
      - act: group_hang_up
      - { use: group_released, with: { type: full } }
      - { use: group_released, with: { on: second, type: full } }

  - id: ISIGC/CTRL/RELEASE/BV-08
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.20]
    purpose: Whoever has the turn or waits for it, a SwMI that disconnects is released.
    requires: [not pdu_edition.pss1]
    preamble: [{ use: group_any_turn }]
    allow: [{ pdu: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.wide_group } }, ISI-TX CEASED, ISI-RELEASE]
    steps:
      - { send: ISI-DISCONNECT, on: second }
      - { use: group_released, with: { on: second } }
