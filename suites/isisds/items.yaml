# What the short data purposes ask of an IUT: its options, its test subscribers and what its users do.
#
# Every subscriber and group named here may exchange status and short data messages with every peer. Messages are
# passed on at once and unchanged: no store and forward, and no delivery report of the IUT's own.
format: 1
anf: isisds
pics:
  isisds.external_numbers: { default: true, about: "A message can be addressed to an external number behind a gateway, the IUT's own or another network's." }
  isisds.gateway: { default: true, about: "A telephone can send a message through the IUT's gateway." }
  isisds.migration: { default: true, about: "The IUT's subscribers can migrate, and it serves visitors." }
  isisds.groups: { default: true, about: "Messages can be addressed to groups that span networks." }
  isisds.area_selection: { default: true, about: "A sending user can select an area by its number, and messages that come with one are served." }
  isisds.call_forwarding: { default: true, about: "SS-CFU is supported." }
  isisds.highest_security: { default: false, about: "The IUT operates at the highest security level: iut.sds_security_level is 2." }

identities:
  iut.sds_security_level: { type: number, default: 1, about: "The air interface security at which the IUT and its test subscribers operate: 0 no encryption, 1 or 2." }
  iut.sds_area: { type: number, default: 3, about: "A selected area number, as coded on the ISI, whose area takes in the IUT and every peer." }
  iut.sds_migrated_user: { type: ssi, default: 1120, about: "A subscriber of the IUT who is registered in peer2." }
  iut.sds_visitor: { type: ssi, default: 2120, about: "A subscriber of peer (so with peer.mni as extension) who is registered in the IUT, with a profile that allows short data." }
  iut.sds_forwarded_user: { type: ssi, default: 1121, about: "A subscriber with SS-CFU to peer2.user of peer2." }
  iut.sds_group: { type: ssi, default: 1520, about: "A group of the IUT, attached in peer2 and peer3 but not in peer. iut.user is attached to it in the IUT." }
  peer.sds_group: { type: ssi, default: 2520, about: "A group of peer, to which iut.user is attached in the IUT." }
  iut.sds_gateway: { type: ssi, default: 1122, about: "The SSI of the IUT's gateway for short messages." }
  iut.sds_telephone: { type: digits, default: "48227654321", about: "A telephone behind that gateway. The external network gives this as its number." }
  peer.sds_gateway: { type: ssi, default: 2122, about: "The SSI of such a gateway in peer." }

acts:
  sds_send:
    about: "The user sends one message: a status, or user defined data."
    prompt: "On radio {user}, send one message to {to} of network {network}."
    arguments:
      user: { default: $iut.user, about: "Who sends." }
      home: { type: mni, about: "A visitor's home network." }
      to: { default: $peer.user, about: "The called SSI, of a subscriber, a group or a gateway." }
      network: { type: mni, default: $peer.mni, about: "Its home network, which may be the IUT's own." }
      number: { about: "An external number. `to` is then a gateway." }
      area: { about: "The selected area number, as coded on the ISI." }
      status: { about: "A pre-coded status, 0 to 65535. Either this or `type` is given." }
      type: { about: "The type of user defined data, 1 to 4." }
      data: { about: "The data as hex octets, first bit first." }
      bits: { about: "For type 4: how many bits of `data` count, if not all." }
  sds_external_send:
    about: "The telephone iut.sds_telephone sends type 4 data to a TETRA user through iut.sds_gateway."
    prompt: "From the test telephone, send the data {data} to {to} of network {network} through the IUT's gateway."
    arguments:
      to: { default: $peer.user, about: "The called SSI." }
      network: { type: mni, default: $peer.mni, about: "Its home network." }
      data: { about: "The data that the gateway makes of the message, as hex octets." }

  # Observed, not done.
  sds_received:
    about: "Has the user received exactly one message that fits every argument given, since the last `reset`?"
    prompt: "During this test, has radio {user} received exactly one message from {from} of network {network} that fits the lines below?"
    put_back: "Delete the messages that radio {user} has received."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is, or iut.sds_gateway for a message that left through it." }
      home: { type: mni, about: "A visitor's home network." }
      from: { default: $peer.user, about: "The calling SSI." }
      network: { type: mni, default: $peer.mni, about: "Its home network." }
      from_number: { about: "The calling external number." }
      number: { about: "At the gateway: the called external number." }
      status: { about: "The pre-coded status." }
      type: { about: "The type of user defined data, 1 to 4." }
      data: { about: "The data as hex octets, first bit first." }
      bits: { about: "For type 4: how many bits of `data` count, if not all." }
  sds_not_received:
    about: "Has the user received no message with this status since the last `reset`?"
    prompt: "Is it true that radio {user} has not received the status {status} during this test?"
    holds_at_rest: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      status: { about: "The pre-coded status." }
