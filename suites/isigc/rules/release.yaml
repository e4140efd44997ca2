# How a SwMI refuses or leaves a call, and how the call ends.
format: 1
anf: isigc
rules:
  - id: GC-no-reject-after-acknowledge
    requirement: GC-6.3.1.18-a
    clause: EN 300 392-3-13 6.3.1.18
    text: A SwMI that has acknowledged leaves with ISI-DISCONNECT, not ISI-REJECT.
    when: ISI-REJECT
    not_after: ISI-SETUP ACKNOWLEDGE
    # It may refuse the invitation that follows either.
    until: [{ pdu: ISI-RELEASE, with: { disconnect_type: delay } }, { pdu: ISI-SETUP INITIATE, with: { call_amalgamation: yes } }]

  - id: GC-early-disconnect
    requirement: GC-6.5.2.4-c
    clause: EN 300 392-3-13 6.5.2.4
    pdu_edition: transport_independent # EN 300 392-3-3 6.5.4 has ISI-DISCONNECT at any time of the set-up.
    after: { pdu: ISI-SETUP ACKNOWLEDGE, from: sender }
    cases:
      - text: Before the acknowledgement, a caller's withdrawal is sent as ISI-REJECT, not ISI-DISCONNECT.
        when: { pdu: ISI-DISCONNECT, from: opener, with: { disconnect_cause: user_requested } }
      - requirement: GC-6.5.2.7-b
        clause: EN 300 392-3-13 6.5.2.7
        text: An originating SwMI that has no resources in time drops out with ISI-REJECT, not ISI-DISCONNECT.
        when: { pdu: ISI-DISCONNECT, from: opener, with: { disconnect_cause: no_resources } }
        unless: ISI-DELAY
      - text: A request that has had no invitation is withdrawn with ISI-REJECT, not ISI-DISCONNECT.
        level: should # The clause speaks only of a calling party that withdraws.
        when: { pdu: ISI-DISCONNECT, with: { disconnect_cause: { not: [user_requested, no_resources] } } }
        after: { pdu: ISI-SETUP INITIATE, from: receiver }

  - id: GC-owner-request
    requirement: GC-6.3.1.19-b
    clause: EN 300 392-3-13 6.3.1.19
    text: Only a SwMI that was given the call ownership makes the owner's request.
    pdu_edition: transport_independent # In EN 300 392-3-3 the flag may only say that no calling party is left (table 44).
    when: &owner_request { pdu: ISI-DISCONNECT, with: { call_owner_request: yes } }
    given: ISI-CONNECT
    after: &ownership { pdu: [ISI-SETUP INITIATE, ISI-CONNECT, ISI-INFO], from: receiver, with: { call_ownership: owner } }

  - id: GC-early-owner-request
    requirement: GC-6.3.1.19-b
    clause: EN 300 392-3-13 6.3.1.19
    text: During set-up too, only a SwMI that was given the call ownership makes the owner's request.
    pdu_edition: transport_independent
    when: *owner_request
    unless: ISI-CONNECT
    after: *ownership

  - id: GC-owner-ends-the-call
    requirement: GC-4.2.2.3.10-a
    clause: EN 300 392-3-13 4.2.2.3.10
    text: The call owner's request releases the whole call.
    level: should # A partial release may cross the request, and 6.5.5 lets the SwMI choose.
    pdu_edition: transport_independent
    when: ISI-RELEASE
    given: { pdu: ISI-DISCONNECT, from: receiver, with: { call_owner_request: yes } }
    with: { disconnect_type: { not: partial } }

  - id: GC-disconnect-answered
    clause: EN 300 392-3-13 6.5.5
    text: A SwMI that asks to leave gets ISI-RELEASE.
    pdu_edition: transport_independent # EN 300 392-3-3 6.3.1.1.4.2 lets it go unanswered.
    answer: ISI-RELEASE
    within: at_once
    # Until it is connected, a cause of the air interface may only say that its caller has gone (6.5.2.4).
    cases:
      - { requirement: GC-6.5.2.7-c, when: { pdu: ISI-DISCONNECT, with: { disconnect_cause: 48..53, $phase: [setup, active] } } }
      - requirement: GC-6.5.5-b
        when: { pdu: ISI-DISCONNECT, with: { disconnect_cause: 0..47, $phase: active } }
        given: { pdu: [ISI-TX DEMAND, ISI-RESOURCE RESPONSE, ISI-POLL RESPONSE], from: sender }

  - id: GC-full-release-for-all
    requirement: GC-6.5.5-c
    clause: EN 300 392-3-13 6.5.5
    text: When the whole call is released, every SwMI in it gets ISI-RELEASE.
    when: { pdu: ISI-RELEASE, on: group, from: joint, with: { disconnect_type: full, $phase: active } }
    then: ISI-RELEASE
    until: ISI-DISCONNECT
    within: at_once

  - id: GC-session-ends
    clause: EN 300 392-3-13 6.5.5
    then: clear
    within: at_once
    cases:
      - requirement: GC-6.5.5-b
        text: The session of a SwMI that is released is ended.
        when: &release { pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }
      - requirement: GC-6.5.2.7-a
        clause: EN 300 392-3-13 6.5.2.7
        text: A session in which the call is rejected is ended.
        when: ISI-REJECT
        unless: { pdu: ISI-SETUP INITIATE, from: sender } # It may then refuse only a further caller (6.5.2.8.8).
      - requirement: GC-6.5.2.2-b
        clause: EN 300 392-3-3 6.2.1.2.1
        text: The session is ended after ISI-REROUTE.
        pdu_edition: pss1 # EN 300 392-3-13 does not say by which side.
        when: ISI-REROUTE

  - id: GC-no-silent-clearing
    when: clear
    service: call
    after: [ISI-REJECT, ISI-REROUTE, ISI-DISCONNECT, *release, ReturnError, Reject, { pdu: ISI-SETUP INITIATE, with: { call_amalgamation: yes } }]
    level: should # The network between the SwMIs clears with no PDU too.
    cases:
      - requirement: GC-6.5.5-a
        clause: EN 300 392-3-13 6.5.5
        text: A SwMI that leaves a call says so in ISI-DISCONNECT.
        given: { pdu: ISI-SETUP ACKNOWLEDGE, from: sender }
      - requirement: GC-6.5.5-c
        clause: EN 300 392-3-13 6.5.5
        text: The controlling SwMI ends the session of a SwMI in the call with ISI-RELEASE.
        given: { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver }

  - id: GC-nothing-after-the-end
    requirement: GC-6.5.5-c
    clause: EN 300 392-3-13 6.5.5
    text: A SwMI that has re-routed or released a call sends no more PDUs in it.
    when: { except: [ReturnError, Reject, clear] }
    not_after: [ISI-REROUTE, *release]
