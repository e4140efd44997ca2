# What the group call purposes ask of an IUT: its options, its test groups and what their members do.
#
# Unless its line says otherwise, a group is not linked, has no supplementary service, critical user, external member or
# call owner, and has iut.user and iut.group_member attached in the IUT. Its calls keep the basic service asked for, use
# the security level iut.group_security_level, need no call specific profile, and last through a minute of silence. Any
# party may ask to talk at any priority, and may talk when nobody else does, the calling party first if it asks to.
# "Attached in peer" means that the IUT's database has the group as attached in that network, whose subscribers may call it.
#
# The IUT ends a call that it controls once no other SwMI is in it, or else at the act `reset`. It does not carry on a
# peer's call by itself once it has been rejected or released.
format: 1
anf: isigc
pics:
  isigc.circuit_data: { default: true, about: "Circuit mode data group calls on one slot are supported, at 7.2, 4.8 and 2.4 kbit/s." }
  isigc.multislot_data: { default: true, about: "Circuit mode data group calls on up to four slots are supported." }
  isigc.end_to_end_encryption: { default: true, about: "End-to-end encrypted group calls are supported." }
  isigc.air_encryption: { default: true, about: "iut.group_security_level is class 2 or 3, and the IUT can also run a group call in class 1." }
  isigc.acknowledged_calls: { default: true, about: "Acknowledged group calls are supported, and the members' radios answer polls. The IUT polls every one that it controls within 10 s of connecting it, and lets it go on if anybody answers." }
  isigc.no_other_members: { default: false, about: "iut.user and iut.group_member are the only members of peer.group in the IUT, so the result of a poll is known." }
  isigc.broadcast_calls: { default: true, about: "Broadcast calls are supported." }
  isigc.group_linking: { default: true, about: "The IUT's groups can be linked to those of other networks, under either's control." }
  isigc.call_forwarding: { default: true, about: "The IUT's groups can have SS-CFU." }
  isigc.rerouteing: { default: true, about: "As originating SwMI, the IUT follows ISI-REROUTE to a linking controlling SwMI." }
  isigc.non_member_calls: { default: true, about: "A user may call a group without being attached to it: the IUT forwards such a request, and accepts one from any peer." }
  isigc.call_ownership: { default: true, about: "A calling user can be call owner, in a call that the IUT controls or takes part in." }
  isigc.critical_users: { default: true, about: "The IUT's groups can have critical users." }
  isigc.area_selection: { default: true, about: "A calling user can select an area by its number." }
  isigc.priority_calls: { default: true, about: "A calling user can choose the call priority (SS-PC)." }
  isigc.emergency_calls: { default: true, about: "Emergency group calls (priority 15) are supported." }
  isigc.clir: { default: true, about: "The IUT's own subscribers can have SS-CLIR in group calls." }
  isigc.gateway: { default: true, about: "A telephone can call a group through the IUT's gateway." }
  isigc.originating_delay: { default: true, about: "As originating SwMI with no free traffic channel, the IUT sends ISI-DELAY, and acknowledges when one is free and not before." }
  isigc.participating_delay: { default: true, about: "As participating SwMI with no free traffic channel, the IUT sends ISI-DELAY, and acknowledges when one is free and not before." }
  isigc.call_delay: { default: true, about: "As controlling SwMI, the IUT can delay a whole call for a SwMI that is not ready." }
  isigc.partial_setup: { default: true, about: "As controlling SwMI, the IUT can connect and keep up a call without a participating SwMI that delays, rejects or leaves. If false, it may go on or release the call." }
  isigc.multiple_callers: { default: true, about: "As controlling SwMI, the IUT merges further compatible set-up requests into a call. If false, it rejects them." }
  isigc.late_entry: { default: true, about: "As controlling SwMI, the IUT brings a SwMI in which the group is newly attached into an active call, at the latest with the next request to talk." }
  isigc.permanent_resources: { default: true, about: "The IUT allocates resources permanently in calls to peer.group. If false, temporarily." }
  isigc.temporary_resources: { default: true, about: "The IUT can allocate resources temporarily, and does in calls to peer.temporary_group." }
  isigc.resource_delay: { default: true, about: "Asked for resources with no traffic channel free, the IUT requests a delay, and reports when one is free. If false, it refuses." }
  isigc.transmission_delay: { default: true, about: "As controlling SwMI, the IUT delays a transmission for as long as T3 allows when a SwMI requests it." }
  isigc.talk_queuing: { default: true, about: "As controlling SwMI, the IUT queues at least two requests to talk while somebody talks. If false, it may refuse them." }
  isigc.talk_preemption: { default: true, about: "As controlling SwMI, the IUT lets a pre-emptive or emergency request to talk interrupt a talker of low priority." }
  isigc.call_modification: { default: true, about: "As controlling SwMI, the IUT can change the service and the time-out of an active call." }
  isigc.dtmf: { default: true, about: "The IUT's users can send DTMF digits in a group call." }

identities:
  iut.group_member: { type: ssi, default: 1101, about: "A second idle subscriber, attached to the same groups as iut.user." }
  iut.group_outsider: { type: ssi, default: 1102, about: "An idle subscriber who is attached to no group, and may call peer.group." }
  iut.group_clir_member: { type: ssi, default: 1103, about: "An idle subscriber with SS-CLIR who is attached to peer.clir_group." }
  iut.group_gateway: { type: ssi, default: 1104, about: "The SSI of the gateway through which telephones call groups." }
  iut.group_telephone: { type: digits, default: "0227654321", about: "A telephone behind that gateway. The external network gives this as its number." }
  iut.group_security_level: { type: number, default: 2, about: "The air interface security of the test groups: 0 class 1, 1 class 2, 2 class 3." }
  iut.group_area: { type: number, default: 3, about: "A selected area number, as coded on the ISI, whose area takes in the IUT and every peer." }

  iut.group: { type: ssi, default: 1501, about: "A group of the IUT, attached in peer." }
  iut.wide_group: { type: ssi, default: 1502, about: "A group of the IUT, attached in peer and peer2. With isigc.partial_setup, its calls are connected once a calling party is ready, whoever delays, and go on without a participating SwMI that rejects or leaves." }
  iut.widest_group: { type: ssi, default: 1503, about: "Like iut.wide_group, attached in peer, peer2 and peer3." }
  iut.waiting_group: { type: ssi, default: 1504, about: "A group of the IUT, attached in peer and peer2. Its calls are connected only when every SwMI has answered, and are delayed for as long as T1 allows while one of them delays." }
  iut.owned_group: { type: ssi, default: 1505, about: "Like iut.wide_group. The calling user is made call owner." }
  iut.critical_group: { type: ssi, default: 1506, about: "Like iut.wide_group, with one critical user: peer2.user of peer2, registered there." }
  iut.linking_group: { type: ssi, default: 1507, about: "A group of the IUT, attached in peer. peer2.linked_group is linked to it, and the IUT is the linking controlling SwMI." }
  iut.linked_group: { type: ssi, default: 1508, about: "A group of the IUT, attached in peer. It is linked to peer2.group, and peer2 is the linking controlling SwMI." }
  iut.forwarded_group: { type: ssi, default: 1509, about: "A group of the IUT, attached in peer, with SS-CFU to peer2.group of peer2." }
  iut.barred_group: { type: ssi, default: 1510, about: "A group of the IUT that subscribers of other networks may not call." }
  iut.unknown_group: { type: ssi, default: 1511, about: "An SSI of the IUT's network that is assigned to no group and no subscriber." }

  peer.group_member: { type: ssi, default: 2101, about: "A second subscriber of peer." }
  peer.group: { type: ssi, default: 2501, about: "A group of peer. As with each group of a peer, iut.user and iut.group_member are attached to it in the IUT." }
  peer.temporary_group: { type: ssi, default: 2502, about: "A group of peer in whose calls the IUT holds a traffic channel only from ISI-RESOURCE, or set-up, to the end of the transmission." }
  peer.clear_group: { type: ssi, default: 2503, about: "A group of peer for which the IUT has no air interface encryption. It takes part in class 1." }
  peer.clir_group: { type: ssi, default: 2504, about: "A group of peer to which iut.group_clir_member is attached too." }
  peer.refused_group: { type: ssi, default: 2505, about: "A group of peer with no member in the IUT, whose calls the IUT refuses." }
  peer2.group: { type: ssi, default: 3501, about: "A group of peer2." }
  peer2.linked_group: { type: ssi, default: 3502, about: "A group of peer2 that is linked to iut.linking_group. Its members are all in peer2." }

acts:
  group_call:
    about: "The user calls a group, and keeps the key down. If no argument says otherwise: clear speech, point-to-multipoint, no priority, no area. If a call to that group is under way, the user joins it as the standard says."
    prompt: "On radio {user}, call group {group} of network {network}, and keep the talk key down. Unless a line below says otherwise, it is a clear speech call."
    put_back: "Let go of the talk key of radio {user}, and end any call to group {group} of network {network}."
    arguments:
      user: { default: $iut.user, about: "Who calls." }
      group: { default: $peer.group, about: "The called GSSI." }
      network: { type: mni, default: $peer.mni, about: "The group's home network, which may be the IUT's own." }
      communication_type: { about: "1 point-to-multipoint, 2 acknowledged, 3 broadcast." }
      circuit_mode: { about: "The circuit mode type, 0 (speech) to 7." }
      slots: { about: "Slots per frame of a data call, 1 to 4." }
      encrypted: { about: "true: end-to-end encrypted." }
      priority: { about: "The call priority, 0 to 15." }
      area: { about: "The selected area number, as coded on the ISI." }
  group_external_call:
    about: "The telephone iut.group_telephone calls a group through iut.group_gateway."
    prompt: "From the test telephone, call group {group} of network {network} through the IUT's gateway."
    put_back: "Hang up the test telephone, and end any call to group {group} of network {network}."
    arguments:
      group: { default: $peer.group, about: "The called GSSI." }
      network: { type: mni, default: $peer.mni, about: "The group's home network." }
  group_hang_up:
    about: "The user cancels the group call that it is setting up, or leaves the one that it is in. A call owner asks for the whole call to end."
    prompt: "On radio {user}, cancel, leave or end the group call."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  group_force_clear:
    about: "The IUT gives up the user's group call of its own accord, as by an operator's command: it ends a call that it controls, and leaves any other."
    prompt: "At the IUT's console, end the group call that subscriber {user} is in."
    arguments:
      user: { default: $iut.user, about: "A member of the called group." }
  group_talk:
    about: "The user asks to talk in the group call, and keeps the key down."
    prompt: "In the group call, press the talk key of radio {user}, and keep it down."
    put_back: "Let go of the talk key of radio {user}."
    undone_by: [group_stop_talking]
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      priority: { about: "The TX demand priority: 0 low (if not given), 1 high, 2 pre-emptive, 3 emergency." }
  group_stop_talking:
    about: "The user stops talking in the group call, or withdraws a queued request to talk."
    prompt: "Let go of the talk key of radio {user}."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  group_block_channels:
    about: "Other traffic takes every traffic channel that is free for the members of the test groups, and any that becomes free, until `group_free_channels` or `reset`."
    prompt: "Fill every traffic channel that the test groups could use with other calls."
    put_back: "Free the traffic channels of the test groups."
    undone_by: [group_free_channels]
  group_free_channels:
    about: "The traffic of `group_block_channels` ends."
    prompt: "Free the traffic channels of the test groups."
  group_attach:
    about: "The IUT's database comes to have one of its groups as attached in a further network, until `reset`. No ANF-ISIMM signalling reaches the tester."
    prompt: "In the IUT's database, mark group {group} as attached in network {network}."
    put_back: "In the IUT's database, mark group {group} as not attached in network {network}."
    arguments:
      group: { default: $iut.group, about: "The GSSI." }
      network: { type: mni, default: $peer2.mni, about: "Where a member has attached." }
  group_detach:
    about: "The IUT learns that the last member of one of its groups in a network has detached, until `reset`. No ANF-ISIMM signalling reaches the tester."
    prompt: "In the IUT's database, mark group {group} as not attached in network {network}."
    put_back: "In the IUT's database, mark group {group} as attached in network {network}."
    arguments:
      group: { default: $iut.wide_group, about: "The GSSI." }
      network: { type: mni, default: $peer2.mni, about: "Where no member is left." }
  group_modify:
    about: "The IUT changes the active group call that it controls. What no argument names stays as it is."
    prompt: "At the IUT's console, change the group call that subscriber {user} is in as follows."
    arguments:
      user: { default: $iut.user, about: "A member in the call." }
      encrypted: { about: "true: to end-to-end encrypted." }
      time_out: { about: "The new call time-out, as its code, 0 to 14." }
  group_send_dtmf:
    about: "The user, who is talking in a group call, sends DTMF digits, all in one U-INFO PDU."
    prompt: "On radio {user}, while it talks in the group call, send the DTMF digits {digits} all at once."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      digits: { about: "The digits." }

  # Observed, not done.
  group_talking:
    about: "Is the user's radio in a connected group call, with the permission to talk?"
    prompt: "Is radio {user} in a group call, with the permission to talk?"
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
  group_listening:
    about: "Is the user's radio in a connected group call, without the permission to talk?"
    prompt: "Is radio {user} in a group call, without the permission to talk?"
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      encrypted: { about: "true: and is the call end-to-end encrypted?" }
  group_call_ended:
    about: "Is the user's radio in no group call, and setting up none? A member joins a call only when it is connected."
    prompt: "Is radio {user} in no group call, and setting up none?"
    holds_at_rest: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
