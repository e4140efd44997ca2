# The IUT sets up a call to one of its groups.
format: 1
anf: isigc
purposes:
  - id: ISIGC/CTRL/SETUP/BV-01
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.3.1.7]
    purpose: A forwarded request is answered in its own session, and connected only after the acknowledgement.
    steps:
      - use: group_request
      - { expect: ISI-SETUP INITIATE, bind: { priority: call_priority } }
      - silence: quiet
      - { send: ISI-SETUP ACKNOWLEDGE, with: { call_priority: $priority } }
      - expect: ISI-CONNECT
        with: { setup_type: complete, call_priority: $priority, transmission_grant: { not: granted_to_another } }
        should: { calling_party_information_present: no }
        within: 20s
      - allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, queued], transmitting_party_ssi: $peer.user }, most: 2 }]

  - id: ISIGC/CTRL/SETUP/BV-02
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.5.2.5]
    purpose: Every SwMI in which the group is attached is invited to the same call, and connected when it has acknowledged.
    allow: [{ pdu: ISI-INFO, with: { poll_result_identifier: percentage }, most: 0 }] # The call is not acknowledged (table 6.4, note 1).
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: $iut.widest_group } } }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.widest_group }, bind: { priority: call_priority } }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: &same { connected_party_ssi: $iut.widest_group, call_priority: $priority } }
      - { expect: ISI-SETUP INITIATE, on: third, as: peer3, with: *same }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { call_priority: $priority } }
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_call_swmi_type: participating } }
      - { send: ISI-SETUP ACKNOWLEDGE, on: third, with: { group_call_swmi_type: participating } }
      - use: group_caller_connected
      - use: group_listener_connected
      - { use: group_listener_connected, with: { on: third } }

  - id: ISIGC/CTRL/SETUP/BV-03
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 4.2.2.3.2]
    purpose: A call from the IUT's own user to its own group is extended to the SwMI in which the group is attached.
    steps:
      - { act: group_call, with: { group: $iut.group, network: $iut.mni } }
      - expect: ISI-SETUP INITIATE
        with: { originating_swmi_mni: $iut.mni, calling_party_ssi: $iut.user, calling_party_extension: $iut.mni }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
      - { use: group_listener_connected, with: { on: main, talker: $iut.user, network: $iut.mni } }
      - observe: group_talking

  - id: ISIGC/CTRL/SETUP/BV-04
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 6.4.2.1]
    purpose: The originating SwMI is invited, and should be told the call status and the set-up time.
    steps:
      - send: ISI-ORIGINATING SETUP
      - one_of:
          - - expect: ISI-INFO
              with: &timers { isi_info_type: to_originating }
              should: { call_time_out_setup_phase: present, call_status: [progressing, queued, paged] }
            - allow: [{ pdu: ISI-INFO, with: *timers, most: any }]
            - expect: ISI-SETUP INITIATE
          - - expect: ISI-SETUP INITIATE
            - { expect: ISI-INFO, with: *timers, level: should, within: 1s }

  - id: ISIGC/CTRL/SETUP/BV-${n}
    clause: ${clause}
    purpose: ${purpose}
    requires: ${options}
    table:
      - n: "05"
        clause: EN 300 392-3-13 6.6.3
        purpose: The selected area number of the request is passed on to every SwMI.
        options: [isigc.area_selection]
        request: { called_party_ssi: $iut.wide_group, selected_area_number: $iut.group_area }
        offer: { connected_party_ssi: $iut.wide_group, selected_area_number: $iut.group_area }
      - n: "06"
        clause: EN 300 392-3-13 6.3.1.3
        purpose: The external number of a caller behind a gateway is passed on to every SwMI.
        options: []
        request: { called_party_ssi: $iut.wide_group, calling_external_number: "+49301234567" }
        offer:
          connected_party_ssi: $iut.wide_group
          calling_external_number_length: 12
          calling_external_number: "+49301234567"
          calling_external_number_parameters.numbering_plan: e164
          calling_external_number_parameters.type_of_number: international
          calling_external_number_parameters.screening_indicator: network_provided
          call_ownership: any # A gateway may own its calls, and by EN 300 392-3-3 6.6.1 does.
      - n: "07"
        clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.3.2.3.34]
        purpose: The calling party's SS-CLIR is passed on to every SwMI.
        options: []
        request: { called_party_ssi: $iut.wide_group, ss_clir_invoked: yes }
        offer: { connected_party_ssi: $iut.wide_group, ss_clir_invoked: yes }
      - n: "08"
        clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.3.2.3.10]
        purpose: Each invitation lists the group's critical user.
        options: [isigc.critical_users]
        request: { called_party_ssi: $iut.critical_group }
        offer:
          connected_party_ssi: $iut.critical_group
          number_of_critical_users: 1
          critical_users[0].ssi: $peer2.user
          critical_users[0].extension: $peer2.mni
    steps:
      - { use: group_request, with: { fields: "${request}" } }
      - { expect: ISI-SETUP INITIATE, with: "${offer}" }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: "${offer}" }

  - id: ISIGC/CTRL/SETUP/BV-${n}
    clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.3.1.7]
    purpose: A request for ${service} is offered and connected with that basic service.
    requires: ["${option}"]
    table:
      - n: "09"
        service: end-to-end encrypted speech
        option: isigc.end_to_end_encryption
        fields: { basic_service_information.encryption_flag: encrypted }
      - n: "10"
        service: a 7.2 kbit/s data call on four slots
        option: isigc.multislot_data
        fields: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: four }
      - n: "14"
        service: a broadcast call
        option: isigc.broadcast_calls
        fields: { basic_service_information.communication_type: broadcast }
    allow: [ISI-TX GRANTED]
    steps:
      - { use: group_request, with: { fields: "${fields}" } }
      - { expect: ISI-SETUP INITIATE, with: "${fields}" }
      - { send: ISI-SETUP ACKNOWLEDGE, with: "${fields}" }
      - { expect: ISI-CONNECT, with: "${fields}", within: 20s }

  - id: ISIGC/CTRL/SETUP/BV-11
    clause: EN 300 392-3-13 6.5.2.3
    purpose: A caller who is not attached to the group, in a SwMI where it is not attached, is offered the call and connected.
    requires: [isigc.non_member_calls]
    allow: [{ pdu: ISI-TX GRANTED, most: any }]
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached } } }
      - expect: ISI-SETUP INITIATE
        on: second
        with:
          originating_swmi_mni: $peer2.mni
          calling_party_ssi: $peer2.user
          calling_party_extension: $peer2.mni
          call_specific_group_profiles_present: any
      - expect: ISI-SETUP INITIATE
        with: { originating_swmi_mni: $peer2.mni, calling_party_ssi: $peer2.user, calling_party_extension: $peer2.mni }
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_attachment_indicator: not_attached } }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
      - { expect: ISI-CONNECT, on: second, with: &caller { calling_party_ssi: [absent, $peer2.user], calling_party_extension: [absent, $peer2.mni] }, within: 20s }
      - { expect: ISI-CONNECT, with: *caller }

  - id: ISIGC/CTRL/SETUP/BV-12
    clause: EN 300 392-3-13 6.5.2.5
    purpose: A calling party that does not ask to talk should not be given the first transmission.
    steps:
      - { use: group_request, with: { fields: &silent { request_to_transmit: not_requested } } }
      - expect: ISI-SETUP INITIATE
      - { send: ISI-SETUP ACKNOWLEDGE, with: *silent }
      - { expect: ISI-CONNECT, with: { transmission_request_permission: allowed }, should: { transmission_grant: not_granted }, within: 20s }
      - { silence: quiet, allow: [{ pdu: ISI-TX GRANTED, with: { transmitting_party_ssi: $peer.user }, level: should }] }

  - id: ISIGC/CTRL/SETUP/BV-13
    clause: [EN 300 392-3-13 6.6.4, EN 300 392-3-13 6.3.1.7]
    purpose: A call with a priority is connected with the priority that its invitation gave it.
    requires: [isigc.priority_calls]
    allow: [ISI-TX GRANTED]
    steps:
      - { use: group_request, with: { fields: { call_priority: 9 } } }
      - { expect: ISI-SETUP INITIATE, bind: { priority: call_priority } }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { call_priority: $priority } }
      - { expect: ISI-CONNECT, with: { call_priority: $priority }, within: 20s }

  - id: ISIGC/CTRL/SECURITY/BV-01
    clause: EN 300 392-3-13 6.5.2.9
    purpose: A SwMI that can only use class 1 should be connected in class 1, or else released.
    requires: [isigc.air_encryption]
    preamble:
      - use: group_request
      - expect: ISI-SETUP INITIATE
    allow: [ISI-TX GRANTED]
    steps:
      - { send: ISI-SETUP ACKNOWLEDGE, with: { security_level: class_1 } }
      - one_of:
          - [{ expect: ISI-CONNECT, with: { security_level: [class_1, $iut.group_security_level] }, should: { security_level: class_1 } }]
          - [{ expect: ISI-RELEASE }, { expect: clear }]
        within: 20s

  - id: ISIGC/CTRL/LINK/BV-01
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 4.2.2.3.2]
    purpose: As linking controlling SwMI, the IUT extends a call to the home of the linked group.
    requires: [isigc.group_linking]
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: $iut.linking_group } } }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.linking_group } }
      - expect: ISI-SETUP INITIATE
        on: second
        as: peer2
        # No clause says which of the two groups is the connected party, and which the linking group.
        with:
          connected_party_ssi: [$iut.linking_group, $peer2.linked_group]
          connected_party_extension: [$iut.mni, $peer2.mni]
          linking_group_ssi: [absent, $iut.linking_group, $peer2.linked_group]
          linking_group_mni: [absent, $iut.mni, $peer2.mni]

  - id: ISIGC/CTRL/LINK/BV-${n}
    clause: ${clause}
    purpose: A request for a group that is ${why} is re-routed there, and the session is ended.
    requires: ["${option}"]
    table:
      - n: "02"
        clause: EN 300 392-3-13 6.5.2.2
        why: linked under another SwMI's control
        option: isigc.group_linking
        group: $iut.linked_group
        fixed: { group_home_swmi_mni: $peer2.mni } # The clause fixes only the MNI.
        usual: { forwarded_to_group_ssi: [$peer2.group, $iut.linked_group] }
      - n: "03"
        clause: EN 300 392-3-13 6.6.1
        why: forwarded to a group of another SwMI
        option: isigc.call_forwarding
        group: $iut.forwarded_group
        fixed: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni }
        usual: {}
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${group}" } } }
      - { expect: ISI-REROUTE, with: "${fixed}", should: "${usual}" }
      # Only EN 300 392-3-3 6.2.1.2.1 says which side closes the session.
      - if: pdu_edition.pss1
        then: [{ expect: clear }]
        else: [{ expect: clear, level: should }]

  - id: ISIGC/CTRL/REJECT/BV-${n}
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.3.1.18]
    purpose: A request for ${group} is rejected with a fitting cause, and the session is ended.
    table:
      - n: "01"
        group: an unknown group
        ssi: $iut.unknown_group
        notice: absent
        causes: [unknown_group_identity, no_participants, rejected_by_swmi, unknown_tetra_identity, called_party_not_reachable, traffic_case_not_allowed, service_not_available, rejected_by_called_party, swmi_requested, unknown]
      - n: "02"
        group: a group that the caller may not call
        ssi: $iut.barred_group
        notice: [absent, barred_by_bic] # EN 300 392-9 table 3.
        causes: [rejected_by_swmi, unknown_group_identity, ss_specific, unknown_tetra_identity, called_party_not_reachable, traffic_case_not_allowed, service_not_available, rejected_by_called_party, swmi_requested, unknown]
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${ssi}" } } }
      # No clause says which cause fits, so only one that is plainly untrue fails.
      - expect: ISI-REJECT
        with: { reject_cause: { not: [user_requested, expiry_of_timer, pre_emptive_use_of_resource, calling_party_gone] } }
        should: { reject_cause: "${causes}", notification_indicator: "${notice}" }
      - expect: clear

  - id: ISIGC/CTRL/ERROR/BI-01
    clause: [EN 300 392-3-13 6.2, EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: A request that stops short is answered by ReturnError, and starts no call.
    allow: [ISI-REJECT]
    steps:
      - { send: ISI-ORIGINATING SETUP, break: { cut: calling_party_ssi } }
      - { expect: ReturnError, with: { error: [invalidInfoElement, incompleteTetraPDU, unspecified] } }
      - silence: quiet
