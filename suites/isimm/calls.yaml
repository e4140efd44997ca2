# The ISI cannot read a database, so an individual call shows what it holds.
format: 1
anf: isiic
preambles:
  mm_call_is_made:
    parameters: { call: call, user: $iut.roamer, home: $iut.mni, caller: peer2, priority: undefined }
    steps:
      - send: ISI-SETUP
        on: ${call}
        as: ${caller}
        with:
          called_party_ssi: ${user}
          called_party_extension: ${home}
          routeing_method_choice: sender_chooses
          call_priority: ${priority}

  mm_expect_redirect:
    parameters: { call: call, swmi: peer, level: shall }
    steps:
      - expect: ISI-REDIRECT
        on: ${call}
        level: ${level}
        with: { visited_swmi_mni: "$${swmi}.mni", visited_swmi_pisn_number: [absent, "$${swmi}.number"] }
        allow: &proceeding [{ pdu: ISI-CALL PROCEEDING, most: any }]
      - { allow: [ISI-DISCONNECT], on: "${call}" }     # nothing bars the IUT from clearing a call that it will not route
      - { send: ISI-DISCONNECT, on: "${call}", with: { disconnect_cause: call_rerouted } }

  # As home SwMI, the IUT has the user in `swmi`.
  mm_call_is_redirected:
    parameters: { call: call, user: $iut.roamer, swmi: peer, caller: peer2, priority: undefined, level: shall }
    steps:
      - { use: mm_call_is_made, with: { call: "${call}", user: "${user}", caller: "${caller}", priority: "${priority}" } }
      - { use: mm_expect_redirect, with: { call: "${call}", swmi: "${swmi}", level: "${level}" } }

  # The IUT has the user nowhere, or bars the call. Only an emergency call shows that he is not even restricted.
  mm_call_is_refused:
    parameters: { call: call, user: $iut.roamer, home: $iut.mni, caller: peer2, priority: undefined }
    steps:
      - { use: mm_call_is_made, with: { call: "${call}", user: "${user}", home: "${home}", caller: "${caller}", priority: "${priority}" } }
      - one_of:
          - [{ expect: ISI-DISCONNECT, on: "${call}" }]
          - - { expect: ReturnError, on: "${call}", with: &not_found { error: [itsiNotRegistered, itsiNotReachable] } }
            - { allow: [ISI-DISCONNECT], on: "${call}" }
        allow: *proceeding

  # iut.roamer is where the step `found` finds him, or counts as de-registered. He is not in peer.
  mm_call_is_put_through_or_refused:
    parameters: { found: {}, priority: undefined }
    steps:
      - { use: mm_call_is_made, with: { caller: peer, priority: "${priority}" } }
      - one_of:
          - ["${found}"]
          - [{ expect: ISI-DISCONNECT, on: call }]
          - [{ expect: ReturnError, on: call, with: *not_found }, { allow: [ISI-DISCONNECT], on: call }]
        allow: *proceeding

  mm_expect_answer_at_home:
    steps:
      - { use: expect_connect, with: { call: call, with: { connected_party_ssi: $iut.roamer } } }
      - { use: acknowledge, with: { call: call } }

  # The user is registered in the IUT. The call is left established.
  mm_call_is_answered:
    parameters: { call: call, user: $peer.roamer, home: $peer.mni, caller: peer, priority: undefined }
    steps:
      - use: incoming_call
        with:
          call: ${call}
          as: ${caller}
          setup: { called_party_ssi: "${user}", called_party_extension: "${home}", call_priority: "${priority}" }
          connect: { connected_party_ssi: "${user}", connected_party_extension: "${home}" }

  mm_visitor_is_unknown:
    parameters: { call: call, user: $peer.roamer }
    steps:
      - { use: mm_call_is_refused, with: { call: "${call}", user: "${user}", home: $peer.mni, caller: peer } }

  # The call that mm_call_is_answered left is offered to the SwMI where its user has gone.
  mm_call_is_restored:
    parameters: { user: $peer.roamer, home: $peer.mni, new: peer2, other: peer }
    steps:
      - expect: ISI-CALL RESTORE PREPARE
        on: new
        as: ${new}
        with:
          other_end_swmi_mni: $${other}.mni
          restoring_party_ssi: ${user}
          restoring_party_extension: ${home}
          other_party_ssi: $${other}.user
          other_party_extension: $${other}.mni
      - { send: ISI-CALL RESTORE PREPARED, on: new }
      - { send: ISI-CALL RESTORATION, on: new, keep: restored }
      - { expect: ISI-CALL RESTORATION, on: call, copy: restored }
