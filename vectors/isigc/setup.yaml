# Set-up and release, packed from EN 300 392-3-13 tables 6.1, 6.2, 6.6 to 6.8 and 6.17 to 6.20.
format: 1
anf: isigc
vectors:
  - name: isigc/originating-setup/smallest
    pdu: ISI-ORIGINATING SETUP
    with:
      selected_area_number: 131
      originating_swmi_mni: 262-1
      calling_group_identifier: no
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      security_level: class_2
      request_to_transmit: not_requested
      call_priority: 5
      called_party_ssi: 1501
      called_party_extension: 260-279
      ss_clir_invoked: no
      group_attachment_indicator: not_attached
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
    tetra: "860d0600055cd400177504045dfffffee17fff00"

  - name: isigc/originating-setup/fullest
    pdu: ISI-ORIGINATING SETUP
    with:
      selected_area_number: 131
      originating_swmi_mni: 262-1
      calling_group_identifier: yes
      calling_group_mni: 244-3
      calling_group_ssi: 4501
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      security_level: class_3
      request_to_transmit: requested
      call_priority: 11
      called_party_ssi: 1501
      called_party_extension: 260-279
      ss_clir_invoked: yes
      group_attachment_indicator: attached
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "+49*30#12345678901234567"
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      speech_services_supported: tetra
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "860d0600067a000600232a28258002eea0808bdfffffdc2ffff8c49a30b1234567890123456794e1b7f02b0395f0"

  - name: isigc/setup-initiate/smallest
    pdu: ISI-SETUP INITIATE
    with:
      selected_area_number: 131
      controlling_swmi_mni: 260-279
      linking_group_type_identifier: no
      originating_swmi_mni: 262-1
      call_time_out: 5min
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      security_level: class_2
      call_priority: 5
      call_ownership: not_owner
      ss_colr_invoked: yes
      connected_party_ssi: 1501
      connected_party_extension: 260-279
      ss_clir_invoked: no
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      call_specific_group_profiles_present: no
      dispatcher_acceptance: yes
      call_amalgamation: no
      setup_response_time_out: 13s
    tetra: "8a0d04045c830002f5caa000bba82022e0fffffee17fff020d00"

  - name: isigc/setup-initiate/fullest
    pdu: ISI-SETUP INITIATE
    with:
      selected_area_number: 131
      controlling_swmi_mni: 260-279
      linking_group_type_identifier: yes
      linking_group_ssi: 3502
      linking_group_mni: 901-2
      originating_swmi_mni: 262-1
      call_time_out: 5min
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      security_level: class_3
      call_priority: 11
      call_ownership: owner
      ss_colr_invoked: no
      connected_party_ssi: 1501
      connected_party_extension: 260-279
      external_group_members[0].number: "112#"
      external_group_members[0].parameters.numbering_plan: private
      external_group_members[0].parameters.type_of_number: national
      external_group_members[0].parameters.screening_indicator: verified_and_passed
      external_group_members[1].number_length: 0
      ss_clir_invoked: yes
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "+49*30#12345678901234567"
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      call_specific_group_profiles_present: no
      dispatcher_acceptance: no
      call_amalgamation: yes
      critical_users[0].ssi: 3001
      critical_users[0].extension: 901-2
      critical_users[1].ssi: 4001
      critical_users[1].extension: 244-3
      setup_response_time_out: 13s
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "8a0d04045e001b5dc28004830002e282b800177504045c8822572907fffffb85ffff189346162468acf1202468acf2924001773c28004001f427a0007bb7f02b0395f0"

  - name: isigc/setup-initiate/assumed-profiles
    pdu: ISI-SETUP INITIATE
    with:
      selected_area_number: 131
      controlling_swmi_mni: 260-279
      linking_group_type_identifier: no
      originating_swmi_mni: 262-1
      call_time_out: 5min
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      security_level: class_2
      call_priority: 5
      call_ownership: not_owner
      ss_colr_invoked: yes
      connected_party_ssi: 1501
      connected_party_extension: 260-279
      ss_clir_invoked: no
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      call_specific_group_profiles_present: yes
      group_basic_migration_profile.contents: "abc8/13"
      ss_migration_profile.contents: "c3"
      dispatcher_acceptance: yes
      call_amalgamation: no
      setup_response_time_out: 13s
    tetra: "8a0d04045c830002f5caa000bba82022e0fffffee17fff0406d5e40461c1a0"

  - name: isigc/setup-acknowledge/smallest
    pdu: ISI-SETUP ACKNOWLEDGE
    with:
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      resource_allocation: permanent
      call_resource_time: 30s
      security_level: class_2
      group_call_swmi_type: participating
    tetra: "8c5198"

  - name: isigc/setup-acknowledge/originating-data
    pdu: ISI-SETUP ACKNOWLEDGE
    with:
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      resource_allocation: temporary
      call_resource_time: 30s
      security_level: class_2
      group_call_swmi_type: originating
      request_to_transmit: not_requested
      call_priority: 6
      ss_clir_invoked: yes
      group_attachment_indicator: attached
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
    tetra: "8ebb95afffffee17fff000"

  - name: isigc/setup-acknowledge/fullest
    pdu: ISI-SETUP ACKNOWLEDGE
    with:
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      resource_allocation: temporary
      call_resource_time: 30s
      security_level: class_2
      group_call_swmi_type: originating
      speech_service_requested: tetra
      request_to_transmit: not_requested
      call_priority: 6
      ss_clir_invoked: yes
      group_attachment_indicator: attached
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "+49*30#12345678901234567"
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      speech_services_supported: tetra
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "8c5390b5fffffdc2ffff8c49a30b1234567890123456794e1b7f02b0395f00"

  - name: isigc/delay/smallest
    pdu: ISI-DELAY
    with: {}
    tetra: "9c"

  - name: isigc/delay/fullest
    pdu: ISI-DELAY
    with:
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "9f6fe056072be0"

  - name: isigc/connect/smallest
    pdu: ISI-CONNECT
    with:
      setup_type: complete
      transmission_grant: not_granted
      transmission_request_permission: not_allowed
      call_diverted_to_dispatcher: no
      security_level: class_3
      basic_service_information.circuit_mode_type: tch_2_4_n1
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: broadcast
      basic_service_information.slots_per_frame: three
      call_priority: 9
      call_ownership: owner
      calling_party_information_present: no
    tetra: "90d574c0"

  - name: isigc/connect/another-caller
    pdu: ISI-CONNECT
    with:
      setup_type: partial
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_diverted_to_dispatcher: yes
      security_level: class_2
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      call_priority: 9
      call_ownership: not_owner
      calling_party_information_present: yes
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      ss_clir_invoked: yes
    tetra: "93a8a4bfffffdc2fffe080"

  - name: isigc/connect/fullest
    pdu: ISI-CONNECT
    with:
      setup_type: partial
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_diverted_to_dispatcher: yes
      security_level: class_2
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      call_priority: 9
      call_ownership: not_owner
      calling_party_information_present: yes
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "+49*30#12345678901234567"
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      ss_clir_invoked: yes
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "93a8a4bfffffdc2ffff8c49a30b1234567890123456794f6fe056072be"

  - name: isigc/reroute/smallest
    pdu: ISI-REROUTE
    with:
      forwarded_to_group_ssi: 3501
      group_home_swmi_mni: 901-2
    tetra: "980036b7850008"

  - name: isigc/reroute/fullest
    pdu: ISI-REROUTE
    with:
      forwarded_to_group_ssi: 3501
      group_home_swmi_mni: 901-2
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "980036b785000b6fe056072be0"

  - name: isigc/reject/smallest
    pdu: ISI-REJECT
    with:
      reject_cause: congestion
    tetra: "a850"

  - name: isigc/reject/fullest
    pdu: ISI-REJECT
    with:
      reject_cause: rejected_by_swmi
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "abbdbf81581caf80"

  - name: isigc/disconnect/smallest
    pdu: ISI-DISCONNECT
    with:
      call_owner_request: no
      disconnect_cause: isi_timer_expired
    tetra: "ada8"

  - name: isigc/disconnect/fullest
    pdu: ISI-DISCONNECT
    with:
      call_owner_request: yes
      disconnect_cause: user_requested
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "ae0edfc0ac0e57c0"

  - name: isigc/release/smallest
    pdu: ISI-RELEASE
    with:
      disconnect_type: delay
    tetra: "b200"

  - name: isigc/release/fullest
    pdu: ISI-RELEASE
    with:
      disconnect_type: partial
      disconnect_cause: no_resources
      notification_indicator: limited_group_coverage
      proprietary.owner: 129
      proprietary.data: "caf8/13"
    tetra: "b1cb6fe056072be0"

  - name: isigc/release/full
    pdu: ISI-RELEASE
    with:
      disconnect_type: full
      disconnect_cause: swmi_requested
    tetra: "b038"
