format: 1
anf: isigc
preambles:
  # The IUT controls the call. peer is on `main`, and peer2 on `second`.

  # A peer forwards a set-up request, after which the IUT may tell it the call status and set-up time.
  group_request:
    parameters: { on: main, as: peer, fields: {} }
    steps:
      - { allow: [{ pdu: ISI-INFO, with: { isi_info_type: to_originating }, most: any }], on: "${on}" }
      - { send: ISI-ORIGINATING SETUP, on: "${on}", as: "${as}", with: "${fields}" }

  # peer calls a group that is also attached in peer2. Neither has answered.
  group_call_offered:
    parameters: { group: $iut.wide_group }
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${group}" } } }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: "${group}" } }
      - { expect: ISI-SETUP INITIATE, on: second, as: peer2, with: { connected_party_ssi: "${group}" } }

  # The calling party gets the first transmission in ISI-CONNECT, in ISI-TX GRANTED, or in both.
  group_caller_connected:
    parameters: { on: main, setup_type: any }
    steps:
      - expect: ISI-CONNECT
        on: ${on}
        with: { setup_type: "${setup_type}", transmission_grant: [granted, not_granted, queued] }
        should: { calling_party_information_present: no }
        bind: { grant: transmission_grant }
        within: 20s # The IUT may wait out the longest set-up response time-out.
      - if: $grant = granted
        then:
          - allow: [{ pdu: ISI-TX GRANTED, with: &caller { transmission_grant: granted, transmitting_party_ssi: $peer.user } }]
            on: ${on}
        else:
          - { expect: ISI-TX GRANTED, on: "${on}", with: *caller, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }] }

  # A SwMI may learn of the talker in the same ways. No clause has a grant repeated for one that is connected after it.
  group_listener_connected:
    parameters: { on: second, talker: $peer.user, network: $peer.mni }
    steps:
      - expect: ISI-CONNECT
        on: ${on}
        with: { calling_party_ssi: [absent, "${talker}"], calling_party_extension: [absent, "${network}"] }
        should: { transmission_grant: { not: granted } }
        bind: { grant: transmission_grant }
        within: 20s
      - allow: [{ pdu: ISI-TX GRANTED, with: &other { transmission_grant: granted_to_another, transmitting_party_ssi: "${talker}" } }]
        on: ${on}
      - if: $grant != granted_to_another
        then: [{ expect: ISI-TX GRANTED, on: "${on}", with: *other, optional: true }]

  # An active call with peer alone, in which peer.user talks.
  group_call_with_peer:
    parameters: { group: $iut.group }
    steps:
      - { use: group_request, with: { fields: { called_party_ssi: "${group}" } } }
      - { expect: ISI-SETUP INITIATE, with: { connected_party_ssi: "${group}" } }
      - send: ISI-SETUP ACKNOWLEDGE
      - use: group_caller_connected

  # An active call with peer and peer2, in which peer.user talks.
  group_call_with_two_peers:
    parameters: { group: $iut.wide_group, peer_resources: permanent, peer2_resources: permanent }
    steps:
      - { use: group_call_offered, with: { group: "${group}" } }
      - { send: ISI-SETUP ACKNOWLEDGE, with: { resource_allocation: "${peer_resources}" } }
      - send: ISI-SETUP ACKNOWLEDGE
        on: second
        with: { group_call_swmi_type: participating, resource_allocation: "${peer2_resources}" }
      - use: group_caller_connected
      - use: group_listener_connected

  # The talker of that call, a user of peer or peer2, stops.
  group_talker_stops:
    parameters: { on: main, talker: $peer.user, network: $peer.mni }
    steps:
      - { send: ISI-TX CEASED, on: "${on}", with: { ceasing_party_ssi: "${talker}" } }
      - expect: ISI-TX CEASED
        with: &ceased { ceasing_party_ssi: "${talker}", ceasing_party_extension: "${network}", transmission_request_permission: allowed }
      - { expect: ISI-TX CEASED, on: second, with: *ceased }

  # Both peers learn who talks now (EN 300 392-3-13 5.3.3, action 236). The IUT may first queue the request for a channel of its own.
  group_talk_granted:
    parameters: { on: main, other: second, talker: $peer.group_member, network: $peer.mni }
    steps:
      - expect: ISI-TX GRANTED
        on: ${on}
        with: { transmission_grant: granted, transmitting_party_ssi: "${talker}", transmitting_party_extension: "${network}" }
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: "${talker}" } }]
      - expect: ISI-TX GRANTED
        on: ${other}
        with: { transmission_grant: granted_to_another, transmitting_party_ssi: "${talker}", transmitting_party_extension: "${network}" }

  # The IUT releases a SwMI, and ends the session with it.
  group_released:
    parameters: { on: main, type: [full, partial] }
    steps:
      - { expect: ISI-RELEASE, on: "${on}", with: { disconnect_type: "${type}" } }
      - { expect: clear, on: "${on}" }

  # peer controls the call, on `main`. $allocation is how the IUT allocates resources.

  # The IUT is invited as participating SwMI, and is ready.
  group_call_accepted:
    parameters: { fields: {} }
    steps:
      - { send: ISI-SETUP INITIATE, with: "${fields}" }
      - expect: ISI-SETUP ACKNOWLEDGE
        with: { group_call_swmi_type: participating }
        allow: [ISI-DELAY]
        bind: { allocation: resource_allocation, t2: call_resource_time }
        mark: acknowledged

  # It is in the active call, in which peer.user talks.
  group_call_joined:
    parameters: { group: $peer.group }
    steps:
      - { use: group_call_accepted, with: { fields: { connected_party_ssi: "${group}" } } }
      - send: ISI-CONNECT

  # iut.user calls peer.group, and the IUT has forwarded the request with the priority $priority.
  group_call_forwarded:
    steps:
      - act: group_call
      - { expect: ISI-ORIGINATING SETUP, bind: { priority: call_priority } }

  # peer offers iut.user's call back to the IUT.
  group_call_granted:
    parameters: { on: main, group: $peer.group, ownership: not_owner }
    steps:
      - send: ISI-SETUP INITIATE
        on: ${on}
        with:
          originating_swmi_mni: $iut.mni
          call_priority: $priority
          call_ownership: ${ownership}
          connected_party_ssi: ${group}
          calling_party_ssi: $iut.user
          calling_party_extension: $iut.mni

  # The IUT, as originating SwMI, is ready with iut.user.
  group_caller_ready:
    parameters: { on: main }
    steps:
      - expect: ISI-SETUP ACKNOWLEDGE
        on: ${on}
        with: { group_call_swmi_type: originating, call_priority: $priority }
        allow: [ISI-DELAY]
        bind: { allocation: resource_allocation, t2: call_resource_time }
        mark: acknowledged

  # What a controlling SwMI owes one with temporary resources before it grants a transmission.
  group_resources_reserved:
    steps:
      - if: $allocation = temporary
        then:
          - send: ISI-RESOURCE
          - { expect: ISI-RESOURCE RESPONSE, with: { resource_indicator: resources_reserved } }

  # No ISI-CONNECT comes, so the IUT gives up after the time that it announced.
  group_t2_expires:
    parameters: { fields: { call_owner_request: any } }
    steps:
      - if: $t2 = 5s
        then: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [5s, 5s], since: acknowledged }]
        else:
          - if: $t2 = 10s
            then: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [10s, 10s], since: acknowledged }]
            else:
              - if: $t2 = 15s
                then: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [15s, 15s], since: acknowledged }]
                else:
                  - if: $t2 = 20s
                    then: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [20s, 20s], since: acknowledged }]
                    else:
                      - if: $t2 = 25s
                        then: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [25s, 25s], since: acknowledged }]
                        else: [{ expect: ISI-DISCONNECT, with: "${fields}", between: [30s, 30s], since: acknowledged }]
