# What a SwMI may vary in its mobility PDUs, so that no purpose may catch it. See docs/proof.md.
format: 1
anf: isimm
freedoms:
  - field: proprietary
    clause: EN 300 392-3-5 6.5.1.2
    why: What a proprietary element holds is its owner's affair.

  - pdu: [MIGRATION, REMOVE SUBS]
    field: age_stamp
    clause: EN 300 392-3-5 6.5.1.2
    why: It counts the SwMI's own delay too (8.4.1.2 likewise), so a purpose can only hold it to a range of some seconds.

  - pdu: DE-REGISTRATION
    field: age_stamp
    clause: EN 300 392-3-5 9.4.1.2
    why: The clause lists no age stamp, so no text that we hold says what it counts.

  - pdu: [DE-REGISTRATION, REMOVE SUBS, MIGRATION]
    field: isimm_invoke_id
    clause: EN 300 392-3-5 9.4.1.2
    why: The SwMI that invokes a service chooses any value that is not in use (6.5.1.2 and 8.4.1.2 likewise).

  - pdu: MIGRATION
    field: visited_swmi_pisn_number
    clause: EN 300 392-3-5 6.5.1.2
    why: A SwMI with several gateways names the one that it prefers (note 6).

  - pdu: PROFILE UPDATE
    field:
      [profile.point_to_multipoint, profile.acknowledged, profile.broadcast, profile.unprotected_data, profile.low_protected_data,
       profile.high_protected_data, profile.no_interleaving, profile.short_interleaving, profile.medium_interleaving,
       profile.long_interleaving, profile.ip, profile.authentication, profile.otar_sck_generation, profile.otar_sck_delivery,
       profile.encryption_states, profile.end_to_end_encryption]
    clause: EN 300 392-3-5 6.5.2.2.1.1
    why: The home SwMI decides which services it asks for. The profile of a test fixes only point-to-point, speech and duplex.

  - pdu: PROFILE UPDATE RESP
    field: profile
    clause: EN 300 392-3-5 6.5.2.2.1.2
    why: The visited SwMI decides which services a temporary profile has.

  - pdu: SS-PROFILE UPDATE RESP
    field: ss_profiles[].ss_isi_profile
    clause: EN 300 392-3-5 6.5.2.2.2.2
    why: The visited SwMI decides what a temporary SS profile holds.
