# EN 300 392-3-5 clauses 8 and 9: removal of subscriber information, and de-registration. Our copy ends inside 9.5.
format: 1
requirements:
  - id: MM-8.2-a
    clause: EN 300 392-3-5 8.2
    role: previous visited
    level: shall
    text: Every SwMI with ANF-ISIMM supports removal, after migration and after restricted migration.
    purposes: [ISIMM/PREVIOUS/REMOVE/BV-01, ISIMM/PREVIOUS/REMOVE/BV-04]
  - id: MM-8.4.1.1-a
    clause: EN 300 392-3-5 8.4.1.1
    role: home
    level: shall
    text: A subscriber who migrates or registers at home is removed from the SwMI in which he was recorded as migrated or restricted, and from no other.
    purposes: [ISIMM/HOME/REMOVE/BV-01, ISIMM/HOME/REMOVE/BV-02, ISIMM/HOME/REMOVE/BV-10, ISIMM/HOME/DEREG/BV-04]
  - id: MM-8.4.1.1-b
    clause: EN 300 392-3-5 8.4.1.1
    role: home
    level: shall
    text: A subscriber who is deleted is removed from the SwMI that he visits.
    purposes: [ISIMM/HOME/REMOVE/BV-12]
  - id: MM-8.4.1.1-c
    clause: EN 300 392-3-5 8.4.1.1
    role: home
    level: shall
    text: The removal is of the subscriber who has asked to migrate, so a request for one who is unknown brings none.
    purposes: [ISIMM/HOME/REJECT/BI-08]
  - id: MM-8.4.1.2-a
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: Each removal has an invoke id that no other open service has.
    purposes: [ISIMM/HOME/REMOVE/BV-13]
  - id: MM-8.4.1.2-b
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: REMOVE SUBS names the subscriber by ISSI and MNI, and the previous SwMI, and has the recovery flag off.
    purposes: [ISIMM/HOME/REMOVE/BV-01, ISIMM/HOME/REMOVE/BV-10, ISIMM/HOME/REMOVE/BV-12]
  - id: MM-8.4.1.2-c
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: Its migration type is that of the approval, or at home that which the radio asked for.
    purposes:
      [ISIMM/HOME/REMOVE/BV-01, ISIMM/HOME/REMOVE/BV-03, ISIMM/HOME/REMOVE/BV-04, ISIMM/HOME/REMOVE/BV-05,
       ISIMM/HOME/REMOVE/BV-06, ISIMM/HOME/REMOVE/BV-07, ISIMM/HOME/REMOVE/BV-08, ISIMM/HOME/REMOVE/BV-10,
       ISIMM/HOME/REMOVE/BV-11]
  - id: MM-8.4.1.2-d
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: With restoration it says whether the new SwMI supports that, and gives its PISN number.
    purposes:
      [ISIMM/HOME/REMOVE/BV-06, ISIMM/HOME/REMOVE/BV-07, ISIMM/HOME/REMOVE/BV-08, ISIMM/HOME/REMOVE/BV-11,
       ISIMM/HOME/REMOVE/BV-14]
  - id: MM-8.4.1.2-e
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: The removal of a deleted subscriber is forced, and an ordinary one is not.
    purposes: [ISIMM/HOME/REMOVE/BV-12, ISIMM/HOME/REMOVE/BV-01]
  - id: MM-8.4.1.2-f
    clause: EN 300 392-3-5 8.4.1.2
    role: previous visited
    level: shall
    text: A forced removal overrides the age stamp.
    purposes: [ISIMM/PREVIOUS/REMOVE/BV-03]
  - id: MM-8.4.1.2-g
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: If the migration request has an age, the removal has an age stamp that gives it.
    purposes: [ISIMM/HOME/AGE/BV-01, ISIMM/HOME/AGE/BV-02, ISIMM/HOME/REMOVE/BI-04]
  - id: MM-8.4.1.2-h
    clause: EN 300 392-3-5 8.4.1.2
    role: home
    level: shall
    text: With restoration it gives the MNI of the new SwMI beside that of the previous one.
    untestable: The only layout that we have for REMOVE SUBS has room for one of the two, so either is taken.
  - id: MM-8.4.2-a
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: A removal is carried out only for the subscriber that it names, and only if it is newer than his record.
    purposes:
      [ISIMM/PREVIOUS/REMOVE/BV-02, ISIMM/PREVIOUS/REMOVE/BO-03, ISIMM/PREVIOUS/REMOVE/BO-04,
       ISIMM/PREVIOUS/REMOVE/BO-06]
  - id: MM-8.4.2-b
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: The visitor's record and alias are then removed.
    purposes: [ISIMM/PREVIOUS/REMOVE/BV-01, ISIMM/PREVIOUS/REMOVE/BV-02, ISIMM/PREVIOUS/REMOVE/BV-04]
  - id: MM-8.4.2-c
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: His authentication and OTAR record is removed.
    untestable: "Text not held: that record comes from the services of clauses 10 to 12."
  - id: MM-8.4.2-d
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: His group attachments are removed, and a group with no member left is detached.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-8.4.2-e
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: With restoration, supported by the new and the previous SwMI, any individual call is restored in the new one.
    purposes: [ISIMM/PREVIOUS/RESTORE/BV-03, ISIMM/HOME/RESTORE/BV-01]
  - id: MM-8.4.2-f
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: With restricted migration only an emergency call may be restored.
    purposes: [ISIMM/PREVIOUS/RESTORE/BV-04, ISIMM/PREVIOUS/RESTORE/BV-05]
  - id: MM-8.4.2-g
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: Where no restoration is asked for, or either SwMI does not support it, the visitor's calls are cleared.
    purposes:
      [ISIMM/PREVIOUS/RESTORE/BV-01, ISIMM/PREVIOUS/RESTORE/BV-02, ISIMM/PREVIOUS/RESTORE/BV-06,
       ISIMM/HOME/RESTORE/BV-02]
  - id: MM-8.4.2-h
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: should
    text: A timer keeps the call's data until it has been restored.
    untestable: Its value is a local matter. Timer T1 of the restoration itself is tested with the individual call.
  - id: MM-8.4.2-i
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: should
    text: Call control is told when the visitor was the last member of a group.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-8.4.2-j
    clause: EN 300 392-3-5 8.4.2
    role: previous visited
    level: shall
    text: The answer is REMOVE SUBS RESP with the removal's invoke id, ISSI and MNI, and the recovery flag off.
    purposes: [ISIMM/PREVIOUS/REMOVE/BV-01, ISIMM/PREVIOUS/REMOVE/BV-05]
  - id: MM-8.4.2-k
    clause: EN 300 392-3-5 8.4.2
    role: home
    level: shall
    text: That answer ends the removal.
    purposes: [ISIMM/HOME/REMOVE/BV-01, ISIMM/APDU/RESULT/BV-04]
  - id: MM-8.5-a
    clause: EN 300 392-3-5 8.5
    role: previous visited
    level: shall
    text: A removal that cannot be carried out gets REMOVE REJ, and leaves the database as it was.
    purposes:
      [ISIMM/PREVIOUS/REMOVE/BO-03, ISIMM/PREVIOUS/REMOVE/BO-04, ISIMM/PREVIOUS/REMOVE/BO-05,
       ISIMM/PREVIOUS/REMOVE/BI-02]
  - id: MM-8.5-b
    clause: EN 300 392-3-5 8.5
    role: previous visited
    level: shall
    text: REMOVE REJ has the removal's invoke id, ISSI and MNI, the cause that fits, and the recovery flag off.
    purposes: [ISIMM/PREVIOUS/REMOVE/BO-03, ISIMM/PREVIOUS/REMOVE/BO-05, ISIMM/PREVIOUS/REMOVE/BI-01]
  - id: MM-8.5-c
    clause: EN 300 392-3-5 8.5
    role: home
    level: shall
    text: A removal that fails is invoked again until it succeeds.
    purposes: [ISIMM/HOME/REMOVE/BI-01, ISIMM/HOME/REMOVE/BI-02, ISIMM/HOME/REMOVE/TI-01]
  - id: MM-8.5-d
    clause: EN 300 392-3-5 8.5
    role: home
    level: shall
    text: One that is rejected for its age stamp is not invoked again.
    purposes: [ISIMM/HOME/REMOVE/BI-03]
  - id: MM-8.5-e
    clause: EN 300 392-3-5 8.5
    role: previous visited
    level: shall
    text: The removal of a subscriber who has no record is acknowledged.
    purposes: [ISIMM/PREVIOUS/REMOVE/BO-01, ISIMM/PREVIOUS/REMOVE/BO-02]
  - id: MM-8.5-f
    clause: EN 300 392-3-5 8.5
    role: previous visited
    level: shall
    text: A removal with an unknown subscriber MNI or an unrecoverable error is rejected.
    purposes: [ISIMM/PREVIOUS/REMOVE/BI-01, ISIMM/PREVIOUS/REMOVE/BI-02]
  - id: MM-8.6-a
    clause: EN 300 392-3-5 8.6
    role: home
    level: shall
    text: A migration whose authentication failed causes no removal.
    untestable: "Text not held: authentication is in clauses 10 to 12."
  - id: MM-9.2-a
    clause: EN 300 392-3-5 9.2
    role: any
    level: shall
    text: Every SwMI with ANF-ISIMM supports de-registration.
    purposes: [ISIMM/HOME/DEREG/BV-01, ISIMM/VISITED/DEREG/BV-01]
  - id: MM-9.4.1.1-a
    clause: EN 300 392-3-5 9.4.1.1
    role: visited
    level: shall
    text: A migrated or restricted visitor who de-registers causes DE-REGISTRATION to his home SwMI.
    purposes: [ISIMM/VISITED/DEREG/BV-01, ISIMM/VISITED/DEREG/BV-03]
  - id: MM-9.4.1.1-b
    clause: EN 300 392-3-5 9.4.1.1
    role: visited
    level: shall
    text: So does one with whom radio contact is lost.
    purposes: [ISIMM/VISITED/DEREG/BV-02]
  - id: MM-9.4.1.2-a
    clause: EN 300 392-3-5 9.4.1.2
    role: visited
    level: shall
    text: The visitor's record and alias are removed.
    purposes: [ISIMM/VISITED/DEREG/BV-01, ISIMM/VISITED/DEREG/BV-02, ISIMM/VISITED/DEREG/BV-03, ISIMM/APDU/RESULT/BV-05]
  - id: MM-9.4.1.2-b
    clause: EN 300 392-3-5 9.4.1.2
    role: visited
    level: shall
    text: His authentication record and group attachments are removed, and a group with no member left is detached.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-9.4.1.2-c
    clause: EN 300 392-3-5 9.4.1.2
    role: visited
    level: shall
    text: DE-REGISTRATION names the subscriber by ISSI and MNI, and the visited SwMI by its MNI.
    purposes: [ISIMM/VISITED/DEREG/BV-01, ISIMM/VISITED/MIGRATE/BV-08]
  - id: MM-9.4.1.2-d
    clause: EN 300 392-3-5 9.4.1.2
    role: visited
    level: shall
    text: Its type says whether the subscriber de-registered or the SwMI lost him.
    purposes: [ISIMM/VISITED/DEREG/BV-01, ISIMM/VISITED/DEREG/BV-02]
  - id: MM-9.4.1.2-e
    clause: EN 300 392-3-5 9.4.1.2
    role: visited
    level: shall
    text: Each de-registration has an invoke id that no other open service has.
    purposes: [ISIMM/VISITED/DEREG/BV-04]
  - id: MM-9.4.2-a
    clause: EN 300 392-3-5 9.4.2
    role: home
    level: shall
    text: A de-registration counts only if the subscriber is recorded as migrated or restricted in the SwMI that sends it.
    purposes: [ISIMM/HOME/DEREG/BO-01, ISIMM/HOME/DEREG/BI-02]
  - id: MM-9.4.2-b
    clause: EN 300 392-3-5 9.4.2
    role: home
    level: shall
    text: His location is then removed, and he counts as de-registered.
    purposes: [ISIMM/HOME/DEREG/BV-01, ISIMM/HOME/DEREG/BV-02, ISIMM/HOME/DEREG/BV-03, ISIMM/HOME/DEREG/BV-04]
  - id: MM-9.4.2-c
    clause: EN 300 392-3-5 9.4.2
    role: home
    level: shall
    text: His group attachments are removed.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-9.4.2-d
    clause: EN 300 392-3-5 9.4.2
    role: home
    level: shall
    text: The answer is DE-REGISTRATION RESP with the request's invoke id and ISSI.
    purposes: [ISIMM/HOME/DEREG/BV-01, ISIMM/HOME/DEREG/BV-02, ISIMM/HOME/DEREG/BV-03]
  - id: MM-9.4.2-e
    clause: EN 300 392-3-5 9.4.2
    role: visited
    level: shall
    text: That answer ends the de-registration.
    purposes: [ISIMM/VISITED/DEREG/BV-01, ISIMM/APDU/RESULT/BV-05]
  - id: MM-9.5-a
    clause: EN 300 392-3-5 9.5
    role: home
    level: shall
    text: A de-registration that cannot be carried out gets DE-REG REJ, and leaves the database as it was.
    purposes: [ISIMM/HOME/DEREG/BO-02, ISIMM/HOME/DEREG/BO-03, ISIMM/APDU/ERROR/BI-03]
  - id: MM-9.5-b
    clause: EN 300 392-3-5 9.5
    role: home
    level: shall
    text: DE-REG REJ has the request's invoke id and ISSI, and a cause.
    purposes: [ISIMM/HOME/DEREG/BO-02, ISIMM/HOME/DEREG/BO-03, ISIMM/HOME/DEREG/BI-01]
  - id: MM-9.5-c
    clause: EN 300 392-3-5 9.5
    role: visited
    level: shall
    text: What the visited SwMI does after DE-REG REJ.
    untestable: "Text not held: our copy ends before it."
