# What `isitest mutate --full` ties its conditional faults to: the values of variations.yaml, as the traffic shows them.
format: 1
anf: isiss
situations:
  dimensions:
    isiss.far_ssi:
      peer.user: { sends: &unrelated ISISS CALL UNRELATED }
      highest_ssi:
        after:
          - { pdu: *unrelated, with: { source.ssi: $peer.highest_user } }
          - { pdu: *unrelated, with: { destination.ssi: $peer.highest_user } }
        sends: *unrelated
      lowest_ssi:
        after:
          - { pdu: *unrelated, with: { source.ssi: $peer.lowest_user } }
          - { pdu: *unrelated, with: { destination.ssi: $peer.lowest_user } }
        sends: *unrelated
