# The IUT has the SwMIs with temporary allocation reserve their resources before it lets anybody talk.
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

  - id: ISIGC/CTRL/RESOURCE/BV-05
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.11]
    purpose: Before the IUT's own user may talk, the SwMI with temporary allocation is asked for resources too.
    preamble:
      - { use: group_call_with_two_peers, with: { peer2_resources: temporary } }
      - use: group_talker_stops
    steps:
      - act: group_talk
      - { expect: ISI-RESOURCE, on: second }
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - { expect: ISI-TX GRANTED, on: second, with: &local { transmission_grant: granted_to_another, transmitting_party_ssi: $iut.user } }
      - { expect: ISI-TX GRANTED, with: *local }

  - id: ISIGC/CTRL/RESOURCE/BV-06
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 4.2.2.3.9]
    purpose: Once ISI-TX CEASED has freed a SwMI's temporary resources, a queued request is granted only after they are reserved anew.
    requires: [isigc.talk_queuing]
    preamble:
      - { use: group_call_with_two_peers, with: { peer2_resources: temporary } }
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.group_member } }
    steps:
      - { allow: [ISI-TX CEASED, *queued], on: main }
      - send: ISI-TX CEASED
      - one_of:
          - [{ expect: ISI-TX CEASED, on: second }, &asked { expect: ISI-RESOURCE, on: second }, &reserved { send: ISI-RESOURCE RESPONSE, on: second }, { use: group_talk_granted }]
          - [*asked, *reserved, { use: group_talk_granted }]
          - - { expect: ISI-TX GRANTED, on: second, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer.group_member } }
            - { expect: ISI-TX GRANTED, with: { transmission_grant: granted, transmitting_party_ssi: $peer.group_member } }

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
