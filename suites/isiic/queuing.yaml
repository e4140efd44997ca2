# Queuing for traffic channels, under both allocation policies (6.5.1.4, tables 55 to 57).
format: 1
anf: isiic
tolerate:
  # A caller who is given the first turn may end it at once.
  - ISI-TX CEASED IN ORIGINATING SwMI
preambles:
  # The IUT has its channel, but the tester has none. Only a first ISI-QUEUING tells of release signalling (table 55).
  tester_queues:
    parameters: { release: not_allowed }
    steps:
      - send: ISI-SETUP
      - use: expect_connect
      - use: await_channel
      - if: $resources = reserved
        then:
          - send: ISI-QUEUING
            with: { radio_traffic_channel_release_permission: "${release}", radio_traffic_channel_release_signalling_support: supported }
        else:
          - { send: ISI-QUEUING, with: { radio_traffic_channel_release_permission: "${release}" } }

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
  - id: ISIIC/TERM/QUEUE/BV-01
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.2.2.44a]
    purpose: ISI-CONNECT announces the allocation policy that the PICS declares.
    steps:
      - send: ISI-SETUP
      - if: isiic.temporary_resources
        then: [{ use: expect_connect, with: { with: { setup_resource_allocation: temporary } } }]
        else: [{ use: expect_connect, with: { with: { setup_resource_allocation: permanent } } }]
      - use: acknowledge

  - id: ISIIC/TERM/QUEUE/BV-02
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.20]
    purpose: With no free channel, ISI-CONNECT comes at once and asks for a delay; the channel is reported when it is there.
    requires: [isiic.queuing]
    preamble:
      - act: block_channels
    steps:
      - send: ISI-SETUP
      - { use: expect_connect, with: { with: { resource_indicator: delay_requested } } }
      - { send: ISI-QUEUING, with: { radio_traffic_channel_release_signalling_support: supported } }
      - silence: quiet
      - act: free_channels
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
      - send: ISI-CONNECT ACKNOWLEDGE
      - use: call_is_up
    finally: &unblock [{ act: free_channels }]

  - id: ISIIC/TERM/QUEUE/BV-03
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call that is answered in a full cell is connected at once, and its channel is reported even before ISI-QUEUING.
    requires: [isiic.queuing, isiic.hook_signalling]
    preamble:
      - act: block_channels
      - use: ringing_call
    steps:
      - act: answer
      - expect: ISI-CONNECT
        with: { hook_method_selection: hook, resource_indicator: delay_requested }
      - act: free_channels
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
    finally: *unblock

  - id: ISIIC/TERM/QUEUE/BV-04
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.19]
    purpose: While the originating SwMI queues and forbids release, the IUT waits, keeps its channel and can be connected.
    preamble:
      - use: tester_queues
    steps:
      - act: block_channels
      - silence: quiet
      - send: ISI-CONNECT ACKNOWLEDGE
      - one_of:
          - [{ silence: quiet }, { observe: in_call }, { use: call_is_up }]
          - [{ expect: ISI-DISCONNECT }, &gave_up { inconclusive: "the IUT cleared the call, and may then release its channel" }]
    finally: *unblock

  - id: ISIIC/TERM/QUEUE/BV-05
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.20]
    purpose: ISI-RESOURCE is answered in each of two queuing cycles, and the call is then established.
    requires: [isiic.temporary_resources]
    preamble:
      - { use: tester_queues, with: { release: allowed } }
    steps:
      - silence: quiet
      - send: ISI-RESOURCE
      - &reserved
        expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
        allow: [{ pdu: ISI-RESOURCE-RESPONSE, with: { resource_indicator: delay_requested } }]
      - { send: ISI-QUEUING, with: { radio_traffic_channel_release_permission: allowed } }
      - send: ISI-RESOURCE
      - *reserved
      - send: ISI-CONNECT ACKNOWLEDGE
      - use: call_is_up

  - id: ISIIC/TERM/QUEUE/BV-06
    clause: [EN 300 392-3-2 6.5.1.4, EN 300 392-3-2 6.3.1.20]
    purpose: If other traffic has taken the released channel, ISI-RESOURCE is answered at once, and again when there is a channel.
    requires: [isiic.temporary_resources, isiic.queuing]
    preamble:
      - { use: tester_queues, with: { release: allowed } }
      - act: block_channels
    steps:
      - send: ISI-RESOURCE
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: [delay_requested, reserved] }
        bind: { state: resource_indicator }
      - if: $state = reserved     # when a channel is really released is the IUT's choice (6.3.1.6 note 5)
        then:
          - send: ISI-CONNECT ACKNOWLEDGE
          - observe: in_call
          - silence: quiet
          - inconclusive: the IUT had kept its channel
      - silence: quiet
      - act: free_channels
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
      - send: ISI-CONNECT ACKNOWLEDGE
      - use: call_is_up
    finally: *unblock

  - id: ISIIC/TERM/QUEUE/BV-07
    clause: EN 300 392-3-2 6.3.1.19
    purpose: Under temporary allocation, a channel whose release is forbidden is still reserved when the cell has filled.
    requires: [isiic.temporary_resources]
    preamble:
      - use: tester_queues
      - act: block_channels
    steps:
      - send: ISI-RESOURCE
      - expect: ISI-RESOURCE-RESPONSE
        with: { resource_indicator: reserved }
    finally: *unblock

  - id: ISIIC/TERM/QUEUE/BV-08
    kind: exceptional
    clause: [EN 300 392-3-2 6.5.1.5, EN 300 392-3-2 6.5.1.4]
    purpose: An IUT that does not queue after ISI-CONNECT refuses a call for which it has no channel, or holds it back until it has one.
    requires: [not isiic.queuing]
    preamble:
      - act: block_channels
    steps:
      - send: ISI-SETUP
      - allow: [{ pdu: ISI-CALL PROCEEDING, most: any }]
      - one_of:
          - - expect: [ISI-DISCONNECT, ISI-CONNECT]
              with: { disconnect_cause: &no_channel [congestion, expiry_of_timer, rejected_by_terminating_swmi, swmi_requested], resource_indicator: not_reserved }
            - allow: [ISI-DISCONNECT]
          # With early assignment, the radio is not paged until there is a channel.
          - - silence: 3s
            - act: free_channels
            - { expect: [ISI-CONNECT, ISI-DISCONNECT], with: { disconnect_cause: *no_channel, resource_indicator: reserved }, early: true }
    finally: *unblock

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
    finally: *unblock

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
      - one_of: [[{ expect: ISI-CONNECT ACKNOWLEDGE }], [{ expect: clear }, *gave_up]]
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
