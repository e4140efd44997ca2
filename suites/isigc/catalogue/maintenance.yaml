# EN 300 392-3-13 clauses 6.5.3 to 6.7: the active call, its release, interactions and timers.
format: 1
requirements:
  - id: GC-6.5.3-a
    clause: EN 300 392-3-13 6.5.3
    role: participating
    level: shall
    text: ISI-POLL USER makes the SwMI poll its members, and answer with ISI-POLL RESPONSE in the same session.
    purposes: [ISIGC/PART/POLL/BV-01, ISIGC/PART/POLL/BV-02]
  - id: GC-6.5.3-b
    clause: EN 300 392-3-13 6.5.3
    role: participating
    level: shall
    text: That response gives the result of the poll.
    purposes: [ISIGC/PART/POLL/BV-03, ISIGC/PART/POLL/BV-04]
  - id: GC-6.5.4.1-a
    clause: EN 300 392-3-13 6.5.4.1
    role: participating
    level: shall
    text: The session has no hang timer, and lasts while nobody talks.
    purposes: [ISIGC/PART/TIMER/TI-02]
  - id: GC-6.5.4.1-b
    clause: EN 300 392-3-13 6.5.4.1
    role: controlling
    level: shall
    text: The session has no hang timer at the controlling SwMI either.
    untestable: That SwMI may release the whole call when nobody talks (4.2.2.3.10), which looks the same.
  - id: GC-6.5.4.2-a
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: shall
    text: A user's request to talk is forwarded in ISI-TX DEMAND.
    purposes: [ISIGC/PART/TALK/BV-01, ISIGC/PART/TALK/BV-02]
  - id: GC-6.5.4.2-b
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: A request that cannot be granted at once gets ISI-TX GRANTED, queued or not granted, to its own SwMI.
    purposes: [ISIGC/CTRL/TALK/BV-03]
  - id: GC-6.5.4.2-c
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: When a talker is interrupted, ISI-TX INTERRUPT goes to the requesting SwMI and to all the others.
    purposes: [ISIGC/CTRL/TALK/BV-06]
  - id: GC-6.5.4.2-d
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: Before a grant while nobody talks, each SwMI with temporary allocation, and no other, gets ISI-RESOURCE.
    purposes: [ISIGC/CTRL/RESOURCE/BV-01, ISIGC/CTRL/TALK/BV-01, ISIGC/CTRL/RESOURCE/BV-05, ISIGC/CTRL/RESOURCE/BV-06]
  - id: GC-6.5.4.2-e
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: shall
    text: ISI-RESOURCE RESPONSE says whether the resources were reserved.
    purposes: [ISIGC/PART/RESOURCE/BV-01, ISIGC/PART/RESOURCE/BV-02]
  - id: GC-6.5.4.2-f
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: Once every answer on resources is in, the request is granted, delayed or refused.
    purposes: [ISIGC/CTRL/RESOURCE/BV-01, ISIGC/CTRL/RESOURCE/BV-02, ISIGC/CTRL/RESOURCE/BV-03, ISIGC/CTRL/RESOURCE/BV-04]
  - id: GC-6.5.4.2-g
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: A grant is sent to the requesting SwMI and to all the others.
    purposes: [ISIGC/CTRL/TALK/BV-01, ISIGC/CTRL/TALK/BV-02]
  - id: GC-6.5.4.2-h
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: To delay a transmission, each SwMI with temporary allocation gets ISI-TX CEASED, marked as a delay.
    purposes: [ISIGC/CTRL/RESOURCE/BV-03]
  - id: GC-6.5.4.2-i
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: should
    text: After such a delay, the SwMI is as it was before ISI-RESOURCE.
    purposes: [ISIGC/PART/RESOURCE/BV-01, ISIGC/PART/RESOURCE/BV-03]
  - id: GC-6.5.4.2-j
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: should
    text: The requesting user is not told of the delay.
    untestable: This is air interface signalling that changes nothing for the user.
  - id: GC-6.5.4.2-k
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: When T3 runs out, the call is released, the request is refused, or resources are reserved anew.
    purposes: [ISIGC/CTRL/TIMER/TI-02]
  - id: GC-6.5.4.2-l
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: shall
    text: A SwMI that asked for a delay sends ISI-RESOURCE RESPONSE again when it has the resources.
    purposes: [ISIGC/PART/RESOURCE/BV-02]
  - id: GC-6.5.4.2-m
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: On that second response, each SwMI with temporary allocation gets ISI-RESOURCE again.
    purposes: [ISIGC/CTRL/RESOURCE/BV-03]
  - id: GC-6.5.4.2-n
    clause: EN 300 392-3-13 6.5.4.2
    role: participating
    level: shall
    text: The end of a user's talk is forwarded in ISI-TX CEASED.
    purposes: [ISIGC/PART/TALK/BV-01]
  - id: GC-6.5.4.2-o
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: When a talk ends, a queued request is granted.
    purposes: [ISIGC/CTRL/TALK/BV-03]
  - id: GC-6.5.4.2-p
    clause: EN 300 392-3-13 6.5.4.2
    role: controlling
    level: shall
    text: A withdrawn request leaves the queue, and no SwMI is told.
    purposes: [ISIGC/CTRL/TALK/BV-04]
  - id: GC-6.5.4.2-q
    clause: EN 300 392-3-13 6.5.4.2
    role: any
    level: should
    text: The number of queued or outstanding requests to talk is limited.
    untestable: No limit is stated.
  - id: GC-6.5.4.3-a
    clause: EN 300 392-3-13 6.5.4.3
    role: controlling
    level: shall
    text: A change of the call time-out or of the service is sent to the participating SwMIs in ISI-INFO.
    purposes: [ISIGC/CTRL/MODIFY/BV-01, ISIGC/CTRL/MODIFY/BV-02]
  - id: GC-6.5.4.3-b
    clause: EN 300 392-3-13 6.5.4.3
    role: participating
    level: shall
    text: A change that the SwMI cannot accept is answered by ISI-DISCONNECT; any other is followed.
    purposes: [ISIGC/PART/MODIFY/BV-01, ISIGC/PART/MODIFY/BV-02]
  - id: GC-6.5.4.4-a
    clause: EN 300 392-3-13 6.5.4.4
    role: participating
    level: shall
    text: DTMF digits are sent in the participating SwMI's form of ISI-INFO.
    purposes: [ISIGC/PART/DTMF/BV-01]
  - id: GC-6.5.5-a
    clause: EN 300 392-3-13 6.5.5
    role: originating or participating
    level: shall
    text: A SwMI that wants to leave the call sends ISI-DISCONNECT.
    purposes: [ISIGC/PART/RELEASE/BV-01, ISIGC/PART/RELEASE/BV-02]
  - id: GC-6.5.5-b
    clause: EN 300 392-3-13 6.5.5
    role: controlling
    level: shall
    text: A SwMI that is released alone gets ISI-RELEASE, and its session is ended.
    purposes: [ISIGC/CTRL/RELEASE/BV-01, ISIGC/CTRL/RELEASE/BV-06, ISIGC/CTRL/RELEASE/BV-08]
  - id: GC-6.5.5-c
    clause: EN 300 392-3-13 6.5.5
    role: controlling
    level: shall
    text: To end the call, every SwMI gets ISI-RELEASE, and every session is ended.
    purposes: [ISIGC/CTRL/RELEASE/BV-02, ISIGC/CTRL/RELEASE/BV-03]
  - id: GC-6.5.5-d
    clause: EN 300 392-3-13 6.5.5
    role: any
    level: shall
    text: A session stays until an exchange of supplementary service information at release is over (also 6.5.2.7).
    untestable: No service that the group call standard names needs such an exchange.
  - id: GC-6.6.1-a
    clause: EN 300 392-3-13 6.6.1
    role: group home
    level: shall
    text: A request for a group that is forwarded to another SwMI's group gets ISI-REROUTE with that group, and its session is ended.
    purposes: [ISIGC/CTRL/LINK/BV-03]
  - id: GC-6.6.1-b
    clause: EN 300 392-3-13 6.6.1
    role: originating
    level: shall
    text: After ISI-REROUTE, a new call is set up to the SwMI that it names.
    purposes: [ISIGC/ORIG/REROUTE/BV-01, ISIGC/ORIG/REROUTE/BV-03]
  - id: GC-6.6.2-a
    clause: EN 300 392-3-13 6.6.2
    role: controlling
    level: shall
    text: A call that SS-CAD diverts is flagged as diverted to the dispatcher in ISI-SETUP INITIATE.
    untestable: Table 6.2 has no such element, and the rest of the procedure needs ISI-THROUGH CONNECT.
  - id: GC-6.6.2-b
    clause: EN 300 392-3-13 6.6.2
    role: originating
    level: shall
    text: In a diverted call, the members are connected only at ISI-THROUGH CONNECT.
    untestable: The standard gives that PDU neither a type nor a coding.
  - id: GC-6.6.3-a
    clause: EN 300 392-3-13 6.6.3
    role: originating
    level: shall
    text: ISI-ORIGINATING SETUP carries the selected area number.
    purposes: [ISIGC/ORIG/SETUP/BV-06]
  - id: GC-6.6.3-b
    clause: EN 300 392-3-13 6.6.3
    role: controlling
    level: shall
    text: ISI-SETUP INITIATE carries the selected area number.
    purposes: [ISIGC/CTRL/SETUP/BV-05]
  - id: GC-6.6.4-a
    clause: EN 300 392-3-13 6.6.4
    role: originating
    level: shall
    text: ISI-ORIGINATING SETUP carries the priority that the caller asks for.
    purposes: [ISIGC/ORIG/SETUP/BV-05]
  - id: GC-6.6.4-b
    clause: EN 300 392-3-13 6.6.4
    role: controlling
    level: shall
    text: ISI-SETUP INITIATE carries the priority that the call is given.
    purposes: [ISIGC/CTRL/SETUP/BV-02, ISIGC/CTRL/CALLERS/BV-04]
  - id: GC-6.6.4-c
    clause: EN 300 392-3-13 6.6.4
    role: any
    level: shall
    text: Calls that wait for resources are served by the SwMI's own queuing rules for priority.
    untestable: Those rules are the SwMI's own.
  - id: GC-6.6.5-a
    clause: EN 300 392-3-13 6.6.5
    role: controlling
    level: shall
    text: SS-PPC clears the connection with the lowest retention value by ISI-RELEASE, then sets up the new call.
    untestable: The retention values are known only inside the SwMI (6.6.7).
  - id: GC-6.6.6-a
    clause: EN 300 392-3-13 6.6.6
    role: controlling
    level: shall
    text: A user whom the call owner includes by SS-IC is reached with ISI-SETUP INITIATE, then ISI-CONNECT.
    untestable: SS-IC is invoked by the PDUs of its own standard, for which there is no layout.
  - id: GC-6.7-a
    clause: EN 300 392-3-13 6.7
    role: controlling
    level: shall
    text: T1 is 30 s.
    purposes: [ISIGC/CTRL/TIMER/TI-01]
  - id: GC-6.7-b
    clause: EN 300 392-3-13 6.7
    role: originating or participating
    level: shall
    text: T2 is from 5 to 30 s.
    purposes: [ISIGC/ORIG/TIMER/TI-01, ISIGC/PART/TIMER/TI-01]
  - id: GC-6.7-c
    clause: EN 300 392-3-13 6.7
    role: controlling
    level: shall
    text: T3 is from 5 to 15 s.
    purposes: [ISIGC/CTRL/TIMER/TI-02]
