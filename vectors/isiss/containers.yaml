# The two ANF-ISISS PDUs, with every routeing, and the SS PDUs that belong to no one service.
format: 1
anf: isiss
vectors:
  - name: isiss/related/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: ci
      ss_pdus[0].ss_pdu_type: ss_not_supported
    tetra: "080c0400"

  - name: isiss/related/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_ms
      ss_pdus[0].ss_type: 48
      ss_pdus[0].manufacturer: 255
      ss_pdus[1].ss_type: 49
      ss_pdus[1].manufacturer: 254
      ss_pdus[1].contents: 8/1
      ss_pdus[2].ss_type: 50
      ss_pdus[2].manufacturer: 253
      ss_pdus[2].contents: c/2
      ss_pdus[3].ss_type: 51
      ss_pdus[3].manufacturer: 252
      ss_pdus[3].contents: e/3
      ss_pdus[4].ss_type: 52
      ss_pdus[4].manufacturer: 251
      ss_pdus[4].contents: f/4
      ss_pdus[5].ss_type: 53
      ss_pdus[5].manufacturer: 250
      ss_pdus[5].contents: f8/5
      ss_pdus[6].ss_type: 54
      ss_pdus[6].manufacturer: 249
      ss_pdus[6].contents: fc/6
      ss_pdus[7].ss_type: 55
      ss_pdus[7].manufacturer: 248
      ss_pdus[7].contents: fe/7
      ss_pdus[8].ss_type: 56
      ss_pdus[8].manufacturer: 247
      ss_pdus[8].contents: ff/8
      ss_pdus[9].ss_type: 57
      ss_pdus[9].manufacturer: 246
      ss_pdus[9].contents: ff8/9
      ss_pdus[10].ss_type: 58
      ss_pdus[10].manufacturer: 245
      ss_pdus[10].contents: ffc/10
      ss_pdus[11].ss_type: 59
      ss_pdus[11].manufacturer: 244
      ss_pdus[11].contents: ffe/11
      ss_pdus[12].ss_type: 60
      ss_pdus[12].manufacturer: 243
      ss_pdus[12].contents: fff/12
      ss_pdus[13].ss_type: 61
      ss_pdus[13].manufacturer: 242
      ss_pdus[13].contents: fff8/13
      ss_pdus[14].ss_type: 62
      ss_pdus[14].manufacturer: 241
      ss_pdus[14].contents: fffc/14
    tetra: "f80ec3fc07e3fd02197ee0473fce04b4fbf027afd7c0a6df3f815dfe3f816e3dffc0bf3edff031d7affe067bf4ffe06bcf3fff037ef97ffc0e7de3fff8"

  - name: isiss/related/no-closing-o-bit
    about: As table 26 shows it. The SS PDU ends on an octet boundary.
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: 63
      ss_pdus[0].manufacturer: 254
      ss_pdus[0].contents: 8/2
      apdu.closing_bit_omitted: yes
    tetra: "0810fffa"

  - name: isiss/related/action-not-supported
    pdu: ISISS CALL RELATED
    with:
      routeing: to_ms
      ss_pdus[0].ss_type: dgna
      ss_pdus[0].ss_pdu_type: action_not_supported
      ss_pdus[0].requested_ss_pdu_type: 31
    tetra: "8811583f00"

  - name: isiss/related/isi-problem
    pdu: ISISS CALL RELATED
    with:
      routeing: to_ms
      ss_pdus[0].ss_type: dotam
      ss_pdus[0].ss_pdu_type: isi_problem
    tetra: "880c6440"

  - name: isiss/related/opaque
    about: SS PDUs with no layout, around one that has.
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: tpi
      ss_pdus[0].ss_pdu_type: 9
      ss_pdus[0].contents: b388/13
      ss_pdus[1].ss_type: crt
      ss_pdus[1].crt_pdu_type: isi_crt_f
      ss_pdus[1].crv: low
      ss_pdus[1].basic_service_information.circuit_mode_type: speech
      ss_pdus[1].basic_service_information.encryption_flag: clear
      ss_pdus[1].basic_service_information.communication_type: point_to_point
      ss_pdus[1].basic_service_information.speech_service: tetra
      ss_pdus[2].ss_type: crt
      ss_pdus[2].crt_pdu_type: 31
      ss_pdus[2].contents: 0/1
    tetra: "18180d367102cc210000c63e00"

  - name: isiss/unrelated/smallest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: swmi_to_swmi
      ss_pdus[0].ss_type: ci
      ss_pdus[0].ss_pdu_type: ss_not_supported
    tetra: "02030100"

  - name: isiss/unrelated/to-serving-swmi
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_serving_swmi
      destination.address_type: ssi
      destination.ssi: 1001
      ss_pdus[0].ss_type: ci
      ss_pdus[0].ss_pdu_type: ss_not_supported
    tetra: "28001f4880c04000"

  - name: isiss/unrelated/from-serving-swmi
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_serving_swmi
      source.address_type: tsi
      source.ssi: 2001
      source.extension: 262-1
      ss_pdus[0].ss_type: ci
      ss_pdus[0].ss_pdu_type: ss_not_supported
    tetra: "50003e8a0c000880c04000"

  - name: isiss/unrelated/between-serving-swmis
    pdu: ISISS CALL UNRELATED
    with:
      routeing: between_serving_swmis
      destination.address_type: tsi
      destination.ssi: 16777215
      destination.extension: 1023-16383
      source.address_type: tsi
      source.ssi: 1
      source.extension: 901-2
      ss_pdus[0].ss_type: ci
      ss_pdus[0].ss_pdu_type: ss_not_supported
      ss_pdus[1].ss_type: 63
      ss_pdus[1].manufacturer: 254
    tetra: "77fffffffffffc000003c280044030100077ffc0"

  - name: isiss/unrelated/to-ms
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 1001
      destination.extension: 260-279
      ss_pdus[0].ss_type: 63
      ss_pdus[0].manufacturer: 254
      ss_pdus[0].contents: 48d10/18
    tetra: "b0001f4a0808b8820fff923440"

  - name: isiss/unrelated/from-ms
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: ssi
      source.ssi: 2001
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: ss_not_supported
    tetra: "c8003e8880c20000"
