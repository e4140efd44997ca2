# prETS 300 392-12-24, and what the call standards say of SS-CRT. The mobility catalogue has 5.6.7.1, the migration profile.
#
# What the draft only describes, or puts in a note, is listed as a "should".
format: 1
requirements:
  - id: CRT-4.2-a
    clause: prETS 300 392-12-24 4.2
    role: radio
    level: shall
    text: The user's requests are the primitives CRT-F and CRT-B, with a basic service and a value.
    untestable: The primitives lie inside the radio.
  - id: CRT-5.1-a
    clause: prETS 300 392-12-24 5.1
    role: any
    level: shall
    text: The basic call procedures and those of EN 300 392-9 apply, during set-up and in the call.
    purposes: [CRT/ORIG/BV-01, CRT/ORIG/BV-05, CRT/ORIG/BV-06, CRT/TERM/BV-01, CRT/TERM/BV-06, CRT/ABSENT/BI-01]
  - id: CRT-5.2.1-a
    clause: prETS 300 392-12-24 5.2.1.1
    role: radio
    level: shall
    text: CRT-B and CRT-F hold a value, unless the default is wanted, and the basic service.
    untestable: It concerns only the air interface.
  - id: CRT-5.2.1.3-a
    clause: prETS 300 392-12-24 5.2.1.3
    role: terminating
    level: shall
    text: ISI-CRT-B holds a value of 2 bits and the basic service that it is for.
    purposes: [CRT/TERM/BV-01, CRT/TERM/BV-02, CRT/TERM/BV-10, CRT/CTRL/BV-01]
  - id: CRT-5.2.1.3-b
    clause: prETS 300 392-12-24 5.2.1.3
    role: transit
    level: shall
    text: ISI-CRT-B is passed on towards the originating SwMI, as is any SS PDU for an end SwMI (5.1.5).
    purposes: [CRT/TRANSIT/BV-01, CRT/TRANSIT/BV-02, CRT/TRANSIT/BV-04]
  - id: CRT-5.2.1.4-a
    clause: prETS 300 392-12-24 5.2.1.4
    role: originating
    level: shall
    text: ISI-CRT-F holds a value of 2 bits and the basic service that it is for.
    purposes: [CRT/ORIG/BV-01, CRT/ORIG/BV-02, CRT/ORIG/BV-10, CRT/ORIG/BV-12]
  - id: CRT-5.4.2.1-a
    clause: prETS 300 392-12-24 5.4.2.1
    role: radio
    level: shall
    text: A calling radio sends CRT-F with its set-up, or during the call.
    untestable: It concerns only the air interface.
  - id: CRT-5.4.2.2.1-a
    clause: prETS 300 392-12-24 5.4.2.2.1
    role: originating
    level: shall
    text: A caller's invocation at set-up causes ISI-CRT-F with the matching value, beside the set-up or after it.
    purposes: [CRT/ORIG/BV-01, CRT/ORIG/BV-02, CRT/ORIG/BV-11]
  - id: CRT-5.4.2.2.1-b
    clause: prETS 300 392-12-24 5.4.2.2.1
    role: originating
    level: shall
    text: So does an invocation during the call.
    purposes: [CRT/ORIG/BV-05]
  - id: CRT-5.4.2.2.1-c
    clause: prETS 300 392-12-24 5.4.2.2.1
    role: originating
    level: shall
    text: An invocation with no value gets the default one.
    purposes: [CRT/ORIG/BV-03]
  - id: CRT-5.4.2.2.1-d
    clause: prETS 300 392-12-24 5.4.2.2.1
    role: originating
    level: shall
    text: The call keeps the higher of the forward value and that of ISI-CRT-B, whenever that comes.
    purposes: [CRT/ORIG/BV-06, CRT/ORIG/BV-07, CRT/ORIG/BV-08]
  - id: CRT-5.4.2.2.1-e
    clause: prETS 300 392-12-24 5.4.2.2.1
    role: originating
    level: should
    text: With no invocation the forward value is 0.
    purposes: [CRT/ORIG/BV-09]
  - id: CRT-5.4.2.2.2-a
    clause: prETS 300 392-12-24 5.4.2.2.2
    role: originating
    level: shall
    text: A value is checked before ISI-CRT-F is sent (5.4.2.2.1), so one above what the caller may have is lowered, and the call goes on.
    purposes: [CRT/ORIG/BV-04]
  - id: CRT-5.4.2.2.2-b
    clause: prETS 300 392-12-24 5.4.2.2.2
    role: originating
    level: should
    text: It is lowered to the highest that the caller may have.
    purposes: [CRT/ORIG/BV-04]
  - id: CRT-5.4.2.3.1-a
    clause: prETS 300 392-12-24 5.4.2.3.1
    role: transit
    level: shall
    text: The value of ISI-CRT-F is stored and passed on, at set-up and in the call.
    purposes: [CRT/TRANSIT/BV-01, CRT/TRANSIT/BV-02, CRT/TRANSIT/BV-03]
  - id: CRT-5.4.2.3.1-b
    clause: prETS 300 392-12-24 5.4.2.3.1
    role: transit
    level: shall
    text: The call keeps the higher of the forward and backward values.
    purposes: [CRT/TRANSIT/BV-05, CRT/TRANSIT/BV-06]
  - id: CRT-5.4.2.4.1-a
    clause: prETS 300 392-12-24 5.4.2.4.1
    role: terminating
    level: shall
    text: The value of ISI-CRT-F is saved, at set-up and in the call.
    purposes: [CRT/TERM/BV-06, CRT/TERM/BV-07]
  - id: CRT-5.4.2.4.1-b
    clause: prETS 300 392-12-24 5.4.2.4.1
    role: terminating
    level: shall
    text: The called user's invocation causes ISI-CRT-B, beside ISI-CONNECT or by itself. Its value is the user's, or the call's resulting one.
    purposes: [CRT/TERM/BV-01, CRT/TERM/BV-02, CRT/TERM/BV-05]
  - id: CRT-5.4.2.4.1-c
    clause: prETS 300 392-12-24 5.4.2.4.1
    role: terminating
    level: shall
    text: The call keeps the higher of the forward and backward values.
    purposes: [CRT/TERM/BV-08, CRT/TERM/BV-09]
  - id: CRT-5.4.2.4.1-d
    clause: prETS 300 392-12-24 5.2.1.1
    role: terminating
    level: shall
    text: An invocation with no value gets the default one.
    purposes: [CRT/TERM/BV-03]
  - id: CRT-5.4.2.4.2-a
    clause: prETS 300 392-12-24 5.4.2.4.2
    role: terminating
    level: shall
    text: A value is checked before ISI-CRT-B is sent (5.4.2.4.1), so one above what the called user may have is lowered, and the call goes on.
    purposes: [CRT/TERM/BV-04]
  - id: CRT-5.4.2.4.2-b
    clause: prETS 300 392-12-24 5.4.2.4.2
    role: terminating
    level: should
    text: It is lowered to the highest that the called user may have.
    purposes: [CRT/TERM/BV-04]
  - id: CRT-5.4.2.5.1-a
    clause: prETS 300 392-12-24 5.4.2.5.1
    role: controlling
    level: shall
    text: ISI-CRT-B goes to the originating SwMI, beside ISI-CONNECT or by itself. Its value is the group's, or the call's resulting one.
    purposes: [CRT/CTRL/BV-01, CRT/CTRL/BV-02]
  - id: CRT-5.4.2.5.1-b
    clause: prETS 300 392-12-24 5.4.2.5.1
    role: controlling
    level: shall
    text: The call keeps the higher of the group's value and that of ISI-CRT-F, whenever that comes.
    purposes: [CRT/CTRL/BV-03, CRT/CTRL/BV-04, CRT/CTRL/BV-05]
  - id: CRT-5.4.2.6.1-a
    clause: prETS 300 392-12-24 5.4.2.6.1
    role: radio
    level: shall
    text: A called radio sends CRT-B with its answer, or during the call.
    untestable: It concerns only the air interface.
  - id: CRT-5.5.1-a
    clause: prETS 300 392-12-24 5.5.1
    role: gateway
    level: shall
    text: A call from a network without the service has the value 0.
    purposes: [CRT/GATEWAY/BV-02, CRT/GATEWAY/BV-03]
  - id: CRT-5.5.1-b
    clause: prETS 300 392-12-24 5.5.1
    role: gateway
    level: shall
    text: A protected call to such a network is not cleared for that.
    purposes: [CRT/GATEWAY/BV-01]
  - id: CRT-5.5.1-c
    clause: prETS 300 392-12-24 5.5.1
    role: gateway
    level: shall
    text: Its retention values go no further than the gateway.
    untestable: The tester does not play that network.
  - id: CRT-5.5.2-a
    clause: prETS 300 392-12-24 5.5.2
    role: gateway
    level: shall
    text: A gateway to a PISN converts between SS-CRT and call priority interruption protection.
    untestable: The tester does not play the PISN.
  - id: CRT-5.5.3-a
    clause: prETS 300 392-12-24 5.5.3
    role: gateway
    level: shall
    text: A gateway to another network with a like service converts between the two.
    untestable: The tester does not play that network.
  - id: CRT-5.6.3-a
    clause: prETS 300 392-12-24 5.6.3
    role: rerouteing
    level: shall
    text: After SS-CFU, SS-CFB or SS-CFNRy, an ISI-CRT-F that was in the first set-up message is in the new one too.
    purposes: [CRT/FORWARD/BV-01, CRT/FORWARD/BV-02, CRT/FORWARD/BV-03, CRT/FORWARD/BV-04]
  - id: CRT-5.6.7.2-a
    clause: prETS 300 392-12-24 5.6.7.2
    role: old
    level: should
    text: When either user migrates in a call, the new SwMI gets the call's value, in the PDU of the direction that gave it. The other PDU may come too.
    purposes: [CRT/RESTORE/BV-01, CRT/RESTORE/BV-02, CRT/RESTORE/BV-03]
  - id: CRT-5.6.7.2-b
    clause: prETS 300 392-12-24 5.6.7.2
    role: new
    level: should
    text: The restored call has the highest value that came with it, in either PDU.
    purposes: [CRT/RESTORE/BV-04]
  - id: CRT-IC-4.3.30-a
    clause: EN 300 392-3-2 4.3.30
    role: originating
    level: shall
    text: The value holds on every connection that the call is routed over, so a re-routed call has ISI-CRT-F again.
    purposes: [CRT/FORWARD/BV-05]
  - id: CRT-GC-4.3.29-a
    clause: EN 300 392-3-13 4.3.29
    role: controlling
    level: shall
    text: A group call's connections have its value, even if that is known only within the SwMI (6.6.7).
    purposes: [CRT/CTRL/BV-04, CRT/CTRL/BV-06]
  - id: CRT-IC-4.3.21-a
    clause: EN 300 392-3-2 4.3.21
    role: any
    level: shall
    text: A pre-emptive call takes the connection with the lowest value.
    untestable: Its procedure is "to be defined" (6.7.4), and the tester cannot fill the link.
