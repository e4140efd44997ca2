# The ways in which one message's journey differs from another's.
format: 1
anf: isisds
dimensions:
  isisds.far_ssi:
    usual: peer.user
    only: &usual [sds_send, sds_received, sds_not_received, iut.user, iut.sds_migrated_user, iut.sds_visitor, iut.sds_forwarded_user,
                  iut.sds_group, iut.sds_gateway]
    values:
      highest_ssi: { about: The tester's user has the highest SSI., identities: { peer.user: peer.highest_user } }
      lowest_ssi: { about: The tester's user has the lowest SSI., identities: { peer.user: peer.lowest_user } }

  isisds.far_number:
    usual: none
    only: *usual
    fixed_by: [{ field: [pss1, element_position] }, { identity: iut.sds_gateway }]
    values:
      telephone:
        about: The message comes from a telephone behind peer.user.
        changes:
          - pdu: ISISDS-UNITDATA
            where: &from_peer { calling_party_ssi: $peer.user }
            with: { calling_external_number_length: 15, calling_external_number: &number "901987654321098" }
          - { act: sds_received, given: ISISDS-UNITDATA, where: { from: $peer.user }, with: { from_number: *number } }

  isisds.area:
    usual: none
    only: *usual
    fixed_by: [{ field: selected_area_number }]
    values:
      area:
        about: The sender selects an area that takes in every SwMI.
        requires: [isisds.area_selection]
        changes:
          - { act: sds_send, with: { area: $iut.sds_area } }
          - { pdu: ISISDS-UNITDATA, with: { selected_area_number: $iut.sds_area } }
