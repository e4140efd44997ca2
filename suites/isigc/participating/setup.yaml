# peer invites the IUT to a call.
format: 1
anf: isigc
clearing: ISI-RELEASE
purposes:
  - id: ISIGC/PART/SETUP/BV-01
    clause: [EN 300 392-3-13 6.3.1.5, EN 300 392-3-13 6.5.2.4]
    purpose: An invitation is answered within the response time-out, and acknowledged with the service and the security level.
    steps:
      - { send: ISI-SETUP INITIATE, with: { setup_response_time_out: 2s } }
      - one_of:
          - - expect: ISI-SETUP ACKNOWLEDGE
              with: &participant
                group_call_swmi_type: participating
                basic_service_information.speech_service: tetra
                speech_services_supported: absent
              between: [0s, 2s]
          - - { expect: ISI-DELAY, between: [0s, 2s] }
            - { expect: ISI-SETUP ACKNOWLEDGE, with: *participant }

  - id: ISIGC/PART/SETUP/BV-02
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.5.5]
    purpose: The members are connected at ISI-CONNECT, and released at ISI-RELEASE.
    preamble: [{ use: group_call_accepted }]
    steps:
      - send: ISI-CONNECT
      - observe: group_listening
      - { observe: group_listening, with: { user: $iut.group_member } }
      - send: ISI-RELEASE
      - observe: group_call_ended
      - { observe: group_call_ended, with: { user: $iut.group_member } }

  - id: ISIGC/PART/SETUP/BV-03
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.3.2.3.26]
    purpose: The acknowledgement states the way of allocating resources that the IUT uses for the group.
    steps:
      - send: ISI-SETUP INITIATE
      - if: isigc.permanent_resources
        then: [{ expect: ISI-SETUP ACKNOWLEDGE, with: { resource_allocation: permanent }, allow: [ISI-DELAY] }]
        else: [{ expect: ISI-SETUP ACKNOWLEDGE, with: { resource_allocation: temporary }, allow: [ISI-DELAY] }]

  - id: ISIGC/PART/SETUP/BV-${n}
    clause: EN 300 392-3-13 6.3.1.5
    purpose: The acknowledgement of ${service} returns the basic service unchanged.
    requires: ["${option}"]
    table:
      - n: "04"
        service: end-to-end encrypted speech
        option: isigc.end_to_end_encryption
        fields: { basic_service_information.encryption_flag: encrypted }
      - n: "05"
        service: a 2.4 kbit/s data call
        option: isigc.circuit_data
        fields: { basic_service_information.circuit_mode_type: tch_2_4_n4, basic_service_information.slots_per_frame: one }
    steps:
      - { send: ISI-SETUP INITIATE, with: "${fields}" }
      - { expect: ISI-SETUP ACKNOWLEDGE, with: "${fields}", allow: [ISI-DELAY] }

  - id: ISIGC/PART/SETUP/BV-06
    clause: [EN 300 392-3-13 6.3.1.5, EN 300 392-3-13 6.5.2.4]
    purpose: A broadcast call is acknowledged as such if it is supported. Otherwise the IUT offers another kind of group call, or refuses.
    steps:
      - { send: ISI-SETUP INITIATE, with: &broadcast { basic_service_information.communication_type: broadcast } }
      - if: isigc.broadcast_calls
        then: [{ expect: ISI-SETUP ACKNOWLEDGE, with: *broadcast, allow: [ISI-DELAY] }]
        else:
          - allow: [ISI-REJECT, ReturnError] # The second for what is not supported (EN 300 392-3-9 7.4.5).
          - expect: [ISI-SETUP ACKNOWLEDGE, ISI-REJECT, ReturnError]
            with: { basic_service_information.communication_type: [point_to_multipoint, acknowledged] }
            allow: [ISI-DELAY]

  - id: ISIGC/PART/SETUP/BV-07
    clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.3.2.3.10, EN 300 392-3-13 6.3.2.3.13]
    purpose: An invitation with an external caller, external members, critical users and optional elements is read, and acknowledged.
    steps:
      - send: ISI-SETUP INITIATE
        with:
          external_group_members[0].number: "0301234567"
          external_group_members[0].parameters.numbering_plan: e164
          external_group_members[0].parameters.type_of_number: national
          external_group_members[0].parameters.screening_indicator: network_provided
          external_group_members[1].number: "+4930*1#"
          external_group_members[1].parameters.numbering_plan: unknown
          external_group_members[1].parameters.type_of_number: unknown
          external_group_members[1].parameters.screening_indicator: not_screened
          calling_external_number: "123456789012345678901234"
          critical_users[0].ssi: $peer.user
          critical_users[0].extension: $peer.mni
          critical_users[1].ssi: $peer.group_member
          critical_users[1].extension: $peer.mni
          notification_indicator: limited_group_coverage
      - one_of:
          - - { expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
          - - { expect: [ISI-REJECT, ReturnError], with: { error: [requestNotSupported, unspecified] } }
            - inconclusive: the IUT refuses such a call, which no clause obliges it to take
        allow: [ISI-DELAY]

  - id: ISIGC/PART/SECURITY/BV-${n}
    clause: EN 300 392-3-13 6.5.2.9
    purpose: ${purpose}
    requires: [isigc.air_encryption]
    table:
      - n: "01"
        purpose: A recommended security level that the IUT can follow is returned, although it is not the group's usual one.
        fields: { security_level: class_1 }
      - n: "02"
        purpose: If the IUT cannot follow the recommended security level, it returns the one that it can use.
        fields: { connected_party_ssi: $peer.clear_group }
    steps:
      - { send: ISI-SETUP INITIATE, with: "${fields}" }
      - expect: ISI-SETUP ACKNOWLEDGE
        with: { group_call_swmi_type: participating, security_level: class_1 }
        allow: [ISI-DELAY]

  - id: ISIGC/PART/REJECT/BV-01
    clause: [EN 300 392-3-13 6.3.1.18, EN 300 392-3-13 6.5.2.7]
    purpose: An invitation that the IUT cannot accept is rejected in time with a fitting cause, and the session is ended.
    steps:
      - { send: ISI-SETUP INITIATE, with: { connected_party_ssi: $peer.refused_group } }
      # No clause says which cause fits, so only one that is plainly untrue fails.
      - one_of:
          - - expect: ISI-REJECT
              between: [0s, 4s]
              with: { reject_cause: { not: [user_requested, expiry_of_timer, pre_emptive_use_of_resource, calling_party_gone] } }
              should:
                reject_cause: &fitting [no_participants, unknown_group_identity, rejected_by_swmi, unknown_tetra_identity, called_party_not_reachable, traffic_case_not_allowed, service_not_available, rejected_by_called_party, swmi_requested, unknown]
          - - { expect: ISI-DELAY, between: [0s, 4s] }
            - expect: ISI-REJECT
              within: 30s # As long as T1 would let it look for members.
              with: { reject_cause: { not: [user_requested, pre_emptive_use_of_resource, calling_party_gone] } }
              should: { reject_cause: [*fitting, expiry_of_timer] }
      - expect: clear

  - id: ISIGC/PART/DELAY/BV-01
    clause: [EN 300 392-3-13 6.3.1.6, EN 300 392-3-13 6.5.2.6]
    purpose: With no free channel the IUT delays within the response time-out, acknowledges once one is free, and joins the call.
    requires: [isigc.participating_delay]
    preamble: [{ act: group_block_channels }]
    steps:
      - send: ISI-SETUP INITIATE
      - { expect: ISI-DELAY, between: [0s, 4s] }
      - silence: quiet
      - act: group_free_channels
      - { expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
      - { send: ISI-CONNECT, with: { setup_type: partial } }
      - observe: group_listening

  - id: ISIGC/PART/DELAY/BV-02
    clause: [EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.4.3.4]
    purpose: A delayed IUT keeps the session, and acknowledges the renewed set-up on it.
    preamble: [{ use: group_call_accepted }]
    steps:
      - { send: ISI-RELEASE, in: facility, with: { disconnect_type: delay } }
      - silence: quiet
      - use: group_call_accepted

  - id: ISIGC/PART/DELAY/BV-03
    clause: [EN 300 392-3-13 6.4.3.3, EN 300 392-3-13 6.3.1.4]
    purpose: A delaying IUT that is told that the call is connected stays in the session, and acknowledges at the latest when a channel is free.
    requires: [isigc.participating_delay]
    preamble:
      - act: group_block_channels
      - send: ISI-SETUP INITIATE
      - expect: ISI-DELAY
    steps:
      - { send: ISI-INFO, with: { isi_info_type: group_update, call_status: connected } }
      - act: group_free_channels
      - { expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating }, early: true }

  - id: ISIGC/PART/CALLERS/BV-01
    clause: [EN 300 392-3-13 6.5.2.8.5, EN 300 392-3-13 6.5.2.8.9]
    purpose: When a user calls the group during its set-up, the IUT answers as originating SwMI if, and only if, it has sent a request.
    preamble:
      - use: group_call_accepted
      - { send: ISI-RELEASE, in: facility, with: { disconnect_type: delay } }
    steps:
      - act: group_call
      - one_of:
          - - expect: ISI-ORIGINATING SETUP
            - send: ISI-SETUP INITIATE
            - { expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: originating }, allow: [ISI-DELAY] }
          - - { expect: ISI-ORIGINATING SETUP, on: newer }
            - { send: ISI-SETUP INITIATE, on: newer, in: disconnect, with: { call_amalgamation: yes } }
            - wait: 500ms
            - send: ISI-SETUP INITIATE
            - { expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: originating }, allow: [ISI-DELAY], early: true }
            - allow: [ISI-SETUP ACKNOWLEDGE] # Each ISI-SETUP INITIATE may get its own.
          - - silence: 2s
            - send: ISI-SETUP INITIATE
            - one_of:
                - [{ expect: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }, { allow: [ISI-ORIGINATING SETUP] }]
                - [{ expect: ISI-ORIGINATING SETUP, early: true }, &crossed { inconclusive: the request came too late to bear on the invitation }]
                - [{ expect: ISI-ORIGINATING SETUP, on: newer, early: true }, *crossed]
              allow: [ISI-DELAY]

  - id: ISIGC/PART/CALLERS/BV-02
    clause: EN 300 392-3-13 6.5.2.8.3
    purpose: A user who calls a group whose call is active should be joined locally, with at most a request to talk on the ISI.
    preamble: [{ use: group_call_joined }, { observe: group_listening }]
    allow: [{ pdu: ISI-TX DEMAND, with: { requesting_party_ssi: $iut.user } }]
    steps:
      - if: pdu_edition.pss1 # EN 300 392-3-3 6.5.1.8.2 makes the request an option.
        then: [{ allow: [{ pdu: ISI-ORIGINATING SETUP, with: &request { called_party_ssi: $peer.group, calling_party_ssi: $iut.user } }] }]
        else: [{ allow: [{ pdu: ISI-ORIGINATING SETUP, with: *request, level: should }] }]
      - act: group_call
      - silence: 1s
      - observe: group_listening

  - id: ISIGC/PART/CALLERS/BV-03
    clause: EN 300 392-3-13 6.5.2.8.6
    purpose: An emergency call to a group that is in a normal call is requested in a new session.
    requires: [isigc.emergency_calls]
    preamble: [{ use: group_call_joined }, { observe: group_listening }]
    allow: [ISI-DISCONNECT]
    steps:
      - { act: group_call, with: { priority: 15 } }
      - { expect: ISI-ORIGINATING SETUP, on: emergency, with: { call_priority: 15 } }

  - id: ISIGC/PART/TIMER/TI-01
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.7]
    purpose: With no ISI-CONNECT, a participating SwMI disconnects when T2, as announced, runs out.
    preamble: [{ use: group_call_accepted }]
    steps:
      - use: group_t2_expires

  - id: ISIGC/PART/TIMER/TI-02
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.5.4.1]
    purpose: ISI-CONNECT stops T2, and the session has no hang timer, so it outlasts 30 s in which nobody talks.
    preamble: [{ use: group_call_joined }]
    steps:
      - send: ISI-TX CEASED
      - silence: 31s
      - observe: group_listening

  - id: ISIGC/PART/ERROR/BI-01
    clause: [EN 300 392-3-13 6.2, EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: An invitation with a reserved security level is answered by ReturnError, unless the IUT offers a level of its own.
    allow: [ISI-REJECT]
    steps:
      - { send: ISI-SETUP INITIATE, with: { security_level: 3 } }
      - one_of:
          - - expect: ReturnError
              # The PDU type may lie at either end of its octet, and the conditional speech service may be counted or not.
              with: { error: invalidInfoElement, pdu_indicator: ["22", "88"], element_type: 1, element_position: [8, 9] }
            - silence: quiet
          - - expect: ISI-SETUP ACKNOWLEDGE
            - inconclusive: the IUT takes the reserved value for a level that it cannot follow (6.5.2.9)
        allow: [ISI-DELAY]
