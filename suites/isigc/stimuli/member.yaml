# peer controls the call, and the IUT originates it or takes part in it.
format: 1
anf: isigc
stimuli:
  - id: ISIGC/ORIG/user-calls
    clause: [EN 300 392-3-13 6.5.2.1, EN 300 392-3-13 6.3.1.2]
    about: A user of the IUT calls a group of peer.
    to: originating.requested
    weight: 80
    steps: [{ use: group_call_forwarded }]

  - id: ISIGC/ORIG/status-is-told
    clause: EN 300 392-3-13 6.5.2.3
    about: The controlling SwMI tells the call status and the set-up time.
    from: originating.requested
    weight: 4
    steps: [{ send: ISI-INFO, with: { isi_info_type: to_originating, call_time_out_setup_phase: 60s, call_status: progressing } }]

  - id: ISIGC/ORIG/call-is-offered
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.3.1.5]
    about: The call is offered back, and the IUT acknowledges it with its caller.
    from: originating.requested
    to: originating.ready
    weight: 30
    steps: [{ use: group_call_granted }, { use: group_caller_ready }]

  - id: ISIGC/ORIG/request-is-rejected
    clause: [EN 300 392-3-13 6.5.2.7, EN 300 392-3-13 6.4.1.2]
    about: The request is rejected.
    from: originating.requested
    to: ended
    steps: [{ send: ISI-REJECT, with: { reject_cause: unknown_group_identity } }, { observe: group_call_ended }]

  - id: ISIGC/ORIG/request-is-re-routed
    clause: [EN 300 392-3-13 6.6.1, EN 300 392-3-13 4.2.2.3.2]
    about: The group is forwarded to one of peer2, where the IUT's new request is rejected.
    from: originating.requested
    to: ended
    requires: [isigc.rerouteing]
    weight: 30
    steps:
      - { send: ISI-REROUTE, with: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni, notification_indicator: cfu_invoked } }
      - expect: ISI-ORIGINATING SETUP
        on: rerouted
        as: peer2
        with: { called_party_ssi: $peer2.group, called_party_extension: $peer2.mni, group_attachment_indicator: any }
      - { send: ISI-REJECT, on: rerouted }

  - id: ISIGC/ORIG/call-is-delayed
    clause: [EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.4.1.4]
    about: The call is delayed, and offered again.
    from: originating.ready
    weight: 4
    steps:
      - &delay { send: ISI-RELEASE, in: facility, with: { disconnect_type: delay } }
      - wait: quiet
      - use: group_call_granted
      - use: group_caller_ready

  - id: ISIGC/ORIG/caller-is-connected
    clause: EN 300 392-3-13 6.5.2.5
    about: The call is connected, and the IUT's caller talks.
    from: originating.ready
    to: participating.user_talks
    weight: 20
    steps:
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority } }
      - observe: group_talking
      - { observe: group_listening, with: { user: $iut.group_member } }

  - id: ISIGC/ORIG/call-in-full-cell
    clause: [EN 300 392-3-13 6.3.1.6, EN 300 392-3-13 4.2.2.3.5]
    about: A user of the IUT calls while no channel is free, so the IUT delays until one is.
    to: originating.ready
    requires: [isigc.originating_delay]
    alone: true
    steps:
      - act: group_block_channels
      - use: group_call_forwarded
      - use: group_call_granted
      - { expect: ISI-DELAY, between: [0s, 4s] }
      - silence: quiet
      - act: group_free_channels
      - use: group_caller_ready

  - id: ISIGC/ORIG/owner-hangs-up
    clause: [EN 300 392-3-13 6.3.1.19, EN 300 392-3-13 6.5.5]
    about: The IUT's caller is made the owner, and ends the call.
    from: originating.requested
    to: ended
    requires: [isigc.call_ownership]
    weight: 20
    steps:
      - { use: group_call_granted, with: { ownership: owner } }
      - use: group_caller_ready
      - { send: ISI-CONNECT, with: { transmission_grant: granted, call_priority: $priority, call_ownership: owner } }
      - observe: group_talking
      - act: group_hang_up
      - { expect: ISI-DISCONNECT, with: { call_owner_request: yes }, allow: [ISI-TX CEASED] }
      - send: ISI-RELEASE

  - id: ISIGC/ORIG/special-caller
    clause: [EN 300 392-3-13 6.3.1.2, EN 300 392-3-13 6.5.2.1]
    about: The request of ${who} says so, and is rejected.
    to: ended
    requires: ${needs}
    weight: 20
    table:
      - who: a user who is not attached to the group
        needs: [isigc.non_member_calls]
        act: { act: group_call, with: { user: $iut.group_outsider } }
        says: { calling_party_ssi: $iut.group_outsider, group_attachment_indicator: not_attached }
      - who: a user who selects an area
        needs: [isigc.area_selection]
        act: { act: group_call, with: { area: $iut.group_area } }
        says: { selected_area_number: $iut.group_area }
      - who: a user of a group without air interface encryption
        needs: [isigc.air_encryption]
        act: { act: group_call, with: { group: $peer.clear_group } }
        says: { called_party_ssi: $peer.clear_group, security_level: class_1 }
      - who: a telephone
        needs: [isigc.gateway]
        act: { act: group_external_call }
        says: { request_to_transmit: any, group_attachment_indicator: any, calling_party_ssi: $iut.group_gateway,
                calling_external_number_length: 1..24, calling_external_number: $iut.group_telephone }
    steps: ["${act}", { expect: ISI-ORIGINATING SETUP, with: "${says}" }, { send: ISI-REJECT }]

  - id: ISIGC/ORIG/another-is-elected
    clause: EN 300 392-3-13 6.5.2.5
    about: The call is connected with another calling party, and the IUT's caller listens until it is released.
    from: originating.ready
    to: ended
    weight: 30
    fixes: [isigc.far_presentation, isigc.far_number]
    steps:
      - { allow: [ISI-TX DEMAND], on: main }     # the user still holds the key
      - { send: ISI-CONNECT, with: { call_priority: $priority, calling_party_information_present: yes, calling_party_ssi: $peer.user } }
      - observe: group_listening
      - send: ISI-RELEASE

  - id: ISIGC/PART/invitation
    clause: [EN 300 392-3-13 6.3.1.5, EN 300 392-3-13 6.5.2.4]
    about: The IUT is invited to a call, and acknowledges.
    to: participating.ready
    weight: 90
    steps: [{ use: group_call_accepted }]

  - id: ISIGC/PART/invitation-in-full-cell
    clause: [EN 300 392-3-13 6.3.1.6, EN 300 392-3-13 6.5.2.6]
    about: The IUT is invited while no channel is free, and delays until one is.
    to: participating.ready
    requires: [isigc.participating_delay]
    alone: true
    steps:
      - act: group_block_channels
      - send: ISI-SETUP INITIATE
      - { expect: ISI-DELAY, between: [0s, 4s] }
      - silence: quiet
      - act: group_free_channels
      - expect: ISI-SETUP ACKNOWLEDGE
        with: { group_call_swmi_type: participating }
        bind: { allocation: resource_allocation, t2: call_resource_time }
        mark: acknowledged

  - id: ISIGC/PART/refused-invitation
    clause: [EN 300 392-3-13 6.3.1.18, EN 300 392-3-13 6.5.2.7]
    about: The IUT is invited to the call of a group that has no member there, and rejects.
    to: ended
    weight: 5
    steps:
      - { send: ISI-SETUP INITIATE, with: { connected_party_ssi: $peer.refused_group } }
      - { expect: ISI-REJECT, with: { reject_cause: { not: [user_requested, pre_emptive_use_of_resource, calling_party_gone] } }, allow: [ISI-DELAY], within: 30s }
      - expect: clear

  - id: ISIGC/PART/call-is-delayed
    clause: [EN 300 392-3-13 6.5.2.6, EN 300 392-3-13 6.4.3.4]
    about: The call is delayed, and the IUT is invited again.
    from: participating.ready
    weight: 4
    steps: [*delay, { wait: quiet }, { use: group_call_accepted }]

  - id: ISIGC/PART/connect
    clause: EN 300 392-3-13 6.5.2.5
    about: The call is connected, and a user of peer talks.
    from: participating.ready
    to: participating.peer_talks
    weight: 20
    steps: [{ send: ISI-CONNECT }]

  - id: ISIGC/PART/t2-runs-out
    clause: [EN 300 392-3-13 6.5.2.4, EN 300 392-3-13 6.7]
    about: The call is never connected, so T2 runs out.
    from: [originating.ready, participating.ready]
    to: ended
    alone: true
    weight: 8
    steps: [{ use: group_t2_expires }, { send: ISI-RELEASE, with: { disconnect_type: partial, disconnect_cause: isi_timer_expired } }]

  - id: ISIGC/PART/temporary-resources
    clause: [EN 300 392-3-13 6.3.1.12, EN 300 392-3-13 6.5.4.2]
    about: The IUT joins a call with temporary resources, and reports them late because its cell has filled.
    to: participating.changed
    requires: [isigc.temporary_resources, isigc.resource_delay]
    alone: true
    steps:
      - { use: group_call_at_rest, with: { group: $peer.temporary_group } }
      - act: group_block_channels
      - send: ISI-RESOURCE
      - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: delay_requested } }
      - { send: ISI-TX CEASED, with: { transmission_ceased: delayed } }
      - wait: quiet
      - act: group_free_channels
      - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }

  - id: ISIGC/PART/poll
    clause: [EN 300 392-3-13 6.5.3, EN 300 392-3-13 6.3.1.9]
    about: The IUT joins an acknowledged call, and is polled for the ${type} of its members.
    to: participating.changed
    requires: [isigc.acknowledged_calls]
    table: [{ type: number }, { type: percentage }]
    steps:
      - { send: ISI-SETUP INITIATE, with: &acknowledged { basic_service_information.communication_type: acknowledged } }
      - { expect: ISI-SETUP ACKNOWLEDGE, with: *acknowledged, allow: [ISI-DELAY] }
      - { send: ISI-CONNECT, with: *acknowledged }
      - { send: ISI-POLL USER, with: { poll_request_type: "${type}" } }
      - { expect: ISI-POLL RESPONSE, with: { poll_request_type: "${type}" }, within: 15s }

  - id: ISIGC/PART/iut-leaves
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.19]
    about: The IUT leaves the call, and is released.
    from: [participating.ready, participating.silent, participating.peer_talks, participating.user_waits, participating.user_talks]
    to: ended
    steps:
      - act: group_force_clear
      - if: pdu_edition.pss1     # there the flag may only say that no calling party is left (table 44)
        then: [{ expect: ISI-DISCONNECT, with: { call_owner_request: any }, allow: [ISI-TX CEASED] }]
        else: [{ expect: ISI-DISCONNECT, allow: [ISI-TX CEASED] }]
      - { send: ISI-RELEASE, with: { disconnect_type: partial } }

  - id: ISIGC/PART/release
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.4.3.7]
    about: The call is released, and ends for the IUT's members.
    from: &any [originating.ready, participating.ready, participating.silent, participating.peer_talks, participating.user_waits,
                participating.user_talks, participating.changed]
    to: ended
    steps: [{ send: ISI-RELEASE }, { observe: group_call_ended }]

  - id: ISIGC/PART/partial-release
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.20]
    about: The IUT alone is released from the call.
    from: *any
    to: ended
    weight: 5
    steps: [{ send: ISI-RELEASE, with: { disconnect_type: partial, disconnect_cause: no_resources } }]
