# The ways in which one group call differs from another. states.yaml has the states.
format: 1
anf: isigc
dimensions:
  isigc.encryption:
    usual: clear
    only: &usual
      - &acts [group_call, group_hang_up, group_force_clear, group_talk, group_stop_talking, group_block_channels, group_free_channels,
               group_attach, group_detach, group_modify, group_send_dtmf, group_talking, group_listening, group_call_ended,
               isiss, ss_pdu_delivered]
      - &members [iut.user, iut.group_member]
      - [iut.group_outsider, iut.group_clir_member, iut.group, iut.wide_group, iut.widest_group, iut.waiting_group, iut.owned_group,
         iut.critical_group, iut.linking_group, iut.linked_group, iut.forwarded_group, iut.barred_group, iut.unknown_group]
    fixed_by:
      - &retention { field: ["ss_pdus[0].crv", "ss_pdus[*].crv", element_position] }     # SS-CRT has a value for each kind of call
      - &telephones { field: [calling_external_number, external_number, external_group_members] }
    values:
      encrypted:
        about: End-to-end encrypted.
        requires: [isigc.end_to_end_encryption]
        fixed_by: [{ field: basic_service_information.encryption_flag }]
        changes:
          - { act: [group_call, group_listening], with: { encrypted: true } }
          - pdu: &setup [ISI-ORIGINATING SETUP, ISI-SETUP INITIATE, ISI-SETUP ACKNOWLEDGE, ISI-CONNECT]
            with: { basic_service_information.encryption_flag: encrypted }
          - { pdu: [ISI-TX DEMAND, &grants [ISI-TX GRANTED, ISI-TX INTERRUPT]], with: { encryption_control: encrypted } }

  isigc.service:
    usual: speech
    only: *usual
    fixed_by:
      - *retention
      - *telephones
      - field: [basic_service_information.circuit_mode_type, basic_service_information.speech_service, speech_service_requested,
                speech_service_chosen, speech_services_supported, dtmf, pss1]
    values:
      data:
        about: 7.2 kbit/s data on one slot.
        requires: [isigc.circuit_data]
        changes:
          - { act: group_call, with: { circuit_mode: 1, slots: 1 } }
          - { pdu: *setup, with: { basic_service_information.circuit_mode_type: tch_7_2, basic_service_information.slots_per_frame: one } }
      multislot:
        about: 2.4 kbit/s data on four slots.
        requires: [isigc.circuit_data, isigc.multislot_data]
        changes:
          - { act: group_call, with: { circuit_mode: 6, slots: 4 } }
          - { pdu: *setup, with: { basic_service_information.circuit_mode_type: tch_2_4_n4, basic_service_information.slots_per_frame: four } }

  # A controlling IUT would poll the one and may end the other with its talk, so the tester controls these calls.
  isigc.communication:
    usual: point_to_multipoint
    only: *usual
    fixed_by: [*retention, &controls { expect: ISI-SETUP INITIATE }, { send: ISI-ORIGINATING SETUP }, { field: basic_service_information.communication_type },
               { pdu: *setup, where: { call_priority: emergency } }]
    values:
      acknowledged:
        about: An acknowledged group call.
        requires: [isigc.acknowledged_calls]
        changes:
          - { act: group_call, with: { communication_type: 2 } }
          - { pdu: *setup, with: { basic_service_information.communication_type: acknowledged } }
      broadcast:
        about: A broadcast call, in which only the caller talks.
        requires: [isigc.broadcast_calls]
        fixed_by: [{ act: [group_call, group_talk] }, { send: ISI-TX CEASED }]
        changes:
          - { pdu: *setup, with: { basic_service_information.communication_type: broadcast } }
          - { send: [ISI-CONNECT, *grants], with: { transmission_request_permission: not_allowed } }

  isigc.security:
    usual: iut.group_security_level
    only: *usual
    fixed_by: [*controls, { send: ISI-ORIGINATING SETUP }, { act: group_call }, { field: security_level }]
    values:
      class_1:
        about: The controlling SwMI recommends no air interface encryption.
        clause: EN 300 392-3-13 6.5.2.9
        requires: [isigc.air_encryption]
        changes:
          - { pdu: [ISI-SETUP INITIATE, ISI-SETUP ACKNOWLEDGE, ISI-CONNECT], with: { security_level: class_1 } }

  # A controlling IUT may give a call another priority.
  isigc.priority:
    usual: undefined
    only: *usual
    fixed_by: [*retention, { field: [call_priority, pss1] }]
    values:
      priority_11:
        about: The highest priority that pre-empts nothing.
        requires: [isigc.priority_calls]
        changes:
          - { act: group_call, with: { priority: 11 } }
          - { send: *setup, with: { call_priority: 11 } }
          - { expect: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE], with: { call_priority: 11 } }
      emergency:
        about: An emergency call, where it has nothing to pre-empt or override.
        requires: [isigc.emergency_calls]
        not_with: [near_clir, far_clir, acknowledged, broadcast]
        fixed_by:
          - *controls
          - { send: [ISI-ORIGINATING SETUP, ISI-REJECT] }
          - { act: [group_block_channels, group_talk] }
          - { identity: [peer.refused_group, iut.group_clir_member] }
          - { field: [ss_clir_invoked, basic_service_information.communication_type] }
        changes:
          - { act: group_call, with: { priority: 15 } }
          - { send: *setup, with: { call_priority: emergency } }
          - { expect: [ISI-ORIGINATING SETUP, ISI-SETUP ACKNOWLEDGE], with: { call_priority: emergency } }

  isigc.near_party:
    usual: iut.user
    only: [*acts, *members]
    fixed_by:
      - *retention
      - { field: [ss_clir_invoked, pss1] }
      - { identity: [peer.temporary_group, peer.clear_group, peer.refused_group, peer2.group] }
      - { send: [ISI-POLL USER, isiss/ISISS CALL RELATED] }     # its group has other members
    values:
      near_clir:
        about: The IUT's user has SS-CLIR.
        clause: EN 300 392-3-13 6.3.2.3.34
        requires: [isigc.clir]
        fixed_by: &named_emergency [{ pdu: *setup, where: { call_priority: emergency } }]     # which may override it
        identities: { iut.user: iut.group_clir_member, peer.group: peer.clir_group }
        changes:
          - { pdu: *setup, where: { calling_party_ssi: $iut.user }, with: &restricted { ss_clir_invoked: yes } }
          - { pdu: ISI-TX DEMAND, where: { requesting_party_ssi: $iut.user }, with: *restricted }
          - { pdu: *grants, where: { transmitting_party_ssi: $iut.user }, with: *restricted }

  isigc.far_presentation:
    usual: allowed
    only: *usual
    fixed_by: [{ field: pss1 }]
    values:
      far_clir:
        about: peer.user has SS-CLIR, and the other users do not.
        clause: EN 300 392-3-13 6.3.2.3.34
        fixed_by: *named_emergency
        changes:
          - { pdu: *setup, where: &calls { calling_party_ssi: $peer.user }, with: *restricted }
          - { pdu: ISI-TX DEMAND, where: &asks { requesting_party_ssi: $peer.user }, with: *restricted }
          - { pdu: *grants, where: &talks { transmitting_party_ssi: $peer.user }, with: *restricted }
          - { expect: *setup, where: { calling_party_ssi: any }, with: &either { ss_clir_invoked: any } }
          - { expect: *grants, where: { transmitting_party_ssi: any }, with: *either }

  isigc.far_number:
    usual: none
    only: *usual
    fixed_by:
      - *retention
      - *telephones
      - { field: [call_ownership, pss1] }     # a gateway may own its calls, and by EN 300 392-3-3 6.6.1 does
      - { send: [ISI-DISCONNECT, ISI-DELAY] }
      - { expect: *setup, where: { calling_party_ssi: any } }
      - { expect: *grants, where: { transmitting_party_ssi: any } }
      - { expect: ISI-TX CEASED, where: { ceasing_party_ssi: any } }
    values:
      telephone:
        about: peer.user is a gateway, with a telephone behind it.
        not_with: [encrypted, data, multislot]
        fixed_by: [{ field: [basic_service_information.encryption_flag, basic_service_information.circuit_mode_type] }]
        changes:
          - { pdu: *setup, where: *calls, with: { calling_external_number_length: 12, calling_external_number: &number "+90198765432" } }
          - { expect: [ISI-SETUP INITIATE, ISI-CONNECT], with: { call_ownership: any } }
          - { send: ISI-TX DEMAND, where: *asks, with: &telephone { external_number: *number, external_number_parameters.numbering_plan: e164,
              external_number_parameters.type_of_number: international, external_number_parameters.screening_indicator: network_provided } }
          - { send: *grants, where: *talks, with: *telephone }
          - { send: ISI-TX CEASED, where: &stops { ceasing_party_ssi: $peer.user }, with: *telephone }
          # Zeros may stand for the gateway (tables 6.14 to 6.16, note 1).
          - { expect: *grants, where: { transmitting_party_ssi: $peer.user, transmitting_party_extension: $peer.mni },
              with: { transmitting_party_extension: [$peer.mni, 0] } }
          - { expect: *grants, where: *talks, with: { transmitting_party_ssi: [$peer.user, 0], external_number_length: 12, external_number: *number } }
          - { expect: ISI-TX CEASED, where: { ceasing_party_ssi: $peer.user, ceasing_party_extension: $peer.mni },
              with: { ceasing_party_extension: [$peer.mni, 0] } }
          - { expect: ISI-TX CEASED, where: *stops, with: { ceasing_party_ssi: [$peer.user, 0], external_number_length: 12, external_number: *number } }

  isigc.far_ssi:
    usual: peer.user
    only: *usual
    values:
      highest_ssi:
        about: The tester's users have high SSIs.
        fixed_by: [{ identity: iut.critical_group }]     # peer2.user is provisioned for it
        identities: { peer.user: peer.highest_user, peer2.user: peer.high_user, peer.group_member: peer.other_high_user }
      lowest_ssi: { about: The tester's user has the lowest SSI., identities: { peer.user: peer.lowest_user } }
