# EN 300 392-3-5 clause 6: migration. We hold stage 1, whose primitives stand for the PDUs of the same names.
format: 1
requirements:
  - id: MM-6.1-a
    clause: EN 300 392-3-5 6.1
    role: any
    level: should
    text: A SwMI broadcasts those of its neighbour cells that lie in other networks.
    untestable: It happens at the air interface, between the IUT and its neighbours' cells.
  - id: MM-6.3-a
    clause: EN 300 392-3-5 6.3
    role: any
    level: shall
    text: Every SwMI with ANF-ISIMM supports migration, and both ends record it so that the subscriber can be found.
    purposes: [ISIMM/HOME/MIGRATE/BV-02, ISIMM/VISITED/MIGRATE/BV-01]
  - id: MM-6.5.1.1-a
    clause: EN 300 392-3-5 6.5.1.1
    role: visited
    level: shall
    text: A radio of another network that asks to register, has no record and is not barred or restricted in advance, causes MIGRATION to its home SwMI.
    purposes:
      [ISIMM/VISITED/MIGRATE/BV-01, ISIMM/VISITED/DEREG/BV-01, ISIMM/PREVIOUS/REMOVE/BV-01, ISIMM/VISITED/MIGRATE/BV-08]
  - id: MM-6.5.1.2-a
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: Each migration has an invoke id that no other open service has.
    purposes: [ISIMM/VISITED/MIGRATE/BV-07]
  - id: MM-6.5.1.2-b
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: MIGRATION names the subscriber by ISSI and MNI, and the visited SwMI by its MNI.
    purposes: [ISIMM/VISITED/MIGRATE/BV-01, ISIMM/VISITED/MIGRATE/BV-08]
  - id: MM-6.5.1.2-c
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: The migration type asks for call restoration exactly when the radio did.
    purposes: [ISIMM/VISITED/MIGRATE/BV-01, ISIMM/VISITED/MIGRATE/BV-05]
  - id: MM-6.5.1.2-d
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: MIGRATION says whether restricted migration is supported.
    purposes: [ISIMM/VISITED/MIGRATE/BV-02]
  - id: MM-6.5.1.2-e
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: MIGRATION lists the pre-defined profile sets that may be used, from one to sixteen.
    purposes: [ISIMM/VISITED/MIGRATE/BV-01]
  - id: MM-6.5.1.2-f
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: MIGRATION says whether profiles can be exchanged.
    purposes: [ISIMM/VISITED/MIGRATE/BV-03]
  - id: MM-6.5.1.2-g
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: MIGRATION says whether a profile may hold group information.
    purposes: [ISIMM/VISITED/MIGRATE/BV-04]
  - id: MM-6.5.1.2-h
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: In a plain migration the recovery flag is off, and only a SwMI that has the authentication service may mark it as invoked.
    purposes: [ISIMM/VISITED/MIGRATE/BV-01, ISIMM/VISITED/MIGRATE/BV-09]
  - id: MM-6.5.1.2-i
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: An age stamp, if sent, gives the seconds since the radio asked.
    purposes: [ISIMM/VISITED/REJECT/BO-01]
  - id: MM-6.5.1.2-j
    clause: EN 300 392-3-5 6.5.1.2
    role: visited
    level: shall
    text: With a wish for restoration, MIGRATION says whether the visited SwMI supports it.
    purposes: [ISIMM/VISITED/MIGRATE/BV-05]
  - id: MM-6.5.1.2-k
    clause: EN 300 392-3-5 6.5.1.2
    role: home
    level: shall
    text: A PISN number in MIGRATION is saved, and used to reach the subscriber.
    purposes: [ISIMM/HOME/MIGRATE/BV-05, ISIMM/HOME/REMOVE/BV-14, ISIMM/HOME/REMOVE/BV-15]
  - id: MM-6.5.1.2-l
    clause: EN 300 392-3-5 6.5.1.2
    role: home
    level: shall
    text: Profiles are sent only to a SwMI that says that it supports their exchange.
    purposes: [ISIMM/HOME/MIGRATE/BV-07]
  - id: MM-6.5.1.2-m
    clause: EN 300 392-3-5 6.5.1.2
    role: home
    level: shall
    text: A request is served whatever its invoke id and the options that it offers, and however many are open. Proprietary information may get a ReturnError instead.
    purposes:
      [ISIMM/HOME/MIGRATE/BV-04, ISIMM/HOME/MIGRATE/BV-06, ISIMM/HOME/MIGRATE/BV-08, ISIMM/HOME/MIGRATE/BV-09,
       ISIMM/HOME/MIGRATE/BV-10]
  - id: MM-6.5.2-a
    clause: EN 300 392-3-5 6.5.2
    role: home
    level: shall
    text: A request with an age stamp goes on only if it is newer than the recorded migration or registration.
    purposes:
      [ISIMM/HOME/AGE/BV-01, ISIMM/HOME/AGE/BV-02, ISIMM/HOME/AGE/BO-01, ISIMM/HOME/AGE/BO-02, ISIMM/HOME/AGE/BO-03]
  - id: MM-6.5.2-b
    clause: EN 300 392-3-5 6.5.2
    role: home
    level: shall
    text: A migration that is neither rejected nor restricted goes on with a pre-defined profile, a basic profile exchange, or that and SS profiles.
    purposes:
      [ISIMM/HOME/MIGRATE/BV-01, ISIMM/HOME/MIGRATE/BV-06, ISIMM/HOME/PROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-01,
       ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-6.5.2.1.1-a
    clause: EN 300 392-3-5 6.5.2.1.1
    role: home
    level: shall
    text: If restoration is asked for and supported, the removal says that the new SwMI supports it.
    purposes: [ISIMM/HOME/REMOVE/BV-06, ISIMM/HOME/RESTORE/BV-01]
  - id: MM-6.5.2.1.1-b
    clause: EN 300 392-3-5 6.5.2.1.1
    role: home
    level: shall
    text: If the visited or the home SwMI does not support restoration, the removal says that there is none.
    purposes: [ISIMM/HOME/REMOVE/BV-03, ISIMM/HOME/REMOVE/BV-09, ISIMM/HOME/RESTORE/BV-02]
  - id: MM-6.5.2.1.2.1-a
    clause: EN 300 392-3-5 6.5.2.1.2.1
    role: home
    level: shall
    text: On approval the subscriber is recorded as migrated, with the MNI and any PISN number of the visited SwMI.
    purposes: [ISIMM/HOME/MIGRATE/BV-02, ISIMM/HOME/MIGRATE/BV-03, ISIMM/HOME/MIGRATE/BV-05, ISIMM/HOME/MIGRATE/BV-09]
  - id: MM-6.5.2.1.2.1-b
    clause: EN 300 392-3-5 6.5.2.1.2.1
    role: home
    level: shall
    text: The age of the request is saved, as zero if it had no stamp, to compare competing requests.
    purposes: [ISIMM/HOME/AGE/BV-01, ISIMM/HOME/AGE/BV-02, ISIMM/HOME/AGE/BO-01]
  - id: MM-6.5.2.1.2.2-a
    clause: EN 300 392-3-5 6.5.2.1.2.2
    role: home
    level: shall
    text: On approval the subscriber is removed from any previous visited SwMI.
    purposes: [ISIMM/HOME/REMOVE/BV-01]
  - id: MM-6.5.2.1.2.3-a
    clause: EN 300 392-3-5 6.5.2.1.2.3
    role: home
    level: shall
    text: The approval is one MIGRATION RESP with the request's invoke id and ISSI, and the recovery flag off.
    purposes: [ISIMM/HOME/MIGRATE/BV-01, ISIMM/HOME/MIGRATE/BV-09]
  - id: MM-6.5.2.1.2.3-b
    clause: EN 300 392-3-5 6.5.2.1.2.3
    role: home
    level: shall
    text: Its type is migration with restoration if that was asked for and is supported by the visited SwMI, and otherwise migration.
    purposes: [ISIMM/HOME/MIGRATE/BV-01, ISIMM/HOME/REMOVE/BV-03, ISIMM/HOME/REMOVE/BV-06]
  - id: MM-6.5.2.1.2.3-c
    clause: EN 300 392-3-5 6.5.2.1.2.3
    role: home
    level: shall
    text: It names one of the offered profile sets.
    purposes: [ISIMM/HOME/MIGRATE/BV-01, ISIMM/HOME/MIGRATE/BV-04, ISIMM/HOME/REJECT/BI-04]
  - id: MM-6.5.2.1.2.3-d
    clause: EN 300 392-3-5 6.5.2.1.2.3
    role: visited
    level: shall
    text: A PISN number of the home SwMI in the approval is saved and used.
    untestable: The only layout that we have for MIGRATION RESP has no place for this number.
  - id: MM-6.5.2.1.2.4-a
    clause: EN 300 392-3-5 6.5.2.1.2.4
    role: visited
    level: shall
    text: An approval counts only if it has the request's invoke id.
    purposes: [ISIMM/VISITED/MIGRATE/BI-01, ISIMM/VISITED/MIGRATE/BV-07]
  - id: MM-6.5.2.1.2.4-b
    clause: EN 300 392-3-5 6.5.2.1.2.4
    role: visited
    level: shall
    text: On approval the visitor gets the named profile set, is recorded as migrated, and is accepted at the air interface.
    purposes: [ISIMM/VISITED/MIGRATE/BV-01, ISIMM/VISITED/MIGRATE/BV-05, ISIMM/VISITED/MIGRATE/BV-06]
  - id: MM-6.5.2.1.2.4-c
    clause: EN 300 392-3-5 6.5.2.1.2.4
    role: visited
    level: shall
    text: The age of the migration is saved.
    purposes: [ISIMM/PREVIOUS/REMOVE/BV-02, ISIMM/PREVIOUS/REMOVE/BO-03]
  - id: MM-6.6-a
    clause: EN 300 392-3-5 6.6
    role: any
    level: shall
    text: Either SwMI can abort a migration at any time with MIGRATION REJ.
    purposes: [ISIMM/HOME/PROFILE/BO-01, ISIMM/VISITED/PROFILE/BO-01]
  - id: MM-6.6-b
    clause: EN 300 392-3-5 6.6
    role: any
    level: shall
    text: Once the approval has been exchanged, the migration stands.
    purposes: [ISIMM/HOME/SSPROFILE/BI-03, ISIMM/VISITED/SSPROFILE/BI-03]
  - id: MM-6.6-c
    clause: EN 300 392-3-5 6.6
    role: home
    level: shall
    text: A migration that fails before the approval gets MIGRATION REJ, with the request's invoke id and ISSI, and the recovery flag off.
    purposes:
      [ISIMM/HOME/REJECT/BI-01, ISIMM/HOME/REJECT/BI-02, ISIMM/HOME/REJECT/BI-03, ISIMM/HOME/REJECT/BI-04,
       ISIMM/HOME/REJECT/BI-07, ISIMM/HOME/REJECT/BO-01, ISIMM/HOME/PROFILE/TI-01]
  - id: MM-6.6-d
    clause: EN 300 392-3-5 6.6
    role: home
    level: shall
    text: The cause is one that fits, and unknown error only where none does.
    purposes:
      [ISIMM/HOME/REJECT/BI-01, ISIMM/HOME/REJECT/BI-02, ISIMM/HOME/REJECT/BI-03, ISIMM/HOME/REJECT/BI-04,
       ISIMM/HOME/REJECT/BO-01, ISIMM/HOME/AGE/BO-01, ISIMM/HOME/PROFILE/BI-01]
  - id: MM-6.6-e
    clause: EN 300 392-3-5 6.6
    role: home
    level: shall
    text: A rejected migration is not recorded; a reliably identified subscriber then counts as de-registered.
    purposes:
      [ISIMM/HOME/REJECT/BI-02, ISIMM/HOME/REJECT/BI-03, ISIMM/HOME/REJECT/BI-04, ISIMM/HOME/REJECT/BI-05,
       ISIMM/HOME/REJECT/BI-06, ISIMM/HOME/REJECT/BI-07, ISIMM/HOME/PROFILE/BI-01, ISIMM/HOME/PROFILE/BO-01,
       ISIMM/HOME/RESTRICTED/BI-01, ISIMM/HOME/AGE/BO-03]
  - id: MM-6.6-f
    clause: EN 300 392-3-5 6.6
    role: visited
    level: shall
    text: After a rejection the visitor's record is cancelled.
    purposes:
      [ISIMM/VISITED/REJECT/BI-01, ISIMM/VISITED/REJECT/BI-02, ISIMM/VISITED/REJECT/BI-03, ISIMM/VISITED/REJECT/BI-04,
       ISIMM/VISITED/REJECT/BI-05, ISIMM/VISITED/REJECT/BI-06, ISIMM/VISITED/REJECT/BI-07, ISIMM/VISITED/REJECT/BI-08,
       ISIMM/VISITED/REJECT/BI-09, ISIMM/VISITED/REJECT/BI-10, ISIMM/VISITED/PROFILE/BO-01]
  - id: MM-6.6-g
    clause: EN 300 392-3-5 6.6
    role: visited
    level: should
    text: A migration is invoked again only after an unknown error, a temporary error or an unknown profile set. The clause marks these, and has no "shall" for the rest.
    purposes:
      [ISIMM/VISITED/REJECT/BI-01, ISIMM/VISITED/REJECT/BI-02, ISIMM/VISITED/REJECT/BI-03, ISIMM/VISITED/REJECT/BI-04,
       ISIMM/VISITED/REJECT/BI-05, ISIMM/VISITED/REJECT/BI-06, ISIMM/VISITED/REJECT/BI-07]
  - id: MM-6.6-h
    clause: EN 300 392-3-5 6.6
    role: visited
    level: shall
    text: It is invoked again at most twice.
    purposes:
      [ISIMM/VISITED/REJECT/BI-08, ISIMM/VISITED/REJECT/BI-09, ISIMM/VISITED/REJECT/BI-10, ISIMM/VISITED/REJECT/BO-01,
       ISIMM/VISITED/MIGRATE/TI-01]
  - id: MM-6.6-i
    clause: EN 300 392-3-5 6.6
    role: visited
    level: shall
    text: If no invocation succeeds, the radio is rejected.
    purposes:
      [ISIMM/VISITED/REJECT/BI-01, ISIMM/VISITED/REJECT/BI-02, ISIMM/VISITED/REJECT/BI-03, ISIMM/VISITED/REJECT/BI-04,
       ISIMM/VISITED/REJECT/BI-05, ISIMM/VISITED/REJECT/BI-06, ISIMM/VISITED/REJECT/BI-07, ISIMM/VISITED/REJECT/BI-08,
       ISIMM/VISITED/REJECT/BI-09, ISIMM/VISITED/REJECT/BI-10, ISIMM/VISITED/MIGRATE/TI-01]
  - id: MM-6.6-j
    clause: EN 300 392-3-5 6.6
    role: home
    level: shall
    text: A reliably identified subscriber whose migration is rejected is removed from the previous SwMI.
    purposes: [ISIMM/HOME/REJECT/BI-06]
  - id: MM-6.6-k
    clause: EN 300 392-3-5 6.6
    role: any
    level: should
    text: After a temporary failure the databases are recovered.
    untestable: "Text not held: the recovery service is in clause 13. The purposes let its PDUs pass."
  - id: MM-6.6-l
    clause: EN 300 392-3-5 6.6
    role: home
    level: should
    text: The cause unknown error brings no removal. The clause excepts it from the duty, and has no "shall not".
    purposes: [ISIMM/HOME/REJECT/BI-09, ISIMM/HOME/PROFILE/BO-02]
  - id: MM-6.6.1-a
    clause: EN 300 392-3-5 6.6.1
    role: visited
    level: shall
    text: An unrecoverable error in PROFILE UPDATE gets PROFILE REJ in place of the response.
    purposes: [ISIMM/VISITED/PROFILE/BI-01, ISIMM/VISITED/PROFILE/BI-03]
  - id: MM-6.6.1-b
    clause: EN 300 392-3-5 6.6.1
    role: home
    level: shall
    text: After PROFILE REJ the migration is approved with a pre-defined set, or rejected.
    purposes: [ISIMM/HOME/PROFILE/BI-02, ISIMM/HOME/PROFILE/BI-03]
  - id: MM-6.6.1-c
    clause: EN 300 392-3-5 6.6.1
    role: visited
    level: shall
    text: An unrecoverable error in SS-PROFILE UPDATE gets SS-PROFILE REJ in place of the response.
    purposes: [ISIMM/VISITED/SSPROFILE/BI-03]
  - id: MM-6.6.1-d
    clause: EN 300 392-3-5 6.6.1
    role: home
    level: shall
    text: After SS-PROFILE REJ before the approval, the migration is approved with a pre-defined set, or rejected.
    purposes: [ISIMM/HOME/SSPROFILE/BI-02]
  - id: MM-6.6.1-e
    clause: EN 300 392-3-5 6.6.1
    role: visited
    level: shall
    text: An SS profile that is rejected after the approval does not keep the visitor from being registered.
    purposes: [ISIMM/VISITED/SSPROFILE/BI-03]
  - id: MM-6.6.1-f
    clause: EN 300 392-3-5 6.6.1
    role: visited
    level: shall
    text: Both profile rejections have the migration's invoke id and ISSI, a fitting cause and the recovery flag off.
    purposes: [ISIMM/VISITED/PROFILE/BI-01, ISIMM/VISITED/SSPROFILE/BI-03]
  - id: MM-6.6.1-g
    clause: EN 300 392-3-5 6.6.1
    role: visited
    level: shall
    text: If an approved migration cannot be completed at the air interface, the subscriber is de-registered.
    purposes: [ISIMM/VISITED/MIGRATE/BO-01]
  - id: MM-6.6.2-a
    clause: EN 300 392-3-5 6.6.2
    role: home
    level: shall
    text: A request that is barred, faulty or too old is rejected as 6.6 says.
    purposes: [ISIMM/HOME/REJECT/BI-03, ISIMM/HOME/REJECT/BI-07, ISIMM/HOME/AGE/BO-01, ISIMM/HOME/AGE/BO-02]
  - id: MM-6.6.2-b
    clause: EN 300 392-3-5 6.6.2
    role: home
    level: should
    text: A request that is older than the recorded de-registration is rejected too. The clause says "may".
    purposes: [ISIMM/HOME/AGE/BO-04]
  - id: MM-6.6.2-c
    clause: EN 300 392-3-5 6.6.2
    role: home
    level: shall
    text: A migration that is refused for its temporary profiles is rejected as 6.6 says.
    purposes: [ISIMM/HOME/PROFILE/BI-01, ISIMM/HOME/SSPROFILE/BI-01]
  - id: MM-6.6.2-d
    clause: EN 300 392-3-5 6.6.2
    role: home
    level: should
    text: When a request is too old, the newer migration is kept. The clause has no "shall", and 6.6 makes no such exception.
    purposes: [ISIMM/HOME/AGE/BO-01, ISIMM/HOME/AGE/BO-02]
  - id: MM-6.6.2-e
    clause: EN 300 392-3-5 6.6.2
    role: home
    level: should
    text: A migration to an unknown network is rejected. The clause says "may", and 6.6 has a cause for it.
    purposes: [ISIMM/HOME/REJECT/BI-05]
  - id: MM-6.7.2-a
    clause: EN 300 392-3-5 6.7.2
    role: any
    level: shall
    text: Migration is independent of group attachment; a group attached for a subscriber who is then rejected is detached.
    untestable: "Text not held: it leads into group detachment, clause 16."
  - id: MM-6.8-a
    clause: EN 300 392-3-5 6.8
    role: home
    level: shall
    text: A rejection by the visited SwMI is acknowledged with MIGRATION REJ RESP.
    purposes: [ISIMM/HOME/PROFILE/BO-01]
