# What either end SwMI meets: changes, digits, a rival call and clearing.
format: 1
anf: isiic
preambles:
  walk_service_is_demanded:
    parameters: { mode: simplex, type: speech, key: clear, slots: absent }
    steps:
      - send: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: ${mode}
          modify_request.basic_service_information.circuit_mode_type: ${type}
          modify_request.basic_service_information.encryption_flag: ${key}
          modify_request.basic_service_information.communication_type: point_to_point
          modify_request.basic_service_information.slots_per_frame: ${slots}

stimuli:
  - id: ISIIC/EITHER/new-time-out
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    about: The tester asks for a call time-out of ${time}.
    from: &established
      [terminating.silent, terminating.caller_talks, terminating.user_waits, terminating.user_talks, terminating.special,
       originating.silent, originating.user_talks, originating.called_talks, originating.special,
       new_swmi.following, new_swmi.controlling]
    weight: 4
    table: [{ time: 20min }, { time: 8min }]
    steps:
      - { send: ISI-INFO DEMAND, with: { call_time_out: "${time}" } }
      - { expect: ISI-INFO REPLY, with: { call_time_out: { not: "${time}" }, modify_accepted: absent } }

  - id: ISIIC/EITHER/iut-asks-for-time-out
    clause: EN 300 392-3-2 6.5.2.2
    about: The IUT asks for a new call time-out.
    from: &with_user
      [terminating.silent, terminating.caller_talks, terminating.user_waits, terminating.user_talks,
       originating.silent, originating.user_talks, originating.called_talks]
    requires: [isiic.call_modification, isiic.asks_time_out]
    weight: 3
    steps:
      - { act: modify_call, with: { time_out: 12 } }
      - { expect: ISI-INFO DEMAND, with: { call_time_out: 15min, modify_request: absent, speech_service_requested: absent, dtmf: absent } }
      - send: ISI-INFO REPLY

  - id: ISIIC/EITHER/change-of-service
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    about: The tester changes the call to ${what}.
    from: ${role}.silent
    to: ${role}.special
    requires: [isiic.call_modification, isiic.agrees_modification, "${item}"]
    table:
      - { role: terminating, what: duplex, item: isiic.duplex, service: { mode: duplex } }
      - { role: terminating, what: data, item: isiic.circuit_data, service: { type: tch_7_2, slots: one } }
      - { role: originating, what: duplex, item: isiic.duplex, service: { mode: duplex } }
      - { role: originating, what: encrypted speech, item: isiic.end_to_end_encryption, service: { key: encrypted } }
    steps:
      - &new_turns { allow: [ISI-TX GRANTED, ISI-TX CEASED IN ORIGINATING SwMI], on: main }     # a change may change who talks
      - { use: walk_service_is_demanded, with: "${service}" }
      - { expect: ISI-INFO REPLY, with: { modify_accepted: absent } }

  - id: ISIIC/EITHER/iut-changes-service
    clause: [EN 300 392-3-2 6.5.2.2, EN 300 392-3-2 6.3.1.12]
    about: The IUT asks for a change to ${what}.
    from: ${role}.silent
    to: ${role}.special
    requires: [isiic.call_modification, isiic.asks_modification, "${item}"]
    table:
      - { role: terminating, what: duplex, item: isiic.duplex, act: { duplex: true }, mode: duplex, type: speech, key: clear }
      - { role: originating, what: data, item: isiic.circuit_data, act: { circuit_mode: 1 }, mode: simplex, type: tch_7_2, key: clear }
      - { role: originating, what: encrypted speech, item: isiic.end_to_end_encryption, act: { encrypted: true }, mode: simplex, type: speech, key: encrypted }
    steps:
      - *new_turns
      - { act: modify_call, with: "${act}" }
      - expect: ISI-INFO DEMAND
        with:
          modify_request.simplex_duplex_selection: ${mode}
          modify_request.basic_service_information.circuit_mode_type: ${type}
          modify_request.basic_service_information.encryption_flag: ${key}
          speech_service_requested: absent
      - send: ISI-INFO REPLY

  - id: ISIIC/EITHER/user-sends-digits
    clause: EN 300 392-3-2 6.5.3
    about: The IUT's user sends DTMF digits.
    from: &silent [terminating.silent, originating.silent]
    requires: [isiic.dtmf]
    weight: 4
    table: [{ a: "0", b: "5", c: "9" }, { a: "*", b: "#", c: D }]
    steps:
      - { allow: [{ pdu: ISI-INFO DEMAND, with: { dtmf.type: end }, most: any }], on: main }
      - { act: send_dtmf, with: { digits: "${a}${b}${c}" } }
      - { use: expect_digits, with: { a: "${a}", b: "${b}", c: "${c}" } }
      - { silence: 1s, on: main }     # for the end of the last tone
      - use: setup_is_over

  - id: ISIIC/EITHER/user-gets-digits
    clause: [EN 300 392-3-2 6.5.3, EN 300 392-3-2 6.3.1.12]
    about: The tester's user sends DTMF digits.
    from: *silent
    requires: [isiic.dtmf]
    weight: 4
    steps:
      - { send: ISI-INFO DEMAND, with: { dtmf.type: start, dtmf.digits: "42#" } }
      - { observe: dtmf_received, with: { digits: "42#" } }
      - { expect: ISI-INFO REPLY, should: { dtmf: absent }, optional: true }

  - id: ISIIC/EITHER/rival-call
    clause: EN 300 392-3-2 6.5.1.5
    about: A user of peer2 calls the IUT's user, who is busy.
    from: *with_user
    when: { has_rival: no }
    set: { has_rival: yes }
    weight: 2
    steps: [{ send: ISI-SETUP, on: rival, as: peer2 }, { use: expect_busy, with: { call: rival } }]

  - id: ISIIC/EITHER/iut-clears
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 6.3.1.15]
    about: ${who} ends the call.
    from: *with_user
    to: ended
    weight: 20
    table:
      - { who: The IUT's user, act: hang_up, causes: user_requested }
      - { who: The IUT, act: force_clear, causes: [swmi_requested, pre_emptive_use_of_resource] }
    steps:
      - act: ${act}
      - expect: ISI-DISCONNECT
        with: { disconnect_cause: "${causes}" }
        allow: [ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI]     # a talker stops first

  - id: ISIIC/EITHER/caller-gives-up
    clause: EN 300 392-3-2 6.5.4
    about: The IUT's user gives up the call that is being set up.
    from: [originating.calling, originating.proceeding, originating.queuing]
    to: ended
    weight: 5
    steps: [{ act: hang_up }, { expect: clear }]

  - id: ISIIC/EITHER/tester-clears
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 4.2.2.2.6]
    about: The tester clears the call with ${how}, and it ends for the IUT's user.
    from:
      [terminating.ringing, terminating.answered, terminating.paused, terminating.silent, terminating.caller_talks,
       terminating.user_waits, terminating.user_talks, originating.calling, originating.proceeding, originating.queuing,
       originating.silent, originating.user_talks, originating.called_talks]
    to: ended
    table: [{ how: ISI-DISCONNECT, send: ISI-DISCONNECT }, { how: no TETRA PDU, send: clear }]
    steps: [{ send: "${send}" }, { observe: call_ended }]

  - id: ISIIC/EITHER/tester-disconnects
    clause: EN 300 392-3-2 6.5.4
    about: The tester clears the call.
    from: *established
    to: ended
    weight: 5
    steps: [{ send: ISI-DISCONNECT }]

  - id: ISIIC/EITHER/tester-gives-up
    clause: EN 300 392-3-2 6.5.4
    about: The tester's user gives up the call that is being set up.
    from: [terminating.ringing, terminating.answered]
    to: ended
    weight: 3
    steps: [{ send: ISI-DISCONNECT }]

  - id: ISIIC/EITHER/clearing-crosses-reply
    clause: [EN 300 392-3-2 6.5.4, EN 300 392-3-2 6.5.2.2]
    about: The tester asks for a time-out, and clears without waiting for the reply.
    from: *established
    to: ended
    weight: 5
    steps:
      - { allow: [ISI-INFO REPLY], on: main }
      - { send: ISI-INFO DEMAND, with: { call_time_out: 10min } }
      - send: ISI-DISCONNECT
