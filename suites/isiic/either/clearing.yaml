# Clearing, by each party and in each state (6.5.4).
format: 1
anf: isiic
preambles:
  incoming_connected:
    steps: [{ send: ISI-SETUP }, { use: expect_connect }, { use: await_channel }]
  incoming_queued:
    steps:
      - act: block_channels
      - send: ISI-SETUP
      - { use: expect_connect, with: { with: { resource_indicator: delay_requested } } }
      - { send: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: supported } }
  outgoing_ringing:
    steps:
      - { use: outgoing_setup, with: { dial: { hook: true }, setup: { hook_method_selection: hook } } }
      - send: ISI-ALERTING
  outgoing_queued:
    steps:
      - use: outgoing_setup
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - expect: ISI-QUEUING

purposes:
  - id: ISIIC/${role}/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 6.3.1.15]
    purpose: When ${who} ends an established call, ISI-DISCONNECT gives that reason.
    table:
      - { role: TERM, n: "01", call: incoming_call, who: the connected user, act: hang_up, causes: user_requested }
      - { role: TERM, n: "02", call: incoming_call, who: the IUT, act: force_clear, causes: &by_swmi [swmi_requested, pre_emptive_use_of_resource] }
      - { role: ORIG, n: "01", call: outgoing_call, who: the calling user, act: hang_up, causes: user_requested }
      - { role: ORIG, n: "02", call: outgoing_call, who: the IUT, act: force_clear, causes: *by_swmi }
    preamble:
      - use: ${call}
    steps:
      - act: ${act}
      - expect: ISI-DISCONNECT
        with: { disconnect_cause: "${causes}" }

  - id: ISIIC/TERM/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 6.5.4]
    purpose: When ${who} gives up a call that ${state}, ISI-DISCONNECT gives that reason.
    requires: ${needs}
    table:
      - { n: "03", who: the called user, state: is not yet acknowledged, call: incoming_connected, act: hang_up, needs: [],
          causes: [user_requested, rejected_by_called_party] }
      - { n: "04", who: the IUT, state: rings, call: ringing_call, act: force_clear, needs: [isiic.hook_signalling],
          causes: [swmi_requested, pre_emptive_use_of_resource, rejected_by_terminating_swmi] }
    preamble:
      - use: ${call}
    steps:
      - act: ${act}
      - { use: expect_refusal, with: { causes: "${causes}" } }

  - id: ISIIC/ORIG/CLEAR/BV-${n}
    clause: EN 300 392-3-2 6.5.4
    purpose: When the calling user gives up a call that ${state}, the connection is cleared, with or without ISI-DISCONNECT.
    requires: ${needs}
    table:
      - { n: "03", state: has had no answer, call: outgoing_setup, needs: [] }
      - { n: "04", state: rings, call: outgoing_ringing, needs: [isiic.hook_signalling] }
      - { n: "05", state: is queued, call: outgoing_queued, needs: [] }
    preamble:
      - use: ${call}
    steps:
      - act: hang_up
      - one_of:
          - [{ expect: ISI-DISCONNECT, should: { disconnect_cause: [user_requested, rejected_by_originating_swmi, unknown] } }]
          - [{ expect: clear }]

  - id: ISIIC/${role}/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: A call that ${state} ends for the user when the other SwMI clears it with ${with}.
    requires: ${needs}
    table:
      - { role: TERM, n: "05", state: is established, call: incoming_call, with: ISI-DISCONNECT, send: ISI-DISCONNECT, needs: [] }
      - { role: TERM, n: "06", state: rings, call: ringing_call, with: no TETRA PDU, send: clear, needs: [isiic.hook_signalling] }
      - { role: TERM, n: "07", state: is not yet acknowledged, call: incoming_connected, with: ISI-DISCONNECT, send: ISI-DISCONNECT, needs: [] }
      - { role: ORIG, n: "06", state: is established, call: outgoing_call, with: ISI-DISCONNECT, send: ISI-DISCONNECT, needs: [] }
      - { role: ORIG, n: "07", state: is established, call: outgoing_call, with: no TETRA PDU, send: clear, needs: [] }
      - { role: ORIG, n: "08", state: rings, call: outgoing_ringing, with: ISI-DISCONNECT, send: ISI-DISCONNECT, needs: [isiic.hook_signalling] }
      - { role: ORIG, n: "09", state: is queued, call: outgoing_queued, with: ISI-DISCONNECT, send: ISI-DISCONNECT, needs: [] }
    preamble:
      - use: ${call}
    steps:
      - send: ${send}
      - observe: call_ended

  - id: ISIIC/TERM/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: After a call has been cleared with ${with}, the user can be called again.
    table: [{ n: "08", with: ISI-DISCONNECT, send: ISI-DISCONNECT }, { n: "09", with: no TETRA PDU, send: clear }]
    preamble:
      - use: incoming_call
    steps:
      - send: ${send}
      - wait: 1s
      - { use: incoming_call, with: { call: second } }

  - id: ISIIC/TERM/CLEAR/BV-10
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: A call that is cleared while it queues leaves the queue.
    requires: [isiic.queuing]
    preamble:
      - use: incoming_queued
    steps:
      - send: ISI-DISCONNECT
      - observe: call_ended
      - act: free_channels
      - silence: quiet
      - { use: incoming_call, with: { call: second } }
    finally:
      - act: free_channels

  - id: ISIIC/${role}/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: Whatever its state, a call ends for the user when the other SwMI clears it with ${with}.
    table:
      - { role: TERM, n: "11", call: any_incoming_call, with: ISI-DISCONNECT, send: ISI-DISCONNECT }
      - { role: TERM, n: "12", call: any_incoming_call, with: no TETRA PDU, send: clear }
      - { role: ORIG, n: "10", call: any_outgoing_call, with: ISI-DISCONNECT, send: ISI-DISCONNECT }
      - { role: ORIG, n: "11", call: any_outgoing_call, with: no TETRA PDU, send: clear }
    preamble:
      - use: ${call}
    steps:
      - send: ${send}
      - observe: call_ended

  - id: ISIIC/${role}/CLEAR/BV-${n}
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    purpose: Whatever the call's state, the connection is cleared when ${who} gives it up.
    table:
      - { role: TERM, n: "13", call: any_incoming_call, who: the called user, act: hang_up }
      - { role: TERM, n: "14", call: any_incoming_call, who: the IUT, act: force_clear }
      - { role: ORIG, n: "12", call: any_outgoing_call, who: the calling user, act: hang_up }
      - { role: ORIG, n: "13", call: any_outgoing_call, who: the IUT, act: force_clear }
    allow: [ISI-DISCONNECT]
    preamble:
      - use: ${call}
    steps:
      - act: ${act}
      - expect: clear
