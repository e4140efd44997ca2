# What the profile says of the IUT, its groups and their members. See items.yaml.
format: 1
anf: isigc
rules:
  - id: GC-own-mni
    text: A SwMI gives its own MNI as such.
    cases:
      - { requirement: GC-6.3.1.2-a, clause: EN 300 392-3-13 6.3.1.2, when: ISI-ORIGINATING SETUP, with: { originating_swmi_mni: $iut.mni } }
      - { requirement: GC-6.3.1.3-a, clause: EN 300 392-3-13 6.3.1.3, when: ISI-SETUP INITIATE, with: { controlling_swmi_mni: $iut.mni } }

  - id: GC-new-route
    when: ISI-REROUTE
    given: { pdu: ISI-ORIGINATING SETUP, from: receiver }
    cases:
      - requirement: GC-6.5.2.2-a
        clause: EN 300 392-3-13 6.5.2.2
        text: ISI-REROUTE names another SwMI than its sender.
        with: { group_home_swmi_mni: { not: $iut.mni } }
      - requirement: GC-6.6.1-a
        clause: EN 300 392-3-13 6.6.1
        text: It names the group that the called one is forwarded to.
        if: { $isigc.call_forwarding: yes, $given.called_party_ssi: $iut.forwarded_group, $given.called_party_extension: $iut.mni }
        with: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni }

  - id: GC-member-with-clir
    requirement: GC-6.3.2.3.34-a
    clause: EN 300 392-3-13 6.3.2.3.34
    text: A subscriber with SS-CLIR is marked so.
    when:
      - pdu: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE]
        with: { calling_party_ssi: $iut.group_clir_member, calling_party_extension: $iut.mni }
      - { pdu: ISI-TX DEMAND, with: { requesting_party_ssi: $iut.group_clir_member, requesting_party_extension: $iut.mni } }
    if: { $isigc.clir: yes }
    with: { ss_clir_invoked: yes }

  - id: GC-attachment-is-true
    requirement: GC-6.5.2.1-c
    clause: EN 300 392-3-13 6.5.2.1
    text: The request says whether the caller is attached to the group.
    when: { pdu: ISI-ORIGINATING SETUP, with: { called_party_ssi: $peer.group, called_party_extension: $peer.mni, calling_party_extension: $iut.mni } }
    cases:
      - { if: { calling_party_ssi: [$iut.user, $iut.group_member] }, with: { group_attachment_indicator: attached } }
      - { if: { calling_party_ssi: $iut.group_outsider }, with: { group_attachment_indicator: not_attached } }
      - requirement: GCP-6.5.1.2-a
        clause: EN 300 392-3-3 6.5.1.2
        pdu_edition: pss1
        when: { pdu: ISI-ORIGINATING SETUP, with: { calling_party_ssi: $iut.group_outsider, calling_party_extension: $iut.mni } }
        with: { group_attachment_indicator: not_attached }

  - id: GC-security-level-of-the-group
    clause: EN 300 392-3-13 6.5.2.9
    cases:
      - requirement: GC-6.5.2.9-a
        text: The request gives the group's usual security level.
        when: { pdu: ISI-ORIGINATING SETUP, with: { called_party_ssi: $peer.group, called_party_extension: $peer.mni } }
        with: { security_level: $iut.group_security_level }
      - requirement: GC-6.5.2.9-a
        text: The request for a group without air interface encryption gives class 1.
        when: { pdu: ISI-ORIGINATING SETUP, with: { called_party_ssi: $peer.clear_group, called_party_extension: $peer.mni } }
        with: { security_level: class_1 }
      - requirement: GC-6.5.2.9-c
        text: The acknowledgement returns a recommended security level that the SwMI can follow.
        when:
          - { pdu: ISI-SETUP ACKNOWLEDGE, with: { $invitation.security_level: $iut.group_security_level } }
          - { pdu: ISI-SETUP ACKNOWLEDGE, with: { $invitation.security_level: class_1, $isigc.air_encryption: yes } }
        if: &usual_group { $invitation.connected_party_ssi: $peer.group, $invitation.connected_party_extension: $peer.mni }
        with: { security_level: $invitation.security_level }
      - requirement: GC-6.5.2.9-d
        text: For a group without air interface encryption it gives class 1.
        when: ISI-SETUP ACKNOWLEDGE
        if: { $invitation.connected_party_ssi: $peer.clear_group, $invitation.connected_party_extension: $peer.mni }
        with: { security_level: class_1 }

  - id: GC-allocation-is-true
    requirement: GC-6.5.2.4-d
    clause: EN 300 392-3-13 6.5.2.4
    text: The acknowledgement says how the SwMI allocates the group's resources.
    when: { pdu: ISI-SETUP ACKNOWLEDGE, with: { $invitation.connected_party_extension: $peer.mni } }
    cases:
      - { if: { $invitation.connected_party_ssi: $peer.group, $isigc.permanent_resources: yes }, with: { resource_allocation: permanent } }
      - { if: { $invitation.connected_party_ssi: $peer.group, $isigc.permanent_resources: no }, with: { resource_allocation: temporary } }
      - { if: { $invitation.connected_party_ssi: $peer.temporary_group, $isigc.temporary_resources: yes }, with: { resource_allocation: temporary } }

  - id: GC-kind-of-call-supported
    requirement: GC-6.3.1.5-a
    clause: EN 300 392-3-13 6.3.1.5
    text: The acknowledgement changes the communication type only if the SwMI lacks it.
    when:
      - { pdu: ISI-SETUP ACKNOWLEDGE, with: { $call_type: point_to_multipoint } }
      - { pdu: ISI-SETUP ACKNOWLEDGE, with: { $call_type: broadcast, $isigc.broadcast_calls: yes } }
      - { pdu: ISI-SETUP ACKNOWLEDGE, with: { $call_type: acknowledged, $isigc.acknowledged_calls: yes } }
    if: *usual_group
    with: { basic_service_information.communication_type: $invitation.basic_service_information.communication_type }

  # These groups keep the service that is asked for, and have no call unless another SwMI is in it.
  - id: GC-invitation-to-test-group
    when:
      pdu: ISI-SETUP INITIATE
      from: acceptor
      with:
        call_amalgamation: no
        calling_party_ssi: $request.calling_party_ssi
        $request.called_party_ssi: &own_groups [$iut.group, $iut.wide_group, $iut.widest_group, $iut.waiting_group, $iut.owned_group, $iut.critical_group]
        $request.called_party_extension: $iut.mni
    unless: ISI-SETUP INITIATE
    if: { $group: absent }
    cases:
      - requirement: GC-6.3.1.3-a
        clause: EN 300 392-3-13 6.3.1.3
        text: The invitation names the group that was called.
        with: { connected_party_ssi: $request.called_party_ssi, connected_party_extension: $iut.mni }
      - requirement: GC-6.3.1.3-b
        clause: EN 300 392-3-13 6.3.1.3
        text: It offers the circuit mode and the encryption that were asked for.
        with:
          basic_service_information.circuit_mode_type: $request.basic_service_information.circuit_mode_type
          basic_service_information.encryption_flag: $request.basic_service_information.encryption_flag
      - requirement: GC-6.3.1.3-b
        clause: EN 300 392-3-13 6.3.1.3
        text: It offers a broadcast call if one was asked for.
        if: { $group: absent, $isigc.broadcast_calls: yes, $request.basic_service_information.communication_type: broadcast }
        with: { basic_service_information.communication_type: broadcast }
      - requirement: GC-6.5.2.9-b
        clause: EN 300 392-3-13 6.5.2.9
        text: It recommends the group's security level.
        with: { security_level: [$iut.group_security_level, $request.security_level] }
      - requirement: GC-6.6.3-b
        clause: EN 300 392-3-13 6.6.3
        text: It carries the area that the caller has selected.
        if: { $group: absent, $isigc.area_selection: yes, $request.selected_area_number: $iut.group_area }
        with: { selected_area_number: $iut.group_area }
      - requirement: GC-6.3.1.3-d
        clause: EN 300 392-3-13 6.3.1.3
        text: It lists the group's critical user.
        if: { $isigc.critical_users: yes, connected_party_ssi: $iut.critical_group }
        with: { number_of_critical_users: 1, "critical_users[0].ssi": $peer2.user, "critical_users[0].extension": $peer2.mni }

  - id: GC-test-group-is-polled
    requirement: GC-4.2.2.3.6-a
    clause: EN 300 392-3-13 4.2.2.3.6
    text: An acknowledged call is polled once it is connected.
    when: { pdu: ISI-CONNECT, with: { basic_service_information.communication_type: acknowledged, $call_type: acknowledged, $late: no } }
    if: { $isigc.acknowledged_calls: yes, $invitation.connected_party_ssi: *own_groups }
    unless: ISI-DELAY
    then: [ISI-POLL USER, ISI-RELEASE]
    until: ISI-DISCONNECT
    within: 10s

  - id: GC-poll-result-is-true
    requirement: GC-6.5.3-b
    clause: EN 300 392-3-13 6.5.3
    text: No more members answer a poll than the group has.
    when: { pdu: ISI-POLL RESPONSE, with: { $isigc.no_other_members: yes, poll_request_type: number } }
    if: *usual_group
    with: { poll_response_number: 0..2 }

  # No clause says which cause fits, so only one that is plainly untrue fails.
  - id: GC-refusal-of-test-group
    clause: EN 300 392-3-13 6.5.2.7
    text: A call that the SwMI cannot take is rejected with a fitting cause.
    with: { reject_cause: { not: [user_requested, pre_emptive_use_of_resource, calling_party_gone] } }
    when: { pdu: ISI-REJECT, from: acceptor }
    cases:
      - requirement: GC-6.5.2.7-a
        if: { $request.called_party_ssi: [$iut.unknown_group, $iut.barred_group], $request.called_party_extension: $iut.mni }
      - requirement: GC-6.5.2.7-d
        if: { $invitation.connected_party_ssi: $peer.refused_group, $invitation.connected_party_extension: $peer.mni }
