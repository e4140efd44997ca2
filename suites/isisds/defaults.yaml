# The usual message is a status from peer.user to iut.user, or back, on its first hop.
format: 1
anf: isisds
defaults:
  send:
    ISISDS-UNITDATA:
      security_level: $iut.sds_security_level
      called_party_ssi: $iut.user
      called_party_extension: $iut.mni
      calling_party_ssi: $self.user
      calling_party_extension: $self.mni
      msisdn_present: no
      calling_external_number_parameters.numbering_plan: e164
      calling_external_number_parameters.type_of_number: international
      calling_external_number_parameters.screening_indicator: network_provided
      isisds_subtype: status
      pre_coded_status: 40000
      hop_count: 1
  expect:
    ISISDS-UNITDATA:
      security_level: $iut.sds_security_level
      called_party_ssi: $peer.user
      called_party_extension: $peer.mni
      called_external_number_length: 0
      calling_party_ssi: $iut.user
      calling_party_extension: $iut.mni
      calling_external_number_length: 0
      hop_count: 1
