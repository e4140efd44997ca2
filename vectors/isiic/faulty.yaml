# Faulty and unusual individual call PDUs, each with the findings that it must get.
format: 1
anf: isiic
vectors:
  - name: isiic/faulty/cut-in-a-field
    pdu: ISI-SETUP
    tetra: 400d06
    findings: [{ severity: error, field: originating_swmi_mni, offset: 14, clause: table 27, message: too short }]

  - name: isiic/faulty/cut-before-the-o-bit
    pdu: ISI-RESOURCE-RESPONSE
    tetra: 7c
    findings: [{ severity: error, offset: 8, message: the O-bit is due }]

  - name: isiic/faulty/cut-before-a-p-bit
    pdu: ISI-TX WAIT
    tetra: 69
    findings: [{ severity: error, offset: 8, message: a P-bit is due }]

  - name: isiic/faulty/cut-in-a-type-3-header
    pdu: ISI-SETUP PROLONGATION
    tetra: 475f
    findings: [{ severity: error, field: proprietary.length, offset: 16, message: too short }]

  - name: isiic/faulty/m-bit-with-nothing-after
    pdu: ISI-TX WAIT
    tetra: 69a9
    findings: [{ severity: error, offset: 16, message: the id of a type 3 element is due }]

  - name: isiic/faulty/no-closing-m-bit
    pdu: ISI-RESOURCE-RESPONSE
    tetra: 7cd4
    findings: [{ severity: error, offset: 16, message: the M-bit is due }]

  - name: isiic/faulty/too-long
    pdu: ISI-DISCONNECT
    tetra: 1c1000
    findings: [{ severity: error, offset: 13, clause: table 52, message: too long }]

  - name: isiic/faulty/padding-not-zero
    pdu: ISI-DISCONNECT
    tetra: 1c11
    findings: [{ severity: error, offset: 13, clause: annex E, message: padding }]

  - name: isiic/faulty/o-bit-with-nothing-after
    pdu: ISI-DISCONNECT
    tetra: 1c18
    findings: [{ severity: error, offset: 12, clause: annex E, message: no optional element }]

  - name: isiic/faulty/spare-m-bit
    pdu: ISI-TX WAIT
    with: { transmission_request_permission: not_allowed, apdu.spare_m_bit: yes }
    tetra: 6a00
    findings: [{ severity: warning, offset: 8, message: spare M-bit }]

  - name: isiic/faulty/two-spare-octets
    pdu: ISI-TX WAIT
    tetra: 6a0000
    findings: [{ severity: error, offset: 8, message: too long }]

  - name: isiic/faulty/reserved-cause
    pdu: ISI-DISCONNECT
    with: { disconnect_cause: 47 }
    tetra: 1ef0
    findings: [{ severity: error, field: disconnect_cause, offset: 6, clause: table 60 }]

  - name: isiic/faulty/reserved-time-out
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 0
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
    tetra: 400d060004a21e6254000fa4f401280ffffff20c000810
    findings: [{ severity: error, field: call_time_out_setup_phase, offset: 47, clause: table 59 }]

  - name: isiic/faulty/reserved-bit-set
    pdu: ISI-ALERTING
    with: { call_time_out_setup_phase: 30s, reserved: 1, simplex_duplex_selection: simplex }
    tetra: 0340
    findings: [{ severity: error, field: reserved, offset: 9, clause: table 31 note 3 }]

  - name: isiic/faulty/later-notification
    pdu: ISI-DISCONNECT
    with: { disconnect_cause: user_requested, notification_indicator: 44 }
    tetra: 1c1ec0
    findings: [{ severity: warning, field: notification_indicator, offset: 14 }]

  - name: isiic/faulty/status-not-for-alerting
    pdu: ISI-ALERTING
    with: { call_time_out_setup_phase: 30s, simplex_duplex_selection: duplex, call_status: paged }
    tetra: 033900
    findings: [{ severity: error, field: call_status, offset: 13, clause: table 31 note 1 }]

  - name: isiic/faulty/codecs-in-a-data-call
    pdu: ISI-SETUP
    with:
      selected_area_number: 3
      originating_swmi_mni: 262-1
      call_has_been_forward_switched: no
      routeing_method_choice: called_swmi_chooses
      ss_cf_invocation_counter: 17
      call_time_out_setup_phase: 30s
      call_time_out: 5min
      hook_method_selection: hook
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      call_priority: 5
      called_party_ssi: 1001
      called_party_extension: 244-74
      calling_party_presentation_indicator: restricted
      calling_party_ssi: 16777214
      calling_party_extension: 262-1
      call_identified_as_fleet_call: no
      override_ss_cad_invocation: yes
      speech_services_supported: tetra
    tetra: 400d060004a39e6254000fa4f401280ffffff20c00081c04
    findings: [{ severity: error, field: speech_services_supported, clause: table 27 note 14 }]

  - name: isiic/faulty/ignored-speech-service
    pdu: ISI-CALL PROCEEDING
    with:
      call_time_out_setup_phase: 30s
      simplex_duplex_selection: simplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: 1
    tetra: 072888

  - name: isiic/faulty/reserved-digit
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: yes
      forwarded_to_user_ssi: 3003
      forwarded_to_user_extension: 234-78
      forwarded_to_external_number: 1d
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3a18005dd9d402708740
    findings: [{ severity: error, field: forwarded_to_external_number, offset: 66, message: reserved digit 13 }]

  - name: isiic/faulty/too-many-digits
    pdu: ISI-REDIRECT
    with:
      trombone_or_loop_detected: yes
      ss_cf_invocation_counter: 1
      ss_cf_invoked: yes
      forwarded_to_user_ssi: 3003
      forwarded_to_user_extension: 234-78
      forwarded_to_external_number: "1111111111111111111111111"
      call_identified_as_fleet_call: no
      pdu_addressed_to_originating_swmi: no
    tetra: 3a18005dd9d402764444444444444444444444444400
    findings: [{ severity: warning, field: forwarded_to_external_number, message: 25 digits }]

  - name: isiic/faulty/unknown-type-3
    pdu: ISI-DISCONNECT
    with:
      disconnect_cause: user_requested
      unknown_elements[0].id: 7
      unknown_elements[0].contents: a8/5
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 1c1ae016bf03a0395fd500
    findings: [{ severity: warning, offset: 15, message: element 7 }]

  - name: isiic/faulty/repeated-type-3
    pdu: ISI-DISCONNECT
    with:
      disconnect_cause: user_requested
      proprietary.owner: 1
      proprietary.data: cafea8/21
      unknown_elements[0].id: 15
      unknown_elements[0].contents: 02ff
    tetra: 1c1be074072bfabf02005fe0
    findings: [{ severity: warning, message: is repeated }]

  - name: isiic/faulty/type-3-out-of-order
    pdu: ISI-INFO DEMAND
    tetra: 2a07c0e80e57f56207c0c855e780
    findings: [{ severity: error, offset: 59, message: out of order }]

  - name: isiic/faulty/type-3-of-no-length
    pdu: ISI-DISCONNECT
    tetra: 1c1be000
    findings:
      - { severity: error, field: proprietary.length, offset: 19, message: reserved value 0 }
      - { severity: error, field: proprietary.owner, offset: 30 }

  - name: isiic/faulty/type-3-past-the-end
    pdu: ISI-DISCONNECT
    tetra: 1c1be18c04
    findings: [{ severity: error, field: proprietary.length, message: announces 99 bits }]

  - name: isiic/faulty/part-of-a-tone
    pdu: ISI-INFO DEMAND
    tetra: 2a04404814
    findings: [{ severity: error, field: dtmf.length, message: 2 bits sooner }]
