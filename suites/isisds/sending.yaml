# A user of the IUT sends a message to another network.
format: 1
anf: isisds
purposes:
  - id: ISISDS/ORIG/SEND/BV-${n}
    clause: [EN 300 392-3-4 6.3.2, EN 300 392-3-4 4.2, EN 300 392-3-4 6.1]
    purpose: ${message} goes to the called user's home SwMI once, unchanged, with hop count 1.
    table:
      - n: "01"
        message: A status
        sent: { status: 40000 }
        fields: { isisds_subtype: status, pre_coded_status: 40000 }
      - n: "02"
        message: Type 1 data
        sent: { type: 1, data: 80a1 }
        fields: { short_data_type_identifier: type_1, user_defined_data_1: 0x80a1 }
      - n: "03"
        message: Type 2 data
        sent: { type: 2, data: 80a1b2c3 }
        fields: { short_data_type_identifier: type_2, user_defined_data_2: 0x80a1b2c3 }
      - n: "04"
        message: Type 3 data
        sent: { type: 3, data: 80a1b2c3d4e5f607 }
        fields: { short_data_type_identifier: type_3, user_defined_data_3: 80a1b2c3d4e5f607 }
      - n: "05"
        message: Type 4 data that ends inside an octet
        sent: { type: 4, data: 404953e8, bits: 29 }
        fields: { length_of_user_defined_data_4: 29, user_defined_data_4: 404953e8/29 }
      - n: "06"
        message: The longest type 4 data, which PSS1 has to segment,
        sent: { type: 4, bits: 2047, data: 400a11181f262d343b424950575e656c737a81888f969da4abb2b9c0c7ced5dce3eaf1f8ff060d141b222930373e454c535a61686f767d848b9299a0a7aeb5bcc3cad1d8dfe6edf4fb020910171e252c333a41484f565d646b727980878e959ca3aab1b8bfc6cdd4dbe2e9f0f7fe050c131a21282f363d444b525960676e757c838a91989fa6adb4bbc2c9d0d7dee5ecf3fa01080f161d242b323940474e555c636a71787f868d949ba2a9b0b7bec5ccd3dae1e8eff6fd040b121920272e353c434a51585f666d747b828990979ea5acb3bac1c8cfd6dde4ebf2f900070e151c232a31383f464d545b626970777e858c939aa1a8afb6bdc4cbd2d9e0e7eef5aa }
        fields: { length_of_user_defined_data_4: 2047, user_defined_data_4: 400a11181f262d343b424950575e656c737a81888f969da4abb2b9c0c7ced5dce3eaf1f8ff060d141b222930373e454c535a61686f767d848b9299a0a7aeb5bcc3cad1d8dfe6edf4fb020910171e252c333a41484f565d646b727980878e959ca3aab1b8bfc6cdd4dbe2e9f0f7fe050c131a21282f363d444b525960676e757c838a91989fa6adb4bbc2c9d0d7dee5ecf3fa01080f161d242b323940474e555c636a71787f868d949ba2a9b0b7bec5ccd3dae1e8eff6fd040b121920272e353c434a51585f666d747b828990979ea5acb3bac1c8cfd6dde4ebf2f900070e151c232a31383f464d545b626970777e858c939aa1a8afb6bdc4cbd2d9e0e7eef5aa/2047 }
    steps:
      - { act: sds_send, with: "${sent}" }
      - { expect: ISISDS-UNITDATA, with: "${fields}" }
      - silence: quiet

  - id: ISISDS/ORIG/ADDRESS/BV-${n}
    clause: ${clause}
    purpose: ${purpose}
    requires: ["${option}"]
    table:
      - n: "01"
        clause: [EN 300 392-3-4 4.2, EN 300 392-3-4 5.2.1]
        purpose: A message to another network's group goes to the group's controlling SwMI alone.
        option: isisds.groups
        sent: { status: 40001, to: $peer.sds_group }
        to: peer
        fields: { pre_coded_status: 40001, called_party_ssi: $peer.sds_group }
      - n: "02"
        clause: [EN 300 392-3-4 4.4.2.2, EN 300 392-3-4 6.3.3.2]
        purpose: A message to an external number behind another network's gateway carries the digits in dialling order.
        option: isisds.external_numbers
        sent: { status: 40002, to: $peer.sds_gateway, number: "+49301234567" }
        to: peer
        fields:
          pre_coded_status: 40002
          called_party_ssi: $peer.sds_gateway
          called_external_number_length: 12
          called_external_number: "+49301234567"
      - n: "03"
        clause: EN 300 392-3-4 4.4.2.2
        purpose: A message to one of the IUT's own subscribers who has migrated goes to the visited SwMI.
        option: isisds.migration
        sent: { status: 40003, to: $iut.sds_migrated_user, network: $iut.mni }
        to: peer2
        fields: { pre_coded_status: 40003, called_party_ssi: $iut.sds_migrated_user, called_party_extension: $iut.mni }
      - n: "04"
        clause: [EN 300 392-3-4 6.3.3.4, EN 300 392-3-4 6.3.3.6]
        purpose: A visitor's message names the visitor's home network as calling party extension.
        option: isisds.migration
        sent: { status: 40004, user: $iut.sds_visitor, home: $peer.mni }
        to: peer
        fields: { pre_coded_status: 40004, calling_party_ssi: $iut.sds_visitor, calling_party_extension: $peer.mni }
      - n: "05"
        clause: [EN 300 392-3-4 A.15, EN 300 392-3-4 6.3.3.15]
        purpose: The number of the area that the user selected is carried in the message.
        option: isisds.area_selection
        sent: { status: 40005, area: $iut.sds_area }
        to: peer
        fields: { pre_coded_status: 40005, selected_area_number: $iut.sds_area }
      - n: "09"
        clause: [EN 300 392-3-4 6.3.3.2, EN 300 392-3-4 4.2]
        purpose: A called external number of 24 digits, star and hash among them, is carried whole.
        option: isisds.external_numbers
        sent: { status: 40009, to: $peer.sds_gateway, number: "4930123456789012345678*#" }
        to: peer
        fields:
          pre_coded_status: 40009
          called_party_ssi: $peer.sds_gateway
          called_external_number_length: 24
          called_external_number: "4930123456789012345678*#"
    steps:
      - { act: sds_send, with: "${sent}" }
      - { expect: ISISDS-UNITDATA, as: "${to}", with: "${fields}" }
      - silence: quiet

  - id: ISISDS/ORIG/ADDRESS/BV-06
    clause: EN 300 392-3-4 4.4.2.2
    purpose: A message to a visitor is delivered inside the IUT, with nothing on the ISI.
    requires: [isisds.migration]
    steps:
      - { act: sds_send, with: { status: 40006, to: $iut.sds_visitor } }
      - observe: sds_received
        with: { user: $iut.sds_visitor, home: $peer.mni, from: $iut.user, network: $iut.mni, status: 40006 }
      - silence: quiet

  - id: ISISDS/ORIG/ADDRESS/BV-07
    clause: [EN 300 392-3-4 6.3.2, EN 300 392-3-4 6.3.3.5]
    purpose: A message from a telephone names the gateway as calling party, with the external number and its parameters.
    requires: [isisds.gateway]
    steps:
      - { act: sds_external_send, with: { data: "0201495349" } }
      - expect: ISISDS-UNITDATA
        with:
          security_level: any # The sender has no air interface.
          calling_party_ssi: $iut.sds_gateway
          calling_external_number_length: 1..24
          calling_external_number: $iut.sds_telephone
          user_defined_data_4: "0201495349"

  - id: ISISDS/ORIG/ADDRESS/BV-08
    clause: [EN 300 392-3-4 4.2, EN 300 392-3-4 6.1]
    purpose: A message from the IUT's user to one of its own groups goes to each SwMI in which the group is attached, with hop count 1.
    requires: [isisds.groups]
    steps:
      - { act: sds_send, with: { status: 40008, to: $iut.sds_group, network: $iut.mni } }
      - expect: ISISDS-UNITDATA
        as: peer2
        with: &to_the_group { pre_coded_status: 40008, called_party_ssi: $iut.sds_group, called_party_extension: $iut.mni }
      - { expect: ISISDS-UNITDATA, on: third, as: peer3, with: *to_the_group }
      - silence: quiet

  - id: ISISDS/ORIG/ADDRESS/BV-10
    clause: [EN 300 392-3-4 4.4.2.2, EN 300 392-3-4 6.3.3.1, EN 300 392-3-4 6.3.3.3]
    purpose: A message to a second network's subscriber, with a large SSI, goes to that network with his whole identity.
    steps:
      - { act: sds_send, with: { status: 65535, to: 12003001, network: $peer2.mni } }
      - { expect: ISISDS-UNITDATA, as: peer2, with: { pre_coded_status: 65535, called_party_ssi: 12003001, called_party_extension: $peer2.mni } }
      - silence: quiet

  - id: ISISDS/PSS1/BV-01
    clause: EN 300 392-3-4 6.4
    purpose: A message travels between two short data entities, in a Facility element with the networking extensions and an NFE.
    requires: [carrier.pss1]
    steps:
      - { act: sds_send, with: { status: 40000 } }
      - expect: ISISDS-UNITDATA
        with:
          pre_coded_status: 40000
          apdu.type: invoke
          apdu.source_entity: 5
          apdu.destination_entity: 5
          pss1.message: [setup, facility]
          pss1.transfer_rate: { not: 64_kbit } # The connection is call independent.
          pss1.protocol_profile: networking_extensions
          pss1.nfe: present
