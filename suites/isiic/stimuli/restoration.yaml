# A user moves to another SwMI during the call (6.5.2.3).
format: 1
anf: isiic
preambles:
  # The call is on hold meanwhile (4.2.2.2.5).
  walk_call_is_held:
    parameters: { call: main }
    steps:
      - on: ${call}
        allow:
          - pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI,
                  ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI]
            most: any

stimuli:
  - id: ISIIC/OLD/user-moves
    clause: [EN 300 392-3-2 6.5.2.3.1, EN 300 392-3-2 6.3.1.14.1]
    about: The IUT's user moves to peer2, which is told of the call.
    from: ${from}
    to: old_swmi.preparing
    requires: [isiic.call_restoration, isiic.starts_restoration]
    when: { path: direct }
    set: { control: "${who}" }
    last: true
    table:
      - { from: [terminating.silent, terminating.caller_talks], who: other_end }
      - { from: [originating.silent], who: new_swmi }
    steps:
      - use: walk_call_is_held
      - act: migrate
      - { expect: ISI-CALL RESTORE PREPARE, on: new, as: peer2, with: { controlling_swmi: "${who}" }, mark: t1 }
      - { use: walk_call_is_held, with: { call: new } }

  - id: ISIIC/OLD/call-is-restored
    clause: EN 300 392-3-2 6.5.2.3.1.2
    about: The new SwMI restores the call, and the other end is told.
    from: old_swmi.preparing
    to: old_swmi.joined
    steps:
      - { send: ISI-CALL RESTORE PREPARED, on: new }
      - { use: relayed, with: { pdu: ISI-CALL RESTORATION, with: { controlling_swmi: "${control}" }, from: new, to: main } }

  - id: ISIIC/OLD/user-never-arrives
    clause: [EN 300 392-3-2 6.5.2.3.1.3, EN 300 392-3-2 6.8]
    about: The user never asks for the call, so T1 runs out.
    from: old_swmi.preparing
    to: ended
    alone: true
    weight: 30
    steps:
      - { send: ISI-CALL RESTORE PREPARED, on: new }
      - { allow: [clear, { pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI], most: any }], on: main }
      - { expect: clear, on: new, between: [5s, 30s], since: t1 }
      - send: ISI-DISCONNECT

  - id: ISIIC/OLD/new-swmi-refuses
    clause: EN 300 392-3-2 6.5.2.3.1.3
    about: The new SwMI has no call restoration.
    from: old_swmi.preparing
    to: ended
    steps:
      - { send: ReturnError, on: new, in: disconnect, with: { error: requestNotSupported } }
      - { expect: ISI-DISCONNECT, should: { disconnect_cause: restoration_not_supported }, optional: true, within: $iut.release_delay }
      - send: ISI-DISCONNECT

  - id: ISIIC/OLD/talk-passes-through
    clause: EN 300 392-3-2 6.5.2.3.1.2
    about: A turn to talk passes through the IUT.
    from: old_swmi.joined
    when: { control: "${who}" }
    weight: 20
    table: [{ who: other_end, asks: new, grants: main }, { who: new_swmi, asks: main, grants: new }]
    steps:
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: "${asks}", to: "${grants}" } }
      - { use: relayed, with: { pdu: ISI-TX GRANTED, from: "${grants}", to: "${asks}" } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN TERMINATING SwMI, from: "${asks}", to: "${grants}" } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN ORIGINATING SwMI, from: "${grants}", to: "${asks}" } }

  - id: ISIIC/OLD/call-outlasts-t1
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.8]
    about: The restored call is left alone for longer than T1.
    from: old_swmi.joined
    when: { has_waited: no }
    set: { has_waited: yes }
    alone: true
    weight: 3
    steps: [{ silence: 31s }]

  - id: ISIIC/OLD/clear
    clause: EN 300 392-3-2 6.5.4
    about: A clearing from the side of `${from}` passes through.
    from: old_swmi.joined
    to: ended
    table: [{ from: main, to: new }, { from: new, to: main }]
    steps: [{ use: relayed, with: { pdu: ISI-DISCONNECT, from: "${from}", to: "${to}" } }]

  - id: ISIIC/OLD/user-moves-to-other-end
    clause: EN 300 392-3-2 6.5.2.3.2.1
    about: The IUT's user moves to the SwMI at the other end, which restores the call.
    from: &silent [terminating.silent, originating.silent]
    to: ended
    requires: [isiic.specific_restoration, isiic.starts_specific_restoration]
    when: { path: direct }
    last: true
    weight: 5
    steps:
      - use: walk_call_is_held
      - { act: migrate, with: { network: $peer.mni } }
      - expect: ISI-END CALL RESTORE PREPARE
      - { send: ISI-CALL RESTORE PREPARED, in: facility }
      - { send: ISI-DISCONNECT, with: { disconnect_cause: call_restored } }

  - id: ISIIC/OLD/visitor-goes-home
    clause: [EN 300 392-3-2 6.5.2.3.2.1, EN 300 392-3-2 6.3.1.14.2]
    about: A visitor is called through its home SwMI, and moves there.
    to: ended
    requires: [isiic.specific_restoration, isiic.starts_specific_restoration]
    last: true
    steps:
      - use: incoming_forward_switched_call
      - use: walk_call_is_held
      - { act: migrate, with: { user: $iut.visitor, home: $peer.mni, network: $peer.mni } }
      - use: expect_path_prepare
      - { send: ISI-CALL RESTORE PREPARED, in: facility }
      - { send: ISI-DISCONNECT, with: { disconnect_cause: call_restored } }

  - id: ISIIC/NEW/other-user-arrives
    clause: EN 300 392-3-2 6.5.2.3.2.2
    about: The tester's user moves to the IUT, which keeps the call and clears the connection a little later.
    from: *silent
    to: ended
    requires: [isiic.specific_restoration]
    when: { path: direct }
    alone: true
    last: true
    weight: 5
    steps:
      - use: walk_call_is_held
      - use: caller_arrives_at_end
      - act: restore
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: call_restored }, between: [1s, $iut.release_delay], allow: [ISI-CALL RESTORATION] }
      - act: hang_up

  - id: ISIIC/OTHER/other-user-moves
    clause: EN 300 392-3-2 6.5.2.3.1.2
    about: The tester's user moves to peer2, where the call is restored.
    from: ${role}.silent
    requires: [isiic.call_restoration or isiic.specific_restoration]
    set: { path: other }
    weight: 3
    table: [{ role: terminating, who: new_swmi }, { role: originating, who: other_end }]
    steps: [{ send: ISI-CALL RESTORATION, with: { new_swmi_mni: $peer2.mni, controlling_swmi: "${who}" } }, { use: call_is_up }]

  - id: ISIIC/NEW/prepare
    clause: [EN 300 392-3-2 6.5.2.3.1.2, EN 300 392-3-2 6.3.1.14.1]
    about: The IUT is told of the call of a user who is moving to it.
    to: new_swmi.prepared
    requires: [isiic.call_restoration]
    set: { control: "${who}" }
    weight: 25
    table: [{ who: other_end }, { who: new_swmi }]
    steps:
      - { send: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.visitor, controlling_swmi: "${who}" } }
      - expect: ISI-CALL RESTORE PREPARED

  - id: ISIIC/NEW/restore
    clause: EN 300 392-3-2 6.5.2.3.1.2
    about: The user asks for the call, and the IUT reports the restoration.
    from: new_swmi.prepared
    to: new_swmi.${state}
    when: { control: "${who}" }
    table: [{ who: other_end, state: following }, { who: new_swmi, state: controlling }]
    steps:
      - wait: quiet
      - { act: restore, with: { user: $iut.visitor } }
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: "${who}" } }

  - id: ISIIC/NEW/user-comes-first
    clause: EN 300 392-3-2 6.5.2.3.1.2
    about: The user asks for a call before the IUT has been told of it.
    to: new_swmi.following
    requires: [isiic.call_restoration]
    weight: 5
    steps:
      - { act: restore, with: { user: $iut.visitor } }
      - { send: ISI-CALL RESTORE PREPARE, with: { restoring_party_ssi: $iut.visitor } }
      - { expect: ISI-CALL RESTORATION, with: { controlling_swmi: other_end } }

  - id: ISIIC/NEW/visitor-talks
    clause: EN 300 392-3-2 6.5.2.1
    about: The visitor asks the other end for a turn, and talks.
    from: new_swmi.following
    steps:
      - { act: press_to_talk, with: &visitor { user: $iut.visitor, home: $peer.mni } }
      - expect: ISI-TX DEMAND
      - send: ISI-TX GRANTED
      - { act: release_talk, with: *visitor }
      - expect: ISI-TX CEASED IN TERMINATING SwMI
      - send: ISI-TX CEASED IN ORIGINATING SwMI

  - id: ISIIC/NEW/other-user-talks
    clause: EN 300 392-3-2 6.5.2.1
    about: The other user asks the IUT for a turn, and talks.
    from: new_swmi.controlling
    steps: [{ use: called_user_talks }, { send: ISI-TX CEASED IN TERMINATING SwMI }, { expect: ISI-TX CEASED IN ORIGINATING SwMI }]

  - id: ISIIC/NEW/visitor-hangs-up
    clause: EN 300 392-3-2 6.5.4
    about: The visitor ends the restored call.
    from: [new_swmi.following, new_swmi.controlling]
    to: ended
    steps: [{ act: hang_up, with: *visitor }, { expect: ISI-DISCONNECT, with: { disconnect_cause: user_requested } }]

  - id: ISIIC/NEW/call-ends-first
    clause: EN 300 392-3-2 6.5.4
    about: The call is cleared before the user has asked for it.
    from: new_swmi.prepared
    to: ended
    steps: [{ send: ISI-DISCONNECT }]
