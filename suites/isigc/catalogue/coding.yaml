# EN 300 392-3-13 clauses 6.2 and 6.3: the PDUs and their elements.
format: 1
requirements:
  - id: GC-6.2-a
    clause: EN 300 392-3-13 6.2
    role: any
    level: shall
    text: A PDU that cannot be read, or that holds a reserved value, is answered by ReturnError.
    purposes: [ISIGC/PART/ERROR/BI-01, ISIGC/PART/ERROR/BI-02, ISIGC/CTRL/ERROR/BI-01]
  - id: GC-6.3.1.1-a
    clause: EN 300 392-3-13 6.3.1.1
    role: any
    level: shall
    text: Each PDU is sent in an Invoke, and is coded as its table and the air interface's rules say.
    purposes:
      - ISIGC/ORIG/SETUP/BV-01
      - ISIGC/PART/SETUP/BV-01
      - ISIGC/PART/SETUP/BV-07
      - ISIGC/CTRL/SETUP/BV-01
  - id: GC-6.3.1.2-a
    clause: EN 300 392-3-13 6.3.1.2
    role: originating
    level: shall
    text: ISI-ORIGINATING SETUP names the sending SwMI, the called group and the calling user.
    purposes: [ISIGC/ORIG/SETUP/BV-01]
  - id: GC-6.3.1.2-b
    clause: EN 300 392-3-13 6.3.1.2
    role: originating
    level: shall
    text: It gives the basic service asked for, with a speech service only for speech (note 1).
    purposes:
      - ISIGC/ORIG/SETUP/BV-01
      - ISIGC/ORIG/SETUP/BV-02
      - ISIGC/ORIG/SETUP/BV-03
      - ISIGC/ORIG/SETUP/BV-04
      - ISIGC/ORIG/NEXT/BV-02
  - id: GC-6.3.1.2-c
    clause: EN 300 392-3-13 6.3.1.2
    role: gateway
    level: shall
    text: For a call from outside, it names the gateway as calling party and carries the external number (notes 4 to 7).
    purposes: [ISIGC/ORIG/SETUP/BV-09]
  - id: GC-6.3.1.2-d
    clause: EN 300 392-3-13 6.3.1.2
    role: gateway
    level: shall
    text: The parameters of that number are those of the external network (6.3.2.3.16).
    untestable: The tester does not see the external network.
  - id: GC-6.3.1.3-a
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: ISI-SETUP INITIATE names the controlling and originating SwMIs, the group and the calling party.
    purposes:
      - ISIGC/CTRL/SETUP/BV-01
      - ISIGC/CTRL/SETUP/BV-02
      - ISIGC/CTRL/SETUP/BV-03
      - ISIGC/CTRL/SETUP/BV-11
  - id: GC-6.3.1.3-b
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: It gives the basic service of the call, with a speech service only for speech (note 1).
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/SETUP/BV-09, ISIGC/CTRL/SETUP/BV-10, ISIGC/CTRL/SETUP/BV-14]
  - id: GC-6.3.1.3-c
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: It carries the external number of a caller from outside (notes 4 to 7).
    purposes: [ISIGC/CTRL/SETUP/BV-06]
  - id: GC-6.3.1.3-d
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: It counts and lists the group's critical users (notes 12 and 13).
    purposes: [ISIGC/CTRL/SETUP/BV-08]
  - id: GC-6.3.1.3-e
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: It is not sent again to a SwMI that is still delaying.
    purposes: [ISIGC/CTRL/DELAY/BV-01, ISIGC/CTRL/DELAY/BV-03, ISIGC/CTRL/DELAY/BV-04]
  - id: GC-6.3.1.3-f
    clause: EN 300 392-3-13 6.3.1.3
    role: controlling
    level: shall
    text: Its calling party is the one who talks when the SwMI is connected, unless ISI-CONNECT names that one.
    purposes: [ISIGC/CTRL/CALLERS/BV-01, ISIGC/CTRL/CALLERS/BV-06]
  - id: GC-6.3.1.4-a
    clause: EN 300 392-3-13 6.3.1.4
    role: controlling
    level: should
    text: The ISI-INFO that tells a delaying SwMI of the connection has the status "call connected", and no other optional element.
    purposes: [ISIGC/CTRL/DELAY/BV-03]
  - id: GC-6.3.1.4-b
    clause: EN 300 392-3-13 6.3.1.4
    role: controlling
    level: shall
    text: Changed call information is sent in the "updated group information" form of ISI-INFO.
    purposes: [ISIGC/CTRL/MODIFY/BV-01, ISIGC/CTRL/MODIFY/BV-02]
  - id: GC-6.3.1.4-c
    clause: EN 300 392-3-13 6.3.1.4
    role: controlling
    level: shall
    text: In a call that is not acknowledged, the poll result identifier is 0 (table 6.4, note 1).
    purposes: [ISIGC/CTRL/SETUP/BV-02, ISIGC/CTRL/TALK/BV-01]
  - id: GC-6.3.1.5-a
    clause: EN 300 392-3-13 6.3.1.5
    role: originating or participating
    level: shall
    text: ISI-SETUP ACKNOWLEDGE returns the basic service unchanged, but for an unsupported communication type (note 1).
    purposes:
      - ISIGC/PART/SETUP/BV-01
      - ISIGC/PART/SETUP/BV-04
      - ISIGC/PART/SETUP/BV-05
      - ISIGC/PART/SETUP/BV-06
      - ISIGC/ORIG/SETUP/BV-02
      - ISIGC/ORIG/SETUP/BV-03
      - ISIGC/ORIG/SETUP/BV-04
  - id: GC-6.3.1.5-b
    clause: EN 300 392-3-13 6.3.1.5
    role: originating
    level: shall
    text: An originating SwMI marks it so, and names a calling party that is ready (notes 2 to 8).
    purposes:
      - ISIGC/ORIG/SETUP/BV-01
      - ISIGC/ORIG/SETUP/BV-07
      - ISIGC/ORIG/SETUP/BV-08
      - ISIGC/ORIG/SETUP/BV-09
      - ISIGC/ORIG/CALLERS/BV-01
      - ISIGC/ORIG/SETUP/BV-05
  - id: GC-6.3.1.5-c
    clause: EN 300 392-3-13 6.3.1.5
    role: participating
    level: shall
    text: A participating SwMI marks it so, and adds neither a calling party nor speech services (notes 2 and 9).
    purposes: [ISIGC/PART/SETUP/BV-01]
  - id: GC-6.3.1.5-d
    clause: EN 300 392-3-13 6.3.1.5
    role: gateway
    level: should # The two PDUs describe one number, but no clause ties them.
    text: It gives a telephone's number with the same parameters as the request.
    purposes: [ISIGC/ORIG/SETUP/BV-09]
  - id: GC-6.3.1.6-a
    clause: EN 300 392-3-13 6.3.1.6
    role: originating or participating
    level: shall
    text: A SwMI that is not ready answers the invitation with ISI-DELAY.
    purposes: [ISIGC/PART/DELAY/BV-01, ISIGC/ORIG/DELAY/BV-02]
  - id: GC-6.3.1.6-b
    clause: EN 300 392-3-13 6.3.1.6
    role: originating or participating
    level: shall
    text: A SwMI that is ready sends no ISI-DELAY.
    untestable: Each SwMI decides for itself when it is ready (6.5.2.4).
  - id: GC-6.3.1.7-a
    clause: EN 300 392-3-13 6.3.1.7
    role: controlling
    level: shall
    text: ISI-CONNECT goes only to a SwMI whose last answer was ISI-SETUP ACKNOWLEDGE.
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/DELAY/BV-03]
  - id: GC-6.3.1.7-b
    clause: EN 300 392-3-13 6.3.1.7
    role: controlling
    level: shall
    text: Its set-up type is complete if every SwMI is connected, and partial otherwise.
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/DELAY/BV-03]
  - id: GC-6.3.1.7-c
    clause: EN 300 392-3-13 6.3.1.7
    role: controlling
    level: shall
    text: It keeps the service and the priority of the invitation, unless calls were amalgamated (note 2).
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/SETUP/BV-09, ISIGC/CTRL/SETUP/BV-10, ISIGC/CTRL/SETUP/BV-13]
  - id: GC-6.3.1.7-d
    clause: EN 300 392-3-13 6.3.1.7
    role: controlling
    level: shall
    text: It names a calling party from outside by its gateway and its external number (notes 4 to 7).
    purposes: [ISIGC/CTRL/CALLERS/BV-08]
  - id: GC-6.3.1.9-a
    clause: EN 300 392-3-13 6.3.1.9
    role: participating
    level: shall
    text: ISI-POLL RESPONSE holds the number or the percentage, whichever was asked for.
    purposes: [ISIGC/PART/POLL/BV-01, ISIGC/PART/POLL/BV-02]
  - id: GC-6.3.1.10-a
    clause: EN 300 392-3-13 6.3.1.10
    role: participating
    level: shall
    text: ISI-TX DEMAND names the requesting user, with the priority and the encryption of the request.
    purposes:
      - ISIGC/PART/TALK/BV-01
      - ISIGC/PART/TALK/BV-02
      - ISIGC/PART/TALK/BV-05
      - ISIGC/PART/MODIFY/BV-01
  - id: GC-6.3.1.13-a
    clause: EN 300 392-3-13 6.3.1.13
    role: participating
    level: shall
    text: ISI-TX CEASED is sent to end a talk, and to withdraw a queued request.
    purposes: [ISIGC/PART/TALK/BV-01, ISIGC/PART/TALK/BV-03, ISIGC/ORIG/RELEASE/BV-02]
  - id: GC-6.3.1.13-b
    clause: EN 300 392-3-13 6.3.1.13
    role: controlling
    level: shall
    text: When a transmission ends, ISI-TX CEASED names its talker to every SwMI, with the external number if there is one.
    purposes: [ISIGC/CTRL/TALK/BV-01, ISIGC/CTRL/TALK/BV-02, ISIGC/CTRL/TALK/BV-07]
  - id: GC-6.3.1.13-c
    clause: EN 300 392-3-13 6.3.1.13
    role: controlling
    level: should # No clause says when such a transmission has ended.
    text: When the talker's SwMI leaves, the others are told that the transmission has ended.
    purposes: [ISIGC/CTRL/RELEASE/BV-06]
  - id: GC-6.3.1.14-a
    clause: EN 300 392-3-13 6.3.1.14
    role: controlling
    level: shall
    text: ISI-TX GRANTED names the party that it is about, with its encryption and any external number (notes 1 to 4).
    purposes: [ISIGC/CTRL/TALK/BV-01, ISIGC/CTRL/TALK/BV-03, ISIGC/CTRL/TALK/BV-07, ISIGC/CTRL/TALK/BV-09]
  - id: GC-6.3.1.14-b
    clause: EN 300 392-3-13 6.3.1.14
    role: participating
    level: shall
    text: A grant is passed to the named user, and the other members are told to listen.
    purposes: [ISIGC/PART/TALK/BV-01, ISIGC/PART/TALK/BV-02, ISIGC/PART/TALK/BV-03]
  - id: GC-6.3.1.15-a
    clause: EN 300 392-3-13 6.3.1.15
    role: participating
    level: shall
    text: On ISI-TX INTERRUPT, the SwMI of the present talker stops that user.
    purposes: [ISIGC/PART/TALK/BV-04]
  - id: GC-6.3.1.15-b
    clause: EN 300 392-3-13 6.3.1.15
    role: participating
    level: should
    text: On ISI-TX INTERRUPT, the SwMI of the named user lets that user talk.
    purposes: [ISIGC/PART/TALK/BV-05, ISIGC/PART/TALK/BV-07]
  - id: GC-6.3.1.15-c
    clause: EN 300 392-3-13 6.3.1.15
    role: controlling
    level: shall
    text: ISI-TX INTERRUPT names the new talker, with its encryption and any external number (notes 1 to 4).
    purposes: [ISIGC/CTRL/TALK/BV-06, ISIGC/CTRL/TALK/BV-08, ISIGC/CTRL/TALK/BV-10, ISIGC/CTRL/TALK/BV-20]
  - id: GC-6.3.1.18-a
    clause: EN 300 392-3-13 6.3.1.18
    role: originating or participating
    level: shall
    text: After its acknowledgement, a SwMI leaves with ISI-DISCONNECT and never with ISI-REJECT.
    purposes: [ISIGC/PART/RELEASE/BV-02, ISIGC/ORIG/REJECT/BV-03]
  - id: GC-6.3.1.19-a
    clause: EN 300 392-3-13 6.3.1.19
    role: originating or participating
    level: shall
    text: The call owner's wish to disconnect is sent as ISI-DISCONNECT with the owner's request set.
    purposes: [ISIGC/ORIG/RELEASE/BV-01]
  - id: GC-6.3.1.19-b
    clause: EN 300 392-3-13 6.3.1.19
    role: originating or participating
    level: shall
    text: The owner's request is set only if the controlling SwMI gave the ownership to a party in this SwMI.
    purposes: [ISIGC/ORIG/RELEASE/BV-02, ISIGC/PART/RELEASE/BV-01]
  - id: GC-6.3.1.20-a
    clause: EN 300 392-3-13 6.3.1.20
    role: controlling
    level: shall
    text: ISI-RELEASE of the type "delay" has no cause, and goes only to a SwMI that has acknowledged.
    purposes: [ISIGC/CTRL/DELAY/BV-01]
  - id: GC-6.3.2.2.5-a
    clause: EN 300 392-3-13 6.3.2.2.5
    role: controlling
    level: shall
    text: A group migration profile in an invitation is a replacement, valid for this call alone.
    untestable: The profile's layout is in EN 300 392-3-15, which the built-in layouts only stand in for.
  - id: GC-6.3.2.2.7-a
    clause: EN 300 392-3-13 6.3.2.2.7
    role: controlling
    level: shall
    text: An SS-migration profile in an invitation is a replacement, valid for this call alone.
    untestable: The profile's layout is in EN 300 392-3-15, which the built-in layouts only stand in for.
  - id: GC-6.3.2.3.34-a
    clause: EN 300 392-3-13 6.3.2.3.34
    role: any
    level: shall
    text: A calling, requesting or transmitting party with SS-CLIR is marked so.
    purposes:
      - ISIGC/ORIG/SETUP/BV-08
      - ISIGC/PART/TALK/BV-06
      - ISIGC/CTRL/SETUP/BV-07
      - ISIGC/CTRL/TALK/BV-07
      - ISIGC/CTRL/TALK/BV-08
      - ISIGC/CTRL/CALLERS/BV-08
      - ISIGC/ORIG/NEXT/BV-01
      - ISIGC/CTRL/NEXT/BV-01
