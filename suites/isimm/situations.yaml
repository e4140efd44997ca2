# What `isitest mutate --full` ties its conditional faults to: the values of variations.yaml, as the traffic shows them.
format: 1
anf: isimm
situations:
  dimensions:
    # They bear on the answers to the tester's requests.
    isimm.invoke_id:
      middling:
        sends: &answers [MIGRATION RESP, MIGRATION REJ, MIGRATION REJ RESP, PROFILE UPDATE, SS-PROFILE UPDATE, REMOVE SUBS RESP, REMOVE REJ,
                         DE-REGISTRATION RESP, DE-REG REJ]
      highest_id: { after: { pdu: &requests [MIGRATION, REMOVE SUBS, DE-REGISTRATION], by: peer, with: { isimm_invoke_id: 65520..65535 } }, sends: *answers }
      lowest_id: { after: { pdu: *requests, by: peer, with: { isimm_invoke_id: 0..15 } }, sends: *answers }
    isimm.offer:
      nothing: { sends: &migration [MIGRATION RESP, MIGRATION REJ, REMOVE SUBS] }
      exchange: { after: { pdu: MIGRATION, by: peer, with: { profile_exchange_support: yes } }, sends: *migration }
