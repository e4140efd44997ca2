# The IUT sets up a call to one of its groups.
format: 1
anf: isigc
stimuli:
  - id: ISIGC/CTRL/call
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 6.3.1.3]
    about: peer calls a group that is attached in peer2 too, and both are invited.
    to: controlling.offered
    weight: 130
    steps: [{ use: group_call_offered }]

  - id: ISIGC/CTRL/call-with-elements
    clause: [EN 300 392-3-13 6.3.1.3, EN 300 392-3-13 6.6.3]
    about: The invitations to a call give ${what}.
    to: controlling.offered
    requires: ["${option}"]
    set: { group: other }
    weight: 15
    table:
      - what: the selected area
        option: isigc.area_selection
        request: { called_party_ssi: $iut.wide_group, selected_area_number: $iut.group_area }
        offer: { connected_party_ssi: $iut.wide_group, selected_area_number: $iut.group_area }
      - what: the group's critical user
        option: isigc.critical_users
        request: { called_party_ssi: $iut.critical_group }
        offer: { connected_party_ssi: $iut.critical_group, number_of_critical_users: 1, "critical_users[0].ssi": $peer2.user }
    steps:
      - { use: group_request, with: { fields: "${request}" } }
      - { expect: ISI-SETUP INITIATE, with: "${offer}" }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: "${offer}" }

  - id: ISIGC/CTRL/both-acknowledge
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.3.1.7]
    about: Both SwMIs acknowledge, peer2 with ${allocation} resources, and are connected.
    from: controlling.offered
    to: controlling.peer_talks
    set: { resources: "${allocation}" }
    weight: 50
    table: [{ allocation: permanent }, { allocation: permanent }, { allocation: temporary }]
    steps:
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_call_swmi_type: participating, resource_allocation: "${allocation}" } }
      - use: group_caller_connected
      - use: group_listener_connected

  - id: ISIGC/CTRL/one-comes-late
    clause: [EN 300 392-3-13 6.3.1.7, EN 300 392-3-13 6.5.2.6]
    about: The call is connected in part while peer2 delays, and peer2 is connected once it acknowledges.
    from: controlling.offered
    to: controlling.peer_talks
    requires: [isigc.partial_setup]
    when: { group: wide }
    steps:
      - { send: ISI-DELAY, on: second }
      - send: ISI-SETUP ACKNOWLEDGE
      - { use: group_caller_connected, with: { setup_type: partial } }
      - { silence: quiet, on: second, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another } }] }
      - &second_is_ready { send: ISI-SETUP ACKNOWLEDGE, on: second, with: { group_call_swmi_type: participating } }
      - use: group_listener_connected

  - id: ISIGC/CTRL/call-is-delayed
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.3.1.20]
    about: peer calls a group that waits for every SwMI, and peer2 delays.
    to: controlling.delayed
    requires: [isigc.call_delay]
    set: { group: other }
    weight: 20
    steps: [{ use: group_call_delayed }]

  - id: ISIGC/CTRL/delay-ends
    clause: EN 300 392-3-13 6.5.2.6
    about: peer2 becomes ready, so peer is invited again, and both are connected.
    from: controlling.delayed
    to: controlling.peer_talks
    steps:
      - silence: quiet
      - *second_is_ready
      - &invited_again { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.waiting_group } }
      - send: ISI-SETUP ACKNOWLEDGE
      - use: group_caller_connected
      - use: group_listener_connected

  - id: ISIGC/CTRL/delay-changes-sides
    clause: EN 300 392-3-13 6.5.2.6
    about: peer2 becomes ready, but now peer delays, and is the last to acknowledge.
    from: controlling.delayed
    to: controlling.peer_talks
    weight: 5
    steps:
      - *second_is_ready
      - *invited_again
      - send: ISI-DELAY
      - { expect: ISI-RELEASE, on: second, with: { disconnect_type: delay }, within: 20s }
      - send: ISI-SETUP ACKNOWLEDGE
      - { expect: ISI-SETUP INITIATE, on: second, with: { connected_party_ssi: $iut.waiting_group } }
      - *second_is_ready
      - use: group_caller_connected
      - use: group_listener_connected

  - id: ISIGC/CTRL/t1-runs-out
    clause: [EN 300 392-3-13 6.5.2.5, EN 300 392-3-13 6.7]
    about: peer2 never becomes ready, so T1 runs out.
    from: controlling.delayed
    to: ended
    alone: true
    last: true
    weight: 40
    steps:
      - { expect: clear, on: second, between: [30s, 30s], since: delayed, allow: [{ pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }] }
      - one_of: [[*invited_again], [{ expect: ISI-RELEASE }, { expect: clear }]]
      - { allow: [ISI-RELEASE, clear], on: main }
      - send: ISI-REJECT

  - id: ISIGC/CTRL/user-calls
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 4.2.2.3.2]
    about: The IUT's own user calls a group that is attached in peer and peer2.
    to: controlling.user_talks
    weight: 30
    steps:
      - { act: group_call, with: { group: $iut.wide_group, network: $iut.mni } }
      - expect: ISI-SETUP INITIATE
        with: &own { originating_swmi_mni: $iut.mni, connected_party_ssi: $iut.wide_group, calling_party_ssi: $iut.user, calling_party_extension: $iut.mni }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: *own }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { group_call_swmi_type: participating } }
      - *second_is_ready
      - { use: group_listener_connected, with: { on: main, talker: $iut.user, network: $iut.mni } }
      - { use: group_listener_connected, with: { talker: $iut.user, network: $iut.mni } }
      - observe: group_talking

  - id: ISIGC/CTRL/call-with-one-peer
    clause: [EN 300 392-3-13 6.5.2.3, EN 300 392-3-13 6.5.2.5]
    about: peer calls a group that is attached nowhere else, and is connected.
    to: controlling.one_peer
    set: { group: other }
    weight: 40
    steps: [{ use: group_call_with_peer }]

  - id: ISIGC/CTRL/further-caller
    clause: [EN 300 392-3-13 6.5.2.8.2, EN 300 392-3-13 6.5.2.8.8]
    about: peer2 calls the group during its call, and is merged into it.
    from: controlling.one_peer
    to: controlling.peer_talks
    requires: [isigc.non_member_calls, isigc.multiple_callers]
    fixes: [far_clir, telephone]     # the invitation may name either caller
    steps:
      - { use: group_request, with: { on: second, as: peer2, fields: { group_attachment_indicator: not_attached, request_to_transmit: not_requested } } }
      - use: group_caller_merged

  - id: ISIGC/CTRL/late-entry
    clause: [EN 300 392-3-13 6.4.2.4, EN 300 392-3-13 6.5.4.2]
    about: The group is attached in peer2 during its call, and peer2 is brought in.
    from: controlling.one_peer
    to: controlling.peer_talks
    requires: [isigc.late_entry]
    last: true
    steps:
      - send: ISI-TX CEASED
      - expect: ISI-TX CEASED
      - act: group_attach
      - send: ISI-TX DEMAND
      - expect: ISI-SETUP INITIATE
        on: second
        as: peer2
        early: true
        with: { originating_swmi_mni: [$peer.mni, $iut.mni], call_amalgamation: any, calling_party_ssi: [$peer.user, 0], calling_party_extension: [$peer.mni, 0] }
      - *second_is_ready
      - use: group_listener_connected
      - expect: ISI-TX GRANTED
        with: { transmission_grant: granted, transmitting_party_ssi: $peer.user }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]

  - id: ISIGC/CTRL/requests-cross
    clause: [EN 300 392-3-13 6.5.2.8.9, EN 300 392-3-13 4.2.2.3.7]
    about: A request of peer2 crosses its invitation, and is amalgamated.
    from: controlling.offered
    to: controlling.changed
    requires: [isigc.multiple_callers]
    when: { group: wide }
    fixes: [far_clir, telephone]
    weight: 5
    steps:
      - { use: group_request, with: { on: newer, as: peer2, fields: { called_party_ssi: $iut.wide_group } } }
      - expect: ISI-SETUP INITIATE
        on: newer
        with:
          call_amalgamation: yes
          connected_party_ssi: $iut.wide_group
          originating_swmi_mni: [$peer.mni, $peer2.mni]
          calling_party_ssi: [$peer.user, $peer2.user]
          calling_party_extension: [$peer.mni, $peer2.mni]
      - { expect: clear, on: newer }
      - { allow: &grants [{ pdu: ISI-TX GRANTED, most: 2 }], on: main }
      - { allow: *grants, on: second }
      - send: ISI-SETUP ACKNOWLEDGE
      - { send: ISI-SETUP ACKNOWLEDGE, on: second }
      - expect: ISI-CONNECT
        with: &either_caller { calling_party_ssi: [absent, $peer.user, $peer2.user], calling_party_extension: [absent, $peer.mni, $peer2.mni] }
        within: 20s
      - { expect: ISI-CONNECT, on: second, with: *either_caller }

  - id: ISIGC/CTRL/refused-call
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.3.1.18]
    about: A request for ${what} is rejected.
    to: ended
    table: [{ what: an unknown group, group: $iut.unknown_group }, { what: a barred group, group: $iut.barred_group }]
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${group}" } } }
      - { expect: ISI-REJECT, with: { reject_cause: { not: [user_requested, expiry_of_timer, pre_emptive_use_of_resource, calling_party_gone] } } }
      - expect: clear

  - id: ISIGC/CTRL/re-routed-call
    clause: [EN 300 392-3-13 6.5.2.2, EN 300 392-3-13 6.6.1]
    about: A request for a group that is ${why} is re-routed.
    to: ended
    requires: ["${option}"]
    table:
      - { why: linked under another SwMI's control, option: isigc.group_linking, group: $iut.linked_group, to: any }
      - { why: forwarded, option: isigc.call_forwarding, group: $iut.forwarded_group, to: $peer2.group }
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${group}" } } }
      - { expect: ISI-REROUTE, with: { group_home_swmi_mni: $peer2.mni, forwarded_to_group_ssi: "${to}" } }
      - send: clear

  - id: ISIGC/CTRL/owned-call
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 4.2.2.3.10]
    about: The calling user owns the call, and ends it for every SwMI.
    to: ended
    requires: [isigc.call_ownership]
    weight: 5
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: $iut.owned_group } } }
      - { expect: ISI-SETUP INITIATE, with: &owned { connected_party_ssi: $iut.owned_group, call_ownership: any } }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: *owned }
      - send: ISI-SETUP ACKNOWLEDGE
      - *second_is_ready
      - { expect: ISI-CONNECT, with: { call_ownership: any }, within: 20s }
      - { expect: ISI-CONNECT, on: second, with: { call_ownership: any } }
      - { send: ISI-DISCONNECT, with: { call_owner_request: yes, disconnect_cause: user_requested } }
      - use: walk_all_released
