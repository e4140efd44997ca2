# Elements of the mobility PDUs. We hold stage 1 of the standard only: each clause is the one that lists the element, and
# widths and codes are those of one independent encoder. That encoder leaves out the closing M-bit, hence `m_bit: expected`.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
pdu_type: { bits: 6, clause: stage 3 }

elements:
  isimm_invoke_id: { bits: 16 }
  issi: { is: ssi }
  gssi: { is: ssi }
  subscriber_mni: { is: mni }
  visited_swmi_mni: { is: mni }
  recovery: { is: flag }
  age_stamp: { bits: 16 }                 # seconds
  profile_set_references: { bits: 16 }

  migration_type:
    bits: 2
    values: { 0: migration, 1: migration_with_restoration, 2: restricted, 3: restricted_with_restoration }

  profile_type: { bits: 1, values: { 0: individual, 1: group } }

  mnis_present: { announces: [subscriber_mni, visited_swmi_mni] }
  subscriber_mni_present: { announces: [subscriber_mni] }

  visited_swmi_pisn_number_length:
    bits: 5
    followed_by: [visited_swmi_pisn_number: { digits: visited_swmi_pisn_number_length }]

  # Stage 1 allows it in every PDU. Its coding is borrowed from the call PDUs.
  proprietary: { is: common/proprietary, basis: assumed }
