# EN 300 392-3-13 clauses 4 and 5: what the service description adds to the protocol.
format: 1
requirements:
  - id: GC-4.2.2.3.2-a
    clause: EN 300 392-3-13 4.2.2.3.2
    role: controlling
    level: shall
    text: A call from the SwMI's own user to its own group is extended to every SwMI in which the group is attached.
    purposes: [ISIGC/CTRL/SETUP/BV-03]
  - id: GC-4.2.2.3.2-b
    clause: EN 300 392-3-13 4.2.2.3.2
    role: controlling
    level: shall
    text: A call to a linking group is extended to the SwMIs of the groups that are linked to it.
    purposes: [ISIGC/CTRL/LINK/BV-01]
  - id: GC-4.2.2.3.2-c
    clause: EN 300 392-3-13 4.2.2.3.2
    role: originating
    level: shall
    text: After ISI-REROUTE, the request is sent to the linking controlling SwMI that it names.
    purposes: [ISIGC/ORIG/REROUTE/BV-01]
  - id: GC-4.2.2.3.5-a
    clause: EN 300 392-3-13 4.2.2.3.5
    role: originating or participating
    level: shall
    text: An invitation gets an acknowledgement, a delay or a rejection within its response time-out.
    purposes:
      - ISIGC/PART/SETUP/BV-01
      - ISIGC/PART/DELAY/BV-01
      - ISIGC/PART/REJECT/BV-01
      - ISIGC/ORIG/DELAY/BV-02
  - id: GC-4.2.2.3.5-b
    clause: EN 300 392-3-13 4.2.2.3.5
    role: originating or participating
    level: should
    text: The SwMI's own call timers are at least as long as those that the controlling SwMI gives.
    untestable: The clause's note makes the use of these values optional.
  - id: GC-4.2.2.3.6-a
    clause: EN 300 392-3-13 4.2.2.3.6
    role: controlling
    level: shall
    text: In an acknowledged call, the SwMIs that support such calls are polled once it is connected.
    purposes: [ISIGC/CTRL/POLL/BV-01]
  - id: GC-4.2.2.3.7-a
    clause: EN 300 392-3-13 4.2.2.3.7
    role: originating
    level: shall
    text: A SwMI whose request has been amalgamated drops it, and takes the incoming call.
    purposes: [ISIGC/ORIG/CALLERS/BV-02]
  - id: GC-4.2.2.3.8-a
    clause: EN 300 392-3-13 4.2.2.3.8
    role: controlling
    level: shall
    text: A further request for a group in a call is joined to that call, or rejected.
    purposes: [ISIGC/CTRL/CALLERS/BV-01]
  - id: GC-4.2.2.3.8-b
    clause: EN 300 392-3-13 4.2.2.3.8
    role: controlling
    level: shall
    text: A normal request for a group in an emergency call is joined to that call.
    purposes: [ISIGC/CTRL/CALLERS/BV-05]
  - id: GC-4.2.2.3.8-c
    clause: EN 300 392-3-13 4.2.2.3.8
    role: controlling
    level: shall
    text: Of simultaneous requests, an emergency one is served and the others are rejected.
    untestable: The tester cannot make two requests simultaneous for the IUT.
  - id: GC-4.2.2.3.10-a
    clause: EN 300 392-3-13 4.2.2.3.10
    role: controlling
    level: shall
    text: The call owner's request to disconnect releases the whole call.
    purposes: [ISIGC/CTRL/RELEASE/BV-02, ISIGC/CTRL/RELEASE/BV-07]
  - id: GC-4.2.2.3.10-b
    clause: EN 300 392-3-13 4.2.2.3.10
    role: controlling
    level: shall
    text: A SwMI is released when the group's last member there detaches.
    purposes: [ISIGC/CTRL/RELEASE/BV-04]
  - id: GC-5.3.3-a
    clause: EN 300 392-3-13 5.3.3
    role: controlling
    level: shall
    text: ISI-TX GRANTED says "granted" to the talker's SwMI, and "granted to another user" to the others (action 236).
    purposes: [ISIGC/CTRL/TALK/BV-01, ISIGC/CTRL/TALK/BV-02]
  - id: GC-5.3.3-b
    clause: EN 300 392-3-13 5.3.3
    role: controlling
    level: shall
    text: Only the talker's own ISI-TX CEASED ends a transmission (action 242).
    purposes: [ISIGC/CTRL/TALK/BO-01]
  - id: GC-5.3.3-c
    clause: EN 300 392-3-13 5.3.3
    role: controlling
    level: shall
    text: The queued request with the highest priority is granted first (action 245).
    purposes: [ISIGC/CTRL/TALK/BV-05]
  - id: GC-5.3.3-d
    clause: EN 300 392-3-13 5.3.3
    role: controlling
    level: should # 6.3.1.3 lets ISI-CONNECT name the talker instead.
    text: The invitation that merges a SwMI into an active call names the talker as calling party (action 270).
    purposes: [ISIGC/CTRL/CALLERS/BV-01, ISIGC/CTRL/CALLERS/BV-06]
