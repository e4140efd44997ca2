# Faulty mobility PDUs, each with the finding that it must get. None rests on a standard, so none can fail an IUT.
format: 1
anf: isimm
vectors:
  - name: isimm/faulty/migration-rej-reserved-cause
    pdu: MIGRATION REJ
    tetra: "3e48d000145680"
    findings: [{ field: "cause", offset: 46, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/remove-rej-reserved-cause
    pdu: REMOVE REJ
    tetra: "5a48d000145504045e00"
    findings: [{ field: "cause", offset: 70, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/de-reg-rej-reserved-cause
    pdu: DE-REG REJ
    tetra: "6648d000145700"
    findings: [{ field: "cause", offset: 46, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/profile-rej-reserved-cause
    pdu: PROFILE REJ
    tetra: "4e48d0001455c0"
    findings: [{ field: "cause", offset: 46, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/auth-rej-reserved-cause
    pdu: AUTH REJ
    tetra: "0e48d0001456c0"
    findings: [{ field: "cause", offset: 46, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/group-det-rej-reserved-cause
    pdu: GROUP DET REJ
    tetra: "7e48d0001774000a2ad0"
    findings: [{ field: "cause", offset: 72, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/reserved-deregistration-type
    pdu: DE-REGISTRATION
    tetra: "5e48d000145504045f85000b000000"
    findings: [{ field: "deregistration_type", offset: 94, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/reserved-authentication-type
    pdu: AUTHENTICATION RESULT
    tetra: "0a48d000145400"
    findings: [{ field: "authentication_type", offset: 46, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/reserved-validity-type
    pdu: AUTHENTICATION RESP
    tetra: "0648d0001454004488cd115599de2266aaef3377bbfe82868a8e92969a9ea2a7c3874b0ed2965a1de1a5692cf0b4783e80"
    findings: [{ field: "validity_type", offset: 382, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/key-cut-short
    pdu: AUTHENTICATION RESP
    tetra: "0648d0001454004488cd115599de22"
    findings: [{ field: "session_key", offset: 46, severity: error, basis: unconfirmed, message: too short }]

  - name: isimm/faulty/cut-short
    pdu: MIGRATION
    tetra: "3648d000145504045f85000800"
    findings: [{ field: "profile_set_references", offset: 97, severity: error, basis: unconfirmed, message: too short }]

  - name: isimm/faulty/reserved-digit
    pdu: MIGRATION
    tetra: "3648d000145504045f8500080000828874"
    findings: [{ field: "visited_swmi_pisn_number", offset: 126, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/too-long
    pdu: DE-REGISTRATION RESP
    tetra: "6248d0001454ff"
    findings: [{ severity: error, basis: unconfirmed, message: too long }]

  - name: isimm/faulty/no-closing-m-bit
    pdu: DE-REGISTRATION RESP
    tetra: "6248d0001457f023fd55"
    findings: [{ severity: warning, message: M-bit }]

  - name: isimm/faulty/reserved-profile-status
    pdu: SS-PROFILE UPDATE
    tetra: "ba48d000145402c600"
    findings: [{ field: "ss_profiles[0].profile_status", offset: 61, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/crt-profile-of-another-service
    pdu: SS-PROFILE UPDATE
    tetra: "ba48d000145402c1a8092380"
    findings: [{ field: "ss_profiles[0].ss_isi_profile.crt.ss_type", offset: 80, severity: error, basis: unconfirmed }]

  - name: isimm/faulty/crt-profile-too-long
    pdu: SS-PROFILE UPDATE
    tetra: "ba48d000145402c1a80b6380"
    findings: [{ severity: error, basis: unconfirmed, message: sooner }]

  - name: isimm/faulty/fewer-profiles-than-counted
    pdu: SS-PROFILE UPDATE
    tetra: "ba48d000145406c000"
    findings: [{ severity: error, basis: unconfirmed, message: too short }]

  - name: isimm/faulty/reserved-indicator
    pdu: PROFILE UPDATE
    tetra: "4648d00014542220100300"
    findings: [{ field: "ss_profile_update_indicator", offset: 78, severity: error, basis: assumed }]

  - name: isimm/faulty/no-basic-profile
    pdu: PROFILE UPDATE
    tetra: "4648d000145440"
    findings: [{ severity: error, basis: assumed, message: too short }]

  - name: isimm/faulty/unknown-pdu-type
    hex: a118 0202 0001 0605 0400830800 300b 8001 02 8101 02 8203 9648d0
    findings: [{ severity: error, basis: unconfirmed }]
