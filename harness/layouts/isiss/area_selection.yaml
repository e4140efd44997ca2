# SS-AS. We hold only the standard's list of contents, which gives the clauses. Fields, widths and codes are those of one
# independent encoder, which leaves out the closing O-bit. Ranges and masks follow EN 300 392-9 8.3.
format: 1
anf: isiss
subject: as
standard: EN 300 392-12-8
basis: unconfirmed

elements:
  served_user:
    clause: 5.2.2.2
    fields:
      - address_type: { bits: 2, values: { 0: sna, 1: ssi, 2: tsi } }
      - short_number: { bits: 8, if: address_type = sna }
      - ssi: { if: address_type = ssi|tsi }
      - extension: { is: mni, if: address_type = tsi }

  # An answer holds no short number (EN 300 392-9 table 14 note 1).
  answered_user: { is: ms_address, clause: 5.2.2.2 }

  users_range_type:
    is: range_type
    followed_by:
      - if: users_range_type = range
        then: [first_user: served_user, last_user: served_user]
        else: [users: { is: served_user, count: users_range_type }]

  answered_users_range_type:
    is: range_type
    followed_by:
      - if: users_range_type = range
        then: [first_user: answered_user, last_user: answered_user]
        else: [users: { is: answered_user, count: users_range_type }]

  areas_range_type:
    is: range_type
    followed_by:
      - if: areas_range_type = range
        then: [first_area: selected_area_number, last_area: selected_area_number]
        else: [areas: { is: selected_area_number, count: areas_range_type }]

  user_mask_present:
    clause: 5.2.2.11
    announces:
      - if: users_range_type = range
        then: [user_mask: { bits: first_user.ssi..last_user.ssi }]
        else: [user_mask: { bits: users_range_type }]

  area_mask_present:
    clause: 5.2.2.11
    announces:
      - if: areas_range_type = range
        then: [area_mask: { bits: first_area..last_area }]
        else: [area_mask: { bits: areas_range_type }]

  acknowledgement_requested: { is: flag, clause: 5.2.2.1 }
  assignment_requested: { is: flag, clause: 5.2.2.4, followed_by: [acknowledgement_requested: { if: assignment_requested = yes }] }
  inhibition: { is: flag, clause: 5.2.2.19 }

  point:
    clause: 5.2.2.13
    fields:
      - latitude_direction: { bits: 1, values: { 0: north, 1: south } }
      - latitude_degrees: 7
      - latitude_minutes: 6
      - latitude_half_minute: 1
      - longitude_direction: { bits: 1, values: { 0: west, 1: east } }
      - longitude_degrees: 8
      - longitude_minutes: 6
      - longitude_half_minute: 1

  definition:
    clause: 5.2.2.13
    fields:
      - length: 9
      - area_type: { bits: 3, length: length, family: area_types }

  invocation_failure_cause:
    clause: 5.2.2.10
    bits: 4
    values:
      0: not_subscribed
      1: area_not_defined
      2: unsupported_by_called_home
      3: option_unsupported_by_called_home
      4: other_option_unsupported         # the encoder labels it like 3
      5: unsupported_by_terminating
      6: unsupported_by_controlling
      7: unsupported_by_critical_participating
      8: unsupported_by_participating
      9: unsupported_by_originating
      10: area_type_unsupported_by_terminating
      11: area_type_unsupported_by_controlling

families:
  ss_services:
    as:
      code: 8
      basis: standard
      clause: EN 300 392-9 table 5
      fields: [as_pdu_type: { is: ss_pdu_type, family: [generic_ss_pdus, as_pdus] }]

  area_types:
    site_list: { code: 0, clause: 5.2.2.13.6, fields: [number_of_sites: 5, sites: { bits: 13, count: number_of_sites }] }
    circle: { code: 1, clause: 5.2.2.13.3, fields: [centre: point, radius: 9] }
    line: { code: 2, clause: 5.2.2.13.4, fields: [first_point: point, second_point: point] }
    rectangle: { code: 3, clause: 5.2.2.13.5, fields: [first_point: point, second_point: point] }
    registered_cell: { code: 4 }
    registered_location_area: { code: 5 }
    defined_by_swmi: { code: 6 }
    all_areas: { code: 7 }

  as_pdus:
    assign:
      code: 5
      clause: 5.2.1.1
      fields: [areas_range_type, definition, acknowledgement_requested]
      o_bit: expected
      m_bit: required
    assign_ack: { code: 6, clause: 5.2.1.2, fields: [result], o_bit: expected, m_bit: required }
    define:
      code: 7
      clause: 5.2.1.3
      fields: [users_range_type, areas_range_type, definition, assignment_requested]
      o_bit: expected
      m_bit: required
    define_ack:
      code: 8
      clause: 5.2.1.4
      fields:
        - users_range_type: answered_users_range_type
        - user_mask_present
        - result
        - areas_range_type
        - area_mask_present
        - failure_reason: { if: result = failure }
      o_bit: expected
      m_bit: required
    interrogate: { code: 9, clause: 5.2.1.5, fields: [user: served_user, areas_range_type], o_bit: expected, m_bit: required }
    interrogate_ack:
      code: 10
      clause: 5.2.1.6
      fields:
        - user: answered_user
        - result
        - areas_range_type
        - area_mask_present
        - if: result = failure
          then: [failure_reason]
          else:
            # An answer about a range, or with a mask, repeats nothing (EN 300 392-9 8.3.2).
            - if: areas_range_type = range or area_mask_present = 1
              then: [definition]
              else: [definitions: { is: definition, count: areas_range_type }]
            - assignment_requested
      o_bit: expected
      m_bit: required
    invocation_qualifier: { code: 11, clause: 5.2.1.8, o_bit: expected, m_bit: required }
    invoke: { code: 12, clause: 5.2.1.9, fields: [selected_area_number, inhibition], o_bit: expected, m_bit: required }
    invoke_confirm: { code: 13, clause: 5.2.1.10, o_bit: expected, m_bit: required }
    invoke_ext:
      code: 14
      clause: 5.2.1.11
      fields: [selected_area_number, definition, inhibition]
      o_bit: expected
      m_bit: required
    invocation_failure: { code: 15, clause: 5.2.1.7, fields: [invocation_failure_cause], o_bit: expected, m_bit: required }
