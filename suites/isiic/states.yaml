# The states in which an individual call meets a purpose's stimuli.
format: 1
anf: isiic
preambles:
  # A purpose that starts with one of these holds during the set-up too.
  any_incoming_call:
    steps: [{ use: incoming_call }]
  any_outgoing_call:
    steps: [{ use: outgoing_call }]

  # The IUT's user takes a turn in a call that the tester controls.
  turn_of_called_user:
    steps:
      - use: iut_user_is_granted
      - act: release_talk
      - expect: ISI-TX CEASED IN TERMINATING SwMI
      - send: ISI-TX CEASED IN ORIGINATING SwMI

  # Each user takes a turn in a call that the IUT controls.
  turn_of_each_user:
    steps:
      - use: called_user_talks
      - send: ISI-TX CEASED IN TERMINATING SwMI
      - expect: ISI-TX CEASED IN ORIGINATING SwMI
      - use: calling_user_talks
      - act: release_talk
      - expect: ISI-TX CEASED IN ORIGINATING SwMI

  # The called user takes a turn in a call that passes through the IUT.
  turn_through_iut:
    steps:
      - { use: relayed, with: { pdu: ISI-TX DEMAND, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX GRANTED } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN TERMINATING SwMI, from: onward, to: main } }
      - { use: relayed, with: { pdu: ISI-TX CEASED IN ORIGINATING SwMI } }

  # The IUT may end a turn or a pause before it does what comes next.
  floor_may_change:
    steps:
      - allow:
          - pdu: [ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX GRANTED, ISI-TX WAIT,
                  ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI]
            most: 2

dimensions:
  isiic.state:
    usual: established and at rest
    only: [iut.user, iut.user2, iut.migrated_user, dial, hang_up, force_clear, press_to_talk, release_talk, interrupt_call, continue_call,
           modify_call, send_dtmf, migrate, in_call, call_ended, may_talk, listening, dtmf_received,
           isiss, send_ss_pdu_in_call, ss_pdu_delivered]
    fixed_by: [{ field: [modify_request, "ss_pdus[0].crv", "ss_pdus[*].crv"] }]     # a change of service may change who talks
    values:
      talking:
        about: The IUT's user has the turn.
        allows: [&clearing [hang_up, force_clear, ISI-DISCONNECT, clear], &services [ISI-SETUP, ISI-INFO DEMAND, modify_call], send_dtmf,
                 &supplementary [isiss/ISISS CALL RELATED, send_ss_pdu_in_call]]
        fixed_by: &held [{ field: call_status }]
        detours:
          - { after: incoming_call, steps: [{ use: iut_user_is_granted }, &changes { use: floor_may_change }] }
          - { after: outgoing_call, steps: [{ use: calling_user_talks }, *changes] }
      listening:
        about: The tester's user has the turn.
        allows: [*clearing, *services, *supplementary]
        fixed_by: *held
        detours:
          - { after: incoming_call, steps: [{ send: ISI-TX GRANTED, with: &to_caller { transmission_grant: granted_to_another } }] }
          - { after: outgoing_call, steps: [{ use: called_user_talks }, *changes] }
          - { after: transit_call, steps: [{ use: relayed, with: { pdu: ISI-TX GRANTED, with: *to_caller } }] }
      waiting_to_talk:
        about: The called user has asked for the turn that the calling user has.
        allows: [*clearing, *services]
        fixed_by: &no_tones [{ field: [call_status, dtmf] }]
        detours:
          - after: incoming_call
            steps:
              - { send: ISI-TX GRANTED, with: *to_caller }
              - act: press_to_talk
              - expect: ISI-TX DEMAND
              - { send: ISI-TX GRANTED, with: { transmission_grant: queued } }
              - *changes
          - after: outgoing_call
            requires: [not isiic.any_request_interrupts]
            steps: [{ use: calling_user_talks }, *changes, { send: ISI-TX DEMAND }]
      paused:
        about: The tester has paused the call.
        allows: [*clearing, ISI-SETUP, ISI-INFO DEMAND]
        fixed_by: *no_tones
        detours:
          - { after: incoming_call, steps: &pause [*changes, { send: ISI-TX WAIT }] }
          - { after: outgoing_call, steps: *pause }
          - { after: transit_call, steps: [{ use: relayed, with: { pdu: ISI-TX WAIT } }] }
      pausing:
        about: The IUT has paused the call.
        requires: [isiic.call_interruption]
        allows: [*clearing, ISI-SETUP, ISI-INFO DEMAND]
        fixed_by: *no_tones
        detours:
          - { after: incoming_call, steps: &pausing [{ act: interrupt_call }, { expect: ISI-TX WAIT }, *changes] }
          - { after: outgoing_call, steps: *pausing }
      resumed:
        about: The IUT has paused the call, and it has gone on.
        clause: EN 300 392-3-2 6.5.2.1
        requires: [isiic.call_interruption]
        allows: &transmission
          [*clearing, press_to_talk, release_talk, interrupt_call, continue_call, ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX WAIT,
           ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI,
           ISI-TX CONTINUE IN TERMINATING SwMI]
        detours:
          - after: incoming_call
            steps:
              - act: interrupt_call
              - expect: ISI-TX WAIT
              - act: continue_call
              - expect: ISI-TX CONTINUE IN TERMINATING SwMI
              - send: ISI-TX CONTINUE IN ORIGINATING SwMI
          - after: outgoing_call
            steps: [{ act: interrupt_call }, { expect: ISI-TX WAIT }, { act: continue_call }, { expect: ISI-TX CONTINUE IN ORIGINATING SwMI }]
      after_turns:
        about: Four turns have been taken.
        clause: EN 300 392-3-2 6.5.2.1
        allows: [*transmission, migrate, send_dtmf, *services]
        detours:
          - { after: incoming_call, steps: [&turn { use: turn_of_called_user }, *turn, *turn, *turn] }
          - { after: outgoing_call, steps: [&turns { use: turn_of_each_user }, *turns] }
          - { after: transit_call, steps: [&through { use: turn_through_iut }, *through, *through, *through] }

      unanswered:
        about: The IUT's ISI-SETUP has had no answer.
        not_with: [fallback]
        detours: [{ instead_of: any_outgoing_call, steps: [{ use: outgoing_setup }] }]
      proceeding:
        about: It has had ISI-CALL PROCEEDING.
        detours: [{ instead_of: any_outgoing_call, steps: [{ use: outgoing_setup }, { send: ISI-CALL PROCEEDING }] }]
      ringing:
        about: The called user is being alerted.
        requires: [isiic.hook_signalling]
        detours:
          - { instead_of: any_incoming_call, steps: [{ use: ringing_call }] }
          - { instead_of: any_outgoing_call, steps: [{ use: outgoing_ringing }] }
      unacknowledged:
        about: The IUT's ISI-CONNECT has had no answer.
        detours: [{ instead_of: any_incoming_call, steps: [{ use: incoming_connected }] }]
      queued:
        about: The call waits for the tester's traffic channel.
        detours:
          - instead_of: any_incoming_call
            steps:
              - send: ISI-SETUP
              - use: expect_connect
              - { allow: [ISI-RESOURCE-RESPONSE] }
              - { send: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: supported } }
          - { instead_of: any_outgoing_call, steps: [{ use: outgoing_queued }] }
