# Does the IUT have each identity of the profile? One call to each tells.
#
# A probe is a purpose whose id is identity/NAME, route/PEER/WAY or option/ITEM. Every path ends with an `inconclusive` step whose
# text is the answer: "yes: …", "no: …" (it is there, but not as described), "missing: …" or "unclear: …".
# A probe calls no external number, makes no emergency call, and changes nothing in the IUT.
format: 1
anf: isiic
defaults: { expect: any }
tolerate:
  - { pdu: ISI-CALL PROCEEDING, most: any }
  - { pdu: isigc/ISI-INFO, most: any }

preambles:
  probe_unknown:
    steps:
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: [unknown_tetra_identity, no_routeing] } }
      - inconclusive: "missing: the IUT knows no such subscriber in that network"
  probe_unread:
    steps:
      - expect: [ReturnError, Reject]
      - inconclusive: "unclear: the IUT does not accept the set-up PDU itself; check `edition` and `pdu_edition`, and that it has this ANF"

purposes:
  - id: identity/iut.${name}
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A subscriber who takes calls.
    table:
      - { name: user, home: iut, option: &always carrier.sip or carrier.pss1 }
      - { name: user2, home: iut, option: *always }
      - { name: pool_first, home: iut, option: *always }
      - { name: hook_user, home: iut, option: *always }
      - { name: direct_user, home: iut, option: *always }
      - { name: basic_user, home: iut, option: *always }
      - { name: low_user, home: iut, option: *always }
      - { name: high_user, home: iut, option: *always }
      - { name: group_member, home: iut, option: *always }
      - { name: group_outsider, home: iut, option: *always }
      - { name: group_clir_member, home: iut, option: isigc.clir }
      - { name: clir_user, home: iut, option: isiic.clir }
      - { name: msisdn_user, home: iut, option: isiic.msisdn }
      - { name: waiting_user, home: iut, option: isiic.call_waiting }
      - { name: fleet_number, home: iut, option: isiic.fleet_calls }
      - { name: cfu_local_user, home: iut, option: isiic.call_forwarding }
      - { name: cfnry_user, home: iut, option: isiic.call_forwarding }
      - { name: dispatcher, home: iut, option: isiic.cad }
      - { name: cad_user, home: iut, option: isiic.cad }
      - { name: cad_caller, home: iut, option: isiic.cad }
      - { name: distant_cad_caller, home: iut, option: isiic.cad }
      - { name: crt_user, home: iut, option: crt.supported }
      - { name: crt_default_user, home: iut, option: crt.supported }
      - { name: crt_limited_user, home: iut, option: crt.supported }
      - { name: area_user, home: iut, option: as.supported }
      - { name: next_area_user, home: iut, option: as.supported }
      - { name: visitor, home: peer, option: *always }
      - { name: sds_visitor, home: peer, option: isisds.migration }
    requires: ["${option}"]
    allow: [isiss/ISISS CALL RELATED]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "$iut.${name}", called_party_extension: "$${home}.mni" } }
      - one_of:
          - [{ expect: [ISI-CONNECT, ISI-ALERTING] }, { inconclusive: "yes: it takes a call" }]
          - [{ use: probe_unknown }]
          - - { expect: ISI-DISCONNECT, with: { disconnect_cause: called_party_not_reachable } }
            - inconclusive: "missing: the IUT cannot reach its radio, which must be on and registered"
          - - { expect: ISI-DISCONNECT, with: { disconnect_cause: [encryption_required, encryption_not_supported, security_level_not_matched] } }
            - inconclusive: "no: the IUT wants another security level than `peer.security_level`"
          - [{ expect: ISI-DISCONNECT }, { inconclusive: "no: the IUT refuses a plain call to it, though it should be idle" }]
          - [{ expect: ISI-REDIRECT }, { inconclusive: "no: it has migrated, or its calls are forwarded" }]
          - [{ use: probe_unread }]

  - id: identity/iut.${name}
    clause: EN 300 392-3-2 6.5.1.5
    purpose: A subscriber who is busy, barred or switched off.
    table:
      - { name: busy_user, option: *always }
      - { name: detached_user, option: *always }
      - { name: barred_user, option: isiic.bic }
      - { name: migrated_barred_user, option: isiic.bic }
      - { name: roamer, option: *always }
      - { name: barred_roamer, option: *always }
      - { name: restricted_roamer, option: *always }
      - { name: expendable_roamer, option: *always }
      - { name: profile_roamer, option: *always }
      - { name: early_ss_roamer, option: *always }
      - { name: late_ss_roamer, option: *always }
      - { name: duplex_roamer, option: *always }
      - { name: crt_roamer, option: *always }
      - { name: simplex_roamer, option: *always }
      - { name: backward_crt_roamer, option: *always }
    requires: ["${option}"]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "$iut.${name}" } }
      - one_of:
          - [{ use: probe_unknown }]
          - [{ expect: ISI-DISCONNECT }, { inconclusive: "yes: it takes no call, as it should not" }]
          - [{ expect: [ISI-CONNECT, ISI-ALERTING, ISI-REDIRECT] }, { inconclusive: "no: it takes a call, though it should be busy, barred or switched off" }]
          - [{ use: probe_unread }]

  - id: identity/iut.${name}
    clause: EN 300 392-3-2 6.5.1.2
    purpose: A subscriber whose calls go on to peer2.
    table:
      - { name: migrated_user, option: *always }
      - { name: migrated_basic_user, option: *always }
      - { name: sds_migrated_user, option: isisds.migration }
      - { name: migrated_fleet_number, option: isiic.fleet_calls }
      - { name: cfu_user, option: isiic.call_forwarding }
      - { name: cfu_migrated_user, option: isiic.call_forwarding }
      - { name: cfb_user, option: isiic.call_forwarding }
      - { name: cfnrc_user, option: isiic.call_forwarding }
      - { name: distant_cad_user, option: isiic.cad }
    requires: ["${option}"]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "$iut.${name}" } }
      - one_of:
          - [{ expect: ISI-REDIRECT }, &goes_on { inconclusive: "yes: its calls go on to another network" }]
          - [{ expect: ISI-SETUP, on: onward, as: peer2 }, *goes_on]
          - - { expect: ISI-DISCONNECT, with: { disconnect_cause: unknown_tetra_identity } }
            - inconclusive: "missing: the IUT knows no such subscriber in that network"
          - [{ expect: ISI-DISCONNECT }, { inconclusive: "no: the IUT refuses a call that should go on to peer2" }]
          - [{ expect: [ISI-CONNECT, ISI-ALERTING] }, { inconclusive: "no: it takes a call in the IUT, though that should go on to peer2" }]
          - [{ use: probe_unread }]

  - id: identity/iut.${name}
    clause: EN 300 392-3-2 6.5.1.5
    purpose: An SSI that is assigned to nobody.
    table: [{ name: unknown_user }, { name: unknown_roamer }, { name: unknown_group }]
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: "$iut.${name}" } }
      - one_of:
          - - { expect: ISI-DISCONNECT, with: { disconnect_cause: { not: called_party_busy } } }
            - inconclusive: "yes: nobody takes a call to it"
          - [{ expect: [ISI-CONNECT, ISI-ALERTING, ISI-REDIRECT, ISI-DISCONNECT] }, { inconclusive: "no: it is assigned to somebody" }]
          - [{ use: probe_unread }]

  - id: identity/iut.${name}
    clause: EN 300 392-3-13 6.5.2.3
    purpose: A group of the IUT.
    table:
      - { name: group, option: *always }
      - { name: wide_group, option: *always }
      - { name: widest_group, option: *always }
      - { name: waiting_group, option: *always }
      - { name: owned_group, option: isigc.call_ownership }
      - { name: critical_group, option: isigc.critical_users }
      - { name: linking_group, option: isigc.group_linking }
      - { name: linked_group, option: isigc.group_linking }
      - { name: forwarded_group, option: isigc.call_forwarding }
      - { name: crt_group, option: crt.group_calls }
    requires: ["${option}"]
    allow: &in_group_calls
      - { pdu: isigc/ISI-SETUP INITIATE, most: any }
      - { pdu: isigc/ISI-ORIGINATING SETUP, most: any }
      - { pdu: isiss/ISISS CALL RELATED, most: any }
    steps:
      - { send: isigc/ISI-ORIGINATING SETUP, with: { called_party_ssi: "$iut.${name}" } }
      - one_of:
          - [{ expect: [isigc/ISI-SETUP INITIATE, isigc/ISI-REROUTE, isigc/ISI-DELAY] }, { inconclusive: "yes: it can be called" }]
          - - { expect: isigc/ISI-REJECT, with: { reject_cause: [unknown_group_identity, unknown_tetra_identity] } }
            - inconclusive: "missing: the IUT knows no such group in that network"
          - [{ expect: [isigc/ISI-REJECT, isigc/ISI-RELEASE] }, { inconclusive: "no: the IUT refuses a plain call to it" }]
          - [{ use: probe_unread }]

  - id: identity/peer.${name}
    clause: EN 300 392-3-13 6.5.4.2
    purpose: A group of peer that has members in the IUT.
    table:
      - { name: group, option: *always }
      - { name: temporary_group, option: isigc.temporary_resources }
      - { name: clear_group, option: *always }
      - { name: clir_group, option: isigc.clir }
      - { name: crt_group, option: crt.group_calls }
    requires: ["${option}"]
    allow: *in_group_calls
    steps:
      - { send: isigc/ISI-SETUP INITIATE, with: { connected_party_ssi: "$peer.${name}" } }
      - one_of:
          - [{ expect: [isigc/ISI-SETUP ACKNOWLEDGE, isigc/ISI-DELAY] }, { inconclusive: "yes: the IUT takes part in its calls" }]
          - - { expect: isigc/ISI-REJECT, with: { reject_cause: [unknown_group_identity, unknown_tetra_identity, no_participants] } }
            - inconclusive: "missing: the IUT has no member of that group"
          - [{ expect: isigc/ISI-REJECT }, { inconclusive: "no: the IUT refuses a plain call to it" }]
          - [{ use: probe_unread }]
