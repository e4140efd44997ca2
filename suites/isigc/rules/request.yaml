# The request for a call, and what the group's home or its controlling SwMI makes of it.
format: 1
anf: isigc
rules:
  - id: GC-request-answered
    requirement: GC-6.5.2.3-b
    clause: EN 300 392-3-13 6.5.2.3
    text: The request that opens a session is answered by an invitation, a rejection or a new route.
    when: { pdu: ISI-ORIGINATING SETUP, from: opener }
    unless: ISI-SETUP INITIATE
    answer: [ISI-SETUP INITIATE, ISI-REJECT, ISI-REROUTE, ISI-RELEASE]
    # A request may be queued (6.3.1.4), and a caller may give up.
    until: [{ pdu: ISI-INFO, with: { isi_info_type: to_originating, call_status: queued } }, { pdu: [ISI-REJECT, ISI-DISCONNECT], from: opener }]

  - id: GC-multipoint
    clause: EN 300 392-3-13 4.1.2
    text: A group call is not point-to-point.
    with: { basic_service_information.communication_type: { not: point_to_point } }
    cases:
      - { requirement: GC-6.3.1.2-b, when: ISI-ORIGINATING SETUP }
      - { requirement: GC-6.3.1.3-b, when: [ISI-SETUP INITIATE, ISI-CONNECT] }
      - { requirement: GC-6.3.1.5-a, when: ISI-SETUP ACKNOWLEDGE }

  - id: GC-own-group-is-linked
    requirement: GC-6.5.2.1-b
    clause: EN 300 392-3-13 6.5.2.1
    text: A request for the SwMI's own linked group says that the caller is attached.
    pdu_edition: transport_independent # EN 300 392-3-3 6.5.1.2 tells the truth instead.
    when: { pdu: ISI-ORIGINATING SETUP, with: { called_party_extension: $this.originating_swmi_mni } }
    with: { group_attachment_indicator: attached }

  - id: GC-reroute-after-request
    requirement: GC-6.5.2.2-a
    clause: EN 300 392-3-13 6.5.2.2
    text: ISI-REROUTE answers a request for a call, or for its restoration (EN 300 392-3-3 6.5.3.3).
    when: ISI-REROUTE
    after: { pdu: [ISI-ORIGINATING SETUP, ISI-CALL RESTORATION], from: receiver }

  - id: GC-rerouted-request
    when: ISI-ORIGINATING SETUP
    # A user who is quick may have called some other group.
    if: { called_party_extension: $redirected.reroute.group_home_swmi_mni }
    unless: ISI-ORIGINATING SETUP
    cases:
      - requirement: GC-6.6.1-b
        clause: EN 300 392-3-13 6.6.1
        text: A request that follows ISI-REROUTE into another network is for the group that was named there.
        if: { called_party_extension: $redirected.reroute.group_home_swmi_mni, $redirected.request.called_party_extension: { not: $this.called_party_extension } }
        with: { called_party_ssi: $redirected.reroute.forwarded_to_group_ssi }
      - requirement: GC-4.2.2.3.2-c
        clause: EN 300 392-3-13 4.2.2.3.2
        text: A re-routed request is for the same service and priority, and from the same caller.
        with:
          basic_service_information: $redirected.request.basic_service_information
          call_priority: $redirected.request.call_priority
          ss_clir_invoked: $redirected.request.ss_clir_invoked
          calling_external_number: $redirected.request.calling_external_number
      - requirement: AS-GC-4.4.13-a
        clause: EN 300 392-3-3 4.4.13
        text: A re-routed request keeps the selected area.
        with: { selected_area_number: $redirected.request.selected_area_number }

  # The controlling SwMI may change the priority (6.6.4), and a call that is already there keeps its own values.
  - id: GC-invitation-follows-request
    clause: EN 300 392-3-13 6.3.1.3
    when:
      - { pdu: ISI-SETUP INITIATE, from: acceptor, with: { call_amalgamation: no, $group: absent } }
      - pdu: ISI-SETUP INITIATE
        from: acceptor
        with: { call_amalgamation: no, $group.phase: setup, $group.invitation.calling_party_ssi: $this.calling_party_ssi }
    given: { pdu: ISI-ORIGINATING SETUP, from: receiver }
    unless: ISI-SETUP INITIATE
    if: { calling_party_ssi: $request.calling_party_ssi, calling_party_extension: $request.calling_party_extension }
    cases:
      - requirement: GC-6.3.1.3-a
        text: The invitation to a caller's own call names its SwMI as the originating one.
        with: { originating_swmi_mni: $given.originating_swmi_mni }
      - requirement: GC-6.3.1.3-c
        text: It repeats the number of a caller from outside.
        given: { pdu: ISI-ORIGINATING SETUP, from: receiver, with: { calling_external_number_length: { not: 0 } } }
        with: { calling_external_number: $request.calling_external_number }
      - requirement: GC-6.3.2.3.34-a
        text: It repeats the caller's SS-CLIR.
        given: { pdu: ISI-ORIGINATING SETUP, from: receiver, with: { ss_clir_invoked: yes } }
        with: { ss_clir_invoked: [yes, $request.ss_clir_invoked] }
      - requirement: GC-6.6.3-b
        clause: EN 300 392-3-13 6.6.3
        text: It carries the area that the caller has selected.
        level: should # EN 300 392-12-8 says which numbers select an area, and its text is not held.
        given: { pdu: ISI-ORIGINATING SETUP, from: receiver, with: { selected_area_number: { not: 0 } } }
        with: { selected_area_number: $request.selected_area_number }
      - requirement: GCP-6.5.1.3-a
        clause: EN 300 392-3-3 6.5.1.3
        text: It marks a caller who is not attached as a temporary member.
        pdu_edition: pss1
        given: { pdu: ISI-ORIGINATING SETUP, from: receiver, with: { group_attachment_indicator: not_attached } }
        with: { call_specific_group_profiles_present: yes }

  - id: GC-one-call-for-all
    clause: EN 300 392-3-13 6.3.1.3
    when: ISI-SETUP INITIATE
    unless: ISI-SETUP INITIATE
    if:
      $group.phase: setup
      calling_party_ssi: $group.invitation.calling_party_ssi
      calling_party_extension: $group.invitation.calling_party_extension
    cases:
      - requirement: GC-6.3.1.3-b
        text: Every SwMI is invited to the same service.
        if: { $group.phase: [setup, active] }
        with: { basic_service_information.circuit_mode_type: $group.circuit_mode, basic_service_information.encryption_flag: $group.encrypted }
      - requirement: GC-6.3.2.3.34-a
        text: Every SwMI is told of the caller's SS-CLIR alike.
        with: { ss_clir_invoked: $group.invitation.ss_clir_invoked }
      - requirement: GC-6.3.1.3-c
        text: Every SwMI is given the same external number for the caller.
        when: { pdu: ISI-SETUP INITIATE, from: opener } # A further request may be from another telephone at the same gateway.
        with: { calling_external_number: $group.invitation.calling_external_number }
      - requirement: GC-6.6.3-b
        clause: EN 300 392-3-13 6.6.3
        text: Every SwMI is given the same area.
        with: { selected_area_number: $group.invitation.selected_area_number }
      - requirement: GC-6.5.2.9-b
        clause: EN 300 392-3-13 6.5.2.9
        text: One security level is recommended to all SwMIs, unless the call has gone down to class 1.
        if: { $group.phase: setup, $group.acknowledged: no }
        with: { security_level: [$group.invitation.security_level, class_1] }
      - requirement: GC-5.3.3-d
        clause: EN 300 392-3-13 5.3.3
        text: The invitation that merges a SwMI into an active call names the talker.
        level: should
        when: { pdu: ISI-SETUP INITIATE, from: acceptor }
        if: { $group.phase: active, $group.talker: { not: [absent, 0] } }
        with: { calling_party_ssi: $group.talker }
