# The IUT changes or ends a call that it controls.
format: 1
anf: isigc
preambles:
  # The IUT ends the call for every SwMI.
  walk_all_released:
    steps:
      - { allow: &last_words [ISI-TX CEASED, { pdu: ISI-TX GRANTED, most: any }], on: main }
      - { allow: *last_words, on: second }
      - { use: group_released, with: { type: full } }
      - { use: group_released, with: { on: second, type: full } }

  # A SwMI leaves by ending its session, which both editions of the PDUs allow.
  walk_peer_leaves:
    parameters: { on: main }
    steps:
      - { allow: [{ pdu: [ISI-TX CEASED, ISI-TX GRANTED, ISI-RELEASE], most: any }, clear], on: "${on}" }
      - { send: ISI-DISCONNECT, on: "${on}", in: disconnect }

stimuli:
  - id: ISIGC/CTRL/new-time-out
    clause: [EN 300 392-3-13 6.5.4.3, EN 300 392-3-13 6.3.1.4]
    about: The IUT tells every SwMI of a new call time-out.
    from: controlling.silent
    requires: [isigc.call_modification]
    weight: 4
    steps:
      - { act: group_modify, with: { time_out: 10 } }
      - { expect: ISI-INFO, with: &time_out { isi_info_type: group_update, call_time_out: 10min } }
      - { expect: ISI-INFO, on: second, with: *time_out }

  - id: ISIGC/CTRL/change-of-service
    clause: [EN 300 392-3-13 6.5.4.3, EN 300 392-3-13 6.3.1.4]
    about: The IUT tells every SwMI of a change to end-to-end encryption.
    from: controlling.silent
    to: controlling.changed
    requires: [isigc.call_modification, isigc.end_to_end_encryption]
    weight: 3
    steps:
      - { act: group_modify, with: { encrypted: true } }
      - { expect: ISI-INFO, with: &encrypted { isi_info_type: group_update, basic_service_information.encryption_flag: encrypted } }
      - { expect: ISI-INFO, on: second, with: *encrypted }

  - id: ISIGC/CTRL/iut-clears
    clause: EN 300 392-3-13 6.5.5
    about: The IUT ends the call for every SwMI.
    from: &active [controlling.silent, controlling.peer_talks, controlling.user_talks, controlling.changed]
    to: ended
    weight: 20
    steps: [{ act: group_force_clear }, { use: walk_all_released }]

  - id: ISIGC/CTRL/peers-leave
    clause: [EN 300 392-3-13 6.5.5, EN 300 392-3-13 6.3.1.20]
    about: peer2 leaves the call and is released, and then peer leaves too.
    from: *active
    to: ended
    requires: [isigc.partial_setup, not pdu_edition.pss1]
    when: { group: wide }
    alone: true
    last: true     # the IUT may invite them again
    steps:
      - { allow: &late_entry [{ pdu: ISI-SETUP INITIATE, most: any }, { pdu: [ISI-TX CEASED, ISI-TX GRANTED], most: any }] }
      - { send: ISI-DISCONNECT, on: second }
      - { use: group_released, with: { on: second, type: partial } }
      - send: ISI-DISCONNECT
      - use: group_released

  - id: ISIGC/CTRL/peers-hang-up
    clause: EN 300 392-3-13 6.5.5
    about: Both SwMIs leave the call at once.
    from: *active
    to: ended
    alone: true
    last: true
    weight: 3
    steps:
      - { allow: *late_entry }
      - { allow: [{ pdu: [ISI-TX CEASED, ISI-RELEASE], most: any }, clear], on: main }
      - { use: walk_peer_leaves, with: { on: second } }
      - use: walk_peer_leaves

  - id: ISIGC/CTRL/only-peer-leaves
    clause: EN 300 392-3-13 6.5.5
    about: The only other SwMI leaves the call.
    from: controlling.one_peer
    to: ended
    steps: [{ use: walk_peer_leaves }]
