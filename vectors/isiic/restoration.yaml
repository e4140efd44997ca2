# Call restoration, packed from EN 300 392-3-2 tables 46 to 51.
format: 1
anf: isiic
vectors:
  - name: isiic/call-restore-prepare/smallest
    pdu: ISI-CALL RESTORE PREPARE
    with:
      other_end_swmi_mni: 262-1
      call_time_out: 5min
      simplex_duplex_selection: duplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      controlling_swmi: new_swmi
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_priority: emergency
      call_identifier: 12345
      restoring_party_ssi: 1001
      restoring_party_extension: 244-74
      ss_clir_invoked_for_other_party: yes
      other_party_ssi: 2001
      other_party_extension: 262-1
    tetra: 09060005ec4f7e0720007d27a00950007d14180010

  - name: isiic/call-restore-prepare/fullest
    pdu: ISI-CALL RESTORE PREPARE
    with:
      other_end_swmi_mni: 262-1
      call_time_out: 5min
      simplex_duplex_selection: duplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_used: tetra
      security_level: encryption_1
      controlling_swmi: new_swmi
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_priority: emergency
      call_identifier: 12345
      restoring_party_ssi: 1001
      restoring_party_extension: 244-74
      ss_clir_invoked_for_other_party: yes
      other_party_ssi: 2001
      other_party_extension: 262-1
      speech_services_supported: tetra
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 09060005e201efc0e4000fa4f4012a000fa283000380fc0e80e57f54

  - name: isiic/path-call-restore-prepare/smallest
    pdu: ISI-PATH CALL RESTORE PREPARE
    with:
      other_end_swmi_mni: 262-1
      call_time_out: 5min
      simplex_duplex_selection: duplex
      basic_service_information.circuit_mode_type: tch_4_8_n4
      basic_service_information.encryption_flag: clear
      basic_service_information.communication_type: point_to_point
      basic_service_information.slots_per_frame: three
      security_level: encryption_1
      controlling_swmi: new_swmi
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_priority: emergency
      call_identifier: 12345
      restoring_party_ssi: 1001
      restoring_party_extension: 244-74
      ss_clir_invoked_for_other_party: yes
      other_party_ssi: 2001
      other_party_extension: 262-1
    tetra: 31060005ec4f7e0720007d27a00950007d14180010

  - name: isiic/path-call-restore-prepare/fullest
    pdu: ISI-PATH CALL RESTORE PREPARE
    with:
      other_end_swmi_mni: 262-1
      call_time_out: 5min
      simplex_duplex_selection: duplex
      basic_service_information.circuit_mode_type: speech
      basic_service_information.encryption_flag: encrypted
      basic_service_information.communication_type: point_to_point
      basic_service_information.speech_service: tetra
      speech_service_used: tetra
      security_level: encryption_1
      controlling_swmi: new_swmi
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_priority: emergency
      call_identifier: 12345
      restoring_party_ssi: 1001
      restoring_party_extension: 244-74
      ss_clir_invoked_for_other_party: yes
      other_party_ssi: 2001
      other_party_extension: 262-1
      speech_services_supported: tetra
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 31060005e201efc0e4000fa4f4012a000fa283000380fc0e80e57f54

  - name: isiic/call-restore-prepared/smallest
    pdu: ISI-CALL RESTORE PREPARED
    with: {}
    tetra: 0c

  - name: isiic/call-restoration/smallest
    pdu: ISI-CALL RESTORATION
    with: { new_swmi_mni: 244-75, controlling_swmi: other_end }
    tetra: 10f4012c

  - name: isiic/call-restoration/fullest
    pdu: ISI-CALL RESTORATION
    with:
      new_swmi_mni: 244-75
      controlling_swmi: new_swmi
      transmission_grant: granted_to_another
      transmission_request_permission: allowed
      call_time_out: 5min
      call_status: retrieved
      call_priority: emergency
      modify_request.simplex_duplex_selection: duplex
      modify_request.basic_service_information.circuit_mode_type: speech
      modify_request.basic_service_information.encryption_flag: encrypted
      modify_request.basic_service_information.communication_type: point_to_point
      modify_request.basic_service_information.speech_service: tetra
      speech_service_chosen: tetra
      notification_indicator: call_proceeding
      proprietary.owner: 1
      proprietary.data: cafea8/21
    tetra: 10f4012fb7d7f108a9f03a0395fd50

  - name: isiic/end-call-restore-prepare/smallest
    pdu: ISI-END CALL RESTORE PREPARE
    with: {}
    tetra: 20

  - name: isiic/end-call-restore-prepare/fullest
    pdu: ISI-END CALL RESTORE PREPARE
    with: { proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 23f03a0395fd50

  - name: isiic/simultaneous-migration/smallest
    pdu: ISI-SIMULTANEOUS MIGRATION
    with: {}
    tetra: 48

  - name: isiic/simultaneous-migration/fullest
    pdu: ISI-SIMULTANEOUS MIGRATION
    with: { proprietary.owner: 1, proprietary.data: cafea8/21 }
    tetra: 4bf03a0395fd50
