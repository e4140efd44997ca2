# The SS-AS PDUs that assign, define and interrogate areas, with every kind of area.
format: 1
anf: isiss
vectors:
  - name: isiss/as/assign/smallest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: assign
      ss_pdus[0].areas[0]: 1
      ss_pdus[0].definition.area_type: all_areas
      ss_pdus[0].acknowledgement_requested: no
    tetra: "b000546a0c000882520a20203e00"

  - name: isiss/as/assign/fullest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: assign
      ss_pdus[0].areas[0]: 241
      ss_pdus[0].areas[1]: 242
      ss_pdus[0].areas[2]: 243
      ss_pdus[0].areas[3]: 244
      ss_pdus[0].areas[4]: 245
      ss_pdus[0].areas[5]: 246
      ss_pdus[0].areas[6]: 247
      ss_pdus[0].areas[7]: 248
      ss_pdus[0].areas[8]: 249
      ss_pdus[0].areas[9]: 250
      ss_pdus[0].areas[10]: 251
      ss_pdus[0].areas[11]: 252
      ss_pdus[0].areas[12]: 253
      ss_pdus[0].areas[13]: 254
      ss_pdus[0].definition.area_type: site_list
      ss_pdus[0].definition.sites[0]: 8161
      ss_pdus[0].definition.sites[1]: 8162
      ss_pdus[0].definition.sites[2]: 8163
      ss_pdus[0].definition.sites[3]: 8164
      ss_pdus[0].definition.sites[4]: 8165
      ss_pdus[0].definition.sites[5]: 8166
      ss_pdus[0].definition.sites[6]: 8167
      ss_pdus[0].definition.sites[7]: 8168
      ss_pdus[0].definition.sites[8]: 8169
      ss_pdus[0].definition.sites[9]: 8170
      ss_pdus[0].definition.sites[10]: 8171
      ss_pdus[0].definition.sites[11]: 8172
      ss_pdus[0].definition.sites[12]: 8173
      ss_pdus[0].definition.sites[13]: 8174
      ss_pdus[0].definition.sites[14]: 8175
      ss_pdus[0].definition.sites[15]: 8176
      ss_pdus[0].definition.sites[16]: 8177
      ss_pdus[0].definition.sites[17]: 8178
      ss_pdus[0].definition.sites[18]: 8179
      ss_pdus[0].definition.sites[19]: 8180
      ss_pdus[0].definition.sites[20]: 8181
      ss_pdus[0].definition.sites[21]: 8182
      ss_pdus[0].definition.sites[22]: 8183
      ss_pdus[0].definition.sites[23]: 8184
      ss_pdus[0].definition.sites[24]: 8185
      ss_pdus[0].definition.sites[25]: 8186
      ss_pdus[0].definition.sites[26]: 8187
      ss_pdus[0].definition.sites[27]: 8188
      ss_pdus[0].definition.sites[28]: 8189
      ss_pdus[0].definition.sites[29]: 8190
      ss_pdus[0].definition.sites[30]: 8191
      ss_pdus[0].acknowledgement_requested: yes
    tetra: "b000546a0c0008a2520bde3e5e7e9ebedeff1f3f5f7f9fbfd9b1fff0ff8bfc7fe4ff2ff9bfcffe8ff4ffabfd7fecff6ffbbfdfff0ff8ffcbfe7ff4ffaffdbfefff8ffcffebff7ffcffefffbfff00"

  - name: isiss/as/assign-ack/failure
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: assign_ack
      ss_pdus[0].result: failure
    tetra: "d000546a0c000880d20c00"

  - name: isiss/as/assign-ack/success
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: assign_ack
      ss_pdus[0].result: success
    tetra: "d000546a0c000880d20d00"

  - name: isiss/as/define/smallest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users_range_type: 0
      ss_pdus[0].areas_range_type: 0
      ss_pdus[0].definition.area_type: defined_by_swmi
      ss_pdus[0].assignment_requested: no
    tetra: "d000546a0c000882120e0003c0"

  - name: isiss/as/define/site-list
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users[0].address_type: tsi
      ss_pdus[0].users[0].ssi: 1701
      ss_pdus[0].users[0].extension: 260-279
      ss_pdus[0].areas[0]: 8
      ss_pdus[0].definition.area_type: site_list
      ss_pdus[0].definition.sites[0]: 1
      ss_pdus[0].definition.sites[1]: 2
      ss_pdus[0].definition.sites[2]: 3
      ss_pdus[0].assignment_requested: no
    tetra: "d000546a0c000888720e3000352a0808b8840bc0c00200200180"

  - name: isiss/as/define/circle
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users[0].address_type: tsi
      ss_pdus[0].users[0].ssi: 1701
      ss_pdus[0].users[0].extension: 260-279
      ss_pdus[0].areas[0]: 8
      ss_pdus[0].definition.area_type: circle
      ss_pdus[0].definition.centre.latitude_direction: north
      ss_pdus[0].definition.centre.latitude_degrees: 52
      ss_pdus[0].definition.centre.latitude_minutes: 13
      ss_pdus[0].definition.centre.latitude_half_minute: 1
      ss_pdus[0].definition.centre.longitude_direction: east
      ss_pdus[0].definition.centre.longitude_degrees: 21
      ss_pdus[0].definition.centre.longitude_minutes: 0
      ss_pdus[0].definition.centre.longitude_half_minute: 1
      ss_pdus[0].definition.radius: 300
      ss_pdus[0].assignment_requested: no
    tetra: "d000546a0c000888320e3000352a0808b8840ac9a1b8a81960"

  - name: isiss/as/define/rectangle
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users[0].address_type: tsi
      ss_pdus[0].users[0].ssi: 1701
      ss_pdus[0].users[0].extension: 260-279
      ss_pdus[0].areas[0]: 8
      ss_pdus[0].definition.area_type: rectangle
      ss_pdus[0].definition.first_point.latitude_direction: north
      ss_pdus[0].definition.first_point.latitude_degrees: 52
      ss_pdus[0].definition.first_point.latitude_minutes: 30
      ss_pdus[0].definition.first_point.latitude_half_minute: 0
      ss_pdus[0].definition.first_point.longitude_direction: east
      ss_pdus[0].definition.first_point.longitude_degrees: 20
      ss_pdus[0].definition.first_point.longitude_minutes: 45
      ss_pdus[0].definition.first_point.longitude_half_minute: 1
      ss_pdus[0].definition.second_point.latitude_direction: north
      ss_pdus[0].definition.second_point.latitude_degrees: 51
      ss_pdus[0].definition.second_point.latitude_minutes: 59
      ss_pdus[0].definition.second_point.latitude_half_minute: 1
      ss_pdus[0].definition.second_point.longitude_direction: east
      ss_pdus[0].definition.second_point.longitude_degrees: 21
      ss_pdus[0].definition.second_point.longitude_minutes: 15
      ss_pdus[0].definition.second_point.longitude_half_minute: 0
      ss_pdus[0].assignment_requested: no
    tetra: "d000546a0c000889920e3000352a0808b8841059a3c8a5b33ef153c0"

  - name: isiss/as/define/lists
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users[0].address_type: sna
      ss_pdus[0].users[0].short_number: 255
      ss_pdus[0].users[1].address_type: ssi
      ss_pdus[0].users[1].ssi: 1702
      ss_pdus[0].users[2].address_type: tsi
      ss_pdus[0].users[2].ssi: 1701
      ss_pdus[0].users[2].extension: 260-279
      ss_pdus[0].areas[0]: 1
      ss_pdus[0].areas[1]: 14
      ss_pdus[0].definition.area_type: line
      ss_pdus[0].definition.first_point.latitude_direction: south
      ss_pdus[0].definition.first_point.latitude_degrees: 89
      ss_pdus[0].definition.first_point.latitude_minutes: 59
      ss_pdus[0].definition.first_point.latitude_half_minute: 1
      ss_pdus[0].definition.first_point.longitude_direction: west
      ss_pdus[0].definition.first_point.longitude_degrees: 179
      ss_pdus[0].definition.first_point.longitude_minutes: 59
      ss_pdus[0].definition.first_point.longitude_half_minute: 1
      ss_pdus[0].definition.second_point.latitude_direction: north
      ss_pdus[0].definition.second_point.latitude_degrees: 0
      ss_pdus[0].definition.second_point.latitude_minutes: 0
      ss_pdus[0].definition.second_point.latitude_half_minute: 0
      ss_pdus[0].definition.second_point.longitude_direction: east
      ss_pdus[0].definition.second_point.longitude_degrees: 0
      ss_pdus[0].definition.second_point.longitude_minutes: 0
      ss_pdus[0].definition.second_point.longitude_half_minute: 0
      ss_pdus[0].assignment_requested: yes
      ss_pdus[0].acknowledgement_requested: yes
    tetra: "d000546a0c00088c620e67fa000d4d000352a0808b900871056cf759f70001000180"

  - name: isiss/as/define/ranges
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define
      ss_pdus[0].users_range_type: range
      ss_pdus[0].first_user.address_type: ssi
      ss_pdus[0].first_user.ssi: 1701
      ss_pdus[0].last_user.address_type: ssi
      ss_pdus[0].last_user.ssi: 1800
      ss_pdus[0].areas_range_type: range
      ss_pdus[0].first_area: 1
      ss_pdus[0].last_area: 14
      ss_pdus[0].definition.area_type: registered_location_area
      ss_pdus[0].assignment_requested: no
    tetra: "d000546a0c000886520fe800352a000e11e021c03a00"

  - name: isiss/as/define-ack/smallest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define_ack
      ss_pdus[0].users[0].address_type: tsi
      ss_pdus[0].users[0].ssi: 1701
      ss_pdus[0].users[0].extension: 260-279
      ss_pdus[0].result: success
      ss_pdus[0].areas[0]: 8
    tetra: "b000546a0c00088512103000352a0808ba2100"

  - name: isiss/as/define-ack/masked-lists
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define_ack
      ss_pdus[0].users[0].address_type: tsi
      ss_pdus[0].users[0].ssi: 1701
      ss_pdus[0].users[0].extension: 260-279
      ss_pdus[0].users[1].address_type: ssi
      ss_pdus[0].users[1].ssi: 1702
      ss_pdus[0].user_mask: 8/2
      ss_pdus[0].result: failure
      ss_pdus[0].areas[0]: 1
      ss_pdus[0].areas[1]: 2
      ss_pdus[0].areas[2]: 3
      ss_pdus[0].area_mask: 6/3
      ss_pdus[0].failure_reason: unknown_identity
    tetra: "b000546a0c00088832105000352a0808ba000d4d8602040768"

  - name: isiss/as/define-ack/masked-ranges
    about: A mask has a bit for each number in the range.
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: define_ack
      ss_pdus[0].users_range_type: range
      ss_pdus[0].first_user.address_type: tsi
      ss_pdus[0].first_user.ssi: 1701
      ss_pdus[0].first_user.extension: 260-279
      ss_pdus[0].last_user.address_type: tsi
      ss_pdus[0].last_user.ssi: 1740
      ss_pdus[0].last_user.extension: 260-279
      ss_pdus[0].user_mask: 8000000001/40
      ss_pdus[0].result: failure
      ss_pdus[0].areas_range_type: range
      ss_pdus[0].first_area: 3
      ss_pdus[0].last_area: 7
      ss_pdus[0].area_mask: b0/5
      ss_pdus[0].failure_reason: not_subscribed
    tetra: "b000546a0c00088bb211f000352a0808bc000d9882022f800000000178183ed4"

  - name: isiss/as/interrogate/smallest
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate
      ss_pdus[0].user.address_type: sna
      ss_pdus[0].user.short_number: 7
      ss_pdus[0].areas[0]: 8
    tetra: "d000546a0c0008822212038840"

  - name: isiss/as/interrogate/range
    pdu: ISISS CALL UNRELATED
    with:
      routeing: from_ms
      source.address_type: tsi
      source.ssi: 2701
      source.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate
      ss_pdus[0].user.address_type: tsi
      ss_pdus[0].user.ssi: 1701
      ss_pdus[0].user.extension: 260-279
      ss_pdus[0].areas_range_type: range
      ss_pdus[0].first_area: 0
      ss_pdus[0].last_area: 255
    tetra: "d000546a0c0008852213000352a0808bf807f8"

  - name: isiss/as/interrogate-ack/failure
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate_ack
      ss_pdus[0].user.address_type: ssi
      ss_pdus[0].user.ssi: 1701
      ss_pdus[0].result: failure
      ss_pdus[0].areas[0]: 7
      ss_pdus[0].failure_reason: any_reason
    tetra: "b000546a0c0008837214800352841c00"

  - name: isiss/as/interrogate-ack/list
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate_ack
      ss_pdus[0].user.address_type: tsi
      ss_pdus[0].user.ssi: 1701
      ss_pdus[0].user.extension: 260-279
      ss_pdus[0].result: success
      ss_pdus[0].areas[0]: 1
      ss_pdus[0].areas[1]: 2
      ss_pdus[0].definitions[0].area_type: circle
      ss_pdus[0].definitions[0].centre.latitude_direction: north
      ss_pdus[0].definitions[0].centre.latitude_degrees: 52
      ss_pdus[0].definitions[0].centre.latitude_minutes: 13
      ss_pdus[0].definitions[0].centre.latitude_half_minute: 1
      ss_pdus[0].definitions[0].centre.longitude_direction: east
      ss_pdus[0].definitions[0].centre.longitude_degrees: 21
      ss_pdus[0].definitions[0].centre.longitude_minutes: 0
      ss_pdus[0].definitions[0].centre.longitude_half_minute: 1
      ss_pdus[0].definitions[0].radius: 300
      ss_pdus[0].definitions[1].area_type: registered_cell
      ss_pdus[0].assignment_requested: yes
      ss_pdus[0].acknowledgement_requested: yes
    tetra: "b000546a0c0008896215000352a0808bc804082b2686e2a065803980"

  - name: isiss/as/interrogate-ack/range
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate_ack
      ss_pdus[0].user.address_type: tsi
      ss_pdus[0].user.ssi: 1701
      ss_pdus[0].user.extension: 260-279
      ss_pdus[0].result: success
      ss_pdus[0].areas_range_type: range
      ss_pdus[0].first_area: 1
      ss_pdus[0].last_area: 4
      ss_pdus[0].definition.area_type: all_areas
      ss_pdus[0].assignment_requested: no
    tetra: "b000546a0c0008861215000352a0808bfc041003e0"

  - name: isiss/as/interrogate-ack/masked
    pdu: ISISS CALL UNRELATED
    with:
      routeing: to_ms
      destination.address_type: tsi
      destination.ssi: 2701
      destination.extension: 262-1
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: interrogate_ack
      ss_pdus[0].user.address_type: tsi
      ss_pdus[0].user.ssi: 1701
      ss_pdus[0].user.extension: 260-279
      ss_pdus[0].result: success
      ss_pdus[0].areas[0]: 1
      ss_pdus[0].areas[1]: 2
      ss_pdus[0].areas[2]: 3
      ss_pdus[0].area_mask: a/3
      ss_pdus[0].definition.area_type: defined_by_swmi
      ss_pdus[0].assignment_requested: no
    tetra: "b000546a0c000886c215000352a0808bcc04080f407800"
