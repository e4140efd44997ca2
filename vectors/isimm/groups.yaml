# Group attachment and detachment, and database recovery.
format: 1
anf: isimm
vectors:
  - name: isimm/group-attachment/smallest
    pdu: GROUP ATTACHMENT
    with:
      isimm_invoke_id: 0
      gssi: 1501
      first_attachment: no
      visited_swmi_initiated: no
      profile_exchange_support: no
      subscriber_information_support: no
      issi: 1301
      recovery: no
    tetra: "6800000017740000a2a0"

  - name: isimm/group-attachment/fullest
    pdu: GROUP ATTACHMENT
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      group_mni: 262-1
      visited_swmi_mni: 901-2
      first_attachment: yes
      visited_swmi_initiated: yes
      profile_exchange_support: yes
      subscriber_information_support: yes
      issi: 1301
      subscriber_mni: 260-279
      preferred_profile_set: 2
      acceptable_profile_set: 6
      recovery: yes
      age_stamp: 65535
      visited_swmi_pisn_number: "3000"
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "6bfffc001776830003c28005e000a2b41011780014001bffffc86001f041fd81ffdc"

  - name: isimm/group-attachment/preferred-set-only
    pdu: GROUP ATTACHMENT
    with:
      isimm_invoke_id: 37428
      gssi: 1501
      group_mni: 262-1
      visited_swmi_mni: 901-2
      first_attachment: yes
      visited_swmi_initiated: no
      profile_exchange_support: yes
      subscriber_information_support: no
      issi: 1301
      preferred_profile_set: 2
      recovery: no
      age_stamp: 4
    tetra: "6a48d0001776830003c280054000a2a80011800200"

  - name: isimm/group-attachment/acceptable-sets-only
    pdu: GROUP ATTACHMENT
    with:
      isimm_invoke_id: 37428
      gssi: 1501
      first_attachment: yes
      visited_swmi_initiated: yes
      profile_exchange_support: no
      subscriber_information_support: no
      issi: 1301
      subscriber_mni: 260-279
      acceptable_profile_set: 6
      recovery: no
      visited_swmi_pisn_number: "3000"
    tetra: "6a48d00017758000a2b41011740019486000"

  - name: isimm/group-attachment-resp/smallest
    pdu: GROUP ATTACHMENT RESP
    with: { isimm_invoke_id: 0, gssi: 1501, first_attachment: no, visited_swmi_initiated: no, issi: 1301, recovery: no }
    tetra: "6c000000177400051500"

  - name: isimm/group-attachment-resp/fullest
    pdu: GROUP ATTACHMENT RESP
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      first_attachment: yes
      visited_swmi_initiated: yes
      issi: 1301
      subscriber_mni: 260-279
      used_profile_set: 2
      recovery: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "6ffffc001777000515a0808bc000bfffffc107f607ff70"

  - name: isimm/group-attachment-resp/used-set-only
    pdu: GROUP ATTACHMENT RESP
    with:
      isimm_invoke_id: 37428
      gssi: 1501
      first_attachment: yes
      visited_swmi_initiated: no
      issi: 1301
      used_profile_set: 2
      recovery: no
    tetra: "6e48d0001776000515400080"

  - name: isimm/group-attachment-rej/smallest
    pdu: GROUP ATTACHMENT REJ
    with: { isimm_invoke_id: 0, gssi: 1501, first_attachment: no, issi: 1301, cause: unknown_error, recovery: no, age_stamp: 0 }
    tetra: "700000001774000a2a000000"

  - name: isimm/group-attachment-rej/fullest
    pdu: GROUP ATTACHMENT REJ
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      first_attachment: yes
      issi: 1301
      subscriber_mni: 260-279
      cause: unknown_profile_set
      recovery: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "73fffc001776000a2b410117cfffffe083fb03ffb8"

  - name: isimm/group-detachment/smallest
    pdu: GROUP DETACHMENT
    with:
      isimm_invoke_id: 0
      gssi: 1501
      group_mni: 262-1
      visited_swmi_mni: 901-2
      not_last_detachment: no
      issi: 1301
      recovery: no
    tetra: "740000001775060007850008000a2a00"

  - name: isimm/group-detachment/fullest
    pdu: GROUP DETACHMENT
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      group_mni: 262-1
      visited_swmi_mni: 901-2
      not_last_detachment: yes
      issi: 1301
      subscriber_mni: 260-279
      recovery: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "77fffc00177506000785000a000a2b410117ffffff041fd81ffdc0"

  - name: isimm/group-detachment-resp/smallest
    pdu: GROUP DETACHMENT RESP
    with: { isimm_invoke_id: 0, gssi: 1501, not_last_detachment: no, issi: 1301, recovery: no }
    tetra: "780000001774000a2a00"

  - name: isimm/group-detachment-resp/fullest
    pdu: GROUP DETACHMENT RESP
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      not_last_detachment: yes
      issi: 1301
      subscriber_mni: 260-279
      recovery: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "7bfffc001776000a2b410117ffffff041fd81ffdc0"

  - name: isimm/group-det-rej/smallest
    pdu: GROUP DET REJ
    with: { isimm_invoke_id: 0, gssi: 1501, not_last_detachment: no, issi: 1301, cause: unknown_error, recovery: no }
    tetra: "7c0000001774000a2a00"

  - name: isimm/group-det-rej/fullest
    pdu: GROUP DET REJ
    with:
      isimm_invoke_id: 65535
      gssi: 1501
      not_last_detachment: yes
      issi: 1301
      subscriber_mni: 260-279
      cause: age_stamp_mismatch
      recovery: yes
      age_stamp: 65535
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "7ffffc001776000a2b410117affffff041fd81ffdc"

  - name: isimm/vmm-recovery/smallest
    pdu: VMM RECOVERY
    with: { isimm_invoke_id: 0, recovery_type: group, subscriber_mni: 260-279, visited_swmi_mni: 901-2 }
    tetra: "80000082022fc28004"

  - name: isimm/vmm-recovery/fullest
    pdu: VMM RECOVERY
    with:
      isimm_invoke_id: 65535
      recovery_type: individual
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "83fffe82022fc28005f820fec0ffee00"

  - name: isimm/vmm-recovery-completed/smallest
    pdu: VMM RECOVERY COMPLETED
    with: { isimm_invoke_id: 0, recovery_type: group, subscriber_mni: 260-279, visited_swmi_mni: 901-2 }
    tetra: "88000082022fc28004"

  - name: isimm/vmm-recovery-completed/fullest
    pdu: VMM RECOVERY COMPLETED
    with:
      isimm_invoke_id: 65535
      recovery_type: individual
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "8bfffe82022fc28005f820fec0ffee00"

  - name: isimm/vmm-recovery-resp/opaque
    pdu: VMM RECOVERY RESP
    with: { isimm_invoke_id: 37428, contents: "a5c/10" }
    tetra: "8648d297"

  - name: isimm/vmm-recovery-completed-resp/opaque
    pdu: VMM RECOVERY COMPLETED RESP
    with: { isimm_invoke_id: 37428, contents: "a5c/10" }
    tetra: "8e48d297"

  - name: isimm/vmm-recovery-rej/opaque
    pdu: VMM RECOVERY REJ
    with: { isimm_invoke_id: 37428, contents: "a5c/10" }
    tetra: "9248d297"
