# Fields that the other purposes give only one value get a second, so that an IUT which always sends the same one fails.
format: 1
anf: isisds
purposes:
  - id: ISISDS/ORIG/VALUES/BV-0${type}
    clause: [EN 300 392-3-4 6.3.2, EN 300 392-3-4 4.2]
    purpose: Type ${type} data that starts with a zero bit goes out unchanged.
    table:
      - { type: "1", data: 7f5e, value: 0x7f5e }
      - { type: "2", data: 7f5e4d3c, value: 0x7f5e4d3c }
      - { type: "3", data: 7f5e4d3c2b1a09f8, value: 7f5e4d3c2b1a09f8 }
    steps:
      - { act: sds_send, with: { type: "${type}", data: "${data}" } }
      - { expect: ISISDS-UNITDATA, with: { "user_defined_data_${type}": "${value}" } }

  - id: ISISDS/HOME/VALUES/BV-01
    clause: [EN 300 392-3-4 6.1, EN 300 392-3-4 5.1.1]
    purpose: A message that goes on to the visited SwMI keeps a private sender's number and its parameters.
    requires: [isisds.migration]
    steps:
      - send: ISISDS-UNITDATA
        keep: message
        with:
          called_party_ssi: $iut.sds_migrated_user
          calling_party_ssi: $peer.sds_gateway
          calling_external_number: "7105"
          calling_external_number_parameters.numbering_plan: private
          calling_external_number_parameters.type_of_number: subscriber
          calling_external_number_parameters.screening_indicator: verified_and_passed
      - { expect: ISISDS-UNITDATA, on: onward, as: peer2, copy: message, with: { hop_count: 2 }, should: { selected_area_number: [absent, 0] } }
