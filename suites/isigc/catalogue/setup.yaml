# EN 300 392-3-13 clauses 6.4 and 6.5.2: states and call set-up.
format: 1
requirements:
  - id: GC-6.4.1.2-a
    clause: EN 300 392-3-13 6.4.1.2
    role: originating
    level: shall
    text: A rejected request ends the call for the calling user.
    purposes: [ISIGC/ORIG/REJECT/BV-01]
  - id: GC-6.4.1.2-b
    clause: EN 300 392-3-13 6.4.1.2
    role: gateway
    level: shall
    text: A call from an external user is not delayed by its originating SwMI.
    purposes: [ISIGC/ORIG/SETUP/BV-09, ISIGC/ORIG/DELAY/BV-03]
  - id: GC-6.4.1.4-a
    clause: EN 300 392-3-13 6.4.1.4
    role: originating
    level: shall
    text: A delayed originating SwMI keeps the session, and answers a renewed invitation.
    purposes: [ISIGC/ORIG/DELAY/BV-01]
  - id: GC-6.4.2.4-a
    clause: EN 300 392-3-13 6.4.2.4
    role: controlling
    level: shall
    text: A SwMI with newly attached members is invited to the active call, and connected.
    purposes: [ISIGC/CTRL/LATE/BV-01]
  - id: GC-6.4.3.3-a
    clause: EN 300 392-3-13 6.4.3.3
    role: participating
    level: shall
    text: A delaying SwMI acknowledges when it has become ready.
    purposes: [ISIGC/PART/DELAY/BV-01, ISIGC/PART/DELAY/BV-03]
  - id: GC-6.4.3.4-a
    clause: EN 300 392-3-13 6.4.3.4
    role: participating
    level: shall
    text: A delayed participating SwMI keeps the session, and answers a renewed invitation.
    purposes: [ISIGC/PART/DELAY/BV-02]
  - id: GC-6.4.3.7-a
    clause: EN 300 392-3-13 6.4.3.7
    role: participating
    level: shall
    text: ISI-RELEASE ends the call for the SwMI's members, and leaves it free for another invitation.
    purposes: [ISIGC/PART/SETUP/BV-02, ISIGC/PART/RELEASE/BV-03, ISIGC/PART/RELEASE/BV-04]
  - id: GC-6.5.2.1-a
    clause: EN 300 392-3-13 6.5.2.1
    role: originating
    level: shall
    text: A call to another SwMI's group opens a session to the group's home with ISI-ORIGINATING SETUP.
    purposes: [ISIGC/ORIG/SETUP/BV-01]
  - id: GC-6.5.2.1-b
    clause: EN 300 392-3-13 6.5.2.1
    role: originating
    level: shall
    text: A call to the SwMI's own group that is linked under another's control is forwarded to that SwMI, as from an attached user.
    purposes: [ISIGC/ORIG/REROUTE/BV-02, ISIGC/ORIG/REROUTE/BV-04]
  - id: GC-6.5.2.1-c
    clause: EN 300 392-3-13 6.5.2.1
    role: originating
    level: shall
    text: The group attachment indicator says whether the calling user is attached to the group.
    purposes: [ISIGC/ORIG/SETUP/BV-01, ISIGC/ORIG/SETUP/BV-07]
  - id: GC-6.5.2.2-a
    clause: EN 300 392-3-13 6.5.2.2
    role: group home
    level: shall
    text: A request for a group that is linked under another's control gets ISI-REROUTE with that SwMI's MNI.
    purposes: [ISIGC/CTRL/LINK/BV-02]
  - id: GC-6.5.2.2-b
    clause: EN 300 392-3-13 6.5.2.2
    role: group home
    level: shall
    text: The session is closed after ISI-REROUTE.
    purposes: [ISIGC/CTRL/LINK/BV-02, ISIGC/PSS1/CTRL/BV-04]
  - id: GC-6.5.2.3-a
    clause: EN 300 392-3-13 6.5.2.3
    role: controlling
    level: should
    text: The originating SwMI is first told the call status and the set-up time in ISI-INFO.
    purposes: [ISIGC/CTRL/SETUP/BV-04]
  - id: GC-6.5.2.3-b
    clause: EN 300 392-3-13 6.5.2.3
    role: controlling
    level: shall
    text: The originating SwMI gets ISI-SETUP INITIATE in the session that it opened.
    purposes: [ISIGC/CTRL/SETUP/BV-01]
  - id: GC-6.5.2.3-c
    clause: EN 300 392-3-13 6.5.2.3
    role: controlling
    level: shall
    text: Each participating SwMI gets ISI-SETUP INITIATE in a new session.
    purposes: [ISIGC/CTRL/SETUP/BV-02]
  - id: GC-6.5.2.3-d
    clause: EN 300 392-3-13 6.5.2.3
    role: controlling
    level: shall
    text: A caller who is not attached to the group, but may take part, gets ISI-SETUP INITIATE.
    purposes: [ISIGC/CTRL/SETUP/BV-11]
  - id: GC-6.5.2.3-e
    clause: EN 300 392-3-13 6.5.2.3
    role: controlling
    level: shall
    text: If such a caller needs call specific profiles, the invitation flags and carries both.
    untestable: The profiles' layouts are in EN 300 392-3-15, and the need for them is the SwMI's own judgement.
  - id: GC-6.5.2.3-f
    clause: EN 300 392-3-13 6.5.2.3
    role: originating
    level: shall
    text: Such profiles and such a membership last only for the call.
    untestable: This is in the SwMI's database, and nothing on the ISI depends on it.
  - id: GC-6.5.2.4-a
    clause: EN 300 392-3-13 6.5.2.4
    role: originating or participating
    level: shall
    text: A SwMI that accepts the call sends ISI-SETUP ACKNOWLEDGE in the same session.
    purposes: [ISIGC/ORIG/SETUP/BV-01, ISIGC/PART/SETUP/BV-01]
  - id: GC-6.5.2.4-b
    clause: EN 300 392-3-13 6.5.2.4
    role: originating or participating
    level: shall
    text: When T2, as announced in the acknowledgement, runs out, ISI-DISCONNECT is sent.
    purposes: [ISIGC/ORIG/TIMER/TI-01, ISIGC/PART/TIMER/TI-01]
  - id: GC-6.5.2.4-c
    clause: EN 300 392-3-13 6.5.2.4
    role: originating
    level: shall
    text: If the caller withdraws before the acknowledgement, ISI-REJECT is sent and the session is ended.
    purposes: [ISIGC/ORIG/REJECT/BV-02]
  - id: GC-6.5.2.4-d
    clause: EN 300 392-3-13 6.5.2.4
    role: originating or participating
    level: shall
    text: The acknowledgement says whether resources are allocated permanently or temporarily.
    purposes: [ISIGC/PART/SETUP/BV-03, ISIGC/PART/RESOURCE/BV-01]
  - id: GC-6.5.2.5-a
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: Having decided to connect the call, the SwMI sends ISI-CONNECT to those that are ready.
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/SETUP/BV-02]
  - id: GC-6.5.2.5-b
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: ISI-CONNECT shows every SwMI the same elected calling party.
    purposes: [ISIGC/CTRL/CALLERS/BV-02, ISIGC/CTRL/CALLERS/BV-03, ISIGC/CTRL/CALLERS/BV-07]
  - id: GC-6.5.2.5-c
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: A calling party that is not elected has no request to talk pending.
    purposes: [ISIGC/CTRL/CALLERS/BV-02]
  - id: GC-6.5.2.5-d
    clause: EN 300 392-3-13 6.5.2.5
    role: originating or participating
    level: shall
    text: ISI-CONNECT stops T2.
    purposes: [ISIGC/PART/TIMER/TI-02]
  - id: GC-6.5.2.5-e
    clause: EN 300 392-3-13 6.5.2.5
    role: originating or participating
    level: shall
    text: ISI-CONNECT connects the calling user and the members.
    purposes: [ISIGC/ORIG/SETUP/BV-01, ISIGC/PART/SETUP/BV-02]
  - id: GC-6.5.2.5-f
    clause: EN 300 392-3-13 6.5.2.5
    role: originating
    level: shall
    text: If ISI-CONNECT shows another calling party, the SwMI's own caller only listens.
    purposes: [ISIGC/ORIG/SETUP/BV-10]
  - id: GC-6.5.2.5-g
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: To delay the call, ISI-RELEASE is sent to the SwMIs that have acknowledged, and their sessions are kept.
    purposes: [ISIGC/CTRL/DELAY/BV-01]
  - id: GC-6.5.2.5-h
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: When T1 runs out, the sessions with the delaying SwMIs are ended.
    purposes: [ISIGC/CTRL/TIMER/TI-01]
  - id: GC-6.5.2.5-i
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: shall
    text: After T1, the delayed SwMIs are set up again or released.
    purposes: [ISIGC/CTRL/TIMER/TI-01]
  - id: GC-6.5.2.5-j
    clause: EN 300 392-3-13 6.5.2.5
    role: controlling
    level: should # Stated with no "shall".
    text: The first transmission goes only to the elected calling party, and only if it asked to talk.
    purposes: [ISIGC/CTRL/SETUP/BV-12, ISIGC/CTRL/CALLERS/BV-02, ISIGC/CTRL/CALLERS/BV-07, ISIGC/CTRL/REJECT/BV-04]
  - id: GC-6.5.2.6-a
    clause: EN 300 392-3-13 6.5.2.6
    role: controlling
    level: shall
    text: A delaying SwMI that acknowledges after the call is connected gets ISI-CONNECT.
    purposes: [ISIGC/CTRL/DELAY/BV-03]
  - id: GC-6.5.2.6-b
    clause: EN 300 392-3-13 6.5.2.6
    role: controlling
    level: shall
    text: To go on with a delayed call, each delayed SwMI gets ISI-SETUP INITIATE in its session.
    purposes: [ISIGC/CTRL/DELAY/BV-01]
  - id: GC-6.5.2.6-c
    clause: EN 300 392-3-13 6.5.2.6
    role: controlling
    level: shall
    text: If the call stays delayed, each SwMI that has now acknowledged gets ISI-RELEASE.
    purposes: [ISIGC/CTRL/DELAY/BV-02, ISIGC/CTRL/DELAY/BV-04]
  - id: GC-6.5.2.7-a
    clause: EN 300 392-3-13 6.5.2.7
    role: controlling
    level: shall
    text: A request that is refused gets ISI-REJECT with a fitting cause, and its session is ended.
    purposes: [ISIGC/CTRL/REJECT/BV-01, ISIGC/CTRL/REJECT/BV-02]
  - id: GC-6.5.2.7-b
    clause: EN 300 392-3-13 6.5.2.7
    role: originating
    level: shall
    text: A SwMI that drops out because it has no resources for its caller in time sends ISI-REJECT, and its session is ended.
    purposes: [ISIGC/ORIG/REJECT/BV-04]
  - id: GC-6.5.2.7-c
    clause: EN 300 392-3-13 6.5.2.7
    role: controlling
    level: shall
    text: An originating SwMI that disconnects with an ISI cause during set-up gets ISI-RELEASE, and its session is ended.
    purposes: [ISIGC/CTRL/RELEASE/BV-05]
  - id: GC-6.5.2.7-d
    clause: EN 300 392-3-13 6.5.2.7
    role: participating
    level: shall
    text: An invitation that is refused gets ISI-REJECT with a fitting cause, and its session is ended.
    purposes: [ISIGC/PART/REJECT/BV-01]
  - id: GC-6.5.2.7-e
    clause: EN 300 392-3-13 6.5.2.7
    role: controlling
    level: shall
    text: After ISI-REJECT the call goes on without that SwMI, or all the others get ISI-RELEASE.
    purposes: [ISIGC/CTRL/REJECT/BV-03, ISIGC/CTRL/REJECT/BV-04]
  - id: GC-6.5.2.8.2-a
    clause: EN 300 392-3-13 6.5.2.8.2
    role: controlling
    level: shall
    text: A request from a SwMI that is not in the call gets ISI-SETUP INITIATE, and that SwMI is merged into the call.
    purposes: [ISIGC/CTRL/CALLERS/BV-01, ISIGC/CTRL/CALLERS/BV-07]
  - id: GC-6.5.2.8.3-a
    clause: EN 300 392-3-13 6.5.2.8.3
    role: participating
    level: should
    text: A user who calls a group whose call is active is joined locally, with no ISI signalling but a request to talk.
    purposes: [ISIGC/PART/CALLERS/BV-02]
  - id: GC-6.5.2.8.4-a
    clause: EN 300 392-3-13 6.5.2.8.4
    role: originating
    level: should
    text: A second calling user during set-up causes no second request.
    purposes: [ISIGC/ORIG/CALLERS/BV-01]
  - id: GC-6.5.2.8.4-b
    clause: EN 300 392-3-13 6.5.2.8.4
    role: controlling
    level: shall
    text: ISI-CONNECT names the calling party if it is not the one in the invitation.
    purposes: [ISIGC/CTRL/CALLERS/BV-02]
  - id: GC-6.5.2.8.4-c
    clause: EN 300 392-3-13 6.5.2.8.4
    role: controlling
    level: should
    text: ISI-CONNECT leaves the calling party out if it is the one in the invitation.
    purposes: [ISIGC/CTRL/SETUP/BV-01]
  - id: GC-6.5.2.8.5-a
    clause: EN 300 392-3-13 6.5.2.8.5
    role: participating
    level: shall
    text: A participating SwMI that has sent a request answers from then on as originating SwMI.
    purposes: [ISIGC/PART/CALLERS/BV-01]
  - id: GC-6.5.2.8.6-a
    clause: EN 300 392-3-13 6.5.2.8.6
    role: originating or participating
    level: shall
    text: An emergency call to a group in a normal call is requested in a new session.
    purposes: [ISIGC/PART/CALLERS/BV-03]
  - id: GC-6.5.2.8.6-b
    clause: EN 300 392-3-13 6.5.2.8.6
    role: controlling
    level: shall
    text: An emergency request releases the group's normal call, and an emergency call is set up to every SwMI.
    purposes: [ISIGC/CTRL/CALLERS/BV-04]
  - id: GC-6.5.2.8.7-a
    clause: EN 300 392-3-13 6.5.2.8.7
    role: originating or participating
    level: shall
    text: A calling party that is not compatible with the active call causes no ISI signalling.
    untestable: Each SwMI decides for itself what is compatible.
  - id: GC-6.5.2.8.9-a
    clause: EN 300 392-3-13 6.5.2.8.9
    role: controlling
    level: shall
    text: A request in an existing session gets no answer.
    purposes: [ISIGC/CTRL/CALLERS/BV-02]
  - id: GC-6.5.2.8.9-b
    clause: EN 300 392-3-13 6.5.2.8.9
    role: controlling
    level: shall
    text: A request in a second session gets ISI-SETUP INITIATE, marked as amalgamated, in a message that ends that session.
    purposes: [ISIGC/CTRL/CALLERS/BV-03]
  - id: GC-6.5.2.8.9-c
    clause: EN 300 392-3-13 6.5.2.8.9
    role: originating or participating
    level: shall
    text: After an amalgamation, the call goes on in the older session.
    purposes: [ISIGC/ORIG/CALLERS/BV-02, ISIGC/PART/CALLERS/BV-01]
  - id: GC-6.5.2.9-a
    clause: EN 300 392-3-13 6.5.2.9
    role: originating
    level: shall
    text: The request gives the group's usual security level.
    purposes: [ISIGC/ORIG/SETUP/BV-01, ISIGC/ORIG/SETUP/BV-11]
  - id: GC-6.5.2.9-b
    clause: EN 300 392-3-13 6.5.2.9
    role: controlling
    level: shall
    text: The invitation gives the recommended security level, and ISI-CONNECT the one to use.
    purposes: [ISIGC/CTRL/SETUP/BV-01, ISIGC/CTRL/SECURITY/BV-01]
  - id: GC-6.5.2.9-c
    clause: EN 300 392-3-13 6.5.2.9
    role: originating or participating
    level: shall
    text: The acknowledgement returns the recommended security level if the SwMI can follow it.
    purposes: [ISIGC/PART/SECURITY/BV-01]
  - id: GC-6.5.2.9-d
    clause: EN 300 392-3-13 6.5.2.9
    role: originating or participating
    level: shall
    text: Otherwise it gives the level that the SwMI can use for the group.
    purposes: [ISIGC/PART/SECURITY/BV-02]
  - id: GC-6.5.2.9-e
    clause: EN 300 392-3-13 6.5.2.9
    role: originating or participating
    level: shall
    text: The security level in ISI-CONNECT is the one used.
    untestable: Only the air interface shows its ciphering.
  - id: GC-6.5.2.9-f
    clause: EN 300 392-3-13 6.5.2.9
    role: controlling
    level: should # The clause gives these two courses, each with "may".
    text: A SwMI that cannot use the recommended security level is connected in class 1, or left out.
    purposes: [ISIGC/CTRL/SECURITY/BV-01]
