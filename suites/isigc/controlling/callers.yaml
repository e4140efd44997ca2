# A further request reaches the IUT for a group whose call it already controls.
format: 1
anf: isigc
preambles:
  # peer2 has called a group whose call is active. The invitation should name the talker (5.3.3, action 270); if it names
  # the new caller, ISI-CONNECT must put that right (6.3.1.3).
  group_caller_merged:
    parameters: { talker: $peer.user, priority: any }
    steps:
      - one_of:
          - - expect: ISI-SETUP INITIATE
              on: second
              with:
                calling_party_ssi: ${talker}
                call_priority: ${priority}
                originating_swmi_mni: [$peer.mni, $peer2.mni, $iut.mni]
                call_amalgamation: any
                call_specific_group_profiles_present: any
            - &ready { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_attachment_indicator: not_attached, request_to_transmit: not_requested } }
            - { use: group_listener_connected, with: { talker: "${talker}" } }
          - - expect: ISI-SETUP INITIATE
              on: second
              with:
                calling_party_ssi: [$peer.user, $peer2.user]
                calling_party_extension: [$peer.mni, $peer2.mni]
                call_priority: ${priority}
                originating_swmi_mni: [$peer.mni, $peer2.mni, $iut.mni]
                call_amalgamation: any
                call_specific_group_profiles_present: any
              should: { calling_party_ssi: "${talker}", calling_party_extension: $peer.mni }
            - *ready
            - expect: ISI-CONNECT
              on: second
              with: { calling_party_information_present: yes, calling_party_ssi: "${talker}" }
              should: { transmission_grant: { not: granted } }
            - allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, transmitting_party_ssi: "${talker}" } }]
              on: second

  # Both peers have a calling party, and acknowledge. They are shown the same one as elected (6.5.2.5), and only that one may talk
  # (4.2.2.3.9). What peer2 is shown of either depends on whom its invitation has named.
  group_caller_elected:
    parameters:
      attachment: attached
      first: &first { calling_party_ssi: [absent, $peer.user], calling_party_extension: [absent, $peer.mni] }
      second: &second { calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni }
    steps:
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_attachment_indicator: "${attachment}" } }
      - one_of:
          - - { expect: ISI-CONNECT, with: *first }
            - allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer.user, transmitting_party_extension: $peer.mni }, most: 2 }]
            - { expect: ISI-CONNECT, on: second, with: "${first}", should: &listens { transmission_grant: { not: granted } } }
          - - { expect: ISI-CONNECT, with: *second, should: *listens }
            - allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }, most: 2 }]
            - { expect: ISI-CONNECT, on: second, with: "${second}" }
        within: 20s
      - silence: quiet

purposes:
  - id: ISIGC/CTRL/CALLERS/BV-01
    clause: [EN 300 392-3-13 6.5.2.8.2, EN 300 392-3-13 6.5.2.8.8, EN 300 392-3-13 4.2.2.3.8]
    purpose: A SwMI that calls a group whose call is active is merged into it as a listener, or rejected if the IUT merges no requests.
    requires: [isigc.non_member_calls]
    preamble: [{ use: group_call_with_peer }]
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached, request_to_transmit: not_requested } } }
      - if: isigc.multiple_callers
        then: [{ use: group_caller_merged }]
        else:
          - { expect: ISI-REJECT, on: second }
          - { expect: clear, on: second }

  - id: ISIGC/CTRL/CALLERS/BV-02
    clause: [EN 300 392-3-13 6.5.2.8.5, EN 300 392-3-13 6.5.2.8.9, EN 300 392-3-13 6.5.2.8.4]
    purpose: A request in an existing session gets no answer, and its caller, who is ready first, is named in ISI-CONNECT.
    requires: [isigc.multiple_callers, isigc.partial_setup]
    preamble: [{ use: group_call_offered }]
    allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer2.user }, most: any }]
    steps:
      - { send: ISI-ORIGINATING SETUP, on: second, with: { called_party_ssi: $iut.wide_group } }
      - { silence: quiet, on: second }
      - { allow: [{ pdu: ISI-INFO, with: { isi_info_type: to_originating }, most: any }], on: second } # It is an originating SwMI now.
      - send: ISI-DELAY
      - { send: ISI-SETUP ACKNOWLEDGE, on: second }
      - expect: ISI-CONNECT
        on: second
        with: &elected { calling_party_information_present: yes, calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni }
        bind: { grant: transmission_grant }
        within: 20s
      - if: $grant != granted
        then: [{ expect: ISI-TX GRANTED, on: second, with: { transmission_grant: granted, transmitting_party_ssi: $peer2.user } }]
      - send: ISI-SETUP ACKNOWLEDGE
      - { expect: ISI-CONNECT, with: *elected, should: { transmission_grant: { not: granted } } }
      # The first caller was not elected, and has no request to talk pending.
      - { send: ISI-TX CEASED, on: second }
      - { expect: ISI-TX CEASED, with: &ceased { ceasing_party_ssi: $peer2.user, ceasing_party_extension: $peer2.mni } }
      - { expect: ISI-TX CEASED, on: second, with: *ceased }
      - silence: quiet

  - id: ISIGC/CTRL/CALLERS/BV-03
    clause: [EN 300 392-3-13 6.5.2.8.9, EN 300 392-3-13 4.2.2.3.7]
    purpose: A request in a new session from a SwMI that is being invited is amalgamated in a releasing message, and the older session goes on.
    requires: [isigc.multiple_callers]
    preamble: [{ use: group_call_offered }]
    steps:
      - { use: group_request, with: { on: newer, as: peer2, fields: { called_party_ssi: $iut.wide_group } } }
      - expect: ISI-SETUP INITIATE
        on: newer
        with:
          message: disconnect
          call_amalgamation: yes
          connected_party_ssi: $iut.wide_group
          originating_swmi_mni: [$peer.mni, $peer2.mni]
          calling_party_ssi: [$peer.user, $peer2.user]
          calling_party_extension: [$peer.mni, $peer2.mni]
      - { expect: clear, on: newer }
      - use: group_caller_elected
        with: { second: &absent_or_second { calling_party_ssi: [absent, $peer2.user], calling_party_extension: [absent, $peer2.mni] } }

  - id: ISIGC/CTRL/CALLERS/BV-04
    clause: [EN 300 392-3-13 6.5.2.8.6, EN 300 392-3-13 4.2.2.3.8]
    purpose: An emergency request for a group in a normal call releases that call, and sets up a new one at emergency priority.
    requires: [isigc.emergency_calls]
    preamble: [{ use: group_call_with_two_peers }]
    allow: [{ pdu: ISI-TX CEASED, most: any }]
    steps:
      - { use: group_request, with: { on: emergency, as: peer2, fields: { called_party_ssi: $iut.wide_group, call_priority: 15 } } }
      - { use: group_released, with: { type: full } }
      - { use: group_released, with: { on: second, type: full } }
      - expect: ISI-SETUP INITIATE
        on: emergency
        with: &emergency
          call_priority: 15
          connected_party_ssi: $iut.wide_group
          originating_swmi_mni: $peer2.mni
          calling_party_ssi: $peer2.user
          calling_party_extension: $peer2.mni
      - { expect: ISI-SETUP INITIATE, on: anew, with: *emergency }

  - id: ISIGC/CTRL/CALLERS/BV-05
    clause: EN 300 392-3-13 4.2.2.3.8
    purpose: A normal request for a group in an emergency call joins that call, which keeps its priority.
    requires: [isigc.emergency_calls, isigc.multiple_callers, isigc.non_member_calls]
    preamble:
      - { use: group_request, with: { fields: &urgent { call_priority: 15 } } }
      - { expect: ISI-SETUP INITIATE, with: *urgent }
      - { send: ISI-SETUP ACKNOWLEDGE, with: *urgent }
      - use: group_caller_connected
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached, request_to_transmit: not_requested } } }
      - { use: group_caller_merged, with: { priority: 15 } }
      - silence: quiet

  - id: ISIGC/CTRL/CALLERS/BV-06
    clause: [EN 300 392-3-13 5.3.3, EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.5.2.8.2]
    purpose: A SwMI that is merged into an active call is told of the present talker, not of the first calling party.
    requires: [isigc.multiple_callers, isigc.non_member_calls]
    preamble:
      - use: group_call_with_peer
      - send: ISI-TX CEASED
      - expect: ISI-TX CEASED
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted, transmitting_party_ssi: $peer.group_member }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached, request_to_transmit: not_requested } } }
      - { use: group_caller_merged, with: { talker: $peer.group_member } }

  - id: ISIGC/CTRL/CALLERS/BV-07
    clause: [EN 300 392-3-13 6.5.2.8.2, EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.5.2.5]
    purpose: A SwMI that calls a group whose call is being set up is invited in its own session, and both SwMIs are shown the same elected caller.
    requires: [isigc.multiple_callers, isigc.non_member_calls]
    preamble: [{ use: group_request }, { expect: ISI-SETUP INITIATE }]
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached } } }
      - one_of:
          - - expect: ISI-SETUP INITIATE
              on: second
              with: { originating_swmi_mni: [$peer.mni, $peer2.mni], call_amalgamation: any, call_specific_group_profiles_present: any }
            - { use: group_caller_elected, with: { attachment: not_attached } }
          - - expect: ISI-SETUP INITIATE
              on: second
              with:
                originating_swmi_mni: [$peer.mni, $peer2.mni]
                calling_party_ssi: $peer2.user
                calling_party_extension: $peer2.mni
                call_amalgamation: any
                call_specific_group_profiles_present: any
            - use: group_caller_elected
              with: { attachment: not_attached, first: { calling_party_ssi: $peer.user, calling_party_extension: $peer.mni }, second: *absent_or_second }

  - id: ISIGC/CTRL/CALLERS/BV-08
    clause: [EN 300 392-3-13 6.3.1.7, EN 300 392-3-13 6.3.2.3.34]
    purpose: ISI-CONNECT names an elected calling party with its external number and its SS-CLIR.
    requires: [isigc.multiple_callers, isigc.partial_setup]
    preamble:
      - use: group_call_offered
      - send: ISI-DELAY
      - { allow: [{ pdu: ISI-INFO, with: { isi_info_type: to_originating }, most: any }], on: second }
      - { send: ISI-ORIGINATING SETUP, on: second, with: { called_party_ssi: $iut.wide_group, ss_clir_invoked: yes, calling_external_number: "+49301234567" } }
    allow: [{ pdu: ISI-TX GRANTED, most: any }]
    steps:
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { ss_clir_invoked: yes, calling_external_number: "+49301234567" } }
      - expect: ISI-CONNECT
        on: second
        within: 20s
        with:
          call_ownership: any
          calling_party_ssi: $peer2.user
          calling_party_extension: $peer2.mni
          calling_external_number_length: 12
          calling_external_number: "+49301234567"
          calling_external_number_parameters.numbering_plan: e164
          calling_external_number_parameters.type_of_number: international
          calling_external_number_parameters.screening_indicator: network_provided
          ss_clir_invoked: yes
