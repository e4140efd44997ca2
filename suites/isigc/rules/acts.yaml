# What the IUT's users do has its effect. Only a live run knows the acts.
format: 1
anf: isigc
memory:
  keyed:
    - { when: { act: group_call }, is: absent } # A caller who joins a call asks to talk at a priority of the SwMI's choice.
    - { when: { act: group_talk } }
links:
  dialling:
    when: ISI-ORIGINATING SETUP
    earlier: { act: group_call }
    same: { calling_party_ssi: user }
rules:
  - id: GC-dialled-call-sent
    when: { pdu: ISI-ORIGINATING SETUP, with: { calling_party_ssi: $given.user, $redirected: absent } }
    given: { act: group_call }
    clause: EN 300 392-3-13 6.3.1.2
    requirement: GC-6.3.1.2-b
    text: The request is for the service that the user asked for.
    cases:
      - with:
          basic_service_information.circuit_mode_type: $given.circuit_mode or speech
          basic_service_information.encryption_flag: $given.encrypted or clear
          basic_service_information.communication_type: $given.communication_type or point_to_multipoint
      - { if: { $given.slots: 1 }, with: { basic_service_information.slots_per_frame: [absent, one] } }
      - { if: { $given.slots: 2 }, with: { basic_service_information.slots_per_frame: [absent, two] } }
      - { if: { $given.slots: 3 }, with: { basic_service_information.slots_per_frame: [absent, three] } }
      - { if: { $given.slots: 4 }, with: { basic_service_information.slots_per_frame: [absent, four] } }
      - requirement: GC-6.3.1.2-a
        text: The request names the group that was dialled.
        if: { $given.network: { not: $iut.mni } } # One of the IUT's own may be linked or forwarded.
        with: { called_party_ssi: $given.group, called_party_extension: $given.network, calling_party_extension: $iut.mni }
      - requirement: GC-6.6.4-a
        clause: EN 300 392-3-13 6.6.4
        text: The request has the priority that the user asked for.
        with: { call_priority: $given.priority or $this.call_priority }
      - requirement: GC-6.6.3-a
        clause: EN 300 392-3-13 6.6.3
        text: The request has the area that the user selected.
        with: { selected_area_number: $given.area or $this.selected_area_number }

  - id: GC-demand-as-keyed
    requirement: GC-6.3.1.10-a
    clause: EN 300 392-3-13 6.3.1.10
    text: ISI-TX DEMAND has the priority that the user asked for, and the encryption of the call.
    when: { pdu: ISI-TX DEMAND, with: { requesting_party_ssi: $keyed.user } }
    with: { tx_demand_priority: $keyed.priority or low, requesting_party_extension: $iut.mni, encryption_control: $encrypted }

  - id: GC-key-has-its-effect
    unless: [{ act: [group_hang_up, group_force_clear, group_block_channels, group_detach] }, ISI-TX WAIT]
    until: [ISI-DISCONNECT, ISI-RELEASE]
    within: at_once
    cases:
      - requirement: GC-6.5.4.2-a
        clause: EN 300 392-3-13 6.5.4.2
        text: A member's request to talk is forwarded.
        when: { act: group_talk, with: { user: [$iut.user, $iut.group_member] } }
        given: { pdu: ISI-SETUP ACKNOWLEDGE, from: sender }
        if: { $phase: active, $invitation.connected_party_ssi: $peer.group, $call_type: point_to_multipoint, $talker: absent, $permission: allowed, $demand: absent }
        then: ISI-TX DEMAND
      - requirement: GC-6.5.4.2-n
        clause: EN 300 392-3-13 6.5.4.2
        text: The end of a member's talk is forwarded.
        when: { act: group_stop_talking }
        given: { pdu: ISI-SETUP ACKNOWLEDGE, from: sender }
        if: &talking { $phase: active, user: $talker, $talkers_network: $iut.mni, $demand.requesting_party_ssi: $talker }
        then: ISI-TX CEASED
      - requirement: GC-6.5.4.4-a
        clause: EN 300 392-3-13 6.5.4.4
        text: A talker's DTMF digits travel in ISI-INFO.
        when: { act: group_send_dtmf }
        given: { pdu: ISI-SETUP ACKNOWLEDGE, from: sender }
        if: *talking
        then: { pdu: ISI-INFO, with: { dtmf.digits: present } }
      - requirement: GC-6.3.1.13-b
        clause: EN 300 392-3-13 6.3.1.13
        text: When the controlling SwMI's own user stops talking, the others are told.
        when: { act: group_stop_talking }
        given: { pdu: ISI-CONNECT, from: sender }
        if: { $phase: active, user: $talker, $talkers_network: $iut.mni }
        until: [ISI-DISCONNECT, ISI-RELEASE, { pdu: [ISI-RESOURCE, ISI-SETUP INITIATE], on: group, from: joint }]
        then: [ISI-TX CEASED, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-RESOURCE]

  - id: GC-modification-as-asked
    requirement: GC-6.5.4.3-a
    clause: EN 300 392-3-13 6.5.4.3
    text: A change that the operator makes is sent to the SwMIs in the call.
    given: { pdu: ISI-CONNECT, from: sender }
    if: { $phase: active }
    until: [ISI-DISCONNECT, ISI-RELEASE]
    within: at_once
    cases:
      - when: { act: group_modify, with: { encrypted: true, $encrypted: clear } }
        then: { pdu: ISI-INFO, with: { basic_service_information.encryption_flag: encrypted } }
      - when: { act: group_modify, with: { time_out: { not: [absent, $invitation.call_time_out] } } }
        unless: { pdu: ISI-INFO, with: { call_time_out: present } }
        then: { pdu: ISI-INFO, with: { call_time_out: present } }
