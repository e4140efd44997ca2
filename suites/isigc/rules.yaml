# What `isitest check` asks of a group call. The language is in docs/rules.md.
#
# Either side may open a session, so roles are told by ISI-SETUP INITIATE: only the controlling SwMI sends it.
format: 1
anf: isigc
rules:
  # Opening
  - id: GC-opening
    clause: EN 300 392-3-13 6.5.2.3
    text: A session starts with ISI-ORIGINATING SETUP or ISI-SETUP INITIATE.
    service: call # Restoration may use a call-independent connection instead (EN 300 392-3-3 6.2.2).
    opens: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE]

  - id: GC-invoke-id-unique
    clause: EN 300 392-3-9 7.4.1
    text: Two calls between the same networks do not share an invoke id.
    when: ISI-SETUP INITIATE
    # A second session that a request opens may be of the same call.
    unless: ISI-ORIGINATING SETUP
    invoke_id: unique

  - id: GC-request-answered
    clause: EN 300 392-3-13 6.5.2.3
    text: The request that opens a session is answered by an invitation, a rejection or a new route.
    when: { pdu: ISI-ORIGINATING SETUP, from: opener }
    unless: ISI-SETUP INITIATE
    answer: [ISI-SETUP INITIATE, ISI-REJECT, ISI-REROUTE, ISI-RELEASE]

  - id: GC-reroute-after-request
    clause: EN 300 392-3-13 6.5.2.2
    text: ISI-REROUTE answers a request for a call, or for its restoration (EN 300 392-3-3 6.5.3.3).
    when: ISI-REROUTE
    after: { pdu: [ISI-ORIGINATING SETUP, ISI-CALL RESTORATION], from: receiver }

  - id: GC-timer-information
    clause: EN 300 392-3-13 6.3.1.4
    text: The set-up phase's form of ISI-INFO goes to an originating SwMI alone.
    when: { pdu: ISI-INFO, with: { isi_info_type: to_originating } }
    after: { pdu: ISI-ORIGINATING SETUP, from: receiver }

  - id: GC-multipoint
    clause: EN 300 392-3-13 4.1.2
    text: A group call is not point-to-point.
    when: [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-SETUP ACKNOWLEDGE, ISI-CONNECT]
    with: { basic_service_information.communication_type: { not: point_to_point } }

  # Roles
  - id: GC-controlling-side
    clause: EN 300 392-3-13 6.3.1
    text: Only the controlling SwMI connects, polls, asks for resources and decides who talks.
    when: [ISI-CONNECT, ISI-POLL USER, ISI-RESOURCE, ISI-TX GRANTED, ISI-TX INTERRUPT]
    after: { pdu: ISI-SETUP INITIATE, from: sender }

  - id: GC-invited-side
    clause: EN 300 392-3-13 6.3.1
    text: Only a SwMI that has been invited acknowledges, delays, responds or asks to talk.
    when: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY, ISI-POLL RESPONSE, ISI-RESOURCE RESPONSE, ISI-TX DEMAND]
    after: { pdu: ISI-SETUP INITIATE, from: receiver }

  - id: GC-disconnect-side
    clause: EN 300 392-3-13 6.3.1.19
    text: The controlling SwMI does not send ISI-DISCONNECT.
    when: ISI-DISCONNECT
    not_after: [ISI-SETUP INITIATE, { pdu: ISI-INFO, with: { isi_info_type: to_originating } }]

  - id: GC-early-disconnect
    clause: EN 300 392-3-13 6.5.2.4
    text: A request that has had no invitation is withdrawn with ISI-REJECT, not ISI-DISCONNECT.
    level: should # The clause speaks only of a calling party that withdraws.
    pdu_edition: transport_independent # EN 300 392-3-3 6.5.4 has ISI-DISCONNECT at any time of the set-up.
    when: ISI-DISCONNECT
    after: { pdu: ISI-SETUP INITIATE, from: receiver }

  - id: GC-update-side
    clause: EN 300 392-3-13 6.3.1.4
    text: Only the controlling SwMI sends the form of ISI-INFO that updates the call.
    when: { pdu: ISI-INFO, with: { isi_info_type: group_update } }
    not_after: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE, ISI-DELAY]

  - id: GC-participant-information-side
    clause: EN 300 392-3-13 6.3.1.4
    text: The controlling SwMI does not send the participating SwMI's form of ISI-INFO.
    when: { pdu: ISI-INFO, with: { isi_info_type: from_participating } }
    not_after: ISI-SETUP INITIATE

  - id: GC-release-side
    clause: EN 300 392-3-13 6.3.1.20
    text: A SwMI that asked for the call, or that answered an invitation, does not send ISI-RELEASE.
    when: ISI-RELEASE
    not_after: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE, ISI-DELAY]

  # Set-up
  - id: GC-invitation-answered
    clause: EN 300 392-3-13 6.3.1.5
    text: An invitation is answered within the longest response time-out.
    # One that amalgamates may end its session, and then gets no answer there.
    when: { pdu: ISI-SETUP INITIATE, with: { call_amalgamation: no } }
    answer: [ISI-SETUP ACKNOWLEDGE, ISI-DELAY, ISI-REJECT, ISI-DISCONNECT]
    within: 15s

  - id: GC-invitation-renewed
    clause: EN 300 392-3-13 6.3.1.3
    text: An invitation is renewed only to a SwMI that has been delayed.
    when: ISI-SETUP INITIATE
    not_after: ISI-SETUP INITIATE
    until: { pdu: ISI-RELEASE, with: { disconnect_type: delay } }

  - id: GC-service-returned
    clause: EN 300 392-3-13 6.3.1.5
    text: The acknowledgement changes nothing of the basic service but its communication type.
    when: ISI-SETUP ACKNOWLEDGE
    given: { pdu: ISI-SETUP INITIATE, from: receiver }
    with:
      basic_service_information.circuit_mode_type: $given.basic_service_information.circuit_mode_type
      basic_service_information.encryption_flag: $given.basic_service_information.encryption_flag
      basic_service_information.slots_per_frame: $given.basic_service_information.slots_per_frame
      basic_service_information.speech_service: $given.basic_service_information.speech_service

  - id: GC-no-reject-after-acknowledge
    clause: EN 300 392-3-13 6.3.1.18
    text: A SwMI that has acknowledged leaves with ISI-DISCONNECT, not ISI-REJECT.
    when: ISI-REJECT
    not_after: ISI-SETUP ACKNOWLEDGE
    until: ISI-SETUP INITIATE

  - id: GC-connect-after-acknowledge
    clause: EN 300 392-3-13 6.3.1.7
    text: ISI-CONNECT, and the ISI-RELEASE that delays a call, go only to a SwMI that has acknowledged.
    when: [ISI-CONNECT, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }]
    after: { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver }
    until: [ISI-CONNECT, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }]

  # The active call
  - id: GC-demand-in-active-call
    clause: EN 300 392-3-13 6.3.1.10
    text: A SwMI asks to talk only after it has been connected.
    when: ISI-TX DEMAND
    after: { pdu: ISI-CONNECT, from: receiver }

  - id: GC-poll-in-active-call
    clause: EN 300 392-3-13 6.5.3
    text: A poll follows ISI-CONNECT.
    when: ISI-POLL USER
    after: { pdu: ISI-CONNECT, from: sender }

  - id: GC-demand-answered
    clause: EN 300 392-3-13 6.5.4.2
    text: A request to talk is granted, queued, delayed or refused.
    when: ISI-TX DEMAND
    # One that is withdrawn first gets no answer.
    level: should
    answer: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED, ISI-RESOURCE, ISI-RELEASE]
    within: 20s     # another SwMI may delay the transmission for as long as T3, 15 s

  - id: GC-resource-only-if-temporary
    clause: EN 300 392-3-13 6.3.1.11
    text: ISI-RESOURCE goes only to a SwMI that allocates resources temporarily.
    pdu_edition: transport_independent
    when: ISI-RESOURCE
    after: { pdu: ISI-SETUP ACKNOWLEDGE, from: receiver, with: { resource_allocation: temporary } }

  - id: GC-resource-only-if-now-temporary
    clause: EN 300 392-3-3 6.3.1.1.3.7
    text: ISI-RESOURCE goes only to a SwMI that allocates resources temporarily, which it may also say in ISI-INFO.
    pdu_edition: pss1
    when: ISI-RESOURCE
    after: { pdu: [ISI-SETUP ACKNOWLEDGE, ISI-INFO], from: receiver, with: { resource_allocation: temporary } }

  - id: GC-resource-answered
    clause: EN 300 392-3-13 6.5.4.2
    text: ISI-RESOURCE is answered.
    when: ISI-RESOURCE
    answer: [ISI-RESOURCE RESPONSE, ISI-DISCONNECT]

  - id: GC-resource-response-asked-for
    clause: EN 300 392-3-13 6.3.1.12
    text: ISI-RESOURCE RESPONSE follows ISI-RESOURCE.
    when: ISI-RESOURCE RESPONSE
    after: { pdu: ISI-RESOURCE, from: receiver }

  - id: GC-poll-answered
    clause: EN 300 392-3-13 6.5.3
    text: A poll is answered.
    when: ISI-POLL USER
    answer: [ISI-POLL RESPONSE, ISI-DISCONNECT]

  - id: GC-poll-number-asked-for
    clause: EN 300 392-3-13 6.5.3
    text: A poll response gives a number only if one was asked for.
    when: { pdu: ISI-POLL RESPONSE, with: { poll_request_type: number } }
    after: { pdu: ISI-POLL USER, from: receiver, with: { poll_request_type: number } }

  - id: GC-poll-percentage-asked-for
    clause: EN 300 392-3-13 6.5.3
    text: A poll response gives a percentage only if one was asked for.
    when: { pdu: ISI-POLL RESPONSE, with: { poll_request_type: percentage } }
    after: { pdu: ISI-POLL USER, from: receiver, with: { poll_request_type: percentage } }

  - id: GC-poll-result-in-acknowledged-call
    clause: EN 300 392-3-13 6.3.1.4
    text: Only in an acknowledged call does ISI-INFO give a poll percentage.
    when: { pdu: ISI-INFO, with: { poll_result_identifier: percentage } }
    after: { pdu: [ISI-SETUP INITIATE, ISI-CONNECT, ISI-INFO], from: sender, with: { basic_service_information.communication_type: acknowledged } }

  # Release
  - id: GC-owner-request
    clause: EN 300 392-3-13 6.3.1.19
    text: Only a SwMI that was given the call ownership makes the owner's request.
    pdu_edition: transport_independent # In EN 300 392-3-3 the flag may only say that no calling party is left (table 44).
    when: &owner_request { pdu: ISI-DISCONNECT, with: { call_owner_request: yes } }
    given: ISI-CONNECT
    after: &ownership { pdu: [ISI-SETUP INITIATE, ISI-CONNECT, ISI-INFO], from: receiver, with: { call_ownership: owner } }

  - id: GC-early-owner-request
    clause: EN 300 392-3-13 6.3.1.19
    text: During set-up too, only a SwMI that was given the call ownership makes the owner's request.
    pdu_edition: transport_independent
    when: *owner_request
    unless: ISI-CONNECT
    after: *ownership

  - id: GC-nothing-after-the-end
    clause: EN 300 392-3-13 6.5.5
    text: A SwMI that has re-routed or released a call sends no more PDUs in it.
    when: { except: [ReturnError, Reject, clear] }
    not_after: [ISI-REROUTE, { pdu: ISI-RELEASE, with: { disconnect_type: [full, partial] } }]

  # PSS1
  - id: GC-reroute-clears
    clause: EN 300 392-3-3 6.2.1.2.1
    text: ISI-REROUTE comes in a clearing message.
    pdu_edition: pss1
    when: ISI-REROUTE
    in: [disconnect]

  - id: GC-delay-keeps-the-session
    clause: EN 300 392-3-13 6.5.2.5
    text: The PDUs that delay a call do not clear its connection.
    when: [ISI-DELAY, { pdu: ISI-RELEASE, with: { disconnect_type: delay } }]
    in: [connect, facility]
