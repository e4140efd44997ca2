# EN 300 392-3-5 clause 7: restricted migration.
format: 1
requirements:
  - id: MM-7.1-a
    clause: EN 300 392-3-5 7.1
    role: any
    level: should
    text: A SwMI broadcasts those of its neighbour cells that lie in other networks.
    untestable: It happens at the air interface, between the IUT and its neighbours' cells.
  - id: MM-7.3-a
    clause: EN 300 392-3-5 7.3
    role: home
    level: shall
    text: Restricted migration is used only if both SwMIs support it.
    purposes: [ISIMM/HOME/RESTRICTED/BI-01, ISIMM/HOME/RESTRICTED/BI-03]
  - id: MM-7.3-b
    clause: EN 300 392-3-5 7.3
    role: visited
    level: shall
    text: A restricted visitor receives emergency calls, and no others.
    purposes: [ISIMM/VISITED/RESTRICTED/BV-01, ISIMM/VISITED/RESTRICTED/BV-02, ISIMM/VISITED/RESTRICTED/BV-03]
  - id: MM-7.3-c
    clause: EN 300 392-3-5 7.3
    role: home
    level: shall
    text: An emergency group call is restored when its member has a restricted migration.
    untestable: "Text not held: the clause leaves it to another standard, and a group needs the attachment service of clause 15."
  - id: MM-7.3-d
    clause: EN 300 392-3-5 7.3
    role: visited
    level: shall
    text: He can make emergency calls, and no others.
    purposes: [ISIMM/VISITED/RESTRICTED/BV-05, ISIMM/VISITED/RESTRICTED/BV-06]
  - id: MM-7.5.1.1-a
    clause: EN 300 392-3-5 7.5.1.1
    role: visited
    level: shall
    text: "Case 1: for a visitor who is known to get no more, the request is for restricted migration."
    purposes: [ISIMM/VISITED/RESTRICTED/BV-01]
  - id: MM-7.5.1.1-b
    clause: EN 300 392-3-5 7.5.1.1
    role: home
    level: shall
    text: "Case 2: a subscriber who may have no more is granted restricted migration, if the visited SwMI supports it."
    purposes: [ISIMM/HOME/RESTRICTED/BV-02, ISIMM/HOME/MIGRATE/BV-06]
  - id: MM-7.5.1.1-c
    clause: EN 300 392-3-5 7.5.1.1
    role: home
    level: shall
    text: "Case 3: likewise if that follows from the answer to the basic or the SS profiles."
    purposes: [ISIMM/HOME/RESTRICTED/BV-03, ISIMM/HOME/RESTRICTED/BV-04]
  - id: MM-7.5.1.2-a
    clause: EN 300 392-3-5 7.5.1.2
    role: visited
    level: shall
    text: In case 1 the request is as in 6.5.1.2, with a restricted type, and restricted migration marked as supported.
    purposes: [ISIMM/VISITED/RESTRICTED/BV-01]
  - id: MM-7.5.1.2-b
    clause: EN 300 392-3-5 7.5.1.2
    role: visited
    level: shall
    text: Its type asks for call restoration exactly when the radio did, and then it says whether that is supported.
    purposes: [ISIMM/VISITED/RESTRICTED/BV-01, ISIMM/VISITED/RESTRICTED/BV-04]
  - id: MM-7.5.1.2-c
    clause: EN 300 392-3-5 7.5.1.2
    role: home
    level: shall
    text: In cases 2 and 3 the subscriber is recorded as restricted, with the visited SwMI and the age of the request.
    purposes:
      [ISIMM/HOME/RESTRICTED/BV-02, ISIMM/HOME/RESTRICTED/BV-03, ISIMM/HOME/RESTRICTED/BV-07,
       ISIMM/HOME/RESTRICTED/BO-02]
  - id: MM-7.5.1.2-d
    clause: EN 300 392-3-5 7.5.1.2
    role: home
    level: shall
    text: Their approval has the request's invoke id and ISSI, one of the offered profile sets and the recovery flag off.
    purposes: [ISIMM/HOME/RESTRICTED/BV-02, ISIMM/HOME/RESTRICTED/BV-03, ISIMM/HOME/RESTRICTED/BV-04]
  - id: MM-7.5.1.2-e
    clause: EN 300 392-3-5 7.5.1.2
    role: home
    level: shall
    text: Its type is restricted, with restoration if that was asked for and is supported by the visited SwMI.
    purposes: [ISIMM/HOME/RESTRICTED/BV-02, ISIMM/HOME/REMOVE/BV-08]
  - id: MM-7.5.1.2-f
    clause: EN 300 392-3-5 7.5.1.2
    role: home
    level: shall
    text: In case 3 any temporary profile is removed from the home database.
    untestable: No PDU that we hold shows a home SwMI's copy of a temporary profile.
  - id: MM-7.5.1.2-g
    clause: EN 300 392-3-5 7.5.1.2
    role: visited
    level: shall
    text: A PISN number of the home SwMI in the approval is saved and used.
    untestable: The only layout that we have for MIGRATION RESP has no place for this number.
  - id: MM-7.5.2.1-a
    clause: EN 300 392-3-5 7.5.2.1
    role: home
    level: shall
    text: A restricted request goes on only if it is newer than the record, and the subscriber has the right.
    purposes: [ISIMM/HOME/RESTRICTED/BO-01, ISIMM/HOME/RESTRICTED/BI-02]
  - id: MM-7.5.2.1-b
    clause: EN 300 392-3-5 7.5.2.1
    role: home
    level: shall
    text: The subscriber is then recorded as restricted, with the visited SwMI and the age of the request.
    purposes: [ISIMM/HOME/RESTRICTED/BV-01, ISIMM/HOME/RESTRICTED/BO-01, ISIMM/HOME/RESTRICTED/BV-06]
  - id: MM-7.5.2.1-c
    clause: EN 300 392-3-5 7.5.2.1
    role: home
    level: shall
    text: The approval has the request's invoke id and ISSI, a restricted type, one of the offered profile sets and the recovery flag off.
    purposes:
      [ISIMM/HOME/RESTRICTED/BV-01, ISIMM/HOME/RESTRICTED/BV-05, ISIMM/HOME/REMOVE/BV-04, ISIMM/HOME/REMOVE/BV-05,
       ISIMM/HOME/REMOVE/BV-07]
  - id: MM-7.5.2.2-a
    clause: EN 300 392-3-5 7.5.2.2
    role: home
    level: shall
    text: After a restricted migration the subscriber is removed from any previous visited SwMI.
    purposes: [ISIMM/HOME/REMOVE/BV-04]
  - id: MM-7.5.2.3-a
    clause: EN 300 392-3-5 7.5.2.3
    role: home
    level: shall
    text: That removal says whether the new SwMI supports the restoration that was asked for.
    purposes: [ISIMM/HOME/REMOVE/BV-05, ISIMM/HOME/REMOVE/BV-07]
  - id: MM-7.5.2.4-a
    clause: EN 300 392-3-5 7.5.2.4
    role: visited
    level: shall
    text: A restricted approval counts only if it has the request's invoke id.
    purposes: [ISIMM/VISITED/RESTRICTED/BI-02]
  - id: MM-7.5.2.4-b
    clause: EN 300 392-3-5 7.5.2.4
    role: visited
    level: shall
    text: The visitor is then recorded as restricted, and accepted at the air interface.
    purposes:
      [ISIMM/VISITED/RESTRICTED/BV-01, ISIMM/VISITED/RESTRICTED/BV-02, ISIMM/VISITED/RESTRICTED/BV-03,
       ISIMM/VISITED/RESTRICTED/BV-04]
  - id: MM-7.5.2.4-c
    clause: EN 300 392-3-5 7.5.2.4
    role: visited
    level: shall
    text: The age of the restricted migration is saved.
    purposes: [ISIMM/PREVIOUS/REMOVE/BO-07]
  - id: MM-7.6-a
    clause: EN 300 392-3-5 7.6
    role: home
    level: shall
    text: A restricted migration that fails gets MIGRATION REJ as in 6.6, and the subscriber counts as de-registered.
    purposes: [ISIMM/HOME/RESTRICTED/BI-02, ISIMM/HOME/RESTRICTED/BI-03]
  - id: MM-7.6-b
    clause: EN 300 392-3-5 7.6
    role: visited
    level: shall
    text: It is then invoked again, at most twice, and if that fails the radio is rejected.
    purposes: [ISIMM/VISITED/RESTRICTED/BI-01]
  - id: MM-7.6-c
    clause: EN 300 392-3-5 7.6
    role: home
    level: shall
    text: The subscriber is removed from the previous SwMI.
    purposes: [ISIMM/HOME/RESTRICTED/BI-02]
  - id: MM-7.6-d
    clause: EN 300 392-3-5 7.6
    role: any
    level: should
    text: After a temporary failure the databases are recovered.
    untestable: "Text not held: the recovery service is in clause 13. The purposes let its PDUs pass."
  - id: MM-7.6-e
    clause: EN 300 392-3-5 7.6
    role: home
    level: should
    text: The cause unknown error brings no removal. The clause excepts it from the duty, and has no "shall not".
    purposes: [ISIMM/HOME/REJECT/BI-10]
  - id: MM-7.6.1-a
    clause: EN 300 392-3-5 7.6.1
    role: visited
    level: shall
    text: If an approved restricted migration cannot be completed, the subscriber is de-registered.
    purposes: [ISIMM/VISITED/RESTRICTED/BO-01]
  - id: MM-7.6.1-b
    clause: EN 300 392-3-5 7.6.1
    role: visited
    level: shall
    text: An unrecoverable error in the approval also has him de-registered.
    untestable: The clause does not say which errors these are, and a PDU that cannot be read gets a ReturnError.
  - id: MM-7.6.2-a
    clause: EN 300 392-3-5 7.6.2
    role: home
    level: shall
    text: A restricted request that is barred or too old is rejected as 7.6 says.
    purposes: [ISIMM/HOME/RESTRICTED/BI-02, ISIMM/HOME/RESTRICTED/BO-01]
  - id: MM-7.7.2-a
    clause: EN 300 392-3-5 7.7.2
    role: any
    level: shall
    text: Restricted migration is independent of group attachment; a group attached for a subscriber who is then rejected is detached.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-7.8-a
    clause: EN 300 392-3-5 7.8
    role: home
    level: shall
    text: No SS profile follows the approval of a restricted migration.
    purposes: [ISIMM/HOME/RESTRICTED/BV-05]
