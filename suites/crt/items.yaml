# What the Call Retention purposes ask of an IUT, beside the call and mobility items that they also use.
#
# A call retention value (CRV) is 0 for no protection, 1 low, 2 medium and 3 total. The subscribers and groups here are
# otherwise like iut.user and iut.group. A radio invokes SS-CRT for the basic service of its call. iut.user may have any
# CRV, and invokes SS-CRT only at the act `retain_call`. No other subscriber or group has a CRV.
format: 1
anf: isiss
pics:
  crt.supported: { default: true, about: "SS-CRT, call retention, is supported in individual calls, as originating, transit and terminating SwMI." }
  crt.group_calls: { default: true, about: "SS-CRT is supported in group calls, as originating and controlling SwMI. False without crt.supported." }
  crt.group_signalling: { default: true, about: "A group call's CRV crosses the ISI in ISI-CRT-F and ISI-CRT-B, as the SS-CRT draft has it. If false, each SwMI keeps its own, as EN 300 392-3-13 6.6.7 has it." }
  crt.same_values: { default: true, about: "A CRV has the same number on the ISI as within the IUT. The standard leaves their relation open." }

identities:
  iut.crt_user: { type: ssi, default: 1601, about: "A subscriber who may have any CRV. Its radio asks for 2 with every call that it makes (CRT-F) or answers (CRT-B)." }
  iut.crt_default_user: { type: ssi, default: 1602, about: "Like iut.crt_user, but its radio gives no value. Its default CRV is 1." }
  iut.crt_limited_user: { type: ssi, default: 1603, about: "Like iut.crt_user, but its radio asks for 3, and it may have no more than 2." }
  iut.crt_group: { type: ssi, default: 1611, about: "A group of the IUT, attached in peer, whose calls have the backward CRV 2." }
  peer.crt_group: { type: ssi, default: 2611, about: "A group of peer to which iut.crt_user is attached in the IUT." }

acts:
  retain_call:
    about: "The user invokes SS-CRT in its established individual call: forward if it made the call, else backward."
    prompt: "On radio {user}, ask for call retention with the value {value}."
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      value: { about: "The CRV asked for, 0 to 3." }

  # Observed, not done.
  call_retained:
    about: "Does the IUT hold exactly this CRV for the user's individual call? The user may be a migrated one whose call the IUT only forward switches."
    prompt: "Does the IUT hold exactly the retention value {value} for the call of subscriber {user}?"
    concurrent: true
    arguments:
      user: { default: $iut.user, about: "Whose call it is." }
      home: { type: mni, about: "A visitor's home network." }
      value: { about: "The CRV, 0 to 3." }
  gateway_call_retained:
    about: "Does the IUT hold exactly this CRV for the call that the act `external_call` has made?"
    prompt: "Does the IUT hold exactly the retention value {value} for the test telephone's call?"
    arguments:
      value: { about: "The CRV, 0 to 3." }
  group_call_retained:
    about: "Does the IUT hold exactly this CRV for the call that it controls to the group?"
    prompt: "Does the IUT hold exactly the retention value {value} for the call to group {group}?"
    arguments:
      group: { default: $iut.crt_group, about: "The GSSI." }
      value: { about: "The CRV, 0 to 3." }
