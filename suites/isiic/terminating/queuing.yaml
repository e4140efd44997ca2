# The IUT terminates a call that queues for a traffic channel, under both allocation policies (6.5.1.4, tables 55 to 57).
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
          - [{ expect: ISI-DISCONNECT }, { inconclusive: "the IUT cleared the call, and may then release its channel" }]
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
              with: { disconnect_cause: &no_channel [congestion, expiry_of_timer, rejected_by_terminating_swmi, swmi_requested, unknown], resource_indicator: not_reserved }
              should: { disconnect_cause: { not: unknown } }
            - allow: [ISI-DISCONNECT]
          # With early assignment, the radio is not paged until there is a channel.
          - - silence: 3s
            - act: free_channels
            - { expect: [ISI-CONNECT, ISI-DISCONNECT], with: { disconnect_cause: *no_channel, resource_indicator: reserved }, early: true }
    finally: *unblock
