# What `isitest check` asks of an individual call. The language is in docs/rules.md.
#
# On a connection that ISI-SETUP opens, the opener is on the originating side. On one that ISI-CALL RESTORE PREPARE
# opens, either SwMI may be the controlling one, so the rules about roles are `given: ISI-SETUP`.
format: 1
anf: isiic
rules:
  # Opening
  - id: IC-opening
    clause: EN 300 392-3-2 6.5.1.1
    text: A connection starts with ISI-SETUP, or with ISI-CALL RESTORE PREPARE (6.5.2.3.1.1).
    # The other SwMI may clear a connection that came with no PDU.
    opens: [ISI-SETUP, ISI-CALL RESTORE PREPARE, ISI-DISCONNECT]

  - id: IC-one-opening
    clause: EN 300 392-3-2 6.5.1.1
    text: The PDU that opens a connection is sent once.
    when: [ISI-SETUP, ISI-CALL RESTORE PREPARE]
    not_after: [ISI-SETUP, ISI-CALL RESTORE PREPARE]

  - id: IC-opening-direction
    clause: EN 300 392-3-2 6.5.1.1
    text: ISI-SETUP and ISI-CALL RESTORE PREPARE come from the SwMI that opens the connection.
    when: [ISI-SETUP, ISI-CALL RESTORE PREPARE]
    from: opener

  - id: IC-invoke-id-unique
    clause: EN 300 392-3-9 7.4.1
    text: Two calls between the same networks do not share an invoke id.
    # The older edition, whose operation is a local value, leaves invoke ids to ROSE.
    when: { pdu: ISI-SETUP, with: { apdu.operation: global } }
    # A call that is re-routed is still the same call.
    unless: ISI-REDIRECT
    invoke_id: unique

  # Roles
  - id: IC-setup-terminating-side
    clause: EN 300 392-3-2 6.5.1
    text: The PDUs that respond to a set-up come from the called or terminating SwMI.
    when:
      [ISI-CALL PROCEEDING, ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT, ISI-THROUGH ALERTING, ISI-THROUGH CONNECT]
    given: ISI-SETUP
    from: acceptor

  - id: IC-setup-originating-side
    clause: EN 300 392-3-2 6.5.1
    text: The originating SwMI is the one that has a call forward switched, queues it and acknowledges its connection.
    when: [ISI-FORWARD SWITCH, ISI-QUEUING, ISI-RESOURCE, ISI-CONNECT ACKNOWLEDGE]
    given: ISI-SETUP
    from: opener

  - id: IC-resource-response-side
    clause: EN 300 392-3-2 6.5.1.4
    text: The terminating SwMI reports on its resources.
    level: should # The heading of 6.3.1.20 lets the PDU go either way; no procedure does.
    when: ISI-RESOURCE-RESPONSE
    given: ISI-SETUP
    from: acceptor

  - id: IC-controlling-side
    clause: EN 300 392-3-2 6.5.2.1
    text: The originating SwMI controls transmission.
    when: [ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CONTINUE IN ORIGINATING SwMI]
    given: ISI-SETUP
    unless: &restoration
      [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION]
    from: opener

  - id: IC-controlled-side
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI relays its user's requests to the originating SwMI.
    when: [ISI-TX DEMAND, ISI-TX CEASED IN TERMINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI]
    given: ISI-SETUP
    unless: *restoration
    from: acceptor

  # Set-up
  - id: IC-response-to-setup
    clause: EN 300 392-3-2 6.5.1.4
    text: Only a set-up is alerted, redirected or connected.
    when: [ISI-PROGRESS, ISI-REDIRECT, ISI-ALERTING, ISI-CONNECT]
    after: ISI-SETUP

  - id: IC-one-alerting
    clause: EN 300 392-3-2 6.7.2.2
    text: ISI-ALERTING is not sent twice on a connection.
    when: ISI-ALERTING
    not_after: ISI-ALERTING

  - id: IC-connect-ends-setup
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-CONNECT is sent once, and no ISI-ALERTING follows it.
    when: [ISI-ALERTING, ISI-CONNECT]
    not_after: ISI-CONNECT

  - id: IC-proceeding-before-connect
    clause: EN 300 392-3-2 6.3.1.7
    text: ISI-CALL PROCEEDING comes before the call is connected.
    level: should # That is when the clause offers it, but no sentence forbids a later one.
    when: ISI-CALL PROCEEDING
    # The set-up of a diverted call goes on after the dispatcher has answered (6.7.3.4.2).
    unless: &diverted { pdu: ISI-CONNECT, with: { call_diverted_to_dispatcher: yes } }
    not_after: ISI-CONNECT

  - id: IC-forward-switch-after-redirect
    clause: EN 300 392-3-2 6.3.1.4
    text: ISI-FORWARD SWITCH answers an ISI-REDIRECT.
    when: ISI-FORWARD SWITCH
    after: { pdu: ISI-REDIRECT, from: receiver }
    until: ISI-FORWARD SWITCH

  - id: IC-redirect-answered
    clause: EN 300 392-3-2 6.5.1.2.1
    text: A redirected call is forward switched, or its connection is cleared.
    when: ISI-REDIRECT
    answer: [ISI-FORWARD SWITCH, ISI-DISCONNECT, clear]

  - id: IC-connect-answered
    clause: EN 300 392-3-2 6.5.1.4
    text: The originating SwMI acknowledges a connected call, or queues it.
    when: [ISI-CONNECT, ISI-THROUGH CONNECT]
    answer: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-DISCONNECT, clear] # 6.5.4: it may give up with no PDU

  - id: IC-acknowledge-after-connect
    clause: EN 300 392-3-2 6.5.1.4
    text: Each ISI-CONNECT ACKNOWLEDGE answers an ISI-CONNECT or an ISI-THROUGH CONNECT.
    when: ISI-CONNECT ACKNOWLEDGE
    given: ISI-SETUP
    after: [ISI-CONNECT, ISI-THROUGH CONNECT]
    until: ISI-CONNECT ACKNOWLEDGE

  - id: IC-acknowledge-with-resources
    clause: EN 300 392-3-2 6.5.1.4
    text: A call is acknowledged only once the terminating SwMI has reported its resources reserved.
    when: ISI-CONNECT ACKNOWLEDGE
    given: ISI-CONNECT
    after:
      - { pdu: [ISI-CONNECT, ISI-RESOURCE-RESPONSE], with: { resource_indicator: reserved } }
      - ISI-THROUGH CONNECT

  - id: IC-queuing-after-connect
    clause: EN 300 392-3-2 6.3.1.19
    text: Resources are negotiated after ISI-CONNECT.
    when: [ISI-QUEUING, ISI-RESOURCE-RESPONSE]
    given: ISI-SETUP
    after: ISI-CONNECT

  - id: IC-resource-after-queuing
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-RESOURCE follows an ISI-QUEUING.
    when: ISI-RESOURCE
    after: { pdu: ISI-QUEUING, from: sender }

  - id: IC-resource-answered
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-RESOURCE is answered with the state of the resources.
    when: ISI-RESOURCE
    # A SwMI with permanent allocation need not know this signalling.
    given: { pdu: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
    answer: [ISI-RESOURCE-RESPONSE, ISI-DISCONNECT]

  - id: IC-acknowledge-ends-setup
    clause: EN 300 392-3-2 6.5.1.3
    text: The originating SwMI neither prolongs nor queues a set-up that it has acknowledged.
    when: [ISI-SETUP PROLONGATION, ISI-QUEUING, ISI-RESOURCE]
    unless: *diverted
    not_after: ISI-CONNECT ACKNOWLEDGE

  # Maintenance
  - id: IC-transmission-in-established-call
    clause: EN 300 392-3-2 6.5.2.1
    text: Transmission is requested, granted and ceased in a call that is established.
    level: should # The procedure is one of the maintenance phase, but no sentence forbids an earlier PDU.
    when:
      [ISI-TX DEMAND, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI]
    given: ISI-SETUP
    after: ISI-CONNECT ACKNOWLEDGE

  - id: IC-wait-permission
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI's ISI-TX WAIT says that a request to transmit is allowed.
    when: { pdu: ISI-TX WAIT, from: acceptor }
    given: ISI-SETUP
    unless: *restoration
    with: { transmission_request_permission: 0 }

  - id: IC-continue-after-own-wait
    clause: EN 300 392-3-2 6.5.2.1
    text: The terminating SwMI asks to continue a call that it has interrupted.
    when: ISI-TX CONTINUE IN TERMINATING SwMI
    given: ISI-SETUP
    after: { pdu: ISI-TX WAIT, from: sender }

  - id: IC-continue-after-wait
    clause: EN 300 392-3-2 6.5.2.1
    text: The originating SwMI continues a call that was interrupted.
    when: ISI-TX CONTINUE IN ORIGINATING SwMI
    given: ISI-SETUP
    after: ISI-TX WAIT

  - id: IC-demand-answered
    clause: EN 300 392-3-2 6.5.2.2
    text: A request to modify an established call, or to change its time-out, is answered with ISI-INFO REPLY.
    when:
      - { pdu: ISI-INFO DEMAND, with: { modify_request: present } }
      - { pdu: ISI-INFO DEMAND, with: { call_time_out: present } }
    given: ISI-CONNECT ACKNOWLEDGE
    answer: ISI-INFO REPLY

  - id: IC-reply-to-demand
    clause: EN 300 392-3-2 6.5.2.2
    text: ISI-INFO REPLY answers an ISI-INFO DEMAND of the other SwMI.
    when: ISI-INFO REPLY
    given: ISI-SETUP
    after: { pdu: ISI-INFO DEMAND, from: receiver }
    until: ISI-INFO REPLY

  # Restoration
  - id: IC-restoration-answered
    clause: EN 300 392-3-2 6.5.2.3.1.2
    text: The new SwMI accepts or refuses to restore a call.
    when: ISI-CALL RESTORE PREPARE
    answer: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ISI-DISCONNECT, clear] # 6.5.2.3.1.3: a failed connection needs no PDU

  - id: IC-specific-restoration-answered
    clause: EN 300 392-3-2 6.5.2.3.2.2
    text: A new SwMI on the path of the call accepts or refuses to restore it.
    when: [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE]
    # 6.5.2.3.2.3: a forward switching SwMI that refuses owes ISI-DISCONNECT only to the other end.
    answer: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ISI-SIMULTANEOUS MIGRATION, ISI-DISCONNECT, clear]

  - id: IC-prepared-after-prepare
    clause: EN 300 392-3-2 6.5.2.3
    text: ISI-CALL RESTORE PREPARED answers the other SwMI's request to restore a call.
    when: ISI-CALL RESTORE PREPARED
    after:
      pdu: [ISI-CALL RESTORE PREPARE, ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-SIMULTANEOUS MIGRATION]
      from: receiver

  - id: IC-restoration-of-established-call
    clause: EN 300 392-3-2 6.5.2.3.1.1
    text: Only a call that was connected is restored.
    when: [ISI-PATH CALL RESTORE PREPARE, ISI-END CALL RESTORE PREPARE, ISI-CALL RESTORATION]
    given: ISI-SETUP
    after: ISI-CONNECT

  # Clearing
  - id: IC-disconnect-is-last
    clause: EN 300 392-3-2 6.5.4
    text: A SwMI sends no other PDU in a call that it has cleared.
    when: { except: [ISI-DISCONNECT, ReturnError, Reject] }
    not_after: ISI-DISCONNECT

  - id: IC-clearing-has-disconnect
    clause: EN 300 392-3-2 6.5.4
    text: An established call is cleared with ISI-DISCONNECT.
    level: should # A "shall", except when the network under the call fails, which a capture does not show.
    when: clear
    given: ISI-CONNECT ACKNOWLEDGE
    after: [ISI-DISCONNECT, ReturnError, Reject]

  # PSS1 messages
  - { id: IC-in-setup, clause: EN 300 392-3-2 6.3.1.1, text: The opening PDU is in the SETUP message.,
      when: [ISI-SETUP, ISI-CALL RESTORE PREPARE], in: setup }
  - { id: IC-in-progress, clause: EN 300 392-3-2 6.3.1.2, text: "ISI-PROGRESS is in a PROGRESS message, or as 6.6 has it, in FACILITY.",
      when: ISI-PROGRESS, in: [progress, facility] }
  - { id: IC-in-alerting, clause: EN 300 392-3-2 6.5.1.4, text: ISI-ALERTING is in the ALERTING message.,
      when: ISI-ALERTING, in: alerting }
  - { id: IC-in-connect, clause: EN 300 392-3-2 6.5.1.4, text: ISI-CONNECT is in the CONNECT message.,
      when: ISI-CONNECT, in: connect }
  - { id: IC-in-disconnect, clause: EN 300 392-3-2 6.3.1.15, text: ISI-DISCONNECT is in a clearing message.,
      when: ISI-DISCONNECT, in: disconnect }
  - { id: IC-in-connect-or-facility, clause: EN 300 392-3-2 6.3.1.14,
      text: The new SwMI's answer is in the CONNECT or a FACILITY message.,
      when: [ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION], in: [connect, facility] }
  - id: IC-in-facility
    clause: EN 300 392-3-2 6.3.1
    text: A PDU that has no message of its own is in a FACILITY message.
    when:
      except: [ISI-SETUP, ISI-CALL RESTORE PREPARE, ISI-PROGRESS, ISI-ALERTING, ISI-CONNECT, ISI-DISCONNECT,
               ISI-CALL RESTORE PREPARED, ISI-CALL RESTORATION, ReturnError, Reject]
    in: facility
