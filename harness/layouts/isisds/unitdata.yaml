# The one PDU of the short data service.
format: 1
anf: isisds
standard: EN 300 392-3-4
pdu_type: { bits: 3, clause: table 7 }

pdus:
  ISISDS-UNITDATA:
    code: 0
    clause: table 3
    carried_in: setup
    service: call_independent
    # An encoder in the field leaves it out, and nothing can follow it in this PDU.
    m_bit: expected
    fields:
      - security_level: { clause: table 8, bits: 2, values: { 0: no_encryption, 1: encryption_1, 2: encryption_2 } }
      - called_party_ssi: ssi
      - called_party_extension: mni
      - called_external_number_length: { clause: 6.3.3.2, bits: 5, reserved: 25..31 }
      - called_external_number: { clause: 6.3.3.2, digits: called_external_number_length }
      - calling_party_ssi: ssi
      - calling_party_extension: mni
      - calling_external_number_length: { clause: 6.3.3.5, bits: 5, reserved: 25..31 }
      - if: calling_external_number_length != 0
        then:
          # Note 2 counts it by the called number's length, a slip that 6.3.3.11 does not repeat.
          - calling_external_number: { clause: 6.3.3.5, digits: calling_external_number_length }
          - msisdn_present: { is: flag, clause: table 6 }
          - calling_external_number_parameters: { is: external_number_parameters, clause: table 4 }
      - isisds_subtype: { clause: table 5, bits: 1, values: { 0: status, 1: data } }
      - if: isisds_subtype = status
        then: [pre_coded_status: 16]
        else:
          - short_data_type_identifier: { bits: 2, values: { 0: type_1, 1: type_2, 2: type_3, 3: type_4 } }
          - user_defined_data_1: { bits: 16, if: short_data_type_identifier = type_1 }
          - user_defined_data_2: { bits: 32, if: short_data_type_identifier = type_2 }
          - user_defined_data_3: { bits: 64, if: short_data_type_identifier = type_3 }
          - if: short_data_type_identifier = type_4
            then:
              - length_of_user_defined_data_4: 11
              - user_defined_data_4: { bits: length_of_user_defined_data_4 }
      - hop_count: { clause: 6.3.3.7, bits: 2, reserved: 0 }
    type2: [selected_area_number]
