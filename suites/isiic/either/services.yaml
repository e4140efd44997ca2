# The IUT calls or is called, with SS-CLIR, SS-CAD, SS-CW or SS-HOLD (6.7).
format: 1
anf: isiic
tolerate:
  - pdu: ISI-CALL PROCEEDING
    with: { simplex_duplex_selection: simplex, basic_service_information: absent, speech_service_chosen: absent }
    most: any
preambles:
  # The IUT may pause the call meanwhile (6.5.2.1). Only a note speaks of these statuses, so any other reaction is a warning.
  hold_and_retrieve:
    parameters: { pause: [ISI-TX WAIT] }
    steps:
      - allow: [{ pdu: "${pause}" }, { pdu: ISI-INFO REPLY, with: { modify_accepted: absent, dtmf: absent }, most: 2 }]
      - { send: ISI-INFO DEMAND, with: { call_status: on_hold } }
      - { send: ISI-INFO DEMAND, with: { call_status: retrieved } }
      - { silence: quiet, level: should }

purposes:
  - id: ISIIC/ORIG/CLIR/BV-01
    clause: EN 300 392-3-2 6.7.1
    purpose: A caller with SS-CLIR is named in ISI-SETUP, with presentation restricted.
    requires: [isiic.clir]
    steps:
      - { act: dial, with: { user: $iut.clir_user } }
      - expect: ISI-SETUP
        with: { calling_party_ssi: $iut.clir_user, calling_party_presentation_indicator: restricted }
      - use: accept_call

  - id: ISIIC/TERM/CLIR/BV-01
    clause: EN 300 392-3-2 6.7.1
    purpose: A connected user with SS-CLIR is named in ISI-CONNECT, with presentation restricted.
    requires: [isiic.clir]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.clir_user } }
      - use: expect_connect
        with: { with: { connected_party_ssi: $iut.clir_user, connected_party_presentation_indicator: restricted } }
      - use: acknowledge

  - id: ISIIC/TERM/CLIR/BV-02
    clause: EN 300 392-3-2 6.7.1
    purpose: A restricted caller is connected, and not shown to the called user.
    steps:
      - { use: incoming_call, with: { setup: { calling_party_presentation_indicator: restricted } } }
      - observe: identity_hidden

  - id: ISIIC/ORIG/CLIR/BV-02
    clause: EN 300 392-3-2 6.7.1
    purpose: A restricted user who answers in place of the called one is not shown to the caller.
    preamble:
      - use: outgoing_setup
    steps:
      - { use: accept_call, with: { with: { connected_party_ssi: 4711, connected_party_presentation_indicator: restricted } } }
      - observe: identity_hidden

  - id: ISIIC/NEW/CLIR/BV-01
    clause: EN 300 392-3-2 6.7.1
    purpose: After a restoration, a restricted other party is not shown to the visitor.
    requires: [isiic.call_restoration]
    steps:
      - { use: restored_call, with: { with: { restoring_party_ssi: $iut.visitor, ss_clir_invoked_for_other_party: yes } } }
      - { observe: identity_hidden, with: { user: $iut.visitor, home: $peer.mni } }

  - id: ISIIC/ORIG/CAD/BV-01
    clause: EN 300 392-3-2 6.3.2.2.37
    purpose: A call that the IUT's own dispatcher has authorized overrides SS-CAD.
    requires: [isiic.cad]
    steps:
      - { act: dial, with: { user: $iut.cad_caller } }
      - silence: quiet
      - { act: authorize, with: { user: $iut.cad_caller } }
      - expect: ISI-SETUP
        with: { calling_party_ssi: $iut.cad_caller, override_ss_cad_invocation: yes }

  - id: ISIIC/ORIG/CAD/BV-02
    clause: EN 300 392-3-2 6.7.3.4.2
    purpose: After a call with a dispatcher, ISI-THROUGH CONNECT is acknowledged, and ISI-THROUGH ALERTING is not.
    allow: [ISI-TX CEASED IN ORIGINATING SwMI]
    preamble:
      - { use: outgoing_call, with: { connect: { call_diverted_to_dispatcher: yes, connected_party_ssi: 4711 } } }
    steps:
      - { allow: [], on: main }     # the set-up goes on, and may be prolonged
      - send: ISI-THROUGH ALERTING
      - silence: quiet
      - { send: ISI-THROUGH CONNECT, with: { hook_method_selection: hook } }
      - expect: ISI-CONNECT ACKNOWLEDGE

  - id: ISIIC/ORIG/CAD/BV-03
    clause: EN 300 392-3-2 6.7.3.4.2
    purpose: When ISI-THROUGH CONNECT turns a duplex call into simplex, the IUT starts to control transmission.
    requires: [isiic.duplex]
    preamble:
      - { use: outgoing_setup, with: { dial: { duplex: true }, setup: { simplex_duplex_selection: duplex } } }
      - { use: accept_call, with: { with: { simplex_duplex_selection: duplex, call_diverted_to_dispatcher: yes, connected_party_ssi: 4711 } } }
    steps:
      - { send: ISI-THROUGH CONNECT, with: { simplex_duplex_selection: simplex } }
      - { expect: ISI-CONNECT ACKNOWLEDGE, bind: { grant: transmission_grant } }
      - use: end_first_transmission
      - use: called_user_talks
      - observe: listening

  - id: ISIIC/ORIG/CAD/BV-04
    clause: EN 300 392-3-2 6.7.3.1
    purpose: An outgoing call is diverted to a dispatcher in another SwMI with an ordinary ISI-SETUP.
    requires: [isiic.cad]
    steps:
      - { act: dial, with: { user: $iut.distant_cad_caller } }
      - expect: ISI-SETUP
        as: peer2
        with: { calling_party_ssi: $iut.distant_cad_caller, called_party_ssi: $peer2.user, hook_method_selection: any, override_ss_cad_invocation: any }

  - id: ISIIC/TERM/CW/BV-01
    clause: EN 300 392-3-2 6.7.5
    purpose: A waiting call is alerted once, and not again when the radio starts to ring.
    requires: [isiic.call_waiting, isiic.hook_signalling]
    steps:
      - { send: ISI-SETUP, with: { hook_method_selection: hook, called_party_ssi: $iut.waiting_user } }
      - { use: expect_alerting, with: { with: { call_status: [waiting, absent] } } }
      - act: end_other_call
      - silence: quiet
      - { act: answer, with: { user: $iut.waiting_user } }
      - expect: ISI-CONNECT
        with: { hook_method_selection: hook, connected_party_ssi: $iut.waiting_user }
        bind: { resources: resource_indicator }
      - use: await_channel

  - id: ISIIC/ORIG/CW/BV-01
    clause: [EN 300 392-3-2 6.7.5, EN 300 392-3-2 6.5.1.4]
    purpose: A call that waits, and then rings, is acknowledged when it is answered.
    requires: [isiic.hook_signalling]
    allow: [ISI-INFO REPLY]
    preamble:
      - { use: outgoing_setup, with: { dial: { hook: true }, setup: { hook_method_selection: hook } } }
    steps:
      - { send: ISI-ALERTING, with: { call_status: waiting } }
      - { send: ISI-INFO DEMAND, with: { notification_indicator: called_user_alerted } }
      - silence: quiet
      - { use: accept_call, with: { with: { hook_method_selection: hook } } }

  - id: ISIIC/TERM/HOLD/BV-01
    clause: &hold [EN 300 392-3-2 6.7.6, EN 300 392-3-2 6.3.2.1.2]
    purpose: A call that the calling user holds and retrieves goes on.
    preamble:
      - use: incoming_call
    steps:
      - { use: hold_and_retrieve, with: { pause: [ISI-TX WAIT, ISI-TX CONTINUE IN TERMINATING SwMI] } }
      - { expect: ISI-TX CONTINUE IN TERMINATING SwMI, optional: true, bind: { asked: message } }
      - if: $asked != absent
        then: [{ send: ISI-TX CONTINUE IN ORIGINATING SwMI }]
      - use: iut_user_is_granted

  - id: ISIIC/ORIG/HOLD/BV-01
    clause: *hold
    purpose: A call that the connected user holds and retrieves goes on.
    preamble:
      - use: outgoing_call
    steps:
      - { use: hold_and_retrieve, with: { pause: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI] } }
      - use: called_user_talks
