# A user of peer defines and interrogates areas at the IUT, as the served users' home SwMI.
#
# We do not hold EN 300 392-12-8 5.4.11. These purposes ask what EN 300 392-9 asks of every service's definition and
# interrogation: its routeing (9.1, 9.2.1), identities (8.4.1), results (8.4.5), and lists and ranges (8.3.2). Those that
# ask more are `assumed`.
format: 1
anf: isiss
defaults:
  send:
    ISISS CALL UNRELATED: { routeing: from_ms, source.ssi: $peer.authorized_user }
  expect:
    ISISS CALL UNRELATED:
      apdu.source_entity: isiss
      routeing: to_ms
      destination.ssi: $peer.authorized_user
      destination.extension: $peer.mni
preambles:
  # iut.definable_area is defined for one user.
  as_define:
    parameters: { from: $peer.authorized_user, type: tsi, user: $iut.area_user, mni: $iut.mni }
    steps:
      - send: ISISS CALL UNRELATED
        with:
          source.ssi: ${from}
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: define
          ss_pdus[0].users[0].address_type: ${type}
          ss_pdus[0].users[0].ssi: ${user}
          ss_pdus[0].users[0].extension: ${mni}
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].definition.area_type: registered_cell
          ss_pdus[0].assignment_requested: no

  as_define_for_two:
    parameters: { second: $iut.next_area_user }
    steps:
      - send: ISISS CALL UNRELATED
        with:
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: define
          ss_pdus[0].users[0].address_type: tsi
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].users[1].address_type: tsi
          ss_pdus[0].users[1].ssi: ${second}
          ss_pdus[0].users[1].extension: $iut.mni
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].definition.area_type: registered_location_area
          ss_pdus[0].assignment_requested: no

  # `areas` is how many areas the answer names: a refusal need name none.
  as_expect_define_ack:
    parameters: { to: $peer.authorized_user, user: $iut.area_user, result: success, reason: absent, areas: 1 }
    steps:
      - expect: ISISS CALL UNRELATED
        with:
          destination.ssi: ${to}
          number_of_ss_pdus: 1
          ss_pdus[0].as_pdu_type: define_ack
          ss_pdus[0].users_range_type: 1
          ss_pdus[0].users[0].ssi: ${user}
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].user_mask: [absent, 8/1]
          ss_pdus[0].result: ${result}
          ss_pdus[0].areas_range_type: ${areas}
          ss_pdus[0].areas[0]: [absent, $iut.definable_area]
          ss_pdus[0].area_mask: [absent, 8/1]
          ss_pdus[0].failure_reason: ${reason}

  as_interrogate:
    parameters: { user: $iut.area_user, area: $iut.definable_area }
    steps:
      - send: ISISS CALL UNRELATED
        on: question
        with:
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: interrogate
          ss_pdus[0].user.address_type: tsi
          ss_pdus[0].user.ssi: ${user}
          ss_pdus[0].user.extension: $iut.mni
          ss_pdus[0].areas[0]: ${area}

  # The definition has reached the last user of the list or range.
  as_defined_for_next_user:
    parameters: { area_type: all_areas }
    steps:
      - { use: as_interrogate, with: { user: $iut.next_area_user } }
      - expect: ISISS CALL UNRELATED
        on: question
        with:
          ss_pdus[0].as_pdu_type: interrogate_ack
          ss_pdus[0].user.ssi: $iut.next_area_user
          ss_pdus[0].result: success
        should:
          ss_pdus[0].definitions[0].area_type: ${area_type}

purposes:
  - id: AS/HOME/BV-${n}
    clause: [EN 300 392-12-8 5.4.11.1.2, EN 300 392-9 8.4.5, EN 300 392-9 8.4.1]
    purpose: An area that is defined as ${shape} is acknowledged, and an interrogation gives it back.
    requires: [as.definition, "${option}"]
    basis: assumed     # a SwMI might store an area in another form
    table:
      - { n: "01", shape: a site list, option: as.site_lists, vector: isiss/as/define/site-list }
      - { n: "02", shape: a circle, option: as.geographic_areas, vector: isiss/as/define/circle }
      - { n: "03", shape: a rectangle, option: as.geographic_areas, vector: isiss/as/define/rectangle }
    steps:
      - send: ISISS CALL UNRELATED
        vector: ${vector}
        keep: defined
        with:
          source.ssi: $peer.authorized_user
          source.extension: $peer.mni
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].areas[0]: $iut.definable_area
      - use: as_expect_define_ack
      - use: as_interrogate
      - expect: ISISS CALL UNRELATED
        on: question
        with:
          number_of_ss_pdus: 1
          ss_pdus[0].as_pdu_type: interrogate_ack
          ss_pdus[0].user.ssi: $iut.area_user
          ss_pdus[0].user.extension: $iut.mni
          ss_pdus[0].result: success
          ss_pdus[0].areas_range_type: 1
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].definitions[0]: $defined.ss_pdus[0].definition
        should:
          ss_pdus[0].assignment_requested: no

  - id: AS/HOME/BV-04
    clause: &lists [EN 300 392-9 8.3.2, EN 300 392-9 8.3.1]
    purpose: A definition that succeeds for a list of two users gets one answer, which should repeat the list.
    requires: [as.definition, as.simple_areas, as.ranges]
    steps:
      - use: as_define_for_two
      - expect: ISISS CALL UNRELATED
        with: &one_success
          number_of_ss_pdus: 1
          ss_pdus[0].as_pdu_type: define_ack
          ss_pdus[0].users_range_type: [2, range]
          ss_pdus[0].users[0].ssi: &either_user [absent, $iut.area_user, $iut.next_area_user]
          ss_pdus[0].users[1].ssi: *either_user
          ss_pdus[0].first_user.ssi: [absent, $iut.area_user]
          ss_pdus[0].last_user.ssi: [absent, $iut.next_area_user]
          ss_pdus[0].user_mask: [absent, c/2]
          ss_pdus[0].result: success
        should:
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[0].extension: $iut.mni
          ss_pdus[0].users[1].ssi: $iut.next_area_user
          ss_pdus[0].users[1].extension: $iut.mni
      - { use: as_defined_for_next_user, with: { area_type: registered_location_area } }

  - id: AS/HOME/BV-05
    clause: *lists
    purpose: A definition that succeeds for a range of users gets one answer, which should repeat the range.
    requires: [as.definition, as.simple_areas, as.ranges]
    steps:
      - send: ISISS CALL UNRELATED
        with:
          ss_pdus[0].ss_type: as
          ss_pdus[0].as_pdu_type: define
          ss_pdus[0].users_range_type: range
          ss_pdus[0].first_user.address_type: tsi
          ss_pdus[0].first_user.ssi: $iut.area_user
          ss_pdus[0].first_user.extension: $iut.mni
          ss_pdus[0].last_user.address_type: tsi
          ss_pdus[0].last_user.ssi: $iut.next_area_user
          ss_pdus[0].last_user.extension: $iut.mni
          ss_pdus[0].areas[0]: $iut.definable_area
          ss_pdus[0].definition.area_type: all_areas
          ss_pdus[0].assignment_requested: no
      - expect: ISISS CALL UNRELATED
        with: *one_success
        should:
          ss_pdus[0].first_user.ssi: $iut.area_user
          ss_pdus[0].first_user.extension: $iut.mni
          ss_pdus[0].last_user.ssi: $iut.next_area_user
          ss_pdus[0].last_user.extension: $iut.mni
      - use: as_defined_for_next_user

  - id: AS/HOME/BV-06
    clause: EN 300 392-9 8.4.1
    purpose: A served user who is named by an SSI alone is one of the IUT, and the answer has the full identity.
    requires: [as.definition, as.simple_areas]
    steps:
      - { use: as_define, with: { type: ssi, mni: absent } }
      - use: as_expect_define_ack

  - id: AS/HOME/BI-${n}
    clause: &failures [EN 300 392-12-8 5.4.11.2, EN 300 392-9 8.4.5]
    purpose: A definition ${what} has a negative result, with a reason that fits.
    requires: [as.definition, as.simple_areas]
    table:
      - { n: "01", what: for an unknown user, from: $peer.authorized_user, user: $iut.unknown_user, reasons: &unknown [unknown_identity, not_subscribed, not_authorized, any_reason] }
      - { n: "02", what: by a user who is not authorized, from: $peer.user, user: $iut.area_user, reasons: [not_authorized, any_reason] }
    steps:
      - { use: as_define, with: { from: "${from}", user: "${user}" } }
      - { use: as_expect_define_ack, with: { to: "${from}", user: "${user}", result: failure, reason: "${reasons}", areas: 0..1 } }

  - id: AS/HOME/BI-${n}
    clause: *failures
    purpose: An interrogation about ${what} has a negative result.
    requires: [as.definition]
    basis: ${basis}
    table:
      - { n: "03", what: an unknown user, user: $iut.unknown_user, area: $iut.area, reasons: *unknown, basis: unconfirmed }
      - { n: "04", what: an area that is not defined, user: $iut.area_user, area: $iut.undefined_area, reasons: { not: range_not_supported }, basis: assumed }
    steps:
      - { use: as_interrogate, with: { user: "${user}", area: "${area}" } }
      - expect: ISISS CALL UNRELATED
        on: question
        with:
          number_of_ss_pdus: 1
          ss_pdus[0].as_pdu_type: interrogate_ack
          ss_pdus[0].user.ssi: ${user}
          ss_pdus[0].user.extension: $iut.mni
          ss_pdus[0].result: failure
          ss_pdus[0].areas_range_type: 0..1
          ss_pdus[0].areas[0]: [absent, "${area}"]
          ss_pdus[0].failure_reason: ${reasons}

  # The two answers may come in either order, in one APDU or two. The lowest bit of a mask is for the first user.
  - id: AS/HOME/BI-${n}
    clause: EN 300 392-9 8.3.2
    purpose: A definition for a known and an unknown user gets an answer of ${result} for the ${which} one alone, by name or by mask.
    requires: [as.definition, as.simple_areas, as.ranges]
    allow: [{ pdu: ISISS CALL UNRELATED, with: { number_of_ss_pdus: 1, "ss_pdus[0].result": { not: "${result}" } } }]
    table:
      - { n: "05", result: success, which: known, user: $iut.area_user, mask: 4/2 }
      - { n: "06", result: failure, which: unknown, user: $iut.unknown_user, mask: 8/2 }
    steps:
      - { use: as_define_for_two, with: { second: $iut.unknown_user } }
      - one_of:
          - - expect: ISISS CALL UNRELATED
              with:
                ss_pdus[*].as_pdu_type: define_ack
                ss_pdus[*].result: ${result}
                ss_pdus[*].users_range_type: 1
                ss_pdus[*].users[0].ssi: ${user}
                ss_pdus[*].users[0].extension: $iut.mni
                ss_pdus[*].user_mask: [absent, 8/1]
          - - expect: ISISS CALL UNRELATED
              with:
                ss_pdus[*].as_pdu_type: define_ack
                ss_pdus[*].result: ${result}
                ss_pdus[*].users[0].ssi: $iut.area_user
                ss_pdus[*].users[1].ssi: $iut.unknown_user
                ss_pdus[*].user_mask: ${mask}
          - - expect: ISISS CALL UNRELATED
              with: { number_of_ss_pdus: 1, "ss_pdus[0].result": failure, "ss_pdus[0].users_range_type": 2, "ss_pdus[0].user_mask": [absent, c/2] }
            - inconclusive: the IUT refuses the definition for both users, so there is only one outcome

  - id: AS/HOME/BI-07
    clause: EN 300 392-9 8.3.2
    purpose: An IUT that takes no lists repeats the request's, with the reason that ranges are not supported.
    requires: [as.definition, as.simple_areas, not as.ranges]
    steps:
      - use: as_define_for_two
      - expect: ISISS CALL UNRELATED
        with:
          number_of_ss_pdus: 1
          ss_pdus[0].as_pdu_type: define_ack
          ss_pdus[0].users_range_type: 2
          ss_pdus[0].users[0].ssi: $iut.area_user
          ss_pdus[0].users[1].ssi: $iut.next_area_user
          ss_pdus[0].result: failure
          ss_pdus[0].failure_reason: range_not_supported

  - id: AS/ABSENT/BI-02
    clause: [EN 300 392-9 11.1.2, EN 300 392-3-9 7.4.3]
    purpose: An IUT that has SS-AS but takes no definitions answers DEFINE with requestNotSupported for that action, or refuses it.
    requires: [as.supported, not as.definition]
    steps:
      - use: as_define
      - one_of:
          - [{ use: ss_expect_not_supported, with: { service: ["08", "20"], action: ["07", "38"] } }]
          - [{ use: as_expect_define_ack, with: { result: failure, reason: present, areas: 0..1 } }]
