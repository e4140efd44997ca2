# The PDUs that restore an individual call after a user has migrated.
format: 1
anf: isiic
standard: EN 300 392-3-2

elements:
  # Tables 46 and 49 differ only in their PDU types.
  restore_prepare:
    fields:
      - other_end_swmi_mni: mni
      - call_time_out
      - simplex_duplex_selection
      - basic_service_information
      - speech_service_used: { is: speech_service, if: basic_service_information.circuit_mode_type = speech }
      - security_level
      - controlling_swmi
      - transmission_grant
      - transmission_request_permission
      - call_priority
      - call_identifier: 14
      - restoring_party_ssi: ssi
      - restoring_party_extension: mni
      - ss_clir_invoked_for_other_party: flag
      - other_party_ssi: ssi
      - other_party_extension: mni
    type2: [speech_services_supported]
    type3: [proprietary]
    rules:
      - require: speech_services_supported = absent or speech_service_used = present
        message: "`speech_services_supported` may be present only in a speech call"

pdus:
  ISI-CALL RESTORE PREPARE: { code: 2, clause: table 46, carried_in: setup, is: restore_prepare }

  ISI-CALL RESTORE PREPARED: { code: 3, clause: table 47, carried_in: connect }

  ISI-CALL RESTORATION:
    code: 4
    clause: table 48
    fields:
      - new_swmi_mni: mni
      - controlling_swmi
      - if: controlling_swmi = new_swmi
        then: [transmission_grant, transmission_request_permission]
    type2:
      - call_time_out
      - call_status
      - call_priority
      - modify_request: modify
      - speech_service_chosen
      - notification_indicator
    type3: [proprietary]
    rules:
      # The table marks it mandatory, but it is of type 2, and neither value is true of a plain restoration.
      - require: call_status = absent|queued|retrieved
        message: "`call_status` may only be queued or retrieved here"
        clause: table 48 note 3

  ISI-PATH CALL RESTORE PREPARE: { code: 12, clause: table 49, is: restore_prepare }

  ISI-END CALL RESTORE PREPARE: { code: 8, clause: table 50, type3: [proprietary] }

  ISI-SIMULTANEOUS MIGRATION: { code: 18, clause: table 51, type3: [proprietary] }
