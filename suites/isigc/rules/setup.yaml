# From the invitation to ISI-CONNECT.
format: 1
anf: isigc
memory:
  # The calling party that ISI-CONNECT has shown, for as long as nobody else may have come to talk.
  elected:
    - { when: ISI-CONNECT, is: $this.calling_party_ssi or $invitation.calling_party_ssi }
    - when: &turns [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-RESOURCE, ISI-DISCONNECT]
      is: $unknown
    - { when: { pdu: *turns, on: group }, is: $unknown }
  elected_network:
    - { when: ISI-CONNECT, is: $this.calling_party_extension or $invitation.calling_party_extension }
rules:
  - id: GC-invitation-answered
    requirement: GC-4.2.2.3.5-a
    clause: EN 300 392-3-13 6.3.1.5
    text: An invitation is answered within its response time-out.
    # One that amalgamates may end its session, and then gets no answer there.
    when: { pdu: ISI-SETUP INITIATE, with: { call_amalgamation: no } }
    answer: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY, ISI-REJECT, ISI-DISCONNECT]
    until: { pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }
    cases:
      - { if: { setup_response_time_out: 1..4 }, within: 4s }
      - { if: { setup_response_time_out: 5..10 }, within: 10s }
      - { if: { setup_response_time_out: { not: 1..10 } }, within: 15s }

  - id: GC-invitation-renewed
    requirement: GC-6.3.1.3-e
    clause: EN 300 392-3-13 6.3.1.3
    text: An invitation is renewed only to a SwMI that has been delayed.
    when: ISI-SETUP INITIATE
    not_after: ISI-SETUP INITIATE
    until: &delay { pdu: ISI-RELEASE, with: { disconnect_type: delay } }

  - id: GC-service-returned
    requirement: GC-6.3.1.5-a
    clause: EN 300 392-3-13 6.3.1.5
    text: The acknowledgement changes nothing of the basic service but its communication type.
    when: ISI-SETUP ACKNOWLEDGE
    given: { pdu: ISI-SETUP INITIATE, from: receiver }
    with:
      basic_service_information.circuit_mode_type: $given.basic_service_information.circuit_mode_type
      basic_service_information.encryption_flag: $given.basic_service_information.encryption_flag
      basic_service_information.slots_per_frame: $given.basic_service_information.slots_per_frame
      basic_service_information.speech_service: $given.basic_service_information.speech_service

  - id: GC-originating-acknowledges
    when: ISI-SETUP ACKNOWLEDGE
    with: { group_call_swmi_type: originating }
    cases:
      - requirement: GC-6.3.1.5-b
        clause: EN 300 392-3-13 6.3.1.5
        text: A SwMI that is invited to its own caller's call answers as originating SwMI.
        when: { pdu: ISI-SETUP ACKNOWLEDGE, from: opener }
        if: { $invitation.calling_party_ssi: $request.calling_party_ssi, $invitation.call_amalgamation: no }
        unless: [ISI-SETUP ACKNOWLEDGE, ISI-DISCONNECT] # After either, its caller may have gone.
      - requirement: GC-6.5.2.8.5-a
        clause: EN 300 392-3-13 6.5.2.8.5
        text: A participating SwMI that has reported a caller during set-up answers as originating SwMI.
        level: should # Nothing shows whether that caller has gone again.
        given: { pdu: ISI-ORIGINATING SETUP, from: sender }
        if: { $controller: opener }
        unless: [ISI-DISCONNECT, { pdu: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: originating } }]

  - id: GC-acknowledgement-follows-request
    requirement: GC-6.3.1.5-b
    clause: EN 300 392-3-13 6.3.1.5
    when:
      pdu: ISI-SETUP ACKNOWLEDGE
      with: { calling_party_ssi: $request.calling_party_ssi, calling_party_extension: $request.calling_party_extension }
    unless: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY] # With time, the same identity may have called anew.
    cases:
      - text: The acknowledgement gives its caller the priority of the request or of the invitation.
        with: { call_priority: [$request.call_priority, $invitation.call_priority] }
      - text: It says of that caller what the request did.
        with: { ss_clir_invoked: $request.ss_clir_invoked, calling_external_number: $request.calling_external_number }
      - requirement: GC-6.3.1.5-d
        text: It gives a telephone's number with the same parameters as the request.
        level: should
        with: { calling_external_number_parameters: $request.calling_external_number_parameters }

  - id: GC-gateway-does-not-delay
    requirement: GC-6.4.1.2-b
    clause: EN 300 392-3-13 6.4.1.2
    text: A call from an external user is not delayed by its originating SwMI.
    when: { pdu: ISI-DELAY, from: opener }
    if: { $request.calling_external_number_length: { not: 0 }, $invitation.calling_party_ssi: $request.calling_party_ssi }
    unless: ISI-SETUP ACKNOWLEDGE
    never: true

  - id: GC-connect-after-acknowledge
    clause: EN 300 392-3-13 6.3.1.7
    text: ISI-CONNECT, and the ISI-RELEASE that delays a call, go only to a SwMI that has acknowledged.
    after: { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver }
    until: [ISI-CONNECT, *delay]
    cases:
      - { requirement: GC-6.3.1.7-a, when: ISI-CONNECT }
      - { requirement: GC-6.3.1.20-a, when: *delay }

  - id: GC-late-acknowledgement-answered
    requirement: GC-6.5.2.6-a
    clause: EN 300 392-3-13 6.3.1.7
    text: A SwMI that acknowledges when the call is already connected gets ISI-CONNECT, or is released.
    when: { pdu: ISI-SETUP ACKNOWLEDGE, with: { $phase: setup, $late: no } }
    given: { pdu: ISI-CONNECT, on: group, from: joint }
    answer: [ISI-CONNECT, ISI-RELEASE]
    until: ISI-DISCONNECT
    within: at_once

  - id: GC-connect-follows-invitation
    requirement: GC-6.3.1.7-c
    clause: EN 300 392-3-13 6.3.1.7
    when: { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: no } }
    cases:
      - text: ISI-CONNECT keeps the circuit mode and the encryption of the invitation.
        if: &same_caller { calling_party_information_present: no }
        with: { basic_service_information.circuit_mode_type: $circuit_mode, basic_service_information.encryption_flag: $encrypted }
      # A SwMI whose leg is not seen may lack the other kinds of call (6.5.2.4).
      - text: A call that was offered as a normal one is connected as such.
        if: { calling_party_information_present: no, $call_type: point_to_multipoint }
        with: { basic_service_information.communication_type: point_to_multipoint }
      # A caller in the controlling SwMI may be amalgamated unseen, and bring a priority (note 2).
      - text: A call does not lose its priority between the invitation and ISI-CONNECT.
        if: { calling_party_information_present: no, $priority: { not: 0 } }
        with: { call_priority: { not: 0 } }
      - text: The kind of call and its priority stay as they were offered, if no SwMI has asked for others.
        level: should
        if: *same_caller
        with: { basic_service_information.communication_type: $call_type, call_priority: $priority }
      - requirement: GC-6.5.2.9-f
        clause: EN 300 392-3-13 6.5.2.9
        text: A SwMI is connected at a security level that it has offered, or in class 1.
        level: should
        with: { security_level: [$acknowledgement.security_level, class_1] }
      - requirement: GC-6.5.2.8.4-c
        clause: EN 300 392-3-13 6.5.2.8.4
        text: ISI-CONNECT leaves the calling party out if it is the one in the invitation.
        level: should
        if: { calling_party_extension: $invitation.calling_party_extension, calling_external_number_length: 0 }
        with: { calling_party_ssi: { not: $invitation.calling_party_ssi } }

  - id: GC-connect-follows-acknowledgement
    clause: EN 300 392-3-13 6.3.1.7
    when:
      pdu: ISI-CONNECT
      with:
        calling_party_information_present: yes
        calling_party_ssi: $acknowledgement.calling_party_ssi
        calling_party_extension: $acknowledgement.calling_party_extension
    cases:
      - requirement: GC-6.3.1.7-d
        text: An elected caller from outside is named with its number.
        if: { $acknowledgement.calling_external_number_length: { not: 0 } }
        with: { calling_external_number: $acknowledgement.calling_external_number }
      - requirement: GC-6.3.2.3.34-a
        text: An elected caller is named with its SS-CLIR.
        if: { $acknowledgement.ss_clir_invoked: yes }
        with: { ss_clir_invoked: yes }
      - requirement: GC-6.5.2.5-j
        clause: EN 300 392-3-13 6.5.2.5
        text: The first transmission goes only to a SwMI whose caller has asked to talk.
        level: should
        when: { pdu: ISI-CONNECT, with: { transmission_grant: granted } }
        with: { $acknowledgement.request_to_transmit: requested }
      - requirement: GCP-6.5.2-a
        clause: EN 300 392-3-3 6.5.2
        text: The caller of an acknowledged call, who has asked to talk, is granted or queued.
        pdu_edition: pss1
        when: { pdu: ISI-CONNECT, with: { basic_service_information.communication_type: acknowledged, calling_party_information_present: no } }
        if: { $acknowledgement.request_to_transmit: requested, $acknowledgement.calling_party_ssi: $invitation.calling_party_ssi, $late: no, $phase: setup }
        unless: [ISI-DISCONNECT, ISI-DELAY]
        with: { transmission_grant: { not: not_granted } }

  - id: GC-one-elected-caller
    requirement: GC-6.5.2.5-b
    clause: EN 300 392-3-13 6.5.2.5
    text: ISI-CONNECT shows every SwMI the same calling party.
    if: { $late: no, $group.phase: active, $group.elected: present }
    cases:
      - when: { pdu: ISI-CONNECT, with: { calling_party_information_present: yes } }
        with: { calling_party_ssi: $group.elected, calling_party_extension: $group.elected_network }
      - when: { pdu: ISI-CONNECT, with: { calling_party_information_present: no } }
        with: { $invitation.calling_party_ssi: $group.elected, $invitation.calling_party_extension: $group.elected_network }

  - id: GC-merged-swmi-knows-talker
    requirement: GC-6.3.1.3-f
    clause: EN 300 392-3-13 6.3.1.3
    text: A SwMI that is merged into a call is shown the talker, in its invitation or else in ISI-CONNECT.
    when: { pdu: ISI-CONNECT, from: acceptor, with: { transmission_grant: granted_to_another, calling_party_information_present: no } }
    if: { $late: yes, $group.phase: active, $group.talker: { not: [absent, 0] } }
    with: { $invitation.calling_party_ssi: $group.talker }

  - id: GC-partial-set-up
    requirement: GC-6.3.1.7-b
    clause: EN 300 392-3-13 6.3.1.7
    text: A set-up is not complete while a SwMI is still delaying.
    when: { pdu: ISI-CONNECT, with: { $group.phase: setup, $group.acknowledged: no, $group.late: no } }
    given: { pdu: ISI-DELAY, on: group }
    with: { setup_type: partial }

  - id: GC-connected-status-alone
    requirement: GC-6.3.1.4-a
    clause: EN 300 392-3-13 6.3.1.4
    text: The ISI-INFO that tells a delaying SwMI of the connection has no other optional element.
    level: should
    when: { pdu: ISI-INFO, with: { isi_info_type: group_update, call_status: connected, $phase: setup, $acknowledged: no } }
    with: { call_time_out: absent, basic_service_information: absent, call_ownership: absent }

  - id: GC-t1
    requirement: GC-6.5.2.5-i
    clause: EN 300 392-3-13 6.5.2.5
    text: When T1 has run for 30 s, a delayed SwMI is invited again or released.
    when: *delay
    then: [ISI-SETUP INITIATE, ISI-CONNECT, ISI-RELEASE]
    # T1 may start again with each SwMI that is delayed.
    until: [ISI-DISCONNECT, ISI-REJECT, { pdu: ISI-RELEASE, on: group, with: { disconnect_type: delay } }]
    within: 30s

  - id: GC-t2
    requirement: GC-6.5.2.4-b
    clause: EN 300 392-3-13 6.5.2.4
    text: A SwMI that is not connected within the time that it has announced sends ISI-DISCONNECT.
    when: { pdu: ISI-SETUP ACKNOWLEDGE, with: { $phase: setup } }
    then: [ISI-DISCONNECT, ISI-SETUP ACKNOWLEDGE]
    until: [ISI-CONNECT, ISI-RELEASE, ISI-SETUP INITIATE]
    cases:
      - { if: { call_resource_time: [5s, 10s] }, within: 10s }
      - { if: { call_resource_time: [15s, 20s] }, within: 20s }
      - { if: { call_resource_time: [25s, 30s] }, within: 30s }

  - id: GC-t2-runs-its-time
    when: { pdu: ISI-DISCONNECT, with: { disconnect_cause: isi_timer_expired } }
    cases:
      - requirement: GC-6.7-b
        clause: EN 300 392-3-13 6.7
        text: T2 runs for at least 5 s.
        not_after: ISI-SETUP ACKNOWLEDGE
        until: [ISI-CONNECT, ISI-RELEASE]
        within: 5s
      - requirement: GC-6.5.2.5-d
        clause: EN 300 392-3-13 6.5.2.5
        text: ISI-CONNECT stops T2.
        level: should # The cause may stand for a timer of the SwMI's own.
        if: { $phase: active }
        never: true
