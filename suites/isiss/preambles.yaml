# The SS PDU in these steps is fff92344: SS type 63, manufacturer 254, and 18 bits of contents.
format: 1
anf: isiss
preambles:
  ss_pdu_for_a_radio:
    parameters: { type: tsi, ssi: $iut.user, mni: $iut.mni }
    steps:
      - send: ISISS CALL UNRELATED
        with:
          routeing: to_ms
          destination.address_type: ${type}
          destination.ssi: ${ssi}
          destination.extension: ${mni}
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18

  # iut.user's radio sends it to peer. Binds $ss_invoke, and keeps the PDU as `request`.
  ss_radio_sends:
    steps:
      - { act: send_ss_pdu, with: { network: $peer.mni, contents: fff92344 } }
      - expect: ISISS CALL UNRELATED
        with:
          apdu.source_entity: isiss
          routeing: from_ms
          source.ssi: $iut.user
          source.extension: $iut.mni      # an SSI alone would be one of peer
          number_of_ss_pdus: 1
          ss_pdus[0].ss_type: 63
          ss_pdus[0].manufacturer: 254
          ss_pdus[0].contents: 48d10/18
        bind: { ss_invoke: apdu.invoke_id }
        keep: request

  # It sends it along its call. Binds $ss_invoke.
  ss_radio_sends_in_call:
    steps:
      - { act: send_ss_pdu_in_call, with: { contents: fff92344 } }
      - expect: ISISS CALL RELATED
        with:
          apdu.source_entity: isiss
          routeing: to_swmi
          ss_pdus[*].ss_type: 63
          ss_pdus[*].manufacturer: 254
          ss_pdus[*].contents: 48d10/18
        bind: { ss_invoke: apdu.invoke_id }

  # requestNotSupported, with exactly these lists. Nothing says where a type stands in its octet, so give each lawful form.
  ss_expect_not_supported:
    parameters: { services: absent, service: absent, action: absent }
    steps:
      - expect: ReturnError
        with:
          error: requestNotSupported
          mm_pdu_types: absent
          ss_types: ${services}
          ss_type: ${service}
          ss_pdu_type: ${action}
          further[0].ss_type: absent

  # An invalid PDU may get the error unspecified (11.1.4.1), or a Reject (11.1.4.2), in place of invalidInfoElement.
  ss_expect_plain_refusal:
    steps:
      - expect: [ReturnError, Reject]
        with: { error: unspecified, problem: [mistypedArgument, unrecognizedPDU, mistypedPDU, badlyStructuredPDU] }
