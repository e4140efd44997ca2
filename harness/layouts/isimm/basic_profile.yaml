# The basic migration profile. Stage 1 lists its parts in this order; every width and code is our own choice, as is the use
# of the same parts for a group. To replace it, copy this file and name the copy under `layouts:` in the profile.
#
# The purposes name only profile_status, point_to_point, speech, duplex and ss_information. The defaults supply the rest.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: assumed

elements:
  offered: { is: flag, default: yes }

  original_basic_profile:
    clause: 6.5.2.2.1.1
    fields:
      - profile_status
      - point_to_point: offered
      - point_to_multipoint: offered
      - acknowledged: offered
      - broadcast: offered
      - speech: offered
      - unprotected_data: offered
      - low_protected_data: offered
      - high_protected_data: offered
      - no_interleaving: offered
      - short_interleaving: offered
      - medium_interleaving: offered
      - long_interleaving: offered
      - duplex: offered
      - ip: offered
      - authentication: offered
      - otar_sck_generation: offered
      - otar_sck_delivery: offered
      - encryption_states: { bits: 3, reserved: 0, default: 7 }      # a bit for each of classes 1, 2 and 3
      - end_to_end_encryption: offered
      - number_of_ss_information: { bits: 6, reserved: 33..63 }
      - ss_information:
          clause: prETS 300 392-12-24 table 13
          count: number_of_ss_information
          fields:
            - ss_type
            - ss_status: { bits: 2, values: { 0: not_supported, 1: with_profile, 2: without_profile } }
    type2: &options
      - default_ss_information: flag
      - sds_profile: 6                                               # a bit for each kind of message
      - advanced_link: flag
      - maximum_timeslots: { bits: 2, values: { 0: one, 1: two, 2: three, 3: four } }
      - call_time_out
      - call_time_out_setup_phase
    type3: &lists
      - groups: { id: 1, type: 4, fields: [gssi, important_subscriber: flag, class_of_usage: 3] }
      - proprietary

  temporary_basic_profile:
    clause: 6.5.2.2.1.3
    fields:
      - profile_status
      - point_to_point: offered
      - point_to_multipoint: offered
      - acknowledged: offered
      - broadcast: offered
      - speech: offered
      - unprotected_data: offered
      - low_protected_data: offered
      - high_protected_data: offered
      - no_interleaving: offered
      - short_interleaving: offered
      - medium_interleaving: offered
      - long_interleaving: offered
      - duplex: offered
      - ip: offered
      - authentication: offered
      - otar_sck_generation: offered
      - encryption_state: { bits: 2, values: { 1: class_1, 2: class_2, 3: class_3 }, default: class_1 }
      - end_to_end_encryption: offered
      - number_of_ss_information: { bits: 6, reserved: 33..63 }
      - ss_information:
          clause: prETS 300 392-12-24 table 14
          count: number_of_ss_information
          fields:
            - ss_type
            - ss_response_status: { bits: 2, values: { 0: not_supported, 1: supported } }
    type2: *options
    type3: *lists
