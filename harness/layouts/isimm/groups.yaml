# Group attachment and detachment. We hold no more of either than its name in clause 4.2.2.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
service: call_independent
m_bit: expected

elements:
  group_mni: { is: mni }
  first_attachment: { is: flag }
  visited_swmi_initiated: { is: flag }
  not_last_detachment: { is: flag }

  group_rejection_cause:
    bits: 4
    values: { 0: unknown_error, 1: unknown_subscriber, 2: unknown_group, 3: unknown_swmi, 4: not_authorized,
              5: not_reachable, 6: temporary_error, 7: not_supported, 8: not_provided, 9: subscriber_rejection,
              10: age_stamp_mismatch, 11: profile_rejected, 12: unknown_profile_set }

pdus:
  GROUP ATTACHMENT:
    code: 26
    clause: 4.2.2
    carried_in: setup
    fields:
      - isimm_invoke_id
      - gssi
      - mnis_present: { announces: [group_mni, visited_swmi_mni] }
      - first_attachment
      - visited_swmi_initiated
      - profile_exchange_support: flag
      - subscriber_information_support: flag
      - issi
      - subscriber_mni_present
      - preferred_profile_set_present: { announces: [preferred_profile_set: profile_set_references] }
      - acceptable_profile_set_present: { announces: [acceptable_profile_set: profile_set_references] }
      - recovery
    type2: [age_stamp, visited_swmi_pisn_number_length]
    type3: [proprietary]

  GROUP ATTACHMENT RESP:
    code: 27
    aliases: [GROUP ATTACHMENT RESPONSE]
    clause: 4.2.2
    carried_in: connect
    fields:
      - isimm_invoke_id
      - gssi
      - first_attachment
      - visited_swmi_initiated
      - issi
      - subscriber_mni_present
      - used_profile_set_present: { announces: [used_profile_set: profile_set_references] }
      - recovery
    type2: [age_stamp]
    type3: [proprietary]

  GROUP ATTACHMENT REJ:
    code: 28
    aliases: [GROUP ATTACHMENT REJECT]
    clause: 4.2.2
    carried_in: connect
    fields: [isimm_invoke_id, gssi, first_attachment, issi, subscriber_mni_present, cause: group_rejection_cause, recovery, age_stamp]
    type3: [proprietary]

  GROUP DETACHMENT:
    code: 29
    clause: 4.2.2
    carried_in: setup
    fields: [isimm_invoke_id, gssi, group_mni, visited_swmi_mni, not_last_detachment, issi, subscriber_mni_present, recovery]
    type2: [age_stamp]
    type3: [proprietary]

  GROUP DETACHMENT RESP:
    code: 30
    aliases: [GROUP DETACHMENT RESPONSE]
    clause: 4.2.2
    carried_in: connect
    fields: [isimm_invoke_id, gssi, not_last_detachment, issi, subscriber_mni_present, recovery]
    type2: [age_stamp]
    type3: [proprietary]

  GROUP DET REJ:
    code: 31
    aliases: [GROUP DET REJECT]
    clause: 4.2.2
    carried_in: connect
    fields: [isimm_invoke_id, gssi, not_last_detachment, issi, subscriber_mni_present, cause: group_rejection_cause, recovery]
    type2: [age_stamp]
    type3: [proprietary]
