# The standard's own example (EN 300 392-3-9 annex B), with its decimal lengths.
format: 1
anf: isigc
vectors:
  - name: gfp/annex-b
    pdu: ISI-SETUP INITIATE
    with:
      apdu.invoke_id: 41011704d2
      selected_area_number: 15
      controlling_swmi_mni: 260-279
      originating_swmi_mni: 260-279
      call_time_out: 2
      basic_service_information.circuit_mode_type: 0
      basic_service_information.encryption_flag: 1
      basic_service_information.communication_type: 1
      basic_service_information.speech_service: 0
      speech_service_chosen: 0
      security_level: 1
      call_priority: 0
      call_ownership: 0
      ss_colr_invoked: 0
      connected_party_ssi: 11123420
      connected_party_extension: 260-279
      ss_clir_invoked: 0
      calling_party_ssi: 11123248
      calling_party_extension: 260-279
      dispatcher_acceptance: 0
      call_amalgamation: 0
      setup_response_time_out: 2
    hex: a132020541011704d2060504008308003022800104810104821a883d04045c82022e428102a6eb7104045c153746082022e00040
