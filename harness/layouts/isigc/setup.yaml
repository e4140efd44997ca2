# The PDUs that set up a group call.
format: 1
anf: isigc
standard: EN 300 392-3-13
pdu_type: { bits: 6, clause: table 6.24 }

elements:
  security_level: { clause: table 6.51, bits: 2, values: { 0: class_1, 1: class_2, 2: class_3 } }
  speech_service: { clause: table 6.54, bits: 3, values: { 0: tetra } }
  setup_response_time_out:
    clause: table 6.52
    bits: 4
    values: { 1: 1s, 2: 2s, 3: 3s, 4: 4s, 5: 5s, 6: 6s, 7: 7s, 8: 8s, 9: 9s, 10: 10s, 11: 11s, 12: 12s,
              13: 13s, 14: 14s, 15: 15s }

  external_group_member:
    clause: table 6.35
    fields:
      - number_length: 5
      - number: { digits: number_length, clause: table 6.36 }
      - parameters: { is: external_number_parameters, clause: table 6.38, if: number_length != 0 }

  critical_user: { clause: table 6.32, fields: [ssi, extension: mni] }

  # EN 300 392-3-5 stage 3 defines the two profiles. Until a lab supplies it, each is a length and opaque bits.
  group_basic_migration_profile:
    basis: assumed
    clause: 6.3.2.2.5
    fields: [length: 11, contents: { bits: length }]
  ss_migration_profile:
    basis: assumed
    clause: 6.3.2.2.7
    fields: [length: 11, contents: { bits: length }]

pdus:
  ISI-SETUP INITIATE:
    code: 34
    clause: table 6.2
    carried_in: setup
    fields:
      - selected_area_number
      - controlling_swmi_mni: mni
      - linking_group_type_identifier:
          announces: [linking_group_ssi: ssi, linking_group_mni: mni]
      - originating_swmi_mni: mni
      - call_time_out
      - basic_service_information
      - speech_service_chosen: { is: speech_service, if: basic_service_information.circuit_mode_type = speech }
      - security_level
      - call_priority
      - call_ownership
      - ss_colr_invoked: flag
      - connected_party_ssi: ssi
      - connected_party_extension: mni
      - number_of_external_group_members: 4
      - external_group_members: { is: external_group_member, count: number_of_external_group_members }
      - ss_clir_invoked: flag
      - calling_party_ssi: ssi
      - calling_party_extension: mni
      - calling_external_number_length: 5
      - if: calling_external_number_length != 0
        then:
          - calling_external_number: { digits: calling_external_number_length, clause: table 6.36 }
          - calling_external_number_parameters: { is: external_number_parameters, clause: table 6.38 }
      - call_specific_group_profiles_present:
          announces: [group_basic_migration_profile, ss_migration_profile]
      - dispatcher_acceptance: flag
      - call_amalgamation: flag
      - number_of_critical_users: 4
      - critical_users: { is: critical_user, count: number_of_critical_users }
      - setup_response_time_out
    type2: [notification_indicator]
    type3: [proprietary]
