# The ways in which one of the tester's requests differs from another.
format: 1
anf: isimm
dimensions:
  # An answer that is checked against the kept request follows it. One that spells the usual id out fixes it.
  isimm.invoke_id:
    usual: middling
    only: [&usual [isiic, dial, hang_up, register, power_off, lose_contact, suspend_databases, resume_databases, registration_accepted,
                   registration_rejected, in_call, iut.user, iut.roamer, iut.unknown_roamer, iut.barred_roamer, iut.restricted_roamer],
           iut.profile_roamer, iut.early_ss_roamer, iut.late_ss_roamer, iut.duplex_roamer, iut.crt_roamer, iut.simplex_roamer]
    fixed_by:
      - pdu: [MIGRATION RESP, MIGRATION REJ, MIGRATION REJ RESP, PROFILE UPDATE, PROFILE UPDATE RESP, PROFILE REJ, SS-PROFILE UPDATE,
              SS-PROFILE UPDATE RESP, SS-PROFILE REJ, REMOVE SUBS RESP, REMOVE REJ]
        where: { isimm_invoke_id: [0x0101, 0x9234, 0xa345, 0xb456] }
    values:
      highest_id:
        about: The tester's ANF-ISIMM invoke ids are the highest.
        changes:
          - { send: MIGRATION, where: &first { isimm_invoke_id: 0x0101 }, with: { isimm_invoke_id: 0xfffc } }
          - { send: MIGRATION, where: &second { isimm_invoke_id: 0x9234 }, with: { isimm_invoke_id: 0xffff } }
          - { send: REMOVE SUBS, where: &removal { isimm_invoke_id: 0xa345 }, with: { isimm_invoke_id: 0xffff } }
          - { send: DE-REGISTRATION, where: &deregistration { isimm_invoke_id: 0xb456 }, with: { isimm_invoke_id: 0xfffe } }
      lowest_id:
        about: They are the lowest.
        changes:
          - { send: MIGRATION, where: *first, with: { isimm_invoke_id: 3 } }
          - { send: MIGRATION, where: *second, with: { isimm_invoke_id: 1 } }
          - { send: REMOVE SUBS, where: *removal, with: { isimm_invoke_id: 1 } }
          - { send: DE-REGISTRATION, where: *deregistration, with: { isimm_invoke_id: 2 } }

  # These subscribers have no group, and only a pre-defined profile, so the offer changes nothing.
  isimm.offer:
    usual: nothing
    only: *usual
    values:
      exchange:
        about: The visited SwMI offers to take profiles and group information.
        changes:
          - { send: MIGRATION, with: { profile_exchange_support: yes, group_information_support: yes } }
