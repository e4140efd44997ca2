# What the individual call purposes ask of an IUT: its options, its test subscribers and what its users do.
#
# Unless its line says otherwise, a subscriber is idle, registered at home and has no supplementary service or MSISDN. Its
# radio supports every option that the PICS declares, may be used at the level peer.security_level, accepts a direct set-up
# by itself, and rings by itself on a hook call. It gets any priority that it asks for, its emergency calls go where they are
# dialled, and it goes along with any fallback.
# The IUT has a route to each peer, and takes a call to any SSI of a peer to be an individual call.
format: 1
anf: isiic
pics:
  isiic.hook_signalling: { default: true, about: "Calls with on/off hook signalling are supported." }
  isiic.duplex: { default: true, about: "Duplex calls are supported." }
  isiic.circuit_data: { default: true, about: "Circuit mode data calls on one slot are supported, at 7.2 kbit/s." }
  isiic.protected_data: { default: true, about: "If data calls are supported, then at 4.8 and 2.4 kbit/s too." }
  isiic.multislot_data: { default: true, about: "Circuit mode data calls on two, three and four slots are supported. False if four are not." }
  isiic.end_to_end_encryption: { default: true, about: "End-to-end encrypted calls are supported." }
  isiic.air_encryption: { default: true, about: "Security level 2 can be matched at the air interface." }
  isiic.both_security_levels: { default: true, about: "If security level 2 can be matched, then level 1 too." }
  isiic.always_encrypted: { default: false, about: "No radio works without air interface encryption. State the level in use as peer.security_level." }
  isiic.foreign_proprietary: { default: true, about: "Another owner's proprietary element is skipped or passed on. If false, it gets a ReturnError as unsupported." }
  isiic.fleet_calls: { default: true, about: "As home SwMI, the IUT translates fleet numbers." }
  isiic.msisdn: { default: true, about: "A subscriber's MSISDN is sent as the calling or connected external number." }
  isiic.queuing: { default: true, about: "A call that finds no free traffic channel is queued, and channels are assigned late, when the call is answered. False if they are assigned early." }
  isiic.temporary_resources: { default: true, about: "Traffic channels are allocated temporarily during set-up. If false, permanently." }
  isiic.release_signalling: { default: true, about: "ISI-RESOURCE is sent and answered. Always true with temporary allocation." }
  isiic.setup_prolongation: { default: true, about: "The IUT can prolong a set-up and announce it." }
  isiic.forward_switching: { default: true, about: "As called SwMI, the IUT can forward switch a call." }
  isiic.rerouteing: { default: true, about: "As originating SwMI, the IUT can re-route a call." }
  isiic.talk_preemption: { default: true, about: "A pre-emptive or emergency request to talk interrupts a talker of low priority." }
  isiic.any_request_interrupts: { default: false, about: "Even a request of low priority takes the turn from a talker." }
  isiic.call_interruption: { default: true, about: "The IUT can pause a call of its own accord (D-TX WAIT)." }
  isiic.call_modification: { default: true, about: "The IUT takes part in changes of service or call time-out during a call, as the next three items say." }
  isiic.asks_modification: { default: true, about: "If it takes part in them, it can ask for a change of service." }
  isiic.asks_time_out: { default: true, about: "If it takes part in them, it can ask for another call time-out." }
  isiic.agrees_modification: { default: true, about: "If it takes part in them, it agrees to any change of service that it and the radio support." }
  isiic.dtmf: { default: true, about: "The IUT's users can send and receive DTMF digits." }
  isiic.call_restoration: { default: true, about: "The general call restoration procedure is supported as new SwMI." }
  isiic.starts_restoration: { default: true, about: "If the general procedure is supported, the IUT also starts it as old SwMI." }
  isiic.local_restoration: { default: true, about: "If the IUT starts the general procedure, it does so for an intra-TETRA call too." }
  isiic.specific_restoration: { default: true, about: "Restoration in a SwMI on the call's path is supported as new SwMI." }
  isiic.starts_specific_restoration: { default: true, about: "If restoration on the path is supported, the IUT also starts it as old SwMI." }
  isiic.amalgamation: { default: true, about: "Two colliding calls are amalgamated." }
  isiic.gateway: { default: true, about: "The IUT has a gateway to and from the PSTN, an ISDN or a PISN." }
  isiic.gateway_calling_number: { default: true, about: "The network behind that gateway gives a caller's number." }
  isiic.gateway_connected_number: { default: true, about: "It gives the number that has answered, which a PSTN does not." }
  isiic.clir: { default: true, about: "The IUT's own subscribers can have SS-CLIR." }
  isiic.call_forwarding: { default: true, about: "SS-CFU, SS-CFB, SS-CFNRy and SS-CFNRc are supported." }
  isiic.cad: { default: true, about: "SS-CAD, call authorized by dispatcher, is supported." }
  isiic.call_waiting: { default: true, about: "SS-CW is supported." }
  isiic.bic: { default: true, about: "SS-BIC, barring of incoming calls, is supported." }

identities:
  iut.user2: { type: ssi, default: 1003, about: "A second idle subscriber." }
  iut.busy_user: { type: ssi, default: 1002, about: "A subscriber who is always busy, in a call that is never pre-empted." }
  iut.unknown_user: { type: ssi, default: 1004, about: "An SSI of the IUT's network that is assigned to nobody." }
  iut.detached_user: { type: ssi, default: 1005, about: "A subscriber whose radio has detached, and is switched off." }
  iut.hook_user: { type: ssi, default: 1006, about: "A subscriber whose radio rings even when a direct set-up is asked for." }
  iut.direct_user: { type: ssi, default: 1007, about: "A subscriber whose radio answers at once, as a direct call, even when hook signalling is asked for." }
  iut.basic_user: { type: ssi, default: 1008, about: "A subscriber whose radio has no duplex, one slot only, no end-to-end encryption and, unless the IUT is always encrypted, no air interface encryption." }
  iut.clir_user: { type: ssi, default: 1009, about: "A subscriber with SS-CLIR, as calling and as connected user." }
  iut.msisdn_user: { type: ssi, default: 1010, about: "A subscriber who is presented with the MSISDN iut.msisdn, as calling and as connected user." }
  iut.msisdn: { type: digits, default: "48601001010", about: "The MSISDN of iut.msisdn_user." }
  iut.waiting_user: { type: ssi, default: 1011, about: "A busy subscriber whose radio invokes SS-CW for a further call. It stays busy until the act `end_other_call`." }
  iut.barred_user: { type: ssi, default: 1012, about: "A subscriber whose SS-BIC bars every call." }
  iut.low_user: { type: ssi, default: 1013, about: "An idle subscriber whose SSI is lower than that of iut.migrated_user." }
  iut.high_user: { type: ssi, default: 1049, about: "An idle subscriber whose SSI is higher than that of iut.migrated_user." }

  iut.visitor: { type: ssi, default: 2010, about: "An idle subscriber of peer (so with peer.mni as extension) who is registered in the IUT." }
  iut.migrated_user: { type: ssi, default: 1020, about: "A subscriber of the IUT who is registered in peer2, which is reached at peer2.number." }
  iut.migrated_basic_user: { type: ssi, default: 1021, about: "Like iut.migrated_user, with a radio that the IUT knows to have no duplex." }
  iut.migrated_barred_user: { type: ssi, default: 1022, about: "Like iut.migrated_user, with an SS-BIC that bars every call." }
  iut.migrated_screened_user: { type: ssi, default: 1023, about: "Like iut.migrated_user, with an active SS-BIC that lets the calls of peer2.user through." }

  iut.fleet_number: { type: ssi, default: 1030, about: "The fleet number by which peer.user calls iut.user." }
  iut.migrated_fleet_number: { type: ssi, default: 1031, about: "The fleet number by which peer.user calls iut.migrated_user." }
  iut.caller_fleet_number: { type: ssi, default: 1032, about: "The number that peer.user has in that fleet." }

  iut.cfu_user: { type: ssi, default: 1033, about: "A subscriber with SS-CFU to peer2.user of peer2." }
  iut.cfu_local_user: { type: ssi, default: 1034, about: "A subscriber with SS-CFU to iut.user." }
  iut.cfu_migrated_user: { type: ssi, default: 1035, about: "A subscriber with SS-CFU to iut.migrated_user." }
  iut.cfu_external_user: { type: ssi, default: 1039, about: "A subscriber with SS-CFU to peer.external_number, behind peer.gateway." }
  iut.cfb_user: { type: ssi, default: 1036, about: "An always busy subscriber with SS-CFB to peer2.user of peer2." }
  iut.cfnrc_user: { type: ssi, default: 1037, about: "A switched-off subscriber with SS-CFNRc to peer2.user of peer2." }
  iut.cfnry_user: { type: ssi, default: 1038, about: "A subscriber with SS-CFNRy to peer2.user of peer2." }
  iut.no_reply_time: { type: time, default: 10s, about: "A time within which SS-CFNRy is sure to have forwarded a ringing call." }

  iut.dispatcher: { type: ssi, default: 1040, about: "The SS-CAD dispatcher, in the IUT. A call diverted to it is answered at once." }
  iut.cad_user: { type: ssi, default: 1041, about: "A subscriber whose incoming calls SS-CAD diverts to iut.dispatcher, unless the set-up overrides SS-CAD." }
  iut.migrated_cad_user: { type: ssi, default: 1042, about: "Like iut.migrated_user. SS-CAD diverts incoming calls to iut.dispatcher." }
  iut.migrated_held_user: { type: ssi, default: 1043, about: "Like iut.migrated_user. SS-CAD suspends incoming calls, with no diversion, until they are authorized." }
  iut.cad_caller: { type: ssi, default: 1044, about: "A subscriber whose outgoing calls SS-CAD suspends, with no diversion, until they are authorized." }
  iut.distant_cad_user: { type: ssi, default: 1046, about: "A subscriber whose incoming calls SS-CAD diverts to the dispatcher peer2.user of peer2." }
  iut.distant_cad_caller: { type: ssi, default: 1047, about: "A subscriber whose outgoing calls SS-CAD diverts to the dispatcher peer2.user of peer2." }

  iut.gateway: { type: ssi, default: 1045, about: "The SSI of the IUT's gateway." }
  iut.external_number: { type: digits, default: "0221234567", about: "A telephone behind that gateway, which answers by itself within 30 s. Where the external network gives its number, it is this one." }
  iut.unknown_external_number: { type: digits, default: "0229999999", about: "A number behind that gateway that is assigned to nobody. The external network refuses it by signalling, not with an announcement." }
  peer.gateway: { type: ssi, default: 2045, about: "The SSI of the gateway in peer." }
  peer.external_number: { type: digits, default: "0301234567", about: "A telephone behind that gateway." }

  peer.security_level: { type: number, default: 0, about: "The security level that the tester asks for and confirms in an ordinary individual call: 1 or 2 if the IUT is always encrypted, and otherwise 0." }
  iut.release_delay: { type: time, default: 10s, about: "A time longer than the few seconds for which the IUT keeps a connection after a call restoration." }

acts:
  dial:
    about: "The user makes an individual call, at once and with no request to talk. If no argument says otherwise: clear simplex speech, direct set-up, no priority, the security level peer.security_level."
    prompt: "On radio {user}, make an individual call to {to} of network {network}, and do not press the talk key. Unless a line below says otherwise, it is a direct, clear, simplex speech call."
    put_back: "If radio {user} is still in its call, hang up."
    undone_by: [hang_up, call_ended]
    arguments:
      user: { default: $iut.user, about: "Who calls." }
      home: { type: mni, about: "A visitor's home network." }
      to: { default: $peer.user, about: "The called SSI." }
      network: { type: mni, default: $peer.mni, about: "The called user's home network, which may be the IUT's own." }
      number: { about: "An external number. `to` is then a gateway." }
      hook: { about: "true: with on/off hook signalling." }
      duplex: { about: "true: a duplex call." }
      circuit_mode: { about: "The circuit mode type, 0 (speech) to 7." }
      slots: { about: "Slots per frame of a data call, 1 to 4." }
      encrypted: { about: "true: end-to-end encrypted." }
      security_level: { about: "The air interface encryption that the radio uses, 0 to 2." }
      priority: { about: "The call priority, 0 to 15." }
  external_call:
    about: "The telephone iut.external_number calls a TETRA user through the IUT's gateway."
    prompt: "From the test telephone, call {to} of network {network} through the IUT's gateway."
    arguments:
      to: { default: $peer.user, about: "The called SSI." }
      network: { type: mni, default: $peer.mni, about: "The called user's home network." }
  answer:
    about: "The user answers the ringing or waiting call."
    prompt: "Answer the call on radio {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  reject:
    about: "The user refuses the ringing call."
    prompt: "Refuse the call that rings on radio {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  hang_up:
    about: "The user ends the call, in whatever state it is."
    prompt: "End the call on radio {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
  force_clear:
    about: "The IUT ends the user's call of its own accord, as by an operator's command. The user may be a migrated one whose call the IUT only forward switches."
    prompt: "At the IUT's console, end the call of subscriber {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
  prolong_setup:
    about: "The IUT gives the set-up of the user's call more time, and tells the other SwMI."
    prompt: "Make the IUT give the set-up of subscriber {user}'s call more time."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
  block_channels:
    about: "Other traffic fills the user's cell. It takes every free traffic channel, and any that a queuing call has made eligible for release."
    prompt: "Fill every free traffic channel in the cell of radio {user} with other calls."
    put_back: "Free the traffic channels in the cell of radio {user}."
    undone_by: [free_channels]
    arguments:
      user: { default: $iut.user, about: "Whose cell it is." }
  free_channels:
    about: "The traffic of `block_channels` ends, so a queued call gets its channel."
    prompt: "Free the traffic channels in the cell of radio {user}."
    arguments:
      user: { default: $iut.user, about: "Whose cell it is." }
  block_route:
    about: "The IUT has no free connection to that network, until `free_route` or `reset`."
    prompt: "Leave the IUT with no free connection to network {network}."
    put_back: "Free the IUT's connections to network {network}."
    undone_by: [free_route]
    arguments:
      network: { type: mni, default: $peer2.mni, about: "The network." }
  free_route:
    about: "Undoes `block_route`."
    prompt: "Free the IUT's connections to network {network}."
    arguments:
      network: { type: mni, default: $peer2.mni, about: "The network." }
  press_to_talk:
    about: "The user asks to talk, and keeps the key down."
    prompt: "Press the talk key of radio {user}, and keep it down."
    put_back: "Let go of the talk key of radio {user}."
    undone_by: [release_talk]
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
      priority: { about: "The TX demand priority: 0 low (if not given), 1 high, 2 pre-emptive, 3 emergency." }
  release_talk:
    about: "The user stops talking, or withdraws a queued request to talk. If there is neither, nothing happens."
    prompt: "Let go of the talk key of radio {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
  interrupt_call:
    about: "The IUT pauses the user's call (D-TX WAIT)."
    prompt: "Make the IUT pause the call of subscriber {user}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
  continue_call:
    about: "The IUT's reason for `interrupt_call` ends."
    prompt: "Let the paused call of subscriber {user} go on."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
  modify_call:
    about: "The user or the IUT asks for a change to the established call. What no argument names stays as it is."
    prompt: "On radio {user} or at the IUT's console, change the call as follows."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
      duplex: { about: "true: to duplex. false: to simplex." }
      circuit_mode: { about: "The new circuit mode type, 0 (speech) to 7, on one slot." }
      encrypted: { about: "true: to end-to-end encrypted." }
      time_out: { about: "The new call time-out, as its code, 0 to 14." }
  send_dtmf:
    about: "The user sends DTMF digits, all in one U-INFO PDU. This may be before the call is answered."
    prompt: "On radio {user}, send the DTMF digits {digits} all at once."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      digits: { about: "The digits." }
  migrate:
    about: "During a call, the user's radio moves to another network, and the IUT's call control learns of it. No ANF-ISIMM signalling reaches the tester."
    prompt: "Make the IUT's call control learn that radio {user} has moved to network {network}."
    put_back: "Register radio {user} again where it was before this test."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
      network: { type: mni, default: $peer2.mni, about: "Where the radio registers." }
  restore:
    about: "A radio that is in a call in another network has registered in the IUT, and asks to restore that call (U-CALL RESTORE). This may be before the IUT has heard of the call. No ANF-ISIMM signalling reaches the tester."
    prompt: "Bring radio {user} of network {home} into the IUT's area, where it asks to restore its call."
    put_back: "Register radio {user} of network {home} again where it was before this test."
    arguments:
      user: { default: $peer.user, about: "Whose radio it is." }
      home: { type: mni, default: $peer.mni, about: "Its home network, which may be the IUT's own." }
  authorize:
    about: "The dispatcher authorizes the call that SS-CAD has suspended or diverted."
    prompt: "As the dispatcher, authorize the call of subscriber {user}."
    arguments:
      user: { default: $iut.user, about: "The subscriber who has SS-CAD." }
  end_other_call:
    about: "The user's other call ends, so the radio rings for the waiting one (U-ALERT)."
    prompt: "End the other call of radio {user}, so that it rings for the waiting one."
    put_back: "Put radio {user} in another call again, so that a new call has to wait."
    arguments:
      user: { default: $iut.waiting_user, about: "Whose radio it is." }

  # Observed, not done.
  in_call:
    about: "Is the user's radio in an established call?"
    prompt: "Is radio {user} in an established call?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
  call_ended:
    about: "Is the user's radio idle, with no call ringing, being set up or established?"
    prompt: "Is radio {user} idle, with no call at all?"
    holds_at_rest: true
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  may_talk:
    about: "Does the user's radio hold the permission to talk?"
    prompt: "Does radio {user} have the permission to talk?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  listening:
    about: "Is the user's radio in an established simplex call, without the permission to talk?"
    prompt: "Is radio {user} in a simplex call, without the permission to talk?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  identity_hidden:
    about: "Is the user's radio in a call, without having been told who the other party is?"
    prompt: "Is radio {user} in a call, without showing who the other party is?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
  dtmf_received:
    about: "Did the user's radio get these DTMF digits in its call?"
    prompt: "Did radio {user} get the DTMF digits {digits}?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      digits: { about: "The digits." }
