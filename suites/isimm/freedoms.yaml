# Why a mutation of a mobility PDU may survive. See docs/proof.md.
format: 1
anf: isimm
freedoms:
  # ---- Any value will do.
  - pdu: [MIGRATION, REMOVE SUBS]
    field: age_stamp
    clause: EN 300 392-3-5 6.5.1.2
    why: It counts the SwMI's own delay too (8.4.1.2 likewise), so a second more or less is as right.
  - pdu: [DE-REGISTRATION, REMOVE SUBS, MIGRATION]
    field: isimm_invoke_id
    clause: EN 300 392-3-5 9.4.1.2
    why: The SwMI that invokes a service chooses any value that is not in use (6.5.1.2 and 8.4.1.2 likewise).
  - pdu: PROFILE UPDATE
    field: profile
    clause: EN 300 392-3-5 6.5.2.2.1.1
    why: The profile is what the home SwMI asks for, and each service may be in it or not.
  - pdu: PROFILE UPDATE RESP
    field: profile
    constant: profile_info
    clause: EN 300 392-3-5 6.5.2.2.1.2
    why: The visited SwMI decides whether there is a temporary profile, and which services it has.
  - pdu: SS-PROFILE UPDATE RESP
    field: ss_profiles[].ss_isi_profile
    clause: EN 300 392-3-5 6.5.2.2.2.2
    why: The visited SwMI decides what a temporary SS profile holds.

  # ---- A lawful SwMI may never send a second value.
  - pdu: [MIGRATION, MIGRATION RESP, MIGRATION REJ, MIGRATION REJ RESP, REMOVE SUBS, REMOVE SUBS RESP, REMOVE REJ, PROFILE UPDATE,
          PROFILE UPDATE RESP, PROFILE REJ, SS-PROFILE UPDATE, SS-PROFILE UPDATE RESP, SS-PROFILE REJ]
    constant: [recovery, profile_type]
    clause: EN 300 392-3-5 6.5
    why: In the services of clauses 6 to 8 there is no recovery, and a profile is an individual subscriber's.
  - pdu: [PROFILE UPDATE, SS-PROFILE UPDATE]
    constant: [subscriber_mni, visited_swmi_mni]
    clause: EN 300 392-3-5 6.5.2.2.1.1
    why: They are never present in a migration.
  - pdu: MIGRATION
    constant: [visited_swmi_mni, profile_set_references, restricted_migration_support, profile_exchange_support, group_information_support,
               authentication_invocation]
    clause: EN 300 392-3-5 6.5.1.2
    why: They are the sender's own MNI and options.
  - pdu: DE-REGISTRATION
    constant: visited_swmi_mni
    clause: EN 300 392-3-5 9.4.1.2
    why: It is the sender's own.
  - pdu: REMOVE SUBS
    constant: subscriber_mni
    clause: EN 300 392-3-5 8.4.1.2
    why: It is the sender's own.

  # ---- Faults that the suites do not see.
  - pdu: MIGRATION
    field: visited_swmi_pisn_number
    gap: A SwMI with several gateways names the one that it prefers (6.5.1.2 note 6), and the profile gives only one number.

  - pdu: DE-REGISTRATION
    field: age_stamp
    no_text: 9.4.1.2 lists no age stamp.
  - pdu:
      [AUTHENTICATION DEMAND, AUTHENTICATION RESP, AUTHENTICATION RESULT, AUTH REJ, OTAR-KEY DEMAND, OTAR-KEY PROVIDE, OTAR-KEY REJ,
       OTAR-KEY RESULT, OTAR-PARAM DEMAND, OTAR-PARAM PROVIDE, OTAR-PARAM REJ, OTAR-PARAM RESULT, GROUP ATTACHMENT, GROUP ATTACHMENT RESP,
       GROUP ATTACHMENT REJ, GROUP DETACHMENT, GROUP DETACHMENT RESP, GROUP DET REJ, VMM RECOVERY, VMM RECOVERY RESP, VMM RECOVERY REJ,
       VMM RECOVERY COMPLETED, VMM RECOVERY COMPLETED RESP]
    no_text: Our copy of EN 300 392-3-5 ends in 9.5, before authentication, OTAR, group attachment and recovery.
