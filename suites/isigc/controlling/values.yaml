# Fields that the other purposes give only one value get a second, so that an IUT which always sends the same one fails.
format: 1
anf: isigc
purposes:
  - id: ISIGC/CTRL/VALUES/BV-01
    clause: EN 300 392-3-13 6.3.1.3
    purpose: The invitation repeats a private caller's number with its parameters.
    steps:
      - use: group_request
        with:
          fields: &caller
            calling_external_number: "7105"
            calling_external_number_parameters.numbering_plan: private
            calling_external_number_parameters.type_of_number: subscriber
            calling_external_number_parameters.screening_indicator: verified_and_passed
      - expect: ISI-SETUP INITIATE
        with:
          call_ownership: any # A gateway may own its calls.
          calling_external_number_length: 4
          calling_external_number: "7105"
          calling_external_number_parameters.numbering_plan: private
          calling_external_number_parameters.type_of_number: subscriber
          calling_external_number_parameters.screening_indicator: verified_and_passed

  - id: ISIGC/CTRL/VALUES/BV-02
    clause: EN 300 392-3-13 6.3.1.7
    purpose: ISI-CONNECT names an elected private caller with that number and its parameters.
    requires: [isigc.multiple_callers, isigc.partial_setup]
    allow: [{ pdu: ISI-TX GRANTED, most: any }]
    preamble:
      - use: group_call_offered
      - send: ISI-DELAY
      - { allow: [{ pdu: ISI-INFO, with: { isi_info_type: to_originating }, most: any }], on: second }
      - { send: ISI-ORIGINATING SETUP, on: second, with: { called_party_ssi: $iut.wide_group, calling_external_number: "7105",
          calling_external_number_parameters.numbering_plan: private, calling_external_number_parameters.type_of_number: subscriber,
          calling_external_number_parameters.screening_indicator: verified_and_passed } }
    steps:
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: *caller }
      - expect: ISI-CONNECT
        on: second
        within: 20s
        with: { call_ownership: any, calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni, calling_external_number_length: 4,
                calling_external_number: "7105", calling_external_number_parameters.numbering_plan: private,
                calling_external_number_parameters.type_of_number: subscriber,
                calling_external_number_parameters.screening_indicator: verified_and_passed }

  # Zeros may stand for the gateway (tables 6.14 to 6.16, note 1), so only the number is checked.
  - id: ISIGC/CTRL/VALUES/BV-${n}
    clause: ["${clause}", EN 300 392-3-13 6.3.1.13]
    purpose: ${pdu} and the end of the talk repeat a private talker's number with its parameters.
    requires: ${options}
    table:
      - { n: "03", clause: EN 300 392-3-13 6.3.1.14, pdu: ISI-TX GRANTED, options: [], priority: low,
          state: [{ use: group_call_with_two_peers }, { use: group_talker_stops }] }
      - { n: "04", clause: EN 300 392-3-13 6.3.1.15, pdu: ISI-TX INTERRUPT, options: [isigc.talk_preemption], priority: emergency,
          state: [{ use: group_call_with_two_peers }] }
    allow:
      - { pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }
      - { pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, granted_to_another], external_number: "7105" } }
    preamble: ${state}
    steps:
      - send: ISI-TX DEMAND
        on: second
        with: { tx_demand_priority: "${priority}", external_number: "7105", external_number_parameters.numbering_plan: private,
                external_number_parameters.type_of_number: subscriber, external_number_parameters.screening_indicator: verified_and_passed }
      - expect: ${pdu}
        with: &granted
          transmission_grant: [granted, granted_to_another]
          external_number_length: 4
          external_number: "7105"
          external_number_parameters.numbering_plan: private
          external_number_parameters.type_of_number: subscriber
          external_number_parameters.screening_indicator: verified_and_passed
      - { expect: "${pdu}", on: second, with: *granted }
      - send: ISI-TX CEASED
        on: second
        with: &talker { external_number_length: 4, external_number: "7105", external_number_parameters.numbering_plan: private,
                        external_number_parameters.type_of_number: subscriber, external_number_parameters.screening_indicator: verified_and_passed }
      - { expect: ISI-TX CEASED, with: *talker }
      - { expect: ISI-TX CEASED, on: second, with: *talker }

  - id: ISIGC/CTRL/VALUES/BV-05
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.15]
    purpose: Each of three interruptions in a call names its own talker, whichever network that is in.
    requires: [isigc.talk_preemption]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued }, most: any }]
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - &by_peer2 { use: group_interrupted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }
      - &again { use: group_first_caller_talks_again }
      - use: group_interrupted
      - *again
      - *by_peer2

  - id: ISIGC/CTRL/VALUES/BV-06
    clause: [EN 300 392-3-13 6.5.4.3, EN 300 392-3-13 6.3.1.4]
    purpose: Each of three new call time-outs is sent as it was asked for.
    requires: [isigc.call_modification]
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { use: group_time_out_changes, with: { code: 12 } }
      - { use: group_time_out_changes, with: { code: 8 } }
      - { use: group_time_out_changes, with: { code: 14 } }

  - id: ISIGC/CTRL/VALUES/BV-07
    clause: [EN 300 392-3-13 6.5.4.3, EN 300 392-3-13 6.3.1.4]
    purpose: When a data call on three slots becomes encrypted, the rest of its service stays.
    requires: [isigc.call_modification, isigc.end_to_end_encryption, isigc.circuit_data, isigc.multislot_data]
    allow: [{ pdu: [ISI-TX GRANTED, ISI-TX CEASED], most: any }]
    preamble:
      - use: group_request
        with: { fields: &data { basic_service_information.circuit_mode_type: tch_4_8_n1, basic_service_information.slots_per_frame: three } }
      - { expect: ISI-SETUP INITIATE, with: *data }
      - { send: ISI-SETUP ACKNOWLEDGE, with: *data }
      - { expect: ISI-CONNECT, with: *data, within: 20s }
    steps:
      - { act: group_modify, with: { encrypted: true } }
      - expect: ISI-INFO
        with: { basic_service_information.circuit_mode_type: tch_4_8_n1, basic_service_information.slots_per_frame: three,
                basic_service_information.encryption_flag: encrypted }

preambles:
  # A pre-emptive request interrupts a talker of low priority, and that talk ends.
  group_interrupted:
    parameters: { on: main, other: second, talker: $peer.group_member, network: $peer.mni }
    steps:
      - { send: ISI-TX DEMAND, on: "${on}", with: { tx_demand_priority: pre_emptive, requesting_party_ssi: "${talker}" } }
      - expect: ISI-TX INTERRUPT
        on: ${on}
        with: &new { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: "${talker}", transmitting_party_extension: "${network}" }
      - { expect: ISI-TX INTERRUPT, on: "${other}", with: *new }
      - { allow: [{ pdu: ISI-TX GRANTED, with: *new }], on: main } # A grant that says the same may follow.
      - { allow: [{ pdu: ISI-TX GRANTED, with: *new }], on: second }
      - { use: group_talker_stops, with: { on: "${on}", talker: "${talker}", network: "${network}" } }

  group_first_caller_talks_again:
    steps:
      - send: ISI-TX DEMAND
      - { use: group_talk_granted, with: { talker: $peer.user } }

  group_time_out_changes:
    parameters: { code: 10 }
    steps:
      - { act: group_modify, with: { time_out: "${code}" } }
      - { expect: ISI-INFO, with: &time_out { isi_info_type: group_update, call_time_out: "${code}" } }
      - { expect: ISI-INFO, on: second, with: *time_out }
