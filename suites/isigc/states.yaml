# The states in which a group call meets a purpose's stimuli.
format: 1
anf: isigc
preambles:
  # Nobody talks in a call that the IUT controls. A purpose that starts with this holds whoever has the turn.
  group_any_turn:
    steps: [{ use: group_call_with_two_peers }, { use: group_talker_stops }]

  group_own_user_talks:
    steps:
      - act: group_talk
      - expect: ISI-TX GRANTED
        with: &local { transmission_grant: granted_to_another, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni }
      - { expect: ISI-TX GRANTED, on: second, with: *local }

  group_peer2_talks:
    steps:
      - { send: ISI-TX DEMAND, on: second }
      - { use: group_talk_granted, with: { on: second, other: main, talker: $peer2.user, network: $peer2.mni } }

  # peer2.user takes a turn in a call that the IUT controls.
  group_turn_of_peer2:
    steps:
      - use: group_peer2_talks
      - { use: group_talker_stops, with: { on: second, talker: $peer2.user, network: $peer2.mni } }

  # iut.user takes a turn in a call that peer controls.
  group_turn_of_member:
    steps:
      - use: group_member_talks
      - act: group_stop_talking
      - { expect: ISI-TX CEASED, with: &member { ceasing_party_ssi: $iut.user, ceasing_party_extension: $iut.mni } }
      - { send: ISI-TX CEASED, with: *member }

dimensions:
  isigc.state:
    usual: active
    only: [iut.user, iut.group_member, iut.wide_group, group_force_clear, group_hang_up, group_talk, group_stop_talking, group_detach,
           group_modify, group_send_dtmf, group_talking, group_listening, group_call_ended]
    fixed_by: [{ field: basic_service_information }]     # a change of service may change who talks
    values:
      talking:
        about: The IUT's user has the turn.
        allows: &clearing [group_force_clear, ISI-RELEASE, ISI-SETUP INITIATE, group_modify]
        detours:
          - { after: group_call_joined, steps: [{ send: ISI-TX CEASED }, { use: group_member_talks }, &may_cease { allow: [ISI-TX CEASED] }] }
          - { after: &at_rest [group_call_with_two_peers, group_talker_stops], steps: [{ use: group_own_user_talks }, *may_cease] }
          - { instead_of: group_any_turn, steps: [{ use: group_any_turn }, { use: group_own_user_talks }] }
      listening:
        about: A user of a participating SwMI has the turn.
        allows: *clearing
        detours:
          - { after: *at_rest, steps: [{ use: group_peer2_talks }, *may_cease] }
          - { instead_of: group_any_turn, steps: [{ use: group_any_turn }, { use: group_peer2_talks }] }
      at_rest:
        about: Nobody has the turn.
        allows: [*clearing, ISI-INFO]
        detours: [{ after: group_call_joined, steps: [{ send: ISI-TX CEASED }] }]
      waiting_to_talk:
        about: A user is in the queue to talk.
        allows: [*clearing, ISI-INFO]
        detours:
          - after: group_call_joined
            steps:
              - observe: group_listening
              - act: group_talk
              - expect: ISI-TX DEMAND
              - { send: ISI-TX GRANTED, with: { transmission_grant: queued, transmitting_party_ssi: $iut.user, transmitting_party_extension: $iut.mni } }
              - *may_cease
          - instead_of: group_any_turn
            requires: [isigc.talk_queuing]
            steps:
              - use: group_call_with_two_peers
              - { send: ISI-TX DEMAND, on: second }
              - { expect: ISI-TX GRANTED, on: second, with: { transmission_grant: queued, transmitting_party_ssi: $peer2.user } }
      after_turns:
        about: Four turns have been taken.
        clause: EN 300 392-3-13 6.5.4.2
        detours:
          - { after: group_call_at_rest, steps: [&turn { use: group_turn_of_member }, *turn, *turn] }
          - { after: *at_rest, steps: [&other { use: group_turn_of_peer2 }, *other, *other] }
          - after: group_call_with_two_peers
            steps:
              - use: group_talker_stops
              - *other
              - *other
              - *other
              - send: ISI-TX DEMAND
              - { use: group_talk_granted, with: { talker: $peer.user } }
