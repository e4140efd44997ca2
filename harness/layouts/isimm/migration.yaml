# Migration, restricted migration, removal of subscriber information and de-registration.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
service: call_independent
m_bit: expected

pdus:
  MIGRATION:
    code: 13
    clause: 6.5.1.2
    carried_in: setup
    fields:
      - isimm_invoke_id
      - issi
      - subscriber_mni
      - visited_swmi_mni
      - migration_type
      - restricted_migration_support: flag
      - profile_set_references
      - profile_exchange_support: flag
      - group_information_support: flag
      - authentication_invocation: flag
      - recovery
      - call_restoration_support: flag
    type2: [age_stamp, visited_swmi_pisn_number_length]
    type3: [proprietary]

  MIGRATION RESP:
    code: 14
    aliases: [MIGRATION RESPONSE]
    clause: 6.5.2.1.2.3
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - migration_type
      - old_visited_swmi_mni: { is: mni, if: migration_type = 1|3 }
      - profile_set_references
      - recovery
      - if: migration_type = 1|3
        then:
          - old_visited_swmi_pisn_number_length: 5
          - old_visited_swmi_pisn_number: { digits: old_visited_swmi_pisn_number_length }
    type3: [proprietary]

  MIGRATION REJ:
    code: 15
    aliases: [MIGRATION REJECT]
    clause: "6.6"
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - cause:
          bits: 4
          values: { 0: unknown_error, 1: unknown_subscriber, 2: unknown_swmi, 3: temporary_error, 4: service_not_supported,
                    5: age_stamp_too_old, 6: migration_not_allowed, 7: profile_rejected, 8: unknown_profile_set,
                    9: authentication_failed }
      - recovery
    type2: [subscriber_mni]
    type3: [proprietary]

  MIGRATION REJ RESP:
    code: 16
    aliases: [MIGRATION REJECT RESPONSE]
    clause: "6.8"
    carried_in: connect
    fields: [isimm_invoke_id, issi, recovery]
    type3: [proprietary]

  REMOVE SUBS:
    code: 20
    clause: 8.4.1.2
    carried_in: setup
    fields:
      - isimm_invoke_id
      - issi
      - subscriber_mni
      - visited_swmi_mni
      - migration_type
      - call_restoration_support: flag
      - if: call_restoration_support = yes
        then: [visited_swmi_pisn_number_length]
      - recovery
    type2: [forced_removal: flag, age_stamp]
    type3: [proprietary]

  REMOVE SUBS RESP:
    code: 21
    aliases: [REMOVE SUBS RESPONSE]
    clause: 8.4.2
    carried_in: connect
    fields: [isimm_invoke_id, issi, subscriber_mni, recovery]
    type3: [proprietary]

  REMOVE REJ:
    code: 22
    aliases: [REMOVE REJECT]
    clause: "8.5"
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - subscriber_mni
      - cause: { bits: 3, values: { 0: unknown_error, 1: unknown_swmi, 2: temporary_error, 3: age_stamp_too_old } }
      - recovery
    type3: [proprietary]

  DE-REGISTRATION:
    code: 23
    clause: 9.4.1.2
    carried_in: setup
    fields:
      - isimm_invoke_id
      - issi
      - subscriber_mni
      - visited_swmi_mni
      - deregistration_type: { bits: 2, values: { 0: subscriber, 1: visited_swmi, 2: home_swmi } }
      - age_stamp
    type3: [proprietary]

  DE-REGISTRATION RESP:
    code: 24
    aliases: [DE-REGISTRATION RESPONSE]
    clause: 9.4.2
    carried_in: connect
    fields: [isimm_invoke_id, issi]
    type3: [proprietary]

  DE-REG REJ:
    code: 25
    aliases: [DE-REG REJECT]
    clause: "9.5"
    carried_in: connect
    fields:
      - isimm_invoke_id
      - issi
      - cause:
          bits: 3
          values: { 0: unknown_error, 1: unknown_subscriber, 2: unknown_swmi, 3: temporary_error, 4: service_not_supported,
                    5: age_stamp_too_old }
    type3: [proprietary]
