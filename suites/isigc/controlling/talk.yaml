# The IUT decides who talks in an active call.
format: 1
anf: isigc
preambles:
  # Both peers allocate temporarily. A user of peer asks to talk, and peer2 asks for a delay.
  group_talk_delayed:
    steps:
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - { expect: ISI-RESOURCE, allow: [&queued { pdu: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.group_member } }] }
      - { expect: ISI-RESOURCE, on: second }
      - send: ISI-RESOURCE RESPONSE
      - { send: ISI-RESOURCE RESPONSE, on: second, with: { resource_indicator: delay_requested } }
      - expect: ISI-TX CEASED
        with: &delayed { transmission_ceased: delayed, ceasing_party_ssi: $peer.group_member, ceasing_party_extension: $peer.mni }
        allow: [*queued]
        mark: delayed
      - { expect: ISI-TX CEASED, on: second, with: *delayed }
      - { allow: [*queued], on: main }

purposes:
  - id: ISIGC/CTRL/TALK/BV-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.13, EN 300 392-3-13 6.3.1.14]
    purpose: The end of a talk and the grant of the next are sent to every SwMI, with no resource request where allocation is permanent.
    preamble: [{ use: group_call_with_two_peers }]
    allow: [{ pdu: ISI-INFO, with: { isi_info_type: from_participating }, most: 0 }] # That form is a participating SwMI's (6.3.1.4).
    steps:
      - use: group_talker_stops
      - { send: ISI-TX DEMAND, on: second }
      - { use: group_talk_granted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }
      - { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  - id: ISIGC/CTRL/TALK/BV-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    purpose: The start and the end of a talk by the IUT's own user are sent to the participating SwMIs.
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - act: group_talk
      - expect: ISI-TX GRANTED
        with: &local { transmission_grant: granted_to_another, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - { expect: ISI-TX GRANTED, on: second, with: *local }
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: &ceased { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }
      - { expect: ISI-TX CEASED, on: second, with: *ceased }

  - id: ISIGC/CTRL/TALK/BV-03
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A request while another user talks is queued or refused towards its own SwMI alone, and a queued one is granted when the talk ends.
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { send: ISI-TX DEMAND, on: second }
      - if: isigc.talk_queuing
        then: &served_later
          - expect: ISI-TX GRANTED
            on: second
            with: &waiting { transmission_grant: queued, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
          - silence: quiet
          - send: ISI-TX CEASED
          - allow: [&stopped { pdu: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user } }]
          - { use: group_talk_granted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }
        else:
          - one_of:
              - - expect: ISI-TX GRANTED
                  on: second
                  with: { transmission_grant: not_granted, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
                - use: group_talker_stops
                - silence: quiet
              - *served_later

  - id: ISIGC/CTRL/TALK/BV-04
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A queued request that is withdrawn gets no answer, and is not granted when the talk ends.
    requires: [isigc.talk_queuing]
    preamble:
      - use: group_call_with_two_peers
      - { send: ISI-TX DEMAND, on: second }
      - { expect: ISI-TX GRANTED, on: second, with: *waiting }
    steps:
      - { send: ISI-TX CEASED, on: second }
      - silence: quiet
      - use: group_talker_stops
      - silence: quiet

  - id: ISIGC/CTRL/TALK/BV-05
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 5.3.3]
    purpose: Of two queued requests, the later one with the higher priority is granted first.
    requires: [isigc.talk_queuing]
    preamble:
      - use: group_call_with_two_peers
      - { send: ISI-TX DEMAND, on: second }
      - { expect: ISI-TX GRANTED, on: second, with: *waiting }
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member, tx_demand_priority: high } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.group_member } }
    steps:
      - send: ISI-TX CEASED
      - allow: [*stopped, { pdu: ISI-TX GRANTED, with: *waiting }]
      - use: group_talk_granted

  - id: ISIGC/CTRL/TALK/BV-06
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.15]
    purpose: A pre-emptive request interrupts the talker, and every SwMI is told who talks now.
    requires: [isigc.talk_preemption]
    preamble: [{ use: group_call_with_two_peers }]
    # The interruption may be followed by a grant that says the same.
    allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer2.user } }]
    steps:
      - { send: ISI-TX DEMAND, on: second, with: { tx_demand_priority: pre_emptive } }
      - expect: ISI-TX INTERRUPT
        with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
      - expect: ISI-TX INTERRUPT
        on: second
        with: { transmission_grant: [granted, granted_to_another], transmitting_party_ssi: $peer2.user, transmitting_party_extension: $peer2.mni }
        allow: [{ pdu: ISI-TX GRANTED, with: *waiting }]
      - { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  - id: ISIGC/CTRL/TALK/BV-07
    clause: [EN 300 392-3-13 6.3.1.14, EN 300 392-3-13 6.3.1.10]
    purpose: The grant repeats the external number and the SS-CLIR of the requesting party.
    preamble: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]
    steps:
      - send: ISI-TX DEMAND
        on: second
        with: { ss_clir_invoked: yes, external_number: "0301234567", external_number_parameters: 0x2b }
      - expect: ISI-TX GRANTED
        on: second
        with: &external
          transmission_grant: [granted, granted_to_another]
          ss_clir_invoked: yes
          transmitting_party_ssi: [$peer2.user, 0]
          transmitting_party_extension: [$peer2.mni, 0]
          external_number_length: 10
          external_number: "0301234567"
          external_number_parameters: 0x2b
        allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]
      - { expect: ISI-TX GRANTED, with: *external }

  - id: ISIGC/CTRL/TALK/BO-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 5.3.3]
    purpose: ISI-TX CEASED for a user who neither talks nor waits does not end the talk of another.
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { send: ISI-TX CEASED, on: second }
      - { allow: [ReturnError, { pdu: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer.user } }], on: second }
      - { silence: quiet, on: main }
      - use: group_talker_stops

  - id: ISIGC/CTRL/RESOURCE/BV-01
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.11]
    purpose: Only the SwMI with temporary allocation is asked for resources, and the grant waits for its answer.
    preamble:
      - { use: group_call_with_two_peers, with: { peer2_resources: temporary } }
      - use: group_talker_stops
    steps:
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - { allow: [*queued], on: main }
      - { expect: ISI-RESOURCE, on: second }
      - silence: quiet
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - use: group_talk_granted

  - id: ISIGC/CTRL/RESOURCE/BV-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 4.2.2.3.9]
    purpose: When another SwMI has no resources, a request to talk is granted, refused or delayed.
    preamble:
      - { use: group_call_with_two_peers, with: { peer2_resources: temporary } }
      - use: group_talker_stops
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - { expect: ISI-RESOURCE, on: second }
    steps:
      - { send: ISI-RESOURCE RESPONSE, on: second, with: { resource_indicator: not_reserved } }
      - { allow: [ISI-TX GRANTED, ISI-TX CEASED, ISI-RELEASE, ISI-RESOURCE], on: second }
      - { allow: [*queued, { pdu: ISI-TX GRANTED, with: &decision { transmission_grant: [granted, not_granted], transmitting_party_ssi: $peer.group_member, transmitting_party_extension: $peer.mni } }], on: main }
      # The IUT may delay a request though nobody has asked it to (4.2.2.3.9).
      - one_of:
          - [{ expect: ISI-TX GRANTED, with: *decision }]
          - [{ expect: ISI-TX CEASED, on: second, with: *delayed }]

  - id: ISIGC/CTRL/RESOURCE/BV-03
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A delayed transmission frees every temporary reservation, and is granted after a new round of them when the delaying SwMI is ready.
    requires: [isigc.transmission_delay]
    preamble:
      - { use: group_call_with_two_peers, with: { peer_resources: temporary, peer2_resources: temporary } }
      - use: group_talker_stops
    steps:
      - use: group_talk_delayed
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - expect: ISI-RESOURCE
      - { expect: ISI-RESOURCE, on: second }
      - send: ISI-RESOURCE RESPONSE
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - use: group_talk_granted

  - id: ISIGC/CTRL/RESOURCE/BV-04
    clause: EN 300 392-3-13 6.5.4.2
    purpose: When the requesting SwMI itself has no resources, its request is granted, refused or delayed.
    preamble:
      - { use: group_call_with_two_peers, with: { peer_resources: temporary } }
      - use: group_talker_stops
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - { expect: ISI-RESOURCE, allow: [*queued] }
    steps:
      - { send: ISI-RESOURCE RESPONSE, with: { resource_indicator: not_reserved } }
      - { allow: [ISI-TX GRANTED, ISI-TX CEASED], on: second }
      - one_of:
          - [{ expect: ISI-TX GRANTED, with: *decision }, { allow: [ISI-TX CEASED], on: main }]
          - [{ expect: ISI-TX CEASED, with: *delayed }, { allow: [*queued, { pdu: ISI-TX GRANTED, with: *decision }], on: main }]
        allow: [*queued, ISI-TX CEASED, ISI-RESOURCE]

  - id: ISIGC/CTRL/TIMER/TI-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.7]
    purpose: When T3 runs out after 5 to 15 s, the IUT asks for resources again, refuses the request or releases the call.
    requires: [isigc.transmission_delay]
    preamble:
      - { use: group_call_with_two_peers, with: { peer_resources: temporary, peer2_resources: temporary } }
      - use: group_talker_stops
      - use: group_talk_delayed
    steps:
      - one_of:
          - - { expect: ISI-RESOURCE, between: [5s, 15s], since: delayed }
            - { expect: [ISI-RESOURCE, ISI-RELEASE], on: second }
          # A refusal is one way to go on with the request (6.7, 4.2.3.2).
          - - expect: ISI-TX GRANTED
              with: { transmission_grant: not_granted, transmitting_party_ssi: $peer.group_member }
              between: [5s, 15s]
              since: delayed
            - { allow: [ISI-RELEASE], on: second }
          - - { expect: ISI-RELEASE, between: [5s, 15s], since: delayed }
            - { use: group_released, with: { on: second } }
