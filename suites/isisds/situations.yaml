# What `isitest mutate --full` ties its conditional faults to: the values of variations.yaml, as the traffic shows them.
format: 1
anf: isisds
situations:
  dimensions:
    isisds.far_ssi:
      peer.user: {}
      highest_ssi:
        after:
          - { pdu: ISISDS-UNITDATA, with: { calling_party_ssi: $peer.highest_user } }
          - { pdu: ISISDS-UNITDATA, with: { called_party_ssi: $peer.highest_user } }
      lowest_ssi:
        after:
          - { pdu: ISISDS-UNITDATA, with: { calling_party_ssi: $peer.lowest_user } }
          - { pdu: ISISDS-UNITDATA, with: { called_party_ssi: $peer.lowest_user } }
    isisds.far_number:
      none: {}
      telephone: { after: { pdu: ISISDS-UNITDATA, by: peer, with: { calling_external_number: present } } }
    isisds.area:
      none: {}
      area: { after: { pdu: ISISDS-UNITDATA, with: { selected_area_number: 1..255 } } }
