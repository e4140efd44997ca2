# The IUT decides who talks (6.5.4.2).
format: 1
anf: isigc
preambles:
  # peer2 is asked for its resources first, if it allocates them temporarily.
  walk_second_reserves:
    steps:
      - { expect: ISI-RESOURCE, on: second, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }] }
      - { send: ISI-RESOURCE RESPONSE, on: second }

stimuli:
  - id: ISIGC/CTRL/peer-talks
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    about: ${who} asks to talk, and every SwMI is told.
    from: controlling.silent
    to: controlling.peer_talks
    when: { resources: permanent }
    set: &talker { talker: "${user}", network: "${mni}", at: "${on}" }
    weight: 30
    table: &users
      - { who: The calling user, user: $peer.user, mni: $peer.mni, on: main, other: second }
      - { who: Another user of peer, user: $peer.group_member, mni: $peer.mni, on: main, other: second }
      - { who: A user of peer2, user: $peer2.user, mni: $peer2.mni, on: second, other: main }
    steps:
      - &demands { send: ISI-TX DEMAND, on: "${on}", with: { requesting_party_ssi: "${user}" } }
      - &is_granted { use: group_talk_granted, with: { on: "${on}", other: "${other}", talker: "${user}", network: "${mni}" } }

  - id: ISIGC/CTRL/peer-talks-after-reservation
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.11]
    about: ${who} asks to talk, and may once peer2 has reserved its resources.
    from: controlling.silent
    to: controlling.peer_talks
    when: { resources: temporary }
    set: *talker
    weight: 30
    table: *users
    steps:
      - *demands
      - { expect: ISI-RESOURCE, on: second, allow: &queued [{ pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }] }
      - { silence: quiet, on: main, allow: *queued }
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - *is_granted

  - id: ISIGC/CTRL/peer-stops
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.13]
    about: The talker stops, and every SwMI is told.
    from: controlling.peer_talks
    to: controlling.silent
    weight: 30
    steps: [&stops { use: group_talker_stops, with: { on: "${at}", talker: "${talker}", network: "${network}" } }]

  - id: ISIGC/CTRL/user-talks
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.14]
    about: The IUT's user starts to talk, while peer2 has ${allocation} resources.
    from: controlling.silent
    to: controlling.user_talks
    when: { resources: "${allocation}" }
    weight: 30
    table: [{ allocation: permanent, first: { wait: 0s } }, { allocation: temporary, first: { use: walk_second_reserves } }]
    steps:
      - act: group_talk
      - ${first}
      - expect: ISI-TX GRANTED
        with: &local { transmission_grant: granted_to_another, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - { expect: ISI-TX GRANTED, on: second, with: *local }

  - id: ISIGC/CTRL/user-stops
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.13]
    about: The IUT's user stops talking.
    from: controlling.user_talks
    to: controlling.silent
    weight: 30
    steps:
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: &ceased { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }
      - { expect: ISI-TX CEASED, on: second, with: *ceased }

  - id: ISIGC/CTRL/queued-demand-is-served
    clause: EN 300 392-3-13 6.5.4.2
    about: A user of peer2 asks to talk while one of peer does, and talks next.
    from: controlling.peer_talks
    requires: [isigc.talk_queuing]
    when: { at: main, resources: permanent }
    set: &second_talks { talker: $peer2.user, network: $peer2.mni, at: second }
    steps:
      - &second_demands { send: ISI-TX DEMAND, on: second }
      - &second_waits { expect: ISI-TX GRANTED, on: second, with: { transmission_grant: queued, transmitting_party_ssi: $peer2.user } }
      - silence: quiet
      - &talker_stops { send: ISI-TX CEASED, with: { ceasing_party_ssi: "${talker}" } }
      - &second_is_granted
        any_order:
          - { expect: ISI-TX GRANTED, on: second, with: { transmission_grant: granted, transmitting_party_ssi: $peer2.user } }
          - { expect: ISI-TX GRANTED, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer2.user } }
        allow: [ISI-TX CEASED, { pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]

  - id: ISIGC/CTRL/higher-demand-goes-first
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 5.3.3]
    about: Of two queued requests the later has the higher priority, and is served first.
    from: controlling.peer_talks
    requires: [isigc.talk_queuing]
    when: { talker: $peer.user, resources: permanent }
    set: *second_talks
    weight: 5
    steps:
      - *second_demands
      - *second_waits
      - { send: ISI-TX DEMAND, with: { requesting_party_ssi: $peer.group_member, tx_demand_priority: high } }
      - { expect: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $peer.group_member } }
      - *talker_stops
      - any_order:
          - { expect: ISI-TX GRANTED, with: { transmission_grant: granted, transmitting_party_ssi: $peer.group_member } }
          - { expect: ISI-TX GRANTED, on: second, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer.group_member } }
        allow: [ISI-TX CEASED, { pdu: ISI-TX GRANTED, with: { transmission_grant: queued } }]
      - { send: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.group_member } }
      - *second_is_granted

  - id: ISIGC/CTRL/demand-is-withdrawn
    clause: EN 300 392-3-13 6.5.4.2
    about: A user of peer2 asks to talk while one of peer does, and withdraws the request.
    from: controlling.peer_talks
    requires: [isigc.talk_queuing]
    when: { at: main }
    steps: [*second_demands, *second_waits, { send: ISI-TX CEASED, on: second }, { wait: quiet }]

  - id: ISIGC/CTRL/talker-is-interrupted
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.15]
    about: A user of peer2 interrupts with a request of ${priority} priority, and then stops.
    from: controlling.peer_talks
    to: controlling.silent
    requires: [isigc.talk_preemption]
    when: { at: main, resources: permanent }
    table: [{ priority: pre_emptive }, { priority: emergency }]
    steps:
      - { send: ISI-TX DEMAND, on: second, with: { tx_demand_priority: "${priority}" } }
      - { expect: ISI-TX INTERRUPT, with: { transmission_grant: granted_to_another, transmitting_party_ssi: $peer2.user } }
      - { expect: ISI-TX INTERRUPT, on: second, with: { transmitting_party_ssi: $peer2.user }, allow: *queued }
      - &grant_may_follow { silence: quiet, allow: [{ pdu: ISI-TX GRANTED, with: { transmission_grant: [granted, granted_to_another] } }] }
      - &second_stops { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  - id: ISIGC/CTRL/telephone-talks
    clause: [EN 300 392-3-13 6.3.1.14, EN 300 392-3-13 6.3.1.15, EN 300 392-3-13 6.3.1.13]
    about: A telephone with SS-CLIR ${how}, and then stops.
    from: ${from}
    to: controlling.silent
    requires: ${needs}
    when: { at: main, resources: permanent }
    table:
      - { how: asks to talk, from: controlling.silent, needs: [], priority: low, pdu: ISI-TX GRANTED }
      - { how: interrupts, from: controlling.peer_talks, needs: [isigc.talk_preemption], priority: emergency, pdu: ISI-TX INTERRUPT }
    steps:
      - { use: group_telephone_demands, with: { priority: "${priority}" } }
      - { use: group_telephone_talks, with: { pdu: "${pdu}", on: second } }
      - { use: group_telephone_talks, with: { pdu: "${pdu}", on: main } }
      - *grant_may_follow
      - send: ISI-TX CEASED
        on: second
        with:
          external_number: "0301234567"
          external_number_parameters.numbering_plan: e164
          external_number_parameters.type_of_number: national
          external_number_parameters.screening_indicator: network_provided
      - { expect: ISI-TX CEASED, with: &telephone { external_number_length: 10, external_number: "0301234567" } }
      - { expect: ISI-TX CEASED, on: second, with: *telephone }

  - id: ISIGC/CTRL/transmission-is-delayed
    clause: EN 300 392-3-13 6.5.4.2
    about: A user of peer asks to talk, and peer2 asks for a delay.
    from: controlling.silent
    to: controlling.reserving
    requires: [isigc.transmission_delay]
    when: { resources: temporary }
    weight: 20
    steps:
      - send: ISI-TX DEMAND
      - { expect: ISI-RESOURCE, on: second }
      - { send: ISI-RESOURCE RESPONSE, on: second, with: { resource_indicator: delay_requested } }
      - { expect: ISI-TX CEASED, on: second, with: &delayed { transmission_ceased: delayed }, mark: delayed }
      - { allow: [{ pdu: ISI-TX CEASED, with: *delayed }, { pdu: ISI-TX GRANTED, with: { transmission_grant: queued }, most: any }], on: main }

  - id: ISIGC/CTRL/resources-come-free
    clause: EN 300 392-3-13 6.5.4.2
    about: peer2 reports its resources, is asked for them again, and the request is granted.
    from: controlling.reserving
    to: controlling.peer_talks
    set: { talker: $peer.user, network: $peer.mni, at: main }
    steps:
      - { send: ISI-RESOURCE RESPONSE, on: second }
      - use: walk_second_reserves
      - { use: group_talk_granted, with: { talker: $peer.user } }

  - id: ISIGC/CTRL/t3-runs-out
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.7]
    about: peer2 never reports its resources, so T3 runs out, and both SwMIs leave.
    from: controlling.reserving
    to: ended
    alone: true
    last: true
    weight: 60
    steps:
      - one_of:
          - [{ expect: [ISI-RESOURCE, ISI-RELEASE], on: second, between: [5s, 15s], since: delayed }]
          - [{ expect: ISI-TX GRANTED, with: { transmission_grant: not_granted }, between: [5s, 15s], since: delayed }]
      - allow: [{ pdu: ISI-SETUP INITIATE, most: any }]     # the IUT may invite those who leave again
      - { allow: &anything [{ pdu: [ISI-TX GRANTED, ISI-TX CEASED, ISI-RELEASE], most: any }, clear], on: main }
      - { allow: *anything, on: second }
      - { send: ISI-DISCONNECT, in: disconnect }
      - { send: ISI-DISCONNECT, on: second, in: disconnect }
