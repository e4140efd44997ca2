# How the two SwMIs wait for their traffic channels.
format: 1
anf: isiic
memory:
  first_queuing:
    - { when: [ISI-CONNECT, ISI-THROUGH CONNECT], is: absent }
    - { when: ISI-QUEUING, if: { $first_queuing: absent } }
  # Whether the terminating SwMI may have given up its channel.
  channel:
    - { when: [ISI-SETUP, ISI-RESOURCE], is: kept }
    - { when: { pdu: ISI-QUEUING, with: { radio_traffic_channel_release_permission: allowed } }, is: releasable }
    - { when: [ISI-QUEUING, { pdu: ISI-RESOURCE-RESPONSE, with: { resource_indicator: reserved } }], is: kept }
rules:
  - id: IC-resource-response-side
    requirement: IC-6.5.1.4-i
    clause: EN 300 392-3-2 6.5.1.4
    text: The terminating SwMI reports on its resources.
    level: should # The heading of 6.3.1.20 lets the PDU go either way; no procedure does.
    when: ISI-RESOURCE-RESPONSE
    given: ISI-SETUP
    from: acceptor

  - id: IC-queuing-after-connect
    requirement: IC-6.5.1.4-h
    clause: EN 300 392-3-2 6.3.1.19
    text: Resources are negotiated after ISI-CONNECT.
    when: [ISI-QUEUING, ISI-RESOURCE-RESPONSE]
    given: ISI-SETUP
    after: ISI-CONNECT

  - id: IC-resource-after-queuing
    requirement: IC-6.5.1.4-j
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-RESOURCE follows an ISI-QUEUING.
    when: ISI-RESOURCE
    after: { pdu: ISI-QUEUING, from: sender }

  - id: IC-resource-answered
    requirement: IC-6.5.1.4-k
    clause: EN 300 392-3-2 6.5.1.4
    text: ISI-RESOURCE is answered with the state of the resources.
    when: ISI-RESOURCE
    # A SwMI with permanent allocation need not know this signalling.
    given: { pdu: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
    answer: [ISI-RESOURCE-RESPONSE, ISI-DISCONNECT]
    if: { $incoming: absent, $onward: absent }
    within: at_once

  - id: IC-acknowledge-with-resources
    requirement: IC-6.5.1.4-g
    clause: EN 300 392-3-2 6.5.1.4
    text: A call is acknowledged only once the terminating SwMI has reported its resources reserved.
    when: ISI-CONNECT ACKNOWLEDGE
    given: ISI-CONNECT
    after:
      - { pdu: [ISI-CONNECT, ISI-RESOURCE-RESPONSE], with: { resource_indicator: reserved } }
      - ISI-THROUGH CONNECT

  - id: IC-first-queuing-keeps-channel
    requirement: IC-6.3.1.19-a
    clause: EN 300 392-3-2 6.3.1.19
    text: The first ISI-QUEUING forbids release if ISI-CONNECT asked for a delay, or announced permanent allocation.
    when:
      - { pdu: ISI-QUEUING, with: { $connect.resource_indicator: delay_requested } }
      - { pdu: ISI-QUEUING, with: { $connect.setup_resource_allocation: permanent } }
    if: { $first_queuing: absent }
    with: { radio_traffic_channel_release_permission: not_allowed }

  - id: IC-first-queuing-frees-channel
    requirement: IC-6.3.1.19-b
    clause: EN 300 392-3-2 6.3.1.19
    text: A SwMI with release signalling lets one with temporary allocation release the channel that it has reserved.
    level: should
    when: { pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: supported } }
    if: { $first_queuing: absent, $connect.resource_indicator: reserved, $connect.setup_resource_allocation: temporary }
    with: { radio_traffic_channel_release_permission: allowed }

  - id: IC-signalling-support-once
    requirement: IC-6.3.1.19-c
    clause: EN 300 392-3-2 6.3.1.19
    text: ISI-QUEUING says whether release signalling is supported when it answers ISI-CONNECT, and only then.
    when: ISI-QUEUING
    cases:
      - if: { $first_queuing: absent, $connect.resource_indicator: present }
        with: { radio_traffic_channel_release_signalling_support: present }
      - { if: { $first_queuing: present }, with: { radio_traffic_channel_release_signalling_support: absent } }

  - id: IC-resource-needs-signalling
    requirement: IC-6.5.1.4-m
    clause: EN 300 392-3-2 6.5.1.4
    text: A SwMI that has denied the release signalling does not send ISI-RESOURCE.
    when: ISI-RESOURCE
    with: { $first_queuing.radio_traffic_channel_release_signalling_support: { not: not_supported } }

  - id: IC-released-channel-asked-for
    requirement: IC-6.5.1.4-j
    clause: EN 300 392-3-2 6.5.1.4
    text: A channel whose release was allowed is asked for with ISI-RESOURCE before the call is acknowledged.
    when: ISI-CONNECT ACKNOWLEDGE
    if:
      $connect.setup_resource_allocation: temporary
      $first_queuing.radio_traffic_channel_release_signalling_support: supported
    with: { $channel: kept }

  - id: IC-reservation-answered
    requirement: IC-6.5.1.4-l
    clause: EN 300 392-3-2 6.5.1.4
    text: A reserved channel is answered by acknowledging the call, or by queuing it again.
    when: { pdu: ISI-RESOURCE-RESPONSE, from: acceptor, with: { resource_indicator: reserved } }
    given: { pdu: ISI-RESOURCE, from: receiver } # Only then is it known that the other SwMI waits for nothing else.
    unless: ISI-CONNECT ACKNOWLEDGE
    if: { $channel: kept, $incoming: absent }
    answer: [ISI-CONNECT ACKNOWLEDGE, ISI-QUEUING, ISI-RESOURCE, ISI-DISCONNECT, clear]
    within: at_once

  - id: IC-no-resources-clears
    requirement: IC-6.3.1.20-b
    clause: EN 300 392-3-2 6.3.1.20
    text: The call is cleared when resources could not be reserved.
    level: should
    when: { pdu: [ISI-CONNECT, ISI-RESOURCE-RESPONSE], from: acceptor, with: { resource_indicator: not_reserved } }
    if: { $incoming: absent }
    answer: [ISI-DISCONNECT, clear]
    within: at_once
