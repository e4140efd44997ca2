# The exchange of basic and supplementary service migration profiles.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
service: call_independent
m_bit: expected

elements:
  ss_type:
    clause: EN 300 392-9 table 5
    bits: 6
    values: { 1: ci, 2: cr, 3: tpi, 4: cf, 5: lsc, 6: cad, 7: sna, 8: as, 9: ap, 10: pc, 11: cw, 12: hold, 13: ccbs, 14: le,
              16: ppc, 17: ic, 18: boc, 19: bic, 20: dl, 21: al, 22: dgna, 23: ccnr, 24: crt, 25: dotam }
    # A receiver ignores the profile of a service that it does not know (prETS 300 392-12-24 table 15 note 1).
    unnamed: allowed

  profile_status: { bits: 2, values: { 0: replacement, 1: update, 2: response } }

  profile_rejection_cause:
    bits: 4
    values: { 0: unknown_error, 1: unknown_subscriber, 2: unknown_swmi, 3: temporary_error, 4: service_not_supported,
              5: profile_reception_failed, 6: ss_profile_not_applicable }

  ss_isi_profile:
    id: 5
    fields:
      - if: ss_type = crt
        then: [crt: crt_profile]
        else: [contents: other_ss_profile]

  crt_profile:
    clause: prETS 300 392-12-24 table 21
    fields:
      - ss_type: { bits: 6, values: { 24: crt }, default: crt }
      - crv_range: { bits: 2, values: { 0: low, 1: medium_low, 2: medium_high, 3: high } }
      - direction: { bits: 1, values: { 0: backward, 1: forward } }

  # Each service's own standard defines its profile.
  other_ss_profile: { basis: assumed, bits: rest }

pdus:
  PROFILE UPDATE:
    code: 17
    clause: 6.5.2.2.1.1
    carried_in: connect
    fields:
      - isimm_invoke_id
      - ssi
      - mnis_present
      - profile_type
      - profile: original_basic_profile
      - ss_profile_update_indicator:
          clause: prETS 300 392-12-24 table 18
          bits: 2
          values: { 0: not_applicable, 1: before_approval, 2: after_approval }
      - recovery
    type3: [proprietary]

  PROFILE UPDATE RESP:
    code: 18
    aliases: [PROFILE UPDATE RESPONSE]
    clause: 6.5.2.2.1.3
    carried_in: connect
    fields:
      - isimm_invoke_id
      - ssi
      - profile_type
      - profile_info: { bits: 1, values: { 0: accepted, 1: redefined } }
      - profile: { is: temporary_basic_profile, if: profile_info = redefined }
      - recovery
    type3: [proprietary]

  PROFILE REJ:
    code: 19
    aliases: [PROFILE REJECT]
    clause: 6.6.1
    carried_in: connect
    fields: [isimm_invoke_id, ssi, cause: profile_rejection_cause, recovery]
    type3: [proprietary]

  SS-PROFILE UPDATE:
    code: 46
    clause: 6.5.2.2.2.1
    carried_in: connect
    fields:
      - isimm_invoke_id
      - ssi
      - mnis_present
      - profile_type
      - recovery
      - number_of_ss_profiles: 6
      - ss_profiles:
          clause: prETS 300 392-12-24 table 15
          count: number_of_ss_profiles
          fields: [ss_type, profile_status]
          type3: [ss_isi_profile]
    type3: [proprietary]

  SS-PROFILE UPDATE RESP:
    code: 47
    aliases: [SS-PROFILE UPDATE RESPONSE]
    clause: 6.5.2.2.2.3
    carried_in: connect
    fields:
      - isimm_invoke_id
      - ssi
      - profile_type
      - recovery
      - number_of_unsupported_ss: 6
      - unsupported_ss: { is: ss_type, count: number_of_unsupported_ss }
      - number_of_ss_profiles: 6
      - ss_profiles:
          clause: prETS 300 392-12-24 table 16
          count: number_of_ss_profiles
          fields:
            - ss_type
            - response_status:
                clause: prETS 300 392-12-24 table 17
                bits: 2
                values: { 0: accepted, 1: redefined_not_sent, 2: redefined_and_sent, 3: failed }
          type3: [ss_isi_profile]
    type3: [proprietary]

  SS-PROFILE REJ:
    code: 48
    aliases: [SS-PROFILE REJECT]
    clause: 6.6.1
    carried_in: connect
    fields: [isimm_invoke_id, ssi, cause: profile_rejection_cause, recovery]
    type3: [proprietary]
