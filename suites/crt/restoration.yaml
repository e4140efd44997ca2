# A user of a protected call migrates (prETS 300 392-12-24 5.6.7.2). `new` leads to the SwMI where the IUT's user goes.
#
# The clause describes this with no "shall", so a value that is missing or wrong is a warning.
format: 1
anf: isiic
tolerate:
  - { pdu: [ISI-CALL PROCEEDING, ISI-QUEUING], most: any }
  # The call is on hold meanwhile (EN 300 392-3-2 4.2.2.2.5).
  - { pdu: [ISI-TX WAIT, ISI-TX CEASED IN ORIGINATING SwMI, ISI-TX CEASED IN TERMINATING SwMI], most: any }
  - { pdu: [ISI-TX CONTINUE IN ORIGINATING SwMI, ISI-TX CONTINUE IN TERMINATING SwMI], most: any }
preambles:
  # The value should be on the new connection by the time that the call is restored.
  crt_user_migrates:
    parameters: { user: $iut.user, control: other_end, type: isi_crt_f, crv: total }
    steps:
      - { act: migrate, with: { user: "${user}" } }
      - { expect: ISI-CALL RESTORE PREPARE, on: new, as: peer2, with: { restoring_party_ssi: "${user}" } }
      - { send: ISI-CALL RESTORE PREPARED, on: new }
      - { send: ISI-CALL RESTORATION, on: new, with: { controlling_swmi: "${control}" }, keep: restored }
      - { expect: ISI-CALL RESTORATION, copy: restored }
      - expect: ISISS CALL RELATED
        on: new
        early: true
        level: should
        with:
          routeing: to_swmi
          ss_pdus[*].crt_pdu_type: ${type}
          ss_pdus[*].crv: ${crv}
          ss_pdus[*].basic_service_information.circuit_mode_type: speech
          ss_pdus[*].basic_service_information.encryption_flag: clear
          ss_pdus[*].basic_service_information.communication_type: point_to_point

purposes:
  - id: CRT/RESTORE/BV-01
    clause: &clause prETS 300 392-12-24 5.6.7.2
    purpose: When the called user migrates, the new SwMI should get the forward value that protects the call.
    requires: &as_old [crt.supported, crt.same_values, isiic.call_restoration, isiic.starts_restoration]
    preamble:
      - { use: crt_send_with, with: { crv: total } }
      - use: expect_connect
      - use: acknowledge
    steps:
      - use: crt_user_migrates

  - id: CRT/RESTORE/BV-02
    clause: *clause
    purpose: When the calling user migrates, the new SwMI should get the backward value that protects the call.
    requires: *as_old
    preamble:
      - use: outgoing_setup
      - { use: crt_send_with, with: { pdu: isiic/ISI-CONNECT, type: isi_crt_b, crv: total } }
      - use: expect_acknowledge
    steps:
      - { use: crt_user_migrates, with: { control: new_swmi, type: isi_crt_b } }

  - id: CRT/RESTORE/BV-03
    clause: *clause
    purpose: When a called user whose own value is the higher migrates, the new SwMI should get that backward value.
    requires: *as_old
    preamble:
      - { use: crt_send_with, with: { with: { called_party_ssi: $iut.crt_user }, crv: low } }
      - { use: expect_connect, with: { with: { connected_party_ssi: $iut.crt_user } } }
      - use: acknowledge
    steps:
      - { use: crt_user_migrates, with: { user: $iut.crt_user, type: isi_crt_b, crv: medium } }

  - id: CRT/RESTORE/BV-04
    clause: *clause
    purpose: As the new SwMI, the IUT should give the restored call the higher of the two values that come with it.
    requires: [crt.supported, crt.same_values, isiic.call_restoration]
    steps:
      - send: ISI-CALL RESTORE PREPARE
        with: { restoring_party_ssi: $iut.visitor }
        and:
          - send: ISISS CALL RELATED
            with:
              ss_pdus[0].ss_type: crt
              ss_pdus[0].crt_pdu_type: isi_crt_b
              ss_pdus[0].crv: total
              ss_pdus[0].basic_service_information: 0
              ss_pdus[1].ss_type: crt
              ss_pdus[1].crt_pdu_type: isi_crt_f
              ss_pdus[1].crv: low
              ss_pdus[1].basic_service_information: 0
      - expect: ISI-CALL RESTORE PREPARED
      - { act: restore, with: { user: $iut.visitor } }
      - expect: ISI-CALL RESTORATION
      - { observe: call_retained, with: { user: $iut.visitor, home: $peer.mni, value: 3 }, level: should }
