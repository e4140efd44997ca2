# What EN 300 392-3-3 codes differently, packed from its tables 24, 25, 27, 29, 33, 34, 38 to 40, 49 to 51, 62, 65 and 66.
format: 1
anf: isigc
pdu_edition: pss1
vectors:
  - name: isigc/pss1-edition/originating-setup
    pdu: ISI-ORIGINATING SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-2
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_requested: tetra
      security_level: class_3
      request_to_transmit: requested
      call_priority: 9
      called_party_ssi: 1501
      called_party_extension: 262-1
      ss_clir_invoked: yes
      group_attachment_indicator: not_attached
      calling_party_ssi: 2001
      calling_party_extension: 262-2
      calling_external_number: "030#"
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
    tetra: "840d06000808248002eea0c000e000fa28300044030b15e0"

  - name: isigc/pss1-edition/setup-initiate
    pdu: ISI-SETUP INITIATE
    with:
      selected_area_number: 3
      controlling_swmi_mni: 262-1
      originating_swmi_mni: 262-2
      call_time_out: 5min
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      security_level: class_3
      call_priority: 9
      call_ownership: owner
      ss_colr_invoked: no
      connected_party_ssi: 1501
      connected_party_extension: 262-1
      external_group_members[0].number: "12"
      external_group_members[0].parameters.numbering_plan: e164
      external_group_members[0].parameters.type_of_number: national
      external_group_members[0].parameters.screening_indicator: network_provided
      ss_clir_invoked: yes
      calling_party_ssi: 2001
      calling_party_extension: 262-2
      calling_external_number: "030#"
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
      dispatcher_acceptance: no
      call_amalgamation: yes
      setup_response_time_out: 4s
    tetra: "880d060004830004e0829800177506000444242bd0007d1418002201858af10400"

  - name: isigc/pss1-edition/setup-acknowledge
    pdu: ISI-SETUP ACKNOWLEDGE
    with:
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      resource_allocation: temporary
      call_resource_time: 15s
      security_level: class_3
      group_call_swmi_type: originating
      speech_service_requested: tetra
      request_to_transmit: requested
      call_priority: 9
      ss_clir_invoked: yes
      group_attachment_indicator: attached
      calling_party_ssi: 2001
      calling_party_extension: 262-2
      calling_external_number: "030#"
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
    tetra: "8c12e04c000fa28300044030b15e00"

  - name: isigc/pss1-edition/connect
    pdu: ISI-CONNECT
    with:
      setup_type: partial
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_diverted_to_dispatcher: no
      security_level: class_3
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_multipoint
      basic_service_information.speech_service: tetra
      call_priority: 9
      call_ownership: not_owner
      calling_party_ssi: 2001
      calling_party_extension: 262-2
      calling_external_number: "030#"
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: network_provided
      ss_clir_invoked: yes
    tetra: "939024a000fa28300044030b15e8"

  - name: isigc/pss1-edition/tx-demand
    pdu: ISI-TX DEMAND
    with:
      tx_demand_priority: high
      encryption_control: encrypted
      ss_clir_invoked: no
      requesting_party_ssi: 2001
      requesting_party_extension: 262-2
      external_number: "030#"
      external_number_parameters.numbering_plan: e164
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: network_provided
    tetra: "c18001f45060008806162bc0"

  - name: isigc/pss1-edition/tx-demand-unscreened
    about: Table 65 lets the screening indicator be left out.
    pdu: ISI-TX DEMAND
    with:
      tx_demand_priority: high
      encryption_control: encrypted
      ss_clir_invoked: no
      requesting_party_ssi: 2001
      requesting_party_extension: 262-2
      external_number: "030#"
      external_number_parameters.numbering_plan: e164
      external_number_parameters.type_of_number: national
    tetra: "c18001f450600088061628"

  - name: isigc/pss1-edition/tx-granted
    pdu: ISI-TX GRANTED
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      encryption_control: clear
      ss_clir_invoked: yes
      transmitting_party_ssi: 2001
      transmitting_party_extension: 262-2
      external_number: "030#"
      external_number_parameters.numbering_plan: e164
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: network_provided
    tetra: "cb2000fa28300044030b15e0"

  - name: isigc/pss1-edition/tx-interrupt
    pdu: ISI-TX INTERRUPT
    with:
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      encryption_control: clear
      ss_clir_invoked: yes
      transmitting_party_ssi: 2001
      transmitting_party_extension: 262-2
      external_number: "030#"
      external_number_parameters.numbering_plan: e164
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: network_provided
    tetra: "cf2000fa28300044030b15e0"

  - name: isigc/pss1-edition/tx-ceased
    pdu: ISI-TX CEASED
    with:
      transmission_ceased: delayed
      transmission_request_permission: allowed
      ceasing_party_ssi: 2001
      ceasing_party_extension: 262-2
      external_number: "030#"
      external_number_parameters.numbering_plan: e164
      external_number_parameters.type_of_number: national
      external_number_parameters.screening_indicator: network_provided
      notification_indicator: limited_group_coverage
    tetra: "d20007d1418002201858af6d80"

  - name: isigc/pss1-edition/info-from-participating
    pdu: ISI-INFO
    with:
      isi_info_type: from_participating
      resource_allocation: temporary
    tetra: "9540"

  - name: isigc/pss1-edition/info-with-digits
    pdu: ISI-INFO
    with:
      isi_info_type: from_participating
      resource_allocation: permanent
      dtmf.type: start
      dtmf.digits: "1#"
    tetra: "952880b036"

  - name: isigc/pss1-edition/call-restoration-smallest
    pdu: ISI-CALL RESTORATION
    with:
      new_swmi_mni: 262-3
      previous_swmi_mni: 262-2
      previous_call_identifier: 9001
      restoring_party_ssi: 2001
      restoring_party_extension: 262-2
      ss_clir_invoked: yes
      request_to_transmit: requested
      group_ssi: 1501
      group_extension: 262-1
    tetra: "b506000d06000a3290007d14180028001775060004"

  - name: isigc/pss1-edition/call-restoration-fullest
    pdu: ISI-CALL RESTORATION
    with:
      new_swmi_mni: 262-3
      previous_swmi_mni: 262-2
      previous_call_identifier: 9001
      restoring_party_ssi: 2001
      restoring_party_extension: 262-2
      ss_clir_invoked: yes
      request_to_transmit: requested
      group_ssi: 1501
      group_extension: 262-1
      notification_indicator: limited_group_coverage
      dm_ms_address.contents: "a5c3"
      proprietary.owner: 129
      proprietary.data: "ca"
    tetra: "b506000d06000a3290007d141800280017750600076ec042970fe0420728"

  - name: isigc/pss1-edition/call-restoration-ack-member
    pdu: ISI-CALL RESTORATION ACK
    with:
      previous_call_identifier: 9001
      restoring_party_ssi: 2001
      restoring_party_extension: 262-2
      temporary_group_member: no
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
    tetra: "ba3290007d1418002600"

  - name: isigc/pss1-edition/call-restoration-ack-temporary
    about: The two profiles have the assumed layout.
    pdu: ISI-CALL RESTORATION ACK
    with:
      previous_call_identifier: 9001
      restoring_party_ssi: 2001
      restoring_party_extension: 262-2
      temporary_group_member: yes
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      group_basic_migration_profile.contents: "a5"
      ss_migration_profile.contents: "c"
    tetra: "ba3290007d1418002e0114a01300"

  - name: isigc/pss1-edition/call-restoration-nack
    pdu: ISI-CALL RESTORATION NACK
    with:
      previous_call_identifier: 9001
      fail_cause: outside_selected_area
      restoring_party_ssi: 2001
      restoring_party_extension: 262-2
    tetra: "be3298000fa2830004"

  - name: isigc/pss1-edition/reserved-fail-cause
    pdu: ISI-CALL RESTORATION NACK
    tetra: "be329a000fa2830004"
    findings: [{ severity: error, field: fail_cause, offset: 20, clause: table 66 }]
