# The IUT originates a call that queues for a traffic channel, under both allocation policies (6.5.1.4, tables 55 to 57).
format: 1
anf: isiic
tolerate:
  # A caller who is given the first turn may end it at once.
  - ISI-TX CEASED IN ORIGINATING SwMI
preambles:
  # The IUT, with no channel, has let the tester release its own, and now has one: it must ask.
  iut_asks_for_resources:
    steps:
      - act: block_channels
      - use: outgoing_setup
      - { send: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
      - { expect: ISI-QUEUING, with: { radio_traffic_channel_release_permission: allowed } }
      - act: free_channels
      - expect: ISI-RESOURCE

purposes:
  - id: ISIIC/ORIG/QUEUE/BV-01
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: A request for delay is answered with ISI-QUEUING, and the call is acknowledged only when the channel is reported.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - &forbids_release
        expect: ISI-QUEUING
        with: { radio_traffic_channel_release_permission: not_allowed, radio_traffic_channel_release_signalling_support: present }
      - silence: quiet
      - send: ISI-RESOURCE-RESPONSE
      - expect: ISI-CONNECT ACKNOWLEDGE
        allow: [{ pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent } }]

  - id: ISIIC/ORIG/QUEUE/BV-02
    clause: [EN 300 392-3-2 6.3.1.19, EN 300 392-3-2 6.5.1.4]
    purpose: After a request for delay, release is forbidden even to a SwMI with temporary allocation.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested, setup_resource_allocation: temporary } }
      - *forbids_release
      - if: isiic.release_signalling
        then: [{ allow: [ISI-RESOURCE] }]
      - silence: quiet
      - allow: []
      - send: ISI-RESOURCE-RESPONSE
      - &connects_or_asks
        allow: [{ pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent } }]
        one_of:
          - [{ expect: ISI-CONNECT ACKNOWLEDGE }]
          - [{ expect: ISI-RESOURCE }, { send: ISI-RESOURCE-RESPONSE }, { expect: ISI-CONNECT ACKNOWLEDGE }]

  - id: ISIIC/ORIG/QUEUE/BV-03
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: With no channel of its own, the IUT queues, and connects to a SwMI with permanent allocation without asking.
    requires: [isiic.queuing]
    preamble: &blocked_setup
      - act: block_channels
      - use: outgoing_setup
    steps:
      - send: ISI-CONNECT
      - *forbids_release
      - silence: quiet
      - act: free_channels
      - expect: ISI-CONNECT ACKNOWLEDGE
    finally: &unblock [{ act: free_channels }]

  - id: ISIIC/ORIG/QUEUE/BV-04
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: The IUT lets a SwMI with temporary allocation release its channel, and asks for it once it has its own.
    requires: [isiic.queuing, isiic.release_signalling]
    preamble: *blocked_setup
    steps:
      - { send: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
      - expect: ISI-QUEUING
        with: { radio_traffic_channel_release_signalling_support: supported }
        should: { radio_traffic_channel_release_permission: allowed }
        bind: { release: radio_traffic_channel_release_permission }
      - silence: quiet
      - act: free_channels
      - &asks_if_released
        if: $release = allowed
        then: [{ expect: ISI-RESOURCE }, { silence: quiet }, { send: ISI-RESOURCE-RESPONSE }, { expect: ISI-CONNECT ACKNOWLEDGE }]
        else: [*connects_or_asks]
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-05
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: If ISI-RESOURCE is answered with a delay, the IUT waits for the second answer.
    requires: [isiic.queuing, isiic.release_signalling]
    preamble:
      - use: iut_asks_for_resources
    steps:
      - { send: ISI-RESOURCE-RESPONSE, with: { resource_indicator: delay_requested } }
      - silence: quiet
        allow: [{ pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent } }]
      - send: ISI-RESOURCE-RESPONSE
      - *connects_or_asks
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-06
    clause: EN 300 392-3-2 6.3.1.19
    purpose: The IUT keeps its channel from ISI-RESOURCE to the answer, even if the cell fills.
    requires: [isiic.queuing, isiic.release_signalling]
    preamble:
      - use: iut_asks_for_resources
    steps:
      - act: block_channels
      - send: ISI-RESOURCE-RESPONSE
      - one_of: [[{ expect: ISI-CONNECT ACKNOWLEDGE }], [{ expect: clear }, { inconclusive: "the IUT cleared the call, and may then release its channel" }]]
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-07
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: If the other SwMI gets its channel first, the IUT sends a second ISI-QUEUING, which allows release.
    requires: [isiic.queuing, isiic.release_signalling]
    preamble:
      - act: block_channels
      - use: outgoing_setup
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested, setup_resource_allocation: temporary } }
      - expect: ISI-QUEUING
    steps:
      - send: ISI-RESOURCE-RESPONSE
      - expect: ISI-QUEUING
        with: { radio_traffic_channel_release_signalling_support: absent }
        should: { radio_traffic_channel_release_permission: allowed }
        bind: { release: radio_traffic_channel_release_permission }
      - act: free_channels
      - *asks_if_released
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-08
    clause: EN 300 392-3-2 6.5.1.4
    purpose: If both SwMIs queue and the IUT gets its channel first, it still waits for the other.
    requires: [isiic.queuing]
    preamble: *blocked_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - *forbids_release
      - act: free_channels
      - silence: quiet
      - send: ISI-RESOURCE-RESPONSE
      - expect: ISI-CONNECT ACKNOWLEDGE
        allow: [{ pdu: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: absent } }]
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-09
    clause: EN 300 392-3-2 6.5.1.4
    purpose: An IUT without release signalling says so, and connects without ISI-RESOURCE.
    requires: [isiic.queuing, not isiic.release_signalling]
    preamble: *blocked_setup
    steps:
      - { send: ISI-CONNECT, with: { setup_resource_allocation: temporary } }
      - expect: ISI-QUEUING
        with: { radio_traffic_channel_release_signalling_support: not_supported }
      - act: free_channels
      - expect: ISI-CONNECT ACKNOWLEDGE
    finally: *unblock

  - id: ISIIC/ORIG/QUEUE/BV-10
    kind: exceptional
    clause: EN 300 392-3-2 6.3.1.20
    purpose: A queued call is cleared, and never connected, when the other SwMI reports that it will get no channel.
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - *forbids_release
      - { send: ISI-RESOURCE-RESPONSE, with: { resource_indicator: not_reserved } }
      - { silence: quiet, allow: [clear] }
      - { expect: clear, level: should }

  - id: ISIIC/ORIG/QUEUE/BV-11
    clause: EN 300 392-3-2 6.5.1.4
    purpose: After ISI-CONNECT, queuing and the acknowledgement travel in FACILITY messages.
    requires: [carrier.pss1]
    preamble:
      - use: outgoing_setup
    steps:
      - { send: ISI-CONNECT, with: { resource_indicator: delay_requested } }
      - { expect: ISI-QUEUING, with: { message: facility } }
      - send: ISI-RESOURCE-RESPONSE
      - { expect: ISI-CONNECT ACKNOWLEDGE, with: { message: facility }, allow: [ISI-QUEUING] }
