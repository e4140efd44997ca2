# The PDUs that set up a group call, and those that end it.
format: 1
anf: isigc
standard: EN 300 392-3-13

pdus:
  ISI-ORIGINATING SETUP:
    code: 33
    clause: table 6.1
    carried_in: setup
    fields:
      - selected_area_number
      - originating_swmi_mni: mni
      - calling_group_identifier:
          announces: [calling_group_mni: mni, calling_group_ssi: ssi]
      - basic_service_information
      - speech_service_requested: { is: speech_service, if: basic_service_information.circuit_mode_type = speech }
      - security_level
      - request_to_transmit
      - call_priority
      - called_party_ssi: ssi
      - called_party_extension: mni
      - ss_clir_invoked: flag
      - group_attachment_indicator
      - calling_party_ssi: ssi
      - calling_party_extension: mni
      - calling_external_number_length
    type2: [speech_services_supported, notification_indicator]
    type3: [proprietary]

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
      - calling_external_number_length
      - call_specific_group_profiles_present:
          announces: [group_basic_migration_profile, ss_migration_profile]
      - dispatcher_acceptance: flag
      - call_amalgamation: flag
      - number_of_critical_users: 4
      - critical_users: { is: critical_user, count: number_of_critical_users }
      - setup_response_time_out
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-SETUP ACKNOWLEDGE:
    code: 35
    clause: table 6.6
    carried_in: connect
    fields:
      - basic_service_information
      - resource_allocation
      - call_resource_time
      - security_level
      - group_call_swmi_type
      - if: group_call_swmi_type = originating
        then:
          - speech_service_requested: { is: speech_service, if: basic_service_information.circuit_mode_type = speech }
          - request_to_transmit
          - call_priority
          - ss_clir_invoked: flag
          - group_attachment_indicator
          - calling_party_ssi: ssi
          - calling_party_extension: mni
          - calling_external_number_length
    type2: [speech_services_supported, notification_indicator]
    type3: [proprietary]
    rules:
      - require: group_call_swmi_type = originating or speech_services_supported = absent
        message: only an originating SwMI lists the speech services that it supports
        clause: table 6.6 note 9

  ISI-DELAY:
    code: 39
    clause: table 6.7
    carried_in: connect
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-CONNECT:
    code: 36
    clause: table 6.8
    fields:
      - setup_type
      - transmission_grant
      - transmission_request_permission
      - call_diverted_to_dispatcher: flag
      - security_level
      - basic_service_information
      - call_priority
      - call_ownership
      - calling_party_information_present:
          announces:
            - calling_party_ssi: ssi
            - calling_party_extension: mni
            - calling_external_number_length
            - ss_clir_invoked: flag
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-REROUTE:
    code: 38
    clause: table 6.20
    carried_in: disconnect
    fields: [forwarded_to_group_ssi: ssi, group_home_swmi_mni: mni]
    type2: [notification_indicator]
    type3: [proprietary]

  ISI-REJECT:
    code: 42
    clause: table 6.17
    carried_in: disconnect
    fields: [reject_cause]
    type2: [notification_indicator]
    type3: [proprietary]

  # Only a request: the session ends with the ISI-RELEASE that answers it (6.5.5).
  ISI-DISCONNECT:
    code: 43
    clause: table 6.18
    fields: [call_owner_request: flag, disconnect_cause]
    type2: [notification_indicator]
    type3: [proprietary]

  # With the type `delay` it keeps the session, and so goes in a facility message.
  ISI-RELEASE:
    code: 44
    clause: table 6.19
    carried_in: disconnect
    fields:
      - disconnect_type
      - disconnect_cause: { if: disconnect_type != delay }
    type2: [notification_indicator]
    type3: [proprietary]
