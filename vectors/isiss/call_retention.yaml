# The four SS-CRT PDUs.
format: 1
anf: isiss
vectors:
  - name: isiss/crt/crt-b/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: crt_b
      ss_pdus[0].crv: no_protection
      ss_pdus[0].basic_service_information.circuit_mode_type: speech
      ss_pdus[0].basic_service_information.encryption_flag: clear
      ss_pdus[0].basic_service_information.communication_type: point_to_point
      ss_pdus[0].basic_service_information.speech_service: tetra
    tetra: "081660a000"

  - name: isiss/crt/crt-b/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: crt_b
      ss_pdus[0].crv: total
      ss_pdus[0].basic_service_information.circuit_mode_type: tch_2_4_n8
      ss_pdus[0].basic_service_information.encryption_flag: encrypted
      ss_pdus[0].basic_service_information.communication_type: broadcast
      ss_pdus[0].basic_service_information.slots_per_frame: four
    tetra: "081660bff8"

  - name: isiss/crt/crt-f/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: crt_f
      ss_pdus[0].crv: no_protection
      ss_pdus[0].basic_service_information.circuit_mode_type: speech
      ss_pdus[0].basic_service_information.encryption_flag: clear
      ss_pdus[0].basic_service_information.communication_type: point_to_point
      ss_pdus[0].basic_service_information.speech_service: tetra
    tetra: "081660c000"

  - name: isiss/crt/crt-f/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: crt_f
      ss_pdus[0].crv: total
      ss_pdus[0].basic_service_information.circuit_mode_type: tch_2_4_n8
      ss_pdus[0].basic_service_information.encryption_flag: encrypted
      ss_pdus[0].basic_service_information.communication_type: broadcast
      ss_pdus[0].basic_service_information.slots_per_frame: four
    tetra: "081660dff8"

  - name: isiss/crt/isi-crt-b/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: isi_crt_b
      ss_pdus[0].crv: no_protection
      ss_pdus[0].basic_service_information.circuit_mode_type: speech
      ss_pdus[0].basic_service_information.encryption_flag: clear
      ss_pdus[0].basic_service_information.communication_type: point_to_point
      ss_pdus[0].basic_service_information.speech_service: tetra
    tetra: "081660e000"

  - name: isiss/crt/isi-crt-b/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: isi_crt_b
      ss_pdus[0].crv: total
      ss_pdus[0].basic_service_information.circuit_mode_type: tch_2_4_n8
      ss_pdus[0].basic_service_information.encryption_flag: encrypted
      ss_pdus[0].basic_service_information.communication_type: broadcast
      ss_pdus[0].basic_service_information.slots_per_frame: four
    tetra: "081660fff8"

  - name: isiss/crt/isi-crt-f/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: isi_crt_f
      ss_pdus[0].crv: no_protection
      ss_pdus[0].basic_service_information.circuit_mode_type: speech
      ss_pdus[0].basic_service_information.encryption_flag: clear
      ss_pdus[0].basic_service_information.communication_type: point_to_point
      ss_pdus[0].basic_service_information.speech_service: tetra
    tetra: "0816610000"

  - name: isiss/crt/isi-crt-f/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: isi_crt_f
      ss_pdus[0].crv: total
      ss_pdus[0].basic_service_information.circuit_mode_type: tch_2_4_n8
      ss_pdus[0].basic_service_information.encryption_flag: encrypted
      ss_pdus[0].basic_service_information.communication_type: broadcast
      ss_pdus[0].basic_service_information.slots_per_frame: four
    tetra: "0816611ff8"

  - name: isiss/crt/both-directions
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: isi_crt_f
      ss_pdus[0].crv: low
      ss_pdus[0].basic_service_information.circuit_mode_type: speech
      ss_pdus[0].basic_service_information.encryption_flag: clear
      ss_pdus[0].basic_service_information.communication_type: point_to_point
      ss_pdus[0].basic_service_information.speech_service: tetra
      ss_pdus[1].ss_type: crt
      ss_pdus[1].crt_pdu_type: isi_crt_b
      ss_pdus[1].crv: medium
      ss_pdus[1].basic_service_information.circuit_mode_type: speech
      ss_pdus[1].basic_service_information.encryption_flag: clear
      ss_pdus[1].basic_service_information.communication_type: point_to_point
      ss_pdus[1].basic_service_information.speech_service: tetra
    tetra: "10166108000b307800"

  - name: isiss/crt/not-supported
    pdu: ISISS CALL RELATED
    with:
      routeing: to_ms
      ss_pdus[0].ss_type: crt
      ss_pdus[0].crt_pdu_type: ss_not_supported
    tetra: "880c6000"
