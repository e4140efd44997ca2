# SS-CRT in a group call (prETS 300 392-12-24 5.4.2.5). ISI-CRT-B may hold the group's value or the call's resulting one.
#
# EN 300 392-3-13 6.6.7 has each SwMI keep the value to itself instead, so the PICS says which the IUT does.
format: 1
anf: isigc
tolerate:
  - { pdu: ISI-INFO, with: { isi_info_type: to_originating }, most: any }
  - { pdu: ISI-TX GRANTED, most: any }
preambles:
  # The request for iut.crt_group has been sent, and ISI-CRT-B has come by the time that the call stands.
  crt_group_connected:
    parameters: { crv: any }
    steps:
      - use: crt_expect_near
        with: { pdu: isigc/ISI-SETUP INITIATE, with: { connected_party_ssi: $iut.crt_group }, type: isi_crt_b, crv: "${crv}", mode: point_to_multipoint }
      - send: ISI-SETUP ACKNOWLEDGE
      - { use: crt_expect_at_last, with: { pdu: isigc/ISI-CONNECT, type: isi_crt_b, crv: "${crv}", mode: point_to_multipoint } }

  crt_group_requested:
    parameters: { crv: low }
    steps:
      - use: crt_send_with
        with: { pdu: isigc/ISI-ORIGINATING SETUP, with: { called_party_ssi: $iut.crt_group }, crv: "${crv}", mode: point_to_multipoint }

purposes:
  - id: CRT/CTRL/BV-01
    clause: &clause prETS 300 392-12-24 5.4.2.5.1
    purpose: A call to a group with a retention value gets ISI-CRT-B, though the caller has invoked nothing.
    requires: [crt.group_calls, crt.group_signalling]
    steps:
      - { send: ISI-ORIGINATING SETUP, with: { called_party_ssi: $iut.crt_group } }
      - use: crt_group_connected

  - id: CRT/CTRL/BV-02
    clause: *clause
    purpose: With a lower forward value, ISI-CRT-B has the group's.
    requires: &values [crt.group_calls, crt.group_signalling, crt.same_values]
    steps:
      - { use: crt_group_requested, with: { crv: low } }
      - { use: crt_group_connected, with: { crv: medium } }

  - id: CRT/CTRL/BV-${n}
    clause: *clause
    purpose: With a ${which} forward value, the call keeps ${kept}.
    requires: *values
    table:
      - { n: "03", which: higher, kept: that one, forward: total, backward: [medium, total], value: 3 }
      - { n: "04", which: lower, kept: the group's, forward: low, backward: medium, value: 2 }
    steps:
      - { use: crt_group_requested, with: { crv: "${forward}" } }
      - { use: crt_group_connected, with: { crv: "${backward}" } }
      - { observe: group_call_retained, with: { value: "${value}" } }

  - id: CRT/CTRL/BV-05
    clause: *clause
    purpose: A higher forward value that comes in the established call raises its protection.
    requires: *values
    preamble:
      - { use: group_call_with_peer, with: { group: $iut.crt_group } }
    steps:
      - { use: crt_send, with: { crv: total, mode: point_to_multipoint } }
      - { observe: group_call_retained, with: { value: 3 } }

  - id: CRT/CTRL/BV-06
    clause: [EN 300 392-3-13 4.3.29, EN 300 392-3-13 6.6.7]
    purpose: An IUT that keeps a group call's value to itself gives the call that of the group.
    requires: [crt.group_calls, not crt.group_signalling, crt.same_values]
    preamble:
      - { use: group_call_with_peer, with: { group: $iut.crt_group } }
    steps:
      - { observe: group_call_retained, with: { value: 2 } }

  - id: CRT/ORIG/BV-11
    clause: [prETS 300 392-12-24 5.4.2.2.1, prETS 300 392-12-24 5.1.2]
    purpose: A caller who invokes SS-CRT in a call to another SwMI's group causes ISI-CRT-F.
    requires: *values
    allow: [ISI-DELAY]
    steps:
      - { act: group_call, with: { user: $iut.crt_user, group: $peer.crt_group } }
      - use: crt_expect_near
        with:
          pdu: isigc/ISI-ORIGINATING SETUP
          with: { called_party_ssi: $peer.crt_group, calling_party_ssi: $iut.crt_user }
          bind: { priority: call_priority }
          crv: medium
          mode: point_to_multipoint
      - if: $crt_message = absent
        then:
          - send: ISI-SETUP INITIATE
            with:
              originating_swmi_mni: $iut.mni
              call_priority: $priority
              connected_party_ssi: $peer.crt_group
              calling_party_ssi: $iut.crt_user
              calling_party_extension: $iut.mni
          - { allow: [ISI-SETUP ACKNOWLEDGE] }
          - { expect: connect, early: true }
          - { send: ISI-CONNECT, with: { transmission_grant: not_granted } }
          - { use: crt_expect, with: { crv: medium, mode: point_to_multipoint, early: true } }
    finally: [{ send: ISI-RELEASE }]
