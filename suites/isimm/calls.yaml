# The ISI cannot read a database, so an individual call shows what it holds.
format: 1
anf: isiic
preambles:
  # As home SwMI, the IUT has the user in `swmi`.
  mm_call_is_redirected:
    parameters: { call: call, user: $iut.roamer, swmi: peer, caller: peer2, priority: undefined }
    steps:
      - send: ISI-SETUP
        on: ${call}
        as: ${caller}
        with: { called_party_ssi: "${user}", routeing_method_choice: sender_chooses, call_priority: "${priority}" }
      - expect: ISI-REDIRECT
        on: ${call}
        with: { visited_swmi_mni: "$${swmi}.mni", visited_swmi_pisn_number: [absent, "$${swmi}.number"] }
        allow: &proceeding [{ pdu: ISI-CALL PROCEEDING, most: any }]
      - { send: ISI-DISCONNECT, on: "${call}", with: { disconnect_cause: call_rerouted } }

  # The IUT has the user nowhere, or bars the call.
  mm_call_is_refused:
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
      - one_of:
          - [{ expect: ISI-DISCONNECT, on: "${call}" }]
          - - { expect: ReturnError, on: "${call}", with: { error: [itsiNotRegistered, itsiNotReachable] } }
            - { allow: [ISI-DISCONNECT], on: "${call}" }
        allow: *proceeding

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
