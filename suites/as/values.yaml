# Every coordinate differs from those in home.yaml, so that an IUT which always gives the same one fails.
format: 1
anf: isiss
defaults:
  send:
    ISISS CALL UNRELATED: { routeing: from_ms, source.ssi: $peer.authorized_user }
  expect:
    ISISS CALL UNRELATED: { routeing: to_ms, destination.ssi: $peer.authorized_user, destination.extension: $peer.mni }
purposes:
  - id: AS/HOME/VALUES/BV-${n}
    clause: [EN 300 392-12-8 5.4.11.1.2, EN 300 392-9 8.4.5]
    purpose: A ${shape} in the south-west is given back as it was defined.
    requires: [as.definition, as.geographic_areas]
    basis: assumed     # a SwMI might store an area in another form
    table:
      - n: "01"
        shape: circle
        fields:
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: define
          ss_pdus[0].users[0].address_type: tsi
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].assignment_requested: no
          ss_pdus[0].definition.area_type: circle
          ss_pdus[0].definition.centre.latitude_direction: south
          ss_pdus[0].definition.centre.latitude_degrees: 33
          ss_pdus[0].definition.centre.latitude_minutes: 26
          ss_pdus[0].definition.centre.latitude_half_minute: 0
          ss_pdus[0].definition.centre.longitude_direction: west
          ss_pdus[0].definition.centre.longitude_degrees: 70
          ss_pdus[0].definition.centre.longitude_minutes: 39
          ss_pdus[0].definition.centre.longitude_half_minute: 0
          ss_pdus[0].definition.radius: 45
      - n: "02"
        shape: rectangle
        fields:
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: define
          ss_pdus[0].users[0].address_type: tsi
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].assignment_requested: no
          ss_pdus[0].definition.area_type: rectangle
          ss_pdus[0].definition.first_point.latitude_direction: south
          ss_pdus[0].definition.first_point.latitude_degrees: 33
          ss_pdus[0].definition.first_point.latitude_minutes: 10
          ss_pdus[0].definition.first_point.latitude_half_minute: 1
          ss_pdus[0].definition.first_point.longitude_direction: west
          ss_pdus[0].definition.first_point.longitude_degrees: 71
          ss_pdus[0].definition.first_point.longitude_minutes: 20
          ss_pdus[0].definition.first_point.longitude_half_minute: 0
          ss_pdus[0].definition.second_point.latitude_direction: south
          ss_pdus[0].definition.second_point.latitude_degrees: 34
          ss_pdus[0].definition.second_point.latitude_minutes: 5
          ss_pdus[0].definition.second_point.latitude_half_minute: 0
          ss_pdus[0].definition.second_point.longitude_direction: west
          ss_pdus[0].definition.second_point.longitude_degrees: 70
          ss_pdus[0].definition.second_point.longitude_minutes: 40
          ss_pdus[0].definition.second_point.longitude_half_minute: 1
    steps:
      - { send: ISISS CALL UNRELATED, with: "${fields}", keep: defined }
      - use: as_expect_define_ack
      - use: as_interrogate
      - expect: ISISS CALL UNRELATED
        on: question
        with: { "ss_pdus[0].as_pdu_type": interrogate_ack, "ss_pdus[0].definitions[0]": "$defined.ss_pdus[0].definition" }
