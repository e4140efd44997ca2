# The selected area in a group call, beyond the first set-up, which the group call purposes check.
format: 1
anf: isigc
purposes:
  - id: AS/ORIG/BV-03
    clause: [EN 300 392-3-3 4.4.13, EN 300 392-3-13 6.6.3]
    purpose: A group call request that is re-routed to the linking controlling SwMI keeps the selected area number.
    requires: [isigc.area_selection, isigc.rerouteing]
    preamble:
      - { act: group_call, with: { area: $iut.group_area } }
      - { expect: ISI-ORIGINATING SETUP, with: &area { selected_area_number: $iut.group_area } }
    steps:
      - { send: ISI-REROUTE, with: { forwarded_to_group_ssi: $peer2.group, group_home_swmi_mni: $peer2.mni } }
      - expect: ISI-ORIGINATING SETUP
        on: rerouted
        as: peer2
        with: { selected_area_number: $iut.group_area, called_party_ssi: [$peer2.group, $peer.group], called_party_extension: [$peer2.mni, $peer.mni] }
    finally: [{ send: ISI-REJECT, on: rerouted }]

  # The controlling SwMI shall use the area at late entry. No clause says that it passes the number on.
  - id: AS/CTRL/BV-01
    clause: [EN 300 392-3-3 6.7.3, EN 300 392-3-13 6.6.3]
    purpose: A SwMI that enters a group call late should be given the call's selected area number.
    requires: [isigc.area_selection, isigc.late_entry]
    allow: [{ pdu: [ISI-TX GRANTED, ISI-RESOURCE], most: any }]
    preamble:
      - { use: group_request, with: { fields: *area } }
      - { expect: ISI-SETUP INITIATE, with: *area }
      - send: ISI-SETUP ACKNOWLEDGE
      - use: group_caller_connected
      - send: ISI-TX CEASED
      - { expect: ISI-TX CEASED, with: { ceasing_party_ssi: $peer.user } }
    steps:
      - act: group_attach
      - send: ISI-TX DEMAND
      - expect: ISI-SETUP INITIATE
        on: second
        as: peer2
        early: true
        with: { originating_swmi_mni: [$peer.mni, $iut.mni], call_amalgamation: any, calling_party_ssi: any, calling_party_extension: any }
        should: *area
