# Identities and numbers that every ANF uses.
format: 1
standard: EN 300 392-2

elements:
  ssi: { bits: 24 }
  mni: { bits: 24, show: mni }
  flag: { bits: 1, values: { 0: no, 1: yes } }

  # Give `digits` where it is used: the field that counts them.
  dialled_number: { clause: 14.8.20, digits: rest, most: 24 }

  external_number_parameters:
    clause: EN 300 392-9 table 21
    fields:
      - numbering_plan:
          bits: 4
          values: { 0: unknown, 1: e164, 3: data, 8: national, 9: private }
      - type_of_number:
          bits: 3
          values: { 0: unknown, 1: international, 2: national, 3: network_specific, 4: subscriber }
      - screening_indicator:
          bits: 2
          values: { 0: not_screened, 1: verified_and_passed, 2: verified_and_failed, 3: network_provided }
