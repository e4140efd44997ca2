# What the mobility purposes ask of an IUT: its options, its test subscribers and what their radios do.
#
# Every radio named here is switched off until the act `register`, and then behaves like that of iut.user. No subscriber
# belongs to a group or is authenticated. Unless its line says otherwise, a subscriber may migrate between the IUT, peer and
# peer2, with restoration and restricted migration as the PICS declares, and has the pre-defined profile set iut.profile_set
# and no other. The purposes call these subscribers to see what the IUT's databases hold.
format: 1
anf: isimm
pics:
  isimm.restricted_migration: { default: true, about: "Restricted migration is supported, as home and as visited SwMI." }
  isimm.profile_exchange: { default: true, about: "Migration profiles can be exchanged. An IUT that takes them and sends none has no iut.profile_roamer, nor any subscriber like it." }
  isimm.crt_profile: { default: true, about: "SS-CRT is offered to visitors whose SS-CRT migration profile comes. An IUT that sends none has no iut.early_ss_roamer, nor any subscriber like it. False without profile exchange." }
  isimm.group_information: { default: true, about: "As visited SwMI, the IUT takes group information in a subscriber's profile." }
  isimm.call_restoration: { default: true, about: "Calls are restored when a subscriber migrates, with the IUT as home, visited and previous visited SwMI." }
  isimm.reinvocation: { default: true, about: "As visited SwMI, the IUT tries again when a migration is rejected with a temporary error." }
  isimm.trusts_identity: { default: true, about: "As home SwMI, the IUT takes a radio that was not authenticated to be reliably identified." }
  isimm.authentication: { default: true, about: "The ANF-ISIMM authentication service is supported." }

identities:
  iut.roamer: { type: ssi, default: 1301, about: "A subscriber of the IUT who always migrates with the pre-defined profile set." }
  iut.unknown_roamer: { type: ssi, default: 1302, about: "An SSI of the IUT's network that is assigned to nobody." }
  iut.barred_roamer: { type: ssi, default: 1303, about: "Like iut.roamer, but not allowed to migrate to peer, even restricted." }
  iut.restricted_roamer: { type: ssi, default: 1304, about: "Like iut.roamer, but allowed only restricted migration." }
  iut.expendable_roamer: { type: ssi, default: 1305, about: "Like iut.roamer. The act `delete_subscriber` deletes it." }
  iut.profile_roamer: { type: ssi, default: 1306, about: "A subscriber whose basic profile is sent wherever that is supported. It has point-to-point speech and duplex, no supplementary service, and may migrate with any temporary profile." }
  iut.early_ss_roamer: { type: ssi, default: 1307, about: "Like iut.profile_roamer, with SS-CRT (range high, forward) as its one service. That profile is sent before the approval." }
  iut.late_ss_roamer: { type: ssi, default: 1308, about: "Like iut.early_ss_roamer. The SS-CRT profile is sent after the approval." }
  iut.duplex_roamer: { type: ssi, default: 1309, about: "Like iut.profile_roamer, but allowed only restricted migration where the temporary profile has no duplex." }
  iut.crt_roamer: { type: ssi, default: 1310, about: "Like iut.early_ss_roamer, but allowed only restricted migration where SS-CRT is not supported." }
  iut.simplex_roamer: { type: ssi, default: 12001311, about: "Like iut.profile_roamer, but without duplex." }
  iut.backward_crt_roamer: { type: ssi, default: 1312, about: "Like iut.early_ss_roamer, but its SS-CRT has the range medium low, backward." }

  peer.roamer: { type: ssi, default: 2301, about: "A subscriber of peer who may migrate to the IUT, and gets individual speech calls there if his profile asks for them." }
  peer.restricted_roamer: { type: ssi, default: 2302, about: "A subscriber of peer to whom the IUT allows only restricted migration." }
  peer.absent_roamer: { type: ssi, default: 2303, about: "A subscriber of peer who never registers in the IUT." }
  peer.second_roamer: { type: ssi, default: 2304, about: "Like peer.roamer." }
  peer2.roamer: { type: ssi, default: 12003301, about: "Like peer.roamer, but a subscriber of peer2. Its SSI should need more than 16 bits." }

  iut.profile_set: { type: number, default: 2, about: "A pre-defined profile set that allows clear simplex speech calls, as the value of the 16-bit field that refers to it alone." }
  iut.unknown_profile_set: { type: number, default: 256, about: "A set that the IUT does not know, likewise." }
  iut.offered_profile_sets: { type: number, default: 6, about: "The value of that field when the IUT offers its sets for a visitor. It includes iut.profile_set." }
  iut.unknown_network: { type: mni, default: 999-99, about: "A network that the IUT does not know." }

  iut.mm_retry_time: { type: time, default: 2s, about: "A time within which the IUT invokes a rejected mobility service again, if it does." }
  iut.mm_answer_time: { type: time, default: 6s, about: "A time within which the IUT gives up waiting for a mobility PDU, and invokes the service again if it does. It is longer than iut.mm_retry_time." }

acts:
  register:
    about: "The radio is switched on in the IUT's area, and asks once to register (U-LOCATION UPDATE DEMAND). All the ANF-ISIMM signalling reaches the tester."
    prompt: "Switch on radio {user} of network {home} in the IUT's area."
    put_back: "Switch off radio {user} of network {home}, and register it again where it was before this test."
    arguments:
      user: { default: $peer.roamer, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network, which may be the IUT's own." }
      restoration: { about: "true: the location update type asks for call restoration." }
      vanish: { about: "true: the radio is gone once it has asked, so the IUT finds that it cannot complete the registration." }
  power_off:
    about: "The radio de-registers (U-ITSI DETACH) and is switched off."
    prompt: "Switch off radio {user} of network {home}, so that it de-registers."
    put_back: "Register radio {user} of network {home} again where it was before this test."
    arguments:
      user: { default: $peer.roamer, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network, which may be the IUT's own." }
  lose_contact:
    about: "The radio is gone without a word, and the IUT finds that out."
    prompt: "Take radio {user} of network {home} off the air without de-registering it, and make the IUT notice."
    put_back: "Register radio {user} of network {home} again where it was before this test."
    arguments:
      user: { default: $peer.roamer, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network." }
  delete_subscriber:
    about: "The operator deletes a subscriber from the IUT's home database, until `reset`."
    prompt: "Delete subscriber {user} from the IUT's home database."
    put_back: "Provision subscriber {user} again."
    arguments:
      user: { default: $iut.expendable_roamer, about: "The subscriber." }
  suspend_databases:
    about: "The IUT's home and visitor databases cannot be changed for the time being, until `resume_databases` or `reset`."
    prompt: "Lock the IUT's home and visitor databases against changes."
    put_back: "Unlock the IUT's databases."
    undone_by: [resume_databases]
  resume_databases:
    about: "Undoes `suspend_databases`."
    prompt: "Unlock the IUT's databases."

  # Observed, not done.
  registration_accepted:
    about: "Has the radio's latest request been accepted (D-LOCATION UPDATE ACCEPT)?"
    prompt: "Has the IUT accepted the registration of radio {user} of network {home}?"
    arguments:
      user: { default: $peer.roamer, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network, which may be the IUT's own." }
  registration_rejected:
    about: "Has the radio's latest request been rejected (D-LOCATION UPDATE REJECT)?"
    prompt: "Has the IUT rejected the registration of radio {user} of network {home}?"
    arguments:
      user: { default: $peer.roamer, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network." }
