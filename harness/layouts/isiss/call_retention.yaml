# SS-CRT. The draft gives the fields but not the PDU type codes, which are those of one independent encoder.
format: 1
anf: isiss
subject: crt
standard: prETS 300 392-12-24

elements:
  crv: { clause: 5.2.2, bits: 2, values: { 0: no_protection, 1: low, 2: medium, 3: total } }

  # Tables 3 and 4 mark the value optional, yet of type 1, which cannot be left out.
  crt_pdu: { fields: [crv, basic_service_information], o_bit: expected, m_bit: required }

families:
  ss_services:
    crt: { code: 24, fields: [crt_pdu_type: { is: ss_pdu_type, family: [generic_ss_pdus, crt_pdus] }] }

  crt_pdus:
    crt_b: { code: 5, clause: table 3, basis: unconfirmed, is: crt_pdu }
    crt_f: { code: 6, clause: table 4, basis: unconfirmed, is: crt_pdu }
    isi_crt_b: { code: 7, clause: table 5, basis: unconfirmed, is: crt_pdu }
    isi_crt_f: { code: 8, clause: table 6, basis: unconfirmed, is: crt_pdu }
