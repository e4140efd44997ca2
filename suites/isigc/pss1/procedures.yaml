# The procedures in which EN 300 392-3-3 differs from EN 300 392-3-13.
format: 1
anf: isigc
purposes:
  - id: ISIGC/PSS1/PART/BV-03
    clause: [EN 300 392-3-3 6.3.1.1.1.1, EN 300 392-3-3 6.5.1.8.4]
    purpose: A participating SwMI reports a user who calls the group during its set-up, on either connection.
    requires: [carrier.pss1, pdu_edition.pss1]
    preamble:
      - use: group_call_accepted
      - { send: ISI-RELEASE, in: facility, with: { disconnect_type: delay } }
    steps:
      - act: group_call
      - one_of: [[{ expect: ISI-ORIGINATING SETUP }], [{ expect: ISI-ORIGINATING SETUP, on: newer }]]
    finally: [{ send: ISI-RELEASE }]

  - id: ISIGC/PSS1/PART/TI-01
    clause: EN 300 392-3-3 6.5.1.4
    purpose: When T2 runs out, ISI-DISCONNECT comes in a DISCONNECT message.
    requires: [carrier.pss1, pdu_edition.pss1]
    preamble: [{ use: group_call_accepted }]
    steps:
      - { use: group_t2_expires, with: { fields: { call_owner_request: any, pss1.message: disconnect } } }

  - id: ISIGC/PSS1/CTRL/BV-06
    clause: [EN 300 392-3-3 6.5.4, EN 300 392-3-3 6.3.1.1.4.2]
    purpose: When a SwMI leaves with a DISCONNECT message, the call goes on, or else the other SwMI is released.
    requires: [carrier.pss1, pdu_edition.pss1]
    preamble: [{ use: group_call_with_two_peers }]
    steps:
      - { allow: [ISI-RELEASE], on: second } # RELEASE need not carry it (6.3.1.1.5.1).
      - { send: ISI-DISCONNECT, on: second, in: disconnect }
      - if: isigc.partial_setup
        then: [{ use: group_call_goes_on }]
        else:
          - allow: [ISI-TX CEASED, ISI-RELEASE, ISI-SETUP INITIATE]
          - send: ISI-TX CEASED
          - { expect: [ISI-RELEASE, ISI-TX CEASED], early: true }

  - id: ISIGC/PSS1/CTRL/BV-07
    clause: EN 300 392-3-3 6.5.1.3
    purpose: The invitation marks a caller who is not attached to the group as a temporary member.
    requires: [carrier.pss1, pdu_edition.pss1, isigc.non_member_calls]
    steps:
      - { use: group_request, with: { fields: { group_attachment_indicator: not_attached } } }
      # The temporary group member indication of table 25 is this bit.
      - { expect: ISI-SETUP INITIATE, with: { call_specific_group_profiles_present: yes } }

  - id: ISIGC/PSS1/CTRL/BV-08
    clause: EN 300 392-3-3 6.5.2
    purpose: The caller of an acknowledged call, who asks to talk, is granted in ISI-CONNECT or told there that the request is queued.
    requires: [carrier.pss1, pdu_edition.pss1, isigc.acknowledged_calls]
    allow: [{ pdu: [ISI-TX GRANTED, ISI-POLL USER], most: any }]
    preamble:
      - { use: group_request, with: { fields: &acknowledged { basic_service_information.communication_type: acknowledged } } }
      - { expect: ISI-SETUP INITIATE, with: *acknowledged }
    steps:
      - { send: ISI-SETUP ACKNOWLEDGE, with: *acknowledged }
      - expect: ISI-CONNECT
        with: { basic_service_information.communication_type: acknowledged, transmission_grant: [granted, queued] }
        within: 20s

  - id: ISIGC/PSS1/CTRL/BV-09
    clause: EN 300 392-3-3 6.6.1
    purpose: The gateway through which a telephone calls is made call owner.
    requires: [carrier.pss1, pdu_edition.pss1, isigc.call_ownership]
    allow: [{ pdu: ISI-TX GRANTED, most: any }]
    steps:
      - { use: group_request, with: { fields: &telephone { calling_external_number: "+49301234567" } } }
      - { expect: ISI-SETUP INITIATE, with: { calling_external_number_length: 12, call_ownership: any }, bind: { owner: call_ownership } }
      - { send: ISI-SETUP ACKNOWLEDGE, with: *telephone }
      - if: $owner = owner
        then: [{ expect: ISI-CONNECT, with: { calling_external_number_length: any, call_ownership: any }, within: 20s }]
        else: [{ expect: ISI-CONNECT, with: { calling_external_number_length: any, call_ownership: owner }, within: 20s }]
