# iut.roamer migrates to the tester's SwMI, or peer.roamer to the IUT, with a pre-defined profile and no option.
format: 1
anf: isimm
defaults:
  send:
    MIGRATION:
      isimm_invoke_id: 0x9234
      issi: $iut.roamer
      subscriber_mni: $iut.mni
      visited_swmi_mni: $self.mni
      migration_type: migration
      restricted_migration_support: no
      profile_set_references: $iut.profile_set
      profile_exchange_support: no
      group_information_support: no
      authentication_invocation: no
      recovery: no
      call_restoration_support: no
    MIGRATION RESP:
      old_visited_swmi_mni: $self.mni
      old_visited_swmi_pisn_number: $self.number
      recovery: no
    MIGRATION REJ: { recovery: no }
    MIGRATION REJ RESP: { recovery: no }
    PROFILE UPDATE: { profile_type: individual, ss_profile_update_indicator: not_applicable, recovery: no }
    PROFILE UPDATE RESP: { profile_type: individual, profile_info: accepted, recovery: no }
    PROFILE REJ: { recovery: no }
    SS-PROFILE UPDATE: { profile_type: individual, recovery: no }
    SS-PROFILE UPDATE RESP: { profile_type: individual, recovery: no }
    SS-PROFILE REJ: { recovery: no }
    REMOVE SUBS:
      isimm_invoke_id: 0xa345
      issi: $peer.roamer
      subscriber_mni: $self.mni
      visited_swmi_mni: $iut.mni
      migration_type: migration
      call_restoration_support: no
      recovery: no
    REMOVE SUBS RESP: { subscriber_mni: $iut.mni, recovery: no }
    REMOVE REJ: { subscriber_mni: $iut.mni, recovery: no }
    DE-REGISTRATION:
      isimm_invoke_id: 0xb456
      issi: $iut.roamer
      subscriber_mni: $iut.mni
      visited_swmi_mni: $self.mni
      deregistration_type: subscriber
      age_stamp: 0

  # The age stamp of MIGRATION counts the IUT's own delay, for which 30 s is ample.
  expect:
    MIGRATION:
      apdu.type: invoke
      issi: $peer.roamer
      subscriber_mni: $peer.mni
      visited_swmi_mni: $iut.mni
      migration_type: migration
      profile_set_references: $iut.offered_profile_sets
      recovery: no
      age_stamp: 0..30
    MIGRATION RESP: { recovery: no }
    MIGRATION REJ: { recovery: no }
    MIGRATION REJ RESP: { recovery: no }
    PROFILE UPDATE: { mnis_present: no, profile_type: individual, recovery: no }
    PROFILE UPDATE RESP: { profile_type: individual, recovery: no }
    PROFILE REJ: { recovery: no }
    SS-PROFILE UPDATE: { mnis_present: no, profile_type: individual, recovery: no }
    SS-PROFILE UPDATE RESP: { profile_type: individual, recovery: no }
    SS-PROFILE REJ: { recovery: no }
    REMOVE SUBS: { apdu.type: invoke, subscriber_mni: $iut.mni, recovery: no }
    REMOVE SUBS RESP: { recovery: no }
    REMOVE REJ: { recovery: no }
    DE-REGISTRATION: { apdu.type: invoke, subscriber_mni: $peer.mni, visited_swmi_mni: $iut.mni }
