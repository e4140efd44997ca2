# Procedures that must work more than once in a call.
format: 1
anf: isigc
clearing: ISI-RELEASE
preambles:
  group_members_are_counted:
    steps:
      - { send: ISI-POLL USER, with: { poll_request_type: number } }
      - { expect: ISI-POLL RESPONSE, with: { poll_request_type: number, poll_response_number: 1..63 }, within: 15s }

purposes:
  - id: ISIGC/PART/REPEAT/BV-01
    clause: [EN 300 392-3-13 6.5.3, EN 300 392-3-13 4.2.2.3.6]
    purpose: Each of three polls in a call is answered, during a talk and after it.
    requires: [isigc.acknowledged_calls]
    preamble:
      - { send: ISI-SETUP INITIATE, with: &acknowledged { basic_service_information.communication_type: acknowledged } }
      - { expect: ISI-SETUP ACKNOWLEDGE, with: *acknowledged, allow: [ISI-DELAY] }
      - { send: ISI-CONNECT, with: *acknowledged }
    steps:
      - use: group_members_are_counted
      - send: ISI-TX CEASED
      - use: group_members_are_counted
      - use: group_members_are_counted

  - id: ISIGC/PART/REPEAT/BV-02
    clause: [EN 300 392-3-13 6.5.4.2, EN 300 392-3-13 6.3.1.10]
    purpose: While one of the IUT's users talks, another's emergency request is forwarded.
    preamble: [{ use: group_call_at_rest }, { use: group_member_talks }]
    steps:
      - { act: group_talk, with: { user: $iut.group_member, priority: 3 } }
      - { expect: ISI-TX DEMAND, with: { tx_demand_priority: emergency, requesting_party_ssi: $iut.group_member } }
