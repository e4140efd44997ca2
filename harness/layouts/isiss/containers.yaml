# The two PDUs that carry SS PDUs, and the SS PDUs that every service shares.
format: 1
anf: isiss
standard: EN 300 392-9
# The tables show no closing O-bit, though EN 300 392-2 annex E asks for one.

elements:
  ms_address:
    clause: table 27
    fields:
      - address_type: { bits: 2, values: { 1: ssi, 2: tsi } }
      - ssi
      - extension: { is: mni, if: address_type = tsi }

  number_of_ss_pdus: { bits: 4, reserved: 0 }

  ss_pdus:
    count: number_of_ss_pdus
    pdu: true
    fields:
      - length: 11
      - ss_type:
          clause: table 5
          length: length
          bits: 6
          values: { 1: ci, 2: cr, 3: tpi, 4: cf, 5: lsc, 6: cad, 7: sna, 9: ap, 10: pc, 11: cw, 12: hold, 13: ccbs, 14: le,
                    16: ppc, 17: ic, 18: boc, 19: bic, 20: dl, 21: al, 22: dgna, 23: ccnr, 25: dotam }
          unnamed: warning                # later editions have added services
          family: ss_services
          otherwise: [ss_pdu_type: { is: ss_pdu_type, family: generic_ss_pdus }]

  # A service with a layout names it after itself (8.2). A type with no layout is followed by `contents`.
  ss_pdu_type: { clause: table 6, bits: 5, reserved: 3..4 }

  result: { clause: 8.4.5, bits: 1, values: { 0: failure, 1: success } }

  failure_reason:
    clause: table 23
    bits: 3
    values: { 0: any_reason, 1: not_authorized, 2: unknown_identity, 3: range_not_supported, 4: invalid_contents, 5: not_subscribed }

  # Below 15, the length of a list.
  range_type: { clause: table 8, bits: 4, values: { 15: range }, unnamed: allowed }

families:
  ss_services:
    proprietary: { code: 48..63, clause: 8.4.6, fields: [manufacturer: 8, contents: { bits: rest }] }

  generic_ss_pdus:
    ss_not_supported: { code: 0, clause: "8.2", o_bit: expected, m_bit: required }
    action_not_supported: { code: 1, clause: table 7, fields: [requested_ss_pdu_type: 5], o_bit: expected, m_bit: required }
    isi_problem: { code: 2, clause: "8.2", o_bit: expected, m_bit: required }

pdus:
  ISISS CALL RELATED:
    clause: table 26
    o_bit: optional
    fields:
      - routeing: { bits: 1, values: { 0: to_swmi, 1: to_ms } }
      - number_of_ss_pdus
      - ss_pdus

  ISISS CALL UNRELATED:
    clause: table 27
    service: call_independent
    carried_in: setup
    o_bit: optional
    fields:
      - routeing:
          bits: 3
          values: { 0: swmi_to_swmi, 1: to_serving_swmi, 2: from_serving_swmi, 3: between_serving_swmis, 5: to_ms, 6: from_ms }
      - destination: { is: ms_address, if: routeing = to_serving_swmi|to_ms }
      - source: { is: ms_address, if: routeing = from_serving_swmi|from_ms }
      # Note 2 repeats the address type alone. Each is taken to stand just before its identity, as in 8.4.1.
      - if: routeing = between_serving_swmis
        then:
          - destination: { is: ms_address, basis: assumed }
          - source: { is: ms_address, basis: assumed }
      - number_of_ss_pdus
      - ss_pdus
