# The SS-AS PDUs that go with a call.
format: 1
anf: isiss
vectors:
  - name: isiss/as/invocation-qualifier
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invocation_qualifier
    tetra: "080c2160"

  - name: isiss/as/invoke/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invoke
      ss_pdus[0].selected_area_number: 0
      ss_pdus[0].inhibition: no
    tetra: "0815218000"

  - name: isiss/as/invoke/fullest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invoke
      ss_pdus[0].selected_area_number: 255
      ss_pdus[0].inhibition: yes
    tetra: "0815219ff0"

  - name: isiss/as/invoke-confirm
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invoke_confirm
    tetra: "080c21a0"

  - name: isiss/as/invoke-ext/smallest
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invoke_ext
      ss_pdus[0].selected_area_number: 1
      ss_pdus[0].definition.area_type: registered_cell
      ss_pdus[0].inhibition: no
    tetra: "082121c0203800"

  - name: isiss/as/invoke-ext/rectangle
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invoke_ext
      ss_pdus[0].selected_area_number: 200
      ss_pdus[0].definition.area_type: rectangle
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
      ss_pdus[0].inhibition: yes
    tetra: "085f21d90417b3dd67dc00040004"

  - name: isiss/as/invocation-failure/first-cause
    pdu: ISISS CALL RELATED
    with:
      routeing: to_ms
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invocation_failure
      ss_pdus[0].invocation_failure_cause: not_subscribed
    tetra: "881021e000"

  - name: isiss/as/invocation-failure/last-cause
    pdu: ISISS CALL RELATED
    with:
      routeing: to_swmi
      ss_pdus[0].ss_type: as
      ss_pdus[0].as_pdu_type: invocation_failure
      ss_pdus[0].invocation_failure_cause: area_type_unsupported_by_controlling
    tetra: "081021f600"
