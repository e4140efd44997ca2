format: 1
anf: isiss

tolerate:
  # Any supplementary service may send its PDUs beside any call (EN 300 392-9 10.3.1).
  - { pdu: ISISS CALL RELATED, most: any }

defaults:
  send:
    ISISS CALL RELATED: { routeing: to_swmi }
    # An address is that of the IUT's user, or of the tester's.
    ISISS CALL UNRELATED:
      routeing: swmi_to_swmi
      destination.address_type: tsi
      destination.ssi: $iut.user
      destination.extension: $iut.mni
      source.address_type: tsi
      source.ssi: $self.user
      source.extension: $self.mni
