# What the monitor asks of short data, beside its coding. The language is in docs/rules.md.
format: 1
anf: isisds
memory:
  message: ISISDS-UNITDATA
links:
  # The IUT, as home SwMI, passes on a message from another network.
  incoming:
    when: { pdu: ISISDS-UNITDATA, with: { called_party_extension: $iut.mni, calling_party_extension: { not: $iut.mni } } }
    earlier: { pdu: ISISDS-UNITDATA, from: receiver }
    same: [calling_party_ssi, calling_party_extension, called_party_ssi, called_party_extension, pre_coded_status,
           user_defined_data_1, user_defined_data_2, user_defined_data_3, user_defined_data_4]
  spent:
    when: { pdu: ISISDS-UNITDATA, with: { hop_count: 3 } }
    earlier: { pdu: ISISDS-UNITDATA, from: receiver, with: { hop_count: 2 } }
    same: [calling_party_ssi]
rules:
  - id: SDS-call-independent
    requirement: SDS-6.4-a
    clause: EN 300 392-3-4 6.4
    text: A message does not open a call.
    service: call
    when: ISISDS-UNITDATA
    in: [progress, alerting, connect, facility, disconnect]

  - id: SDS-two-hops
    requirement: SDS-5.1.1-a
    clause: EN 300 392-3-4 5.1.1
    text: A message makes at most two hops.
    level: should
    when: ISISDS-UNITDATA
    if: { $spent: absent, $incoming: absent } # One that came with two may go on with three (6.3.3.7).
    with: { hop_count: 1..2 }

  - id: SDS-invoke
    requirement: SDS-6.2-a
    clause: EN 300 392-3-4 6.2
    text: A message is sent in an Invoke.
    when: ISISDS-UNITDATA
    with: { apdu.type: invoke }

  - id: SDS-well-coded
    requirement: SDS-6.2-a
    clause: EN 300 392-3-4 6.2
    text: A message follows table 3.
    when: ISISDS-UNITDATA
    well_coded: true

  - id: SDS-own-users-message
    when: { pdu: ISISDS-UNITDATA, with: { calling_party_ssi: $iut.user, calling_party_extension: $iut.mni, hop_count: 1 } }
    requirement: SDS-4.3-a
    clause: EN 300 392-3-4 4.3
    text: A message gives the security level at its sender's air interface.
    with: { security_level: $iut.sds_security_level }

  - id: SDS-visitor-served-locally
    requirement: SDS-4.4.2.2-c
    clause: EN 300 392-3-4 4.4.2.2
    text: A message to a visitor whose profile is known does not use the ISI.
    when: { pdu: ISISDS-UNITDATA, with: { called_party_ssi: $iut.sds_visitor, called_party_extension: $peer.mni, hop_count: 1 } }
    if: { $isisds.migration: yes, calling_party_ssi: $iut.user, calling_party_extension: $iut.mni }
    never: true

  - id: SDS-passed-on
    when: ISISDS-UNITDATA
    requirement: SDS-5.1.1-a
    clause: EN 300 392-3-4 6.3.3.7
    text: A message that is passed on counts one more hop, up to three.
    cases:
      - { if: { $incoming.message.hop_count: 1 }, with: { hop_count: 2 } }
      - { if: { $incoming.message.hop_count: 2 }, with: { hop_count: 3 } }
      - { if: { $incoming.message.hop_count: 3 }, never: true }
      - requirement: SDS-4.3-a
        clause: EN 300 392-3-4 4.3
        text: It keeps the security level of its sender's air interface.
        with: { security_level: $incoming.message.security_level }
      - requirement: SDS-A.15-a
        clause: EN 300 392-3-4 A.15
        text: It keeps its selected area.
        if: { $isisds.area_selection: yes, $incoming.message.selected_area_number: present }
        with: { selected_area_number: $incoming.message.selected_area_number }
