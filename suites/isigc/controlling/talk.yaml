# The IUT decides who talks in an active call.
format: 1
anf: isigc
preambles:
  # A telephone with SS-CLIR, whose gateway is peer2.user, asks to talk.
  group_telephone_demands:
    parameters: { priority: low }
    steps:
      - send: ISI-TX DEMAND
        on: second
        with:
          tx_demand_priority: ${priority}
          ss_clir_invoked: yes
          external_number: "0301234567"
          external_number_parameters.numbering_plan: e164
          external_number_parameters.type_of_number: national
          external_number_parameters.screening_indicator: network_provided

  # A SwMI is told that it talks. Zeros may stand for the gateway (tables 6.15 and 6.16, note 1).
  group_telephone_talks:
    parameters: { pdu: ISI-TX GRANTED, on: main }
    steps:
      - expect: ${pdu}
        on: ${on}
        with:
          transmission_grant: [granted, granted_to_another]
          ss_clir_invoked: yes
          transmitting_party_ssi: [$peer2.user, 0]
          transmitting_party_extension: [$peer2.mni, 0]
          external_number_length: 10
          external_number: "0301234567"
          external_number_parameters.numbering_plan: e164
          external_number_parameters.type_of_number: national
          external_number_parameters.screening_indicator: network_provided
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]

purposes:
  - id: ISIGC/CTRL/TALK/BV-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.13, EN 300 392-3-13 6.3.1.14]
    purpose: The end of a talk and the grant of the next are sent to every SwMI, with no resource request where allocation is permanent.
    preamble: [{ use: group_call_with_two_peers }]
    allow:
      - { pdu: ISI-INFO, with: { isi_info_type: from_participating }, most: 0 } # That form is a participating SwMI's (6.3.1.4).
      - { pdu: ISI-INFO, with: { poll_result_identifier: percentage }, most: 0 } # The call is not acknowledged (table 6.4, note 1).
    steps:
      - use: group_talker_stops
      - { send: ISI-TX DEMAND, on: second }
      - { use: group_talk_granted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }
      - { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  - id: ISIGC/CTRL/TALK/BV-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    purpose: The start and the end of a talk by the IUT's own user are sent to the participating SwMIs.
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - act: group_talk
      - expect: ISI-TX GRANTED
        with: &local { transmission_grant: granted_to_another, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - { expect: ISI-TX GRANTED, on: second, with: *local }
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: &ceased { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }
      - { expect: ISI-TX CEASED, on: second, with: *ceased }

  - id: ISIGC/CTRL/TALK/BV-03
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A request while another user talks is queued or refused towards its own SwMI alone, and a queued one is granted when the talk ends.
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { send: ISI-TX DEMAND, on: second }
      - if: isigc.talk_queuing
        then: &served_later
          - expect: ISI-TX GRANTED
            on: second
            with: &waiting { transmission_grant: queued, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
          - silence: quiet
          - send: ISI-TX CEASED
          - allow: [&stopped { pdu: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user } }]
          - { use: group_talk_granted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }
        else:
          - one_of:
              - - expect: ISI-TX GRANTED
                  on: second
                  with: { transmission_grant: not_granted, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
                - use: group_talker_stops
                - silence: quiet
              - *served_later

  - id: ISIGC/CTRL/TALK/BV-04
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A queued request that is withdrawn gets no answer, and is not granted when the talk ends.
    requires: [isigc.talk_queuing]
    preamble:
      - use: group_call_with_two_peers
      - { send: ISI-TX DEMAND, on: second }
      - { expect: ISI-TX GRANTED, on: second, with: *waiting }
    steps:
      - { send: ISI-TX CEASED, on: second }
      - silence: quiet
      - use: group_talker_stops
      - silence: quiet

  - id: ISIGC/CTRL/TALK/BV-05
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 5.3.3]
    purpose: Of two queued requests, the later one with the higher priority is granted first.
    requires: [isigc.talk_queuing]
    preamble:
      - use: group_call_with_two_peers
      - { send: ISI-TX DEMAND, on: second }
      - { expect: ISI-TX GRANTED, on: second, with: *waiting }
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member, tx_demand_priority: high } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.group_member } }
    steps:
      - send: ISI-TX CEASED
      - allow: [*stopped, { pdu: ISI-TX GRANTED, with: *waiting }]
      - use: group_talk_granted

  - id: ISIGC/CTRL/TALK/BV-06
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.15]
    purpose: A pre-emptive request interrupts the talker, and every SwMI is told who talks now.
    requires: [isigc.talk_preemption]
    preamble: [{ use: group_call_with_two_peers }]
    # The interruption may be followed by a grant that says the same.
    allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer2.user } }]
    steps:
      - { send: ISI-TX DEMAND, on: second, with: { tx_demand_priority: pre_emptive } }
      - expect: ISI-TX INTERRUPT
        with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
      - expect: ISI-TX INTERRUPT
        on: second
        with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
        allow: [{ pdu: ISI-TX GRANTED, with: *waiting }]
      - { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  - id: ISIGC/CTRL/TALK/BV-07
    clause: [EN 300 392-3-13 6.3.1.14, EN 300 392-3-13 6.3.1.10, EN 300 392-3-13 6.3.1.13]
    purpose: The grant repeats the external number and the SS-CLIR of the requesting party, and the end of its talk repeats the number.
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - use: group_telephone_demands
      - { use: group_telephone_talks, with: { on: second } }
      - { use: group_telephone_talks, with: { on: main } }
      - send: ISI-TX CEASED
        on: second
        with:
          external_number: "0301234567"
          external_number_parameters.numbering_plan: e164
          external_number_parameters.type_of_number: national
          external_number_parameters.screening_indicator: network_provided
      - expect: ISI-TX CEASED
        with:
          ceasing_party_ssi: [$peer2.user, 0]
          ceasing_party_extension: [$peer2.mni, 0]
          external_number_length: 10
          external_number: "0301234567"
          external_number_parameters.numbering_plan: e164
          external_number_parameters.type_of_number: national
          external_number_parameters.screening_indicator: network_provided
      - { expect: ISI-TX CEASED, on: second, with: { external_number_length: 10 } }

  - id: ISIGC/CTRL/TALK/BV-08
    clause: [EN 300 392-3-13 6.3.1.15, EN 300 392-3-13 6.3.2.3.34]
    purpose: ISI-TX INTERRUPT repeats the external number and the SS-CLIR of the party that interrupts.
    requires: [isigc.talk_preemption]
    preamble: [{ use: group_call_with_two_peers }]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, granted_to_another], external_number: "0301234567" } }]
    steps:
      - { use: group_telephone_demands, with: { priority: emergency } }
      - { use: group_telephone_talks, with: { pdu: ISI-TX INTERRUPT, on: main } }
      - { use: group_telephone_talks, with: { pdu: ISI-TX INTERRUPT, on: second } }

  - id: ISIGC/CTRL/TALK/BV-${n}
    clause: ${clause}
    purpose: In an end-to-end encrypted call, ${pdu} says that the transmission is encrypted.
    requires: ${options}
    table:
      - { n: "09", clause: EN 300 392-3-13 6.3.1.14, pdu: ISI-TX GRANTED, options: [isigc.end_to_end_encryption], priority: low, first: not_requested }
      - { n: "10", clause: EN 300 392-3-13 6.3.1.15, pdu: ISI-TX INTERRUPT, options: [isigc.end_to_end_encryption, isigc.talk_preemption], priority: pre_emptive, first: requested }
    allow: [{ pdu: ISI-TX GRANTED, with: { encryption_control: encrypted }, most: any }, { pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]
    preamble:
      - { use: group_request, with: { fields: &call { basic_service_information.encryption_flag: encrypted, request_to_transmit: "${first}" } } }
      - { expect: ISI-SETUP INITIATE, with: &encrypted { basic_service_information.encryption_flag: encrypted } }
      - { send: ISI-SETUP ACKNOWLEDGE, with: *call }
      - { expect: ISI-CONNECT, with: *encrypted, bind: { grant: transmission_grant }, within: 20s }
      - if: $grant != granted
        then: [{ expect: ISI-TX GRANTED, with: { transmission_grant: granted, encryption_control: any }, optional: true, within: 2s }]
    steps:
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member, tx_demand_priority: "${priority}", encryption_control: encrypted } }
      - expect: ${pdu}
        with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer.group_member, encryption_control: encrypted }

  - id: ISIGC/CTRL/TALK/BO-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 5.3.3]
    purpose: ISI-TX CEASED for a user who neither talks nor waits does not end the talk of another.
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { send: ISI-TX CEASED, on: second }
      - { allow: [ReturnError, { pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer.user } }], on: second }
      - { silence: quiet, on: main }
      - use: group_talker_stops

  - id: ISIGC/CTRL/TALK/BV-20
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.15]
    purpose: Whoever has the turn at a low priority, an emergency request gets it, and every SwMI is told.
    requires: [isigc.talk_preemption]
    preamble: [{ use: group_any_turn }]
    allow:
      - { pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer.group_member }, most: 2 }
      - { pdu: ISI-TX GRANTED, with: { transmission_grant: [queued, not_granted] } }
      - ISI-TX CEASED
    steps:
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member, tx_demand_priority: emergency } }
      - expect: &either [ISI-TX GRANTED, ISI-TX INTERRUPT]
        with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer.group_member }
      - { expect: *either, on: second, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer.group_member } }
