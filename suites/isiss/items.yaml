# What the ANF-ISISS purposes ask of an IUT, beside the individual and group call items that they also use.
#
# The IUT supports no proprietary service of manufacturer 254, and no SS PDU type 31 of SS-CRT or SS-AS. It passes on an SS
# PDU between a radio and another SwMI without looking into it. `contents` is a whole SS PDU, as hex octets.
format: 1
anf: isiss
pics:
  isiss.supported: { default: true, about: "The IUT has an ANF-ISISS entity. If false, so are crt.supported and as.supported." }
  isiss.ambience_listening: { default: true, about: "SS-AL is supported over the ISI. Only an IUT without it is tested." }
  isiss.retransmission: { default: true, about: "A call unrelated PDU that is refused as invalid is sent again, once at least and a bounded number of times." }

acts:
  send_ss_pdu:
    about: "The user's radio sends an SS PDU in U-FACILITY, routed to another SwMI."
    prompt: "Make radio {user} send the SS PDU {contents} in U-FACILITY."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
      network: { type: mni, about: "The SwMI that the radio names by its MNI. If not given, the routeing is `home SwMI`." }
      contents: { about: "The SS PDU." }
  send_ss_pdu_in_call:
    about: "The user's radio sends an SS PDU in the facility element of U-INFO, routed to the end SwMI of its individual call."
    prompt: "Make radio {user} send the SS PDU {contents} in U-INFO, routed to the other end of its call."
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      contents: { about: "The SS PDU." }
  swmi_sends_ss_pdu:
    about: "The IUT itself sends a call unrelated SS PDU of its choice to a subscriber, or to one of its own groups: an SS-DGNA or SS-AS assignment, say."
    prompt: "Make the IUT send any call unrelated SS PDU, such as a group assignment, to {to} of network {network}."
    arguments:
      to: { about: "The SSI." }
      network: { type: mni, default: $iut.mni, about: "Its home network." }

  # Observed, not done.
  ss_pdu_delivered:
    about: "Has the user's radio got this SS PDU, in D-FACILITY or in the facility element of a call PDU?"
    prompt: "Has radio {user} got the SS PDU {contents} during this test?"
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      home: { type: mni, about: "A visitor's home network." }
      contents: { about: "The SS PDU." }
  ss_pdu_refused:
    about: "Has the user's radio got the SS PDU that says why its own came to nothing?"
    prompt: "Has radio {user} got the SS PDU that says why its own came to nothing?"
    arguments:
      user: { default: $iut.user, about: "Whose radio it is." }
      ss_type: { about: "Its SS type, 0 to 63." }
      reason: { about: "Its SS PDU type: 0 service not supported, 1 action not supported, 2 ISI problem." }
