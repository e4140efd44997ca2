# PDUs that use every feature of the layout language, on codes that ANF-ISIIC leaves free.
format: 1
anf: isiic
standard: Lab

elements:
  range_type: { bits: 4, counts: { 15: 2 } }

families:
  lab_services:
    first: { code: 1, fields: [action: { bits: 2, family: lab_actions }] }
    vendors: { code: 6..7, fields: [vendor: 2, data: { bits: rest }] }
  lab_actions:
    set: { code: 2, basis: unconfirmed, fields: [level: 3], o_bit: expected }

pdus:
  LISTS:
    code: 40
    clause: "1"
    fields:
      - range_type
      - users:
          count: range_type
          fields:
            - kind: { bits: 1, values: { 0: short, 1: long } }
            - extension: { bits: 3, if: kind = long }
            - flagged: { bits: 1, if: extension = 1..3|7 or not range_type != 1 }
      - has_mask: { announces: [mask: { bits: range_type }] }

  OPTIONS:
    code: 41
    clause: "2"
    m_bit: expected
    fields:
      - variant: 1
      - inner: { fields: [a: 2], type2: [b: 2] }
    type2:
      - early: { bits: 2, if: variant = 1 }
      - number_length: { bits: 2, followed_by: [number: { digits: number_length }] }
    type3:
      - addresses: { id: 4, type: 4, bits: 4 }
      - guess: { id: 9, bits: rest, basis: assumed }

  KEYS:
    code: 42
    clause: "3"
    fields: [index: 2, key: { bits: 72, secret: true }, after: 8]

  CONTAINER:
    code: 43
    clause: "4"
    o_bit: optional
    fields:
      - number: 2
      - inner:
          count: number
          pdu: true
          fields:
            - length: 5
            - service: { bits: 3, length: length, values: { 2: opaque }, family: lab_services }
