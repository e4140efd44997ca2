# The IUT gets a message from peer, to deliver or to pass on.
format: 1
anf: isisds
purposes:
  - id: ISISDS/DEST/DELIVER/BV-${n}
    clause: [EN 300 392-3-4 4.2, EN 300 392-3-4 6.3.2]
    purpose: ${message} is delivered to the called user once and unchanged, with no answer on the ISI.
    table:
      - n: "01"
        message: A status
        fields: { pre_coded_status: 65535 }
        received: { status: 65535 }
      - n: "02"
        message: Type 3 data on its second hop
        fields:
          isisds_subtype: data
          short_data_type_identifier: type_3
          user_defined_data_3: 80a1b2c3d4e5f607
          hop_count: 2
        received: { type: 3, data: 80a1b2c3d4e5f607 }
      - n: "03"
        message: The longest type 4 data, which PSS1 has to segment,
        fields: { isisds_subtype: data, short_data_type_identifier: type_4, user_defined_data_4: 400a11181f262d343b424950575e656c737a81888f969da4abb2b9c0c7ced5dce3eaf1f8ff060d141b222930373e454c535a61686f767d848b9299a0a7aeb5bcc3cad1d8dfe6edf4fb020910171e252c333a41484f565d646b727980878e959ca3aab1b8bfc6cdd4dbe2e9f0f7fe050c131a21282f363d444b525960676e757c838a91989fa6adb4bbc2c9d0d7dee5ecf3fa01080f161d242b323940474e555c636a71787f868d949ba2a9b0b7bec5ccd3dae1e8eff6fd040b121920272e353c434a51585f666d747b828990979ea5acb3bac1c8cfd6dde4ebf2f900070e151c232a31383f464d545b626970777e858c939aa1a8afb6bdc4cbd2d9e0e7eef5aa/2047 }
        received: { type: 4, bits: 2047, data: 400a11181f262d343b424950575e656c737a81888f969da4abb2b9c0c7ced5dce3eaf1f8ff060d141b222930373e454c535a61686f767d848b9299a0a7aeb5bcc3cad1d8dfe6edf4fb020910171e252c333a41484f565d646b727980878e959ca3aab1b8bfc6cdd4dbe2e9f0f7fe050c131a21282f363d444b525960676e757c838a91989fa6adb4bbc2c9d0d7dee5ecf3fa01080f161d242b323940474e555c636a71787f868d949ba2a9b0b7bec5ccd3dae1e8eff6fd040b121920272e353c434a51585f666d747b828990979ea5acb3bac1c8cfd6dde4ebf2f900070e151c232a31383f464d545b626970777e858c939aa1a8afb6bdc4cbd2d9e0e7eef5aa }
      - n: "04"
        message: Type 1 data from an external number of 24 digits
        fields:
          calling_external_number: "493012345678901234567890"
          isisds_subtype: data
          short_data_type_identifier: type_1
          user_defined_data_1: 0x80a1
        received: { type: 1, data: 80a1, from_number: "493012345678901234567890" }
      - n: "08"
        message: Type 2 data
        fields: { isisds_subtype: data, short_data_type_identifier: type_2, user_defined_data_2: 0x80a1b2c3 }
        received: { type: 2, data: 80a1b2c3 }
      - n: "10"
        message: A status from a third network's subscriber, with a large SSI,
        fields: { calling_party_ssi: 12003001, calling_party_extension: $peer2.mni }
        received: { status: 40000, from: 12003001, network: $peer2.mni }
    steps:
      - { send: ISISDS-UNITDATA, with: "${fields}" }
      - { observe: sds_received, with: "${received}" }
      - silence: quiet

  - id: ISISDS/DEST/DELIVER/BV-${n}
    clause: [EN 300 392-3-4 6.1, EN 300 392-3-4 4.4.2.2]
    purpose: A message for ${whom} is delivered, and not sent on over the ISI.
    requires: ["${option}"]
    table:
      - n: "05"
        whom: a visitor
        option: isisds.migration
        fields: { called_party_ssi: $iut.sds_visitor, called_party_extension: $peer.mni }
        received: { user: $iut.sds_visitor, home: $peer.mni, status: 40000 }
      - n: "06"
        whom: another network's group, from its controlling SwMI,
        option: isisds.groups
        fields: { called_party_ssi: $peer.sds_group, called_party_extension: $peer.mni }
        received: { status: 40000 }
      - n: "07"
        whom: an external number behind the IUT's gateway
        option: isisds.external_numbers
        fields:
          called_party_ssi: $iut.sds_gateway
          called_external_number: $iut.sds_telephone
          isisds_subtype: data
          short_data_type_identifier: type_4
          user_defined_data_4: "0201495349"
        received: { user: $iut.sds_gateway, number: $iut.sds_telephone, type: 4, data: "0201495349" }
      - n: "09"
        whom: a user in the selected area
        option: isisds.area_selection
        fields: { selected_area_number: $iut.sds_area }
        received: { status: 40000 }
    steps:
      - { send: ISISDS-UNITDATA, with: "${fields}" }
      - { observe: sds_received, with: "${received}" }
      - silence: quiet

  - id: ISISDS/DEST/DISCARD/${id}
    clause: ${clause}
    purpose: ${purpose}
    requires: ${options}
    table:
      - id: BV-01
        clause: EN 300 392-3-4 4.3
        purpose: A message from a higher security level than the IUT's is discarded, and one from the lowest is delivered.
        options: [not isisds.highest_security]
        fields: { pre_coded_status: 40001, security_level: 2 }
      - id: BI-01
        clause: [EN 300 392-3-4 6.3.3.1, EN 300 392-3-4 4.4.3.2]
        purpose: A message for another network's subscriber is not delivered to the IUT's subscriber with the same SSI.
        options: []
        fields: { pre_coded_status: 40001, called_party_extension: $peer.mni, hop_count: 2 }
    allow: [ReturnError, { pdu: ISISDS-UNITDATA, with: { called_party_extension: $peer.mni } }]
    steps:
      - { send: ISISDS-UNITDATA, with: "${fields}" }
      - silence: quiet
      - { send: ISISDS-UNITDATA, on: next, with: { security_level: 0 } }
      - { observe: sds_received, with: { status: 40000 } }
      - { observe: sds_not_received, with: { status: 40001 } }

  - id: ISISDS/HOME/ONWARD/BV-01
    clause: [EN 300 392-3-4 6.1, EN 300 392-3-4 5.1.1]
    purpose: A message for a migrated user goes on to the visited SwMI with hop count 2, and with nothing else changed.
    requires: [isisds.migration]
    steps:
      - send: ISISDS-UNITDATA
        keep: message
        with:
          security_level: 0
          called_party_ssi: $iut.sds_migrated_user
          calling_external_number: "49301234567"
          msisdn_present: yes
          isisds_subtype: data
          short_data_type_identifier: type_4
          user_defined_data_4: 404953e8/29
      # We take 0 for "no area", as at the air interface. EN 300 392-12-8 may have another number.
      - { expect: ISISDS-UNITDATA, on: onward, as: peer2, copy: message, with: { hop_count: 2 }, should: &no_area { selected_area_number: [absent, 0] } }
      - silence: quiet

  - id: ISISDS/HOME/ONWARD/BV-02
    clause: [EN 300 392-3-4 4.2, EN 300 392-3-4 6.1]
    purpose: A message for one of the IUT's groups goes on to each SwMI in which the group is attached.
    requires: [isisds.groups]
    steps:
      - { send: ISISDS-UNITDATA, keep: message, with: { called_party_ssi: $iut.sds_group } }
      - { expect: ISISDS-UNITDATA, on: second, as: peer2, copy: message, with: { hop_count: 2 }, should: *no_area }
      - { expect: ISISDS-UNITDATA, on: third, as: peer3, copy: message, with: { hop_count: 2 }, should: *no_area }
      - silence: quiet

  - id: ISISDS/HOME/ONWARD/BV-03
    clause: [EN 300 392-3-4 A.7, EN 300 392-3-4 5.1.1]
    purpose: A message for a user with SS-CFU goes on to the forwarded-to address.
    requires: [isisds.call_forwarding]
    steps:
      - { send: ISISDS-UNITDATA, keep: message, with: { called_party_ssi: $iut.sds_forwarded_user } }
      - expect: ISISDS-UNITDATA
        on: onward
        as: peer2
        copy: message
        with: { called_party_ssi: $peer2.user, called_party_extension: $peer2.mni, hop_count: 2 }
        should: *no_area

  - id: ISISDS/HOME/ONWARD/BV-04
    clause: [EN 300 392-3-4 A.15, EN 300 392-3-4 6.1]
    purpose: A message that goes on to the visited SwMI keeps its selected area number.
    requires: [isisds.migration, isisds.area_selection]
    steps:
      - { send: ISISDS-UNITDATA, keep: message, with: { called_party_ssi: $iut.sds_migrated_user, selected_area_number: $iut.sds_area } }
      - { expect: ISISDS-UNITDATA, on: onward, as: peer2, copy: message, with: { hop_count: 2 } }

  - id: ISISDS/HOME/ONWARD/BV-05
    clause: EN 300 392-3-4 4.2
    purpose: A message for one of the IUT's groups is also delivered to its member in the IUT.
    requires: [isisds.groups]
    allow: [{ pdu: ISISDS-UNITDATA, with: { called_party_ssi: $iut.sds_group }, most: any }]
    steps:
      - { send: ISISDS-UNITDATA, with: { called_party_ssi: $iut.sds_group, pre_coded_status: 40055 } }
      - { observe: sds_received, with: { status: 40055 } }

  - id: ISISDS/HOME/ONWARD/BO-01
    clause: [EN 300 392-3-4 6.3.3.7, EN 300 392-3-4 5.1.1]
    purpose: A message whose hop count cannot be raised any further is not passed on.
    requires: [isisds.migration]
    allow: [ReturnError]
    steps:
      - { send: ISISDS-UNITDATA, with: { called_party_ssi: $iut.sds_migrated_user, pre_coded_status: 40001, hop_count: 3 } }
      - silence: quiet
      - { send: ISISDS-UNITDATA, on: next, keep: message, with: { called_party_ssi: $iut.sds_migrated_user } }
      - { expect: ISISDS-UNITDATA, on: onward, as: peer2, copy: message, with: { hop_count: 2 }, should: *no_area }

  - id: ISISDS/HOME/ONWARD/BO-02
    clause: [EN 300 392-3-4 5.1.1, EN 300 392-3-4 6.3.3.7]
    purpose: A message that has made two hops goes on with hop count 3, or not at all.
    requires: [isisds.migration]
    allow: [ReturnError, { pdu: ISISDS-UNITDATA, with: { pre_coded_status: 40001, hop_count: 3 } }]
    steps:
      - { send: ISISDS-UNITDATA, with: { called_party_ssi: $iut.sds_migrated_user, pre_coded_status: 40001, hop_count: 2 } }
      - silence: quiet
      - { send: ISISDS-UNITDATA, on: next, keep: message, with: { called_party_ssi: $iut.sds_migrated_user } }
      - { expect: ISISDS-UNITDATA, on: onward, as: peer2, copy: message, with: { hop_count: 2 }, should: *no_area }

  - id: ISISDS/DEST/ERROR/BI-${n}
    clause: [EN 300 392-3-4 6.2, EN 300 392-3-9 7.4.3, EN 300 392-3-9 7.4.5]
    purpose: A message ${fault} is answered by ReturnError.
    table:
      - n: "01"
        fault: of a reserved PDU type
        fields: {}
        damage: { overwrite: { at: 0, bits: "101" } }
        answer: { error: [invalidInfoElement, requestNotSupported], element_type: [absent, 1], element_position: [absent, 1] }
      - n: "03"
        fault: with less type 4 data than its length says
        fields: { isisds_subtype: data, short_data_type_identifier: type_4, user_defined_data_4: "0201495349" }
        damage: { overwrite: { at: length_of_user_defined_data_4, bits: "10000000000" } }
        answer: { error: [invalidInfoElement, incompleteTetraPDU, unspecified] }
    steps:
      - { send: ISISDS-UNITDATA, with: "${fields}", break: "${damage}" }
      - { expect: ReturnError, with: "${answer}" }

  - id: ISISDS/DEST/ERROR/BI-02
    clause: [EN 300 392-3-4 6.2, EN 300 392-3-9 7.4.3, EN 300 392-3-4 4.3]
    purpose: A message with a reserved security level is answered by ReturnError, unless it is discarded as of too high a level.
    steps:
      - { send: ISISDS-UNITDATA, break: { overwrite: { at: security_level, bits: "11" } } }
      - one_of:
          - [{ expect: ReturnError, with: { error: invalidInfoElement, element_type: 1, element_position: 2 } }]
          - - { expect: ReturnError, with: { error: unspecified } }
            - &discarded { inconclusive: "the IUT may have discarded the message for its security level, as 4.3 asks" }
          - [{ silence: 2s }, *discarded]
