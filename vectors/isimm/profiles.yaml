# Profile exchange. The basic profile is packed from our own assumed layout, so it proves only that the codec follows that.
format: 1
anf: isimm
vectors:
  - name: isimm/profile-update/smallest
    pdu: PROFILE UPDATE
    with:
      isimm_invoke_id: 0
      ssi: 1301
      profile_type: individual
      profile.profile_status: replacement
      profile.point_to_point: yes
      profile.point_to_multipoint: no
      profile.acknowledged: no
      profile.broadcast: no
      profile.speech: yes
      profile.unprotected_data: no
      profile.low_protected_data: no
      profile.high_protected_data: no
      profile.no_interleaving: yes
      profile.short_interleaving: no
      profile.medium_interleaving: no
      profile.long_interleaving: no
      profile.duplex: no
      profile.ip: no
      profile.authentication: no
      profile.otar_sck_generation: no
      profile.otar_sck_delivery: no
      profile.encryption_states: 4
      profile.end_to_end_encryption: no
      ss_profile_update_indicator: not_applicable
      recovery: no
    tetra: "4400000014542220100000"

  - name: isimm/profile-update/fullest
    pdu: PROFILE UPDATE
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      profile_type: group
      profile.profile_status: update
      profile.point_to_point: yes
      profile.point_to_multipoint: yes
      profile.acknowledged: no
      profile.broadcast: yes
      profile.speech: no
      profile.unprotected_data: yes
      profile.low_protected_data: yes
      profile.high_protected_data: no
      profile.no_interleaving: no
      profile.short_interleaving: yes
      profile.medium_interleaving: yes
      profile.long_interleaving: yes
      profile.duplex: no
      profile.ip: yes
      profile.authentication: no
      profile.otar_sck_generation: no
      profile.otar_sck_delivery: yes
      profile.encryption_states: 7
      profile.end_to_end_encryption: yes
      profile.ss_information[0].ss_type: crt
      profile.ss_information[0].ss_status: with_profile
      profile.ss_information[1].ss_type: as
      profile.ss_information[1].ss_status: without_profile
      profile.ss_information[2].ss_type: bic
      profile.ss_information[2].ss_status: not_supported
      profile.default_ss_information: yes
      profile.sds_profile: 49
      profile.advanced_link: no
      profile.maximum_timeslots: four
      profile.call_time_out: 30min
      profile.call_time_out_setup_phase: 30s
      profile.groups[0].gssi: 1501
      profile.groups[0].important_subscriber: yes
      profile.groups[0].class_of_usage: 7
      profile.groups[1].gssi: 1502
      profile.groups[1].important_subscriber: no
      profile.groups[1].class_of_usage: 4
      profile.proprietary.owner: 254
      profile.proprietary.data: "c0ffee"
      ss_profile_update_indicator: before_approval
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "47fffc00145682022fc28005759d3e1b091267e37f7441f04000bbbe000bbc9f041fd81ffdc7f820fec0ffee00"

  - name: isimm/profile-update-resp/smallest
    pdu: PROFILE UPDATE RESP
    with: { isimm_invoke_id: 0, ssi: 1301, profile_type: individual, profile_info: accepted, recovery: no }
    tetra: "48000000145400"

  - name: isimm/profile-update-resp/fullest
    pdu: PROFILE UPDATE RESP
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      profile_type: group
      profile_info: redefined
      profile.profile_status: response
      profile.point_to_point: yes
      profile.point_to_multipoint: yes
      profile.acknowledged: no
      profile.broadcast: yes
      profile.speech: no
      profile.unprotected_data: yes
      profile.low_protected_data: yes
      profile.high_protected_data: no
      profile.no_interleaving: no
      profile.short_interleaving: yes
      profile.medium_interleaving: yes
      profile.long_interleaving: yes
      profile.duplex: no
      profile.ip: yes
      profile.authentication: no
      profile.otar_sck_generation: no
      profile.encryption_state: class_3
      profile.end_to_end_encryption: yes
      profile.ss_information[0].ss_type: crt
      profile.ss_information[0].ss_response_status: supported
      profile.ss_information[1].ss_type: as
      profile.ss_information[1].ss_response_status: not_supported
      profile.default_ss_information: yes
      profile.sds_profile: 49
      profile.advanced_link: no
      profile.maximum_timeslots: four
      profile.call_time_out: 30min
      profile.call_time_out_setup_phase: 30s
      profile.groups[0].gssi: 1501
      profile.groups[0].important_subscriber: yes
      profile.groups[0].class_of_usage: 7
      profile.groups[1].gssi: 1502
      profile.groups[1].important_subscriber: no
      profile.groups[1].class_of_usage: 4
      profile.proprietary.owner: 254
      profile.proprietary.data: "c0ffee"
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "4bfffc001457b59d384c241f8dfdd107c10002eef8002ef27c107f607ff73f820fec0ffee0"

  - name: isimm/profile-rej/smallest
    pdu: PROFILE REJ
    with: { isimm_invoke_id: 0, ssi: 1301, cause: unknown_error, recovery: no }
    tetra: "4c000000145400"

  - name: isimm/profile-rej/fullest
    pdu: PROFILE REJ
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      cause: profile_reception_failed
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "4ffffc0014557f820fec0ffee0"

  - name: isimm/ss-profile-update/smallest
    pdu: SS-PROFILE UPDATE
    with: { isimm_invoke_id: 0, ssi: 1301, profile_type: individual, recovery: no }
    tetra: "b8000000145400"

  - name: isimm/ss-profile-update/fullest
    pdu: SS-PROFILE UPDATE
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      subscriber_mni: 260-279
      visited_swmi_mni: 901-2
      profile_type: group
      recovery: yes
      ss_profiles[0].ss_type: crt
      ss_profiles[0].profile_status: replacement
      ss_profiles[0].ss_isi_profile.crt.ss_type: crt
      ss_profiles[0].ss_isi_profile.crt.crv_range: medium_low
      ss_profiles[0].ss_isi_profile.crt.direction: backward
      ss_profiles[1].ss_type: 63
      ss_profiles[1].profile_status: update
      ss_profiles[1].ss_isi_profile.contents: "a5c8/13"
      ss_profiles[2].ss_type: ci
      ss_profiles[2].profile_status: response
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "bbfffc00145682022fc2800586c1a809613f7501b4b9033f041fd81ffdc0"

  - name: isimm/ss-profile-update/crt
    pdu: SS-PROFILE UPDATE
    with:
      isimm_invoke_id: 37428
      ssi: 1301
      profile_type: individual
      recovery: no
      ss_profiles[0].ss_type: crt
      ss_profiles[0].profile_status: replacement
      ss_profiles[0].ss_isi_profile.crt.ss_type: crt
      ss_profiles[0].ss_isi_profile.crt.crv_range: high
      ss_profiles[0].ss_isi_profile.crt.direction: forward
    tetra: "ba48d000145402c1a8096380"

  - name: isimm/ss-profile-update-resp/smallest
    pdu: SS-PROFILE UPDATE RESP
    with: { isimm_invoke_id: 0, ssi: 1301, profile_type: individual, recovery: no }
    tetra: "bc00000014540000"

  - name: isimm/ss-profile-update-resp/fullest
    pdu: SS-PROFILE UPDATE RESP
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      profile_type: group
      recovery: yes
      unsupported_ss[0]: bic
      unsupported_ss[1]: 63
      ss_profiles[0].ss_type: crt
      ss_profiles[0].response_status: redefined_and_sent
      ss_profiles[0].ss_isi_profile.crt.ss_type: crt
      ss_profiles[0].ss_isi_profile.crt.crv_range: medium_high
      ss_profiles[0].ss_isi_profile.crt.direction: forward
      ss_profiles[1].ss_type: as
      ss_profiles[1].response_status: redefined_and_sent
      ss_profiles[1].ss_isi_profile.contents: "a5c8/13"
      ss_profiles[2].ss_type: ci
      ss_profiles[2].response_status: redefined_not_sent
      ss_profiles[3].ss_type: bic
      ss_profiles[3].response_status: failed
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "bffffc001457093fc462d404b1445a80da5c8149efc107f607ff70"

  - name: isimm/ss-profile-update-resp/crt-accepted
    pdu: SS-PROFILE UPDATE RESP
    with:
      isimm_invoke_id: 37428
      ssi: 1301
      profile_type: individual
      recovery: no
      ss_profiles[0].ss_type: crt
      ss_profiles[0].response_status: accepted
    tetra: "be48d0001454001600"

  - name: isimm/ss-profile-rej/smallest
    pdu: SS-PROFILE REJ
    with: { isimm_invoke_id: 0, ssi: 1301, cause: unknown_error, recovery: no }
    tetra: "c0000000145400"

  - name: isimm/ss-profile-rej/fullest
    pdu: SS-PROFILE REJ
    with:
      isimm_invoke_id: 65535
      ssi: 1301
      cause: ss_profile_not_applicable
      recovery: yes
      proprietary.owner: 254
      proprietary.data: "c0ffee"
    tetra: "c3fffc001455bf820fec0ffee0"
