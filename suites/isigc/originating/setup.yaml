# A user of the IUT calls a group that peer controls.
format: 1
anf: isigc
clearing: ISI-RELEASE
purposes:
  - id: ISIGC/ORIG/SETUP/BV-01
    clause: [EN 300 392-3-13 6.5.2.1, EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.5.2.5]
    purpose: A call to another network's group is forwarded to its home, acknowledged with the calling party, and connected.
    allow: [{ pdu: ISI-INFO, with: { isi_info_type: group_update }, most: 0 }] # That form is the controlling SwMI's (6.3.1.4).
    steps:
      - use: group_call_forwarded
      - send: ISI-INFO
        with: { isi_info_type: to_originating, call_time_out_setup_phase: 30s, call_status: progressing }
      - use: group_call_granted
      - use: group_caller_ready
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority } }
      - observe: group_talking
      - { observe: group_listening, with: { user: $iut.group_member } }

  - id: ISIGC/ORIG/SETUP/BV-${n}
    clause: [EN 300 392-3-13 6.3.1.2, EN 300 392-3-13 6.3.1.5]
    purpose: The request for ${service} names that basic service, and the acknowledgement returns it unchanged.
    requires: ["${option}"]
    table:
      - n: "02"
        service: end-to-end encrypted speech
        option: isigc.end_to_end_encryption
        call: { encrypted: true }
        fields: { basic_service_information.encryption_flag: encrypted }
      - n: "03"
        service: a data call on three slots
        option: isigc.multislot_data
        call: { circuit_mode: 2, slots: 3 }
        fields: { basic_service_information.circuit_mode_type: tch_4_8_n1, basic_service_information.slots_per_frame: three }
      - n: "04"
        service: a broadcast call
        option: isigc.broadcast_calls
        call: { communication_type: 3 }
        fields: { basic_service_information.communication_type: broadcast }
    steps:
      - { act: group_call, with: "${call}" }
      - { expect: ISI-ORIGINATING SETUP, with: "${fields}", bind: { priority: call_priority, service: basic_service_information } }
      - send: ISI-SETUP INITIATE
        with:
          originating_swmi_mni: $iut.mni
          basic_service_information: $service
          call_priority: $priority
          calling_party_ssi: $iut.user
          calling_party_extension: $iut.mni
      - { expect: ISI-SETUP ACKNOWLEDGE, with: "${fields}", allow: [ISI-DELAY] }

  - id: ISIGC/ORIG/SETUP/BV-05
    clause: [EN 300 392-3-13 6.6.4, EN 300 392-3-13 6.3.1.5]
    purpose: The request carries the priority that the calling user chose, and so does the acknowledgement once it is accepted.
    requires: [isigc.priority_calls]
    steps:
      - { act: group_call, with: { priority: 9 } }
      - { expect: ISI-ORIGINATING SETUP, with: { call_priority: 9 }, bind: { priority: call_priority } }
      - use: group_call_granted
      - use: group_caller_ready

  - id: ISIGC/ORIG/SETUP/BV-${n}
    clause: ${clause}
    purpose: ${purpose}
    requires: ["${option}"]
    table:
      - n: "06"
        clause: EN 300 392-3-13 6.6.3
        purpose: The request carries the number of the area that the calling user selected.
        option: isigc.area_selection
        call: { area: $iut.group_area }
        fields: { selected_area_number: $iut.group_area }
      - n: "11"
        clause: EN 300 392-3-13 6.5.2.9
        purpose: The request gives the security level of the called group, though other groups have a higher one.
        option: isigc.air_encryption
        call: { group: $peer.clear_group }
        fields: { called_party_ssi: $peer.clear_group, security_level: class_1 }
    steps:
      - { act: group_call, with: "${call}" }
      - { expect: ISI-ORIGINATING SETUP, with: "${fields}" }

  - id: ISIGC/ORIG/SETUP/BV-07
    clause: [EN 300 392-3-13 6.5.2.1, EN 300 392-3-13 6.3.1.5]
    purpose: The request and the acknowledgement both say that the calling user is not attached to the group.
    requires: [isigc.non_member_calls]
    steps:
      - { act: group_call, with: { user: $iut.group_outsider } }
      - expect: ISI-ORIGINATING SETUP
        with: &outsider { calling_party_ssi: $iut.group_outsider, group_attachment_indicator: not_attached }
        bind: { priority: call_priority }
      # EN 300 392-3-3 6.5.1.3 admits such a caller only with migration profiles, which the tester cannot make.
      - if: not pdu_edition.pss1
        then:
          - send: ISI-SETUP INITIATE
            with: { originating_swmi_mni: $iut.mni, call_priority: $priority, calling_party_ssi: $iut.group_outsider, calling_party_extension: $iut.mni }
          - { expect: ISI-SETUP ACKNOWLEDGE, with: *outsider, allow: [ISI-DELAY] }

  - id: ISIGC/ORIG/SETUP/BV-08
    clause: EN 300 392-3-13 6.3.2.3.34
    purpose: The request and the acknowledgement both name a calling user who has SS-CLIR, and mark the restriction.
    requires: [isigc.clir]
    steps:
      - { act: group_call, with: { user: $iut.group_clir_member, group: $peer.clir_group } }
      - expect: ISI-ORIGINATING SETUP
        with: { called_party_ssi: $peer.clir_group, calling_party_ssi: $iut.group_clir_member, ss_clir_invoked: yes }
        bind: { priority: call_priority }
      - send: ISI-SETUP INITIATE
        with:
          originating_swmi_mni: $iut.mni
          call_priority: $priority
          connected_party_ssi: $peer.clir_group
          ss_clir_invoked: yes
          calling_party_ssi: $iut.group_clir_member
          calling_party_extension: $iut.mni
      - { expect: ISI-SETUP ACKNOWLEDGE, with: { calling_party_ssi: $iut.group_clir_member, ss_clir_invoked: yes }, allow: [ISI-DELAY] }

  - id: ISIGC/ORIG/SETUP/BV-09
    clause: [EN 300 392-3-13 6.3.1.2, EN 300 392-3-13 6.3.1.5, EN 300 392-3-13 6.4.1.2]
    purpose: A call from a telephone names the gateway as calling party with the external number, and is not delayed.
    requires: [isigc.gateway]
    steps:
      - act: group_external_call
      - expect: ISI-ORIGINATING SETUP
        with: &telephone
          request_to_transmit: any
          group_attachment_indicator: any
          calling_party_ssi: $iut.group_gateway
          calling_external_number_length: 1..24
          calling_external_number: $iut.group_telephone
        bind: { priority: call_priority, parameters: calling_external_number_parameters }
      - send: ISI-SETUP INITIATE
        with:
          originating_swmi_mni: $iut.mni
          call_priority: $priority
          calling_party_ssi: $iut.group_gateway
          calling_party_extension: $iut.mni
          calling_external_number: $iut.group_telephone
      - { expect: ISI-SETUP ACKNOWLEDGE, with: *telephone, should: { calling_external_number_parameters: $parameters } }

  - id: ISIGC/ORIG/SETUP/BV-10
    clause: EN 300 392-3-13 6.5.2.5
    purpose: When ISI-CONNECT names another calling party, the IUT's calling user joins the call as a listener.
    preamble: [{ use: group_call_forwarded }, { use: group_call_granted }, { use: group_caller_ready }]
    allow: [ISI-TX DEMAND] # The user still holds the key.
    steps:
      - send: ISI-CONNECT
        with: { call_priority: $priority, calling_party_information_present: yes, calling_party_ssi: $peer.user }
      - observe: group_listening

  - id: ISIGC/ORIG/REROUTE/BV-01
    clause: [EN 300 392-3-13 6.5.2.2, EN 300 392-3-13 4.2.2.3.2]
    purpose: Told that the group is linked under another SwMI's control, the IUT sends its request there and goes on with that SwMI.
    requires: [isigc.rerouteing]
    preamble: [{ use: group_call_forwarded }]
    steps:
      - send: ISI-REROUTE
        with: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni }
      # Table 6.1 wants the group that is actually called, which may be either now.
      - one_of:
          - - expect: ISI-ORIGINATING SETUP
              on: rerouted
              as: peer2
              with: { called_party_ssi: $peer2.group, called_party_extension: $peer2.mni, call_priority: $priority }
              bind: &called { ssi: called_party_ssi, mni: called_party_extension }
          - [{ expect: ISI-ORIGINATING SETUP, on: rerouted, as: peer2, with: { call_priority: $priority }, bind: *called }]
      - send: ISI-SETUP INITIATE
        on: rerouted
        with:
          originating_swmi_mni: $iut.mni
          call_priority: $priority
          connected_party_ssi: $ssi
          connected_party_extension: $mni
          calling_party_ssi: $iut.user
          calling_party_extension: $iut.mni
      - { use: group_caller_ready, with: { on: rerouted } }

  - id: ISIGC/ORIG/REROUTE/BV-02
    clause: [EN 300 392-3-13 6.5.2.1, EN 300 392-3-13 6.3.2.3.17]
    purpose: A call to one of the IUT's own groups that is linked under another SwMI's control goes to that SwMI, marked as from an attached user.
    requires: [isigc.group_linking]
    steps:
      - { act: group_call, with: { group: $iut.linked_group, network: $iut.mni } }
      - one_of:
          - - expect: ISI-ORIGINATING SETUP
              as: peer2
              with:
                called_party_ssi: $iut.linked_group
                called_party_extension: $iut.mni
                calling_group_ssi: &either_ssi [absent, $iut.linked_group, $peer2.group]
                calling_group_mni: &either_mni [absent, $iut.mni, $peer2.mni]
          - - expect: ISI-ORIGINATING SETUP
              as: peer2
              with: { called_party_ssi: $peer2.group, called_party_extension: $peer2.mni, calling_group_ssi: *either_ssi, calling_group_mni: *either_mni }

  - id: ISIGC/ORIG/REROUTE/BV-03
    clause: EN 300 392-3-13 6.6.1
    purpose: Told that the group is forwarded to another SwMI's group, the IUT asks that SwMI for a call to that group.
    requires: [isigc.rerouteing]
    preamble: [{ use: group_call_forwarded }]
    steps:
      - send: ISI-REROUTE
        with: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni, notification_indicator: cfu_invoked }
      - expect: ISI-ORIGINATING SETUP
        on: rerouted
        as: peer2
        with: { called_party_ssi: $peer2.group, called_party_extension: $peer2.mni, group_attachment_indicator: any }

  - id: ISIGC/${id}
    clause: ${clause}
    purpose: The request of a user who calls a linked group without being attached to it says "${says}".
    requires: ${options}
    table:
      - id: ORIG/REROUTE/BV-04
        clause: [EN 300 392-3-13 6.5.2.1, EN 300 392-3-13 6.3.2.3.17]
        options: [not pdu_edition.pss1, isigc.group_linking, isigc.non_member_calls]
        says: attached
      - id: PSS1/ORIG/BV-03
        clause: EN 300 392-3-3 6.5.1.2
        options: [carrier.pss1, pdu_edition.pss1, isigc.group_linking, isigc.non_member_calls]
        says: not_attached
    steps:
      - { act: group_call, with: { user: $iut.group_outsider, group: $iut.linked_group, network: $iut.mni } }
      - one_of:
          - - expect: ISI-ORIGINATING SETUP
              as: peer2
              with:
                group_attachment_indicator: ${says}
                calling_party_ssi: $iut.group_outsider
                called_party_ssi: [$iut.linked_group, $peer2.group]
                called_party_extension: [$iut.mni, $peer2.mni]
          - [{ silence: 5s }, { inconclusive: the IUT does not let iut.group_outsider call iut.linked_group }]

  - id: ISIGC/ORIG/CALLERS/BV-01
    clause: EN 300 392-3-13 6.5.2.8.4
    purpose: A second calling user during set-up should cause no further request, and the acknowledgement names one of the two.
    preamble: [{ use: group_call_forwarded }]
    allow: [{ pdu: ISI-ORIGINATING SETUP, with: { called_party_ssi: $peer.group, calling_party_ssi: $iut.group_member }, level: should }]
    steps:
      - { act: group_call, with: { user: $iut.group_member } }
      - silence: quiet
      - use: group_call_granted
      - expect: ISI-SETUP ACKNOWLEDGE
        with: { group_call_swmi_type: originating, calling_party_ssi: [$iut.user, $iut.group_member] }
        allow: [ISI-DELAY]

  - id: ISIGC/ORIG/CALLERS/BV-02
    clause: [EN 300 392-3-13 6.5.2.8.9, EN 300 392-3-13 4.2.2.3.7]
    purpose: When its request crosses a call to the same group and is amalgamated, the IUT goes on in the older session.
    preamble: [{ use: group_call_forwarded }]
    allow: [ISI-TX DEMAND]
    steps:
      # Only the word of the amalgamation binds the IUT, which may then drop its request at once.
      - { allow: [ISI-REJECT, ISI-DISCONNECT, clear], on: main }
      - { send: ISI-SETUP INITIATE, on: older, with: &amalgamated { call_priority: $priority, call_amalgamation: yes } }
      - { send: ISI-SETUP INITIATE, in: disconnect, with: *amalgamated }
      - { expect: ISI-SETUP ACKNOWLEDGE, on: older, allow: [ISI-DELAY], with: { call_priority: [absent, $priority] } }
      - { send: ISI-CONNECT, on: older, with: { call_priority: $priority } }
      - observe: group_listening
