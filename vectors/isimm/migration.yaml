# Migration, removal and de-registration.
format: 1
anf: isimm
vectors:
  - name: isimm/migration/smallest
    pdu: MIGRATION
    with:
      isimm_invoke_id: 0
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: migration
      restricted_migration_support: no
      profile_set_references: 1
      profile_exchange_support: no
      group_information_support: no
      authentication_invocation: no
      recovery: no
      call_restoration_support: no
    tetra: "34000000145504045f850008000080"

  - name: isimm/migration/fullest
    pdu: MIGRATION
    with:
      isimm_invoke_id: 65535
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: restricted_with_restoration
      restricted_migration_support: yes
      profile_set_references: 65535
      profile_exchange_support: yes
      group_information_support: yes
      authentication_invocation: yes
      recovery: yes
      call_restoration_support: yes
      age_stamp: 65535
      visited_swmi_pisn_number: "0123456789*#+012345678901234567"
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "37fffc00145504045f85000bfffffffffffc048d159e26af0048d159e24048d159fe083fb03ffb80"

  - name: isimm/migration/age-stamp-only
    pdu: MIGRATION
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: migration_with_restoration
      restricted_migration_support: no
      profile_set_references: 6
      profile_exchange_support: yes
      group_information_support: no
      authentication_invocation: yes
      recovery: no
      call_restoration_support: yes
      age_stamp: 12
    tetra: "3648d000145504045f850009000357000c00"

  - name: isimm/migration/pisn-number-only
    pdu: MIGRATION
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: restricted
      restricted_migration_support: yes
      profile_set_references: 32768
      profile_exchange_support: yes
      group_information_support: yes
      authentication_invocation: no
      recovery: no
      call_restoration_support: no
      visited_swmi_pisn_number: "3000"
    tetra: "3648d000145504045f85000ac0006290c000"

  - name: isimm/migration-resp/smallest
    pdu: MIGRATION RESP
    with: { isimm_invoke_id: 0, issi: 1301, migration_type: migration, profile_set_references: 0, recovery: no }
    tetra: "380000001454000000"

  - name: isimm/migration-resp/fullest
    pdu: MIGRATION RESP
    with:
      isimm_invoke_id: 65535
      issi: 1301
      migration_type: restricted_with_restoration
      old_visited_swmi_mni: 262-1
      profile_set_references: 32768
      recovery: yes
      old_visited_swmi_pisn_number: "+49301234567"
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "3bfffc0014574180018000b3124c048d159ff041fd81ffdc"

  - name: isimm/migration-resp/restricted
    pdu: MIGRATION RESP
    with: { isimm_invoke_id: 37428, issi: 1301, migration_type: restricted, profile_set_references: 2, recovery: no }
    tetra: "3a48d0001456000200"

  - name: isimm/migration-resp/restoration-with-no-number
    pdu: MIGRATION RESP
    with:
      isimm_invoke_id: 37428
      issi: 1301
      migration_type: migration_with_restoration
      old_visited_swmi_mni: 262-1
      profile_set_references: 2
      recovery: no
    tetra: "3a48d0001455418001000200"

  - name: isimm/migration-resp/in-a-result
    pdu: MIGRATION RESP
    with:
      isimm_invoke_id: 37428
      issi: 1301
      migration_type: migration
      profile_set_references: 2
      recovery: no
      apdu.type: result
    tetra: "3a48d0001454000200"

  - name: isimm/migration-rej/smallest
    pdu: MIGRATION REJ
    with: { isimm_invoke_id: 0, issi: 1301, cause: unknown_error, recovery: no }
    tetra: "3c000000145400"

  - name: isimm/migration-rej/fullest
    pdu: MIGRATION REJ
    with:
      isimm_invoke_id: 65535
      issi: 1301
      cause: authentication_failed
      recovery: yes
      subscriber_mni: 260-279
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "3ffffc0014567a0808bfc107f607ff70"

  - name: isimm/migration-rej-resp/smallest
    pdu: MIGRATION REJ RESP
    with: { isimm_invoke_id: 0, issi: 1301, recovery: no }
    tetra: "400000001454"

  - name: isimm/migration-rej-resp/fullest
    pdu: MIGRATION REJ RESP
    with: { isimm_invoke_id: 65535, issi: 16777214, recovery: yes, proprietary.owner: 254, proprietary.data: "c0ffee" }
    tetra: "43fffffffffbf820fec0ffee00"

  - name: isimm/remove-subs/smallest
    pdu: REMOVE SUBS
    with:
      isimm_invoke_id: 0
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: migration
      call_restoration_support: no
      recovery: no
    tetra: "50000000145504045f85000800"

  - name: isimm/remove-subs/fullest
    pdu: REMOVE SUBS
    with:
      isimm_invoke_id: 65535
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: restricted_with_restoration
      call_restoration_support: yes
      visited_swmi_pisn_number: "+49301234567"
      recovery: yes
      forced_removal: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "53fffc00145504045f85000bb3124c048d159fffffff041fd81ffdc0"

  - name: isimm/remove-subs/restoration-with-no-number
    pdu: REMOVE SUBS
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: migration_with_restoration
      call_restoration_support: yes
      recovery: no
    tetra: "5248d000145504045f85000980"

  - name: isimm/remove-subs/not-forced
    pdu: REMOVE SUBS
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: restricted
      call_restoration_support: no
      recovery: no
      forced_removal: no
    tetra: "5248d000145504045f85000a30"

  - name: isimm/remove-subs/age-stamp-only
    pdu: REMOVE SUBS
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      migration_type: migration_with_restoration
      call_restoration_support: no
      recovery: no
      age_stamp: 3
    tetra: "5248d000145504045f850009280018"

  - name: isimm/remove-subs-resp/smallest
    pdu: REMOVE SUBS RESP
    with: { isimm_invoke_id: 0, issi: 1301, subscriber_mni: 260-279, recovery: no }
    tetra: "54000000145504045c"

  - name: isimm/remove-subs-resp/fullest
    pdu: REMOVE SUBS RESP
    with:
      isimm_invoke_id: 65535
      issi: 1301
      subscriber_mni: 260-279
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "57fffc00145504045ff820fec0ffee00"

  - name: isimm/remove-rej/smallest
    pdu: REMOVE REJ
    with: { isimm_invoke_id: 0, issi: 1301, subscriber_mni: 260-279, cause: unknown_error, recovery: no }
    tetra: "58000000145504045c00"

  - name: isimm/remove-rej/fullest
    pdu: REMOVE REJ
    with:
      isimm_invoke_id: 65535
      issi: 1301
      subscriber_mni: 260-279
      cause: age_stamp_too_old
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "5bfffc00145504045dff041fd81ffdc0"

  - name: isimm/de-registration/smallest
    pdu: DE-REGISTRATION
    with:
      isimm_invoke_id: 0
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      deregistration_type: subscriber
      age_stamp: 0
    tetra: "5c000000145504045f850008000000"

  - name: isimm/de-registration/fullest
    pdu: DE-REGISTRATION
    with:
      isimm_invoke_id: 65535
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      deregistration_type: home_swmi
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "5ffffc00145504045f85000afffffc107f607ff700"

  - name: isimm/de-registration/contact-lost
    pdu: DE-REGISTRATION
    with:
      isimm_invoke_id: 37428
      issi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      deregistration_type: visited_swmi
      age_stamp: 10
    tetra: "5e48d000145504045f850009000a00"

  - name: isimm/de-registration-resp/smallest
    pdu: DE-REGISTRATION RESP
    with: { isimm_invoke_id: 0, issi: 1301 }
    tetra: "600000001454"

  - name: isimm/de-registration-resp/fullest
    pdu: DE-REGISTRATION RESP
    with: { isimm_invoke_id: 65535, issi: 16777214, proprietary.owner: 254, proprietary.data: "c0ffee" }
    tetra: "63fffffffffbf041fd81ffdc"

  - name: isimm/de-reg-rej/smallest
    pdu: DE-REG REJ
    with: { isimm_invoke_id: 0, issi: 1301, cause: unknown_error }
    tetra: "64000000145400"

  - name: isimm/de-reg-rej/fullest
    pdu: DE-REG REJ
    with: { isimm_invoke_id: 65535, issi: 1301, cause: age_stamp_too_old, proprietary.owner: 254, proprietary.data: "c0ffee" }
    tetra: "67fffc001456fe083fb03ffb80"
