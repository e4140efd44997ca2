# Authentication and over the air re-keying. We hold no more of either than its name in clause 4.2.2.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
service: call_independent
m_bit: expected

elements:
  opaque_pdu:
    fields: [isimm_invoke_id, contents: { bits: rest }]
    o_bit: none
  opaque_pdu_with_keys:
    fields: [isimm_invoke_id, contents: { bits: rest, secret: true }]
    o_bit: none

  subsequent_use: { announces: [subscriber_mni, visited_swmi_mni] }

pdus:
  AUTHENTICATION DEMAND:
    code: 0
    clause: 4.2.2
    carried_in: setup
    fields: [isimm_invoke_id, issi, subscriber_mni, visited_swmi_mni]
    type3: [proprietary]

  AUTHENTICATION RESP:
    code: 1
    aliases: [AUTHENTICATION RESPONSE]
    clause: 4.2.2
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - session_key: { bits: 128, secret: true }
      - random_seed: { bits: 80, secret: true }
      - session_key_prime: { bits: 128, secret: true }
      - validity_type: { bits: 3, values: { 0: once, 1: hours, 2: days, 3: weeks, 4: no_limit } }
      - validity_time: { bits: 5, if: validity_type = 1..3 }
    type3: [proprietary]

  AUTHENTICATION RESULT:
    code: 2
    clause: 4.2.2
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - authentication_type: { bits: 2, values: { 1: swmi, 2: itsi, 3: both } }
      - subsequent_use
    type3: [proprietary]

  AUTH REJ:
    code: 3
    aliases: [AUTH REJECT]
    clause: 4.2.2
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - cause:
          bits: 4
          values: { 0: unknown_error, 1: unknown_subscriber, 2: unknown_swmi, 3: temporary_error, 4: service_not_supported,
                    5: itsi_failed, 6: swmi_failed, 7: both_failed }
          # Our source uses 8 to 10, with doubtful meanings.
          reserved: 11..15
      - subsequent_use
    type3: [proprietary]

  OTAR-PARAM DEMAND: { code: 4, clause: 4.2.2, is: opaque_pdu, carried_in: setup }
  OTAR-PARAM PROVIDE: { code: 5, clause: 4.2.2, is: opaque_pdu_with_keys, carried_in: connect }
  OTAR-PARAM RESULT: { code: 6, clause: 4.2.2, is: opaque_pdu, carried_in: connect }
  OTAR-PARAM REJ: { code: 8, clause: 4.2.2, is: opaque_pdu, carried_in: connect }
  OTAR-KEY DEMAND: { code: 9, clause: 4.2.2, is: opaque_pdu, carried_in: setup }
  OTAR-KEY PROVIDE: { code: 10, clause: 4.2.2, is: opaque_pdu_with_keys, carried_in: connect }
  OTAR-KEY RESULT: { code: 11, clause: 4.2.2, is: opaque_pdu, carried_in: connect }
  OTAR-KEY REJ: { code: 12, clause: 4.2.2, is: opaque_pdu, carried_in: connect }
